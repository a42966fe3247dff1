<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>The prices are indicative, in TRY, and are not an estimate. Give your own price list for one.</source>
      <translation>Fiyatlar TL cinsinden yaklaşık değerlerdir, keşif yerine geçmez. Keşif için kendi birim fiyat listenizi verin.</translation>
    </message>
    <message>
      <source>The prices from your catalogue are taken to be in TRY and to include the trench, so its excavation and fill are not priced again.</source>
      <translation>Kataloğunuzdaki fiyatların TL cinsinden olduğu ve hendeği içerdiği kabul edildi; bu nedenle kazı ve dolgu yeniden fiyatlandırılmadı.</translation>
    </message>
    <message>
      <source>Takes off the pipe by material, size and class; the tees, bends, reducers and valves; and the excavation, shoring, bedding, backfill, spoil and paving by the trench rules (§2.3.4). It takes water pipes, sewers or both.

A water network gets indicative prices. Your own table replaces them, with the fields item and price, and optionally material, dn_mm, pn_bar, detail and ref. The output of a run can be edited and used as that table.</source>
      <translation>Malzeme, çap ve basınç sınıfına göre boruları; T parçası, dirsek, redüksiyon ve vanaları; hendek kurallarına göre (§2.3.4) kazı, iksa, yataklama, dolgu, nakliye ve kaplamayı çıkarır. İçme suyu borularını, kanalları ya da ikisini birden alır.

İçme suyu şebekesi yaklaşık fiyatlarla fiyatlandırılır. Kendi tablonuz bunların yerini alır: item ve price alanları, istenirse material, dn_mm, pn_bar, detail ve ref. Bir çalıştırmanın çıktısı düzenlenerek bu tablo olarak kullanılabilir.</translation>
    </message>
    <message>
      <source>By default 20%, unless the demand is stated to include them.</source>
      <translation>Su ihtiyacının kayıpları içerdiği belirtilmedikçe varsayılan olarak %20.</translation>
    </message>
    <message>
      <source>The population was entered, so the census is not used.</source>
      <translation>Nüfus girildiği için sayım tablosu kullanılmadı.</translation>
    </message>
    <message>
      <source>Enter the future population, or choose a census table.</source>
      <translation>Gelecekteki nüfusu girin ya da bir sayım tablosu seçin.</translation>
    </message>
    <message>
      <source>Design project</source>
      <translation>Projeyi tasarla</translation>
    </message>
    <message>
      <source>Designs a town's whole water supply from its streets, a terrain model and its population or censuses. It sites and sizes the tanks, chooses the mains, makes pressure zones where the relief needs them, lays the pipes in their slots, places valves, hydrants, air valves and washouts, finds the cheapest diameters that pass, and prices the works.

Give tanks and sources as points if you have them. The table of checks says what passed, what failed, and what could not be checked for want of data.</source>
      <translation>Bir yerleşimin bütün içme suyu sistemini sokaklarından, arazi modelinden ve nüfusundan ya da sayımlarından tasarlar. Depoların yerini ve hacmini belirler, esas boruları seçer, arazinin gerektirdiği yerde basınç bölgeleri oluşturur, boruları yoldaki yerlerine döşer; vana, hidrant, vantuz ve tahliyeleri yerleştirir, sınırları sağlayan en ucuz çapları bulur ve işleri fiyatlandırır.

Varsa depoları ve kaynakları nokta olarak verin. Kontrol tablosu neyin sağlandığını, neyin sağlanmadığını ve veri eksikliğinden neyin kontrol edilemediğini gösterir.</translation>
    </message>
    <message>
      <source>Tanks and sources, if there are any</source>
      <translation>Varsa depolar ve kaynaklar</translation>
    </message>
    <message>
      <source>Method of projecting the censuses</source>
      <translation>Nüfus tahmin yöntemi</translation>
    </message>
    <message>
      <source>Cost of pipes, earthworks, fittings, tanks and pumps</source>
      <translation>Boru, toprak işleri, donatı, depo ve pompaların maliyeti</translation>
    </message>
    <message>
      <source>Population designed for</source>
      <translation>Proje nüfusu</translation>
    </message>
    <message>
      <source>Some lines have sizes, so all are taken as pipes and stay where they are drawn. To lay the new streets in their slots, run “Place pipes in the roads” on them first.</source>
      <translation>Bazı çizgilerin çapı olduğundan hepsi boru kabul edildi ve çizildikleri yerde bırakıldı. Yeni sokaklardaki boruları yoldaki yerlerine döşemek için önce bunlar üzerinde “Boruları yollara yerleştir” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>Some streets are not joined to a tank. Add a line that joins them to the rest, or give them a tank of their own.</source>
      <translation>Bazı sokaklar bir depoya bağlı değil. Bunları şebekenin kalanına bağlayan bir çizgi ekleyin ya da onlara ayrı bir depo verin.</translation>
    </message>
    <message>
      <source>A tank's site can only be proposed on a terrain model that covers the streets. Give one.</source>
      <translation>Depo yeri ancak sokakları kapsayan bir arazi modeli üzerinde önerilebilir. Bir arazi modeli verin.</translation>
    </message>
  </context>
</TS>
