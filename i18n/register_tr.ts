<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>No pipe has the role “main”, so there is no loop of mains.</source>
      <translation>Hiçbir borunun görevi “main” (esas) olmadığından esas boru gözü yok.</translation>
    </message>
    <message>
      <source>Change the layout, or state that the terrain prevents it.</source>
      <translation>Şebeke düzenini değiştirin veya arazinin buna elvermediğini beyan edin.</translation>
    </message>
    <message>
      <source>The user states that there are no sewers.</source>
      <translation>Kullanıcı, kanalizasyon hattı bulunmadığını beyan etmiştir.</translation>
    </message>
    <message>
      <source>The user states that there are no gas mains.</source>
      <translation>Kullanıcı, doğal gaz hattı bulunmadığını beyan etmiştir.</translation>
    </message>
    <message>
      <source>The user states that there are no power cables.</source>
      <translation>Kullanıcı, elektrik kablosu bulunmadığını beyan etmiştir.</translation>
    </message>
    <message>
      <source>The user states that there are no telecom ducts.</source>
      <translation>Kullanıcı, telekom hattı bulunmadığını beyan etmiştir.</translation>
    </message>
    <message>
      <source>Some of the roads have no width. Fill in width_m.</source>
      <translation>Bazı yolların genişliği yok. width_m alanını doldurun.</translation>
    </message>
    <message>
      <source>Only the limits entered are checked. A rules file can set this one.</source>
      <translation>Yalnızca girilen sınırlar kontrol edilir. Bu sınır bir kural dosyasıyla verilebilir.</translation>
    </message>
    <message>
      <source>Its road has no width, so its slot is unknown.</source>
      <translation>Bulunduğu yolun genişliği olmadığından enkesitteki yeri bilinmiyor.</translation>
    </message>
    <message>
      <source>Fill in width_m.</source>
      <translation>width_m alanını doldurun.</translation>
    </message>
    <message>
      <source>The demand is stated to include losses and special uses, but they are also entered, and would count twice. Remove one or the other.</source>
      <translation>Su ihtiyacının kayıpları ve özel kullanımları içerdiği beyan edilmiş, ancak bunlar ayrıca da girilmiş; iki kez sayılırlar. İkisinden birini kaldırın.</translation>
    </message>
    <message>
      <source>{domestic:g} domestic and {special:.1f} for special uses, with losses of {losses:g}%</source>
      <translation>{domestic:g} evsel ve {special:.1f} özel kullanım, %{losses:g} kayıpla</translation>
    </message>
    <message>
      <source>The nodes take {flow:.2f} L/s at the peak hour; {people:.0f} {people:person|people} at {use:.1f} L/day {people:needs|need} {wanted:.2f} L/s.</source>
      <translation>Düğümler pik saatte {flow:.2f} L/s çekiyor; {people:.0f} kişi için {use:.1f} L/gün ile {wanted:.2f} L/s gerekir.</translation>
    </message>
    <message>
      <source>The user states that this includes losses and special uses.</source>
      <translation>Kullanıcı, bunun kayıpları ve özel kullanımları içerdiğini beyan etmiştir.</translation>
    </message>
    <message>
      <source>This includes losses of {losses:g}%.</source>
      <translation>Buna %{losses:g} kayıp dahildir.</translation>
    </message>
    <message>
      <source>Special uses take {volume:.1f} m³ a day.</source>
      <translation>Özel kullanımlar günde {volume:.1f} m³ tutar.</translation>
    </message>
    <message>
      <source>The user states that there are no special uses.</source>
      <translation>Kullanıcı, özel kullanım bulunmadığını beyan etmiştir.</translation>
    </message>
    <message>
      <source>Needs the population and its water use per person.</source>
      <translation>Nüfus ve kişi başı su tüketimi gerekir.</translation>
    </message>
    <message>
      <source>The nodes take {flow:.2f} L/s at the peak hour, but this population needs {wanted:.2f} L/s. Run Allocate demand.</source>
      <translation>Düğümler pik saatte {flow:.2f} L/s çekiyor, ancak bu nüfus için {wanted:.2f} L/s gerekir. “Debiyi dağıt” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>{use:g} L per person per day is below the rule set's minimum of {limit:g}.</source>
      <translation>Kişi başı günlük {use:g} L, kural setindeki minimum değerin ({limit:g}) altında.</translation>
    </message>
    <message>
      <source>Enter the losses, or state that the demand includes them.</source>
      <translation>Kayıpları girin veya su ihtiyacının kayıpları içerdiğini beyan edin.</translation>
    </message>
    <message>
      <source>Give the special uses, or state that there are none.</source>
      <translation>Özel kullanımları verin veya bulunmadığını beyan edin.</translation>
    </message>
    <message>
      <source>{length:.1f} m of it is more than {reach:g} m, half the maximum spacing, from a hydrant. “Place fittings” fills the gap.</source>
      <translation>{length:.1f} m'lik kısmı en yakın hidranta, maksimum aralığın yarısı olan {reach:g} m'den daha uzak. “Donatıları yerleştir” aracı bu boşluğu doldurur.</translation>
    </message>
    <message>
      <source>Where a pipe gives no fire risk, the maximum spacing is {spacing:g} m.</source>
      <translation>Yangın riski verilmeyen borularda maksimum aralık {spacing:g} m alınmıştır.</translation>
    </message>
    <message>
      <source>Solves the network in each of the rule set's load cases, and checks pressures, velocities, diameters, pressure classes and loops. With the roads and the other utilities it also checks the pipes' position and clearances. The flows and pressures written are those of the peak hour, with tanks at their lowest level.

