<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'flat-1_2.dtd'>
<nta>
<declaration>// Visitors pay, and then have a while to pass.
const int Patience = 2 * 3; /* a remark */ chan coin; int unused;</declaration>
<template><name>Visitor</name><parameter>const int[1,3] id</parameter><declaration>clock x;</declaration>
<location id="a" x="0" y="0"><name>outside</name></location>
<location id="b" x="300" y="0"><name>paid</name><label kind="invariant">x &lt;= Patience</label></location>
<location id="c" x="600" y="0"><name>inside</name></location>
<init ref="a"/>
<transition><source ref="a"/><target ref="b"/><label kind="synchronisation">coin !</label><label kind="assignment">x := 0</label></transition>
<transition><source ref="b"/><target ref="c"/><label kind="guard">x &gt;= 1 and x &lt; 4</label></transition>
<transition><source ref="b"/><target ref="a"/><nail x="150" y="120"/></transition>
</template>
<template><name>Gate</name><declaration>clock y;</declaration>
<location id="g" x="0" y="0"><name>locked</name></location>
<location id="h" x="300" y="0"><urgent/></location>
<init ref="g"/>
<transition><source ref="g"/><target ref="h"/><label kind="guard">y &gt;= 2</label><label kind="synchronisation">coin?</label></transition>
<transition><source ref="h"/><target ref="g"/><label kind="assignment">y = 0</label></transition>
</template>
<system>G = Gate();
system Visitor, G;</system>
<queries><query><formula>E&lt;&gt; Visitor(1).inside</formula><comment>Someone gets in.</comment></query>
<query><formula></formula></query><query><formula>A[] not deadlock</formula></query></queries>
</nta>
