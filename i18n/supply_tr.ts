<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>{name} must be between {low:g} and {high:g}, not {value:g}.</source>
      <translation>{name}, {low:g} ile {high:g} arasında olmalıdır; {value:g} girildi.</translation>
    </message>
    <message>
      <source>A pattern is 24 multipliers separated by spaces, none negative. Fewer may share the day equally, and 7 are the periods 0–6, 6–9, … 21–24.</source>
      <translation>Tüketim deseni, boşlukla ayrılmış ve negatif olmayan 24 çarpandır. Daha az çarpan günü eşit böler; 7 çarpan ise 0–6, 6–9, … 21–24 dilimleridir.</translation>
    </message>
    <message>
      <source>The pattern's mean over the day is {mean:.3f}, and must be 1, or it would change the day's demand. Divide each multiplier by its mean.</source>
      <translation>Desenin günlük ortalaması {mean:.3f}; 1 olmalıdır, yoksa günlük su ihtiyacını değiştirir. Her çarpanı bu ortalamaya bölün.</translation>
    </message>
    <message>
      <source>No daily pattern has an hour factor of {factor:g}. Enter a factor between 1 and {most:.1f}.</source>
      <translation>Saatlik pik katsayısı {factor:g} olan bir günlük desen yok. 1 ile {most:.1f} arasında bir değer girin.</translation>
    </message>
    <message>
      <source>İller Bankası</source>
      <translation>İller Bankası</translation>
    </message>
    <message>
      <source>Arithmetic</source>
      <translation>Aritmetik artış</translation>
    </message>
    <message>
      <source>Geometric</source>
      <translation>Geometrik artış</translation>
    </message>
    <message>
      <source>Declining growth</source>
      <translation>Azalan hızlı artış</translation>
    </message>
    <message>
      <source>Zoning plan</source>
      <translation>İmar planı</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Nüfus</translation>
    </message>
    <message>
      <source>Density (people/ha)</source>
      <translation>Yoğunluk (kişi/ha)</translation>
    </message>
    <message>
      <source>Area (ha)</source>
      <translation>Alan (ha)</translation>
    </message>
    <message>
      <source>İller Bankası growth rate (% per year)</source>
      <translation>İller Bankası çoğalma katsayısı (yılda %)</translation>
    </message>
    <message>
      <source>Target year</source>
      <translation>Hedef yıl</translation>
    </message>
    <message>
      <source>The zoning method needs polygons with their planned density.</source>
      <translation>İmar planı yöntemi için planlanan yoğunluğu taşıyan poligonlar gerekir.</translation>
    </message>
    <message>
      <source>Projections</source>
      <translation>Nüfus projeksiyonları</translation>
    </message>
    <message>
      <source>Choose a census table with the fields year and population.</source>
      <translation>year ve population alanları olan bir sayım tablosu seçin.</translation>
    </message>
    <message>
      <source>The method “{method}” projects no population for {year}. Choose another method.</source>
      <translation>“{method}” yöntemine göre {year} yılında nüfus kalmıyor. Başka bir yöntem seçin.</translation>
    </message>
    <message>
      <source>The population of {year} is {people} ({method}).</source>
      <translation>{year} yılı nüfusu {people} kişidir ({method}).</translation>
    </message>
    <message>
      <source>{layer}: a census needs the fields year and population.</source>
      <translation>{layer}: sayım tablosunda year (yıl) ve population (nüfus) alanları bulunmalıdır.</translation>
    </message>
    <message>
      <source>it needs a whole number, without a thousands mark.</source>
      <translation>binlik ayırıcısı olmayan bir tam sayı gerekir.</translation>
    </message>
    <message>
      <source>{layer}, field year: {years} has more than one population. Keep one town, and one census per year.</source>
      <translation>{layer}, year alanı: {years} için birden çok nüfus var. Tek bir yerleşim ve her yıl için tek bir sayım bırakın.</translation>
    </message>
    <message>
      <source>{layer} has {count} {count:census|censuses}, and a growth rate needs at least two. Add an earlier count, or use the zoning method without a census.</source>
      <translation>{layer} içinde {count} sayım var; artış hızı için en az iki sayım gerekir. Daha eski bir sayım ekleyin veya sayım vermeden imar planı yöntemini kullanın.</translation>
    </message>
    <message>
      <source>Declining growth needs the saturation population, or a zoning plan.</source>
      <translation>Azalan hızlı artış için doygunluk nüfusu veya imar planı gerekir.</translation>
    </message>
    <message>
      <source>Declining growth needs a saturation population above every census, but {saturation:.0f} is not above {count:.0f}. Raise it, or leave it empty and choose another method.</source>
      <translation>Azalan hızlı artışta doygunluk nüfusu bütün sayımlardan büyük olmalıdır; {saturation:.0f}, {count:.0f} değerinden büyük değil. Artırın veya boş bırakıp başka bir yöntem seçin.</translation>
    </message>
    <message>
      <source>The town is shrinking. A projection below the last census of {count:.0f} would not serve today's population; the İller Bankası method still applies growth.</source>
      <translation>Yerleşimin nüfusu azalıyor. Son sayım olan {count:.0f} kişinin altındaki bir projeksiyon bugünkü nüfusa yetmez; İller Bankası yöntemi nüfusu yine de artırır.</translation>
    </message>
    <message>
      <source>The censuses give a growth rate of {found:.2f}% per year; the İller Bankası method limits it to {used:g}%.</source>
      <translation>Sayımlar yılda %{found:.2f} çoğalma veriyor; İller Bankası yönteminde bu değer %{used:g} alınır.</translation>
    </message>
    <message>
      <source>N·(1 + Ç/100)^t, Ç = {rate:.3f}</source>
      <translation>N·(1 + Ç/100)^t; Ç = {rate:.3f}</translation>
    </message>
    <message>
      <source>N + k·t, k = {rate:.2f}</source>
      <translation>N + k·t; k = {rate:.2f}</translation>
    </message>
    <message>
      <source>N·e^(k·t), k = {rate:.5f}</source>
      <translation>N·e^(k·t); k = {rate:.5f}</translation>
    </message>
    <message>
      <source>N + (S − N)·(1 − e^(−k·t)), S = {top:.0f}, k = {rate:.5f}</source>
      <translation>N + (S − N)·(1 − e^(−k·t)); S = {top:.0f}; k = {rate:.5f}</translation>
    </message>
    <message>
      <source>{layer} must have polygons with a CRS, and people per hectare in the field {field}.</source>
      <translation>{layer}, koordinat sistemi tanımlı poligonlar içermeli ve {field} alanında hektar başına kişi sayısı bulunmalıdır.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no density or no area, so nobody is counted there.</source>
      <translation>{layer}, {features} nesneleri: yoğunluk veya alan yok, bu yüzden buralarda nüfus sayılmadı.</translation>
    </message>
    <message>
      <source>{layer}: the polygons overlap by {area:.1f} ha, whose people are counted twice.</source>
      <translation>{layer}: poligonlar {area:.1f} ha üst üste biniyor; bu alanın nüfusu iki kez sayıldı.</translation>
    </message>
    <message>
      <source>Censuses</source>
      <translation>Nüfus sayımları</translation>
    </message>
    <message>
      <source>Comparison of the methods</source>
      <translation>Yöntemlerin karşılaştırması</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formül</translation>
    </message>
    <message>
      <source>N is the last census, and t the years since then (§1.3.2.1).</source>
      <translation>N son sayım, t ise o sayımdan sonra geçen yıl sayısıdır (§1.3.2.1).</translation>
    </message>
    <message>
      <source>Airport, per person</source>
      <translation>Havaalanı, kişi başına</translation>
    </message>
    <message>
      <source>Public bath, per person</source>
      <translation>Hamam, kişi başına</translation>
    </message>
    <message>
      <source>Guest house, per person</source>
      <translation>Pansiyon, kişi başına</translation>
    </message>
    <message>
      <source>Factory, per worker</source>
      <translation>Fabrika, işçi başına</translation>
    </message>
    <message>
      <source>Hotel, per bed</source>
      <translation>Otel, yatak başına</translation>
    </message>
    <message>
      <source>Hospital, per bed</source>
      <translation>Hastane, yatak başına</translation>
    </message>
    <message>
      <source>Restaurant, per person</source>
      <translation>Lokanta, kişi başına</translation>
    </message>
    <message>
      <source>Boarding school, per pupil</source>
      <translation>Yatılı okul, öğrenci başına</translation>
    </message>
    <message>
      <source>School, per pupil</source>
      <translation>Okul, öğrenci başına</translation>
    </message>
    <message>
      <source>Barracks, per person</source>
      <translation>Kışla, kişi başına</translation>
    </message>
    <message>
      <source>Pool, per m²</source>
      <translation>Yüzme havuzu, m² başına</translation>
    </message>
    <message>
      <source>Cinema, per seat</source>
      <translation>Sinema, koltuk başına</translation>
    </message>
    <message>
      <source>Car wash, per vehicle</source>
      <translation>Oto yıkama, araç başına</translation>
    </message>
    <message>
      <source>Cattle, per head</source>
      <translation>Büyükbaş hayvan başına</translation>
    </message>
    <message>
      <source>Sheep and goats, per head</source>
      <translation>Küçükbaş hayvan başına</translation>
    </message>
    <message>
      <source>Poultry, per bird</source>
      <translation>Kümes hayvanı başına</translation>
    </message>
    <message>
      <source>Abattoir, per head of cattle</source>
      <translation>Mezbaha, büyükbaş başına</translation>
    </message>
    <message>
      <source>Abattoir, per sheep</source>
      <translation>Mezbaha, küçükbaş başına</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Kullanım</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Sayı</translation>
    </message>
    <message>
      <source>Unit demand (L/day)</source>
      <translation>Birim tüketim (L/gün)</translation>
    </message>
    <message>
      <source>Average day (m³)</source>
      <translation>Ortalama günlük tüketim (m³)</translation>
    </message>
    <message>
      <source>Hour of the day</source>
      <translation>Günün saati</translation>
    </message>
    <message>
      <source>Multiplier of the maximum day</source>
      <translation>Maksimum günlük tüketimin çarpanı</translation>
    </message>
    <message>
      <source>All uses and losses (L/person/day)</source>
      <translation>Bütün kullanımlar ve kayıplar (L/kişi/gün)</translation>
    </message>
    <message>
      <source>Flow of all the fires (L/s)</source>
      <translation>Bütün yangınların debisi (L/s)</translation>
    </message>
    <message>
      <source>Fire volume (m³)</source>
      <translation>Yangın hacmi (m³)</translation>
    </message>
    <message>
      <source>Emergency volume (m³)</source>
      <translation>Acil ihtiyaç hacmi (m³)</translation>
    </message>
    <message>
      <source>Losses (% of the water supplied)</source>
      <translation>Kayıplar (sisteme verilen suyun yüzdesi)</translation>
    </message>
    <message>
      <source>Industrial zones (ha)</source>
      <translation>Sanayi bölgeleri (ha)</translation>
    </message>
    <message>
      <source>Domestic, per person</source>
      <translation>Evsel, kişi başına</translation>
    </message>
    <message>
      <source>Industrial zone, per hectare</source>
      <translation>Sanayi bölgesi, hektar başına</translation>
    </message>
    <message>
      <source>Losses, {percent:g}% of the water supplied</source>
      <translation>Kayıplar, sisteme verilen suyun yüzde {percent:g} kadarı</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Toplam</translation>
    </message>
    <message>
      <source>The hour factor is the pattern's peak, {peak:.3g}, not {factor:g}. Enter it in the next steps too.</source>
      <translation>Saatlik pik katsayısı {factor:g} değil, desenin en büyük değeri olan {peak:.3g} alındı. Sonraki adımlarda da bunu girin.</translation>
    </message>
    <message>
      <source>Average day {average:.2f} L/s, maximum day {day:.2f} L/s, maximum hour {hour:.2f} L/s (§1.3.2.2).</source>
      <translation>Ortalama günlük tüketim {average:.2f} L/s, maksimum günlük tüketim {day:.2f} L/s, maksimum saatlik tüketim {hour:.2f} L/s (§1.3.2.2).</translation>
    </message>
    <message>
      <source>Uses on the average day</source>
      <translation>Ortalama gündeki kullanımlar</translation>
    </message>
    <message>
      <source>The maximum day</source>
      <translation>Maksimum gün</translation>
    </message>
    <message>
      <source>Water demand</source>
      <translation>Su ihtiyacı</translation>
    </message>
    <message>
      <source>{layer} needs the fields use and count.</source>
      <translation>{layer} içinde use (kullanım) ve count (adet) alanları bulunmalıdır.</translation>
    </message>
    <message>
      <source>it is empty. Give the number of people, beds or animals.</source>
      <translation>boş. Kişi, yatak veya hayvan sayısını girin.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}. Change it, or give its litres per day in unit_lpd.</source>
      <translation>“{value}” şunlardan biri değil: {choices}. Değiştirin veya günlük litre değerini unit_lpd alanına girin.</translation>
    </message>
    <message>
      <source>The model table's pattern step of {hours:g} h cannot represent the hourly pattern. Leave the model table out: the extended-period simulation then takes the pattern from the population.</source>
      <translation>Model tablosunun {hours:g} saatlik desen adımı saatlik deseni taşıyamaz. Model tablosunu vermeyin: simülasyon o zaman deseni nüfustan alır.</translation>
    </message>
    <message>
      <source>Hourly demand</source>
      <translation>Saatlik tüketim</translation>
    </message>
    <message>
      <source>a volume curve gives rising volumes (m³) against the depth above elev_m, and must cover the depths {low:.2f} to {high:.2f} m.</source>
      <translation>hacim eğrisi, elev_m üzerindeki derinliğe karşılık artan hacimleri (m³) verir ve {low:.2f} ile {high:.2f} m arasındaki derinlikleri kapsamalıdır.</translation>
    </message>
    <message>
      <source>Tank {features} keeps its level, since it lacks area_m2, min_lvl_m or max_lvl_m. Fill them in, or run Size tank.</source>
      <translation>{features} deposunda area_m2, min_lvl_m veya max_lvl_m eksik olduğundan su kotu sabit tutuldu. Bunları doldurun veya Depoyu boyutlandır aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The pattern “{name}” needs a multiplier above zero.</source>
      <translation>“{name}” deseninde sıfırdan büyük bir çarpan bulunmalıdır.</translation>
    </message>
    <message>
      <source>No population was entered, so alloc_ls follows the daily pattern of the smallest towns.</source>
      <translation>Nüfus girilmediği için alloc_ls, en küçük yerleşimlerin günlük desenini izliyor.</translation>
    </message>
    <message>
      <source>At {time} h: {problem}</source>
      <translation>{time} anında: {problem}</translation>
    </message>
    <message>
      <source>Lowest pressure (m)</source>
      <translation>En düşük basınç (m)</translation>
    </message>
    <message>
      <source>Time of the lowest pressure (h)</source>
      <translation>En düşük basıncın zamanı (sa)</translation>
    </message>
    <message>
      <source>Highest pressure (m)</source>
      <translation>En yüksek basınç (m)</translation>
    </message>
    <message>
      <source>Time without supply (h)</source>
      <translation>Susuz kalınan süre (sa)</translation>
    </message>
    <message>
      <source>Lowest level reached (m)</source>
      <translation>İnilen en düşük su kotu (m)</translation>
    </message>
    <message>
      <source>Highest level reached (m)</source>
      <translation>Çıkılan en yüksek su kotu (m)</translation>
    </message>
    <message>
      <source>Volume spilt (m³)</source>
      <translation>Taşan hacim (m³)</translation>
    </message>
    <message>
      <source>Lowest flow (L/s)</source>
      <translation>En düşük debi (L/s)</translation>
    </message>
    <message>
      <source>Highest flow (L/s)</source>
      <translation>En yüksek debi (L/s)</translation>
    </message>
    <message>
      <source>Highest velocity (m/s)</source>
      <translation>En yüksek hız (m/s)</translation>
    </message>
    <message>
      <source>Lowest pressure at a served node (m)</source>
      <translation>Su verilen düğümlerde en düşük basınç (m)</translation>
    </message>
    <message>
      <source>Highest pressure at a served node (m)</source>
      <translation>Su verilen düğümlerde en yüksek basınç (m)</translation>
    </message>
    <message>
      <source>Pump energy (kWh)</source>
      <translation>Pompa enerjisi (kWh)</translation>
    </message>
    <message>
      <source>Cost of the energy</source>
      <translation>Enerji maliyeti</translation>
    </message>
    <message>
      <source>Number of time steps</source>
      <translation>Zaman adımı sayısı</translation>
    </message>
    <message>
      <source>Duration (h)</source>
      <translation>Süre (sa)</translation>
    </message>
    <message>
      <source>Report step (min)</source>
      <translation>Raporlama adımı (dk)</translation>
    </message>
    <message>
      <source>Efficiency of pump and motor (%)</source>
      <translation>Pompa ve motor verimi (%)</translation>
    </message>
    <message>
      <source>“{value}” is not a date such as 2030-07-15.</source>
      <translation>“{value}”, 2030-07-15 biçiminde bir tarih değil.</translation>
    </message>
    <message>
      <source>A series would have {count} {count:row|rows}, over the limit of {limit}. Lengthen the report step, name the features to keep, or skip the series.</source>
      <translation>Bir zaman serisi {count} satır tutacak; sınır {limit}. Raporlama adımını uzatın, saklanacak nesneleri belirtin veya serileri atlayın.</translation>
    </message>
    <message>
      <source>It is cut off from every source for {hours:.2f} h, first at {time} h.</source>
      <translation>{hours:.2f} saat boyunca hiçbir kaynaktan su alamıyor; ilk kesinti {time} anında.</translation>
    </message>
    <message>
      <source>The tank is empty at {time} h.</source>
      <translation>Depo {time} anında boşalıyor.</translation>
    </message>
    <message>
      <source>The tank spills {volume:.1f} m³.</source>
      <translation>Depodan {volume:.1f} m³ su taşıyor.</translation>
    </message>
    <message>
      <source>Hours from the start</source>
      <translation>Başlangıçtan itibaren saat</translation>
    </message>
    <message>
      <source>Water above the lowest level (m)</source>
      <translation>En düşük kot üzerindeki su yüksekliği (m)</translation>
    </message>
    <message>
      <source>The network has no tank whose level moves.</source>
      <translation>Şebekede su kotu değişen depo yok.</translation>
    </message>
    <message>
      <source>No node or pipe has the id {features}.</source>
      <translation>{features} numarasını taşıyan düğüm veya boru yok.</translation>
    </message>
    <message>
      <source>{hours:g} h simulated in {count} {count:step|steps}. Only pressures and supply were checked; run Check compliance for fires and static pressure.</source>
      <translation>{hours:g} saat, {count} adımda hesaplandı. Yalnızca basınçlar ve besleme kontrol edildi; yangın ve statik basınç için Uygunluğu kontrol et aracını kullanın.</translation>
    </message>
    <message>
      <source>Tank levels; dotted when full</source>
      <translation>Depo su seviyeleri; noktalı çizgi dolu seviyedir</translation>
    </message>
    <message>
      <source>Extended-period simulation</source>
      <translation>Zamana bağlı simülasyon</translation>
    </message>
    <message>
      <source>Valid until</source>
      <translation>Geçerlilik sonu</translation>
    </message>
    <message>
      <source>Open (1) or closed (0)</source>
      <translation>Açık (1) veya kapalı (0)</translation>
    </message>
    <message>
      <source>Running time (h)</source>
      <translation>Çalışma süresi (sa)</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>Devreye girme sayısı</translation>
    </message>
    <message>
      <source>Volume pumped (m³)</source>
      <translation>Basılan hacim (m³)</translation>
    </message>
    <message>
      <source>Energy (kWh)</source>
      <translation>Enerji (kWh)</translation>
    </message>
    <message>
      <source>Energy per volume (kWh/m³)</source>
      <translation>Birim hacim enerjisi (kWh/m³)</translation>
    </message>
    <message>
      <source>Peak power (kW)</source>
      <translation>En yüksek güç (kW)</translation>
    </message>
    <message>
      <source>The energy line “{line}” is left out: it is not valid, or names a pump, curve or pattern that is not there.</source>
      <translation>“{line}” enerji satırı dikkate alınmadı: geçersiz veya bulunmayan bir pompayı, eğriyi ya da deseni gösteriyor.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Senaryo</translation>
    </message>
    <message>
      <source>Water stored (m³)</source>
      <translation>Depodaki su (m³)</translation>
    </message>
    <message>
      <source>Balancing volume (m³)</source>
      <translation>Dengeleme hacmi (m³)</translation>
    </message>
    <message>
      <source>Minimum required volume (m³)</source>
      <translation>Yeterli minimum hacim (m³)</translation>
    </message>
    <message>
      <source>Tank volume (m³)</source>
      <translation>Depo hacmi (m³)</translation>
    </message>
    <message>
      <source>Inflow (L/s)</source>
      <translation>Giriş debisi (L/s)</translation>
    </message>
    <message>
      <source>Critical depth (m)</source>
      <translation>Kritik su derinliği (m)</translation>
    </message>
    <message>
      <source>Lowest depth in the fire scenario (m)</source>
      <translation>Yangın senaryosunda en düşük su derinliği (m)</translation>
    </message>
    <message>
      <source>Lowest water level allowed (m)</source>
      <translation>İzin verilen en düşük su kotu (m)</translation>
    </message>
    <message>
      <source>Highest water level allowed (m)</source>
      <translation>İzin verilen en yüksek su kotu (m)</translation>
    </message>
    <message>
      <source>Full, minimum demand</source>
      <translation>Depo dolu, minimum tüketim</translation>
    </message>
    <message>
      <source>Critical level, maximum demand and fire</source>
      <translation>Kritik seviye, maksimum tüketim ve yangın</translation>
    </message>
    <message>
      <source>Pumping hours per day</source>
      <translation>Günlük pompaj süresi (sa)</translation>
    </message>
    <message>
      <source>Hour at which pumping starts</source>
      <translation>Pompajın başladığı saat</translation>
    </message>
    <message>
      <source>Water depth (m)</source>
      <translation>Su derinliği (m)</translation>
    </message>
    <message>
      <source>Length of the scenarios (h)</source>
      <translation>Senaryoların süresi (sa)</translation>
    </message>
    <message>
      <source>{inflow:g} L/s for {hours:g} h per day cannot meet the maximum-day demand, so any tank would run dry. Supply {needed:.2f} L/s, or pump for longer.</source>
      <translation>Günde {hours:g} saat {inflow:g} L/s, maksimum günlük tüketimi karşılamaz; hangi hacimde olursa olsun depo boşalır. {needed:.2f} L/s veya daha uzun pompaj gerekir.</translation>
    </message>
    <message>
      <source>The tank's {value:g} m³ is less than the {limit:.1f} m³ of fire, emergency and balancing volume.</source>
      <translation>Deponun {value:g} m³ hacmi; yangın, acil ihtiyaç ve dengeleme hacimlerinin toplamı olan {limit:.1f} m³ değerinden küçük.</translation>
    </message>
    <message>
      <source>In the scenario “{scenario}” the tank is {lacking:.1f} m³ too small to keep the level in its range. Enlarge its area.</source>
      <translation>“{scenario}” senaryosunda su seviyesi aralığın {lacking:.1f} m³ dışına çıkıyor. Kesit alanını büyütün.</translation>
    </message>
    <message>
      <source>The level hardly moves, so the water will age. {volume:g} m³ would be enough.</source>
      <translation>Su seviyesi çok az değişiyor; su depoda bekleyip eskir. {volume:g} m³ yeterlidir.</translation>
    </message>
    <message>
      <source>The rule set has no fire case, so no fire volume is stored and no fire flow is applied.</source>
      <translation>Kural setinde yangın yok; yangın suyu depolanmadı ve çekilmedi.</translation>
    </message>
    <message>
      <source>No level suits this tank: the water must stay above {low:.2f} m for the highest customers and below {high:.2f} m for the lowest, and is {depth:g} m deep. Run Pressure zones.</source>
      <translation>Bu depoya uyan bir kot yok: su kotu en yüksekteki aboneler için {low:.2f} m üzerinde, en alçaktakiler için {high:.2f} m altında kalmalı; su derinliği ise {depth:g} m. Basınç bölgeleri aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The lowest water level is {floor:.2f} m, and the pressure limits need it between {low:.2f} and {high:.2f} m.</source>
      <translation>En düşük su kotu {floor:.2f} m; basınç sınırları bunun {low:.2f} ile {high:.2f} m arasında olmasını gerektiriyor.</translation>
    </message>
    <message>
      <source>The lowest ground level is above the highest. Swap the two values.</source>
      <translation>En düşük zemin kotu en yüksek kotun üzerinde. Yerlerini değiştirin.</translation>
    </message>
    <message>
      <source>The levels are not checked. Give the network, or the town's lowest and highest ground.</source>
      <translation>Kotlar kontrol edilmedi. Şebekeyi veya yerleşimin en düşük ve en yüksek zemin kotunu verin.</translation>
    </message>
    <message>
      <source>Enter the id of the tank: one of {features}.</source>
      <translation>Deponun numarasını girin; şunlardan biri: {features}.</translation>
    </message>
    <message>
      <source>A tank of {volume:g} m³, {area:.1f} m² by {depth:g} m, fed with {inflow:.2f} L/s for {hours:g} h per day.</source>
      <translation>Depo {volume:g} m³; kesit alanı {area:.1f} m², su derinliği {depth:g} m. Günde {hours:g} saat {inflow:.2f} L/s ile beslenir.</translation>
    </message>
    <message>
      <source>Each scenario runs {hours:g} h (§1.3.2.5.3). Starting full with {share:g} × the average day, the tank must keep its reserves; {stopped:.0f} m³ of inflow must be stopped by a float valve or the pump's control. Starting at the critical level, the lowest of an ordinary maximum day, with the peak hour and all the fires, it must not empty.</source>
      <translation>Her senaryo {hours:g} saat sürer (§1.3.2.5.3). Depo dolu ve tüketim ortalama günün {share:g} katı iken yedek hacimler korunmalıdır; {stopped:.0f} m³ giriş, şamandıralı vana veya pompa kumandasıyla kesilmelidir. Kritik seviyeden, yani olağan bir maksimum günün en düşük seviyesinden, pik saat ve bütün yangınlarla başlandığında depo boşalmamalıdır.</translation>
    </message>
    <message>
      <source>The two scenarios</source>
      <translation>İki senaryo</translation>
    </message>
    <message>
      <source>The volume is sufficient in both scenarios.</source>
      <translation>Hacim her iki senaryoda da yeterlidir.</translation>
    </message>
    <message>
      <source>Service tank</source>
      <translation>Su deposu</translation>
    </message>
    <message>
      <source>Fire and emergency reserves</source>
      <translation>Yangın ve acil ihtiyaç yedeği</translation>
    </message>
    <message>
      <source>Pressure zone</source>
      <translation>Basınç bölgesi</translation>
    </message>
    <message>
      <source>Fed by</source>
      <translation>Besleyen</translation>
    </message>
    <message>
      <source>Lowest pipe level (m)</source>
      <translation>En düşük boru kotu (m)</translation>
    </message>
    <message>
      <source>Highest pipe level (m)</source>
      <translation>En yüksek boru kotu (m)</translation>
    </message>
    <message>
      <source>Static head (m)</source>
      <translation>Statik su kotu (m)</translation>
    </message>
    <message>
      <source>From zone</source>
      <translation>Giriş bölgesi</translation>
    </message>
    <message>
      <source>To zone</source>
      <translation>Çıkış bölgesi</translation>
    </message>
    <message>
      <source>Outlet pressure (m)</source>
      <translation>Çıkış basıncı (m)</translation>
    </message>
    <message>
      <source>Static inlet pressure (m)</source>
      <translation>Statik giriş basıncı (m)</translation>
    </message>
    <message>
      <source>Duty flow (L/s)</source>
      <translation>Çalışma debisi (L/s)</translation>
    </message>
    <message>
      <source>Number of pressure zones</source>
      <translation>Basınç bölgesi sayısı</translation>
    </message>
    <message>
      <source>Pressure-reducing valves added</source>
      <translation>Eklenen basınç kırıcı vanalar</translation>
    </message>
    <message>
      <source>Boosters added</source>
      <translation>Eklenen terfi pompaları</translation>
    </message>
    <message>
      <source>Elevation range of the town (m)</source>
      <translation>Yerleşimdeki kot farkı (m)</translation>
    </message>
    <message>
      <source>Maximum pressure-reducing valves per zone</source>
      <translation>Bölge başına en çok basınç kırıcı vana</translation>
    </message>
    <message>
      <source>A zone's water level must give its highest pipe the minimum pressure after {loss:g} m of losses, and keep its lowest within {most:g} m (§1.3.2.5.3). Size pipes then checks every load case.</source>
      <translation>Bir bölgenin su kotu, {loss:g} m yük kaybından sonra en yüksekteki boruya en düşük basıncı sağlamalı ve en alçaktaki boruda {most:g} m değerini aşmamalıdır (§1.3.2.5.3). Ardından Boruları boyutlandır aracı bütün yükleme durumlarını kontrol eder.</translation>
    </message>
    <message>
      <source>Pressure zones</source>
      <translation>Basınç bölgeleri</translation>
    </message>
    <message>
      <source>Levels of the zones</source>
      <translation>Bölgelerin kotları</translation>
    </message>
    <message>
      <source>Pressure-reducing valves</source>
      <translation>Basınç kırıcı vanalar</translation>
    </message>
    <message>
      <source>Boosters</source>
      <translation>Terfi pompaları</translation>
    </message>
    <message>
      <source>It lies too high for its supply: it needs a head of {head:.1f} m. Give it a higher tank or a pump.</source>
      <translation>Beslendiği kota göre çok yüksekte: {head:.1f} m piyezometre kotu gerekiyor. Daha yüksek bir depo veya pompa ekleyin.</translation>
    </message>
    <message>
      <source>Level (m)</source>
      <translation>Kot (m)</translation>
    </message>
    <message>
      <source>Pipes served</source>
      <translation>Beslenen borular</translation>
    </message>
    <message>
      <source>Water levels allowed</source>
      <translation>İzin verilen su kotları</translation>
    </message>
    <message>
      <source>This node was added at a high point, so that the water passes it with a pressure of {least:g} m. That is too little for customers: if there are any here, empty its p_min_m.</source>
      <translation>Bu düğüm, suyun tepe noktasını {least:g} m basınçla aşması için eklendi. Bu basınç abonelere yetmez: burada abone varsa p_min_m alanını boşaltın.</translation>
    </message>
    <message>
      <source>Pressure zones need a maximum pressure that is more than {gap:g} m above the minimum. Enter both limits, or allow less loss in a zone.</source>
      <translation>Basınç bölgeleri için maksimum basınç, minimum basıncı {gap:g} m değerinden fazla aşmalıdır. İki sınırı da girin veya bölge içinde daha az yük kaybına izin verin.</translation>
    </message>
    <message>
      <source>A pressure-reducing valve was added, set to {value:.2f} m.</source>
      <translation>{value:.2f} m basınca ayarlı bir basınç kırıcı vana eklendi.</translation>
    </message>
    <message>
      <source>Booster {pump} was added for ground that is too high for the supply: {flow:.1f} L/s, fires included, at {lift:.1f} m. Its curve is assumed; replace it with a manufacturer's, or raise the source.</source>
      <translation>Beslenemeyecek kadar yüksek arazi için {pump} terfi pompası eklendi: yangınlar dâhil {flow:.1f} L/s, {lift:.1f} m. Eğrisi varsayımdır; üreticinin eğrisiyle değiştirin veya kaynağı yükseltin.</translation>
    </message>
    <message>
      <source>This trunk main was added to carry the upper zone's pressure across low ground. It takes no connections; check its route.</source>
      <translation>Bu ana boru, üst bölgenin basıncını alçak araziden geçirmek için eklendi. Üzerinden bağlantı verilmez; güzergâhını kontrol edin.</translation>
    </message>
    <message>
      <source>{layer} has no levels. Give a terrain model, or a Z value for the pipe's axis at each vertex.</source>
      <translation>{layer} kot içermiyor. Bir arazi modeli veya her köşede boru ekseni için Z değeri verin.</translation>
    </message>
    <message>
      <source>{layer} must contain one unbroken line without branches. Join its pieces, or select those of one main.</source>
      <translation>{layer}, kesintisiz ve kolsuz tek bir çizgi içermelidir. Parçaları birleştirin veya tek bir hattın parçalarını seçin.</translation>
    </message>
    <message>
      <source>The terrain model does not cover the route, first at {chainage}. Check its extent and its CRS.</source>
      <translation>Arazi modeli güzergâhı kapsamıyor; ilk eksik km {chainage}. Kapsamını ve koordinat sistemini kontrol edin.</translation>
    </message>
    <message>
      <source>Short gaps in the terrain model were bridged, the first at {chainage}.</source>
      <translation>Arazi modelindeki kısa boşluklar enterpolasyonla dolduruldu; ilki km {chainage}.</translation>
    </message>
    <message>
      <source>radial</source>
      <translation>radyal</translation>
    </message>
    <message>
      <source>mixed-flow</source>
      <translation>karışık akışlı</translation>
    </message>
    <message>
      <source>axial</source>
      <translation>eksenel</translation>
    </message>
    <message>
      <source>The main delivers {value:.2f} L/s, and the maximum day needs {limit:.2f} L/s.</source>
      <translation>Hat {value:.2f} L/s iletiyor; maksimum günlük tüketim için {limit:.2f} L/s gerekir.</translation>
    </message>
    <message>
      <source>Unthrottled, the main would run at {value:.2f} m/s, above the maximum of {limit:g} m/s. It needs a flow control valve at {chainage}, set to {flow:.2f} L/s.</source>
      <translation>Hat açık bırakılırsa hız {value:.2f} m/s olur ve {limit:g} m/s sınırını aşar. Km {chainage} noktasına {flow:.2f} L/s debiye ayarlı bir debi kontrol vanası gerekir.</translation>
    </message>
    <message>
      <source>The high point at {chainage} governs the flow. Keep the pipe full beyond it with a valve at the end, or build a break-pressure tank on it.</source>
      <translation>Debiyi km {chainage} noktasındaki tepe belirliyor. Hat sonundaki bir vanayla borunun devamını dolu tutun veya tepeye maslak yapın.</translation>
    </message>
    <message>
      <source>At {chainage} a valve dissipates the excess head of {head:.1f} m.</source>
      <translation>Km {chainage} noktasında artan {head:.1f} m yük bir vanayla kırılır.</translation>
    </message>
    <message>
      <source>The velocity of {value:.2f} m/s is below the recommended {limit:g} m/s.</source>
      <translation>{value:.2f} m/s hız, önerilen {limit:g} m/s değerinin altında.</translation>
    </message>
    <message>
      <source>Surge and class are not fully checked: the catalogue needs a known material, dn_mm and pn_bar.</source>
      <translation>Su darbesi ve basınç sınıfı tam kontrol edilmedi: katalogda bilinen bir malzeme, dn_mm ve pn_bar bulunmalıdır.</translation>
    </message>
    <message>
      <source>When the flow stops, the pressure falls to {value:.1f} m at {chainage}, and must stay above zero. The report lists remedies.</source>
      <translation>Akış durduğunda basınç km {chainage} noktasında {value:.1f} m değerine düşüyor; sıfırın üzerinde kalmalıdır. Önlemler raporda sıralanmıştır.</translation>
    </message>
    <message>
      <source>The water needs no lift: it would flow by gravity.</source>
      <translation>Terfi gerekmiyor: su cazibeyle akar.</translation>
    </message>
    <message>
      <source>Each pump gives {flow:.2f} L/s at {head:.1f} m. At {rpm:g} rpm its specific speed is {speed:.1f}, that of a {kind} impeller.</source>
      <translation>Her pompa {head:.1f} m yüksekliğe {flow:.2f} L/s basar. {rpm:g} d/dk devirde özgül hızı {speed:.1f} olup {kind} çarka karşılık gelir.</translation>
    </message>
    <message>
      <source>The velocity in the suction pipe of {size:g} mm is {value:.3f} m/s, outside {low:g}–{high:g} m/s.</source>
      <translation>{size:g} mm çaplı emme borusunda hız {value:.3f} m/s; {low:g}–{high:g} m/s aralığının dışında.</translation>
    </message>
    <message>
      <source>The pump will cavitate: {value:.2f} m of suction head (NPSH) is available, and at least {limit:.2f} m is needed. Set it lower.</source>
      <translation>Pompada kavitasyon oluşur: mevcut emme yükü (NPSH) {value:.2f} m, gereken en az {limit:.2f} m. Pompayı daha aşağıya yerleştirin.</translation>
    </message>
    <message>
      <source>Cavitation is not checked: {value:.2f} m of suction head (NPSH) is available. Enter what the pump requires.</source>
      <translation>Kavitasyon kontrol edilmedi: mevcut emme yükü (NPSH) {value:.2f} m. Pompanın gerektirdiği değeri girin.</translation>
    </message>
    <message>
      <source>Enter the maximum-day flow, or the population.</source>
      <translation>Maksimum günlük debiyi veya nüfusu girin.</translation>
    </message>
    <message>
      <source>Water level at the start (m)</source>
      <translation>Hat başındaki su kotu (m)</translation>
    </message>
    <message>
      <source>Water level at the end (m)</source>
      <translation>Hat sonundaki su kotu (m)</translation>
    </message>
    <message>
      <source>Pumps running</source>
      <translation>Çalışan pompa sayısı</translation>
    </message>
    <message>
      <source>Sum of the local loss coefficients</source>
      <translation>Yersel kayıp katsayılarının toplamı</translation>
    </message>
    <message>
      <source>Minimum pressure along the line (m)</source>
      <translation>Hat boyunca minimum basınç (m)</translation>
    </message>
    <message>
      <source>Suction pipe diameter (mm)</source>
      <translation>Emme borusu çapı (mm)</translation>
    </message>
    <message>
      <source>A gravity main has no pump. Empty the pump curve.</source>
      <translation>Cazibeli hatta pompa olmaz. Pompa eğrisini boşaltın.</translation>
    </message>
    <message>
      <source>There is no pipe of {size:g} mm. The sizes are {sizes}.</source>
      <translation>{size:g} mm çapında boru yok. Mevcut çaplar: {sizes}.</translation>
    </message>
    <message>
      <source>The water starts at {level:.2f} m, and needs more than {needed:.2f} m at {chainage}, so it cannot flow by gravity. It must be pumped; or check the levels and the direction of the line.</source>
      <translation>Su {level:.2f} m kotundan çıkıyor, oysa km {chainage} noktasında {needed:.2f} m kotunu aşmalı; cazibeyle akamaz. Terfi gerekir; ya da kotları ve çizginin yönünü kontrol edin.</translation>
    </message>
    <message>
      <source>The pumps cannot lift the water: they give at most {most:.1f} m, and the static lift is {lift:.1f} m. Choose another pump, or add pumps in series.</source>
      <translation>Pompalar suyu basamıyor: en çok {most:.1f} m veriyorlar, statik basma yüksekliği ise {lift:.1f} m. Başka bir pompa seçin veya daha fazlasını seri bağlayın.</translation>
    </message>
    <message>
      <source>Pipe and trench</source>
      <translation>Boru ve hendek</translation>
    </message>
    <message>
      <source>Annual energy (kWh)</source>
      <translation>Yıllık enerji (kWh)</translation>
    </message>
    <message>
      <source>Present value of the energy</source>
      <translation>Enerjinin bugünkü değeri</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Toplam maliyet</translation>
    </message>
    <message>
      <source>Arrangement</source>
      <translation>Bağlantı düzeni</translation>
    </message>
    <message>
      <source>Flow while running (L/s)</source>
      <translation>Çalışırken debi (L/s)</translation>
    </message>
    <message>
      <source>Capacity (L/s)</source>
      <translation>Kapasite (L/s)</translation>
    </message>
    <message>
      <source>Break-pressure tanks</source>
      <translation>Maslaklar</translation>
    </message>
    <message>
      <source>Pump head (m)</source>
      <translation>Manometrik yükseklik (m)</translation>
    </message>
    <message>
      <source>Specific speed</source>
      <translation>Özgül hız</translation>
    </message>
    <message>
      <source>Suction velocity (m/s)</source>
      <translation>Emme hızı (m/s)</translation>
    </message>
    <message>
      <source>Suction head available, NPSH (m)</source>
      <translation>Mevcut emme yükü, NPSH (m)</translation>
    </message>
    <message>
      <source>Wave speed by the regulation (m/s)</source>
      <translation>Yönetmeliğe göre dalga hızı (m/s)</translation>
    </message>
    <message>
      <source>Wave speed by the wall's modulus (m/s)</source>
      <translation>Elastisite modülüne göre dalga hızı (m/s)</translation>
    </message>
    <message>
      <source>Reflection time 2L/a (s)</source>
      <translation>Dalganın gidiş dönüş süresi 2L/a (s)</translation>
    </message>
    <message>
      <source>Expected surge, 0.80·aV/g (m)</source>
      <translation>Beklenen darbe, 0,80·aV/g (m)</translation>
    </message>
    <message>
      <source>Minimum safe stopping time (s)</source>
      <translation>Güvenli en kısa durma süresi (s)</translation>
    </message>
    <message>
      <source>Air vessel (m³)</source>
      <translation>Hava kazanı (m³)</translation>
    </message>
    <message>
      <source>Alone</source>
      <translation>Tek</translation>
    </message>
    <message>
      <source>In parallel</source>
      <translation>Paralel</translation>
    </message>
    <message>
      <source>In series</source>
      <translation>Seri</translation>
    </message>
    <message>
      <source>{kind}: {length:.0f} m of {size:g} mm, carrying {flow:.2f} L/s.</source>
      <translation>{kind}: {size:g} mm çapında {length:.0f} m; {flow:.2f} L/s iletir.</translation>
    </message>
    <message>
      <source>Pumped main</source>
      <translation>Terfi hattı</translation>
    </message>
    <message>
      <source>Gravity main</source>
      <translation>Cazibeli hat</translation>
    </message>
    <message>
      <source>Pressure classes</source>
      <translation>Basınç sınıfları</translation>
    </message>
    <message>
      <source>Cost of each diameter</source>
      <translation>Çaplara göre maliyet</translation>
    </message>
    <message>
      <source>Duty points</source>
      <translation>Çalışma noktaları</translation>
    </message>
    <message>
      <source>A flag marks a size that fails: too little flow, too high a velocity, or too low a pressure class.</source>
      <translation>İşaretli çaplar yetersizdir: debi az, hız fazla veya dayanım düşüktür.</translation>
    </message>
    <message>
      <source>Energy for the average day at {price:g} per kWh and {efficiency:g}% efficiency, over {years:g} {years:year|years} at {rate:g}% (§1.3.2.4.1). A flag marks a size that fails on the maximum day.</source>
      <translation>Ortalama günün enerjisi; kWh başına {price:g}, %{efficiency:g} verim, {years:g} yıl ve %{rate:g} iskonto ile (§1.3.2.4.1). İşaretli çaplar maksimum günde yetersizdir.</translation>
    </message>
    <message>
      <source>Hydraulic grade line</source>
      <translation>Piyezometre çizgisi</translation>
    </message>
    <message>
      <source>Static level</source>
      <translation>Statik seviye</translation>
    </message>
    <message>
      <source>Highest head in a surge</source>
      <translation>Sürpresyon çizgisi</translation>
    </message>
    <message>
      <source>Lowest head in a surge</source>
      <translation>Depresyon çizgisi</translation>
    </message>
    <message>
      <source>Pressure class limit</source>
      <translation>Basınç sınıfının dayanımı</translation>
    </message>
    <message>
      <source>Below zero in a surge</source>
      <translation>Darbede sıfırın altında</translation>
    </message>
    <message>
      <source>Break-pressure tank</source>
      <translation>Maslak</translation>
    </message>
    <message>
      <source>Longitudinal profile of the transmission main</source>
      <translation>İsale hattı boy kesiti</translation>
    </message>
    <message>
      <source>Cost (millions)</source>
      <translation>Maliyet (milyon)</translation>
    </message>
    <message>
      <source>Fails a limit</source>
      <translation>Bir sınırı sağlamıyor</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Seçilen</translation>
    </message>
    <message>
      <source>The main</source>
      <translation>Hat karakteristiği</translation>
    </message>
    <message>
      <source>Required flow</source>
      <translation>Gereken debi</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Miktar</translation>
    </message>
    <message>
      <source>{feature}: {message}</source>
      <translation>{feature}: {message}</translation>
    </message>
    <message>
      <source>Between zones</source>
      <translation>Bölgeler arasında</translation>
    </message>
    <message>
      <source>Shut</source>
      <translation>Kapalı</translation>
    </message>
    <message>
      <source>Zone boundaries</source>
      <translation>Bölge sınırları</translation>
    </message>
    <message>
      <source>Nodes over time</source>
      <translation>Zamana göre düğümler</translation>
    </message>
    <message>
      <source>Pipes over time</source>
      <translation>Zamana göre borular</translation>
    </message>
    <message>
      <source>By default {value:g}.</source>
      <translation>Varsayılan değer {value:g}.</translation>
    </message>
    <message>
      <source>Your own hourly pattern</source>
      <translation>Kendi saatlik deseniniz</translation>
    </message>
    <message>
      <source>24 multipliers of the maximum day with a mean of 1, or 7 for the regulation's periods.</source>
      <translation>Maksimum günlük tüketimin, ortalaması 1 olan 24 çarpanı veya yönetmeliğin dilimleri için 7 çarpan.</translation>
    </message>
    <message>
      <source>Project population</source>
      <translation>Nüfus projeksiyonu</translation>
    </message>
    <message>
      <source>Population by year</source>
      <translation>Yıllara göre nüfus</translation>
    </message>
    <message>
      <source>Censuses (year, population)</source>
      <translation>Nüfus sayımları (yıl, nüfus)</translation>
    </message>
    <message>
      <source>By default 35 years from now.</source>
      <translation>Varsayılan olarak bugünden 35 yıl sonrası.</translation>
    </message>
    <message>
      <source>Saturation population</source>
      <translation>Doygunluk nüfusu</translation>
    </message>
    <message>
      <source>Adds domestic, special and industrial uses and losses, and gives the average day, the maximum day and hour, the fire and emergency volumes, and the hourly pattern.

