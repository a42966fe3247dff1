<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>{file} was written by a newer Şebeke. Update the plugin.</source>
      <translation>{file} daha yeni bir Şebeke sürümüyle yazılmış. Eklentiyi güncelleyin.</translation>
    </message>
    <message>
      <source>{file} has no report sections to include. Choose the unedited report of a planning or sewer algorithm.</source>
      <translation>{file} içinde alınacak bölüm yok. Bir planlama veya kanalizasyon algoritmasının değiştirilmemiş raporunu seçin.</translation>
    </message>
    <message>
      <source>Report section</source>
      <translation>Rapor bölümü</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Metin</translation>
    </message>
    <message>
      <source>Worksheet</source>
      <translation>Çalışma sayfası</translation>
    </message>
    <message>
      <source>The passes that the layers record cannot be confirmed. Enter the population and the rule set with which the network was checked.</source>
      <translation>Katmanlarda kayıtlı “uygun” sonuçları doğrulanamıyor. Şebekenin kontrolünde kullanılan nüfusu ve kural setini girin.</translation>
    </message>
    <message>
      <source>The layers have no results, so the network was calculated for this report.</source>
      <translation>Katmanlarda sonuç bulunmadığından şebeke bu rapor için hesaplandı.</translation>
    </message>
    <message>
      <source>The results in the layers do not match their current data and this report's settings, as at {features}. No pass is shown. Calculate the network again, or enter the settings it was calculated with.</source>
      <translation>Katmanlardaki sonuçlar, katmanların şimdiki verileri ve bu raporun ayarlarıyla elde edilemiyor (örneğin {features}). Hiçbir şey uygun gösterilmedi. Şebekeyi yeniden hesaplayın veya hesapta kullanılan ayarları girin.</translation>
    </message>
    <message>
      <source>The fire results in the layers do not match this report's settings, so no pass is shown for them.</source>
      <translation>Katmanlardaki yangın sonuçları bu raporun ayarlarıyla elde edilemiyor; bu yüzden uygun gösterilmedi.</translation>
    </message>
    <message>
      <source>{count} {count:feature passes|features pass} in the layers, but {count:violates|violate} a limit that this report applies.</source>
      <translation>{count} nesne katmanlarda uygun görünüyor, ancak bu raporun uyguladığı bir sınırı aşıyor.</translation>
    </message>
    <message>
      <source>The layers record no pass. Run Check compliance with the population, then the report.</source>
      <translation>Katmanlarda uygunluk kaydı yok. Nüfusu girerek önce “Uygunluğu kontrol et”i, sonra raporu çalıştırın.</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <translation>Doğrulanmadı</translation>
    </message>
    <message>
      <source>Data repair</source>
      <translation>Veri onarımı</translation>
    </message>
    <message>
      <source>Manholes</source>
      <translation>Bacalar</translation>
    </message>
    <message>
      <source>Flagged in the layer. See the findings of the algorithm that set the flag for details.</source>
      <translation>Katmanda işaretli. Ayrıntısı, işareti koyan işlemin bulgularındadır.</translation>
    </message>
    <message>
      <source>{layer} is not a findings layer: each row needs a code and a severity. Choose the Findings output of a Şebeke algorithm.</source>
      <translation>{layer} bir bulgu katmanı değil: her satırda kod ve önem bulunmalı. Bir Şebeke algoritmasının Bulgular çıktısını seçin.</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>Findings by clause</source>
      <translation>Maddelere göre bulgular</translation>
    </message>
    <message>
      <source>The checks that were made gave no finding.</source>
      <translation>Yapılan kontrollerde bulgu çıkmadı.</translation>
    </message>
    <message>
      <source>Number of findings</source>
      <translation>Bulgu sayısı</translation>
    </message>
    <message>
      <source>Each finding</source>
      <translation>Bulguların dökümü</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Kontrol sonuçları</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>Kullanımda</translation>
    </message>
    <message>
      <source>Load cases</source>
      <translation>Yükleme durumları</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Yükleme durumu</translation>
    </message>
    <message>
      <source>Summary of the water network</source>
      <translation>İçme suyu şebekesinin özeti</translation>
    </message>
    <message>
      <source>The fires were calculated with less flow than the rule set asks for.</source>
      <translation>Yangınlar, kural setinin istediğinden küçük bir debiyle hesaplandı.</translation>
    </message>
    <message>
      <source>Minimum operating pressure (m)</source>
      <translation>Minimum işletme basıncı (m)</translation>
    </message>
    <message>
      <source>Violations: {count}</source>
      <translation>İhlal sayısı: {count}</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Sonuç</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Kontroller</translation>
    </message>
    <message>
      <source>a fire at {count} {count:node|nodes}, one at a time</source>
      <translation>{count} düğümde, sırayla birer yangın</translation>
    </message>
    <message>
      <source>each pipe of a loop out of service in turn</source>
      <translation>gözlerdeki her boru sırayla devre dışı</translation>
    </message>
    <message>
      <source>each loop-closing pipe out of service in turn</source>
      <translation>göz kapatan her boru sırayla devre dışı</translation>
    </message>
    <message>
      <source>no demand, with the tanks full</source>
      <translation>çekim yok, depolar dolu</translation>
    </message>
    <message>
      <source>Manning: J = n²·V² / R^(4/3), R = D/4</source>
      <translation>Manning: J = n²·V² / R^(4/3); R = D/4</translation>
    </message>
    <message>
      <source>Hazen-Williams: J = 10.667·Q^1.852 / (C^1.852·D^4.871)</source>
      <translation>Hazen-Williams: J = 10,667·Q^1,852 / (C^1,852·D^4,871)</translation>
    </message>
    <message>
      <source>Darcy: J = λ·V² / (2g·D), with λ by Swamee-Jain</source>
      <translation>Darcy: J = λ·V² / (2g·D); λ Swamee-Jain ile</translation>
    </message>
    <message>
      <source>Darcy: J = λ·V² / (2g·D), with λ by Colebrook-White</source>
      <translation>Darcy: J = λ·V² / (2g·D); λ Colebrook-White ile</translation>
    </message>
    <message>
      <source>Darcy: J = λ·V² / (2g·D), with a fixed λ</source>
      <translation>Darcy: J = λ·V² / (2g·D); λ sabit</translation>
    </message>
    <message>
      <source>Chézy-Kutter: J = V² / (C²·R), C = 100·√R / (m + √R), R = D/4</source>
      <translation>Chézy-Kutter: J = V² / (C²·R); C = 100·√R / (m + √R); R = D/4</translation>
    </message>
    <message>
      <source>Recommended velocity, from (m/s)</source>
      <translation>Önerilen hızın alt sınırı (m/s)</translation>
    </message>
    <message>
      <source>Recommended velocity, up to (m/s)</source>
      <translation>Önerilen hızın üst sınırı (m/s)</translation>
    </message>
    <message>
      <source>Velocity in transmission mains, from (m/s)</source>
      <translation>İsale hattında hızın alt sınırı (m/s)</translation>
    </message>
    <message>
      <source>Velocity in transmission mains, up to (m/s)</source>
      <translation>İsale hattında hızın üst sınırı (m/s)</translation>
    </message>
    <message>
      <source>Minimum diameter of mains (mm)</source>
      <translation>Minimum esas boru çapı (mm)</translation>
    </message>
    <message>
      <source>Minimum diameter of mains, up to two storeys (mm)</source>
      <translation>Minimum esas boru çapı, iki kata kadar (mm)</translation>
    </message>
    <message>
      <source>Minimum diameter of secondaries (mm)</source>
      <translation>Minimum tali boru çapı (mm)</translation>
    </message>
    <message>
      <source>Minimum diameter of secondaries, up to two storeys (mm)</source>
      <translation>Minimum tali boru çapı, iki kata kadar (mm)</translation>
    </message>
    <message>
      <source>Simultaneous fires</source>
      <translation>Eşzamanlı yangın sayısı</translation>
    </message>
    <message>
      <source>Flow of one fire (L/s)</source>
      <translation>Bir yangının debisi (L/s)</translation>
    </message>
    <message>
      <source>Flow of one fire, up to two storeys (L/s)</source>
      <translation>Bir yangının debisi, iki kata kadar (L/s)</translation>
    </message>
    <message>
      <source>Flow of one fire on a secondary (L/s)</source>
      <translation>Tali boruda bir yangının debisi (L/s)</translation>
    </message>
    <message>
      <source>Default cover (m)</source>
      <translation>Varsayılan toprak örtüsü (m)</translation>
    </message>
    <message>
      <source>Factor c, with an end flow</source>
      <translation>c katsayısı, uç debi varken</translation>
    </message>
    <message>
      <source>Factor c, without an end flow</source>
      <translation>c katsayısı, uç debi yokken</translation>
    </message>
    <message>
      <source>From the material (project default or catalogue)</source>
      <translation>Malzemeden (Şebeke varsayılanı veya katalog)</translation>
    </message>
    <message>
      <source>Measured on the drawing</source>
      <translation>Çizimden ölçüldü</translation>
    </message>
    <message>
      <source>From the layout of the network</source>
      <translation>Şebekenin düzeninden</translation>
    </message>
    <message>
      <source>Project default, or what the pressure needs</source>
      <translation>Şebeke varsayılanı veya basıncın gerektirdiği</translation>
    </message>
    <message>
      <source>From the material, size and class</source>
      <translation>Malzeme, çap ve basınç sınıfından</translation>
    </message>
    <message>
      <source>From the terrain model or the pipe axis</source>
      <translation>Arazi modelinden veya boru ekseninden</translation>
    </message>
    <message>
      <source>From Z values, or the ground level and the cover</source>
      <translation>Z değerlerinden veya zemin kotu ile toprak örtüsünden</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Kalem</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Dayanak</translation>
    </message>
    <message>
      <source>Dead-point method (§1.3.2.5.1.1)</source>
      <translation>Ölü nokta metodu (§1.3.2.5.1.1)</translation>
    </message>
    <message>
      <source>Looped network, balanced</source>
      <translation>Gözlü şebeke, dengelenmiş</translation>
    </message>
    <message>
      <source>Calculation method</source>
      <translation>Hesap yöntemi</translation>
    </message>
    <message>
      <source>Left out of the calculation</source>
      <translation>Hesaba katılmayanlar</translation>
    </message>
    <message>
      <source>Layers and method</source>
      <translation>Katmanlar ve yöntem</translation>
    </message>
    <message>
      <source>Design criteria</source>
      <translation>Proje kriterleri</translation>
    </message>
    <message>
      <source>“Project default” marks a value that no regulation gives. It can be changed.</source>
      <translation>“Şebeke varsayılanı”, hiçbir yönetmeliğin vermediği ve programın kabul ettiği değeri gösterir. Değiştirilebilir.</translation>
    </message>
    <message>
      <source>Number of features</source>
      <translation>Nesne sayısı</translation>
    </message>
    <message>
      <source>Inputs and assumptions</source>
      <translation>Girdiler ve kabuller</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>bilinmiyor</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Düğüm</translation>
    </message>
    <message>
      <source>Level in the calculation (m)</source>
      <translation>Hesaptaki su kotu (m)</translation>
    </message>
    <message>
      <source>Outflow (L/s)</source>
      <translation>Çıkan debi (L/s)</translation>
    </message>
    <message>
      <source>Pipe types</source>
      <translation>Boru tipleri</translation>
    </message>
    <message>
      <source>The population or its water use was not entered, so only the layers' demand is shown.</source>
      <translation>Nüfus veya kişi başı su tüketimi girilmediğinden yalnız katmanlardaki debiler gösterildi.</translation>
    </message>
    <message>
      <source>Future population, N</source>
      <translation>Gelecekteki nüfus, N</translation>
    </message>
    <message>
      <source>Water use, q (L/person/day)</source>
      <translation>Su tüketimi, q (L/kişi/gün)</translation>
    </message>
    <message>
      <source>Average day (L/s)</source>
      <translation>Ortalama günlük tüketim (L/s)</translation>
    </message>
    <message>
      <source>Maximum day (L/s)</source>
      <translation>Maksimum günlük tüketim (L/s)</translation>
    </message>
    <message>
      <source>Average day × day factor</source>
      <translation>Ortalama günlük tüketim × günlük pik faktörü</translation>
    </message>
    <message>
      <source>Maximum hour (L/s)</source>
      <translation>Maksimum saatlik tüketim (L/s)</translation>
    </message>
    <message>
      <source>Maximum day × hour factor</source>
      <translation>Maksimum günlük tüketim × saatlik pik faktörü</translation>
    </message>
    <message>
      <source>Sum over the layer</source>
      <translation>Katmandaki toplam</translation>
    </message>
    <message>
      <source>Distributed along the pipes (L/s)</source>
      <translation>Borular boyunca dağıtılan (L/s)</translation>
    </message>
    <message>
      <source>Point demands at the nodes (L/s)</source>
      <translation>Düğümlerdeki özel debiler (L/s)</translation>
    </message>
    <message>
      <source>Weighted length, ΣL′ (m)</source>
      <translation>İtibari boy, ΣL′ (m)</translation>
    </message>
    <message>
      <source>Unit flow, q′ (L/s per metre)</source>
      <translation>Birim debi, q′ (L/s/m)</translation>
    </message>
    <message>
      <source>Allocated to the nodes (L/s)</source>
      <translation>Düğümlere dağıtılan (L/s)</translation>
    </message>
    <message>
      <source>Total demand in the calculation (L/s)</source>
      <translation>Hesaptaki toplam debi (L/s)</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Su ihtiyacı</translation>
    </message>
    <message>
      <source>Reservoir</source>
      <translation>Hazne</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Depo</translation>
    </message>
    <message>
      <source>Trunk</source>
      <translation>Ana boru</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Boru</translation>
    </message>
    <message>
      <source>Network calculation table</source>
      <translation>Şebeke hesap tablosu</translation>
    </message>
    <message>
      <source>Losses and pressures</source>
      <translation>Yük kayıpları ve basınçlar</translation>
    </message>
    <message>
      <source>Length L (m)</source>
      <translation>Boy L (m)</translation>
    </message>
    <message>
      <source>Qd is the pipe's share of the consumers.</source>
      <translation>Qd, borunun tüketicilerden aldığı paydır.</translation>
    </message>
    <message>
      <source>L′ = k·L. Qd = q′·L′, with q′ = {unit:.6g} L/s per metre.</source>
      <translation>L′ = k·L. Qd = q′·L′; q′ = {unit:.6g} L/s/m.</translation>
    </message>
    <message>
      <source>Density factor k</source>
      <translation>Kesafet katsayısı k</translation>
    </message>
    <message>
      <source>Weighted length L′ (m)</source>
      <translation>İtibari boy L′ (m)</translation>
    </message>
    <message>
      <source>Distributed flow Qd (L/s)</source>
      <translation>Dağıtılan debi Qd (L/s)</translation>
    </message>
    <message>
      <source>Factor c</source>
      <translation>Katsayı c</translation>
    </message>
    <message>
      <source>c·Qd (L/s)</source>
      <translation>c·Qd (L/s)</translation>
    </message>
    <message>
      <source>End flow Qu (L/s)</source>
      <translation>Uç debi Qu (L/s)</translation>
    </message>
    <message>
      <source>Entering flow Qb (L/s)</source>
      <translation>Baş debi Qb (L/s)</translation>
    </message>
    <message>
      <source>Fire flow Qy (L/s)</source>
      <translation>Yangın debisi Qy (L/s)</translation>
    </message>
    <message>
      <source>Design flow Q (L/s)</source>
      <translation>Hesap debisi Q (L/s)</translation>
    </message>
    <message>
      <source>{spread} Qu is the end node's own demand plus the Qb of the pipes that leave it, and zero at a dead point. Qb = Qd + Qu. Q = c·Qd + Qu + Qy.</source>
      <translation>{spread} Qu, son düğümün kendi çekimi ile oradan çıkan boruların Qb değerlerinin toplamıdır; ölü noktada sıfırdır. Qb = Qd + Qu. Q = c·Qd + Qu + Qy.</translation>
    </message>
    <message>
      <source>Design flows</source>
      <translation>Hesap debileri</translation>
    </message>
    <message>
      <source>Device</source>
      <translation>Donanım</translation>
    </message>
    <message>
      <source>Flow Q (L/s)</source>
      <translation>Debi Q (L/s)</translation>
    </message>
    <message>
      <source>Nominal size (mm)</source>
      <translation>Anma çapı (mm)</translation>
    </message>
    <message>
      <source>Inside diameter D (mm)</source>
      <translation>İç çap D (mm)</translation>
    </message>
    <message>
      <source>Velocity V (m/s)</source>
      <translation>Hız V (m/s)</translation>
    </message>
    <message>
      <source>Slope J (m/km)</source>
      <translation>Eğim J (m/km)</translation>
    </message>
    <message>
      <source>Local loss (m)</source>
      <translation>Yersel kayıp (m)</translation>
    </message>
    <message>
      <source>Head loss Δh (m)</source>
      <translation>Yük kaybı Δh (m)</translation>
    </message>
    <message>
      <source>Axis level, start (m)</source>
      <translation>Eksen kotu, başta (m)</translation>
    </message>
    <message>
      <source>Axis level, end (m)</source>
      <translation>Eksen kotu, sonda (m)</translation>
    </message>
    <message>
      <source>Head, start (m)</source>
      <translation>Piyez. kotu, başta (m)</translation>
    </message>
    <message>
      <source>Head, end (m)</source>
      <translation>Piyez. kotu, sonda (m)</translation>
    </message>
    <message>
      <source>Pressure, start (m)</source>
      <translation>Basınç, başta (m)</translation>
    </message>
    <message>
      <source>Pressure, end (m)</source>
      <translation>Basınç, sonda (m)</translation>
    </message>
    <message>
      <source>Each pipe is listed in the direction of its flow. V = 4Q / (π·D²). J follows from the head-loss formula, with Q in m³/s and D in m. Δh = J·L, plus any local loss K·V²/2g. The end head is the start head minus Δh, and pressure is head minus axis level. The verdict is the pipe's; pressures are judged at the nodes.</source>
      <translation>Her boru akış yönünde yazılmıştır. V = 4Q / (π·D²). J, yük kaybı formülünden Q m³/s ve D m alınarak bulunur. Δh = J·L; varsa K·V²/2g yersel kaybı eklenir. Sondaki piyezometre kotu baştakinden Δh kadar düşüktür; basınç, piyezometre kotu ile eksen kotunun farkıdır. Sonuç sütunu boruya aittir; basınçlar düğümlerde değerlendirilir.</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Kapalı</translation>
    </message>
    <message>
      <source>Dead-point balance</source>
      <translation>Ölü nokta tahkiki</translation>
    </message>
    <message>
      <source>The network has no loop.</source>
      <translation>Şebekede göz yok.</translation>
    </message>
    <message>
      <source>Pipe that is cut</source>
      <translation>Kesilen boru</translation>
    </message>
    <message>
      <source>Head by that pipe (m)</source>
      <translation>Bu borudan gelen piyezometre kotu (m)</translation>
    </message>
    <message>
      <source>Pipe that feeds the node</source>
      <translation>Düğümü besleyen boru</translation>
    </message>
    <message>
      <source>Head at the node (m)</source>
      <translation>Düğümdeki piyezometre kotu (m)</translation>
    </message>
    <message>
      <source>Difference (m)</source>
      <translation>Fark (m)</translation>
    </message>
    <message>
      <source>Limit (m)</source>
      <translation>Sınır (m)</translation>
    </message>
    <message>
      <source>The limit holds where two mains meet. Secondaries are cut for the calculation and joined on site.</source>
      <translation>Sınır, iki esas borunun buluştuğu yerde geçerlidir. Tali borular hesap için kesilir, sahada birleştirilir.</translation>
    </message>
    <message>
      <source>Loop balance</source>
      <translation>Göz dengesi</translation>
    </message>
    <message>
      <source>Pipes flowing in one direction</source>
      <translation>Bir yönde akan borular</translation>
    </message>
    <message>
      <source>Losses in that direction (m)</source>
      <translation>Bu yöndeki kayıplar (m)</translation>
    </message>
    <message>
      <source>Pipes flowing in the opposite direction</source>
      <translation>Ters yönde akan borular</translation>
    </message>
    <message>
      <source>Losses in the opposite direction (m)</source>
      <translation>Ters yöndeki kayıplar (m)</translation>
    </message>
    <message>
      <source>Level difference between sources (m)</source>
      <translation>Kaynaklar arası kot farkı (m)</translation>
    </message>
    <message>
      <source>Misclosure (m)</source>
      <translation>Kapanma hatası (m)</translation>
    </message>
    <message>
      <source>Around a loop, the head losses in the two directions are equal. On a path between two sources they differ by the difference between the sources' water levels.</source>
      <translation>Bir gözde iki yöndeki kayıplar eşittir. İki kaynak arasındaki güzergâhta ise farkları, su kotlarının farkı kadardır.</translation>
    </message>
    <message>
      <source>Node pressures</source>
      <translation>Düğüm basınçları</translation>
    </message>
    <message>
      <source>Demand (L/s)</source>
      <translation>Çekilen debi (L/s)</translation>
    </message>
    <message>
      <source>Minimum allowed (m)</source>
      <translation>Alt sınır (m)</translation>
    </message>
    <message>
      <source>Maximum allowed (m)</source>
      <translation>Üst sınır (m)</translation>
    </message>
    <message>
      <source>Pressure is head minus axis level. Static pressure is that with no demand and the tanks full. The verdict covers every load case, not only the one printed.</source>
      <translation>Basınç, piyezometre kotu ile eksen kotunun farkıdır. Statik basınç, çekim yokken ve depolar doluyken oluşan basınçtır. Sonuç yalnız tablodaki durumu değil, bütün yükleme durumlarını kapsar.</translation>
    </message>
    <message>
      <source>Fire results</source>
      <translation>Yangın tahkiki</translation>
    </message>
    <message>
      <source>Each pipe's design flow includes its fire flow Qy. No hydrant was calculated individually.</source>
      <translation>Her borunun hesap debisi Qy yangın debisini içerir. Hidrantlar tek tek hesaplanmadı.</translation>
    </message>
    <message>
      <source>No fire was calculated, so the fire case is not checked.</source>
      <translation>Yangın hesaplanmadığından yangın tahkiki yapılmamıştır.</translation>
    </message>
    <message>
      <source>Pressure without the fire (m)</source>
      <translation>Yangın yokken basınç (m)</translation>
    </message>
    <message>
      <source>At the peak hour, the lowest pressure first. A fire also fails if it brings another node below its minimum pressure. Velocities are judged at the pipes.</source>
      <translation>Pik saatte, en düşük basınçtan başlayarak. Başka bir düğümü alt sınırının altına düşüren yangın da ihlaldir. Hızlar borularda değerlendirilir.</translation>
    </message>
    <message>
      <source>Sheet number</source>
      <translation>Pafta no</translation>
    </message>
    <message>
      <source>At 1:{scale:g} the network needs more than {limit} {limit:sheet|sheets}. Choose a smaller scale or larger paper, or look for a feature that lies far from the rest.</source>
      <translation>Şebeke 1:{scale:g} ölçekte {limit} paftaya sığmıyor. Daha küçük bir ölçek veya daha büyük kâğıt seçin ya da diğerlerinden çok uzakta kalan bir nesne olup olmadığına bakın.</translation>
    </message>
    <message>
      <source>Sanitary sewer</source>
      <translation>Atıksu kanalı</translation>
    </message>
    <message>
      <source>Storm sewer</source>
      <translation>Yağmur suyu kanalı</translation>
    </message>
    <message>
      <source>Combined sewer</source>
      <translation>Birleşik kanal</translation>
    </message>
    <message>
      <source>E={value}</source>
      <translation>Y={value}</translation>
    </message>
    <message>
      <source>N={value}</source>
      <translation>X={value}</translation>
    </message>
    <message>
      <source>Pipes: id, size (mm), length L (m), flow Q (L/s), velocity V (m/s), head loss Δh (m). Nodes: id, axis level Z, head H and pressure P (m).</source>
      <translation>Borular: no, çap (mm), boy L (m), debi Q (L/s), hız V (m/s), yük kaybı Δh (m). Düğümler: no, eksen kotu Z, piyezometre kotu H ve işletme basıncı P (m).</translation>
    </message>
    <message>
      <source>Pipes: id, length L (m), size (mm), material and class. Nodes: id, ground level G and axis level Z (m).</source>
      <translation>Borular: no, boy L (m), çap (mm), malzeme ve basınç sınıfı. Düğümler: no, zemin kotu ZK ve eksen kotu Z (m).</translation>
    </message>
    <message>
      <source>Pipes: id, size (mm), material and year laid. Nodes: id, easting E, northing N and axis level Z (m).</source>
      <translation>Borular: no, çap (mm), malzeme ve döşeme yılı. Düğümler: no, sağa değer Y, yukarı değer X ve eksen kotu Z (m).</translation>
    </message>
    <message>
      <source>Sewers: id, size (mm), length L (m), slope J, flow Q (L/s), velocity V (m/s), depth over diameter h/D. Manholes: id, ground level G and invert I (m).</source>
      <translation>Kanallar: no, çap (mm), boy L (m), eğim J, debi Q (L/s), hız V (m/s), doluluk h/D. Bacalar: no, zemin kotu ZK ve akar kot AK (m).</translation>
    </message>
    <message>
      <source>Sewers: id, size (mm), material, length L (m), slope J and the inverts at both ends (m). Manholes: id, ground level G and invert I (m).</source>
      <translation>Kanallar: no, çap (mm), malzeme, boy L (m), eğim J ve iki uçtaki akar kotlar (m). Bacalar: no, zemin kotu ZK ve akar kot AK (m).</translation>
    </message>
    <message>
      <source>Sewers: id, size (mm) and material. Manholes: id, easting E, northing N and invert I (m).</source>
      <translation>Kanallar: no, çap (mm) ve malzeme. Bacalar: no, sağa değer Y, yukarı değer X ve akar kot AK (m).</translation>
    </message>
    <message>
      <source>G={value}</source>
      <translation>ZK={value}</translation>
    </message>
    <message>
      <source>I={value}</source>
      <translation>AK={value}</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Su</translation>
    </message>
    <message>
      <source>Size unknown</source>
      <translation>Çapı bilinmiyor</translation>
    </message>
    <message>
      <source>Water level {value}</source>
      <translation>Su kotu {value}</translation>
    </message>
    <message>
      <source>Fall of the sewer</source>
      <translation>Kanalın akış yönü</translation>
    </message>
    <message>
      <source>Manhole</source>
      <translation>Baca</translation>
    </message>
    <message>
      <source>Outfall</source>
      <translation>Deşarj noktası</translation>
    </message>
    <message>
      <source>Calculation plan</source>
      <translation>Hesap planı</translation>
    </message>
    <message>
      <source>Construction plan</source>
      <translation>İnşaat planı</translation>
    </message>
    <message>
      <source>Operating plan</source>
      <translation>İşletme planı</translation>
    </message>
    <message>
      <source>Choose a layer of pipes, of sewers, or both.</source>
      <translation>Bir boru katmanı, bir kanal katmanı veya ikisini birden seçin.</translation>
    </message>
    <message>
      <source>{layer} has no results, so no flows are shown.</source>
      <translation>{layer} katmanında sonuç bulunmadığından debiler gösterilmedi.</translation>
    </message>
    <message>
      <source>{plan}: there is no room to label {features}. Choose a larger scale or smaller text.</source>
      <translation>{plan}: {features} etiketleri için boş yer bulunamadı. Daha büyük bir ölçek veya daha küçük yazı seçin.</translation>
    </message>
    <message>
      <source>Node with a violation</source>
      <translation>İhlalli düğüm</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Grid kuzeyi</translation>
    </message>
    <message>
      <source>Network design report</source>
      <translation>Şebeke hesap raporu</translation>
    </message>
    <message>
      <source>Pipe sizes (mm) and nodes</source>
      <translation>Boru çapları (mm) ve düğümler</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Harita</translation>
    </message>
    <message>
      <source>Signatures</source>
      <translation>İmzalar</translation>
    </message>
    <message>
      <source>Duty</source>
      <translation>Görevi</translation>
    </message>
    <message>
      <source>Full name</source>
      <translation>Adı soyadı</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>İmza</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>Hazırlayan</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Kontrol eden</translation>
    </message>
    <message>
      <source>Approved by</source>
      <translation>Onaylayan</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>Altlık</translation>
    </message>
    <message>
      <source>Sheet index</source>
      <translation>Pafta anahtarı</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>Yazılar</translation>
    </message>
    <message>
      <source>Leaders</source>
      <translation>Yazı okları</translation>
    </message>
    <message>
      <source>QGIS could not write the sheets: {reason}</source>
      <translation>QGIS paftaları yazamadı: {reason}</translation>
    </message>
    <message>
      <source>Plan sheets</source>
      <translation>Plan paftaları</translation>
    </message>
    <message>
      <source>Sheet edges</source>
      <translation>Pafta sınırları</translation>
    </message>
    <message>
      <source>Network outline</source>
      <translation>Şebeke krokisi</translation>
    </message>
    <message>
      <source>Symbols</source>
      <translation>Semboller</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Hatlar</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Lejant</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Ölçek</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Pafta</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Koordinat sistemi</translation>
    </message>
    <message>
      <source>Sheets</source>
      <translation>Paftalar</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablolar</translation>
    </message>
    <message>
      <source>Further findings</source>
      <translation>Ek bulgular</translation>
    </message>
    <message>
      <source>The findings of a check that the report does not repeat, such as the corridor's.</source>
      <translation>Raporun yinelemediği bir kontrolün, örneğin güzergâh kontrolünün bulguları.</translation>
    </message>
    <message>
      <source>Project title</source>
      <translation>Proje adı</translation>
    </message>
    <message>
      <source>Number of sheets in each plan</source>
      <translation>Her plandaki pafta sayısı</translation>
    </message>
    <message>
      <source>CAD drawing</source>
      <translation>CAD çizimi</translation>
    </message>
    <message>
      <source>Project with the layouts</source>
      <translation>Baskı düzenlerini içeren proje</translation>
    </message>
    <message>
      <source>Background (streets, plots, buildings, contours)</source>
      <translation>Altlık (yollar, parseller, binalar, eş yükselti eğrileri)</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planlar</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Kâğıt</translation>
    </message>
    <message>
      <source>Municipality or utility</source>
      <translation>Belediye veya idare</translation>
    </message>
    <message>
      <source>Add the layouts to this project</source>
      <translation>Baskı düzenlerini bu projeye ekle</translation>
    </message>
    <message>
      <source>Height of the labels (mm)</source>
      <translation>Yazı yüksekliği (mm)</translation>
    </message>
    <message>
      <source>CRS of the sheets, if not the layers' own</source>
      <translation>Paftaların koordinat sistemi (katmanlarınkinden farklıysa)</translation>
    </message>
    <message>
      <source>Added under Project &gt; Layouts: {names}.</source>
      <translation>Proje &gt; Düzenler altına eklendi: {names}.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.</source>
      <translation>{layer} katmanının koordinat sistemi yok ve koordinatları dereceye benziyor. Koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>The CRS of the sheets is not true to the ground here. Choose the local TM or UTM zone.</source>
      <translation>Paftaların koordinat sistemi burada arazi uzunluklarını doğru vermiyor. Bölgenin TM veya UTM dilimini seçin.</translation>
    </message>
    <message>
      <source>{spread} A main that fills a tank has the tank's maximum-day demand as its Qu.</source>
      <translation>{spread} Depo dolduran hattın Qu değeri, deponun maksimum günlük tüketimidir.</translation>
    </message>
    <message>
      <source>Sewer findings by clause</source>
      <translation>Maddelere göre kanalizasyon bulguları</translation>
    </message>
    <message>
      <source>The pipes cost {cost:,.0f} at the prices used for sizing. Built-in prices are indicative, in TRY, and are not a cost estimate.</source>
      <translation>Boruların maliyeti, çap seçiminde kullanılan fiyatlarla {cost:,.0f}. Yerleşik fiyatlar TL cinsinden gösterge niteliğindedir; keşif yerine geçmez.</translation>
    </message>
    <message>
      <source>Project default, or as chosen for the sizing</source>
      <translation>Şebeke varsayılanı veya boyutlandırmada seçilen</translation>
    </message>
    <message>
      <source>invert {level:.2f}</source>
      <translation>akar {level:.2f}</translation>
    </message>
    <message>
      <source>The results in {layer} do not match its current sizes, levels and demands, and are left out. Calculate it again, or give the model table, catalogue and rule set it was calculated with.</source>
      <translation>{layer} katmanındaki sonuçlar şimdiki çap, kot ve debilerle uyuşmadığından gösterilmedi. Yeniden hesaplayın ya da hesapta kullanılan model tablosunu, kataloğu ve kural setini verin.</translation>
    </message>
    <message>
      <source>{value:{pattern}}</source>
      <translation>{value:{pattern}}</translation>
    </message>
    <message>
      <source>{km}+{rest:06.2f}</source>
      <translation>{km}+{rest:06.2f}</translation>
    </message>
    <message>
      <source>The designed axis at {features} is the ground level minus the minimum cover, so a pipe laid on it has too little cover over its crown. It must lie at least half its outside diameter deeper. “Place pipes in the roads” gives levels to build to.</source>
      <translation>{features} düğümlerinde projedeki boru ekseni, zemin kotundan minimum toprak örtüsü düşülerek bulunmuştur; bu kota döşenen borunun üstünde yeterli toprak örtüsü kalmaz. Boru, en az dış çapının yarısı kadar daha derine döşenmelidir. İmalata esas kotları “Boruları yollara yerleştir” verir.</translation>
    </message>
    <message>
      <source>Ductile</source>
      <translation>Düktil</translation>
    </message>
    <message>
      <source>Cast iron</source>
      <translation>Font</translation>
    </message>
    <message>
      <source>Galvanised iron</source>
      <translation>Galvanizli çelik</translation>
    </message>
    <message>
      <source>Asbestos cement</source>
      <translation>AÇB</translation>
    </message>
    <message>
      <source>Ø{value:g}</source>
      <translation>Ø{value:g}</translation>
    </message>
    <message>
      <source>PN{value:g}</source>
      <translation>PN{value:g}</translation>
    </message>
    <message>
      <source>{first} {second}</source>
      <translation>{first} {second}</translation>
    </message>
    <message>
      <source>“A … B” labels the pieces from A to B as one pipe, because only fittings divide them.</source>
      <translation>“A … B”, aralarında yalnızca donatı bulunan A'dan B'ye kadarki parçaları tek boru olarak gösterir.</translation>
    </message>
    <message>
      <source>The pressure at a node is taken at its level in the calculation, up to {gap:.2f} m from the axis drawn.</source>
      <translation>Düğümlerdeki basınç, hesapta kullanılan kota göredir; bu kot çizilen eksenden en çok {gap:.2f} m farklıdır.</translation>
    </message>
    <message>
      <source>The velocities, {low:.2f} to {high:.2f} m/s, are outside the recommended range. The calculation table flags each pipe.</source>
      <translation>Hızlar ({low:.2f} – {high:.2f} m/s) önerilen aralığın dışında. İlgili borular hesap tablosunda işaretlidir.</translation>
    </message>
  </context>
</TS>
