<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>{layer} has no CRS, while another layer is in degrees. Assign its CRS.</source>
      <translation>{layer} katmanının koordinat sistemi yok, başka bir katman ise derece cinsinden. Koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, and is taken to have that of {other}.</source>
      <translation>{layer} katmanının koordinat sistemi yok; {other} katmanınınki kabul edildi.</translation>
    </message>
    <message>
      <source>{file} cannot be read: {reason}</source>
      <translation>{file} okunamıyor: {reason}</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Type one, or leave it empty.</source>
      <translation>“{value}” bir sayı değil. Bir sayı yazın veya boş bırakın.</translation>
    </message>
    <message>
      <source>“{value}” may mean {first} or {second}. Type it without a thousands mark, or with a fourth decimal.</source>
      <translation>“{value}”, {first} veya {second} anlamına gelebilir. Binlik ayırıcısız ya da dört ondalıkla yazın.</translation>
    </message>
    <message>
      <source>{value} is not between {low} and {high}. Correct it, or leave it empty.</source>
      <translation>{value}, {low} ile {high} arasında değil. Düzeltin veya boş bırakın.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}. Change it, or put “{field}=” in the field mapping to ignore the field.</source>
      <translation>“{value}” şunlardan biri değil: {choices}. Değiştirin ya da alanı yok saymak için alan eşlemesine “{field}=” yazın.</translation>
    </message>
    <message>
      <source>a fire at {node}</source>
      <translation>{node} düğümünde yangın</translation>
    </message>
    <message>
      <source>the peak hour with {pipe} out of service</source>
      <translation>{pipe} devre dışıyken pik saat</translation>
    </message>
    <message>
      <source>construction stage {stage}</source>
      <translation>{stage}. inşaat kademesi</translation>
    </message>
    <message>
      <source>the peak hour with the mains alone</source>
      <translation>yalnız esas borularla pik saat</translation>
    </message>
    <message>
      <source>the maximum day</source>
      <translation>maksimum gün</translation>
    </message>
    <message>
      <source>the peak hour</source>
      <translation>pik saat</translation>
    </message>
    <message>
      <source>Not checked: the limit depends on the population, and none was entered.</source>
      <translation>Kontrol edilmedi: sınır nüfusa bağlıdır, nüfus ise girilmedi.</translation>
    </message>
    <message>
      <source>The pressure is {value:.2f} m in {case}, below the minimum of {limit:g} m.</source>
      <translation>Basınç, {case} durumunda {value:.2f} m; en az {limit:g} m olmalıdır.</translation>
    </message>
    <message>
      <source>The pressure reaches {value:.2f} m, above the maximum of {limit:g} m.</source>
      <translation>Basınç {value:.2f} m değerine çıkıyor; en çok {limit:g} m olmalıdır.</translation>
    </message>
    <message>
      <source>Not checked: the static pressure cannot be calculated here. Give the pumps a curve.</source>
      <translation>Kontrol edilmedi: buradaki statik basınç hesaplanamıyor. Pompaların eğrisini girin.</translation>
    </message>
    <message>
      <source>The pressure reaches {value:.2f} m, above the {limit:.1f} m rating of class PN{pn:g}.</source>
      <translation>Basınç {value:.2f} m değerine çıkıyor; PN{pn:g} sınıfının sınırı {limit:.1f} m.</translation>
    </message>
    <message>
      <source>Not checked: the pressure at one of its ends is unknown.</source>
      <translation>Kontrol edilmedi: uçlarından birindeki basınç bilinmiyor.</translation>
    </message>
    <message>
      <source>The velocity is {value:.3f} m/s in {case}, above the maximum of {limit:g} m/s.</source>
      <translation>Hız, {case} durumunda {value:.3f} m/s; en çok {limit:g} m/s olmalıdır.</translation>
    </message>
    <message>
      <source>The velocity, {value:.2f} m/s, is below the recommended {limit:g} m/s.</source>
      <translation>Hız ({value:.2f} m/s), önerilen {limit:g} m/s değerinin altında.</translation>
    </message>
    <message>
      <source>The velocity, {value:.2f} m/s, is above the recommended {limit:g} m/s.</source>
      <translation>Hız ({value:.2f} m/s), önerilen {limit:g} m/s değerinin üstünde.</translation>
    </message>
    <message>
      <source>The diameter, {value:g} mm, is below the minimum of {limit:g} mm for its role.</source>
      <translation>Çap ({value:g} mm), bu görevdeki borular için en küçük çap olan {limit:g} mm değerinin altında.</translation>
    </message>
    <message>
      <source>This main is not part of any loop.</source>
      <translation>Bu esas boru hiçbir gözün parçası değil.</translation>
    </message>
    <message>
      <source>The loop of {pipes} has {value:.0f} m of mains, above the maximum of {limit:g} m.</source>
      <translation>{pipes} borularının oluşturduğu gözde {value:.0f} m esas boru var; sınır {limit:g} m.</translation>
    </message>
    <message>
      <source>The loop of {pipes} feeds {value:.0f} m of secondaries, above the maximum of {limit:g} m.</source>
      <translation>{pipes} borularının oluşturduğu göz {value:.0f} m tali boru besliyor; sınır {limit:g} m.</translation>
    </message>
    <message>
      <source>The loop of {pipes} encloses {value:.1f} ha, above the maximum of {limit:g} ha.</source>
      <translation>{pipes} borularının oluşturduğu göz {value:.1f} ha alanı çevreliyor; sınır {limit:g} ha.</translation>
    </message>
    <message>
      <source>Nodes without an elevation are assumed to receive their full demand while they are connected.</source>
      <translation>Kotu olmayan düğümlerin, bağlı kaldıkları sürece ihtiyaçlarının tamamını aldığı kabul edilir.</translation>
    </message>
    <message>
      <source>Enter the fire flow, or the population from which the rule set gives it.</source>
      <translation>Yangın debisini ya da kural setinin bu debiyi belirleyeceği nüfusu girin.</translation>
    </message>
    <message>
      <source>The available flow needs a minimum pressure. Enter it, or the population.</source>
      <translation>Çekilebilir debi için minimum basınç gerekir. Bu basıncı veya nüfusu girin.</translation>
    </message>
    <message>
      <source>Project default</source>
      <translation>Şebeke varsayılanı</translation>
    </message>
    <message>
      <source>The node's own limit</source>
      <translation>Düğümün kendi sınırı</translation>
    </message>
    <message>
      <source>No limit was entered, so nothing is marked as complying.</source>
      <translation>Hiçbir sınır girilmediğinden hiçbir şey uygun olarak işaretlenmedi.</translation>
    </message>
    <message>
      <source>Load cases solved: {count}, including {fires} {fires:fire|fires} and {failures} pipe {failures:failure|failures}.</source>
      <translation>Çözülen yükleme durumu: {count}; bunların {fires} tanesi yangın, {failures} tanesi boru arızası.</translation>
    </message>
    <message>
      <source>A fire of {flow:g} L/s here leaves {value:.2f} m at {node}, below the minimum of {limit:g} m.</source>
      <translation>Buradaki {flow:g} L/s debili bir yangında {node} düğümünde {value:.2f} m basınç kalıyor; en az {limit:g} m olmalıdır.</translation>
    </message>
    <message>
      <source>With this pipe out of service, the pressure at {node} is {value:.2f} m, below the minimum of {limit:g} m.</source>
      <translation>Bu boru devre dışıyken {node} düğümünde basınç {value:.2f} m; en az {limit:g} m olmalıdır.</translation>
    </message>
    <message>
      <source>This pipe is the only supply to {count} {count:node|nodes} with a demand of {flow:.2f} L/s. No change of diameter can make its failure safe.</source>
      <translation>Toplam {flow:.2f} L/s çeken {count} düğümün tek beslemesi. Hiçbir çap, arızasını zararsız kılamaz.</translation>
    </message>
    <message>
      <source>Not checked in {count} load {count:case|cases}, which {count:was|were} cancelled or {count:has|have} no steady state. The first is {case}.</source>
      <translation>İptal edilen veya kararlı çözümü olmayan {count} yükleme durumunda kontrol edilmedi. İlki: {case}.</translation>
    </message>
    <message>
      <source>The population must be greater than zero.</source>
      <translation>Nüfus sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>Entered by the user</source>
      <translation>Kullanıcı girdi</translation>
    </message>
    <message>
      <source>National principles {clause}</source>
      <translation>Teknik Esaslar {clause}</translation>
    </message>
    <message>
      <source>İller Bankası criteria</source>
      <translation>İller Bankası kriterleri</translation>
    </message>
    <message>
      <source>{name} must be greater than zero.</source>
      <translation>{name} sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>{low} ({a:g}) is above {high} ({b:g}).</source>
      <translation>{low} ({a:g}), {high} ({b:g}) değerinden büyük.</translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation>{file}: {reason}</translation>
    </message>
    <message>
      <source>line {line} is not valid JSON ({detail}).</source>
      <translation>{line}. satır geçerli JSON değil ({detail}).</translation>
    </message>
    <message>
      <source>Storeys</source>
      <translation>Kat adedi</translation>
    </message>
    <message>
      <source>Enter the population: the design flow follows from it.</source>
      <translation>Nüfusu girin: proje debisi nüfustan hesaplanır.</translation>
    </message>
    <message>
      <source>Enter the water use per person: this rule set gives none.</source>
      <translation>Kişi başı su tüketimini girin: bu kural seti bir değer vermiyor.</translation>
    </message>
    <message>
      <source>The nodes have a total demand of {drawn:.2f} L/s, but this population needs {wanted:.2f} L/s. The results use the nodes' demand; run Allocate demand to change it.</source>
      <translation>Düğümler {drawn:.2f} L/s çekiyor, oysa bu nüfus {wanted:.2f} L/s gerektiriyor. Sonuçlar düğümlerin çektiği debiye göredir; değiştirmek için Debiyi dağıt aracını çalıştırın.</translation>
    </message>
    <message>
      <source>Design flow: {people:.0f} {people:person|people} × {use:g} L/day × {day:g} × {hour:g} / 86,400 s = {flow:.3f} L/s.</source>
      <translation>Proje debisi: {people:.0f} kişi × {use:g} L/gün × {day:g} × {hour:g} / 86400 s = {flow:.3f} L/s.</translation>
    </message>
    <message>
      <source>No pipe can take demand: all are trunks or transmission mains, or have density_k 0. Set the role of some to “main”.</source>
      <translation>Hiçbir boru debi dağıtamıyor: hepsi ana boru veya isale hattı ya da density_k değerleri 0. Bazılarının görevini “main” yapın.</translation>
    </message>
    <message>
      <source>{layer} is not used: the demand is allocated by length.</source>
      <translation>{layer} kullanılmadı: debi uzunluğa göre dağıtılıyor.</translation>
    </message>
    <message>
      <source>Choose the layer of buildings, meters or zones to allocate by.</source>
      <translation>Dağıtımda kullanılacak bina, sayaç veya bölge katmanını seçin.</translation>
    </message>
    <message>
      <source>{layer} has no field {field}. Choose the field that holds the weight or the density.</source>
      <translation>{layer} katmanında {field} alanı yok. Ağırlığı veya yoğunluğu içeren alanı seçin.</translation>
    </message>
    <message>
      <source>{layer}: weighted by field {field}.</source>
      <translation>{layer}: {field} alanına göre ağırlıklandırıldı.</translation>
    </message>
    <message>
      <source>{layer}: weighted by floor area, or by count where there is no outline.</source>
      <translation>{layer}: taban alanına göre, sınırı çizili olmayanlarda adede göre ağırlıklandırıldı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no geometry or no weight, so they take no share.</source>
      <translation>{layer}, nesneler {features}: geometri veya ağırlık olmadığından pay almıyorlar.</translation>
    </message>
    <message>
      <source>{layer} has no feature with a weight above zero. Zones must be polygons.</source>
      <translation>{layer} katmanında ağırlığı sıfırdan büyük nesne yok. Bölgeler poligon olmalıdır.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: over {distance:g} m from any pipe. Their share goes to the nearest; check the layer's CRS and extent.</source>
      <translation>{layer}, nesneler {features}: borulara uzaklıkları {distance:g} m üzerinde. Payları en yakın boruya verildi; katmanın koordinat sistemini ve kapsamını kontrol edin.</translation>
    </message>
    <message>
      <source>No sizes were found for the dead-point calculation ({reason}). Use Size pipes.</source>
      <translation>Ölü nokta hesabı için çap bulunamadı ({reason}). Boruları boyutlandır aracını kullanın.</translation>
    </message>
    <message>
      <source>{flow:.3f} L/s is distributed along the pipes.</source>
      <translation>Borular boyunca {flow:.3f} L/s dağıtılıyor.</translation>
    </message>
    <message>
      <source>the dead-point calculation</source>
      <translation>ölü nokta hesabı</translation>
    </message>
    <message>
      <source>The two heads at dead point {node} differ by {value:.2f} m, above the limit of {limit:g} m.</source>
      <translation>{node} ölü noktasında iki piyezometre kotu arasındaki fark {value:.2f} m; sınır {limit:g} m.</translation>
    </message>
    <message>
      <source>Material “{value}” gives no roughness. Fill in {field} in the catalogue or on the pipes.</source>
      <translation>“{value}” malzemesi için pürüzlülük bilinmiyor. Katalogda veya borularda {field} alanını doldurun.</translation>
    </message>
    <message>
      <source>No node has an elevation, so no pressure limit can be checked. Give a terrain model, Z values, or the field elev_m or ground_m.</source>
      <translation>Hiçbir düğümün kotu olmadığından basınç şartı sağlanamaz. Bir arazi modeli, Z değerleri ya da elev_m veya ground_m alanını verin.</translation>
    </message>
    <message>
      <source>Cost of the pipes: {cost:.0f}.</source>
      <translation>Boru maliyeti: {cost:.0f}.</translation>
    </message>
    <message>
      <source>The built-in prices are indicative, in TRY. Give your own catalogue for an estimate.</source>
      <translation>Yerleşik fiyatlar TL cinsindendir ve yalnızca fikir verir. Keşif için kendi kataloğunuzu verin.</translation>
    </message>
    <message>
      <source>Cancelled. The result is the best design found so far.</source>
      <translation>İptal edildi. Sonuç, o ana kadar bulunan en iyi tasarımdır.</translation>
    </message>
    <message>
      <source>{count} {count:pipe|pipes} might be one size smaller. Run with a higher effort to find out.</source>
      <translation>{count} boru bir çap küçülebilir; daha ayrıntılı bir arama bunu gösterir.</translation>
    </message>
    <message>
      <source>No design meets its limit: {cause}</source>
      <translation>Hiçbir tasarım buradaki sınırı sağlamıyor: {cause}</translation>
    </message>
    <message>
      <source>No feasible design: the limit cannot be met at {features}. At the first of them, {cause} The best design found is returned, with its violations flagged.</source>
      <translation>Uygun tasarım yok: sınır şuralarda sağlanamıyor: {features}. İlkinde {cause} Bulunan en iyi tasarım, işaretlenerek verildi.</translation>
    </message>
    <message>
      <source>the pipe is fixed, and too small for {case}.</source>
      <translation>borunun çapı sabit ve {case} için küçük.</translation>
    </message>
    <message>
      <source>no size in the catalogue keeps the velocity within the limit in {case}.</source>
      <translation>katalogdaki hiçbir çap, {case} durumunda hızı sınırın altında tutmuyor.</translation>
    </message>
    <message>
      <source>the source is too low, or its main too small, to fill the tank on the maximum day.</source>
      <translation>maksimum günde depoyu doldurmak için kaynak çok alçak veya isale hattı çok küçük.</translation>
    </message>
    <message>
      <source>a pump raises the pressure above the maximum.</source>
      <translation>bir pompa, basıncı sınırın üstüne çıkarıyor.</translation>
    </message>
    <message>
      <source>the ground is too high for the source: it needs a head of {head:.1f} m. Raise the source or add a pump.</source>
      <translation>arazi, kaynağa göre çok yüksek: {head:.1f} m piyezometre kotu gerekiyor. Kaynağı yükseltin veya pompa ekleyin.</translation>
    </message>
    <message>
      <source>{pipe}, which is not sized, loses {loss:.1f} m in {case}.</source>
      <translation>boyutlandırılmayan {pipe} borusunda, {case} durumunda {loss:.1f} m yük kaybı oluyor.</translation>
    </message>
    <message>
      <source>the catalogue's sizes lose too much head in {case}, most of all in {pipe} ({loss:.1f} m).</source>
      <translation>katalogdaki çaplar {case} durumunda çok fazla yük kaybı veriyor; en büyüğü {pipe} borusunda ({loss:.1f} m).</translation>
    </message>
    <message>
      <source>Field mapping “{entry}” has no “=”. Write it like dn_mm=SIZE.</source>
      <translation>“{entry}” alan eşlemesinde “=” yok. dn_mm=SIZE biçiminde yazın.</translation>
    </message>
    <message>
      <source>Field mapping “{entry}” fits no input layer. Check both names.</source>
      <translation>“{entry}” alan eşlemesi hiçbir girdi katmanına uymuyor. İki adı da kontrol edin.</translation>
    </message>
    <message>
      <source>{file} is over the limit of {limit} MB. Split it.</source>
      <translation>{file}, {limit} MB sınırını aşıyor. Dosyayı bölün.</translation>
    </message>
    <message>
      <source>it is not text. Save it as UTF-8.</source>
      <translation>metin dosyası değil. UTF-8 olarak kaydedin.</translation>
    </message>
    <message>
      <source>{file} cannot be written: {reason}</source>
      <translation>{file} yazılamıyor: {reason}</translation>
    </message>
    <message>
      <source>{layer}: two columns are called {field}. Rename one.</source>
      <translation>{layer}: iki sütunun adı da {field}. Birini yeniden adlandırın.</translation>
    </message>
    <message>
      <source>{layer}, line {line}: there are more values than columns. With decimal commas, separate the columns with semicolons.</source>
      <translation>{layer}, satır {line}: sütun sayısından fazla değer var. Ondalık virgül kullanıyorsanız sütunları noktalı virgülle ayırın.</translation>
    </message>
    <message>
      <source>EPANET is not installed. Run “python -m pip install owa-epanet” with the Python that QGIS uses, or set the path of the EPANET 2.2 library (epanet2.dll, libepanet2.so) in Settings, Options, Processing, Providers, Şebeke.</source>
      <translation>EPANET kurulu değil. QGIS'in kullandığı Python ile “python -m pip install owa-epanet” komutunu çalıştırın ya da EPANET 2.2 kitaplığının (epanet2.dll, libepanet2.so) yolunu Ayarlar, Seçenekler, İşlem, Sağlayıcılar, Şebeke altında belirtin.</translation>
    </message>
    <message>
      <source>{file} is not a library of EPANET 2.2 or later ({reason}). Correct the path, or empty it and run “python -m pip install owa-epanet”.</source>
      <translation>{file}, EPANET 2.2 veya sonrasının kitaplığı değil ({reason}). Yolu düzeltin ya da boşaltıp “python -m pip install owa-epanet” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>EPANET refused the model: {reason}</source>
      <translation>EPANET modeli kabul etmedi: {reason}</translation>
    </message>
    <message>
      <source>Largest differences from EPANET at time zero: {head:.4f} m of head at {node}, and {flow:.4f} L/s in {pipe}.</source>
      <translation>Sıfır anında EPANET ile en büyük farklar: {node} düğümünün piyezometre kotunda {head:.4f} m, {pipe} borusunda {flow:.4f} L/s.</translation>
    </message>
    <message>
      <source>EPANET warns: {text}</source>
      <translation>EPANET uyarısı: {text}</translation>
    </message>
    <message>
      <source>Water age and chlorine are those after {hours:g} h.</source>
      <translation>Su yaşı ve klor, {hours:g} saat sonundaki değerlerdir.</translation>
    </message>
    <message>
      <source>At {count} {count:node|nodes} the water age equals the duration of the run, so the true age is greater. Run for more hours.</source>
      <translation>{count} düğümde su yaşı simülasyon süresine eşit; gerçek yaş daha büyüktür. Süreyi uzatın.</translation>
    </message>
    <message>
      <source>Every source has {dose:g} mg/L of chlorine at the start.</source>
      <translation>Başlangıçta her kaynakta {dose:g} mg/L klor var.</translation>
    </message>
    <message>
      <source>Chlorine decays in the bulk water at a rate of {decay:g} per day.</source>
      <translation>Klorun sudaki bozunma katsayısı günde {decay:g}.</translation>
    </message>
    <message>
      <source>{file} contains no pipes. Is it an EPANET input file?</source>
      <translation>{file} içinde boru yok. Bu bir EPANET girdi dosyası mı?</translation>
    </message>
    <message>
      <source>the id “{value}” is used twice.</source>
      <translation>“{value}” numarası iki kez kullanılmış.</translation>
    </message>
    <message>
      <source>the tank's initial level is not between its minimum and its maximum.</source>
      <translation>deponun başlangıç seviyesi, en düşük ve en yüksek seviyeleri arasında değil.</translation>
    </message>
    <message>
      <source>the link starts and ends at the same node.</source>
      <translation>bağlantı aynı düğümde başlayıp bitiyor.</translation>
    </message>
    <message>
      <source>the pump has neither a HEAD curve nor a POWER.</source>
      <translation>pompanın ne HEAD eğrisi ne de POWER değeri var.</translation>
    </message>
    <message>
      <source>“{value}” is not a valve type that Şebeke calculates.</source>
      <translation>“{value}”, Şebeke'nin hesapladığı vana türlerinden değil.</translation>
    </message>
    <message>
      <source>{count} {count:node has|nodes have} no coordinates in the file, and {count:was|were} placed schematically.</source>
      <translation>Dosyada koordinatı olmayan {count} düğüm şematik olarak yerleştirildi.</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Write it with a decimal point and no thousands mark.</source>
      <translation>“{value}” bir sayı değil. Ondalık noktayla ve binlik ayırıcısız yazın.</translation>
    </message>
    <message>
      <source>{value} is too small for this field.</source>
      <translation>{value}, bu alan için çok küçük.</translation>
    </message>
    <message>
      <source>{value} is not a section of an EPANET file.</source>
      <translation>{value}, bir EPANET dosyası bölümü değil.</translation>
    </message>
    <message>
      <source>{file}, line {line}: {problem}</source>
      <translation>{file}, satır {line}: {problem}</translation>
    </message>
    <message>
      <source>“{value}” is not defined in the file.</source>
      <translation>“{value}” dosyada tanımlı değil.</translation>
    </message>
    <message>
      <source>a value is missing from this line of [{section}].</source>
      <translation>[{section}] bölümünün bu satırında bir değer eksik.</translation>
    </message>
    <message>
      <source>“{value}” is not valid in [{section}].</source>
      <translation>“{value}”, [{section}] bölümünde geçerli değil.</translation>
    </message>
    <message>
      <source>not on any pipe, so left out of the file.</source>
      <translation>Hiçbir boru üzerinde olmadıklarından dosyaya yazılmadılar.</translation>
    </message>
    <message>
      <source>not connected to any source, so EPANET will not run the file.</source>
      <translation>Hiçbir kaynağa bağlı olmadıklarından EPANET dosyayı çalıştırmaz.</translation>
    </message>
    <message>
      <source>no elevation, so written at 0.</source>
      <translation>Kotları olmadığından 0 kotunda yazıldılar.</translation>
    </message>
    <message>
      <source>{features:Node|Nodes} {features}: {problem}</source>
      <translation>Düğümler {features}: {problem}</translation>
    </message>
    <message>
      <source>{count} {count:id|ids} that EPANET does not accept {count:was|were} replaced. Importing the file restores {count:it|them}.</source>
      <translation>EPANET'in kabul etmediği {count} numara değiştirildi. Dosya içe aktarılınca eski hâllerine dönerler.</translation>
    </message>
    <message>
      <source>“{line}” of the model table is left out: it is not valid, or names something that is not in the file.</source>
      <translation>Model tablosunun “{line}” satırı yazılmadı: geçerli değil veya dosyada olmayan bir şeyi anıyor.</translation>
    </message>
    <message>
      <source>The tank's area or top level is unknown, so the file suits a steady run only.</source>
      <translation>Deponun alanı veya üst su kotu bilinmediğinden dosya yalnızca kararlı hâl hesabına uygundur.</translation>
    </message>
    <message>
      <source>EPANET has no Colebrook formula. It will use Swamee-Jain, whose losses differ by up to 3%.</source>
      <translation>EPANET'te Colebrook formülü yok. Yerine, kayıpları en çok %3 farklı olan Swamee-Jain kullanılacak.</translation>
    </message>
    <message>
      <source>Each pipe is written with the Manning n that gives the same loss in EPANET.</source>
      <translation>Her boru, EPANET'te aynı kaybı veren Manning n değeriyle yazıldı.</translation>
    </message>
    <message>
      <source>EPANET 2.3.5 gives constant-power pump {feature} 1.341 times its lift in SI units. Export in GPM to avoid that.</source>
      <translation>EPANET 2.3.5, SI birimlerinde sabit güçlü {feature} pompasına basma yüksekliğinin 1,341 katını verir. Bunu önlemek için GPM biriminde dışa aktarın.</translation>
    </message>
    <message>
      <source>EPANET needs a pipe between valve {feature} and its source.</source>
      <translation>EPANET, {feature} vanası ile kaynağı arasında bir boru ister.</translation>
    </message>
    <message>
      <source>{layer}: the coordinates do not fit the layer's CRS. Assign the CRS they are really in.</source>
      <translation>{layer}: koordinatlar katmanın koordinat sistemine uymuyor. Gerçekte bulundukları koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>The model table's control “{control}” is not valid, or names a pipe or node that is not in the layers.</source>
      <translation>Model tablosundaki “{control}” kumandası geçerli değil veya katmanlarda olmayan bir boruyu ya da düğümü anıyor.</translation>
    </message>
    <message>
      <source>“{curve}” is neither a curve of the model table nor a list of points such as “0 60; 20 50; 40 20”.</source>
      <translation>“{curve}” ne model tablosundaki bir eğri ne de “0 60; 20 50; 40 20” gibi bir nokta listesi.</translation>
    </message>
    <message>
      <source>the x values of curve “{curve}” must increase.</source>
      <translation>“{curve}” eğrisinin ilk değerleri artan sırada olmalıdır.</translation>
    </message>
    <message>
      <source>the head of pump curve “{curve}” must be positive and fall as the flow rises.</source>
      <translation>“{curve}” pompa eğrisinin basma yüksekliği pozitif olmalı ve debi arttıkça azalmalıdır.</translation>
    </message>
    <message>
      <source>a quadratic curve is written like “quadratic 60 0 -0.025”.</source>
      <translation>ikinci derece eğri “quadratic 60 0 -0.025” biçiminde yazılır.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field dead_at: it must name one of the pipe's own two nodes.</source>
      <translation>{layer}, nesneler {features}, alan dead_at: borunun kendi iki düğümünden birini göstermelidir.</translation>
    </message>
    <message>
      <source>The dead points cut {features} off from every source. Empty dead_at on a pipe that leads there.</source>
      <translation>Ölü noktalar şunları bütün kaynaklardan ayırıyor: {features}. Oraya giden bir boruda dead_at alanını boşaltın.</translation>
    </message>
    <message>
      <source>Iteration</source>
      <translation>İterasyon</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>Göz</translation>
    </message>
    <message>
      <source>Pipes, with − against the loop's direction</source>
      <translation>Borular (göz yönüne ters olanlar − işaretli)</translation>
    </message>
    <message>
      <source>Σh (m)</source>
      <translation>Σh (m)</translation>
    </message>
    <message>
      <source>Σ|h/Q| (m per L/s)</source>
      <translation>Σ|h/Q| (m/(L/s))</translation>
    </message>
    <message>
      <source>Correction ΔQ (L/s)</source>
      <translation>Düzeltme ΔQ (L/s)</translation>
    </message>
    <message>
      <source>Hardy Cross cannot solve regulating valves, emitters or pressure-driven demand. Choose Newton gradient or linear theory.</source>
      <translation>Hardy Cross; ayar vanalarını, emitörleri ve basınca bağlı tüketimi çözemez. Newton gradyan veya doğrusal teori yöntemini seçin.</translation>
    </message>
    <message>
      <source>The model has pipe leakage (EPANET's [LEAKAGE]), which Şebeke does not calculate. Use emitters instead.</source>
      <translation>Modelde, Şebeke'nin hesaplamadığı boru kaçağı (EPANET'in [LEAKAGE] bölümü) var. Yerine emitör kullanın.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the source lies on no pipe. Run Build network, which joins it by a trunk main.</source>
      <translation>{layer}, nesneler {features}: kaynak hiçbir boru üzerinde değil. Onu bir ana boruyla bağlayan Şebekeyi oluştur aracını çalıştırın.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: elev_m, min_lvl_m, level_m and max_lvl_m must increase in that order. All are levels above datum, not depths.</source>
      <translation>{layer}, nesneler {features}: elev_m, min_lvl_m, level_m ve max_lvl_m bu sırayla artmalıdır. Hepsi derinlik değil, kottur.</translation>
    </message>
    <message>
      <source>it is empty. Give the curve or, for a pump, power_kw.</source>
      <translation>boş. Eğriyi ya da pompa için power_kw değerini verin.</translation>
    </message>
    <message>
      <source>The model table has demands at {features}, which {features:is|are} not among the nodes. Those demands are left out.</source>
      <translation>Model tablosunda, düğümler arasında bulunmayan {features} için debiler var. Bunlar hesaba katılmadı.</translation>
    </message>
    <message>
      <source>The field pattern names {patterns}, which the model table does not contain. Choose the model table, or empty the field.</source>
      <translation>pattern alanında geçen {patterns} model tablosunda yok. Model tablosunu seçin veya alanı boşaltın.</translation>
    </message>
    <message>
      <source>it is empty. Give the valve's setting, or the status “fully_open”.</source>
      <translation>boş. Vananın ayar değerini veya “fully_open” durumunu verin.</translation>
    </message>
    <message>
      <source>it must not be negative.</source>
      <translation>negatif olamaz.</translation>
    </message>
    <message>
      <source>the node it regulates is a source, or another valve regulates it too. Put a pipe between them.</source>
      <translation>ayarladığı düğüm bir kaynak ya da aynı düğümü başka bir vana da ayarlıyor. Aralarına bir boru koyun.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field elev_m: a valve's setting or an outflow depends on the pressure here, so the elevation is needed.</source>
      <translation>{layer}, nesneler {features}, alan elev_m: bir vana ayarı veya çıkış debisi buradaki basınca bağlı olduğundan kot gereklidir.</translation>
    </message>
    <message>
      <source>The pressure is {value:.2f} m: the network cannot deliver these demands here.</source>
      <translation>Basınç {value:.2f} m: şebeke burada bu debileri veremiyor.</translation>
    </message>
    <message>
      <source>Solved in {count} {count:iteration|iterations}. No rule was checked.</source>
      <translation>{count} iterasyonda çözüldü. Hiçbir kural kontrol edilmedi.</translation>
    </message>
    <message>
      <source>There is no steady state: the controls of {features} keep switching. Widen the gap between their pressures.</source>
      <translation>Kararlı çözüm yok: {features} kumandaları sürekli açılıp kapanıyor. Basınç eşikleri arasındaki farkı artırın.</translation>
    </message>
    <message>
      <source>There is no steady state: the demand behind flow control valve {features} is more than its setting. Raise the setting, or make the demand pressure-driven in the model table.</source>
      <translation>Kararlı çözüm yok: {features} debi kontrol vanasının ardındaki tüketim, vananın ayarından fazla. Ayarı yükseltin veya model tablosunda tüketimi basınca bağlı yapın.</translation>
    </message>
    <message>
      <source>The flows did not converge in {count} {count:iteration|iterations}; the largest errors are in {features}. Check the valves, pumps and diameters there, or try another method.</source>
      <translation>Debiler {count} iterasyonda yakınsamadı; en kötüsü: {features}. Oradaki vanaları, pompaları ve çapları kontrol edin veya başka bir yöntem deneyin.</translation>
    </message>
    <message>
      <source>{flow:.3g} L/s of demand is cut off from every source, and is not supplied.</source>
      <translation>{flow:.3g} L/s tüketim hiçbir kaynağa bağlı değil ve karşılanmıyor.</translation>
    </message>
    <message>
      <source>No node has a demand. Run Allocate demand, or fill in demand_ls.</source>
      <translation>Hiçbir düğüm su çekmiyor. Debiyi dağıt aracını çalıştırın veya demand_ls alanını doldurun.</translation>
    </message>
    <message>
      <source>The pump cannot deliver the required head, so its flow is zero.</source>
      <translation>Pompa gereken basma yüksekliğini sağlayamıyor ve su basmıyor.</translation>
    </message>
    <message>
      <source>The flow is beyond the end of the pump's curve.</source>
      <translation>Debi, pompa eğrisinin sonunu aşıyor.</translation>
    </message>
    <message>
      <source>The valve is wide open, and does not regulate.</source>
      <translation>Vana tam açık ve ayar yapmıyor.</translation>
    </message>
    <message>
      <source>… and {count} more {count:problem|problems}.</source>
      <translation>… ve {count} sorun daha.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>İptal edildi. Hiçbir şey yazılmadı.</translation>
    </message>
    <message>
      <source>{layer} has more than {limit} {limit:feature|features}. Work on one part at a time.</source>
      <translation>{layer} katmanındaki nesne sayısı {limit} sınırını aşıyor. Parça parça çalışın.</translation>
    </message>
    <message>
      <source>{layer} has no line in service.</source>
      <translation>{layer} katmanında kullanımda olan hat yok.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}, field id: several nodes have this id, and pipes refer to it. Give each its own.</source>
      <translation>{layer}, nesne {feature}, alan id: bu numara birden çok düğümde var ve borular ona başvuruyor. Her birine ayrı numara verin.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}: the source is out of use, but pipes in use name it. Make it a junction, or retire them too.</source>
      <translation>{layer}, nesne {feature}: kaynak kullanım dışı, ancak kullanımdaki borular ona bağlı. Onu düğüm yapın veya o boruları da kullanım dışı bırakın.</translation>
    </message>
    <message>
      <source>It has no geometry, and is left out of the calculation.</source>
      <translation>Geometrisi olmadığından hesaba katılmadı.</translation>
    </message>
    <message>
      <source>It is out of use, and is left out of the calculation.</source>
      <translation>Kullanım dışı olduğundan hesaba katılmadı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: a source or a demand node has no geometry. Draw it, or delete it.</source>
      <translation>{layer}, nesneler {features}: bir kaynağın veya çekim noktasının geometrisi yok. Çizin veya silin.</translation>
    </message>
    <message>
      <source>{layer} has no CRS that fits its coordinates, so lengths cannot be measured. Assign its CRS.</source>
      <translation>{layer} katmanının koordinatlarına uyan bir koordinat sistemi olmadığından uzunluklar ölçülemiyor. Koordinat sistemini atayın.</translation>
    </message>
    <message>
      <source>It has no length, and is left out of the calculation.</source>
      <translation>Uzunluğu olmadığından hesaba katılmadı.</translation>
    </message>
    <message>
      <source>It duplicated {other}, and was removed.</source>
      <translation>{other} ile aynı olduğundan çıkarıldı.</translation>
    </message>
    <message>
      <source>It duplicates {other}, and both carry water. If it is a drawing error, run Build network to remove it.</source>
      <translation>{other} ile aynı ve ikisi de su taşıyor. Çizim hatasıysa çıkarmak için Şebekeyi oluştur aracını çalıştırın.</translation>
    </message>
    <message>
      <source>This pipe of {length:.1f} m was added to join {node} to the network. Check its route and size.</source>
      <translation>{length:.1f} m uzunluğundaki bu boru, {node} düğümünü şebekeye bağlamak için eklendi. Güzergâhını ve çapını kontrol edin.</translation>
    </message>
    <message>
      <source>{pipes} {pipes:pipe|pipes}, {length:.2f} km in total, and {nodes} {nodes:node|nodes}.</source>
      <translation>Toplam {length:.2f} km uzunluğunda {pipes} boru ve {nodes} düğüm.</translation>
    </message>
    <message>
      <source>The network has no source. Give a point with kind “reservoir” or “tank” and its water level in level_m.</source>
      <translation>Şebekenin kaynağı yok. Türü “reservoir” veya “tank” olan ve su kotu level_m alanında yazan bir nokta verin.</translation>
    </message>
    <message>
      <source>It has no elevation, so its pressure is unknown. Fill in elev_m or ground_m, or give a terrain model that covers it.</source>
      <translation>Kotu olmadığından basıncı bilinmiyor. elev_m veya ground_m alanını doldurun ya da burayı kapsayan bir arazi modeli verin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field level_m: a source needs its water level above datum.</source>
      <translation>{layer}, nesneler {features}, alan level_m: kaynağın su kotu gereklidir.</translation>
    </message>
    <message>
      <source>It is cut off from every source.</source>
      <translation>Hiçbir kaynağa bağlı değil.</translation>
    </message>
    <message>
      <source>It is not on any pipe.</source>
      <translation>Hiçbir boru üzerinde değil.</translation>
    </message>
    <message>
      <source>{count} {count:pipe|pipes}, {length:.0f} m in total, {count:is|are} not connected to the rest of the network. Draw the missing link, raise the tolerance or add a source.</source>
      <translation>Toplam {length:.0f} m uzunluğunda {count} boru şebekenin kalanına bağlı değil. Eksik bağlantıyı çizin, toleransı artırın veya bunlara bir kaynak verin.</translation>
    </message>
    <message>
      <source>This end stops {gap:.2f} m from {pipe}. If they should be connected, raise the tolerance or fix the drawing.</source>
      <translation>Bu uç, {pipe} borusuna {gap:.2f} m kala bitiyor. Bağlı iseler toleransı artırın veya çizimi düzeltin.</translation>
    </message>
    <message>
      <source>Cost per metre</source>
      <translation>Metre fiyatı</translation>
    </message>
    <message>
      <source>{layer}: a catalogue needs at least one row, with the fields inner_mm and cost_per_m.</source>
      <translation>{layer}: katalogda inner_mm ve cost_per_m alanları dolu en az bir satır olmalıdır.</translation>
    </message>
    <message>
      <source>it is empty. Every row of a catalogue needs it.</source>
      <translation>boş. Kataloğun her satırında dolu olmalıdır.</translation>
    </message>
    <message>
      <source>It had no id, and was given one.</source>
      <translation>Numarası yoktu; bir numara verildi.</translation>
    </message>
    <message>
      <source>Its id, {old}, was also used by another feature.</source>
      <translation>Numarası ({old}) başka bir nesnede de vardı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the geometry must be {needed}. Choose another layer, or fix the geometry.</source>
      <translation>{layer}, nesneler {features}: geometri {needed} olmalıdır. Başka bir katman seçin veya bunları düzeltin.</translation>
    </message>
    <message>
      <source>a line</source>
      <translation>çizgi</translation>
    </message>
    <message>
      <source>Its separate parts became separate features.</source>
      <translation>Ayrık parçaları ayrı nesneler oldu.</translation>
    </message>
    <message>
      <source>a point or a polygon</source>
      <translation>nokta veya poligon</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}: {problem} Move it onto its pipe, or fill in from_node and to_node.</source>
      <translation>{layer}, nesne {feature}: {problem} Borusunun üzerine taşıyın veya from_node ve to_node alanlarını doldurun.</translation>
    </message>
    <message>
      <source>The point became a short link in its pipe. Check its direction.</source>
      <translation>Nokta, borusu üzerinde kısa bir bağlantıya dönüştürüldü. Yönünü kontrol edin.</translation>
    </message>
    <message>
      <source>no pipe lies within {reach:g} m of it.</source>
      <translation>{reach:g} m yakınında boru yok.</translation>
    </message>
    <message>
      <source>it lies on a junction of three or more pipes.</source>
      <translation>üç veya daha çok borunun birleştiği bir düğümde.</translation>
    </message>
    <message>
      <source>The terrain model has no data at any node. Check its extent and its CRS.</source>
      <translation>Arazi modelinin hiçbir düğümde verisi yok. Kapsamını ve koordinat sistemini kontrol edin.</translation>
    </message>
    <message>
      <source>Its level was interpolated along its pipe.</source>
      <translation>Kotu, borusu boyunca enterpolasyonla bulundu.</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>No</translation>
    </message>
    <message>
      <source>Condition</source>
      <translation>Kullanım durumu</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Malzeme</translation>
    </message>
    <message>
      <source>Nominal diameter (mm)</source>
      <translation>Anma çapı (mm)</translation>
    </message>
    <message>
      <source>Pressure class (bar)</source>
      <translation>Basınç sınıfı (bar)</translation>
    </message>
    <message>
      <source>Hazen-Williams C</source>
      <translation>Hazen-Williams C</translation>
    </message>
    <message>
      <source>Roughness height (mm)</source>
      <translation>Pürüz yüksekliği (mm)</translation>
    </message>
    <message>
      <source>Darcy friction factor</source>
      <translation>Darcy sürtünme katsayısı</translation>
    </message>
    <message>
      <source>Manning n</source>
      <translation>Manning n</translation>
    </message>
    <message>
      <source>Kutter m</source>
      <translation>Kutter m</translation>
    </message>
    <message>
      <source>From node</source>
      <translation>Baş düğüm</translation>
    </message>
    <message>
      <source>To node</source>
      <translation>Son düğüm</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Uzunluk (m)</translation>
    </message>
    <message>
      <source>Ground level (m)</source>
      <translation>Zemin kotu (m)</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Tüketim deseni</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Açıklama</translation>
    </message>
    <message>
      <source>Complies (1 yes, 0 no, empty unchecked)</source>
      <translation>Uygun (1 evet, 0 hayır, boş: kontrol edilmedi)</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>İşaretler</translation>
    </message>
    <message>
      <source>Values filled in by Şebeke</source>
      <translation>Şebeke'nin doldurduğu değerler</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Görev</translation>
    </message>
    <message>
      <source>Local loss coefficient</source>
      <translation>Yersel kayıp katsayısı</translation>
    </message>
    <message>
      <source>Density factor</source>
      <translation>Kesafet katsayısı</translation>
    </message>
    <message>
      <source>Cover (m)</source>
      <translation>Toprak örtüsü (m)</translation>
    </message>
    <message>
      <source>Construction stage</source>
      <translation>İnşaat kademesi</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Döşeme yılı</translation>
    </message>
    <message>
      <source>Keep the diameter</source>
      <translation>Çapı koru</translation>
    </message>
    <message>
      <source>Setting (m, L/s, loss coefficient or speed)</source>
      <translation>Ayar (m, L/s, kayıp katsayısı veya devir)</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Eğri</translation>
    </message>
    <message>
      <source>Power (kW)</source>
      <translation>Güç (kW)</translation>
    </message>
    <message>
      <source>Dead point</source>
      <translation>Ölü nokta</translation>
    </message>
    <message>
      <source>Split from</source>
      <translation>Bölündüğü boru</translation>
    </message>
    <message>
      <source>Flow (L/s)</source>
      <translation>Debi (L/s)</translation>
    </message>
    <message>
      <source>Velocity (m/s)</source>
      <translation>Hız (m/s)</translation>
    </message>
    <message>
      <source>Head loss (m)</source>
      <translation>Yük kaybı (m)</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Maliyet</translation>
    </message>
    <message>
      <source>Governing load case</source>
      <translation>Çapı belirleyen durum</translation>
    </message>
    <message>
      <source>Governing limit</source>
      <translation>Çapı belirleyen sınır</translation>
    </message>
    <message>
      <source>Location of the governing limit</source>
      <translation>Sınırın belirleyici olduğu yer</translation>
    </message>
    <message>
      <source>Distributed flow (L/s)</source>
      <translation>Dağıtılan debi (L/s)</translation>
    </message>
    <message>
      <source>End flow (L/s)</source>
      <translation>Uç debi (L/s)</translation>
    </message>
    <message>
      <source>Fire flow (L/s)</source>
      <translation>Yangın debisi (L/s)</translation>
    </message>
    <message>
      <source>Design flow (L/s)</source>
      <translation>Hesap debisi (L/s)</translation>
    </message>
    <message>
      <source>Dead-point imbalance (m)</source>
      <translation>Ölü noktada basınç farkı (m)</translation>
    </message>
    <message>
      <source>Demand not met with this pipe out of service (L/s)</source>
      <translation>Bu boru devre dışıyken karşılanamayan debi (L/s)</translation>
    </message>
    <message>
      <source>Lowest pressure with this pipe out of service (m)</source>
      <translation>Bu boru devre dışıyken en düşük basınç (m)</translation>
    </message>
    <message>
      <source>Valve segment</source>
      <translation>Vana kesimi</translation>
    </message>
    <message>
      <source>Valves to close</source>
      <translation>Kapatılacak vanalar</translation>
    </message>
    <message>
      <source>Demand lost in a shut-off (L/s)</source>
      <translation>Kesintide karşılanamayan debi (L/s)</translation>
    </message>
    <message>
      <source>Water age (h)</source>
      <translation>Su yaşı (sa)</translation>
    </message>
    <message>
      <source>Chlorine (mg/L)</source>
      <translation>Klor (mg/L)</translation>
    </message>
    <message>
      <source>Flow minus EPANET's (L/s)</source>
      <translation>EPANET'e göre debi farkı (L/s)</translation>
    </message>
    <message>
      <source>Pipe axis level (m)</source>
      <translation>Boru ekseni kotu (m)</translation>
    </message>
    <message>
      <source>Water level (m)</source>
      <translation>Su kotu (m)</translation>
    </message>
    <message>
      <source>Lowest water level (m)</source>
      <translation>En düşük su kotu (m)</translation>
    </message>
    <message>
      <source>Highest water level (m)</source>
      <translation>En yüksek su kotu (m)</translation>
    </message>
    <message>
      <source>Tank area (m²)</source>
      <translation>Depo alanı (m²)</translation>
    </message>
    <message>
      <source>Volume at the lowest level (m³)</source>
      <translation>En düşük kottaki hacim (m³)</translation>
    </message>
    <message>
      <source>Volume curve</source>
      <translation>Hacim eğrisi</translation>
    </message>
    <message>
      <source>May overflow</source>
      <translation>Taşabilir</translation>
    </message>
    <message>
      <source>Point demand (L/s)</source>
      <translation>Özel debi (L/s)</translation>
    </message>
    <message>
      <source>Allocated demand (L/s)</source>
      <translation>Dağıtılan debi payı (L/s)</translation>
    </message>
    <message>
      <source>Emitter flow at 1 m (L/s)</source>
      <translation>1 m basınçta emitör debisi (L/s)</translation>
    </message>
    <message>
      <source>Minimum pressure allowed (m)</source>
      <translation>İzin verilen minimum basınç (m)</translation>
    </message>
    <message>
      <source>Maximum pressure allowed (m)</source>
      <translation>İzin verilen maksimum basınç (m)</translation>
    </message>
    <message>
      <source>Head (m)</source>
      <translation>Piyezometre kotu (m)</translation>
    </message>
    <message>
      <source>Pressure (m)</source>
      <translation>İşletme basıncı (m)</translation>
    </message>
    <message>
      <source>Static pressure (m)</source>
      <translation>Statik basınç (m)</translation>
    </message>
    <message>
      <source>Demand supplied, negative at a feeding source (L/s)</source>
      <translation>Çekilen debi; besleyen kaynakta negatif (L/s)</translation>
    </message>
    <message>
      <source>Residual pressure in a fire (m)</source>
      <translation>Yangında kalan basınç (m)</translation>
    </message>
    <message>
      <source>Lowest pressure elsewhere in this fire (m)</source>
      <translation>Bu yangında diğer düğümlerdeki en düşük basınç (m)</translation>
    </message>
    <message>
      <source>Node with that pressure</source>
      <translation>Bu basıncın görüldüğü düğüm</translation>
    </message>
    <message>
      <source>Highest velocity in this fire (m/s)</source>
      <translation>Bu yangında en yüksek hız (m/s)</translation>
    </message>
    <message>
      <source>Fire flow available (L/s)</source>
      <translation>Çekilebilir yangın debisi (L/s)</translation>
    </message>
    <message>
      <source>Head minus EPANET's (m)</source>
      <translation>EPANET'e göre piyezometre kotu farkı (m)</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Katman</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Nesne</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Önem</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Değer</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Sınır</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Madde</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Açıklama</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Bölüm</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Ad</translation>
    </message>
    <message>
      <source>{layer}: a model table needs the fields section, name and value.</source>
      <translation>{layer}: model tablosunda section, name ve value alanları olmalıdır.</translation>
    </message>
    <message>
      <source>{layer} has format version {version}, which needs a newer Şebeke.</source>
      <translation>{layer} katmanının biçim sürümü {version}; bunun için daha yeni bir Şebeke gerekir.</translation>
    </message>
    <message>
      <source>{layer}, row {row}: “{value}” is not valid for {section} “{name}”. The manual lists the model table's rows.</source>
      <translation>{layer}, satır {row}: “{value}”, {section} “{name}” için geçerli değil. Model tablosunun satırları kılavuzda listelenmiştir.</translation>
    </message>
    <message>
      <source>Violations: {codes}.</source>
      <translation>İhlaller: {codes}.</translation>
    </message>
    <message>
      <source>Not checked, for lack of data: {codes}.</source>
      <translation>Veri eksikliğinden kontrol edilemeyenler: {codes}.</translation>
    </message>
    <message>
      <source>Advice: {codes}.</source>
      <translation>Öneriler: {codes}.</translation>
    </message>
    <message>
      <source>Repairs: {codes}.</source>
      <translation>Onarımlar: {codes}.</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Borular</translation>
    </message>
    <message>
      <source>Number of valves to close</source>
      <translation>Kapatılacak vana sayısı</translation>
    </message>
    <message>
      <source>Demand in the segment (L/s)</source>
      <translation>Kesimdeki tüketim (L/s)</translation>
    </message>
    <message>
      <source>People without water</source>
      <translation>Susuz kalan kişi</translation>
    </message>
    <message>
      <source>Segments downstream that lose water too</source>
      <translation>Mansapta susuz kalan diğer kesimler</translation>
    </message>
    <message>
      <source>No node has the kind “valve”, so each network is one segment.</source>
      <translation>Türü “valve” olan düğüm olmadığından her şebeke tek bir kesimdir.</translation>
    </message>
    <message>
      <source>Its outlets are assumed to have valves, which are listed under its id.</source>
      <translation>Çıkışlarında vana olduğu kabul edildi; bunlar onun numarasıyla listelenir.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no diameter. Fill in dn_mm or inner_mm, name the field in the field mapping, or run Size pipes.</source>
      <translation>{layer}, nesneler {features}: çap yok. dn_mm veya inner_mm alanını doldurun, alanı alan eşlemesinde belirtin ya da Boruları boyutlandır aracını çalıştırın.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field material: “{value}” gives no bore or roughness. Use a material such as PE100, PVC or Ductile, or fill in inner_mm and {field}.</source>
      <translation>{layer}, nesneler {features}, alan material: “{value}” için iç çap veya pürüzlülük bilinmiyor. PE100, PVC veya Düktil gibi bir malzeme kullanın ya da inner_mm ve {field} alanlarını doldurun.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: inner_mm does not fit dn_mm. The calculation uses inner_mm; empty it to use dn_mm.</source>
      <translation>{layer}, nesneler {features}: inner_mm, dn_mm ile uyuşmuyor. Hesapta inner_mm kullanılır; dn_mm kullanılsın istiyorsanız onu boşaltın.</translation>
    </message>
    <message>
      <source>there is no node “{value}”, and the node at this end is “{node}”. Correct the id, or empty the field.</source>
      <translation>“{value}” diye bir düğüm yok; bu uçtaki düğüm “{node}”. Numarayı düzeltin veya alanı boşaltın.</translation>
    </message>
    <message>
      <source>It returns to itself, and was split.</source>
      <translation>Kendi üzerine kapandığından bölündü.</translation>
    </message>
    <message>
      <source>Its end missed the junction by {gap:.2f} m, and was joined.</source>
      <translation>Ucu birleşim noktasına {gap:.2f} m uzaktı; birleştirildi.</translation>
    </message>
    <message>
      <source>It was split where a node or another line's end lies on it.</source>
      <translation>Üzerindeki bir düğümde veya başka bir hattın ucunda bölündü.</translation>
    </message>
    <message>
      <source>Two streets cross here, and were joined.</source>
      <translation>Burada kesişen iki sokak birleştirildi.</translation>
    </message>
    <message>
      <source>It lay {gap:.2f} m from its pipe, and was moved onto it.</source>
      <translation>Borusuna {gap:.2f} m uzaktı; borunun üzerine taşındı.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}, field {field}: {problem}</source>
      <translation>{layer}, nesne {feature}, alan {field}: {problem}</translation>
    </message>
    <message>
      <source>{layer}: field {column} is read as {field}.</source>
      <translation>{layer}: {column} alanı {field} olarak okundu.</translation>
    </message>
    <message>
      <source>{layer}: field {column} is not read, because its unit is unknown. If it is {field}, put “{field}={column}” in the field mapping, with a factor such as *1000 if needed.</source>
      <translation>{layer}: birimi bilinmediğinden {column} alanı okunmadı. Bu alan {field} ise alan eşlemesine “{field}={column}” yazın; gerekirse *1000 gibi bir çarpan ekleyin.</translation>
    </message>
    <message>
      <source>{value} does not look like a diameter in millimetres. Correct it, or set the diameter unit (metres, inches) in the advanced parameters.</source>
      <translation>{value}, milimetre cinsinden bir çapa benzemiyor. Düzeltin veya gelişmiş parametrelerde çap birimini (metre, inç) seçin.</translation>
    </message>
    <message>
      <source>en-GB</source>
      <translation>tr-TR</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>İçindekiler</translation>
    </message>
    <message>
      <source>A drawing is saved as .svg, .pdf or .png, not as “{suffix}”.</source>
      <translation>Çizim “{suffix}” olarak değil, .svg, .pdf veya .png olarak kaydedilir.</translation>
    </message>
    <message>
      <source>Şebeke needs a library that is missing or too old. Run this in a terminal (on Windows, the OSGeo4W Shell), then restart QGIS: {command}</source>
      <translation>Şebeke'nin gerektirdiği bir kitaplık eksik veya çok eski. Şu komutu bir terminalde (Windows'ta OSGeo4W Shell) çalıştırıp QGIS'i yeniden başlatın: {command}</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Arazi</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Binalar</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Sokaklar</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Kaynaklar</translation>
    </message>
    <message>
      <source>Sample town</source>
      <translation>Örnek kasaba</translation>
    </message>
    <message>
      <source>Violation</source>
      <translation>İhlal</translation>
    </message>
    <message>
      <source>Not fully checked</source>
      <translation>Tam kontrol edilmedi</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Pompa</translation>
    </message>
    <message>
      <source>Control valve</source>
      <translation>Kontrol vanası</translation>
    </message>
    <message>
      <source>Flow direction</source>
      <translation>Akış yönü</translation>
    </message>
    <message>
      <source>No value</source>
      <translation>Değer yok</translation>
    </message>
    <message>
      <source>Tank or reservoir</source>
      <translation>Depo veya hazne</translation>
    </message>
    <message>
      <source>Hydrant</source>
      <translation>Hidrant</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Vana</translation>
    </message>
    <message>
      <source>Air valve</source>
      <translation>Vantuz</translation>
    </message>
    <message>
      <source>Washout</source>
      <translation>Tahliye</translation>
    </message>
    <message>
      <source>Meter</source>
      <translation>Sayaç</translation>
    </message>
    <message>
      <source>Other or no diameter</source>
      <translation>Diğer veya çapı yok</translation>
    </message>
    <message>
      <source>Complies</source>
      <translation>Uygun</translation>
    </message>
    <message>
      <source>No verdict</source>
      <translation>Değerlendirilmedi</translation>
    </message>
    <message>
      <source>Transmission main</source>
      <translation>İsale hattı</translation>
    </message>
    <message>
      <source>Trunk main</source>
      <translation>Ana boru</translation>
    </message>
    <message>
      <source>Main</source>
      <translation>Esas boru</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>Tali boru</translation>
    </message>
    <message>
      <source>Service pipe</source>
      <translation>Abone bağlantısı</translation>
    </message>
    <message>
      <source>Out of use</source>
      <translation>Kullanım dışı</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Düğüm noktası</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Kontrol edilmedi</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Öneri</translation>
    </message>
    <message>
      <source>Advice on velocity</source>
      <translation>Hız önerisi</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Onarım</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Çap</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Hız</translation>
    </message>
    <message>
      <source>Head loss</source>
      <translation>Yük kaybı</translation>
    </message>
    <message>
      <source>Compliance</source>
      <translation>Uygunluk</translation>
    </message>
    <message>
      <source>Shortfall in a failure</source>
      <translation>Arızada karşılanamayan debi</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Basınç</translation>
    </message>
    <message>
      <source>Static pressure</source>
      <translation>Statik basınç</translation>
    </message>
    <message>
      <source>Pressure in a fire</source>
      <translation>Yangında basınç</translation>
    </message>
    <message>
      <source>Allocated demand</source>
      <translation>Dağıtılan debi</translation>
    </message>
    <message>
      <source>Water age</source>
      <translation>Su yaşı</translation>
    </message>
    <message>
      <source>Chlorine</source>
      <translation>Klor</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Bulgular</translation>
    </message>
    <message>
      <source>Demand lost</source>
      <translation>Karşılanamayan debi</translation>
    </message>
    <message>
      <source>Design network</source>
      <translation>Şebekeyi tasarla</translation>
    </message>
    <message>
      <source>Load sample town</source>
      <translation>Örnek kasabayı yükle</translation>
    </message>
    <message>
      <source>Allocate demand</source>
      <translation>Debiyi dağıt</translation>
    </message>
    <message>
      <source>Spreads the design flow over the nodes as alloc_ls. The flow is population × use × day factor × hour factor / 86,400 s.