ok is 1 for a pass, 0 for a violation, and empty where a check lacked its data. Each finding gives its value, limit and clause. If no node has a demand, the population's is spread by length.

The table of checks has a row for every clause. The verdict is a pass only if each was checked and met, or does not apply. The advanced parameters take the further layers, and your statements.</source>
      <translation>Şebekeyi kural setinin her yükleme durumunda çözer; basınçları, hızları, çapları, basınç sınıflarını ve gözleri kontrol eder. Yollar ve diğer altyapı verilirse boruların yoldaki yerini ve ara mesafelerini de kontrol eder. Yazılan debiler ve basınçlar, depolar en düşük seviyedeyken pik saate aittir.

ok alanı uygunsa 1, ihlal varsa 0, bir kontrolün verisi eksikse boştur. Her bulgu değerini, sınırını ve maddesini verir. Hiçbir düğümde debi yoksa nüfusun debisi uzunluğa göre dağıtılır.

Kontrol tablosunda her madde için bir satır vardır. Sonuç, ancak her madde kontrol edilip sağlanmışsa veya uygulanmıyorsa uygundur. Diğer katmanlar ve beyanlarınız gelişmiş parametrelerden girilir.</translation>
    </message>
    <message>
      <source>The town has no sewers</source>
      <translation>Yerleşimde kanalizasyon hattı yok</translation>
    </message>
    <message>
      <source>The town has no gas mains</source>
      <translation>Yerleşimde doğal gaz hattı yok</translation>
    </message>
    <message>
      <source>The town has no buried power cables</source>
      <translation>Yerleşimde yeraltı elektrik kablosu yok</translation>
    </message>
    <message>
      <source>The town has no buried telecom ducts</source>
      <translation>Yerleşimde yeraltı telekom hattı yok</translation>
    </message>
    <message>
      <source>The town has no special uses</source>
      <translation>Yerleşimde özel kullanım yok</translation>
    </message>
    <message>
      <source>The demand includes losses and special uses</source>
      <translation>Su ihtiyacı kayıpları ve özel kullanımları içeriyor</translation>
    </message>
    <message>
      <source>Your statement about the water use per person, or about the demands at the nodes.</source>
      <translation>Kişi başı su tüketimine veya düğümlerdeki debilere ilişkin beyanınız.</translation>
    </message>
    <message>
      <source>The terrain prevents better loops</source>
      <translation>Arazi daha uygun gözlere elvermiyor</translation>
    </message>
    <message>
      <source>Without this statement, a main outside any loop or a loop that is too large is no pass.</source>
      <translation>Bu beyan olmadan, hiçbir göze girmeyen bir esas boru veya fazla büyük bir göz uygun sayılmaz.</translation>
    </message>
    <message>
      <source>The user states that the terrain prevents better loops.</source>
      <translation>Kullanıcı, arazinin daha uygun gözlere elvermediğini beyan etmiştir.</translation>
    </message>
    <message>
      <source>It is checked where it was measured.</source>
      <translation>Ölçüldüğü yerlerde kontrol edilmiştir.</translation>
    </message>
    <message>
      <source>The survey gives no cover for some pipes.</source>
      <translation>Ölçüm, bazı borular için toprak örtüsünü vermiyor.</translation>
    </message>
    <message>
      <source>Its top is {value:.2f} m under a water pipe that it crosses; {limit:.2f} m is required.</source>
      <translation>Üst kotu, kestiği içme suyu borusunun {value:.2f} m altında; {limit:.2f} m gerekir.</translation>
    </message>
    <message>
      <source>Without a terrain model, the ground is straight between the manholes.</source>
      <translation>Arazi modeli olmadığından zemin, bacalar arasında doğrusal kabul edilmiştir.</translation>
    </message>
    <message>
      <source>No dead point lies between two mains.</source>
      <translation>İki esas boru arasında ölü nokta yok.</translation>
    </message>
    <message>
      <source>Needs the pipes' cover_m, or their levels and the ground's.</source>
      <translation>Boruların cover_m değeri ya da boru ve zemin kotları gerekir.</translation>
    </message>
    <message>
      <source>Needs the sewers, or the statement that there are none.</source>
      <translation>Kanalizasyon hatları veya bulunmadığına dair beyan gerekir.</translation>
    </message>
    <message>
      <source>Needs the gas mains, or the statement that there are none.</source>
      <translation>Doğal gaz hatları veya bulunmadığına dair beyan gerekir.</translation>
    </message>
    <message>
      <source>Needs the power cables, or the statement that there are none.</source>
      <translation>Elektrik kabloları veya bulunmadığına dair beyan gerekir.</translation>
    </message>
    <message>
      <source>Clearance from telecom ducts</source>
      <translation>Telekom hatlarına mesafe</translation>
    </message>
    <message>
      <source>Needs the telecom ducts, or the statement that there are none.</source>
      <translation>Telekom hatları veya bulunmadığına dair beyan gerekir.</translation>
    </message>
    <message>
      <source>Level of the tank</source>
      <translation>Depo kotu</translation>
    </message>
    <message>
      <source>Needs the network, or the town's lowest and highest ground.</source>
      <translation>Şebeke ya da yerleşimin en düşük ve en yüksek zemin kotu gerekir.</translation>
    </message>
    <message>
      <source>Survey of what was built</source>
      <translation>İmalatın ölçümü</translation>
    </message>
    <message>
      <source>Needs a survey.</source>
      <translation>Ölçüm gerekir.</translation>
    </message>
    <message>
      <source>Results in the layers</source>
      <translation>Katmanlardaki sonuçlar</translation>
    </message>
    <message>
      <source>Needs layers with the results of a check.</source>
      <translation>Bir kontrolün sonuçlarını içeren katmanlar gerekir.</translation>
    </message>
    <message>
      <source>Design flow of the sewers</source>
      <translation>Kanalların hesap debisi</translation>
    </message>
    <message>
      <source>Needs the inflows, the population or the rain.</source>
      <translation>Giriş debileri, nüfus veya yağış gerekir.</translation>
    </message>
    <message>
      <source>Depth of flow</source>
      <translation>Doluluk oranı</translation>
    </message>
    <message>
      <source>Needs the sewers' flows, sizes, materials and inverts.</source>
      <translation>Kanalların debileri, çapları, malzemeleri ve akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Velocity in the sewers</source>
      <translation>Kanallarda hız</translation>
    </message>
    <message>
      <source>Needs a maximum velocity, and the sewers' flows, sizes, materials and inverts.</source>
      <translation>Maksimum hız ile kanalların debileri, çapları, malzemeleri ve akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Slope of the sewers</source>
      <translation>Kanal eğimi</translation>
    </message>
    <message>
      <source>Needs limits for the slope, and the sewers' sizes and inverts.</source>
      <translation>Eğim sınırları ile kanalların çapları ve akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Minimum sewer size</source>
      <translation>Minimum kanal çapı</translation>
    </message>
    <message>
      <source>Needs the sewers' sizes.</source>
      <translation>Kanalların çapları gerekir.</translation>
    </message>
    <message>
      <source>Cover over the sewers</source>
      <translation>Kanalların toprak örtüsü</translation>
    </message>
    <message>
      <source>Needs the ground levels, and the sewers' sizes and inverts.</source>
      <translation>Zemin kotları ile kanalların çapları ve akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Manhole spacing</source>
      <translation>Baca aralığı</translation>
    </message>
    <message>
      <source>Needs a maximum spacing, and the sewers' sizes.</source>
      <translation>Maksimum aralık ile kanalların çapları gerekir.</translation>
    </message>
    <message>
      <source>Drainage to an outfall</source>
      <translation>Deşarj noktasına akış</translation>
    </message>
    <message>
      <source>Needs an outfall, and the sewers' inverts.</source>
      <translation>Bir deşarj noktası ile kanalların akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Depth of the manholes</source>
      <translation>Baca derinliği</translation>
    </message>
    <message>
      <source>Needs a maximum depth, the ground levels and the inverts.</source>
      <translation>Maksimum derinlik, zemin kotları ve akar kotları gerekir.</translation>
    </message>
    <message>
      <source>Clearance under water pipes</source>
      <translation>İçme suyu borularına düşey mesafe</translation>
    </message>
    <message>
      <source>Needs the water pipes, with their levels.</source>
      <translation>Kotlarıyla birlikte içme suyu boruları gerekir.</translation>
    </message>
    <message>
      <source>This calculation does not cover it. Run Check compliance.</source>
      <translation>Bu hesabın kapsamında değil. “Uygunluğu kontrol et” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>This verdict does not cover the other reports that are included.</source>
      <translation>Bu sonuç, rapora eklenen diğer raporları kapsamaz.</translation>
    </message>
    <message>
      <source>A feature's verdict covers the checks that were made, in the load cases below. “Unconfirmed” is a pass in the layer that this report could not repeat.</source>
      <translation>Bir öğenin sonucu, aşağıdaki yükleme durumlarında yapılan kontrolleri kapsar. “Doğrulanmadı”, katmanda uygun görünen ancak bu raporun yineleyemediği sonuçtur.</translation>
    </message>
    <message>
      <source>{low:g}–{high:g} {unit}</source>
      <translation>{low:g}–{high:g} {unit}</translation>
    </message>
    <message>
      <source>{value:g} {unit}</source>
      <translation>{value:g} {unit}</translation>
    </message>
    <message>
      <source>The results in the layers cannot be confirmed.</source>
      <translation>Katmanlardaki sonuçlar doğrulanamıyor.</translation>
    </message>
    <message>
      <source>The layers record no pass for some features. Run Check compliance.</source>
      <translation>Katmanlarda bazı öğeler için uygunluk kaydı yok. “Uygunluğu kontrol et” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The layers record a violation.</source>
      <translation>Katmanlarda ihlal kaydı var.</translation>
    </message>
    <message>
      <source>Otherwise they serve only to check the water pipes' clearances.</source>
      <translation>Aksi halde yalnızca içme suyu borularının ara mesafelerini kontrol etmek için kullanılırlar.</translation>
    </message>
    <message>
      <source>No verdict: the network has no current check.</source>
      <translation>Sonuç yok: şebekenin güncel bir kontrolü bulunmuyor.</translation>
    </message>
    <message>
      <source>The layers record no full and current check. Run Check sewers.</source>
      <translation>Katmanlarda tam ve güncel bir kontrol kaydı yok. “Kanalları kontrol et” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>As recorded in the layers.</source>
      <translation>Katmanlardaki kayda göre.</translation>
    </message>
    <message>
      <source>Table of checks</source>
      <translation>Kontrol tablosu</translation>
    </message>
    <message>
      <source>Other utilities</source>
      <translation>Diğer altyapı</translation>
    </message>
    <message>
      <source>Losses and special uses</source>
      <translation>Kayıplar ve özel kullanımlar</translation>
    </message>
    <message>
      <source>Special uses</source>
      <translation>Özel kullanımlar</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>Uygun değil</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Uygun</translation>
    </message>
    <message>
      <source>Incomplete</source>
      <translation>Eksik</translation>
    </message>
    <message>
      <source>Draws the calculation, construction and operating plans of a water network, of sewers, or of both, at the scale and on the paper you choose. The network is cut into numbered sheets, with an index. Every pipe and node is labelled; a label that does not fit moves away and gets a leader.

