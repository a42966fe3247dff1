<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>The table gives each node's pressure in its own fire, together with any simultaneous fire. A fire between two nodes is judged at its pipe, and is among the findings if it fails.</source>
      <translation>Tablo, her düğümün kendi yangınındaki basıncını, varsa eş zamanlı yangınla birlikte verir. İki düğüm arasındaki yangın kendi borusunda değerlendirilir; koşul sağlanmazsa bulgular arasında yer alır.</translation>
    </message>
    <message>
      <source>Projected from the censuses</source>
      <translation>Nüfus sayımlarından tahmin edildi</translation>
    </message>
    <message>
      <source>Domestic use (L/person/day)</source>
      <translation>Evsel tüketim (L/kişi/gün)</translation>
    </message>
    <message>
      <source>Special and industrial uses (L/person/day)</source>
      <translation>Özel ve sanayi tüketimleri (L/kişi/gün)</translation>
    </message>
    <message>
      <source>{volume:.1f} m³ a day</source>
      <translation>Günde {volume:.1f} m³</translation>
    </message>
    <message>
      <source>Losses (L/person/day)</source>
      <translation>Kayıplar (L/kişi/gün)</translation>
    </message>
    <message>
      <source>The works cost {cost:,.0f} in all, as itemised under Quantities.</source>
      <translation>İşlerin toplam maliyeti {cost:,.0f}; dökümü Metraj bölümündedir.</translation>
    </message>
    <message>
      <source>the peak hour with one fire. {reading}</source>
      <translation>pik saatte tek yangın. {reading}</translation>
    </message>
    <message>
      <source>the peak hour with simultaneous fires. {reading}</source>
      <translation>pik saatte eş zamanlı yangınlar. {reading}</translation>
    </message>
    <message>
      <source>Hours of inflow per day</source>
      <translation>Günlük besleme süresi (saat)</translation>
    </message>
    <message>
      <source>The required volume is the sum of the three volumes, or more if a scenario of {hours:g} h needs it (§1.3.2.5.3). Starting full with the minimum demand, a tank must keep its reserves. Starting at the critical level with the peak hour and all the fires, it must not empty.</source>
      <translation>Gerekli hacim üç hacmin toplamıdır; {hours:g} saatlik senaryolardan biri gerektiriyorsa daha büyüktür (§1.3.2.5.3). Depo, dolu başlayıp minimum tüketimle çalıştığında yedek hacimlerini korumalıdır. Kritik seviyeden başlayıp pik saat ve bütün yangınlarla çalıştığında boşalmamalıdır.</translation>
    </message>
    <message>
      <source>Tank volumes</source>
      <translation>Depo hacimleri</translation>
    </message>
    <message>
      <source>Tank sites</source>
      <translation>Depo yerleri</translation>
    </message>
    <message>
      <source>The two scenarios of {feature}</source>
      <translation>{feature} için iki senaryo</translation>
    </message>
    <message>
      <source>must be a folder, but {file} is a file.</source>
      <translation>bir klasör olmalıdır, ancak {file} bir dosyadır.</translation>
    </message>
    <message>
      <source>Submission folder</source>
      <translation>Teslim klasörü</translation>
    </message>
    <message>
      <source>The report, its workbook, and the plan sheets as DXF and, in QGIS, as PDF.</source>
      <translation>Rapor, hesap tabloları ve paftalar: DXF olarak, QGIS'te ayrıca PDF olarak.</translation>
    </message>
    <message>
      <source>The CRS of {layer} is not in ground metres, so the sheets have a local grid. For survey coordinates, choose the CRS of the sheets in Plan sheets.</source>
      <translation>{layer} katmanının koordinat sistemi arazi metresi biriminde olmadığından paftalarda yerel bir grid kullanıldı. Ölçü koordinatları için Plan paftaları aracında paftaların koordinat sistemini seçin.</translation>
    </message>
    <message>
      <source>{file} is from an earlier run. Only QGIS writes it.</source>
      <translation>{file} önceki bir çalıştırmadan kalmıştır. Bu dosyayı yalnızca QGIS yazar.</translation>
    </message>
    <message>
      <source>The total cost, its maintenance and pump energy are counted.</source>
      <translation>Toplam maliyet, bakımı ve pompa enerjisi hesaba katılır.</translation>
    </message>
    <message>
      <source>A design needs streets and a terrain model. Give tanks and sources if you have them, with their water level in level_m.</source>
      <translation>Tasarım için sokaklar ve arazi modeli gerekir. Depo ve kaynaklarınız varsa, su kotları level_m alanında olacak şekilde verin.</translation>
    </message>
    <message>
      <source>The sample town is loaded. Click Design project.</source>
      <translation>Örnek kasaba yüklendi. Projeyi tasarla düğmesine tıklayın.</translation>
    </message>
    <message>
      <source>Population from censuses</source>
      <translation>Sayımlardan nüfus tahmini</translation>
    </message>
    <message>
      <source>Design project uses them if the future population is not set.</source>
      <translation>Gelecekteki nüfus girilmemişse Projeyi tasarla bunları kullanır.</translation>
    </message>
    <message>
      <source>Tanks, zones, pipes, fittings and the bill, in one run.</source>
      <translation>Depolar, basınç bölgeleri, borular, donatılar ve metraj tek seferde.</translation>
    </message>
    <message>
      <source>If the losses are not set, Design project takes {percent}%.</source>
      <translation>Kayıp girilmemişse Projeyi tasarla %{percent} alır.</translation>
    </message>
    <message>
      <source>The hydraulic step alone</source>
      <translation>Yalnızca hidrolik hesap</translation>
    </message>
    <message>
      <source>Sizes the pipes for your tanks and population, without fittings or a bill.</source>
      <translation>Boruları, verdiğiniz depo ve nüfusa göre boyutlandırır; donatı yerleştirmez, metraj çıkarmaz.</translation>
    </message>
  </context>
</TS>
