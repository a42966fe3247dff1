<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>is not a known coordinate system.</source>
      <translation>bilinen bir koordinat sistemi değil.</translation>
    </message>
    <message>
      <source>“{label}” ({name}) {reason}</source>
      <translation>“{label}” ({name}) {reason}</translation>
    </message>
    <message>
      <source>{file} is an input, and would be replaced. Choose another file.</source>
      <translation>{file} bir girdidir ve üzerine yazılır. Başka bir dosya seçin.</translation>
    </message>
    <message>
      <source>Only these hydrants, all at once (ids, separated by commas)</source>
      <translation>Yalnız şu hidrantlar, aynı anda (numaralar, virgülle)</translation>
    </message>
    <message>
      <source>Takes each pipe, pump and valve out in turn at the peak hour. short_ls is the demand that is then not met, and fail_p_m the lowest pressure among the nodes still connected. A node gets all its demand at its minimum pressure, and less below it.

FAIL_LOW marks a pipe whose failure leaves some node under its limit at full demand. SOLE_FEED marks one whose failure cuts nodes off.</source>
      <translation>Pik saatte her boruyu, pompayı ve vanayı sırayla devre dışı bırakır. short_ls bu durumda karşılanamayan debi, fail_p_m ise bağlı kalan düğümlerdeki en düşük basınçtır. Bir düğüm, minimum basıncında ihtiyacının tamamını, bunun altında daha azını alır.

FAIL_LOW, arızası tam tüketimde bir düğümü sınırının altında bırakan boruyu; SOLE_FEED, arızası düğümleri susuz bırakan boruyu gösterir.</translation>
    </message>
    <message>
      <source>Keep the time series</source>
      <translation>Zaman serilerini sakla</translation>
    </message>
    <message>
      <source>Without them, memory use does not depend on the duration.</source>
      <translation>Saklanmazsa bellek kullanımı süreye bağlı olmaz.</translation>
    </message>
    <message>
      <source>Lays surveyed points or lines over the design. Nodes and pipes take the surveyed x, y and z, diameter, material and class; deviations beyond the tolerances are listed; the network is checked again, cover included; and every component's coordinates are scheduled.

A survey feature is matched by design_id or id, else by position. It may have a Z value, or elev_m, ground_m and cover_m, and dn_mm, material and pn_bar. Say below what its levels were taken on.

What was not surveyed keeps its designed position and is marked unchecked, unless its state is already functional.</source>
      <translation>Ölçülen noktaları ya da çizgileri projeyle çakıştırır. Düğümler ve borular ölçülen x, y, z, çap, malzeme ve basınç sınıfını alır; toleransı aşan sapmalar listelenir; şebeke, toprak örtüsüyle birlikte yeniden kontrol edilir ve her elemanın koordinatları çizelgeye dökülür.

Ölçüm nesnesi design_id ya da id alanına, bunlar yoksa konuma göre eşlenir. Z değeri ya da elev_m, ground_m ve cover_m ile dn_mm, material ve pn_bar alanlarını taşıyabilir. Kotların nereden alındığını aşağıda belirtin.

Ölçülmeyenler projedeki konumunda kalır ve zaten işletmede değilse kontrol edilmedi olarak işaretlenir.</translation>
    </message>
    <message>
      <source>Search radius when matching by position (m)</source>
      <translation>Konuma göre eşleme uzaklığı (m)</translation>
    </message>
    <message>
      <source>Number of deviations</source>
      <translation>Sapma sayısı</translation>
    </message>
    <message>
      <source>Draw a longitudinal profile</source>
      <translation>Boy kesit çiz</translation>
    </message>
    <message>
      <source>Draws the longitudinal profile along a path, to scale: ground, pipe, hydraulic grade, static level, fittings and crossings, over a band table of chainage, levels, diameter and slope.

The path is the shortest through the nodes that you list. One node is reached from its source; with none, the farthest node is. Heads are those on the nodes, or are solved if there are none.

