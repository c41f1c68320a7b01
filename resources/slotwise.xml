<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-slotwise">
    <comment>Slotwise model</comment>
    <comment xml:lang="de">Slotwise-Modell</comment>
    <comment xml:lang="fr">modèle Slotwise</comment>
    <sub-class-of type="text/plain"/>
    <icon name="slotwise"/>
    <glob pattern="*.dtn"/>
    <magic>
      <match type="string" offset="0" value="slotwise 1"/>
    </magic>
  </mime-type>
</mime-info>