By length, a pipe's share is its length times density_k. Buildings and meters go to the nearest pipe, and a density zone to the pipes within it. Trunk and transmission mains take none. A node's own demand_ls is left as it is.</source>
      <translation>Proje debisini düğümlere alloc_ls olarak dağıtır. Debi = nüfus × tüketim × günlük pik faktörü × saatlik pik faktörü / 86400 s.

Uzunluğa göre dağıtımda borunun payı izafi uzunluğu, yani uzunluğu ile density_k çarpımıdır. Binalar ve sayaçlar en yakın boruya, yoğunluk bölgesi ise içindeki borulara verilir. Ana borular ve isale hatları pay almaz. Düğümün kendi demand_ls değeri olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>Build network</source>
      <translation>Şebekeyi oluştur</translation>
    </message>
    <message>
      <source>Streets or pipes</source>
      <translation>Sokaklar veya borular</translation>
    </message>
    <message>
      <source>Nodes or sources</source>
      <translation>Düğümler veya kaynaklar</translation>
    </message>
    <message>
      <source>Check compliance</source>
      <translation>Uygunluğu kontrol et</translation>
    </message>
    <message>
      <source>Dead-point calculation</source>
      <translation>Ölü nokta hesabı</translation>
    </message>
    <message>
      <source>Also choose the diameters</source>
      <translation>Çapları da seç</translation>
    </message>
    <message>
      <source>Sources, with their water level in level_m</source>
      <translation>Kaynaklar (su kotu level_m alanında)</translation>
    </message>
    <message>
      <source>Sizing method</source>
      <translation>Boyutlandırma yöntemi</translation>
    </message>
    <message>
      <source>Least cost, in every load case</source>
      <translation>Bütün yükleme durumlarında en düşük maliyet</translation>
    </message>
    <message>
      <source>Dead-point method</source>
      <translation>Ölü nokta yöntemi</translation>
    </message>
    <message>
      <source>Export EPANET file</source>
      <translation>EPANET dosyasını dışa aktar</translation>
    </message>
    <message>
      <source>Writes the network and its model table as an EPANET input file. Ids that EPANET cannot take are replaced, and Import EPANET file restores them.