With sewers and no water pipes, it draws the sewers, with their manholes and inverts.</source>
      <translation>Bir güzergâhın boy kesitini ölçekli çizer: zemin, boru, piyezometre çizgisi, statik seviye, donatılar ve kesişmeler; altında kilometre, kot, çap ve eğim tablosu.

Güzergâh, yazdığınız düğümlerden geçen en kısa yoldur. Tek düğüm verilirse kaynağından ona, hiç verilmezse en uzak düğüme gidilir. Piyezometre kotları düğümlerden alınır; yoksa hesaplanır.

İçme suyu borusu olmadan kanal verilirse kanalları bacaları ve akar kotlarıyla çizer.</translation>
    </message>
    <message>
      <source>Reports to include (HTML)</source>
      <translation>Eklenecek raporlar (HTML)</translation>
    </message>
    <message>
      <source>Turns streets or drawn pipes into a sized and checked network. It joins the lines, lays a trunk main from each source, takes levels from the terrain, spreads the demand, chooses the cheapest diameters that pass, and checks the result.

You need lines, a point layer with each source's water level in level_m, elevations, and the future population.

Red marks a violation, and the findings give each one's value, limit and clause. Cancelling keeps the best design so far.</source>
      <translation>Sokakları veya çizilmiş boruları, boyutlandırılmış ve kontrol edilmiş bir şebekeye dönüştürür. Hatları birleştirir, her kaynaktan bir ana boru çeker, kotları araziden alır, debiyi dağıtır, şartları sağlayan en ucuz çapları seçer ve sonucu kontrol eder.

Gerekenler: çizgiler, her kaynağın su kotunu level_m alanında veren bir nokta katmanı, kotlar ve gelecekteki nüfus.

İhlaller kırmızıyla gösterilir; bulgular her birinin değerini, sınırını ve maddesini verir. İptal edilirse o ana kadarki en iyi tasarım korunur.</translation>
    </message>
    <message>
      <source>Fits the roughness of each group of pipes, and optionally local losses and demand, to measured pressures, flows and tank levels. It gives the errors before and after and a 95% range for each group. A group that the readings cannot determine is left unchanged and named. The error that remains ranks the nodes as places for a leak.

The measurements have an id (of a node or pipe) and pressure_m, pressure_bar, level_m or flow_ls; or a column for each sensor, such as “N12 (bar)”. With an hour or a time, the model is run through time. A flow at a hydrant is taken as a demand.</source>
      <translation>Her boru grubunun pürüzlülüğünü, istenirse yersel kayıpları ve tüketimi de ölçülen basınç, debi ve depo seviyelerine göre kalibre eder. Önceki ve sonraki hataları ve her grup için %95 güven aralığını verir. Ölçümlerden belirlenemeyen grup değiştirilmez ve adı bildirilir. Kalan hata, düğümleri muhtemel kaçak yeri olarak sıralar.

Ölçümlerde id (düğüm veya boru) ile pressure_m, pressure_bar, level_m veya flow_ls bulunur; ya da her sensör için “N12 (bar)” gibi bir sütun olur. hour veya time varsa model zamana bağlı çalıştırılır. Hidranttaki debi, çekilen su sayılır.</translation>
    </message>
    <message>
      <source>Number of values left unchanged</source>
      <translation>Değiştirilmeyen değer sayısı</translation>
    </message>
    <message>
      <source>Gives a section's volume, the product needed to disinfect it, and the sodium thiosulphate that neutralises the water afterwards (national principles §2.6). The concentration may be at most 50 mg/L, or 150 mg/L for hydrogen peroxide.

With the concentration measured, the actual contact time and the samples' result, it gives a verdict. The report is the record to sign.</source>
      <translation>Bir kesimin hacmini, dezenfeksiyonu için gereken ürünü ve sonrasında suyu nötralize edecek sodyum tiyosülfatı verir (teknik esaslar §2.6). Konsantrasyon en çok 50 mg/L, hidrojen peroksit için 150 mg/L olabilir.

