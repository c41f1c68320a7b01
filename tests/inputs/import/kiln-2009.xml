<?xml version="1.0" encoding="iso-8859-1"?>
<pnml><net id="Ofen für Töpfe" type="P/T net">
<place id="clay"><graphics><position x="60" y="60"/></graphics><name><value>clay</value></name><initialMarking><value>3</value></initialMarking><invariant><value>&lt;inf</value></invariant></place>
<place id="oven"><graphics><position x="360" y="60"/></graphics><name><value>oven</value></name><initialMarking><value>0</value></initialMarking><invariant><value>&lt;=5</value></invariant></place>
<place id="fired"><graphics><position x="660" y="60"/></graphics><name><value>fired</value></name><initialMarking><value>0</value></initialMarking><invariant><value>&lt;inf</value></invariant></place>
<transition id="load"><graphics><position x="210" y="60"/></graphics><name><value>load</value></name></transition>
<transition id="unload"><graphics><position x="510" y="60"/></graphics><name><value>unload</value></name></transition>
<arc source="clay" target="load"><inscription><value>[1,inf)</value></inscription><type value="timed"/></arc>
<arc source="load" target="oven"><inscription><value>1</value></inscription><type value="normal"/></arc>
<arc source="oven" target="unload"><inscription><value>(2,5]:1</value></inscription><type value="transport"/></arc>
<arc source="unload" target="fired"><inscription><value>(2,5]:1</value></inscription><type value="transport"/></arc>
</net></pnml>