Special uses are a table with the fields use (such as school, hospital or cattle) and count, and optionally unit_lpd. Pass the output “All uses and losses” to later steps as the water use per person.</source>
      <translation>Evsel, özel ve endüstriyel kullanımları ve kayıpları toplar; ortalama günlük, maksimum günlük ve maksimum saatlik tüketimi, yangın ve acil ihtiyaç hacimlerini ve saatlik deseni verir.

Özel kullanımlar use (okul, hastane, büyükbaş gibi), count ve isteğe bağlı unit_lpd alanları olan bir tablodur. “Bütün kullanımlar ve kayıplar” çıktısını sonraki adımlara kişi başı su tüketimi olarak verin.</translation>
    </message>
    <message>
      <source>Model table with the daily pattern</source>
      <translation>Günlük deseni içeren model tablosu</translation>
    </message>
    <message>
      <source>Special uses (use, count)</source>
      <translation>Özel kullanımlar (kullanım, adet)</translation>
    </message>
    <message>
      <source>Propose boosters for ground that is too high</source>
      <translation>Çok yüksek arazi için terfi pompası öner</translation>
    </message>
    <message>
      <source>Head allowed for losses in a zone (m)</source>
      <translation>Bölge içindeki yük kaybı payı (m)</translation>
    </message>
    <message>
      <source>Runs the network through time with its patterns, tanks, pump schedules, controls and rules. The nodes get their lowest and highest pressures, and the pumps their energy. Allocated demand follows the daily pattern of the population.