Ölçülen konsantrasyon, uygulanan temas süresi ve numune sonucu verilirse karar verir. Rapor, imzalanacak tutanaktır.</translation>
    </message>
    <message>
      <source>Concentration, by default the maximum allowed (mg/L)</source>
      <translation>Konsantrasyon, varsayılan olarak izin verilen maksimum değer (mg/L)</translation>
    </message>
    <message>
      <source>Pressure-drop test: volume released (L)</source>
      <translation>Basınç düşüşü testi: çekilen hacim (L)</translation>
    </message>
    <message>
      <source>In order of risk</source>
      <translation>Risk sırasına göre</translation>
    </message>
    <message>
      <source>On the most risk removed for the money</source>
      <translation>Paraya göre en çok riski giderecek şekilde</translation>
    </message>
    <message>
      <source>Cost per metre of every renewal</source>
      <translation>Bütün yenilemeler için metre maliyeti</translation>
    </message>
    <message>
      <source>Total service connections, where the records do not count them</source>
      <translation>Kayıtlarda yoksa toplam abone bağlantısı sayısı</translation>
    </message>
    <message>
      <source>Under-registration of customer meters, by default 2 (%)</source>
      <translation>Abone sayaçlarının eksik ölçümü, varsayılan 2 (%)</translation>
    </message>
    <message>
      <source>must be {wanted}, not “{value}”.</source>
      <translation>{wanted} olmalıdır; “{value}” girildi.</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>bir sayı</translation>
    </message>
    <message>
      <source>must be greater than zero.</source>
      <translation>sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true veya false</translation>
    </message>
    <message>
      <source>one of {options}</source>
      <translation>şunlardan biri ({options})</translation>
    </message>
    <message>
      <source>text</source>
      <translation>metin</translation>
    </message>
    <message>
      <source>a list of numbers</source>
      <translation>bir sayı listesi</translation>
    </message>
    <message>
      <source>the path of a file</source>
      <translation>bir dosya yolu</translation>
    </message>
    <message>
      <source>is needed. Choose a file.</source>
      <translation>gereklidir. Bir dosya seçin.</translation>
    </message>
    <message>
      <source>must end in {suffix}.</source>
      <translation>{suffix} uzantılı olmalıdır.</translation>
    </message>
    <message>
      <source>Projects a town's censuses to the target year by the İller Bankası, arithmetic, geometric and declining-growth methods, side by side, and passes on the one you choose.

The census is a table with the fields year and population. Polygons with people per hectare give the zoning plan's population, which also serves as the saturation if you enter none.</source>
      <translation>Yerleşimin sayımlarından hedef yıl nüfusunu İller Bankası, aritmetik, geometrik ve azalan hızlı artış yöntemleriyle yan yana hesaplar ve seçtiğinizi sonraki adıma verir.

Sayım tablosunda year (yıl) ve population (nüfus) alanları bulunur. Hektar başına kişi sayısını taşıyan poligonlar imar planı nüfusunu verir; doygunluk nüfusu girmezseniz bu değer kullanılır.</translation>
    </message>
    <message>
      <source>Field with people per hectare</source>
      <translation>Hektar başına kişi sayısı alanı</translation>
    </message>
    <message>
      <source>Discount rate (% per year)</source>
      <translation>İskonto oranı (yılda %)</translation>
    </message>
    <message>
      <source>Joins lines and points into a network. It snaps ends, splits lines at tees, joins streets that cross, drops exact duplicates, and lays a trunk main from any source that lies apart.

Levels come from the fields elev_m or ground_m, from Z values, or from the terrain model, in that order. Roles are derived where they are empty. Every repair and every island is a finding.</source>
      <translation>Çizgileri ve noktaları bir şebeke hâlinde birleştirir. Uçları birleştirir, hatları T noktalarında böler, kesişen sokakları bağlar, birebir kopyaları çıkarır ve ayrı duran her kaynaktan bir ana boru çeker.

