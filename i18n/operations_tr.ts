<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>System input (m³)</source>
      <translation>Sisteme giren su (m³)</translation>
    </message>
    <message>
      <source>Authorised consumption (m³)</source>
      <translation>İzinli tüketim (m³)</translation>
    </message>
    <message>
      <source>Water losses (m³)</source>
      <translation>Su kayıpları (m³)</translation>
    </message>
    <message>
      <source>Apparent losses (m³)</source>
      <translation>İdari kayıplar (m³)</translation>
    </message>
    <message>
      <source>Unauthorised consumption (m³)</source>
      <translation>İzinsiz tüketim (m³)</translation>
    </message>
    <message>
      <source>Customer meter errors (m³)</source>
      <translation>Abone sayaçlarındaki ölçüm hataları (m³)</translation>
    </message>
    <message>
      <source>Real losses (m³)</source>
      <translation>Fiziki kayıplar (m³)</translation>
    </message>
    <message>
      <source>Revenue water (m³)</source>
      <translation>Gelir getiren su (m³)</translation>
    </message>
    <message>
      <source>Non-revenue water (m³)</source>
      <translation>Gelir getirmeyen su (m³)</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Bölge</translation>
    </message>
    <message>
      <source>Inlets</source>
      <translation>Girişler</translation>
    </message>
    <message>
      <source>Outlets</source>
      <translation>Çıkışlar</translation>
    </message>
    <message>
      <source>Mains (km)</source>
      <translation>Şebeke uzunluğu (km)</translation>
    </message>
    <message>
      <source>Service connections</source>
      <translation>Abone bağlantısı sayısı</translation>
    </message>
    <message>
      <source>Mean pressure (m)</source>
      <translation>Ortalama basınç (m)</translation>
    </message>
    <message>
      <source>Period (days)</source>
      <translation>Dönem (gün)</translation>
    </message>
    <message>
      <source>Period with readings (%)</source>
      <translation>Dönemin ölçülen kısmı (%)</translation>
    </message>
    <message>
      <source>Source of the consumption</source>
      <translation>Tüketim verisinin kaynağı</translation>
    </message>
    <message>
      <source>Through the inlets (m³)</source>
      <translation>Girişlerden geçen (m³)</translation>
    </message>
    <message>
      <source>Through the outlets (m³)</source>
      <translation>Çıkışlardan geçen (m³)</translation>
    </message>
    <message>
      <source>Increase in tank storage (m³)</source>
      <translation>Depolarda biriken (m³)</translation>
    </message>
    <message>
      <source>Non-revenue water (%)</source>
      <translation>Gelir getirmeyen su (%)</translation>
    </message>
    <message>
      <source>Unavoidable real losses (m³)</source>
      <translation>Kaçınılmaz fiziki kayıplar (m³)</translation>
    </message>
    <message>
      <source>Infrastructure leakage index</source>
      <translation>Altyapı kaçak indeksi</translation>
    </message>
    <message>
      <source>Minimum night flow (L/s)</source>
      <translation>Minimum gece debisi (L/s)</translation>
    </message>
    <message>
      <source>Customer night use (L/s)</source>
      <translation>Abonelerin gece tüketimi (L/s)</translation>
    </message>
    <message>
      <source>Leakage at night (L/s)</source>
      <translation>Gece kaçak debisi (L/s)</translation>
    </message>
    <message>
      <source>Night-day factor (h)</source>
      <translation>Gece-gündüz katsayısı (sa)</translation>
    </message>
    <message>
      <source>Leakage from the night flow (m³)</source>
      <translation>Gece debisinden bulunan kaçak (m³)</translation>
    </message>
    <message>
      <source>District (empty for all together)</source>
      <translation>Bölge (toplam için boş)</translation>
    </message>
    <message>
      <source>Volume (m³)</source>
      <translation>Hacim (m³)</translation>
    </message>
    <message>
      <source>Share of the input (%)</source>
      <translation>Giren sudaki payı (%)</translation>
    </message>
    <message>
      <source>The period is {days:.4g} {days:day|days}, and {balanced} of {count} {count:district|districts} {balanced:has|have} a balance. With billing records, customer meters are assumed to under-register by {meter:g}%, and unauthorised use to be {theft:g}% of what is billed. Real losses are the remainder.</source>
      <translation>Dönem {days:.4g} gündür; {count} bölgeden {balanced} tanesinin su dengesi kurulmuştur. Tahakkuk kayıtları varsa abone sayaçlarının %{meter:g} eksik ölçtüğü, izinsiz tüketimin de faturalanan suyun %{theft:g} kadarı olduğu kabul edilir. Kalan kısım fiziki kayıptır.</translation>
    </message>
    <message>
      <source>All districts with a balance</source>
      <translation>Su dengesi kurulan bütün bölgeler</translation>
    </message>
    <message>
      <source>Where each district's water goes</source>
      <translation>Her bölgede suyun dağılımı</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Besleme</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Kayıplar</translation>
    </message>
    <message>
      <source>Night flow</source>
      <translation>Gece debisi</translation>
    </message>
    <message>
      <source>District {number}</source>
      <translation>Bölge {number}</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Bölgeler</translation>
    </message>
    <message>
      <source>Standard water balance</source>
      <translation>Standart su dengesi</translation>
    </message>
    <message>
      <source>{indent}{line}</source>
      <translation>{indent}{line}</translation>
    </message>
    <message>
      <source>Unbilled authorised consumption (m³)</source>
      <translation>Faturalandırılmamış izinli tüketim (m³)</translation>
    </message>
    <message>
      <source>Recorded breaks</source>
      <translation>Kayıtlı arızalar</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Yıl</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: not counted, because no pipe in service is named or lies within {reach:g} m.</source>
      <translation>{layer}, {features} nesneleri: bu arızalar kullanımdaki bir boruyu belirtmiyor ve {reach:g} m yakınlarında boru yok. Sayılmadılar.</translation>
    </message>
    <message>
      <source>{count} {count:break is|breaks are} older than the pipe now in the ground, and {count:is|are} not counted.</source>
      <translation>{count} arıza, şu an döşeli olan borudan daha eski olduğu için sayılmadı.</translation>
    </message>
    <message>
      <source>Calibration group</source>
      <translation>Kalibrasyon grubu</translation>
    </message>
    <message>
      <source>Outcome of the calibration</source>
      <translation>Kalibrasyon sonucu</translation>
    </message>
    <message>
      <source>Roughness before calibration</source>
      <translation>Kalibrasyon öncesi pürüzlülük</translation>
    </message>
    <message>
      <source>Change of roughness (%)</source>
      <translation>Pürüzlülük değişimi (%)</translation>
    </message>
    <message>
      <source>Remaining error that a leak here explains (%)</source>
      <translation>Kalan hatanın buradaki bir kaçakla açıklanan kısmı (%)</translation>
    </message>
    <message>
      <source>Size of that leak (L/s)</source>
      <translation>Bu kaçağın debisi (L/s)</translation>
    </message>
    <message>
      <source>Rank as a leak location (1 is the likeliest)</source>
      <translation>Kaçak yeri olarak sırası (1 en olası)</translation>
    </message>
    <message>
      <source>Nodes at least as likely to leak (%)</source>
      <translation>Kaçak olasılığı en az bu kadar olan düğümler (%)</translation>
    </message>
    <message>
      <source>Mean of measured minus modelled (m)</source>
      <translation>Ölçüm ile model arasındaki ortalama fark (m)</translation>
    </message>
    <message>
      <source>No pipe has a minor_k to scale. Give an estimate where there are fittings.</source>
      <translation>Hiçbir boruda ölçeklenecek minor_k yok. Özel parça bulunan borulara tahmini bir değer girin.</translation>
    </message>
    <message>
      <source>No reading depends on the roughness. Check that the nodes have demands, and add pressure readings from within the network.</source>
      <translation>Hiçbir ölçüm pürüzlülüğe bağlı değil. Düğümlerin su çektiğini kontrol edin ve şebeke içinden basınç ölçümleri ekleyin.</translation>
    </message>
    <message>
      <source>In the model, no water reaches {features}, so those readings are left out. Check the valves.</source>
      <translation>Modelde {features} noktalarına su ulaşmıyor; bu ölçümler kullanılmadı. Vanaları kontrol edin.</translation>
    </message>
    <message>
      <source>The pressures read are about a tenth of the model's, so they look like bar. Call the column pressure_bar.</source>
      <translation>Okunan basınçlar modeldekilerin onda biri kadar; birimleri bar olabilir. Sütunun adını pressure_bar yapın.</translation>
    </message>
    <message>
      <source>The flows at {features} are positive against the direction of the pipe, and are read that way.</source>
      <translation>{features} debileri borunun çizim yönünün tersine pozitif; buna göre okundu.</translation>
    </message>
    <message>
      <source>{name}: the readings cannot determine it, so it is left unchanged. Measure at a higher flow or nearer to it, or join it to another group.</source>
      <translation>{name}: ölçümlerden belirlenemediği için değiştirilmedi. Daha yüksek debide veya daha yakınında ölçüm yapın ya da başka bir grupla birleştirin.</translation>
    </message>
    <message>
      <source>{name}: the fit stopped at its limit of {value:.4g}. Look for a closed valve, a wrong diameter or a wrong level.</source>
      <translation>{name}: kalibrasyon {value:.4g} sınırında durdu. Kapalı vana, yanlış çap veya yanlış kot olup olmadığına bakın.</translation>
    </message>
    <message>
      <source>Outliers are left out of the fit and of its errors: {features}. Check those sensors.</source>
      <translation>Diğerlerinden çok sapan ölçümler kalibrasyona ve hata hesabına katılmadı: {features}. Bu sensörleri kontrol edin.</translation>
    </message>
    <message>
      <source>There are too few readings to estimate the error from the fit, so the ranges are based on the sensors' stated errors. Add readings.</source>
      <translation>Ölçüm sayısı kalibrasyonu kendi içinde sınamaya yetmiyor; aralıklar sensörlerin kabul edilen hatalarına dayanıyor. Ölçüm ekleyin.</translation>
    </message>
    <message>
      <source>The fit was still improving when it stopped. Calibrate its result again.</source>
      <translation>Kalibrasyon durduğunda hâlâ iyileşiyordu. Sonucu yeniden kalibre edin.</translation>
    </message>
    <message>
      <source>The remaining errors are {times:.0f} times the sensors' accuracy, so the model does not yet match the network. Check the demands, valves and levels.</source>
      <translation>Kalan hatalar sensör hatalarının {times:.0f} katı; model henüz gerçeği yansıtmıyor. Tüketimleri, vanaları ve kotları kontrol edin.</translation>
    </message>
    <message>
      <source>A leak of about {flow:.2f} L/s near {feature} would explain {share:.0f}% of the remaining error. Once it is found, repair it or add it to demand_ls, and calibrate again.</source>
      <translation>{feature} yakınında yaklaşık {flow:.2f} L/s debili bir kaçak, kalan hatanın %{share:.0f} kadarını açıklar. Bulunduğunda onarın veya demand_ls alanına ekleyin ve yeniden kalibre edin.</translation>
    </message>
    <message>
      <source>The values were fitted with that leak allowed for, so that they do not hide it. The leak is not written to the nodes, so it still shows in the errors after calibration.</source>
      <translation>Değerler, kaçağı gizlememeleri için bu kaçak hesaba katılarak bulundu. Kaçak düğümlere yazılmadığından kalibrasyon sonrası hatalarda görünür.</translation>
    </message>
    <message>
      <source>There are too few readings to look for a leak as well.</source>
      <translation>Ölçüm sayısı ayrıca kaçak aramaya yetmiyor.</translation>
    </message>
    <message>
      <source>The remaining error does not point to a single leak.</source>
      <translation>Kalan hata belirli bir kaçağa işaret etmiyor.</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Önce</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Sonra</translation>
    </message>
    <message>
      <source>95% range, from</source>
      <translation>%95 aralığı, alt</translation>
    </message>
    <message>
      <source>95% range, to</source>
      <translation>%95 aralığı, üst</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Saat</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Ölçülen</translation>
    </message>
    <message>
      <source>Used in the fit (1 yes, 0 no)</source>
      <translation>Kalibrasyonda kullanıldı (1 evet, 0 hayır)</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Kalibre edildi</translation>
    </message>
    <message>
      <source>At its limit</source>
      <translation>Sınırda</translation>
    </message>
    <message>
      <source>Unchanged</source>
      <translation>Değiştirilmedi</translation>
    </message>
    <message>
      <source>Roughness of {name}</source>
      <translation>{name} pürüzlülüğü</translation>
    </message>
    <message>
      <source>Local losses of {name}</source>
      <translation>{name} yersel kayıpları</translation>
    </message>
    <message>
      <source>Demand factor</source>
      <translation>Tüketim çarpanı</translation>
    </message>
    <message>
      <source>Starting level of {name}</source>
      <translation>{name} başlangıç su kotu</translation>
    </message>
    <message>
      <source>Calibrated values</source>
      <translation>Kalibre edilen değerler</translation>
    </message>
    <message>
      <source>Errors before and after</source>
      <translation>Önceki ve sonraki hatalar</translation>
    </message>
    <message>
      <source>Measured against modelled</source>
      <translation>Ölçüm ile modelin karşılaştırması</translation>
    </message>
    <message>
      <source>Calibration report</source>
      <translation>Kalibrasyon raporu</translation>
    </message>
    <message>
      <source>RMS error before</source>
      <translation>Önceki RMS hata</translation>
    </message>
    <message>
      <source>RMS error after</source>
      <translation>Sonraki RMS hata</translation>
    </message>
    <message>
      <source>Largest error before</source>
      <translation>Önceki en büyük hata</translation>
    </message>
    <message>
      <source>Largest error after</source>
      <translation>Sonraki en büyük hata</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Ölçümler</translation>
    </message>
    <message>
      <source>All sensors</source>
      <translation>Bütün sensörler</translation>
    </message>
    <message>
      <source>Each sensor</source>
      <translation>Sensör bazında</translation>
    </message>
    <message>
      <source>Likely leak locations</source>
      <translation>Muhtemel kaçak yerleri</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Sıra</translation>
    </message>
    <message>
      <source>Each row is an alternative explanation of the same error, not a further leak. An unrecorded customer looks the same.</source>
      <translation>Her satır ayrı bir kaçak değil, aynı hatanın başka bir açıklamasıdır. Kayıtsız bir abone de aynı izi bırakır.</translation>
    </message>
    <message>
      <source>Modelled</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Billed metered consumption (m³)</source>
      <translation>Faturalandırılmış ölçülmüş kullanım (m³)</translation>
    </message>
    <message>
      <source>Billed unmetered consumption (m³)</source>
      <translation>Faturalandırılmış ölçülmemiş kullanım (m³)</translation>
    </message>
    <message>
      <source>Unbilled metered consumption (m³)</source>
      <translation>Faturalandırılmamış ölçülmüş kullanım (m³)</translation>
    </message>
    <message>
      <source>Unbilled unmetered consumption (m³)</source>
      <translation>Faturalandırılmamış ölçülmemiş kullanım (m³)</translation>
    </message>
    <message>
      <source>Node, pipe or inlet meter</source>
      <translation>Düğüm, boru veya giriş debimetresi</translation>
    </message>
    <message>
      <source>{layer} has no volumes. Put each customer's or district's consumption over the period in billed_m3.</source>
      <translation>{layer} içinde hacim yok. Her abonenin veya bölgenin dönemlik tüketimini billed_m3 alanına yazın.</translation>
    </message>
    <message>
      <source>{layer}: each feature counts as one service connection.</source>
      <translation>{layer}: her nesne bir abone bağlantısı sayıldı.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the district is unknown. Give a district's number, the id of a node, pipe or inlet meter, or a place within {reach:g} m of a pipe.</source>
      <translation>{layer}, {features} nesneleri: bölgesi bilinmiyor. Bölgenin, bir düğümün, borunun veya giriş debimetresinin numarasını ya da bir boruya en çok {reach:g} m uzaklıkta bir konum verin.</translation>
    </message>
    <message>
      <source>Sodium hypochlorite</source>
      <translation>Sodyum hipoklorit</translation>
    </message>
    <message>
      <source>Calcium hypochlorite</source>
      <translation>Kalsiyum hipoklorit</translation>
    </message>
    <message>
      <source>Chlorine gas</source>
      <translation>Klor gazı</translation>
    </message>
    <message>
      <source>Chlorine dioxide</source>
      <translation>Klor dioksit</translation>
    </message>
    <message>
      <source>Potassium permanganate</source>
      <translation>Potasyum permanganat</translation>
    </message>
    <message>
      <source>Hydrogen peroxide</source>
      <translation>Hidrojen peroksit</translation>
    </message>
    <message>
      <source>No result yet</source>
      <translation>Henüz sonuç yok</translation>
    </message>
    <message>
      <source>Met the limits</source>
      <translation>Uygun</translation>
    </message>
    <message>
      <source>Did not meet the limits</source>
      <translation>Uygun değil</translation>
    </message>
    <message>
      <source>Solution to make up (L)</source>
      <translation>Hazırlanacak çözelti (L)</translation>
    </message>
    <message>
      <source>Concentration (mg/L)</source>
      <translation>Konsantrasyon (mg/L)</translation>
    </message>
    <message>
      <source>Active substance (kg)</source>
      <translation>Etken madde (kg)</translation>
    </message>
    <message>
      <source>Product (kg)</source>
      <translation>Ürün (kg)</translation>
    </message>
    <message>
      <source>Product, if liquid (L)</source>
      <translation>Ürün, sıvı ise (L)</translation>
    </message>
    <message>
      <source>Sodium thiosulphate pentahydrate (kg)</source>
      <translation>Sodyum tiyosülfat pentahidrat (kg)</translation>
    </message>
    <message>
      <source>Strength of the product (% by mass)</source>
      <translation>Ürünün etken madde oranı (kütlece %)</translation>
    </message>
    <message>
      <source>Pipe volumes of solution</source>
      <translation>Çözelti miktarı (boru hacminin katı)</translation>
    </message>
    <message>
      <source>{value:g} mg/L is over the {limit:g} mg/L allowed for this product (§2.6.1).</source>
      <translation>{value:g} mg/L, bu ürün için izin verilen {limit:g} mg/L değerini aşıyor (§2.6.1).</translation>
    </message>
    <message>
      <source>Volume (L)</source>
      <translation>Hacim (L)</translation>
    </message>
    <message>
      <source>Contact time planned (h)</source>
      <translation>Planlanan temas süresi (sa)</translation>
    </message>
    <message>
      <source>Concentration measured at the start (mg/L)</source>
      <translation>Başlangıçta ölçülen konsantrasyon (mg/L)</translation>
    </message>
    <message>
      <source>Concentration measured at the end (mg/L)</source>
      <translation>Bitişte ölçülen konsantrasyon (mg/L)</translation>
    </message>
    <message>
      <source>Actual contact time (h)</source>
      <translation>Uygulanan temas süresi (sa)</translation>
    </message>
    <message>
      <source>The neutraliser is {ratio:g} g for each gram of active substance left: as measured at the end, or else as dosed. Test the water before it is let out, then flush the pipe with drinking water and take samples (§2.6.3).</source>
      <translation>Kalan her gram etken madde için {ratio:g} g nötralizasyon kimyasalı gerekir; kalan miktar bitişte ölçülen, ölçülmediyse dozlanan değerdir. Suyu boşaltmadan önce test edin, ardından boruyu içme suyuyla yıkayıp numune alın (§2.6.3).</translation>
    </message>
    <message>
      <source>Microbiological samples: {result}.</source>
      <translation>Mikrobiyolojik numuneler: {result}.</translation>
    </message>
    <message>
      <source>Section disinfected</source>
      <translation>Dezenfekte edilen kesim</translation>
    </message>
    <message>
      <source>Dose</source>
      <translation>Doz</translation>
    </message>
    <message>
      <source>Disinfection record</source>
      <translation>Dezenfeksiyon tutanağı</translation>
    </message>
    <message>
      <source>No disinfectant was found in the water, so it did not act for the whole contact time.</source>
      <translation>Suda dezenfektan bulunmadı; dezenfektan temas süresinin tamamında etkili olmamıştır.</translation>
    </message>
    <message>
      <source>The contact time was {value:g} h, less than the {limit:g} h planned.</source>
      <translation>Temas süresi {value:g} saat olup planlanan {limit:g} saatin altındadır.</translation>
    </message>
    <message>
      <source>The samples did not meet the limits. Disinfect again.</source>
      <translation>Numuneler uygun çıkmadı. Dezenfeksiyonu tekrarlayın.</translation>
    </message>
    <message>
      <source>A verdict needs the concentration at the start, the actual contact time, and the samples' result.</source>
      <translation>Karar için başlangıç konsantrasyonu, uygulanan temas süresi ve numune sonucu gerekir.</translation>
    </message>
    <message>
      <source>Meter {feature} has no readings, so the districts on its two sides are merged.</source>
      <translation>{feature} debimetresinin ölçümü yok; iki yanındaki bölgeler tek bölge sayıldı.</translation>
    </message>
    <message>
      <source>Water can bypass meter {feature}, so it is not a district boundary. Close or meter the other routes.</source>
      <translation>Su {feature} debimetresinin çevresinden dolaşabiliyor; bu debimetre bölge sınırı oluşturmuyor. Diğer yolları kapatın veya ölçün.</translation>
    </message>
    <message>
      <source>{feature} measures the same flow as {other}, and is not used.</source>
      <translation>{feature}, {other} ile aynı debiyi ölçtüğü için kullanılmadı.</translation>
    </message>
    <message>
      <source>{features:Node|Nodes} {features} {features:has|have} flow readings, but {features:is neither a meter nor a source|are neither meters nor sources}. Set the kind to “meter”, or use the id of the pipe.</source>
      <translation>{features} düğümlerinde debi ölçümü var, ancak bunlar debimetre veya kaynak değil. Türlerini “meter” yapın veya borunun numarasını kullanın.</translation>
    </message>
    <message>
      <source>District {number}: {problem}</source>
      <translation>Bölge {number}: {problem}</translation>
    </message>
    <message>
      <source>Enter the number of days that the consumption covers: it cannot be derived from the flow readings.</source>
      <translation>Tüketimin kaç günü kapsadığını girin: debi ölçümlerinden anlaşılmıyor.</translation>
    </message>
    <message>
      <source>The consumption is assumed to cover the {days:.4g} {days:day|days} of the readings. If it does not, enter its period.</source>
      <translation>Tüketimin, ölçümlerdeki {days:.4g} günü kapsadığı kabul edildi. Öyle değilse dönemini girin.</translation>
    </message>
    <message>
      <source>The readings cover only {hours:.0f} {hours:hour|hours}, so their mean may differ from the daily mean.</source>
      <translation>Ölçümler yalnızca {hours:.0f} saati kapsıyor; ortalamaları günlük ortalamayı yansıtmayabilir.</translation>
    </message>
    <message>
      <source>it is supplied by {features} without a meter that has readings, so it has no balance.</source>
      <translation>{features} kaynağından ölçülmeden beslendiği için su dengesi kurulamadı.</translation>
    </message>
    <message>
      <source>no inflow was measured, so it has no balance.</source>
      <translation>giren debi ölçülmediği için su dengesi kurulamadı.</translation>
    </message>
    <message>
      <source>a meter has readings for only {share:.0f}% of the period. The rest is estimated.</source>
      <translation>bir debimetrede dönemin yalnızca %{share:.0f} kadarı ölçülmüş. Kalanı tahmin edildi.</translation>
    </message>
    <message>
      <source>tank {feature} lacks level readings or an area, so its change of volume is not counted.</source>
      <translation>{feature} deposunun seviye ölçümü veya alanı yok; hacim değişimi hesaba katılmadı.</translation>
    </message>
    <message>
      <source>No billed consumption was given, so the nodes' mean demand is used instead. This is an estimate, not an audit.</source>
      <translation>Tahakkuk verilmediği için yerine düğümlerin ortalama tüketimi kullanıldı. Bu bir denetim değil, tahmindir.</translation>
    </message>
    <message>
      <source>Enter the population or the hour factor, to turn alloc_ls into a mean demand.</source>
      <translation>alloc_ls değerini ortalama tüketime çevirmek için nüfusu veya saatlik pik katsayısını girin.</translation>
    </message>
    <message>
      <source>its consumption is unknown. Give billed_m3, or 0 if it has no customers.</source>
      <translation>tüketimi bilinmiyor. billed_m3 değerini girin; abonesi yoksa 0 yazın.</translation>
    </message>
    <message>
      <source>consumption and apparent losses exceed the system input by {volume:.0f} m³. Check the period, the meters and their direction, and the boundary valves.</source>
      <translation>tüketim ve idari kayıplar, giren sudan {volume:.0f} m³ fazla. Dönemi, debimetreleri ve yönlerini, sınır vanalarını kontrol edin.</translation>
    </message>
    <message>
      <source>{features:District|Districts} {features} {features:has|have} no leakage index: it needs the number of service connections and the mean pressure.</source>
      <translation>{features} bölgelerinin kaçak indeksi yok: abone bağlantısı sayısı ve ortalama basınç gerekir.</translation>
    </message>
    <message>
      <source>{features:District|Districts} {features} {features:has|have} no night-flow leakage: it needs hourly readings at night, and night_ls or the number of connections.</source>
      <translation>{features} bölgelerinde gece debisinden kaçak bulunamadı: gece saatlik ölçümler ile night_ls veya bağlantı sayısı gerekir.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zaman</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Dakika</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Birim</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Kalite</translation>
    </message>
    <message>
      <source>{layer} has no readings. It needs a column id, and one of pressure_m, level_m and flow_ls; or a time and a column for each sensor, such as “N12 (bar)”.</source>
      <translation>{layer} içinde ölçüm yok. Bir id sütunu ile pressure_m, level_m ve flow_ls sütunlarından biri ya da bir zaman sütunu ile her sensör için “N12 (bar)” gibi bir sütun gerekir.</translation>
    </message>
    <message>
      <source>the reading has no time, though others have. Give it one.</source>
      <translation>diğer ölçümlerin zamanı var, bunun yok. Zamanını girin.</translation>
    </message>
    <message>
      <source>{layer}: {count} {count:entry is|entries are} faulty or impossible, and {count:is|are} treated as missing: {values}.</source>
      <translation>{layer}: {count} kayıt arızalı veya imkânsız değer olduğundan boşluk sayıldı: {values}.</translation>
    </message>
    <message>
      <source>{layer}: every reading is empty or faulty.</source>
      <translation>{layer}: bütün ölçümler boş veya hatalı.</translation>
    </message>
    <message>
      <source>{layer}: {columns:column|columns} {columns} {columns:is|are} not read, because the sensor or unit is unknown.</source>
      <translation>{layer}: {columns} sütunları, sensörü veya birimi bilinmediği için okunmadı.</translation>
    </message>
    <message>
      <source>it is empty. Name the node or pipe.</source>
      <translation>boş. Düğümü veya boruyu belirtin.</translation>
    </message>
    <message>
      <source>the unit is not known. Put one of {units} in the column's name, or set the unit in the advanced parameters.</source>
      <translation>birim bilinmiyor. Sütunun adına {units} birimlerinden birini yazın veya birimi gelişmiş parametrelerde seçin.</translation>
    </message>
    <message>
      <source>The readings span {days:.0f} {days:day|days}, and the limit is {limit}. Choose a typical week, and check the dates.</source>
      <translation>Ölçümler {days:.0f} güne yayılıyor; sınır {limit} gündür. Tipik bir hafta seçin ve tarihleri kontrol edin.</translation>
    </message>
    <message>
      <source>The flow at {features} cannot be assigned to a single pipe. Measure flow at a pipe, a source, a hydrant, or a meter between two pipes.</source>
      <translation>{features} noktasındaki debinin geçtiği tek bir boru yok. Debiyi bir boruda, kaynakta, hidrantta veya iki boru arasındaki bir debimetrede verin.</translation>
    </message>
    <message>
      <source>{features:Node|Nodes} {features} {features:has|have} pressure readings but no elev_m. Fill it in.</source>
      <translation>{features} düğümlerinde basınç ölçümü var ama elev_m yok. Doldurun.</translation>
    </message>
    <message>
      <source>There are too few readings: {readings} usable, for {unknowns} unknown {unknowns:value|values}. Add pressures or flows, at more places or hours, or choose a coarser grouping.</source>
      <translation>Ölçüm sayısı yetersiz: {unknowns} bilinmeyen için {readings} kullanılabilir ölçüm var. Daha çok noktada veya saatte basınç ya da debi ekleyin veya daha kaba bir gruplama seçin.</translation>
    </message>
    <message>
      <source>Operating pressure at the lowest point (kPa)</source>
      <translation>En düşük kotlu noktada işletme basıncı (kPa)</translation>
    </message>
    <message>
      <source>Maximum design pressure, ATB (kPa)</source>
      <translation>Azami tasarım basıncı, ATB (kPa)</translation>
    </message>
    <message>
      <source>System test pressure at the lowest point, STB (kPa)</source>
      <translation>En düşük kotlu noktada sistem test basıncı, STB (kPa)</translation>
    </message>
    <message>
      <source>Test pressure at the gauge (kPa)</source>
      <translation>Manometrede test basıncı (kPa)</translation>
    </message>
    <message>
      <source>Test pressure at the highest point (kPa)</source>
      <translation>En yüksek kotlu noktada test basıncı (kPa)</translation>
    </message>
    <message>
      <source>Allowed drop in an hour (kPa)</source>
      <translation>Bir saatte kabul edilebilir basınç kaybı (kPa)</translation>
    </message>
    <message>
      <source>Allowed loss in an hour (L)</source>
      <translation>Bir saatte kabul edilebilir su kaybı (L)</translation>
    </message>
    <message>
      <source>Allowed volume drawn off in the pressure-drop test (L)</source>
      <translation>Basınç düşüşü testinde çekilebilecek maksimum hacim (L)</translation>
    </message>
    <message>
      <source>{layer}: a gauge log has two or more pressures of one gauge, each with its time or minute.</source>
      <translation>{layer}: manometre kaydında tek bir manometreye ait, zamanı veya dakikası verilmiş en az iki basınç bulunmalıdır.</translation>
    </message>
    <message>
      <source>Too much water was drawn off for this pressure drop: there is air in the section. Vent it and test again.</source>
      <translation>Bu basınç düşüşü için çekilen su fazla: kesimde hava var. Havayı boşaltıp testi tekrarlayın.</translation>
    </message>
    <message>
      <source>The water loss is above the allowed loss. Find the leak and test again.</source>
      <translation>Su kaybı kabul edilebilir değeri aşıyor. Kaçağı bulup testi tekrarlayın.</translation>
    </message>
    <message>
      <source>The pressure fell by more than the allowed drop. Find the leak and test again.</source>
      <translation>Basınç kaybı kabul edilebilir değeri aşıyor. Kaçağı bulup testi tekrarlayın.</translation>
    </message>
    <message>
      <source>A reading cannot be judged, because its limit is unknown.</source>
      <translation>Sınırı bilinmediği için bir ölçüm değerlendirilemedi.</translation>
    </message>
    <message>
      <source>The main test has no reading: enter the drop or the loss.</source>
      <translation>Ana testin ölçümü yok: basınç kaybını veya su kaybını girin.</translation>
    </message>
    <message>
      <source>The main test lasted under an hour.</source>
      <translation>Ana test bir saatten kısa sürdü.</translation>
    </message>
    <message>
      <source>Enter the pressure on the gauge at the start, to show that the test pressure was reached.</source>
      <translation>Test basıncına ulaşıldığını göstermek için başlangıçtaki manometre basıncını girin.</translation>
    </message>
    <message>
      <source>The test began at {value:.0f} kPa, below the {limit:.0f} kPa needed at the gauge.</source>
      <translation>Test {value:.0f} kPa ile başladı; manometrede gereken basınç {limit:.0f} kPa.</translation>
    </message>
    <message>
      <source>Test pressure at the gauge (bar)</source>
      <translation>Manometrede test basıncı (bar)</translation>
    </message>
    <message>
      <source>Allowed volumes are ΔV = f·V·Δp·(1/Ew + D/(e·E)), summed over the pipes, with f = {air:g} in the pressure-drop test and {main:g} in the main test, and Ew = {water:g} GPa. In the pressure-drop test Δp is the drop read, or else the allowed drop.</source>
      <translation>Kabul edilebilir hacimler, ΔV = f·V·Δp·(1/Ew + D/(e·E)) değerinin bütün borular için toplamıdır; basınç düşüşü testinde f = {air:g}, ana testte f = {main:g} ve Ew = {water:g} GPa alınır. Basınç düşüşü testinde Δp okunan düşüş, okunmadıysa kabul edilebilir basınç kaybıdır.</translation>
    </message>
    <message>
      <source>A line tested in sections may then be held as a whole at its operating pressure for two hours (§2.5.3).</source>
      <translation>Kesimler halinde test edilen hat, ardından bütün olarak iki saat işletme basıncında tutulabilir (§2.5.3).</translation>
    </message>
    <message>
      <source>Test pressure and limits</source>
      <translation>Test basıncı ve sınırlar</translation>
    </message>
    <message>
      <source>Pressure-drop test: volume drawn off (L)</source>
      <translation>Basınç düşüşü testi: çekilen hacim (L)</translation>
    </message>
    <message>
      <source>Pressure-drop test: drop that it caused (kPa)</source>
      <translation>Basınç düşüşü testi: oluşan düşüş (kPa)</translation>
    </message>
    <message>
      <source>Pressure-drop test: resulting drop (kPa)</source>
      <translation>Basınç düşüşü testi: oluşan düşüş (kPa)</translation>
    </message>
    <message>
      <source>Main test: gauge pressure at the start (kPa)</source>
      <translation>Ana test: başlangıçtaki manometre basıncı (kPa)</translation>
    </message>
    <message>
      <source>Main test: duration (minutes)</source>
      <translation>Ana test: süre (dakika)</translation>
    </message>
    <message>
      <source>Main test: drop in the first hour (kPa)</source>
      <translation>Ana test: ilk saatteki basınç kaybı (kPa)</translation>
    </message>
    <message>
      <source>Main test: water lost in the first hour (L)</source>
      <translation>Ana test: ilk saatteki su kaybı (L)</translation>
    </message>
    <message>
      <source>Wall thickness (mm)</source>
      <translation>Et kalınlığı (mm)</translation>
    </message>
    <message>
      <source>Lowest point (m)</source>
      <translation>En düşük kot (m)</translation>
    </message>
    <message>
      <source>Highest point (m)</source>
      <translation>En yüksek kot (m)</translation>
    </message>
    <message>
      <source>Level of the gauge (m)</source>
      <translation>Manometre kotu (m)</translation>
    </message>
    <message>
      <source>Elastic modulus (GPa)</source>
      <translation>Elastisite modülü (GPa)</translation>
    </message>
    <message>
      <source>Section under test</source>
      <translation>Test kesimi</translation>
    </message>
    <message>
      <source>Pressure test record</source>
      <translation>Basınç testi tutanağı</translation>
    </message>
    <message>
      <source>{name} is in kPa, and {value:g} looks like bar. 1 bar is 100 kPa.</source>
      <translation>{name} kPa cinsindendir; {value:g} ise bar gibi görünüyor. 1 bar 100 kPa'dır.</translation>
    </message>
    <message>
      <source>The pressure-drop test needs both the volume drawn off and the resulting drop.</source>
      <translation>Basınç düşüşü testi için hem çekilen hacim hem de oluşan düşüş gerekir.</translation>
    </message>
    <message>
      <source>Enter the calculated surge, or the maximum design pressure that includes it.</source>
      <translation>Hesaplanan darbeyi veya darbeyi içeren azami tasarım basıncını girin.</translation>
    </message>
    <message>
      <source>{features:Node|Nodes} {features} of the section {features:has|have} no elev_m. Fill it in, choose a terrain model, or enter the lowest and highest levels.</source>
      <translation>Kesimin {features} düğümlerinde elev_m yok. Doldurun, bir arazi modeli seçin veya en düşük ve en yüksek kotları girin.</translation>
    </message>
    <message>
      <source>The gauge's node {feature} is not a node of the section with an elev_m. Name another, or enter the gauge's level.</source>
      <translation>Manometre düğümü {feature}, kesimin elev_m değeri olan bir düğümü değil. Başka bir düğüm belirtin veya manometre kotunu girin.</translation>
    </message>
    <message>
      <source>The gauge's level, {value:g} m, is far from the section's {low:.1f} to {high:.1f} m. Give it above datum.</source>
      <translation>Manometre kotu ({value:g} m), kesimin {low:.1f}–{high:.1f} m aralığından çok uzak. Mutlak kot olarak girin.</translation>
    </message>
    <message>
      <source>Enter the operating pressure or the maximum design pressure: no source gives the section a static pressure.</source>
      <translation>İşletme basıncını veya azami tasarım basıncını girin: kesime statik basınç veren bir kaynak yok.</translation>
    </message>
    <message>
      <source>The operating pressure is taken as the static pressure. If pumps raise it higher, enter it.</source>
      <translation>İşletme basıncı olarak statik basınç alındı. Pompalar basıncı daha çok yükseltiyorsa değerini girin.</translation>
    </message>
    <message>
      <source>An estimated surge must be at least {limit:g} kPa, so that value is used.</source>
      <translation>Tahmin edilen darbe en az {limit:g} kPa olmalıdır; bu değer kullanıldı.</translation>
    </message>
    <message>
      <source>The maximum design pressure includes surge, so it is at least {limit:g} kPa here.</source>
      <translation>Azami tasarım basıncı darbeyi içerir; burada en az {limit:g} kPa olmalıdır.</translation>
    </message>
    <message>
      <source>The section is short and of small diameter, so it is tested at its operating pressure (§2.5.2.2).</source>
      <translation>Kesim kısa ve küçük çaplı olduğundan işletme basıncında test edilir (§2.5.2.2).</translation>
    </message>
    <message>
      <source>The surge was calculated: STB = ATB + {margin:g} kPa (§2.5.2.2).</source>
      <translation>Darbe hesaplanmıştır: STB = ATB + {margin:g} kPa (§2.5.2.2).</translation>
    </message>
    <message>
      <source>The surge was estimated: STB is the smaller of {factor:g} × ATB and ATB + {margin:g} kPa (§2.5.2.2).</source>
      <translation>Darbe tahmin edilmiştir: STB, {factor:g} × ATB ile ATB + {margin:g} kPa değerlerinin küçüğüdür (§2.5.2.2).</translation>
    </message>
    <message>
      <source>A short section of small diameter is tested at its operating pressure. Enter it.</source>
      <translation>Kısa ve küçük çaplı kesim işletme basıncında test edilir. İşletme basıncını girin.</translation>
    </message>
    <message>
      <source>The pressure at the highest point would be {value:.0f} kPa, below the required {limit:.0f} kPa. Split the section so that no part rises more than {rise:.1f} m.</source>
      <translation>En yüksek noktada basınç {value:.0f} kPa olur; en az {limit:.0f} kPa olmalıdır. Kesimi, kot farkı hiçbir parçada {rise:.1f} m'yi aşmayacak şekilde bölün.</translation>
    </message>
    <message>
      <source>The test pressure is over {factor:g} times the pressure class of {features}. Consult the manufacturer before testing.</source>
      <translation>Test basıncı, {features} borularının basınç sınıfının {factor:g} katını aşıyor. Testten önce üreticiye danışın.</translation>
    </message>
    <message>
      <source>The material of {features} gives no value for {name}, so the limits that need it are unknown. Enter it.</source>
      <translation>{features} borularının malzemesi için {name} değeri yok; buna bağlı sınırlar bilinmiyor. Değeri girin.</translation>
    </message>
    <message>
      <source>The breaks have no dates, and are assumed to cover {years:g} {years:year|years}.</source>
      <translation>Arızaların tarihi yok; {years:g} yıllık kayıt oldukları kabul edildi.</translation>
    </message>
    <message>
      <source>{layer}: no laid pipe has both a likelihood (year, material or breaks) and a consequence (a diameter or a demand) with a weight above zero.</source>
      <translation>{layer}: döşeli hiçbir boruda, ağırlığı sıfırdan büyük hem bir olasılık verisi (yıl, malzeme veya arıza) hem de bir etki verisi (çap veya tüketim) yok.</translation>
    </message>
    <message>
      <source>No budget was entered, so the pipes are ranked and no programme is selected.</source>
      <translation>Bütçe girilmediği için borular sıralandı, program seçilmedi.</translation>
    </message>
    <message>
      <source>The budget is too small for any pipe at risk.</source>
      <translation>Bütçe riskli hiçbir boruya yetmiyor.</translation>
    </message>
    <message>
      <source>The layer's own {field} is used. Empty it to have it recalculated.</source>
      <translation>Katmandaki {field} değerleri kullanıldı. Yeniden hesaplanması için alanı boşaltın.</translation>
    </message>
    <message>
      <source>{field} cannot be calculated. {problem}</source>
      <translation>{field} hesaplanamadı. {problem}</translation>
    </message>
    <message>
      <source>{factor}: no pipe has the data for it, so it is left out.</source>
      <translation>{factor}: hiçbir boruda verisi olmadığından hesaba katılmadı.</translation>
    </message>
    <message>
      <source>{factor}: unknown for {features}, which {features:is|are} scored on the other factors.</source>
      <translation>{factor}: {features} için bilinmiyor; bunlar diğer ölçütlerle puanlandı.</translation>
    </message>
    <message>
      <source>{factor}: unknown, so the pipe is scored on the other factors.</source>
      <translation>{factor}: bilinmiyor; boru diğer ölçütlerle puanlandı.</translation>
    </message>
    <message>
      <source>Costs use the built-in indicative prices of PE100, in TRY. Give a catalogue or a cost per metre for a real programme.</source>
      <translation>Maliyetlerde PE100 için yerleşik gösterge fiyatlar (TL) kullanıldı. Gerçek bir program için katalog veya metre maliyeti verin.</translation>
    </message>
    <message>
      <source>{features:Pipe|Pipes} {features} {features:has|have} no price, and cannot enter the programme. Fill in cost_per_m.</source>
      <translation>{features} borularının fiyatı olmadığından programa alınamazlar. cost_per_m alanını doldurun.</translation>
    </message>
    <message>
      <source>Age score</source>
      <translation>Yaş puanı</translation>
    </message>
    <message>
      <source>Material score</source>
      <translation>Malzeme puanı</translation>
    </message>
    <message>
      <source>Break score</source>
      <translation>Arıza puanı</translation>
    </message>
    <message>
      <source>Shortfall score</source>
      <translation>Karşılanamayan debi puanı</translation>
    </message>
    <message>
      <source>Shut-off score</source>
      <translation>Kesinti puanı</translation>
    </message>
    <message>
      <source>Size score</source>
      <translation>Çap puanı</translation>
    </message>
    <message>
      <source>Age (years)</source>
      <translation>Yaş (yıl)</translation>
    </message>
    <message>
      <source>Breaks counted</source>
      <translation>Sayılan arıza</translation>
    </message>
    <message>
      <source>Breaks per km per year</source>
      <translation>Kilometre başına yıllık arıza</translation>
    </message>
    <message>
      <source>Likelihood</source>
      <translation>Olasılık</translation>
    </message>
    <message>
      <source>Consequence</source>
      <translation>Etki</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Risk</translation>
    </message>
    <message>
      <source>Pipes ranked this high or higher (%)</source>
      <translation>Bu sırada veya daha üstte olan borular (%)</translation>
    </message>
    <message>
      <source>Cost of renewal</source>
      <translation>Yenileme maliyeti</translation>
    </message>
    <message>
      <source>In the programme (1 yes, 0 no)</source>
      <translation>Programda (1 evet, 0 hayır)</translation>
    </message>
    <message>
      <source>Risk component</source>
      <translation>Risk bileşeni</translation>
    </message>
    <message>
      <source>Weight entered</source>
      <translation>Girilen ağırlık</translation>
    </message>
    <message>
      <source>Share of its component (%)</source>
      <translation>Bileşendeki payı (%)</translation>
    </message>
    <message>
      <source>Pipes with the data</source>
      <translation>Verisi olan borular</translation>
    </message>
    <message>
      <source>Risk is 100 × likelihood × consequence. Each is the weighted mean of its scores, which run from 0 to 1. The scores compare pipes; they are not probabilities.</source>
      <translation>Risk, 100 × olasılık × etkidir. Her biri, 0 ile 1 arasındaki puanlarının ağırlıklı ortalamasıdır. Puanlar boruları karşılaştırmaya yarar; gerçek olasılık değerleri değildir.</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Ağırlıklar</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Sıralama</translation>
    </message>
    <message>
      <source>Highest-risk pipes</source>
      <translation>En riskli borular</translation>
    </message>
    <message>
      <source>Likelihood against consequence</source>
      <translation>Olasılık ve etki</translation>
    </message>
    <message>
      <source>{count} {count:pipe|pipes}, {length:.0f} m in total, {count:costs|cost} {cost:.0f} of a budget of {budget:.0f}. {count:It carries|They carry} {share:.0f}% of the network's risk.</source>
      <translation>Toplam {length:.0f} m uzunluğundaki {count} borunun maliyeti {cost:.0f}, bütçe {budget:.0f}. Bu borular şebeke riskinin %{share:.0f} kadarını taşıyor.</translation>
    </message>
    <message>
      <source>Renewal programme</source>
      <translation>Yenileme programı</translation>
    </message>
    <message>
      <source>Pipes to renew</source>
      <translation>Yenilenecek borular</translation>
    </message>
    <message>
      <source>Renewal report</source>
      <translation>Yenileme raporu</translation>
    </message>
    <message>
      <source>Not in the programme</source>
      <translation>Program dışı</translation>
    </message>
    <message>
      <source>In the programme</source>
      <translation>Programda</translation>
    </message>
    <message>
      <source>First pipe</source>
      <translation>İlk boru</translation>
    </message>
    <message>
      <source>Pipes of the section</source>
      <translation>Kesimin boruları</translation>
    </message>
    <message>
      <source>PASSED.</source>
      <translation>BAŞARILI.</translation>
    </message>
    <message>
      <source>FAILED.</source>
      <translation>BAŞARISIZ.</translation>
    </message>
    <message>
      <source>No verdict: the record is not complete.</source>
      <translation>Karar verilmedi: tutanak eksik.</translation>
    </message>
    <message>
      <source>Contractor</source>
      <translation>Yüklenici</translation>
    </message>
    <message>
      <source>Supervising engineer</source>
      <translation>Kontrol mühendisi</translation>
    </message>
    <message>
      <source>Utility</source>
      <translation>İdare</translation>
    </message>
    <message>
      <source>{layer} has no pipe in service called {features}. Check the ids.</source>
      <translation>{layer} içinde {features} adlı, kullanımda bir boru yok. Numaraları kontrol edin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the inside diameter is unknown, so the volume cannot be calculated. Fill in inner_mm, or dn_mm and a material such as PE100.</source>
      <translation>{layer}, {features} nesneleri: iç çap bilinmediği için hacim de bilinmiyor. inner_mm alanını ya da dn_mm ile PE100 gibi bir malzemeyi girin.</translation>
    </message>
    <message>
      <source>The section has {count} disconnected {count:part|parts}, so one gauge or sample cannot represent all of it.</source>
      <translation>Kesim, birbirine değmeyen {count} parçadan oluşuyor; tek bir manometre veya numune tamamını temsil edemez.</translation>
    </message>
    <message>
      <source>{layer}, field id: {features} {features:is|are} not among the nodes and pipes in service. Use the id of the node or pipe at which each sensor sits.</source>
      <translation>{layer}, id alanı: {features} kullanımdaki düğümler ve borular arasında yok. Her sensörün bulunduğu düğümün veya borunun numarasını kullanın.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: a pressure is read at a node, and a level at a tank or reservoir. Correct the id or the column.</source>
      <translation>{layer}, {features} nesneleri: basınç düğümde, seviye ise depoda veya haznede ölçülür. Numarayı veya sütunu düzeltin.</translation>
    </message>
    <message>
      <source>Spikes are left out: {features}.</source>
      <translation>Ani sıçramalar ayıklandı: {features}.</translation>
    </message>
    <message>
      <source>The levels of {feature} are too low to be above datum, and are read as depths over its floor at {floor:.2f} m.</source>
      <translation>{feature} seviyeleri mutlak kot olamayacak kadar düşük; {floor:.2f} m kotundaki tabandan su yüksekliği olarak okundu.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}: a reading of {value:.2f} m fits neither its water level nor a depth over its floor. Give levels above datum, or the floor in elev_m.</source>
      <translation>{layer}, {feature} nesnesi: {value:.2f} m ölçümü ne su kotuna ne de tabandan su yüksekliğine uyuyor. Mutlak kot girin veya taban kotunu elev_m alanına yazın.</translation>
    </message>
    <message>
      <source>dates are read with the day before the month.</source>
      <translation>tarihler gün aydan önce gelecek şekilde okundu.</translation>
    </message>
    <message>
      <source>“{value}” is not a date and time such as 31.01.2025 14:30. Hours from the model's start go in a column called hour.</source>
      <translation>“{value}”, 31.01.2025 14:30 gibi bir tarih ve saat değil. Modelin başlangıcından sayılan saatler hour adlı sütuna yazılır.</translation>
    </message>
    <message>
      <source>{layer} has no field {field}.</source>
      <translation>{layer} içinde {field} alanı yok.</translation>
    </message>
    <message>
      <source>The pipes fall into {count} {count:group|groups}, and the limit is {limit}. Choose a coarser grouping.</source>
      <translation>Borular {count} gruba ayrılıyor; sınır {limit}. Daha kaba bir gruplama seçin.</translation>
    </message>
    <message>
      <source>{layer} has no flow readings, and a balance needs those of the meters.</source>
      <translation>{layer} içinde debi ölçümü yok; su dengesi için debimetre ölçümleri gerekir.</translation>
    </message>
    <message>
      <source>Top {share}%</source>
      <translation>İlk %{share}</translation>
    </message>
    <message>
      <source>Sensor</source>
      <translation>Sensör</translation>
    </message>
    <message>
      <source>Consumption exceeds input</source>
      <translation>Tüketim giren sudan fazla</translation>
    </message>
    <message>
      <source>Lower risk</source>
      <translation>Daha düşük risk</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>Başarılı</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Başarısız</translation>
    </message>
    <message>
      <source>Ask if the table does not say</source>
      <translation>Tabloda yazmıyorsa sor</translation>
    </message>
    <message>
      <source>Unit of pressures that state none</source>
      <translation>Birimi yazılmamış basınçların birimi</translation>
    </message>
    <message>
      <source>Unit of flows that state none</source>
      <translation>Birimi yazılmamış debilerin birimi</translation>
    </message>
    <message>
      <source>Without ids, the section is the whole layer, or its selected features.</source>
      <translation>Numara verilmezse kesim, katmanın tamamı veya seçili nesneleridir.</translation>
    </message>
    <message>
      <source>Calibrate to measurements</source>
      <translation>Ölçümlerle kalibre et</translation>
    </message>
    <message>
      <source>RMS error of the pressures before (m)</source>
      <translation>Basınçların önceki RMS hatası (m)</translation>
    </message>
    <message>
      <source>RMS error of the pressures after (m)</source>
      <translation>Basınçların sonraki RMS hatası (m)</translation>
    </message>
    <message>
      <source>RMS error of the flows before (L/s)</source>
      <translation>Debilerin önceki RMS hatası (L/s)</translation>
    </message>
    <message>
      <source>RMS error of the flows after (L/s)</source>
      <translation>Debilerin sonraki RMS hatası (L/s)</translation>
    </message>
    <message>
      <source>RMS error of the levels before (m)</source>
      <translation>Seviyelerin önceki RMS hatası (m)</translation>
    </message>
    <message>
      <source>RMS error of the levels after (m)</source>
      <translation>Seviyelerin sonraki RMS hatası (m)</translation>
    </message>
    <message>
      <source>Material and decade laid</source>
      <translation>Malzeme ve döşendiği on yıl</translation>
    </message>
    <message>
      <source>Material and diameter</source>
      <translation>Malzeme ve çap</translation>
    </message>
    <message>
      <source>All in one group</source>
      <translation>Hepsi tek grup</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Ölçümler</translation>
    </message>
    <message>
      <source>Group the pipes by</source>
      <translation>Boruları gruplama ölçütü</translation>
    </message>
    <message>
      <source>Or by this field</source>
      <translation>Veya bu alana göre</translation>
    </message>
    <message>
      <source>Fit the local losses too</source>
      <translation>Yersel kayıpları da kalibre et</translation>
    </message>
    <message>
      <source>Fit a factor on the demand too</source>
      <translation>Tüketim çarpanını da kalibre et</translation>
    </message>
    <message>
      <source>Water balance by district</source>
      <translation>Bölge bazında su dengesi</translation>
    </message>
    <message>
      <source>Finds the districts that meters and closed valves bound. Each gets the IWA water balance, its non-revenue water, its leakage from the night flow, and its infrastructure leakage index.

