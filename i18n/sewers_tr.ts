<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Manhole that it drains to</source>
      <translation>Bağlandığı baca</translation>
    </message>
    <message>
      <source>Land use</source>
      <translation>Arazi kullanımı</translation>
    </message>
    <message>
      <source>Sewer</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <source>Part of</source>
      <translation>Ait olduğu havza</translation>
    </message>
    <message>
      <source>a catchment needs a polygon, or an area_ha and a place or a manhole.</source>
      <translation>bir havza için poligon ya da area_ha ile birlikte bir konum veya baca gerekir.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no runoff_c or land_use, so C = {value:g} is used.</source>
      <translation>{layer}, {features} nesneleri: runoff_c ya da land_use yok; C = {value:g} alındı.</translation>
    </message>
    <message>
      <source>{layer}: the catchments overlap, so {area:.2f} ha is counted twice.</source>
      <translation>{layer}: havzalar üst üste biniyor; {area:.2f} ha iki kez sayıldı.</translation>
    </message>
    <message>
      <source>No land drains to the sewers. Check the catchments.</source>
      <translation>Kanallara su veren alan yok. Havzaları kontrol edin.</translation>
    </message>
    <message>
      <source>no sewer leaves a manhole “{value}”. Correct the id, or empty the field.</source>
      <translation>“{value}” adlı bir bacadan çıkan kanal yok. Numarayı düzeltin ya da alanı boşaltın.</translation>
    </message>
    <message>
      <source>No catchments are given, so the {area:.2f} ha within {reach:g} m of the sewers is drained, with C = {runoff:g}. Water from further uphill is not counted.</source>
      <translation>Havza verilmediğinden, kanallara en çok {reach:g} m uzaklıktaki {area:.2f} ha alan C = {runoff:g} ile hesaba katıldı. Daha yukarıdan gelen su sayılmadı.</translation>
    </message>
    <message>
      <source>Its manholes are {value:.1f} m apart; the maximum is {limit:g} m.</source>
      <translation>Baca aralığı {value:.1f} m; en çok {limit:g} m olabilir.</translation>
    </message>
    <message>
      <source>Ø{value:g} is below the minimum sewer size, Ø{limit:g}.</source>
      <translation>Ø{value:g}, minimum kanal çapı olan Ø{limit:g} değerinin altında.</translation>
    </message>
    <message>
      <source>It is not a gravity sewer, so the gravity limits are not checked.</source>
      <translation>Cazibeli kanal olmadığından cazibeli akış sınırları kontrol edilmedi.</translation>
    </message>
    <message>
      <source>It has no diameter, so only its direction of fall is checked. Fill in dn_mm or inner_mm.</source>
      <translation>Çapı yok; yalnızca eğim yönü kontrol edildi. dn_mm ya da inner_mm alanını doldurun.</translation>
    </message>
    <message>
      <source>An invert level is missing, so its slope, fill, velocity and cover are unknown. Fill in inv_from_m and inv_to_m.</source>
      <translation>Akar kotlarından biri eksik; eğim, doluluk, hız ve toprak örtüsü bilinmiyor. inv_from_m ve inv_to_m alanlarını doldurun.</translation>
    </message>
    <message>
      <source>A manhole has no ground level, so the cover is unknown. Fill in ground_m, or give a terrain model that covers it.</source>
      <translation>Bacalardan birinin zemin kotu yok; toprak örtüsü bilinmiyor. ground_m alanını doldurun ya da orayı kapsayan bir arazi modeli verin.</translation>
    </message>
    <message>
      <source>Its flow is unknown, so its fill and velocity cannot be calculated. Fill in inflow_ls upstream (0 where nothing enters), and the sizes and levels at any split above it.</source>
      <translation>Debisi, dolayısıyla doluluğu ve hızı bilinmiyor. Membada inflow_ls alanını (giriş yoksa 0), ayrım varsa oradaki çap ve kotları doldurun.</translation>
    </message>
    <message>
      <source>Adverse slope: it rises {rise:.3f} m in the direction of flow. Check its levels and its direction.</source>
      <translation>Ters eğim: akış yönünde {rise:.3f} m yükseliyor. Kotlarını ve yönünü kontrol edin.</translation>
    </message>
    <message>
      <source>It has no fall.</source>
      <translation>Eğimi yok.</translation>
    </message>
    <message>
      <source>Its slope of 1/{a:.0f} is flatter than 1/{b:.0f}.</source>
      <translation>Eğimi 1/{a:.0f}; minimum eğim 1/{b:.0f}.</translation>
    </message>
    <message>
      <source>Its slope of 1/{a:.1f} is steeper than 1/{b:.0f}.</source>
      <translation>Eğimi 1/{a:.1f}; maksimum eğim 1/{b:.0f}.</translation>
    </message>
    <message>
      <source>It must carry {flow:.1f} L/s, but its full-bore capacity is only {full:.1f} L/s.</source>
      <translation>{flow:.1f} L/s taşıması gerekiyor, ancak tam dolu kapasitesi {full:.1f} L/s.</translation>
    </message>
    <message>
      <source>It runs {value:.1%} full; the maximum is {limit:.0%}.</source>
      <translation>Doluluk oranı {value:.1%}; en çok {limit:.0%} olabilir.</translation>
    </message>
    <message>
      <source>The velocity is {value:.2f} m/s, above the maximum of {limit:g} m/s.</source>
      <translation>Akış hızı {value:.2f} m/s; en çok {limit:g} m/s olabilir.</translation>
    </message>
    <message>
      <source>The velocity is {value:.2f} m/s, below the minimum of {limit:g} m/s.</source>
      <translation>Akış hızı {value:.2f} m/s; en az {limit:g} m/s olmalıdır.</translation>
    </message>
    <message>
      <source>It needs flushing: the velocity is {value:.2f} m/s, below {limit:g} m/s.</source>
      <translation>Yıkama gerekir: akış hızı {value:.2f} m/s, {limit:g} m/s değerinin altında.</translation>
    </message>
    <message>
      <source>It needs flushing: the depth of flow is {value:.3f} m, below {limit:g} m.</source>
      <translation>Yıkama gerekir: su yüksekliği {value:.3f} m, {limit:g} m değerinin altında.</translation>
    </message>
    <message>
      <source>Its cover is {value:.2f} m; at least {limit:.2f} m is required.</source>
      <translation>Toprak örtüsü {value:.2f} m; en az {limit:.2f} m olmalıdır.</translation>
    </message>
    <message>
      <source>Its cover is {value:.2f} m, less than the usual {limit:.2f} m.</source>
      <translation>Toprak örtüsü {value:.2f} m; olağan değer olan {limit:.2f} m'nin altında.</translation>
    </message>
    <message>
      <source>It is part of a loop in which the flow circulates. Check the directions.</source>
      <translation>Akışın dönüp aynı yere geldiği kapalı bir gözün parçası. Yönleri kontrol edin.</translation>
    </message>
    <message>
      <source>Another sewer leaves the same manhole, and they form a loop. The flow is shared by their levels and capacities.</source>
      <translation>Aynı bacadan başka bir kanal da çıkıyor ve kapalı göz oluşuyor. Debi, kot ve kapasitelere göre paylaştırıldı.</translation>
    </message>
    <message>
      <source>Another sewer leaves the same manhole. The flow is shared by their levels and capacities.</source>
      <translation>Aynı bacadan başka bir kanal da çıkıyor. Debi, kot ve kapasitelere göre paylaştırıldı.</translation>
    </message>
    <message>
      <source>Ø{value:g} is downstream of a larger sewer, Ø{limit:g}.</source>
      <translation>Ø{value:g}, daha büyük çaplı (Ø{limit:g}) bir kanalın mansabında.</translation>
    </message>
    <message>
      <source>A pump station must lift {flow:.1f} L/s by {value:.2f} m here.</source>
      <translation>Burada bir terfi merkezi {flow:.1f} L/s debiyi {value:.2f} m yükseltmelidir.</translation>
    </message>
    <message>
      <source>The outlet is {value:.2f} m above an incoming sewer, so water backs up in that sewer. Check the levels, or set pump to 1.</source>
      <translation>Çıkış, gelen bir kanaldan {value:.2f} m yüksekte; o kanalda su birikir. Kotları kontrol edin ya da pump alanına 1 yazın.</translation>
    </message>
    <message>
      <source>A drop manhole is needed: the flow falls {value:.2f} m here.</source>
      <translation>Şütlü baca gerekir: akım burada {value:.2f} m düşüyor.</translation>
    </message>
    <message>
      <source>It is {value:.2f} m deep; the limit is {limit:g} m.</source>
      <translation>Derinliği {value:.2f} m; sınır {limit:g} m.</translation>
    </message>
    <message>
      <source>Its ground level or an invert is missing, so its levels are not checked.</source>
      <translation>Zemin kotu ya da bir akar kotu eksik; kotları kontrol edilmedi.</translation>
    </message>
    <message>
      <source>The sewers end here, but this manhole is not an outfall. Set its kind to “outfall”, or connect it to the rest of the network.</source>
      <translation>Kanallar burada bitiyor, ancak burası deşarj noktası değil. Türünü “outfall” yapın ya da kanalları şebekeye bağlayın.</translation>
    </message>
    <message>
      <source>It does not reach an outfall, so it was directed to the lowest manhole of its part of the network.</source>
      <translation>Hiçbir deşarj noktasına ulaşmıyor; bulunduğu parçanın en düşük bacasına yönlendirildi.</translation>
    </message>
    <message>
      <source>İZSU specifications</source>
      <translation>İZSU şartnameleri</translation>
    </message>
    <message>
      <source>Area drained (ha)</source>
      <translation>Drenaj alanı (ha)</translation>
    </message>
    <message>
      <source>Runoff coefficient</source>
      <translation>Akış katsayısı</translation>
    </message>
    <message>
      <source>Inlet time (min)</source>
      <translation>Giriş süresi (dk)</translation>
    </message>
    <message>
      <source>Gravity or pressure</source>
      <translation>Cazibeli ya da basınçlı</translation>
    </message>
    <message>
      <source>Invert at the start (m)</source>
      <translation>Baş akar kotu (m)</translation>
    </message>
    <message>
      <source>Invert at the end (m)</source>
      <translation>Son akar kotu (m)</translation>
    </message>
    <message>
      <source>Minimum cover required (m)</source>
      <translation>Gereken minimum toprak örtüsü (m)</translation>
    </message>
    <message>
      <source>Design flow, where it is given (L/s)</source>
      <translation>Verilmişse hesap debisi (L/s)</translation>
    </message>
    <message>
      <source>Slope (m/m)</source>
      <translation>Eğim (m/m)</translation>
    </message>
    <message>
      <source>Slope, as A in 1/A</source>
      <translation>Eğim, 1/A'daki A</translation>
    </message>
    <message>
      <source>Depth of flow over diameter</source>
      <translation>Doluluk oranı (h/D)</translation>
    </message>
    <message>
      <source>Flow when full (L/s)</source>
      <translation>Tam dolu debi (L/s)</translation>
    </message>
    <message>
      <source>Velocity when full (m/s)</source>
      <translation>Tam dolu hız (m/s)</translation>
    </message>
    <message>
      <source>Minimum cover over the crown (m)</source>
      <translation>Boru üstündeki minimum toprak örtüsü (m)</translation>
    </message>
    <message>
      <source>Total area drained (ha)</source>
      <translation>Toplam drenaj alanı (ha)</translation>
    </message>
    <message>
      <source>Mean runoff coefficient</source>
      <translation>Ortalama akış katsayısı</translation>
    </message>
    <message>
      <source>Duration (min)</source>
      <translation>Süre (dk)</translation>
    </message>
    <message>
      <source>Intensity (L/s/ha)</source>
      <translation>Şiddet (L/s/ha)</translation>
    </message>
    <message>
      <source>Invert level (m)</source>
      <translation>Akar kotu (m)</translation>
    </message>
    <message>
      <source>Point inflow, as a design flow (L/s)</source>
      <translation>Noktasal giriş, hesap debisi olarak (L/s)</translation>
    </message>
    <message>
      <source>Flow added by the design (L/s)</source>
      <translation>Tasarımın eklediği debi (L/s)</translation>
    </message>
    <message>
      <source>Pump station</source>
      <translation>Terfi merkezi</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>Derinlik (m)</translation>
    </message>
    <message>
      <source>Drop (m)</source>
      <translation>Şüt (m)</translation>
    </message>
    <message>
      <source>Lift (m)</source>
      <translation>Terfi yüksekliği (m)</translation>
    </message>
    <message>
      <source>Inside diameter (mm)</source>
      <translation>İç çap (mm)</translation>
    </message>
    <message>
      <source>At a low point</source>
      <translation>Çukur noktada</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: the kind was changed to “{kind}” to match this design.</source>
      <translation>{layer}, {features} nesneleri: türleri, tasarıma uygun olarak “{kind}” yapıldı.</translation>
    </message>
    <message>
      <source>{features:Manhole|Manholes} {features}, at the ends of {sewers} in {layer}, {features:has|have} no ground level. Give a terrain model that covers {features:it|them}, or points there with ground_m.</source>
      <translation>{layer} katmanında {sewers} uçlarındaki {features} bacalarının zemin kotu yok. Buraları kapsayan bir arazi modeli ya da ground_m içeren noktalar verin.</translation>
    </message>
    <message>
      <source>The sewers have no outfall. Give a point with kind “outfall” in the manhole layer.</source>
      <translation>Kanalların deşarj noktası yok. Baca katmanında türü “outfall” olan bir nokta verin.</translation>
    </message>
    <message>
      <source>The terrain model has no data here, so the ground level was interpolated. Survey it.</source>
      <translation>Arazi modelinde burada veri yok; zemin kotu enterpolasyonla bulundu. Arazide ölçün.</translation>
    </message>
    <message>
      <source>Its direction was reversed so that it reaches an outfall.</source>
      <translation>Başka türlü bir deşarj noktasına ulaşamadığından yönü çevrildi.</translation>
    </message>
    <message>
      <source>A sewer ends here without a manhole, so one was assumed.</source>
      <translation>Burada bir kanal bacasız bitiyor; baca olduğu varsayıldı.</translation>
    </message>
    <message>
      <source>{layer}, feature {feature}, field id: several manholes have this id, and sewers refer to it. Give each its own.</source>
      <translation>{layer}, {feature} nesnesi, id alanı: birden çok baca bu numarayı taşıyor ve kanallar buna başvuruyor. Her birine ayrı numara verin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: an outfall or an inflow has no geometry. Draw it, or delete it.</source>
      <translation>{layer}, {features} nesneleri: bir deşarj noktasının ya da debi girişinin geometrisi yok. Çizin ya da silin.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Zemin</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Su seviyesi</translation>
    </message>
    <message>
      <source>Incoming invert (m)</source>
      <translation>Giriş akar kotu (m)</translation>
    </message>
    <message>
      <source>Outgoing invert (m)</source>
      <translation>Çıkış akar kotu (m)</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Eğim</translation>
    </message>
    <message>
      <source>Size and material</source>
      <translation>Çap ve malzeme</translation>
    </message>
    <message>
      <source>Sewer from {first} to {last}</source>
      <translation>{first} – {last} arası kanal</translation>
    </message>
    <message>
      <source>Drop manhole</source>
      <translation>Şütlü baca</translation>
    </message>
    <message>
      <source>The longitudinal profiles can only be saved together as .pdf.</source>
      <translation>Tüm boy kesitler birlikte .pdf olarak kaydedilir.</translation>
    </message>
    <message>
      <source>{sign}1/{run:g}</source>
      <translation>{sign}1/{run:g}</translation>
    </message>
    <message>
      <source>Sewers are measured between the centres of manholes, with a wall of {share:.0%} of the inside diameter. Manholes are listed by inside diameter and depth; their own pits are not measured.</source>
      <translation>Kanallar baca eksenleri arasında ölçüldü; et kalınlığının iç çapa oranı {share:.0%} alındı. Bacalar iç çap ve derinliğe göre listelendi; baca kazıları ölçülmedi.</translation>
    </message>
    <message>
      <source>Intensity (mm/h)</source>
      <translation>Şiddet (mm/sa)</translation>
    </message>
    <message>
      <source>Return period (years)</source>
      <translation>Tekerrür süresi (yıl)</translation>
    </message>
    <message>
      <source>enter one of its return periods (years): {periods}.</source>
      <translation>tablodaki tekerrür sürelerinden birini girin: {periods} yıl.</translation>
    </message>
    <message>
      <source>at {minutes:g} min the intensity is given twice, or rises. It must fall as the duration grows; convert depths of rain (mm) to intensities.</source>
      <translation>{minutes:g} dk için şiddet iki kez verilmiş ya da artıyor. Süre uzadıkça şiddet azalmalıdır; yağış yüksekliklerini (mm) şiddete çevirin.</translation>
    </message>
    <message>
      <source>Sewer calculation</source>
      <translation>Kanalizasyon hesabı</translation>
    </message>
    <message>
      <source>The sewers were changed after they were calculated, so their results are left out. Run Check sewers.</source>
      <translation>Kanallar hesaptan sonra değiştirilmiş; sonuçlarına yer verilmedi. Kanalları kontrol et aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The longest routes are shown. The sewer algorithms write all longitudinal profiles as a PDF.</source>
      <translation>En uzun hatlar gösterilmiştir. Kanalizasyon araçları tüm boy kesitleri PDF olarak yazar.</translation>
    </message>
    <message>
      <source>Sewer quantities</source>
      <translation>Kanalizasyon metrajı</translation>
    </message>
    <message>
      <source>Sewer calculation table</source>
      <translation>Kanalizasyon hesap tablosu</translation>
    </message>
    <message>
      <source>Longitudinal profiles of the sewers</source>
      <translation>Kanal boy kesitleri</translation>
    </message>
    <message>
      <source>Sewers and manholes that violate a limit: {count}.</source>
      <translation>Sınırları sağlamayan kanal ve baca sayısı: {count}.</translation>
    </message>
    <message>
      <source>Sewers and manholes that are not fully checked: {count}.</source>
      <translation>Tam kontrol edilemeyen kanal ve baca sayısı: {count}.</translation>
    </message>
    <message>
      <source>Drop manholes</source>
      <translation>Şütlü bacalar</translation>
    </message>
    <message>
      <source>Pump stations</source>
      <translation>Terfi merkezleri</translation>
    </message>
    <message>
      <source>Sewers that need flushing</source>
      <translation>Yıkama gerektiren kanallar</translation>
    </message>
    <message>
      <source>Maximum depth (m)</source>
      <translation>En büyük derinlik (m)</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Özet</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Baş</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Son</translation>
    </message>
    <message>
      <source>Ground, start (m)</source>
      <translation>Baş zemin (m)</translation>
    </message>
    <message>
      <source>Ground, end (m)</source>
      <translation>Son zemin (m)</translation>
    </message>
    <message>
      <source>Invert, start (m)</source>
      <translation>Baş akar (m)</translation>
    </message>
    <message>
      <source>Invert, end (m)</source>
      <translation>Son akar (m)</translation>
    </message>
    <message>
      <source>Q full (L/s)</source>
      <translation>Q dolu (L/s)</translation>
    </message>
    <message>
      <source>V full (m/s)</source>
      <translation>V dolu (m/s)</translation>
    </message>
    <message>
      <source>Q (L/s)</source>
      <translation>Q (L/s)</translation>
    </message>
    <message>
      <source>V (m/s)</source>
      <translation>V (m/s)</translation>
    </message>
    <message>
      <source>Listed route by route, going downstream. The cover is the minimum along the sewer, above its inside crown.</source>
      <translation>Hat hat, mansaba doğru. Toprak örtüsü, kanal boyunca boru iç üst kotu üzerindeki minimum değerdir.</translation>
    </message>
    <message>
      <source>C·I·A (L/s)</source>
      <translation>C·I·A (L/s)</translation>
    </message>
    <message>
      <source>The duration is the longest inlet time plus travel time to the sewer's start, at full-bore velocities. The design flow is C·I·A or, if greater, that of an upstream sewer, plus other inflows.</source>
      <translation>Süre, giriş süresi ile kanalın başına kadar tam dolu hızlarla bulunan akış süresinin en büyük toplamıdır. Hesap debisi, C·I·A ile membadaki kanalın debisinden büyük olanına diğer girişlerin eklenmesiyle bulunur.</translation>
    </message>
    <message>
      <source>Storm flows</source>
      <translation>Yağmur suyu debileri</translation>
    </message>
    <message>
      <source>Uniform flow by Kutter's formula, V = 100·R·√J / (b + √R), on the wetted section.</source>
      <translation>Islak kesitte Kutter formülüyle üniform akım: V = 100·R·√J / (b + √R).</translation>
    </message>
    <message>
      <source>Uniform flow by Manning's formula, V = R^(2/3)·√J / n, on the wetted section.</source>
      <translation>Islak kesitte Manning formülüyle üniform akım: V = R^(2/3)·√J / n.</translation>
    </message>
    <message>
      <source>Minimum slope</source>
      <translation>Minimum eğim</translation>
    </message>
    <message>
      <source>Maximum slope</source>
      <translation>Maksimum eğim</translation>
    </message>
    <message>
      <source>Maximum h/D</source>
      <translation>Maksimum h/D</translation>
    </message>
    <message>
      <source>Minimum velocity (m/s)</source>
      <translation>Minimum hız (m/s)</translation>
    </message>
    <message>
      <source>Maximum spacing (m)</source>
      <translation>Maksimum baca aralığı (m)</translation>
    </message>
    <message>
      <source>The İller Bankası criteria, unless overridden. The covers are the project's defaults or the user's.</source>
      <translation>Değiştirilmedikçe İller Bankası kriterleri. Toprak örtüleri yazılımın varsayılanları ya da kullanıcının değerleridir.</translation>
    </message>
    <message>
      <source>Basis of the sewer calculation</source>
      <translation>Kanalizasyon hesap esasları</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Sınırlar</translation>
    </message>
    <message>
      <source>Not listed here, but flagged in the tables: FLUSH marks a sewer that needs flushing, DROP a drop manhole, and GUTTER a storm sewer whose flow the gutters could carry.</source>
      <translation>Burada listelenmeyip tablolarda işaretlenenler: FLUSH yıkama gerektiren kanalı, DROP şütlü bacayı, GUTTER debisi bordür kenarında taşınabilecek yağmur suyu kanalını gösterir.</translation>
    </message>
    <message>
      <source>“{value}” gives no roughness. Use a material such as Concrete, HDPE or PVC, or fill in {field}.</source>
      <translation>“{value}” için pürüzlülük bilinmiyor. Beton, HDPE ya da PVC gibi bir malzeme kullanın veya {field} alanını doldurun.</translation>
    </message>
    <message>
      <source>The sewers have no flow. Enter the population, or give manholes with inflow_ls.</source>
      <translation>Kanallarda debi yok. Nüfusu girin ya da inflow_ls içeren bacalar verin.</translation>
    </message>
    <message>
      <source>It is a combined sewer, and no rain is counted. Use Design storm sewers.</source>
      <translation>Birleşik kanal, ancak yağmur suyu hesaba katılmadı. Yağmur suyu şebekesi tasarla aracını kullanın.</translation>
    </message>
    <message>
      <source>No sewer can take the flow: all have density_k 0.</source>
      <translation>Debiyi alabilecek kanal yok: hepsinde density_k 0.</translation>
    </message>
    <message>
      <source>Design flow: {people:.0f} {people:person|people} × {use:g} L/day × {peak:g} / 86,400 s = {flow:.3f} L/s, and {infiltration:.3f} L/s of infiltration.</source>
      <translation>Hesap debisi: {people:.0f} kişi × {use:g} L/gün × {peak:g} / 86.400 s = {flow:.3f} L/s; ayrıca {infiltration:.3f} L/s sızma debisi.</translation>
    </message>
    <message>
      <source>only gravity sewers can be designed. Leave these out.</source>
      <translation>yalnızca cazibeli kanallar tasarlanabilir. Bunları dışarıda bırakın.</translation>
    </message>
    <message>
      <source>It crosses a water pipe whose level is unknown. Check the clearance.</source>
      <translation>Kotu bilinmeyen bir içme suyu borusuyla kesişiyor. Düşey açıklığı kontrol edin.</translation>
    </message>
    <message>
      <source>The cost functions give a cost below zero. Check them for large sizes and depths.</source>
      <translation>Maliyet fonksiyonları sıfırın altında maliyet veriyor. Büyük çap ve derinlikler için kontrol edin.</translation>
    </message>
    <message>
      <source>{sewers} {sewers:sewer|sewers}, {length:.2f} km in total, up to {depth:.2f} m deep; {manholes} {manholes:manhole|manholes}, of which {drops} {drops:has|have} a drop and {pumps} a pump station.</source>
      <translation>Toplam {length:.2f} km uzunlukta, en çok {depth:.2f} m derinlikte {sewers} kanal; {manholes} baca ({drops} şütlü baca, {pumps} terfi merkezi).</translation>
    </message>
    <message>
      <source>The rainfall intensities are an invented example, not data for any real place. Give the table for your own station before you use this design.</source>
      <translation>Yağış şiddetleri örnektir; uydurmadır ve hiçbir yere ait değildir. Bu tasarımı kullanmadan önce kendi istasyonunuzun tablosunu verin.</translation>
    </message>
    <message>
      <source>Its duration of {value:.1f} min is outside the intensity table, so the intensity at {limit:g} min was used. Extend the table.</source>
      <translation>{value:.1f} dk olan süresi şiddet tablosunun dışında; {limit:g} dk için verilen şiddet kullanıldı. Tabloyu genişletin.</translation>
    </message>
    <message>
      <source>The gutters can carry its {value:.0f} L/s, so the sewer may begin further down, at {limit:g} L/s.</source>
      <translation>{value:.0f} L/s debisi bordür kenarında taşınabilir; kanal daha aşağıda, debinin {limit:g} L/s olduğu yerde başlayabilir.</translation>
    </message>
    <message>
      <source>Rainfall intensity</source>
      <translation>Yağış şiddeti</translation>
    </message>
    <message>
      <source>Rainfall intensity for a return period of {years:g} {years:year|years}</source>
      <translation>{years:g} yıl tekerrürlü yağış şiddeti</translation>
    </message>
    <message>
      <source>SWMM needs a diameter. Fill it in.</source>
      <translation>SWMM için çap gerekir. Doldurun.</translation>
    </message>
    <message>
      <source>SWMM needs this invert level. Fill it in.</source>
      <translation>SWMM için bu akar kotu gerekir. Doldurun.</translation>
    </message>
    <message>
      <source>Routing is by dynamic wave, so SWMM's depths include backwater.</source>
      <translation>Öteleme dinamik dalga ile yapılır; SWMM derinlikleri kabarmayı içerir.</translation>
    </message>
    <message>
      <source>Routing is by kinematic wave, so SWMM's depths are those of uniform flow.</source>
      <translation>Öteleme kinematik dalga ile yapılır; SWMM derinlikleri üniform akım derinlikleridir.</translation>
    </message>
    <message>
      <source>SWMM lacks Kutter's formula. Each sewer has the n that gives the same depth.</source>
      <translation>SWMM'de Kutter formülü yoktur. Her kanala aynı derinliği veren n yazıldı.</translation>
    </message>
    <message>
      <source>{count} {count:id|ids} that SWMM does not accept {count:was|were} replaced; the file lists {count:it|them}.</source>
      <translation>SWMM'nin kabul etmediği {count} numara değiştirildi; listesi dosyadadır.</translation>
    </message>
    <message>
      <source>No manhole has an inflow, so the model runs dry.</source>
      <translation>Hiçbir bacada debi girişi yok; model kuru çalışır.</translation>
    </message>
    <message>
      <source>The sewers end at {features}, which {features:is not an outfall|are not outfalls} and will flood.</source>
      <translation>Kanallar, deşarj noktası olmayan şu bacalarda bitiyor ve taşacak: {features}.</translation>
    </message>
    <message>
      <source>Sewers leave {features}, so {features:it is written as a manhole|they are written as manholes}.</source>
      <translation>Şu noktalardan kanal çıktığı için bunlar baca olarak yazıldı: {features}.</translation>
    </message>
    <message>
      <source>{features} {features:is|are} not on any sewer, and {features:is|are} left out.</source>
      <translation>Hiçbir kanal üzerinde olmayanlar yazılmadı: {features}.</translation>
    </message>
    <message>
      <source>{features} {features:is written as a plain conduit|are written as plain conduits}. Add the pumps or weirs in SWMM.</source>
      <translation>Şunlar düz kanal olarak yazıldı: {features}. Pompa ya da savaklarını SWMM'de ekleyin.</translation>
    </message>
    <message>
      <source>Street inlet</source>
      <translation>Yağmur suyu ızgarası</translation>
    </message>
    <message>
      <source>Inlet at a low point</source>
      <translation>Çukur noktadaki ızgara</translation>
    </message>
    <message>
      <source>Size and slope</source>
      <translation>Çap ve eğim</translation>
    </message>
    <message>
      <source>Manhole levels</source>
      <translation>Baca kotları</translation>
    </message>
    <message>
      <source>Street inlets</source>
      <translation>Yağmur suyu ızgaraları</translation>
    </message>
    <message>
      <source>Catchments</source>
      <translation>Havzalar</translation>
    </message>
    <message>
      <source>Indicative cost of the sewers, manholes and pump stations</source>
      <translation>Kanal, baca ve terfi merkezlerinin yaklaşık maliyeti</translation>
    </message>
    <message>
      <source>Trench excavation (m³)</source>
      <translation>Hendek kazısı (m³)</translation>
    </message>
    <message>
      <source>Streets or drawn sewers</source>
      <translation>Sokaklar ya da çizilmiş kanallar</translation>
    </message>
    <message>
      <source>Outfalls (kind “outfall”), and any manholes or inflows</source>
      <translation>Deşarj noktaları (tür “outfall”), varsa bacalar ve debi girişleri</translation>
    </message>
    <message>
      <source>Kutter, or Manning if the layer has only manning_n</source>
      <translation>Kutter; katmanda yalnızca manning_n varsa Manning</translation>
    </message>
    <message>
      <source>Flow formula</source>
      <translation>Akış formülü</translation>
    </message>
    <message>
      <source>By default the water use of the national principles.</source>
      <translation>Varsayılan, ulusal esaslardaki su tüketimidir.</translation>
    </message>
    <message>
      <source>Peak flow over average flow (default 2)</source>
      <translation>Pik debinin ortalama debiye oranı (varsayılan 2)</translation>
    </message>
    <message>
      <source>Kutter b or Manning n, instead of the material's</source>
      <translation>Malzemeninki yerine Kutter b ya da Manning n</translation>
    </message>
    <message>
      <source>Precast</source>
      <translation>Prefabrik</translation>
    </message>
    <message>
      <source>Cast in place</source>
      <translation>Yerinde dökme</translation>
    </message>
    <message>
      <source>Allow the exceptionally steep slopes</source>
      <translation>İstisnai maksimum eğimlere izin ver</translation>
    </message>
    <message>
      <source>Each sewer's own, else concrete</source>
      <translation>Her kanalın kendi malzemesi, yoksa beton</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Beton</translation>
    </message>
    <message>
      <source>GRP</source>
      <translation>CTP</translation>
    </message>
    <message>
      <source>Choose them, except where from_node and to_node are given</source>
      <translation>from_node ve to_node verilenler dışında seçilsin</translation>
    </message>
    <message>
      <source>Keep them as drawn</source>
      <translation>Çizildiği gibi kalsın</translation>
    </message>
    <message>
      <source>Design for</source>
      <translation>Tasarım hedefi</translation>
    </message>
    <message>
      <source>Least cost</source>
      <translation>En düşük maliyet</translation>
    </message>
    <message>
      <source>Flow directions</source>
      <translation>Akış yönleri</translation>
    </message>
    <message>
      <source>Mark a pump station where the depth limit is reached</source>
      <translation>Derinlik sınırına ulaşılan yere terfi merkezi koy</translation>
    </message>
    <message>
      <source>Water pipes to pass under</source>
      <translation>Altından geçilecek içme suyu boruları</translation>
    </message>
    <message>
      <source>Nodes of the water pipes</source>
      <translation>İçme suyu borularının düğüm noktaları</translation>
    </message>
    <message>
      <source>Manhole at which the drawing begins (default: the longest route)</source>
      <translation>Çizimin başlayacağı baca (varsayılan: en uzun hat)</translation>
    </message>
    <message>
      <source>Paving</source>
      <translation>Kaplama</translation>
    </message>
    <message>
      <source>Design sanitary sewers</source>
      <translation>Atıksu şebekesi tasarla</translation>
    </message>
    <message>
      <source>Its sewage is spread along the sewers, and added to inflow_ls.</source>
      <translation>Atıksuyu kanallara dağıtılır ve inflow_ls değerlerine eklenir.</translation>
    </message>
    <message>
      <source>Design storm sewers</source>
      <translation>Yağmur suyu şebekesi tasarla</translation>
    </message>
    <message>
      <source>Lays out and sizes storm sewers by the rational method, Q = C·I·A, with the intensity at the inlet time plus the travel time. It also places the street inlets.