For a head-loss formula that EPANET lacks, each pipe gets the Manning n that gives the same loss. Colebrook becomes Swamee-Jain.</source>
      <translation>Şebekeyi ve model tablosunu EPANET girdi dosyası olarak yazar. EPANET'in kabul etmediği numaralar değiştirilir; EPANET dosyasını içe aktar aracı bunları geri getirir.

EPANET'te bulunmayan bir yük kaybı formülünde her boruya aynı kaybı veren Manning n değeri yazılır. Colebrook yerine Swamee-Jain kullanılır.</translation>
    </message>
    <message>
      <source>Flow units</source>
      <translation>Debi birimi</translation>
    </message>
    <message>
      <source>As imported, else LPS</source>
      <translation>İçe aktarıldığı gibi, yoksa LPS</translation>
    </message>
    <message>
      <source>EPANET file</source>
      <translation>EPANET dosyası</translation>
    </message>
    <message>
      <source>EPANET files (*.inp)</source>
      <translation>EPANET dosyaları (*.inp)</translation>
    </message>
    <message>
      <source>Fire flow</source>
      <translation>Yangın debisi</translation>
    </message>
    <message>
      <source>Fire flow, by default the rule set's (L/s)</source>
      <translation>Yangın debisi; boşsa kural setininki (L/s)</translation>
    </message>
    <message>
      <source>Add the rule set's other simultaneous fires</source>
      <translation>Kural setinin diğer eş zamanlı yangınlarını ekle</translation>
    </message>
    <message>
      <source>Find the available flow (slower)</source>
      <translation>Çekilebilir debiyi bul (daha yavaş)</translation>
    </message>
    <message>
      <source>Import EPANET file</source>
      <translation>EPANET dosyasını içe aktar</translation>
    </message>
    <message>
      <source>Reads an EPANET input file into pipes, nodes and a model table, in metres and L/s. The model table holds the patterns, curves, controls, rules and options, and the sections that Şebeke only carries along. Give it to the other algorithms with the layers.