The measurements give flow_ls at each meter, metered pipe or source, and optionally pressures and tank levels. Without them, only the districts are found. The consumption gives billed_m3 over the period for customers on the map, or for nodes or inlet meters by id. Without it, the nodes' billed_m3 serves, or else their demand.</source>
      <translation>Debimetrelerin ve kapalı vanaların sınırladığı izole ölçüm bölgelerini bulur. Her biri için IWA su dengesini, gelir getirmeyen suyu, gece debisinden kaçağı ve altyapı kaçak indeksini verir.

Ölçümler her debimetre, ölçülen boru veya kaynak için flow_ls değerini, istenirse basınçları ve depo seviyelerini verir. Ölçüm yoksa yalnızca bölgeler bulunur. Tüketim, haritadaki aboneler için ya da numarasıyla düğümler veya giriş debimetreleri için dönemlik billed_m3 değerini verir. Verilmezse düğümlerin billed_m3 alanı, o da yoksa tüketimleri kullanılır.</translation>
    </message>
    <message>
      <source>Number of districts</source>
      <translation>Bölge sayısı</translation>
    </message>
    <message>
      <source>Consumption over the period</source>
      <translation>Dönemlik tüketim</translation>
    </message>
    <message>
      <source>Days in the period, by default those of the readings</source>
      <translation>Dönemin gün sayısı, varsayılan olarak ölçümlerinki</translation>
    </message>
    <message>
      <source>Mean pressure, by default measured or modelled (m)</source>
      <translation>Ortalama basınç, varsayılan olarak ölçülen veya modeldeki (m)</translation>
    </message>
    <message>
      <source>Unauthorised use, by default 0.25 (% of billed)</source>
      <translation>İzinsiz tüketim, varsayılan 0,25 (faturalananın yüzdesi)</translation>
    </message>
    <message>
      <source>Rank pipes for renewal</source>
      <translation>Boruları yenileme için sırala</translation>
    </message>
    <message>
      <source>Ranks the pipes by risk: the likelihood of a break (age, material, recorded breaks) times its consequence (demand not met, demand lost in the shut-off, size). Every score is written out, and the weights are listed. With a budget, it picks a programme.

