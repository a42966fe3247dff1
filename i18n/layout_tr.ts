<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Its farthest customer is {value:.0f} m from a main, along the pipes. The maximum is {limit:g} m.</source>
      <translation>En uzak abonesi, borular boyunca esas boruya {value:.0f} m uzaklıkta. En fazla {limit:g} m olabilir.</translation>
    </message>
    <message>
      <source>Layout of the mains</source>
      <translation>Esas boruların yerleşimi</translation>
    </message>
    <message>
      <source>Choose the loops for minimum cost</source>
      <translation>Gözleri en düşük maliyete göre seç</translation>
    </message>
    <message>
      <source>Ring the blocks</source>
      <translation>Yapı adalarını gözlerle çevrele</translation>
    </message>
    <message>
      <source>Both keep the roles that you typed.</source>
      <translation>Her ikisi de girdiğiniz boru görevlerini korur.</translation>
    </message>
    <message>
      <source>Mains chosen: {mains:.0f} m of the {streets:.0f} m of streets, in {count} {count:loop|loops}.</source>
      <translation>Esas borular seçildi: {streets:.0f} m sokağın {mains:.0f} m'si, {count} göz halinde.</translation>
    </message>
  </context>
</TS>
