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
  </context>
</TS>