Kotlar sırasıyla elev_m veya ground_m alanlarından, Z değerlerinden ya da arazi modelinden alınır. Boş bırakılan görevler türetilir. Her onarım ve her kopuk parça bir bulgu olarak verilir.</translation>
    </message>
    <message>
      <source>Non-compliant stretches</source>
      <translation>İhlalli kesimler</translation>
    </message>
    <message>
      <source>Proposes hydrants by the fire risk, isolation valves, air valves, washouts, thrust blocks with their force and bearing area, backfill stops, meters, gauges and sensors (§1.3.1, §1.3.4).

Existing fittings are kept, and the gaps between them are reported and filled. Hydrants, valves, air valves, washouts and meters become nodes, ready for Fire flow and Valve segments.

A pipe's field risk overrides the risk chosen here, and its field district names its metered district. Run it on a solved network, so that vent stacks and gauges follow the pressures.

Run Size pipes afterwards: the fire flows are then taken at the new hydrants, which may need other sizes. If sizes change, run this again for the thrust blocks.</source>
      <translation>Yangın riskine göre hidrantlar, izolasyon vanaları, vantuzlar, tahliyeler, kuvveti ve dayanma alanıyla tespit kitleleri, dolgu tutucu perdeler, debimetreler, basınç ölçerler ve sensörler önerir (§1.3.1, §1.3.4).

Mevcut donatılar korunur; aralarındaki boşluklar bildirilir ve doldurulur. Hidrantlar, vanalar, vantuzlar, tahliyeler ve debimetreler, yangın ve vana kesimi hesaplarına hazır düğümler olur.

Borunun risk alanı burada seçilen riskin yerine geçer; district alanı alt bölgesini belirtir. Hava bacaları ve basınç ölçerler basınca göre seçilsin diye çözülmüş bir şebekede çalıştırın.

Ardından “Boruları boyutlandır”ı çalıştırın: yangın debisi artık yeni hidrantlardan çekilir ve başka çaplar gerekebilir. Çaplar değişirse tespit kitleleri için bu işlemi yineleyin.</translation>
    </message>
    <message>
      <source>Fire risk, where a pipe gives none</source>
      <translation>Boruda belirtilmemişse yangın riski</translation>
    </message>
    <message>
      <source>By default from the maximum pressure and the estimated surge.</source>
      <translation>Varsayılan olarak maksimum basınç ve tahminî su darbesinden bulunur.</translation>
    </message>
    <message>
      <source>Fittings to place</source>
      <translation>Yerleştirilecek donatılar</translation>
    </message>
    <message>
      <source>Turns streets or drawn sewers into a gravity network. It places manholes, chooses the flow directions, adds up the flows, and chooses the diameters and inverts that minimise the excavation or cost within the İller Bankası limits.

You need lines, a point with kind “outfall”, ground levels, and the population or manholes with inflow_ls.

Drop manholes, pump stations, sewers that need flushing and low points that cannot drain are marked.</source>
      <translation>Sokaklardan ya da çizilmiş kanallardan cazibeli bir şebeke oluşturur. Bacaları yerleştirir, akış yönlerini seçer, debileri toplar ve İller Bankası sınırları içinde en az kazı ya da maliyet veren çap ve akar kotlarını belirler.

Çizgiler, türü “outfall” olan bir nokta, zemin kotları ve nüfus ya da inflow_ls içeren bacalar gerekir.

