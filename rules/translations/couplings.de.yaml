# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  # applications.yaml
  Motor to machine: Motor an Maschine
  Pumps, fans and conveyors: Pumpen, Lüfter und Förderer
  With a brake: Mit Bremse
  A drum or disc on the coupling: Trommel oder Scheibe an der Kupplung
  Engine flywheel: Motorschwungrad
  To a cardan shaft or a shaft end: An Gelenkwelle oder Wellenende
  Rope drum: Seiltrommel
  Barrel couplings for hoists: Tonnenkupplungen für Hubwerke

  # balancing.yaml
  Rim speed: Umfangsgeschwindigkeit
  The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s the maker recommends balancing. A balanced order needs the bores.:
    Die Umfangsgeschwindigkeit beträgt {rim_speed} m/s bei {largest_diameter} mm. Über 22 m/s empfiehlt der Hersteller das Auswuchten. Dafür muss die Bestellung die Bohrungen nennen.

  # claw-hubs.yaml
  drive bore: max. Bohrung Antrieb
  driven bore: max. Bohrung Abtrieb
  the brake hub belongs on the {brake_side} side: die Bremsnabe gehört auf die {brake_side}sseite
  Flange side: Flanschseite
  the hub belongs on the shaft that you gave: die Nabe gehört auf die angegebene Welle
  it takes a brake torque of {available} Nm at most; you asked for {required}:
    zulässig ist ein Bremsmoment von höchstens {available} Nm; verlangt sind {required}
  A coupling cannot be balanced unbored. The order needs the bore on the <side> side.:
    Eine ungebohrte Kupplung lässt sich nicht auswuchten. Die Bestellung muss die Bohrung der <side>sseite nennen.
  The order needs the speed at which the coupling is to be balanced.:
    Die Bestellung muss die Drehzahl nennen, für die die Kupplung ausgewuchtet werden soll.
  "{<side>_name}[, bored to {<side>_finish_bore} mm][ (at most {<side>_hub_bore} mm)]":
    "{<side>_name}[, gebohrt auf {<side>_finish_bore} mm][ (höchstens {<side>_hub_bore} mm)]"
  "{speed} rpm": "{speed} 1/min"
  up to {max_speed} rpm: bis {max_speed} 1/min
  <side> side[ part {<side>_part}] bored {<side>_finish_bore} mm H7 with keyway to DIN 6885-1:
    <side>sseite[ Teil {<side>_part}] gebohrt {<side>_finish_bore} mm H7 mit Passfedernut nach DIN 6885-1
  <side> side[ part {<side>_part}] bored {<side>_inch_bore} in ({<side>_finish_bore} mm) with keyway[ for a {<side>_square_key_name} in square key] to ASME B17.1:
    <side>sseite[ Teil {<side>_part}] gebohrt {<side>_inch_bore} Zoll ({<side>_finish_bore} mm) mit Nut[ für eine quadratische Passfeder {<side>_square_key_name} Zoll] nach ASME B17.1
  <side> side[ part {<side>_part}] unbored: <side>sseite[ Teil {<side>_part}] ungebohrt
  brake on the {brake_side} side: Bremse auf der {brake_side}sseite
  balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on both sides:
    ausgewuchtet {balancing} nach ISO 1940[ bei {balancing_rpm} 1/min] mit {drive_key_for_balancing} auf beiden Seiten
  balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on the drive side and {driven_key_for_balancing} key on the driven side:
    ausgewuchtet {balancing} nach ISO 1940[ bei {balancing_rpm} 1/min] mit {drive_key_for_balancing} auf der Antriebsseite und {driven_key_for_balancing} auf der Abtriebsseite
  not balanced: nicht ausgewuchtet

  # claw-options.yaml
  gap least: kleinster Abstand
  gap most: größter Abstand
  gap middle: mittlerer Abstand
  Gap between the shaft ends: Abstand der Wellenenden
  its shaft ends stand {hub_gap} mm apart (−{gap_minus}/+{gap_plus}); you have {shaft_gap}:
    die Wellenenden stehen {hub_gap} mm auseinander (−{gap_minus}/+{gap_plus}); vorhanden sind {shaft_gap}
  "our reading of {catalogue}, data sheet {type}: from hub face to hub face":
    "unsere Lesart von {catalogue}, Datenblatt {type}: von Nabenstirn zu Nabenstirn"
  this type has no gap between two shaft ends: bei dieser Bauart gibt es keinen Abstand zwischen zwei Wellenenden
  "{element} conducts; only VkR and Vk60D insulate": "{element} ist leitfähig; nur VkR und Vk60D isolieren"
  Element replaceable in place: Elementwechsel ohne Verschieben
  to change the element of type {type}, a machine must be moved:
    zum Elementwechsel muss bei der Bauart {type} eine Maschine verschoben werden
  "{catalogue}, data sheet {type}": "{catalogue}, Datenblatt {type}"
  This choice is provisional. The maker asks for a torsional vibration analysis of the whole drive (DIN 740-2).:
    Diese Auswahl ist vorläufig. Der Hersteller verlangt eine Drehschwingungsberechnung des gesamten Antriebs (DIN 740-2).
  The element insulates only as long as nothing else connects the two machines.:
    Das Element isoliert nur, solange keine andere leitende Verbindung zwischen den Maschinen besteht.
  The catalogue prints no limits of misalignment, so none was checked. Ask the maker about large offsets.:
    Der Katalog nennt keine zulässigen Verlagerungen, daher wurden keine geprüft. Fragen Sie bei großem Versatz den Hersteller.

  # couplings.yaml
  load: Belastung
  Power: Leistung
  that is apparent power; give the power at the shaft, in kW:
    das ist eine Scheinleistung; geben Sie die Leistung an der Welle in kW an
  Power through the coupling. Needs the speed.: Leistung, die die Kupplung überträgt. Erfordert die Drehzahl.
  Speed: Drehzahl
  that looks like the mains frequency; give the speed of the shaft in rpm:
    das sieht nach der Netzfrequenz aus; geben Sie die Drehzahl der Welle in 1/min an
  Speed of the coupling. On a rope drum, the speed of the drum.:
    Drehzahl der Kupplung. Bei einer Seiltrommel die Trommeldrehzahl.
  Maximum speed: Höchstdrehzahl
  An inverter's top speed, or an engine's overspeed. The torque still comes from the speed.:
    Höchstdrehzahl am Umrichter oder Überdrehzahl eines Motors. Das Drehmoment folgt weiterhin aus der Drehzahl.
  Torque: Drehmoment
  Running torque, in place of the power. Of an engine, its highest torque may be given beside the power.:
    Betriebsdrehmoment, anstelle der Leistung. Bei einem Verbrennungsmotor darf sein höchstes Drehmoment neben der Leistung stehen.
  Service factor: Betriebsfaktor
  Your own margin. It multiplies the running torque.:
    Ihre eigene Reserve. Mit ihr wird das Betriebsdrehmoment multipliziert.
  electric motor: Elektromotor
  turbine: Turbine
  hydraulic motor: Hydraulikmotor
  electric motor with heavy starts: Elektromotor mit Schweranlauf
  multi-cylinder engine: Mehrzylindermotor
  single-cylinder engine: Einzylindermotor
  What drives. With the driven machine it gives a service factor, as a guide.:
    Was antreibt. Zusammen mit der Arbeitsmaschine ergibt sich ein Richtwert für den Betriebsfaktor.
  uniform: gleichmäßig
  generator: Generator
  evenly fed belt conveyor: gleichmäßig beschickter Gurtförderer
  light fan: leichter Lüfter
  centrifugal pump: Kreiselpumpe
  agitator for thin liquids: Rührwerk für dünnflüssige Stoffe
  moderate shocks: mäßige Stöße
  unevenly fed conveyor: ungleichmäßig beschickter Förderer
  heavy fan: schwerer Lüfter
  piston pump with several cylinders: Kolbenpumpe mit mehreren Zylindern
  mixer: Mischer
  slewing gear: Drehwerk
  machine tool: Werkzeugmaschine
  medium shocks: mittlere Stöße
  rubber extruder: Gummiextruder
  light ball mill: leichte Kugelmühle
  woodworking machine: Holzbearbeitungsmaschine
  hoist: Hubwerk
  single-cylinder piston pump: Einzylinder-Kolbenpumpe
  heavy shocks: starke Stöße
  crusher: Brecher
  excavator drive: Baggerantrieb
  heavy ball mill: schwere Kugelmühle
  rubber kneader: Gummikneter
  rolling mill: Walzwerk
  briquetting press: Brikettpresse
  Driven machine: Arbeitsmaschine
  A typical machine, or just its class of shocks. It gives a service factor, as a guide.:
    Eine typische Maschine oder nur ihre Stoßklasse. Daraus ergibt sich ein Richtwert für den Betriebsfaktor.
  Ambient temperature: Umgebungstemperatur
  Temperature around the coupling.: Temperatur in der Umgebung der Kupplung.
  shocks: Stöße
  any figure below 120 gives the same answer: jeder Wert unter 120 führt zum selben Ergebnis
  How often the drive starts.: Wie oft der Antrieb anläuft.
  light: leicht
  medium: mittel
  heavy: schwer
  Shock: Stoßintensität
  How hard the start-up and load shocks are.: Wie stark die Anfahr- und Laststöße sind.
  Drive peak torque: Spitzenmoment des Antriebs
  Peak torque of the drive, such as the motor's breakdown torque. Without it, 2.5 times the running torque.:
    Spitzenmoment des Antriebs, etwa das Kippmoment des Motors. Ohne Angabe das 2,5-Fache des Betriebsdrehmoments.
  Load peak torque: Spitzenmoment der Last
  A shock from the driven machine, on top of the running torque.:
    Ein Stoß aus der Arbeitsmaschine, zusätzlich zum Betriebsdrehmoment.
  Inertia of the drive side over that of the driven side.:
    Trägheitsmoment der Antriebsseite geteilt durch das der Abtriebsseite.
  Drive inertia: Trägheitsmoment des Antriebs
  Inertia of the drive side at coupling speed, without the coupling.:
    Trägheitsmoment der Antriebsseite bei Kupplungsdrehzahl, ohne die Kupplung.
  Load inertia: Trägheitsmoment der Last
  Inertia of the driven side at coupling speed, without the coupling.:
    Trägheitsmoment der Abtriebsseite bei Kupplungsdrehzahl, ohne die Kupplung.
  fit: Einbau
  Drive shaft: Antriebswelle
  Diameter of the drive shaft. A type with one hub takes either shaft.:
    Durchmesser der Antriebswelle. Eine Bauart mit nur einer Nabe nimmt jede der beiden Wellen auf.
  Driven shaft: Abtriebswelle
  Diameter of the driven shaft. A type with one hub takes either shaft.:
    Durchmesser der Abtriebswelle. Eine Bauart mit nur einer Nabe nimmt jede der beiden Wellen auf.
  Motor frame: Motorbaugröße
  IEC frame: IEC-Baugröße
  NEMA frame: NEMA-Baugröße
  NEMA frame with a short shaft: NEMA-Baugröße mit kurzer Welle
  IEC or NEMA frame of the motor. It sets the drive shaft unless that is given.:
    IEC- oder NEMA-Baugröße des Motors. Sie bestimmt die Antriebswelle, wenn diese nicht angegeben ist.
  Poles: Polzahl
  Poles of the motor. From frame 225, a two-pole motor has a thinner shaft.:
    Polzahl des Motors. Ab Baugröße 225 hat ein zweipoliger Motor eine dünnere Welle.
  Maximum length: Maximale Länge
  The space available for the installed length.: Der verfügbare Platz für die Einbaulänge.
  Spacer: Zwischenstück
  Exact length of the removable spacer between the shaft ends.:
    Genaue Länge des ausbaubaren Zwischenstücks zwischen den Wellenenden.
  Shaft gap: Wellenabstand
  Distance between the shaft ends, with each shaft flush with its hub.:
    Abstand der Wellenenden, wenn jede Welle bündig mit ihrer Nabe abschließt.
  Electrically insulating: Elektrisch isolierend
  Only an element that insulates the two machines from each other.:
    Nur ein Element, das die beiden Maschinen gegeneinander isoliert.
  Only types whose element can be changed without moving the machines.:
    Nur Bauarten, deren Element sich ohne Verschieben der Maschinen wechseln lässt.
  Flange diameter: Flanschdurchmesser
  Exact outer diameter of the claw flange.: Genauer Außendurchmesser des Klauenflansches.
  none: keine
  drum: Trommel
  disc: Scheibe
  vented-disc: belüftete Scheibe
  brake: Bremse
  Brake: Bremse
  no brake part: kein Bremsteil
  solid brake disc: massive Bremsscheibe
  vented brake disc: innenbelüftete Bremsscheibe
  The brake part that the coupling carries.: Das Bremsteil, das die Kupplung trägt.
  Brake diameter: Bremsdurchmesser
  Exact diameter of the drum or disc. For a vented disc, the nominal figure of its code.:
    Genauer Durchmesser der Trommel oder Scheibe. Bei einer belüfteten Scheibe das Nennmaß ihres Kurzzeichens.
  Brake torque: Bremsmoment
  The largest torque that the brake applies.: Das größte Drehmoment, das die Bremse aufbringt.
  Brake side: Bremsseite
  on the motor's shaft: auf der Motorwelle
  on the driven machine's shaft: auf der Welle der Arbeitsmaschine
  The shaft that carries the brake hub.: Die Welle, die die Bremsnabe trägt.
  engine: Verbrennungsmotor
  Cardan flange: Gelenkwellenflansch
  Flange of the cardan shaft, as its diameter (150) or its Mechanics size (5C).:
    Flansch der Gelenkwelle, als Durchmesser (150) oder als Mechanics-Größe (5C).
  Cardan angle: Beugewinkel
  The largest working angle of the cardan shaft.: Der größte Beugewinkel der Gelenkwelle im Betrieb.
  SAE flywheel: SAE-Schwungrad
  SAE J620 size of the flywheel.: Größe des Schwungrads nach SAE J620.
  Anti-race device: Durchdrehsicherung
  Keeps the drive turning after the rubber has failed.: Hält den Antrieb in Gang, wenn das Gummi versagt hat.
  The highest torque at the coupling, as from a torsional vibration analysis.:
    Das höchste Drehmoment an der Kupplung, etwa aus einer Drehschwingungsberechnung.
  Vibratory torque: Wechseldrehmoment
  Amplitude of the alternating torque.: Amplitude des Wechseldrehmoments.
  Frequency: Frequenz
  Frequency of the vibratory torque.: Frequenz des Wechseldrehmoments.
  Power loss: Dämpfungsleistung
  Heat that damping makes in the element.: Wärme, die durch die Dämpfung im Element entsteht.
  Cylinders: Zylinderzahl
  Number of cylinders, for the resonance check.: Zahl der Zylinder, für die Resonanzprüfung.
  Strokes: Taktzahl
  two-stroke engine: Zweitaktmotor
  four-stroke engine: Viertaktmotor
  Two-stroke or four-stroke engine.: Zweitakt- oder Viertaktmotor.
  Idle speed: Leerlaufdrehzahl
  Lowest steady speed of the engine, for the resonance check.:
    Niedrigste Dauerdrehzahl des Motors, für die Resonanzprüfung.
  Duty class: Triebwerksgruppe
  lightest duty; 1 Bm to DIN 15020: leichtester Betrieb; 1 Bm nach DIN 15020
  very light duty; 1 Bm to DIN 15020: sehr leichter Betrieb; 1 Bm nach DIN 15020
  light duty; 1 Bm to DIN 15020: leichter Betrieb; 1 Bm nach DIN 15020
  light to medium duty; 1 Am to DIN 15020: leichter bis mittlerer Betrieb; 1 Am nach DIN 15020
  medium duty; 2 m to DIN 15020: mittlerer Betrieb; 2 m nach DIN 15020
  heavy duty; 3 m to DIN 15020: schwerer Betrieb; 3 m nach DIN 15020
  very heavy duty; 4 m to DIN 15020: sehr schwerer Betrieb; 4 m nach DIN 15020
  heaviest duty; 5 m to DIN 15020: schwerster Betrieb; 5 m nach DIN 15020
  Group of the mechanism to FEM 1.001, or its DIN 15020 or FEM 1970 name.:
    Triebwerksgruppe nach FEM 1.001 oder ihr Name nach DIN 15020 oder FEM 1970.
  Load spectrum: Lastspektrum
  light; seldom the full load: leicht; selten Höchstlast
  medium; the full load now and then: mittel; gelegentlich Höchstlast
  heavy; often the full load: schwer; häufig Höchstlast
  very heavy; nearly always the full load: sehr schwer; fast immer Höchstlast
  Load spectrum to FEM 1.001.: Lastspektrum nach FEM 1.001.
  Running class: Laufzeitklasse
  up to 200 hours of running in all: bis 200 Stunden Gesamtlaufzeit
  up to 400 hours of running in all: bis 400 Stunden Gesamtlaufzeit
  up to 800 hours of running in all: bis 800 Stunden Gesamtlaufzeit
  up to 1600 hours of running in all: bis 1600 Stunden Gesamtlaufzeit
  up to 3200 hours of running in all: bis 3200 Stunden Gesamtlaufzeit
  up to 6300 hours of running in all: bis 6300 Stunden Gesamtlaufzeit
  up to 12500 hours of running in all: bis 12500 Stunden Gesamtlaufzeit
  up to 25000 hours of running in all: bis 25000 Stunden Gesamtlaufzeit
  up to 50000 hours of running in all: bis 50000 Stunden Gesamtlaufzeit
  more than 50000 hours of running in all: über 50000 Stunden Gesamtlaufzeit
  Class of utilisation to FEM 1.001. T8 and T9 can raise K1 to 2.2.:
    Laufzeitklasse nach FEM 1.001. T8 und T9 können K1 auf 2,2 erhöhen.
  Radial load: Radiallast
  Radial force on the coupling, before the factor K2. In place of the hoist's data.:
    Radialkraft auf die Kupplung, vor dem Faktor K2. Anstelle der Hubwerksdaten.
  Payload: Nutzlast
  The largest working load.: Die größte Traglast.
  Hook mass: Hakengewicht
  Mass of the lifting device and the hanging rope.: Masse des Hebegeschirrs und des hängenden Seils.
  Drum mass: Trommelgewicht
  Mass of the drum with its rope and the coupling's housing.: Masse der Trommel mit Seil und Kupplungsgehäuse.
  Reeving ratio: Einscherung
  All rope lines over the lines that run to the drum.:
    Alle Seilstränge geteilt durch die Stränge, die zur Trommel laufen.
  Reeving efficiency: Wirkungsgrad des Seiltriebs
  Efficiency of the sheaves and the drum's bearings, such as 0.95. It replaces the catalogue's table.:
    Wirkungsgrad der Seilrollen und der Trommellager, etwa 0,95. Er ersetzt die Tabelle des Katalogs.
  plain: Gleitlager
  ball: Kugellager
  Sheave bearings: Seilrollenlager
  plain bearings: gleitgelagerte Seilrollen
  ball bearings: wälzgelagerte Seilrollen
  Bearings of the rope sheaves.: Lagerung der Seilrollen.
  Ropes on the drum: Seile auf der Trommel
  Number of rope lines that run to the drum.: Zahl der Seilstränge, die zur Trommel laufen.
  Drum diameter: Trommeldurchmesser
  Effective winding diameter of the rope drum.: Wirksamer Wickeldurchmesser der Seiltrommel.
  Rope offset: Seilabstand
  With one rope, its least distance from the coupling.: Bei einem Seil sein kleinster Abstand von der Kupplung.
  Bearing span: Lagerabstand
  With one rope, the distance between the drum's two supports.: Bei einem Seil der Abstand der beiden Trommellager.
  Rope speed: Seilgeschwindigkeit
  Speed of the rope at the drum, not of the hook. It gives the drum's speed and the power.:
    Geschwindigkeit des Seils an der Trommel, nicht die des Hakens. Aus ihr folgen Trommeldrehzahl und Leistung.
  Axial travel: Axialweg
  How far the drum moves along the shaft, each way from the middle.:
    Wie weit sich die Trommel von der Mitte aus in jede Richtung längs der Welle verschiebt.
  SEB design: SEB-Ausführung
  Only types to the steelworks standard SEB 666 212.: Nur Bauarten nach dem Stahl-Eisen-Betriebsblatt SEB 666 212.
  Splined hub: Nabe mit Innenverzahnung
  A hub with an inner spline in place of keyways.: Eine Nabe mit Innenverzahnung anstelle von Passfedernuten.
  Allow the correction: Korrektur zulassen
  Trade spare torque for radial load, or the reverse, as the catalogue permits.:
    Drehmomentreserve gegen Radiallast tauschen oder umgekehrt, soweit der Katalog es erlaubt.
  shaft-shaft: Welle–Welle
  flange-shaft: Flansch–Welle
  flywheel-shaft: Schwungrad–Welle
  flywheel-cardan: Schwungrad–Gelenkwelle
  shaft-drum: Welle–Trommel
  Connection: Anschluss
  two shaft ends: zwei Wellenenden
  a flange and a shaft end: ein Flansch und ein Wellenende
  an engine's flywheel and a shaft end: ein Motorschwungrad und ein Wellenende
  an engine's flywheel and a cardan shaft: ein Motorschwungrad und eine Gelenkwelle
  a gearbox shaft and a rope drum: eine Getriebewelle und eine Seiltrommel
  What the coupling joins.: Was die Kupplung verbindet.
  Type: Bauart
  Only this type.: Nur diese Bauart.
  BHDD reinforced: BHDD reinforced
  Size: Größe
  Only this size.: Nur diese Größe.
  Element: Element
  Only this ring or buffer material, or this TORMAX hardness. "any" takes whichever gives the smallest size.:
    Nur dieser Werkstoff für Zwischenring oder Puffer oder diese TORMAX-Härte. „beliebig“ nimmt, was die kleinste Größe ergibt.
  Attachment: Anbauteil
  Only this drum, disc, flange or spacer, by its code.:
    Nur diese Trommel, diese Scheibe, dieser Flansch oder dieses Zwischenstück, nach dem Kurzzeichen.
  Drive hub: Antriebsnabe
  Part number of the hub on the drive shaft. Opens mixed hubs.:
    Teilenummer der Nabe auf der Antriebswelle. Erlaubt gemischte Naben.
  brake-hub: Bremsnabe
  spacer-hub: Nabe für Zwischenstück
  flange: Flansch
  Driven hub: Abtriebsnabe
  Part number of the hub on the driven shaft. Opens mixed hubs.:
    Teilenummer der Nabe auf der Abtriebswelle. Erlaubt gemischte Naben.
  order: Bestellung
  Balancing: Wuchtgüte
  the usual grade of ISO 1940: die übliche Gütestufe nach ISO 1940
  a finer grade of ISO 1940: eine feinere Gütestufe nach ISO 1940
  Balancing grade to ISO 1940.: Auswucht-Gütestufe nach ISO 1940.
  half: Halbkeil
  full: Vollkeil
  Balancing key: Wuchtart
  balanced with half a key: mit halber Passfeder ausgewuchtet
  balanced with a whole key: mit ganzer Passfeder ausgewuchtet
  Balanced with half a key or a whole one.: Ausgewuchtet mit halber oder ganzer Passfeder.
  drive: Antrieb
  driven: Abtrieb
  Balancing key, <side> side: Wuchtart der <side>sseite
  For the <side> side alone, where the two differ.: Nur für die <side>sseite, wenn sich beide Seiten unterscheiden.
  name the machine for a better service factor: nennen Sie die Maschine, um einen genaueren Betriebsfaktor zu erhalten
  the flywheel of this coupling, as none was given; confirm that the engine has it:
    das Schwungrad dieser Kupplung, da keines angegeben ist; prüfen Sie, ob der Motor es hat
  the first flange that fits, as none was given; confirm that the cardan shaft has it:
    der erste passende Flansch, da keiner angegeben ist; prüfen Sie, ob die Gelenkwelle ihn hat
  the smallest flange that fits, as none was given: der kleinste passende Flansch, da keiner angegeben ist
  the smallest that fits, as none was given; confirm it with the brake:
    der kleinste passende, da keiner angegeben ist; stimmen Sie ihn mit der Bremse ab
  the shortest spacer, as none was given: das kürzeste Zwischenstück, da keines angegeben ist
  machine class: Stoßklasse der Maschine
  prime mover: Antriebsmaschine
  Service factor for this driver and machine: Betriebsfaktor für diese Antriebs- und Arbeitsmaschine
  DIN 3990-1, from secondary sources. It is made for gears, and only a guide here:
    DIN 3990-1, nach Sekundärquellen. Die Norm gilt für Zahnräder und ist hier nur ein Richtwert
  power needs the speed too, to give a torque: zur Leistung fehlt die Drehzahl, um ein Drehmoment zu berechnen
  "too little to size on: give power and speed, or torque":
    "zu wenige Angaben für die Auslegung: Geben Sie Leistung und Drehzahl oder das Drehmoment an"
  "power and torque disagree: {power} kW at {speed} rpm is {power_torque} Nm, not {torque} Nm; give only one":
    "Leistung und Drehmoment widersprechen sich: {power} kW bei {speed} 1/min sind {power_torque} Nm, nicht {torque} Nm; geben Sie nur eines von beiden an"
  max_speed ({max_speed} rpm) must not be below speed ({speed} rpm):
    die Höchstdrehzahl ({max_speed} 1/min) darf nicht unter der Drehzahl ({speed} 1/min) liegen
  drum_diameter {drum_diameter} mm is no rope drum. Is it in metres? Give mm, or write {drum_diameter} m:
    ein Trommeldurchmesser von {drum_diameter} mm passt zu keiner Seiltrommel. Sind Meter gemeint? Geben Sie mm an oder schreiben Sie {drum_diameter} m
  payload {payload} kg is too light for a hoist. Is it in tonnes? Give kg, or write {payload} t:
    eine Nutzlast von {payload} kg ist zu leicht für ein Hubwerk. Sind Tonnen gemeint? Geben Sie kg an oder schreiben Sie {payload} t
  engine driven: Antrieb durch Verbrennungsmotor
  Running torque: Betriebsdrehmoment
  shortest length: kleinste Einbaulänge
  it runs to {n_max} rpm at most; you asked for {required}:
    zulässig sind höchstens {n_max} 1/min; verlangt sind {required}
  Installed length: Einbaulänge
  it is {shortest_length} mm long; you have {max_length}:
    die Einbaulänge beträgt {shortest_length} mm; vorhanden sind {max_length}
  The guide gives "2.25 or more" for this driver and machine. Give service_factor if you know better.:
    Der Richtwert für diese Antriebs- und Arbeitsmaschine lautet „2,25 oder mehr“. Geben Sie den Betriebsfaktor an, wenn Sie ihn genauer kennen.
  the catalogue does not say that this coupling insulates:
    laut Katalog ist nicht gesichert, dass diese Kupplung isoliert
  the catalogue does not say that the wear parts can be changed without moving the machines:
    laut Katalog ist nicht gesichert, dass sich die Verschleißteile ohne Verschieben der Maschinen wechseln lassen
  price: Preis

  # din-740.yaml
  drive_inertia and load_inertia go together; give both, or inertia_ratio:
    die Trägheitsmomente des Antriebs und der Last gehören zusammen; geben Sie beide oder den Massenfaktor an
  give inertia_ratio, or drive_inertia and load_inertia, but not all three:
    geben Sie den Massenfaktor oder die Trägheitsmomente des Antriebs und der Last an, aber nicht alle drei
  2.5 times the running torque, as in the catalogue's example:
    das 2,5-Fache des Betriebsdrehmoments, wie im Beispiel des Katalogs
  Shock factor of the drive: Stoßfaktor des Antriebs
  Shock factor of the load: Stoßfaktor der Last
  "{catalogue}, table of shock factors": "{catalogue}, Tabelle der Stoßfaktoren"
  Inertia ratio: Massenfaktor
  "{catalogue}, equation 4": "{catalogue}, Gleichung 4"
  the duty needs a rating T_KN above {required} Nm; it has {available} Nm:
    der Einsatz erfordert ein Nenndrehmoment T_KN über {required} Nm; die Kupplung hat {available} Nm
  "{catalogue}, equations 3a and 4a": "{catalogue}, Gleichungen 3a und 4a"
  Load shock: Laststoß
  the load shock brings {required} Nm; it takes {available} Nm at most:
    der Laststoß bringt {required} Nm; zulässig sind höchstens {available} Nm
  "{catalogue}, equations 3 and 4b": "{catalogue}, Gleichungen 3 und 4b"
  Peak torque: Spitzendrehmoment
  the peak brings {required} Nm; it takes {available} Nm at most:
    die Spitze bringt {required} Nm; zulässig sind höchstens {available} Nm
  our reading of DIN 740-2; {catalogue} does not print this check:
    unsere Lesart der DIN 740-2; {catalogue} enthält diese Prüfung nicht
  Braking shock: Bremsstoß
  braking brings {required} Nm; it takes {available} Nm at most:
    das Bremsen bringt {required} Nm; zulässig sind höchstens {available} Nm
  Starts per hour: Anläufe pro Stunde
  the maker asks to be consulted above 240 starts an hour; you have {starts_per_hour}:
    der Hersteller bittet bei mehr als 240 Anläufen pro Stunde um Rücksprache; angegeben sind {starts_per_hour}
  "{catalogue}, table of start-up factors": "{catalogue}, Tabelle der Anlauffaktoren"
  The drive's peak of {drive_peak} Nm is below its running torque, so the start-up check says little.:
    Das Spitzenmoment des Antriebs von {drive_peak} Nm liegt unter seinem Betriebsdrehmoment; die Anfahrprüfung sagt daher wenig aus.
  An inertia ratio m = 1 is assumed. With a heavy load (m = 0.2) the start-up check would fail, at {required} Nm against {available} Nm. Give drive_inertia and load_inertia, or inertia_ratio.:
    Angenommen ist ein Massenfaktor m = 1. Bei schwerer Last (m = 0,2) wäre die Anfahrprüfung mit {required} Nm gegen {available} Nm nicht bestanden. Geben Sie die Trägheitsmomente des Antriebs und der Last oder den Massenfaktor an.
  the catalogue prints no vibratory rating for a claw coupling:
    der Katalog nennt für eine Klauenkupplung kein zulässiges Wechseldrehmoment
  the catalogue prints no rating for the heat in a claw coupling's element:
    der Katalog nennt keinen Grenzwert für die Wärme im Element einer Klauenkupplung
  the catalogue prints no limits of misalignment: der Katalog nennt keine zulässigen Verlagerungen
  the catalogue prints no limit of axial travel for a claw coupling:
    der Katalog nennt für eine Klauenkupplung keinen zulässigen Axialweg
  a claw coupling has no rating for the forces of a rope drum:
    eine Klauenkupplung ist nicht für die Kräfte einer Seiltrommel bemessen
  another element allows a smaller size: ein anderes Element erlaubt eine kleinere Größe
  not the element that the data sheet rates, so the stiffness and the temperature range differ:
    nicht das Element des Datenblatts; Steifigkeit und Temperaturbereich weichen daher ab

  # inch-bores.yaml
  NEMA shaft ends, from secondary sources: NEMA-Wellenenden, nach Sekundärquellen
  ASME B17.1, from secondary sources: ASME B17.1, nach Sekundärquellen
  The inch keyway on the <side> side is {<side>_inch_keyway_depth} mm deep, deeper than the {<side>_key_t2} mm of DIN 6885-1, for which the largest bore of {<side>_bore} mm holds. Confirm the hub with the maker.:
    Die Zollnut auf der <side>sseite ist {<side>_inch_keyway_depth} mm tief und damit tiefer als die {<side>_key_t2} mm nach DIN 6885-1, für die die größte Bohrung von {<side>_bore} mm gilt. Lassen Sie die Nabe vom Hersteller bestätigen.
  The table of square keys ends at 6 1/2 in. Name the <side> shaft's key in the order, and confirm the hub with the maker.:
    Die Tabelle der quadratischen Passfedern endet bei 6 1/2 Zoll. Nennen Sie die Passfeder der <side>swelle in der Bestellung und lassen Sie die Nabe vom Hersteller bestätigen.
  "Key for the {<side>_inch_bore} in bore: {keys} × {<side>_square_key_name} in square to ASME B17.1 (figures from secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.":
    "Passfeder für die Bohrung {<side>_inch_bore} Zoll: {keys} × {<side>_square_key_name} Zoll, quadratisch, nach ASME B17.1 (Werte nach Sekundärquellen)[, Flankenpressung {<side>_flank_pressure} MPa beim Betriebsdrehmoment]. Prüfen Sie die Verbindung für Ihre Werkstoffe."

  # shaft-hubs.yaml
  the shaft of motor frame {motor_frame}[, {frame_poles_remark}]:
    die Welle der Motorbaugröße {motor_frame}[, {frame_poles_remark}]
  "<side>_shaft {<side>_shaft} mm is too thin[ for {T_N} Nm: it would twist off at {<side>_shaft_stress} MPa]. Is it in inches? Give mm, or write {<side>_shaft} in":
    "eine <side>swelle von {<side>_shaft} mm ist zu dünn[ für {T_N} Nm: Sie würde bei {<side>_shaft_stress} MPa abscheren]. Sind Zoll gemeint? Geben Sie mm an oder schreiben Sie {<side>_shaft} Zoll"
  motor_frame {motor_frame} is built for {frame_most_power} kW at most, not {power} kW. Is it the wrong frame? The NEMA frame 56 is written NEMA 56:
    die Motorbaugröße {motor_frame} ist für höchstens {frame_most_power} kW gebaut, nicht für {power} kW. Ist es die falsche Baugröße? Die NEMA-Baugröße 56 schreibt man NEMA 56
  motor tables of the TSCHAN S and Nor-Mex catalogues: Motorentabellen der Kataloge TSCHAN S und Nor-Mex
  DIN 6885-1, from secondary sources: DIN 6885-1, nach Sekundärquellen
  taken as two-pole; give poles if it is not: als zweipolig angenommen; geben Sie andernfalls die Polzahl an
  Bore for the <side> shaft: Bohrung für die <side>swelle
  the hub takes {available} mm at most; the <side> shaft is {required}:
    die Nabe nimmt höchstens {available} mm auf; die <side>swelle hat {required}
  Pilot bore for the <side> shaft: Vorbohrung für die <side>swelle
  the hub comes pilot bored to {required} mm; the <side> shaft is only {available}:
    die Nabe ist auf {required} mm vorgebohrt; die <side>swelle hat nur {available}
  This type has one hub. Both shafts were checked against it; give only the shaft that it sits on.:
    Diese Bauart hat nur eine Nabe. Beide Wellen wurden gegen sie geprüft; geben Sie nur die Welle an, auf der sie sitzt.
  The shaft of frame {motor_frame} varies between makers. Confirm {drive_shaft} mm, or give drive_shaft.:
    Die Welle der Baugröße {motor_frame} ist je nach Hersteller verschieden. Bestätigen Sie {drive_shaft} mm oder geben Sie die Antriebswelle an.
  Frame {motor_frame} usually has a {frame_shaft} mm shaft; the {drive_shaft} mm that you gave holds.:
    Die Baugröße {motor_frame} hat üblicherweise eine Welle von {frame_shaft} mm; es gelten die angegebenen {drive_shaft} mm.
  Frame 56 was taken as IEC 56, with a 9 mm shaft. For the American frame, write NEMA 56.:
    Die Baugröße 56 wurde als IEC 56 mit einer Welle von 9 mm gelesen. Für die amerikanische Baugröße schreiben Sie NEMA 56.
  The motor's shaft is {frame_shaft_length} mm long, much shorter than its hub of {drive_hub_length} mm. Only that length carries the key.:
    Die Motorwelle ist {frame_shaft_length} mm lang und damit viel kürzer als ihre Nabe mit {drive_hub_length} mm. Die Passfeder trägt nur auf dieser Länge.
  The motor's shaft is {frame_shaft_length} mm long, much longer than its hub of {drive_hub_length} mm. Allow for the rest in the installed length, with a sleeve behind the hub, or take a longer hub.:
    Die Motorwelle ist {frame_shaft_length} mm lang und damit viel länger als ihre Nabe mit {drive_hub_length} mm. Berücksichtigen Sie den Rest in der Einbaulänge, mit einer Hülse hinter der Nabe, oder wählen Sie eine längere Nabe.
  The <side> shaft of {<side>_shaft} mm carries {<side>_shaft_stress} MPa in torsion, which is above 150. Check its diameter.:
    Die <side>swelle von {<side>_shaft} mm wird mit {<side>_shaft_stress} MPa auf Torsion beansprucht, also mit mehr als 150. Prüfen Sie ihren Durchmesser.
  The key in the {<side>_finish_bore} mm bore carries a flank pressure of {<side>_flank_pressure} MPa, which is above 200. Check the shaft's diameter, or take a longer hub or a second key.:
    Die Passfeder in der Bohrung von {<side>_finish_bore} mm hat eine Flankenpressung von {<side>_flank_pressure} MPa, also mehr als 200. Prüfen Sie den Wellendurchmesser oder wählen Sie eine längere Nabe oder eine zweite Passfeder.
  "Key for the {<side>_finish_bore} mm bore: {keys} × {<side>_key_b}×{<side>_key_h} to DIN 6885-1 (figures from secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.":
    "Passfeder für die Bohrung {<side>_finish_bore} mm: {keys} × {<side>_key_b}×{<side>_key_h} nach DIN 6885-1 (Werte nach Sekundärquellen)[, Flankenpressung {<side>_flank_pressure} MPa beim Betriebsdrehmoment]. Prüfen Sie die Verbindung für Ihre Werkstoffe."

  # coupling-specials.yaml
  is a special design that the catalogue has no data for:
    ist eine Sonderausführung, für die der Katalog keine Daten enthält
  asks for a certificate or an approval that the catalogue does not list:
    verlangt ein Zeugnis oder eine Zulassung, die der Katalog nicht führt
  is another kind of coupling: ist eine andere Art von Kupplung
  is a working condition that the catalogue does not rate:
    ist eine Einsatzbedingung, für die der Katalog keine Werte nennt
  asks for explosion protection, which the catalogue does not rate:
    verlangt Explosionsschutz, für den der Katalog keine Werte nennt
  is a material or finish that the catalogue does not list:
    ist ein Werkstoff oder eine Oberfläche, die der Katalog nicht führt
  is not what Nor-Mex is made of; other materials are on request:
    ist nicht der Werkstoff der Nor-Mex; andere Werkstoffe auf Anfrage
  is a mounting that the catalogue does not rate: ist eine Einbaulage, für die der Katalog keine Werte nennt
  cannot be checked, as the catalogue prints no limits of misalignment:
    lässt sich nicht prüfen, da der Katalog keine zulässigen Verlagerungen nennt
  is a joint between hub and shaft that the catalogue does not list:
    ist eine Welle-Nabe-Verbindung, die der Katalog nicht führt
  is a balancing grade that the catalogue does not list: ist eine Wuchtgüte, die der Katalog nicht führt
  are made on request for this type: werden für diese Bauart auf Anfrage gefertigt