A tank's level moves if it has area_m2 or vol_curve, min_lvl_m and max_lvl_m. To play the two series on the map, open the Temporal Controller.</source>
      <translation>Şebekeyi desenleri, depoları, pompa programları, kumandaları ve kurallarıyla zaman içinde hesaplar. Düğümlere en düşük ve en yüksek basınçları, pompalara enerjileri yazılır. Dağıtılan debi, nüfusa karşılık gelen günlük deseni izler.

Bir deponun su kotu; area_m2 veya vol_curve ile min_lvl_m ve max_lvl_m verilmişse değişir. İki zaman serisini haritada oynatmak için Zamansal Denetleyici panelini açın.</translation>
    </message>
    <message>
      <source>Pump energy</source>
      <translation>Pompa enerjisi</translation>
    </message>
    <message>
      <source>By default the model table's, else 24 h.</source>
      <translation>Varsayılan olarak model tablosundaki süre, yoksa 24 saat.</translation>
    </message>
    <message>
      <source>First day, such as 2030-07-15; by default today</source>
      <translation>İlk gün, örneğin 2030-07-15; varsayılan bugün</translation>
    </message>
    <message>
      <source>Keep series only for these ids, separated by commas</source>
      <translation>Yalnızca bu numaraların serilerini sakla (virgülle ayırın)</translation>
    </message>
    <message>
      <source>Size tank</source>
      <translation>Depoyu boyutlandır</translation>
    </message>
    <message>
      <source>Finds a service tank's volume, area and levels, and proves them in the regulation's two scenarios: full with the minimum demand, and at the critical level with the maximum demand and a fire. Enter a volume to check it instead.

