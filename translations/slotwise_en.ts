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
    <message numerus="yes">
        <source>%Ln time(s) more</source>
        <translation>
            <numerusform>%Ln time more</numerusform>
            <numerusform>%Ln times more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln step</numerusform>
            <numerusform>%Ln steps</numerusform>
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
    <message numerus="yes">
        <source>Compact summary: %Ln place(s)</source>
        <translation>
            <numerusform>Compact summary: %Ln place</numerusform>
            <numerusform>Compact summary: %Ln places</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ComputationView</name>
    <message numerus="yes">
        <source>… and the same from time %1 on, %Ln time(s) more. Double-click to unfold.</source>
        <translation>
            <numerusform>… and the same from time %1 on, %Ln time more. Double-click to unfold.</numerusform>
            <numerusform>… and the same from time %1 on, %Ln times more. Double-click to unfold.</numerusform>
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
        <source>%1: %Ln zone(s)</source>
        <translation>
            <numerusform>%1: %Ln zone</numerusform>
            <numerusform>%1: %Ln zones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln state(s)</source>
        <translation>
            <numerusform>%1: %Ln state</numerusform>
            <numerusform>%1: %Ln states</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ProblemList</name>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::QueryPanel</name>
    <message numerus="yes">
        <source>The import left %Ln note(s).</source>
        <translation>
            <numerusform>The import left %Ln note.</numerusform>
            <numerusform>The import left %Ln notes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resizing made %Ln change(s).</source>
        <translation>
            <numerusform>Resizing made %Ln change.</numerusform>
            <numerusform>Resizing made %Ln changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import made %Ln change(s), so these are not the verdicts of the original file.</source>
        <translation>
            <numerusform>The import made %Ln change, so these are not the verdicts of the original file.</numerusform>
            <numerusform>The import made %Ln changes, so these are not the verdicts of the original file.</numerusform>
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
