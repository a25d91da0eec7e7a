# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  basic design: Grundausführung
  reinforced material: verstärkter Werkstoff
  to SEB 666 212, reinforced material: nach SEB 666 212, verstärkter Werkstoff
  splined hub: Nabe mit Innenverzahnung
  splined hub, reinforced material: Nabe mit Innenverzahnung, verstärkter Werkstoff
  splined hub, to SEB 666 212: Nabe mit Innenverzahnung, nach SEB 666 212
  splined hub, to SEB 666 212, reinforced material: Nabe mit Innenverzahnung, nach SEB 666 212, verstärkter Werkstoff
  seb design: nach SEB gebaut
  axial gap: Axialspiel
  data sheets WG70 to WG77: Datenblätter WG70 bis WG77
  overview of installation and connection dimensions: Übersicht der Einbau- und Anschlussmaße
  section 2c, and the ident numbers of the data sheets: Abschnitt 2c und die Identnummern der Datenblätter
  "too little to size on: give torque, or power and drum speed, or payload and drum_diameter":
    "zu wenige Angaben für die Auslegung: Geben Sie das Drehmoment an, oder Leistung und Trommeldrehzahl, oder Nutzlast und Trommeldurchmesser"
  power needs the speed of the drum too, or rope_speed and drum_diameter, to give a torque:
    zur Leistung fehlt die Trommeldrehzahl, oder Seilgeschwindigkeit und Trommeldurchmesser, um ein Drehmoment zu berechnen
  a rope drum coupling needs duty_class (M1 to M8), or load_spectrum and running_class, for the service factor K1:
    eine Seiltrommelkupplung braucht für den Betriebsfaktor K1 die Triebwerksgruppe (M1 bis M8), oder Lastspektrum und Laufzeitklasse
  rope_speed {rope_speed} m/min turns the drum at {n_rope} rpm, not {speed} rpm; speed is that of the drum, and rope_speed that of the rope at the drum:
    bei einer Seilgeschwindigkeit von {rope_speed} m/min dreht die Trommel mit {n_rope} 1/min, nicht mit {speed} 1/min; gemeint sind die Drehzahl der Trommel und die Geschwindigkeit des Seils an der Trommel
  the radial force needs radial_load, or payload with the hoist's data:
    die Radialkraft erfordert die Radiallast, oder die Nutzlast mit den Hubwerksdaten
  the safety factor K2 needs load_spectrum (L1 to L4): der Sicherheitsfaktor K2 erfordert das Lastspektrum (L1 bis L4)
  the rope pull needs hook_mass, reeving_ratio and sheave_bearings (or reeving_efficiency) beside payload:
    der Seilzug erfordert neben der Nutzlast Hakengewicht, Einscherung und Seilrollenlager (oder den Wirkungsgrad des Seiltriebs)
  the catalogue has efficiencies for a reeving_ratio from 2 to 8; for {reeving_ratio}, give reeving_efficiency:
    der Katalog nennt Wirkungsgrade für eine Einscherung von 2 bis 8; geben Sie für {reeving_ratio} den Wirkungsgrad des Seiltriebs an
  the radial load needs drum_mass and ropes_on_drum beside payload:
    die Radiallast erfordert neben der Nutzlast das Trommelgewicht und die Zahl der Seile auf der Trommel
  rope_offset and bearing_span go together; give both or neither:
    Seilabstand und Lagerabstand gehören zusammen; geben Sie beide oder keinen an
  rope_offset ({rope_offset} mm) must be less than bearing_span ({bearing_span} mm):
    der Seilabstand ({rope_offset} mm) muss kleiner sein als der Lagerabstand ({bearing_span} mm)
  Efficiency of the reeving: Wirkungsgrad des Seiltriebs
  "{catalogue}, section 2a": "{catalogue}, Abschnitt 2a"
  ident: Identnummer
  high-strength material: hochfester Werkstoff
  standard material: Standardwerkstoff
  highest ambient: höchste Umgebungstemperatur
  Service factor K1: Betriebsfaktor K1
  "{catalogue}, section 1a": "{catalogue}, Abschnitt 1a"
  Safety factor K2: Sicherheitsfaktor K2
  "{catalogue}, section 2b": "{catalogue}, Abschnitt 2b"
  Rope pull: Seilzug
  Drum speed: Trommeldrehzahl
  Required power: Erforderliche Leistung
  "{catalogue}, section 1b": "{catalogue}, Abschnitt 1b"
  rope torque: Seilmoment
  Torque of the rope: Drehmoment aus dem Seilzug
  Drum torque: Trommelmoment
  "{catalogue}, section 1": "{catalogue}, Abschnitt 1"
  rope force: Radialkraft aus Seil und Trommel
  Radial force of rope and drum: Radialkraft aus Seil und Trommel
  Radial force: Radialkraft
  Corrected torque limit: Korrigiertes Grenzdrehmoment
  "{catalogue}, section 2c": "{catalogue}, Abschnitt 2c"
  Corrected radial limit: Korrigierte Grenzradiallast
  with K1 the duty needs a limit above {required} Nm; it has {available} Nm:
    mit K1 erfordert der Einsatz einen Grenzwert über {required} Nm; die Kupplung hat {available} Nm
  with K2 the radial load needs a limit above {required} N; it has {available} N:
    mit K2 erfordert die Radiallast einen Grenzwert über {required} N; die Kupplung hat {available} N
  "{catalogue}, section 2": "{catalogue}, Abschnitt 2"
  it takes {available} Nm at most; the peak is {required}:
    zulässig sind höchstens {available} Nm; die Spitze beträgt {required}
  our reading of TKmax; {catalogue} does not print this check:
    unsere Lesart von TKmax; {catalogue} enthält diese Prüfung nicht
  the load shock and the drum torque bring {required} Nm; it takes {available} Nm at most:
    Laststoß und Trommelmoment bringen {required} Nm; zulässig sind höchstens {available} Nm
  it slides {available} mm each way at most; you asked for {required}:
    die Kupplung verschiebt sich höchstens {available} mm in jede Richtung; verlangt sind {required}
  "{catalogue}, data sheet {type}, for a coupling with no angular misalignment":
    "{catalogue}, Datenblatt {type}, für eine Kupplung ohne Winkelverlagerung"
  Shaft for the spline: Welle für die Verzahnung
  a splined hub has no bore to check a shaft diameter against; it takes the profile {spline_profile} to DIN 5480:
    eine Nabe mit Innenverzahnung hat keine Bohrung, gegen die sich ein Wellendurchmesser prüfen ließe; sie nimmt das Profil {spline_profile} nach DIN 5480 auf
  the torque comes from {speed} rpm, which looks like the motor's speed; it must be that of the drum:
    das Drehmoment beruht auf {speed} 1/min, was nach der Motordrehzahl aussieht; nötig ist die Drehzahl der Trommel
  our own limit: unsere eigene Grenze
  the catalogue offers no balancing for a barrel coupling: der Katalog bietet für eine Tonnenkupplung kein Auswuchten an
  type {type} is not built to SEB 666 212: die Bauart {type} ist nicht nach SEB 666 212 gebaut
  This size passes only with the catalogue's correction, which trades torque against radial load.:
    Diese Größe besteht nur mit der Korrektur des Katalogs, die Drehmoment gegen Radiallast tauscht.
  The rope pulls with {rope_torque} Nm, more than the {stated_torque} Nm that your torque or power gives, so it was sized on the rope. Check the drive, and that speed is that of the drum.:
    Das Seil zieht mit {rope_torque} Nm, mehr als die {stated_torque} Nm aus Ihrem Drehmoment oder Ihrer Leistung; ausgelegt wurde daher nach dem Seil. Prüfen Sie den Antrieb und ob die Drehzahl die der Trommel ist.
  Rope and drum bring {required} N, more than the radial load of {radial_load} N that you gave.:
    Seil und Trommel bringen {required} N, mehr als die angegebene Radiallast von {radial_load} N.
  "{load_spectrum} with {running_class} is class M{class_by_use}, but you gave {duty_class}. The higher one, {governing_class}, holds.":
    "{load_spectrum} mit {running_class} ergibt die Gruppe M{class_by_use}, angegeben ist aber {duty_class}. Es gilt die höhere, {governing_class}."
  With no rope_offset and bearing_span, the whole rope pull is assumed to act on the coupling.:
    Ohne Seilabstand und Lagerabstand wird angenommen, dass der ganze Seilzug auf die Kupplung wirkt.
  K1 is 2. Give running_class if it is T8 or T9, which can raise K1 to 2.2.:
    K1 ist 2. Geben Sie die Laufzeitklasse an, wenn sie T8 oder T9 ist; das kann K1 auf 2,2 erhöhen.
  This size prints no pilot bore. That of size 6200, 238 mm, is assumed. The real one is likely to be larger, so confirm the bore with the maker.:
    Für diese Größe ist keine Vorbohrung angegeben. Angenommen ist die der Größe 6200, 238 mm. Die wirkliche ist wohl größer; lassen Sie die Bohrung daher vom Hersteller bestätigen.
  The shaft must carry the hub's spline, {spline_profile} to DIN 5480. Other profiles are on request.:
    Die Welle muss die Verzahnung der Nabe haben, {spline_profile} nach DIN 5480. Andere Profile auf Anfrage.
  SEB 666 212 has no size {size}. The maker builds it on the lines of that standard.:
    SEB 666 212 kennt keine Größe {size}. Der Hersteller baut sie in Anlehnung an diese Norm.
  the catalogue prints no rating for braking; give what reaches the drum as peak_torque:
    der Katalog nennt keinen Kennwert für das Bremsen; geben Sie als Spitzendrehmoment an, was an der Trommel ankommt
  the catalogue prints no vibratory rating for a barrel coupling:
    der Katalog nennt für eine Tonnenkupplung kein zulässiges Wechseldrehmoment
  the catalogue prints no rating for heat in a barrel coupling:
    der Katalog nennt keinen Grenzwert für die Wärme in einer Tonnenkupplung
  the catalogue's correction allows a smaller size: die Korrektur des Katalogs erlaubt eine kleinere Größe
  one printed limit is passed, against the room left in the other:
    ein angegebener Grenzwert wird überschritten, zulasten der Reserve des anderen
  ident number: Identnummer
  SEB size: SEB-Größe
  a special design with no data sheet in the catalogue: eine Sonderausführung ohne Datenblatt im Katalog
  the catalogue rates this size only in reinforced material: der Katalog führt diese Größe nur in verstärktem Werkstoff
  Hub on the gearbox shaft[, bored to {finish_bore} mm] (at most {drive_bore} mm):
    Nabe auf der Getriebewelle[, gebohrt auf {finish_bore} mm] (höchstens {drive_bore} mm)
  Sleeve on the rope drum, with {bolts} bolts {bolt}: Gehäuse an der Seiltrommel, mit {bolts} Schrauben {bolt}
  ident number {ident}: Identnummer {ident}
  SEB size {seb_name}: SEB-Größe {seb_name}
  bored {finish_bore} mm with 2 keyways at 120° to DIN 6885-1:
    gebohrt {finish_bore} mm mit 2 Passfedernuten unter 120° nach DIN 6885-1
  bored {<side>_inch_bore} in ({finish_bore} mm) with 2 keyways at 120°[ for {<side>_square_key_name} in square keys] to ASME B17.1:
    gebohrt {<side>_inch_bore} Zoll ({finish_bore} mm) mit 2 Nuten unter 120°[ für quadratische Passfedern {<side>_square_key_name} Zoll] nach ASME B17.1
  pilot bored: vorgebohrt
  spline {spline_profile} to DIN 5480: Verzahnung {spline_profile} nach DIN 5480
  hub shortened to {length} mm: Nabe gekürzt auf {length} mm
  The coupling slides, so the drum's other bearing must locate it. A fixed bearing or a shrink fit is on request.:
    Die Kupplung ist ein Loslager, daher muss das andere Trommellager das Festlager sein. Festlager oder Schrumpfsitz auf Anfrage.
  The drum takes the flange in a centring of {drum_D4} mm (F8/h6) and between flats {drum_S} mm apart (F8/h9).:
    Die Trommel nimmt den Flansch in einer Zentrierung von {drum_D4} mm (F8/h6) und zwischen Mitnehmerflächen im Abstand von {drum_S} mm (F8/h9) auf.
  The position of the keyways is given as seen looking at the rope drum.:
    Die Lage der Passfedernuten gilt mit Blick auf die Seiltrommel.
  This size is greased from the front face.: Diese Größe wird von der Stirnseite geschmiert.
  The catalogue prints no limit of angular misalignment, so none was checked.:
    Der Katalog nennt keine zulässige Winkelverlagerung, daher wurde keine geprüft.
  Hub: Nabe
  Sleeve: Gehäuse
  Set of barrel rollers: Satz Tonnenrollen
  "inferred: one set; the count is not printed": "abgeleitet: ein Satz; die Anzahl ist nicht angegeben"
  External cover: Äußerer Deckel
  Wear indicator: Verschleißzeiger
  Internal cover: Innerer Deckel
  Seal: Dichtring
  one in each cover: einer in jedem Deckel
  Set of retaining rings: Satz Halteringe
  Set of pressure rings: Satz Druckringe
  Set of housing screws: Satz Gehäuseschrauben
  Drum bolt {bolt}, grade {bolt_grade} or better: Trommelschraube {bolt}, Festigkeitsklasse {bolt_grade} oder höher
  steel {bolt_grade}: Stahl {bolt_grade}
  length and tightening torque are not printed: Länge und Anziehdrehmoment sind nicht angegeben
  The overview is headed Nm and N. Its figures are those of the data sheets, in kNm and kN.:
    Die Übersicht ist mit Nm und N überschrieben. Ihre Werte sind die der Datenblätter, in kNm und kN.
  The example prints WG711. By the catalogue's own rule the ident number is WG7711.:
    Das Beispiel nennt WG711. Nach der eigenen Regel des Katalogs lautet die Identnummer WG7711.
  No pilot bore is printed. That of size 6200, 238 mm, is assumed, so that a thin shaft never gets the largest coupling.:
    Es ist keine Vorbohrung angegeben. Angenommen ist die der Größe 6200, 238 mm, damit eine dünne Welle nie die größte Kupplung erhält.
  K1 class: K1 nach Triebwerksgruppe
  K1 severe: K1 bei schwerem Betrieb
  K2 spectrum: K2 nach Lastspektrum
  n drum: Trommeldrehzahl
  n rope: Drehzahl aus der Seilgeschwindigkeit
