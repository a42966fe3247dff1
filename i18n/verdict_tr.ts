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
      <translation>Kayıplar ve özel kullanımlar dahil su ihtiyacı</translation>
    </message>
    <message>
      <source>Needs the population, the losses and the special uses.</source>
      <translation>Nüfus, kayıplar ve özel kullanımlar gerekir.</translation>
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
      <source>Clearance from gas mains</source>
      <translation>Doğal gaz hatlarına mesafe</translation>
    </message>
    <message>
      <source>Clearance from power cables</source>
      <translation>Elektrik kablolarına mesafe</translation>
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
    <message>
      <source>No minimum pressure was entered.</source>
      <translation>Minimum basınç girilmedi.</translation>
    </message>
    <message>
      <source>No pipe is part of a loop.</source>
      <translation>Hiçbir boru bir gözün parçası değil.</translation>
    </message>
    <message>
      <source>A fire of {flow:g} L/s here, with another at {other}, leaves {value:.2f} m at {node}, below the minimum of {limit:g} m.</source>
      <translation>Buradaki {flow:g} L/s'lik yangın, {other} noktasındaki ikinci yangınla birlikte {node} noktasında {value:.2f} m basınç bırakıyor; minimum {limit:g} m.</translation>
    </message>
    <message>
      <source>No fire could be solved.</source>
      <translation>Hiçbir yangın durumu çözülemedi.</translation>
    </message>
    <message>
      <source>The worst case is {case}, with {value:.2f} m at {node}.</source>
      <translation>En elverişsiz durum: {case}; {node} noktasında {value:.2f} m.</translation>
    </message>
    <message>
      <source>The minimum pressure is not kept in fires at {count} {count:place|places}.</source>
      <translation>{count} yerdeki yangında minimum basınç sağlanmıyor.</translation>
    </message>
    <message>
      <source>The pressure is below the minimum even without a fire.</source>
      <translation>Basınç yangın olmadan da minimumun altında.</translation>
    </message>
    <message>
      <source>Only the fires at the chosen nodes were solved.</source>
      <translation>Yalnızca seçilen düğümlerdeki yangınlar çözüldü.</translation>
    </message>
    <message>
      <source>Fires burn at {count} {count:hydrant|hydrants}, and along the streets more than {reach:g} m from one.</source>
      <translation>Yangınlar {count} hidrantta ve hidranta {reach:g} m'den uzak sokaklar boyunca alındı.</translation>
    </message>
    <message>
      <source>There are no hydrants, so fires burn along all served streets.</source>
      <translation>Hidrant olmadığından yangınlar su verilen bütün sokaklar boyunca alındı.</translation>
    </message>
    <message>
      <source>{count} {count:street is|streets are} closed as a whole, so no fire inside {count:it|them} was solved. Put a closed valve at a point instead.</source>
      <translation>{count} sokak borusu tümüyle kapalı olduğundan üzerlerinde yangın çözülmedi. Bunun yerine bir noktaya kapalı vana koyun.</translation>
    </message>
    <message>
      <source>The fire flow entered is not known to be what the rule set asks for.</source>
      <translation>Girilen yangın debisinin kural setinin istediği debiyi karşıladığı bilinmiyor.</translation>
    </message>
    <message>
      <source>The rule set has one fire at a time for this population.</source>
      <translation>Kural setinde bu nüfus için aynı anda tek yangın var.</translation>
    </message>
    <message>
      <source>The other simultaneous fires were left out.</source>
      <translation>Diğer eşzamanlı yangınlar hesaba katılmadı.</translation>
    </message>
    <message>
      <source>By the rules file, the other fires are taken at the end of the trunk main. This is the lighter reading.</source>
      <translation>Kural dosyası gereği diğer yangınlar ana borunun sonunda alındı. Bu, hafif olan yorumdur.</translation>
    </message>
    <message>
      <source>Two fires burn at least {distance:g} m apart. The worst pair is searched for, and then solved.</source>
      <translation>İki yangın arasında en az {distance:g} m vardır. En elverişsiz çift aranır, ardından çözülür.</translation>
    </message>
    <message>
      <source>Any further fires burn where the second does.</source>
      <translation>Başka yangın varsa ikinci yangının yerinde alınır.</translation>
    </message>
    <message>
      <source>No two places of a fire are {distance:g} m apart.</source>
      <translation>Aralarında {distance:g} m bulunan iki yangın yeri yok.</translation>
    </message>
    <message>
      <source>{pipe} ({distance:.0f} m from {node})</source>
      <translation>{pipe} ({node} düğümünden {distance:.0f} m)</translation>
    </message>
    <message>
      <source>fires at {first} and {second}</source>
      <translation>{first} ve {second} noktalarında yangın</translation>
    </message>
    <message>
      <source>fires at {nodes}</source>
      <translation>{nodes} noktalarında yangın</translation>
    </message>
    <message>
      <source>Between its nodes, the pressure falls to {value:.2f} m in {case}, below the minimum of {limit:g} m.</source>
      <translation>Düğümler arasında basınç {value:.2f} m'ye düşüyor ({case}); minimum {limit:g} m.</translation>
    </message>
    <message>
      <source>The pressure is below the minimum along {count} {count:pipe|pipes}.</source>
      <translation>{count} boru boyunca basınç minimumun altında.</translation>
    </message>
    <message>
      <source>Not checked: the terrain model has no data under a part of this pipe.</source>
      <translation>Kontrol edilmedi: bu borunun bir bölümünde arazi modelinin verisi yok.</translation>
    </message>
    <message>
      <source>{count} {count:pipe has|pipes have} no Z values, and no terrain model was given. {count:It is|They are} taken as straight between the nodes.</source>
      <translation>{count} borunun Z değeri yok ve arazi modeli verilmedi. Bunlar düğümler arasında düz kabul edildi.</translation>
    </message>
    <message>
      <source>Adds a fire flow on top of the peak hour at each hydrant in turn, and along the streets that no hydrant reaches. For each node that burns it gives the residual pressure, the lowest pressure elsewhere and where, and the highest velocity.

