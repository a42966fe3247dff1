<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>What was surveyed</source>
      <translation>Ölçüm kapsamı</translation>
    </message>
    <message>
      <source>Distance from the design (m)</source>
      <translation>Projeden sapma (m)</translation>
    </message>
    <message>
      <source>Height above the design (m)</source>
      <translation>Proje kotunun üstünde (m)</translation>
    </message>
    <message>
      <source>There is no survey. Choose a layer of surveyed points or lines.</source>
      <translation>Ölçüm yok. Ölçülmüş noktaları ya da çizgileri içeren bir katman seçin.</translation>
    </message>
    <message>
      <source>Nothing in the survey lies within {reach:g} m of the design. Check its CRS, and that east and north are not swapped.</source>
      <translation>Ölçümdeki hiçbir nesne projeye {reach:g} m'den yakın değil. Koordinat sistemini ve sağa ile yukarı değerlerin yer değiştirmediğini kontrol edin.</translation>
    </message>
    <message>
      <source>It was surveyed, but is not in the design. If it was built, add it.</source>
      <translation>Ölçülmüş, ancak projede yok. İmal edildiyse projeye ekleyin.</translation>
    </message>
    <message>
      <source>Surveyed: {nodes} of {all_nodes} {all_nodes:node|nodes} and {pipes} of {all_pipes} {all_pipes:pipe|pipes}. Deviations from the design: {count}.</source>
      <translation>Ölçülen: {all_nodes} düğümün {nodes} tanesi ve {all_pipes} borunun {pipes} tanesi. Projeden sapma sayısı: {count}.</translation>
    </message>
    <message>
      <source>Its cover is unknown. Survey its level and the ground, or the cover.</source>
      <translation>Toprak örtüsü bilinmiyor. Boru ve zemin kotunu ya da örtüyü ölçün.</translation>
    </message>
    <message>
      <source>It was not surveyed, so its position and size are the design's.</source>
      <translation>Ölçülmedi; konumu ve çapı projedeki gibidir.</translation>
    </message>
    <message>
      <source>Only a part of it was surveyed; the rest is the design's.</source>
      <translation>Yalnızca bir bölümü ölçüldü; kalanı projedeki gibidir.</translation>
    </message>
    <message>
      <source>Pressures and velocities were not checked: {reason}</source>
      <translation>Basınçlar ve hızlar kontrol edilmedi: {reason}</translation>
    </message>
    <message>
      <source>Position (m)</source>
      <translation>Konum (m)</translation>
    </message>
    <message>
      <source>Axis level (m)</source>
      <translation>Eksen kotu (m)</translation>
    </message>
    <message>
      <source>Diameter (mm)</source>
      <translation>Çap (mm)</translation>
    </message>
    <message>
      <source>Not in the design</source>
      <translation>Projede yok</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Ölçüm</translation>
    </message>
    <message>
      <source>Not surveyed</source>
      <translation>Ölçülmedi</translation>
    </message>
    <message>
      <source>A deviation is listed if it exceeds {position:g} m in plan, {depth:g} m in level or {diameter:g} mm in diameter. The principles give no tolerances; these are the run's settings.</source>
      <translation>Planda {position:g} m'yi, kotta {depth:g} m'yi ya da çapta {diameter:g} mm'yi aşan sapmalar listelenir. Teknik esaslar tolerans vermez; bunlar bu hesabın ayarlarıdır.</translation>
    </message>
    <message>
      <source>As built and as designed</source>
      <translation>İmalat ve proje</translation>
    </message>
    <message>
      <source>Deviations from the design</source>
      <translation>Projeden sapmalar</translation>
    </message>
    <message>
      <source>Type of deviation</source>
      <translation>Sapma türü</translation>
    </message>
    <message>
      <source>Designed</source>
      <translation>Proje</translation>
    </message>
    <message>
      <source>As built</source>
      <translation>İmalat</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Fark</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerans</translation>
    </message>
    <message>
      <source>Violations found: {count}.</source>
      <translation>Bulunan ihlal sayısı: {count}.</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>İhlaller</translation>
    </message>
    <message>
      <source>Survey and deviations</source>
      <translation>Ölçüm ve sapmalar</translation>
    </message>
    <message>
      <source>Compliance as built</source>
      <translation>İmalatın uygunluğu</translation>
    </message>
    <message>
      <source>Coordinate schedule</source>
      <translation>Koordinat çizelgesi</translation>
    </message>
    <message>
      <source>As-built record</source>
      <translation>İşletme projesi kaydı</translation>
    </message>
    <message>
      <source>Coordinates of every component</source>
      <translation>Tüm elemanların koordinatları</translation>
    </message>
    <message>
      <source>Chainage (m)</source>
      <translation>Kilometraj (m)</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Sağa (Y)</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Yukarı (X)</translation>
    </message>
    <message>
      <source>Surveyed</source>
      <translation>Ölçülen</translation>
    </message>
    <message>
      <source>Coordinates are in the CRS of the pipe layer. What was not surveyed keeps its input coordinates.</source>
      <translation>Koordinatlar boru katmanının koordinat sistemindedir. Ölçülmeyen değerler girdideki gibidir.</translation>
    </message>
    <message>
      <source>Difference (m, mm or bar)</source>
      <translation>Fark (m, mm ya da bar)</translation>
    </message>
    <message>
      <source>It lies {value:.2f} m from its designed position.</source>
      <translation>Projedeki konumundan {value:.2f} m uzakta.</translation>
    </message>
    <message>
      <source>It lies {value:.2f} m higher than designed.</source>
      <translation>Projedekinden {value:.2f} m yukarıda.</translation>
    </message>
    <message>
      <source>It lies {value:.2f} m deeper than designed.</source>
      <translation>Projedekinden {value:.2f} m derinde.</translation>
    </message>
    <message>
      <source>The survey finds several sizes or materials on it ({found}), and the smallest size is used. Split the pipe where they change.</source>
      <translation>Ölçümde bu boru üzerinde birden çok çap ya da malzeme var ({found}); en küçük çap kullanıldı. Boruyu değişim yerlerinden bölün.</translation>
    </message>
    <message>
      <source>Its material is {built}, not {designed}.</source>
      <translation>Malzemesi {designed} değil, {built}.</translation>
    </message>
    <message>
      <source>Its diameter is {built:g} mm, not {designed:g} mm.</source>
      <translation>Çapı {designed:g} mm değil, {built:g} mm.</translation>
    </message>
    <message>
      <source>Its class is PN{built:g}, not PN{designed:g}.</source>
      <translation>Basınç sınıfı PN{designed:g} değil, PN{built:g}.</translation>
    </message>
    <message>
      <source>{layer}: most features lie far from the design's features of the same id, so they are matched by position. To force a match by id, put it in design_id.</source>
      <translation>{layer}: nesnelerin çoğu projede aynı numarayı taşıyan nesnelerden uzakta olduğundan konuma göre eşlendi. Numaraya göre eşlemek için numarayı design_id alanına yazın.</translation>
    </message>
    <message>
      <source>the design has no “{value}”. Correct it, or leave it empty.</source>
      <translation>projede “{value}” yok. Düzeltin ya da boş bırakın.</translation>
    </message>
    <message>
      <source>node {node} is surveyed twice. Keep one point.</source>
      <translation>{node} düğümü iki kez ölçülmüş. Tek nokta bırakın.</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>İşlem</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Alan</translation>
    </message>
    <message>
      <source>Old value</source>
      <translation>Eski değer</translation>
    </message>
    <message>
      <source>New value</source>
      <translation>Yeni değer</translation>
    </message>
    <message>
      <source>{layer}: {matched} of {count} {count:feature|features} {matched:has|have} results; {changed} {changed:was|were} changed and {added} added.</source>
      <translation>{layer}: {count} nesnenin {matched} tanesinin sonucu var; {changed} nesne değişti, {added} nesne eklendi.</translation>
    </message>
    <message>
      <source>Values changed: {fields}.</source>
      <translation>Değişen değerler: {fields}.</translation>
    </message>
    <message>
      <source>Fields added: {fields}.</source>
      <translation>Eklenen alanlar: {fields}.</translation>
    </message>
    <message>
      <source>{features:Result|Results} {features} {features:has|have} no matching feature in {layer}, and {features:was|were} not written.</source>
      <translation>{features} sonuçlarının {layer} katmanında karşılığı yok; bunlar yazılmadı.</translation>
    </message>
    <message>
      <source>Distance along the pipe (m)</source>
      <translation>Boru boyunca uzaklık (m)</translation>
    </message>
    <message>
      <source>East, in the layer's CRS</source>
      <translation>Sağa değer, katmanın koordinat sisteminde</translation>
    </message>
    <message>
      <source>North, in the layer's CRS</source>
      <translation>Yukarı değer, katmanın koordinat sisteminde</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Write it to a text field.</source>
      <translation>“{value}” sayı değil. Bir metin alanına yazın.</translation>
    </message>
    <message>
      <source>{value} is not a whole number. Write it to a decimal field.</source>
      <translation>{value} tam sayı değil. Ondalıklı bir alana yazın.</translation>
    </message>
    <message>
      <source>“{value}” does not fit the field. Widen it, or write to another.</source>
      <translation>“{value}” alana sığmıyor. Alanı genişletin ya da başka bir alana yazın.</translation>
    </message>
    <message>
      <source>Id in the design</source>
      <translation>Projedeki numarası</translation>
    </message>
    <message>
      <source>{layer}: {count} {count:feature has|features have} no geometry, and {count:is|are} not used.</source>
      <translation>{layer}: {count} nesnenin geometrisi yok; bunlar kullanılmadı.</translation>
    </message>
    <message>
      <source>a point</source>
      <translation>nokta</translation>
    </message>
    <message>
      <source>{layer} has no field called {field}.</source>
      <translation>{layer} katmanında {field} adlı alan yok.</translation>
    </message>
    <message>
      <source>{layer} has no id field. Choose the field to match by.</source>
      <translation>{layer} katmanında numara alanı yok. Eşlemede kullanılacak alanı seçin.</translation>
    </message>
    <message>
      <source>Several fields would be written to {field}. Choose one.</source>
      <translation>{field} alanına birden çok alan yazılacaktı. Birini seçin.</translation>
    </message>
    <message>
      <source>There is nothing to write. Choose the fields.</source>
      <translation>Yazılacak bir şey yok. Alanları seçin.</translation>
    </message>
    <message>
      <source>{layer}: field {field} is a key, joined or calculated, and cannot be written.</source>
      <translation>{layer}: {field} alanı anahtar, birleştirilmiş ya da hesaplanan bir alandır; üzerine yazılamaz.</translation>
    </message>
    <message>
      <source>{layer}: field {field} is not in millimetres. Name another in the field mapping, such as “{ours}={ours}”.</source>
      <translation>{layer}: {field} alanı milimetre cinsinden değil. Alan eşlemesinde başka bir alan gösterin; örneğin “{ours}={ours}”.</translation>
    </message>
    <message>
      <source>several features have this id. Give each its own, or match by another field.</source>
      <translation>bu numara birden çok nesnede var. Her birine ayrı numara verin ya da başka bir alanla eşleyin.</translation>
    </message>
    <message>
      <source>the pipe was split, and its pieces differ. Choose to split the features too, or leave the field out.</source>
      <translation>boru bölünmüş ve parçaları birbirinden farklı. Nesnelerin de bölünmesini seçin ya da bu alanı çıkarın.</translation>
    </message>
    <message>
      <source>the result has another kind of geometry. Write the fields only.</source>
      <translation>sonucun geometri türü farklı. Yalnızca alanları yazın.</translation>
    </message>
    <message>
      <source>{features:Feature|Features} {features} {features:was|were} split, and {features:its|their} pieces differ in {field}, so it is left empty.</source>
      <translation>{features} nesneleri bölünmüş ve parçalarının {field} değerleri farklı; alan boş bırakıldı.</translation>
    </message>
    <message>
      <source>{layer}: the results of {features} were calculated with diameters other than those in {field}. Write dn_mm too.</source>
      <translation>{layer}: {features} borularının sonuçları, {field} alanındakinden farklı çaplar için geçerlidir. dn_mm alanını da yazın.</translation>
    </message>
    <message>
      <source>{layer}: diameters changed but {field} did not, and calculations use it. Write inner_mm too.</source>
      <translation>{layer}: çaplar değişti, ancak hesapta kullanılan {field} değişmedi. inner_mm alanını da yazın.</translation>
    </message>
    <message>
      <source>Its {property}, {value} {unit}, is impossible or in an unknown unit, and was left empty.</source>
      <translation>{property} değeri ({value} {unit}) olanaksız ya da birimi bilinmiyor; boş bırakıldı.</translation>
    </message>
    <message>
      <source>“{value}” is not a date. Write it like 2024-03-31.</source>
      <translation>“{value}” tarih değil. 2024-03-31 biçiminde yazın.</translation>
    </message>
    <message>
      <source>it contains a control character, which XML does not allow. Retype it.</source>
      <translation>XML'in taşıyamadığı bir kontrol karakteri içeriyor. Yeniden yazın.</translation>
    </message>
    <message>
      <source>several nodes have this id, and pipes refer to it. Give each its own.</source>
      <translation>bu numara birden çok düğümde var ve borular ona bağlanıyor. Her birine ayrı numara verin.</translation>
    </message>
    <message>
      <source>{layer}: missing or repeated ids were replaced with generated ones, and may differ in the next export. Give each feature an id of its own.</source>
      <translation>{layer}: eksik ya da yinelenen numaralar üretildi; sonraki dışa aktarımda değişebilir. Her nesneye ayrı bir numara verin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: an end has no node, so the link is written without one. Run Build network first to export a connected network.</source>
      <translation>{layer}, {features} nesneleri: bir ucunda düğüm yok; hat düğümsüz yazıldı. Bağlı bir ağ için önce şebekeyi oluşturun.</translation>
    </message>
    <message>
      <source>it names {names} twice.</source>
      <translation>{names} iki kez geçiyor.</translation>
    </message>
    <message>
      <source>a profile needs “format_version”: 1 and a table of “fields”.</source>
      <translation>profilde “format_version”: 1 ve bir “fields” tablosu bulunmalıdır.</translation>
    </message>
    <message>
      <source>Şebeke has no field called {names}.</source>
      <translation>Şebeke'de {names} adlı alan yok.</translation>
    </message>
    <message>
      <source>“{name}” cannot be the name of that field. Choose another.</source>
      <translation>“{name}” bu alanın adı olamaz. Başka bir ad seçin.</translation>
    </message>
    <message>
      <source>{file} contains no INSPIRE water or sewer network.</source>
      <translation>{file} dosyasında INSPIRE içme suyu ya da kanalizasyon ağı yok.</translation>
    </message>
    <message>
      <source>Several features have the gml:id {ids}. References were resolved to the last feature with each id.</source>
      <translation>{ids} gml:id değeri birden çok nesnede var. Başvurular bunların sonuncusuna bağlandı.</translation>
    </message>
    <message>
      <source>Some coordinates have no CRS in the file. Check where they lie, or choose their CRS.</source>
      <translation>Dosyadaki bazı koordinatların koordinat sistemi yok. Yerlerini kontrol edin ya da koordinat sistemini seçin.</translation>
    </message>
    <message>
      <source>Its geometry is missing from the file, or cannot be read.</source>
      <translation>Geometrisi dosyada yok ya da okunamıyor.</translation>
    </message>
    <message>
      <source>It is a {type}, but the file has no curve or setting for it, so it became a plain node.</source>
      <translation>Türü {type}; ancak dosyada eğrisi ya da ayarı bulunmadığından düz düğüm olarak alındı.</translation>
    </message>
    <message>
      <source>It ends at {node}, which is not in the file. It will be connected by its geometry instead.</source>
      <translation>Dosyada bulunmayan {node} düğümünde bitiyor. Geometrisine göre bağlanacak.</translation>
    </message>
    <message>
      <source>An outside diameter of {outer:g} mm is read as {material} DN {dn:g}.</source>
      <translation>{outer:g} mm dış çap, {material} DN {dn:g} kabul edildi.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}, field {field}: the file's value is not a valid one, and was left empty.</source>
      <translation>{layer}, {feature} nesnesi, {field} alanı: dosyadaki değer geçerli değil; boş bırakıldı.</translation>
    </message>
    <message>
      <source>Read {pipes} {pipes:pipe|pipes}, {nodes} {nodes:node|nodes}, {sewers} {sewers:sewer|sewers} and {manholes} {manholes:manhole|manholes}.</source>
      <translation>{pipes} boru, {nodes} düğüm, {sewers} kanal ve {manholes} baca okundu.</translation>
    </message>
    <message>
      <source>Left out, because they are not part of a water or sewer network: {types}.</source>
      <translation>İçme suyu ya da kanalizasyon ağına ait olmadığından alınmayanlar: {types}.</translation>
    </message>
    <message>
      <source>Other algorithms read these layers with the field mapping: {mapping}</source>
      <translation>Diğer algoritmalar bu katmanları şu alan eşlemesiyle okur: {mapping}</translation>
    </message>
    <message>
      <source>{file} gives its coordinates in “{name}”, which is not known. Choose the CRS it stands for.</source>
      <translation>{file} dosyasının koordinatları tanınmayan “{name}” sisteminde. Karşılığı olan koordinat sistemini seçin.</translation>
    </message>
    <message>
      <source>The coordinates fit {crs} only with the axes swapped from the order that the file declares, so they were read swapped.</source>
      <translation>Koordinatlar {crs} sistemine ancak dosyada belirtilenin tersi eksen sırasıyla uyuyor; öyle okundu.</translation>
    </message>
    <message>
      <source>The file does not specify the axis order of {crs}, so easting first was assumed. If the network lies in the wrong place, set the axis order.</source>
      <translation>Dosya {crs} için eksen sırasını kesinleştirmiyor; önce sağa değerin geldiği kabul edildi. Ağ yanlış yerdeyse eksen sırasını seçin.</translation>
    </message>
    <message>
      <source>it is not well-formed XML in the encoding it declares ({detail}). Get a complete copy, in UTF-8.</source>
      <translation>bildirdiği kodlamada düzgün bir XML değil ({detail}). UTF-8 kodlu, eksiksiz bir kopyasını edinin.</translation>
    </message>
    <message>
      <source>{file} has a DTD, which INSPIRE files never need and which is unsafe to read. Remove its &lt;!DOCTYPE&gt; declaration.</source>
      <translation>{file} dosyasında DTD var; INSPIRE dosyalarında buna gerek yoktur ve okunması güvenli değildir. &lt;!DOCTYPE&gt; bildirimini silin.</translation>
    </message>
    <message>
      <source>its elements are nested too deeply.</source>
      <translation>öğeleri aşırı derinlikte iç içe geçmiş.</translation>
    </message>
    <message>
      <source>INSPIRE local id</source>
      <translation>INSPIRE yerel numarası</translation>
    </message>
    <message>
      <source>INSPIRE namespace</source>
      <translation>INSPIRE ad alanı</translation>
    </message>
    <message>
      <source>INSPIRE version id</source>
      <translation>INSPIRE sürüm numarası</translation>
    </message>
    <message>
      <source>Start of this version</source>
      <translation>Sürüm başlangıç zamanı</translation>
    </message>
    <message>
      <source>End of this version</source>
      <translation>Sürüm bitiş zamanı</translation>
    </message>
    <message>
      <source>In existence from</source>
      <translation>Geçerlilik başlangıcı</translation>
    </message>
    <message>
      <source>In existence until</source>
      <translation>Geçerlilik bitişi</translation>
    </message>
    <message>
      <source>Vertical position</source>
      <translation>Düşey konum</translation>
    </message>
    <message>
      <source>Outside diameter (mm)</source>
      <translation>Dış çap (mm)</translation>
    </message>
    <message>
      <source>Wall (mm)</source>
      <translation>Et kalınlığı (mm)</translation>
    </message>
    <message>
      <source>Delivery type</source>
      <translation>Dağıtım türü</translation>
    </message>
    <message>
      <source>Warning marker</source>
      <translation>Uyarı işareti</translation>
    </message>
    <message>
      <source>INSPIRE appurtenance type</source>
      <translation>INSPIRE donatı türü</translation>
    </message>
    <message>
      <source>Water type</source>
      <translation>Su türü</translation>
    </message>
    <message>
      <source>There is nothing to export. Choose pipes or sewers.</source>
      <translation>Dışa aktarılacak bir şey yok. Boruları ya da kanalları seçin.</translation>
    </message>
    <message>
      <source>The namespace or the authority contains a control character. Retype it.</source>
      <translation>Ad alanında ya da idare adında kontrol karakteri var. Yeniden yazın.</translation>
    </message>
    <message>
      <source>{count} INSPIRE {count:feature|features}, in {crs}.</source>
      <translation>{crs} sisteminde {count} INSPIRE nesnesi.</translation>
    </message>
    <message>
      <source>INSPIRE needs a CRS with an EPSG code. Assign one to {layer}, or choose one for the file.</source>
      <translation>INSPIRE için EPSG kodu olan bir koordinat sistemi gerekir. {layer} katmanına atayın ya da dosya için seçin.</translation>
    </message>
    <message>
      <source>The CRS of {layer} has no EPSG code, so the file is in {crs}.</source>
      <translation>{layer} katmanının koordinat sisteminin EPSG kodu yok; dosya {crs} sisteminde yazıldı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: they share an INSPIRE local id, so their own ids are written.</source>
      <translation>{layer}, {features} nesneleri: INSPIRE yerel numaraları ortak; kendi numaraları yazıldı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the catalogue has no outside diameter, so the nominal size is written. Fill in outer_mm or wall_mm for the true one.</source>
      <translation>{layer}, {features} nesneleri: katalogda dış çap yok; anma çapı yazıldı. Gerçek değer için outer_mm ya da wall_mm alanını doldurun.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no nominal or outside diameter, so it is written as unknown.</source>
      <translation>{layer}, {features} nesneleri: anma çapı ya da dış çap yok; bilinmiyor olarak yazıldı.</translation>
    </message>
    <message>
      <source>Surveyed along its length</source>
      <translation>Hat boyunca ölçüldü</translation>
    </message>
    <message>
      <source>Surveyed at points</source>
      <translation>Noktalarda ölçüldü</translation>
    </message>
    <message>
      <source>Partly surveyed</source>
      <translation>Kısmen ölçüldü</translation>
    </message>
    <message>
      <source>In service, or not stated</source>
      <translation>İşletmede ya da belirtilmemiş</translation>
    </message>
    <message>
      <source>Planned or under construction</source>
      <translation>Planlanan ya da yapım aşamasında</translation>
    </message>
    <message>
      <source>Attribute names</source>
      <translation>Öznitelik adları</translation>
    </message>
    <message>
      <source>Şebeke's</source>
      <translation>Şebeke adları</translation>
    </message>
    <message>
      <source>Turkish profile</source>
      <translation>Türkçe profil</translation>
    </message>
    <message>
      <source>Your own attribute profile</source>
      <translation>Kendi öznitelik profiliniz</translation>
    </message>
    <message>
      <source>Profiles (*.json)</source>
      <translation>Profiller (*.json)</translation>
    </message>
    <message>
      <source>An edited copy of resources/inspire/turkish_profile.json in the plugin's folder.</source>
      <translation>Eklenti klasöründeki resources/inspire/turkish_profile.json dosyasının düzenlenmiş bir kopyası.</translation>
    </message>
    <message>
      <source>{layer} has no Z values, so only x and y are written.</source>
      <translation>{layer} katmanında Z değeri yok; yalnızca x ve y yazıldı.</translation>
    </message>
    <message>
      <source>the new value breaks a constraint: {reason}</source>
      <translation>yeni değer bir kısıta uymuyor: {reason}</translation>
    </message>
    <message>
      <source>{layer} refused the update, and is as it was: {reason}</source>
      <translation>{layer} güncellemeyi reddetti ve değişmeden kaldı: {reason}</translation>
    </message>
    <message>
      <source>{layer} is read-only, or does not allow these changes. Get the right to edit it, or save a copy.</source>
      <translation>{layer} salt okunur ya da bu değişikliklere izin vermiyor. Düzenleme yetkisi alın ya da bir kopyasını kaydedin.</translation>
    </message>
    <message>
      <source>{layer} does not allow new fields. Have {fields} added, or map them to fields that it has.</source>
      <translation>{layer} yeni alan eklenmesine izin vermiyor. {fields} alanlarını ekletin ya da var olan alanlara eşleyin.</translation>
    </message>
    <message>
      <source>it cannot be edited.</source>
      <translation>düzenlenemiyor.</translation>
    </message>
    <message>
      <source>Write back results</source>
      <translation>Sonuçları geri yazma</translation>
    </message>
    <message>
      <source>its data source cannot undo a failed save. Leave the changes unsaved instead.</source>
      <translation>veri kaynağı başarısız bir kaydı geri alamıyor. Değişiklikleri kaydetmeden bırakmayı seçin.</translation>
    </message>
    <message>
      <source>it cannot have a field called {field}.</source>
      <translation>{field} adlı bir alanı olamaz.</translation>
    </message>
    <message>
      <source>“{value}” would be stored as “{stored}”.</source>
      <translation>“{value}” değeri “{stored}” olarak saklanacaktı.</translation>
    </message>
    <message>
      <source>As-built update</source>
      <translation>İşletme projesi (imalat) güncellemesi</translation>
    </message>
    <message>
      <source>Pipe axis</source>
      <translation>Boru ekseni</translation>
    </message>
    <message>
      <source>Top of the pipe</source>
      <translation>Boru üstü</translation>
    </message>
    <message>
      <source>Underside of the pipe</source>
      <translation>Boru altı</translation>
    </message>
    <message>
      <source>Ground, with cover_m</source>
      <translation>Zemin, cover_m ile</translation>
    </message>
    <message>
      <source>Pipes as designed</source>
      <translation>Projedeki borular</translation>
    </message>
    <message>
      <source>Nodes as designed</source>
      <translation>Projedeki düğümler</translation>
    </message>
    <message>
      <source>Surveyed points</source>
      <translation>Ölçülen noktalar</translation>
    </message>
    <message>
      <source>Surveyed lines</source>
      <translation>Ölçülen çizgiler</translation>
    </message>
    <message>
      <source>Surveyed levels are of</source>
      <translation>Kotların alındığı yer</translation>
    </message>
    <message>
      <source>Tolerance in position (m)</source>
      <translation>Konum toleransı (m)</translation>
    </message>
    <message>
      <source>Tolerance in depth (m)</source>
      <translation>Derinlik toleransı (m)</translation>
    </message>
    <message>
      <source>State of what was surveyed</source>
      <translation>Ölçülenlerin kullanım durumu</translation>
    </message>
    <message>
      <source>Tolerance in diameter (mm)</source>
      <translation>Çap toleransı (mm)</translation>
    </message>
    <message>
      <source>Write results back</source>
      <translation>Sonuçları geri yaz</translation>
    </message>
    <message>
      <source>Writes the chosen fields of a result layer into your own layer, matched by id. Either all is written or nothing is: a read-only layer, a broken constraint or a cancel leaves the data as it was.