Şütlü bacalar, terfi merkezleri, yıkama gerektiren kanallar ve cazibeyle boşaltılamayan çukurlar işaretlenir.</translation>
    </message>
    <message>
      <source>Paving, where a pipe gives none</source>
      <translation>Boruda belirtilmemişse kaplama</translation>
    </message>
    <message>
      <source>Rules file</source>
      <translation>Kural dosyası</translation>
    </message>
    <message>
      <source>Overrides any built-in limit or design parameter.</source>
      <translation>Yerleşik sınırların ve tasarım parametrelerinin herhangi birini değiştirir.</translation>
    </message>
    <message>
      <source>Water use (L per person per day)</source>
      <translation>Su tüketimi (L/kişi/gün)</translation>
    </message>
    <message>
      <source>Minimum pressure (m)</source>
      <translation>Minimum basınç (m)</translation>
    </message>
    <message>
      <source>Minimum velocity, as advice (m/s)</source>
      <translation>Önerilen minimum hız (m/s)</translation>
    </message>
    <message>
      <source>Storeys, where a pipe gives none</source>
      <translation>Kat adedi (boruda yazmıyorsa)</translation>
    </message>
    <message>
      <source>Up to two storeys, the national fire flows and minimum diameters are lower. By default three or more.</source>
      <translation>İki kata kadar, Teknik Esaslar'daki yangın debileri ve minimum çaplar daha düşüktür. Boşsa üç veya daha çok kat kabul edilir.</translation>
    </message>
    <message>
      <source>Add a node at each high point and low point of a street</source>
      <translation>Sokakların tepe ve çukur noktalarına düğüm ekle</translation>
    </message>
    <message>
      <source>Pipes of the section (ids, separated by commas)</source>
      <translation>Kesimin boruları (numaralar, virgülle)</translation>
    </message>
    <message>
      <source>Minimum cover (m; default 2.70 sanitary, 1.50 storm)</source>
      <translation>Minimum toprak örtüsü (m; varsayılan atıksuda 2,70, yağmur suyunda 1,50)</translation>
    </message>
    <message>
      <source>Maximum depth to the invert (m; default 6)</source>
      <translation>Akar kotuna maksimum derinlik (m; varsayılan 6)</translation>
    </message>
    <message>
      <source>Maximum depth of flow over diameter (default 0.6 sanitary, 1 storm)</source>
      <translation>Maksimum doluluk oranı, h/D (varsayılan atıksuda 0,6, yağmur suyunda 1)</translation>
    </message>
    <message>
      <source>Minimum diameter in a street (mm; default 300)</source>
      <translation>Sokakta minimum çap (mm; varsayılan 300)</translation>
    </message>
    <message>
      <source>Minimum excavation</source>
      <translation>En az kazı</translation>
    </message>
    <message>
      <source>All longitudinal profiles</source>
      <translation>Bütün boy kesitler</translation>
    </message>
    <message>
      <source>Sewage (L per person per day)</source>
      <translation>Atıksu miktarı (L/kişi/gün)</translation>
    </message>
    <message>
      <source>Infiltration (L/s per km; default 0.1 with a population)</source>
      <translation>Sızma debisi (L/s/km; nüfus girilmişse varsayılan 0,1)</translation>
    </message>
    <message>
      <source>Weighted length</source>
      <translation>İtibari boy</translation>
    </message>
    <message>
      <source>{job} does not use “{name}”, so it is ignored.</source>
      <translation>{job}, “{name}” değerini kullanmaz; dikkate alınmadı.</translation>
    </message>
    <message>
      <source>{job} has no argument “{name}”. Did you mean “{nearest}”?</source>
      <translation>{job} fonksiyonunda “{name}” adlı argüman yok. “{nearest}” mi demek istediniz?</translation>
    </message>
    <message>
      <source>{job} has no argument “{name}”.</source>
      <translation>{job} fonksiyonunda “{name}” adlı argüman yok.</translation>
    </message>
    <message>
      <source>must be a data frame, or the path of a file.</source>
      <translation>bir DataFrame veya dosya yolu olmalıdır.</translation>
    </message>
    <message>
      <source>must be the path of a raster file.</source>
      <translation>bir raster dosyasının yolu olmalıdır.</translation>
    </message>
    <message>
      <source>{name} must be one of {options}, not “{value}”.</source>
      <translation>{name} şunlardan biri olmalıdır: {options}; “{value}” girildi.</translation>
    </message>
    <message>
      <source>No junction or hydrant that gets water has the {features:id|ids} {features}. Check the ids.</source>
      <translation>Su alan düğümler ve hidrantlar arasında şu numaralar yok: {features}. Numaraları kontrol edin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no geometry, which INSPIRE needs, so {features:it is|they are} left out.</source>
      <translation>{layer}, {features} {features:nesnesi|nesneleri}: INSPIRE için gereken geometri olmadığından aktarılmadı.</translation>
    </message>
    <message>
      <source>The time between the rows of the series. By default the model table's.</source>
      <translation>Zaman serisinin satırları arasındaki süre. Varsayılan olarak model tablosundaki değer.</translation>
    </message>
    <message>
      <source>Unless you enter it, a value in the rules file is used. In Processing the default counts as not entered.</source>
      <translation>Değer girmezseniz kural dosyasındaki kullanılır. İşlem araçlarında varsayılan değer girilmemiş sayılır.</translation>
    </message>
    <message>
      <source>{name} is at its default, so the rules file's {value:g} is used.</source>
      <translation>{name} varsayılan değerinde olduğundan kural dosyasındaki {value:g} kullanıldı.</translation>
    </message>
    <message>
      <source>Scale denominator (1000 for 1:1000)</source>
      <translation>Ölçek paydası (1/1000 için 1000)</translation>
    </message>
    <message>
      <source>The output layer whose values are written to yours.</source>
      <translation>Değerleri sizin katmanınıza yazılacak çıktı katmanı.</translation>
    </message>
    <message>
      <source>By default that of its node.</source>
      <translation>Varsayılan olarak bağlı olduğu düğümün kotu.</translation>
    </message>
    <message>
      <source>must be at least {low}, not {value}.</source>
      <translation>en az {low} olmalıdır; {value} girildi.</translation>
    </message>
    <message>
      <source>must be at most {high}, not {value}.</source>
      <translation>en çok {high} olmalıdır; {value} girildi.</translation>
    </message>
    <message>
      <source>must be between {low} and {high}, not {value}.</source>
      <translation>{low} ile {high} arasında olmalıdır; {value} girildi.</translation>
    </message>
    <message>
      <source>The areas that drain to the sewers. Without them, they are derived.</source>
      <translation>Suyu kanallara gelen alanlar. Verilmezse türetilir.</translation>
    </message>
    <message>
      <source>Width drained on each side of a sewer, without catchments (m; default 50)</source>
      <translation>Havza verilmediğinde kanalın her bir yanında suyu toplanan genişlik (m; varsayılan 50)</translation>
    </message>
    <message>
      <source>The maximum day's demand over the average day's. By default the rule set's.</source>
      <translation>Maksimum günlük ihtiyacın ortalama günlük ihtiyaca oranı. Varsayılan olarak kural setindeki değer.</translation>
    </message>
    <message>
      <source>The peak hour's demand over the maximum day's. By default the rule set's.</source>
      <translation>Pik saat ihtiyacının maksimum günlük ihtiyaca oranı. Varsayılan olarak kural setindeki değer.</translation>
    </message>
    <message>
      <source>Lines, with the diameter in dn_mm or inner_mm.</source>
      <translation>Çapı dn_mm veya inner_mm alanında olan çizgiler.</translation>
    </message>
    <message>
      <source>Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.</source>
      <translation>Düğüm noktaları, kaynaklar ve donatılar. Verilmezse boru uçları düğüm sayılır.</translation>
    </message>
    <message>
      <source>For those that are kept in a layer of their own. They are added to the network.</source>
      <translation>Ayrı bir katmanda tutulanlar içindir. Şebekeye eklenirler.</translation>
    </message>
    <message>
      <source>A table of readings by id, or with a column for each sensor.</source>
      <translation>Okumaları numaraya göre veya her sensör için bir sütunda veren tablo.</translation>
    </message>
    <message>
      <source>Gravity lines, with their diameters and invert levels.</source>
      <translation>Çapları ve akar kotlarıyla cazibeli hatlar.</translation>
    </message>
    <message>
      <source>The points at the ends of the sewers, with their levels.</source>
      <translation>Kotlarıyla birlikte kanalların uçlarındaki noktalar.</translation>
    </message>
    <message>
      <source>Further rules file</source>
      <translation>Ek kural dosyası</translation>
    </message>
    <message>
      <source>Has the format of the rules file, and overrides it.</source>
      <translation>Kural dosyasıyla aynı biçimdedir ve ondaki değerlerin yerine geçer.</translation>
    </message>
    <message>
      <source>all pipes</source>
      <translation>Tüm boruların</translation>
    </message>
    <message>
      <source>No value of {result_id} in {results} is found in the field {target_id} of {layer}. Choose the fields to match by.</source>
      <translation>{results} katmanının hiçbir {result_id} değeri {layer} katmanının {target_id} alanında yok. Eşlemede kullanılacak alanları seçin.</translation>
    </message>
    <message>
      <source>The profile cannot begin at “{value}”. Give the id of a manhole that a sewer leaves.</source>
      <translation>Boy kesit “{value}” noktasından başlayamaz. Kendisinden kanal çıkan bir bacanın numarasını verin.</translation>
    </message>
    <message>
      <source>each row needs time_min and either rain_lsha (L/s/ha) or rain_mmh (mm/h), and return_yr if any has it. See {rows:row|rows} {rows}. If each return period has a column, name one in the field mapping, as in rain_mmh=T10.</source>
      <translation>her satırda time_min ile rain_lsha (L/s/ha) ya da rain_mmh (mm/sa), herhangi birinde varsa return_yr de bulunmalıdır. Şu {rows:satıra|satırlara} bakın: {rows}. Her tekerrür süresi ayrı bir sütundaysa birini alan eşleştirmesinde belirtin; örneğin rain_mmh=T10.</translation>
    </message>
    <message>
      <source>the simulation at {time} h</source>
      <translation>simülasyonun {time} anı</translation>
    </message>
    <message>
      <source>“{former}” is the former name of “{name}”, and their values differ. Keep one.</source>
      <translation>“{former}”, “{name}” parametresinin eski adıdır ve değerleri farklı. Birini bırakın.</translation>
    </message>
    <message>
      <source>“{name}” is {value}, below the minimum of {limit}.</source>
      <translation>“{name}” değeri {value}; alt sınır olan {limit} değerinden küçük.</translation>
    </message>
    <message>
      <source>“{name}” is {value}, above the maximum of {limit}.</source>
      <translation>“{name}” değeri {value}; üst sınır olan {limit} değerinden büyük.</translation>
    </message>
    <message>
      <source>“{name}” must be a whole number.</source>
      <translation>“{name}” tam sayı olmalıdır.</translation>
    </message>
    <message>
      <source>progress must be a function that takes the share done.</source>
      <translation>progress, tamamlanan oranı alan bir fonksiyon olmalıdır.</translation>
    </message>
    <message>
      <source>after “|” give layername=, layerid= with a number, or subset=.</source>
      <translation>“|” işaretinden sonra layername=, bir sayıyla layerid= veya subset= yazın.</translation>
    </message>
    <message>
      <source>{layer} has several geometry columns. Choose one with set_geometry.</source>
      <translation>{layer} katmanında birden çok geometri sütunu var. set_geometry ile birini seçin.</translation>
    </message>
    <message>
      <source>path must be the path of a file, not “{value}”.</source>
      <translation>path bir dosya yolu olmalıdır; “{value}” verildi.</translation>
    </message>
    <message>
      <source>it is empty. Fill it in, or delete the row.</source>
      <translation>boş. Doldurun veya satırı silin.</translation>
    </message>
    <message>
      <source>{score}: weight (default {weight:g})</source>
      <translation>{score}: ağırlık (varsayılan {weight:g})</translation>
    </message>
    <message>
      <source>Budget for the renewal programme</source>
      <translation>Yenileme programının bütçesi</translation>
    </message>
  </context>
</TS>
