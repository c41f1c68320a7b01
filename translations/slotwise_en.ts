<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%Ln other(s)</source>
        <translation>
            <numerusform>%Ln other</numerusform>
            <numerusform>%Ln others</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln state</numerusform>
            <numerusform>%Ln states</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::Canvas</name>
    <message numerus="yes">
        <source>%n item(s) selected. Page Down selects the next one.</source>
        <translation>
            <numerusform>%n item selected. Page Down selects the next one.</numerusform>
            <numerusform>%n items selected. Page Down selects the next one.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ClosureView</name>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln state</numerusform>
            <numerusform>%Ln states</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>nothing more: %Ln state(s)</source>
        <translation>
            <numerusform>nothing more: %Ln state</numerusform>
            <numerusform>nothing more: %Ln states</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::CompactSummaryView</name>
    <message numerus="yes">
        <source>Compact summary: %Ln location(s)</source>
        <translation>
            <numerusform>Compact summary: %Ln location</numerusform>
            <numerusform>Compact summary: %Ln locations</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::EditMode</name>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::Inspector</name>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n item selected</numerusform>
            <numerusform>%n items selected</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::LayersMode</name>
    <message numerus="yes">
        <source>Slot %1: %Ln state(s)</source>
        <translation>
            <numerusform>Slot %1: %Ln state</numerusform>
            <numerusform>Slot %1: %Ln states</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Slot %1: %Ln zone(s)</source>
        <translation>
            <numerusform>Slot %1: %Ln zone</numerusform>
            <numerusform>Slot %1: %Ln zones</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::RegionSummaryView</name>
    <message numerus="yes">
        <source>Summary: %Ln state(s)</source>
        <translation>
            <numerusform>Summary: %Ln state</numerusform>
            <numerusform>Summary: %Ln states</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) found</source>
        <translation>
            <numerusform>%Ln state found</numerusform>
            <numerusform>%Ln states found</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::Workspace</name>
    <message numerus="yes">
        <source>%1 (and %n more)</source>
        <translation>
            <numerusform>%1 (and %n more)</numerusform>
            <numerusform>%1 (and %n more)</numerusform>
        </translation>
    </message>
</context>
</TS>