In the QGIS window the changes are left unsaved, as one step that Undo takes back. Elsewhere they are saved, unless the layer is being edited.

A pipe that was split gets the sum of its pieces' lengths, losses and costs, and the worst of their other results; or it is split in your layer too. A field such as dn_mm goes to your own name for it, such as CAP.</source>
      <translation>Sonuç katmanının seçilen alanlarını numaraya göre eşleyerek kendi katmanınıza yazar. Ya tümü yazılır ya hiçbiri: salt okunur katman, uyulmayan kısıt ya da iptal, veriyi olduğu gibi bırakır.

QGIS penceresinde değişiklikler, Geri Al ile dönülebilen tek bir adım olarak kaydedilmeden bırakılır. Başka ortamlarda, katman düzenleme kipinde değilse kaydedilir.

Bölünmüş bir boruya parçalarının uzunluk, kayıp ve maliyet toplamı ile diğer sonuçlarının en elverişsizi yazılır; ya da boru sizin katmanınızda da bölünür. dn_mm gibi bir alan, CAP gibi sizin verdiğiniz addaki alana yazılır.</translation>
    </message>
    <message>
      <source>What changed</source>
      <translation>Değişiklikler</translation>
    </message>
    <message>
      <source>Number of features changed</source>
      <translation>Değişen nesne sayısı</translation>
    </message>
    <message>
      <source>Number of features added</source>
      <translation>Eklenen nesne sayısı</translation>
    </message>
    <message>
      <source>Number of results without a feature</source>
      <translation>Karşılığı olmayan sonuç sayısı</translation>
    </message>
    <message>
      <source>Updated layer</source>
      <translation>Güncellenen katman</translation>
    </message>
    <message>
      <source>Fields to write (by default the calculated results)</source>
      <translation>Yazılacak alanlar (varsayılan: hesap sonuçları)</translation>
    </message>
    <message>
      <source>Combine the pieces' results</source>
      <translation>Parçaların sonuçlarını birleştir</translation>
    </message>
    <message>
      <source>Split the features too</source>
      <translation>Nesneleri de böl</translation>
    </message>
    <message>
      <source>Unsaved in the QGIS window, else saved</source>
      <translation>QGIS penceresinde kaydetme, başka ortamda kaydet</translation>
    </message>
    <message>
      <source>Leave unsaved</source>
      <translation>Kaydetmeden bırak</translation>
    </message>
    <message>
      <source>Save at once</source>
      <translation>Hemen kaydet</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Sonuçlar</translation>
    </message>
    <message>
      <source>Your layer, which will be changed</source>
      <translation>Değiştirilecek katmanınız</translation>
    </message>
    <message>
      <source>Pipes that were split</source>
      <translation>Bölünmüş borular</translation>
    </message>
    <message>
      <source>Write the geometry too</source>
      <translation>Geometriyi de yaz</translation>
    </message>
    <message>
      <source>Add the fields that your layer lacks</source>
      <translation>Katmanınızda olmayan alanları ekle</translation>
    </message>
    <message>
      <source>Add the features that your layer lacks</source>
      <translation>Katmanınızda olmayan nesneleri ekle</translation>
    </message>
    <message>
      <source>Id field of the results</source>
      <translation>Sonuçların numara alanı</translation>
    </message>
    <message>
      <source>Id field of your layer</source>
      <translation>Katmanınızın numara alanı</translation>
    </message>
    <message>
      <source>Where results go in your layer, such as: dn_mm=SIZE; flow_ls=DEBI.</source>
      <translation>Sonuçların katmanınızda yazılacağı alanlar; örneğin: dn_mm=SIZE; flow_ls=DEBI.</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Kaydetme</translation>
    </message>
    <message>
      <source>This changes a layer, so it cannot run in the background.</source>
      <translation>Bu işlem bir katmanı değiştirdiğinden arka planda çalışamaz.</translation>
    </message>
    <message>
      <source>{layer} is being edited. Stop editing first, or leave the changes unsaved.</source>
      <translation>{layer} düzenleme kipinde. Önce düzenlemeyi bitirin ya da değişiklikleri kaydetmeden bırakın.</translation>
    </message>
    <message>
      <source>{layer} is not in the project, so unsaved changes would be lost. Load it first.</source>
      <translation>{layer} projede değil; kaydedilmeyen değişiklikler kaybolur. Önce katmanı yükleyin.</translation>
    </message>
    <message>
      <source>{layer}: the changes are not saved yet. Save the layer's edits, or undo them.</source>
      <translation>{layer}: değişiklikler henüz kaydedilmedi. Katmanın düzenlemelerini kaydedin ya da geri alın.</translation>
    </message>
    <message>
      <source>Import INSPIRE file</source>
      <translation>INSPIRE dosyasını içe aktar</translation>
    </message>
    <message>
      <source>Reads the water and sewer networks of an INSPIRE 4.0 or 5.0 file, or of a national schema built on them, into layers that the other algorithms take. Outside diameters become nominal sizes.