You need lines, a point with kind “outfall”, ground levels, and your station's intensity table. Without the table an example is used, and no sewer passes.

Catchments are polygons with runoff_c or land_use, or manholes with area_ha. Without any, a strip along the sewers is drained.</source>
      <translation>Yağmur suyu kanallarını yerleştirir ve rasyonel metotla (Q = C·I·A) boyutlandırır; şiddet, giriş süresi ile akış süresinin toplamına göre alınır. Izgaraları da yerleştirir.

Çizgiler, türü “outfall” olan bir nokta, zemin kotları ve istasyonunuzun şiddet-süre-tekerrür tablosu gerekir. Tablo verilmezse bir örnek kullanılır ve hiçbir kanal uygun sayılmaz.

Havzalar, runoff_c ya da land_use içeren poligonlar veya area_ha içeren bacalardır. Hiçbiri yoksa kanallar boyunca bir şerit hesaba katılır.</translation>
    </message>
    <message>
      <source>Intensity table</source>
      <translation>Şiddet-süre-tekerrür tablosu</translation>
    </message>
    <message>
      <source>A table with time_min, rain_lsha (L/s/ha) or rain_mmh (mm/h), and optionally return_yr.</source>
      <translation>time_min, rain_lsha (L/s/ha) ya da rain_mmh (mm/sa) ve istenirse return_yr içeren bir tablo.</translation>
    </message>
    <message>
      <source>Under 100,000 people: 2 to 5 years in residential areas and 5 to 25 in centres. From 100,000: 5 to 10 and 10 to 50. By catchment: in towns 1 to 2 years up to 2.5 km² and 5 years up to 50 km²; on open land 1 year.</source>
      <translation>Nüfus 100.000'in altındaysa iskân sahalarında 2–5, merkezlerde 5–25 yıl; 100.000 ve üstünde 5–10 ve 10–50 yıl. Havzaya göre: kentsel alanlarda 2,5 km²'ye kadar 1–2 yıl, 50 km²'ye kadar 5 yıl; açık alanlarda 1 yıl.</translation>
    </message>
    <message>
      <source>Runoff coefficient where none is given (default 0.6)</source>
      <translation>Verilmeyen yerlerde akış katsayısı (varsayılan 0,6)</translation>
    </message>
    <message>
      <source>Inlet time (min; by default from the ground's slope)</source>
      <translation>Giriş süresi (dk; varsayılan arazi eğimine göre)</translation>
    </message>
    <message>
      <source>Adds its sewage, and makes the sewers combined.</source>
      <translation>Atıksuyunu ekler ve kanalları birleşik sistem yapar.</translation>
    </message>
    <message>
      <source>Check sewers</source>
      <translation>Kanalları kontrol et</translation>
    </message>
    <message>
      <source>Checks the fill, velocity, slope, cover, size and manhole spacing of existing sewers, and reports adverse slopes, loops and dead ends. It changes no size or level.

Sewers flow from from_node to to_node, or as they are drawn, and need dn_mm, inv_from_m and inv_to_m. Flows are the sum of the manholes' inflow_ls, and of alloc_ls if a design wrote it. What lacks its data is reported as not checked.</source>
      <translation>Mevcut kanalların doluluk, hız, eğim, örtü, çap ve baca aralığını kontrol eder; ters eğimleri, kapalı gözleri ve kör uçları bildirir. Hiçbir çapı ya da kotu değiştirmez.

Kanallar from_node'dan to_node'a ya da çizildikleri yönde akar; dn_mm, inv_from_m ve inv_to_m gerekir. Debiler, bacaların inflow_ls değerleri ile tasarım yazmışsa alloc_ls değerlerinin toplamıdır. Verisi eksik olanlar kontrol edilmedi olarak bildirilir.</translation>
    </message>
    <message>
      <source>Export SWMM file</source>
      <translation>SWMM dosyasına aktar</translation>
    </message>
    <message>
      <source>Writes sewers and manholes as an SWMM 5 input file, with their design flows as constant inflows and each pump station as an ideal pump.

SWMM lacks Kutter's formula, so each sewer then gets the Manning n that gives the same depth. Rain gauges and subcatchments are not written.</source>
      <translation>Kanalları ve bacaları SWMM 5 girdi dosyası olarak yazar; hesap debileri sabit giriş, terfi merkezleri ideal pompa olur.

SWMM'de Kutter formülü olmadığından her kanala aynı derinliği veren Manning n yazılır. Yağış istasyonları ve alt havzalar yazılmaz.</translation>
    </message>
    <message>
      <source>Kinematic wave, or dynamic wave where the network needs it</source>
      <translation>Kinematik dalga; şebeke gerektiriyorsa dinamik dalga</translation>
    </message>
    <message>
      <source>Dynamic wave</source>
      <translation>Dinamik dalga</translation>
    </message>
    <message>
      <source>Flow routing</source>
      <translation>Akım ötelemesi</translation>
    </message>
    <message>
      <source>SWMM file</source>
      <translation>SWMM dosyası</translation>
    </message>
    <message>
      <source>SWMM files (*.inp)</source>
      <translation>SWMM dosyaları (*.inp)</translation>
    </message>
    <message>
      <source>Drop at a manhole</source>
      <translation>Şütlü baca ilavesi</translation>
    </message>
    <message>
      <source>Sewage pump station</source>
      <translation>Atıksu terfi merkezi</translation>
    </message>
    <message>
      <source>Inlet connection, without earthworks</source>
      <translation>Izgara bağlantısı, kazı ve dolgu hariç</translation>
    </message>
    <message>
      <source>It lies on another sewer. If the street is drawn twice, delete one line.</source>
      <translation>Başka bir kanalla çakışıyor. Sokak iki kez çizilmişse çizgilerden birini silin.</translation>
    </message>
    <message>
      <source>The flow at outfall {feature} is {flow:.2f} L/s.</source>
      <translation>{feature} deşarj noktasına {flow:.2f} L/s gelir.</translation>
    </message>
  </context>
</TS>