Nodes without coordinates are laid out schematically.</source>
      <translation>Bir EPANET girdi dosyasını, metre ve L/s birimleriyle borulara, düğümlere ve bir model tablosuna okur. Model tablosu desenleri, eğrileri, kumandaları, kuralları, seçenekleri ve Şebeke'nin yalnızca taşıdığı bölümleri içerir. Bu tabloyu katmanlarla birlikte diğer araçlara verin.

Koordinatı olmayan düğümler şematik olarak yerleştirilir.</translation>
    </message>
    <message>
      <source>Model table</source>
      <translation>Model tablosu</translation>
    </message>
    <message>
      <source>EPANET files (*.inp *.INP);;All files (*)</source>
      <translation>EPANET dosyaları (*.inp *.INP);;Bütün dosyalar (*)</translation>
    </message>
    <message>
      <source>CRS of the file's coordinates</source>
      <translation>Dosyadaki koordinatların koordinat sistemi</translation>
    </message>
    <message>
      <source>Pipe failures</source>
      <translation>Boru arızaları</translation>
    </message>
    <message>
      <source>Run EPANET</source>
      <translation>EPANET'i çalıştır</translation>
    </message>
    <message>
      <source>Runs the same model in EPANET, reports the largest differences from Şebeke's solver at time zero, and returns the water age and chlorine at the end of the run.

