<nta>
<declaration>int[0,5] served; broadcast chan bell;</declaration>
<template><name>Clerk</name><declaration>clock x;</declaration>
<location id="a" x="0" y="0"><name>idle</name></location>
<location id="b" x="300" y="40"><name>busy</name></location>
<location id="c" x="300" y="-200"><name>woken</name></location>
<init ref="a"/>
<transition><source ref="a"/><target ref="b"/>
<label kind="guard">x &gt; 3 &amp;&amp; served &lt; 5</label><label kind="synchronisation">bell!</label><label kind="assignment">served++, x = 0</label></transition>
<transition><source ref="a"/><target ref="c"/><label kind="synchronisation">bell?</label><nail x="20" y="-180"/></transition>
</template>
<system>system Clerk;</system>
</nta>