An impossible value is left empty, and it and every broken reference is a finding. INSPIRE has no water levels: fill in level_m at the sources before you calculate. A file with a DTD is refused.</source>
      <translation>INSPIRE 4.0 ya da 5.0 dosyasındaki veya bunlara dayanan ulusal bir şemadaki içme suyu ve kanalizasyon ağlarını, diğer algoritmaların kullanabileceği katmanlara okur. Dış çaplar anma çapına çevrilir.

Olanaksız bir değer boş bırakılır; bu değerler ve kopuk başvurular bulgu olarak verilir. INSPIRE'da su kotu yoktur: hesaptan önce kaynaklarda level_m alanını doldurun. DTD içeren dosya reddedilir.</translation>
    </message>
    <message>
      <source>As the file implies</source>
      <translation>Dosyanın belirttiği gibi</translation>
    </message>
    <message>
      <source>East first</source>
      <translation>Önce sağa (doğu)</translation>
    </message>
    <message>
      <source>North first</source>
      <translation>Önce yukarı (kuzey)</translation>
    </message>
    <message>
      <source>INSPIRE file</source>
      <translation>INSPIRE dosyası</translation>
    </message>
    <message>
      <source>GML files (*.gml *.xml *.GML *.XML);;All files (*)</source>
      <translation>GML dosyaları (*.gml *.xml *.GML *.XML);;Tüm dosyalar (*)</translation>
    </message>
    <message>
      <source>CRS, where the file names none</source>
      <translation>Dosyada belirtilmemişse koordinat sistemi</translation>
    </message>
    <message>
      <source>Axis order</source>
      <translation>Eksen sırası</translation>
    </message>
    <message>
      <source>Export INSPIRE file</source>
      <translation>INSPIRE dosyasına aktar</translation>
    </message>
    <message>
      <source>Writes water networks, sewers or both as INSPIRE 5.0 GML, feature for feature, with outside diameters and the axis order of the CRS. The same layers always give the same ids.

