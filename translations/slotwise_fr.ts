<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Le fichier dépasse la limite de %1&#xa0;Mo.</translation>
    </message>
    <message>
        <source>Cannot read the file: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is not a text file in UTF-8, UTF-16 or Windows-1252.</source>
        <translation>Ce n’est pas un fichier texte en UTF-8, UTF-16 ou Windows-1252.</translation>
    </message>
    <message>
        <source>It has %1 clocks, and a model file takes at most %2.</source>
        <translation>Il a %1 horloges, et un fichier de modèle en admet %2.</translation>
    </message>
    <message>
        <source>It has %1 locations, and a model file takes at most %2.</source>
        <translation>Il a %1 localités, et un fichier de modèle en admet %2.</translation>
    </message>
    <message>
        <source>It has %1 edges, and a model file takes at most %2.</source>
        <translation>Il a %1 arêtes, et un fichier de modèle en admet %2.</translation>
    </message>
    <message>
        <source>It has the constant %1, and a model file takes them up to %2.</source>
        <translation>Il contient la constante %1, et un fichier de modèle les admet jusqu’à %2.</translation>
    </message>
    <message>
        <source>It has %1 bytes, and a model file takes at most %2.</source>
        <translation>Il fait %1 octets, et un fichier de modèle en admet %2.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is already taken.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris.</translation>
    </message>
    <message>
        <source>Expected text in quotation marks here.</source>
        <translation>Un texte entre guillemets est attendu ici.</translation>
    </message>
    <message>
        <source>Expected a whole number here.</source>
        <translation>Un nombre entier est attendu ici.</translation>
    </message>
    <message>
        <source>Processes and edges count from 1.</source>
        <translation>Les processus et les arêtes sont numérotés à partir de 1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a constant nor a whole number up to 100,000,000.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une constante ni un entier d’au plus 100&#xa0;000&#xa0;000.</translation>
    </message>
    <message>
        <source>An invariant is like &apos;&lt;= 3&apos; or &apos;&lt; inf&apos;, not &apos;%1&apos;.</source>
        <translation>Un invariant s’écrit comme «&#xa0;&lt;= 3&#xa0;» ou «&#xa0;&lt; inf&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>An interval is like &apos;[2,5)&apos; or &apos;(1,inf)&apos;, not &apos;%1&apos;.</source>
        <translation>Un intervalle s’écrit comme «&#xa0;[2,5)&#xa0;» ou «&#xa0;(1,inf)&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A weight is at least 1.</source>
        <translation>Un poids vaut au moins 1.</translation>
    </message>
    <message>
        <source>A net has no fixed number of processes. Convert it to a synchronizing network first.</source>
        <translation>Un réseau de Petri n’a pas de nombre fixe de processus. Convertissez-le d’abord en réseau à synchronisation.</translation>
    </message>
    <message>
        <source>Too large to answer while you edit. Press Verify (F5).</source>
        <translation>Trop grand pour répondre pendant l’édition. Appuyez sur Vérifier (F5).</translation>
    </message>
    <message>
        <source>No network was found that gets there. An earlier timelock may stop them all.</source>
        <translation>Aucun réseau qui y parvienne n’a été trouvé. Un blocage temporel antérieur les arrête peut-être tous.</translation>
    </message>
    <message>
        <source>Open the model first, and then its witness.</source>
        <translation>Ouvrez d’abord le modèle, puis son témoin.</translation>
    </message>
    <message>
        <source>The name must end in one of: %1.</source>
        <translation>Le nom doit se terminer par l’une de ces extensions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>1 token to start with, at time %2.</source>
        <translation>1 jeton au départ, à l’instant %2.</translation>
    </message>
    <message>
        <source>%1 tokens to start with, at time %2.</source>
        <translation>%1 jetons au départ, à l’instant %2.</translation>
    </message>
    <message>
        <source>1 process, at time %2.</source>
        <translation>1 processus, à l’instant %2.</translation>
    </message>
    <message>
        <source>%1 processes, at time %2.</source>
        <translation>%1 processus, à l’instant %2.</translation>
    </message>
    <message>
        <source>A network of size %1 does not get there.</source>
        <translation>Un réseau de taille %1 n’y parvient pas.</translation>
    </message>
    <message>
        <source>Holds for a network of size %1.</source>
        <translation>Vrai pour un réseau de taille %1.</translation>
    </message>
    <message>
        <source>More processes can spoil this target, so the layers cannot decide it.</source>
        <translation>Des processus supplémentaires peuvent invalider cette cible&#xa0;; les couches ne permettent donc pas de conclure.</translation>
    </message>
    <message>
        <source>The model may timelock.</source>
        <translation>Un blocage temporel du modèle n’est pas exclu.</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no witness was found. %2</source>
        <translation>Les couches le permettent à un instant de %1, mais aucun témoin n’a été trouvé. %2</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no run with up to %3 tokens at once gets there. %2</source>
        <translation>Les couches le permettent à un instant de %1, mais aucune exécution avec au plus %3 jetons à la fois n’y parvient. %2</translation>
    </message>
    <message>
        <source>The layers allow it at a time in %1, but no network up to size %3 gets there. %2</source>
        <translation>Les couches le permettent à un instant de %1, mais aucun réseau de taille au plus %3 n’y parvient. %2</translation>
    </message>
    <message>
        <source>No number of tokens gets there.</source>
        <translation>Aucun nombre de jetons ne permet d’y parvenir.</translation>
    </message>
    <message>
        <source>No network of any size gets there.</source>
        <translation>Aucun réseau n’y parvient, quelle que soit sa taille.</translation>
    </message>
    <message>
        <source>Holds for every number of tokens.</source>
        <translation>Vrai pour tout nombre de jetons.</translation>
    </message>
    <message>
        <source>Holds for every number of processes.</source>
        <translation>Vrai pour tout nombre de processus.</translation>
    </message>
    <message>
        <source>The earliest time lies in %1.</source>
        <translation>Le premier instant possible se situe dans %1.</translation>
    </message>
    <message>
        <source>The earliest time is %1.</source>
        <translation>Le premier instant possible est %1.</translation>
    </message>
    <message>
        <source>The earliest times are just after %1.</source>
        <translation>Les premiers instants possibles sont juste après %1.</translation>
    </message>
    <message>
        <source>No fewer processes can do it.</source>
        <translation>C’est impossible avec moins de processus.</translation>
    </message>
    <message>
        <source>A net makes and consumes tokens, so it has no fixed number of processes.</source>
        <translation>Un réseau de Petri produit et consomme des jetons&#xa0;; il n’a donc pas de nombre fixe de processus.</translation>
    </message>
    <message>
        <source>The query speaks of %1, so it needs a network of at least %2 processes.</source>
        <translation>La requête mentionne %1&#xa0;; il lui faut donc un réseau d’au moins %2 processus.</translation>
    </message>
    <message>
        <source>The memory limit of %1 MB was reached.</source>
        <translation>La limite de mémoire de %1&#xa0;Mo a été atteinte.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>The time limit was reached.</source>
        <translation>La limite de temps a été atteinte.</translation>
    </message>
    <message>
        <source>The search grew too large.</source>
        <translation>La recherche est devenue trop vaste.</translation>
    </message>
    <message>
        <source>The machine ran out of memory.</source>
        <translation>La machine n’a plus de mémoire.</translation>
    </message>
    <message>
        <source>Cannot write the file: %1.</source>
        <translation>Impossible d’écrire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is already a clock or constant called &apos;%1&apos;.</source>
        <translation>Une horloge ou une constante s’appelle déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The value of &apos;%1&apos; rests on a circular definition.</source>
        <translation>La valeur de «&#xa0;%1&#xa0;» repose sur une définition circulaire.</translation>
    </message>
    <message>
        <source>An edge is written &apos;edge SOURCE -&gt; TARGET&apos;.</source>
        <translation>Une arête s’écrit «&#xa0;edge SOURCE -&gt; CIBLE&#xa0;».</translation>
    </message>
    <message>
        <source>A location guard lists alternatives: &apos;a || b&apos; needs another process in a or in b.</source>
        <translation>Une garde de localité énumère des alternatives&#xa0;: «&#xa0;a || b&#xa0;» requiert un autre processus dans a ou dans b.</translation>
    </message>
    <message>
        <source>An edge sends or receives, but not both.</source>
        <translation>Une arête émet ou reçoit, mais pas les deux.</translation>
    </message>
    <message>
        <source>An arc is written &apos;arc PLACE -&gt; TRANSITION&apos;, &apos;arc TRANSITION -&gt; PLACE&apos; or &apos;arc PLACE -&gt; TRANSITION -&gt; PLACE&apos;.</source>
        <translation>Un arc s’écrit «&#xa0;arc PLACE -&gt; TRANSITION&#xa0;», «&#xa0;arc TRANSITION -&gt; PLACE&#xa0;» ou «&#xa0;arc PLACE -&gt; TRANSITION -&gt; PLACE&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both transitions. An arc joins a place and a transition.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» sont deux transitions. Un arc relie une place et une transition.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both places. An arc joins a place and a transition.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» sont deux places. Un arc relie une place et une transition.</translation>
    </message>
    <message>
        <source>A transport arc has its transition in the middle: &apos;arc PLACE -&gt; TRANSITION -&gt; PLACE&apos;.</source>
        <translation>Un arc de transport a sa transition au milieu&#xa0;: «&#xa0;arc PLACE -&gt; TRANSITION -&gt; PLACE&#xa0;».</translation>
    </message>
    <message>
        <source>A token is made with its clocks at 0, which fails this guard, so &apos;%1&apos; never fires.</source>
        <translation>Un jeton est produit avec ses horloges à 0, ce qui ne satisfait pas cette garde&#xa0;; «&#xa0;%1&#xa0;» n’est donc jamais franchie.</translation>
    </message>
    <message>
        <source>An observer&apos;s edge needs an event: &apos;on: P1.LABEL&apos;.</source>
        <translation>Une arête d’observateur requiert un événement&#xa0;: «&#xa0;on: P1.ETIQUETTE&#xa0;».</translation>
    </message>
    <message>
        <source>No edge sends &apos;%1&apos;, so this one never fires.</source>
        <translation>Aucune arête n’émet «&#xa0;%1&#xa0;»&#xa0;; celle-ci n’est donc jamais franchie.</translation>
    </message>
    <message>
        <source>No other edge has the rule &apos;%1&apos;, so this one fires alone.</source>
        <translation>Aucune autre arête n’a la règle «&#xa0;%1&#xa0;»&#xa0;; celle-ci est donc franchie seule.</translation>
    </message>
    <message>
        <source>A closing &apos;)&apos; is missing here.</source>
        <translation>Il manque ici une «&#xa0;)&#xa0;» fermante.</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here.</source>
        <translation>«&#xa0;%1&#xa0;» est inattendu ici.</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of %1.</source>
        <translation>L’imbrication dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>This is not a Slotwise model: it must begin with &apos;slotwise 1&apos;.</source>
        <translation>Ce n’est pas un modèle Slotwise&#xa0;: il doit commencer par «&#xa0;slotwise 1&#xa0;».</translation>
    </message>
    <message>
        <source>The second statement must name the kind: &apos;network disjunctive&apos;.</source>
        <translation>La deuxième instruction doit indiquer le type&#xa0;: «&#xa0;network disjunctive&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may stand only once, at the top.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut figurer qu’une fois, en tête.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to automata. A Petri net has places, transitions and arcs.</source>
        <translation>«&#xa0;%1&#xa0;» est propre aux automates. Un réseau de Petri a des places, des transitions et des arcs.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no place in a Petri net, whose tokens have no names for an observer to watch.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens dans un réseau de Petri, dont les jetons n’ont pas de nom qu’un observateur puisse suivre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to Petri nets. This network has locations and edges.</source>
        <translation>«&#xa0;%1&#xa0;» est propre aux réseaux de Petri. Ce réseau a des localités et des arêtes.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside an observer. Close that with &apos;end&apos; first.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer dans un observateur. Fermez d’abord celui-ci par «&#xa0;end&#xa0;».</translation>
    </message>
    <message>
        <source>This passes the limit of %1 &apos;%2&apos; statements.</source>
        <translation>La limite de %1 instructions «&#xa0;%2&#xa0;» est dépassée.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 clocks.</source>
        <translation>La limite de %1 horloges est dépassée.</translation>
    </message>
    <message>
        <source>A constant is defined as &apos;const NAME = VALUE&apos;.</source>
        <translation>Une constante se définit par «&#xa0;const NOM = VALEUR&#xa0;».</translation>
    </message>
    <message>
        <source>There are no places yet.</source>
        <translation>Il n’y a pas encore de place.</translation>
    </message>
    <message>
        <source>No place is marked &apos;initial&apos;, so the net starts without tokens.</source>
        <translation>Aucune place n’est marquée «&#xa0;initial&#xa0;»&#xa0;; le réseau démarre donc sans jeton.</translation>
    </message>
    <message>
        <source>There is already a place or transition called &apos;%1&apos;.</source>
        <translation>Une place ou une transition s’appelle déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is already a location called &apos;%1&apos;.</source>
        <translation>Une localité s’appelle déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The initial location&apos;s invariant fails at time 0, so no process can start.</source>
        <translation>L’invariant de la localité initiale est faux à l’instant 0&#xa0;; aucun processus ne peut donc démarrer.</translation>
    </message>
    <message>
        <source>Only one location can be initial.</source>
        <translation>Une seule localité peut être initiale.</translation>
    </message>
    <message>
        <source>There are no locations yet.</source>
        <translation>Il n’y a pas encore de localité.</translation>
    </message>
    <message>
        <source>No location is marked &apos;initial&apos;.</source>
        <translation>Aucune localité n’est marquée «&#xa0;initial&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already names a process or an observer.</source>
        <translation>«&#xa0;%1&#xa0;» désigne déjà un processus ou un observateur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name. A name is a letter or &apos;_&apos;, followed by letters, digits and &apos;_&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom. Un nom est une lettre ou «&#xa0;_&#xa0;», puis des lettres, des chiffres et des «&#xa0;_&#xa0;».</translation>
    </message>
    <message>
        <source>%1 Did you mean &apos;%2&apos;?</source>
        <translation>%1 Vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>%1:%2:%3: %4</source>
        <translation>%1:%2:%3: %4</translation>
    </message>
    <message>
        <source>A query begins with E&lt;&gt; (can happen) or A[] (always holds).</source>
        <translation>Une requête commence par E&lt;&gt; (peut arriver) ou A[] (toujours vrai).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a transition, and holds no tokens. Ask for fired(%1).</source>
        <translation>«&#xa0;%1&#xa0;» est une transition et ne contient pas de jetons. Demandez fired(%1).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a transition with arcs.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une transition munie d’arcs.</translation>
    </message>
    <message>
        <source>Expected a condition: a location, fired(label), count(location) &gt;= 2 or time &lt;= 5.</source>
        <translation>Une condition est attendue&#xa0;: une localité, fired(étiquette), count(localité) &gt;= 2 ou time &lt;= 5.</translation>
    </message>
    <message>
        <source>A query compares time, count(location) or a named process&apos;s clock (P1.x) with a constant.</source>
        <translation>Une requête compare time, count(localité) ou l’horloge d’un processus nommé (P1.x) à une constante.</translation>
    </message>
    <message>
        <source>The tokens of a Petri net have no names. Ask for a place, count(place), fired(transition) or the time.</source>
        <translation>Les jetons d’un réseau de Petri n’ont pas de nom. Utilisez une place, count(place), fired(transition) ou time.</translation>
    </message>
    <message>
        <source>This is beyond the limit of 100,000,000 for constants.</source>
        <translation>Cela dépasse la limite de 100&#xa0;000&#xa0;000 pour les constantes.</translation>
    </message>
    <message>
        <source>Constants must be whole numbers. Scale the time unit: multiply every constant by the same factor.</source>
        <translation>Les constantes doivent être entières. Changez d’unité de temps&#xa0;: multipliez toutes les constantes par un même facteur.</translation>
    </message>
    <message>
        <source>Compare a clock, or the difference of two clocks, with a constant: x &lt;= 3, x - y &gt; 1.</source>
        <translation>Comparez une horloge, ou la différence de deux horloges, à une constante&#xa0;: x &lt;= 3, x - y &gt; 1.</translation>
    </message>
    <message>
        <source>Unknown place or transition &apos;%1&apos;.</source>
        <translation>Place ou transition «&#xa0;%1&#xa0;» inconnue.</translation>
    </message>
    <message>
        <source>Unknown location &apos;%1&apos;.</source>
        <translation>Localité «&#xa0;%1&#xa0;» inconnue.</translation>
    </message>
    <message>
        <source>Unknown clock &apos;%1&apos;.</source>
        <translation>Horloge «&#xa0;%1&#xa0;» inconnue.</translation>
    </message>
    <message>
        <source>No edge has the label &apos;%1&apos;.</source>
        <translation>Aucune arête n’a l’étiquette «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an observer nor a process such as P1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un observateur ni un processus tel que P1.</translation>
    </message>
    <message>
        <source>A clock cannot be multiplied or divided.</source>
        <translation>Une horloge ne peut être ni multipliée ni divisée.</translation>
    </message>
    <message>
        <source>This divides by zero.</source>
        <translation>C’est une division par zéro.</translation>
    </message>
    <message>
        <source>Expected a constant here, not a clock.</source>
        <translation>Une constante est attendue ici, et non une horloge.</translation>
    </message>
    <message>
        <source>An invariant takes upper bounds only (&lt; or &lt;=). Put a lower bound in the guards of the incoming edges.</source>
        <translation>Un invariant n’admet que des bornes supérieures (&lt; ou &lt;=). Placez une borne inférieure dans les gardes des arêtes entrantes.</translation>
    </message>
    <message>
        <source>A clock constraint is a conjunction (&amp;&amp;). For alternatives, draw several edges.</source>
        <translation>Une contrainte d’horloge est une conjonction (&amp;&amp;). Pour des alternatives, tracez plusieurs arêtes.</translation>
    </message>
    <message>
        <source>Join the parts of a constraint with &amp;&amp;, not with a comma.</source>
        <translation>Reliez les parties d’une contrainte par &amp;&amp;, et non par une virgule.</translation>
    </message>
    <message>
        <source>A clock can only be reset to 0.</source>
        <translation>Une horloge ne peut être remise qu’à 0.</translation>
    </message>
    <message>
        <source>Compare with one of &lt; &lt;= == &gt;= &gt; here.</source>
        <translation>Comparez ici avec l’un des opérateurs &lt; &lt;= == &gt;= &gt;.</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>moins de %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>exactement %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>plus de %1</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>autre chose que %1</translation>
    </message>
    <message>
        <source>a condition holds that is always true</source>
        <translation>une tautologie est vraie</translation>
    </message>
    <message>
        <source>a condition holds that is never true</source>
        <translation>l’impossible est vrai</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>%1 has fired</source>
        <translation>%1 a été franchie</translation>
    </message>
    <message>
        <source>%1 has not fired</source>
        <translation>%1 n’a pas été franchie</translation>
    </message>
    <message>
        <source>the time is %1</source>
        <translation>le temps vaut %1</translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation>si %1, alors %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>some token is in %1</source>
        <translation>un jeton est dans %1</translation>
    </message>
    <message>
        <source>no token is in %1</source>
        <translation>aucun jeton n’est dans %1</translation>
    </message>
    <message>
        <source>some process is in %1</source>
        <translation>un processus est dans %1</translation>
    </message>
    <message>
        <source>no process is in %1</source>
        <translation>aucun processus n’est dans %1</translation>
    </message>
    <message>
        <source>the number of tokens in %1 is %2</source>
        <translation>le nombre de jetons dans %1 vaut %2</translation>
    </message>
    <message>
        <source>the number of processes in %1 is %2</source>
        <translation>le nombre de processus dans %1 vaut %2</translation>
    </message>
    <message>
        <source>process %1</source>
        <translation>le processus %1</translation>
    </message>
    <message>
        <source>the observer %1</source>
        <translation>l’observateur %1</translation>
    </message>
    <message>
        <source>%1 is in %2</source>
        <translation>%1 est dans %2</translation>
    </message>
    <message>
        <source>%1 is not in %2</source>
        <translation>%1 n’est pas dans %2</translation>
    </message>
    <message>
        <source>the clock %1 of %2 is %3</source>
        <translation>l’horloge %1 vaut %3 pour %2</translation>
    </message>
    <message>
        <source>It can happen that %1.</source>
        <translation>Ceci peut arriver&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It never happens that %1.</source>
        <translation>Ceci n’arrive jamais&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It always holds that %1.</source>
        <translation>Ceci est toujours vrai&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Unknown statement &apos;%1&apos;.</source>
        <translation>Instruction «&#xa0;%1&#xa0;» inconnue.</translation>
    </message>
    <message>
        <source>Expected a statement such as &apos;location&apos; or &apos;edge&apos;, but found &apos;%1&apos;.</source>
        <translation>Une instruction telle que «&#xa0;location&#xa0;» ou «&#xa0;edge&#xa0;» est attendue, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here. Write one statement on each line.</source>
        <translation>«&#xa0;%1&#xa0;» est inattendu ici. Écrivez une instruction par ligne.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing here.</source>
        <translation>Il manque ici un guillemet fermant.</translation>
    </message>
    <message>
        <source>A closing &apos;}&apos; is missing.</source>
        <translation>Il manque une «&#xa0;}&#xa0;» fermante.</translation>
    </message>
    <message>
        <source>Expected an attribute or &apos;}&apos;, but found &apos;%1&apos;.</source>
        <translation>Un attribut ou «&#xa0;}&#xa0;» est attendu, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Did not expect &apos;%1&apos; here. Attributes are written { name: value; name: value }.</source>
        <translation>«&#xa0;%1&#xa0;» est inattendu ici. Les attributs s’écrivent { nom: valeur; nom: valeur }.</translation>
    </message>
    <message>
        <source>This &apos;{&apos; is never closed.</source>
        <translation>Cette «&#xa0;{&#xa0;» n’est jamais fermée.</translation>
    </message>
    <message>
        <source>A coordinate is a number up to 100,000,000, such as 160 or -12.5.</source>
        <translation>Une coordonnée est un nombre d’au plus 100&#xa0;000&#xa0;000, tel que 160 ou -12.5.</translation>
    </message>
    <message>
        <source>A position is two numbers: x, y.</source>
        <translation>Une position se compose de deux nombres&#xa0;: x, y.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to another kind of network: &apos;network %2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» est propre à un autre type de réseau&#xa0;: «&#xa0;network %2&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an attribute of this &apos;%2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un attribut de cette instruction «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a value: write &apos;%1: ...&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» requiert une valeur&#xa0;: écrivez «&#xa0;%1: ...&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no value.</source>
        <translation>«&#xa0;%1&#xa0;» ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>Expected an object with &quot;%1&quot; here.</source>
        <translation>Un objet contenant &quot;%1&quot; est attendu ici.</translation>
    </message>
    <message>
        <source>Expected a list here.</source>
        <translation>Une liste est attendue ici.</translation>
    </message>
    <message>
        <source>Expected a time such as &quot;5&quot; or &quot;11/2&quot; here.</source>
        <translation>Un instant tel que &quot;5&quot; ou &quot;11/2&quot; est attendu ici.</translation>
    </message>
    <message>
        <source>&quot;start&quot; lists %1 processes.</source>
        <translation>&quot;start&quot; énumère %1 processus.</translation>
    </message>
    <message>
        <source>This is not valid JSON.</source>
        <translation>Ce n’est pas du JSON valide.</translation>
    </message>
    <message>
        <source>A number in this file is too large.</source>
        <translation>Un nombre de ce fichier est trop grand.</translation>
    </message>
    <message>
        <source>None of these results has a witness.</source>
        <translation>Aucun de ces résultats n’a de témoin.</translation>
    </message>
    <message>
        <source>This XML is neither UPPAAL&apos;s, which begins with &lt;nta&gt;, nor TAPAAL&apos;s, which begins with &lt;pnml&gt;.</source>
        <translation>Ce XML n’est ni celui d’UPPAAL, qui commence par &lt;nta&gt;, ni celui de TAPAAL, qui commence par &lt;pnml&gt;.</translation>
    </message>
    <message>
        <source>Not supported: %1.</source>
        <translation>Non pris en charge&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Not supported: %1. %2</source>
        <translation>Non pris en charge&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>This passes the limit of %1 locations.</source>
        <translation>La limite de %1 localités est dépassée.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 edges.</source>
        <translation>La limite de %1 arêtes est dépassée.</translation>
    </message>
    <message>
        <source>Further changes, which are not listed: %1.</source>
        <translation>Autres modifications&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The model would be larger than the limit of %1 MB.</source>
        <translation>Le modèle dépasserait la limite de %1&#xa0;Mo.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since TAPAAL cannot ask about the time.</source>
        <translation>La requête %1 est omise, car les requêtes de TAPAAL ne peuvent pas porter sur le temps.</translation>
    </message>
    <message>
        <source>The added place &apos;%1&apos; counts the firings of &apos;%2&apos;, for the queries.</source>
        <translation>La place ajoutée «&#xa0;%1&#xa0;» compte les franchissements de «&#xa0;%2&#xa0;», pour les requêtes.</translation>
    </message>
    <message>
        <source>No token can be in &apos;%1&apos;, and TAPAAL has no such invariant.</source>
        <translation>Aucun jeton ne peut être dans «&#xa0;%1&#xa0;», et TAPAAL n’a pas de tel invariant.</translation>
    </message>
    <message>
        <source>TAPAAL takes a fixed marking, so the number of tokens in &apos;%1&apos; is set to %2.</source>
        <translation>TAPAAL exige un marquage fixe&#xa0;; le nombre de jetons dans «&#xa0;%1&#xa0;» est donc fixé à %2.</translation>
    </message>
    <message>
        <source>There are two arcs from &apos;%1&apos; to &apos;%2&apos;, and TAPAAL takes only one.</source>
        <translation>Il y a deux arcs de «&#xa0;%1&#xa0;» vers «&#xa0;%2&#xa0;», et TAPAAL n’en admet qu’un.</translation>
    </message>
    <message>
        <source>No token passes the guard of %1, and TAPAAL has no empty interval.</source>
        <translation>Aucun jeton ne satisfait la garde de %1, et TAPAAL n’a pas d’intervalle vide.</translation>
    </message>
    <message>
        <source>TAPAAL takes Petri nets only.</source>
        <translation>TAPAAL n’admet que des réseaux de Petri.</translation>
    </message>
    <message>
        <source>TAPAAL&apos;s tokens have one clock, and these have %1.</source>
        <translation>Les jetons de TAPAAL ont une seule horloge, et ceux-ci en ont %1.</translation>
    </message>
    <message>
        <source>colours</source>
        <translation>les couleurs</translation>
    </message>
    <message>
        <source>All tokens are alike, and the weights and intervals of single colours are dropped.</source>
        <translation>Tous les jetons sont identiques, et les poids et intervalles propres à une couleur sont supprimés.</translation>
    </message>
    <message>
        <source>probabilities</source>
        <translation>les probabilités</translation>
    </message>
    <message>
        <source>They are dropped.</source>
        <translation>Elles sont supprimées.</translation>
    </message>
    <message>
        <source>This is plain PNML, without times. Open it in TAPAAL, and save it from there.</source>
        <translation>C’est du PNML simple, sans temps. Ouvrez-le dans TAPAAL et enregistrez-le depuis cet outil.</translation>
    </message>
    <message>
        <source>The inactive component &apos;%1&apos; is left out.</source>
        <translation>Le composant inactif «&#xa0;%1&#xa0;» est omis.</translation>
    </message>
    <message>
        <source>the urgent transition &apos;%1&apos;</source>
        <translation>la transition urgente «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>It is no longer urgent.</source>
        <translation>L’urgence est supprimée.</translation>
    </message>
    <message>
        <source>games</source>
        <translation>les jeux</translation>
    </message>
    <message>
        <source>It no longer matters who takes this transition.</source>
        <translation>Peu importe désormais qui franchit cette transition.</translation>
    </message>
    <message>
        <source>The place &apos;%1&apos; starts with any number of tokens, not %2. That is another question than TAPAAL&apos;s.</source>
        <translation>La place «&#xa0;%1&#xa0;» démarre avec un nombre quelconque de jetons, et non %2. La question n’est donc pas celle de TAPAAL.</translation>
    </message>
    <message>
        <source>the capacity of &apos;%1&apos;</source>
        <translation>la capacité de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The place takes any number of tokens.</source>
        <translation>La place admet un nombre quelconque de jetons.</translation>
    </message>
    <message>
        <source>The id &apos;%1&apos; stands twice.</source>
        <translation>L’identifiant «&#xa0;%1&#xa0;» figure deux fois.</translation>
    </message>
    <message>
        <source>The other half of this transport arc is missing.</source>
        <translation>Il manque l’autre moitié de cet arc de transport.</translation>
    </message>
    <message>
        <source>An arc joins a place and a transition.</source>
        <translation>Un arc relie une place et une transition.</translation>
    </message>
    <message>
        <source>the inhibitor arc from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>l’arc inhibiteur de «&#xa0;%1&#xa0;» vers «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>It is dropped, so the transition may fire more often.</source>
        <translation>Il est supprimé&#xa0;; la transition peut donc être franchie plus souvent.</translation>
    </message>
    <message>
        <source>The network would take more than %1 MB. Choose fewer processes.</source>
        <translation>Le réseau occuperait plus de %1&#xa0;Mo. Choisissez moins de processus.</translation>
    </message>
    <message>
        <source>The process Rules fires each rule of three or more edges, one edge at a time. It deadlocks if a member is missing, so the queries count only while it is idle.</source>
        <translation>Le processus Rules déclenche chaque règle d’au moins trois arêtes, une arête à la fois. Il se bloque s’il manque un membre&#xa0;; les requêtes ne comptent donc que lorsqu’il est au repos.</translation>
    </message>
    <message>
        <source>The system has no process.</source>
        <translation>Le système n’a aucun processus.</translation>
    </message>
    <message>
        <source>There is no template or process called &apos;%1&apos;.</source>
        <translation>Aucun gabarit ni processus ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>process priorities</source>
        <translation>les priorités de processus</translation>
    </message>
    <message>
        <source>The network has any number of processes of the template &apos;%1&apos;.</source>
        <translation>Le réseau a un nombre quelconque de processus du gabarit «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>the parameter &apos;%1&apos;, which differs between processes</source>
        <translation>le paramètre «&#xa0;%1&#xa0;», qui diffère selon les processus</translation>
    </message>
    <message>
        <source>the variable &apos;%1&apos;</source>
        <translation>la variable «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The template &apos;%1&apos; has no initial location.</source>
        <translation>Le gabarit «&#xa0;%1&#xa0;» n’a pas de localité initiale.</translation>
    </message>
    <message>
        <source>The branch point becomes an urgent location.</source>
        <translation>Le point de branchement devient une localité urgente.</translation>
    </message>
    <message>
        <source>The committed location &apos;%1&apos; becomes urgent: no time passes there, but other processes may move.</source>
        <translation>La localité «&#xa0;%1&#xa0;», de type committed, devient urgente&#xa0;: le temps ne s’y écoule pas, mais d’autres processus peuvent avancer.</translation>
    </message>
    <message>
        <source>The urgent location &apos;%1&apos; gets the invariant %2 &lt;= 0, on an added clock.</source>
        <translation>La localité urgente «&#xa0;%1&#xa0;» reçoit l’invariant %2 &lt;= 0, sur une horloge ajoutée.</translation>
    </message>
    <message>
        <source>The rate of &apos;%1&apos; is left out, since only statistical model checking uses it.</source>
        <translation>Le taux de «&#xa0;%1&#xa0;» est omis, car seul le model checking statistique l’utilise.</translation>
    </message>
    <message>
        <source>An end of this transition is no location of its template.</source>
        <translation>Une extrémité de cette transition n’est pas une localité de son gabarit.</translation>
    </message>
    <message>
        <source>select</source>
        <translation>select</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is dropped.</source>
        <translation>«&#xa0;%1&#xa0;» est supprimé.</translation>
    </message>
    <message>
        <source>the selected value &apos;%1&apos;</source>
        <translation>la valeur sélectionnée «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The binary channel &apos;%1&apos; becomes a rule for each pair of a sender and a receiver.</source>
        <translation>Le canal binaire «&#xa0;%1&#xa0;» devient une règle pour chaque couple d’un émetteur et d’un récepteur.</translation>
    </message>
    <message>
        <source>The broadcast channel &apos;%1&apos; becomes lossy, and rules: a sender goes alone, or with one receiver.</source>
        <translation>Le canal de diffusion «&#xa0;%1&#xa0;» devient un canal à pertes, traduit en règles&#xa0;: un émetteur avance seul ou avec un seul récepteur.</translation>
    </message>
    <message>
        <source>The broadcast channel &apos;%1&apos; becomes lossy: a receiver may miss it.</source>
        <translation>Le canal de diffusion «&#xa0;%1&#xa0;» devient un canal à pertes&#xa0;: un récepteur peut le manquer.</translation>
    </message>
    <message>
        <source>Each process picks one of the templates at time 0, from the added location &apos;%1&apos;.</source>
        <translation>Chaque processus choisit l’un des gabarits à l’instant 0, depuis la localité ajoutée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>channel priorities</source>
        <translation>les priorités de canaux</translation>
    </message>
    <message>
        <source>the function &apos;%1&apos;</source>
        <translation>la fonction «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the channel array &apos;%1&apos;</source>
        <translation>le tableau de canaux «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the array &apos;%1&apos;</source>
        <translation>le tableau «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the local channel &apos;%1&apos;</source>
        <translation>le canal local «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the constant &apos;%1&apos;, which is no plain arithmetic up to 100,000,000</source>
        <translation>la constante «&#xa0;%1&#xa0;», qui n’est pas un simple calcul d’au plus 100&#xa0;000&#xa0;000</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, which is not declared in this file</source>
        <translation>«&#xa0;%1&#xa0;», qui n’est pas déclaré dans ce fichier</translation>
    </message>
    <message>
        <source>the clock &apos;%1&apos;, which processes share</source>
        <translation>l’horloge «&#xa0;%1&#xa0;», partagée entre processus</translation>
    </message>
    <message>
        <source>Each process gets its own.</source>
        <translation>Chaque processus reçoit son propre exemplaire.</translation>
    </message>
    <message>
        <source>The global clock &apos;%1&apos;, which only one process uses, becomes a clock of each process.</source>
        <translation>L’horloge globale «&#xa0;%1&#xa0;», qu’un seul processus utilise, devient une horloge de chaque processus.</translation>
    </message>
    <message>
        <source>The global clock &apos;%1&apos;, which nobody resets, becomes a clock of each process.</source>
        <translation>L’horloge globale «&#xa0;%1&#xa0;», que personne ne remet à zéro, devient une horloge de chaque processus.</translation>
    </message>
    <message>
        <source>an invariant that is no upper bound on a clock</source>
        <translation>un invariant qui n’est pas une borne supérieure sur une horloge</translation>
    </message>
    <message>
        <source>a guard that is no conjunction of bounds on clocks</source>
        <translation>une garde qui n’est pas une conjonction de bornes sur des horloges</translation>
    </message>
    <message>
        <source>an assignment that does not reset a clock to 0</source>
        <translation>une affectation qui ne remet pas une horloge à 0</translation>
    </message>
    <message>
        <source>A synchronisation is a channel, followed by ! or ?.</source>
        <translation>Une synchronisation est un canal suivi de&#xa0;! ou de&#xa0;?.</translation>
    </message>
    <message>
        <source>the urgent channel &apos;%1&apos;</source>
        <translation>le canal urgent «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 XML tags.</source>
        <translation>Le fichier dépasse la limite de %1 balises XML.</translation>
    </message>
    <message>
        <source>This declares an XML entity, and those are never expanded.</source>
        <translation>Ceci déclare une entité XML, or celles-ci ne sont jamais développées.</translation>
    </message>
    <message>
        <source>This is not well-formed XML (%1).</source>
        <translation>Ce n’est pas du XML bien formé (%1).</translation>
    </message>
    <message>
        <source>The processes have more than the limit of %1 clocks in use at once.</source>
        <translation>Les processus dépassent la limite de %1 horloges utilisées à la fois.</translation>
    </message>
    <message>
        <source>From a Petri net to a synchronizing network: each place is occupied, and each transition fires, at the same times. Tokens become processes, which start in a pool.</source>
        <translation>D’un réseau de Petri à un réseau à synchronisation&#xa0;: chaque place est occupée, et chaque transition franchie, aux mêmes instants. Les jetons deviennent des processus, qui démarrent dans une réserve.</translation>
    </message>
    <message>
        <source>From a synchronizing to a disjunctive network: each location is occupied, and each label fires, at the same times, unless the model can timelock. Traces are not preserved, since a process may drop out into a sink, and neither is the number of processes that something takes.</source>
        <translation>D’un réseau à synchronisation à un réseau disjonctif&#xa0;: chaque localité est occupée, et chaque étiquette franchie, aux mêmes instants, sauf si le modèle admet un blocage temporel. Les traces ne sont pas préservées, car un processus peut tomber dans un puits&#xa0;; le nombre de processus nécessaires ne l’est pas non plus.</translation>
    </message>
    <message>
        <source>From a broadcast to a disjunctive network: each location is occupied at the same times, and any k processes have the same timed traces, unless the model can timelock. The number of processes that something takes may differ.</source>
        <translation>D’un réseau à diffusion à un réseau disjonctif&#xa0;: chaque localité est occupée aux mêmes instants, et k processus quelconques ont les mêmes traces temporisées, sauf si le modèle admet un blocage temporel. Le nombre de processus nécessaires peut différer.</translation>
    </message>
    <message>
        <source>From a disjunctive to a broadcast network: %1</source>
        <translation>D’un réseau disjonctif à un réseau à diffusion&#xa0;: %1</translation>
    </message>
    <message>
        <source>From a disjunctive to a synchronizing network: %1</source>
        <translation>D’un réseau disjonctif à un réseau à synchronisation&#xa0;: %1</translation>
    </message>
    <message>
        <source>each location is occupied at the same times, and the processes have the same timed traces, in networks of every size.</source>
        <translation>chaque localité est occupée aux mêmes instants, et les processus ont les mêmes traces temporisées, dans les réseaux de toute taille.</translation>
    </message>
    <message>
        <source>There is no reduction to Petri nets.</source>
        <translation>Il n’existe pas de réduction vers les réseaux de Petri.</translation>
    </message>
    <message>
        <source>The observers are left out.</source>
        <translation>Les observateurs sont omis.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since its answer may differ.</source>
        <translation>La requête %1 est omise, car sa réponse peut différer.</translation>
    </message>
    <message>
        <source>The result would pass the limit of %1 edges.</source>
        <translation>Le résultat dépasserait la limite de %1 arêtes.</translation>
    </message>
    <message>
        <source>A network has at least one process.</source>
        <translation>Un réseau a au moins un processus.</translation>
    </message>
    <message>
        <source>The query names %1, and the witness has no such process.</source>
        <translation>La requête nomme %1, et le témoin n’a pas de tel processus.</translation>
    </message>
    <message>
        <source>%1 does not start in the initial location.</source>
        <translation>%1 ne démarre pas dans la localité initiale.</translation>
    </message>
    <message>
        <source>Step %1, at time %2: %3</source>
        <translation>Étape %1, à l’instant %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>After the last step: %1</source>
        <translation>Après la dernière étape&#xa0;: %1</translation>
    </message>
    <message>
        <source>Every step is possible, but the query&apos;s target does not hold at the end.</source>
        <translation>Chaque étape est possible, mais la cible de la requête n’est pas vérifiée à la fin.</translation>
    </message>
    <message>
        <source>No other process can send &apos;%1&apos; at a time that suits.</source>
        <translation>Aucun autre processus ne peut émettre «&#xa0;%1&#xa0;» à un instant qui convienne.</translation>
    </message>
    <message>
        <source>The other arcs of &apos;%1&apos; lack tokens that suit.</source>
        <translation>Les autres arcs de «&#xa0;%1&#xa0;» manquent de jetons qui conviennent.</translation>
    </message>
    <message>
        <source>The other edges of the rule &apos;%1&apos; lack processes that can take them.</source>
        <translation>Les autres arêtes de la règle «&#xa0;%1&#xa0;» manquent de processus qui puissent les prendre.</translation>
    </message>
    <message>
        <source>Time would run backwards, from %1 to %2.</source>
        <translation>Le temps reculerait, de %1 à %2.</translation>
    </message>
    <message>
        <source>%1 cannot stay in &apos;%2&apos; until time %3: the invariant is %4.</source>
        <translation>%1 ne peut pas rester dans «&#xa0;%2&#xa0;» jusqu’à l’instant %3&#xa0;: l’invariant est %4.</translation>
    </message>
    <message>
        <source>A step of &apos;%1&apos; has %2 moves: each of its arcs, as often as its weight.</source>
        <translation>Une étape de «&#xa0;%1&#xa0;» compte %2 déplacement(s)&#xa0;: chacun de ses arcs, autant de fois que son poids.</translation>
    </message>
    <message>
        <source>A step of the rule &apos;%1&apos; has %2 moves: each of its edges once.</source>
        <translation>Une étape de la règle «&#xa0;%1&#xa0;» compte %2 déplacement(s)&#xa0;: chacune de ses arêtes une fois.</translation>
    </message>
    <message>
        <source>Nobody moves in this step.</source>
        <translation>Personne ne se déplace à cette étape.</translation>
    </message>
    <message>
        <source>There is no edge %1.</source>
        <translation>Il n’y a pas d’arête %1.</translation>
    </message>
    <message>
        <source>%1 moves twice in one step.</source>
        <translation>%1 se déplace deux fois en une étape.</translation>
    </message>
    <message>
        <source>%1 receives &apos;%2&apos;, so the step must begin with a sender.</source>
        <translation>%1 reçoit «&#xa0;%2&#xa0;»&#xa0;; l’étape doit donc commencer par un émetteur.</translation>
    </message>
    <message>
        <source>Only receivers of &apos;%1&apos; can move with its sender.</source>
        <translation>Seuls des récepteurs de «&#xa0;%1&#xa0;» peuvent se déplacer avec son émetteur.</translation>
    </message>
    <message>
        <source>On the edge %1 exactly one process moves in a step.</source>
        <translation>Sur l’arête %1, exactement un processus se déplace par étape.</translation>
    </message>
    <message>
        <source>A token that is made needs an unused number, and %1 is taken.</source>
        <translation>Un jeton produit requiert un numéro libre, et %1 est déjà pris.</translation>
    </message>
    <message>
        <source>There is no process %1.</source>
        <translation>Il n’y a pas de processus %1.</translation>
    </message>
    <message>
        <source>%1 has been consumed.</source>
        <translation>%1 a été consommé.</translation>
    </message>
    <message>
        <source>%1 is in &apos;%2&apos;, not in &apos;%3&apos;.</source>
        <translation>%1 est dans «&#xa0;%2&#xa0;», et non dans «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>%1 fails the guard %2, with %3.</source>
        <translation>%1 ne satisfait pas la garde %2, avec %3.</translation>
    </message>
    <message>
        <source>%1 would break the invariant %2 of &apos;%3&apos;.</source>
        <translation>%1 violerait l’invariant %2 de «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>%1 needs another process in &apos;%2&apos;, and none is there.</source>
        <translation>%1 requiert un autre processus dans «&#xa0;%2&#xa0;», et il n’y en a aucun.</translation>
    </message>
    <message>
        <source>Time stands still: %1 must leave &apos;%2&apos; at time %3, and cannot unless another process moves first.</source>
        <translation>Le temps est arrêté&#xa0;: %1 doit quitter «&#xa0;%2&#xa0;» à l’instant %3, et ne le peut que si un autre processus se déplace d’abord.</translation>
    </message>
    <message>
        <source>Timelock: %1 must leave &apos;%2&apos; by time %3, and no process can move.</source>
        <translation>Blocage temporel&#xa0;: %1 doit quitter «&#xa0;%2&#xa0;» au plus tard à l’instant %3, et aucun processus ne peut se déplacer.</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 se déclenche</translation>
    </message>
    <message>
        <source>%1; takes %2</source>
        <translation>%1&#xa0;; consomme %2</translation>
    </message>
    <message>
        <source>%1; moves %2</source>
        <translation>%1&#xa0;; déplace %2</translation>
    </message>
    <message>
        <source>%1; makes %2</source>
        <translation>%1&#xa0;; produit %2</translation>
    </message>
    <message>
        <source>%1 sends %2 to nobody, on %3</source>
        <translation>%1 émet %2 sans récepteur, par %3</translation>
    </message>
    <message>
        <source>%1 sends %2 to %4, on %3</source>
        <translation>%1 émet %2 vers %4, par %3</translation>
    </message>
    <message>
        <source>%1 takes %2</source>
        <translation>%1 prend %2</translation>
    </message>
    <message>
        <source>%1 fires: %2</source>
        <translation>%1 se déclenche&#xa0;: %2</translation>
    </message>
    <message>
        <source>The times of the partners repeat only after %1, which is too late to compare a clock with.</source>
        <translation>Les instants des partenaires ne se répètent qu’après %1, trop tard pour y comparer une horloge.</translation>
    </message>
    <message>
        <source>A token in &apos;%1&apos; with %2 at a time in %3 cannot let time pass without other tokens.</source>
        <translation>Un jeton dans «&#xa0;%1&#xa0;» avec %2 à un instant de %3 ne peut pas laisser le temps s’écouler sans d’autres jetons.</translation>
    </message>
    <message>
        <source>A process in &apos;%1&apos; with %2 at a time in %3 cannot let time pass without help.</source>
        <translation>Un processus dans «&#xa0;%1&#xa0;» avec %2 à un instant de %3 ne peut pas laisser le temps s’écouler sans aide.</translation>
    </message>
    <message>
        <source>The times have not repeated by the largest time that Slotwise can count.</source>
        <translation>Les instants ne se sont pas répétés avant le plus grand instant que Slotwise sache compter.</translation>
    </message>
    <message>
        <source>Give the time as a whole number or a constant.</source>
        <translation>Indiquez le temps par un nombre entier ou une constante.</translation>
    </message>
    <message>
        <source>A time cannot be negative.</source>
        <translation>Un temps ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>An event cannot come before itself. Choose two different ones.</source>
        <translation>Un événement ne peut pas se précéder lui-même. Choisissez-en deux différents.</translation>
    </message>
    <message>
        <source>The window ends before it begins.</source>
        <translation>La fenêtre de temps se termine avant de commencer.</translation>
    </message>
    <message>
        <source>This speaks of labels, and no edge has one yet.</source>
        <translation>Ceci porte sur des étiquettes, et aucune arête n’en a encore.</translation>
    </message>
    <message>
        <source>The model has errors, so no witness can be checked against it.</source>
        <translation>Le modèle contient des erreurs&#xa0;; il ne permet donc de contrôler aucun témoin.</translation>
    </message>
    <message>
        <source>The witness&apos;s query does not fit this model. %1</source>
        <translation>La requête du témoin ne convient pas à ce modèle. %1</translation>
    </message>
    <message>
        <source>Type a delay such as 1, 0.5 or 1/3.</source>
        <translation>Saisissez un délai tel que 1, 0.5 ou 1/3.</translation>
    </message>
    <message>
        <source>No witness was found. The model may timelock, so its layers may hold more than any network does.</source>
        <translation>Aucun témoin n’a été trouvé. Un blocage temporel du modèle n’est pas exclu, ses couches peuvent donc contenir plus que tout réseau.</translation>
    </message>
    <message>
        <source>Cannot write the file: it is read-only.</source>
        <translation>Impossible d’écrire le fichier&#xa0;: il est en lecture seule.</translation>
    </message>
    <message>
        <source>This is an internal fault of Slotwise; please report it. %1</source>
        <translation>C’est une erreur interne de Slotwise&#xa0;; merci de la signaler. %1</translation>
    </message>
    <message>
        <source>The search for the fewest processes did not finish. It takes at least %1, and %2 are enough.</source>
        <translation>La recherche du plus petit nombre de processus n’a pas abouti. Il en faut au moins %1, et %2 suffisent.</translation>
    </message>
    <message>
        <source>The methods &apos;%1&apos; and &apos;%2&apos; contradict each other.</source>
        <translation>Les méthodes «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» se contredisent.</translation>
    </message>
    <message>
        <source>No method takes this question, since it has %1.</source>
        <translation>Aucune méthode n’accepte cette question, car elle comporte %1.</translation>
    </message>
    <message>
        <source>No method takes this question.</source>
        <translation>Aucune méthode n’accepte cette question.</translation>
    </message>
    <message>
        <source>A witness failed its check. %1</source>
        <translation>Un témoin a échoué à sa vérification. %1</translation>
    </message>
    <message>
        <source>There is no such engine.</source>
        <translation>Ce moteur n’existe pas.</translation>
    </message>
    <message>
        <source>The model may timelock. %1</source>
        <translation>Un blocage temporel du modèle n’est pas exclu. %1</translation>
    </message>
    <message>
        <source>The model can timelock: a run that starts with %2 tokens gets stuck. %1</source>
        <translation>Le modèle peut bloquer le temps&#xa0;: une exécution partant de %2 jetons reste bloquée. %1</translation>
    </message>
    <message>
        <source>The model can timelock: a network of size %2 gets stuck. %1</source>
        <translation>Le modèle peut bloquer le temps&#xa0;: un réseau de taille %2 reste bloqué. %1</translation>
    </message>
    <message>
        <source>It is not known whether the model can timelock. If it can, this verdict may hold only because time stops.</source>
        <translation>On ignore si le modèle peut bloquer le temps. Si c’est le cas, ce verdict ne tient peut-être que parce que le temps s’arrête.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. %1</source>
        <translation>Ce verdict ne tient peut-être que parce que le temps s’arrête. %1</translation>
    </message>
    <message>
        <source>The model is timelock-free, yet what its layers allow has no witness.</source>
        <translation>Le modèle est sans blocage temporel, mais ce que ses couches permettent n’a pas de témoin.</translation>
    </message>
    <message>
        <source>%1 The file is not UTF-8, so it was read as Windows-1252. If it has another encoding, save it as UTF-8.</source>
        <translation>%1 Le fichier n’est pas en UTF-8 et a donc été lu en Windows-1252. S’il a un autre encodage, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>Write &apos;%2&apos;, not &apos;%1&apos;.</source>
        <translation>Écrivez «&#xa0;%2&#xa0;», et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Attributes are parted by &apos;;&apos;, not by a comma.</source>
        <translation>Les attributs sont séparés par «&#xa0;;&#xa0;», et non par une virgule.</translation>
    </message>
    <message>
        <source>Write &apos;%2&apos;, not &apos;%1&apos;. Processes count from 1.</source>
        <translation>Écrivez «&#xa0;%2&#xa0;», et non «&#xa0;%1&#xa0;». Les processus sont numérotés à partir de 1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is empty but for comments.</source>
        <translation>Le fichier ne contient que des commentaires.</translation>
    </message>
    <message>
        <source>location guards</source>
        <translation>des gardes de localité</translation>
    </message>
    <message>
        <source>a lossy broadcast</source>
        <translation>une diffusion avec pertes</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>des règles</translation>
    </message>
    <message>
        <source>tokens that are made and consumed</source>
        <translation>des jetons créés et consommés</translation>
    </message>
    <message>
        <source>several templates</source>
        <translation>plusieurs gabarits</translation>
    </message>
    <message>
        <source>a template with a fixed count</source>
        <translation>un gabarit en nombre fixe</translation>
    </message>
    <message>
        <source>one size</source>
        <translation>une seule taille</translation>
    </message>
    <message>
        <source>named processes</source>
        <translation>des processus nommés</translation>
    </message>
    <message>
        <source>observers</source>
        <translation>des observateurs</translation>
    </message>
    <message>
        <source>a target that more processes can spoil</source>
        <translation>une cible que davantage de processus peuvent compromettre</translation>
    </message>
    <message>
        <source>regions as its engine</source>
        <translation>les régions comme moteur</translation>
    </message>
    <message>
        <source>zones as its engine</source>
        <translation>les zones comme moteur</translation>
    </message>
    <message>
        <source>A witness could not be timed.</source>
        <translation>Un témoin n’a pas pu être daté.</translation>
    </message>
    <message>
        <source>The network does not get there.</source>
        <translation>Le réseau n&apos;y parvient pas.</translation>
    </message>
    <message>
        <source>Holds for the network, which has one size.</source>
        <translation>Vrai pour le réseau, qui n&apos;a qu&apos;une taille.</translation>
    </message>
    <message>
        <source>No proof for every size was found, and no witness.</source>
        <translation>Ni preuve pour toute taille ni témoin n&apos;a été trouvé.</translation>
    </message>
    <message>
        <source>%1 No network of up to %2 processes in all gets there.</source>
        <translation>%1 Aucun réseau d&apos;au plus %2 processus en tout n&apos;y parvient.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. The model can timelock: with %1, nobody can move and time cannot go on.</source>
        <translation>Ce verdict ne tient peut-être que parce que le temps s&apos;arrête. Le modèle peut subir un blocage temporel&#xa0;: avec %1, personne ne peut bouger et le temps ne peut pas avancer.</translation>
    </message>
    <message>
        <source>The size that was given changes nothing: no template has any number of processes.</source>
        <translation>La taille donnée ne change rien&#xa0;: aucun gabarit n&apos;a un nombre quelconque de processus.</translation>
    </message>
    <message>
        <source>The search for every size finds ways there that no network was seen to take.</source>
        <translation>La recherche pour toute taille trouve des chemins qu&apos;aucun réseau n&apos;a été vu suivre.</translation>
    </message>
    <message>
        <source>The search for every size did not come to an end.</source>
        <translation>La recherche pour toute taille n&apos;a pas pris fin.</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos; with any number of processes.</source>
        <translation>Il n&apos;y a pas de gabarit «&#xa0;%1&#xa0;» avec un nombre quelconque de processus.</translation>
    </message>
    <message>
        <source>Give the number of processes of &apos;%1&apos; too.</source>
        <translation>Donnez aussi le nombre de processus de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The result of an operation with %1 is no 32-bit integer.</source>
        <translation>Le résultat d&apos;une opération avec %1 n&apos;est pas un entier de 32 bits.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends without returning a value.</source>
        <translation>«&#xa0;%1&#xa0;» se termine sans renvoyer de valeur.</translation>
    </message>
    <message>
        <source>The index %1 lies outside [%2,%3], in &apos;%4&apos;.</source>
        <translation>L&apos;indice %1 est hors de [%2,%3], dans «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>The clock &apos;%1&apos; cannot be set to %2.</source>
        <translation>L&apos;horloge «&#xa0;%1&#xa0;» ne peut pas être mise à %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would be %2, outside its range [%3,%4].</source>
        <translation>«&#xa0;%1&#xa0;» vaudrait %2, hors de son intervalle [%3,%4].</translation>
    </message>
    <message>
        <source>The code of an edge has too many cases to follow for every size.</source>
        <translation>Le code d&apos;une arête a trop de cas pour être suivi pour toute taille.</translation>
    </message>
    <message>
        <source>The query names too many processes to be decided for every size.</source>
        <translation>La requête nomme trop de processus pour être décidée pour toute taille.</translation>
    </message>
    <message>
        <source>Expected a process and a label here, such as %1.ask.</source>
        <translation>Un processus et une étiquette sont attendus ici, par exemple %1.ask.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; are called %2 and so on, without parentheses.</source>
        <translation>Les processus de «&#xa0;%1&#xa0;» s&apos;appellent %2 et ainsi de suite, sans parenthèses.</translation>
    </message>
    <message>
        <source>%1 has no location, clock or variable &apos;%2&apos;.</source>
        <translation>%1 n&apos;a ni localité, ni horloge, ni variable «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>An observer&apos;s clock is compared with a constant.</source>
        <translation>L&apos;horloge d&apos;un observateur se compare à une constante.</translation>
    </message>
    <message>
        <source>There are no templates yet.</source>
        <translation>Il n&apos;y a pas encore de gabarit.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà déclaré.</translation>
    </message>
    <message>
        <source>This lists no processes. End it with &apos;system First, Second;&apos;.</source>
        <translation>Ceci n&apos;énumère aucun processus. Terminez par «&#xa0;system First, Second;&#xa0;».</translation>
    </message>
    <message>
        <source>A network of this size passes the limit of %1 processes.</source>
        <translation>Un réseau de cette taille dépasse la limite de %1 processus.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 values in a state.</source>
        <translation>Ceci dépasse la limite de %1 valeurs dans un état.</translation>
    </message>
    <message>
        <source>Together, the processes pass the limit of %1 edges.</source>
        <translation>Ensemble, les processus dépassent la limite de %1 arêtes.</translation>
    </message>
    <message>
        <source>The system has no process of &apos;%1&apos;.</source>
        <translation>Le système n&apos;a aucun processus de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already names a process or a variable.</source>
        <translation>«&#xa0;%1&#xa0;» désigne déjà un processus ou une variable.</translation>
    </message>
    <message>
        <source>Only a network of one automaton can be made a general one.</source>
        <translation>Seul un réseau d&apos;un seul automate peut devenir un réseau général.</translation>
    </message>
    <message>
        <source>As a general network, it would have a fault: %1</source>
        <translation>En tant que réseau général, il aurait une erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file has format version &apos;%1&apos;, and this Slotwise reads versions up to %2.</source>
        <translation>Le fichier a la version de format «&#xa0;%1&#xa0;», et ce Slotwise lit les versions jusqu&apos;à %2.</translation>
    </message>
    <message>
        <source>The kind of network is one of disjunctive, broadcast, synchronizing, petri and general.</source>
        <translation>Le type de réseau est disjunctive, broadcast, synchronizing, petri ou general.</translation>
    </message>
    <message>
        <source>A general network needs format version 2: write &apos;slotwise 2&apos;.</source>
        <translation>Un réseau général demande la version de format 2&#xa0;: écrivez «&#xa0;slotwise 2&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no location &apos;%2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;a pas de localité «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation>Il n&apos;y a pas de gabarit «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Expected a location with its template here, such as Train.crossing.</source>
        <translation>Une localité avec son gabarit est attendue ici, par exemple Train.crossing.</translation>
    </message>
    <message>
        <source>count takes one location. For several, add up their counts.</source>
        <translation>count prend une seule localité. Pour plusieurs, additionnez leurs nombres.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to general networks: &apos;slotwise 2&apos; and &apos;network general&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» relève des réseaux généraux&#xa0;: «&#xa0;slotwise 2&#xa0;» et «&#xa0;network general&#xa0;».</translation>
    </message>
    <message>
        <source>In a general network, &apos;%1&apos; stands between &apos;template NAME&apos; and &apos;end&apos;.</source>
        <translation>Dans un réseau général, «&#xa0;%1&#xa0;» se place entre «&#xa0;template NOM&#xa0;» et «&#xa0;end&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside a template. Close that with &apos;end&apos; first.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer dans un gabarit. Fermez d&apos;abord celui-ci par «&#xa0;end&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands alone on its line, and closes a template or an observer.</source>
        <translation>«&#xa0;%1&#xa0;» est seul sur sa ligne, et ferme un gabarit ou un observateur.</translation>
    </message>
    <message>
        <source>This %1 has no &apos;end&apos;.</source>
        <translation>Ce %1 n&apos;a pas de «&#xa0;end&#xa0;».</translation>
    </message>
    <message>
        <source>%1 holds</source>
        <translation>%1 est vrai</translation>
    </message>
    <message>
        <source>%1 does not hold</source>
        <translation>%1 est faux</translation>
    </message>
    <message>
        <source>Expected a template with its arguments here, such as Door(1, open).</source>
        <translation>Un gabarit avec ses arguments est attendu ici, par exemple Door(1, open).</translation>
    </message>
    <message>
        <source>The number of arguments of &apos;%1&apos; is %2, not %3.</source>
        <translation>Le nombre d&apos;arguments de «&#xa0;%1&#xa0;» est %2, et non %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is listed twice.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs arguments. In &apos;system { ... }&apos;, write First = %1(...); system First;</source>
        <translation>«&#xa0;%1&#xa0;» demande des arguments. Dans «&#xa0;system { ... }&#xa0;», écrivez First = %1(...); system First;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a count, so the system lists it by its own name.</source>
        <translation>«&#xa0;%1&#xa0;» a un nombre, donc le système l&apos;énumère sous son propre nom.</translation>
    </message>
    <message>
        <source>Only a clock can be reset. Change a variable under &apos;do&apos;.</source>
        <translation>Seule une horloge peut être remise à zéro. Modifiez une variable sous «&#xa0;do&#xa0;».</translation>
    </message>
    <message>
        <source>Expected the name of a clock. An array of them is declared as &apos;clock x[3];&apos;.</source>
        <translation>Le nom d&apos;une horloge est attendu. Un tableau d&apos;horloges se déclare par «&#xa0;clock x[3];&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a word of the language, and cannot be a name here.</source>
        <translation>«&#xa0;%1&#xa0;» est un mot du langage, et ne peut pas servir de nom ici.</translation>
    </message>
    <message>
        <source>A template has parameters or a count, but not both.</source>
        <translation>Un gabarit a des paramètres ou un nombre, mais pas les deux.</translation>
    </message>
    <message>
        <source>An edge sends, receives or has a rule, but only one of the three.</source>
        <translation>Une arête émet, reçoit ou a une règle, mais une seule des trois choses.</translation>
    </message>
    <message>
        <source>A count is &apos;any&apos;, or lies between 1 and %1.</source>
        <translation>Un nombre est «&#xa0;any&#xa0;», ou compris entre 1 et %1.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 ways to select.</source>
        <translation>Ceci dépasse la limite de %1 sélections possibles.</translation>
    </message>
    <message>
        <source>Expected a channel here, not %1.</source>
        <translation>Un canal est attendu ici, et non %1.</translation>
    </message>
    <message>
        <source>An edge on an urgent channel cannot compare clocks.</source>
        <translation>Une arête sur un canal urgent ne peut pas comparer d&apos;horloges.</translation>
    </message>
    <message>
        <source>This compares, and changes nothing. To assign, write &apos;=&apos;.</source>
        <translation>Ceci compare, et ne change rien. Pour affecter, écrivez «&#xa0;=&#xa0;».</translation>
    </message>
    <message>
        <source>Expected a whole number in [%1,%2] here.</source>
        <translation>Un entier dans [%1,%2] est attendu ici.</translation>
    </message>
    <message>
        <source>This has the wrong number of processes of &apos;%1&apos;.</source>
        <translation>Le nombre de processus de «&#xa0;%1&#xa0;» est incorrect ici.</translation>
    </message>
    <message>
        <source>The processes of a template count from 1, each once, and %1 does not fit in.</source>
        <translation>Les processus d&apos;un gabarit se comptent à partir de 1, chacun une fois, et %1 n&apos;y a pas sa place.</translation>
    </message>
    <message>
        <source>&quot;names&quot; lists %1 processes.</source>
        <translation>&quot;names&quot; énumère %1 processus.</translation>
    </message>
    <message>
        <source>The edge %1 of %2 is left out, since %3.</source>
        <translation>L&apos;arête %1 de %2 est omise, car %3.</translation>
    </message>
    <message>
        <source>Receivers of a broadcast change shared data. There they do so in the order of their numbers, and here in any order.</source>
        <translation>Les récepteurs d&apos;une diffusion modifient des données partagées. Là-bas, ils le font dans l&apos;ordre de leurs numéros, et ici dans un ordre quelconque.</translation>
    </message>
    <message>
        <source>A process that lets a broadcast pass takes a loop there. In a committed location that counts as its move, so more may be possible than here.</source>
        <translation>Un processus qui laisse passer une diffusion y prend une boucle. Dans une localité engagée, cela compte comme son mouvement, donc davantage peut être possible qu&apos;ici.</translation>
    </message>
    <message>
        <source>its code would be too long</source>
        <translation>son code serait trop long</translation>
    </message>
    <message>
        <source>it calls a function</source>
        <translation>elle appelle une fonction</translation>
    </message>
    <message>
        <source>it changes or chooses a variable within an expression</source>
        <translation>elle modifie ou choisit une variable au sein d&apos;une expression</translation>
    </message>
    <message>
        <source>its update counts processes</source>
        <translation>sa mise à jour compte des processus</translation>
    </message>
    <message>
        <source>it uses an operator that is missing there</source>
        <translation>elle utilise un opérateur qui manque là-bas</translation>
    </message>
    <message>
        <source>which clock it compares depends on the data</source>
        <translation>l&apos;horloge comparée dépend des données</translation>
    </message>
    <message>
        <source>TChecker has no urgent channels, so time may pass while one can fire.</source>
        <translation>TChecker n&apos;a pas de canaux urgents, donc le temps peut s&apos;écouler alors que l&apos;un d&apos;eux peut tirer.</translation>
    </message>
    <message>
        <source>TChecker reads differences of clocks, but its searches refuse them.</source>
        <translation>TChecker lit les différences d&apos;horloges, mais ses recherches les refusent.</translation>
    </message>
    <message>
        <source>The network would have more than %1 steps. Choose fewer processes.</source>
        <translation>Le réseau aurait plus de %1 pas. Choisissez moins de processus.</translation>
    </message>
    <message>
        <source>The guards of a broadcast&apos;s receivers are too many to write what fails them all.</source>
        <translation>Les gardes des récepteurs d&apos;une diffusion sont trop nombreuses pour écrire ce qui les fait toutes échouer.</translation>
    </message>
    <message>
        <source>The invariant of %1 is left out, since %2.</source>
        <translation>L&apos;invariant de %1 est omis, car %2.</translation>
    </message>
    <message>
        <source>it calls a function that speaks of processes</source>
        <translation>elle appelle une fonction qui parle de processus</translation>
    </message>
    <message>
        <source>a process with parameters has no number there</source>
        <translation>un processus à paramètres n&apos;a pas de numéro là-bas</translation>
    </message>
    <message>
        <source>its channel cannot tell who is at the other end</source>
        <translation>son canal ne peut pas dire qui est à l&apos;autre bout</translation>
    </message>
    <message>
        <source>its rule has more than two edges</source>
        <translation>sa règle a plus de deux arêtes</translation>
    </message>
    <message>
        <source>it names more processes</source>
        <translation>elle nomme davantage de processus</translation>
    </message>
    <message>
        <source>The query %1 is left out, since %2.</source>
        <translation>La requête %1 est omise, car %2.</translation>
    </message>
    <message>
        <source>Spelt out, the model passes the limit of %1 operations.</source>
        <translation>Une fois développé, le modèle dépasse la limite de %1 opérations.</translation>
    </message>
    <message>
        <source>Clock constraints are joined by &amp;&amp;. For alternatives among clocks, draw several edges.</source>
        <translation>Les contraintes d&apos;horloge se joignent par &amp;&amp;. Pour des alternatives entre horloges, dessinez plusieurs arêtes.</translation>
    </message>
    <message>
        <source>Compare a clock, or the difference of two clocks, with a number: x &lt;= n, x - y &gt; 1.</source>
        <translation>Comparez une horloge, ou la différence de deux horloges, à un nombre&#xa0;: x &lt;= n, x - y &gt; 1.</translation>
    </message>
    <message>
        <source>This would change a variable, which only an update (&apos;do&apos;) may.</source>
        <translation>Ceci modifierait une variable, ce que seule une mise à jour («&#xa0;do&#xa0;») peut faire.</translation>
    </message>
    <message>
        <source>a type such as &apos;int&apos; or &apos;bool&apos;</source>
        <translation>un type tel que «&#xa0;int&#xa0;» ou «&#xa0;bool&#xa0;»</translation>
    </message>
    <message>
        <source>A parameter cannot have a default value.</source>
        <translation>Un paramètre ne peut pas avoir de valeur par défaut.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos;, as in UPPAAL. Use the loop&apos;s condition, or &apos;return&apos;.</source>
        <translation>Comme dans UPPAAL, il n&apos;y a pas de «&#xa0;%1&#xa0;». Utilisez la condition de la boucle, ou «&#xa0;return&#xa0;».</translation>
    </message>
    <message>
        <source>This passes the limit of %1 values in one array or record.</source>
        <translation>Ceci dépasse la limite de %1 valeurs dans un tableau ou un enregistrement.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>un entier</translation>
    </message>
    <message>
        <source>a boolean</source>
        <translation>un booléen</translation>
    </message>
    <message>
        <source>a scalar of a set of %1</source>
        <translation>un scalaire d&apos;un ensemble de %1</translation>
    </message>
    <message>
        <source>a process</source>
        <translation>un processus</translation>
    </message>
    <message>
        <source>a clock</source>
        <translation>une horloge</translation>
    </message>
    <message>
        <source>a channel</source>
        <translation>un canal</translation>
    </message>
    <message>
        <source>a broadcast channel</source>
        <translation>un canal de diffusion</translation>
    </message>
    <message>
        <source>a lossy channel</source>
        <translation>un canal avec pertes</translation>
    </message>
    <message>
        <source>an array of %1, each %2</source>
        <translation>un tableau de %1, chacun %2</translation>
    </message>
    <message>
        <source>a record that begins with &apos;%1&apos;</source>
        <translation>un enregistrement qui commence par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>A query cannot call a function that returns an array or a record.</source>
        <translation>Une requête ne peut pas appeler une fonction qui renvoie un tableau ou un enregistrement.</translation>
    </message>
    <message>
        <source>A field gets its value where a variable of the record is declared.</source>
        <translation>Un champ reçoit sa valeur là où une variable de l&apos;enregistrement est déclarée.</translation>
    </message>
    <message>
        <source>Only a channel can be urgent, broadcast or lossy.</source>
        <translation>Seul un canal peut être urgent, broadcast ou lossy.</translation>
    </message>
    <message>
        <source>The range [%1,%2] is empty.</source>
        <translation>L&apos;intervalle [%1,%2] est vide.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un type.</translation>
    </message>
    <message>
        <source>Expected a type with a range here, such as int[0,3], of at most %1 values.</source>
        <translation>Un type avec un intervalle est attendu ici, par exemple int[0,3], d&apos;au plus %1 valeurs.</translation>
    </message>
    <message>
        <source>An array needs at least one element, not %1.</source>
        <translation>Un tableau demande au moins un élément, et non %1.</translation>
    </message>
    <message>
        <source>Only a function can be &apos;void&apos;.</source>
        <translation>Seule une fonction peut être «&#xa0;void&#xa0;».</translation>
    </message>
    <message>
        <source>A list of %1 does not fit %2.</source>
        <translation>Une liste de %1 ne convient pas pour %2.</translation>
    </message>
    <message>
        <source>%1 lies outside the range [%2,%3].</source>
        <translation>%1 est hors de l&apos;intervalle [%2,%3].</translation>
    </message>
    <message>
        <source>Expected a declaration such as &apos;int[0,3] turn;&apos;. Processes are listed in &apos;system { ... }&apos;.</source>
        <translation>Une déclaration telle que «&#xa0;int[0,3] turn;&#xa0;» est attendue. Les processus s&apos;énumèrent dans «&#xa0;system { ... }&#xa0;».</translation>
    </message>
    <message>
        <source>A type, a clock or a channel cannot be given a value.</source>
        <translation>Un type, une horloge ou un canal ne peut pas recevoir de valeur.</translation>
    </message>
    <message>
        <source>The constant &apos;%1&apos; needs a value.</source>
        <translation>La constante «&#xa0;%1&#xa0;» demande une valeur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at 0, outside its range. Give it a value.</source>
        <translation>«&#xa0;%1&#xa0;» commence à 0, hors de son intervalle. Donnez-lui une valeur.</translation>
    </message>
    <message>
        <source>A clock or a channel is passed by reference: write &apos;&amp;&apos; before its name.</source>
        <translation>Une horloge ou un canal se passe par référence&#xa0;: écrivez «&#xa0;&amp;&#xa0;» devant son nom.</translation>
    </message>
    <message>
        <source>Expected %1 here, not %2.</source>
        <translation>On attend ici %1, et non %2.</translation>
    </message>
    <message>
        <source>A reference needs a shared variable, with constant indices within its bounds.</source>
        <translation>Une référence demande une variable partagée, avec des indices constants dans ses bornes.</translation>
    </message>
    <message>
        <source>Clock rates are not supported: every clock runs at rate 1.</source>
        <translation>Les vitesses d&apos;horloge ne sont pas prises en charge&#xa0;: chaque horloge avance au rythme 1.</translation>
    </message>
    <message>
        <source>Expected %1 here, but the text ends.</source>
        <translation>On attend ici %1, mais le texte se termine.</translation>
    </message>
    <message>
        <source>Expected %1, but found &apos;%2&apos;.</source>
        <translation>On attend %1, mais on trouve «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>an operator or the end</source>
        <translation>un opérateur ou la fin</translation>
    </message>
    <message>
        <source>This passes the limit of %1 operators in a row.</source>
        <translation>Ceci dépasse la limite de %1 opérateurs à la suite.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nom</translation>
    </message>
    <message>
        <source>Write these two comparisons apart, joined by &amp;&amp;.</source>
        <translation>Écrivez ces deux comparaisons séparément, jointes par &amp;&amp;.</translation>
    </message>
    <message>
        <source>a name or a number</source>
        <translation>un nom ou un nombre</translation>
    </message>
    <message>
        <source>Expected a constant here, and &apos;%1&apos; is a variable.</source>
        <translation>Une constante est attendue ici, et «&#xa0;%1&#xa0;» est une variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas déclaré.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a type, and has no value.</source>
        <translation>«&#xa0;%1&#xa0;» est un type, et n&apos;a pas de valeur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function. Call it: %1(...).</source>
        <translation>«&#xa0;%1&#xa0;» est une fonction. Appelez-la&#xa0;: %1(...).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a name.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est ni un nombre ni un nom.</translation>
    </message>
    <message>
        <source>%1 does not fit in 32 bits.</source>
        <translation>%1 ne tient pas sur 32 bits.</translation>
    </message>
    <message>
        <source>A clock is no number. It can be compared in a guard, an invariant or a query, as in x &lt;= 3 or x - y &gt; n.</source>
        <translation>Une horloge n&apos;est pas un nombre. Elle se compare dans une garde, un invariant ou une requête, comme dans x &lt;= 3 ou x - y &gt; n.</translation>
    </message>
    <message>
        <source>Expected a constant here, and this depends on the state.</source>
        <translation>Une constante est attendue ici, et ceci dépend de l&apos;état.</translation>
    </message>
    <message>
        <source>Working out this constant does not end.</source>
        <translation>Le calcul de cette constante ne se termine pas.</translation>
    </message>
    <message>
        <source>This is not a variable, so it cannot be changed.</source>
        <translation>Ceci n&apos;est pas une variable, et ne peut donc pas être modifié.</translation>
    </message>
    <message>
        <source>&apos;? :&apos; chooses between single values, and this is %1.</source>
        <translation>«&#xa0;?&#xa0;:&#xa0;» choisit entre des valeurs simples, et ceci est %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be used on %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas s&apos;appliquer à %2.</translation>
    </message>
    <message>
        <source>This is %1, not an array.</source>
        <translation>Ceci est %1, et non un tableau.</translation>
    </message>
    <message>
        <source>This is %1, not a record.</source>
        <translation>Ceci est %1, et non un enregistrement.</translation>
    </message>
    <message>
        <source>The record has no field &apos;%1&apos;.</source>
        <translation>L&apos;enregistrement n&apos;a pas de champ «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This is not a function.</source>
        <translation>Ceci n&apos;est pas une fonction.</translation>
    </message>
    <message>
        <source>Expected a value here.</source>
        <translation>Une valeur est attendue ici.</translation>
    </message>
    <message>
        <source>A function cannot be declared inside another.</source>
        <translation>Une fonction ne peut pas être déclarée dans une autre.</translation>
    </message>
    <message>
        <source>A function cannot return a clock or a channel.</source>
        <translation>Une fonction ne peut pas renvoyer une horloge ou un canal.</translation>
    </message>
    <message>
        <source>The calls from &apos;%1&apos; are nested too deeply.</source>
        <translation>Les appels depuis «&#xa0;%1&#xa0;» sont trop imbriqués.</translation>
    </message>
    <message>
        <source>A function cannot have clocks or channels of its own.</source>
        <translation>Une fonction ne peut pas avoir ses propres horloges ou canaux.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; returns %2.</source>
        <translation>«&#xa0;%1&#xa0;» renvoie %2.</translation>
    </message>
    <message>
        <source>This is passed by reference, so it must be a variable that is %1, with no wider range.</source>
        <translation>Ceci est passé par référence, et doit donc être une variable qui soit %1, sans intervalle plus large.</translation>
    </message>
    <message>
        <source>A function cannot call itself.</source>
        <translation>Une fonction ne peut pas s&apos;appeler elle-même.</translation>
    </message>
    <message>
        <source>This comment is never closed with &apos;*/&apos;.</source>
        <translation>Ce commentaire n&apos;est jamais fermé par «&#xa0;*/&#xa0;».</translation>
    </message>
    <message>
        <source>templates with data</source>
        <translation>des gabarits avec des données</translation>
    </message>
    <message>
        <source>shared variables</source>
        <translation>des variables partagées</translation>
    </message>
    <message>
        <source>variables of a process</source>
        <translation>des variables propres à un processus</translation>
    </message>
    <message>
        <source>shared clocks</source>
        <translation>des horloges partagées</translation>
    </message>
    <message>
        <source>clocks that are set to other values than 0</source>
        <translation>des horloges mises à d&apos;autres valeurs que 0</translation>
    </message>
    <message>
        <source>differences of clocks</source>
        <translation>des différences d&apos;horloges</translation>
    </message>
    <message>
        <source>handshakes</source>
        <translation>des rendez-vous</translation>
    </message>
    <message>
        <source>a reliable broadcast</source>
        <translation>une diffusion fiable</translation>
    </message>
    <message>
        <source>urgent channels</source>
        <translation>des canaux urgents</translation>
    </message>
    <message>
        <source>urgent or committed locations</source>
        <translation>des localités urgentes ou engagées</translation>
    </message>
    <message>
        <source>guards that count processes</source>
        <translation>des gardes qui comptent des processus</translation>
    </message>
    <message>
        <source>&apos;self&apos; or &apos;peer&apos;</source>
        <translation>«&#xa0;self&#xa0;» ou «&#xa0;peer&#xa0;»</translation>
    </message>
    <message>
        <source>functions</source>
        <translation>des fonctions</translation>
    </message>
    <message>
        <source>processes that cannot simply be copied</source>
        <translation>des processus qui ne peuvent pas être simplement copiés</translation>
    </message>
    <message>
        <source>The exponent %1 is negative.</source>
        <translation>L&apos;exposant %1 est négatif.</translation>
    </message>
    <message>
        <source>A shift by %1 is not between 0 and 31.</source>
        <translation>Un décalage de %1 n&apos;est pas compris entre 0 et 31.</translation>
    </message>
    <message>
        <source>A network of this size passes the limit of %1 values in a state.</source>
        <translation>Un réseau de cette taille dépasse la limite de %1 valeurs dans un état.</translation>
    </message>
    <message>
        <source>The query cannot be evaluated: %1</source>
        <translation>La requête ne peut pas être évaluée&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 cannot always take %2: %3</source>
        <translation>%1 ne peut pas toujours prendre %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>There is no other process like %1.</source>
        <translation>Il n&apos;y a pas d&apos;autre processus comme %1.</translation>
    </message>
    <message>
        <source>There is no reduction from a general network to the paper&apos;s kinds. Its summary is a disjunctive model.</source>
        <translation>Il n&apos;y a pas de réduction d&apos;un réseau général vers les types de l&apos;article. Son résumé est un modèle disjonctif.</translation>
    </message>
    <message>
        <source>These are not the processes of a network of this model, in their initial locations.</source>
        <translation>Ce ne sont pas les processus d&apos;un réseau de ce modèle, dans leurs localités initiales.</translation>
    </message>
    <message>
        <source>The edges of the rule &apos;%1&apos; must stand in the order of the file.</source>
        <translation>Les arêtes de la règle «&#xa0;%1&#xa0;» doivent suivre l&apos;ordre du fichier.</translation>
    </message>
    <message>
        <source>The edge %1 has no such selection.</source>
        <translation>L&apos;arête %1 n&apos;a pas cette sélection.</translation>
    </message>
    <message>
        <source>A function on this edge does not seem to end.</source>
        <translation>Une fonction de cette arête ne semble pas se terminer.</translation>
    </message>
    <message>
        <source>No other process can receive &apos;%1&apos; at a time that suits.</source>
        <translation>Aucun autre processus ne peut recevoir «&#xa0;%1&#xa0;» à un moment qui convienne.</translation>
    </message>
    <message>
        <source>%1 fails the guard of %2.</source>
        <translation>%1 ne satisfait pas la garde de %2.</translation>
    </message>
    <message>
        <source>%1 cannot take %2: %3</source>
        <translation>%1 ne peut pas prendre %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>The invariant of %1 in &apos;%2&apos; would not hold. %3</source>
        <translation>L&apos;invariant de %1 dans «&#xa0;%2&#xa0;» ne tiendrait pas. %3</translation>
    </message>
    <message>
        <source>The data fail it.</source>
        <translation>Les données ne le satisfont pas.</translation>
    </message>
    <message>
        <source>It asks for %1.</source>
        <translation>Il demande %1.</translation>
    </message>
    <message>
        <source>No time passes while %1 is in &apos;%2&apos;.</source>
        <translation>Le temps ne s&apos;écoule pas tant que %1 est dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>No time passes while %1 can send on the urgent channel &apos;%2&apos;.</source>
        <translation>Le temps ne s&apos;écoule pas tant que %1 peut émettre sur le canal urgent «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The receivers of &apos;%1&apos; must stand in the order of the system.</source>
        <translation>Les récepteurs de «&#xa0;%1&#xa0;» doivent suivre l&apos;ordre du système.</translation>
    </message>
    <message>
        <source>A handshake on &apos;%1&apos; takes one sender and one receiver.</source>
        <translation>Un rendez-vous sur «&#xa0;%1&#xa0;» demande un émetteur et un récepteur.</translation>
    </message>
    <message>
        <source>%1 can receive &apos;%2&apos;, so it must take part.</source>
        <translation>%1 peut recevoir «&#xa0;%2&#xa0;», et doit donc participer.</translation>
    </message>
    <message>
        <source>%1 is in the committed location &apos;%2&apos;, so a committed process must move.</source>
        <translation>%1 est dans la localité engagée «&#xa0;%2&#xa0;», donc un processus engagé doit bouger.</translation>
    </message>
    <message>
        <source>a variable with too many values to unfold</source>
        <translation>une variable qui a trop de valeurs pour être dépliée</translation>
    </message>
    <message>
        <source>a variable that depends on other processes</source>
        <translation>une variable qui dépend d&apos;autres processus</translation>
    </message>
    <message>
        <source>a guard that asks for more than some other process</source>
        <translation>une garde qui demande plus qu&apos;un autre processus quelconque</translation>
    </message>
    <message>
        <source>a guard on forgotten data</source>
        <translation>une garde sur des données oubliées</translation>
    </message>
    <message>
        <source>a clock constraint that the paper&apos;s automata cannot hold</source>
        <translation>une contrainte d&apos;horloge que les automates de l&apos;article ne peuvent pas porter</translation>
    </message>
    <message>
        <source>a channel that depends on forgotten data, or belongs to one process</source>
        <translation>un canal qui dépend de données oubliées, ou appartient à un processus</translation>
    </message>
    <message>
        <source>The model is too large to unfold.</source>
        <translation>Le modèle est trop grand pour être déplié.</translation>
    </message>
    <message>
        <source>This is an upper bound: the model has %1, which the layers leave out, so they may show more than can happen.</source>
        <translation>Ceci est une borne supérieure&#xa0;: le modèle a %1, ce que les couches omettent&#xa0;; elles peuvent donc montrer plus que ce qui peut arriver.</translation>
    </message>
    <message>
        <source>Declare the variable before the loop, or write &apos;for (i : int[0,3])&apos;.</source>
        <translation>Déclarez la variable avant la boucle, ou écrivez «&#xa0;for (i&#xa0;: int[0,3])&#xa0;».</translation>
    </message>
    <message>
        <source>The net does not get there from its marking.</source>
        <translation>Le réseau n&apos;y parvient pas depuis son marquage.</translation>
    </message>
    <message>
        <source>Holds for the net with its marking.</source>
        <translation>Vrai pour le réseau avec son marquage.</translation>
    </message>
    <message>
        <source>%1 No run with up to %2 tokens at once gets there.</source>
        <translation>%1 Aucune exécution avec au plus %2 jetons à la fois n&apos;y parvient.</translation>
    </message>
    <message>
        <source>This verdict may hold only because time stops. The net can reach a marking in which nothing can fire and time cannot go on.</source>
        <translation>Ce verdict ne tient peut-être que parce que le temps s&apos;arrête. Le réseau peut atteindre un marquage où rien n&apos;est franchissable et où le temps ne peut plus s&apos;écouler.</translation>
    </message>
    <message>
        <source>The net may have no bound on its tokens, and no proof for any number was found.</source>
        <translation>Les jetons du réseau ne sont peut-être pas bornés, et aucune preuve pour tout nombre n&apos;a été trouvée.</translation>
    </message>
    <message>
        <source>This answers another question than the imported file&apos;s, since the import changed its meaning. --as-written reads a file with its own.</source>
        <translation>Ceci répond à une autre question que celle du fichier importé, car l&apos;import en a changé le sens. --as-written lit un fichier avec son propre sens.</translation>
    </message>
    <message>
        <source>This answers another question than the imported file&apos;s, since the import changed its meaning.</source>
        <translation>Ceci répond à une autre question que celle du fichier importé, car l&apos;import en a changé le sens.</translation>
    </message>
    <message>
        <source>This answers another question than the file&apos;s, which has one size.</source>
        <translation>Ceci répond à une autre question que celle du fichier, dont la taille est fixe.</translation>
    </message>
    <message>
        <source>A place starts with 0 to %1 tokens.</source>
        <translation>Une place commence avec 0 à %1 jetons.</translation>
    </message>
    <message>
        <source>There are more ages than tokens.</source>
        <translation>Il y a plus d&apos;âges que de jetons.</translation>
    </message>
    <message>
        <source>A token of age %1 fails the invariant of its place.</source>
        <translation>Un jeton d&apos;âge %1 viole l&apos;invariant de sa place.</translation>
    </message>
    <message>
        <source>Exact tokens, inhibitor arcs and urgent transitions need format version 2: write &apos;slotwise 2&apos;.</source>
        <translation>Les jetons exacts, les arcs inhibiteurs et les transitions urgentes demandent la version 2 du format&#xa0;: écrivez «&#xa0;slotwise 2&#xa0;».</translation>
    </message>
    <message>
        <source>An inhibitor arc leads from a place to a transition, and has no guard.</source>
        <translation>Un arc inhibiteur va d&apos;une place à une transition et n&apos;a pas de garde.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is urgent, so its arcs cannot ask for an age, nor carry a token into a place with an invariant.</source>
        <translation>«&#xa0;%1&#xa0;» est urgente&#xa0;: ses arcs ne peuvent ni exiger un âge, ni porter un jeton dans une place à invariant.</translation>
    </message>
    <message>
        <source>Counts can be added, subtracted and multiplied, up to %1 in a row.</source>
        <translation>Les décomptes s&apos;additionnent, se soustraient et se multiplient, jusqu&apos;à %1 à la suite.</translation>
    </message>
    <message>
        <source>The model has no constant &apos;%1&apos;.</source>
        <translation>Le modèle n&apos;a pas de constante «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This is a broadcast channel for some processes, and not for others.</source>
        <translation>C&apos;est un canal de diffusion pour certains processus, mais pas pour d&apos;autres.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be asked in the paper&apos;s class.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas se demander dans la classe de l&apos;article.</translation>
    </message>
    <message>
        <source>It is about a strategy.</source>
        <translation>Elle porte sur une stratégie.</translation>
    </message>
    <message>
        <source>It is statistical.</source>
        <translation>Elle est statistique.</translation>
    </message>
    <message>
        <source>A process may have picked another template.</source>
        <translation>Un processus peut avoir choisi un autre gabarit.</translation>
    </message>
    <message>
        <source>The query &apos;%1&apos; is left out. %2</source>
        <translation>La requête «&#xa0;%1&#xa0;» est omise. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out, since no active component has it.</source>
        <translation>«&#xa0;%1&#xa0;» est omis, car aucun composant actif ne le contient.</translation>
    </message>
    <message>
        <source>It is dropped.</source>
        <translation>Ceci est omis.</translation>
    </message>
    <message>
        <source>Who controls &apos;%1&apos; is left out, since only games use it.</source>
        <translation>Qui contrôle «&#xa0;%1&#xa0;» est omis, car seuls les jeux s&apos;en servent.</translation>
    </message>
    <message>
        <source>the priority of &apos;%1&apos;</source>
        <translation>la priorité de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>an age that is no whole number</source>
        <translation>un âge qui n&apos;est pas un entier</translation>
    </message>
    <message>
        <source>It is replaced by %1.</source>
        <translation>Il est remplacé par %1.</translation>
    </message>
    <message>
        <source>the age of a token in &apos;%1&apos;</source>
        <translation>l&apos;âge d&apos;un jeton dans «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>an arc of the type &apos;%1&apos;</source>
        <translation>un arc de type «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>It becomes an ordinary one.</source>
        <translation>Il devient un arc ordinaire.</translation>
    </message>
    <message>
        <source>the interval on the inhibitor arc from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>l&apos;intervalle sur l&apos;arc inhibiteur de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>The net has no place &apos;%1&apos;.</source>
        <translation>Le réseau n&apos;a pas de place «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A query of TAPAAL&apos;s begins with EF, AG, EG or AF.</source>
        <translation>Une requête de TAPAAL commence par EF, AG, EG ou AF.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 fields, not %3.</source>
        <translation>«&#xa0;%1&#xa0;» a %2 champs, et non %3.</translation>
    </message>
    <message>
        <source>the attribute &apos;%1&apos;</source>
        <translation>l&apos;attribut «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>several initial locations in one process</source>
        <translation>plusieurs localités initiales dans un processus</translation>
    </message>
    <message>
        <source>Expected a process and an event here, such as P@go.</source>
        <translation>Un processus et un événement sont attendus ici, par exemple P@go.</translation>
    </message>
    <message>
        <source>weak synchronisation</source>
        <translation>la synchronisation faible</translation>
    </message>
    <message>
        <source>This edge is left out, since no other can take part in its &apos;sync&apos;.</source>
        <translation>Cette arête est omise, car aucune autre ne peut prendre part à son «&#xa0;sync&#xa0;».</translation>
    </message>
    <message>
        <source>the sequence chart &apos;%1&apos;</source>
        <translation>le diagramme de séquence «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>This cannot stand inside a template.</source>
        <translation>Ceci ne peut pas figurer dans un gabarit.</translation>
    </message>
    <message>
        <source>the type &apos;%1&apos;</source>
        <translation>le type «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the quantifier &apos;%1&apos;</source>
        <translation>le quantificateur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a division with a remainder</source>
        <translation>une division avec reste</translation>
    </message>
    <message>
        <source>The template &apos;%1&apos; is left out. The system has no process of it.</source>
        <translation>Le gabarit «&#xa0;%1&#xa0;» est omis. Le système n&apos;en a aucun processus.</translation>
    </message>
    <message>
        <source>after_update beside broadcast channels</source>
        <translation>after_update à côté de canaux de diffusion</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes a function that each step calls.</source>
        <translation>«&#xa0;%1&#xa0;» devient une fonction que chaque pas appelle.</translation>
    </message>
    <message>
        <source>probabilistic branches</source>
        <translation>les branchements probabilistes</translation>
    </message>
    <message>
        <source>Rates of exit are left out, since only statistical model checking uses them.</source>
        <translation>Les taux de sortie sont omis, car seule la vérification statistique s&apos;en sert.</translation>
    </message>
    <message>
        <source>Who controls an edge is left out, since only games use it.</source>
        <translation>Qui contrôle une arête est omis, car seuls les jeux s&apos;en servent.</translation>
    </message>
    <message>
        <source>the element &lt;%1&gt; in &lt;%2&gt;</source>
        <translation>l&apos;élément &lt;%1&gt; dans &lt;%2&gt;</translation>
    </message>
    <message>
        <source>a second label of the kind &apos;%1&apos;</source>
        <translation>une seconde étiquette de genre «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a label of the kind &apos;%1&apos; in &lt;%2&gt;</source>
        <translation>une étiquette de genre «&#xa0;%1&#xa0;» dans &lt;%2&gt;</translation>
    </message>
    <message>
        <source>queries inside an .xta file</source>
        <translation>les requêtes dans un fichier .xta</translation>
    </message>
    <message>
        <source>the attribute &apos;%1&apos; of &lt;%2&gt;</source>
        <translation>l&apos;attribut «&#xa0;%1&#xa0;» de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>a second &lt;%1&gt; in &lt;%2&gt;</source>
        <translation>un second &lt;%1&gt; dans &lt;%2&gt;</translation>
    </message>
    <message>
        <source>TAPAAL searches with a bound on the tokens that are added. It is set to %1, which the witnesses found here need.</source>
        <translation>TAPAAL cherche avec une borne sur les jetons ajoutés. Elle est fixée à %1, ce qu&apos;il faut aux témoins trouvés ici.</translation>
    </message>
    <message>
        <source>Neither of TAPAAL&apos;s own engines takes this net, so its queries are set to the one that calls UPPAAL.</source>
        <translation>Aucun des moteurs propres à TAPAAL n&apos;accepte ce réseau&#xa0;; ses requêtes utilisent donc celui qui appelle UPPAAL.</translation>
    </message>
    <message>
        <source>A receiver of a broadcast may break the invariant of its target. Here that step cannot be taken, and UPPAAL stops with an error.</source>
        <translation>Un récepteur d&apos;une diffusion peut violer l&apos;invariant de sa cible. Ici ce pas est impossible, et UPPAAL s&apos;arrête sur une erreur.</translation>
    </message>
    <message>
        <source>A meta variable is an ordinary one here, so it is part of the state.</source>
        <translation>Une variable meta est ici une variable ordinaire, et fait donc partie de l&apos;état.</translation>
    </message>
    <message>
        <source>floating point</source>
        <translation>la virgule flottante</translation>
    </message>
    <message>
        <source>strings</source>
        <translation>les chaînes de caractères</translation>
    </message>
    <message>
        <source>hybrid clocks</source>
        <translation>les horloges hybrides</translation>
    </message>
    <message>
        <source>assertions</source>
        <translation>les assertions</translation>
    </message>
    <message>
        <source>clock rates</source>
        <translation>les vitesses d&apos;horloge</translation>
    </message>
    <message>
        <source>floating point, as in &apos;%1&apos;</source>
        <translation>la virgule flottante, comme dans «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as today&apos;s UPPAAL does, where not, and, or are !, &amp;&amp;, ||. In older versions they bind more loosely, and then this means something else.</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme dans l&apos;UPPAAL actuel, où not, and, or valent&#xa0;!, &amp;&amp;, ||. Dans les anciennes versions ils lient moins fort, et ceci signifie alors autre chose.</translation>
    </message>
    <message>
        <source>This assigns. To compare, write &apos;==&apos;.</source>
        <translation>Ceci affecte. Pour comparer, écrivez «&#xa0;==&#xa0;».</translation>
    </message>
    <message>
        <source>dynamic processes</source>
        <translation>les processus dynamiques</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out. It changes no answer.</source>
        <translation>«&#xa0;%1&#xa0;» est omis. Cela ne change aucune réponse.</translation>
    </message>
    <message>
        <source>external functions</source>
        <translation>les fonctions externes</translation>
    </message>
    <message>
        <source>an exact marking, inhibitor arcs or urgent transitions</source>
        <translation>un marquage exact, des arcs inhibiteurs ou des transitions urgentes</translation>
    </message>
    <message>
        <source>There is no reduction from a net with %1.</source>
        <translation>Il n&apos;y a pas de réduction depuis un réseau avec %1.</translation>
    </message>
    <message>
        <source>They are given different things as &apos;%1&apos;.</source>
        <translation>Ils reçoivent des choses différentes pour «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>On &apos;%1&apos;, neither side always takes its own id.</source>
        <translation>Sur «&#xa0;%1&#xa0;», aucun côté ne prend toujours son propre identifiant.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; goes through their ids.</source>
        <translation>«&#xa0;%1&#xa0;» parcourt leurs identifiants.</translation>
    </message>
    <message>
        <source>The id &apos;%1&apos; is used as a number.</source>
        <translation>L&apos;identifiant «&#xa0;%1&#xa0;» sert de nombre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot hold each of their ids.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas contenir chacun de leurs identifiants.</translation>
    </message>
    <message>
        <source>The range %1 depends on the number of processes, so it now ends at 32767.</source>
        <translation>L&apos;intervalle %1 dépend du nombre de processus&#xa0;; il s&apos;arrête donc maintenant à 32767.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has an element for each of them, and cannot become their own.</source>
        <translation>«&#xa0;%1&#xa0;» a un élément pour chacun d&apos;eux, et ne peut pas devenir le leur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at the id of one of them.</source>
        <translation>«&#xa0;%1&#xa0;» commence à l&apos;identifiant de l&apos;un d&apos;eux.</translation>
    </message>
    <message>
        <source>The array &apos;%1&apos; becomes a variable of each process.</source>
        <translation>Le tableau «&#xa0;%1&#xa0;» devient une variable de chaque processus.</translation>
    </message>
    <message>
        <source>Their ids are paired with those of &apos;%1&apos;.</source>
        <translation>Leurs identifiants sont appariés à ceux de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks at all of them in the middle of a step.</source>
        <translation>«&#xa0;%1&#xa0;» les regarde tous au milieu d&apos;un pas.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be asked of any number of processes.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas se demander pour tout nombre de processus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; singles out one of them.</source>
        <translation>«&#xa0;%1&#xa0;» distingue l&apos;un d&apos;eux.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a second value that is no id.</source>
        <translation>«&#xa0;%1&#xa0;» est une seconde valeur qui n&apos;est pas un identifiant.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; works out an id.</source>
        <translation>«&#xa0;%1&#xa0;» calcule un identifiant.</translation>
    </message>
    <message>
        <source>More is asked of &apos;%1&apos; than where that process is.</source>
        <translation>On demande de «&#xa0;%1&#xa0;» plus que la localité de ce processus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; depends on their number.</source>
        <translation>«&#xa0;%1&#xa0;» dépend de leur nombre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has an element for each of them, and is used as a whole.</source>
        <translation>«&#xa0;%1&#xa0;» a un élément pour chacun d&apos;eux, et sert en entier.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may be another process&apos;s element.</source>
        <translation>«&#xa0;%1&#xa0;» peut être l&apos;élément d&apos;un autre processus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has any number of processes, not %2.</source>
        <translation>«&#xa0;%1&#xa0;» a un nombre quelconque de processus, et non %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has any number of processes, not %2. What held an id now holds a process.</source>
        <translation>«&#xa0;%1&#xa0;» a un nombre quelconque de processus, et non %2. Ce qui contenait un identifiant contient maintenant un processus.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; that hear a broadcast now change the shared data in any order, not in that of their ids.</source>
        <translation>Les processus de «&#xa0;%1&#xa0;» qui entendent une diffusion modifient maintenant les données partagées dans un ordre quelconque, et non dans celui de leurs identifiants.</translation>
    </message>
    <message>
        <source>The processes of &apos;%1&apos; are not interchangeable. %2</source>
        <translation>Les processus de «&#xa0;%1&#xa0;» ne sont pas interchangeables. %2</translation>
    </message>
    <message>
        <source>%1 They keep their number.</source>
        <translation>%1 Ils gardent leur nombre.</translation>
    </message>
    <message>
        <source>No template has several processes that could be more or fewer.</source>
        <translation>Aucun gabarit n&apos;a plusieurs processus qui pourraient être plus ou moins nombreux.</translation>
    </message>
    <message>
        <source>The number of tokens that &apos;%1&apos; starts with is %2, not %3.</source>
        <translation>Le nombre de jetons de «&#xa0;%1&#xa0;» au départ est %2, et non %3.</translation>
    </message>
    <message>
        <source>No time passes while the urgent transition &apos;%1&apos; can fire.</source>
        <translation>Le temps ne s&apos;écoule pas tant que la transition urgente «&#xa0;%1&#xa0;» est franchissable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is inhibited by the tokens in &apos;%2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» est inhibée par les jetons de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 The target is not reached before time %2.</source>
        <translation>%1 La cible n&apos;est pas atteinte avant l&apos;instant %2.</translation>
    </message>
    <message>
        <source>%1 A network of %2 processes gets there at %3.</source>
        <translation>%1 Un réseau de %2 processus y parvient à l&apos;instant %3.</translation>
    </message>
    <message>
        <source>The times of the partners have not repeated by %1, and no clock can be compared with a later time.</source>
        <translation>Les instants des partenaires ne se sont pas répétés avant %1, et aucune horloge ne peut être comparée à un instant plus tardif.</translation>
    </message>
    <message>
        <source>Much of the work comes from the clock &apos;%1&apos;, which ticks after %2, beside &apos;%3&apos;, which counts to %4.</source>
        <translation>Une grande part du travail vient de l&apos;horloge «&#xa0;%1&#xa0;», qui bat après %2, à côté de «&#xa0;%3&#xa0;», qui compte jusqu&apos;à %4.</translation>
    </message>
    <message>
        <source>Much of the work comes from cycles of %1 and of %2, which seldom fall into step.</source>
        <translation>Une grande part du travail vient de cycles de %1 et de %2, qui coïncident rarement.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>a template with any number of processes</source>
        <translation>un gabarit avec un nombre quelconque de processus</translation>
    </message>
    <message>
        <source>The model has errors. Mend them first.</source>
        <translation>Le modèle contient des erreurs. Corrigez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>A sweep needs a query and a constant, such as Wait = 5.</source>
        <translation>Un balayage demande une requête et une constante, comme Wait = 5.</translation>
    </message>
    <message>
        <source>A sweep has at most %1 points.</source>
        <translation>Un balayage a au plus %1 points.</translation>
    </message>
    <message>
        <source>There is no bound.</source>
        <translation>Il n&apos;y a pas de borne.</translation>
    </message>
    <message>
        <source>It comes as near as you like to %1, but never gets there.</source>
        <translation>La valeur s&apos;approche de %1 autant qu&apos;on veut, sans jamais l&apos;atteindre.</translation>
    </message>
    <message>
        <source>The greatest value is %1.</source>
        <translation>La plus grande valeur est %1.</translation>
    </message>
    <message>
        <source>The least value is %1.</source>
        <translation>La plus petite valeur est %1.</translation>
    </message>
    <message>
        <source>No bound was found below the limit for constants.</source>
        <translation>Aucune borne n&apos;a été trouvée sous la limite des constantes.</translation>
    </message>
    <message>
        <source>%1 It can be %2 or more.</source>
        <translation>%1 La valeur peut être %2 ou plus.</translation>
    </message>
    <message>
        <source>%1 It can be %2 or less.</source>
        <translation>%1 La valeur peut être %2 ou moins.</translation>
    </message>
    <message>
        <source>Tokens at the start: %1.</source>
        <translation>Jetons au départ&#xa0;: %1.</translation>
    </message>
    <message>
        <source>1 process.</source>
        <translation>1 processus.</translation>
    </message>
    <message>
        <source>%1 processes.</source>
        <translation>%1 processus.</translation>
    </message>
    <message>
        <source>There is no such run.</source>
        <translation>Il n&apos;existe pas de telle exécution.</translation>
    </message>
    <message>
        <source>No network of any size has such a run.</source>
        <translation>Aucun réseau, quelle que soit sa taille, n&apos;a une telle exécution.</translation>
    </message>
    <message>
        <source>The summary has such a run, but no network was found that does. A loop of the summary may use up a helper on each turn, and it does not see all other processes.</source>
        <translation>Le résumé a une telle exécution, mais aucun réseau qui en ait une n&apos;a été trouvé. Une boucle du résumé peut consommer un auxiliaire à chaque tour, et il ne voit pas tous les autres processus.</translation>
    </message>
    <message>
        <source>The summary of the relaxation has such a run, but no network was found that does.</source>
        <translation>Le résumé de la relaxation a une telle exécution, mais aucun réseau qui en ait une n&apos;a été trouvé.</translation>
    </message>
    <message>
        <source>For every size this is settled only among the runs whose time passes every bound; &apos;divergent&apos; asks for those. %1</source>
        <translation>Pour toute taille, cela n&apos;est établi que parmi les exécutions dont le temps dépasse toute borne&#xa0;; &apos;divergent&apos; demande celles-ci. %1</translation>
    </message>
    <message>
        <source>The layers are those of a relaxation, and cannot tell whether time may stop.</source>
        <translation>Les couches sont celles d&apos;une relaxation et ne peuvent pas dire si le temps peut s&apos;arrêter.</translation>
    </message>
    <message>
        <source>The edge %1 lies on a cycle that may take no time.</source>
        <translation>L&apos;arête %1 est sur un cycle qui peut ne prendre aucun temps.</translation>
    </message>
    <message>
        <source>The layers are those of a relaxation, and cannot rule a deadlock out.</source>
        <translation>Les couches sont celles d&apos;une relaxation et ne peuvent pas exclure un interblocage.</translation>
    </message>
    <message>
        <source>A process in &apos;%1&apos; with %2 can never move without help, so the layers cannot rule a deadlock out.</source>
        <translation>Un processus en &apos;%1&apos; avec %2 ne peut jamais bouger sans aide&#xa0;; les couches ne peuvent donc pas exclure un interblocage.</translation>
    </message>
    <message>
        <source>From time %1 on it is stuck: nobody can move, and time must stop.</source>
        <translation>À partir du temps %1, elle est bloquée&#xa0;: personne ne peut bouger, et le temps doit s&apos;arrêter.</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>bloquée</translation>
    </message>
    <message>
        <source>From time %1 on it waits for ever.</source>
        <translation>À partir du temps %1, elle attend pour toujours.</translation>
    </message>
    <message>
        <source>waits for ever</source>
        <translation>attend pour toujours</translation>
    </message>
    <message>
        <source>At time %1 it takes endlessly many steps in no time.</source>
        <translation>Au temps %1, elle fait une infinité de pas sans que le temps passe.</translation>
    </message>
    <message>
        <source>What it does from time %1 to %2 repeats for ever.</source>
        <translation>Ce qu&apos;elle fait du temps %1 au temps %2 se répète pour toujours.</translation>
    </message>
    <message>
        <source>The step at time %1 makes a promise.</source>
        <translation>Le pas au temps %1 fait une promesse.</translation>
    </message>
    <message>
        <source>The promise is made at the start.</source>
        <translation>La promesse est faite au départ.</translation>
    </message>
    <message>
        <source>%1 The step at time %2 breaks it.</source>
        <translation>%1 Le pas au temps %2 la rompt.</translation>
    </message>
    <message>
        <source>%1 Time runs out for it at %2.</source>
        <translation>%1 Son délai expire à %2.</translation>
    </message>
    <message>
        <source>promised</source>
        <translation>promis</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>rompu</translation>
    </message>
    <message>
        <source>With these values, the model has a fault: %1</source>
        <translation>Avec ces valeurs, le modèle contient une erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>The values of &apos;%1&apos; must rise.</source>
        <translation>Les valeurs de &apos;%1&apos; doivent croître.</translation>
    </message>
    <message>
        <source>Ask for one bound in each query.</source>
        <translation>Ne demandez qu&apos;une borne par requête.</translation>
    </message>
    <message>
        <source>Only A&lt;&gt;, E[] and --&gt; can be &apos;divergent&apos;.</source>
        <translation>Seuls A&lt;&gt;, E[] et --&gt; peuvent être &apos;divergent&apos;.</translation>
    </message>
    <message>
        <source>A query begins with E&lt;&gt; (can happen), A[] (always holds), A&lt;&gt;, E[], sup, inf or mitl, or has --&gt; (leads to) in its middle.</source>
        <translation>Une requête commence par E&lt;&gt; (peut arriver), A[] (toujours vrai), A&lt;&gt;, E[], sup, inf ou mitl, ou a --&gt; (mène à) en son milieu.</translation>
    </message>
    <message>
        <source>&apos;--&gt;&apos; stands once, between two conditions, and in a query without a quantifier.</source>
        <translation>&apos;--&gt;&apos; figure une seule fois, entre deux conditions, et dans une requête sans quantificateur.</translation>
    </message>
    <message>
        <source>A query about endless runs cannot name an observer.</source>
        <translation>Une requête sur les exécutions infinies ne peut pas nommer d&apos;observateur.</translation>
    </message>
    <message>
        <source>Expected &apos;:&apos; here, and then a clock, the time or an integer.</source>
        <translation>On attend ici &apos;:&apos;, puis une horloge, le temps ou un entier.</translation>
    </message>
    <message>
        <source>Expected time, count(location) or a named process&apos;s clock (P1.x) here.</source>
        <translation>On attend ici time, count(localité) ou l&apos;horloge d&apos;un processus nommé (P1.x).</translation>
    </message>
    <message>
        <source>no step is possible any more</source>
        <translation>plus aucun pas n&apos;est possible</translation>
    </message>
    <message>
        <source>some step is still possible</source>
        <translation>un pas est encore possible</translation>
    </message>
    <message>
        <source>anything happens</source>
        <translation>quelque chose arrive</translation>
    </message>
    <message>
        <source>the impossible happens</source>
        <translation>l&apos;impossible arrive</translation>
    </message>
    <message>
        <source>%1 does not take %2</source>
        <translation>%1 ne prend pas %2</translation>
    </message>
    <message>
        <source>later</source>
        <translation>plus tard</translation>
    </message>
    <message>
        <source>within %1</source>
        <translation>dans un délai de %1</translation>
    </message>
    <message>
        <source>after a delay in %1</source>
        <translation>après un délai dans %1</translation>
    </message>
    <message>
        <source>%1 until, %2, %3</source>
        <translation>%1 jusqu&apos;à ce que, %2, %3</translation>
    </message>
    <message>
        <source>it is not so that %1 until, %2, %3</source>
        <translation>il est faux que %1 jusqu&apos;à ce que, %2, %3</translation>
    </message>
    <message>
        <source>at each event, %1</source>
        <translation>à chaque événement, %1</translation>
    </message>
    <message>
        <source>at each event %1, %2</source>
        <translation>à chaque événement %1, %2</translation>
    </message>
    <message>
        <source>run whose time passes every bound</source>
        <translation>exécution dont le temps dépasse toute borne</translation>
    </message>
    <message>
        <source>run</source>
        <translation>exécution</translation>
    </message>
    <message>
        <source>In every %1: whenever %2, sooner or later %3.</source>
        <translation>Dans toute %1&#xa0;: chaque fois que %2, tôt ou tard %3.</translation>
    </message>
    <message>
        <source>In every %1, sooner or later %2.</source>
        <translation>Dans toute %1, tôt ou tard %2.</translation>
    </message>
    <message>
        <source>In some %1, it holds for ever that %2.</source>
        <translation>Dans une %1, il reste vrai pour toujours que %2.</translation>
    </message>
    <message>
        <source>How large %1 can get</source>
        <translation>Jusqu&apos;où %1 peut monter</translation>
    </message>
    <message>
        <source>How small %1 can be</source>
        <translation>Jusqu&apos;où %1 peut descendre</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 while %2.</source>
        <translation>%1 tant que %2.</translation>
    </message>
    <message>
        <source>From the start on: %1.</source>
        <translation>Dès le départ&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected an event such as P1.ask here, or one of ! F G and (</source>
        <translation>On attend ici un événement comme P1.ask, ou l&apos;un de&#xa0;! F G et (</translation>
    </message>
    <message>
        <source>An interval is like [0,5], (2,7] or [3,inf).</source>
        <translation>Un intervalle s&apos;écrit comme [0,5], (2,7] ou [3,inf).</translation>
    </message>
    <message>
        <source>This interval must end later than it begins. MITL has no single points.</source>
        <translation>Cet intervalle doit finir après son début. MITL n&apos;a pas de points isolés.</translation>
    </message>
    <message>
        <source>The query %1 is left out, since only E&lt;&gt; and A[] without deadlock are exported.</source>
        <translation>La requête %1 est omise, car seuls E&lt;&gt; et A[] sans deadlock sont exportés.</translation>
    </message>
    <message>
        <source>a test for deadlock</source>
        <translation>un test d&apos;interblocage</translation>
    </message>
    <message>
        <source>a claim about endless runs</source>
        <translation>une affirmation sur les exécutions infinies</translation>
    </message>
    <message>
        <source>The interval %1 is too narrow for how late it begins.</source>
        <translation>L&apos;intervalle %1 est trop étroit pour un début aussi tardif.</translation>
    </message>
    <message>
        <source>That always holds. Give a time above 0.</source>
        <translation>C&apos;est toujours vrai. Donnez un temps supérieur à 0.</translation>
    </message>
    <message>
        <source>This speaks of one process, and the tokens of a net have no names.</source>
        <translation>Ceci parle d&apos;un processus, et les jetons d&apos;un réseau n&apos;ont pas de nom.</translation>
    </message>
    <message>
        <source>Time cannot pass every bound after the last step.</source>
        <translation>Après le dernier pas, le temps ne peut pas dépasser toute borne.</translation>
    </message>
    <message>
        <source>The run is not maximal: a step is still possible, and time cannot pass for ever.</source>
        <translation>L&apos;exécution n&apos;est pas maximale&#xa0;: un pas est encore possible, et le temps ne peut pas s&apos;écouler indéfiniment.</translation>
    </message>
    <message>
        <source>The loop begins after the last step.</source>
        <translation>La boucle commence après le dernier pas.</translation>
    </message>
    <message>
        <source>Every step is possible, but at time %1 the run leaves what it must keep to.</source>
        <translation>Chaque pas est possible, mais au temps %1 l&apos;exécution quitte ce qu&apos;elle doit respecter.</translation>
    </message>
    <message>
        <source>Every step is possible, but the query&apos;s premise never holds.</source>
        <translation>Chaque pas est possible, mais la prémisse de la requête n&apos;est jamais vraie.</translation>
    </message>
    <message>
        <source>To show that time passes every bound, the loop must take at least one unit of it.</source>
        <translation>Pour montrer que le temps dépasse toute borne, la boucle doit durer au moins une unité.</translation>
    </message>
    <message>
        <source>The loop does not come back to the region in which it began.</source>
        <translation>La boucle ne revient pas à la région où elle a commencé.</translation>
    </message>
    <message>
        <source>Deadlock, liveness and bounds have no certificates.</source>
        <translation>L&apos;interblocage, la vivacité et les bornes n&apos;ont pas de certificat.</translation>
    </message>
    <message>
        <source>A marked net has no certificates.</source>
        <translation>Un réseau marqué n&apos;a pas de certificat.</translation>
    </message>
    <message>
        <source>The model has no &apos;%1&apos; that could stand here.</source>
        <translation>Le modèle n&apos;a pas de &apos;%1&apos; qui puisse figurer ici.</translation>
    </message>
    <message>
        <source>These must rise.</source>
        <translation>Ils doivent être croissants.</translation>
    </message>
    <message>
        <source>Expected a comparison such as &quot;x - y &lt;= 2&quot; here.</source>
        <translation>On attend ici une comparaison comme &quot;x - y &lt;= 2&quot;.</translation>
    </message>
    <message>
        <source>Expected a location for each process and observer here.</source>
        <translation>On attend ici une localité pour chaque processus et observateur.</translation>
    </message>
    <message>
        <source>These grounds are not for this kind of network.</source>
        <translation>Ces raisons ne valent pas pour ce genre de réseau.</translation>
    </message>
    <message>
        <source>Expected one more process here, of at most %1.</source>
        <translation>On attend ici un autre processus, sur %1 au plus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to a process that is not listed here.</source>
        <translation>&apos;%1&apos; appartient à un processus qui ne figure pas ici.</translation>
    </message>
    <message>
        <source>The certificate&apos;s query does not fit this model. %1</source>
        <translation>La requête du certificat ne convient pas à ce modèle. %1</translation>
    </message>
    <message>
        <source>Expected &quot;times&quot; or &quot;cubes&quot; here.</source>
        <translation>On attend ici &quot;times&quot; ou &quot;cubes&quot;.</translation>
    </message>
    <message>
        <source>The grounds do not rule the target out where %1.</source>
        <translation>Les raisons n&apos;excluent pas la cible lorsque %1.</translation>
    </message>
    <message>
        <source>The grounds rule out the start itself: %1.</source>
        <translation>Les raisons excluent le départ lui-même&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The edge %1 leads to what the grounds rule out (%2), from what they do not (%3).</source>
        <translation>L&apos;arête %1 mène à ce que les raisons excluent (%2), depuis ce qu&apos;elles n&apos;excluent pas (%3).</translation>
    </message>
    <message>
        <source>Waiting leads to what the grounds rule out (%1), from what they do not (%2).</source>
        <translation>L&apos;attente mène à ce que les raisons excluent (%1), depuis ce qu&apos;elles n&apos;excluent pas (%2).</translation>
    </message>
    <message>
        <source>The grounds do not follow all that the observers watch.</source>
        <translation>Les raisons ne suivent pas tout ce que les observateurs surveillent.</translation>
    </message>
    <message>
        <source>A cube of the certificate has too many processes.</source>
        <translation>Un cube du certificat a trop de processus.</translation>
    </message>
    <message>
        <source>A zone of the certificate has more than %1 clocks.</source>
        <translation>Une zone du certificat a plus de %1 horloges.</translation>
    </message>
    <message>
        <source>The start lies outside the grounds: %1.</source>
        <translation>Le départ est en dehors des raisons&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The edge %1 breaks what the grounds say of &apos;%2&apos;.</source>
        <translation>L&apos;arête %1 contredit ce que les raisons disent de &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>The edge %2 leads out of the grounds, to %1.</source>
        <translation>L&apos;arête %2 sort des raisons, vers %1.</translation>
    </message>
    <message>
        <source>Waiting leads out of the grounds, to %1.</source>
        <translation>L&apos;attente sort des raisons, vers %1.</translation>
    </message>
    <message>
        <source>The partner &apos;%1&apos; can be there at a time in %2, which the grounds do not allow for.</source>
        <translation>Le partenaire &apos;%1&apos; peut être là à un instant de %2, ce que les raisons ne prévoient pas.</translation>
    </message>
    <message>
        <source>The grounds do not rule the target out at a time in %1.</source>
        <translation>Les raisons n&apos;excluent pas la cible à un instant de %1.</translation>
    </message>
    <message>
        <source>anything holds</source>
        <translation>n&apos;importe quoi</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1&#xa0;; ou %2</translation>
    </message>
    <message>
        <source>Possible: %1; and %2 more zones.</source>
        <translation>Possible&#xa0;: %1&#xa0;; et %2 autres zones.</translation>
    </message>
    <message>
        <source>Possible: %1.</source>
        <translation>Possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>With its partners there at no other times than these, a process can do no more than is listed. Then it is no partner at any other time itself, and the target is never met.</source>
        <translation>Si ses partenaires ne sont là qu&apos;à ces instants, un processus ne peut rien faire de plus que ce qui est listé. Il n&apos;est alors lui-même partenaire à aucun autre instant, et la cible n&apos;est jamais atteinte.</translation>
    </message>
    <message>
        <source>%1 From time %2 on, all repeats with period %3.</source>
        <translation>%1 À partir du temps %2, tout se répète avec la période %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is never there.</source>
        <translation>&apos;%1&apos; n&apos;est jamais là.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may be there at any time.</source>
        <translation>&apos;%1&apos; peut être là à tout instant.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be there only at %2.</source>
        <translation>&apos;%1&apos; ne peut être là qu&apos;en %2.</translation>
    </message>
    <message>
        <source>None of these combinations ever occurs, whatever other processes there are. The target is among them, the start is not, and each can come about only from another.</source>
        <translation>Aucune de ces combinaisons ne se produit, quels que soient les autres processus. La cible en fait partie, le départ non, et chacune ne peut naître que d&apos;une autre.</translation>
    </message>
    <message>
        <source>Never: %1.</source>
        <translation>Jamais&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Always: %1.</source>
        <translation>Toujours&#xa0;: %1.</translation>
    </message>
    <message>
        <source>In &apos;%1&apos;, always: %2.</source>
        <translation>En &apos;%1&apos;, toujours&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; follows from where the processes are.</source>
        <translation>&apos;%1&apos; découle de l&apos;endroit où sont les processus.</translation>
    </message>
    <message>
        <source>%1 with any clocks</source>
        <translation>%1 avec des horloges quelconques</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 avec %2</translation>
    </message>
    <message>
        <source>the last to enter %1</source>
        <translation>le dernier entré en %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 n&apos;est pas %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 est %2</translation>
    </message>
    <message>
        <source>The rest is in the certificate.</source>
        <translation>Le reste est dans le certificat.</translation>
    </message>
    <message>
        <source>No grounds were found for it.</source>
        <translation>Aucune raison n&apos;a été trouvée.</translation>
    </message>
    <message>
        <source>A certificate failed its check. %1</source>
        <translation>Un certificat a échoué à sa vérification. %1</translation>
    </message>
    <message>
        <source>The search for a certificate has found a witness.</source>
        <translation>La recherche d&apos;un certificat a trouvé un témoin.</translation>
    </message>
    <message>
        <source>Expected an object here.</source>
        <translation>On attend ici un objet.</translation>
    </message>
    <message>
        <source>That always holds. Choose two different ones.</source>
        <translation>C’est toujours vrai. Choisissez-en deux différents.</translation>
    </message>
    <message>
        <source>the condition holds</source>
        <translation>la condition est vraie</translation>
    </message>
    <message>
        <source>the condition does not hold</source>
        <translation>la condition est fausse</translation>
    </message>
    <message>
        <source>It is too much work to tell whether a step is still possible.</source>
        <translation>Déterminer si un pas est encore possible demande trop de travail.</translation>
    </message>
    <message>
        <source>%1 fails the guard %2, whose left side is %3.</source>
        <translation>%1 ne satisfait pas la garde %2, dont le membre gauche vaut %3.</translation>
    </message>
    <message>
        <source>Some of the model&apos;s code has too many cases to follow, so this may be a false alarm. %1</source>
        <translation>Une partie du code du modèle a trop de cas pour être suivie&#xa0;; il peut donc s’agir d’une fausse alerte. %1</translation>
    </message>
    <message>
        <source>The checker of certificates cannot follow the model&apos;s code.</source>
        <translation>Le vérificateur de certificats ne peut pas suivre le code du modèle.</translation>
    </message>
    <message>
        <source>the import of the file</source>
        <translation>l’import du fichier</translation>
    </message>
    <message>
        <source>the resizing of the model</source>
        <translation>le redimensionnement du modèle</translation>
    </message>
    <message>
        <source>the observer that is made of the formula</source>
        <translation>l’observateur tiré de la formule</translation>
    </message>
    <message>
        <source>the unfolding of the variables into locations</source>
        <translation>le dépliage des variables en localités</translation>
    </message>
    <message>
        <source>the relaxation</source>
        <translation>la relaxation</translation>
    </message>
    <message>
        <source>the rewriting as a general network</source>
        <translation>la réécriture en réseau général</translation>
    </message>
    <message>
        <source>The certificate speaks of the model as it is written.</source>
        <translation>Le certificat porte sur le modèle tel qu’il est écrit.</translation>
    </message>
    <message>
        <source>The certificate trusts %1.</source>
        <translation>Le certificat admet sans vérification %1.</translation>
    </message>
    <message>
        <source>The method &apos;%1&apos; had ruled this out. The witness has been replayed, so the verdict stands.</source>
        <translation>La méthode «&#xa0;%1&#xa0;» l’avait exclu. Le témoin a été rejoué, donc le verdict tient.</translation>
    </message>
    <message>
        <source>Only a verdict for every size has a certificate.</source>
        <translation>Seul un verdict pour toute taille a un certificat.</translation>
    </message>
    <message>
        <source>That would take far longer than the verdict did.</source>
        <translation>Cela prendrait bien plus de temps que le verdict lui-même.</translation>
    </message>
    <message>
        <source>Certified by an independent check.</source>
        <translation>Certifié par une vérification indépendante.</translation>
    </message>
    <message>
        <source>Not certified. %1</source>
        <translation>Non certifié. %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has only inhibitor arcs, and a step must move a token. Give it a place of its own, whose one token it takes and puts back.</source>
        <translation>«&#xa0;%1&#xa0;» n’a que des arcs inhibiteurs, or une étape doit déplacer un jeton. Donnez-lui sa propre place, dont elle prend et remet l’unique jeton.</translation>
    </message>
    <message>
        <source>It could not be ruled out that a step leaves a range. Such a step cannot be taken, and this verdict may hold only because of that. The edges in question: %1.</source>
        <translation>Il n’a pas pu être exclu qu’une étape sorte d’un intervalle. Une telle étape est impossible, et ce verdict ne tient peut-être que pour cette raison. Les arêtes en cause&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 One process gets there, at time %3.</source>
        <translation>%1 Un seul processus y parvient, à l’instant %3.</translation>
    </message>
    <message>
        <source>%1 A network of %2 processes gets there, at time %3.</source>
        <translation>%1 Un réseau de %2 processus y parvient, à l’instant %3.</translation>
    </message>
    <message>
        <source>This run fires between whole units of time. TAPAAL&apos;s discrete engine has no such runs, so its answer may be the opposite.</source>
        <translation>Cette exécution franchit des transitions à des instants non entiers. Le moteur discret de TAPAAL n’a pas de telles exécutions&#xa0;; sa réponse peut donc être l’inverse.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no arc that moves a token, so it plays no part.</source>
        <translation>«&#xa0;%1&#xa0;» n’a aucun arc qui déplace un jeton et ne joue donc aucun rôle.</translation>
    </message>
    <message>
        <source>The file declares the encoding &apos;%1&apos;, which is not known. Save it as UTF-8.</source>
        <translation>Le fichier déclare l’encodage «&#xa0;%1&#xa0;», qui est inconnu. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>Line %1 is not in the encoding &apos;%2&apos;, which the file declares.</source>
        <translation>La ligne %1 n’est pas dans l’encodage «&#xa0;%2&#xa0;» que le fichier déclare.</translation>
    </message>
    <message>
        <source>As a general network, line %1 would mean something else: %2</source>
        <translation>Dans un réseau général, la ligne %1 aurait un autre sens&#xa0;: %2</translation>
    </message>
    <message>
        <source>It has one path quantifier inside another.</source>
        <translation>Elle a un quantificateur de chemin à l’intérieur d’un autre.</translation>
    </message>
    <message>
        <source>Slotwise does not answer &apos;%1&apos; queries.</source>
        <translation>Slotwise ne répond pas aux requêtes «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>ages in a net that is marked as untimed</source>
        <translation>des âges dans un réseau déclaré non temporisé</translation>
    </message>
    <message>
        <source>The net is read as a timed one.</source>
        <translation>Le réseau est lu comme un réseau temporisé.</translation>
    </message>
    <message>
        <source>The net has no time, so nothing waits: each transition is urgent.</source>
        <translation>Le réseau n’est pas temporisé, donc rien n’attend&#xa0;: chaque transition est urgente.</translation>
    </message>
    <message>
        <source>a weight in an inscription, where TAPAAL reads none</source>
        <translation>un poids dans une inscription, où TAPAAL n’en lit aucun</translation>
    </message>
    <message>
        <source>It is taken as the weight.</source>
        <translation>Il est retenu comme poids.</translation>
    </message>
    <message>
        <source>a second marking of &apos;%1&apos;</source>
        <translation>un second marquage de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The two halves of this transport arc differ in weight.</source>
        <translation>Les deux moitiés de cet arc de transport n’ont pas le même poids.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has only inhibitor arcs. It gets the place &apos;%2&apos;, whose token it takes and puts back.</source>
        <translation>«&#xa0;%1&#xa0;» n’a que des arcs inhibiteurs. Elle reçoit la place «&#xa0;%2&#xa0;», dont elle prend et remet le jeton.</translation>
    </message>
    <message>
        <source>It is set to an engine without time, and the net has time.</source>
        <translation>Elle est réglée sur un moteur sans temps, alors que le réseau est temporisé.</translation>
    </message>
    <message>
        <source>Several places are called &apos;%1&apos;. Put the component and a dot before it.</source>
        <translation>Plusieurs places s’appellent «&#xa0;%1&#xa0;». Faites précéder ce nom du composant et d’un point.</translation>
    </message>
    <message>
        <source>It asks what can fire, or has one path quantifier inside another.</source>
        <translation>Elle demande ce qui est franchissable, ou a un quantificateur de chemin à l’intérieur d’un autre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; without a blank between</source>
        <translation>«&#xa0;%1&#xa0;» sans espace entre les deux signes</translation>
    </message>
    <message>
        <source>No location has the label &apos;%1&apos;.</source>
        <translation>Aucune localité n’a l’étiquette «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as the label of a location, though it has another meaning too.</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme l’étiquette d’une localité, bien qu’il ait aussi un autre sens.</translation>
    </message>
    <message>
        <source>The names &apos;%1&apos; and &apos;%2&apos; are spelt alike here. Rename one.</source>
        <translation>Les noms «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» s’écrivent ici de la même façon. Renommez l’un des deux.</translation>
    </message>
    <message>
        <source>the function &apos;%1&apos;, which UPPAAL calls on its own</source>
        <translation>la fonction «&#xa0;%1&#xa0;», qu’UPPAAL appelle de lui-même</translation>
    </message>
    <message>
        <source>It runs only where the model calls it.</source>
        <translation>Elle ne s’exécute que là où le modèle l’appelle.</translation>
    </message>
    <message>
        <source>This changes a variable, and here it would be worked out twice. Put its value in a variable first.</source>
        <translation>Ceci modifie une variable et serait ici évalué deux fois. Mettez d’abord sa valeur dans une variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is needed before all that its value rests on is declared.</source>
        <translation>«&#xa0;%1&#xa0;» est requis avant que tout ce dont dépend sa valeur soit déclaré.</translation>
    </message>
    <message>
        <source>%1 can be made to receive on %2 and break its invariant. That blocks the whole broadcast.</source>
        <translation>%1 peut être forcé de recevoir sur %2 et de violer son invariant. Cela bloque toute la diffusion.</translation>
    </message>
    <message>
        <source>the file as written</source>
        <translation>le fichier tel qu’il est écrit</translation>
    </message>
    <message>
        <source>the file as written, with %1</source>
        <translation>le fichier tel qu’il est écrit, avec %1</translation>
    </message>
    <message>
        <source>%1 This is a run of %2.</source>
        <translation>%1 Cette exécution vaut pour %2.</translation>
    </message>
    <message>
        <source>The resized model would not do what the file does. %1</source>
        <translation>Le modèle redimensionné ne se comporterait pas comme le fichier. %1</translation>
    </message>
    <message>
        <source>It would have other processes.</source>
        <translation>Il aurait d’autres processus.</translation>
    </message>
    <message>
        <source>Resized, this query would not mean what it does in the file. They differ %1.</source>
        <translation>Après redimensionnement, cette requête n’aurait pas le même sens que dans le fichier. La différence apparaît %1.</translation>
    </message>
    <message>
        <source>It is no run of %1. %2</source>
        <translation>Cette exécution ne vaut pas pour %1. %2</translation>
    </message>
    <message>
        <source>The resized model has a witness. %1</source>
        <translation>Le modèle redimensionné a un témoin. %1</translation>
    </message>
    <message>
        <source>The resized model had ruled this out. The witness has been replayed, so the verdict stands.</source>
        <translation>Le modèle redimensionné l’avait exclu. Le témoin a été rejoué, donc le verdict tient.</translation>
    </message>
    <message>
        <source>The resized model does not show the witness that there is: %1</source>
        <translation>Le modèle redimensionné ne montre pas le témoin qui existe&#xa0;: %1</translation>
    </message>
    <message>
        <source>at the start</source>
        <translation>au départ</translation>
    </message>
    <message>
        <source>after step %1 of a run (%2)</source>
        <translation>après l’étape %1 d’une exécution (%2)</translation>
    </message>
    <message>
        <source>with %1, %2</source>
        <translation>avec %1, %2</translation>
    </message>
    <message>
        <source>They differ %1. %2</source>
        <translation>La différence apparaît %1. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2 in the file, and would be %3.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2 dans le fichier, et vaudrait %3.</translation>
    </message>
    <message>
        <source>The file can wait for %1, and the resized model for %2.</source>
        <translation>Le fichier permet les délais %1, et le modèle redimensionné %2.</translation>
    </message>
    <message>
        <source>Only the file has this step, after a delay of %1: %2.</source>
        <translation>Seul le fichier a cette étape, après un délai de %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Only the resized model has this step, after a delay of %1: %2.</source>
        <translation>Seul le modèle redimensionné a cette étape, après un délai de %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>a guard that may be at fault</source>
        <translation>une garde dont l’évaluation peut échouer</translation>
    </message>
    <message>
        <source>A name that ends in .%1 is for another tool&apos;s format, and Save writes Slotwise&apos;s. Give it a name that ends in .dtn, or export it for that tool.</source>
        <translation>Un nom qui se termine par .%1 désigne le format d’un autre outil, or «&#xa0;Enregistrer&#xa0;» écrit celui de Slotwise. Choisissez un nom qui se termine par .dtn, ou exportez le modèle pour cet outil.</translation>
    </message>
    <message>
        <source>It could not be ruled out that an invariant leaves a range. No network gets into such a state, and this verdict may hold only because of that. The locations in question: %1.</source>
        <translation>Il n’a pas pu être exclu qu’un invariant sorte d’un intervalle. Aucun réseau n’atteint un tel état, et ce verdict ne tient peut-être que pour cette raison. Les localités en cause&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This verdict holds only because the network cannot start. %1</source>
        <translation>Ce verdict ne tient que parce que le réseau ne peut pas démarrer. %1</translation>
    </message>
    <message>
        <source>A network of size %1 cannot start, so this verdict says nothing about it. %2</source>
        <translation>Un réseau de taille %1 ne peut pas démarrer&#xa0;; ce verdict n’en dit donc rien. %2</translation>
    </message>
    <message>
        <source>%1 This is not certain, as the search was not exact about differences of clocks.</source>
        <translation>%1 Ce n’est pas certain, car la recherche n’a pas traité exactement les différences d’horloges.</translation>
    </message>
    <message>
        <source>%1 This is the answer of %2.</source>
        <translation>%1 Cette réponse vaut pour %2.</translation>
    </message>
    <message>
        <source>The query names a process that is not there.</source>
        <translation>La requête nomme un processus qui n’existe pas.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>Dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The file may mean something else at another size. %1</source>
        <translation>À une autre taille, le fichier a peut-être un autre sens. %1</translation>
    </message>
    <message>
        <source>With %1 or more of &apos;%2&apos;, the file would take the value that stands for none of them for an id. This verdict keeps the two apart.</source>
        <translation>Avec %1 processus «&#xa0;%2&#xa0;» ou plus, le fichier prendrait pour un identifiant la valeur qui ne désigne aucun d’eux. Ce verdict distingue les deux.</translation>
    </message>
    <message>
        <source>%1 The file can be given no other size, so the resized model was compared with it at its own size only.</source>
        <translation>%1 Le fichier ne peut recevoir aucune autre taille&#xa0;; le modèle redimensionné ne lui a donc été comparé qu’à sa taille d’origine.</translation>
    </message>
    <message>
        <source>The resized model has more steps than the file. %1</source>
        <translation>Le modèle redimensionné a plus d’étapes que le fichier. %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may change data for each of them in turn.</source>
        <translation>«&#xa0;%1&#xa0;» peut modifier des données pour chacun d’eux tour à tour.</translation>
    </message>
    <message>
        <source>The file cannot take this step %1: %2. %3</source>
        <translation>Le fichier ne peut pas effectuer cette étape %1&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>No constant gives the file this size, so the run was replayed on the resized model only.</source>
        <translation>Aucune constante ne donne cette taille au fichier&#xa0;; l’exécution n’a donc été rejouée que sur le modèle redimensionné.</translation>
    </message>
    <message>
        <source>The resized model is settled, but not %1. %2</source>
        <translation>Le modèle redimensionné est tranché, mais pas %1. %2</translation>
    </message>
    <message>
        <source>The resized model has a wider range than the file, which may get stuck at its end.</source>
        <translation>Le modèle redimensionné a une plage plus large que le fichier, qui peut se bloquer au bout de la sienne.</translation>
    </message>
    <message>
        <source>%1 No constant gives the file this size, so it was not searched itself.</source>
        <translation>%1 Aucune constante ne donne cette taille au fichier&#xa0;; il n’a donc pas été exploré lui-même.</translation>
    </message>
    <message>
        <source>its observer watches an edge that has a channel already</source>
        <translation>son observateur suit une arête qui a déjà un canal</translation>
    </message>
    <message>
        <source>Only a clock can be reset.</source>
        <translation>Seule une horloge peut être remise à zéro.</translation>
    </message>
</context>
<context>
    <name>PropertyDialog</name>
    <message>
        <source>Add a Property</source>
        <translation>Ajouter une propriété</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>the same process</source>
        <translation>le même processus</translation>
    </message>
    <message>
        <source>another process</source>
        <translation>un autre processus</translation>
    </message>
    <message>
        <source>This is added to the model, where it can be edited like anything else:</source>
        <translation>Ceci est ajouté au modèle, où vous pourrez le modifier comme le reste&#xa0;:</translation>
    </message>
    <message>
        <source>location %1</source>
        <translation>localité %1</translation>
    </message>
    <message>
        <source>label %1</source>
        <translation>étiquette %1</translation>
    </message>
    <message>
        <source>is in %1</source>
        <translation>n’est dans %1</translation>
    </message>
    <message>
        <source>takes %1</source>
        <translation>ne prend %1</translation>
    </message>
    <message>
        <source>any other process takes %1</source>
        <translation>un autre processus prend %1</translation>
    </message>
    <message>
        <source>it takes %1</source>
        <translation>il prend %1</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>No process ever %1.</source>
        <translation>Jamais aucun processus %1.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Mutual exclusion</source>
        <translation>Exclusion mutuelle</translation>
    </message>
    <message>
        <source>It never happens that one process is in %1 while another is in %2.</source>
        <translation>Il n’arrive jamais qu’un processus soit dans %1 pendant qu’un autre est dans %2.</translation>
    </message>
    <message>
        <source>One in</source>
        <translation>L’un dans</translation>
    </message>
    <message>
        <source>Another in</source>
        <translation>L’autre dans</translation>
    </message>
    <message>
        <source>Response within a time</source>
        <translation>Réponse en temps borné</translation>
    </message>
    <message>
        <source>Whenever a process takes %1, %2 within %4.</source>
        <translation>Chaque fois qu’un processus prend %1, %2 dans un délai de %4.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Comes</source>
        <translation>Vient</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Least separation</source>
        <translation>Séparation minimale</translation>
    </message>
    <message>
        <source>After a process takes %1, at least %4 passes before %2.</source>
        <translation>Quand un processus prend %1, il s’écoule au moins %4 avant le moment où %2.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Précédence</translation>
    </message>
    <message>
        <source>A process has taken %1 before %2.</source>
        <translation>Un processus a déjà pris %1 au moment où %2.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>D’abord</translation>
    </message>
    <message>
        <source>Only then</source>
        <translation>Puis seulement</translation>
    </message>
    <message>
        <source>Absence in a time window</source>
        <translation>Absence dans une fenêtre de temps</translation>
    </message>
    <message>
        <source>No process %1 at any time from %3 to %4.</source>
        <translation>Aucun processus %1 à un quelconque instant de %3 à %4.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Whose event the second is</source>
        <translation>Auteur du second événement</translation>
    </message>
    <message>
        <source>The text that is added</source>
        <translation>Le texte ajouté</translation>
    </message>
    <message>
        <source>How long can it take?</source>
        <translation>Combien de temps cela peut-il prendre&#xa0;?</translation>
    </message>
    <message>
        <source>After a process takes %1, how long can it be until %2?</source>
        <translation>Après qu&apos;un processus prend %1, combien de temps peut s&apos;écouler avant que %2&#xa0;?</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Mène à</translation>
    </message>
    <message>
        <source>Being in %1 always leads to %2, sooner or later.</source>
        <translation>Être en %1 mène toujours, tôt ou tard, à %2.</translation>
    </message>
    <message>
        <source>place %1</source>
        <translation>place %1</translation>
    </message>
    <message>
        <source>transition %1</source>
        <translation>transition %1</translation>
    </message>
    <message>
        <source>goes through %1</source>
        <translation>passe par %1</translation>
    </message>
    <message>
        <source>No token ever %1.</source>
        <translation>Il n’arrive jamais qu’un jeton %1.</translation>
    </message>
    <message>
        <source>It never happens that one token is in %1 while another is in %2.</source>
        <translation>Il n’arrive jamais qu’un jeton soit dans %1 pendant qu’un autre est dans %2.</translation>
    </message>
    <message>
        <source>No token %1 at any time from %3 to %4.</source>
        <translation>Aucun jeton ne vérifie «&#xa0;%1&#xa0;» entre %3 et %4.</translation>
    </message>
    <message>
        <source>A token in %1 always leads to one in %2, sooner or later.</source>
        <translation>Un jeton dans %1 mène toujours, tôt ou tard, à un jeton dans %2.</translation>
    </message>
</context>
<context>
    <name>SweepDialog</name>
    <message>
        <source>Sweep Constants</source>
        <translation>Balayer les constantes</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>En largeur</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>En hauteur</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>à %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>pas %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(aucune)</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 of %2 checked.</source>
        <translation>%1 sur %2 vérifiés.</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Modifier la constante</translation>
    </message>
    <message>
        <source>✓ satisfied, ✕ violated, ? unknown, ! with a warning. A click gives the model those values, and replays the witness if there is one.</source>
        <translation>✓ satisfaite, ✕ violée, ? inconnu, ! avec un avertissement. Un clic donne ces valeurs au modèle et rejoue le témoin s’il y en a un.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 With a warning: %2. Point at a cell to read it.</source>
        <translation>%1 Avec un avertissement&#xa0;: %2. Survolez une case pour le lire.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Edits and verifies networks of identical timed automata.</source>
        <translation>Édite et vérifie des réseaux d’automates temporisés identiques.</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 n’a pas été enregistré. %2</translation>
    </message>
    <message>
        <source>Export the Summary</source>
        <translation>Exporter le résumé</translation>
    </message>
    <message>
        <source>Slotwise model</source>
        <translation>Modèle Slotwise</translation>
    </message>
    <message>
        <source>Export the Drawing</source>
        <translation>Exporter le dessin</translation>
    </message>
    <message>
        <source>Export the Model</source>
        <translation>Exporter le modèle</translation>
    </message>
    <message>
        <source>The other tools take a network of one size. Number of processes:</source>
        <translation>Les autres outils exigent un réseau de taille fixe. Nombre de processus&#xa0;:</translation>
    </message>
    <message>
        <source>Export the Chart</source>
        <translation>Exporter le chronogramme</translation>
    </message>
    <message>
        <source>Save the Witness</source>
        <translation>Enregistrer le témoin</translation>
    </message>
    <message>
        <source>Witnesses (*.json)</source>
        <translation>Témoins (*.json)</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>Souris et clavier</translation>
    </message>
    <message>
        <source>Double-click the paper</source>
        <translation>Double-clic sur la feuille</translation>
    </message>
    <message>
        <source>Add a location (Ctrl+L)</source>
        <translation>Ajouter une localité (Ctrl+L)</translation>
    </message>
    <message>
        <source>The same with Shift, in a net</source>
        <translation>De même avec Maj, dans un réseau de Petri</translation>
    </message>
    <message>
        <source>Add a transition (Ctrl+K)</source>
        <translation>Ajouter une transition (Ctrl+K)</translation>
    </message>
    <message>
        <source>Drag from a location&apos;s rim</source>
        <translation>Glisser depuis le bord d’une localité</translation>
    </message>
    <message>
        <source>Add an edge; come back for a loop (Ctrl+E)</source>
        <translation>Ajouter une arête&#xa0;; revenir pour une boucle (Ctrl+E)</translation>
    </message>
    <message>
        <source>Double-click an item</source>
        <translation>Double-clic sur un élément</translation>
    </message>
    <message>
        <source>Edit it in place (F2); Tab goes to its next property</source>
        <translation>Le modifier sur place (F2)&#xa0;; Tab passe à sa propriété suivante</translation>
    </message>
    <message>
        <source>Drag an edge or a label</source>
        <translation>Glisser une arête ou une étiquette</translation>
    </message>
    <message>
        <source>Bend or move it; double-click a bend to remove it</source>
        <translation>La courber ou la déplacer&#xa0;; un double-clic sur un coude le supprime</translation>
    </message>
    <message>
        <source>Drag on the paper</source>
        <translation>Glisser sur la feuille</translation>
    </message>
    <message>
        <source>Select with a rubber band; Shift adds</source>
        <translation>Sélectionner par un rectangle&#xa0;; Maj ajoute</translation>
    </message>
    <message>
        <source>Alt while dragging</source>
        <translation>Alt en glissant</translation>
    </message>
    <message>
        <source>Do not snap</source>
        <translation>Ne pas aimanter</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Page suiv., Page préc.</translation>
    </message>
    <message>
        <source>Select the next or the previous item; Shift adds</source>
        <translation>Sélectionner l’élément suivant ou précédent&#xa0;; Maj ajoute</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Touches fléchées</translation>
    </message>
    <message>
        <source>Move the selection; with Shift, finely</source>
        <translation>Déplacer la sélection&#xa0;; finement avec Maj</translation>
    </message>
    <message>
        <source>Wheel, middle button, Space and drag</source>
        <translation>Molette, bouton du milieu, Espace et glisser</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Ctrl and the wheel</source>
        <translation>Ctrl et molette</translation>
    </message>
    <message>
        <source>Zoom the drawing or the chart</source>
        <translation>Zoomer sur le dessin ou le chronogramme</translation>
    </message>
    <message>
        <source>Left, Right, Home, End, Space</source>
        <translation>Gauche, Droite, Début, Fin, Espace</translation>
    </message>
    <message>
        <source>Step and play, in Layers, Replay and Simulate</source>
        <translation>Pas à pas et lecture, dans Couches, Rejeu et Simulation</translation>
    </message>
    <message>
        <source>About Slotwise</source>
        <translation>À propos de Slotwise</translation>
    </message>
    <message>
        <source>Slotwise %1

Verifies networks of identical timed automata for every number of processes, after André, Jacobs, Karra and Sankur, “Parameterized Verification of Timed Networks with Clock Invariants”.

Uses Qt (LGPL-3), QCustomPlot (GPL-3) and Graphviz (EPL-1.0).</source>
        <translation>Slotwise %1

Vérifie des réseaux d’automates temporisés identiques pour tout nombre de processus, d’après André, Jacobs, Karra et Sankur, «&#xa0;Parameterized Verification of Timed Networks with Clock Invariants&#xa0;».

Utilise Qt (LGPL-3), QCustomPlot (GPL-3) et Graphviz (EPL-1.0).</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Rename Label</source>
        <translation>Renommer l’étiquette</translation>
    </message>
    <message>
        <source>New name, on every edge and in every query:</source>
        <translation>Nouveau nom, sur chaque arête et dans chaque requête&#xa0;:</translation>
    </message>
    <message>
        <source>timelock</source>
        <translation>blocage temporel</translation>
    </message>
    <message>
        <source>prefix</source>
        <translation>préfixe</translation>
    </message>
    <message>
        <source>Change Label</source>
        <translation>Modifier l’étiquette</translation>
    </message>
    <message>
        <source>Add Place</source>
        <translation>Ajouter une place</translation>
    </message>
    <message>
        <source>Add Location</source>
        <translation>Ajouter une localité</translation>
    </message>
    <message>
        <source>Add Transition</source>
        <translation>Ajouter une transition</translation>
    </message>
    <message>
        <source>Add Arc</source>
        <translation>Ajouter un arc</translation>
    </message>
    <message>
        <source>Add Edge</source>
        <translation>Ajouter une arête</translation>
    </message>
    <message>
        <source>Add Edge and Location</source>
        <translation>Ajouter une arête et une localité</translation>
    </message>
    <message>
        <source>Add Observer</source>
        <translation>Ajouter un observateur</translation>
    </message>
    <message>
        <source>Add Escape Edge</source>
        <translation>Ajouter une arête de secours</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Ajouter une note</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Reconnect Edge</source>
        <translation>Reconnecter l’arête</translation>
    </message>
    <message>
        <source>Set Initial Location</source>
        <translation>Définir la localité initiale</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Change Location</source>
        <translation>Modifier la localité</translation>
    </message>
    <message>
        <source>Change Edge</source>
        <translation>Modifier l’arête</translation>
    </message>
    <message>
        <source>Change Note</source>
        <translation>Modifier la note</translation>
    </message>
    <message>
        <source>Describe Model</source>
        <translation>Décrire le modèle</translation>
    </message>
    <message>
        <source>Change Clocks</source>
        <translation>Modifier les horloges</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Modifier la constante</translation>
    </message>
    <message>
        <source>Add Query</source>
        <translation>Ajouter une requête</translation>
    </message>
    <message>
        <source>Delete Query</source>
        <translation>Supprimer la requête</translation>
    </message>
    <message>
        <source>Change Query</source>
        <translation>Modifier la requête</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Étiquette&#xa0;: %1</translation>
    </message>
    <message>
        <source>On: %1</source>
        <translation>Sur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Guard: %1</source>
        <translation>Garde&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reset: %1</source>
        <translation>Remise à 0&#xa0;: %1</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Poids&#xa0;: %1</translation>
    </message>
    <message>
        <source>Needs another process in: %1</source>
        <translation>Requiert un autre processus dans&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sends: %1</source>
        <translation>Émet&#xa0;: %1</translation>
    </message>
    <message>
        <source>Receives: %1</source>
        <translation>Reçoit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fires only with the rest of the rule: %1</source>
        <translation>Franchie seulement avec le reste de la règle&#xa0;: %1</translation>
    </message>
    <message>
        <source>Invariant: %1</source>
        <translation>Invariant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Transition %1</source>
        <translation>Transition %1</translation>
    </message>
    <message>
        <source>Place %1, which starts with any number of tokens</source>
        <translation>Place %1, qui démarre avec un nombre quelconque de jetons</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Place %1</translation>
    </message>
    <message>
        <source>Initial location %1</source>
        <translation>Localité initiale %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Localité %1</translation>
    </message>
    <message>
        <source>Transport arc from %1 through %3 to %2</source>
        <translation>Arc de transport de %1 vers %2 par %3</translation>
    </message>
    <message>
        <source>Arc from %1 to %2</source>
        <translation>Arc de %1 vers %2</translation>
    </message>
    <message>
        <source>Edge from %1 to %2</source>
        <translation>Arête de %1 vers %2</translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation>Observateur %1</translation>
    </message>
    <message>
        <source>Remove Bend</source>
        <translation>Supprimer le coude</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation>Déplacer l’étiquette</translation>
    </message>
    <message>
        <source>Bend Edge</source>
        <translation>Courber l’arête</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Its clocks</source>
        <translation>Ses horloges</translation>
    </message>
    <message>
        <source>such as x, y</source>
        <translation>p. ex. x, y</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Invariant</source>
        <translation>Invariant</translation>
    </message>
    <message>
        <source>such as c &lt;= 2</source>
        <translation>p. ex. c &lt;= 2</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>silencieuse</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>such as P1.send</source>
        <translation>p. ex. P1.send</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Garde</translation>
    </message>
    <message>
        <source>such as c &gt;= 1</source>
        <translation>p. ex. c &gt;= 1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Remise à 0</translation>
    </message>
    <message>
        <source>clocks</source>
        <translation>horloges</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Requiert</translation>
    </message>
    <message>
        <source>where another process is</source>
        <translation>où est un autre processus</translation>
    </message>
    <message>
        <source>Sends</source>
        <translation>Émet</translation>
    </message>
    <message>
        <source>Receives</source>
        <translation>Reçoit</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>the same on all its edges</source>
        <translation>la même sur toutes ses arêtes</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>never</source>
        <translation>jamais</translation>
    </message>
    <message>
        <source>no token</source>
        <translation>aucun jeton</translation>
    </message>
    <message>
        <source>%1 never fires: a new token would fail the guard or the invariant.</source>
        <translation>%1 n’est jamais franchie&#xa0;: un nouveau jeton ne satisferait pas la garde ou l’invariant.</translation>
    </message>
    <message>
        <source>%1 never fires: the other arcs never all have their tokens at once.</source>
        <translation>%1 n’est jamais franchie&#xa0;: les autres arcs n’ont jamais tous leurs jetons en même temps.</translation>
    </message>
    <message>
        <source>%1 never fires: no process ever reaches %2.</source>
        <translation>%1 n’est jamais franchie&#xa0;: aucun processus n’atteint jamais %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no process in %2 ever passes both the guard and the target&apos;s invariant.</source>
        <translation>%1 n’est jamais franchie&#xa0;: aucun processus dans %2 ne satisfait jamais à la fois la garde et l’invariant de la cible.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but nobody can ever send.</source>
        <translation>%1 n’est jamais franchie&#xa0;: la garde est satisfaite, d’abord dans %2, mais personne ne peut jamais émettre.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but the others that must take part are never all ready at once.</source>
        <translation>%1 n’est jamais franchie&#xa0;: la garde est satisfaite, d’abord dans %2, mais les autres participants requis ne sont jamais tous prêts en même temps.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes, first in %2, but no partner is ever there.</source>
        <translation>%1 n’est jamais franchie&#xa0;: la garde est satisfaite, d’abord dans %2, mais aucun partenaire n’est jamais présent.</translation>
    </message>
    <message>
        <source>%1 never fires: the guard passes (first in %2) and a partner is there (first in %3), but never at the same time.</source>
        <translation>%1 n’est jamais franchie&#xa0;: la garde est satisfaite (d’abord dans %2) et un partenaire est présent (d’abord dans %3), mais jamais en même temps.</translation>
    </message>
    <message>
        <source>Add Property</source>
        <translation>Ajouter une propriété</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other(s)</source>
        <translation>
            <numerusform>%Ln autre</numerusform>
            <numerusform>%Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>tokens, folded</source>
        <translation>jetons, repliés</translation>
    </message>
    <message>
        <source>helpers, folded</source>
        <translation>auxiliaires, repliés</translation>
    </message>
    <message>
        <source>%1 when %2</source>
        <translation>%1 quand %2</translation>
    </message>
    <message>
        <source>%1, in slot %2
Invariant: %3</source>
        <translation>%1, dans le créneau %2
Invariant&#xa0;: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln état</numerusform>
            <numerusform>%Ln états</numerusform>
        </translation>
    </message>
    <message>
        <source>Times %1, folded: %2. Double-click to unfold.</source>
        <translation>Instants %1, repliés&#xa0;: %2. Double-cliquez pour déplier.</translation>
    </message>
    <message>
        <source>Time passes, back to the start of the loop</source>
        <translation>Le temps s’écoule, retour au début de la boucle</translation>
    </message>
    <message>
        <source>Time passes</source>
        <translation>Le temps s’écoule</translation>
    </message>
    <message>
        <source>loops back</source>
        <translation>reboucle</translation>
    </message>
    <message>
        <source>Disjunctive network</source>
        <translation>Réseau disjonctif</translation>
    </message>
    <message>
        <source>Broadcast network</source>
        <translation>Réseau à diffusion</translation>
    </message>
    <message>
        <source>Synchronizing network</source>
        <translation>Réseau à synchronisation</translation>
    </message>
    <message>
        <source>Petri net</source>
        <translation>Réseau de Petri</translation>
    </message>
    <message>
        <source>a channel, instead of receiving</source>
        <translation>un canal, au lieu de recevoir</translation>
    </message>
    <message>
        <source>a channel, instead of sending</source>
        <translation>un canal, au lieu d’émettre</translation>
    </message>
    <message>
        <source>Add Template</source>
        <translation>Ajouter un gabarit</translation>
    </message>
    <message>
        <source>Change Template</source>
        <translation>Modifier le gabarit</translation>
    </message>
    <message>
        <source>Change Declarations</source>
        <translation>Modifier les déclarations</translation>
    </message>
    <message>
        <source>Make General</source>
        <translation>Rendre général</translation>
    </message>
    <message>
        <source>Select: %1</source>
        <translation>Sélection&#xa0;: %1</translation>
    </message>
    <message>
        <source>Update: %1</source>
        <translation>Mise à jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>committed</source>
        <translation>engagée</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>urgente</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>%1 × any number</source>
        <translation>%1 × nombre quelconque</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>such as i : int[0,3]</source>
        <translation>par exemple i&#xa0;: int[0,3]</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mise à jour</translation>
    </message>
    <message>
        <source>such as n++, owner = self</source>
        <translation>par exemple n++, owner = self</translation>
    </message>
    <message>
        <source>General network</source>
        <translation>Réseau général</translation>
    </message>
    <message>
        <source>Inhibitor arc from %1 to %2</source>
        <translation>Arc inhibiteur de %1 à %2</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Jetons</translation>
    </message>
    <message>
        <source>exactly so many at the start</source>
        <translation>exactement ce nombre au départ</translation>
    </message>
    <message>
        <source>Their ages</source>
        <translation>Leurs âges</translation>
    </message>
    <message>
        <source>0, or such as 5, 2</source>
        <translation>0, ou par exemple 5, 2</translation>
    </message>
    <message>
        <source>the way in</source>
        <translation>le chemin d&apos;entrée</translation>
    </message>
    <message>
        <source>repeats for ever</source>
        <translation>se répète pour toujours</translation>
    </message>
    <message>
        <source>Save the Certificate</source>
        <translation>Enregistrer le certificat</translation>
    </message>
    <message>
        <source>Certificates (*.json)</source>
        <translation>Certificats (*.json)</translation>
    </message>
    <message>
        <source>Models to open, also those of UPPAAL and TAPAAL; without one, those of last time open.</source>
        <translation>Modèles à ouvrir, y compris ceux d’UPPAAL et de TAPAAL&#xa0;; sinon, ceux de la dernière fois s’ouvrent.</translation>
    </message>
    <message>
        <source>period</source>
        <translation>période</translation>
    </message>
    <message>
        <source>Declare</source>
        <translation>Déclarer</translation>
    </message>
    <message>
        <source>any number of tokens</source>
        <translation>autant de jetons qu’on veut</translation>
    </message>
    <message>
        <source>the ages it takes</source>
        <translation>âges admis</translation>
    </message>
    <message>
        <source>how old a token may get here</source>
        <translation>âge maximal dans la place</translation>
    </message>
    <message>
        <source>so many tokens</source>
        <translation>autant de jetons</translation>
    </message>
    <message>
        <source>keeps its age</source>
        <translation>garde son âge</translation>
    </message>
    <message>
        <source>A transport arc moves a token, with its age.</source>
        <translation>Un arc de transport déplace un jeton, avec son âge.</translation>
    </message>
    <message>
        <source>inhibits</source>
        <translation>inhibe</translation>
    </message>
    <message>
        <source>Tokens in the place keep the transition from firing.</source>
        <translation>Des jetons dans la place empêchent la transition de tirer.</translation>
    </message>
    <message>
        <source>another process must be in q</source>
        <translation>un autre processus doit être dans q</translation>
    </message>
    <message>
        <source>A location guard. That other process is the partner, and does not move.</source>
        <translation>Une garde de localité. Cet autre processus est le partenaire, et ne bouge pas.</translation>
    </message>
    <message>
        <source>sends a</source>
        <translation>émet a</translation>
    </message>
    <message>
        <source>With two marks, the broadcast may get lost on the way to any receiver.</source>
        <translation>Avec deux signes, la diffusion peut se perdre avant chaque récepteur.</translation>
    </message>
    <message>
        <source>receives a</source>
        <translation>reçoit a</translation>
    </message>
    <message>
        <source>The edge fires only together with one that sends.</source>
        <translation>L’arête n’est prise qu’avec une arête qui émet.</translation>
    </message>
    <message>
        <source>fires with the other edges of rule r</source>
        <translation>prise avec les autres arêtes de la règle r</translation>
    </message>
    <message>
        <source>Each edge of the rule is taken by another process.</source>
        <translation>Chaque arête de la règle est prise par un processus différent.</translation>
    </message>
    <message>
        <source>holds while here</source>
        <translation>vrai tant qu’on est ici</translation>
    </message>
    <message>
        <source>An invariant: the process must leave before it fails.</source>
        <translation>Un invariant&#xa0;: le processus doit partir avant qu’il ne soit faux.</translation>
    </message>
    <message>
        <source>must hold to move</source>
        <translation>requis pour avancer</translation>
    </message>
    <message>
        <source>A guard: the edge may fire while it holds, but need not.</source>
        <translation>Une garde&#xa0;: l’arête peut être prise tant qu’elle est vraie, sans y être obligée.</translation>
    </message>
    <message>
        <source>done on moving</source>
        <translation>fait en avançant</translation>
    </message>
    <message>
        <source>An update of variables, or a reset of clocks.</source>
        <translation>Une mise à jour de variables, ou une remise à zéro d’horloges.</translation>
    </message>
    <message>
        <source>any value</source>
        <translation>toute valeur</translation>
    </message>
    <message>
        <source>The edge stands for one edge for each value.</source>
        <translation>L’arête tient lieu d’une arête par valeur.</translation>
    </message>
    <message>
        <source>never happens</source>
        <translation>n’arrive jamais</translation>
    </message>
    <message>
        <source>What is dashed happens in no run, at any size.</source>
        <translation>Ce qui est en pointillé n’arrive dans aucune exécution, à aucune taille.</translation>
    </message>
    <message>
        <source>aged %1</source>
        <translation>âge %1</translation>
    </message>
    <message>
        <source>Urgent transition %1</source>
        <translation>Transition urgente %1</translation>
    </message>
    <message>
        <source>at time %1</source>
        <translation>à l’instant %1</translation>
    </message>
    <message>
        <source>just after time %1</source>
        <translation>juste après l’instant %1</translation>
    </message>
    <message>
        <source>%1 fires %2 at the earliest.</source>
        <translation>%1 est franchi au plus tôt %2.</translation>
    </message>
    <message>
        <source>%1 first fires %2.</source>
        <translation>%1 est franchi pour la première fois %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no token ever reaches %2.</source>
        <translation>%1 n’est jamais franchi&#xa0;: aucun jeton n’atteint %2.</translation>
    </message>
    <message>
        <source>%1 never fires: no token in %2 ever has an age that suits.</source>
        <translation>%1 n’est jamais franchi&#xa0;: aucun jeton de %2 n’a jamais l’âge qui convient.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trouvé</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sans valeur</translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation>Atteignable</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Inatteignable</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Possible</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Impossible</translation>
    </message>
    <message>
        <source>Satisfied</source>
        <translation>Satisfaite</translation>
    </message>
    <message>
        <source>Violated</source>
        <translation>Violée</translation>
    </message>
    <message>
        <source>It cannot happen earlier.</source>
        <translation>Cela ne peut pas arriver plus tôt.</translation>
    </message>
    <message>
        <source>Certified.</source>
        <translation>Certifié.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Colonne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Erronée</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Not verified</source>
        <translation>Non vérifiée</translation>
    </message>
    <message>
        <source>Waits for the model&apos;s errors to be mended.</source>
        <translation>Attend que les erreurs du modèle soient corrigées.</translation>
    </message>
    <message>
        <source>Press Verify (F5).</source>
        <translation>Appuyez sur Vérifier (F5).</translation>
    </message>
    <message>
        <source>It was: %1.</source>
        <translation>C’était&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Méthode&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln time(s) more</source>
        <translation>
            <numerusform>encore %Ln fois</numerusform>
            <numerusform>encore %Ln fois</numerusform>
        </translation>
    </message>
    <message>
        <source>From time %1 to %2 the steps before it repeat. Click to fold or unfold them.</source>
        <translation>De l’instant %1 à %2, les pas précédents se répètent. Cliquez pour les replier ou les déplier.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln pas</numerusform>
            <numerusform>%Ln pas</numerusform>
        </translation>
    </message>
    <message>
        <source>These steps all happen at time %1. Click to open the instant up, or to close it.</source>
        <translation>Ces pas ont tous lieu à l’instant %1. Cliquez pour ouvrir l’instant, ou le fermer.</translation>
    </message>
    <message>
        <source>One run: where each token is, over time</source>
        <translation>Une exécution&#xa0;: où est chaque jeton, au fil du temps</translation>
    </message>
    <message>
        <source>One run: where each process is, over time</source>
        <translation>Une exécution&#xa0;: où est chaque processus, au fil du temps</translation>
    </message>
    <message>
        <source>in a place</source>
        <translation>dans une place</translation>
    </message>
    <message>
        <source>in a location</source>
        <translation>dans une localité</translation>
    </message>
    <message>
        <source>Point at a narrow one for its name.</source>
        <translation>Survolez une case étroite pour voir son nom.</translation>
    </message>
    <message>
        <source>a partner lets it move</source>
        <translation>un partenaire permet le pas</translation>
    </message>
    <message>
        <source>sends, or lets it move</source>
        <translation>émet, ou permet le pas</translation>
    </message>
    <message>
        <source>a transition fires</source>
        <translation>une transition tire</translation>
    </message>
    <message>
        <source>they move together</source>
        <translation>ils avancent ensemble</translation>
    </message>
    <message>
        <source>an observer sees it</source>
        <translation>un observateur le voit</translation>
    </message>
    <message>
        <source>one instant, opened up</source>
        <translation>un instant, ouvert</translation>
    </message>
    <message>
        <source>No time passes here. Elsewhere the axis is to scale.</source>
        <translation>Le temps ne passe pas ici. Ailleurs, l’axe est à l’échelle.</translation>
    </message>
    <message>
        <source>the same again, folded</source>
        <translation>la même chose, repliée</translation>
    </message>
    <message>
        <source>the loop</source>
        <translation>la boucle</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>Attendre %1</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, avec %2</translation>
    </message>
    <message>
        <source>token %1</source>
        <translation>jeton %1</translation>
    </message>
    <message>
        <source>At time %1, %2.</source>
        <translation>À l’instant %1, %2.</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 tire</translation>
    </message>
    <message>
        <source>At time %1, %2, and then %3.</source>
        <translation>À l’instant %1, %2, et alors %3.</translation>
    </message>
    <message>
        <source>The summary shows all that one token can do, among any number of others. It is the net itself, where an arc has a guard on the added clock %1 for the times at which the other tokens can be there.</source>
        <translation>Le résumé montre tout ce qu’un jeton peut faire parmi un nombre quelconque d’autres. C’est le réseau lui-même, où un arc porte une garde sur l’horloge ajoutée %1&#xa0;: les instants où les autres jetons peuvent être là.</translation>
    </message>
    <message>
        <source>The summary is one automaton that can do just what one process can, among any number of others. It is the model itself, where the need of a partner has become a guard on the added clock %1, in blue: the times at which one can be there.</source>
        <translation>Le résumé est un automate qui peut faire exactement ce que peut un processus parmi un nombre quelconque d’autres. C’est le modèle lui-même, où le besoin d’un partenaire est devenu une garde sur l’horloge ajoutée %1, en bleu&#xa0;: les instants où il peut y en avoir un.</translation>
    </message>
    <message>
        <source>The clock %1 is never reset, so it tells the time.</source>
        <translation>L’horloge %1 n’est jamais remise à zéro&#xa0;: elle donne le temps.</translation>
    </message>
    <message>
        <source>What never happens is left out.</source>
        <translation>Ce qui n’arrive jamais est omis.</translation>
    </message>
    <message>
        <source>A location is drawn once for all values of the variables. Open as a Model keeps them apart.</source>
        <translation>Une localité est dessinée une fois pour toutes les valeurs des variables. «&#xa0;Ouvrir comme modèle&#xa0;» les distingue.</translation>
    </message>
    <message>
        <source>a search of concrete networks</source>
        <translation>une recherche dans des réseaux concrets</translation>
    </message>
    <message>
        <source>a search backward from the target</source>
        <translation>une recherche en arrière depuis la cible</translation>
    </message>
    <message>
        <source>a simpler model that can do at least as much</source>
        <translation>un modèle plus simple qui peut en faire au moins autant</translation>
    </message>
    <message>
        <source>a search of copies of the summary</source>
        <translation>une recherche dans des copies du résumé</translation>
    </message>
    <message>
        <source>the layers</source>
        <translation>les couches</translation>
    </message>
    <message>
        <source>Method: %1 (%2).</source>
        <translation>Méthode&#xa0;: %1 (%2).</translation>
    </message>
    <message>
        <source>Again and again: %1 ≤ %2, then %1 := 0</source>
        <translation>Sans fin&#xa0;: %1 ≤ %2, puis %1&#xa0;:= 0</translation>
    </message>
    <message>
        <source>Once, at first: %1 ≤ %2, then %1 := 0</source>
        <translation>Une fois, au début&#xa0;: %1 ≤ %2, puis %1&#xa0;:= 0</translation>
    </message>
    <message>
        <source>Those times have a first part, and a second that repeats, perhaps sooner than the layers in the chart do. Each has a copy of the drawing, and %1 starts from 0 in both.</source>
        <translation>Ces instants ont une première partie, et une seconde qui se répète, peut-être plus tôt que les couches du graphique. Chacune a sa copie du dessin, et %1 part de 0 dans les deux.</translation>
    </message>
</context>
<context>
    <name>slotwise::Analyzer</name>
    <message>
        <source>Stopped, since the question changed.</source>
        <translation>Arrêté, car la question a changé.</translation>
    </message>
    <message>
        <source>The model has errors, so it cannot be verified. %1</source>
        <translation>Le modèle contient des erreurs et ne peut donc pas être vérifié. %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>At time %L1, %L2 states</source>
        <translation>À l’instant %L1, %L2 états</translation>
    </message>
    <message>
        <source>No layers. %1</source>
        <translation>Aucune couche. %1</translation>
    </message>
    <message>
        <source>Verified in %L1 s.</source>
        <translation>Vérifié en %L1&#xa0;s.</translation>
    </message>
    <message>
        <source>How a token gets stuck in %1</source>
        <translation>Comment un jeton se bloque dans %1</translation>
    </message>
    <message>
        <source>How P1 gets stuck in %1</source>
        <translation>Comment P1 se bloque dans %1</translation>
    </message>
    <message>
        <source>How %1 comes about at %2</source>
        <translation>Comment %1 survient dans le créneau %2</translation>
    </message>
    <message>
        <source>That time is later than a query can name.</source>
        <translation>Cet instant est trop lointain pour figurer dans une requête.</translation>
    </message>
    <message>
        <source>How %1 comes to be occupied at %2</source>
        <translation>Comment %1 vient à être occupée dans le créneau %2</translation>
    </message>
    <message>
        <source>How a process gets stuck in %1</source>
        <translation>Comment un processus reste bloqué dans %1</translation>
    </message>
</context>
<context>
    <name>slotwise::Banner</name>
    <message>
        <source>Dismiss the message</source>
        <translation>Fermer le message</translation>
    </message>
</context>
<context>
    <name>slotwise::Canvas</name>
    <message numerus="yes">
        <source>%n item(s) selected. Page Down selects the next one.</source>
        <translation>
            <numerusform>%n élément sélectionné. Page suiv. sélectionne le suivant.</numerusform>
            <numerusform>%n éléments sélectionnés. Page suiv. sélectionne le suivant.</numerusform>
        </translation>
    </message>
    <message>
        <source>Never fires, in a network of any size.</source>
        <translation>Jamais franchie, quelle que soit la taille du réseau.</translation>
    </message>
    <message>
        <source>Never reached, in a network of any size.</source>
        <translation>Jamais atteinte, quelle que soit la taille du réseau.</translation>
    </message>
</context>
<context>
    <name>slotwise::ClosureView</name>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Donne</translation>
    </message>
    <message>
        <source>The rules that build this layer</source>
        <translation>Les règles qui construisent cette couche</translation>
    </message>
    <message>
        <source>Previous Rule</source>
        <translation>Règle précédente</translation>
    </message>
    <message>
        <source>Next Rule</source>
        <translation>Règle suivante</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>Handed over</source>
        <translation>Hérités</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln état</numerusform>
            <numerusform>%Ln états</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Saturée</translation>
    </message>
    <message numerus="yes">
        <source>nothing more: %Ln state(s)</source>
        <translation>
            <numerusform>rien de plus&#xa0;: %Ln état</numerusform>
            <numerusform>rien de plus&#xa0;: %Ln états</numerusform>
        </translation>
    </message>
    <message>
        <source>Partners ready</source>
        <translation>Partenaires prêts</translation>
    </message>
    <message>
        <source>%1 may fire: a process can send %2</source>
        <translation>%1 est franchissable&#xa0;: un processus peut émettre %2</translation>
    </message>
    <message>
        <source>%1 may fire: all of %2 is ready</source>
        <translation>%1 est franchissable&#xa0;: tous les membres de %2 sont prêts</translation>
    </message>
    <message>
        <source>Guard opens</source>
        <translation>Garde ouverte</translation>
    </message>
    <message>
        <source>%1 may fire: a process is in %2</source>
        <translation>%1 est franchissable&#xa0;: un processus est dans %2</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Arête %1</translation>
    </message>
    <message>
        <source>From %1
%2
to %3</source>
        <translation>De %1
%2
vers %3</translation>
    </message>
    <message>
        <source>There is no layer to build yet.</source>
        <translation>Il n’y a pas encore de couche à construire.</translation>
    </message>
    <message>
        <source>Tokens ready</source>
        <translation>Jetons prêts</translation>
    </message>
    <message>
        <source>Time passes</source>
        <translation>Le temps passe</translation>
    </message>
    <message>
        <source>Arc of %1</source>
        <translation>Arc de %1</translation>
    </message>
</context>
<context>
    <name>slotwise::CompactSummaryView</name>
    <message>
        <source>The compact summary</source>
        <translation>Le résumé compact</translation>
    </message>
    <message>
        <source>Too large to draw. It can still be exported.</source>
        <translation>Trop grand pour être dessiné. L’export reste possible.</translation>
    </message>
    <message>
        <source>Compact summary</source>
        <translation>Résumé compact</translation>
    </message>
    <message numerus="yes">
        <source>Compact summary: %Ln location(s)</source>
        <translation>
            <numerusform>Résumé compact&#xa0;: %Ln localité</numerusform>
            <numerusform>Résumé compact&#xa0;: %Ln localités</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compact summary: %Ln place(s)</source>
        <translation>
            <numerusform>Résumé compact&#xa0;: %Ln place</numerusform>
            <numerusform>Résumé compact&#xa0;: %Ln places</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ComputationView</name>
    <message>
        <source>Fold the helpers</source>
        <translation>Replier les auxiliaires</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Horloges</translation>
    </message>
    <message>
        <source>Helps</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Fold the tokens</source>
        <translation>Replier les jetons</translation>
    </message>
    <message>
        <source>time %1</source>
        <translation>instant %1</translation>
    </message>
    <message>
        <source>not made yet</source>
        <translation>pas encore produit</translation>
    </message>
    <message>
        <source>consumed</source>
        <translation>consommé</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>The steps of the run</source>
        <translation>Les pas de l’exécution</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Processus</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localité</translation>
    </message>
    <message>
        <source>Who is where, with which clocks</source>
        <translation>Qui est où, avec quelles horloges</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Jeton</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Place</translation>
    </message>
    <message>
        <source>One run, over time</source>
        <translation>Une exécution, au fil du temps</translation>
    </message>
    <message numerus="yes">
        <source>… and the same from time %1 on, %Ln time(s) more. Double-click to unfold.</source>
        <translation>
            <numerusform>… et de même à partir de l’instant %1, encore %Ln fois. Double-cliquez pour déplier.</numerusform>
            <numerusform>… et de même à partir de l’instant %1, encore %Ln fois. Double-cliquez pour déplier.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::Declarations</name>
    <message>
        <source>Clocks</source>
        <translation>Horloges</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Déclarations</translation>
    </message>
    <message>
        <source>such as x, y</source>
        <translation>p. ex. x, y</translation>
    </message>
    <message>
        <source>Name of constant %1</source>
        <translation>Nom de la constante %1</translation>
    </message>
    <message>
        <source>Value of constant %1</source>
        <translation>Valeur de la constante %1</translation>
    </message>
    <message>
        <source>new name</source>
        <translation>nouveau nom</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Shared declarations</source>
        <translation>Déclarations partagées</translation>
    </message>
    <message>
        <source>Variables, channels and functions, such as: int[0,3] turn;</source>
        <translation>Variables, canaux et fonctions, par exemple&#xa0;: int[0,3] turn;</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>The processes, such as: system Train, Gate;</source>
        <translation>Les processus, par exemple&#xa0;: system Train, Gate;</translation>
    </message>
    <message>
        <source>Variables take a general network. Make this model one, with the variables:</source>
        <translation>Les variables demandent un réseau général. En faire un de ce modèle, avec les variables&#xa0;:</translation>
    </message>
    <message>
        <source>Shared by All</source>
        <translation>Partagées par tous</translation>
    </message>
    <message>
        <source>In Each Process</source>
        <translation>Dans chaque processus</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>any, or a number</source>
        <translation>any, ou un nombre</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>in place of a count</source>
        <translation>à la place d&apos;un nombre</translation>
    </message>
    <message>
        <source>Declarations of the template</source>
        <translation>Déclarations du gabarit</translation>
    </message>
    <message>
        <source>What each process has for itself, such as: bool ready;</source>
        <translation>Ce que chaque processus a en propre, par exemple&#xa0;: bool ready;</translation>
    </message>
    <message>
        <source>Template %1</source>
        <translation>Gabarit %1</translation>
    </message>
</context>
<context>
    <name>slotwise::DocumentFile</name>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
</context>
<context>
    <name>slotwise::DocumentTabs</name>
    <message>
        <source>Open documents</source>
        <translation>Documents ouverts</translation>
    </message>
    <message>
        <source>untitled.dtn</source>
        <translation>sans-titre.dtn</translation>
    </message>
    <message>
        <source>Open a Model</source>
        <translation>Ouvrir un modèle</translation>
    </message>
    <message>
        <source>Open as Text</source>
        <translation>Ouvrir comme texte</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Open Without It</source>
        <translation>Ouvrir sans cela</translation>
    </message>
    <message>
        <source>%1 cannot be replayed. %2</source>
        <translation>Impossible de rejouer %1. %2</translation>
    </message>
    <message>
        <source>Slotwise ended with unsaved changes in %1.</source>
        <translation>Slotwise s’est arrêté avec des modifications non enregistrées dans %1.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Changed on the Disk</source>
        <translation>Modifié sur le disque</translation>
    </message>
    <message>
        <source>%1 has changed on the disk. Save over that change?</source>
        <translation>%1 a été modifié sur le disque. Écraser cette modification&#xa0;?</translation>
    </message>
    <message>
        <source>Save the Model</source>
        <translation>Enregistrer le modèle</translation>
    </message>
    <message>
        <source>Slotwise models (*.dtn)</source>
        <translation>Modèles Slotwise (*.dtn)</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 n’a pas été enregistré. %2</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>untitled-%1.dtn</source>
        <translation>sans-titre-%1.dtn</translation>
    </message>
    <message>
        <source>The queries are those of %1.</source>
        <translation>Les requêtes sont celles de %1.</translation>
    </message>
    <message>
        <source>Models of Slotwise, UPPAAL, TAPAAL and TChecker (*.dtn *.xml *.xta *.ta *.tapn *.tck);;All files (*)</source>
        <translation>Modèles de Slotwise, UPPAAL, TAPAAL et TChecker (*.dtn *.xml *.xta *.ta *.tapn *.tck);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open Only Its Timing</source>
        <translation>N&apos;ouvrir que sa temporisation</translation>
    </message>
    <message>
        <source>Discard the Changes</source>
        <translation>Abandonner les modifications</translation>
    </message>
    <message>
        <source>Discard the unsaved changes in %1 for good?</source>
        <translation>Abandonner définitivement les modifications non enregistrées de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>%1 is open with its own meaning. It can also be read as any number of copies, which is another question.</source>
        <translation>%1 est ouvert avec son propre sens. On peut aussi le lire comme un nombre quelconque de copies, ce qui est une autre question.</translation>
    </message>
    <message>
        <source>Open as Copies</source>
        <translation>Ouvrir comme copies</translation>
    </message>
</context>
<context>
    <name>slotwise::Drawing</name>
    <message>
        <source>Laying out…</source>
        <translation>Disposition en cours…</translation>
    </message>
    <message>
        <source>This text is not a model yet. Mend it in the text view (Ctrl+T).</source>
        <translation>Ce texte n’est pas encore un modèle. Corrigez-le dans la vue Texte (Ctrl+T).</translation>
    </message>
    <message>
        <source>Double-click to add a place, and with Shift a transition.
Drag from a rim to add an arc.</source>
        <translation>Double-cliquez pour ajouter une place, et avec Maj une transition.
Glissez depuis un bord pour ajouter un arc.</translation>
    </message>
    <message>
        <source>Double-click to add a location.
Drag from a location&apos;s rim to add an edge.</source>
        <translation>Double-cliquez pour ajouter une localité.
Glissez depuis le bord d’une localité pour ajouter une arête.</translation>
    </message>
    <message>
        <source>Automatic Layout</source>
        <translation>Disposition automatique</translation>
    </message>
    <message>
        <source>Drawing of the model</source>
        <translation>Dessin du modèle</translation>
    </message>
    <message>
        <source>Nothing is drawn yet. Go to Edit (Ctrl+1) to begin.</source>
        <translation>Rien n’est encore dessiné. Passez en mode édition (Ctrl+1) pour commencer.</translation>
    </message>
</context>
<context>
    <name>slotwise::EditMode</name>
    <message>
        <source>Why not?</source>
        <translation>Pourquoi pas&#xa0;?</translation>
    </message>
    <message>
        <source>never</source>
        <translation>jamais</translation>
    </message>
    <message>
        <source>First %1, in some run.</source>
        <translation>Pour la première fois %1, dans une exécution.</translation>
    </message>
    <message>
        <source>If at all, then %1 at the earliest.</source>
        <translation>Si cela arrive, c’est au plus tôt %1.</translation>
    </message>
</context>
<context>
    <name>slotwise::FindBar</name>
    <message>
        <source>Find a name, a guard or a note</source>
        <translation>Rechercher un nom, une garde ou une note</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>slotwise::Inspector</name>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>Initiale</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n élément sélectionné</numerusform>
            <numerusform>%n éléments sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Edge of an observer</source>
        <translation>Arête d’un observateur</translation>
    </message>
    <message>
        <source>Location of an observer</source>
        <translation>Localité d’un observateur</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localité</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Place</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Arête %1</translation>
    </message>
    <message>
        <source>Input arc %1</source>
        <translation>Arc d’entrée %1</translation>
    </message>
    <message>
        <source>Output arc %1</source>
        <translation>Arc de sortie %1</translation>
    </message>
    <message>
        <source>Transport arc %1, through %2</source>
        <translation>Arc de transport %1, par %2</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgente</translation>
    </message>
    <message>
        <source>Committed</source>
        <translation>Engagée</translation>
    </message>
    <message>
        <source>No time passes while a process is here</source>
        <translation>Le temps ne s&apos;écoule pas tant qu&apos;un processus est ici</translation>
    </message>
    <message>
        <source>No time passes while a process is here, and the next step must move such a process</source>
        <translation>Le temps ne s&apos;écoule pas tant qu&apos;un processus est ici, et le pas suivant doit faire bouger un tel processus</translation>
    </message>
    <message>
        <source>Inhibitor</source>
        <translation>Inhibiteur</translation>
    </message>
    <message>
        <source>The transition cannot fire while the place has as many tokens as the weight</source>
        <translation>La transition n&apos;est pas franchissable tant que la place a autant de jetons que le poids</translation>
    </message>
    <message>
        <source>Inhibitor arc %1</source>
        <translation>Arc inhibiteur %1</translation>
    </message>
    <message>
        <source>Any number of tokens</source>
        <translation>Un nombre quelconque de jetons</translation>
    </message>
    <message>
        <source>No time passes while it can fire</source>
        <translation>Le temps ne s&apos;écoule pas tant qu&apos;elle est franchissable</translation>
    </message>
</context>
<context>
    <name>slotwise::LayersMode</name>
    <message>
        <source>Go to time</source>
        <translation>Aller à l’instant</translation>
    </message>
    <message>
        <source>Only new</source>
        <translation>Nouveaux</translation>
    </message>
    <message>
        <source>Only new states</source>
        <translation>Nouveaux états seulement</translation>
    </message>
    <message>
        <source>Views of the layer</source>
        <translation>Vues de la couche</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localité</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Horloges</translation>
    </message>
    <message>
        <source>The slot&apos;s states</source>
        <translation>Les états du créneau</translation>
    </message>
    <message>
        <source>How can this happen?</source>
        <translation>Comment y arriver&#xa0;?</translation>
    </message>
    <message>
        <source>Leave out the states that the slot before handed over</source>
        <translation>Omettre les états hérités du créneau précédent</translation>
    </message>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Rule by Rule</source>
        <translation>Règle par règle</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Type a time such as 5, 5.5 or 11/2.</source>
        <translation>Saisissez un instant tel que 5, 5.5 ou 11/2.</translation>
    </message>
    <message>
        <source>Newly occupied: %1.</source>
        <translation>Désormais occupé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Empty again: %1.</source>
        <translation>De nouveau vide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The same locations as in the slot before.</source>
        <translation>Les mêmes localités qu’au créneau précédent.</translation>
    </message>
    <message>
        <source>This layer repeats %1.</source>
        <translation>Cette couche répète %1.</translation>
    </message>
    <message>
        <source>Its zones are too many to list.</source>
        <translation>Ses zones sont trop nombreuses pour être listées.</translation>
    </message>
    <message>
        <source>Left and Right go from change to change.</source>
        <translation>Gauche et Droite vont d’un changement à l’autre.</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (nouveau)</translation>
    </message>
    <message>
        <source>Comes about within this slot</source>
        <translation>Survient dans ce créneau</translation>
    </message>
    <message>
        <source>Handed over by the slot before</source>
        <translation>Hérité du créneau précédent</translation>
    </message>
    <message>
        <source>Filter: a name, c = 0</source>
        <translation>Filtre&#xa0;: un nom, c = 0</translation>
    </message>
    <message>
        <source>Slot %1, the instant %2</source>
        <translation>Créneau %1, l’instant %2</translation>
    </message>
    <message>
        <source>Slot %1, between %2 and %3</source>
        <translation>Créneau %1, entre %2 et %3</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln zone(s)</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln zone</numerusform>
            <numerusform>%1&#xa0;: %Ln zones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln state(s)</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln état</numerusform>
            <numerusform>%1&#xa0;: %Ln états</numerusform>
        </translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Place</translation>
    </message>
    <message>
        <source>No state of this slot is listed.</source>
        <translation>Aucun état de ce créneau n’est listé.</translation>
    </message>
    <message>
        <source>The same places as in the slot before.</source>
        <translation>Les mêmes places que dans le créneau précédent.</translation>
    </message>
    <message>
        <source>This is an upper bound.</source>
        <translation>C’est une sur-approximation.</translation>
    </message>
    <message>
        <source>A layer begins with what the slot before hands over. Then time passes and steps are taken, each once its partners are there, until nothing is new.</source>
        <translation>Une couche commence par ce que transmet le créneau précédent. Puis le temps passe et des pas se font, chacun dès que ses partenaires sont là, jusqu’à ce que rien ne soit nouveau.</translation>
    </message>
    <message>
        <source>Each dot, line or triangle is a region: clock values that no guard can tell apart.</source>
        <translation>Chaque point, segment ou triangle est une région&#xa0;: des valeurs d’horloges qu’aucune garde ne distingue.</translation>
    </message>
    <message>
        <source>This is the slot&apos;s layer: all that one token can be at that time.</source>
        <translation>Voici la couche du créneau&#xa0;: tout ce qu’un jeton peut être à ce moment.</translation>
    </message>
    <message>
        <source>This is the slot&apos;s layer: all that one process can be at that time.</source>
        <translation>Voici la couche du créneau&#xa0;: tout ce qu’un processus peut être à ce moment.</translation>
    </message>
    <message>
        <source>Each line is a zone: the clock values within its bounds.</source>
        <translation>Chaque ligne est une zone&#xa0;: les valeurs d’horloges entre ses bornes.</translation>
    </message>
    <message>
        <source>Each line is a region: clock values that no guard can tell apart. frac(c) is the part of c after the decimal point.</source>
        <translation>Chaque ligne est une région&#xa0;: des valeurs d’horloges qu’aucune garde ne distingue. frac(c) est la partie de c après la virgule.</translation>
    </message>
</context>
<context>
    <name>slotwise::MainWindow</name>
    <message>
        <source>Double-click to add a place, and with Shift a transition. Drag from a rim to add an arc; from place to place, a transport arc.</source>
        <translation>Double-cliquez pour ajouter une place, avec Maj une transition. Glissez depuis un bord pour ajouter un arc&#xa0;; de place à place, un arc de transport.</translation>
    </message>
    <message>
        <source>Double-click to add a location or to edit an item. Drag from a location&apos;s rim to add an edge.</source>
        <translation>Double-cliquez pour ajouter une localité ou modifier un élément. Glissez depuis le bord d’une localité pour ajouter une arête.</translation>
    </message>
    <message>
        <source>Drag or scroll to pan, Ctrl and the wheel to zoom. Click in the chart to go to a slot.</source>
        <translation>Glissez ou faites défiler pour déplacer la vue, Ctrl et molette pour zoomer. Cliquez dans le chronogramme pour aller à un créneau.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>%1[*] — Slotwise</source>
        <translation>%1[*] — Slotwise</translation>
    </message>
    <message>
        <source>Step with Left and Right, or drag in the chart. What is lit can be occupied, and its badge counts its states.</source>
        <translation>Avancez avec Gauche et Droite, ou glissez dans le graphique. Ce qui est éclairé peut être occupé&#xa0;; la pastille compte ses états.</translation>
    </message>
    <message>
        <source>Step with Left and Right, or play with Space. Double-click a label to edit it.</source>
        <translation>Avancez avec Gauche et Droite, ou lisez avec Espace. Double-cliquez sur une étiquette pour la modifier.</translation>
    </message>
    <message>
        <source>Step with Left and Right, or play with Space. The ringed process is the partner. Double-click a guard to edit it.</source>
        <translation>Avancez avec Gauche et Droite, ou lisez avec Espace. Le processus cerclé est le partenaire. Double-cliquez sur une garde pour la modifier.</translation>
    </message>
    <message>
        <source>Go back with Left or Undo, and take another step to branch off.</source>
        <translation>Revenez avec Gauche ou Annuler, et faites un autre pas pour bifurquer.</translation>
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
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>New of a &amp;Kind</source>
        <translation>Nouveau par &amp;type</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>%1  —  %2</source>
        <translation>%1  —  %2</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Open &amp;Witness…</source>
        <translation>Ouvrir un té&amp;moin…</translation>
    </message>
    <message>
        <source>Open a Witness</source>
        <translation>Ouvrir un témoin</translation>
    </message>
    <message>
        <source>Witnesses (*.json);;All files (*)</source>
        <translation>Témoins (*.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Save Wi&amp;tness…</source>
        <translation>Enregistrer le témo&amp;in…</translation>
    </message>
    <message>
        <source>Ex&amp;port for Another Tool…</source>
        <translation>Ex&amp;porter pour un autre outil…</translation>
    </message>
    <message>
        <source>Export &amp;Drawing…</source>
        <translation>Exporter le &amp;dessin…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export C&amp;hart…</source>
        <translation>Exporter le &amp;chronogramme…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>Ann&amp;uler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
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
        <translation>Cou&amp;per</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Edit &amp;in Place</source>
        <translation>&amp;Modifier sur place</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Add &amp;Location</source>
        <translation>A&amp;jouter une localité</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Add Tran&amp;sition</source>
        <translation>Ajouter une trans&amp;ition</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Add &amp;Edge</source>
        <translation>Ajouter une &amp;arête</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Add &amp;Note</source>
        <translation>Ajouter une &amp;note</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Add &amp;Observer</source>
        <translation>Ajouter un &amp;observateur</translation>
    </message>
    <message>
        <source>&amp;Make Initial</source>
        <translation>Ren&amp;dre initiale</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Rename Label E&amp;verywhere…</source>
        <translation>R&amp;enommer l’étiquette partout…</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>Dis&amp;position</translation>
    </message>
    <message>
        <source>Automatic &amp;Layout</source>
        <translation>Disposition &amp;automatique</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Align in a &amp;Row</source>
        <translation>Aligner en &amp;ligne</translation>
    </message>
    <message>
        <source>Align in a &amp;Column</source>
        <translation>Aligner en &amp;colonne</translation>
    </message>
    <message>
        <source>&amp;Space Evenly</source>
        <translation>&amp;Espacer régulièrement</translation>
    </message>
    <message>
        <source>Reset &amp;Bends and Labels</source>
        <translation>&amp;Réinitialiser coudes et étiquettes</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>Aimanter à la &amp;grille</translation>
    </message>
    <message>
        <source>Ctrl+&apos;</source>
        <translation>Ctrl+&apos;</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affic&amp;hage</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Couches</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Résumé</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>Re&amp;jeu</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Si&amp;mulate</source>
        <translation>&amp;Simulation</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texte</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom arr&amp;ière</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>Aj&amp;uster</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Next Document</source>
        <translation>D&amp;ocument suivant</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Apparence</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claire</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language changes when Slotwise is next started.</source>
        <translation>La langue changera au prochain démarrage de Slotwise.</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Vérifier</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Interrompre</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>Add &amp;Property…</source>
        <translation>Ajouter une &amp;propriété…</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Check Every &amp;Transition</source>
        <translation>Vérifier chaque &amp;transition</translation>
    </message>
    <message>
        <source>C&amp;onvert To</source>
        <translation>&amp;Convertir en</translation>
    </message>
    <message>
        <source>Analyze &amp;While Editing</source>
        <translation>&amp;Analyser pendant l’édition</translation>
    </message>
    <message>
        <source>&amp;Engine</source>
        <translation>&amp;Moteur</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatique</translation>
    </message>
    <message>
        <source>&amp;Regions</source>
        <translation>&amp;Régions</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>&amp;Zones</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>Mouse and &amp;Keys</source>
        <translation>&amp;Souris et clavier</translation>
    </message>
    <message>
        <source>Shift+F1</source>
        <translation>Shift+F1</translation>
    </message>
    <message>
        <source>&amp;About Slotwise</source>
        <translation>À &amp;propos de Slotwise</translation>
    </message>
    <message>
        <source>Main toolbar</source>
        <translation>Barre d’outils principale</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>Ann&amp;uler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add P&amp;lace</source>
        <translation>A&amp;jouter une place</translation>
    </message>
    <message>
        <source>Add A&amp;rc</source>
        <translation>Ajouter un &amp;arc</translation>
    </message>
    <message>
        <source>Export Su&amp;mmary…</source>
        <translation>Exporter le rés&amp;umé…</translation>
    </message>
    <message>
        <source>Add a Ne&amp;w Template</source>
        <translation>Ajouter un &amp;gabarit</translation>
    </message>
    <message>
        <source>Make &amp;General</source>
        <translation>Rendre gé&amp;néral</translation>
    </message>
    <message>
        <source>&amp;Sweep Constants…</source>
        <translation>&amp;Balayer les constantes…</translation>
    </message>
    <message>
        <source>Any Nu&amp;mber of Tokens</source>
        <translation>No&amp;mbre quelconque de jetons</translation>
    </message>
</context>
<context>
    <name>slotwise::OccupancyView</name>
    <message>
        <source>guard passes</source>
        <translation>garde satisfaite</translation>
    </message>
    <message>
        <source>someone can send</source>
        <translation>émetteur prêt</translation>
    </message>
    <message>
        <source>the rest is ready</source>
        <translation>le reste est prêt</translation>
    </message>
    <message>
        <source>partner is there</source>
        <translation>partenaire présent</translation>
    </message>
    <message>
        <source>edge fires</source>
        <translation>arête franchie</translation>
    </message>
    <message>
        <source>%1 fires</source>
        <translation>%1 franchie</translation>
    </message>
    <message>
        <source>no partner needed</source>
        <translation>aucun partenaire requis</translation>
    </message>
    <message>
        <source>other arcs have tokens</source>
        <translation>les autres arcs ont des jetons</translation>
    </message>
    <message>
        <source>arc has a token</source>
        <translation>l’arc a un jeton</translation>
    </message>
    <message>
        <source>arc is used</source>
        <translation>l’arc est utilisé</translation>
    </message>
    <message>
        <source>When each place can hold a token</source>
        <translation>Quand chaque place peut contenir un jeton</translation>
    </message>
    <message>
        <source>When each location can be occupied</source>
        <translation>Quand chaque localité peut être occupée</translation>
    </message>
    <message>
        <source>All runs at once. Two bars at the same time need not belong to the same run.</source>
        <translation>Toutes les exécutions à la fois. Deux barres au même instant ne viennent pas forcément de la même.</translation>
    </message>
    <message>
        <source>in some run</source>
        <translation>dans une exécution</translation>
    </message>
    <message>
        <source>at most then</source>
        <translation>au plus alors</translation>
    </message>
    <message>
        <source>without that instant</source>
        <translation>sans cet instant</translation>
    </message>
    <message>
        <source>after the prefix up to time %1, this period of %2 repeats for ever</source>
        <translation>après le préfixe jusqu’à %1, cette période de %2 se répète sans fin</translation>
    </message>
    <message>
        <source>From here on the layers come round again, with the same clock values. The bars alone may repeat sooner.</source>
        <translation>À partir d’ici les couches reviennent, avec les mêmes valeurs d’horloges. Les barres seules peuvent se répéter plus tôt.</translation>
    </message>
    <message>
        <source>from time %1 on, this period of %2 repeats for ever</source>
        <translation>à partir de %1, cette période de %2 se répète sans fin</translation>
    </message>
</context>
<context>
    <name>slotwise::Overview</name>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Map of the whole drawing</source>
        <translation>Carte du dessin entier</translation>
    </message>
    <message>
        <source>The whole drawing. Drag to move about, or press Ctrl+0 to see all of it.</source>
        <translation>Le dessin entier. Glissez pour vous déplacer, ou appuyez sur Ctrl+0 pour tout voir.</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>Aller à…</translation>
    </message>
</context>
<context>
    <name>slotwise::ProblemList</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Query %1</source>
        <translation>Requête %1</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Horloges</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Déclarations</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>Template %1</source>
        <translation>Gabarit %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problème</numerusform>
            <numerusform>%n problèmes</numerusform>
        </translation>
    </message>
    <message>
        <source>Declare %1 as</source>
        <translation>Déclarer %1 comme</translation>
    </message>
</context>
<context>
    <name>slotwise::ProofPanel</name>
    <message>
        <source>The grounds</source>
        <translation>Les raisons</translation>
    </message>
    <message>
        <source>Save Certificate…</source>
        <translation>Enregistrer le certificat…</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>Retour à l&apos;édition</translation>
    </message>
    <message>
        <source>Why %1 is settled for every size</source>
        <translation>Pourquoi %1 est tranchée pour toute taille</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryDelegate</name>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>Show How</source>
        <translation>Voir comment</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryDetails</name>
    <message>
        <source>About the chosen query</source>
        <translation>À propos de la requête choisie</translation>
    </message>
    <message>
        <source>A query asks whether something can happen, E&lt;&gt; done, or always holds, A[] !error. Type one below, or choose a Property.</source>
        <translation>Une requête demande si quelque chose peut arriver, E&lt;&gt; done, ou est toujours vrai, A[]&#xa0;!error. Tapez-en une ci-dessous, ou choisissez une propriété.</translation>
    </message>
    <message>
        <source>Asked: “%1”</source>
        <translation>Question&#xa0;: «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>slotwise::QueryPanel</name>
    <message>
        <source>Number of processes to verify</source>
        <translation>Nombre de processus à vérifier</translation>
    </message>
    <message>
        <source>for every number of processes</source>
        <translation>pour tout nombre de processus</translation>
    </message>
    <message>
        <source>for a network of size </source>
        <translation>pour un réseau de taille </translation>
    </message>
    <message>
        <source>0 asks about every number. One size is decided exactly, whatever the query.</source>
        <translation>0 pose la question pour tout nombre. Une taille donnée est décidée exactement, quelle que soit la requête.</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Requêtes</translation>
    </message>
    <message>
        <source>New query</source>
        <translation>Nouvelle requête</translation>
    </message>
    <message>
        <source>Check Every Transition</source>
        <translation>Vérifier chaque transition</translation>
    </message>
    <message>
        <source>Add a query: A[] !error, or E&lt;&gt; done</source>
        <translation>Nouvelle requête, p. ex. A[] !error</translation>
    </message>
    <message>
        <source>Ask of each transition whether any number of tokens can ever fire it</source>
        <translation>Demander pour chaque transition si un nombre quelconque de jetons permet de la franchir</translation>
    </message>
    <message>
        <source>Property…</source>
        <translation>Propriété…</translation>
    </message>
    <message>
        <source>Show How</source>
        <translation>Voir comment</translation>
    </message>
    <message>
        <source>This changes the model, and may change the verdicts</source>
        <translation>Ceci modifie le modèle et peut changer les verdicts</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Rejouer</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifier</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>For Every Size</source>
        <translation>Pour toute taille</translation>
    </message>
    <message>
        <source>Give any number of processes to the templates whose processes are interchangeable</source>
        <translation>Donner un nombre quelconque de processus aux gabarits dont les processus sont interchangeables</translation>
    </message>
    <message>
        <source>at its own size</source>
        <translation>à sa propre taille</translation>
    </message>
    <message>
        <source>size </source>
        <translation>taille </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Add an Escape</source>
        <translation>Ajouter une issue</translation>
    </message>
    <message>
        <source>In a timelock an invariant stops time, and no step is possible that would let it go on.</source>
        <translation>Dans un blocage temporel, un invariant arrête le temps, et aucun pas possible ne le laisserait repartir.</translation>
    </message>
    <message numerus="yes">
        <source>The import left %Ln note(s).</source>
        <translation>
            <numerusform>L’import a laissé %Ln remarque.</numerusform>
            <numerusform>L’import a laissé %Ln remarques.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resizing made %Ln change(s).</source>
        <translation>
            <numerusform>Le redimensionnement a fait %Ln modification.</numerusform>
            <numerusform>Le redimensionnement a fait %Ln modifications.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The import made %Ln change(s), so these are not the verdicts of the original file.</source>
        <translation>
            <numerusform>L’import a fait %Ln modification&#xa0;: ce ne sont pas les verdicts du fichier d’origine.</numerusform>
            <numerusform>L’import a fait %Ln modifications&#xa0;: ce ne sont pas les verdicts du fichier d’origine.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Why Is That So?</source>
        <translation>&amp;Pourquoi en est-il ainsi&#xa0;?</translation>
    </message>
</context>
<context>
    <name>slotwise::RegionPlot</name>
    <message>
        <source>The clock across</source>
        <translation>L’horloge en abscisse</translation>
    </message>
    <message>
        <source>The clock upwards</source>
        <translation>L’horloge en ordonnée</translation>
    </message>
    <message>
        <source>The regions in the plane</source>
        <translation>Les régions dans le plan</translation>
    </message>
    <message>
        <source>time</source>
        <translation>temps</translation>
    </message>
</context>
<context>
    <name>slotwise::RegionSummaryView</name>
    <message>
        <source>The summary automaton</source>
        <translation>L’automate résumé</translation>
    </message>
    <message>
        <source>States found, or the chosen state&apos;s edges</source>
        <translation>États trouvés, ou arêtes de l’état choisi</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Voisinage</translation>
    </message>
    <message>
        <source>How can this happen?</source>
        <translation>Comment y arriver&#xa0;?</translation>
    </message>
    <message>
        <source>Show only the chosen state and its neighbours</source>
        <translation>N’afficher que l’état choisi et ses voisins</translation>
    </message>
    <message>
        <source>Fold All</source>
        <translation>Tout replier</translation>
    </message>
    <message>
        <source>Unfold All</source>
        <translation>Tout déplier</translation>
    </message>
    <message>
        <source>Laying out…</source>
        <translation>Disposition en cours…</translation>
    </message>
    <message numerus="yes">
        <source>Summary: %Ln state(s)</source>
        <translation>
            <numerusform>Résumé&#xa0;: %Ln état</numerusform>
            <numerusform>Résumé&#xa0;: %Ln états</numerusform>
        </translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) found</source>
        <translation>
            <numerusform>%Ln état trouvé</numerusform>
            <numerusform>%Ln états trouvés</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, as far as %2</source>
        <translation>%1, jusqu’à %2</translation>
    </message>
    <message>
        <source>%1
to %2</source>
        <translation>%1
vers %2</translation>
    </message>
    <message>
        <source>Search: a name, c = 0</source>
        <translation>Recherche&#xa0;: un nom, c = 0</translation>
    </message>
    <message>
        <source>Click a state to see what can follow it. Double-click a slot to fold or unfold it.</source>
        <translation>Cliquez sur un état pour voir ce qui peut suivre. Double-cliquez sur un créneau pour le replier ou le déplier.</translation>
    </message>
    <message>
        <source>All that one token can do, among any number of others, with a frame for each slot of time. After %1 it goes on as from %2. The added clock %3 counts from the last whole time. On dashed arrows only time passes.</source>
        <translation>Tout ce qu’un jeton peut faire parmi un nombre quelconque d’autres, avec un cadre par créneau. Après %1, on reprend à %2. L’horloge ajoutée %3 compte depuis le dernier instant entier. Sur les flèches en pointillé, seul le temps passe.</translation>
    </message>
    <message>
        <source>All that one process can do, among any number of others, with a frame for each slot of time. After %1 it goes on as from %2. The added clock %3 counts from the last whole time. On dashed arrows only time passes.</source>
        <translation>Tout ce qu’un processus peut faire parmi un nombre quelconque d’autres, avec un cadre par créneau. Après %1, on reprend à %2. L’horloge ajoutée %3 compte depuis le dernier instant entier. Sur les flèches en pointillé, seul le temps passe.</translation>
    </message>
    <message>
        <source>%1
Invariant: %2. What can follow:</source>
        <translation>%1
Invariant&#xa0;: %2. Ce qui peut suivre&#xa0;:</translation>
    </message>
</context>
<context>
    <name>slotwise::ReplayMode</name>
    <message>
        <source>Simulate from Here</source>
        <translation>Simuler d’ici</translation>
    </message>
    <message>
        <source>Counterexample to %1</source>
        <translation>Contre-exemple à %1</translation>
    </message>
    <message>
        <source>Witness of %1</source>
        <translation>Témoin de %1</translation>
    </message>
    <message>
        <source>No witness</source>
        <translation>Aucun témoin</translation>
    </message>
    <message>
        <source>Out of date: this belongs to the model as it was before.</source>
        <translation>Périmé&#xa0;: ceci correspond à un état antérieur du modèle.</translation>
    </message>
    <message>
        <source>Show the witness that ends earlier</source>
        <translation>Montrer le témoin qui finit plus tôt</translation>
    </message>
    <message>
        <source>Earlier, at time %1, with %2 processes</source>
        <translation>Plus tôt, à l&apos;instant %1, avec %2 processus</translation>
    </message>
    <message>
        <source>A query has a witness when some run shows or breaks it. None does at present.</source>
        <translation>Une requête a un témoin quand une exécution la montre ou la viole. Aucune n&apos;en a pour l&apos;instant.</translation>
    </message>
    <message>
        <source>At time %1 this run gets to the bound, or close to it.</source>
        <translation>À l’instant %1, cette exécution atteint la borne, ou s’en approche.</translation>
    </message>
</context>
<context>
    <name>slotwise::Results</name>
    <message>
        <source>This needs the layers, and the times were computed on zones. To insist, choose Analysis &gt; Engine &gt; Regions.</source>
        <translation>Ceci requiert les couches, or les instants ont été calculés sur des zones. Pour les imposer, choisissez Analyse &gt; Moteur &gt; Régions.</translation>
    </message>
    <message>
        <source>The model has errors. Mend them to see its times.</source>
        <translation>Le modèle contient des erreurs. Corrigez-les pour voir ses instants.</translation>
    </message>
    <message>
        <source>Computing the layers…</source>
        <translation>Calcul des couches…</translation>
    </message>
    <message>
        <source>Out of date: the model has changed.</source>
        <translation>Périmé&#xa0;: le modèle a changé.</translation>
    </message>
    <message>
        <source>Press Verify (F5) to compute the layers.</source>
        <translation>Appuyez sur Vérifier (F5) pour calculer les couches.</translation>
    </message>
    <message>
        <source>When you have drawn something, its times appear here.</source>
        <translation>Dès que vous aurez dessiné quelque chose, les temps apparaîtront ici.</translation>
    </message>
    <message>
        <source>Upper bound: all sizes, not just %1</source>
        <translation>Sur-approximation&#xa0;: toutes les tailles, pas seulement %1</translation>
    </message>
    <message>
        <source>The queries are answered for size %1. This is for all sizes together, and may show what only another size can do.</source>
        <translation>Les requêtes sont traitées pour la taille %1. Ceci vaut pour toutes les tailles ensemble, et peut montrer ce que seule une autre taille peut faire.</translation>
    </message>
    <message>
        <source>Upper bound: may show too much</source>
        <translation>Sur-approximation&#xa0;: peut en montrer trop</translation>
    </message>
    <message>
        <source>Upper bound: time may stop</source>
        <translation>Sur-approximation&#xa0;: le temps peut s’arrêter</translation>
    </message>
    <message>
        <source>The model may timelock. This shows what could happen if time went on all the same, which may be more than can happen.</source>
        <translation>Le modèle a peut-être un blocage temporel. Ceci montre ce qui pourrait arriver si le temps passait quand même, donc peut-être plus que ce qui est possible.</translation>
    </message>
    <message>
        <source>Exact, for any number of tokens</source>
        <translation>Exact, pour tout nombre de jetons</translation>
    </message>
    <message>
        <source>Exact, for any number of processes</source>
        <translation>Exact, pour tout nombre de processus</translation>
    </message>
    <message>
        <source>Whatever is shown can happen at some size, and nothing else can.</source>
        <translation>Tout ce qui est montré peut arriver à une certaine taille, et rien d’autre.</translation>
    </message>
</context>
<context>
    <name>slotwise::SimulateMode</name>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>The possible steps</source>
        <translation>Les étapes possibles</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Take random steps until stopped</source>
        <translation>Enchaîner des étapes au hasard jusqu’à l’arrêt</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attendre</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Au hasard</translation>
    </message>
    <message>
        <source>The model has errors. Mend them to simulate it.</source>
        <translation>Le modèle contient des erreurs. Corrigez-les pour le simuler.</translation>
    </message>
    <message>
        <source>Tokens per initial place</source>
        <translation>Jetons par place initiale</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Processus</translation>
    </message>
    <message>
        <source>Delay in %1</source>
        <translation>Délai dans %1</translation>
    </message>
    <message>
        <source>Double-click a step to take it.</source>
        <translation>Double-cliquez sur une étape pour l’effectuer.</translation>
    </message>
    <message>
        <source>%1, in the broadcast just sent</source>
        <translation>%1, dans la diffusion qui vient d’être émise</translation>
    </message>
    <message>
        <source>now</source>
        <translation>maintenant</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>après %1</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>bloquée</translation>
    </message>
    <message>
        <source>Size of the run</source>
        <translation>Taille de l’exécution</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Pas suivant</translation>
    </message>
    <message>
        <source>The model has changed, so the run has started again.</source>
        <translation>Le modèle a changé, donc l’exécution a recommencé.</translation>
    </message>
    <message>
        <source>There is nothing to run.</source>
        <translation>Il n’y a rien à exécuter.</translation>
    </message>
    <message>
        <source>No arc leaves a place that has a token.</source>
        <translation>Aucun arc ne part d’une place qui a un jeton.</translation>
    </message>
    <message>
        <source>No edge leaves where the processes are.</source>
        <translation>Aucune arête ne part de là où sont les processus.</translation>
    </message>
    <message>
        <source>Deadlock: no step is possible, now or later. Go back to try another way.</source>
        <translation>Interblocage&#xa0;: aucun pas n’est possible, ni maintenant ni plus tard. Revenez en arrière pour essayer autre chose.</translation>
    </message>
    <message>
        <source>When you have drawn something, you can run it here.</source>
        <translation>Quand vous aurez dessiné quelque chose, vous pourrez l’exécuter ici.</translation>
    </message>
    <message>
        <source>Processes of %1</source>
        <translation>Processus de %1</translation>
    </message>
    <message>
        <source>Processes of each sort</source>
        <translation>Processus par sorte</translation>
    </message>
    <message>
        <source>Its guard is %1, and now %2.</source>
        <translation>Sa garde est %1, et à présent %2.</translation>
    </message>
</context>
<context>
    <name>slotwise::SourceEditor</name>
    <message>
        <source>Re&amp;name Everywhere…</source>
        <translation>&amp;Renommer partout…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>New name, wherever it is used:</source>
        <translation>Nouveau nom, partout où il est utilisé&#xa0;:</translation>
    </message>
</context>
<context>
    <name>slotwise::SummaryMode</name>
    <message>
        <source>Forms of the summary</source>
        <translation>Formes du résumé</translation>
    </message>
    <message>
        <source>Open as a Model</source>
        <translation>Ouvrir comme modèle</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Compact</translation>
    </message>
</context>
<context>
    <name>slotwise::TextView</name>
    <message>
        <source>The model as text</source>
        <translation>Le modèle sous forme de texte</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Saisie</translation>
    </message>
</context>
<context>
    <name>slotwise::TimeChart</name>
    <message>
        <source>Time chart</source>
        <translation>Chronogramme</translation>
    </message>
    <message>
        <source>Rows of the time chart</source>
        <translation>Lignes du chronogramme</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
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
        <translation>Peut-elle tirer&#xa0;?</translation>
    </message>
    <message>
        <source>Which transitions can fire</source>
        <translation>Quelles transitions peuvent tirer</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>The net has no transition with an arc.</source>
        <translation>Le réseau n’a aucune transition munie d’un arc.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Every transition</source>
        <translation>Chaque transition</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non vérifiée</translation>
    </message>
    <message>
        <source>Unknown. %1</source>
        <translation>Inconnu. %1</translation>
    </message>
    <message>
        <source>Yes: %1</source>
        <translation>Oui&#xa0;: %1</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>Never. %1</source>
        <translation>Jamais. %1</translation>
    </message>
</context>
<context>
    <name>slotwise::Transport</name>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Au début</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>À la fin</translation>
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
        <translation>Valeur</translation>
    </message>
    <message>
        <source>The variables</source>
        <translation>Les variables</translation>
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
        <translation>Le verdict pour chaque valeur</translation>
    </message>
</context>
<context>
    <name>slotwise::WelcomePage</name>
    <message>
        <source>Start</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>Draw an automaton whose edges need another process in some location.</source>
        <translation>Dessinez un automate dont les arêtes requièrent un autre processus dans une localité.</translation>
    </message>
    <message>
        <source>Edges send on channels, and anyone or nobody receives.</source>
        <translation>Les arêtes émettent sur des canaux&#xa0;; tous, certains ou aucun reçoivent.</translation>
    </message>
    <message>
        <source>The edges of a rule fire together, each by another process.</source>
        <translation>Les arêtes d’une règle sont franchies ensemble, chacune par un processus distinct.</translation>
    </message>
    <message>
        <source>Places and transitions, with clocks on the tokens.</source>
        <translation>Des places et des transitions, avec des horloges sur les jetons.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Ouvrir un fichier</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Variables, channels, and processes of several sorts.</source>
        <translation>Des variables, des canaux, et des processus de plusieurs sortes.</translation>
    </message>
    <message>
        <source>Follow the tutorial</source>
        <translation>Suivre le tutoriel</translation>
    </message>
    <message>
        <source>Draw a first model, break it and repair it, in ten minutes.</source>
        <translation>Dessinez un premier modèle, mettez-le en défaut et réparez-le, en dix minutes.</translation>
    </message>
    <message>
        <source>Also one of UPPAAL, TAPAAL or TChecker. You can drop it on this window.</source>
        <translation>Y compris d’UPPAAL, de TAPAAL ou de TChecker. Vous pouvez le déposer sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Draw a new model</source>
        <translation>Dessiner un nouveau modèle</translation>
    </message>
    <message>
        <source>Draw one timed automaton, and learn whether it is safe for every number of processes that run it. If it is, you get a proof that has been checked. If not, you get a run that goes wrong, to replay step by step.</source>
        <translation>Dessinez un automate temporisé, et apprenez s’il est sûr pour tout nombre de processus qui l’exécutent. Si oui, vous obtenez une preuve vérifiée. Sinon, une exécution qui tourne mal, à rejouer pas à pas.</translation>
    </message>
</context>
<context>
    <name>slotwise::Workspace</name>
    <message>
        <source>Your changes are not being saved for recovery. %1</source>
        <translation>Vos modifications ne sont pas sauvegardées pour la récupération. %1</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. Save it to keep it.</source>
        <translation>%1 n’est plus sur le disque. Enregistrez-le pour le conserver.</translation>
    </message>
    <message>
        <source>%1 has changed on the disk, and you have changes of your own.</source>
        <translation>%1 a été modifié sur le disque, et vous avez vos propres modifications.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Garder les miennes</translation>
    </message>
    <message>
        <source>%1 was reloaded, since it changed on the disk. Undo brings back what you had.</source>
        <translation>%1 a été rechargé, car il a été modifié sur le disque. «&#xa0;Annuler&#xa0;» rétablit votre version.</translation>
    </message>
    <message>
        <source>%1-summary.dtn</source>
        <translation>%1-resume.dtn</translation>
    </message>
    <message>
        <source>The summary cannot be opened as a model. %1</source>
        <translation>Le résumé ne peut pas être ouvert comme modèle. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 (and %n more)</source>
        <translation>
            <numerusform>%1 (et %n autre)</numerusform>
            <numerusform>%1 (et %n autres)</numerusform>
        </translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>What Was Changed</source>
        <translation>Ce qui a été modifié</translation>
    </message>
    <message>
        <source>This changed the model: a process may now leave %1 at any time, so more may be reachable than before.</source>
        <translation>Le modèle a été modifié&#xa0;: un processus peut désormais quitter %1 à tout instant&#xa0;; davantage d’états peuvent donc être accessibles.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionner</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>Montrer où</translation>
    </message>
    <message>
        <source>Change %1…</source>
        <translation>Modifier %1…</translation>
    </message>
    <message>
        <source>Another Size</source>
        <translation>Une autre taille</translation>
    </message>
    <message>
        <source>Check the model with this value of %1:</source>
        <translation>Vérifier le modèle avec cette valeur de %1&#xa0;:</translation>
    </message>
    <message>
        <source>Change Constant</source>
        <translation>Modifier la constante</translation>
    </message>
    <message>
        <source>This changed the model: a token may now leave %1 at any time, so more may be reachable than before.</source>
        <translation>Le modèle a changé&#xa0;: un jeton peut désormais quitter %1 à tout moment, donc plus de choses peuvent être atteignables qu’avant.</translation>
    </message>
    <message>
        <source>The way to a step that cannot be taken</source>
        <translation>Le chemin vers une étape impossible</translation>
    </message>
</context>
<context>
    <name>std</name>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
</context>
</TS>
