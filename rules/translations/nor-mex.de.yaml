# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  Nor-Mex: Nor-Mex
  type: Bauart
  size: Größe
  attachment: Anbauteil
  drive hub: Antriebsnabe
  driven hub: Abtriebsnabe
  brake diameter: Bremsdurchmesser
  standard claw coupling: Standard-Klauenkupplung
  sliding claw ring: verschiebbarer Klauenring
  removable spacer for pumps: ausbaubares Zwischenstück für Pumpen
  brake drum: Bremstrommel
  brake drum and sliding claw ring: Bremstrommel und verschiebbarer Klauenring
  brake disc, arrangement 1: Bremsscheibe, Anordnung 1
  brake disc, arrangement 2: Bremsscheibe, Anordnung 2
  externally centred flange: außenzentrierter Flansch
  externally centred flange and sliding claw ring: außenzentrierter Flansch und verschiebbarer Klauenring
  internally centred flange: innenzentrierter Flansch
  internally centred flange and sliding claw ring: innenzentrierter Flansch und verschiebbarer Klauenring
  SAE flange: SAE-Flansch
  SAE flange and sliding claw ring: SAE-Flansch und verschiebbarer Klauenring
  spacer, length in mm: Zwischenstück, Länge in mm
  spacer (type H) or claw flange, length or diameter in mm:
    Zwischenstück (Bauart H) oder Klauenflansch, Länge oder Durchmesser in mm
  claw flange, diameter in mm: Klauenflansch, Durchmesser in mm
  brake drum, diameter and width in mm: Bremstrommel, Durchmesser und Breite in mm
  brake disc, diameter and thickness in mm: Bremsscheibe, Durchmesser und Dicke in mm
  flange for the SAE flywheel of this size: Flansch für das SAE-Schwungrad dieser Größe
  ring: Zwischenring
  Perbunan (nitrile rubber), 72 Shore A: Perbunan (Nitril-Kautschuk), 72 Shore A
  Perbunan (nitrile rubber), 82 Shore A: Perbunan (Nitril-Kautschuk), 82 Shore A
  Coupling hub: Kupplungsnabe
  Flange hub: Flanschnabe
  Hub for the brake part: Nabe für das Bremsteil
  Hub for the spacer: Nabe für das Zwischenstück
  Claw flange: Klauenflansch
  contents: Inhaltsverzeichnis
  data sheets WN 01 to WN 13: Datenblätter WN 01 bis WN 13
  rating tables: Leistungstabellen
  Temperature range: Temperaturbereich
  Temperature factor: Temperaturfaktor
  the ring {element} is not rated for {ambient} °C: der Zwischenring {element} ist für {ambient} °C nicht zugelassen
  "{catalogue}, table 1": "{catalogue}, Tabelle 1"
  Start-up factor: Anlauffaktor
  "{catalogue}, table 2": "{catalogue}, Tabelle 2"
  drive carries brake: Bremse auf der Antriebsseite
  driven carries brake: Bremse auf der Abtriebsseite
  driven is hub: Nabe auf der Abtriebsseite
  drive is hub: Nabe auf der Antriebsseite
  steel: Stahl
  SAE J620, from secondary sources: SAE J620, nach Sekundärquellen
  largest diameter: größter Durchmesser
  length: Länge
  mass: Masse
  drive pilot bore: Vorbohrung Antrieb
  driven pilot bore: Vorbohrung Abtrieb
  drive parts inertia: Trägheitsmoment der Antriebshälfte
  driven parts inertia: Trägheitsmoment der Abtriebshälfte
  hub gap: Nabenabstand
  element comes out: Element ausbaubar
  Nominal torque: Nenndrehmoment
  the duty needs a rating T_KN of {required} Nm; it has {available} Nm:
    der Einsatz erfordert ein Nenndrehmoment T_KN von {required} Nm; die Kupplung hat {available} Nm
  "{catalogue}, equation 2": "{catalogue}, Gleichung 2"
  Start-up shock: Anfahrstoß
  starting brings {required} Nm; it takes {available} Nm at most:
    das Anfahren bringt {required} Nm; zulässig sind höchstens {available} Nm
  "{catalogue}, equation 4a, in the start-up form of DIN 740-2":
    "{catalogue}, Gleichung 4a, in der Form der DIN 740-2 für das Anfahren"
  Electrical insulation: Elektrische Isolierung
  the rings of Nor-Mex conduct: die Zwischenringe der Nor-Mex sind leitfähig
  "{catalogue}, on the element's material": "{catalogue}, zum Werkstoff des Elements"
  Driver: Antriebsmaschine
  a flywheel is driven by an engine; give driver, for the service factor:
    ein Schwungrad wird von einem Verbrennungsmotor angetrieben; geben Sie für den Betriebsfaktor die Antriebsmaschine an
  Above 100 °C the rating holds only for steady torque and small misalignment. For a dynamic load, ask the maker.:
    Über 100 °C gilt der Kennwert nur bei gleichförmigem Drehmoment und kleiner Verlagerung. Fragen Sie bei dynamischer Belastung den Hersteller.
  The sheet allows this speed, but gives the drum no limit of its own. Its rim runs at {rim_speed} m/s, where the drums of TSCHAN S end at 45 m/s. Confirm the speed with the maker.:
    Das Datenblatt lässt diese Drehzahl zu, nennt aber keine eigene Grenze für die Trommel. Ihre Umfangsgeschwindigkeit beträgt {rim_speed} m/s, während die Trommeln der TSCHAN S bei 45 m/s enden. Lassen Sie die Drehzahl vom Hersteller bestätigen.
  Sheet LG makes this claw ring of grey iron and sheet G of nodular iron, and the rating table gives one peak torque for both. Confirm it with the maker.:
    Nach Blatt LG besteht dieser Klauenring aus Grauguss, nach Blatt G aus Sphäroguss, und die Leistungstabelle nennt für beide dasselbe Spitzendrehmoment. Lassen Sie es vom Hersteller bestätigen.
  The inertia of the SAE flange is not printed, and is left out of the inertia ratio.:
    Das Trägheitsmoment des SAE-Flansches ist nicht angegeben und fehlt im Massenfaktor.
  the catalogue names this type but has no data sheet for it:
    der Katalog nennt diese Bauart, enthält aber kein Datenblatt dafür
  the catalogue prints no bores for this type: der Katalog nennt für diese Bauart keine Bohrungen
  Keep dimension S2 at {S} mm or more. With less, a machine must be moved to take the coupling apart.:
    Halten Sie das Maß S2 bei mindestens {S} mm. Sonst muss zum Zerlegen der Kupplung eine Maschine verschoben werden.
  The flange is centred on its outside. The mating flange must suit that.:
    Der Flansch ist außenzentriert. Der Gegenflansch muss dazu passen.
  The flange is centred on its inside. The mating flange must suit that.:
    Der Flansch ist innenzentriert. Der Gegenflansch muss dazu passen.
  Nor-Mex {designation}: Nor-Mex {designation}
  ring {element}: Zwischenring {element}
  brake drum {attachment} to DIN 15431: Bremstrommel {attachment} nach DIN 15431
  brake disc {attachment}: Bremsscheibe {attachment}
  spacer {spacer} mm: Zwischenstück {spacer} mm
  flywheel SAE {sae}: Schwungrad SAE {sae}
  Claw ring: Klauenring
  bolted to part 104; the catalogue prints no screws, and no mass for either part alone:
    mit Teil 104 verschraubt; der Katalog nennt keine Schrauben und keine Einzelmassen der beiden Teile
  grey cast iron: Grauguss
  Set of spacer pieces, {spacer} mm: Satz Zwischenstücke, {spacer} mm
  "inferred: the sheet prints one mass for the removable pieces":
    "abgeleitet: Das Datenblatt nennt eine Masse für alle ausbaubaren Stücke"
  weighs {mass_brake_side} kg together with the brake part: wiegt zusammen mit dem Bremsteil {mass_brake_side} kg
  Brake drum {attachment}: Bremstrommel {attachment}
  nodular cast iron: Sphäroguss
  Brake disc {attachment}: Bremsscheibe {attachment}
  Claw flange {attachment}: Klauenflansch {attachment}
  the catalogue prints a range of part numbers: der Katalog nennt einen Bereich von Teilenummern
  SAE flange {attachment}: SAE-Flansch {attachment}
  Intermediate ring {element}: Zwischenring {element}
  Screw {screw} DIN 933-8.8: Schraube {screw} DIN 933-8.8
  steel 8.8: Stahl 8.8
  Screw {screw}: Schraube {screw}
  length, grade and tightening torque are not printed:
    Länge, Festigkeitsklasse und Anziehdrehmoment sind nicht angegeben
  The data sheet prints a higher speed than the rating table. The lower holds.:
    Das Datenblatt nennt eine höhere Drehzahl als die Leistungstabelle. Es gilt die niedrigere.
  The data sheet prints 2200 Nm and the rating table 2000. The lower holds.:
    Das Datenblatt nennt 2200 Nm, die Leistungstabelle 2000. Es gilt der niedrigere Wert.
  The data sheet prints 4800 Nm and the rating table 4900. The lower holds.:
    Das Datenblatt nennt 4800 Nm, die Leistungstabelle 4900. Es gilt der niedrigere Wert.
  The French rating table prints 1520 Nm, the German and English ones 1500. The lower holds.:
    Die französische Leistungstabelle nennt 1520 Nm, die deutsche und die englische 1500. Es gilt der niedrigere Wert.
  "The decimal comma is lost: flange and hub weigh 5.2 and 9.2 kg.":
    "Das Dezimalkomma fehlt: Flansch und Nabe wiegen 5,2 und 9,2 kg."
  Sheet G prints 0.87 kg for the same hub, which fits the total of 1.76 kg.:
    Blatt G nennt für dieselbe Nabe 0,87 kg, was zur Gesamtmasse von 1,76 kg passt.
  The total of 397.1 kg is about 60 kg above its two hubs (335.2 kg). The printed total is kept, as the heavier.:
    Die Gesamtmasse von 397,1 kg liegt etwa 60 kg über der ihrer beiden Naben (335,2 kg). Sie bleibt als der höhere Wert stehen.
  "Two digits are swapped: sheets E and G print 0.3428 kg·m² for the same hub.":
    "Zwei Ziffern sind vertauscht: Die Blätter E und G nennen für dieselbe Nabe 0,3428 kg·m²."
  Sheets G and LG print 2.070 kg·m² for the same parts.: Die Blätter G und LG nennen für dieselben Teile 2,070 kg·m².
  The dimensions, masses and inertias of the SAE types are lost. The ° after each size is an inch mark.:
    Maße, Massen und Trägheitsmomente der SAE-Bauarten fehlen. Das ° hinter jeder Größe ist ein Zollzeichen.
  Pieces of 97 and 187 mm do not fit into 250 mm. At 300 mm the sheet prints a piece of 147 mm, which does.:
    Stücke von 97 und 187 mm passen nicht in 250 mm. Bei 300 mm nennt das Blatt ein Stück von 147 mm, das passt.
  A bolt circle of 67 mm would lie inside the centring of 69 mm. Sheet EBT prints 87 mm for the same hub.:
    Ein Lochkreis von 67 mm läge innerhalb der Zentrierung von 69 mm. Blatt EBT nennt für dieselbe Nabe 87 mm.
  The totals leave 117.5 kg for hub 101, which weighs 125.3 kg on sheet E. They are kept as printed.:
    Die Gesamtmassen lassen 117,5 kg für die Nabe 101, die nach Blatt E 125,3 kg wiegt. Sie bleiben wie gedruckt.
  The sheet repeats the inertia of hub 101. Sheet G prints 8.3 kg·m² for parts 102 and 104.:
    Das Blatt wiederholt das Trägheitsmoment der Nabe 101. Blatt G nennt für die Teile 102 und 104 8,3 kg·m².
  Sheets GBT and LG print 0.0137 and 0.0136 kg·m² for parts 102 and 104, and sheet G 0.0127.:
    Die Blätter GBT und LG nennen für die Teile 102 und 104 0,0137 und 0,0136 kg·m², Blatt G 0,0127.
  This sheet prints a smaller bore than sheets E and G do for the same hub. The lower holds for this type.:
    Dieses Blatt nennt für dieselbe Nabe eine kleinere Bohrung als die Blätter E und G. Für diese Bauart gilt die kleinere.
  The sheet repeats the speeds of the plain coupling, whatever the drum. They are used as printed, with a warning where the drum's rim passes 45 m/s, the most that TSCHAN S allows its drums.:
    Das Blatt wiederholt unabhängig von der Trommel die Drehzahlen der einfachen Kupplung. Sie gelten wie gedruckt, mit einer Warnung, wo der Trommelumfang 45 m/s überschreitet, den Höchstwert der TSCHAN S für ihre Trommeln.
  The total inertia of 0.0834 kg·m² is below the sum of its two sides. No check uses the total.:
    Das Gesamtträgheitsmoment von 0,0834 kg·m² liegt unter der Summe beider Seiten. Keine Prüfung verwendet es.
  The total of 3.8 kg is about 0.4 kg above what other sheets give for its parts. It is kept, as the heavier.:
    Die Gesamtmasse von 3,8 kg liegt etwa 0,4 kg über dem, was andere Blätter für die Teile nennen. Sie bleibt als der höhere Wert stehen.