Breaks are points, a table with pipe_id, or the pipes' field breaks. short_ls and lost_ls are taken from the layer where Pipe failures and Valve segments have written them, and are worked out otherwise.</source>
      <translation>Boruları riske göre sıralar: arıza olasılığı (yaş, malzeme, kayıtlı arızalar) çarpı etkisi (karşılanamayan debi, kesintide kaybedilen debi, çap). Bütün puanlar yazılır ve ağırlıklar listelenir. Bütçe verilirse bir program seçer.

Arızalar nokta katmanı, pipe_id içeren bir tablo veya boruların breaks alanı olabilir. short_ls ve lost_ls, boru arızası ve vana bölümü araçları yazmışsa katmandan alınır, yoksa hesaplanır.</translation>
    </message>
    <message>
      <source>Length renewed (m)</source>
      <translation>Yenilenen uzunluk (m)</translation>
    </message>
    <message>
      <source>Share of the risk on those pipes (%)</source>
      <translation>Bu boruların riskteki payı (%)</translation>
    </message>
    <message>
      <source>Spend the budget</source>
      <translation>Bütçenin harcanması</translation>
    </message>
    <message>
      <source>Year of the assessment, by default this one</source>
      <translation>Değerlendirme yılı, varsayılan olarak bu yıl</translation>
    </message>
    <message>
      <source>Years that the break record covers</source>
      <translation>Arıza kaydının kapsadığı yıl sayısı</translation>
    </message>
    <message>
      <source>Pressure test</source>
      <translation>Basınç testi</translation>
    </message>
    <message>
      <source>Gives a section's test pressure at the gauge, its volume, and the allowed loss and drop (national principles §2.5). Pressures are in kPa; 1 bar is 100 kPa. Without an operating or design pressure, the static pressure at the lowest point is used.

