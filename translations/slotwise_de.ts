<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Cannot read the file: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>This is not a text file in UTF-8, UTF-16 or Windows-1252.</source>
        <translation>Dies ist keine Textdatei in UTF-8, UTF-16 oder Windows-1252.</translation>
    </message>
    <message>
        <source>It has %1 clocks, and a model file takes at most %2.</source>
        <translation>Das Modell hat %1 Uhren, eine Modelldatei fasst aber nur %2.</translation>
    </message>
    <message>
        <source>It has %1 locations, and a model file takes at most %2.</source>
        <translation>Das Modell hat %1 Orte, eine Modelldatei fasst aber nur %2.</translation>
    </message>
    <message>
        <source>It has %1 edges, and a model file takes at most %2.</source>
        <translation>Das Modell hat %1 Kanten, eine Modelldatei fasst aber nur %2.</translation>
    </message>
    <message>
        <source>It has the constant %1, and a model file takes them up to %2.</source>
        <translation>Das Modell enthält die Konstante %1, eine Modelldatei erlaubt aber höchstens %2.</translation>
    </message>
    <message>
        <source>It has %1 bytes, and a model file takes at most %2.</source>
        <translation>Das Modell hat %1 Bytes, eine Modelldatei fasst aber nur %2.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is already taken.</source>
        <translation>Der Name „%1“ ist bereits vergeben.</translation>
    </message>
    <message>
        <source>Expected text in quotation marks here.</source>
        <translation>Hier wird Text in Anführungszeichen erwartet.</translation>
    </message>
    <message>
        <source>Expected a whole number here.</source>
        <translation>Hier wird eine ganze Zahl erwartet.</translation>
    </message>
    <message>
        <source>Processes and edges count from 1.</source>
        <translation>Prozesse und Kanten werden ab 1 gezählt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a constant nor a whole number up to 100,000,000.</source>
        <translation>„%1“ ist weder eine Konstante noch eine ganze Zahl bis 100.000.000.</translation>
    </message>
    <message>
        <source>An invariant is like &apos;&lt;= 3&apos; or &apos;&lt; inf&apos;, not &apos;%1&apos;.</source>
        <translation>Eine Invariante hat die Form „&lt;= 3“ oder „&lt; inf“, nicht „%1“.</translation>
    </message>
    <message>
        <source>An interval is like &apos;[2,5)&apos; or &apos;(1,inf)&apos;, not &apos;%1&apos;.</source>
        <translation>Ein Intervall hat die Form „[2,5)“ oder „(1,inf)“, nicht „%1“.</translation>
    </message>
    <message>
        <source>A weight is at least 1.</source>
        <translation>Ein Gewicht ist mindestens 1.</translation>
    </message>
    <message>
        <source>A net has no fixed number of processes. Convert it to a synchronizing network first.</source>
        <translation>Ein Netz hat keine feste Zahl von Prozessen. Wandeln Sie es zuerst in ein synchronisierendes Netzwerk um.</translation>
    </message>
    <message>
        <source>Too large to answer while you edit. Press Verify (F5).</source>
        <translation>Zu groß für eine Antwort während des Bearbeitens. Wählen Sie Verifizieren (F5).</translation>
    </message>
    <message>
        <source>No network was found that gets there. An earlier timelock may stop them all.</source>
        <translation>Es wurde kein Netzwerk gefunden, das dorthin gelangt. Eine frühere Zeitblockade hält womöglich alle auf.</translation>
    </message>
    <message>
        <source>Open the model first, and then its witness.</source>
        <translation>Öffnen Sie zuerst das Modell und dann seinen Zeugen.</translation>
    </message>
    <message>
        <source>The name must end in one of: %1.</source>
        <translation>Der Name muss eine dieser Endungen haben: %1.</translation>
    </message>
    <message>
        <source>1 token to start with, at time %2.</source>
        <translation>1 Marke zu Beginn, zur Zeit %2.</translation>
    </message>
    <message>
        <source>%1 tokens to start with, at time %2.</source>
        <translation>%1 Marken zu Beginn, zur Zeit %2.</translation>
    </message>
    <message>
        <source>1 process, at time %2.</source>
        <translation>1 Prozess, zur Zeit %2.</translation>
    </message>
    <message>
        <source>%1 processes, at time %2.</source>
        <translation>%1 Prozesse, zur Zeit %2.</translation>
    </message>
    <message>
        <source>A network of size %1 does not get there.</source>
        <translation>Ein Netzwerk der Größe %1 gelangt nicht dorthin.</translation>
    </message>
    <message>
        <source>Holds for a network of size %1.</source>
        <translation>Gilt für ein Netzwerk der Größe %1.</translation>
    </message>
    <message>
        <source>More processes can spoil this target, so the layers cannot decide it.</source>
        <translation>Weitere Prozesse können dieses Ziel vereiteln, daher lässt es sich mit den Schichten nicht entscheiden.</translation>
    </message>
    <message>
        <source>The model may timelock.</source>
        <translation>Eine Zeitblockade im Modell ist nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no witness was found. %2</source>
        <translation>Die Schichten lassen es zu einer Zeit in %1 zu, aber es wurde kein Zeuge gefunden. %2</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no run with up to %3 tokens at once gets there. %2</source>
        <translation>Die Schichten lassen es zu einer Zeit in %1 zu, aber kein Lauf mit bis zu %3 Marken zugleich gelangt dorthin. %2</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no network up to size %3 gets there. %2</source>
        <translation>Die Schichten lassen es zu einer Zeit in %1 zu, aber kein Netzwerk bis zur Größe %3 gelangt dorthin. %2</translation>
    </message>
    <message>
        <source>No number of tokens gets there.</source>
        <translation>Mit keiner Zahl von Marken erreichbar.</translation>
    </message>
    <message>
        <source>No network of any size gets there.</source>
        <translation>Kein Netzwerk, gleich welcher Größe, gelangt dorthin.</translation>
    </message>
    <message>
        <source>Holds for every number of tokens.</source>
        <translation>Gilt für jede Zahl von Marken.</translation>
    </message>
    <message>
        <source>Holds for every number of processes.</source>
        <translation>Gilt für jede Zahl von Prozessen.</translation>
    </message>
    <message>
        <source>The earliest time lies in %1.</source>
        <translation>Der früheste Zeitpunkt liegt in %1.</translation>
    </message>
    <message>
        <source>The earliest time is %1.</source>
        <translation>Der früheste Zeitpunkt ist %1.</translation>
    </message>
    <message>
        <source>The earliest times are just after %1.</source>
        <translation>Die frühesten Zeitpunkte liegen unmittelbar nach %1.</translation>
    </message>
    <message>
        <source>No fewer processes can do it.</source>
        <translation>Mit weniger Prozessen geht es nicht.</translation>
    </message>
    <message>
        <source>A net makes and consumes tokens, so it has no fixed number of processes.</source>
        <translation>Ein Netz erzeugt und verbraucht Marken und hat daher keine feste Zahl von Prozessen.</translation>
    </message>
    <message>
        <source>The query speaks of %1, so it needs a network of at least %2 processes.</source>
        <translation>Die Anfrage nennt %1 und braucht daher ein Netzwerk mit mindestens %2 Prozessen.</translation>
    </message>
    <message>
        <source>The memory limit of %1 MB was reached.</source>
        <translation>Die Speichergrenze von %1 MB wurde erreicht.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The time limit was reached.</source>
        <translation>Das Zeitlimit wurde erreicht.</translation>
    </message>
    <message>
        <source>The search grew too large.</source>
        <translation>Die Suche wurde zu groß.</translation>
    </message>
    <message>
        <source>The machine ran out of memory.</source>
        <translation>Der Arbeitsspeicher des Rechners ist erschöpft.</translation>
    </message>
    <message>
        <source>Cannot write the file: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>There is already a clock or constant called &apos;%1&apos;.</source>
        <translation>Es gibt bereits eine Uhr oder Konstante namens „%1“.</translation>
    </message>
    <message>
        <source>The value of &apos;%1&apos; rests on a circular definition.</source>
        <translation>Der Wert von „%1“ beruht auf einer zirkulären Definition.</translation>
    </message>
    <message>
        <source>An edge is written &apos;edge SOURCE -&gt; TARGET&apos;.</source>
        <translation>Eine Kante hat die Form „edge QUELLE -&gt; ZIEL“.</translation>
    </message>
    <message>
        <source>A location guard lists alternatives: &apos;a || b&apos; needs another process in a or in b.</source>
        <translation>Eine Ortsbedingung zählt Alternativen auf: „a || b“ braucht einen anderen Prozess in a oder in b.</translation>
    </message>
    <message>
        <source>An edge sends or receives, but not both.</source>
        <translation>Eine Kante sendet oder empfängt, aber nicht beides.</translation>
    </message>
    <message>
        <source>An arc is written &apos;arc PLACE -&gt; TRANSITION&apos;, &apos;arc TRANSITION -&gt; PLACE&apos; or &apos;arc PLACE -&gt; TRANSITION -&gt; PLACE&apos;.</source>
        <translation>Ein Bogen hat die Form „arc STELLE -&gt; TRANSITION“, „arc TRANSITION -&gt; STELLE“ oder „arc STELLE -&gt; TRANSITION -&gt; STELLE“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both transitions. An arc joins a place and a transition.</source>
        <translation>„%1“ und „%2“ sind beides Transitionen. Ein Bogen verbindet eine Stelle und eine Transition.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both places. An arc joins a place and a transition.</source>
        <translation>„%1“ und „%2“ sind beides Stellen. Ein Bogen verbindet eine Stelle und eine Transition.</translation>
    </message>
    <message>
        <source>A transport arc has its transition in the middle: &apos;arc PLACE -&gt; TRANSITION -&gt; PLACE&apos;.</source>
        <translation>Bei einem Transportbogen steht die Transition in der Mitte: „arc STELLE -&gt; TRANSITION -&gt; STELLE“.</translation>
    </message>
    <message>
        <source>A token is made with its clocks at 0, which fails this guard, so &apos;%1&apos; never fires.</source>
        <translation>Die Uhren einer neuen Marke stehen auf 0. Das verletzt diese Bedingung, daher schaltet „%1“ nie.</translation>
    </message>
    <message>
        <source>An observer&apos;s edge needs an event: &apos;on: P1.LABEL&apos;.</source>
        <translation>Die Kante eines Beobachters braucht ein Ereignis: „on: P1.LABEL“.</translation>
    </message>
    <message>
        <source>No edge sends &apos;%1&apos;, so this one never fires.</source>
        <translation>Keine Kante sendet „%1“, daher schaltet diese nie.</translation>
    </message>
    <message>
        <source>No other edge has the rule &apos;%1&apos;, so this one fires alone.</source>
        <translation>Keine andere Kante hat die Regel „%1“, daher schaltet diese allein.</translation>
    </message>
    <message>
        <source>A closing &apos;)&apos; is missing here.</source>
        <translation>Hier fehlt eine schließende „)“.</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here.</source>
        <translation>„%1“ wird hier nicht erwartet.</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of %1.</source>
        <translation>Die Schachtelungstiefe überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>This is not a Slotwise model: it must begin with &apos;slotwise 1&apos;.</source>
        <translation>Dies ist kein Slotwise-Modell: Es muss mit „slotwise 1“ beginnen.</translation>
    </message>
    <message>
        <source>The second statement must name the kind: &apos;network disjunctive&apos;.</source>
        <translation>Die zweite Anweisung muss die Art nennen: „network disjunctive“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may stand only once, at the top.</source>
        <translation>„%1“ darf nur einmal stehen, und zwar am Anfang.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to automata. A Petri net has places, transitions and arcs.</source>
        <translation>„%1“ gehört zu Automaten. Ein Petri-Netz hat Stellen, Transitionen und Bögen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no place in a Petri net, whose tokens have no names for an observer to watch.</source>
        <translation>„%1“ passt nicht in ein Petri-Netz: Dessen Marken haben keine Namen, die ein Beobachter verfolgen könnte.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to Petri nets. This network has locations and edges.</source>
        <translation>„%1“ gehört zu Petri-Netzen. Dieses Netzwerk hat Orte und Kanten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside an observer. Close that with &apos;end&apos; first.</source>
        <translation>„%1“ darf nicht in einem Beobachter stehen. Schließen Sie ihn zuerst mit „end“ ab.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 &apos;%2&apos; statements.</source>
        <translation>Dies überschreitet die Grenze von %1 „%2“-Anweisungen.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 clocks.</source>
        <translation>Dies überschreitet die Grenze von %1 Uhren.</translation>
    </message>
    <message>
        <source>A constant is defined as &apos;const NAME = VALUE&apos;.</source>
        <translation>Eine Konstante wird mit „const NAME = WERT“ definiert.</translation>
    </message>
    <message>
        <source>There are no places yet.</source>
        <translation>Es gibt noch keine Stellen.</translation>
    </message>
    <message>
        <source>No place is marked &apos;initial&apos;, so the net starts without tokens.</source>
        <translation>Keine Stelle ist als „initial“ gekennzeichnet, daher beginnt das Netz ohne Marken.</translation>
    </message>
    <message>
        <source>There is already a place or transition called &apos;%1&apos;.</source>
        <translation>Es gibt bereits eine Stelle oder Transition namens „%1“.</translation>
    </message>
    <message>
        <source>There is already a location called &apos;%1&apos;.</source>
        <translation>Es gibt bereits einen Ort namens „%1“.</translation>
    </message>
    <message>
        <source>The initial location&apos;s invariant fails at time 0, so no process can start.</source>
        <translation>Die Invariante des Anfangsorts ist zur Zeit 0 verletzt, daher kann kein Prozess starten.</translation>
    </message>
    <message>
        <source>Only one location can be initial.</source>
        <translation>Es kann nur einen Anfangsort geben.</translation>
    </message>
    <message>
        <source>There are no locations yet.</source>
        <translation>Es gibt noch keine Orte.</translation>
    </message>
    <message>
        <source>No location is marked &apos;initial&apos;.</source>
        <translation>Kein Ort ist als „initial“ gekennzeichnet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already names a process or an observer.</source>
        <translation>„%1“ bezeichnet bereits einen Prozess oder einen Beobachter.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name. A name is a letter or &apos;_&apos;, followed by letters, digits and &apos;_&apos;.</source>
        <translation>„%1“ ist kein Name. Ein Name besteht aus einem Buchstaben oder „_“, gefolgt von Buchstaben, Ziffern und „_“.</translation>
    </message>
    <message>
        <source>%1 Did you mean &apos;%2&apos;?</source>
        <translation>%1 Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>%1:%2:%3: %4</source>
        <translation>%1:%2:%3: %4</translation>
    </message>
    <message>
        <source>A query begins with E&lt;&gt; (can happen) or A[] (always holds).</source>
        <translation>Eine Anfrage beginnt mit E&lt;&gt; (kann eintreten) oder A[] (gilt immer).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a transition, and holds no tokens. Ask for fired(%1).</source>
        <translation>„%1“ ist eine Transition und enthält keine Marken. Fragen Sie nach fired(%1).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a transition with arcs.</source>
        <translation>„%1“ ist keine Transition mit Bögen.</translation>
    </message>
    <message>
        <source>Expected a condition: a location, fired(label), count(location) &gt;= 2 or time &lt;= 5.</source>
        <translation>Hier wird eine Bedingung erwartet: ein Ort, fired(Label), count(Ort) &gt;= 2 oder time &lt;= 5.</translation>
    </message>
    <message>
        <source>A query compares time, count(location) or a named process&apos;s clock (P1.x) with a constant.</source>
        <translation>Eine Anfrage vergleicht time, count(Ort) oder die Uhr eines benannten Prozesses (P1.x) mit einer Konstanten.</translation>
    </message>
    <message>
        <source>The tokens of a Petri net have no names. Ask for a place, count(place), fired(transition) or the time.</source>
        <translation>Die Marken eines Petri-Netzes haben keine Namen. Fragen Sie nach einer Stelle, count(Stelle), fired(Transition) oder der Zeit (time).</translation>
    </message>
    <message>
        <source>This is beyond the limit of 100,000,000 for constants.</source>
        <translation>Dies überschreitet die Grenze von 100.000.000 für Konstanten.</translation>
    </message>
    <message>
        <source>Constants must be whole numbers. Scale the time unit: multiply every constant by the same factor.</source>
        <translation>Konstanten müssen ganze Zahlen sein. Skalieren Sie die Zeiteinheit: Multiplizieren Sie alle Konstanten mit demselben Faktor.</translation>
    </message>
    <message>
        <source>Compare a clock, or the difference of two clocks, with a constant: x &lt;= 3, x - y &gt; 1.</source>
        <translation>Vergleichen Sie eine Uhr oder die Differenz zweier Uhren mit einer Konstanten: x &lt;= 3, x - y &gt; 1.</translation>
    </message>
    <message>
        <source>Unknown place or transition &apos;%1&apos;.</source>
        <translation>Unbekannte Stelle oder Transition „%1“.</translation>
    </message>
    <message>
        <source>Unknown location &apos;%1&apos;.</source>
        <translation>Unbekannter Ort „%1“.</translation>
    </message>
    <message>
        <source>Unknown clock &apos;%1&apos;.</source>
        <translation>Unbekannte Uhr „%1“.</translation>
    </message>
    <message>
        <source>No edge has the label &apos;%1&apos;.</source>
        <translation>Keine Kante hat das Label „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an observer nor a process such as P1.</source>
        <translation>„%1“ ist weder ein Beobachter noch ein Prozess wie P1.</translation>
    </message>
    <message>
        <source>A clock cannot be multiplied or divided.</source>
        <translation>Eine Uhr lässt sich weder multiplizieren noch dividieren.</translation>
    </message>
    <message>
        <source>This divides by zero.</source>
        <translation>Hier wird durch null geteilt.</translation>
    </message>
    <message>
        <source>Expected a constant here, not a clock.</source>
        <translation>Hier wird eine Konstante erwartet, keine Uhr.</translation>
    </message>
    <message>
        <source>An invariant takes upper bounds only (&lt; or &lt;=). Put a lower bound in the guards of the incoming edges.</source>
        <translation>Eine Invariante erlaubt nur obere Schranken (&lt; oder &lt;=). Schreiben Sie eine untere Schranke in die Bedingungen der eingehenden Kanten.</translation>
    </message>
    <message>
        <source>A clock constraint is a conjunction (&amp;&amp;). For alternatives, draw several edges.</source>
        <translation>Eine Uhrenbedingung ist eine Konjunktion (&amp;&amp;). Zeichnen Sie für Alternativen mehrere Kanten.</translation>
    </message>
    <message>
        <source>Join the parts of a constraint with &amp;&amp;, not with a comma.</source>
        <translation>Verbinden Sie die Teile einer Bedingung mit &amp;&amp;, nicht mit einem Komma.</translation>
    </message>
    <message>
        <source>A clock can only be reset to 0.</source>
        <translation>Eine Uhr lässt sich nur auf 0 zurücksetzen.</translation>
    </message>
    <message>
        <source>Compare with one of &lt; &lt;= == &gt;= &gt; here.</source>
        <translation>Vergleichen Sie hier mit einem der Operatoren &lt; &lt;= == &gt;= &gt;.</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>kleiner als %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>größer als %1</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>ungleich %1</translation>
    </message>
    <message>
        <source>a condition holds that is always true</source>
        <translation>Beliebiges der Fall ist</translation>
    </message>
    <message>
        <source>a condition holds that is never true</source>
        <translation>Unmögliches der Fall ist</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>%1 has fired</source>
        <translation>%1 geschaltet hat</translation>
    </message>
    <message>
        <source>%1 has not fired</source>
        <translation>%1 nicht geschaltet hat</translation>
    </message>
    <message>
        <source>the time is %1</source>
        <translation>die Zeit %1 ist</translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation>%2, falls %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>some token is in %1</source>
        <translation>eine Marke in %1 liegt</translation>
    </message>
    <message>
        <source>no token is in %1</source>
        <translation>keine Marke in %1 liegt</translation>
    </message>
    <message>
        <source>some process is in %1</source>
        <translation>ein Prozess in %1 ist</translation>
    </message>
    <message>
        <source>no process is in %1</source>
        <translation>kein Prozess in %1 ist</translation>
    </message>
    <message>
        <source>the number of tokens in %1 is %2</source>
        <translation>die Zahl der Marken in %1 %2 ist</translation>
    </message>
    <message>
        <source>the number of processes in %1 is %2</source>
        <translation>die Zahl der Prozesse in %1 %2 ist</translation>
    </message>
    <message>
        <source>process %1</source>
        <translation>Prozess %1</translation>
    </message>
    <message>
        <source>the observer %1</source>
        <translation>Beobachter %1</translation>
    </message>
    <message>
        <source>%1 is in %2</source>
        <translation>%1 in %2 ist</translation>
    </message>
    <message>
        <source>%1 is not in %2</source>
        <translation>%1 nicht in %2 ist</translation>
    </message>
    <message>
        <source>the clock %1 of %2 is %3</source>
        <translation>die Uhr %1 von %2 %3 ist</translation>
    </message>
    <message>
        <source>It can happen that %1.</source>
        <translation>Es kann vorkommen, dass %1.</translation>
    </message>
    <message>
        <source>It never happens that %1.</source>
        <translation>Es kommt nie vor, dass %1.</translation>
    </message>
    <message>
        <source>It always holds that %1.</source>
        <translation>Es gilt immer, dass %1.</translation>
    </message>
    <message>
        <source>Unknown statement &apos;%1&apos;.</source>
        <translation>Unbekannte Anweisung „%1“.</translation>
    </message>
    <message>
        <source>Expected a statement such as &apos;location&apos; or &apos;edge&apos;, but found &apos;%1&apos;.</source>
        <translation>Anweisung wie „location“ oder „edge“ erwartet, aber „%1“ gefunden.</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here. Write one statement on each line.</source>
        <translation>„%1“ wird hier nicht erwartet. Schreiben Sie je Zeile eine Anweisung.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing here.</source>
        <translation>Hier fehlt ein schließendes Anführungszeichen.</translation>
    </message>
    <message>
        <source>A closing &apos;}&apos; is missing.</source>
        <translation>Eine schließende „}“ fehlt.</translation>
    </message>
    <message>
        <source>Expected an attribute or &apos;}&apos;, but found &apos;%1&apos;.</source>
        <translation>Attribut oder „}“ erwartet, aber „%1“ gefunden.</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here. Attributes are written { name: value; name: value }.</source>
        <translation>„%1“ wird hier nicht erwartet. Attribute haben die Form { Name: Wert; Name: Wert }.</translation>
    </message>
    <message>
        <source>This &apos;{&apos; is never closed.</source>
        <translation>Diese „{“ wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A coordinate is a number up to 100,000,000, such as 160 or -12.5.</source>
        <translation>Eine Koordinate ist eine Zahl bis 100.000.000, etwa 160 oder -12.5.</translation>
    </message>
    <message>
        <source>A position is two numbers: x, y.</source>
        <translation>Eine Position besteht aus zwei Zahlen: x, y.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to another kind of network: &apos;network %2&apos;.</source>
        <translation>„%1“ gehört zu einer anderen Art von Netzwerk: „network %2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an attribute of this &apos;%2&apos;.</source>
        <translation>„%1“ ist hier kein Attribut von „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice.</source>
        <translation>„%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a value: write &apos;%1: ...&apos;.</source>
        <translation>„%1“ braucht einen Wert: Schreiben Sie „%1: ...“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no value.</source>
        <translation>„%1“ erlaubt keinen Wert.</translation>
    </message>
    <message>
        <source>Expected an object with &quot;%1&quot; here.</source>
        <translation>Hier wird ein Objekt mit &quot;%1&quot; erwartet.</translation>
    </message>
    <message>
        <source>Expected a list here.</source>
        <translation>Hier wird eine Liste erwartet.</translation>
    </message>
    <message>
        <source>Expected a time such as &quot;5&quot; or &quot;11/2&quot; here.</source>
        <translation>Hier wird eine Zeit wie &quot;5&quot; oder &quot;11/2&quot; erwartet.</translation>
    </message>
    <message>
        <source>&quot;start&quot; lists %1 processes.</source>
        <translation>&quot;start&quot; nennt %1 Prozesse.</translation>
    </message>
    <message>
        <source>This is not valid JSON.</source>
        <translation>Dies ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>A number in this file is too large.</source>
        <translation>Eine Zahl in dieser Datei ist zu groß.</translation>
    </message>
    <message>
        <source>None of these results has a witness.</source>
        <translation>Keines dieser Ergebnisse hat einen Zeugen.</translation>
    </message>
    <message>
        <source>This XML is neither UPPAAL&apos;s, which begins with &lt;nta&gt;, nor TAPAAL&apos;s, which begins with &lt;pnml&gt;.</source>
        <translation>Dieses XML stammt weder von UPPAAL (beginnt mit &lt;nta&gt;) noch von TAPAAL (beginnt mit &lt;pnml&gt;).</translation>
    </message>
    <message>
        <source>Not supported: %1.</source>
        <translation>Nicht unterstützt: %1.</translation>
    </message>
    <message>
        <source>Not supported: %1. %2</source>
        <translation>Nicht unterstützt: %1. %2</translation>
    </message>
    <message>
        <source>This passes the limit of %1 locations.</source>
        <translation>Dies überschreitet die Grenze von %1 Orten.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 edges.</source>
        <translation>Dies überschreitet die Grenze von %1 Kanten.</translation>
    </message>
    <message>
        <source>Further changes, which are not listed: %1.</source>
        <translation>Weitere Änderungen: %1.</translation>
    </message>
    <message>
        <source>The model would be larger than the limit of %1 MB.</source>
        <translation>Das Modell würde die Grenze von %1 MB überschreiten.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since TAPAAL cannot ask about the time.</source>
        <translation>Die Anfrage %1 entfällt, da TAPAAL nicht nach der Zeit fragen kann.</translation>
    </message>
    <message>
        <source>The added place &apos;%1&apos; counts the firings of &apos;%2&apos;, for the queries.</source>
        <translation>Die hinzugefügte Stelle „%1“ zählt für die Anfragen, wie oft „%2“ schaltet.</translation>
    </message>
    <message>
        <source>No token can be in &apos;%1&apos;, and TAPAAL has no such invariant.</source>
        <translation>In „%1“ kann keine Marke liegen, und TAPAAL kennt keine solche Invariante.</translation>
    </message>
    <message>
        <source>TAPAAL takes a fixed marking, so the number of tokens in &apos;%1&apos; is set to %2.</source>
        <translation>TAPAAL verlangt eine feste Markierung, daher wird die Zahl der Marken in „%1“ auf %2 gesetzt.</translation>
    </message>
    <message>
        <source>There are two arcs from &apos;%1&apos; to &apos;%2&apos;, and TAPAAL takes only one.</source>
        <translation>Von „%1“ nach „%2“ führen zwei Bögen, TAPAAL erlaubt aber nur einen.</translation>
    </message>
    <message>
        <source>No token passes the guard of %1, and TAPAAL has no empty interval.</source>
        <translation>Keine Marke erfüllt die Bedingung von %1, und TAPAAL kennt kein leeres Intervall.</translation>
    </message>
    <message>
        <source>TAPAAL takes Petri nets only.</source>
        <translation>TAPAAL erlaubt nur Petri-Netze.</translation>
    </message>
    <message>
        <source>TAPAAL&apos;s tokens have one clock, and these have %1.</source>
        <translation>In TAPAAL haben Marken eine Uhr, diese haben aber %1.</translation>
    </message>
    <message>
        <source>colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>All tokens are alike, and the weights and intervals of single colours are dropped.</source>
        <translation>Alle Marken sind gleich; die Gewichte und Intervalle einzelner Farben entfallen.</translation>
    </message>
    <message>
        <source>probabilities</source>
        <translation>Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>They are dropped.</source>
        <translation>Sie entfallen.</translation>
    </message>
    <message>
        <source>This is plain PNML, without times. Open it in TAPAAL, and save it from there.</source>
        <translation>Dies ist einfaches PNML ohne Zeiten. Öffnen Sie es in TAPAAL und speichern Sie es dort.</translation>
    </message>
    <message>
        <source>The inactive component &apos;%1&apos; is left out.</source>
        <translation>Die inaktive Komponente „%1“ entfällt.</translation>
    </message>
    <message>
        <source>the urgent transition &apos;%1&apos;</source>
        <translation>die dringliche Transition „%1“</translation>
    </message>
    <message>
        <source>It is no longer urgent.</source>
        <translation>Die Dringlichkeit entfällt.</translation>
    </message>
    <message>
        <source>games</source>
        <translation>Spiele</translation>
    </message>
    <message>
        <source>It no longer matters who takes this transition.</source>
        <translation>Es spielt keine Rolle mehr, wer diese Transition schaltet.</translation>
    </message>
    <message>
        <source>The place &apos;%1&apos; starts with any number of tokens, not %2. That is another question than TAPAAL&apos;s.</source>
        <translation>Die Stelle „%1“ beginnt mit beliebig vielen Marken statt mit %2. Das ist eine andere Frage als die in TAPAAL.</translation>
    </message>
    <message>
        <source>the capacity of &apos;%1&apos;</source>
        <translation>die Kapazität von „%1“</translation>
    </message>
    <message>
        <source>The place takes any number of tokens.</source>
        <translation>Die Stelle fasst beliebig viele Marken.</translation>
    </message>
    <message>
        <source>The id &apos;%1&apos; stands twice.</source>
        <translation>Die ID „%1“ kommt doppelt vor.</translation>
    </message>
    <message>
        <source>The other half of this transport arc is missing.</source>
        <translation>Die andere Hälfte dieses Transportbogens fehlt.</translation>
    </message>
    <message>
        <source>An arc joins a place and a transition.</source>
        <translation>Ein Bogen verbindet eine Stelle und eine Transition.</translation>
    </message>
    <message>
        <source>the inhibitor arc from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>der Inhibitorbogen von „%1“ nach „%2“</translation>
    </message>
    <message>
        <source>It is dropped, so the transition may fire more often.</source>
        <translation>Er entfällt, daher schaltet die Transition womöglich öfter.</translation>
    </message>
    <message>
        <source>The network would take more than %1 MB. Choose fewer processes.</source>
        <translation>Das Netzwerk würde mehr als %1 MB belegen. Wählen Sie weniger Prozesse.</translation>
    </message>
    <message>
        <source>The process Rules fires each rule of three or more edges, one edge at a time. It deadlocks if a member is missing, so the queries count only while it is idle.</source>
        <translation>Der Prozess Rules schaltet jede Regel mit drei oder mehr Kanten, Kante für Kante. Fehlt ein Teilnehmer, verklemmt er sich; die Anfragen gelten daher nur, solange er ruht.</translation>
    </message>
    <message>
        <source>The system has no process.</source>
        <translation>Das System hat keinen Prozess.</translation>
    </message>
    <message>
        <source>There is no template or process called &apos;%1&apos;.</source>
        <translation>Es gibt weder ein Template noch einen Prozess namens „%1“.</translation>
    </message>
    <message>
        <source>process priorities</source>
        <translation>Prozessprioritäten</translation>
    </message>
    <message>
        <source>The network has any number of processes of the template &apos;%1&apos;.</source>
        <translation>Das Netzwerk hat beliebig viele Prozesse des Templates „%1“.</translation>
    </message>
    <message>
        <source>the parameter &apos;%1&apos;, which differs between processes</source>
        <translation>der Parameter „%1“, der sich von Prozess zu Prozess unterscheidet</translation>
    </message>
    <message>
        <source>the variable &apos;%1&apos;</source>
        <translation>die Variable „%1“</translation>
    </message>
    <message>
        <source>The template &apos;%1&apos; has no initial location.</source>
        <translation>Das Template „%1“ hat keinen Anfangsort.</translation>
    </message>
    <message>
        <source>The branch point becomes an urgent location.</source>
        <translation>Der Verzweigungspunkt wird zu einem dringlichen Ort.</translation>
    </message>
    <message>
        <source>The committed location &apos;%1&apos; becomes urgent: no time passes there, but other processes may move.</source>
        <translation>Der Committed-Ort „%1“ wird dringlich: Dort vergeht keine Zeit, aber andere Prozesse dürfen Schritte machen.</translation>
    </message>
    <message>
        <source>The urgent location &apos;%1&apos; gets the invariant %2 &lt;= 0, on an added clock.</source>
        <translation>Der dringliche Ort „%1“ erhält die Invariante %2 &lt;= 0 mit einer hinzugefügten Uhr.</translation>
    </message>
    <message>
        <source>The rate of &apos;%1&apos; is left out, since only statistical model checking uses it.</source>
        <translation>Die Rate von „%1“ entfällt, da nur statistisches Model Checking sie nutzt.</translation>
    </message>
    <message>
        <source>An end of this transition is no location of its template.</source>
        <translation>Ein Ende dieser Transition ist kein Ort ihres Templates.</translation>
    </message>
    <message>
        <source>select</source>
        <translation>select</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is dropped.</source>
        <translation>„%1“ entfällt.</translation>
    </message>
    <message>
        <source>the selected value &apos;%1&apos;</source>
        <translation>der mit select gewählte Wert „%1“</translation>
    </message>
    <message>
        <source>The binary channel &apos;%1&apos; becomes a rule for each pair of a sender and a receiver.</source>
        <translation>Der binäre Kanal „%1“ wird zu einer Regel für jedes Paar aus Sender und Empfänger.</translation>
    </message>
    <message>
        <source>The broadcast channel &apos;%1&apos; becomes lossy, and rules: a sender goes alone, or with one receiver.</source>
        <translation>Der Broadcast-Kanal „%1“ wird verlustbehaftet und durch Regeln ersetzt: Ein Sender schaltet allein oder mit einem Empfänger.</translation>
    </message>
    <message>
        <source>The broadcast channel &apos;%1&apos; becomes lossy: a receiver may miss it.</source>
        <translation>Der Broadcast-Kanal „%1“ wird verlustbehaftet: Ein Empfänger kann ihn verpassen.</translation>
    </message>
    <message>
        <source>Each process picks one of the templates at time 0, from the added location &apos;%1&apos;.</source>
        <translation>Jeder Prozess wählt zur Zeit 0 vom hinzugefügten Ort „%1“ aus eines der Templates.</translation>
    </message>
    <message>
        <source>channel priorities</source>
        <translation>Kanalprioritäten</translation>
    </message>
    <message>
        <source>the function &apos;%1&apos;</source>
        <translation>die Funktion „%1“</translation>
    </message>
    <message>
        <source>the channel array &apos;%1&apos;</source>
        <translation>das Kanal-Array „%1“</translation>
    </message>
    <message>
        <source>the array &apos;%1&apos;</source>
        <translation>das Array „%1“</translation>
    </message>
    <message>
        <source>the local channel &apos;%1&apos;</source>
        <translation>der lokale Kanal „%1“</translation>
    </message>
    <message>
        <source>the constant &apos;%1&apos;, which is no plain arithmetic up to 100,000,000</source>
        <translation>die Konstante „%1“, die kein einfacher Rechenausdruck bis 100.000.000 ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, which is not declared in this file</source>
        <translation>der Name „%1“, der in dieser Datei nicht deklariert ist</translation>
    </message>
    <message>
        <source>the clock &apos;%1&apos;, which processes share</source>
        <translation>die Uhr „%1“, die sich mehrere Prozesse teilen</translation>
    </message>
    <message>
        <source>Each process gets its own.</source>
        <translation>Jeder Prozess erhält seine eigene.</translation>
    </message>
    <message>
        <source>The global clock &apos;%1&apos;, which only one process uses, becomes a clock of each process.</source>
        <translation>Die globale Uhr „%1“, die nur ein Prozess nutzt, wird zu einer Uhr jedes Prozesses.</translation>
    </message>
    <message>
        <source>The global clock &apos;%1&apos;, which nobody resets, becomes a clock of each process.</source>
        <translation>Die globale Uhr „%1“, die niemand zurücksetzt, wird zu einer Uhr jedes Prozesses.</translation>
    </message>
    <message>
        <source>an invariant that is no upper bound on a clock</source>
        <translation>eine Invariante, die keine obere Schranke für eine Uhr ist</translation>
    </message>
    <message>
        <source>a guard that is no conjunction of bounds on clocks</source>
        <translation>eine Bedingung, die keine Konjunktion von Schranken für Uhren ist</translation>
    </message>
    <message>
        <source>an assignment that does not reset a clock to 0</source>
        <translation>eine Zuweisung, die keine Uhr auf 0 zurücksetzt</translation>
    </message>
    <message>
        <source>A synchronisation is a channel, followed by ! or ?.</source>
        <translation>Eine Synchronisation ist ein Kanal, gefolgt von ! oder ?.</translation>
    </message>
    <message>
        <source>the urgent channel &apos;%1&apos;</source>
        <translation>der dringliche Kanal „%1“</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 XML tags.</source>
        <translation>Die Datei überschreitet die Grenze von %1 XML-Tags.</translation>
    </message>
    <message>
        <source>This declares an XML entity, and those are never expanded.</source>
        <translation>Hier wird eine XML-Entität deklariert; solche werden nie aufgelöst.</translation>
    </message>
    <message>
        <source>This is not well-formed XML (%1).</source>
        <translation>Dies ist kein wohlgeformtes XML (%1).</translation>
    </message>
    <message>
        <source>The processes have more than the limit of %1 clocks in use at once.</source>
        <translation>Die Prozesse überschreiten die Grenze von %1 zugleich genutzten Uhren.</translation>
    </message>
    <message>
        <source>From a Petri net to a synchronizing network: each place is occupied, and each transition fires, at the same times. Tokens become processes, which start in a pool.</source>
        <translation>Vom Petri-Netz zum synchronisierenden Netzwerk: Jede Stelle ist zu denselben Zeiten belegt, und jede Transition schaltet zu denselben Zeiten. Marken werden zu Prozessen, die in einem Vorrat beginnen.</translation>
    </message>
    <message>
        <source>From a synchronizing to a disjunctive network: each location is occupied, and each label fires, at the same times, unless the model can timelock. Traces are not preserved, since a process may drop out into a sink, and neither is the number of processes that something takes.</source>
        <translation>Vom synchronisierenden zum disjunktiven Netzwerk: Jeder Ort ist zu denselben Zeiten belegt, und jedes Label schaltet zu denselben Zeiten, sofern im Modell keine Zeitblockade möglich ist. Spuren bleiben nicht erhalten, da ein Prozess in eine Senke ausscheiden kann, ebenso wenig die Zahl der jeweils nötigen Prozesse.</translation>
    </message>
    <message>
        <source>From a broadcast to a disjunctive network: each location is occupied at the same times, and any k processes have the same timed traces, unless the model can timelock. The number of processes that something takes may differ.</source>
        <translation>Vom Broadcast-Netzwerk zum disjunktiven Netzwerk: Jeder Ort ist zu denselben Zeiten belegt, und je k Prozesse haben dieselben zeitbehafteten Spuren, sofern im Modell keine Zeitblockade möglich ist. Die Zahl der jeweils nötigen Prozesse kann abweichen.</translation>
    </message>
    <message>
        <source>From a disjunctive to a broadcast network: %1</source>
        <translation>Vom disjunktiven Netzwerk zum Broadcast-Netzwerk: %1</translation>
    </message>
    <message>
        <source>From a disjunctive to a synchronizing network: %1</source>
        <translation>Vom disjunktiven zum synchronisierenden Netzwerk: %1</translation>
    </message>
    <message>
        <source>each location is occupied at the same times, and the processes have the same timed traces, in networks of every size.</source>
        <translation>In Netzwerken jeder Größe ist jeder Ort zu denselben Zeiten belegt, und die Prozesse haben dieselben zeitbehafteten Spuren.</translation>
    </message>
    <message>
        <source>There is no reduction to Petri nets.</source>
        <translation>Es gibt keine Reduktion auf Petri-Netze.</translation>
    </message>
    <message>
        <source>The observers are left out.</source>
        <translation>Die Beobachter entfallen.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since its answer may differ.</source>
        <translation>Die Anfrage %1 entfällt, da ihre Antwort abweichen kann.</translation>
    </message>
    <message>
        <source>The result would pass the limit of %1 edges.</source>
        <translation>Das Ergebnis würde die Grenze von %1 Kanten überschreiten.</translation>
    </message>
    <message>
        <source>A network has at least one process.</source>
        <translation>Ein Netzwerk hat mindestens einen Prozess.</translation>
    </message>
    <message>
        <source>The query names %1, and the witness has no such process.</source>
        <translation>Die Anfrage nennt %1, der Zeuge hat aber keinen solchen Prozess.</translation>
    </message>
    <message>
        <source>%1 does not start in the initial location.</source>
        <translation>%1 beginnt nicht im Anfangsort.</translation>
    </message>
    <message>
        <source>Step %1, at time %2: %3</source>
        <translation>Schritt %1, zur Zeit %2: %3</translation>
    </message>
    <message>
        <source>After the last step: %1</source>
        <translation>Nach dem letzten Schritt: %1</translation>
    </message>
    <message>
        <source>Every step is possible, but the query&apos;s target does not hold at the end.</source>
        <translation>Jeder Schritt ist möglich, aber das Ziel der Anfrage gilt am Ende nicht.</translation>
    </message>
    <message>
        <source>No other process can send &apos;%1&apos; at a time that suits.</source>
        <translation>Kein anderer Prozess kann „%1“ zu einer passenden Zeit senden.</translation>
    </message>
    <message>
        <source>The other arcs of &apos;%1&apos; lack tokens that suit.</source>
        <translation>Den anderen Bögen von „%1“ fehlen passende Marken.</translation>
    </message>
    <message>
        <source>The other edges of the rule &apos;%1&apos; lack processes that can take them.</source>
        <translation>Den anderen Kanten der Regel „%1“ fehlen Prozesse, die sie nehmen können.</translation>
    </message>
    <message>
        <source>Time would run backwards, from %1 to %2.</source>
        <translation>Die Zeit würde rückwärts laufen, von %1 auf %2.</translation>
    </message>
    <message>
        <source>%1 cannot stay in &apos;%2&apos; until time %3: the invariant is %4.</source>
        <translation>%1 kann nicht bis zur Zeit %3 in „%2“ bleiben: Die Invariante ist %4.</translation>
    </message>
    <message>
        <source>A step of &apos;%1&apos; has %2 moves: each of its arcs, as often as its weight.</source>
        <translation>Ein Schritt von „%1“ hat %2 Züge: jeden Bogen so oft, wie sein Gewicht angibt.</translation>
    </message>
    <message>
        <source>A step of the rule &apos;%1&apos; has %2 moves: each of its edges once.</source>
        <translation>Ein Schritt der Regel „%1“ hat %2 Züge: jede ihrer Kanten einmal.</translation>
    </message>
    <message>
        <source>Nobody moves in this step.</source>
        <translation>In diesem Schritt zieht niemand.</translation>
    </message>
    <message>
        <source>There is no edge %1.</source>
        <translation>Es gibt keine Kante %1.</translation>
    </message>
    <message>
        <source>%1 moves twice in one step.</source>
        <translation>%1 zieht zweimal in einem Schritt.</translation>
    </message>
    <message>
        <source>%1 receives &apos;%2&apos;, so the step must begin with a sender.</source>
        <translation>%1 empfängt „%2“, daher muss der Schritt mit einem Sender beginnen.</translation>
    </message>
    <message>
        <source>Only receivers of &apos;%1&apos; can move with its sender.</source>
        <translation>Nur Empfänger von „%1“ können mit dem Sender ziehen.</translation>
    </message>
    <message>
        <source>On the edge %1 exactly one process moves in a step.</source>
        <translation>Über die Kante %1 zieht in einem Schritt genau ein Prozess.</translation>
    </message>
    <message>
        <source>A token that is made needs an unused number, and %1 is taken.</source>
        <translation>Eine neue Marke braucht eine freie Nummer, %1 ist aber vergeben.</translation>
    </message>
    <message>
        <source>There is no process %1.</source>
        <translation>Es gibt keinen Prozess %1.</translation>
    </message>
    <message>
        <source>%1 has been consumed.</source>
        <translation>%1 wurde verbraucht.</translation>
    </message>
    <message>
        <source>%1 is in &apos;%2&apos;, not in &apos;%3&apos;.</source>
        <translation>%1 ist in „%2“, nicht in „%3“.</translation>
    </message>
    <message>
        <source>%1 fails the guard %2, with %3.</source>
        <translation>%1 verletzt mit %3 die Bedingung %2.</translation>
    </message>
    <message>
        <source>%1 would break the invariant %2 of &apos;%3&apos;.</source>
        <translation>%1 würde die Invariante %2 von „%3“ verletzen.</translation>
    </message>
    <message>
        <source>%1 needs another process in &apos;%2&apos;, and none is there.</source>
        <translation>%1 braucht einen anderen Prozess in „%2“, dort ist aber keiner.</translation>
    </message>
    <message>
        <source>Time stands still: %1 must leave &apos;%2&apos; at time %3, and cannot unless another process moves first.</source>
        <translation>Die Zeit steht still: %1 muss „%2“ zur Zeit %3 verlassen und kann das erst, wenn ein anderer Prozess gezogen hat.</translation>
    </message>
    <message>
        <source>Timelock: %1 must leave &apos;%2&apos; by time %3, and no process can move.</source>
        <translation>Zeitblockade: %1 muss „%2“ bis zur Zeit %3 verlassen, und kein Prozess kann ziehen.</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 schaltet</translation>
    </message>
    <message>
        <source>%1; takes %2</source>
        <translation>%1; verbraucht %2</translation>
    </message>
    <message>
        <source>%1; moves %2</source>
        <translation>%1; bewegt %2</translation>
    </message>
    <message>
        <source>%1; makes %2</source>
        <translation>%1; erzeugt %2</translation>
    </message>
    <message>
        <source>%1 sends %2 to nobody, on %3</source>
        <translation>%1 sendet %2 an niemanden, über %3</translation>
    </message>
    <message>
        <source>%1 sends %2 to %4, on %3</source>
        <translation>%1 sendet %2 an %4, über %3</translation>
    </message>
    <message>
        <source>%1 takes %2</source>
        <translation>%1 nimmt %2</translation>
    </message>
    <message>
        <source>%1 fires: %2</source>
        <translation>%1 schaltet: %2</translation>
    </message>
    <message>
        <source>The times of the partners repeat only after %1, which is too late to compare a clock with.</source>
        <translation>Die Zeiten der Partner wiederholen sich erst nach %1; das ist zu spät für den Vergleich mit einer Uhr.</translation>
    </message>
    <message>
        <source>A token in &apos;%1&apos; with %2 at a time in %3 cannot let time pass without other tokens.</source>
        <translation>Eine Marke in „%1“ mit %2 kann zu einer Zeit in %3 ohne andere Marken keine Zeit vergehen lassen.</translation>
    </message>
    <message>
        <source>A process in &apos;%1&apos; with %2 at a time in %3 cannot let time pass without help.</source>
        <translation>Ein Prozess in „%1“ mit %2 kann zu einer Zeit in %3 ohne Hilfe keine Zeit vergehen lassen.</translation>
    </message>
    <message>
        <source>The times have not repeated by the largest time that Slotwise can count.</source>
        <translation>Die Zeiten haben sich bis zur größten Zeit, die Slotwise zählen kann, nicht wiederholt.</translation>
    </message>
    <message>
        <source>Give the time as a whole number or a constant.</source>
        <translation>Geben Sie die Zeit als ganze Zahl oder als Konstante an.</translation>
    </message>
    <message>
        <source>A time cannot be negative.</source>
        <translation>Eine Zeit kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>An event cannot come before itself. Choose two different ones.</source>
        <translation>Ein Ereignis kann sich nicht selbst vorausgehen. Wählen Sie zwei verschiedene.</translation>
    </message>
    <message>
        <source>The window ends before it begins.</source>
        <translation>Der Zeitraum endet, bevor er beginnt.</translation>
    </message>
    <message>
        <source>This speaks of labels, and no edge has one yet.</source>
        <translation>Hierfür sind Labels nötig, und noch hat keine Kante eines.</translation>
    </message>
    <message>
        <source>The model has errors, so no witness can be checked against it.</source>
        <translation>Das Modell enthält Fehler, daher lässt sich kein Zeuge daran prüfen.</translation>
    </message>
    <message>
        <source>The witness&apos;s query does not fit this model. %1</source>
        <translation>Die Anfrage des Zeugen passt nicht zu diesem Modell. %1</translation>
    </message>
    <message>
        <source>Type a delay such as 1, 0.5 or 1/3.</source>
        <translation>Geben Sie eine Wartezeit wie 1, 0.5 oder 1/3 ein.</translation>
    </message>
    <message>
        <source>No witness was found. The model may timelock, so its layers may hold more than any network does.</source>
        <translation>Kein Zeuge gefunden. Eine Zeitblockade im Modell ist nicht ausgeschlossen, daher können seine Schichten mehr enthalten als jedes Netzwerk.</translation>
    </message>
    <message>
        <source>Cannot write the file: it is read-only.</source>
        <translation>Die Datei lässt sich nicht schreiben: Sie ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>This is an internal fault of Slotwise; please report it. %1</source>
        <translation>Das ist ein interner Fehler von Slotwise; bitte melden Sie ihn. %1</translation>
    </message>
    <message>
        <source>The search for the fewest processes did not finish. It takes at least %1, and %2 are enough.</source>
        <translation>Die Suche nach den wenigsten Prozessen kam nicht zum Ende. Es braucht mindestens %1, und %2 genügen.</translation>
    </message>
    <message>
        <source>The methods &apos;%1&apos; and &apos;%2&apos; contradict each other.</source>
        <translation>Die Verfahren „%1“ und „%2“ widersprechen einander.</translation>
    </message>
    <message>
        <source>No method takes this question, since it has %1.</source>
        <translation>Kein Verfahren nimmt diese Frage an. Der Grund: %1.</translation>
    </message>
    <message>
        <source>No method takes this question.</source>
        <translation>Kein Verfahren nimmt diese Frage an.</translation>
    </message>
    <message>
        <source>A witness failed its check. %1</source>
        <translation>Ein Zeuge hat seine Prüfung nicht bestanden. %1</translation>
    </message>
    <message>
        <source>There is no such engine.</source>
        <translation>Diese Engine gibt es nicht.</translation>
    </message>
    <message>
        <source>The model may timelock. %1</source>
        <translation>Eine Zeitblockade im Modell ist nicht ausgeschlossen. %1</translation>
    </message>
    <message>
        <source>The model can timelock: a run that starts with %2 tokens gets stuck. %1</source>
        <translation>Das Modell kann die Zeit blockieren: Ein Lauf, der mit %2 Marken beginnt, bleibt stecken. %1</translation>
    </message>
    <message>
        <source>The model can timelock: a network of size %2 gets stuck. %1</source>
        <translation>Das Modell kann die Zeit blockieren: Ein Netzwerk der Größe %2 bleibt stecken. %1</translation>
    </message>
    <message>
        <source>It is not known whether the model can timelock. If it can, this verdict may hold only because time stops.</source>
        <translation>Ob das Modell die Zeit blockieren kann, ist nicht bekannt. Wenn ja, gilt dieses Urteil vielleicht nur, weil die Zeit stehen bleibt.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. %1</source>
        <translation>Dieses Urteil gilt vielleicht nur, weil die Zeit stehen bleibt. %1</translation>
    </message>
    <message>
        <source>The model is timelock-free, yet what its layers allow has no witness.</source>
        <translation>Das Modell ist frei von Zeitblockaden, doch was seine Schichten erlauben, hat keinen Zeugen.</translation>
    </message>
    <message>
        <source>%1 The file is not UTF-8, so it was read as Windows-1252. If it has another encoding, save it as UTF-8.</source>
        <translation>%1 Die Datei ist nicht in UTF-8 und wurde daher als Windows-1252 gelesen. Hat sie eine andere Kodierung, speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>Write &apos;%2&apos;, not &apos;%1&apos;.</source>
        <translation>Schreiben Sie „%2“, nicht „%1“.</translation>
    </message>
    <message>
        <source>Attributes are parted by &apos;;&apos;, not by a comma.</source>
        <translation>Attribute werden durch „;“ getrennt, nicht durch ein Komma.</translation>
    </message>
    <message>
        <source>Write &apos;%2&apos;, not &apos;%1&apos;. Processes count from 1.</source>
        <translation>Schreiben Sie „%2“, nicht „%1“. Prozesse zählen ab 1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is empty but for comments.</source>
        <translation>Die Datei ist bis auf Kommentare leer.</translation>
    </message>
    <message>
        <source>location guards</source>
        <translation>Ortsbedingungen</translation>
    </message>
    <message>
        <source>a lossy broadcast</source>
        <translation>ein verlustbehafteter Broadcast</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>tokens that are made and consumed</source>
        <translation>Marken, die erzeugt und verbraucht werden</translation>
    </message>
    <message>
        <source>several templates</source>
        <translation>mehrere Vorlagen</translation>
    </message>
    <message>
        <source>a template with a fixed count</source>
        <translation>eine Vorlage mit fester Anzahl</translation>
    </message>
    <message>
        <source>one size</source>
        <translation>eine einzelne Größe</translation>
    </message>
    <message>
        <source>named processes</source>
        <translation>benannte Prozesse</translation>
    </message>
    <message>
        <source>observers</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>a target that more processes can spoil</source>
        <translation>ein Ziel, das mehr Prozesse vereiteln können</translation>
    </message>
    <message>
        <source>regions as its engine</source>
        <translation>Regionen als Engine</translation>
    </message>
    <message>
        <source>zones as its engine</source>
        <translation>Zonen als Engine</translation>
    </message>
    <message>
        <source>A witness could not be timed.</source>
        <translation>Für einen Zeugen ließen sich keine Zeiten finden.</translation>
    </message>
    <message>
        <source>The network does not get there.</source>
        <translation>Das Netzwerk kommt nicht dorthin.</translation>
    </message>
    <message>
        <source>Holds for the network, which has one size.</source>
        <translation>Gilt für das Netzwerk, das nur eine Größe hat.</translation>
    </message>
    <message>
        <source>No proof for every size was found, and no witness.</source>
        <translation>Es wurde weder ein Beweis für jede Größe noch ein Zeuge gefunden.</translation>
    </message>
    <message>
        <source>%1 No network of up to %2 processes in all gets there.</source>
        <translation>%1 Kein Netzwerk mit insgesamt bis zu %2 Prozessen kommt dorthin.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. The model can timelock: with %1, nobody can move and time cannot go on.</source>
        <translation>Dieses Urteil gilt vielleicht nur, weil die Zeit stehen bleibt. Das Modell kann in eine Zeitblockade geraten: Bei %1 kann sich niemand bewegen, und die Zeit kann nicht weiterlaufen.</translation>
    </message>
    <message>
        <source>The size that was given changes nothing: no template has any number of processes.</source>
        <translation>Die angegebene Größe ändert nichts: Keine Vorlage hat beliebig viele Prozesse.</translation>
    </message>
    <message>
        <source>The search for every size finds ways there that no network was seen to take.</source>
        <translation>Die Suche für jede Größe findet Wege dorthin, die in keinem Netzwerk beobachtet wurden.</translation>
    </message>
    <message>
        <source>The search for every size did not come to an end.</source>
        <translation>Die Suche für jede Größe kam zu keinem Ende.</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos; with any number of processes.</source>
        <translation>Es gibt keine Vorlage „%1“ mit beliebig vielen Prozessen.</translation>
    </message>
    <message>
        <source>Give the number of processes of &apos;%1&apos; too.</source>
        <translation>Geben Sie auch die Zahl der Prozesse von „%1“ an.</translation>
    </message>
    <message>
        <source>The result of an operation with %1 is no 32-bit integer.</source>
        <translation>Das Ergebnis einer Rechnung mit %1 ist keine 32-Bit-Ganzzahl.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends without returning a value.</source>
        <translation>„%1“ endet, ohne einen Wert zurückzugeben.</translation>
    </message>
    <message>
        <source>The index %1 lies outside [%2,%3], in &apos;%4&apos;.</source>
        <translation>Der Index %1 liegt außerhalb von [%2,%3], in „%4“.</translation>
    </message>
    <message>
        <source>The clock &apos;%1&apos; cannot be set to %2.</source>
        <translation>Die Uhr „%1“ kann nicht auf %2 gestellt werden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would be %2, outside its range [%3,%4].</source>
        <translation>„%1“ wäre %2, außerhalb seines Bereichs [%3,%4].</translation>
    </message>
    <message>
        <source>The code of an edge has too many cases to follow for every size.</source>
        <translation>Der Code einer Kante hat zu viele Fälle, um ihm für jede Größe zu folgen.</translation>
    </message>
    <message>
        <source>The query names too many processes to be decided for every size.</source>
        <translation>Die Anfrage nennt zu viele Prozesse, um für jede Größe entschieden zu werden.</translation>
    </message>
    <message>
        <source>Expected a process and a label here, such as %1.ask.</source>
        <translation>Hier werden ein Prozess und ein Label erwartet, etwa %1.ask.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; are called %2 and so on, without parentheses.</source>
        <translation>Die Prozesse von „%1“ heißen %2 und so weiter, ohne Klammern.</translation>
    </message>
    <message>
        <source>%1 has no location, clock or variable &apos;%2&apos;.</source>
        <translation>%1 hat keinen Ort, keine Uhr und keine Variable „%2“.</translation>
    </message>
    <message>
        <source>An observer&apos;s clock is compared with a constant.</source>
        <translation>Die Uhr eines Beobachters wird mit einer Konstante verglichen.</translation>
    </message>
    <message>
        <source>There are no templates yet.</source>
        <translation>Es gibt noch keine Vorlagen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation>„%1“ ist schon deklariert.</translation>
    </message>
    <message>
        <source>This lists no processes. End it with &apos;system First, Second;&apos;.</source>
        <translation>Hier stehen keine Prozesse. Schließen Sie mit „system First, Second;“.</translation>
    </message>
    <message>
        <source>A network of this size passes the limit of %1 processes.</source>
        <translation>Ein Netzwerk dieser Größe überschreitet die Grenze von %1 Prozessen.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 values in a state.</source>
        <translation>Das überschreitet die Grenze von %1 Werten in einem Zustand.</translation>
    </message>
    <message>
        <source>Together, the processes pass the limit of %1 edges.</source>
        <translation>Zusammen überschreiten die Prozesse die Grenze von %1 Kanten.</translation>
    </message>
    <message>
        <source>The system has no process of &apos;%1&apos;.</source>
        <translation>Das System hat keinen Prozess von „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already names a process or a variable.</source>
        <translation>„%1“ benennt schon einen Prozess oder eine Variable.</translation>
    </message>
    <message>
        <source>Only a network of one automaton can be made a general one.</source>
        <translation>Nur ein Netzwerk aus einem Automaten lässt sich zu einem allgemeinen machen.</translation>
    </message>
    <message>
        <source>As a general network, it would have a fault: %1</source>
        <translation>Als allgemeines Netzwerk hätte es einen Fehler: %1</translation>
    </message>
    <message>
        <source>The file has format version &apos;%1&apos;, and this Slotwise reads versions up to %2.</source>
        <translation>Die Datei hat die Formatversion „%1“, und dieses Slotwise liest Versionen bis %2.</translation>
    </message>
    <message>
        <source>The kind of network is one of disjunctive, broadcast, synchronizing, petri and general.</source>
        <translation>Die Art des Netzwerks ist disjunctive, broadcast, synchronizing, petri oder general.</translation>
    </message>
    <message>
        <source>A general network needs format version 2: write &apos;slotwise 2&apos;.</source>
        <translation>Ein allgemeines Netzwerk braucht Formatversion 2: Schreiben Sie „slotwise 2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no location &apos;%2&apos;.</source>
        <translation>„%1“ hat keinen Ort „%2“.</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation>Es gibt keine Vorlage „%1“.</translation>
    </message>
    <message>
        <source>Expected a location with its template here, such as Train.crossing.</source>
        <translation>Hier wird ein Ort mit seiner Vorlage erwartet, etwa Train.crossing.</translation>
    </message>
    <message>
        <source>count takes one location. For several, add up their counts.</source>
        <translation>count nimmt einen Ort. Für mehrere addieren Sie deren Anzahlen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to general networks: &apos;slotwise 2&apos; and &apos;network general&apos;.</source>
        <translation>„%1“ gehört zu allgemeinen Netzwerken: „slotwise 2“ und „network general“.</translation>
    </message>
    <message>
        <source>In a general network, &apos;%1&apos; stands between &apos;template NAME&apos; and &apos;end&apos;.</source>
        <translation>In einem allgemeinen Netzwerk steht „%1“ zwischen „template NAME“ und „end“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside a template. Close that with &apos;end&apos; first.</source>
        <translation>„%1“ kann nicht in einer Vorlage stehen. Schließen Sie diese erst mit „end“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands alone on its line, and closes a template or an observer.</source>
        <translation>„%1“ steht allein in seiner Zeile und schließt eine Vorlage oder einen Beobachter.</translation>
    </message>
    <message>
        <source>This %1 has no &apos;end&apos;.</source>
        <translation>Zu diesem %1 fehlt das „end“.</translation>
    </message>
    <message>
        <source>%1 holds</source>
        <translation>%1 gilt</translation>
    </message>
    <message>
        <source>%1 does not hold</source>
        <translation>%1 gilt nicht</translation>
    </message>
    <message>
        <source>Expected a template with its arguments here, such as Door(1, open).</source>
        <translation>Hier wird eine Vorlage mit ihren Argumenten erwartet, etwa Door(1, open).</translation>
    </message>
    <message>
        <source>The number of arguments of &apos;%1&apos; is %2, not %3.</source>
        <translation>Die Zahl der Argumente von „%1“ ist %2, nicht %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is listed twice.</source>
        <translation>„%1“ ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs arguments. In &apos;system { ... }&apos;, write First = %1(...); system First;</source>
        <translation>„%1“ braucht Argumente. Schreiben Sie in „system { ... }“: First = %1(...); system First;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a count, so the system lists it by its own name.</source>
        <translation>„%1“ hat eine Anzahl, daher führt das System es unter seinem eigenen Namen auf.</translation>
    </message>
    <message>
        <source>Only a clock can be reset. Change a variable under &apos;do&apos;.</source>
        <translation>Nur eine Uhr lässt sich zurücksetzen. Ändern Sie eine Variable unter „do“.</translation>
    </message>
    <message>
        <source>Expected the name of a clock. An array of them is declared as &apos;clock x[3];&apos;.</source>
        <translation>Hier wird der Name einer Uhr erwartet. Ein Feld von Uhren wird als „clock x[3];“ deklariert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a word of the language, and cannot be a name here.</source>
        <translation>„%1“ ist ein Wort der Sprache und kann hier kein Name sein.</translation>
    </message>
    <message>
        <source>A template has parameters or a count, but not both.</source>
        <translation>Eine Vorlage hat Parameter oder eine Anzahl, aber nicht beides.</translation>
    </message>
    <message>
        <source>An edge sends, receives or has a rule, but only one of the three.</source>
        <translation>Eine Kante sendet, empfängt oder hat eine Regel, aber nur eines der drei.</translation>
    </message>
    <message>
        <source>A count is &apos;any&apos;, or lies between 1 and %1.</source>
        <translation>Eine Anzahl ist „any“ oder liegt zwischen 1 und %1.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 ways to select.</source>
        <translation>Das überschreitet die Grenze von %1 Auswahlmöglichkeiten.</translation>
    </message>
    <message>
        <source>Expected a channel here, not %1.</source>
        <translation>Hier wird ein Kanal erwartet, nicht %1.</translation>
    </message>
    <message>
        <source>An edge on an urgent channel cannot compare clocks.</source>
        <translation>Eine Kante an einem dringenden Kanal kann keine Uhren vergleichen.</translation>
    </message>
    <message>
        <source>This compares, and changes nothing. To assign, write &apos;=&apos;.</source>
        <translation>Das vergleicht und ändert nichts. Zum Zuweisen schreiben Sie „=“.</translation>
    </message>
    <message>
        <source>Expected a whole number in [%1,%2] here.</source>
        <translation>Hier wird eine ganze Zahl in [%1,%2] erwartet.</translation>
    </message>
    <message>
        <source>This has the wrong number of processes of &apos;%1&apos;.</source>
        <translation>Hier stimmt die Zahl der Prozesse von „%1“ nicht.</translation>
    </message>
    <message>
        <source>The processes of a template count from 1, each once, and %1 does not fit in.</source>
        <translation>Die Prozesse einer Vorlage zählen ab 1, jeder einmal, und %1 passt nicht dazu.</translation>
    </message>
    <message>
        <source>&quot;names&quot; lists %1 processes.</source>
        <translation>&quot;names&quot; führt %1 Prozesse auf.</translation>
    </message>
    <message>
        <source>The edge %1 of %2 is left out, since %3.</source>
        <translation>Die Kante %1 von %2 wird weggelassen. Grund: %3.</translation>
    </message>
    <message>
        <source>Receivers of a broadcast change shared data. There they do so in the order of their numbers, and here in any order.</source>
        <translation>Empfänger eines Broadcasts ändern gemeinsame Daten. Dort tun sie das in der Reihenfolge ihrer Nummern, hier in beliebiger.</translation>
    </message>
    <message>
        <source>A process that lets a broadcast pass takes a loop there. In a committed location that counts as its move, so more may be possible than here.</source>
        <translation>Ein Prozess, der einen Broadcast vorbeigehen lässt, nimmt dort eine Schleife. In einem verpflichtenden Ort zählt das als sein Zug, daher kann mehr möglich sein als hier.</translation>
    </message>
    <message>
        <source>its code would be too long</source>
        <translation>Der Code wäre zu lang</translation>
    </message>
    <message>
        <source>it calls a function</source>
        <translation>Der Code ruft eine Funktion auf</translation>
    </message>
    <message>
        <source>it changes or chooses a variable within an expression</source>
        <translation>Der Code ändert oder wählt eine Variable innerhalb eines Ausdrucks</translation>
    </message>
    <message>
        <source>its update counts processes</source>
        <translation>Die Zuweisung zählt Prozesse</translation>
    </message>
    <message>
        <source>it uses an operator that is missing there</source>
        <translation>Der Code verwendet einen Operator, der dort fehlt</translation>
    </message>
    <message>
        <source>which clock it compares depends on the data</source>
        <translation>Welche Uhr verglichen wird, hängt von den Daten ab</translation>
    </message>
    <message>
        <source>TChecker has no urgent channels, so time may pass while one can fire.</source>
        <translation>TChecker hat keine dringenden Kanäle, daher kann Zeit vergehen, während einer feuern kann.</translation>
    </message>
    <message>
        <source>TChecker reads differences of clocks, but its searches refuse them.</source>
        <translation>TChecker liest Differenzen von Uhren, aber seine Suchen lehnen sie ab.</translation>
    </message>
    <message>
        <source>The network would have more than %1 steps. Choose fewer processes.</source>
        <translation>Das Netzwerk hätte mehr als %1 Schritte. Wählen Sie weniger Prozesse.</translation>
    </message>
    <message>
        <source>The guards of a broadcast&apos;s receivers are too many to write what fails them all.</source>
        <translation>Die Empfänger eines Broadcasts haben zu viele Bedingungen, um aufzuschreiben, wann alle scheitern.</translation>
    </message>
    <message>
        <source>The invariant of %1 is left out, since %2.</source>
        <translation>Die Invariante von %1 wird weggelassen. Grund: %2.</translation>
    </message>
    <message>
        <source>it calls a function that speaks of processes</source>
        <translation>Der Code ruft eine Funktion auf, die von Prozessen spricht</translation>
    </message>
    <message>
        <source>a process with parameters has no number there</source>
        <translation>Ein Prozess mit Parametern hat dort keine Nummer</translation>
    </message>
    <message>
        <source>its channel cannot tell who is at the other end</source>
        <translation>Der Kanal kann nicht sagen, wer am anderen Ende ist</translation>
    </message>
    <message>
        <source>its rule has more than two edges</source>
        <translation>Die Regel hat mehr als zwei Kanten</translation>
    </message>
    <message>
        <source>it names more processes</source>
        <translation>Sie nennt mehr Prozesse</translation>
    </message>
    <message>
        <source>The query %1 is left out, since %2.</source>
        <translation>Die Anfrage %1 wird weggelassen. Grund: %2.</translation>
    </message>
    <message>
        <source>Spelt out, the model passes the limit of %1 operations.</source>
        <translation>Ausgeschrieben überschreitet das Modell die Grenze von %1 Operationen.</translation>
    </message>
    <message>
        <source>Clock constraints are joined by &amp;&amp;. For alternatives among clocks, draw several edges.</source>
        <translation>Uhrenbedingungen werden mit &amp;&amp; verbunden. Für Alternativen unter Uhren zeichnen Sie mehrere Kanten.</translation>
    </message>
    <message>
        <source>Compare a clock, or the difference of two clocks, with a number: x &lt;= n, x - y &gt; 1.</source>
        <translation>Vergleichen Sie eine Uhr oder die Differenz zweier Uhren mit einer Zahl: x &lt;= n, x - y &gt; 1.</translation>
    </message>
    <message>
        <source>This would change a variable, which only an update (&apos;do&apos;) may.</source>
        <translation>Das würde eine Variable ändern, was nur eine Zuweisung („do“) darf.</translation>
    </message>
    <message>
        <source>a type such as &apos;int&apos; or &apos;bool&apos;</source>
        <translation>ein Typ wie „int“ oder „bool“</translation>
    </message>
    <message>
        <source>A parameter cannot have a default value.</source>
        <translation>Ein Parameter kann keinen Vorgabewert haben.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos;, as in UPPAAL. Use the loop&apos;s condition, or &apos;return&apos;.</source>
        <translation>Wie in UPPAAL gibt es kein „%1“. Verwenden Sie die Bedingung der Schleife oder „return“.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 values in one array or record.</source>
        <translation>Das überschreitet die Grenze von %1 Werten in einem Feld oder Verbund.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a boolean</source>
        <translation>ein Wahrheitswert</translation>
    </message>
    <message>
        <source>a scalar of a set of %1</source>
        <translation>ein Skalar aus einer Menge von %1</translation>
    </message>
    <message>
        <source>a process</source>
        <translation>ein Prozess</translation>
    </message>
    <message>
        <source>a clock</source>
        <translation>eine Uhr</translation>
    </message>
    <message>
        <source>a channel</source>
        <translation>ein Kanal</translation>
    </message>
    <message>
        <source>a broadcast channel</source>
        <translation>ein Broadcast-Kanal</translation>
    </message>
    <message>
        <source>a lossy channel</source>
        <translation>ein verlustbehafteter Kanal</translation>
    </message>
    <message>
        <source>an array of %1, each %2</source>
        <translation>ein Feld von %1, jeweils %2</translation>
    </message>
    <message>
        <source>a record that begins with &apos;%1&apos;</source>
        <translation>ein Verbund, der mit „%1“ beginnt</translation>
    </message>
    <message>
        <source>A query cannot call a function that returns an array or a record.</source>
        <translation>Eine Anfrage kann keine Funktion aufrufen, die ein Feld oder einen Verbund zurückgibt.</translation>
    </message>
    <message>
        <source>A field gets its value where a variable of the record is declared.</source>
        <translation>Eine Komponente erhält ihren Wert dort, wo eine Variable des Verbunds deklariert wird.</translation>
    </message>
    <message>
        <source>Only a channel can be urgent, broadcast or lossy.</source>
        <translation>Nur ein Kanal kann urgent, broadcast oder lossy sein.</translation>
    </message>
    <message>
        <source>The range [%1,%2] is empty.</source>
        <translation>Der Bereich [%1,%2] ist leer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type.</source>
        <translation>„%1“ ist kein Typ.</translation>
    </message>
    <message>
        <source>Expected a type with a range here, such as int[0,3], of at most %1 values.</source>
        <translation>Hier wird ein Typ mit einem Bereich erwartet, etwa int[0,3], mit höchstens %1 Werten.</translation>
    </message>
    <message>
        <source>An array needs at least one element, not %1.</source>
        <translation>Ein Feld braucht mindestens ein Element, nicht %1.</translation>
    </message>
    <message>
        <source>Only a function can be &apos;void&apos;.</source>
        <translation>Nur eine Funktion kann „void“ sein.</translation>
    </message>
    <message>
        <source>A list of %1 does not fit %2.</source>
        <translation>Eine Liste von %1 passt nicht zum Typ: %2.</translation>
    </message>
    <message>
        <source>%1 lies outside the range [%2,%3].</source>
        <translation>%1 liegt außerhalb des Bereichs [%2,%3].</translation>
    </message>
    <message>
        <source>Expected a declaration such as &apos;int[0,3] turn;&apos;. Processes are listed in &apos;system { ... }&apos;.</source>
        <translation>Hier wird eine Deklaration wie „int[0,3] turn;“ erwartet. Prozesse stehen in „system { ... }“.</translation>
    </message>
    <message>
        <source>A type, a clock or a channel cannot be given a value.</source>
        <translation>Ein Typ, eine Uhr oder ein Kanal kann keinen Wert erhalten.</translation>
    </message>
    <message>
        <source>The constant &apos;%1&apos; needs a value.</source>
        <translation>Die Konstante „%1“ braucht einen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at 0, outside its range. Give it a value.</source>
        <translation>„%1“ beginnt bei 0, außerhalb seines Bereichs. Geben Sie einen Wert an.</translation>
    </message>
    <message>
        <source>A clock or a channel is passed by reference: write &apos;&amp;&apos; before its name.</source>
        <translation>Eine Uhr oder ein Kanal wird als Referenz übergeben: Schreiben Sie „&amp;“ vor den Namen.</translation>
    </message>
    <message>
        <source>Expected %1 here, not %2.</source>
        <translation>Hier wird %1 erwartet, nicht %2.</translation>
    </message>
    <message>
        <source>A reference needs a shared variable, with constant indices within its bounds.</source>
        <translation>Eine Referenz braucht eine gemeinsame Variable, mit konstanten Indizes innerhalb ihrer Grenzen.</translation>
    </message>
    <message>
        <source>Clock rates are not supported: every clock runs at rate 1.</source>
        <translation>Uhrenraten werden nicht unterstützt: Jede Uhr läuft mit Rate 1.</translation>
    </message>
    <message>
        <source>Expected %1 here, but the text ends.</source>
        <translation>Hier wird %1 erwartet, aber der Text endet.</translation>
    </message>
    <message>
        <source>Expected %1, but found &apos;%2&apos;.</source>
        <translation>Erwartet wird %1, aber hier steht „%2“.</translation>
    </message>
    <message>
        <source>an operator or the end</source>
        <translation>ein Operator oder das Ende</translation>
    </message>
    <message>
        <source>This passes the limit of %1 operators in a row.</source>
        <translation>Das überschreitet die Grenze von %1 Operatoren in Folge.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>Write these two comparisons apart, joined by &amp;&amp;.</source>
        <translation>Schreiben Sie diese beiden Vergleiche getrennt, verbunden mit &amp;&amp;.</translation>
    </message>
    <message>
        <source>a name or a number</source>
        <translation>ein Name oder eine Zahl</translation>
    </message>
    <message>
        <source>Expected a constant here, and &apos;%1&apos; is a variable.</source>
        <translation>Hier wird eine Konstante erwartet, und „%1“ ist eine Variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation>„%1“ ist nicht deklariert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a type, and has no value.</source>
        <translation>„%1“ ist ein Typ und hat keinen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function. Call it: %1(...).</source>
        <translation>„%1“ ist eine Funktion. Rufen Sie sie auf: %1(...).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a name.</source>
        <translation>„%1“ ist weder eine Zahl noch ein Name.</translation>
    </message>
    <message>
        <source>%1 does not fit in 32 bits.</source>
        <translation>%1 passt nicht in 32 Bit.</translation>
    </message>
    <message>
        <source>A clock is no number. It can be compared in a guard, an invariant or a query, as in x &lt;= 3 or x - y &gt; n.</source>
        <translation>Eine Uhr ist keine Zahl. Sie lässt sich in einer Bedingung, einer Invariante oder einer Anfrage vergleichen, wie in x &lt;= 3 oder x - y &gt; n.</translation>
    </message>
    <message>
        <source>Expected a constant here, and this depends on the state.</source>
        <translation>Hier wird eine Konstante erwartet, und das hängt vom Zustand ab.</translation>
    </message>
    <message>
        <source>Working out this constant does not end.</source>
        <translation>Die Berechnung dieser Konstante endet nicht.</translation>
    </message>
    <message>
        <source>This is not a variable, so it cannot be changed.</source>
        <translation>Das ist keine Variable und lässt sich daher nicht ändern.</translation>
    </message>
    <message>
        <source>&apos;? :&apos; chooses between single values, and this is %1.</source>
        <translation>„? :“ wählt zwischen einzelnen Werten, und das ist %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be used on %2.</source>
        <translation>„%1“ ist darauf nicht anwendbar: %2.</translation>
    </message>
    <message>
        <source>This is %1, not an array.</source>
        <translation>Das ist %1, kein Feld.</translation>
    </message>
    <message>
        <source>This is %1, not a record.</source>
        <translation>Das ist %1, kein Verbund.</translation>
    </message>
    <message>
        <source>The record has no field &apos;%1&apos;.</source>
        <translation>Der Verbund hat keine Komponente „%1“.</translation>
    </message>
    <message>
        <source>This is not a function.</source>
        <translation>Das ist keine Funktion.</translation>
    </message>
    <message>
        <source>Expected a value here.</source>
        <translation>Hier wird ein Wert erwartet.</translation>
    </message>
    <message>
        <source>A function cannot be declared inside another.</source>
        <translation>Eine Funktion kann nicht in einer anderen deklariert werden.</translation>
    </message>
    <message>
        <source>A function cannot return a clock or a channel.</source>
        <translation>Eine Funktion kann keine Uhr und keinen Kanal zurückgeben.</translation>
    </message>
    <message>
        <source>The calls from &apos;%1&apos; are nested too deeply.</source>
        <translation>Die Aufrufe aus „%1“ sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>A function cannot have clocks or channels of its own.</source>
        <translation>Eine Funktion kann keine eigenen Uhren oder Kanäle haben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; returns %2.</source>
        <translation>Das Ergebnis von „%1“ ist %2.</translation>
    </message>
    <message>
        <source>This is passed by reference, so it must be a variable that is %1, with no wider range.</source>
        <translation>Das wird als Referenz übergeben und muss daher eine Variable sein, die %1 ist, ohne größeren Bereich.</translation>
    </message>
    <message>
        <source>A function cannot call itself.</source>
        <translation>Eine Funktion kann sich nicht selbst aufrufen.</translation>
    </message>
    <message>
        <source>This comment is never closed with &apos;*/&apos;.</source>
        <translation>Dieser Kommentar wird nie mit „*/“ geschlossen.</translation>
    </message>
    <message>
        <source>templates with data</source>
        <translation>Vorlagen mit Daten</translation>
    </message>
    <message>
        <source>shared variables</source>
        <translation>gemeinsame Variablen</translation>
    </message>
    <message>
        <source>variables of a process</source>
        <translation>Variablen eines Prozesses</translation>
    </message>
    <message>
        <source>shared clocks</source>
        <translation>gemeinsame Uhren</translation>
    </message>
    <message>
        <source>clocks that are set to other values than 0</source>
        <translation>Uhren, die auf andere Werte als 0 gestellt werden</translation>
    </message>
    <message>
        <source>differences of clocks</source>
        <translation>Differenzen von Uhren</translation>
    </message>
    <message>
        <source>handshakes</source>
        <translation>Handshakes</translation>
    </message>
    <message>
        <source>a reliable broadcast</source>
        <translation>einen zuverlässigen Broadcast</translation>
    </message>
    <message>
        <source>urgent channels</source>
        <translation>dringende Kanäle</translation>
    </message>
    <message>
        <source>urgent or committed locations</source>
        <translation>dringende oder verpflichtende Orte</translation>
    </message>
    <message>
        <source>guards that count processes</source>
        <translation>Bedingungen, die Prozesse zählen</translation>
    </message>
    <message>
        <source>&apos;self&apos; or &apos;peer&apos;</source>
        <translation>„self“ oder „peer“</translation>
    </message>
    <message>
        <source>functions</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>processes that cannot simply be copied</source>
        <translation>Prozesse, die sich nicht einfach kopieren lassen</translation>
    </message>
    <message>
        <source>The exponent %1 is negative.</source>
        <translation>Der Exponent %1 ist negativ.</translation>
    </message>
    <message>
        <source>A shift by %1 is not between 0 and 31.</source>
        <translation>Eine Verschiebung um %1 liegt nicht zwischen 0 und 31.</translation>
    </message>
    <message>
        <source>A network of this size passes the limit of %1 values in a state.</source>
        <translation>Ein Netzwerk dieser Größe überschreitet die Grenze von %1 Werten in einem Zustand.</translation>
    </message>
    <message>
        <source>The query cannot be evaluated: %1</source>
        <translation>Die Anfrage lässt sich nicht auswerten: %1</translation>
    </message>
    <message>
        <source>%1 cannot always take %2: %3</source>
        <translation>%1 kann %2 nicht immer nehmen: %3</translation>
    </message>
    <message>
        <source>There is no other process like %1.</source>
        <translation>Es gibt keinen anderen Prozess wie %1.</translation>
    </message>
    <message>
        <source>There is no reduction from a general network to the paper&apos;s kinds. Its summary is a disjunctive model.</source>
        <translation>Es gibt keine Reduktion von einem allgemeinen Netzwerk auf die Arten des Artikels. Seine Zusammenfassung ist ein disjunktives Modell.</translation>
    </message>
    <message>
        <source>These are not the processes of a network of this model, in their initial locations.</source>
        <translation>Das sind nicht die Prozesse eines Netzwerks dieses Modells in ihren Anfangsorten.</translation>
    </message>
    <message>
        <source>The edges of the rule &apos;%1&apos; must stand in the order of the file.</source>
        <translation>Die Kanten der Regel „%1“ müssen in der Reihenfolge der Datei stehen.</translation>
    </message>
    <message>
        <source>The edge %1 has no such selection.</source>
        <translation>Die Kante %1 hat keine solche Auswahl.</translation>
    </message>
    <message>
        <source>A function on this edge does not seem to end.</source>
        <translation>Eine Funktion an dieser Kante scheint nicht zu enden.</translation>
    </message>
    <message>
        <source>No other process can receive &apos;%1&apos; at a time that suits.</source>
        <translation>Kein anderer Prozess kann „%1“ zu einer passenden Zeit empfangen.</translation>
    </message>
    <message>
        <source>%1 fails the guard of %2.</source>
        <translation>%1 erfüllt die Bedingung von %2 nicht.</translation>
    </message>
    <message>
        <source>%1 cannot take %2: %3</source>
        <translation>%1 kann %2 nicht nehmen: %3</translation>
    </message>
    <message>
        <source>The invariant of %1 in &apos;%2&apos; would not hold. %3</source>
        <translation>Die Invariante von %1 in „%2“ gälte nicht. %3</translation>
    </message>
    <message>
        <source>The data fail it.</source>
        <translation>Die Daten erfüllen sie nicht.</translation>
    </message>
    <message>
        <source>It asks for %1.</source>
        <translation>Sie verlangt %1.</translation>
    </message>
    <message>
        <source>No time passes while %1 is in &apos;%2&apos;.</source>
        <translation>Es vergeht keine Zeit, solange %1 in „%2“ ist.</translation>
    </message>
    <message>
        <source>No time passes while %1 can send on the urgent channel &apos;%2&apos;.</source>
        <translation>Es vergeht keine Zeit, solange %1 auf dem dringenden Kanal „%2“ senden kann.</translation>
    </message>
    <message>
        <source>The receivers of &apos;%1&apos; must stand in the order of the system.</source>
        <translation>Die Empfänger von „%1“ müssen in der Reihenfolge des Systems stehen.</translation>
    </message>
    <message>
        <source>A handshake on &apos;%1&apos; takes one sender and one receiver.</source>
        <translation>Ein Handshake auf „%1“ braucht einen Sender und einen Empfänger.</translation>
    </message>
    <message>
        <source>%1 can receive &apos;%2&apos;, so it must take part.</source>
        <translation>%1 kann „%2“ empfangen und muss daher teilnehmen.</translation>
    </message>
    <message>
        <source>%1 is in the committed location &apos;%2&apos;, so a committed process must move.</source>
        <translation>%1 ist im verpflichtenden Ort „%2“, daher muss sich ein solcher Prozess bewegen.</translation>
    </message>
    <message>
        <source>a variable with too many values to unfold</source>
        <translation>eine Variable mit zu vielen Werten zum Entfalten</translation>
    </message>
    <message>
        <source>a variable that depends on other processes</source>
        <translation>eine Variable, die von anderen Prozessen abhängt</translation>
    </message>
    <message>
        <source>a guard that asks for more than some other process</source>
        <translation>eine Bedingung, die mehr als irgendeinen anderen Prozess verlangt</translation>
    </message>
    <message>
        <source>a guard on forgotten data</source>
        <translation>eine Bedingung an vergessene Daten</translation>
    </message>
    <message>
        <source>a clock constraint that the paper&apos;s automata cannot hold</source>
        <translation>eine Uhrenbedingung, die die Automaten des Artikels nicht fassen</translation>
    </message>
    <message>
        <source>a channel that depends on forgotten data, or belongs to one process</source>
        <translation>einen Kanal, der von vergessenen Daten abhängt oder einem Prozess gehört</translation>
    </message>
    <message>
        <source>The model is too large to unfold.</source>
        <translation>Das Modell ist zu groß zum Entfalten.</translation>
    </message>
    <message>
        <source>This is an upper bound: the model has %1, which the layers leave out, so they may show more than can happen.</source>
        <translation>Dies ist eine obere Schranke: Das Modell hat %1. Die Schichten lassen das weg und zeigen daher vielleicht mehr, als geschehen kann.</translation>
    </message>
    <message>
        <source>Declare the variable before the loop, or write &apos;for (i : int[0,3])&apos;.</source>
        <translation>Deklarieren Sie die Variable vor der Schleife, oder schreiben Sie „for (i : int[0,3])“.</translation>
    </message>
    <message>
        <source>The net does not get there from its marking.</source>
        <translation>Das Netz gelangt von seiner Markierung aus nicht dorthin.</translation>
    </message>
    <message>
        <source>Holds for the net with its marking.</source>
        <translation>Gilt für das Netz mit seiner Markierung.</translation>
    </message>
    <message>
        <source>%1 No run with up to %2 tokens at once gets there.</source>
        <translation>%1 Kein Lauf mit höchstens %2 Marken zugleich gelangt dorthin.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. The net can reach a marking in which nothing can fire and time cannot go on.</source>
        <translation>Dieses Urteil gilt vielleicht nur, weil die Zeit stehen bleibt. Das Netz kann eine Markierung erreichen, in der nichts schalten und keine Zeit vergehen kann.</translation>
    </message>
    <message>
        <source>The net may have no bound on its tokens, and no proof for any number was found.</source>
        <translation>Die Marken des Netzes sind vielleicht unbeschränkt, und ein Beweis für jede Anzahl wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>This answers another question than the imported file&apos;s, since the import changed its meaning. --as-written reads a file with its own.</source>
        <translation>Dies beantwortet eine andere Frage als die der importierten Datei, denn der Import hat ihre Bedeutung geändert. --as-written liest eine Datei mit ihrer eigenen.</translation>
    </message>
    <message>
        <source>This answers another question than the imported file&apos;s, since the import changed its meaning.</source>
        <translation>Dies beantwortet eine andere Frage als die der importierten Datei, denn der Import hat ihre Bedeutung geändert.</translation>
    </message>
    <message>
        <source>This answers another question than the file&apos;s, which has one size.</source>
        <translation>Dies beantwortet eine andere Frage als die der Datei, die eine feste Größe hat.</translation>
    </message>
    <message>
        <source>A place starts with 0 to %1 tokens.</source>
        <translation>Eine Stelle beginnt mit 0 bis %1 Marken.</translation>
    </message>
    <message>
        <source>There are more ages than tokens.</source>
        <translation>Es gibt mehr Altersangaben als Marken.</translation>
    </message>
    <message>
        <source>A token of age %1 fails the invariant of its place.</source>
        <translation>Eine Marke des Alters %1 verletzt die Invariante ihrer Stelle.</translation>
    </message>
    <message>
        <source>Exact tokens, inhibitor arcs and urgent transitions need format version 2: write &apos;slotwise 2&apos;.</source>
        <translation>Genaue Marken, Hemmkanten und dringende Transitionen brauchen Formatversion 2: Schreiben Sie „slotwise 2“.</translation>
    </message>
    <message>
        <source>An inhibitor arc leads from a place to a transition, and has no guard.</source>
        <translation>Eine Hemmkante führt von einer Stelle zu einer Transition und hat keine Bedingung.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is urgent, so its arcs cannot ask for an age, nor carry a token into a place with an invariant.</source>
        <translation>„%1“ ist dringend, daher dürfen ihre Kanten kein Alter verlangen und keine Marke in eine Stelle mit Invariante tragen.</translation>
    </message>
    <message>
        <source>Counts can be added, subtracted and multiplied, up to %1 in a row.</source>
        <translation>Anzahlen lassen sich addieren, subtrahieren und multiplizieren, bis zu %1 hintereinander.</translation>
    </message>
    <message>
        <source>The model has no constant &apos;%1&apos;.</source>
        <translation>Das Modell hat keine Konstante „%1“.</translation>
    </message>
    <message>
        <source>This is a broadcast channel for some processes, and not for others.</source>
        <translation>Dies ist für manche Prozesse ein Broadcast-Kanal und für andere nicht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be asked in the paper&apos;s class.</source>
        <translation>„%1“ lässt sich in der Klasse des Artikels nicht fragen.</translation>
    </message>
    <message>
        <source>It is about a strategy.</source>
        <translation>Sie betrifft eine Strategie.</translation>
    </message>
    <message>
        <source>It is statistical.</source>
        <translation>Sie ist statistisch.</translation>
    </message>
    <message>
        <source>A process may have picked another template.</source>
        <translation>Ein Prozess kann eine andere Vorlage gewählt haben.</translation>
    </message>
    <message>
        <source>The query &apos;%1&apos; is left out. %2</source>
        <translation>Die Anfrage „%1“ entfällt. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out, since no active component has it.</source>
        <translation>„%1“ entfällt, da es in keiner aktiven Komponente vorkommt.</translation>
    </message>
    <message>
        <source>It is dropped.</source>
        <translation>Das entfällt.</translation>
    </message>
    <message>
        <source>Who controls &apos;%1&apos; is left out, since only games use it.</source>
        <translation>Wer „%1“ steuert, entfällt, da nur Spiele es verwenden.</translation>
    </message>
    <message>
        <source>the priority of &apos;%1&apos;</source>
        <translation>die Priorität von „%1“</translation>
    </message>
    <message>
        <source>an age that is no whole number</source>
        <translation>ein Alter, das keine ganze Zahl ist</translation>
    </message>
    <message>
        <source>It is replaced by %1.</source>
        <translation>Es wird durch %1 ersetzt.</translation>
    </message>
    <message>
        <source>the age of a token in &apos;%1&apos;</source>
        <translation>das Alter einer Marke in „%1“</translation>
    </message>
    <message>
        <source>an arc of the type &apos;%1&apos;</source>
        <translation>eine Kante des Typs „%1“</translation>
    </message>
    <message>
        <source>It becomes an ordinary one.</source>
        <translation>Sie wird zu einer gewöhnlichen.</translation>
    </message>
    <message>
        <source>the interval on the inhibitor arc from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>das Intervall an der Hemmkante von „%1“ nach „%2“</translation>
    </message>
    <message>
        <source>The net has no place &apos;%1&apos;.</source>
        <translation>Das Netz hat keine Stelle „%1“.</translation>
    </message>
    <message>
        <source>A query of TAPAAL&apos;s begins with EF, AG, EG or AF.</source>
        <translation>Eine Anfrage von TAPAAL beginnt mit EF, AG, EG oder AF.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 fields, not %3.</source>
        <translation>„%1“ hat %2 Felder, nicht %3.</translation>
    </message>
    <message>
        <source>the attribute &apos;%1&apos;</source>
        <translation>das Attribut „%1“</translation>
    </message>
    <message>
        <source>several initial locations in one process</source>
        <translation>mehrere Anfangsorte in einem Prozess</translation>
    </message>
    <message>
        <source>Expected a process and an event here, such as P@go.</source>
        <translation>Hier werden ein Prozess und ein Ereignis erwartet, etwa P@go.</translation>
    </message>
    <message>
        <source>weak synchronisation</source>
        <translation>schwache Synchronisation</translation>
    </message>
    <message>
        <source>This edge is left out, since no other can take part in its &apos;sync&apos;.</source>
        <translation>Diese Kante entfällt, da keine andere an ihrem „sync“ teilnehmen kann.</translation>
    </message>
    <message>
        <source>the sequence chart &apos;%1&apos;</source>
        <translation>das Sequenzdiagramm „%1“</translation>
    </message>
    <message>
        <source>This cannot stand inside a template.</source>
        <translation>Dies darf nicht in einer Vorlage stehen.</translation>
    </message>
    <message>
        <source>the type &apos;%1&apos;</source>
        <translation>der Typ „%1“</translation>
    </message>
    <message>
        <source>the quantifier &apos;%1&apos;</source>
        <translation>der Quantor „%1“</translation>
    </message>
    <message>
        <source>a division with a remainder</source>
        <translation>eine Division mit Rest</translation>
    </message>
    <message>
        <source>The template &apos;%1&apos; is left out. The system has no process of it.</source>
        <translation>Die Vorlage „%1“ entfällt. Das System hat keinen Prozess davon.</translation>
    </message>
    <message>
        <source>after_update beside broadcast channels</source>
        <translation>after_update neben Broadcast-Kanälen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes a function that each step calls.</source>
        <translation>„%1“ wird zu einer Funktion, die jeder Schritt aufruft.</translation>
    </message>
    <message>
        <source>probabilistic branches</source>
        <translation>probabilistische Verzweigungen</translation>
    </message>
    <message>
        <source>Rates of exit are left out, since only statistical model checking uses them.</source>
        <translation>Austrittsraten entfallen, da nur die statistische Modellprüfung sie verwendet.</translation>
    </message>
    <message>
        <source>Who controls an edge is left out, since only games use it.</source>
        <translation>Wer eine Kante steuert, entfällt, da nur Spiele es verwenden.</translation>
    </message>
    <message>
        <source>the element &lt;%1&gt; in &lt;%2&gt;</source>
        <translation>das Element &lt;%1&gt; in &lt;%2&gt;</translation>
    </message>
    <message>
        <source>a second label of the kind &apos;%1&apos;</source>
        <translation>ein zweites Label der Art „%1“</translation>
    </message>
    <message>
        <source>a label of the kind &apos;%1&apos; in &lt;%2&gt;</source>
        <translation>ein Label der Art „%1“ in &lt;%2&gt;</translation>
    </message>
    <message>
        <source>queries inside an .xta file</source>
        <translation>Anfragen in einer .xta-Datei</translation>
    </message>
    <message>
        <source>the attribute &apos;%1&apos; of &lt;%2&gt;</source>
        <translation>das Attribut „%1“ von &lt;%2&gt;</translation>
    </message>
    <message>
        <source>a second &lt;%1&gt; in &lt;%2&gt;</source>
        <translation>ein zweites &lt;%1&gt; in &lt;%2&gt;</translation>
    </message>
    <message>
        <source>TAPAAL searches with a bound on the tokens that are added. It is set to %1, which the witnesses found here need.</source>
        <translation>TAPAAL sucht mit einer Schranke für die hinzukommenden Marken. Sie wird auf %1 gesetzt, was die hier gefundenen Zeugen brauchen.</translation>
    </message>
    <message>
        <source>Neither of TAPAAL&apos;s own engines takes this net, so its queries are set to the one that calls UPPAAL.</source>
        <translation>Keine von TAPAALs eigenen Engines nimmt dieses Netz an, daher verwenden seine Anfragen diejenige, die UPPAAL aufruft.</translation>
    </message>
    <message>
        <source>A receiver of a broadcast may break the invariant of its target. Here that step cannot be taken, and UPPAAL stops with an error.</source>
        <translation>Ein Empfänger eines Broadcasts kann die Invariante seines Ziels verletzen. Hier ist dieser Schritt nicht möglich, und UPPAAL bricht mit einem Fehler ab.</translation>
    </message>
    <message>
        <source>A meta variable is an ordinary one here, so it is part of the state.</source>
        <translation>Eine meta-Variable ist hier eine gewöhnliche und gehört daher zum Zustand.</translation>
    </message>
    <message>
        <source>floating point</source>
        <translation>Gleitkommazahlen</translation>
    </message>
    <message>
        <source>strings</source>
        <translation>Zeichenketten</translation>
    </message>
    <message>
        <source>hybrid clocks</source>
        <translation>hybride Uhren</translation>
    </message>
    <message>
        <source>assertions</source>
        <translation>Zusicherungen</translation>
    </message>
    <message>
        <source>clock rates</source>
        <translation>Uhrenraten</translation>
    </message>
    <message>
        <source>floating point, as in &apos;%1&apos;</source>
        <translation>Gleitkommazahlen, wie in „%1“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as today&apos;s UPPAAL does, where not, and, or are !, &amp;&amp;, ||. In older versions they bind more loosely, and then this means something else.</source>
        <translation>„%1“ wird wie im heutigen UPPAAL gelesen, wo not, and, or dasselbe sind wie !, &amp;&amp;, ||. In älteren Versionen binden sie schwächer, und dann bedeutet dies etwas anderes.</translation>
    </message>
    <message>
        <source>This assigns. To compare, write &apos;==&apos;.</source>
        <translation>Dies weist zu. Zum Vergleichen schreiben Sie „==“.</translation>
    </message>
    <message>
        <source>dynamic processes</source>
        <translation>dynamische Prozesse</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out. It changes no answer.</source>
        <translation>„%1“ entfällt. Es ändert keine Antwort.</translation>
    </message>
    <message>
        <source>external functions</source>
        <translation>externe Funktionen</translation>
    </message>
    <message>
        <source>an exact marking, inhibitor arcs or urgent transitions</source>
        <translation>einer genauen Markierung, Hemmkanten oder dringenden Transitionen</translation>
    </message>
    <message>
        <source>There is no reduction from a net with %1.</source>
        <translation>Es gibt keine Reduktion von einem Netz mit %1.</translation>
    </message>
    <message>
        <source>They are given different things as &apos;%1&apos;.</source>
        <translation>Sie erhalten Verschiedenes als „%1“.</translation>
    </message>
    <message>
        <source>On &apos;%1&apos;, neither side always takes its own id.</source>
        <translation>Auf „%1“ nimmt keine Seite immer ihre eigene Kennung.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; goes through their ids.</source>
        <translation>„%1“ geht ihre Kennungen durch.</translation>
    </message>
    <message>
        <source>The id &apos;%1&apos; is used as a number.</source>
        <translation>Die Kennung „%1“ wird als Zahl verwendet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot hold each of their ids.</source>
        <translation>„%1“ kann nicht jede ihrer Kennungen aufnehmen.</translation>
    </message>
    <message>
        <source>The range %1 depends on the number of processes, so it now ends at 32767.</source>
        <translation>Der Bereich %1 hängt von der Zahl der Prozesse ab und endet daher jetzt bei 32767.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has an element for each of them, and cannot become their own.</source>
        <translation>„%1“ hat ein Element für jeden von ihnen und kann nicht zu ihrem eigenen werden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at the id of one of them.</source>
        <translation>„%1“ beginnt mit der Kennung eines von ihnen.</translation>
    </message>
    <message>
        <source>The array &apos;%1&apos; becomes a variable of each process.</source>
        <translation>Das Feld „%1“ wird zu einer Variablen jedes Prozesses.</translation>
    </message>
    <message>
        <source>Their ids are paired with those of &apos;%1&apos;.</source>
        <translation>Ihre Kennungen sind mit denen von „%1“ gepaart.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks at all of them in the middle of a step.</source>
        <translation>„%1“ betrachtet sie alle mitten in einem Schritt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be asked of any number of processes.</source>
        <translation>„%1“ lässt sich nicht für jede Zahl von Prozessen fragen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; singles out one of them.</source>
        <translation>„%1“ hebt einen von ihnen heraus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a second value that is no id.</source>
        <translation>„%1“ ist ein zweiter Wert, der keine Kennung ist.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; works out an id.</source>
        <translation>„%1“ berechnet eine Kennung.</translation>
    </message>
    <message>
        <source>More is asked of &apos;%1&apos; than where that process is.</source>
        <translation>Von „%1“ wird mehr gefragt als der Ort dieses Prozesses.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; depends on their number.</source>
        <translation>„%1“ hängt von ihrer Anzahl ab.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has an element for each of them, and is used as a whole.</source>
        <translation>„%1“ hat ein Element für jeden von ihnen und wird als Ganzes verwendet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may be another process&apos;s element.</source>
        <translation>„%1“ kann das Element eines anderen Prozesses sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has any number of processes, not %2.</source>
        <translation>„%1“ hat beliebig viele Prozesse, nicht %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has any number of processes, not %2. What held an id now holds a process.</source>
        <translation>„%1“ hat beliebig viele Prozesse, nicht %2. Was eine Kennung enthielt, enthält jetzt einen Prozess.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; that hear a broadcast now change the shared data in any order, not in that of their ids.</source>
        <translation>Die Prozesse von „%1“, die einen Broadcast hören, ändern die gemeinsamen Daten jetzt in beliebiger Reihenfolge, nicht in der ihrer Kennungen.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; are not interchangeable. %2</source>
        <translation>Die Prozesse von „%1“ sind nicht austauschbar. %2</translation>
    </message>
    <message>
        <source>%1 They keep their number.</source>
        <translation>%1 Sie behalten ihre Anzahl.</translation>
    </message>
    <message>
        <source>No template has several processes that could be more or fewer.</source>
        <translation>Keine Vorlage hat mehrere Prozesse, die mehr oder weniger sein könnten.</translation>
    </message>
    <message>
        <source>The number of tokens that &apos;%1&apos; starts with is %2, not %3.</source>
        <translation>Die Zahl der Marken, mit denen „%1“ beginnt, ist %2, nicht %3.</translation>
    </message>
    <message>
        <source>No time passes while the urgent transition &apos;%1&apos; can fire.</source>
        <translation>Solange die dringende Transition „%1“ schalten kann, vergeht keine Zeit.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is inhibited by the tokens in &apos;%2&apos;.</source>
        <translation>„%1“ wird durch die Marken in „%2“ gehemmt.</translation>
    </message>
    <message>
        <source>%1 The target is not reached before time %2.</source>
        <translation>%1 Das Ziel wird nicht vor der Zeit %2 erreicht.</translation>
    </message>
    <message>
        <source>%1 A network of %2 processes gets there at %3.</source>
        <translation>%1 Ein Netzwerk aus %2 Prozessen gelangt zur Zeit %3 dorthin.</translation>
    </message>
    <message>
        <source>The times of the partners have not repeated by %1, and no clock can be compared with a later time.</source>
        <translation>Die Zeiten der Partner haben sich bis %1 nicht wiederholt, und mit einer späteren Zeit lässt sich keine Uhr vergleichen.</translation>
    </message>
    <message>
        <source>Much of the work comes from the clock &apos;%1&apos;, which ticks after %2, beside &apos;%3&apos;, which counts to %4.</source>
        <translation>Ein großer Teil der Arbeit kommt von der Uhr „%1“, die nach %2 tickt, neben „%3“, die bis %4 zählt.</translation>
    </message>
    <message>
        <source>Much of the work comes from cycles of %1 and of %2, which seldom fall into step.</source>
        <translation>Ein großer Teil der Arbeit kommt von Zyklen der Längen %1 und %2, die selten in Gleichtakt fallen.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>a template with any number of processes</source>
        <translation>eine Vorlage mit beliebig vielen Prozessen</translation>
    </message>
    <message>
        <source>The model has errors. Mend them first.</source>
        <translation>Das Modell hat Fehler. Beheben Sie diese zuerst.</translation>
    </message>
    <message>
        <source>A sweep needs a query and a constant, such as Wait = 5.</source>
        <translation>Ein Durchlauf braucht eine Anfrage und eine Konstante, etwa Wait = 5.</translation>
    </message>
    <message>
        <source>A sweep has at most %1 points.</source>
        <translation>Ein Durchlauf hat höchstens %1 Punkte.</translation>
    </message>
    <message>
        <source>There is no bound.</source>
        <translation>Es gibt keine Schranke.</translation>
    </message>
    <message>
        <source>It comes as near as you like to %1, but never gets there.</source>
        <translation>Der Wert kommt %1 beliebig nahe, erreicht es aber nie.</translation>
    </message>
    <message>
        <source>The greatest value is %1.</source>
        <translation>Der größte Wert ist %1.</translation>
    </message>
    <message>
        <source>The least value is %1.</source>
        <translation>Der kleinste Wert ist %1.</translation>
    </message>
    <message>
        <source>No bound was found below the limit for constants.</source>
        <translation>Unterhalb der Grenze für Konstanten wurde keine Schranke gefunden.</translation>
    </message>
    <message>
        <source>%1 It can be %2 or more.</source>
        <translation>%1 Der Wert kann %2 oder mehr sein.</translation>
    </message>
    <message>
        <source>%1 It can be %2 or less.</source>
        <translation>%1 Der Wert kann %2 oder weniger sein.</translation>
    </message>
    <message>
        <source>Tokens at the start: %1.</source>
        <translation>Marken zu Beginn: %1.</translation>
    </message>
    <message>
        <source>1 process.</source>
        <translation>1 Prozess.</translation>
    </message>
    <message>
        <source>%1 processes.</source>
        <translation>%1 Prozesse.</translation>
    </message>
    <message>
        <source>There is no such run.</source>
        <translation>Es gibt keinen solchen Lauf.</translation>
    </message>
    <message>
        <source>No network of any size has such a run.</source>
        <translation>Kein Netzwerk irgendeiner Größe hat einen solchen Lauf.</translation>
    </message>
    <message>
        <source>The summary has such a run, but no network was found that does. A loop of the summary may use up a helper on each turn, and it does not see all other processes.</source>
        <translation>Die Zusammenfassung hat einen solchen Lauf, aber es wurde kein Netzwerk gefunden, das ihn hat. Eine Schleife der Zusammenfassung kann in jeder Runde einen Helfer verbrauchen, und sie sieht nicht alle anderen Prozesse.</translation>
    </message>
    <message>
        <source>The summary of the relaxation has such a run, but no network was found that does.</source>
        <translation>Die Zusammenfassung der Lockerung hat einen solchen Lauf, aber es wurde kein Netzwerk gefunden, das ihn hat.</translation>
    </message>
    <message>
        <source>For every size this is settled only among the runs whose time passes every bound; &apos;divergent&apos; asks for those. %1</source>
        <translation>Für jede Größe ist das nur unter den Läufen entschieden, deren Zeit jede Schranke übersteigt; &apos;divergent&apos; fragt nach diesen. %1</translation>
    </message>
    <message>
        <source>The layers are those of a relaxation, and cannot tell whether time may stop.</source>
        <translation>Die Schichten sind die einer Lockerung und können nicht sagen, ob die Zeit stehen bleiben kann.</translation>
    </message>
    <message>
        <source>The edge %1 lies on a cycle that may take no time.</source>
        <translation>Die Kante %1 liegt auf einem Kreis, der womöglich keine Zeit braucht.</translation>
    </message>
    <message>
        <source>The layers are those of a relaxation, and cannot rule a deadlock out.</source>
        <translation>Die Schichten sind die einer Lockerung und können eine Verklemmung nicht ausschließen.</translation>
    </message>
    <message>
        <source>A process in &apos;%1&apos; with %2 can never move without help, so the layers cannot rule a deadlock out.</source>
        <translation>Ein Prozess in &apos;%1&apos; mit %2 kann sich ohne Hilfe nie bewegen, daher können die Schichten eine Verklemmung nicht ausschließen.</translation>
    </message>
    <message>
        <source>From time %1 on it is stuck: nobody can move, and time must stop.</source>
        <translation>Ab Zeit %1 steckt er fest: Niemand kann sich bewegen, und die Zeit muss stehen bleiben.</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>steckt fest</translation>
    </message>
    <message>
        <source>From time %1 on it waits for ever.</source>
        <translation>Ab Zeit %1 wartet er für immer.</translation>
    </message>
    <message>
        <source>waits for ever</source>
        <translation>wartet für immer</translation>
    </message>
    <message>
        <source>At time %1 it takes endlessly many steps in no time.</source>
        <translation>Zur Zeit %1 macht er endlos viele Schritte, ohne dass Zeit vergeht.</translation>
    </message>
    <message>
        <source>What it does from time %1 to %2 repeats for ever.</source>
        <translation>Was er von Zeit %1 bis %2 tut, wiederholt sich für immer.</translation>
    </message>
    <message>
        <source>The step at time %1 makes a promise.</source>
        <translation>Der Schritt zur Zeit %1 gibt ein Versprechen.</translation>
    </message>
    <message>
        <source>The promise is made at the start.</source>
        <translation>Das Versprechen wird zu Beginn gegeben.</translation>
    </message>
    <message>
        <source>%1 The step at time %2 breaks it.</source>
        <translation>%1 Der Schritt zur Zeit %2 bricht es.</translation>
    </message>
    <message>
        <source>%1 Time runs out for it at %2.</source>
        <translation>%1 Die Zeit dafür läuft bei %2 ab.</translation>
    </message>
    <message>
        <source>promised</source>
        <translation>versprochen</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>gebrochen</translation>
    </message>
    <message>
        <source>With these values, the model has a fault: %1</source>
        <translation>Mit diesen Werten hat das Modell einen Fehler: %1</translation>
    </message>
    <message>
        <source>The values of &apos;%1&apos; must rise.</source>
        <translation>Die Werte von &apos;%1&apos; müssen steigen.</translation>
    </message>
    <message>
        <source>Ask for one bound in each query.</source>
        <translation>Fragen Sie in jeder Anfrage nach nur einer Schranke.</translation>
    </message>
    <message>
        <source>Only A&lt;&gt;, E[] and --&gt; can be &apos;divergent&apos;.</source>
        <translation>Nur A&lt;&gt;, E[] und --&gt; können &apos;divergent&apos; sein.</translation>
    </message>
    <message>
        <source>A query begins with E&lt;&gt; (can happen), A[] (always holds), A&lt;&gt;, E[], sup, inf or mitl, or has --&gt; (leads to) in its middle.</source>
        <translation>Eine Anfrage beginnt mit E&lt;&gt; (kann geschehen), A[] (gilt immer), A&lt;&gt;, E[], sup, inf oder mitl, oder hat --&gt; (führt zu) in der Mitte.</translation>
    </message>
    <message>
        <source>&apos;--&gt;&apos; stands once, between two conditions, and in a query without a quantifier.</source>
        <translation>&apos;--&gt;&apos; steht einmal, zwischen zwei Bedingungen, und in einer Anfrage ohne Quantor.</translation>
    </message>
    <message>
        <source>A query about endless runs cannot name an observer.</source>
        <translation>Eine Anfrage über endlose Läufe kann keinen Beobachter nennen.</translation>
    </message>
    <message>
        <source>Expected &apos;:&apos; here, and then a clock, the time or an integer.</source>
        <translation>Hier wird &apos;:&apos; erwartet, und dann eine Uhr, die Zeit oder eine ganze Zahl.</translation>
    </message>
    <message>
        <source>Expected time, count(location) or a named process&apos;s clock (P1.x) here.</source>
        <translation>Hier wird time, count(Ort) oder die Uhr eines benannten Prozesses (P1.x) erwartet.</translation>
    </message>
    <message>
        <source>no step is possible any more</source>
        <translation>kein Schritt mehr möglich ist</translation>
    </message>
    <message>
        <source>some step is still possible</source>
        <translation>noch ein Schritt möglich ist</translation>
    </message>
    <message>
        <source>anything happens</source>
        <translation>irgendetwas geschieht</translation>
    </message>
    <message>
        <source>the impossible happens</source>
        <translation>das Unmögliche geschieht</translation>
    </message>
    <message>
        <source>%1 does not take %2</source>
        <translation>%1 nicht %2 nimmt</translation>
    </message>
    <message>
        <source>later</source>
        <translation>später</translation>
    </message>
    <message>
        <source>within %1</source>
        <translation>innerhalb von %1</translation>
    </message>
    <message>
        <source>after a delay in %1</source>
        <translation>nach einer Dauer in %1</translation>
    </message>
    <message>
        <source>%1 until, %2, %3</source>
        <translation>%1, bis, %2, %3</translation>
    </message>
    <message>
        <source>it is not so that %1 until, %2, %3</source>
        <translation>es nicht so ist, dass %1, bis, %2, %3</translation>
    </message>
    <message>
        <source>at each event, %1</source>
        <translation>bei jedem Ereignis %1</translation>
    </message>
    <message>
        <source>at each event %1, %2</source>
        <translation>bei jedem Ereignis %1 %2</translation>
    </message>
    <message>
        <source>run whose time passes every bound</source>
        <translation>Lauf, dessen Zeit jede Schranke übersteigt,</translation>
    </message>
    <message>
        <source>run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>In every %1: whenever %2, sooner or later %3.</source>
        <translation>In jedem %1 kommt es, immer wenn %2, früher oder später dazu, dass %3.</translation>
    </message>
    <message>
        <source>In every %1, sooner or later %2.</source>
        <translation>In jedem %1 kommt es früher oder später dazu, dass %2.</translation>
    </message>
    <message>
        <source>In some %1, it holds for ever that %2.</source>
        <translation>In einem %1 gilt für immer, dass %2.</translation>
    </message>
    <message>
        <source>How large %1 can get</source>
        <translation>Wie groß %1 werden kann</translation>
    </message>
    <message>
        <source>How small %1 can be</source>
        <translation>Wie klein %1 sein kann</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 while %2.</source>
        <translation>%1, während %2.</translation>
    </message>
    <message>
        <source>From the start on: %1.</source>
        <translation>Von Beginn an gilt, dass %1.</translation>
    </message>
    <message>
        <source>Expected an event such as P1.ask here, or one of ! F G and (</source>
        <translation>Hier wird ein Ereignis wie P1.ask erwartet, oder eines von ! F G und (</translation>
    </message>
    <message>
        <source>An interval is like [0,5], (2,7] or [3,inf).</source>
        <translation>Ein Intervall sieht aus wie [0,5], (2,7] oder [3,inf).</translation>
    </message>
    <message>
        <source>This interval must end later than it begins. MITL has no single points.</source>
        <translation>Dieses Intervall muss später enden, als es beginnt. MITL kennt keine einzelnen Punkte.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since only E&lt;&gt; and A[] without deadlock are exported.</source>
        <translation>Die Anfrage %1 entfällt, da nur E&lt;&gt; und A[] ohne deadlock exportiert werden.</translation>
    </message>
    <message>
        <source>a test for deadlock</source>
        <translation>ein Test auf Verklemmung</translation>
    </message>
    <message>
        <source>a claim about endless runs</source>
        <translation>eine Aussage über endlose Läufe</translation>
    </message>
    <message>
        <source>The interval %1 is too narrow for how late it begins.</source>
        <translation>Das Intervall %1 ist zu schmal dafür, wie spät es beginnt.</translation>
    </message>
    <message>
        <source>That always holds. Give a time above 0.</source>
        <translation>Das gilt immer. Geben Sie eine Zeit über 0 an.</translation>
    </message>
    <message>
        <source>This speaks of one process, and the tokens of a net have no names.</source>
        <translation>Das spricht von einem Prozess, und die Marken eines Netzes haben keine Namen.</translation>
    </message>
    <message>
        <source>Time cannot pass every bound after the last step.</source>
        <translation>Nach dem letzten Schritt kann die Zeit nicht jede Schranke übersteigen.</translation>
    </message>
    <message>
        <source>The run is not maximal: a step is still possible, and time cannot pass for ever.</source>
        <translation>Der Lauf ist nicht maximal: Ein Schritt ist noch möglich, und die Zeit kann nicht ewig vergehen.</translation>
    </message>
    <message>
        <source>The loop begins after the last step.</source>
        <translation>Die Schleife beginnt nach dem letzten Schritt.</translation>
    </message>
    <message>
        <source>Every step is possible, but at time %1 the run leaves what it must keep to.</source>
        <translation>Jeder Schritt ist möglich, aber zur Zeit %1 verlässt der Lauf, woran er sich halten muss.</translation>
    </message>
    <message>
        <source>Every step is possible, but the query&apos;s premise never holds.</source>
        <translation>Jeder Schritt ist möglich, aber die Voraussetzung der Anfrage gilt nie.</translation>
    </message>
    <message>
        <source>To show that time passes every bound, the loop must take at least one unit of it.</source>
        <translation>Um zu zeigen, dass die Zeit jede Schranke übersteigt, muss die Schleife mindestens eine Zeiteinheit dauern.</translation>
    </message>
    <message>
        <source>The loop does not come back to the region in which it began.</source>
        <translation>Die Schleife kehrt nicht in die Region zurück, in der sie begann.</translation>
    </message>
    <message>
        <source>Deadlock, liveness and bounds have no certificates.</source>
        <translation>Für Verklemmung, Lebendigkeit und Schranken gibt es keine Zertifikate.</translation>
    </message>
    <message>
        <source>A marked net has no certificates.</source>
        <translation>Für ein markiertes Netz gibt es keine Zertifikate.</translation>
    </message>
    <message>
        <source>The model has no &apos;%1&apos; that could stand here.</source>
        <translation>Das Modell hat kein &apos;%1&apos;, das hier stehen könnte.</translation>
    </message>
    <message>
        <source>These must rise.</source>
        <translation>Diese müssen aufsteigen.</translation>
    </message>
    <message>
        <source>Expected a comparison such as &quot;x - y &lt;= 2&quot; here.</source>
        <translation>Hier wird ein Vergleich wie &quot;x - y &lt;= 2&quot; erwartet.</translation>
    </message>
    <message>
        <source>Expected a location for each process and observer here.</source>
        <translation>Hier wird ein Ort für jeden Prozess und Beobachter erwartet.</translation>
    </message>
    <message>
        <source>These grounds are not for this kind of network.</source>
        <translation>Diese Gründe sind nicht für diese Art von Netzwerk.</translation>
    </message>
    <message>
        <source>Expected one more process here, of at most %1.</source>
        <translation>Hier wird ein weiterer Prozess erwartet, von höchstens %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to a process that is not listed here.</source>
        <translation>&apos;%1&apos; gehört zu einem Prozess, der hier nicht aufgeführt ist.</translation>
    </message>
    <message>
        <source>The certificate&apos;s query does not fit this model. %1</source>
        <translation>Die Anfrage des Zertifikats passt nicht zu diesem Modell. %1</translation>
    </message>
    <message>
        <source>Expected &quot;times&quot; or &quot;cubes&quot; here.</source>
        <translation>Hier wird &quot;times&quot; oder &quot;cubes&quot; erwartet.</translation>
    </message>
    <message>
        <source>The grounds do not rule the target out where %1.</source>
        <translation>Die Gründe schließen das Ziel nicht aus, wenn gilt: %1.</translation>
    </message>
    <message>
        <source>The grounds rule out the start itself: %1.</source>
        <translation>Die Gründe schließen den Anfang selbst aus: %1.</translation>
    </message>
    <message>
        <source>The edge %1 leads to what the grounds rule out (%2), from what they do not (%3).</source>
        <translation>Die Kante %1 führt zu dem, was die Gründe ausschließen (%2), von dem, was sie nicht ausschließen (%3).</translation>
    </message>
    <message>
        <source>Waiting leads to what the grounds rule out (%1), from what they do not (%2).</source>
        <translation>Warten führt zu dem, was die Gründe ausschließen (%1), von dem, was sie nicht ausschließen (%2).</translation>
    </message>
    <message>
        <source>The grounds do not follow all that the observers watch.</source>
        <translation>Die Gründe verfolgen nicht alles, was die Beobachter beobachten.</translation>
    </message>
    <message>
        <source>A cube of the certificate has too many processes.</source>
        <translation>Ein Würfel des Zertifikats hat zu viele Prozesse.</translation>
    </message>
    <message>
        <source>A zone of the certificate has more than %1 clocks.</source>
        <translation>Eine Zone des Zertifikats hat mehr als %1 Uhren.</translation>
    </message>
    <message>
        <source>The start lies outside the grounds: %1.</source>
        <translation>Der Anfang liegt außerhalb der Gründe: %1.</translation>
    </message>
    <message>
        <source>The edge %1 breaks what the grounds say of &apos;%2&apos;.</source>
        <translation>Die Kante %1 verletzt, was die Gründe über &apos;%2&apos; sagen.</translation>
    </message>
    <message>
        <source>The edge %2 leads out of the grounds, to %1.</source>
        <translation>Die Kante %2 führt aus den Gründen hinaus, zu %1.</translation>
    </message>
    <message>
        <source>Waiting leads out of the grounds, to %1.</source>
        <translation>Warten führt aus den Gründen hinaus, zu %1.</translation>
    </message>
    <message>
        <source>The partner &apos;%1&apos; can be there at a time in %2, which the grounds do not allow for.</source>
        <translation>Der Partner &apos;%1&apos; kann zu einer Zeit in %2 da sein, was die Gründe nicht vorsehen.</translation>
    </message>
    <message>
        <source>The grounds do not rule the target out at a time in %1.</source>
        <translation>Die Gründe schließen das Ziel zu einer Zeit in %1 nicht aus.</translation>
    </message>
    <message>
        <source>anything holds</source>
        <translation>Beliebiges</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1; oder %2</translation>
    </message>
    <message>
        <source>Possible: %1; and %2 more zones.</source>
        <translation>Möglich: %1; und %2 weitere Zonen.</translation>
    </message>
    <message>
        <source>Possible: %1.</source>
        <translation>Möglich: %1.</translation>
    </message>
    <message>
        <source>With its partners there at no other times than these, a process can do no more than is listed. Then it is no partner at any other time itself, and the target is never met.</source>
        <translation>Sind seine Partner nur zu diesen Zeiten da, kann ein Prozess nicht mehr tun, als aufgeführt ist. Dann ist er selbst zu keiner anderen Zeit ein Partner, und das Ziel wird nie erreicht.</translation>
    </message>
    <message>
        <source>%1 From time %2 on, all repeats with period %3.</source>
        <translation>%1 Ab Zeit %2 wiederholt sich alles mit der Periode %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is never there.</source>
        <translation>&apos;%1&apos; ist nie da.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may be there at any time.</source>
        <translation>&apos;%1&apos; kann jederzeit da sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be there only at %2.</source>
        <translation>&apos;%1&apos; kann nur zu diesen Zeiten da sein: %2.</translation>
    </message>
    <message>
        <source>None of these combinations ever occurs, whatever other processes there are. The target is among them, the start is not, and each can come about only from another.</source>
        <translation>Keine dieser Kombinationen kommt je vor, welche anderen Prozesse es auch gibt. Das Ziel ist darunter, der Anfang nicht, und jede kann nur aus einer anderen entstehen.</translation>
    </message>
    <message>
        <source>Never: %1.</source>
        <translation>Nie: %1.</translation>
    </message>
    <message>
        <source>Always: %1.</source>
        <translation>Immer: %1.</translation>
    </message>
    <message>
        <source>In &apos;%1&apos;, always: %2.</source>
        <translation>In &apos;%1&apos; immer: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; follows from where the processes are.</source>
        <translation>&apos;%1&apos; folgt daraus, wo die Prozesse sind.</translation>
    </message>
    <message>
        <source>%1 with any clocks</source>
        <translation>%1 mit beliebigen Uhren</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 mit %2</translation>
    </message>
    <message>
        <source>the last to enter %1</source>
        <translation>der Letzte, der %1 betrat,</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 ist nicht %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>The rest is in the certificate.</source>
        <translation>Der Rest steht im Zertifikat.</translation>
    </message>
    <message>
        <source>No grounds were found for it.</source>
        <translation>Es wurden keine Gründe dafür gefunden.</translation>
    </message>
    <message>
        <source>A certificate failed its check. %1</source>
        <translation>Ein Zertifikat hat seine Prüfung nicht bestanden. %1</translation>
    </message>
    <message>
        <source>The search for a certificate has found a witness.</source>
        <translation>Die Suche nach einem Zertifikat hat einen Zeugen gefunden.</translation>
    </message>
    <message>
        <source>Expected an object here.</source>
        <translation>Hier wird ein Objekt erwartet.</translation>
    </message>
    <message>
        <source>That always holds. Choose two different ones.</source>
        <translation>Das gilt immer. Wählen Sie zwei verschiedene.</translation>
    </message>
    <message>
        <source>the condition holds</source>
        <translation>die Bedingung gilt</translation>
    </message>
    <message>
        <source>the condition does not hold</source>
        <translation>die Bedingung gilt nicht</translation>
    </message>
    <message>
        <source>It is too much work to tell whether a step is still possible.</source>
        <translation>Es ist zu viel Arbeit festzustellen, ob noch ein Schritt möglich ist.</translation>
    </message>
    <message>
        <source>%1 fails the guard %2, whose left side is %3.</source>
        <translation>%1 erfüllt die Bedingung %2 nicht; ihre linke Seite ist %3.</translation>
    </message>
    <message>
        <source>Some of the model&apos;s code has too many cases to follow, so this may be a false alarm. %1</source>
        <translation>Ein Teil des Codes im Modell hat zu viele Fälle, um ihm zu folgen; dies kann daher ein Fehlalarm sein. %1</translation>
    </message>
    <message>
        <source>The checker of certificates cannot follow the model&apos;s code.</source>
        <translation>Der Prüfer der Zertifikate kann dem Code des Modells nicht folgen.</translation>
    </message>
    <message>
        <source>the import of the file</source>
        <translation>den Import der Datei</translation>
    </message>
    <message>
        <source>the resizing of the model</source>
        <translation>die Größenänderung des Modells</translation>
    </message>
    <message>
        <source>the observer that is made of the formula</source>
        <translation>den aus der Formel gebildeten Beobachter</translation>
    </message>
    <message>
        <source>the unfolding of the variables into locations</source>
        <translation>die Entfaltung der Variablen zu Orten</translation>
    </message>
    <message>
        <source>the relaxation</source>
        <translation>die Lockerung</translation>
    </message>
    <message>
        <source>the rewriting as a general network</source>
        <translation>die Umformung in ein allgemeines Netzwerk</translation>
    </message>
    <message>
        <source>The certificate speaks of the model as it is written.</source>
        <translation>Das Zertifikat spricht vom Modell, wie es geschrieben ist.</translation>
    </message>
    <message>
        <source>The certificate trusts %1.</source>
        <translation>Das Zertifikat verlässt sich auf %1.</translation>
    </message>
    <message>
        <source>The method &apos;%1&apos; had ruled this out. The witness has been replayed, so the verdict stands.</source>
        <translation>Die Methode „%1“ hatte dies ausgeschlossen. Der Zeuge wurde nachgespielt, also gilt das Urteil.</translation>
    </message>
    <message>
        <source>Only a verdict for every size has a certificate.</source>
        <translation>Nur ein Urteil für jede Größe hat ein Zertifikat.</translation>
    </message>
    <message>
        <source>That would take far longer than the verdict did.</source>
        <translation>Das würde weit länger dauern als das Urteil selbst.</translation>
    </message>
    <message>
        <source>Certified by an independent check.</source>
        <translation>Durch eine unabhängige Prüfung zertifiziert.</translation>
    </message>
    <message>
        <source>Not certified. %1</source>
        <translation>Nicht zertifiziert. %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has only inhibitor arcs, and a step must move a token. Give it a place of its own, whose one token it takes and puts back.</source>
        <translation>„%1“ hat nur Hemmkanten, und ein Schritt muss eine Marke bewegen. Geben Sie der Transition eine eigene Stelle, deren einzige Marke sie nimmt und zurücklegt.</translation>
    </message>
    <message>
        <source>It could not be ruled out that a step leaves a range. Such a step cannot be taken, and this verdict may hold only because of that. The edges in question: %1.</source>
        <translation>Es ließ sich nicht ausschließen, dass ein Schritt einen Bereich verlässt. Ein solcher Schritt ist nicht ausführbar, und dieses Urteil gilt vielleicht nur deshalb. Die fraglichen Kanten: %1.</translation>
    </message>
    <message>
        <source>%1 One process gets there, at time %3.</source>
        <translation>%1 Ein Prozess gelangt dorthin, zur Zeit %3.</translation>
    </message>
    <message>
        <source>%1 A network of %2 processes gets there, at time %3.</source>
        <translation>%1 Ein Netzwerk aus %2 Prozessen gelangt dorthin, zur Zeit %3.</translation>
    </message>
    <message>
        <source>This run fires between whole units of time. TAPAAL&apos;s discrete engine has no such runs, so its answer may be the opposite.</source>
        <translation>Dieser Lauf schaltet zwischen ganzen Zeiteinheiten. Die diskrete Engine von TAPAAL kennt solche Läufe nicht und kann daher die gegenteilige Antwort geben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no arc that moves a token, so it plays no part.</source>
        <translation>„%1“ hat keinen Bogen, der eine Marke bewegt, und spielt daher keine Rolle.</translation>
    </message>
    <message>
        <source>The file declares the encoding &apos;%1&apos;, which is not known. Save it as UTF-8.</source>
        <translation>Die Datei gibt die unbekannte Kodierung „%1“ an. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>Line %1 is not in the encoding &apos;%2&apos;, which the file declares.</source>
        <translation>Zeile %1 ist nicht in der Kodierung „%2“, die die Datei angibt.</translation>
    </message>
    <message>
        <source>As a general network, line %1 would mean something else: %2</source>
        <translation>In einem allgemeinen Netzwerk würde Zeile %1 etwas anderes bedeuten: %2</translation>
    </message>
    <message>
        <source>It has one path quantifier inside another.</source>
        <translation>Sie hat einen Pfadquantor innerhalb eines anderen.</translation>
    </message>
    <message>
        <source>Slotwise does not answer &apos;%1&apos; queries.</source>
        <translation>Slotwise beantwortet keine Anfragen der Art „%1“.</translation>
    </message>
    <message>
        <source>ages in a net that is marked as untimed</source>
        <translation>Altersangaben in einem Netz, das als zeitlos gekennzeichnet ist</translation>
    </message>
    <message>
        <source>The net is read as a timed one.</source>
        <translation>Das Netz wird als zeitbehaftet gelesen.</translation>
    </message>
    <message>
        <source>The net has no time, so nothing waits: each transition is urgent.</source>
        <translation>Das Netz hat keine Zeit, also wartet nichts: Jede Transition ist dringend.</translation>
    </message>
    <message>
        <source>a weight in an inscription, where TAPAAL reads none</source>
        <translation>ein Gewicht in einer Beschriftung, wo TAPAAL keines liest</translation>
    </message>
    <message>
        <source>It is taken as the weight.</source>
        <translation>Es wird als Gewicht übernommen.</translation>
    </message>
    <message>
        <source>a second marking of &apos;%1&apos;</source>
        <translation>eine zweite Markierung von „%1“</translation>
    </message>
    <message>
        <source>The two halves of this transport arc differ in weight.</source>
        <translation>Die beiden Hälften dieses Transportbogens haben verschiedene Gewichte.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has only inhibitor arcs. It gets the place &apos;%2&apos;, whose token it takes and puts back.</source>
        <translation>„%1“ hat nur Hemmkanten. Die Transition erhält die Stelle „%2“, deren Marke sie nimmt und zurücklegt.</translation>
    </message>
    <message>
        <source>It is set to an engine without time, and the net has time.</source>
        <translation>Sie ist auf eine Engine ohne Zeit eingestellt, das Netz ist aber zeitbehaftet.</translation>
    </message>
    <message>
        <source>Several places are called &apos;%1&apos;. Put the component and a dot before it.</source>
        <translation>Mehrere Stellen heißen „%1“. Setzen Sie die Komponente und einen Punkt davor.</translation>
    </message>
    <message>
        <source>It asks what can fire, or has one path quantifier inside another.</source>
        <translation>Sie fragt, was schalten kann, oder hat einen Pfadquantor innerhalb eines anderen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; without a blank between</source>
        <translation>„%1“ ohne Leerzeichen dazwischen</translation>
    </message>
    <message>
        <source>No location has the label &apos;%1&apos;.</source>
        <translation>Kein Ort hat das Label „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as the label of a location, though it has another meaning too.</source>
        <translation>„%1“ wird als Label eines Ortes gelesen, obwohl es noch eine andere Bedeutung hat.</translation>
    </message>
    <message>
        <source>The names &apos;%1&apos; and &apos;%2&apos; are spelt alike here. Rename one.</source>
        <translation>Die Namen „%1“ und „%2“ werden hier gleich geschrieben. Benennen Sie einen um.</translation>
    </message>
    <message>
        <source>the function &apos;%1&apos;, which UPPAAL calls on its own</source>
        <translation>die Funktion „%1“, die UPPAAL von sich aus aufruft</translation>
    </message>
    <message>
        <source>It runs only where the model calls it.</source>
        <translation>Sie läuft nur dort, wo das Modell sie aufruft.</translation>
    </message>
    <message>
        <source>This changes a variable, and here it would be worked out twice. Put its value in a variable first.</source>
        <translation>Dies ändert eine Variable und würde hier zweimal ausgewertet. Legen Sie den Wert zuerst in einer Variablen ab.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is needed before all that its value rests on is declared.</source>
        <translation>„%1“ wird gebraucht, bevor alles deklariert ist, wovon sein Wert abhängt.</translation>
    </message>
    <message>
        <source>%1 can be made to receive on %2 and break its invariant. That blocks the whole broadcast.</source>
        <translation>%1 kann gezwungen sein, über %2 zu empfangen und dabei seine Invariante zu verletzen. Das blockiert den ganzen Broadcast.</translation>
    </message>
    <message>
        <source>the file as written</source>
        <translation>die Datei, wie sie geschrieben ist</translation>
    </message>
    <message>
        <source>the file as written, with %1</source>
        <translation>die Datei, wie sie geschrieben ist, mit %1</translation>
    </message>
    <message>
        <source>%1 This is a run of %2.</source>
        <translation>%1 Dieser Lauf gilt für %2.</translation>
    </message>
    <message>
        <source>The resized model would not do what the file does. %1</source>
        <translation>Das Modell mit geänderter Größe würde sich nicht wie die Datei verhalten. %1</translation>
    </message>
    <message>
        <source>It would have other processes.</source>
        <translation>Es hätte andere Prozesse.</translation>
    </message>
    <message>
        <source>Resized, this query would not mean what it does in the file. They differ %1.</source>
        <translation>Bei geänderter Größe würde diese Anfrage nicht dasselbe bedeuten wie in der Datei. Der Unterschied zeigt sich %1.</translation>
    </message>
    <message>
        <source>It is no run of %1. %2</source>
        <translation>Dieser Lauf gilt nicht für %1. %2</translation>
    </message>
    <message>
        <source>The resized model has a witness. %1</source>
        <translation>Das Modell mit geänderter Größe hat einen Zeugen. %1</translation>
    </message>
    <message>
        <source>The resized model had ruled this out. The witness has been replayed, so the verdict stands.</source>
        <translation>Das Modell mit geänderter Größe hatte dies ausgeschlossen. Der Zeuge wurde nachgespielt, also gilt das Urteil.</translation>
    </message>
    <message>
        <source>The resized model does not show the witness that there is: %1</source>
        <translation>Das Modell mit geänderter Größe zeigt den vorhandenen Zeugen nicht: %1</translation>
    </message>
    <message>
        <source>at the start</source>
        <translation>am Anfang</translation>
    </message>
    <message>
        <source>after step %1 of a run (%2)</source>
        <translation>nach Schritt %1 eines Laufs (%2)</translation>
    </message>
    <message>
        <source>with %1, %2</source>
        <translation>mit %1, %2</translation>
    </message>
    <message>
        <source>They differ %1. %2</source>
        <translation>Der Unterschied zeigt sich %1. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2 in the file, and would be %3.</source>
        <translation>„%1“ ist in der Datei %2 und wäre %3.</translation>
    </message>
    <message>
        <source>The file can wait for %1, and the resized model for %2.</source>
        <translation>Die Datei erlaubt die Wartezeiten %1, das Modell mit geänderter Größe %2.</translation>
    </message>
    <message>
        <source>Only the file has this step, after a delay of %1: %2.</source>
        <translation>Nur die Datei hat diesen Schritt, nach einer Wartezeit von %1: %2.</translation>
    </message>
    <message>
        <source>Only the resized model has this step, after a delay of %1: %2.</source>
        <translation>Nur das Modell mit geänderter Größe hat diesen Schritt, nach einer Wartezeit von %1: %2.</translation>
    </message>
    <message>
        <source>a guard that may be at fault</source>
        <translation>eine Bedingung, deren Auswertung fehlschlagen kann</translation>
    </message>
    <message>
        <source>A name that ends in .%1 is for another tool&apos;s format, and Save writes Slotwise&apos;s. Give it a name that ends in .dtn, or export it for that tool.</source>
        <translation>Ein Name mit der Endung .%1 steht für das Format eines anderen Werkzeugs, „Speichern“ schreibt aber das von Slotwise. Wählen Sie einen Namen mit der Endung .dtn, oder exportieren Sie das Modell für jenes Werkzeug.</translation>
    </message>
    <message>
        <source>It could not be ruled out that an invariant leaves a range. No network gets into such a state, and this verdict may hold only because of that. The locations in question: %1.</source>
        <translation>Es ließ sich nicht ausschließen, dass eine Invariante einen Bereich verlässt. Kein Netzwerk gelangt in einen solchen Zustand, und dieses Urteil gilt vielleicht nur deshalb. Die fraglichen Orte: %1.</translation>
    </message>
    <message>
        <source>This verdict holds only because the network cannot start. %1</source>
        <translation>Dieses Urteil gilt nur, weil das Netzwerk nicht starten kann. %1</translation>
    </message>
    <message>
        <source>A network of size %1 cannot start, so this verdict says nothing about it. %2</source>
        <translation>Ein Netzwerk der Größe %1 kann nicht starten, daher sagt dieses Urteil nichts darüber aus. %2</translation>
    </message>
    <message>
        <source>%1 This is not certain, as the search was not exact about differences of clocks.</source>
        <translation>%1 Das ist nicht sicher, da die Suche Differenzen von Uhren nicht exakt behandelt hat.</translation>
    </message>
    <message>
        <source>%1 This is the answer of %2.</source>
        <translation>%1 Diese Antwort gilt für %2.</translation>
    </message>
    <message>
        <source>The query names a process that is not there.</source>
        <translation>Die Anfrage nennt einen Prozess, den es nicht gibt.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>Für %1: %2</translation>
    </message>
    <message>
        <source>The file may mean something else at another size. %1</source>
        <translation>Bei einer anderen Größe bedeutet die Datei vielleicht etwas anderes. %1</translation>
    </message>
    <message>
        <source>With %1 or more of &apos;%2&apos;, the file would take the value that stands for none of them for an id. This verdict keeps the two apart.</source>
        <translation>Bei %1 oder mehr Prozessen von „%2“ würde die Datei den Wert, der für keinen von ihnen steht, für eine Kennung halten. Dieses Urteil hält beides auseinander.</translation>
    </message>
    <message>
        <source>%1 The file can be given no other size, so the resized model was compared with it at its own size only.</source>
        <translation>%1 Der Datei lässt sich keine andere Größe geben, daher wurde das Modell mit geänderter Größe nur bei ihrer eigenen Größe mit ihr verglichen.</translation>
    </message>
    <message>
        <source>The resized model has more steps than the file. %1</source>
        <translation>Das Modell mit geänderter Größe hat mehr Schritte als die Datei. %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may change data for each of them in turn.</source>
        <translation>„%1“ kann für jeden von ihnen der Reihe nach Daten ändern.</translation>
    </message>
    <message>
        <source>The file cannot take this step %1: %2. %3</source>
        <translation>Die Datei kann diesen Schritt %1 nicht ausführen: %2. %3</translation>
    </message>
    <message>
        <source>No constant gives the file this size, so the run was replayed on the resized model only.</source>
        <translation>Keine Konstante gibt der Datei diese Größe, daher wurde der Lauf nur am Modell mit geänderter Größe nachgespielt.</translation>
    </message>
    <message>
        <source>The resized model is settled, but not %1. %2</source>
        <translation>Das Modell mit geänderter Größe ist entschieden, nicht aber %1. %2</translation>
    </message>
    <message>
        <source>The resized model has a wider range than the file, which may get stuck at its end.</source>
        <translation>Das Modell mit geänderter Größe hat einen weiteren Wertebereich als die Datei, die an dessen Ende stecken bleiben kann.</translation>
    </message>
    <message>
        <source>%1 No constant gives the file this size, so it was not searched itself.</source>
        <translation>%1 Keine Konstante gibt der Datei diese Größe, daher wurde sie selbst nicht durchsucht.</translation>
    </message>
    <message>
        <source>its observer watches an edge that has a channel already</source>
        <translation>Ihr Beobachter verfolgt eine Kante, die bereits einen Kanal hat</translation>
    </message>
    <message>
        <source>Only a clock can be reset.</source>
        <translation>Nur eine Uhr kann zurückgesetzt werden.</translation>
    </message>
</context>
<context>
    <name>PropertyDialog</name>
    <message>
        <source>Add a Property</source>
        <translation>Eigenschaft hinzufügen</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Durch</translation>
    </message>
    <message>
        <source>the same process</source>
        <translation>denselben Prozess</translation>
    </message>
    <message>
        <source>another process</source>
        <translation>einen anderen Prozess</translation>
    </message>
    <message>
        <source>This is added to the model, where it can be edited like anything else:</source>
        <translation>Dies wird dem Modell hinzugefügt und lässt sich dort wie alles andere bearbeiten:</translation>
    </message>
    <message>
        <source>location %1</source>
        <translation>Ort %1</translation>
    </message>
    <message>
        <source>label %1</source>
        <translation>Label %1</translation>
    </message>
    <message>
        <source>is in %1</source>
        <translation>in %1 ist</translation>
    </message>
    <message>
        <source>takes %1</source>
        <translation>%1 ausführt</translation>
    </message>
    <message>
        <source>any other process takes %1</source>
        <translation>irgendein anderer Prozess %1 ausführt</translation>
    </message>
    <message>
        <source>it takes %1</source>
        <translation>er %1 ausführt</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>No process ever %1.</source>
        <translation>Es kommt nie vor, dass ein Prozess %1.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Mutual exclusion</source>
        <translation>Wechselseitiger Ausschluss</translation>
    </message>
    <message>
        <source>It never happens that one process is in %1 while another is in %2.</source>
        <translation>Es kommt nie vor, dass ein Prozess in %1 ist, während ein anderer in %2 ist.</translation>
    </message>
    <message>
        <source>One in</source>
        <translation>Einer in</translation>
    </message>
    <message>
        <source>Another in</source>
        <translation>Ein anderer in</translation>
    </message>
    <message>
        <source>Response within a time</source>
        <translation>Reaktion innerhalb einer Frist</translation>
    </message>
    <message>
        <source>Whenever a process takes %1, %2 within %4.</source>
        <translation>Immer wenn ein Prozess %1 ausführt, dauert es höchstens %4, bis %2.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Comes</source>
        <translation>Folgt</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Binnen</translation>
    </message>
    <message>
        <source>Least separation</source>
        <translation>Mindestabstand</translation>
    </message>
    <message>
        <source>After a process takes %1, at least %4 passes before %2.</source>
        <translation>Nachdem ein Prozess %1 ausgeführt hat, dauert es mindestens %4, bis %2.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vor</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>A process has taken %1 before %2.</source>
        <translation>Ein Prozess hat %1 ausgeführt, bevor %2.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Zuerst</translation>
    </message>
    <message>
        <source>Only then</source>
        <translation>Erst dann</translation>
    </message>
    <message>
        <source>Absence in a time window</source>
        <translation>Abwesenheit in einem Zeitraum</translation>
    </message>
    <message>
        <source>No process %1 at any time from %3 to %4.</source>
        <translation>Von %3 bis %4 kommt es nie vor, dass ein Prozess %1.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Whose event the second is</source>
        <translation>Wessen Ereignis das zweite ist</translation>
    </message>
    <message>
        <source>The text that is added</source>
        <translation>Der Text, der hinzugefügt wird</translation>
    </message>
    <message>
        <source>How long can it take?</source>
        <translation>Wie lange kann es dauern?</translation>
    </message>
    <message>
        <source>After a process takes %1, how long can it be until %2?</source>
        <translation>Wie lange kann es dauern, nachdem ein Prozess %1 nimmt, bis %2?</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Führt zu</translation>
    </message>
    <message>
        <source>Being in %1 always leads to %2, sooner or later.</source>
        <translation>In %1 zu sein führt immer früher oder später zu %2.</translation>
    </message>
    <message>
        <source>place %1</source>
        <translation>Stelle %1</translation>
    </message>
    <message>
        <source>transition %1</source>
        <translation>Transition %1</translation>
    </message>
    <message>
        <source>goes through %1</source>
        <translation>geht durch %1</translation>
    </message>
    <message>
        <source>No token ever %1.</source>
        <translation>Für keine Marke gilt je: sie %1.</translation>
    </message>
    <message>
        <source>It never happens that one token is in %1 while another is in %2.</source>
        <translation>Nie ist eine Marke in %1, während eine andere in %2 ist.</translation>
    </message>
    <message>
        <source>No token %1 at any time from %3 to %4.</source>
        <translation>Für keine Marke gilt zwischen %3 und %4: sie %1.</translation>
    </message>
    <message>
        <source>A token in %1 always leads to one in %2, sooner or later.</source>
        <translation>Auf eine Marke in %1 folgt früher oder später immer eine in %2.</translation>
    </message>
</context>
<context>
    <name>SweepDialog</name>
    <message>
        <source>Sweep Constants</source>
        <translation>Konstanten durchlaufen</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine)</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of %2 checked.</source>
        <translation>%1 von %2 geprüft.</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Konstante ändern</translation>
    </message>
    <message>
        <source>✓ satisfied, ✕ violated, ? unknown, ! with a warning. A click gives the model those values, and replays the witness if there is one.</source>
        <translation>✓ erfüllt, ✕ verletzt, ? unbekannt, ! mit Warnung. Ein Klick gibt dem Modell diese Werte und spielt den Zeugen ab, falls es einen gibt.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1 With a warning: %2. Point at a cell to read it.</source>
        <translation>%1 Mit Warnung: %2. Zeigen Sie auf eine Zelle, um sie zu lesen.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Edits and verifies networks of identical timed automata.</source>
        <translation>Bearbeitet und verifiziert Netzwerke identischer Zeitautomaten.</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 wurde nicht gespeichert. %2</translation>
    </message>
    <message>
        <source>Export the Summary</source>
        <translation>Zusammenfassung exportieren</translation>
    </message>
    <message>
        <source>Slotwise model</source>
        <translation>Slotwise-Modell</translation>
    </message>
    <message>
        <source>Export the Drawing</source>
        <translation>Zeichnung exportieren</translation>
    </message>
    <message>
        <source>Export the Model</source>
        <translation>Modell exportieren</translation>
    </message>
    <message>
        <source>The other tools take a network of one size. Number of processes:</source>
        <translation>Die anderen Werkzeuge brauchen ein Netzwerk fester Größe. Zahl der Prozesse:</translation>
    </message>
    <message>
        <source>Export the Chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Save the Witness</source>
        <translation>Zeugen speichern</translation>
    </message>
    <message>
        <source>Witnesses (*.json)</source>
        <translation>Zeugen (*.json)</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>Double-click the paper</source>
        <translation>Doppelklick auf die Zeichenfläche</translation>
    </message>
    <message>
        <source>Add a location (Ctrl+L)</source>
        <translation>Ort hinzufügen (Strg+L)</translation>
    </message>
    <message>
        <source>The same with Shift, in a net</source>
        <translation>Dasselbe mit Umschalt, in einem Netz</translation>
    </message>
    <message>
        <source>Add a transition (Ctrl+K)</source>
        <translation>Transition hinzufügen (Strg+K)</translation>
    </message>
    <message>
        <source>Drag from a location&apos;s rim</source>
        <translation>Vom Rand eines Orts ziehen</translation>
    </message>
    <message>
        <source>Add an edge; come back for a loop (Ctrl+E)</source>
        <translation>Kante hinzufügen; für eine Schleife zurückkehren (Strg+E)</translation>
    </message>
    <message>
        <source>Double-click an item</source>
        <translation>Doppelklick auf ein Element</translation>
    </message>
    <message>
        <source>Edit it in place (F2); Tab goes to its next property</source>
        <translation>Direkt bearbeiten (F2); Tab führt zur nächsten Eigenschaft</translation>
    </message>
    <message>
        <source>Drag an edge or a label</source>
        <translation>Kante oder Label ziehen</translation>
    </message>
    <message>
        <source>Bend or move it; double-click a bend to remove it</source>
        <translation>Biegen oder verschieben; Doppelklick entfernt eine Biegung</translation>
    </message>
    <message>
        <source>Drag on the paper</source>
        <translation>Auf der Zeichenfläche ziehen</translation>
    </message>
    <message>
        <source>Select with a rubber band; Shift adds</source>
        <translation>Mit einem Rahmen auswählen; Umschalt erweitert</translation>
    </message>
    <message>
        <source>Alt while dragging</source>
        <translation>Alt beim Ziehen</translation>
    </message>
    <message>
        <source>Do not snap</source>
        <translation>Nicht einrasten</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Bild ab, Bild auf</translation>
    </message>
    <message>
        <source>Select the next or the previous item; Shift adds</source>
        <translation>Nächstes oder voriges Element auswählen; Umschalt erweitert</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the selection; with Shift, finely</source>
        <translation>Auswahl verschieben; mit Umschalt in kleinen Schritten</translation>
    </message>
    <message>
        <source>Wheel, middle button, Space and drag</source>
        <translation>Mausrad, mittlere Taste, Leertaste und Ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>Ctrl and the wheel</source>
        <translation>Strg und Mausrad</translation>
    </message>
    <message>
        <source>Zoom the drawing or the chart</source>
        <translation>Zeichnung oder Diagramm zoomen</translation>
    </message>
    <message>
        <source>Left, Right, Home, End, Space</source>
        <translation>Links, Rechts, Pos1, Ende, Leertaste</translation>
    </message>
    <message>
        <source>Step and play, in Layers, Replay and Simulate</source>
        <translation>Schrittweise gehen und abspielen, in Schichten, Wiedergabe und Simulieren</translation>
    </message>
    <message>
        <source>About Slotwise</source>
        <translation>Über Slotwise</translation>
    </message>
    <message>
        <source>Slotwise %1

Verifies networks of identical timed automata for every number of processes, after André, Jacobs, Karra and Sankur, “Parameterized Verification of Timed Networks with Clock Invariants”.

Uses Qt (LGPL-3), QCustomPlot (GPL-3) and Graphviz (EPL-1.0).</source>
        <translation>Slotwise %1

Verifiziert Netzwerke identischer Zeitautomaten für jede Zahl von Prozessen, nach André, Jacobs, Karra und Sankur, „Parameterized Verification of Timed Networks with Clock Invariants“.

Verwendet Qt (LGPL-3), QCustomPlot (GPL-3) und Graphviz (EPL-1.0).</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Rename Label</source>
        <translation>Label umbenennen</translation>
    </message>
    <message>
        <source>New name, on every edge and in every query:</source>
        <translation>Neuer Name, an jeder Kante und in jeder Anfrage:</translation>
    </message>
    <message>
        <source>timelock</source>
        <translation>Zeitblockade</translation>
    </message>
    <message>
        <source>prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>Change Label</source>
        <translation>Label ändern</translation>
    </message>
    <message>
        <source>Add Place</source>
        <translation>Stelle hinzufügen</translation>
    </message>
    <message>
        <source>Add Location</source>
        <translation>Ort hinzufügen</translation>
    </message>
    <message>
        <source>Add Transition</source>
        <translation>Transition hinzufügen</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Bogen hinzufügen</translation>
    </message>
    <message>
        <source>Add Edge</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>Add Edge and Location</source>
        <translation>Kante und Ort hinzufügen</translation>
    </message>
    <message>
        <source>Add Observer</source>
        <translation>Beobachter hinzufügen</translation>
    </message>
    <message>
        <source>Add Escape Edge</source>
        <translation>Ausweichkante hinzufügen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Reconnect Edge</source>
        <translation>Kante neu verbinden</translation>
    </message>
    <message>
        <source>Set Initial Location</source>
        <translation>Anfangsort festlegen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Change Location</source>
        <translation>Ort ändern</translation>
    </message>
    <message>
        <source>Change Edge</source>
        <translation>Kante ändern</translation>
    </message>
    <message>
        <source>Change Note</source>
        <translation>Notiz ändern</translation>
    </message>
    <message>
        <source>Describe Model</source>
        <translation>Modell beschreiben</translation>
    </message>
    <message>
        <source>Change Clocks</source>
        <translation>Uhren ändern</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Konstante ändern</translation>
    </message>
    <message>
        <source>Add Query</source>
        <translation>Anfrage hinzufügen</translation>
    </message>
    <message>
        <source>Delete Query</source>
        <translation>Anfrage löschen</translation>
    </message>
    <message>
        <source>Change Query</source>
        <translation>Anfrage ändern</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Label: %1</translation>
    </message>
    <message>
        <source>On: %1</source>
        <translation>Bei: %1</translation>
    </message>
    <message>
        <source>Guard: %1</source>
        <translation>Bedingung: %1</translation>
    </message>
    <message>
        <source>Reset: %1</source>
        <translation>Setzt zurück: %1</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Gewicht: %1</translation>
    </message>
    <message>
        <source>Needs another process in: %1</source>
        <translation>Braucht einen anderen Prozess in: %1</translation>
    </message>
    <message>
        <source>Sends: %1</source>
        <translation>Sendet: %1</translation>
    </message>
    <message>
        <source>Receives: %1</source>
        <translation>Empfängt: %1</translation>
    </message>
    <message>
        <source>Fires only with the rest of the rule: %1</source>
        <translation>Schaltet nur mit dem Rest der Regel: %1</translation>
    </message>
    <message>
        <source>Invariant: %1</source>
        <translation>Invariante: %1</translation>
    </message>
    <message>
        <source>Transition %1</source>
        <translation>Transition %1</translation>
    </message>
    <message>
        <source>Place %1, which starts with any number of tokens</source>
        <translation>Stelle %1, die mit beliebig vielen Marken beginnt</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Stelle %1</translation>
    </message>
    <message>
        <source>Initial location %1</source>
        <translation>Anfangsort %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Ort %1</translation>
    </message>
    <message>
        <source>Transport arc from %1 through %3 to %2</source>
        <translation>Transportbogen von %1 über %3 nach %2</translation>
    </message>
    <message>
        <source>Arc from %1 to %2</source>
        <translation>Bogen von %1 nach %2</translation>
    </message>
    <message>
        <source>Edge from %1 to %2</source>
        <translation>Kante von %1 nach %2</translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation>Beobachter %1</translation>
    </message>
    <message>
        <source>Remove Bend</source>
        <translation>Biegung entfernen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation>Label verschieben</translation>
    </message>
    <message>
        <source>Bend Edge</source>
        <translation>Kante biegen</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Its clocks</source>
        <translation>Seine Uhren</translation>
    </message>
    <message>
        <source>such as x, y</source>
        <translation>z. B. x, y</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Invariant</source>
        <translation>Invariante</translation>
    </message>
    <message>
        <source>such as c &lt;= 2</source>
        <translation>z. B. c &lt;= 2</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>still</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>such as P1.send</source>
        <translation>z. B. P1.send</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>such as c &gt;= 1</source>
        <translation>z. B. c &gt;= 1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Setzt zurück</translation>
    </message>
    <message>
        <source>clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Braucht</translation>
    </message>
    <message>
        <source>where another process is</source>
        <translation>wo ein anderer Prozess ist</translation>
    </message>
    <message>
        <source>Sends</source>
        <translation>Sendet</translation>
    </message>
    <message>
        <source>Receives</source>
        <translation>Empfängt</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>the same on all its edges</source>
        <translation>an all ihren Kanten gleich</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>no token</source>
        <translation>keine Marke</translation>
    </message>
    <message>
        <source>%1 never fires: a new token would fail the guard or the invariant.</source>
        <translation>%1 schaltet nie: Eine neue Marke würde die Bedingung oder die Invariante verletzen.</translation>
    </message>
    <message>
        <source>%1 never fires: the other arcs never all have their tokens at once.</source>
        <translation>%1 schaltet nie: Die anderen Bögen haben nie alle zugleich ihre Marken.</translation>
    </message>
    <message>
        <source>%1 never fires: no process ever reaches %2.</source>
        <translation>%1 schaltet nie: Kein Prozess erreicht je %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no process in %2 ever passes both the guard and the target&apos;s invariant.</source>
        <translation>%1 schaltet nie: Kein Prozess in %2 erfüllt je sowohl die Bedingung als auch die Invariante des Ziels.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but nobody can ever send.</source>
        <translation>%1 schaltet nie: Die Bedingung ist erfüllt, erstmals in %2, aber niemand kann je senden.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but the others that must take part are never all ready at once.</source>
        <translation>%1 schaltet nie: Die Bedingung ist erfüllt, erstmals in %2, aber die übrigen Beteiligten sind nie alle zugleich bereit.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but no partner is ever there.</source>
        <translation>%1 schaltet nie: Die Bedingung ist erfüllt, erstmals in %2, aber es ist nie ein Partner da.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes (first in %2) and a partner is there (first in %3), but never at the same time.</source>
        <translation>%1 schaltet nie: Die Bedingung ist erfüllt (erstmals in %2), und ein Partner ist da (erstmals in %3), aber nie zur selben Zeit.</translation>
    </message>
    <message>
        <source>Add Property</source>
        <translation>Eigenschaft hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other(s)</source>
        <translation>
            <numerusform>%Ln weiterer</numerusform>
            <numerusform>%Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>tokens, folded</source>
        <translation>Marken, eingeklappt</translation>
    </message>
    <message>
        <source>helpers, folded</source>
        <translation>Helfer, eingeklappt</translation>
    </message>
    <message>
        <source>%1 when %2</source>
        <translation>%1, wenn %2</translation>
    </message>
    <message>
        <source>%1, in slot %2
Invariant: %3</source>
        <translation>%1, im Zeitfenster %2
Invariante: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln Zustand</numerusform>
            <numerusform>%Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>Times %1, folded: %2. Double-click to unfold.</source>
        <translation>Zeiten %1, eingeklappt: %2. Zum Ausklappen doppelklicken.</translation>
    </message>
    <message>
        <source>Time passes, back to the start of the loop</source>
        <translation>Zeit vergeht, zurück zum Anfang der Schleife</translation>
    </message>
    <message>
        <source>Time passes</source>
        <translation>Zeit vergeht</translation>
    </message>
    <message>
        <source>loops back</source>
        <translation>springt zurück</translation>
    </message>
    <message>
        <source>Disjunctive network</source>
        <translation>Disjunktives Netzwerk</translation>
    </message>
    <message>
        <source>Broadcast network</source>
        <translation>Broadcast-Netzwerk</translation>
    </message>
    <message>
        <source>Synchronizing network</source>
        <translation>Synchronisierendes Netzwerk</translation>
    </message>
    <message>
        <source>Petri net</source>
        <translation>Petri-Netz</translation>
    </message>
    <message>
        <source>a channel, instead of receiving</source>
        <translation>ein Kanal, statt zu empfangen</translation>
    </message>
    <message>
        <source>a channel, instead of sending</source>
        <translation>ein Kanal, statt zu senden</translation>
    </message>
    <message>
        <source>Add Template</source>
        <translation>Vorlage hinzufügen</translation>
    </message>
    <message>
        <source>Change Template</source>
        <translation>Vorlage ändern</translation>
    </message>
    <message>
        <source>Change Declarations</source>
        <translation>Deklarationen ändern</translation>
    </message>
    <message>
        <source>Make General</source>
        <translation>Allgemein machen</translation>
    </message>
    <message>
        <source>Select: %1</source>
        <translation>Auswahl: %1</translation>
    </message>
    <message>
        <source>Update: %1</source>
        <translation>Zuweisung: %1</translation>
    </message>
    <message>
        <source>committed</source>
        <translation>verpflichtend</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>dringend</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>%1 × any number</source>
        <translation>%1 × beliebig viele</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>such as i : int[0,3]</source>
        <translation>etwa i : int[0,3]</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Zuweisung</translation>
    </message>
    <message>
        <source>such as n++, owner = self</source>
        <translation>etwa n++, owner = self</translation>
    </message>
    <message>
        <source>General network</source>
        <translation>Allgemeines Netzwerk</translation>
    </message>
    <message>
        <source>Inhibitor arc from %1 to %2</source>
        <translation>Hemmkante von %1 nach %2</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>exactly so many at the start</source>
        <translation>genau so viele zu Beginn</translation>
    </message>
    <message>
        <source>Their ages</source>
        <translation>Ihr Alter</translation>
    </message>
    <message>
        <source>0, or such as 5, 2</source>
        <translation>0, oder etwa 5, 2</translation>
    </message>
    <message>
        <source>the way in</source>
        <translation>der Weg hinein</translation>
    </message>
    <message>
        <source>repeats for ever</source>
        <translation>wiederholt sich für immer</translation>
    </message>
    <message>
        <source>Save the Certificate</source>
        <translation>Das Zertifikat speichern</translation>
    </message>
    <message>
        <source>Certificates (*.json)</source>
        <translation>Zertifikate (*.json)</translation>
    </message>
    <message>
        <source>Models to open, also those of UPPAAL and TAPAAL; without one, those of last time open.</source>
        <translation>Zu öffnende Modelle, auch von UPPAAL und TAPAAL; ohne Angabe öffnen sich die vom letzten Mal.</translation>
    </message>
    <message>
        <source>period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Declare</source>
        <translation>Deklarieren</translation>
    </message>
    <message>
        <source>any number of tokens</source>
        <translation>beliebig viele Marken</translation>
    </message>
    <message>
        <source>the ages it takes</source>
        <translation>erlaubte Alter</translation>
    </message>
    <message>
        <source>how old a token may get here</source>
        <translation>Höchstalter an dieser Stelle</translation>
    </message>
    <message>
        <source>so many tokens</source>
        <translation>so viele Marken</translation>
    </message>
    <message>
        <source>keeps its age</source>
        <translation>behält ihr Alter</translation>
    </message>
    <message>
        <source>A transport arc moves a token, with its age.</source>
        <translation>Ein Transportbogen bewegt eine Marke samt ihrem Alter.</translation>
    </message>
    <message>
        <source>inhibits</source>
        <translation>hemmt</translation>
    </message>
    <message>
        <source>Tokens in the place keep the transition from firing.</source>
        <translation>Marken in der Stelle hindern die Transition am Schalten.</translation>
    </message>
    <message>
        <source>another process must be in q</source>
        <translation>ein anderer Prozess muss in q sein</translation>
    </message>
    <message>
        <source>A location guard. That other process is the partner, and does not move.</source>
        <translation>Eine Ortsbedingung. Der andere Prozess ist der Partner und bewegt sich nicht.</translation>
    </message>
    <message>
        <source>sends a</source>
        <translation>sendet a</translation>
    </message>
    <message>
        <source>With two marks, the broadcast may get lost on the way to any receiver.</source>
        <translation>Bei zwei Zeichen kann die Nachricht auf dem Weg zu jedem Empfänger verloren gehen.</translation>
    </message>
    <message>
        <source>receives a</source>
        <translation>empfängt a</translation>
    </message>
    <message>
        <source>The edge fires only together with one that sends.</source>
        <translation>Die Kante schaltet nur zusammen mit einer, die sendet.</translation>
    </message>
    <message>
        <source>fires with the other edges of rule r</source>
        <translation>schaltet mit den anderen Kanten der Regel r</translation>
    </message>
    <message>
        <source>Each edge of the rule is taken by another process.</source>
        <translation>Jede Kante der Regel nimmt ein anderer Prozess.</translation>
    </message>
    <message>
        <source>holds while here</source>
        <translation>gilt, solange man hier ist</translation>
    </message>
    <message>
        <source>An invariant: the process must leave before it fails.</source>
        <translation>Eine Invariante: Der Prozess muss gehen, bevor sie verletzt wird.</translation>
    </message>
    <message>
        <source>must hold to move</source>
        <translation>muss für den Schritt gelten</translation>
    </message>
    <message>
        <source>A guard: the edge may fire while it holds, but need not.</source>
        <translation>Eine Bedingung: Die Kante darf schalten, solange sie gilt, muss aber nicht.</translation>
    </message>
    <message>
        <source>done on moving</source>
        <translation>geschieht beim Schritt</translation>
    </message>
    <message>
        <source>An update of variables, or a reset of clocks.</source>
        <translation>Eine Zuweisung an Variablen oder das Zurücksetzen von Uhren.</translation>
    </message>
    <message>
        <source>any value</source>
        <translation>jeder Wert</translation>
    </message>
    <message>
        <source>The edge stands for one edge for each value.</source>
        <translation>Die Kante steht für eine Kante je Wert.</translation>
    </message>
    <message>
        <source>never happens</source>
        <translation>geschieht nie</translation>
    </message>
    <message>
        <source>What is dashed happens in no run, at any size.</source>
        <translation>Was gestrichelt ist, geschieht in keinem Lauf, bei keiner Größe.</translation>
    </message>
    <message>
        <source>aged %1</source>
        <translation>Alter %1</translation>
    </message>
    <message>
        <source>Urgent transition %1</source>
        <translation>Dringende Transition %1</translation>
    </message>
    <message>
        <source>at time %1</source>
        <translation>zur Zeit %1</translation>
    </message>
    <message>
        <source>just after time %1</source>
        <translation>kurz nach der Zeit %1</translation>
    </message>
    <message>
        <source>%1 fires %2 at the earliest.</source>
        <translation>%1 schaltet frühestens %2.</translation>
    </message>
    <message>
        <source>%1 first fires %2.</source>
        <translation>%1 schaltet erstmals %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no token ever reaches %2.</source>
        <translation>%1 schaltet nie: Keine Marke erreicht je %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no token in %2 ever has an age that suits.</source>
        <translation>%1 schaltet nie: Keine Marke in %2 hat je ein passendes Alter.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation>Erreichbar</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Unerreichbar</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Unmöglich</translation>
    </message>
    <message>
        <source>Satisfied</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Violated</source>
        <translation>Verletzt</translation>
    </message>
    <message>
        <source>It cannot happen earlier.</source>
        <translation>Früher geht es nicht.</translation>
    </message>
    <message>
        <source>Certified.</source>
        <translation>Zertifiziert.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not verified</source>
        <translation>Ungeprüft</translation>
    </message>
    <message>
        <source>Waits for the model&apos;s errors to be mended.</source>
        <translation>Wartet, bis die Fehler des Modells behoben sind.</translation>
    </message>
    <message>
        <source>Press Verify (F5).</source>
        <translation>Drücken Sie Verifizieren (F5).</translation>
    </message>
    <message>
        <source>It was: %1.</source>
        <translation>Zuletzt: %1.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Methode: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln time(s) more</source>
        <translation>
            <numerusform>noch %Ln-mal</numerusform>
            <numerusform>noch %Ln-mal</numerusform>
        </translation>
    </message>
    <message>
        <source>From time %1 to %2 the steps before it repeat. Click to fold or unfold them.</source>
        <translation>Von der Zeit %1 bis %2 wiederholen sich die Schritte davor. Ein Klick faltet oder entfaltet sie.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln Schritt</numerusform>
            <numerusform>%Ln Schritte</numerusform>
        </translation>
    </message>
    <message>
        <source>These steps all happen at time %1. Click to open the instant up, or to close it.</source>
        <translation>Diese Schritte geschehen alle zur Zeit %1. Ein Klick öffnet oder schließt den Zeitpunkt.</translation>
    </message>
    <message>
        <source>One run: where each token is, over time</source>
        <translation>Ein Lauf: wo jede Marke wann ist</translation>
    </message>
    <message>
        <source>One run: where each process is, over time</source>
        <translation>Ein Lauf: wo jeder Prozess wann ist</translation>
    </message>
    <message>
        <source>in a place</source>
        <translation>in einer Stelle</translation>
    </message>
    <message>
        <source>in a location</source>
        <translation>an einem Ort</translation>
    </message>
    <message>
        <source>Point at a narrow one for its name.</source>
        <translation>Zeigen Sie auf ein schmales Feld, um den Namen zu sehen.</translation>
    </message>
    <message>
        <source>a partner lets it move</source>
        <translation>ein Partner erlaubt den Schritt</translation>
    </message>
    <message>
        <source>sends, or lets it move</source>
        <translation>sendet oder erlaubt den Schritt</translation>
    </message>
    <message>
        <source>a transition fires</source>
        <translation>eine Transition schaltet</translation>
    </message>
    <message>
        <source>they move together</source>
        <translation>sie bewegen sich gemeinsam</translation>
    </message>
    <message>
        <source>an observer sees it</source>
        <translation>ein Beobachter sieht es</translation>
    </message>
    <message>
        <source>one instant, opened up</source>
        <translation>ein Zeitpunkt, geöffnet</translation>
    </message>
    <message>
        <source>No time passes here. Elsewhere the axis is to scale.</source>
        <translation>Hier vergeht keine Zeit. Sonst ist die Achse maßstäblich.</translation>
    </message>
    <message>
        <source>the same again, folded</source>
        <translation>dasselbe noch einmal, gefaltet</translation>
    </message>
    <message>
        <source>the loop</source>
        <translation>die Schleife</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>%1 warten</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, mit %2</translation>
    </message>
    <message>
        <source>token %1</source>
        <translation>Marke %1</translation>
    </message>
    <message>
        <source>At time %1, %2.</source>
        <translation>Zur Zeit %1: %2.</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 schaltet</translation>
    </message>
    <message>
        <source>At time %1, %2, and then %3.</source>
        <translation>Zur Zeit %1: %2. Danach gilt: %3.</translation>
    </message>
    <message>
        <source>The summary shows all that one token can do, among any number of others. It is the net itself, where an arc has a guard on the added clock %1 for the times at which the other tokens can be there.</source>
        <translation>Die Zusammenfassung zeigt alles, was eine Marke unter beliebig vielen anderen tun kann. Sie ist das Netz selbst, in dem ein Bogen eine Bedingung an die zusätzliche Uhr %1 hat: die Zeiten, zu denen die anderen Marken da sein können.</translation>
    </message>
    <message>
        <source>The summary is one automaton that can do just what one process can, among any number of others. It is the model itself, where the need of a partner has become a guard on the added clock %1, in blue: the times at which one can be there.</source>
        <translation>Die Zusammenfassung ist ein Automat, der genau das kann, was ein Prozess unter beliebig vielen anderen kann. Sie ist das Modell selbst, in dem aus dem nötigen Partner eine Bedingung an die zusätzliche Uhr %1 geworden ist, in Blau: die Zeiten, zu denen einer da sein kann.</translation>
    </message>
    <message>
        <source>The clock %1 is never reset, so it tells the time.</source>
        <translation>Die Uhr %1 wird nie zurückgesetzt und zeigt daher die Zeit.</translation>
    </message>
    <message>
        <source>What never happens is left out.</source>
        <translation>Was nie geschieht, ist weggelassen.</translation>
    </message>
    <message>
        <source>A location is drawn once for all values of the variables. Open as a Model keeps them apart.</source>
        <translation>Ein Ort ist einmal für alle Werte der Variablen gezeichnet. „Als Modell öffnen“ hält sie auseinander.</translation>
    </message>
    <message>
        <source>a search of concrete networks</source>
        <translation>eine Suche in konkreten Netzwerken</translation>
    </message>
    <message>
        <source>a search backward from the target</source>
        <translation>eine Suche rückwärts vom Ziel</translation>
    </message>
    <message>
        <source>a simpler model that can do at least as much</source>
        <translation>ein einfacheres Modell, das mindestens so viel kann</translation>
    </message>
    <message>
        <source>a search of copies of the summary</source>
        <translation>eine Suche in Kopien der Zusammenfassung</translation>
    </message>
    <message>
        <source>the layers</source>
        <translation>die Schichten</translation>
    </message>
    <message>
        <source>Method: %1 (%2).</source>
        <translation>Methode: %1 (%2).</translation>
    </message>
    <message>
        <source>Again and again: %1 ≤ %2, then %1 := 0</source>
        <translation>Immer wieder: %1 ≤ %2, dann %1 := 0</translation>
    </message>
    <message>
        <source>Once, at first: %1 ≤ %2, then %1 := 0</source>
        <translation>Einmal, zu Beginn: %1 ≤ %2, dann %1 := 0</translation>
    </message>
    <message>
        <source>Those times have a first part, and a second that repeats, perhaps sooner than the layers in the chart do. Each has a copy of the drawing, and %1 starts from 0 in both.</source>
        <translation>Diese Zeiten haben einen ersten Teil und einen zweiten, der sich wiederholt, vielleicht früher als die Schichten im Diagramm. Beide haben eine Kopie der Zeichnung, und %1 beginnt in beiden bei 0.</translation>
    </message>
</context>
<context>
    <name>slotwise::Analyzer</name>
    <message>
        <source>Stopped, since the question changed.</source>
        <translation>Angehalten, da sich die Frage geändert hat.</translation>
    </message>
    <message>
        <source>The model has errors, so it cannot be verified. %1</source>
        <translation>Das Modell enthält Fehler und lässt sich daher nicht verifizieren. %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>At time %L1, %L2 states</source>
        <translation>Bei Zeit %L1, %L2 Zustände</translation>
    </message>
    <message>
        <source>No layers. %1</source>
        <translation>Keine Schichten. %1</translation>
    </message>
    <message>
        <source>Verified in %L1 s.</source>
        <translation>In %L1 s verifiziert.</translation>
    </message>
    <message>
        <source>How a token gets stuck in %1</source>
        <translation>Wie eine Marke in %1 stecken bleibt</translation>
    </message>
    <message>
        <source>How P1 gets stuck in %1</source>
        <translation>Wie P1 in %1 stecken bleibt</translation>
    </message>
    <message>
        <source>How %1 comes about at %2</source>
        <translation>Wie %1 im Zeitfenster %2 zustande kommt</translation>
    </message>
    <message>
        <source>That time is later than a query can name.</source>
        <translation>Diese Zeit ist später, als eine Anfrage angeben kann.</translation>
    </message>
    <message>
        <source>How %1 comes to be occupied at %2</source>
        <translation>Wie %1 im Zeitfenster %2 belegt wird</translation>
    </message>
    <message>
        <source>How a process gets stuck in %1</source>
        <translation>Wie ein Prozess in %1 stecken bleibt</translation>
    </message>
</context>
<context>
    <name>slotwise::Banner</name>
    <message>
        <source>Dismiss the message</source>
        <translation>Meldung schließen</translation>
    </message>
</context>
<context>
    <name>slotwise::Canvas</name>
    <message numerus="yes">
        <source>%n item(s) selected. Page Down selects the next one.</source>
        <translation>
            <numerusform>%n Element ausgewählt. Bild ab wählt das nächste aus.</numerusform>
            <numerusform>%n Elemente ausgewählt. Bild ab wählt das nächste aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Never fires, in a network of any size.</source>
        <translation>Schaltet nie, gleich wie groß das Netzwerk ist.</translation>
    </message>
    <message>
        <source>Never reached, in a network of any size.</source>
        <translation>Wird nie erreicht, gleich wie groß das Netzwerk ist.</translation>
    </message>
</context>
<context>
    <name>slotwise::ClosureView</name>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Ergibt</translation>
    </message>
    <message>
        <source>The rules that build this layer</source>
        <translation>Die Regeln, die diese Schicht aufbauen</translation>
    </message>
    <message>
        <source>Previous Rule</source>
        <translation>Vorige Regel</translation>
    </message>
    <message>
        <source>Next Rule</source>
        <translation>Nächste Regel</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Handed over</source>
        <translation>Übergeben</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln Zustand</numerusform>
            <numerusform>%Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message numerus="yes">
        <source>nothing more: %Ln state(s)</source>
        <translation>
            <numerusform>nichts weiter: %Ln Zustand</numerusform>
            <numerusform>nichts weiter: %Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>Partners ready</source>
        <translation>Partner bereit</translation>
    </message>
    <message>
        <source>%1 may fire: a process can send %2</source>
        <translation>%1 darf schalten: Ein Prozess kann %2 senden</translation>
    </message>
    <message>
        <source>%1 may fire: all of %2 is ready</source>
        <translation>%1 darf schalten: Alle Teile von %2 sind bereit</translation>
    </message>
    <message>
        <source>Guard opens</source>
        <translation>Bedingung erfüllt</translation>
    </message>
    <message>
        <source>%1 may fire: a process is in %2</source>
        <translation>%1 darf schalten: Ein Prozess ist in %2</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>From %1
%2
to %3</source>
        <translation>Von %1
%2
nach %3</translation>
    </message>
    <message>
        <source>There is no layer to build yet.</source>
        <translation>Es gibt noch keine Schicht aufzubauen.</translation>
    </message>
    <message>
        <source>Tokens ready</source>
        <translation>Marken bereit</translation>
    </message>
    <message>
        <source>Time passes</source>
        <translation>Zeit vergeht</translation>
    </message>
    <message>
        <source>Arc of %1</source>
        <translation>Bogen von %1</translation>
    </message>
</context>
<context>
    <name>slotwise::CompactSummaryView</name>
    <message>
        <source>The compact summary</source>
        <translation>Die kompakte Zusammenfassung</translation>
    </message>
    <message>
        <source>Too large to draw. It can still be exported.</source>
        <translation>Zu groß zum Zeichnen. Der Export ist dennoch möglich.</translation>
    </message>
    <message>
        <source>Compact summary</source>
        <translation>Kompakte Zusammenfassung</translation>
    </message>
    <message numerus="yes">
        <source>Compact summary: %Ln location(s)</source>
        <translation>
            <numerusform>Kompakte Zusammenfassung: %Ln Ort</numerusform>
            <numerusform>Kompakte Zusammenfassung: %Ln Orte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compact summary: %Ln place(s)</source>
        <translation>
            <numerusform>Kompakte Zusammenfassung: %Ln Stelle</numerusform>
            <numerusform>Kompakte Zusammenfassung: %Ln Stellen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ComputationView</name>
    <message>
        <source>Fold the helpers</source>
        <translation>Helfer einklappen</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>Helps</source>
        <translation>Hilft</translation>
    </message>
    <message>
        <source>Fold the tokens</source>
        <translation>Marken einklappen</translation>
    </message>
    <message>
        <source>time %1</source>
        <translation>Zeit %1</translation>
    </message>
    <message>
        <source>not made yet</source>
        <translation>noch nicht erzeugt</translation>
    </message>
    <message>
        <source>consumed</source>
        <translation>verbraucht</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The steps of the run</source>
        <translation>Die Schritte des Laufs</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Who is where, with which clocks</source>
        <translation>Wer wo ist, mit welchen Uhren</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>One run, over time</source>
        <translation>Ein Lauf, über die Zeit</translation>
    </message>
    <message numerus="yes">
        <source>… and the same from time %1 on, %Ln time(s) more. Double-click to unfold.</source>
        <translation>
            <numerusform>… und dasselbe ab der Zeit %1 noch %Ln-mal. Ein Doppelklick entfaltet es.</numerusform>
            <numerusform>… und dasselbe ab der Zeit %1 noch %Ln-mal. Ein Doppelklick entfaltet es.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::Declarations</name>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Deklarationen</translation>
    </message>
    <message>
        <source>such as x, y</source>
        <translation>z. B. x, y</translation>
    </message>
    <message>
        <source>Name of constant %1</source>
        <translation>Name der Konstanten %1</translation>
    </message>
    <message>
        <source>Value of constant %1</source>
        <translation>Wert der Konstanten %1</translation>
    </message>
    <message>
        <source>new name</source>
        <translation>neuer Name</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Shared declarations</source>
        <translation>Gemeinsame Deklarationen</translation>
    </message>
    <message>
        <source>Variables, channels and functions, such as: int[0,3] turn;</source>
        <translation>Variablen, Kanäle und Funktionen, etwa: int[0,3] turn;</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>The processes, such as: system Train, Gate;</source>
        <translation>Die Prozesse, etwa: system Train, Gate;</translation>
    </message>
    <message>
        <source>Variables take a general network. Make this model one, with the variables:</source>
        <translation>Variablen brauchen ein allgemeines Netzwerk. Dieses Modell dazu machen, mit den Variablen:</translation>
    </message>
    <message>
        <source>Shared by All</source>
        <translation>Für alle gemeinsam</translation>
    </message>
    <message>
        <source>In Each Process</source>
        <translation>In jedem Prozess</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>any, or a number</source>
        <translation>any oder eine Zahl</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>in place of a count</source>
        <translation>anstelle einer Anzahl</translation>
    </message>
    <message>
        <source>Declarations of the template</source>
        <translation>Deklarationen der Vorlage</translation>
    </message>
    <message>
        <source>What each process has for itself, such as: bool ready;</source>
        <translation>Was jeder Prozess für sich hat, etwa: bool ready;</translation>
    </message>
    <message>
        <source>Template %1</source>
        <translation>Vorlage %1</translation>
    </message>
</context>
<context>
    <name>slotwise::DocumentFile</name>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>slotwise::DocumentTabs</name>
    <message>
        <source>Open documents</source>
        <translation>Offene Dokumente</translation>
    </message>
    <message>
        <source>untitled.dtn</source>
        <translation>unbenannt.dtn</translation>
    </message>
    <message>
        <source>Open a Model</source>
        <translation>Modell öffnen</translation>
    </message>
    <message>
        <source>Open as Text</source>
        <translation>Als Text öffnen</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Open Without It</source>
        <translation>Ohne dies öffnen</translation>
    </message>
    <message>
        <source>%1 cannot be replayed. %2</source>
        <translation>%1 lässt sich nicht wiedergeben. %2</translation>
    </message>
    <message>
        <source>Slotwise ended with unsaved changes in %1.</source>
        <translation>Slotwise wurde mit ungespeicherten Änderungen in %1 beendet.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Changed on the Disk</source>
        <translation>Auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. Save over that change?</source>
        <translation>%1 wurde auf dem Datenträger geändert. Diese Änderung überschreiben?</translation>
    </message>
    <message>
        <source>Save the Model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>Slotwise models (*.dtn)</source>
        <translation>Slotwise-Modelle (*.dtn)</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 wurde nicht gespeichert. %2</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>untitled-%1.dtn</source>
        <translation>unbenannt-%1.dtn</translation>
    </message>
    <message>
        <source>The queries are those of %1.</source>
        <translation>Die Anfragen sind die aus %1.</translation>
    </message>
    <message>
        <source>Models of Slotwise, UPPAAL, TAPAAL and TChecker (*.dtn *.xml *.xta *.ta *.tapn *.tck);;All files (*)</source>
        <translation>Modelle von Slotwise, UPPAAL, TAPAAL und TChecker (*.dtn *.xml *.xta *.ta *.tapn *.tck);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open Only Its Timing</source>
        <translation>Nur das Zeitverhalten öffnen</translation>
    </message>
    <message>
        <source>Discard the Changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Discard the unsaved changes in %1 for good?</source>
        <translation>Die ungespeicherten Änderungen in %1 endgültig verwerfen?</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>%1 is open with its own meaning. It can also be read as any number of copies, which is another question.</source>
        <translation>%1 ist mit seiner eigenen Bedeutung geöffnet. Es lässt sich auch als beliebig viele Kopien lesen, was eine andere Frage ist.</translation>
    </message>
    <message>
        <source>Open as Copies</source>
        <translation>Als Kopien öffnen</translation>
    </message>
</context>
<context>
    <name>slotwise::Drawing</name>
    <message>
        <source>Laying out…</source>
        <translation>Wird angeordnet…</translation>
    </message>
    <message>
        <source>This text is not a model yet. Mend it in the text view (Ctrl+T).</source>
        <translation>Dieser Text ist noch kein Modell. Korrigieren Sie ihn in der Textansicht (Strg+T).</translation>
    </message>
    <message>
        <source>Double-click to add a place, and with Shift a transition.
Drag from a rim to add an arc.</source>
        <translation>Ein Doppelklick fügt eine Stelle hinzu, mit Umschalt eine Transition.
Ziehen Sie von einem Rand aus, um einen Bogen hinzuzufügen.</translation>
    </message>
    <message>
        <source>Double-click to add a location.
Drag from a location&apos;s rim to add an edge.</source>
        <translation>Ein Doppelklick fügt einen Ort hinzu.
Ziehen Sie vom Rand eines Orts aus, um eine Kante hinzuzufügen.</translation>
    </message>
    <message>
        <source>Automatic Layout</source>
        <translation>Automatisch anordnen</translation>
    </message>
    <message>
        <source>Drawing of the model</source>
        <translation>Zeichnung des Modells</translation>
    </message>
    <message>
        <source>Nothing is drawn yet. Go to Edit (Ctrl+1) to begin.</source>
        <translation>Noch ist nichts gezeichnet. Beginnen Sie unter Bearbeiten (Strg+1).</translation>
    </message>
</context>
<context>
    <name>slotwise::EditMode</name>
    <message>
        <source>Why not?</source>
        <translation>Warum nicht?</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>First %1, in some run.</source>
        <translation>Erstmals %1, in einem Lauf.</translation>
    </message>
    <message>
        <source>If at all, then %1 at the earliest.</source>
        <translation>Wenn überhaupt, dann frühestens %1.</translation>
    </message>
</context>
<context>
    <name>slotwise::FindBar</name>
    <message>
        <source>Find a name, a guard or a note</source>
        <translation>Name, Bedingung oder Notiz suchen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>slotwise::Inspector</name>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n Element ausgewählt</numerusform>
            <numerusform>%n Elemente ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>Edge of an observer</source>
        <translation>Kante eines Beobachters</translation>
    </message>
    <message>
        <source>Location of an observer</source>
        <translation>Ort eines Beobachters</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>Input arc %1</source>
        <translation>Eingangsbogen %1</translation>
    </message>
    <message>
        <source>Output arc %1</source>
        <translation>Ausgangsbogen %1</translation>
    </message>
    <message>
        <source>Transport arc %1, through %2</source>
        <translation>Transportbogen %1, über %2</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>Committed</source>
        <translation>Verpflichtend</translation>
    </message>
    <message>
        <source>No time passes while a process is here</source>
        <translation>Es vergeht keine Zeit, solange ein Prozess hier ist</translation>
    </message>
    <message>
        <source>No time passes while a process is here, and the next step must move such a process</source>
        <translation>Es vergeht keine Zeit, solange ein Prozess hier ist, und der nächste Schritt muss einen solchen Prozess bewegen</translation>
    </message>
    <message>
        <source>Inhibitor</source>
        <translation>Hemmend</translation>
    </message>
    <message>
        <source>The transition cannot fire while the place has as many tokens as the weight</source>
        <translation>Die Transition kann nicht schalten, solange die Stelle so viele Marken hat, wie das Gewicht angibt</translation>
    </message>
    <message>
        <source>Inhibitor arc %1</source>
        <translation>Hemmkante %1</translation>
    </message>
    <message>
        <source>Any number of tokens</source>
        <translation>Beliebig viele Marken</translation>
    </message>
    <message>
        <source>No time passes while it can fire</source>
        <translation>Solange sie schalten kann, vergeht keine Zeit</translation>
    </message>
</context>
<context>
    <name>slotwise::LayersMode</name>
    <message>
        <source>Go to time</source>
        <translation>Gehe zu Zeit</translation>
    </message>
    <message>
        <source>Only new</source>
        <translation>Nur neue</translation>
    </message>
    <message>
        <source>Only new states</source>
        <translation>Nur neue Zustände</translation>
    </message>
    <message>
        <source>Views of the layer</source>
        <translation>Ansichten der Schicht</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>The slot&apos;s states</source>
        <translation>Die Zustände des Zeitfensters</translation>
    </message>
    <message>
        <source>How can this happen?</source>
        <translation>Wie kommt es dazu?</translation>
    </message>
    <message>
        <source>Leave out the states that the slot before handed over</source>
        <translation>Zustände weglassen, die das vorige Zeitfenster übergeben hat</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Rule by Rule</source>
        <translation>Regel für Regel</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Type a time such as 5, 5.5 or 11/2.</source>
        <translation>Geben Sie eine Zeit wie 5, 5.5 oder 11/2 ein.</translation>
    </message>
    <message>
        <source>Newly occupied: %1.</source>
        <translation>Neu belegt: %1.</translation>
    </message>
    <message>
        <source>Empty again: %1.</source>
        <translation>Wieder leer: %1.</translation>
    </message>
    <message>
        <source>The same locations as in the slot before.</source>
        <translation>Dieselben Orte wie im vorigen Zeitfenster.</translation>
    </message>
    <message>
        <source>This layer repeats %1.</source>
        <translation>Diese Schicht wiederholt %1.</translation>
    </message>
    <message>
        <source>Its zones are too many to list.</source>
        <translation>Es sind zu viele Zonen, um sie aufzulisten.</translation>
    </message>
    <message>
        <source>Left and Right go from change to change.</source>
        <translation>Links und Rechts springen von Änderung zu Änderung.</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (neu)</translation>
    </message>
    <message>
        <source>Comes about within this slot</source>
        <translation>Entsteht in diesem Zeitfenster</translation>
    </message>
    <message>
        <source>Handed over by the slot before</source>
        <translation>Vom vorigen Zeitfenster übergeben</translation>
    </message>
    <message>
        <source>Filter: a name, c = 0</source>
        <translation>Filter: ein Name, c = 0</translation>
    </message>
    <message>
        <source>Slot %1, the instant %2</source>
        <translation>Zeitfenster %1, der Zeitpunkt %2</translation>
    </message>
    <message>
        <source>Slot %1, between %2 and %3</source>
        <translation>Zeitfenster %1, zwischen %2 und %3</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln zone(s)</source>
        <translation>
            <numerusform>%1: %Ln Zone</numerusform>
            <numerusform>%1: %Ln Zonen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln state(s)</source>
        <translation>
            <numerusform>%1: %Ln Zustand</numerusform>
            <numerusform>%1: %Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>No state of this slot is listed.</source>
        <translation>Kein Zustand dieses Zeitfensters ist aufgeführt.</translation>
    </message>
    <message>
        <source>The same places as in the slot before.</source>
        <translation>Dieselben Stellen wie im Zeitfenster davor.</translation>
    </message>
    <message>
        <source>This is an upper bound.</source>
        <translation>Dies ist eine obere Schranke.</translation>
    </message>
    <message>
        <source>A layer begins with what the slot before hands over. Then time passes and steps are taken, each once its partners are there, until nothing is new.</source>
        <translation>Eine Schicht beginnt mit dem, was das Zeitfenster davor übergibt. Dann vergeht Zeit, und Schritte geschehen, sobald ihre Partner da sind, bis nichts mehr neu ist.</translation>
    </message>
    <message>
        <source>Each dot, line or triangle is a region: clock values that no guard can tell apart.</source>
        <translation>Jeder Punkt, jede Linie und jedes Dreieck ist eine Region: Uhrenwerte, die keine Bedingung unterscheiden kann.</translation>
    </message>
    <message>
        <source>This is the slot&apos;s layer: all that one token can be at that time.</source>
        <translation>Dies ist die Schicht des Zeitfensters: alles, was eine Marke zu dieser Zeit sein kann.</translation>
    </message>
    <message>
        <source>This is the slot&apos;s layer: all that one process can be at that time.</source>
        <translation>Dies ist die Schicht des Zeitfensters: alles, was ein Prozess zu dieser Zeit sein kann.</translation>
    </message>
    <message>
        <source>Each line is a zone: the clock values within its bounds.</source>
        <translation>Jede Zeile ist eine Zone: die Uhrenwerte innerhalb ihrer Schranken.</translation>
    </message>
    <message>
        <source>Each line is a region: clock values that no guard can tell apart. frac(c) is the part of c after the decimal point.</source>
        <translation>Jede Zeile ist eine Region: Uhrenwerte, die keine Bedingung unterscheiden kann. frac(c) ist der Nachkommateil von c.</translation>
    </message>
</context>
<context>
    <name>slotwise::MainWindow</name>
    <message>
        <source>Double-click to add a place, and with Shift a transition. Drag from a rim to add an arc; from place to place, a transport arc.</source>
        <translation>Doppelklick fügt eine Stelle hinzu, mit Umschalt eine Transition. Ziehen vom Rand ergibt einen Bogen, von Stelle zu Stelle einen Transportbogen.</translation>
    </message>
    <message>
        <source>Double-click to add a location or to edit an item. Drag from a location&apos;s rim to add an edge.</source>
        <translation>Doppelklick fügt einen Ort hinzu oder bearbeitet ein Element. Ziehen vom Rand eines Orts ergibt eine Kante.</translation>
    </message>
    <message>
        <source>Drag or scroll to pan, Ctrl and the wheel to zoom. Click in the chart to go to a slot.</source>
        <translation>Ziehen oder Scrollen verschiebt, Strg und Mausrad zoomen. Ein Klick ins Diagramm führt zu einem Zeitfenster.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Verifikation läuft</translation>
    </message>
    <message>
        <source>%1[*] — Slotwise</source>
        <translation>%1[*] — Slotwise</translation>
    </message>
    <message>
        <source>Step with Left and Right, or drag in the chart. What is lit can be occupied, and its badge counts its states.</source>
        <translation>Mit Links und Rechts schrittweise, oder im Diagramm ziehen. Was leuchtet, kann besetzt sein; die Zahl nennt seine Zustände.</translation>
    </message>
    <message>
        <source>Step with Left and Right, or play with Space. Double-click a label to edit it.</source>
        <translation>Mit Links und Rechts schrittweise, mit der Leertaste abspielen. Ein Doppelklick bearbeitet eine Beschriftung.</translation>
    </message>
    <message>
        <source>Step with Left and Right, or play with Space. The ringed process is the partner. Double-click a guard to edit it.</source>
        <translation>Mit Links und Rechts schrittweise, mit der Leertaste abspielen. Der umringte Prozess ist der Partner. Ein Doppelklick bearbeitet eine Bedingung.</translation>
    </message>
    <message>
        <source>Go back with Left or Undo, and take another step to branch off.</source>
        <translation>Mit Links oder Rückgängig zurückgehen, und mit einem anderen Schritt abzweigen.</translation>
    </message>
</context>
<context>
    <name>slotwise::Menus</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New of a &amp;Kind</source>
        <translation>Neu nach &amp;Art</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>%1  —  %2</source>
        <translation>%1  —  %2</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Open &amp;Witness…</source>
        <translation>Zeu&amp;gen öffnen…</translation>
    </message>
    <message>
        <source>Open a Witness</source>
        <translation>Zeugen öffnen</translation>
    </message>
    <message>
        <source>Witnesses (*.json);;All files (*)</source>
        <translation>Zeugen (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save Wi&amp;tness…</source>
        <translation>Zeugen s&amp;peichern…</translation>
    </message>
    <message>
        <source>Ex&amp;port for Another Tool…</source>
        <translation>Für anderes &amp;Werkzeug exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Drawing…</source>
        <translation>Zeichnung e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export C&amp;hart…</source>
        <translation>&amp;Diagramm exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Edit &amp;in Place</source>
        <translation>&amp;Direkt bearbeiten</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Add &amp;Location</source>
        <translation>&amp;Ort hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Add Tran&amp;sition</source>
        <translation>&amp;Transition hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Add &amp;Edge</source>
        <translation>Kant&amp;e hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Add &amp;Note</source>
        <translation>&amp;Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Add &amp;Observer</source>
        <translation>&amp;Beobachter hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Make Initial</source>
        <translation>Als Anfang &amp;festlegen</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Rename Label E&amp;verywhere…</source>
        <translation>Label überall u&amp;mbenennen…</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>An&amp;ordnen</translation>
    </message>
    <message>
        <source>Automatic &amp;Layout</source>
        <translation>&amp;Automatisch anordnen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Align in a &amp;Row</source>
        <translation>In einer &amp;Zeile ausrichten</translation>
    </message>
    <message>
        <source>Align in a &amp;Column</source>
        <translation>In einer &amp;Spalte ausrichten</translation>
    </message>
    <message>
        <source>&amp;Space Evenly</source>
        <translation>&amp;Gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>Reset &amp;Bends and Labels</source>
        <translation>&amp;Biegungen und Labels zurücksetzen</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>Am &amp;Raster einrasten</translation>
    </message>
    <message>
        <source>Ctrl+&apos;</source>
        <translation>Ctrl+&apos;</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Schichten</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Zusammenfassung</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Si&amp;mulate</source>
        <translation>Si&amp;mulieren</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Next Document</source>
        <translation>&amp;Nächstes Dokument</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Slotwise is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Slotwise.</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>Ana&amp;lyse</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Verifizieren</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>Add &amp;Property…</source>
        <translation>&amp;Eigenschaft hinzufügen…</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Check Every &amp;Transition</source>
        <translation>Jede &amp;Transition prüfen</translation>
    </message>
    <message>
        <source>C&amp;onvert To</source>
        <translation>&amp;Umwandeln in</translation>
    </message>
    <message>
        <source>Analyze &amp;While Editing</source>
        <translation>Beim &amp;Bearbeiten analysieren</translation>
    </message>
    <message>
        <source>&amp;Engine</source>
        <translation>Ver&amp;fahren</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
    </message>
    <message>
        <source>&amp;Regions</source>
        <translation>&amp;Regionen</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>&amp;Zonen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Mouse and &amp;Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>Shift+F1</source>
        <translation>Shift+F1</translation>
    </message>
    <message>
        <source>&amp;About Slotwise</source>
        <translation>Über &amp;Slotwise</translation>
    </message>
    <message>
        <source>Main toolbar</source>
        <translation>Hauptwerkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Add P&amp;lace</source>
        <translation>St&amp;elle hinzufügen</translation>
    </message>
    <message>
        <source>Add A&amp;rc</source>
        <translation>Bo&amp;gen hinzufügen</translation>
    </message>
    <message>
        <source>Export Su&amp;mmary…</source>
        <translation>Zusa&amp;mmenfassung exportieren…</translation>
    </message>
    <message>
        <source>Add a Ne&amp;w Template</source>
        <translation>&amp;Vorlage hinzufügen</translation>
    </message>
    <message>
        <source>Make &amp;General</source>
        <translation>All&amp;gemein machen</translation>
    </message>
    <message>
        <source>&amp;Sweep Constants…</source>
        <translation>Konstanten &amp;durchlaufen…</translation>
    </message>
    <message>
        <source>Any Nu&amp;mber of Tokens</source>
        <translation>Beliebig viele &amp;Marken</translation>
    </message>
</context>
<context>
    <name>slotwise::OccupancyView</name>
    <message>
        <source>guard passes</source>
        <translation>Bedingung erfüllt</translation>
    </message>
    <message>
        <source>someone can send</source>
        <translation>jemand kann senden</translation>
    </message>
    <message>
        <source>the rest is ready</source>
        <translation>der Rest ist bereit</translation>
    </message>
    <message>
        <source>partner is there</source>
        <translation>Partner ist da</translation>
    </message>
    <message>
        <source>edge fires</source>
        <translation>Kante schaltet</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 schaltet</translation>
    </message>
    <message>
        <source>no partner needed</source>
        <translation>kein Partner nötig</translation>
    </message>
    <message>
        <source>other arcs have tokens</source>
        <translation>andere Bögen haben Marken</translation>
    </message>
    <message>
        <source>arc has a token</source>
        <translation>Bogen hat eine Marke</translation>
    </message>
    <message>
        <source>arc is used</source>
        <translation>Bogen wird benutzt</translation>
    </message>
    <message>
        <source>When each place can hold a token</source>
        <translation>Wann jede Stelle eine Marke haben kann</translation>
    </message>
    <message>
        <source>When each location can be occupied</source>
        <translation>Wann jeder Ort besetzt sein kann</translation>
    </message>
    <message>
        <source>All runs at once. Two bars at the same time need not belong to the same run.</source>
        <translation>Alle Läufe auf einmal. Zwei Balken zur selben Zeit müssen nicht zum selben Lauf gehören.</translation>
    </message>
    <message>
        <source>in some run</source>
        <translation>in einem Lauf</translation>
    </message>
    <message>
        <source>at most then</source>
        <translation>höchstens dann</translation>
    </message>
    <message>
        <source>without that instant</source>
        <translation>ohne diesen Zeitpunkt</translation>
    </message>
    <message>
        <source>after the prefix up to time %1, this period of %2 repeats for ever</source>
        <translation>nach dem Präfix bis zur Zeit %1 wiederholt sich diese Periode von %2 für immer</translation>
    </message>
    <message>
        <source>From here on the layers come round again, with the same clock values. The bars alone may repeat sooner.</source>
        <translation>Von hier an kehren die Schichten mit denselben Uhrenwerten wieder. Die Balken allein können sich früher wiederholen.</translation>
    </message>
    <message>
        <source>from time %1 on, this period of %2 repeats for ever</source>
        <translation>ab der Zeit %1 wiederholt sich diese Periode von %2 für immer</translation>
    </message>
</context>
<context>
    <name>slotwise::Overview</name>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Map of the whole drawing</source>
        <translation>Karte der ganzen Zeichnung</translation>
    </message>
    <message>
        <source>The whole drawing. Drag to move about, or press Ctrl+0 to see all of it.</source>
        <translation>Die ganze Zeichnung. Ziehen bewegt die Ansicht, Strg+0 zeigt alles.</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>Gehe zu…</translation>
    </message>
</context>
<context>
    <name>slotwise::ProblemList</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Query %1</source>
        <translation>Anfrage %1</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Deklarationen</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>Template %1</source>
        <translation>Vorlage %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n Problem</numerusform>
            <numerusform>%n Probleme</numerusform>
        </translation>
    </message>
    <message>
        <source>Declare %1 as</source>
        <translation>%1 deklarieren als</translation>
    </message>
</context>
<context>
    <name>slotwise::ProofPanel</name>
    <message>
        <source>The grounds</source>
        <translation>Die Gründe</translation>
    </message>
    <message>
        <source>Save Certificate…</source>
        <translation>Zertifikat speichern…</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>Zurück zum Bearbeiten</translation>
    </message>
    <message>
        <source>Why %1 is settled for every size</source>
        <translation>Warum %1 für jede Größe entschieden ist</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryDelegate</name>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Show How</source>
        <translation>Zeigen, wie</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryDetails</name>
    <message>
        <source>About the chosen query</source>
        <translation>Zur gewählten Anfrage</translation>
    </message>
    <message>
        <source>A query asks whether something can happen, E&lt;&gt; done, or always holds, A[] !error. Type one below, or choose a Property.</source>
        <translation>Eine Anfrage fragt, ob etwas geschehen kann, E&lt;&gt; done, oder immer gilt, A[] !error. Tippen Sie unten eine ein, oder wählen Sie eine Eigenschaft.</translation>
    </message>
    <message>
        <source>Asked: “%1”</source>
        <translation>Gefragt: „%1“</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryPanel</name>
    <message>
        <source>Number of processes to verify</source>
        <translation>Zahl der zu verifizierenden Prozesse</translation>
    </message>
    <message>
        <source>for every number of processes</source>
        <translation>für jede Zahl von Prozessen</translation>
    </message>
    <message>
        <source>for a network of size </source>
        <translation>für ein Netzwerk der Größe </translation>
    </message>
    <message>
        <source>0 asks about every number. One size is decided exactly, whatever the query.</source>
        <translation>0 fragt nach jeder Zahl. Eine feste Größe wird bei jeder Anfrage exakt entschieden.</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>New query</source>
        <translation>Neue Anfrage</translation>
    </message>
    <message>
        <source>Check Every Transition</source>
        <translation>Jede Transition prüfen</translation>
    </message>
    <message>
        <source>Add a query: A[] !error, or E&lt;&gt; done</source>
        <translation>Neue Anfrage, etwa A[] !error</translation>
    </message>
    <message>
        <source>Ask of each transition whether any number of tokens can ever fire it</source>
        <translation>Für jede Transition fragen, ob sie mit irgendeiner Zahl von Marken je schalten kann</translation>
    </message>
    <message>
        <source>Property…</source>
        <translation>Eigenschaft…</translation>
    </message>
    <message>
        <source>Show How</source>
        <translation>Zeigen, wie</translation>
    </message>
    <message>
        <source>This changes the model, and may change the verdicts</source>
        <translation>Dies ändert das Modell und womöglich die Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>For Every Size</source>
        <translation>Für jede Größe</translation>
    </message>
    <message>
        <source>Give any number of processes to the templates whose processes are interchangeable</source>
        <translation>Den Vorlagen, deren Prozesse austauschbar sind, beliebig viele Prozesse geben</translation>
    </message>
    <message>
        <source>at its own size</source>
        <translation>eigene Größe</translation>
    </message>
    <message>
        <source>size </source>
        <translation>Größe </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Add an Escape</source>
        <translation>Ausweg hinzufügen</translation>
    </message>
    <message>
        <source>In a timelock an invariant stops time, and no step is possible that would let it go on.</source>
        <translation>Bei einer Zeitblockade hält eine Invariante die Zeit an, und kein Schritt ist möglich, der sie weiterlaufen ließe.</translation>
    </message>
    <message numerus="yes">
        <source>The import left %Ln note(s).</source>
        <translation>
            <numerusform>Der Import hat %Ln Hinweis hinterlassen.</numerusform>
            <numerusform>Der Import hat %Ln Hinweise hinterlassen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resizing made %Ln change(s).</source>
        <translation>
            <numerusform>Die Größenänderung hat %Ln Änderung gemacht.</numerusform>
            <numerusform>Die Größenänderung hat %Ln Änderungen gemacht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import made %Ln change(s), so these are not the verdicts of the original file.</source>
        <translation>
            <numerusform>Der Import hat %Ln Änderung gemacht; dies sind also nicht die Urteile der Originaldatei.</numerusform>
            <numerusform>Der Import hat %Ln Änderungen gemacht; dies sind also nicht die Urteile der Originaldatei.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Why Is That So?</source>
        <translation>&amp;Warum ist das so?</translation>
    </message>
</context>
<context>
    <name>slotwise::RegionPlot</name>
    <message>
        <source>The clock across</source>
        <translation>Die Uhr der waagerechten Achse</translation>
    </message>
    <message>
        <source>The clock upwards</source>
        <translation>Die Uhr der senkrechten Achse</translation>
    </message>
    <message>
        <source>The regions in the plane</source>
        <translation>Die Regionen in der Ebene</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>slotwise::RegionSummaryView</name>
    <message>
        <source>The summary automaton</source>
        <translation>Der Automat der Zusammenfassung</translation>
    </message>
    <message>
        <source>States found, or the chosen state&apos;s edges</source>
        <translation>Gefundene Zustände oder die Kanten des gewählten Zustands</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>How can this happen?</source>
        <translation>Wie kommt es dazu?</translation>
    </message>
    <message>
        <source>Show only the chosen state and its neighbours</source>
        <translation>Nur den gewählten Zustand und seine Nachbarn zeigen</translation>
    </message>
    <message>
        <source>Fold All</source>
        <translation>Alle einklappen</translation>
    </message>
    <message>
        <source>Unfold All</source>
        <translation>Alle ausklappen</translation>
    </message>
    <message>
        <source>Laying out…</source>
        <translation>Wird angeordnet…</translation>
    </message>
    <message numerus="yes">
        <source>Summary: %Ln state(s)</source>
        <translation>
            <numerusform>Zusammenfassung: %Ln Zustand</numerusform>
            <numerusform>Zusammenfassung: %Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) found</source>
        <translation>
            <numerusform>%Ln Zustand gefunden</numerusform>
            <numerusform>%Ln Zustände gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, as far as %2</source>
        <translation>%1, bis %2</translation>
    </message>
    <message>
        <source>%1
to %2</source>
        <translation>%1
nach %2</translation>
    </message>
    <message>
        <source>Search: a name, c = 0</source>
        <translation>Suche: ein Name, c = 0</translation>
    </message>
    <message>
        <source>Click a state to see what can follow it. Double-click a slot to fold or unfold it.</source>
        <translation>Ein Klick auf einen Zustand zeigt, was folgen kann. Ein Doppelklick faltet oder entfaltet ein Zeitfenster.</translation>
    </message>
    <message>
        <source>All that one token can do, among any number of others, with a frame for each slot of time. After %1 it goes on as from %2. The added clock %3 counts from the last whole time. On dashed arrows only time passes.</source>
        <translation>Alles, was eine Marke unter beliebig vielen anderen tun kann, mit einem Rahmen je Zeitfenster. Nach %1 geht es weiter wie ab %2. Die zusätzliche Uhr %3 zählt ab der letzten ganzen Zeit. Auf gestrichelten Pfeilen vergeht nur Zeit.</translation>
    </message>
    <message>
        <source>All that one process can do, among any number of others, with a frame for each slot of time. After %1 it goes on as from %2. The added clock %3 counts from the last whole time. On dashed arrows only time passes.</source>
        <translation>Alles, was ein Prozess unter beliebig vielen anderen tun kann, mit einem Rahmen je Zeitfenster. Nach %1 geht es weiter wie ab %2. Die zusätzliche Uhr %3 zählt ab der letzten ganzen Zeit. Auf gestrichelten Pfeilen vergeht nur Zeit.</translation>
    </message>
    <message>
        <source>%1
Invariant: %2. What can follow:</source>
        <translation>%1
Invariante: %2. Was folgen kann:</translation>
    </message>
</context>
<context>
    <name>slotwise::ReplayMode</name>
    <message>
        <source>Simulate from Here</source>
        <translation>Ab hier simulieren</translation>
    </message>
    <message>
        <source>Counterexample to %1</source>
        <translation>Gegenbeispiel zu %1</translation>
    </message>
    <message>
        <source>Witness of %1</source>
        <translation>Zeuge für %1</translation>
    </message>
    <message>
        <source>No witness</source>
        <translation>Kein Zeuge</translation>
    </message>
    <message>
        <source>Out of date: this belongs to the model as it was before.</source>
        <translation>Veraltet: Dies gehört zu einem früheren Stand des Modells.</translation>
    </message>
    <message>
        <source>Show the witness that ends earlier</source>
        <translation>Den Zeugen zeigen, der früher endet</translation>
    </message>
    <message>
        <source>Earlier, at time %1, with %2 processes</source>
        <translation>Früher, zur Zeit %1, mit %2 Prozessen</translation>
    </message>
    <message>
        <source>A query has a witness when some run shows or breaks it. None does at present.</source>
        <translation>Eine Anfrage hat einen Zeugen, wenn ein Lauf sie zeigt oder bricht. Zurzeit hat keine einen.</translation>
    </message>
    <message>
        <source>At time %1 this run gets to the bound, or close to it.</source>
        <translation>Zur Zeit %1 erreicht dieser Lauf die Schranke oder kommt ihr nahe.</translation>
    </message>
</context>
<context>
    <name>slotwise::Results</name>
    <message>
        <source>This needs the layers, and the times were computed on zones. To insist, choose Analysis &gt; Engine &gt; Regions.</source>
        <translation>Hierfür sind die Schichten nötig, die Zeiten wurden aber mit Zonen berechnet. Um sie zu erzwingen, wählen Sie Analyse &gt; Verfahren &gt; Regionen.</translation>
    </message>
    <message>
        <source>The model has errors. Mend them to see its times.</source>
        <translation>Das Modell enthält Fehler. Beheben Sie sie, um seine Zeiten zu sehen.</translation>
    </message>
    <message>
        <source>Computing the layers…</source>
        <translation>Schichten werden berechnet…</translation>
    </message>
    <message>
        <source>Out of date: the model has changed.</source>
        <translation>Veraltet: Das Modell hat sich geändert.</translation>
    </message>
    <message>
        <source>Press Verify (F5) to compute the layers.</source>
        <translation>Wählen Sie Verifizieren (F5), um die Schichten zu berechnen.</translation>
    </message>
    <message>
        <source>When you have drawn something, its times appear here.</source>
        <translation>Sobald Sie etwas gezeichnet haben, erscheinen hier die Zeiten.</translation>
    </message>
    <message>
        <source>Upper bound: all sizes, not just %1</source>
        <translation>Obere Schranke: alle Größen, nicht nur %1</translation>
    </message>
    <message>
        <source>The queries are answered for size %1. This is for all sizes together, and may show what only another size can do.</source>
        <translation>Die Anfragen sind für die Größe %1 beantwortet. Dies gilt für alle Größen zusammen und kann zeigen, was nur eine andere Größe kann.</translation>
    </message>
    <message>
        <source>Upper bound: may show too much</source>
        <translation>Obere Schranke: zeigt vielleicht zu viel</translation>
    </message>
    <message>
        <source>Upper bound: time may stop</source>
        <translation>Obere Schranke: die Zeit kann stehen bleiben</translation>
    </message>
    <message>
        <source>The model may timelock. This shows what could happen if time went on all the same, which may be more than can happen.</source>
        <translation>Das Modell hat vielleicht eine Zeitblockade. Dies zeigt, was geschehen könnte, wenn die Zeit dennoch weiterliefe, und das kann mehr sein als möglich ist.</translation>
    </message>
    <message>
        <source>Exact, for any number of tokens</source>
        <translation>Exakt, für beliebig viele Marken</translation>
    </message>
    <message>
        <source>Exact, for any number of processes</source>
        <translation>Exakt, für beliebig viele Prozesse</translation>
    </message>
    <message>
        <source>Whatever is shown can happen at some size, and nothing else can.</source>
        <translation>Was gezeigt wird, kann bei einer Größe geschehen, und nichts sonst.</translation>
    </message>
</context>
<context>
    <name>slotwise::SimulateMode</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>The possible steps</source>
        <translation>Die möglichen Schritte</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Laufen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Take random steps until stopped</source>
        <translation>Bis zum Anhalten zufällige Schritte ausführen</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufall</translation>
    </message>
    <message>
        <source>The model has errors. Mend them to simulate it.</source>
        <translation>Das Modell enthält Fehler. Beheben Sie sie, um es zu simulieren.</translation>
    </message>
    <message>
        <source>Tokens per initial place</source>
        <translation>Marken je Anfangsstelle</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Prozesse</translation>
    </message>
    <message>
        <source>Delay in %1</source>
        <translation>Wartezeit in %1</translation>
    </message>
    <message>
        <source>Double-click a step to take it.</source>
        <translation>Ein Doppelklick führt einen Schritt aus.</translation>
    </message>
    <message>
        <source>%1, in the broadcast just sent</source>
        <translation>%1, im eben gesendeten Broadcast</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>blockiert</translation>
    </message>
    <message>
        <source>Size of the run</source>
        <translation>Größe des Laufs</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>The model has changed, so the run has started again.</source>
        <translation>Das Modell hat sich geändert, daher beginnt der Lauf von vorn.</translation>
    </message>
    <message>
        <source>There is nothing to run.</source>
        <translation>Es gibt nichts auszuführen.</translation>
    </message>
    <message>
        <source>No arc leaves a place that has a token.</source>
        <translation>Kein Bogen verlässt eine Stelle mit einer Marke.</translation>
    </message>
    <message>
        <source>No edge leaves where the processes are.</source>
        <translation>Keine Kante führt von dort weg, wo die Prozesse sind.</translation>
    </message>
    <message>
        <source>Deadlock: no step is possible, now or later. Go back to try another way.</source>
        <translation>Verklemmung: Kein Schritt ist möglich, weder jetzt noch später. Gehen Sie zurück, um einen anderen Weg zu versuchen.</translation>
    </message>
    <message>
        <source>When you have drawn something, you can run it here.</source>
        <translation>Wenn Sie etwas gezeichnet haben, können Sie es hier laufen lassen.</translation>
    </message>
    <message>
        <source>Processes of %1</source>
        <translation>Prozesse von %1</translation>
    </message>
    <message>
        <source>Processes of each sort</source>
        <translation>Prozesse je Sorte</translation>
    </message>
    <message>
        <source>Its guard is %1, and now %2.</source>
        <translation>Die Bedingung ist %1, und jetzt gilt %2.</translation>
    </message>
</context>
<context>
    <name>slotwise::SourceEditor</name>
    <message>
        <source>Re&amp;name Everywhere…</source>
        <translation>Überall &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>New name, wherever it is used:</source>
        <translation>Neuer Name, überall, wo er verwendet wird:</translation>
    </message>
</context>
<context>
    <name>slotwise::SummaryMode</name>
    <message>
        <source>Forms of the summary</source>
        <translation>Formen der Zusammenfassung</translation>
    </message>
    <message>
        <source>Open as a Model</source>
        <translation>Als Modell öffnen</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
</context>
<context>
    <name>slotwise::TextView</name>
    <message>
        <source>The model as text</source>
        <translation>Das Modell als Text</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
</context>
<context>
    <name>slotwise::TimeChart</name>
    <message>
        <source>Time chart</source>
        <translation>Zeitdiagramm</translation>
    </message>
    <message>
        <source>Rows of the time chart</source>
        <translation>Zeilen des Zeitdiagramms</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>slotwise::TransitionsPanel</name>
    <message>
        <source>Transition</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>Can it fire?</source>
        <translation>Kann sie schalten?</translation>
    </message>
    <message>
        <source>Which transitions can fire</source>
        <translation>Welche Transitionen schalten können</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>The net has no transition with an arc.</source>
        <translation>Das Netz hat keine Transition mit einem Bogen.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Every transition</source>
        <translation>Jede Transition</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Unknown. %1</source>
        <translation>Unbekannt. %1</translation>
    </message>
    <message>
        <source>Yes: %1</source>
        <translation>Ja: %1</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Never. %1</source>
        <translation>Nie. %1</translation>
    </message>
</context>
<context>
    <name>slotwise::Transport</name>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>slotwise::VariableTable</name>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The variables</source>
        <translation>Die Variablen</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
</context>
<context>
    <name>slotwise::VerdictMap</name>
    <message>
        <source>The verdict for each value</source>
        <translation>Das Urteil für jeden Wert</translation>
    </message>
</context>
<context>
    <name>slotwise::WelcomePage</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Draw an automaton whose edges need another process in some location.</source>
        <translation>Zeichnen Sie einen Automaten, dessen Kanten einen anderen Prozess an einem Ort brauchen.</translation>
    </message>
    <message>
        <source>Edges send on channels, and anyone or nobody receives.</source>
        <translation>Kanten senden auf Kanälen; beliebig viele empfangen, oder niemand.</translation>
    </message>
    <message>
        <source>The edges of a rule fire together, each by another process.</source>
        <translation>Die Kanten einer Regel schalten gemeinsam, jede durch einen anderen Prozess.</translation>
    </message>
    <message>
        <source>Places and transitions, with clocks on the tokens.</source>
        <translation>Stellen und Transitionen, mit Uhren an den Marken.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Variables, channels, and processes of several sorts.</source>
        <translation>Variablen, Kanäle und Prozesse mehrerer Arten.</translation>
    </message>
    <message>
        <source>Follow the tutorial</source>
        <translation>Der Einführung folgen</translation>
    </message>
    <message>
        <source>Draw a first model, break it and repair it, in ten minutes.</source>
        <translation>Ein erstes Modell zeichnen, widerlegen und reparieren, in zehn Minuten.</translation>
    </message>
    <message>
        <source>Also one of UPPAAL, TAPAAL or TChecker. You can drop it on this window.</source>
        <translation>Auch eine von UPPAAL, TAPAAL oder TChecker. Sie können sie auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Draw a new model</source>
        <translation>Ein neues Modell zeichnen</translation>
    </message>
    <message>
        <source>Draw one timed automaton, and learn whether it is safe for every number of processes that run it. If it is, you get a proof that has been checked. If not, you get a run that goes wrong, to replay step by step.</source>
        <translation>Zeichnen Sie einen Zeitautomaten, und erfahren Sie, ob er für jede Zahl von Prozessen sicher ist, die ihn ausführen. Wenn ja, erhalten Sie einen geprüften Beweis. Wenn nicht, einen Lauf, der schiefgeht, zum schrittweisen Abspielen.</translation>
    </message>
</context>
<context>
    <name>slotwise::Workspace</name>
    <message>
        <source>Your changes are not being saved for recovery. %1</source>
        <translation>Ihre Änderungen werden nicht zur Wiederherstellung gesichert. %1</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. Save it to keep it.</source>
        <translation>%1 ist nicht mehr auf dem Datenträger. Speichern Sie die Datei, um sie zu behalten.</translation>
    </message>
    <message>
        <source>%1 has changed on the disk, and you have changes of your own.</source>
        <translation>%1 wurde auf dem Datenträger geändert, und Sie haben eigene Änderungen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>%1 was reloaded, since it changed on the disk. Undo brings back what you had.</source>
        <translation>%1 wurde auf dem Datenträger geändert und daher neu geladen. „Rückgängig“ stellt Ihren Stand wieder her.</translation>
    </message>
    <message>
        <source>%1-summary.dtn</source>
        <translation>%1-zusammenfassung.dtn</translation>
    </message>
    <message>
        <source>The summary cannot be opened as a model. %1</source>
        <translation>Die Zusammenfassung lässt sich nicht als Modell öffnen. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 (and %n more)</source>
        <translation>
            <numerusform>%1 (und %n weitere)</numerusform>
            <numerusform>%1 (und %n weitere)</numerusform>
        </translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>What Was Changed</source>
        <translation>Was geändert wurde</translation>
    </message>
    <message>
        <source>This changed the model: a process may now leave %1 at any time, so more may be reachable than before.</source>
        <translation>Dies hat das Modell geändert: Ein Prozess darf %1 nun jederzeit verlassen, daher ist womöglich mehr erreichbar als zuvor.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>Stelle zeigen</translation>
    </message>
    <message>
        <source>Change %1…</source>
        <translation>%1 ändern…</translation>
    </message>
    <message>
        <source>Another Size</source>
        <translation>Eine andere Größe</translation>
    </message>
    <message>
        <source>Check the model with this value of %1:</source>
        <translation>Das Modell mit diesem Wert von %1 prüfen:</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Konstante ändern</translation>
    </message>
    <message>
        <source>This changed the model: a token may now leave %1 at any time, so more may be reachable than before.</source>
        <translation>Das hat das Modell geändert: Eine Marke darf %1 nun jederzeit verlassen, daher kann mehr erreichbar sein als zuvor.</translation>
    </message>
    <message>
        <source>The way to a step that cannot be taken</source>
        <translation>Der Weg zu einem Schritt, der nicht ausführbar ist</translation>
    </message>
</context>
<context>
    <name>std</name>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
</context>
</TS>
