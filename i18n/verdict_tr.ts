<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Verdict: pass, incomplete or fail</source>
      <translation>Sonuç: pass (uygun), incomplete (eksik) veya fail (uygun değil)</translation>
    </message>
    <message>
      <source>Not applicable</source>
      <translation>Uygulanmaz</translation>
    </message>
    <message>
      <source>Verdict: fail. {count} {count:check has|checks have} failed.</source>
      <translation>Sonuç: uygun değil. {count} kontrol sağlanmadı.</translation>
    </message>
    <message>
      <source>Verdict: incomplete. No check failed, but {count} could not be made.</source>
      <translation>Sonuç: eksik. Sağlanmayan kontrol yok, ancak {count} kontrol yapılamadı.</translation>
    </message>
    <message>
      <source>Verdict: pass. Every check that applies was made and passed.</source>
      <translation>Sonuç: uygun. Geçerli bütün kontroller yapıldı ve sağlandı.</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Nesne sayısı</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Açıklama</translation>
    </message>
    <message>
      <source>Demand, with losses and special uses</source>
      <translation>Kayıplar ve özel debiler dahil su ihtiyacı</translation>
    </message>
    <message>
      <source>Needs the population, the losses and the special uses.</source>
      <translation>Nüfus, kayıplar ve özel debiler gerekir.</translation>
    </message>
    <message>
      <source>Supply to every node</source>
      <translation>Her düğüme su ulaşması</translation>
    </message>
    <message>
      <source>Needs a network with a source.</source>
      <translation>Kaynağı olan bir şebeke gerekir.</translation>
    </message>
    <message>
      <source>Minimum pressure</source>
      <translation>Minimum basınç</translation>
    </message>
    <message>
      <source>Needs the levels of the nodes and a minimum pressure.</source>
      <translation>Düğüm kotları ve bir minimum basınç gerekir.</translation>
    </message>
    <message>
      <source>Maximum pressure</source>
      <translation>Maksimum basınç</translation>
    </message>
    <message>
      <source>Needs the levels of the nodes and a maximum pressure.</source>
      <translation>Düğüm kotları ve bir maksimum basınç gerekir.</translation>
    </message>
    <message>
      <source>Pressures between the nodes</source>
      <translation>Düğümler arasındaki basınçlar</translation>
    </message>
    <message>
      <source>Needs a terrain model, or pipes with Z values.</source>
      <translation>Arazi modeli veya Z değerli borular gerekir.</translation>
    </message>
    <message>
      <source>Pressure class</source>
      <translation>Basınç sınıfı</translation>
    </message>
    <message>
      <source>Needs the levels of the nodes and the classes of the pipes.</source>
      <translation>Düğüm kotları ve boruların basınç sınıfları gerekir.</translation>
    </message>
    <message>
      <source>Maximum velocity</source>
      <translation>Maksimum hız</translation>
    </message>
    <message>
      <source>Needs a maximum velocity.</source>
      <translation>Bir maksimum hız gerekir.</translation>
    </message>
    <message>
      <source>Minimum diameter</source>
      <translation>Minimum çap</translation>
    </message>
    <message>
      <source>Needs a rule set with minimum diameters, and the population.</source>
      <translation>Minimum çapları içeren bir kural seti ve nüfus gerekir.</translation>
    </message>
    <message>
      <source>Loops</source>
      <translation>Gözler</translation>
    </message>
    <message>
      <source>Needs a rule set that limits the loops.</source>
      <translation>Gözleri sınırlayan bir kural seti gerekir.</translation>
    </message>
    <message>
      <source>Needs the fire cases switched on, a rule set with fire flows, and the population.</source>
      <translation>Yangın durumlarının açık olması, yangın debilerini içeren bir kural seti ve nüfus gerekir.</translation>
    </message>
    <message>
      <source>Hydrant spacing</source>
      <translation>Hidrant aralığı</translation>
    </message>
    <message>
      <source>Needs hydrants among the nodes. “Place fittings” adds them.</source>
      <translation>Düğümler arasında hidrant bulunması gerekir. “Donatıları yerleştir” bunları ekler.</translation>
    </message>
    <message>
      <source>Tank volume</source>
      <translation>Depo hacmi</translation>
    </message>
    <message>
      <source>Needs each tank's volume, or its area and levels, and the population.</source>
      <translation>Her deponun hacmi ya da alanı ile su seviyeleri, ayrıca nüfus gerekir.</translation>
    </message>
    <message>
      <source>Tank inflow</source>
      <translation>Depo giriş debisi</translation>
    </message>
    <message>
      <source>Needs the main that fills each tank, and its source.</source>
      <translation>Her depoyu dolduran hat ve bu hattın kaynağı gerekir.</translation>
    </message>
    <message>
      <source>Flow from one tank into another</source>
      <translation>Bir depodan diğerine akış</translation>
    </message>
    <message>
      <source>Needs the levels of the tanks.</source>
      <translation>Depoların su kotları gerekir.</translation>
    </message>
    <message>
      <source>Needs the pumps' duty, and the material and class of the rising mains.</source>
      <translation>Pompaların çalışma noktası ile terfi hatlarının malzemesi ve basınç sınıfı gerekir.</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Toprak örtüsü</translation>
    </message>
    <message>
      <source>Needs a terrain model, and pipes with Z values.</source>
      <translation>Arazi modeli ve Z değerli borular gerekir.</translation>
    </message>
    <message>
      <source>Position in the road</source>
      <translation>Yoldaki konum</translation>
    </message>
    <message>
      <source>Needs the roads, with their widths.</source>
      <translation>Genişlikleriyle birlikte yollar gerekir.</translation>
    </message>
    <message>
      <source>Clearance from sewers</source>
      <translation>Kanalizasyona mesafe</translation>
    </message>
    <message>
      <source>Needs the sewers.</source>
      <translation>Kanalizasyon hatları gerekir.</translation>
    </message>
    <message>
      <source>Clearance from gas mains</source>
      <translation>Doğal gaz hatlarına mesafe</translation>
    </message>
    <message>
      <source>Needs the gas mains.</source>
      <translation>Doğal gaz hatları gerekir.</translation>
    </message>
    <message>
      <source>Clearance from power cables</source>
      <translation>Elektrik kablolarına mesafe</translation>
    </message>
    <message>
      <source>Needs the power cables.</source>
      <translation>Elektrik kabloları gerekir.</translation>
    </message>
    <message>
      <source>Clearance from telecom cables</source>
      <translation>Telekom kablolarına mesafe</translation>
    </message>
    <message>
      <source>Needs the telecom cables.</source>
      <translation>Telekom kabloları gerekir.</translation>
    </message>
    <message>
      <source>One pipe out of service</source>
      <translation>Bir borunun devre dışı kalması</translation>
    </message>
    <message>
      <source>Needs the pipe failures switched on.</source>
      <translation>Boru arızalarının açık olması gerekir.</translation>
    </message>
    <message>
      <source>Balance at the dead points</source>
      <translation>Ölü noktalarda denge</translation>
    </message>
    <message>
      <source>Needs a limit for the difference in head.</source>
      <translation>Piyezometre kotu farkı için bir sınır gerekir.</translation>
    </message>
    <message>
      <source>Other findings</source>
      <translation>Diğer bulgular</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Başlık</translation>
    </message>
    <message>
      <source>Features that fail or lack data</source>
      <translation>Sağlamayan veya verisi eksik nesne sayısı</translation>
    </message>
    <message>
      <source>Pressure in simultaneous fires</source>
      <translation>Eşzamanlı yangınlarda basınç</translation>
    </message>
  </context>
</TS>