It needs the owa-epanet package, or the path of an EPANET 2.2 library in the Processing options. Where the model has no chlorine of its own, the project's defaults are 0.5 mg/L at each source and a decay of 0.5 a day.</source>
      <translation>Aynı modeli EPANET'te çalıştırır, sıfır anında Şebeke'nin çözücüsüyle arasındaki en büyük farkları bildirir ve süre sonundaki su yaşı ile kloru verir.

owa-epanet paketi veya İşlem seçeneklerinde bir EPANET 2.2 kitaplığının yolu gerekir. Modelde klor tanımlı değilse Şebeke'nin varsayılanları kullanılır: her kaynakta 0,5 mg/L ve günde 0,5 bozunma katsayısı.</translation>
    </message>
    <message>
      <source>Largest difference in head (m)</source>
      <translation>Piyezometre kotunda en büyük fark (m)</translation>
    </message>
    <message>
      <source>Largest difference in flow (L/s)</source>
      <translation>Debide en büyük fark (L/s)</translation>
    </message>
    <message>
      <source>Hours to run, by default the model's, else 72</source>
      <translation>Süre (saat); boşsa modelinki, o da yoksa 72</translation>
    </message>
    <message>
      <source>Chlorine at the sources (mg/L)</source>
      <translation>Kaynaklardaki klor (mg/L)</translation>
    </message>
    <message>
      <source>Chlorine decay in the water (1/day)</source>
      <translation>Klorun sudaki bozunma katsayısı (1/gün)</translation>
    </message>
    <message>
      <source>Size pipes</source>
      <translation>Boruları boyutlandır</translation>
    </message>
    <message>
      <source>Chooses the cheapest catalogue diameters that meet the limits in every load case: the peak hour, the mains alone, each construction stage, a fire at each hydrant and, if asked, any one pipe out. Pipes with fixed = 1 are kept. Classes are raised where the pressure needs it.

