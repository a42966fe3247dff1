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
  </context>
</TS>
