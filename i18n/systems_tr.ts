<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>The higher of the static pressure and that of each load case. Static is with no demand, tanks full and taking no water, and pumps off unless they are the only feed.</source>
      <translation>Statik basınç ile her yük durumundaki basıncın büyük olanı. Statik durumda tüketim yoktur, depolar doludur ve su almaz, tek besleme olmayan pompalar durur.</translation>
    </message>
    <message>
      <source>Pressure zones are required: the static pressure is above the maximum at {count} low-lying {count:point|points}, reaching {value:.1f} m, and no change of diameter can fix that. Add pressure-reducing valves or a lower tank. “Pressure zones” proposes the valves, as does “Split into pressure zones where needed” in “Design network”.</source>
      <translation>Basınç bölgeleri gerekli: düşük kotlu {count} noktada statik basınç maksimumu aşıyor ve {value:.1f} m'ye ulaşıyor; çap değişikliği bunu gideremez. Basınç kırıcı vana ya da daha alçak bir depo ekleyin. Vanaları “Basınç bölgeleri” önerir; “Şebekeyi tasarla” içindeki “Gereken yerde basınç bölgelerine ayır” seçeneği de aynı işi yapar.</translation>
    </message>
    <message>
      <source>At this low point, between its nodes, the pressure reaches {value:.2f} m, above the maximum of {limit:g} m.</source>
      <translation>Düğümleri arasındaki bu alçak noktada basınç {value:.2f} m'ye ulaşıyor; maksimum {limit:g} m.</translation>
    </message>
    <message>
      <source>{count} {count:pipe exceeds|pipes exceed} the maximum pressure at a low point.</source>
      <translation>{count} boruda, alçak bir noktada maksimum basınç aşılıyor.</translation>
    </message>
    <message>
      <source>{count} {count:pipe has|pipes have} no class entered, and {count:is|are} taken as PN{pn:g}.</source>
      <translation>{count} borunun basınç sınıfı girilmemiş; PN{pn:g} kabul edildi.</translation>
    </message>
    <message>
      <source>{count} {count:pipe has|pipes have} no class. Fill in pn_bar.</source>
      <translation>{count} borunun basınç sınıfı yok. pn_bar alanını doldurun.</translation>
    </message>
    <message>
      <source>Pipes without terrain or Z values are taken as straight between their nodes.</source>
      <translation>Arazi modeli ya da Z değeri olmayan borular, düğümleri arasında düz kabul edildi.</translation>
    </message>
    <message>
      <source>It only carries water between sources, so it is checked as a transmission main.</source>
      <translation>Yalnızca kaynaklar ve depolar arasında su taşıdığından isale hattı olarak kontrol edildi.</translation>
    </message>
    <message>
      <source>Its line feeds customers or hydrants with no tank between, so it is checked as a trunk main.</source>
      <translation>Hattı, arada depo olmadan aboneleri ya da hidrantları beslediğinden ana boru olarak kontrol edildi.</translation>
    </message>
    <message>
      <source>It carries a street's water, so it is checked as a secondary pipe.</source>
      <translation>Bir sokağın suyunu taşıdığından tali boru olarak kontrol edildi.</translation>
    </message>
    <message>
      <source>It has customers or hydrants on it, so the pressure limits hold along it. If there are none between its nodes, set its density_k to 0.</source>
      <translation>Üzerinde abone ya da hidrant bulunduğundan basınç sınırları boru boyunca geçerlidir. Düğümleri arasında abone yoksa density_k değerini 0 yapın.</translation>
    </message>
    <message>
      <source>This node was added at a high or a low point of its pipe.</source>
      <translation>Bu düğüm, borusunun tepe ya da alçak noktasına eklendi.</translation>
    </message>
    <message>
      <source>The network has no pump.</source>
      <translation>Şebekede pompa yok.</translation>
    </message>
    <message>
      <source>The rule set does not ask for this check.</source>
      <translation>Kural seti bu kontrolü istemiyor.</translation>
    </message>
    <message>
      <source>The working pressure alone is at this limit, so protection cannot help.</source>
      <translation>İşletme basıncı tek başına bu sınıra ulaştığından koruma yeterli olmaz.</translation>
    </message>
    <message>
      <source>Provide protection, such as an air vessel, that keeps the surge at {features} within {surge:g} m, and enter that in surge_m there.</source>
      <translation>{features} pompasındaki darbeyi {surge:g} m ile sınırlayan, hava kazanı gibi bir koruma öngörün ve bu değeri pompanın surge_m alanına girin.</translation>
    </message>
    <message>
      <source>When the pump trips, the pressure reaches {value:.2f} m, above the {limit:.1f} m rating of its class. {remedy}</source>
      <translation>Pompa aniden durduğunda basınç {value:.2f} m'ye ulaşıyor; basınç sınıfının dayanımı {limit:.1f} m. {remedy}</translation>
    </message>
    <message>
      <source>When the pump trips, the pressure falls to {value:.2f} m, below zero. {remedy}</source>
      <translation>Pompa aniden durduğunda basınç {value:.2f} m'ye, sıfırın altına düşüyor. {remedy}</translation>
    </message>
    <message>
      <source>Not checked: the surge depends on the pipe's wall. Fill in its material, and dn_mm for a plastic or wall_mm for another. {remedy}</source>
      <translation>Kontrol edilmedi: su darbesi borunun et kalınlığına bağlıdır. Malzemeyi ve plastik boruda dn_mm, diğerlerinde wall_mm alanını doldurun. {remedy}</translation>
    </message>
    <message>
      <source>{features} {features:is|are} stopped in the load cases, or {features:has|have} no rising main among the pipes.</source>
      <translation>{features} yük durumlarında çalışmıyor ya da terfi hattı borular arasında yok.</translation>
    </message>
    <message>
      <source>H ± aV/g along {features}, with the faster of the regulation's wave and the elastic one, for a trip at the peak hour or on the maximum day.</source>
      <translation>{features} boyunca H ± aV/g; yönetmelikteki ve elastik dalga hızlarının büyüğüyle, pompanın pik saatte ya da maksimum günde aniden durması için.</translation>
    </message>
    <message>
      <source>Needs the population, the water use per person and a rule set with a fire volume.</source>
      <translation>Nüfus, kişi başı su tüketimi ve yangın hacmi içeren bir kural seti gerekir.</translation>
    </message>
    <message>
      <source>The volume of {features} is not given. A tank needs the kind “tank”, min_lvl_m, max_lvl_m and area_m2 or vol_curve; “Size tank” fills them in.</source>
      <translation>{features} için hacim verilmemiş. Bir depo için “tank” türü, min_lvl_m, max_lvl_m ve area_m2 ya da vol_curve gerekir; bunları “Depoyu boyutlandır” doldurur.</translation>
    </message>
    <message>
      <source>{feature} holds {volume:.0f} m³. With inflow for {hours:g} h per day, its {flow:.2f} L/s on the maximum day needs {fire:.0f} m³ for fires, {emergency:.0f} m³ for emergencies and {balancing:.0f} m³ for balancing.</source>
      <translation>{feature} deposunun hacmi {volume:.0f} m³. Günde {hours:g} saat beslendiğinde, maksimum gündeki {flow:.2f} L/s için {fire:.0f} m³ yangın, {emergency:.0f} m³ acil ihtiyaç ve {balancing:.0f} m³ dengeleme hacmi gerekir.</translation>
    </message>
    <message>
      <source>The maximum day was not solved. “Check compliance” solves it, given the population.</source>
      <translation>Maksimum gün çözülmedi. Nüfus girilirse “Uygunluğu kontrol et” bu durumu çözer.</translation>
    </message>
    <message>
      <source>No main that fills {features} is given, or its pump is stopped. Add the main and its source.</source>
      <translation>{features} deposunu dolduran hat verilmemiş ya da pompası çalışmıyor. Hattı ve kaynağını ekleyin.</translation>
    </message>
    <message>
      <source>On the maximum day, with the tanks at their highest level, against each one's share of the demand at the peak hour.</source>
      <translation>Maksimum günde, depolar en yüksek seviyedeyken; her deponun pik saatteki tüketim payına göre.</translation>
    </message>
    <message>
      <source>{features} {features:has|have} no pump_hours, and {features:is|are} taken to run all day.</source>
      <translation>{features} için pump_hours girilmemiş; gün boyu çalıştığı kabul edildi.</translation>
    </message>
    <message>
      <source>{features} are filled through the same streets, and are judged together. An extended-period simulation shows how each one fills.</source>
      <translation>{features} aynı şebeke üzerinden dolduğundan birlikte değerlendirildi. Her birinin nasıl dolduğunu zamana bağlı simülasyon gösterir.</translation>
    </message>
    <message>
      <source>On the maximum day the supply averages {value:.2f} L/s, and {limit:.2f} L/s is needed to keep the tank full.</source>
      <translation>Maksimum günde ortalama besleme {value:.2f} L/s; deponun dolu kalması için {limit:.2f} L/s gerekir.</translation>
    </message>
    <message>
      <source>No two tanks or reservoirs are joined through the streets.</source>
      <translation>Şebeke üzerinden birbirine bağlı iki depo ya da hazne yok.</translation>
    </message>
    <message>
      <source>At the peak hour, with every tank at its lowest level.</source>
      <translation>Pik saatte, bütün depolar en düşük seviyedeyken.</translation>
    </message>
    <message>
      <source>At the peak hour it takes {value:.2f} L/s from the streets, with water from {features}. Unless it is meant to be filled that way, give its outlet a check valve (status “cv”, leading away from it).</source>
      <translation>Pik saatte şebekeden {value:.2f} L/s alıyor; bu suya {features} katkı veriyor. Bu yolla dolması amaçlanmıyorsa çıkışına çekvalf koyun (depodan dışarı yönlü, “cv” durumu).</translation>
    </message>
    <message>
      <source>{feature} takes water at that hour. Pumps or reservoirs feed the same streets, so this is taken as intended.</source>
      <translation>{feature} bu saatte su alıyor. Aynı şebekeyi pompalar ya da hazneler de beslediğinden bunun amaçlandığı kabul edildi.</translation>
    </message>
    <message>
      <source>Surge that the pump's protection allows (m)</source>
      <translation>Pompa korumasının izin verdiği darbe (m)</translation>
    </message>
    <message>
      <source>a higher tank drains into it through the streets.</source>
      <translation>daha yüksek bir depo, şebeke üzerinden bu depoya boşalıyor.</translation>
    </message>
    <message>
      <source>The tank is sized for its nodes' maximum day of {served:.2f} L/s, which is more than the population's {town:.2f} L/s.</source>
      <translation>Depo, düğümlerinin {served:.2f} L/s olan maksimum günlük debisine göre boyutlandırıldı; bu değer nüfusun {town:.2f} L/s debisinden büyüktür.</translation>
    </message>
    <message>
      <source>The tank is sized for its own share of the maximum day: {served:.2f} of {town:.2f} L/s.</source>
      <translation>Depo, maksimum günlük debideki kendi payına göre boyutlandırıldı: {town:.2f} L/s'nin {served:.2f} L/s'si.</translation>
    </message>
    <message>
      <source>{features} {features:is|are} closed between two zones, and taken as fed from the lower. Place the closed valve as a node to check both sides.</source>
      <translation>{features} iki bölge arasında kapalıdır ve alt bölgeden beslendiği kabul edildi. İki tarafı da kontrol etmek için kapalı vanayı düğüm olarak ekleyin.</translation>
    </message>
    <message>
      <source>Protection at {features} is stated to keep the surge within {surge:g} m, which is taken to fall evenly to a tank. The protection itself is not checked; “Transmission main” sizes it.</source>
      <translation>{features} pompasındaki korumanın darbeyi {surge:g} m ile sınırladığı beyan edilmiştir; darbenin depoya doğru doğrusal azaldığı kabul edildi. Korumanın kendisi kontrol edilmedi; “İsale hattı” ile boyutlandırılır.</translation>
    </message>
    <message>
      <source>The surge_m of {features}, {surge:g} m, is no less than the surge without protection, and does not count.</source>
      <translation>{features} pompasının surge_m değeri ({surge:g} m) korumasız darbeden küçük olmadığından dikkate alınmadı.</translation>
    </message>
    <message>
      <source>Each tank holds the whole fire volume, and its own share of the other volumes.</source>
      <translation>Her depo, yangın hacminin tamamını ve diğer hacimlerden kendi payını bulundurur.</translation>
    </message>
    <message>
      <source>the peak hour with {features} stopped or closed</source>
      <translation>{features} durmuş ya da kapalıyken pik saat</translation>
    </message>
    <message>
      <source>The inflow at {features} may be pumped, but no pump is given. Enter the pump, or check its main with “Transmission main”.</source>
      <translation>{features} noktasındaki giriş debisi terfili olabilir, ancak pompa verilmemiş. Pompayı girin ya da hattını “İsale hattı” ile kontrol edin.</translation>
    </message>
    <message>
      <source>It serves customers in {case}, but the main that fills it belongs to a later stage.</source>
      <translation>Abonelere su veriyor ({case}), ancak onu dolduran hat daha sonraki bir kademeye ait.</translation>
    </message>
    <message>
      <source>The inflow of {feature} counts on {features}, not yet built in {case}. Run “Check compliance” on that stage alone.</source>
      <translation>{feature} deposunun giriş debisi, henüz yapılmamış olan {features} hattına dayanıyor ({case}). “Uygunluğu kontrol et” aracını yalnızca o kademe için çalıştırın.</translation>
    </message>
    <message>
      <source>{feature} is filled by {features}, which {features:does|do} not run once each day. Run an extended-period simulation to see whether its volume is enough.</source>
      <translation>{feature} deposunu dolduran {features} her gün tek seferde çalışmıyor. Hacmin yeterli olup olmadığını görmek için zamana bağlı simülasyonu çalıştırın.</translation>
    </message>
    <message>
      <source>A pattern or a timed control changes the flow through {features} during the day. Run an extended-period simulation to see how the tanks fill.</source>
      <translation>Bir desen ya da zamanlı kumanda, {features} üzerinden geçen debiyi gün içinde değiştiriyor. Depoların nasıl dolduğunu görmek için zamana bağlı simülasyonu çalıştırın.</translation>
    </message>
    <message>
      <source>With {features} stopped or closed: {message}</source>
      <translation>{features} durmuş ya da kapalıyken: {message}</translation>
    </message>
    <message>
      <source>With {features} as set at {hours:g} h: {message}</source>
      <translation>{features}, {hours:g}. saatteki ayarındayken: {message}</translation>
    </message>
    <message>
      <source>No source reaches it. It needs a tank, or a supply that runs all day.</source>
      <translation>Hiçbir kaynaktan su ulaşmıyor. Bir depo ya da gün boyu çalışan bir besleme gerekir.</translation>
    </message>
    <message>
      <source>There is no water at {features}.</source>
      <translation>Şu noktalarda su yok: {features}.</translation>
    </message>
    <message>
      <source>At other hours {features} {features:delivers|deliver} more than at the peak hour. Check that trip with “Transmission main”.</source>
      <translation>{features} başka saatlerde pik saattekinden fazla su basıyor. O durumdaki pompa durmasını “İsale hattı” ile kontrol edin.</translation>
    </message>
    <message>
      <source>The demand at source {features} passes through no pipe, and is left out of the flows.</source>
      <translation>{features} kaynağındaki çekim hiçbir borudan geçmediğinden debilere katılmadı.</translation>
    </message>
    <message>
      <source>Patterns and timed controls give the pumps and valves too many states: {count} {count:was|were} not checked. Run an extended-period simulation.</source>
      <translation>Desenler ve zamanlı kumandalar pompa ve vanaları çok fazla duruma getiriyor: {count} tanesi kontrol edilmedi. Zamana bağlı simülasyonu çalıştırın.</translation>
    </message>
  </context>
</TS>
