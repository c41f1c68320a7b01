<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'flat-1_2.dtd'>
<nta>
<declaration>// Who wrote last may go in, once all others have had time to write.
const int N = 4;
typedef int[1,N] id_t;
int last;</declaration>
<template><name>Node</name><parameter>const id_t me</parameter>
<declaration>clock x; const int k = 2;</declaration>
<location id="a" x="0" y="0"><name>idle</name></location>
<location id="b" x="220" y="0"><name>writing</name><label kind="invariant" x="240" y="-30">x &lt;= k</label></location>
<location id="c" x="220" y="180"><name>waiting</name></location>
<location id="d" x="0" y="180"><name>inside</name><label kind="comments">At most one is here.</label></location>
<init ref="a"/>
<transition><source ref="a"/><target ref="b"/><label kind="guard" x="80" y="-40">last == 0</label><label kind="assignment" x="80" y="-24">x = 0</label></transition>
<transition><source ref="b"/><target ref="c"/><label kind="assignment" x="120" y="70">x = 0, last = me</label></transition>
<transition><source ref="c"/><target ref="b"/><label kind="guard" x="310" y="70">last == 0</label><label kind="assignment" x="310" y="86">x = 0</label><nail x="300" y="140"/><nail x="300" y="40"/></transition>
<transition><source ref="c"/><target ref="d"/><label kind="guard" x="50" y="188">x &gt; k &amp;&amp; last == me</label></transition>
<transition><source ref="d"/><target ref="a"/><label kind="assignment" x="-70" y="80">last = 0</label></transition>
</template>
<system>system Node;</system>
<queries>
<query><formula>A[] forall (i : id_t) forall (j : id_t) Node(i).inside &amp;&amp; Node(j).inside imply i == j</formula><comment>Mutual exclusion</comment></query>
<query><formula>E&lt;&gt; Node(1).inside and Node(2).waiting</formula><comment/></query>
<query><formula>Pr[&lt;=10](&lt;&gt; Node(1).inside)</formula><comment/></query>
</queries>
</nta>
