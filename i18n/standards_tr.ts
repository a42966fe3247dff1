<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr_TR">
  <context>
    <name>sebeke</name>
    <message>
      <source>“{name}” belongs in the section {sections}.</source>
      <translation>“{name}”, {sections} bölümüne yazılmalıdır.</translation>
    </message>
    <message>
      <source>“{name}” is not a known parameter.</source>
      <translation>“{name}” tanımlı bir parametre değil.</translation>
    </message>
    <message>
      <source>“{name}” is not a known parameter. Did you mean “{other}”?</source>
      <translation>“{name}” tanımlı bir parametre değil. “{other}” olabilir mi?</translation>
    </message>
    <message>
      <source>“{name}” cannot have “up_to” bands.</source>
      <translation>“{name}” için “up_to” aralıkları verilemez.</translation>
    </message>
    <message>
      <source>The “up_to” limits of “{name}” must rise, and end with null.</source>
      <translation>“{name}” parametresinin “up_to” sınırları artan sırada olmalı ve null ile bitmelidir.</translation>
    </message>
    <message>
      <source>“{name}” needs a value, and null means no limit. Leave it out to keep the default.</source>
      <translation>“{name}” için bir değer gerekir; null, sınır yok demektir. Varsayılan değeri kullanmak için parametreyi dosyadan çıkarın.</translation>
    </message>
    <message>
      <source>“{name}” must be greater than zero.</source>
      <translation>“{name}” sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>“{name}”: “{text}” could be {low:g} or {high:g}. Write the number without quotation marks, with a decimal point and no thousands separator.</source>
      <translation>“{name}”: “{text}”, {low:g} veya {high:g} olarak okunabilir. Sayıyı tırnaksız, ondalık ayırıcı olarak nokta kullanarak ve binlik ayırıcı olmadan yazın.</translation>
    </message>
    <message>
      <source>“{name}” must be a number, without its unit.</source>
      <translation>“{name}” birimsiz yazılmış bir sayı olmalıdır.</translation>
    </message>
    <message>
      <source>“{name}” is in the wrong form. Write it like {example}</source>
      <translation>“{name}” yanlış biçimde yazılmış. Örnek: {example}</translation>
    </message>
    <message>
      <source>“{name}” could be meant for water pipes or for sewers. Set “format_version” to 2, and put it in the section “water” or “sewer”.</source>
      <translation>“{name}” içme suyu boruları için de kanalizasyon için de yazılmış olabilir. “format_version” değerini 2 yapın ve parametreyi “water” veya “sewer” bölümüne yazın.</translation>
    </message>
    <message>
      <source>a rules file is a JSON object with “format_version”: {version}. A higher version needs a newer Şebeke.</source>
      <translation>kural dosyası, “format_version”: {version} içeren bir JSON nesnesidir. Daha yüksek bir sürüm için daha yeni bir Şebeke gerekir.</translation>
    </message>
    <message>
      <source>The section “{name}” must be a JSON object.</source>
      <translation>“{name}” bölümü bir JSON nesnesi olmalıdır.</translation>
    </message>
    <message>
      <source>“{name}” is not a section. The sections are {sections}.</source>
      <translation>“{name}” bir bölüm adı değil. Bölümler: {sections}.</translation>
    </message>
    <message>
      <source>“{name}” is written twice. Keep one.</source>
      <translation>“{name}” iki kez yazılmış. Birini silin.</translation>
    </message>
    <message>
      <source>Enter the water use per person: the rules file gives none.</source>
      <translation>Kişi başına su tüketimini girin: kural dosyasında değer verilmemiş.</translation>
    </message>
    <message>
      <source>Enter the population: the rule set's pressures, fire flows and minimum diameters depend on it. Or choose “Only the limits entered”.</source>
      <translation>Nüfusu girin: kural setinin basınçları, yangın debileri ve minimum çapları nüfusa bağlıdır. Ya da “Yalnız girilen sınırlar” seçeneğini seçin.</translation>
    </message>
    <message>
      <source>This low point cannot drain by gravity: the ground rises {value:.1f} m on the way out, and the maximum depth allows {limit:.1f} m. Draw another route, or make it an outfall with a pump station and a rising main.</source>
      <translation>Bu çukur nokta cazibeyle boşaltılamıyor: çıkış güzergâhında arazi {value:.1f} m yükseliyor, maksimum derinlik ise {limit:.1f} m yükselmeye izin veriyor. Başka bir güzergâh çizin veya burayı terfi merkezi ve terfi hattı olan bir deşarj noktası yapın.</translation>
    </message>
    <message>
      <source>Low points that cannot drain by gravity: {count}. The design lifts their flow in stages, with {steps} of its {pumps} pump {pumps:station|stations}, and the cost includes them. Set the kind of the manholes flagged HOLLOW to “outfall”, and run again. If the flow is pumped on from there, enter it as inflow_ls at the end of the rising main.</source>
      <translation>Cazibeyle boşaltılamayan çukur nokta sayısı: {count}. Tasarım bunların debisini, toplam {pumps} terfi merkezinin {steps} tanesiyle kademeli olarak terfi ediyor; maliyete bunlar dahildir. HOLLOW işaretli bacaların türünü “outfall” yapıp yeniden çalıştırın. Debi buradan terfi edilecekse terfi hattının sonuna inflow_ls olarak girin.</translation>
    </message>
  </context>
</TS>