With the pressure at the start and the drop or the loss, or with a gauge log, it gives a verdict. The report is the record to sign; without readings it is a form to fill in on site.</source>
      <translation>Bir kesimin manometredeki test basıncını, hacmini, kabul edilebilir su ve basınç kaybını verir (teknik esaslar §2.5). Basınçlar kPa cinsindendir; 1 bar 100 kPa'dır. İşletme veya tasarım basıncı girilmezse en düşük noktadaki statik basınç kullanılır.

Başlangıç basıncı ile basınç veya su kaybı ya da bir manometre kaydı verilirse karar verir. Rapor, imzalanacak tutanaktır; ölçüm yoksa sahada doldurulacak form olur.</translation>
    </message>
    <message>
      <source>Whether the record is complete and passed</source>
      <translation>Tutanağın eksiksiz ve sonucun başarılı olup olmadığı</translation>
    </message>
    <message>
      <source>Surge, at least 200 if estimated (kPa)</source>
      <translation>Darbe, tahminse en az 200 (kPa)</translation>
    </message>
    <message>
      <source>The surge was calculated</source>
      <translation>Darbe hesaplandı</translation>
    </message>
    <message>
      <source>Or the maximum design pressure, with surge (kPa)</source>
      <translation>Veya darbe dahil azami tasarım basıncı (kPa)</translation>
    </message>
    <message>
      <source>Node of the gauge, by default the lowest point</source>
      <translation>Manometrenin düğümü, varsayılan olarak en düşük nokta</translation>
    </message>
    <message>
      <source>Or the gauge log of the main test</source>
      <translation>Veya ana testin manometre kaydı</translation>
    </message>
    <message>
      <source>The fibre cement is absorbent</source>
      <translation>Elyaflı çimento boru su emiyor</translation>
    </message>
    <message>
      <source>Disinfection</source>
      <translation>Dezenfeksiyon</translation>
    </message>
    <message>
      <source>Disinfectant</source>
      <translation>Dezenfektan</translation>
    </message>
    <message>
      <source>As on its label; for chlorine products, the available chlorine. By default a usual value, which the record shows.</source>
      <translation>Etiketindeki değer; klorlu ürünlerde aktif klor. Varsayılan olarak, tutanakta gösterilen yaygın bir değer.</translation>
    </message>
    <message>
      <source>Contact time planned, by default 24 (h)</source>
      <translation>Planlanan temas süresi, varsayılan 24 (sa)</translation>
    </message>
    <message>
      <source>Microbiological samples</source>
      <translation>Mikrobiyolojik numuneler</translation>
    </message>
    <message>
      <source>The errors grew, because the values left unchanged are wrong too. Choose a coarser grouping, or add readings.</source>
      <translation>Değiştirilmeyen değerler de hatalı olduğu için hatalar büyüdü. Daha kaba bir gruplama seçin veya ölçüm ekleyin.</translation>
    </message>
    <message>
      <source>{value:.{decimals}f}</source>
      <translation>{value:.{decimals}f}</translation>
    </message>
    <message>
      <source>{layer} has no breaks. Check it, or leave it out.</source>
      <translation>{layer} içinde arıza kaydı yok. Katmanı kontrol edin ya da boş bırakın.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: not counted, because the date is after {year}.</source>
      <translation>{layer}, {features} nesneleri: bu arızaların tarihi {year} yılından sonra; hesaba katılmadı.</translation>
    </message>
    <message>
      <source>The readings cannot tell the {count} likeliest {count:node|nodes} apart. Search them all, or set a gauge among them.</source>
      <translation>Ölçümler, en olası {count} düğümü birbirinden ayırt edemiyor. Hepsini tarayın ya da aralarına bir basınç ölçer koyun.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Dönem</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no volume, so what was used there counts as a loss.</source>
      <translation>{layer}, {features} nesneleri: hacim girilmemiş; buradaki tüketim kayıp sayılır.</translation>
    </message>
    <message>
      <source>{layer} has several periods. Their volumes are added, and each connection counts once.</source>
      <translation>{layer} birden çok dönem içeriyor. Hacimler toplandı; her abone bağlantısı bir kez sayıldı.</translation>
    </message>
    <message>
      <source>{value:g} mg/L was measured at the start, well below the {limit:g} mg/L planned. Dose again, or enter the concentration that was specified.</source>
      <translation>Başlangıçta ölçülen {value:g} mg/L, planlanan {limit:g} mg/L'nin çok altında. Yeniden dozlayın ya da şartnamede öngörülen konsantrasyonu girin.</translation>
    </message>
  </context>
</TS>