gov_case, gov_limit and gov_at tell what would fail if a pipe were one size smaller. If no design passes, the best one is returned, flagged, with what blocks it. Cancelling keeps the best design so far.</source>
      <translation>Bütün yükleme durumlarında sınırları sağlayan en ucuz katalog çaplarını seçer: pik saat, yalnız esas borular, her inşaat kademesi, her hidrantta yangın ve istenirse herhangi bir borunun devre dışı kalması. fixed = 1 olan borular korunur. Basıncın gerektirdiği yerde basınç sınıfı yükseltilir.

gov_case, gov_limit ve gov_at, boru bir çap küçük olsaydı neyin sağlanamayacağını gösterir. Hiçbir tasarım uygun değilse en iyisi, işaretlenerek ve engeliyle birlikte verilir. İptal edilirse o ana kadarki en iyi tasarım korunur.</translation>
    </message>
    <message>
      <source>Solve network</source>
      <translation>Şebekeyi çöz</translation>
    </message>
    <message>
      <source>Finds the flows and pressures of the network as it is, with the patterns and controls in force at time zero. Parts that no source reaches are flagged NO_SUPPLY, and the rest is solved.

The three methods give the same answer. Hardy Cross also gives its iteration table, but cannot take regulating valves or emitters. No rule is checked: use Check compliance for that.</source>
      <translation>Şebekenin mevcut hâlindeki debileri ve basınçları, sıfır anında geçerli desen ve kumandalarla bulur. Hiçbir kaynağın ulaşmadığı kısımlar NO_SUPPLY ile işaretlenir, kalanı çözülür.

Üç yöntem de aynı sonucu verir. Hardy Cross ayrıca iterasyon tablosunu verir, ancak ayar vanalarını ve emitörleri hesaplayamaz. Hiçbir kural kontrol edilmez: bunun için Uygunluğu kontrol et aracını kullanın.</translation>
    </message>
    <message>
      <source>Hardy Cross iterations</source>
      <translation>Hardy Cross iterasyonları</translation>
    </message>
    <message>
      <source>Number of iterations</source>
      <translation>İterasyon sayısı</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Yöntem</translation>
    </message>
    <message>
      <source>Newton gradient</source>
      <translation>Newton gradyan</translation>
    </message>
    <message>
      <source>Hardy Cross</source>
      <translation>Hardy Cross</translation>
    </message>
    <message>
      <source>Linear theory</source>
      <translation>Doğrusal teori</translation>
    </message>
    <message>
      <source>Valve segments</source>
      <translation>Vana kesimleri</translation>
    </message>
    <message>
      <source>Divides the network at its isolation valves, which are the nodes of kind “valve”. For each segment it gives the valves to close, and the demand that loses water, downstream included.

With a population it also gives the number of people. A source is taken to have a valve on each outlet.</source>
      <translation>Şebekeyi izolasyon vanalarından, yani türü “valve” olan düğümlerden böler. Her kesim için kapatılacak vanaları ve mansap dâhil susuz kalan tüketimi verir.

