# German, model-made: the texts of the drawings and plots.
format: 1
translation: de

texts:
  Drive side: Antriebsseite
  Driven side: Abtriebsseite
  Flywheel side: Schwungradseite
  Cardan side: Gelenkwellenseite
  Gearbox side: Getriebeseite
  Drum side: Trommelseite
  max: max.
  Bore, <side> side: Bohrung, <side>sseite
  Hub diameter, <side> side: Nabendurchmesser, <side>sseite
  Hub length, <side> side: Nabenlänge, <side>sseite
  Outer diameter: Außendurchmesser
  Diameter over the claws: Durchmesser über die Klauen
  Diameter of the holding ring: Durchmesser des Halterings
  Gap: Spaltmaß
  Between the hubs: Nabenabstand
  Ring width: Breite des Zwischenrings
  Drum width: Trommelbreite
  Hub end to drum: Nabenende bis Trommel
  Disc width: Scheibenbreite
  Hub end to disc: Nabenende bis Scheibe
  Hub end to middle of disc: Nabenende bis Scheibenmitte
  Flange thickness: Flanschdicke
  Flange length: Flanschlänge
  Bolt circle, {holes} holes Ø{d_hole}: Lochkreis, {holes} Löcher Ø{d_hole}
  Bolt circle, {holes} holes Ø{d_L}: Lochkreis, {holes} Löcher Ø{d_L}
  Bolt circle, {z} holes Ø{D4}: Lochkreis, {z} Löcher Ø{D4}
  Bolt circle, {bolts} holes Ø{bolt_hole}: Lochkreis, {bolts} Löcher Ø{bolt_hole}
  Outer diameter, pilot of SAE {SAE}: Außendurchmesser, Zentrierung SAE {SAE}
  Bolt circle of SAE {SAE}: Lochkreis SAE {SAE}
  Flywheel to cardan flange: Schwungrad bis Gelenkwellenflansch
  Length of the body: Länge des Kupplungskörpers
  Centring, SAE {SAE}: Zentrierung, SAE {SAE}
  Cardan bolt circle, {z1} × {thread}: Lochkreis der Gelenkwelle, {z1} × {thread}
  Cardan centring: Zentrierung der Gelenkwelle
  Hub length: Nabenlänge
  Hub length, shortened from {L}: Nabenlänge, gekürzt von {L}
  Bore: Bohrung
  Spline: Verzahnung
  Hub diameter: Nabendurchmesser
  Spigot in the drum: Zentrieransatz in der Trommel
  Hub end to drum face: Nabenende bis Trommelstirnfläche
  Spigot length: Länge des Zentrieransatzes
  "Keyway, <side> side: {<side>_key_b} wide and {<side>_keyway} deep (DIN 6885-1).":
    "Passfedernut, <side>sseite: {<side>_key_b} breit und {<side>_keyway} tief (DIN 6885-1)."
  "Keyway, <side> side: {<side>_square_key_name} in wide and {<side>_keyway} mm deep (ASME B17.1).":
    "Passfedernut, <side>sseite: {<side>_square_key_name} Zoll breit und {<side>_keyway} mm tief (ASME B17.1)."
  Two keyways at 120°, {key_width} wide and {keyway} deep (DIN 6885-1); one lies in the cut.:
    Zwei Passfedernuten unter 120°, {key_width} breit und {keyway} tief (DIN 6885-1); eine liegt im Schnitt.
  Two keyways at 120°, {key_inches} in wide and {keyway} mm deep (ASME B17.1); one lies in the cut.:
    Zwei Passfedernuten unter 120°, {key_inches} Zoll breit und {keyway} mm tief (ASME B17.1); eine liegt im Schnitt.
  A hub with no shaft that fits it is drawn with its largest bore (max) and no keyway.:
    Eine Nabe ohne passende Welle ist mit ihrer größten Bohrung (max.) und ohne Passfedernut gezeichnet.
  With no shaft that fits it, the hub is drawn with its largest bore (max). It comes pilot bored[ to {pilot_bore}].:
    Ohne passende Welle ist die Nabe mit ihrer größten Bohrung (max.) gezeichnet. Geliefert wird sie[ auf {pilot_bore}] vorgebohrt.
  Keyway sizes are from secondary sources.: Die Nutmaße stammen aus Sekundärquellen.
  The number of claws is not printed.: Die Zahl der Klauen steht nicht im Katalog.
  Screws with no item number are not printed, in size or in number. Ask the maker whether they are supplied.:
    Größe und Zahl der Schrauben ohne Positionsnummer stehen nicht im Katalog. Fragen Sie den Hersteller, ob sie mitgeliefert werden.
  "Screws of the claw ring: no item, as the catalogue lists none":
    "Schrauben des Klauenrings: ohne Position, da der Katalog keine aufführt"
  "Screws of the spacer: no item, as the catalogue lists none":
    "Schrauben des Zwischenstücks: ohne Position, da der Katalog keine aufführt"
  Claws, in one piece with the parts beside the ring:
    Klauen, aus einem Stück mit den Teilen neben dem Zwischenring
  "Plate behind the element: no item, as it is inferred":
    "Scheibe hinter dem Element: ohne Position, da abgeleitet"
  The catalogue lists no such mix of hubs. Each side is half of its symmetric type.:
    Der Katalog führt diese Nabenkombination nicht. Jede Seite ist die Hälfte ihrer symmetrischen Bauart.
  The hub is longer than the installed length. It is drawn flush with the outer face.:
    Die Nabe ist länger als die Einbaulänge. Sie ist bündig mit der Außenfläche gezeichnet.
  The flange's internal centring is read as a recess (Ø{D_centring}, l3 {l3}); confirm it before machining.:
    Die Innenzentrierung des Flansches ist als Eindrehung gelesen (Ø{D_centring}; l3 {l3}); lassen Sie das vor der Bearbeitung bestätigen.
  The flange is centred on its outer diameter.:
    Der Flansch wird am Außendurchmesser zentriert.
  The flange's centring (D3 {D3}, l3 {l3}) is read as a recess, but may be a spigot; confirm it before machining.:
    Die Zentrierung des Flansches (D3 {D3}; l3 {l3}) ist als Eindrehung gelesen, kann aber ein Ansatz sein; lassen Sie das vor der Bearbeitung bestätigen.
  The sheet's C is read as hub end to disc face; confirm it before placing the brake.:
    Das Maß C des Maßblatts ist als Abstand vom Nabenende zur Scheibenfläche gelesen; lassen Sie es bestätigen, bevor Sie die Bremse anordnen.
  "The dimensions of this type are lost from the catalogue: take no length from this drawing but the hub's, which is that of E or G. The flange has the pilot and the bolt circle of SAE J620, from secondary sources. The chain line is the flywheel.":
    "Die Maße dieser Bauart fehlen im vorliegenden Katalog: Entnehmen Sie der Zeichnung keine Länge außer der Nabenlänge, die der von E oder G entspricht. Der Flansch hat Zentrierung und Lochkreis nach SAE J620, aus Sekundärquellen. Die Strichpunktlinie ist das Schwungrad."
  The chain line is the rope drum. Where the bolts and the carrier faces stand around the axis is not printed.:
    Die Strichpunktlinie ist die Seiltrommel. Die Lage der Schrauben und Mitnehmerflächen am Umfang steht nicht im Katalog.
  Carrier face of the sleeve, one of two, {drum_S} h9 apart:
    Mitnehmerfläche des Gehäuses, eine von zweien, Abstand {drum_S} h9
  "The anti-race device is not drawn: the catalogue gives neither its form nor its place.":
    "Die Durchdrehsicherung ist nicht gezeichnet: Der Katalog nennt weder Form noch Lage."
  The spline {spline_profile} is drawn through the whole hub, without the steps in the bore.:
    Die Verzahnung {spline_profile} ist über die ganze Nabe gezeichnet, ohne die Absätze der Bohrung.
  The chain lines are the flywheel and the cardan shaft. The inner parts are arranged from the catalogue's description.:
    Die Strichpunktlinien sind Schwungrad und Gelenkwelle. Die Innenteile sind nach der Beschreibung im Katalog angeordnet.
  "Printed, but not placed for certain: [D5 {D5}, D6 {D6}, ]L1 {L1}, L2 {L2}, L3 {L3}[, L5 {L5}, L6 {L6}, L7 {L7}, L8 {L8}].":
    "Im Katalog genannt, aber nicht sicher zuzuordnen: [D5 {D5}; D6 {D6}; ]L1 {L1}; L2 {L2}; L3 {L3}[; L5 {L5}; L6 {L6}; L7 {L7}; L8 {L8}]."
  What each printed figure measures is inferred from the tables; for a close fit, ask for the maker's drawing.:
    Was jedes Katalogmaß bezeichnet, ist aus den Tabellen abgeleitet; fordern Sie bei engem Einbauraum die Zeichnung des Herstellers an.
  What each printed figure measures is inferred from the tables; machine the drum from the maker's drawing.:
    Was jedes Katalogmaß bezeichnet, ist aus den Tabellen abgeleitet; bearbeiten Sie die Trommel nach der Zeichnung des Herstellers.
  Resonance against the speed range: Resonanz und Drehzahlbereich
  Engine speed in rpm: Motordrehzahl in 1/min
  Frequency in Hz: Frequenz in Hz
  Running range, {idle_speed} to {speed} rpm: Betriebsbereich, {idle_speed} bis {speed} 1/min
  Idle speed, {idle_speed} rpm: Leerlaufdrehzahl, {idle_speed} 1/min
  Main order of the engine, {main_order}: Hauptordnung des Motors, {main_order}
  Natural frequency, {natural_frequency} Hz: Eigenfrequenz, {natural_frequency} Hz
  Resonance at {resonance_speed} rpm: Resonanz bei {resonance_speed} 1/min