Each plan becomes a print layout with an atlas, which you can edit and export again. It draws a copy of the network that is saved inside the project, so run this again after the network changes.

The PDF holds the index and every sheet. The DXF is in ground metres, with a layer for each pipe size, each kind of fitting and each plan's labels.

Each sheet shows the verdict. The check is repeated for it, as in the report, so give the same population, layers and statements.</source>
      <translation>İçme suyu şebekesinin, kanalizasyonun veya ikisinin hesap, inşaat ve işletme planlarını seçtiğiniz ölçek ve kâğıtta çizer. Şebeke numaralı paftalara bölünür ve pafta anahtarı eklenir. Her boru ve düğüm etiketlenir; sığmayan etiket uzaklaştırılıp bir çizgiyle bağlanır.

Her plan, düzenleyip yeniden dışa aktarabileceğiniz atlaslı bir baskı düzeni olur. Düzen, şebekenin proje içinde saklanan bir kopyasını çizer; şebeke değişince bunu yeniden çalıştırın.

PDF, pafta anahtarını ve bütün paftaları içerir. DXF arazi metresi birimindedir; her boru çapı, her donanım türü ve her planın yazıları ayrı tabakadadır.

Her paftada sonuç gösterilir. Bunun için kontrol, raporda olduğu gibi yinelenir; bu nedenle aynı nüfusu, katmanları ve beyanları verin.</translation>
    </message>
    <message>
      <source>Writes the design report as one printable HTML file, and its tables as a workbook: the verdict with every check, inputs and assumptions, demand, a map, the calculation table, the loop or dead-point balance, node pressures, fire results, findings by clause, and quantities.