Nüfus girilirse kişi sayısını da verir. Kaynağın her çıkışında bir vana olduğu kabul edilir.</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Kesimler</translation>
    </message>
    <message>
      <source>Choose a layer for “{parameter}”.</source>
      <translation>“{parameter}” için bir katman seçin.</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Tasarım</translation>
    </message>
    <message>
      <source>Prepare data</source>
      <translation>Veri hazırlama</translation>
    </message>
    <message>
      <source>Calculate and check</source>
      <translation>Hesap ve kontrol</translation>
    </message>
    <message>
      <source>Plan the supply</source>
      <translation>Su temini planlaması</translation>
    </message>
    <message>
      <source>Roads and fittings</source>
      <translation>Yollar ve donatılar</translation>
    </message>
    <message>
      <source>Sewers</source>
      <translation>Kanalizasyon</translation>
    </message>
    <message>
      <source>Operate</source>
      <translation>İşletme</translation>
    </message>
    <message>
      <source>Deliver</source>
      <translation>Teslim</translation>
    </message>
    <message>
      <source>Import and export</source>
      <translation>İçe ve dışa aktarma</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>Düğümler</translation>
    </message>
    <message>
      <source>Number of violations</source>
      <translation>İhlal sayısı</translation>
    </message>
    <message>
      <source>Cost of the pipes</source>
      <translation>Boru maliyeti</translation>
    </message>
    <message>
      <source>Whether every limit was checked and met</source>
      <translation>Bütün sınırların kontrol edilip sağlandığı</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so its coordinates are taken as metres.</source>
      <translation>{layer} katmanının koordinat sistemi olmadığından koordinatları metre kabul edildi.</translation>
    </message>
    <message>
      <source>{layer} is a picture or a web map, not a terrain model. Choose a raster of heights.</source>
      <translation>{layer} bir arazi modeli değil, resim veya web haritası. Yükseklik içeren bir raster seçin.</translation>
    </message>
    <message>
      <source>{file} is an input or another output, and would be replaced. Choose another file, or “Save to GeoPackage” with a new layer name.</source>
      <translation>{file} bir girdi veya başka bir çıktı; üzerine yazılmış olur. Başka bir dosya seçin ya da yeni bir katman adıyla “GeoPackage'a Kaydet” seçeneğini kullanın.</translation>
    </message>
    <message>
      <source>{file} cannot be written. Choose another folder.</source>
      <translation>{file} yazılamıyor. Başka bir klasör seçin.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapor</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML dosyaları (*.html)</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Çizim</translation>
    </message>
    <message>
      <source>Language of the files written</source>
      <translation>Yazılan dosyaların dili</translation>
    </message>
    <message>
      <source>As in QGIS</source>
      <translation>QGIS'teki gibi</translation>
    </message>
    <message>
      <source>Terrain model (heights in metres)</source>
      <translation>Arazi modeli (kotlar metre cinsinden)</translation>
    </message>
    <message>
      <source>Nodes, with at least one source</source>
      <translation>Düğümler (en az bir kaynakla)</translation>
    </message>
    <message>
      <source>Model table (patterns, curves, controls)</source>
      <translation>Model tablosu (desenler, eğriler, kumandalar)</translation>
    </message>
    <message>
      <source>Snapping tolerance (m)</source>
      <translation>Birleştirme toleransı (m)</translation>
    </message>
    <message>
      <source>Ends and nodes this close, on the ground, are joined.</source>
      <translation>Arazide birbirine bu kadar yakın uçlar ve düğümler birleştirilir.</translation>
    </message>
    <message>
      <source>Field mapping</source>
      <translation>Alan eşlemesi</translation>
    </message>
    <message>
      <source>Names the fields that are not recognised, such as: dn_mm=SIZE; demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.</source>
      <translation>Tanınmayan alanları belirtir; örneğin: dn_mm=SIZE; demand_ls=q*1000; tanks.level_m=base+depth. “kind=” bir alanı yok sayar.</translation>
    </message>
    <message>
      <source>Unit of diameters given as bare numbers</source>
      <translation>Birimsiz yazılmış çapların birimi</translation>
    </message>
    <message>
      <source>Millimetres; ask if they look otherwise</source>
      <translation>Milimetre; öyle görünmüyorsa sor</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Milimetre</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metre</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>İnç</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Santimetre</translation>
    </message>
    <message>
      <source>Join streets; keep pipes with a diameter apart</source>
      <translation>Sokakları birleştir; çapı olan boruları ayrı tut</translation>
    </message>
    <message>
      <source>Join all</source>
      <translation>Hepsini birleştir</translation>
    </message>
    <message>
      <source>Join none</source>
      <translation>Hiçbirini birleştirme</translation>
    </message>
    <message>
      <source>Lines that cross</source>
      <translation>Kesişen hatlar</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Depolar</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Pompalar</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Vanalar</translation>
    </message>
    <message>
      <source>Hydrants</source>
      <translation>Hidrantlar</translation>
    </message>
    <message>
      <source>Future population</source>
      <translation>Gelecekteki nüfus</translation>
    </message>
    <message>
      <source>Gives the design flow, and selects the rule set's limits. Without it, those limits are not checked.</source>
      <translation>Proje debisini verir ve kural setinin sınırlarını belirler. Girilmezse bu sınırlar kontrol edilmez.</translation>
    </message>
    <message>
      <source>Rule set</source>
      <translation>Kural seti</translation>
    </message>
    <message>
      <source>National principles (2017)</source>
      <translation>Teknik Esaslar (2017)</translation>
    </message>
    <message>
      <source>İller Bankası classic</source>
      <translation>İller Bankası (klasik)</translation>
    </message>
    <message>
      <source>Only the limits entered</source>
      <translation>Yalnız girilen sınırlar</translation>
    </message>
    <message>
      <source>Rule files (*.json)</source>
      <translation>Kural dosyaları (*.json)</translation>
    </message>
    <message>
      <source>By default the rule set's. The İller Bankası criteria give none.</source>
      <translation>Boşsa kural setinin değeri kullanılır. İller Bankası kriterleri bir değer vermez.</translation>
    </message>
    <message>
      <source>Day factor</source>
      <translation>Günlük pik faktörü</translation>
    </message>
    <message>
      <source>Hour factor</source>
      <translation>Saatlik pik faktörü</translation>
    </message>
    <message>
      <source>Maximum static pressure (m)</source>
      <translation>Maksimum statik basınç (m)</translation>
    </message>
    <message>
      <source>Maximum velocity (m/s)</source>
      <translation>Maksimum hız (m/s)</translation>
    </message>
    <message>
      <source>Default number of storeys</source>
      <translation>Varsayılan kat sayısı</translation>
    </message>
    <message>
      <source>As in the model table, else Hazen-Williams</source>
      <translation>Model tablosundaki gibi, yoksa Hazen-Williams</translation>
    </message>
    <message>
      <source>Hazen-Williams</source>
      <translation>Hazen-Williams</translation>
    </message>
    <message>
      <source>Darcy, Swamee-Jain</source>
      <translation>Darcy, Swamee-Jain</translation>
    </message>
    <message>
      <source>Darcy, Colebrook</source>
      <translation>Darcy, Colebrook</translation>
    </message>
    <message>
      <source>Darcy, fixed λ</source>
      <translation>Darcy, sabit λ</translation>
    </message>
    <message>
      <source>Manning</source>
      <translation>Manning</translation>
    </message>
    <message>
      <source>Chézy-Kutter</source>
      <translation>Chézy-Kutter</translation>
    </message>
    <message>
      <source>Head-loss formula</source>
      <translation>Yük kaybı formülü</translation>
    </message>
    <message>
      <source>Your own pipe catalogue</source>
      <translation>Kendi boru kataloğunuz</translation>
    </message>
    <message>
      <source>A table with inner_mm and cost_per_m, and optionally material, dn_mm, pn_bar and a roughness.</source>
      <translation>inner_mm ve cost_per_m alanlarını, istenirse material, dn_mm, pn_bar ve bir pürüzlülük alanını içeren tablo.</translation>
    </message>
    <message>
      <source>Pipe material</source>
      <translation>Boru malzemesi</translation>
    </message>
    <message>
      <source>Each pipe's own, else PE100</source>
      <translation>Borunun kendi malzemesi, yoksa PE100</translation>
    </message>
    <message>
      <source>Ductile iron</source>
      <translation>Düktil font</translation>
    </message>
    <message>
      <source>Include a fire at each hydrant</source>
      <translation>Her hidrantta yangını hesaba kat</translation>
    </message>
    <message>
      <source>Without hydrants, at each junction. It needs a rule set that has a fire flow.</source>
      <translation>Hidrant yoksa her düğümde. Yangın debisi veren bir kural seti gerekir.</translation>
    </message>
    <message>
      <source>Pipes that may fail, one at a time</source>
      <translation>Tek tek arızalanabilecek borular</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Hiçbiri</translation>
    </message>
    <message>
      <source>Loop-closing pipes</source>
      <translation>Gözü kapatan borular</translation>
    </message>
    <message>
      <source>Every pipe in a loop</source>
      <translation>Gözlerdeki bütün borular</translation>
    </message>
    <message>
      <source>Effort</source>
      <translation>Arama düzeyi</translation>
    </message>
    <message>
      <source>Quick</source>
      <translation>Hızlı</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <source>Thorough</source>
      <translation>Ayrıntılı</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Rastgelelik tohumu</translation>
    </message>
    <message>
      <source>The same seed and effort give the same design.</source>
      <translation>Aynı tohum ve arama düzeyi aynı tasarımı verir.</translation>
    </message>
    <message>
      <source>Weighted length, or buildings if a layer is given</source>
      <translation>İzafi uzunluk; katman verilmişse binalar</translation>
    </message>
    <message>
      <source>Meters</source>
      <translation>Sayaçlar</translation>
    </message>
    <message>
      <source>Density zones</source>
      <translation>Yoğunluk bölgeleri</translation>
    </message>
    <message>
      <source>Allocate demand by</source>
      <translation>Debi dağıtım esası</translation>
    </message>
    <message>
      <source>Buildings, meters or density zones</source>
      <translation>Binalar, sayaçlar veya yoğunluk bölgeleri</translation>
    </message>
    <message>
      <source>Field with the residents, consumption or density</source>
      <translation>Nüfusu, tüketimi veya yoğunluğu içeren alan</translation>
    </message>
    <message>
      <source>Without it, buildings count by floor area and meters equally.</source>
      <translation>Seçilmezse binalar taban alanına göre, sayaçlar eşit sayılır.</translation>
    </message>
    <message>
      <source>EPANET library (empty: the owa-epanet package)</source>
      <translation>EPANET kitaplığı (boşsa owa-epanet paketi)</translation>
    </message>
    <message>
      <source>Compare alternatives</source>
      <translation>Seçenekleri karşılaştır</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Yeniden kontrol et</translation>
    </message>
    <message>
      <source>Saves your edits to the design, and checks it.</source>
      <translation>Tasarımdaki değişikliklerinizi kaydeder ve tasarımı kontrol eder.</translation>
    </message>
    <message>
      <source>Service life (years)</source>
      <translation>Hizmet ömrü (yıl)</translation>
    </message>
    <message>
      <source>Discount rate (%)</source>
      <translation>İskonto oranı (%)</translation>
    </message>
    <message>
      <source>Annual maintenance (% of the cost)</source>
      <translation>Yıllık bakım (maliyetin yüzdesi)</translation>
    </message>
    <message>
      <source>Price of a kWh</source>
      <translation>Elektrik fiyatı (kWh başına)</translation>
    </message>
    <message>
      <source>Price per kWh</source>
      <translation>Elektrik fiyatı (kWh başına)</translation>
    </message>
    <message>
      <source>Maintenance, present value</source>
      <translation>Bakım, bugünkü değer</translation>
    </message>
    <message>
      <source>Pump energy, present value</source>
      <translation>Pompa enerjisi, bugünkü değer</translation>
    </message>
    <message>
      <source>Life-cycle cost</source>
      <translation>Ömür boyu maliyet</translation>
    </message>
    <message>
      <source>Pipes, their maintenance and pump energy are counted; earthworks, tanks and pumps are not.</source>
      <translation>Borular, bakımları ve pompa enerjisi hesaba katılır; toprak işleri, depolar ve pompalar katılmaz.</translation>
    </message>
    <message>
      <source>Both must be checked with the current settings.</source>
      <translation>İkisi de şimdiki ayarlarla kontrol edilmiş olmalıdır.</translation>
    </message>
    <message>
      <source>A life-cycle cost is unknown: a pipe has no price, or the pump energy was not found.</source>
      <translation>Ömür boyu maliyetlerden biri bilinmiyor: bir borunun fiyatı yok veya pompa enerjisi hesaplanamadı.</translation>
    </message>
    <message>
      <source>They cost the same.</source>
      <translation>Maliyetleri aynı.</translation>
    </message>
    <message>
      <source>{name} costs {saving} less over its life, and has no violations.</source>
      <translation>{name}, ömrü boyunca {saving} daha ucuz ve ihlali yok.</translation>
    </message>
    <message>
      <source>{name} costs {saving} less over its life, but is not shown to comply.</source>
      <translation>{name}, ömrü boyunca {saving} daha ucuz, ancak uygunluğu gösterilemedi.</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Yeni proje</translation>
    </message>
    <message>
      <source>New GeoPackage</source>
      <translation>Yeni GeoPackage</translation>
    </message>
    <message>
      <source>Empty layers of pipes, nodes, roads, sewers and manholes, ready for drawing.</source>
      <translation>Çizime hazır boş boru, düğüm, yol, kanal ve baca katmanları.</translation>
    </message>
    <message>
      <source>Data cleaning</source>
      <translation>Veri temizleme</translation>
    </message>
    <message>
      <source>Find the layers</source>
      <translation>Katmanları bul</translation>
    </message>
    <message>
      <source>Draw the pipes, and a tank with its water level among the nodes. Snapping is on.</source>
      <translation>Boruları çizin; düğümlere su kotuyla birlikte bir depo ekleyin. Yakalama açık.</translation>
    </message>
    <message>
      <source>Quantities</source>
      <translation>Metraj</translation>
    </message>
    <message>
      <source>Include the sewers</source>
      <translation>Kanalizasyonu da ekle</translation>
    </message>
    <message>
      <source>Save a copy to edit</source>
      <translation>Düzenlemek için kopyala</translation>
    </message>
    <message>
      <source>Pipe catalogue</source>
      <translation>Boru kataloğu</translation>
    </message>
    <message>
      <source>Typical cross-sections</source>
      <translation>Tip enkesitler</translation>
    </message>
    <message>
      <source>Add valves and hydrants</source>
      <translation>Vana ve hidrant ekle</translation>
    </message>
    <message>
      <source>Adds the fittings to the current design, and checks it again.</source>
      <translation>Seçili tasarıma donatıları ekler ve tasarımı yeniden kontrol eder.</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Diğer ayarlar</translation>
    </message>
    <message>
      <source>Your own rules and prices</source>
      <translation>Kendi kural ve fiyatlarınız</translation>
    </message>
    <message>
      <source>{file} is now in use. Edit it, save it, and run again.</source>
      <translation>Artık {file} kullanılıyor. Düzenleyip kaydedin ve yeniden çalıştırın.</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Veri</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Kontrol</translation>
    </message>
    <message>
      <source>To resolve</source>
      <translation>Giderilecekler</translation>
    </message>
    <message>
      <source>Repairs</source>
      <translation>Onarımlar</translation>
    </message>
    <message>
      <source>All findings</source>
      <translation>Bütün bulgular</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Süz</translation>
    </message>
    <message>
      <source>Findings shown: {count}</source>
      <translation>Gösterilen bulgu: {count}</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Boy kesit</translation>
    </message>
    <message>
      <source>Click two nodes on the map.</source>
      <translation>Haritada iki düğüme tıklayın.</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>Enkesit</translation>
    </message>
    <message>
      <source>Click a road on the map.</source>
      <translation>Haritada bir yola tıklayın.</translation>
    </message>
    <message>
      <source>Click a pipe on the map.</source>
      <translation>Haritada bir boruya tıklayın.</translation>
    </message>
    <message>
      <source>From {node}. Now click the other end.</source>
      <translation>Başlangıç: {node}. Şimdi diğer uca tıklayın.</translation>
    </message>
    <message>
      <source>Choose the roads on the Data page.</source>
      <translation>Veri sayfasında yolları seçin.</translation>
    </message>
    <message>
      <source>{pipe} is not in use.</source>
      <translation>{pipe} kullanımda değil.</translation>
    </message>
    <message>
      <source>To shut off {pipe}, close: {valves}. Demand lost: {flow:.2f} L/s.</source>
      <translation>{pipe} borusunun suyunu kesmek için şunları kapatın: {valves}. Karşılanamayan debi: {flow:.2f} L/s.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Yollar</translation>
    </message>
    <message>
      <source>Unit prices</source>
      <translation>Birim fiyatlar</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>İptal</translation>
    </message>
    <message>
      <source>The data as it is</source>
      <translation>Mevcut veri</translation>
    </message>
    <message>
      <source>Design {number}</source>
      <translation>Tasarım {number}</translation>
    </message>
    <message>
      <source>Changed since the last check</source>
      <translation>Son kontrolden sonra değişti</translation>
    </message>
    <message>
      <source>Pressure at the peak hour</source>
      <translation>Pik saatte basınç</translation>
    </message>
    <message>
      <source>Written: {file}</source>
      <translation>Yazıldı: {file}</translation>
    </message>
    <message>
      <source>Check of the data</source>
      <translation>Verinin kontrolü</translation>
    </message>
    <message>
      <source>No violations</source>
      <translation>İhlal yok</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Kapat</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Oluştur</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Farklı kaydet…</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>girilmedi</translation>
    </message>
    <message>
      <source>More tools</source>
      <translation>Diğer araçlar</translation>
    </message>
    <message>
      <source>The edits to {layer} cannot be saved: {reason}</source>
      <translation>{layer} katmanındaki değişiklikler kaydedilemiyor: {reason}</translation>
    </message>
    <message>
      <source>Şebeke panel</source>
      <translation>Şebeke paneli</translation>
    </message>
    <message>
      <source>Pressure-reducing valve</source>
      <translation>Basınç kırıcı vana</translation>
    </message>
    <message>
      <source>Pressure-sustaining valve</source>
      <translation>Basınç sabitleme vanası</translation>
    </message>
    <message>
      <source>Flow control valve</source>
      <translation>Debi kontrol vanası</translation>
    </message>
    <message>
      <source>Throttle valve</source>
      <translation>Kısma vanası</translation>
    </message>
    <message>
      <source>Source with a fixed level</source>
      <translation>Sabit seviyeli kaynak</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Açık</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Çekvalf</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>Kullanımda</translation>
    </message>
    <message>
      <source>Planned</source>
      <translation>Planlanan</translation>
    </message>
    <message>
      <source>Sanitary</source>
      <translation>Atıksu</translation>
    </message>
    <message>
      <source>Storm</source>
      <translation>Yağmur suyu</translation>
    </message>
    <message>
      <source>Combined</source>
      <translation>Birleşik</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Evet</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Hayır</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Çelik</translation>
    </message>
    <message>
      <source>Between {low:g} and {high:g}.</source>
      <translation>{low:g} ile {high:g} arasında.</translation>
    </message>
    <message>
      <source>A source needs its water level above datum.</source>
      <translation>Kaynağın su kotu gereklidir.</translation>
    </message>
    <message>
      <source>Pump or valve</source>
      <translation>Pompa veya vana</translation>
    </message>
    <message>
      <source>For drawing</source>
      <translation>Çizim için</translation>
    </message>
    <message>
      <source>Makes a GeoPackage of empty layers: pipes, nodes, roads, sewers and manholes. Each has a form with value lists, defaults and constraints, and numbers its features as you draw them. Adding them to the project turns snapping on.