Materials, levels, demands and the other fields that INSPIRE has no property for go into each feature's description, from which Import INSPIRE file restores them. Switch that off for a file that is to be published.

With an attribute profile, its names are read from the layers, and the optional outputs are copies under those names. The Turkish profile claims no conformance to TUCBS or TRKBİS.</source>
      <translation>İçme suyu şebekesini, kanalizasyonu ya da ikisini birden, dış çaplarla ve koordinat sisteminin eksen sırasıyla, nesne nesne INSPIRE 5.0 GML olarak yazar. Aynı katmanlar her zaman aynı numaraları verir.

Malzeme, kot, debi ve INSPIRE'da karşılığı olmayan diğer alanlar her nesnenin açıklamasına yazılır; INSPIRE dosyasını içe aktar bunları geri yükler. Yayımlanacak dosyalarda bu seçeneği kapatın.

Öznitelik profili seçilirse katmanlardan profildeki adlar okunur; isteğe bağlı çıktılar da bu adları taşıyan kopyalardır. Türkçe profil, TUCBS ya da TRKBİS'e uygunluk iddiası taşımaz.</translation>
    </message>
    <message>
      <source>Pipes with the profile's names</source>
      <translation>Profil adlarıyla borular</translation>
    </message>
    <message>
      <source>Nodes with the profile's names</source>
      <translation>Profil adlarıyla düğümler</translation>
    </message>
    <message>
      <source>Sewers with the profile's names</source>
      <translation>Profil adlarıyla kanallar</translation>
    </message>
    <message>
      <source>Manholes with the profile's names</source>
      <translation>Profil adlarıyla bacalar</translation>
    </message>
    <message>
      <source>Number of features written</source>
      <translation>Yazılan nesne sayısı</translation>
    </message>
    <message>
      <source>Namespace of the ids</source>
      <translation>Numaraların ad alanı</translation>
    </message>
    <message>
      <source>The utility's own, such as TR.ASKI. Features that were imported keep theirs.</source>
      <translation>İdarenin kendi ad alanı; örneğin TR.ASKI. İçe aktarılmış nesneler kendi ad alanlarını korur.</translation>
    </message>
    <message>
      <source>Utility that operates the network</source>
      <translation>Şebekeyi işleten idare</translation>
    </message>
    <message>
      <source>CRS of the file, if not the layers' own</source>
      <translation>Katmanlarınkinden farklıysa dosyanın koordinat sistemi</translation>
    </message>
    <message>
      <source>Write levels as a third coordinate</source>
      <translation>Kotları üçüncü koordinat olarak yaz</translation>
    </message>
    <message>
      <source>Keep the fields that INSPIRE has no property for</source>
      <translation>INSPIRE'da karşılığı olmayan alanları koru</translation>
    </message>
    <message>
      <source>GML files (*.gml)</source>
      <translation>GML dosyaları (*.gml)</translation>
    </message>
    <message>
      <source>the pipe was split, and some of its pieces are not among the results. Include them all.</source>
      <translation>boru bölünmüş ve bazı parçaları sonuçlarda yok. Tüm parçaları ekleyin.</translation>
    </message>
    <message>
      <source>Its cover as built, over the crown, is {value:.2f} m, below the minimum of {limit:g} m.</source>
      <translation>İmalatta boru üstündeki toprak örtüsü {value:.2f} m; en az {limit:g} m olmalıdır.</translation>
    </message>
  </context>
</TS>