With a sized network, the tank is written into its nodes and every load case is checked at the new levels. Without one, the town's lowest and highest ground give the levels.</source>
      <translation>Su deposunun hacmini, kesit alanını ve kotlarını bulur ve yönetmeliğin iki senaryosuyla doğrular: depo dolu ve tüketim minimum; seviye kritik, tüketim maksimum ve yangın var. Belirli bir hacmi kontrol etmek için o hacmi girin.

Boyutlandırılmış bir şebeke verilirse depo düğümlere işlenir ve bütün yükleme durumları yeni kotlarla kontrol edilir. Şebeke yoksa kotlar, yerleşimin en düşük ve en yüksek zemin kotundan bulunur.</translation>
    </message>
    <message>
      <source>Whether the volume holds in both scenarios</source>
      <translation>Hacmin iki senaryoda da yeterli olup olmadığı</translation>
    </message>
    <message>
      <source>24 for a tank that is fed by gravity.</source>
      <translation>Cazibeyle beslenen depo için 24.</translation>
    </message>
    <message>
      <source>Volume to check instead (m³)</source>
      <translation>Kontrol edilecek hacim (m³)</translation>
    </message>
    <message>
      <source>Lowest ground served, without a network (m)</source>
      <translation>Şebeke yoksa, su verilen en düşük zemin kotu (m)</translation>
    </message>
    <message>
      <source>Highest ground served, without a network (m)</source>
      <translation>Şebeke yoksa, su verilen en yüksek zemin kotu (m)</translation>
    </message>
    <message>
      <source>Id of the tank, if there are several</source>
      <translation>Birden çok depo varsa deponun numarası</translation>
    </message>
    <message>
      <source>By default the maximum day, within the pumping hours.</source>
      <translation>Varsayılan olarak maksimum günlük tüketimi pompaj süresinde karşılayan debi.</translation>
    </message>
    <message>
      <source>Points of the profile</source>
      <translation>Boy kesit noktaları</translation>
    </message>
    <message>
      <source>Whether the main is pumped</source>
      <translation>Hattın terfili olup olmadığı</translation>
    </message>
    <message>
      <source>By default the ground level.</source>
      <translation>Varsayılan olarak zemin kotu.</translation>
    </message>
    <message>
      <source>Route, from the source to the tank</source>
      <translation>Kaynaktan depoya güzergâh</translation>
    </message>
    <message>
      <source>The line is drawn the other way</source>
      <translation>Çizgi ters yönde çizilmiş</translation>
    </message>
    <message>
      <source>By default that of the population.</source>
      <translation>Varsayılan olarak nüfustan hesaplanır.</translation>
    </message>
    <message>
      <source>Flow by</source>
      <translation>İletim şekli</translation>
    </message>
    <message>
      <source>Gravity if it can, else pumps</source>
      <translation>Mümkünse cazibeli, değilse terfili</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Cazibeli</translation>
    </message>
    <message>
      <source>Diameter to check instead (mm)</source>
      <translation>Kontrol edilecek çap (mm)</translation>
    </message>
    <message>
      <source>Curve of one pump</source>
      <translation>Tek pompanın eğrisi</translation>
    </message>
    <message>
      <source>Points in L/s and m, such as “0 60; 20 50; 40 20”, or “quadratic a b c” for H = a + bQ + cQ².</source>
      <translation>L/s ve m cinsinden noktalar, örneğin “0 60; 20 50; 40 20”; veya H = a + bQ + cQ² için “quadratic a b c”.</translation>
    </message>
    <message>
      <source>Suction head that the pump requires, NPSH (m)</source>
      <translation>Pompanın gerektirdiği emme yükü, NPSH (m)</translation>
    </message>
    <message>
      <source>Height of the pump above the water (m)</source>
      <translation>Pompanın su yüzeyinden yüksekliği (m)</translation>
    </message>
    <message>
      <source>Pump speed (rpm)</source>
      <translation>Pompa devri (d/dk)</translation>
    </message>
    <message>
      <source>Years of service</source>
      <translation>Hizmet süresi (yıl)</translation>
    </message>
    <message>
      <source>Static pressure that calls for a break-pressure tank (bar)</source>
      <translation>Maslak gerektiren statik basınç (bar)</translation>
    </message>
    <message>
      <source>Cost curve</source>
      <translation>Maliyet eğrisi</translation>
    </message>
    <message>
      <source>Pump curves</source>
      <translation>Pompa eğrileri</translation>
    </message>
    <message>
      <source>Rule {name}: setting a status to ACTIVE does nothing, as in EPANET. Give the valve's SETTING instead.</source>
      <translation>{name} kuralı: durumu ACTIVE yapmak, EPANET'te olduğu gibi etkisizdir. Bunun yerine vananın SETTING değerini verin.</translation>
    </message>
    <message>
      <source>The model table's rule {name} is not valid at “{line}”. A rule has IF and THEN lines that name pipes and nodes of the layers.</source>
      <translation>Model tablosundaki {name} kuralı “{line}” satırında geçersiz. Bir kural, katmanlardaki boru ve düğümleri gösteren IF ve THEN satırlarından oluşur.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Sonuç</translation>
    </message>
    <message>
      <source>Tank {feature} empties because no water ever enters it. Draw its inlet pipe, or join a node to it whose demand_ls is minus the inflow.</source>
      <translation>{feature} deposu, hiç su girmediği için boşalıyor. Besleme hattını çizin ya da depoya, demand_ls değeri giriş debisinin eksi işaretlisi olan bir düğüm bağlayın.</translation>
    </message>
  </context>
</TS>