Choose the local TM or UTM zone. Without a choice it is the project's CRS if that is such a grid, else TUREF TM33. A file that exists is never replaced.</source>
      <translation>Boş katmanlardan oluşan bir GeoPackage oluşturur: borular, düğümler, yollar, kanallar ve bacalar. Her katmanın değer listeleri, varsayılanları ve kısıtları olan bir formu vardır; nesneler çizildikçe numaralanır. Katmanlar projeye eklenince yakalama açılır.

Bölgenin TM veya UTM dilimini seçin. Seçmezseniz, böyle bir sistemse projenin koordinat sistemi, değilse TUREF TM33 kullanılır. Var olan bir dosyanın üzerine hiçbir zaman yazılmaz.</translation>
    </message>
    <message>
      <source>Add the layers to this project</source>
      <translation>Katmanları bu projeye ekle</translation>
    </message>
    <message>
      <source>{file} exists already. Choose a new name.</source>
      <translation>{file} zaten var. Yeni bir ad seçin.</translation>
    </message>
    <message>
      <source>The layers are in {crs}.</source>
      <translation>Katmanların koordinat sistemi: {crs}.</translation>
    </message>
    <message>
      <source>The model's rule-based controls do not act in these load cases. Run an extended-period simulation to see their effect.</source>
      <translation>Modelin kural tabanlı kumandaları bu yükleme durumlarında işlemez. Etkilerini görmek için zamana bağlı simülasyonu çalıştırın.</translation>
    </message>
    <message>
      <source>the demand at {hours:g} h</source>
      <translation>{hours:g}. saatteki tüketim</translation>
    </message>
    <message>
      <source>The rule set has {count:g} simultaneous {count:fire|fires}. Where a source has no trunk main, the flow of the other fires is taken at the source and loads no pipe.</source>
      <translation>Kural setinde aynı anda {count:g} yangın var. Ana borusu olmayan bir kaynakta diğer yangınlar kaynaktan çekilir ve hiçbir boruyu yüklemez.</translation>
    </message>
    <message>
      <source>{count} {count:pipe has|pipes have} no price and {count:is|are} not included in the cost.</source>
      <translation>{count} borunun fiyatı olmadığından bunlar maliyete katılmadı.</translation>
    </message>
    <message>
      <source>Its pipes are built in {case}, but water reaches them only through a later stage.</source>
      <translation>Boruları {case} içinde yapılıyor, ancak su onlara yalnızca sonraki bir kademeden ulaşıyor.</translation>
    </message>
    <message>
      <source>Flow control valve {valve} does not pass the required flow in {case}.</source>
      <translation>{valve} debi kontrol vanası, {case} durumunda gereken debiyi geçirmiyor.</translation>
    </message>
    <message>
      <source>The method spreads the flow by weighted length, which differs from the allocation in alloc_ls. Set density_k to match, or use Check compliance.</source>
      <translation>Yöntem debiyi izafi uzunluğa göre dağıtır; bu, alloc_ls alanındaki dağıtımdan farklı. density_k değerlerini buna uydurun veya Uygunluğu kontrol et aracını kullanın.</translation>
    </message>
    <message>
      <source>At the maximum-day flow, the head at its end is {value:.2f} m, below the tank's level of {limit:.2f} m.</source>
      <translation>Maksimum gün debisini taşırken depoya {value:.2f} m piyezometre kotuyla ulaşıyor; deponun kotu {limit:.2f} m.</translation>
    </message>
    <message>
      <source>No feasible design: {features} {features:is|are} fixed, and below the minimum diameter.</source>
      <translation>Uygun tasarım yok: şu boruların çapı sabit ve minimum çapın altında: {features}.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field status: a point has no direction, so it cannot be a check valve. Give its pipe the status “cv”, drawn the way the water flows.</source>
      <translation>{layer}, nesneler {features}, alan status: noktanın yönü olmadığından çekvalf olamaz. Borusunu akış yönünde çizip durumunu “cv” yapın.</translation>
    </message>
    <message>
      <source>length_m is {value:g} m, but the line is {drawn:.0f} m long. Check the unit and the thousands mark.</source>
      <translation>length_m {value:g} m, oysa çizginin uzunluğu {drawn:.0f} m. Birimi ve binlik ayırıcıyı kontrol edin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}, field hw_c: a C above {limit} is not realistic. Correct it, or leave it empty.</source>
      <translation>{layer}, nesneler {features}, alan hw_c: hiçbir borunun C katsayısı {limit} değerini aşmaz. Düzeltin veya boş bırakın.</translation>
    </message>
    <message>
      <source>{features} ({length:.0f} m) {features:leads|lead} from a source and {features:is|are} treated as a trunk main, which takes no demand. If there are houses along the route, set the role to “main”.</source>
      <translation>Bir kaynaktan çıkan {features} ({length:.0f} m), aboneye su vermeyen ana boru kabul edildi. Boyunca konut varsa görevlerini “main” yapın.</translation>
    </message>
    <message>
      <source>Sources {features} are at one point. Keep one, or give each a pipe of its own.</source>
      <translation>{features} kaynakları aynı noktada. Birini bırakın veya her birine ayrı bir boru verin.</translation>
    </message>
    <message>
      <source>Split into pressure zones where needed</source>
      <translation>Gereken yerde basınç bölgelerine ayır</translation>
    </message>
    <message>
      <source>Size again</source>
      <translation>Yeniden boyutlandır</translation>
    </message>
    <message>
      <source>Sizes the pipes of the current design again. Pipes with fixed = 1 are kept.</source>
      <translation>Seçili tasarımın çaplarını yeniden seçer. fixed = 1 olan borular korunur.</translation>
    </message>
    <message>
      <source>Under construction</source>
      <translation>Yapım aşamasında</translation>
    </message>
  </context>
</TS>