The numbers are those in the layers. Enter the population and the rule set with which they were calculated: the report repeats the calculation, and shows a pass only where the layer records one and the repeat agrees. For the same verdict, give it the same further layers and statements. Layers without results are calculated here.

Sewers can be added, or reported alone. The reports of the planning and sewer algorithms can be included as further sections.</source>
      <translation>Hesap raporunu yazdırılabilir tek bir HTML dosyası, tablolarını da çalışma kitabı olarak yazar: tüm kontrollerle birlikte sonuç, girdiler ve kabuller, su ihtiyacı, harita, hesap tablosu, göz dengesi veya ölü nokta tahkiki, düğüm basınçları, yangın tahkiki, maddelere göre bulgular ve metraj.

Sayılar katmanlardakilerdir. Hesapta kullanılan nüfusu ve kural setini girin: rapor hesabı yineler ve yalnız hem katmanda hem yinelenen hesapta uygun çıkanı uygun gösterir. Sonuç içermeyen katmanlar burada hesaplanır. Aynı sonucu almak için aynı ek katmanları ve beyanları verin.

Kanalizasyon rapora eklenebilir veya tek başına raporlanabilir. Planlama ve kanalizasyon algoritmalarının raporları ek bölümler olarak alınabilir.</translation>
    </message>
  </context>
</TS>