avail_ls is the flow at which the hydrant, or any other place, falls to its minimum pressure. Where the rule set has two fires, these values are with the second where it does most harm.</source>
      <translation>Pik saat debisine ek olarak sırayla her hidranta ve hiçbir hidrantın erişmediği sokaklar boyunca yangın debisi yükler. Yangın alınan her düğüm için kalan basıncı, başka yerdeki en düşük basıncı ve yerini, ayrıca en yüksek hızı verir.

avail_ls, hidrantın ya da başka bir noktanın minimum basıncına düştüğü debidir. Kural setinde iki yangın varsa bu değerler, ikinci yangın en elverişsiz yerdeyken hesaplanır.</translation>
    </message>
    <message>
      <source>The ground here differs by {height:+.1f} m from the nearer of the pipe's two end levels. Give the terrain model to the later steps too, so that they check the pressure here.</source>
      <translation>Burada zemin, borunun iki uç kotundan yakın olanına göre {height:+.1f} m farklı. Buradaki basıncın da kontrol edilmesi için arazi modelini sonraki adımlara da verin.</translation>
    </message>
    <message>
      <source>The part of the network around {node} is cut off.</source>
      <translation>Şebekenin {node} çevresindeki bölümüne su ulaşmıyor.</translation>
    </message>
    <message>
      <source>The head from {source} is too high for the low ground.</source>
      <translation>{source} noktasının piyezometre kotu alçak kesimler için fazla yüksek.</translation>
    </message>
    <message>
      <source>Pipes of {size:g} mm are used where the minimum is {limit:g} mm.</source>
      <translation>Minimum çapın {limit:g} mm olduğu yerde {size:g} mm boru kullanılmış.</translation>
    </message>
    <message>
      <source>Some pipes of {size:g} mm are too small for their flow.</source>
      <translation>Bazı {size:g} mm borular taşıdıkları debi için küçük.</translation>
    </message>
    <message>
      <source>The head from {source} is too low for the high ground.</source>
      <translation>{source} noktasının piyezometre kotu yüksek kesimler için yetersiz.</translation>
    </message>
    <message>
      <source>The losses in many pipes add up on the way from {source}.</source>
      <translation>{source} noktasından gelen yol boyunca birçok borunun yük kaybı birikiyor.</translation>
    </message>
    <message>
      <source>{pipes} ({size:g} mm) {pipes:is|are} too small.</source>
      <translation>{pipes} ({size:g} mm) için çap yetersiz.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Neden</translation>
    </message>
    <message>
      <source>Could not be checked: {codes}.</source>
      <translation>Kontrol edilemedi: {codes}.</translation>
    </message>
    <message>
      <source>The worst of them</source>
      <translation>En elverişsizi</translation>
    </message>
    <message>
      <source>The findings layer has each of these, with its cause.</source>
      <translation>Bunların her biri, nedeniyle birlikte bulgular katmanında yer alır.</translation>
    </message>
    <message>
      <source>Violations by cause</source>
      <translation>Nedenlerine göre ihlaller</translation>
    </message>
    <message>
      <source>{cause} Double-click to list its findings.</source>
      <translation>{cause} Bulgularını listelemek için çift tıklayın.</translation>
    </message>
    <message>
      <source>The head loss in valve {valve} is too high.</source>
      <translation>{valve} vanasında yük kaybı çok fazla.</translation>
    </message>
    <message>
      <source>{pipe} (a step from {node})</source>
      <translation>{pipe} ({node} düğümünün hemen yanı)</translation>
    </message>
    <message>
      <source>{cause} Violations from it: {count}.</source>
      <translation>{cause} Bundan doğan ihlal sayısı: {count}.</translation>
    </message>
    <message>
      <source>Pipes without levels between their nodes are taken as straight.</source>
      <translation>Düğümleri arasında kotu bilinmeyen borular düz kabul edildi.</translation>
    </message>
    <message>
      <source>The fires are solved with every construction stage built.</source>
      <translation>Yangınlar, bütün yapım kademeleri tamamlanmış kabul edilerek çözüldü.</translation>
    </message>
    <message>
      <source>{pipes} {pipes:is|are} taken to have no customers, and {pipes:needs|need} only 0 m.</source>
      <translation>{pipes} üzerinde abone olmadığı kabul edildi; burada 0 m basınç yeterlidir.</translation>
    </message>
    <message>
      <source>The minimum is lowered by p_min_m at {nodes}, and in part along the pipes that end there.</source>
      <translation>{nodes} düğümlerinde ve kısmen bu düğümlerde biten borular boyunca minimum basınç p_min_m ile düşürülmüştür.</translation>
    </message>
    <message>
      <source>The network, or a separate part of it, has no open loop.</source>
      <translation>Şebekede ya da ayrı bir bölümünde açık göz yok.</translation>
    </message>
  </context>
</TS>
