<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Splits streets or pipes into zones that keep the static pressure within its limit, cutting as few pipes as it can. Each lower zone gets a reducing valve, and the other pipes across its boundary get a shut valve. High ground beyond a valley gets a trunk main of its own, and ground too high for the source a booster.

The pipes and nodes go straight into Size pipes, which checks every load case. The zones come with their area, population, demand and the water levels that a tank for each could have.</source>
      <translation>Sokakları veya boruları, statik basıncı sınırında tutan bölgelere ayırır ve olabildiğince az boru keser. Her alt bölgeye bir basınç kırıcı vana, sınırını geçen diğer borulara birer kapalı vana konur. Bir vadinin ötesindeki yüksek kesime ayrı bir ana boru, kaynağın besleyemeyeceği kadar yüksek kesime terfi pompası verilir.

Borular ve düğümler doğrudan, her yükleme durumunu kontrol eden Boruları boyutlandır aracına verilebilir. Bölgeler; alanı, nüfusu, ihtiyacı ve her biri için yapılacak bir deponun alabileceği su kotlarıyla birlikte verilir.</translation>
    </message>
    <message>
      <source>First give each tank its own service area</source>
      <translation>Önce her depoya kendi besleme alanını ayır</translation>
    </message>
    <message>
      <source>Service area (its tank)</source>
      <translation>Besleme alanı (deposu)</translation>
    </message>
    <message>
      <source>This valve was added between two pressure zones. Keep it shut.</source>
      <translation>Bu vana iki basınç bölgesinin arasına eklendi. Kapalı tutun.</translation>
    </message>
    <message>
      <source>Added for the pressure zones, and not in the cost unless they are pipes: {valves} pressure-reducing {valves:valve|valves}, {closures} {closures:shut valve|shut valves}, {pumps} {pumps:booster|boosters} and {mains} trunk {mains:main|mains}.</source>
      <translation>Basınç bölgeleri için eklenenler (borular dışındakiler maliyete dâhil değildir): {valves} basınç kırıcı vana, {closures} kapalı vana, {pumps} terfi pompası ve {mains} ana boru.</translation>
    </message>
    <message>
      <source>Shut valves added</source>
      <translation>Eklenen kapalı vanalar</translation>
    </message>
    <message>
      <source>Shut valves</source>
      <translation>Kapalı vanalar</translation>
    </message>
    <message>
      <source>{features} feed streets with existing pipes, so no service areas were made. To separate them, set the status of valves to “closed”.</source>
      <translation>{features} mevcut boruların bulunduğu sokakları besliyor; bu yüzden besleme alanları ayrılmadı. Ayırmak için vanaların durumunu “closed” yapın.</translation>
    </message>
    <message>
      <source>This valve was added between two service areas. Keep it shut.</source>
      <translation>Bu vana iki besleme alanının arasına eklendi. Kapalı tutun.</translation>
    </message>
    <message>
      <source>No service areas were made: their boundary would pass through {features}, which cannot take a shut valve.</source>
      <translation>Besleme alanları ayrılmadı: sınır, kapalı vana konamayan {features} üzerinden geçecekti.</translation>
    </message>
    <message>
      <source>{features} serves no street: at its level, or from its place, another tank suits them all better. Its outlet was shut. Move it, change its levels, or leave it out.</source>
      <translation>{features} hiçbir sokağı beslemiyor: kotu veya yeri nedeniyle bütün sokaklara başka bir depo daha uygun. Çıkışı kapatıldı. Yerini veya kotlarını değiştirin ya da projeden çıkarın.</translation>
    </message>
    <message>
      <source>Service area of {name}: {length:.2f} km of pipe, and {flow:.2f} L/s at the maximum hour.</source>
      <translation>{name} besleme alanı: {length:.2f} km boru, maksimum saatte {flow:.2f} L/s.</translation>
    </message>
    <message>
      <source>Shut valve</source>
      <translation>Kapalı vana</translation>
    </message>
    <message>
      <source>Ends at a shut valve</source>
      <translation>Kapalı vanada biter</translation>
    </message>
    <message>
      <source>Calculates a network by the dead-point method (§1.3.2.5.1.1). Each loop is cut where its flows meet, or at the node that a pipe's dead_at names. Each pipe then carries a share of what it distributes, all the demand beyond it, and the fire flow.

The two heads at a dead point between mains must agree within the rule set's limit. With sizing on, it chooses the cheapest diameters that meet the limits and balance the dead points.</source>
      <translation>Şebekeyi ölü nokta yöntemiyle hesaplar (§1.3.2.5.1.1). Her göz, akışların karşılaştığı yerde veya bir borunun dead_at alanında adı geçen düğümde kesilir. Her boru, dağıttığı debinin bir payını, ilerisindeki bütün ihtiyacı ve yangın debisini taşır.

Esas borular arasındaki bir ölü noktada iki piyezometre kotu, kural setinin sınırı içinde birbirini tutmalıdır. Boyutlandırma açıksa sınırları sağlayan ve ölü noktaları dengeleyen en ucuz çapları seçer.</translation>
    </message>
    <message>
      <source>The method distributes this population's {flow:.2f} L/s, but {allocated:.2f} L/s is allocated to the nodes. Enter the losses and special uses with which the network was designed.</source>
      <translation>Yöntem bu nüfusun {flow:.2f} L/s debisini dağıtıyor, ancak düğümlere {allocated:.2f} L/s dağıtılmış. Şebekenin tasarımında kullanılan kayıpları ve özel ihtiyaçları girin.</translation>
    </message>
    <message>
      <source>The dead-point method is for pipes, pumps and pressure-reducing valves, and cannot handle {features}. Use Check compliance or Size pipes.</source>
      <translation>Ölü nokta yöntemi borular, pompalar ve basınç kırıcı vanalar içindir; {features} bu yöntemle hesaplanamaz. Uygunluğu kontrol et veya Boruları boyutlandır aracını kullanın.</translation>
    </message>
  </context>
</TS>
