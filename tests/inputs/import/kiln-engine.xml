<pnml><net id="Kiln" type="P/T net">
<place id="clay" name="clay" initialMarking="3" invariant="&lt; inf"/>
<place id="oven" name="oven" initialMarking="0" invariant="&lt;= 5"/>
<place id="fired" name="fired" initialMarking="0" invariant="&lt; inf"/>
<transition id="load" name="load"/><transition id="unload" name="unload"/>
<inputArc source="clay" target="load" inscription="[1,inf)" weight="2"/>
<outputArc source="load" target="oven" inscription="1"/>
<transportArc source="oven" transition="unload" target="fired" inscription="(2,5]"/>
<inhibitorArc source="oven" target="load" inscription="[0,inf)"/>
</net></pnml>
