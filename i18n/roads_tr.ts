<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>No roads were given, so slots and sides are not checked.</source>
      <translation>Yol verilmediği için borunun enkesitteki yeri ve tarafı kontrol edilmedi.</translation>
    </message>
    <message>
      <source>No sewers were given, so no distance to one is checked.</source>
      <translation>Kanal verilmediği için kanallara uzaklık kontrol edilmedi.</translation>
    </message>
    <message>
      <source>The clearances to gas, power and telecom are Şebeke's defaults unless a rule file sets them. A line without dn_mm is assumed to have zero diameter.</source>
      <translation>Gaz, elektrik ve telekom hatlarına uzaklıklar, kural dosyasında verilmedikçe Şebeke'nin varsayılanlarıdır. dn_mm değeri olmayan hat kalınlıksız sayılır.</translation>
    </message>
    <message>
      <source>{layer} has no line near the pipes. Check its CRS and extent.</source>
      <translation>{layer} katmanında borulara yakın hat yok. Koordinat sistemini ve kapsamını kontrol edin.</translation>
    </message>
    <message>
      <source>{kind} {name}</source>
      <translation>{name} numaralı {kind}</translation>
    </message>
    <message>
      <source>Its cover is unknown.</source>
      <translation>Toprak örtüsü bilinmiyor.</translation>
    </message>
    <message>
      <source>Fill in cover_m, or give it a diameter, levels and a terrain model.</source>
      <translation>cover_m alanını doldurun ya da çap, kot ve arazi modeli verin.</translation>
    </message>
    <message>
      <source>Its cover is {value:.2f} m; {limit:.2f} m is required.</source>
      <translation>Toprak örtüsü {value:.2f} m; en az {limit:.2f} m olmalı.</translation>
    </message>
    <message>
      <source>Lay it deeper.</source>
      <translation>Daha derine döşeyin.</translation>
    </message>
    <message>
      <source>That is allowed in order to clear the sewer; protect it from traffic.</source>
      <translation>Kanalın üstünden geçmek için buna izin verilir; boruyu trafik yüküne karşı koruyun.</translation>
    </message>
    <message>
      <source>That is allowed only to clear the sewer; give the levels of both.</source>
      <translation>Buna yalnız kanalın üstünden geçmek için izin verilir; ikisinin de kotlarını verin.</translation>
    </message>
    <message>
      <source>Where it crosses {other}, its underside is {value:.2f} m above the sewer's crown; {limit:.2f} m is required.</source>
      <translation>{other} ile kesiştiği yerde boru altı, kanal üstünden {value:.2f} m yüksekte; en az {limit:.2f} m olmalı.</translation>
    </message>
    <message>
      <source>Raise it by {rise:.2f} m for {reach:g} m each way, or make both pipes watertight, as with a concrete casing.</source>
      <translation>Her iki yönde {reach:g} m boyunca {rise:.2f} m yükseltin ya da beton gömlek gibi bir önlemle iki boruyu da sızdırmaz yapın.</translation>
    </message>
    <message>
      <source>Its clearance from {other} is unknown.</source>
      <translation>{other} ile arasındaki mesafe bilinmiyor.</translation>
    </message>
    <message>
      <source>Give the levels and the diameters of both.</source>
      <translation>İkisinin de kotlarını ve çaplarını verin.</translation>
    </message>
    <message>
      <source>It runs {value:.2f} m from {other}, wall to wall; the minimum distance is {limit:.2f} m.</source>
      <translation>{other} ile arasında cidardan cidara {value:.2f} m var; en az {limit:.2f} m olmalı.</translation>
    </message>
    <message>
      <source>Move it away if the road allows; otherwise make both pipes watertight.</source>
      <translation>Yol elveriyorsa uzaklaştırın; elvermiyorsa iki boruyu da sızdırmaz yapın.</translation>
    </message>
    <message>
      <source>Move it away, or agree on a protection with the owner.</source>
      <translation>Uzaklaştırın ya da hat sahibiyle bir koruma önlemi kararlaştırın.</translation>
    </message>
    <message>
      <source>The gap to {other} is {value:.2f} m; {limit:.2f} m is required.</source>
      <translation>{other} ile arasındaki boşluk {value:.2f} m; en az {limit:.2f} m olmalı.</translation>
    </message>
    <message>
      <source>Move one of them {more:.2f} m further away.</source>
      <translation>Birini {more:.2f} m daha uzaklaştırın.</translation>
    </message>
    <message>
      <source>water pipe</source>
      <translation>içme suyu borusu</translation>
    </message>
    <message>
      <source>sanitary sewer</source>
      <translation>atıksu kanalı</translation>
    </message>
    <message>
      <source>combined sewer</source>
      <translation>birleşik kanal</translation>
    </message>
    <message>
      <source>storm sewer</source>
      <translation>yağmur suyu kanalı</translation>
    </message>
    <message>
      <source>gas main</source>
      <translation>gaz hattı</translation>
    </message>
    <message>
      <source>power cable</source>
      <translation>elektrik kablosu</translation>
    </message>
    <message>
      <source>telecom duct</source>
      <translation>telekom hattı</translation>
    </message>
    <message>
      <source>Outside diameter it was placed for (mm)</source>
      <translation>Yerleştirmeye esas dış çap (mm)</translation>
    </message>
    <message>
      <source>Slot in the cross-section</source>
      <translation>Enkesitteki yeri</translation>
    </message>
    <message>
      <source>{layer} must have between 1 and {most} {most:point|points}. Select the ones to use.</source>
      <translation>{layer} katmanında 1 ile {most} arasında nokta olmalı. Bir kısmını seçin.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no road near. Move them onto a road.</source>
      <translation>{layer}, {features} nesneleri: yakında yol yok. Bir yolun üzerine taşıyın.</translation>
    </message>
    <message>
      <source>{features:Pipe|Pipes} {features} {features:was|were} sized larger than assumed at placement, and {features:was|were} lowered by up to {drop:.2f} m to keep the cover. Check the corridor again.</source>
      <translation>{features} boruları yerleştirmeye esas çaptan büyük çıktı ve toprak örtüsünü korumak için en çok {drop:.2f} m indirildi. Güzergâhı yeniden kontrol edin.</translation>
    </message>
    <message>
      <source>Other feature</source>
      <translation>Diğer nesne</translation>
    </message>
    <message>
      <source>From, along the pipe (m)</source>
      <translation>Boru üzerinde başlangıç (m)</translation>
    </message>
    <message>
      <source>To, along the pipe (m)</source>
      <translation>Boru üzerinde bitiş (m)</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>Çözüm</translation>
    </message>
    <message>
      <source>{problem} {remedy}</source>
      <translation>{problem} {remedy}</translation>
    </message>
    <message>
      <source>Where the ground level is unknown, the pipes have no Z, and their depth is in cover_m alone.</source>
      <translation>Zemin kotunun bilinmediği yerlerde boruların Z değeri yoktur; derinlikleri yalnız cover_m alanındadır.</translation>
    </message>
    <message>
      <source>{layer} has road widths, but is taken as pipes already drawn, so they stay where they are. Run Place pipes to move them into their slots.</source>
      <translation>{layer} katmanında yol genişlikleri var, ancak çizilmiş borular sayıldığı için yerlerinde bırakıldı. Enkesitteki yerlerine taşımak için Boruları yollara yerleştir aracını çalıştırın.</translation>
    </message>
    <message>
      <source>This pipe of {length:.1f} m was added to join a source to the network. Check its route.</source>
      <translation>Bu {length:.1f} m'lik boru bir kaynağı şebekeye bağlamak için eklendi. Güzergâhını kontrol edin.</translation>
    </message>
    <message>
      <source>{layer}: {count} {count:point|points} on the centrelines {count:was|were} moved onto the pipes.</source>
      <translation>{layer}: yol eksenindeki {count} nokta boruların üzerine taşındı.</translation>
    </message>
    <message>
      <source>It lies up to {value:.2f} m from its slot in road {road}; {limit:.2f} m is allowed.</source>
      <translation>{road} yolunda enkesitteki yerinden en çok {value:.2f} m sapıyor; izin verilen {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Move it to {offset:.2f} m from the centreline, as in section {name}, or give the road's own section.</source>
      <translation>{name} enkesitindeki gibi eksenden {offset:.2f} m uzağa taşıyın ya da yolun kendi enkesitini verin.</translation>
    </message>
    <message>
      <source>It lies in none of the roads, so its slot is unknown.</source>
      <translation>Hiçbir yolun içinde olmadığı için enkesitteki yeri bilinmiyor.</translation>
    </message>
    <message>
      <source>Draw the road, or move the pipe into one.</source>
      <translation>Yolu çizin ya da boruyu bir yolun içine taşıyın.</translation>
    </message>
    <message>
      <source>Road {road} is {value:g} m wide and has a pipe on one side only; a road of {limit:g} m or wider needs one on each side.</source>
      <translation>{road} yolu {value:g} m genişliğinde ve yalnız bir tarafında boru var; {limit:g} m'den itibaren iki tarafta da boru gerekir.</translation>
    </message>
    <message>
      <source>Lay a second distribution pipe on the other side.</source>
      <translation>Diğer tarafa ikinci bir dağıtım borusu döşeyin.</translation>
    </message>
    <message>
      <source>It has no diameter, so it may be too large for connections.</source>
      <translation>Çapı verilmemiş; abone bağlantısı için fazla büyük olabilir.</translation>
    </message>
    <message>
      <source>Fill in dn_mm.</source>
      <translation>dn_mm alanını doldurun.</translation>
    </message>
    <message>
      <source>It carries service connections, but at {value:g} mm it is over the limit of {limit:g} mm.</source>
      <translation>Üzerinde abone bağlantısı var, ancak {value:g} mm çapıyla {limit:g} mm sınırını aşıyor.</translation>
    </message>
    <message>
      <source>Lay a second pipe beside it for the connections, or, if it has none, set its role to “trunk”.</source>
      <translation>Bağlantılar için yanına ikinci bir boru döşeyin; bağlantısı yoksa role alanını “trunk” yapın.</translation>
    </message>
    <message>
      <source>there is no cross-section “{value}”. Empty it, or use one of {names}.</source>
      <translation>“{value}” adlı bir enkesit yok. Boş bırakın ya da şunlardan birini kullanın: {names}.</translation>
    </message>
    <message>
      <source>It is out of use or has no centreline.</source>
      <translation>Kullanım dışı ya da geometrisi yok.</translation>
    </message>
    <message>
      <source>It has no width, so {width:g} m is assumed.</source>
      <translation>Genişliği verilmemiş; {width:g} m kabul edildi.</translation>
    </message>
    <message>
      <source>{layer}, {features:feature|features} {features}: there is no width_m, so the default of {width:g} m is used.</source>
      <translation>{layer}, {features} nesneleri: width_m yok; varsayılan {width:g} m kullanıldı.</translation>
    </message>
    <message>
      <source>Road width (m)</source>
      <translation>Yol genişliği (m)</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Taraf</translation>
    </message>
    <message>
      <source>Offset (m)</source>
      <translation>Eksene uzaklık (m)</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Tolerans (m)</translation>
    </message>
    <message>
      <source>The slots' offsets and depths are Şebeke's defaults, not the regulation's drawings. Give the municipality's own in a table of cross-sections.</source>
      <translation>Enkesitteki uzaklık ve derinlikler yönetmeliğin çizimleri değil, Şebeke'nin varsayılanlarıdır. İdarenin kendi değerlerini enkesit tablosuyla verin.</translation>
    </message>
    <message>
      <source>it needs the fields section, utility, side and offset_m.</source>
      <translation>section, utility, side ve offset_m alanları gerekli.</translation>
    </message>
    <message>
      <source>its format_version needs a newer Şebeke.</source>
      <translation>format_version değeri daha yeni bir Şebeke gerektiriyor.</translation>
    </message>
    <message>
      <source>it is empty. Every row of a cross-section needs it.</source>
      <translation>boş. Enkesitin her satırında dolu olmalı.</translation>
    </message>
    <message>
      <source>a slot with an offset is on the left, on the right or on both.</source>
      <translation>eksene uzaklığı olan bir tesis solda, sağda ya da iki taraftadır.</translation>
    </message>
    <message>
      <source>section {name} needs one width, in width_m.</source>
      <translation>{name} enkesiti için width_m alanında tek bir genişlik gerekli.</translation>
    </message>
    <message>
      <source>section {name} needs a row for the distribution pipe, DB.</source>
      <translation>{name} enkesitinde dağıtım borusu (DB) için bir satır gerekli.</translation>
    </message>
    <message>
      <source>section {name} has a slot outside the road. Offsets are from the centreline.</source>
      <translation>{name} enkesitinde yolun dışında kalan bir tesis var. Uzaklıklar yol ekseninden ölçülür.</translation>
    </message>
    <message>
      <source>Asphalt on gravel</source>
      <translation>Stabilize üstü asfalt</translation>
    </message>
    <message>
      <source>Asphalt on concrete</source>
      <translation>Beton üstü asfalt</translation>
    </message>
    <message>
      <source>Setts, cobbles or pavers</source>
      <translation>Parke, adi kaldırım ya da kilit taşı</translation>
    </message>
    <message>
      <source>Mosaic, screed or mastic</source>
      <translation>Mozaik, şap ya da mastik</translation>
    </message>
    <message>
      <source>Concrete slabs</source>
      <translation>Beton plak</translation>
    </message>
    <message>
      <source>Unpaved</source>
      <translation>Kaplamasız</translation>
    </message>
    <message>
      <source>At most {spacing:g} m from the next.</source>
      <translation>Bir sonrakine en çok {spacing:g} m.</translation>
    </message>
    <message>
      <source>At a source or a tank.</source>
      <translation>Kaynakta ya da depoda.</translation>
    </message>
    <message>
      <source>At a pump's outlet.</source>
      <translation>Pompa çıkışında.</translation>
    </message>
    <message>
      <source>At an inlet of district {name}.</source>
      <translation>{name} alt bölgesinin girişinde.</translation>
    </message>
    <message>
      <source>In a tank.</source>
      <translation>Depo içinde.</translation>
    </message>
    <message>
      <source>At a tank's outlet.</source>
      <translation>Depo çıkışında.</translation>
    </message>
    <message>
      <source>At the district's lowest pressure.</source>
      <translation>Alt bölgenin en düşük basınçlı noktasında.</translation>
    </message>
    <message>
      <source>At the district's highest point.</source>
      <translation>Alt bölgenin en yüksek noktasında.</translation>
    </message>
    <message>
      <source>At the district's farthest point.</source>
      <translation>Alt bölgenin en uzak noktasında.</translation>
    </message>
    <message>
      <source>Fire risk</source>
      <translation>Yangın riski</translation>
    </message>
    <message>
      <source>Proposed (1) or existing (0)</source>
      <translation>Önerilen (1) ya da mevcut (0)</translation>
    </message>
    <message>
      <source>Deflection (°)</source>
      <translation>Sapma açısı (°)</translation>
    </message>
    <message>
      <source>Test pressure (kPa)</source>
      <translation>Test basıncı (kPa)</translation>
    </message>
    <message>
      <source>Thrust (kN)</source>
      <translation>İtki kuvveti (kN)</translation>
    </message>
    <message>
      <source>Bearing area (m²)</source>
      <translation>Dayanma alanı (m²)</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Gerekçe</translation>
    </message>
    <message>
      <source>{kind}: {count} proposed.</source>
      <translation>{kind}: {count} adet önerildi.</translation>
    </message>
    <message>
      <source>No hydrant is within reach, and the pipes here are too short to take one.</source>
      <translation>Erişilebilir hidrant yok ve buradaki borular hidrant konamayacak kadar kısa.</translation>
    </message>
    <message>
      <source>The existing hydrants are too far apart here.</source>
      <translation>Mevcut hidrantlar burada birbirinden fazla uzak.</translation>
    </message>
    <message>
      <source>The existing valves leave too much pipe in this section.</source>
      <translation>Mevcut vanalar bu kesimde fazla uzun boru bırakıyor.</translation>
    </message>
    <message>
      <source>A hydrant needs at least {limit:g} mm, but its pipe is {value:g} mm. Enlarge the pipe.</source>
      <translation>Hidrant en az {limit:g} mm'dir, ancak borusu {value:g} mm. Boruyu büyütün.</translation>
    </message>
    <message>
      <source>Its levels are unknown, so no air valve, washout or backfill stop was placed on it. It may need them.</source>
      <translation>Kotları bilinmediği için gerekebilecek vantuz, tahliye ve dolgu tutucu perdeler konmadı.</translation>
    </message>
    <message>
      <source>At a low point. It must not discharge into a sewer.</source>
      <translation>Düşük kotlu noktada. Atıksu kanalına bağlanmamalıdır.</translation>
    </message>
    <message>
      <source>Beside a washout, to drain one side at a time.</source>
      <translation>Her seferinde bir tarafı boşaltmak için tahliyenin yanında.</translation>
    </message>
    <message>
      <source>At a high point.</source>
      <translation>Tepe noktasında.</translation>
    </message>
    <message>
      <source>Limits the distance between air valves.</source>
      <translation>Vantuzlar arasındaki mesafeyi sınırlar.</translation>
    </message>
    <message>
      <source>{reason} The head here is unknown; solve the network to see if it needs a vent stack.</source>
      <translation>{reason} Burada piyezometre kotu bilinmiyor; hava bacası gerekip gerekmediğini görmek için şebekeyi çözün.</translation>
    </message>
    <message>
      <source>On a slope of over {slope:g}%.</source>
      <translation>Eğimin %{slope:g} değerini aştığı yerde.</translation>
    </message>
    <message>
      <source>Isolation valve</source>
      <translation>İzolasyon vanası</translation>
    </message>
    <message>
      <source>Vent stack</source>
      <translation>Hava bacası</translation>
    </message>
    <message>
      <source>Flow meter</source>
      <translation>Debimetre</translation>
    </message>
    <message>
      <source>Strainer</source>
      <translation>Pislik tutucu</translation>
    </message>
    <message>
      <source>Pressure gauge</source>
      <translation>Basınç ölçer</translation>
    </message>
    <message>
      <source>Level sensor</source>
      <translation>Seviye sensörü</translation>
    </message>
    <message>
      <source>Chlorine sensor</source>
      <translation>Klor sensörü</translation>
    </message>
    <message>
      <source>Thrust block</source>
      <translation>Tespit kitlesi</translation>
    </message>
    <message>
      <source>Backfill stop</source>
      <translation>Dolgu tutucu perde</translation>
    </message>
    <message>
      <source>{kind}, in soil with a bearing capacity of {soil:g} kPa.</source>
      <translation>{kind}; zemin emniyet gerilmesi {soil:g} kPa.</translation>
    </message>
    <message>
      <source>Before a pressure-reducing valve.</source>
      <translation>Basınç kırıcı vanadan önce.</translation>
    </message>
    <message>
      <source>Limits the length of pipe that one shut-off drains.</source>
      <translation>Bir kesintide boşalan boru boyunu sınırlar.</translation>
    </message>
    <message>
      <source>Shuts off a branch.</source>
      <translation>Bir kolu kapatır.</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>Ayrıntı</translation>
    </message>
    <message>
      <source>Unit price</source>
      <translation>Birim fiyat</translation>
    </message>
    <message>
      <source>Price reference</source>
      <translation>Poz no</translation>
    </message>
    <message>
      <source>{layer}: a price table needs the fields item and price.</source>
      <translation>{layer}: fiyat tablosunda item ve price alanları gerekli.</translation>
    </message>
    <message>
      <source>it is empty. Say what the price is for, such as pipe or excavation.</source>
      <translation>boş. Fiyatın neye ait olduğunu yazın; örneğin boru ya da kazı.</translation>
    </message>
    <message>
      <source>{count} {count:item has|items have} no price and {count:is|are} missing from the total: {items}.</source>
      <translation>{count} kalemin fiyatı yok ve toplama katılmadı: {items}.</translation>
    </message>
    <message>
      <source>row {row} gives the same item another price. Delete one.</source>
      <translation>{row}. satır aynı kaleme başka bir fiyat veriyor. Birini silin.</translation>
    </message>
    <message>
      <source>Sewer pipe</source>
      <translation>Kanal borusu</translation>
    </message>
    <message>
      <source>Tee</source>
      <translation>T parçası</translation>
    </message>
    <message>
      <source>Cross</source>
      <translation>İstavroz</translation>
    </message>
    <message>
      <source>Bend</source>
      <translation>Dirsek</translation>
    </message>
    <message>
      <source>Reducer</source>
      <translation>Redüksiyon</translation>
    </message>
    <message>
      <source>End cap</source>
      <translation>Körtapa</translation>
    </message>
    <message>
      <source>Trench excavation</source>
      <translation>Hendek kazısı</translation>
    </message>
    <message>
      <source>Shoring, both walls</source>
      <translation>İksa, iki yüz</translation>
    </message>
    <message>
      <source>Bedding and surround</source>
      <translation>Yataklama ve gömlekleme</translation>
    </message>
    <message>
      <source>Imported backfill</source>
      <translation>Ocak malzemesiyle dolgu</translation>
    </message>
    <message>
      <source>Spoil removal, bank volume</source>
      <translation>Kazı malzemesi nakli, yerinde hacim</translation>
    </message>
    <message>
      <source>Warning tape</source>
      <translation>İkaz bandı</translation>
    </message>
    <message>
      <source>C20 concrete under asphalt</source>
      <translation>Asfalt altı C20 beton</translation>
    </message>
    <message>
      <source>Pavement removal and reinstatement</source>
      <translation>Kaplama sökülmesi ve yenilenmesi</translation>
    </message>
    <message>
      <source>each</source>
      <translation>adet</translation>
    </message>
    <message>
      <source>{name}: {kind}</source>
      <translation>{name}: {kind}</translation>
    </message>
    <message>
      <source>Total, excluding {count} {count:item|items} without a price</source>
      <translation>Toplam, fiyatı olmayan {count} kalem hariç</translation>
    </message>
    <message>
      <source>Bill of quantities</source>
      <translation>Metraj ve keşif</translation>
    </message>
    <message>
      <source>{length:.1f} m of pipe has no diameter or no depth, and is missing from the earthworks.</source>
      <translation>{length:.1f} m borunun çapı ya da derinliği yok; toprak işlerine katılmadı.</translation>
    </message>
    <message>
      <source>vertical walls, shored beyond {depth:g} m</source>
      <translation>düşey yüzlü, {depth:g} m'den derinde iksalı</translation>
    </message>
    <message>
      <source>walls sloped at {angle:g}°, not shored</source>
      <translation>{angle:g}° şevli, iksasız</translation>
    </message>
    <message>
      <source>Each pipe has a trench of its own (§2.3.4, §2.3.5), measured from the surface, with {walls}. Bedding is {below:g} m under the pipe and {above:g} m over it. All spoil is removed from site.</source>
      <translation>Her boru kendi hendeğindedir (§2.3.4, §2.3.5); hendek zemin yüzeyinden ölçülür ve {walls} alınır. Yataklama borunun altında {below:g} m, üstünde {above:g} m'dir. Kazı malzemesinin tamamı taşınır.</translation>
    </message>
    <message>
      <source>Choose a layer of water pipes or one of sewers.</source>
      <translation>Bir içme suyu borusu ya da kanal katmanı seçin.</translation>
    </message>
    <message>
      <source>A hydrant, air valve or washout is listed by the size of its main, and includes its own tee. A turn of less than {angle:g}° needs no bend.</source>
      <translation>Hidrant, vantuz ve tahliye, üzerinde bulunduğu borunun çapıyla listelenir ve kendi T parçasını içerir. {angle:g}° altındaki sapmalar dirsek gerektirmez.</translation>
    </message>
    <message>
      <source>The depth of {length:.1f} m of pipe is unknown, and the minimum cover is assumed.</source>
      <translation>{length:.1f} m borunun derinliği bilinmiyor; minimum toprak örtüsü kabul edildi.</translation>
    </message>
    <message>
      <source>{length:.1f} m of pipe is fixed and functional, so it is treated as existing and left out.</source>
      <translation>{length:.1f} m boru sabit ve kullanımda, yani döşenmiş olduğu için metraja katılmadı.</translation>
    </message>
    <message>
      <source>{layer} has no node {name}. Give ids from its field id.</source>
      <translation>{layer} katmanında {name} düğümü yok. id alanındaki değerleri verin.</translation>
    </message>
    <message>
      <source>No pipes lead from {first} to {last}.</source>
      <translation>{first} ile {last} arasında boru bağlantısı yok.</translation>
    </message>
    <message>
      <source>No level is known along this path. Give a terrain model, Z values or node levels.</source>
      <translation>Bu güzergâhta hiçbir kot bilinmiyor. Arazi modeli, Z değerleri ya da düğüm kotları verin.</translation>
    </message>
    <message>
      <source>The hydraulic grade is not drawn: {reason}</source>
      <translation>Piyezometre çizgisi çizilmedi: {reason}</translation>
    </message>
    <message>
      <source>Hydraulic grade</source>
      <translation>Piyezometre çizgisi</translation>
    </message>
    <message>
      <source>Slope (%)</source>
      <translation>Eğim (%)</translation>
    </message>
    <message>
      <source>Where the depth of a pipe is unknown, it is drawn at the minimum cover.</source>
      <translation>Derinliği bilinmeyen borular minimum toprak örtüsüyle çizilmiştir.</translation>
    </message>
    <message>
      <source>Longitudinal profile, {first} – {last}</source>
      <translation>Boy kesit, {first} – {last}</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Kilometraj</translation>
    </message>
    <message>
      <source>Diameter and material</source>
      <translation>Çap ve malzeme</translation>
    </message>
    <message>
      <source>Crossing: {kind}</source>
      <translation>Kesişme: {kind}</translation>
    </message>
    <message>
      <source>Horizontal 1:{across}, vertical 1:{upward}</source>
      <translation>Yatay 1:{across}, düşey 1:{upward}</translation>
    </message>
    <message>
      <source>Wearing course</source>
      <translation>Aşınma tabakası</translation>
    </message>
    <message>
      <source>Binder</source>
      <translation>Binder</translation>
    </message>
    <message>
      <source>Bituminous base</source>
      <translation>Bitümlü temel</translation>
    </message>
    <message>
      <source>Plant-mix base</source>
      <translation>Plentmiks temel</translation>
    </message>
    <message>
      <source>Sub-base</source>
      <translation>Alt temel</translation>
    </message>
    <message>
      <source>Pavers</source>
      <translation>Parke taşı</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>Kum</translation>
    </message>
    <message>
      <source>distribution pipe</source>
      <translation>dağıtım borusu</translation>
    </message>
    <message>
      <source>water main</source>
      <translation>içme suyu ana hattı</translation>
    </message>
    <message>
      <source>Cross-section {name}: road {road}, {width:g} m wide</source>
      <translation>Enkesit {name}: {road} yolu, genişlik {width:g} m</translation>
    </message>
    <message>
      <source>Scale 1:{scale} on A4. Typical section {section}. Looking towards {bearing:.0f}°. Dimensions in metres.</source>
      <translation>Ölçek A4'te 1:{scale}. Tip enkesit {section}. Bakış yönü {bearing:.0f}°. Ölçüler metredir.</translation>
    </message>
    <message>
      <source>Carriageway</source>
      <translation>Taşıt yolu</translation>
    </message>
    <message>
      <source>Footway</source>
      <translation>Kaldırım</translation>
    </message>
    <message>
      <source>{name} {width:.2f}</source>
      <translation>{name} {width:.2f}</translation>
    </message>
    <message>
      <source>axis {level:.2f}</source>
      <translation>eksen {level:.2f}</translation>
    </message>
    <message>
      <source>{name}, {cm:g} cm</source>
      <translation>{name}, {cm:g} cm</translation>
    </message>
    <message>
      <source>Slots (dashed)</source>
      <translation>Tip yerler (kesikli)</translation>
    </message>
    <message>
      <source>Findings at this section</source>
      <translation>Bu kesitteki bulgular</translation>
    </message>
    <message>
      <source>… and more: run Check corridor.</source>
      <translation>… ve diğerleri: Güzergâhı kontrol et aracını çalıştırın.</translation>
    </message>
    <message>
      <source>No findings against the layers given.</source>
      <translation>Verilen katmanlara göre bulgu yok.</translation>
    </message>
    <message>
      <source>No water pipe was found here.</source>
      <translation>Burada içme suyu borusu bulunamadı.</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Yol</translation>
    </message>
    <message>
      <source>Utilities found</source>
      <translation>Bulunan tesis sayısı</translation>
    </message>
    <message>
      <source>Road centrelines, with width_m</source>
      <translation>Yol eksenleri (width_m alanıyla)</translation>
    </message>
    <message>
      <source>Your own cross-sections (without them, the offsets are Şebeke's defaults)</source>
      <translation>Kendi enkesitleriniz (verilmezse uzaklıklar Şebeke'nin varsayılanlarıdır)</translation>
    </message>
    <message>
      <source>A table with section, width_m, utility, side, offset_m, depth_m and tolerance_m.</source>
      <translation>section, width_m, utility, side, offset_m, depth_m ve tolerance_m alanlarını içeren tablo.</translation>
    </message>
    <message>
      <source>Left and right are as each road is drawn</source>
      <translation>Sol ve sağ, yolun çizim yönüne göredir</translation>
    </message>
    <message>
      <source>Otherwise a cross-section may be mirrored, since the way a road is drawn is arbitrary.</source>
      <translation>Aksi hâlde, yolun çizim yönü keyfî olduğundan enkesit aynalanabilir.</translation>
    </message>
    <message>
      <source>Gas mains</source>
      <translation>Gaz hatları</translation>
    </message>
    <message>
      <source>Power cables</source>
      <translation>Elektrik kabloları</translation>
    </message>
    <message>
      <source>Telecom ducts</source>
      <translation>Telekom hatları</translation>
    </message>
    <message>
      <source>Place pipes in the roads</source>
      <translation>Boruları yollara yerleştir</translation>
    </message>
    <message>
      <source>Turns road centrelines into one connected network of pipes, each in its slot of the road's cross-section (§1.3.5), and on both sides of roads from 20 m. A road takes the section for its width_m unless its field section names one.

With a terrain model the pipes get Z, the level of their axis, at the required cover. With sewers they take the side farther from them, and rise over those they cross. Sources are joined to the nearest pipe.

The built-in offsets are Şebeke's defaults, not the regulation's drawings.</source>
      <translation>Yol eksenlerini, her borusu yol enkesitindeki yerinde olan (§1.3.5) bağlantılı tek bir şebekeye dönüştürür; 20 m'den itibaren yolun iki tarafına boru koyar. section alanında bir enkesit adı yoksa yol, width_m değerine uyan enkesiti alır.

Arazi modeli verilirse borular, gerekli toprak örtüsünü sağlayan eksen kotunu Z olarak alır. Kanallar verilirse onlardan uzak tarafı seçer, kestikleri kanalların üstünden geçer. Kaynaklar en yakın boruya bağlanır.

Hazır uzaklıklar yönetmeliğin çizimleri değil, Şebeke'nin varsayılanlarıdır.</translation>
    </message>
    <message>
      <source>Check corridor</source>
      <translation>Güzergâhı kontrol et</translation>
    </message>
    <message>
      <source>Checks each pipe along its whole length: its slot in the road, one or both sides, its cover, its distance from sewers, its level where it crosses one, the gap in a shared trench, its distance from gas, power and telecom, and connections on large mains (§1.3.5, §2.3.4).

Depths come from Z and the terrain model, from cover_m, or from the nodes' levels. What lacks a level is unchecked, never passed. The stretches show where each rule is broken, with the remedy.

The built-in offsets, and the clearances to gas, power and telecom, are Şebeke's defaults.</source>
      <translation>Her boruyu bütün boyunca kontrol eder: enkesitteki yeri, tek ya da iki taraf, toprak örtüsü, kanallara uzaklığı, kanal kesişmelerindeki kotu, ortak hendekteki aralık, gaz, elektrik ve telekom hatlarına uzaklığı ve büyük çaplı borulardaki abone bağlantıları (§1.3.5, §2.3.4).

Derinlikler Z ile arazi modelinden, cover_m alanından ya da düğüm kotlarından alınır. Kotu eksik olan uygun sayılmaz, kontrol edilmemiş kalır. Kesimler her kuralın nerede çiğnendiğini çözümüyle gösterir.

Hazır uzaklıklar ile gaz, elektrik ve telekom mesafeleri Şebeke'nin varsayılanlarıdır.</translation>
    </message>
    <message>
      <source>Offending stretches</source>
      <translation>İhlalli kesimler</translation>
    </message>
    <message>
      <source>Draw cross-sections</source>
      <translation>Enkesit çiz</translation>
    </message>
    <message>
      <source>Draws the road at each chosen point, to scale on an A4 sheet: carriageway, footways, paving layers, the slots of its typical section, and the utilities really found there, with their dimensions. Violations are ringed and listed.

Without points, it draws the longest road of each typical section.

The built-in offsets are Şebeke's defaults, not the regulation's drawings.</source>
      <translation>Seçilen her noktada yolu A4 paftaya ölçekli çizer: taşıt yolu, kaldırımlar, kaplama tabakaları, tip enkesitteki yerler ve orada gerçekten bulunan tesisler, ölçüleriyle. İhlaller halka içine alınır ve listelenir.

Nokta verilmezse her tip enkesitin en uzun yolunu çizer.

Hazır uzaklıklar yönetmeliğin çizimleri değil, Şebeke'nin varsayılanlarıdır.</translation>
    </message>
    <message>
      <source>Section lines</source>
      <translation>Kesit çizgileri</translation>
    </message>
    <message>
      <source>Points at which to draw</source>
      <translation>Kesit alınacak noktalar</translation>
    </message>
    <message>
      <source>Band table</source>
      <translation>Profil tablosu</translation>
    </message>
    <message>
      <source>Ids of the nodes to pass through, separated by commas</source>
      <translation>Geçilecek düğümlerin numaraları, virgülle ayrılmış</translation>
    </message>
    <message>
      <source>Place fittings</source>
      <translation>Donatıları yerleştir</translation>
    </message>
    <message>
      <source>Fittings</source>
      <translation>Donatılar</translation>
    </message>
    <message>
      <source>Gaps in the existing fittings</source>
      <translation>Mevcut donatılardaki boşluklar</translation>
    </message>
    <message>
      <source>Hydrants proposed</source>
      <translation>Önerilen hidrant sayısı</translation>
    </message>
    <message>
      <source>Valves proposed</source>
      <translation>Önerilen vana sayısı</translation>
    </message>
    <message>
      <source>Very high (50 m)</source>
      <translation>Çok riskli (50 m)</translation>
    </message>
    <message>
      <source>High (100 m)</source>
      <translation>Riskli (100 m)</translation>
    </message>
    <message>
      <source>Medium (125 m)</source>
      <translation>Orta riskli (125 m)</translation>
    </message>
    <message>
      <source>Low (150 m)</source>
      <translation>Az riskli (150 m)</translation>
    </message>
    <message>
      <source>Isolation valves</source>
      <translation>İzolasyon vanaları</translation>
    </message>
    <message>
      <source>Air valves</source>
      <translation>Vantuzlar</translation>
    </message>
    <message>
      <source>Washouts</source>
      <translation>Tahliyeler</translation>
    </message>
    <message>
      <source>Thrust blocks</source>
      <translation>Tespit kitleleri</translation>
    </message>
    <message>
      <source>Backfill stops</source>
      <translation>Dolgu tutucu perdeler</translation>
    </message>
    <message>
      <source>Meters, gauges and sensors</source>
      <translation>Debimetreler, basınç ölçerler ve sensörler</translation>
    </message>
    <message>
      <source>Test pressure (bar)</source>
      <translation>Test basıncı (bar)</translation>
    </message>
    <message>
      <source>Bearing strength of the soil (kPa)</source>
      <translation>Zemin emniyet gerilmesi (kPa)</translation>
    </message>
    <message>
      <source>By default 100 kPa, which is Şebeke's assumption.</source>
      <translation>Varsayılan 100 kPa, Şebeke'nin kabulüdür.</translation>
    </message>
    <message>
      <source>Quantities and cost</source>
      <translation>Metraj ve keşif çıkar</translation>
    </message>
    <message>
      <source>Cost of the priced items</source>
      <translation>Fiyatı olan kalemlerin tutarı</translation>
    </message>
    <message>
      <source>Number of items without a price</source>
      <translation>Fiyatı olmayan kalem sayısı</translation>
    </message>
    <message>
      <source>Angle of the trench walls (90° is vertical, and shored when deep)</source>
      <translation>Hendek şev açısı (90° düşeydir, derinde iksalı)</translation>
    </message>
    <message>
      <source>Too shallow</source>
      <translation>Fazla sığ</translation>
    </message>
    <message>
      <source>Too low over a sewer</source>
      <translation>Kanal üstünde fazla alçak</translation>
    </message>
    <message>
      <source>Near a sewer</source>
      <translation>Kanala yakın</translation>
    </message>
    <message>
      <source>Too near another utility</source>
      <translation>Başka bir tesise fazla yakın</translation>
    </message>
    <message>
      <source>Outside its slot</source>
      <translation>Enkesitteki yerinin dışında</translation>
    </message>
    <message>
      <source>On one side only</source>
      <translation>Yalnız bir tarafta</translation>
    </message>
    <message>
      <source>Connections on a large main</source>
      <translation>Büyük çaplı boruda abone bağlantısı</translation>
    </message>
    <message>
      <source>Distribution pipe</source>
      <translation>Dağıtım borusu</translation>
    </message>
    <message>
      <source>Main without connections</source>
      <translation>Abone bağlantısı olmayan hat</translation>
    </message>
    <message>
      <source>Link across a road</source>
      <translation>Yol geçiş bağlantısı</translation>
    </message>
    <message>
      <source>Existing</source>
      <translation>Mevcut</translation>
    </message>
    <message>
      <source>Too far from a hydrant</source>
      <translation>Hidranta fazla uzak</translation>
    </message>
    <message>
      <source>Too much pipe between valves</source>
      <translation>Vanalar arasında fazla boru</translation>
    </message>
    <message>
      <source>Corridor check</source>
      <translation>Güzergâh kontrolü</translation>
    </message>
    <message>
      <source>{value:g}°</source>
      <translation>{value:g}°</translation>
    </message>
    <message>
      <source>{first}; {second}</source>
      <translation>{first}; {second}</translation>
    </message>
  </context>
</TS>
