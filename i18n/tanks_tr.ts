<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Pumping station, without its pumps</source>
      <translation>Terfi merkezi, pompalar hariç</translation>
    </message>
    <message>
      <source>Air vessel</source>
      <translation>Hava kazanı</translation>
    </message>
    <message>
      <source>Water tower</source>
      <translation>Ayaklı depo</translation>
    </message>
    <message>
      <source>As the sources suggest</source>
      <translation>Kaynaklara göre</translation>
    </message>
    <message>
      <source>Propose a tank</source>
      <translation>Depo öner</translation>
    </message>
    <message>
      <source>No new tank</source>
      <translation>Yeni depo yok</translation>
    </message>
    <message>
      <source>By default a reservoir near the town and high enough is its tank, and any other source fills one. A point of kind “tank” is always kept.</source>
      <translation>Varsayılan olarak, yerleşime yakın ve yeterince yüksek bir hazne depo sayılır; diğer kaynaklar depoyu besler. Türü “tank” olan nokta her zaman korunur.</translation>
    </message>
    <message>
      <source>Buildings and land to keep clear of</source>
      <translation>Kaçınılacak binalar ve araziler</translation>
    </message>
    <message>
      <source>For a new tank and its mains. By default the buildings that take the demand.</source>
      <translation>Yeni depo ve hatları için. Varsayılan olarak talebin dağıtıldığı binalar.</translation>
    </message>
    <message>
      <source>The water in {features} is taken to stand at ground level. For a well, enter its level while pumping in level_m.</source>
      <translation>{features} kaynağında su kotu zemin kotunda kabul edildi. Kuyu için level_m alanına dinamik su kotunu girin.</translation>
    </message>
    <message>
      <source>{features} {features:is|are} taken to fill a service tank, and not to feed the streets. If that is wrong, give {features:it|them} the kind “tank”, or choose “No new tank”.</source>
      <translation>{features} şebekeyi doğrudan değil, depoyu besleyen kaynak kabul edildi. Bu yanlışsa türünü “tank” yapın veya “Yeni depo yok” seçeneğini seçin.</translation>
    </message>
    <message>
      <source>{features} {features:stands|stand} near the town and high enough to serve it, and {features:is|are} taken as its service tank. If that is wrong, choose “Propose a tank” or “No new tank”.</source>
      <translation>{features} yerleşime yakın ve yeterince yüksek olduğundan şebeke deposu kabul edildi. Bu yanlışsa “Depo öner” veya “Yeni depo yok” seçeneğini seçin.</translation>
    </message>
    <message>
      <source>The water in {feature} is set to move between {low:.2f} and {high:.2f} m. For other levels, fill in min_lvl_m and max_lvl_m.</source>
      <translation>{feature} deposunda su kotu {low:.2f} ile {high:.2f} m arasında alındı. Başka kotlar için min_lvl_m ve max_lvl_m alanlarını doldurun.</translation>
    </message>
    <message>
      <source>{feature} holds {volume:.0f} m³ on {area:.1f} m², for {flow:.2f} L/s on the maximum day.</source>
      <translation>{feature} deposu, maksimum günde {flow:.2f} L/s için {area:.1f} m² alanda {volume:.0f} m³ su tutar.</translation>
    </message>
    <message>
      <source>Elevated (1 yes, 0 no)</source>
      <translation>Ayaklı (1 evet, 0 hayır)</translation>
    </message>
    <message>
      <source>Slope of the ground (%)</source>
      <translation>Arazi eğimi (%)</translation>
    </message>
    <message>
      <source>Length of the trunk main (m)</source>
      <translation>Ana boru uzunluğu (m)</translation>
    </message>
    <message>
      <source>No ground is at a level for that, even with a tower.</source>
      <translation>Ayaklı depoyla bile buna uygun kotta arazi yok.</translation>
    </message>
    <message>
      <source>All the ground at such a level is too steep.</source>
      <translation>Bu kottaki arazinin tamamı çok dik.</translation>
    </message>
    <message>
      <source>Streets and buildings take all the ground that suits it.</source>
      <translation>Uygun arazinin tamamı yol ve binalarla dolu.</translation>
    </message>
    <message>
      <source>No site for a tank was found within {reach:g} m of the town. Its water must stay between {low:.1f} and {high:.1f} m. {reason} Give a wider terrain model, or a point of kind “tank”.</source>
      <translation>Yerleşimin {reach:g} m çevresinde depo yeri bulunamadı. Su kotu {low:.1f} ile {high:.1f} m arasında kalmalıdır. {reason} Daha geniş bir arazi modeli veya türü “tank” olan bir nokta verin.</translation>
    </message>
    <message>
      <source>a tower, with its floor {height:.1f} m up</source>
      <translation>tabanı {height:.1f} m yüksekte ayaklı depo</translation>
    </message>
    <message>
      <source>a tank on the ground</source>
      <translation>zemine oturan depo</translation>
    </message>
    <message>
      <source>{feature} is proposed as {form}, with water between {low:.2f} and {high:.2f} m and a trunk main of {length:.0f} m. Check the land's ownership, access and soil.</source>
      <translation>{feature}, {form} olarak önerildi; su kotu {low:.2f} ile {high:.2f} m arasında, ana borusu {length:.0f} m. Arazinin mülkiyetini, ulaşımını ve zeminini kontrol edin.</translation>
    </message>
    <message>
      <source>The relief is too much for one zone, so the tank serves the top one.</source>
      <translation>Kot farkı tek basınç bölgesi için fazla olduğundan depo en üst bölgeye göre yerleştirildi.</translation>
    </message>
    <message>
      <source>Chosen: the lowest cost of tank, trunk main and supply.</source>
      <translation>Seçildi: depo, ana boru ve isale toplamında en düşük maliyet.</translation>
    </message>
    <message>
      <source>it needs a higher tower</source>
      <translation>daha yüksek ayak gerektirmesi</translation>
    </message>
    <message>
      <source>it needs a tower</source>
      <translation>ayaklı depo gerektirmesi</translation>
    </message>
    <message>
      <source>it is further from the centre of the demand</source>
      <translation>talebin ağırlık merkezine daha uzak olması</translation>
    </message>
    <message>
      <source>it takes more to bring the water to it</source>
      <translation>isalenin daha pahalı olması</translation>
    </message>
    <message>
      <source>It costs {percent:.1f}% more, mainly because {cause}.</source>
      <translation>Maliyeti %{percent:.1f} daha yüksek; başlıca nedeni {cause}.</translation>
    </message>
    <message>
      <source>No air vessel keeps the surge in the main from {source} to {tank} within the limits. It passes ground near the tank's level, or needs a stronger pipe. Design it with “Transmission main”.</source>
      <translation>{source} ile {tank} arasındaki hatta su darbesini sınırlar içinde tutan bir hava kazanı bulunamadı. Hat depo kotuna yakın araziden geçiyor veya daha dayanıklı boru gerekiyor. Hattı “İsale hattı” ile tasarlayın.</translation>
    </message>
    <message>
      <source>{feature} fills {tank} by gravity, through {length:.0f} m of {size:g} mm pipe and a flow-control valve set to {flow:.2f} L/s. “Transmission main” gives the valve's closing time.</source>
      <translation>{feature}, {tank} deposunu {length:.0f} m uzunluğunda {size:g} mm boru ve {flow:.2f} L/s'ye ayarlı debi kontrol vanasıyla cazibeli besler. Vananın kapanma süresini “İsale hattı” verir.</translation>
    </message>
    <message>
      <source>{feature} fills {tank} through a rising main of {length:.0f} m and {size:g} mm. One pump and a standby each lift {flow:.2f} L/s by {lift:.1f} m with {power:.1f} kW, for {hours:g} h per day.</source>
      <translation>{feature}, {tank} deposunu {length:.0f} m uzunluğunda {size:g} mm terfi hattıyla besler. Bir asıl ve bir yedek pompanın her biri {flow:.2f} L/s suyu {power:.1f} kW güçle {lift:.1f} m basar; günde {hours:g} saat çalışılır.</translation>
    </message>
    <message>
      <source>An air vessel of {volume:g} m³, {air:g}% of it air, keeps the surge at those pumps within {surge:g} m.</source>
      <translation>%{air:g} oranında hava içeren {volume:g} m³ hava kazanı, bu pompalardaki su darbesini {surge:g} m içinde tutar.</translation>
    </message>
    <message>
      <source>Chosen site</source>
      <translation>Seçilen yer</translation>
    </message>
    <message>
      <source>Other site, on the ground</source>
      <translation>Diğer yer, zemine oturan depo</translation>
    </message>
    <message>
      <source>Other site, with a tower</source>
      <translation>Diğer yer, ayaklı depo</translation>
    </message>
    <message>
      <source>it stands lower, and needs wider pipes</source>
      <translation>daha alçakta olup daha geniş boru gerektirmesi</translation>
    </message>
    <message>
      <source>{features} are less than {length:g} m apart, which leaves no room for a main. Move one.</source>
      <translation>{features} arasında {length:g} m'den az mesafe olduğundan hatta yer kalmıyor. Birini taşıyın.</translation>
    </message>
    <message>
      <source>No air vessel is sized, because the catalogue does not give the pipes' walls. Fill in its material and dn_mm.</source>
      <translation>Katalog boru et kalınlıklarını vermediğinden hava kazanı boyutlandırılmadı. Katalogda material ve dn_mm alanlarını doldurun.</translation>
    </message>
  </context>
</TS>
