<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>Designs a main along a line drawn from the source to the tank. By gravity it takes the cheapest diameter that carries the maximum day, with break-pressure tanks; pumped, the one with the least cost of pipe and energy, with the pumps' duty, power and suction.

The pressure classes allow for the surge, which is calculated by the method of characteristics. A sudden stop nearly always takes the pressure below zero somewhere; the report then gives remedies to enter, such as a closing time or an air vessel.</source>
      <translation>Kaynaktan depoya çizilen bir çizgi boyunca isale hattı tasarlar. Cazibeli hatta maksimum günlük debiyi ileten en ucuz çapı ve maslakları; terfi hattında boru ve enerji maliyeti toplamı en az olan çapı, pompaların çalışma noktasını, gücünü ve emme koşullarını bulur.

Basınç sınıfları, karakteristikler yöntemiyle hesaplanan su darbesini karşılar. Ani durma hemen her zaman basıncı bir yerde sıfırın altına düşürür; rapor bu durumda kapanma süresi veya hava kazanı gibi girilebilecek önlemleri verir.</translation>
    </message>
    <message>
      <source>Closing time of the valve, or run-down time of the pumps (s)</source>
      <translation>Vananın kapanma veya pompaların durma süresi (s)</translation>
    </message>
    <message>
      <source>The valve's open area, or the pumps' speed, falls linearly to zero in this time.</source>
      <translation>Vananın açıklık alanı veya pompaların devri bu sürede doğrusal olarak sıfıra iner.</translation>
    </message>
    <message>
      <source>Air vessel at the pumps (m³)</source>
      <translation>Pompa çıkışındaki hava kazanı (m³)</translation>
    </message>
    <message>
      <source>Its total volume. With a vessel, the pumps are taken to stop at once.</source>
      <translation>Kazanın toplam hacmi. Kazan varsa pompaların aniden durduğu kabul edilir.</translation>
    </message>
    <message>
      <source>Air in the vessel while pumping (%)</source>
      <translation>Pompaj sırasında kazandaki hava (%)</translation>
    </message>
    <message>
      <source>Surge</source>
      <translation>Su darbesi</translation>
    </message>
    <message>
      <source>Velocity in the suction pipe</source>
      <translation>Emme borusunda hız</translation>
    </message>
    <message>
      <source>Needs the pumps' duty.</source>
      <translation>Pompaların çalışma noktası gerekir.</translation>
    </message>
    <message>
      <source>Cavitation in the pumps</source>
      <translation>Pompalarda kavitasyon</translation>
    </message>
    <message>
      <source>Needs the suction head that the pump requires.</source>
      <translation>Pompanın gerektirdiği emme yükü (NPSH) girilmelidir.</translation>
    </message>
    <message>
      <source>The stop is sudden, under 2L/a = {seconds:.1f} s, so the envelope also covers the regulation's H ± aV/g along the whole line (§1.3.2.5.4).</source>
      <translation>Durma süresi 2L/a = {seconds:.1f} s değerinden kısa olduğundan durma anidir; zarf, bütün hat boyunca yönetmeliğin H ± aV/g değerlerini de kapsar (§1.3.2.5.4).</translation>
    </message>
    <message>
      <source>The heads are calculated by the method of characteristics, with both wave speeds, and the worse result is taken at each point. Friction is that of steady flow, the tanks' levels are constant, no air enters and the water column does not separate.</source>
      <translation>Piyezometre kotları her iki dalga hızı için karakteristikler yöntemiyle hesaplanmış, her noktada elverişsiz sonuç alınmıştır. Sürtünmenin kararlı akımdaki gibi olduğu, depo su kotlarının değişmediği, hatta hava girmediği ve su kolonunun kopmadığı kabul edilmiştir.</translation>
    </message>
    <message>
      <source>Pump trip: the pumps stop at once behind a check valve, and an unthrottled air vessel of {volume:g} m³ beside them feeds the main. Its air takes {air:.3g} m³ while they run, and expands to {most:.3g} m³ (p·V^{exponent:g} constant); the limit is {share:g}% of the vessel.</source>
      <translation>Pompa durması: pompalar çekvalf arkasında aniden durur ve hattı yanlarındaki {volume:g} m³ hacimli, girişi kısılmamış hava kazanı besler. Kazandaki hava pompaj sırasında {air:.3g} m³ olup {most:.3g} m³ hacme genleşir (p·V^{exponent:g} sabit); sınır, kazan hacminin %{share:g} kadarıdır.</translation>
    </message>
    <message>
      <source>Pump trip: the speed of all pumps falls linearly to zero in {seconds:g} s, behind a check valve that closes without reverse flow. Their curve is a parabola through the duty point and {shutoff:.1f} m at no flow, scaled by the affinity laws.</source>
      <translation>Pompa durması: bütün pompaların devri {seconds:g} s içinde doğrusal olarak sıfıra iner; çekvalf ters akım olmadan kapanır. Pompa eğrisi, çalışma noktasından ve sıfır debide {shutoff:.1f} m değerinden geçen, benzerlik yasalarıyla ölçeklenen bir paraboldür.</translation>
    </message>
    <message>
      <source>Closure law: the opening τ of the valve at each tank's inlet falls linearly from 1, the setting that passes {flow:.2f} L/s, to zero in {seconds:g} s, with Q = τ·Q₀·√(ΔH/ΔH₀). The valve therefore throttles mostly at the end of its travel. Its loss coefficient starts at no less than {k:g}.</source>
      <translation>Kapanma yasası: her deponun girişindeki vananın τ açıklığı, {flow:.2f} L/s geçiren ayar olan 1 değerinden {seconds:g} s içinde doğrusal olarak sıfıra iner; Q = τ·Q₀·√(ΔH/ΔH₀). Bu nedenle vana debiyi en çok kapanmanın sonunda kısar. Başlangıçtaki kayıp katsayısı en az {k:g} alınır.</translation>
    </message>
    <message>
      <source>A gravity main has no pump.</source>
      <translation>Cazibeli hatta pompa yoktur.</translation>
    </message>
    <message>
      <source>Needs the pumps' curve. They must give {flow:.2f} L/s at {head:.1f} m.</source>
      <translation>Pompa eğrisi gerekir. Pompalar {head:.1f} m basma yüksekliğinde {flow:.2f} L/s vermelidir.</translation>
    </message>
    <message>
      <source>From a level of {start:.2f} m to {end:.2f} m, with at least {pressure:g} m of pressure along the line.</source>
      <translation>{start:.2f} m su kotundan {end:.2f} m su kotuna, hat boyunca en az {pressure:g} m basınçla.</translation>
    </message>
    <message>
      <source>With the surge the pressure reaches {value:.1f} m at {chainage}, above the {limit:.1f} m rating of the strongest class. The report lists remedies.</source>
      <translation>Su darbesiyle basınç km {chainage} noktasında {value:.1f} m oluyor ve en yüksek sınıfın {limit:.1f} m sınırını aşıyor. Önlemler raporda verilmiştir.</translation>
    </message>
    <message>
      <source>Needs a flow, and a pipe of known material and wall.</source>
      <translation>Hatta debi olmalı, borunun malzemesi ve et kalınlığı bilinmelidir.</translation>
    </message>
    <message>
      <source>The run-down time of {seconds:g} s must also hold in a power cut, which needs a flywheel or a backed-up drive. Otherwise enter 0 s and an air vessel.</source>
      <translation>{seconds:g} s durma süresi elektrik kesintisinde de sağlanmalıdır; bunun için volan veya yedek beslemeli sürücü gerekir. Aksi hâlde 0 s ve bir hava kazanı girin.</translation>
    </message>
    <message>
      <source>The pressure falls to vapour pressure between {first} and {last}, and the water column separates. The surge results are not valid from that moment: lower pressures cannot occur, and the maximum may be higher when the column rejoins. The classes are not confirmed.</source>
      <translation>Basınç km {first} ile km {last} arasında buhar basıncına düşüyor ve su kolonu kopuyor. Su darbesi sonuçları bu andan sonra geçerli değildir: daha düşük basınç oluşamaz ve kolon yeniden birleşirken maksimum basınç daha yüksek olabilir. Basınç sınıfları doğrulanmamıştır.</translation>
    </message>
    <message>
      <source>The air in the vessel expands to {value:.3g} m³, above the limit of {limit:.3g} m³, and may enter the main. The surge results are not valid once the vessel is empty.</source>
      <translation>Kazandaki hava {value:.3g} m³ hacme genleşerek {limit:.3g} m³ sınırını aşıyor ve hatta girebilir. Kazan boşaldıktan sonra su darbesi sonuçları geçerli değildir.</translation>
    </message>
    <message>
      <source>Needs an air vessel that does not empty.</source>
      <translation>Boşalmayan bir hava kazanı gerekir.</translation>
    </message>
    <message>
      <source>A gravity main has no pump. Empty the air vessel's volume.</source>
      <translation>Cazibeli hatta pompa olmaz. Hava kazanı hacmini boş bırakın.</translation>
    </message>
    <message>
      <source>The main rises above the water level at its end, so it drains whenever the pumps stop. End it in a tank on the high point, and design the rest as a gravity main.</source>
      <translation>Hat, sonundaki su kotunun üzerine çıktığından pompalar her durduğunda boşalır. Hattı tepe noktasındaki bir depoda bitirin ve kalanını cazibeli hat olarak tasarlayın.</translation>
    </message>
    <message>
      <source>A surge tank may also limit the fall in pressure. It is not calculated here.</source>
      <translation>Denge bacası da basınç düşmesini sınırlayabilir. Burada hesaplanmamıştır.</translation>
    </message>
    <message>
      <source>A relief valve may also limit the rise in pressure. It is not calculated here.</source>
      <translation>Emniyet vanası da basınç artışını sınırlayabilir. Burada hesaplanmamıştır.</translation>
    </message>
    <message>
      <source>A larger diameter: {diameter:g} mm.</source>
      <translation>Daha büyük çap: {diameter:g} mm.</translation>
    </message>
    <message>
      <source>A larger diameter alone does not bring the surge within the limits.</source>
      <translation>Yalnızca çapı büyütmek su darbesini sınırlar içine çekmiyor.</translation>
    </message>
    <message>
      <source>A slower stop alone does not bring the surge within the limits.</source>
      <translation>Yalnızca daha yavaş durdurmak su darbesini sınırlar içine çekmiyor.</translation>
    </message>
    <message>
      <source>A slower stop: run the pumps down in {closure_time:g} s.</source>
      <translation>Daha yavaş durma: pompaları {closure_time:g} s sürede durdurun.</translation>
    </message>
    <message>
      <source>A slower closure: close the valve in {closure_time:g} s.</source>
      <translation>Daha yavaş kapanma: vanayı {closure_time:g} s sürede kapatın.</translation>
    </message>
    <message>
      <source>An air vessel of {vessel_volume:g} m³ at the pumps.</source>
      <translation>Pompa çıkışında {vessel_volume:g} m³ hacimli hava kazanı.</translation>
    </message>
    <message>
      <source>An air vessel alone does not bring the surge within the limits.</source>
      <translation>Yalnızca hava kazanı su darbesini sınırlar içine çekmiyor.</translation>
    </message>
    <message>
      <source>{remedy} Enter the diameter of {diameter:g} mm with it.</source>
      <translation>{remedy} Bununla birlikte {diameter:g} mm çapını da girin.</translation>
    </message>
    <message>
      <source>A stronger pipe: {pipe} of {diameter:g} mm, with an air vessel of {vessel_volume:g} m³.</source>
      <translation>Daha dayanıklı boru: {diameter:g} mm {pipe}, {vessel_volume:g} m³ hacimli hava kazanıyla.</translation>
    </message>
    <message>
      <source>A stronger pipe: {pipe} of {diameter:g} mm, with a stop in {closure_time:g} s.</source>
      <translation>Daha dayanıklı boru: {diameter:g} mm {pipe}, {closure_time:g} s durma süresiyle.</translation>
    </message>
    <message>
      <source>Surge of a sudden stop, aV/g (m)</source>
      <translation>Ani durmada darbe, aV/g (m)</translation>
    </message>
    <message>
      <source>This verdict is on the hydraulic design. For cover, position in the road and clearances, run “Check compliance” on the output pipes.</source>
      <translation>Bu karar hidrolik tasarım içindir. Örtü kalınlığı, yoldaki konum ve diğer hatlara mesafeler için çıktı borularında “Uygunluğu kontrol et” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The main was calculated again with each value given here.</source>
      <translation>Hat, burada verilen her değerle yeniden hesaplanmıştır.</translation>
    </message>
    <message>
      <source>Remedies for the surge</source>
      <translation>Su darbesine karşı önlemler</translation>
    </message>
  </context>
</TS>
