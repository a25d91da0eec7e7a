# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  anti race: Durchdrehsicherung
  metric cardan flange, external: metrischer Gelenkwellenanschluss außen
  metric cardan flange, internal: metrischer Gelenkwellenanschluss innen
  Mechanics cardan flange: Mechanics-Gelenkwellenflansch
  hardness: Härte
  natural rubber, 45 Shore A: Naturkautschuk, 45 Shore A
  natural rubber, 50 Shore A: Naturkautschuk, 50 Shore A
  natural rubber, 70 Shore A: Naturkautschuk, 70 Shore A
  cardan flange: Gelenkwellenflansch
  metric cardan flange, diameter in mm: metrischer Gelenkwellenflansch, Durchmesser in mm
  dimension sheets: Maßlisten
  damping: Dämpfung
  size {size} comes only in {allowed} Shore: die Größe {size} gibt es nur in {allowed} Shore
  technical data: technische Daten
  moments of inertia, masses and maximum speeds: Trägheitsmomente, Massen und Höchstdrehzahlen
  connecting dimensions for cardan shafts: Anschlussmaße für Gelenkwellen
  the printed vibratory rating holds up to 10 Hz: das angegebene Wechseldrehmoment gilt bis 10 Hz
  connecting dimensions to SAE J620: Anschlussmaße nach SAE J620
  idle_speed ({idle_speed} rpm) must not be above speed ({speed} rpm):
    die Leerlaufdrehzahl ({idle_speed} 1/min) darf nicht über der Drehzahl ({speed} 1/min) liegen
  Temperature factor for torque: Temperaturfaktor für das Drehmoment
  "{catalogue}, influence of temperature and frequency": "{catalogue}, Einfluss von Temperatur und Frequenz"
  Temperature factor for heat: Temperaturfaktor für die Wärme
  Frequency factor: Frequenzfaktor
  natural frequency: Eigenfrequenz
  Natural frequency: Eigenfrequenz
  two-mass model: Zweimassenmodell
  Main order of the engine: Hauptordnung des Motors
  main order: Hauptordnung
  Resonance speed: Resonanzdrehzahl
  resonance speed: Resonanzdrehzahl
  nothing is rated from 90 °C; you have {ambient} °C: ab 90 °C ist nichts zugelassen; angegeben sind {ambient} °C
  the nominal torque is {required} Nm; it is rated for {available} Nm:
    das Nenndrehmoment beträgt {required} Nm; zulässig sind {available} Nm
  "{catalogue}, dimensioning and check": "{catalogue}, Auslegung und Überprüfung"
  it takes a peak of {available} Nm at most; you asked for {required}:
    zulässig ist eine Spitze von höchstens {available} Nm; verlangt sind {required}
  Drive peak: Antriebsspitze
  it takes a peak of {available} Nm at most; the drive brings {required}:
    zulässig ist eine Spitze von höchstens {available} Nm; der Antrieb bringt {required}
  our reading of T_Kmax; {catalogue} does not print this check:
    unsere Lesart von T_Kmax; {catalogue} enthält diese Prüfung nicht
  the load shock and the running torque bring {required} Nm; it takes {available} Nm at most:
    Laststoß und Betriebsdrehmoment bringen {required} Nm; zulässig sind höchstens {available} Nm
  it takes a vibratory torque of {available} Nm at most; you asked for {required}:
    zulässig ist ein Wechseldrehmoment von höchstens {available} Nm; verlangt sind {required}
  it sheds {available} W of heat at most; you asked for {required}:
    die Kupplung führt höchstens {available} W Wärme ab; verlangt sind {required}
  the maker asks to be consulted above a cardan angle of 13°; you have {cardan_angle}°:
    der Hersteller bittet bei einem Beugewinkel über 13° um Rücksprache; angegeben sind {cardan_angle}°
  "{catalogue}, support of the reaction forces": "{catalogue}, Abstützung der Reaktionskräfte"
  Resonance below idle: Resonanz unter Leerlauf
  the main order resonates at {required} rpm, not below the idle speed of {available} rpm:
    die Resonanz der Hauptordnung liegt bei {required} 1/min und nicht unter der Leerlaufdrehzahl von {available} 1/min
  "{catalogue}, torque transmission and dynamic response":
    "{catalogue}, Drehmomentübertragung und dynamisches Verhalten"
  it comes balanced to G6.3, and the catalogue offers no finer grade:
    die Kupplung wird nach G6.3 ausgewuchtet geliefert, und der Katalog bietet keine feinere Gütestufe
  "{catalogue}, on balancing": "{catalogue}, zum Auswuchten"
  The main order resonates at {required} rpm, above idle speed / √2 ({available} rpm). At idle the coupling isolates nothing, and makes the vibration larger.:
    Die Resonanz der Hauptordnung liegt bei {required} 1/min, über Leerlaufdrehzahl / √2 ({available} 1/min). Im Leerlauf isoliert die Kupplung nicht, sondern verstärkt die Schwingung.
  Without the anti-race device, the drive stops transmitting torque once the rubber has failed.:
    Ohne Durchdrehsicherung überträgt der Antrieb kein Drehmoment mehr, sobald das Gummi versagt hat.
  The vibratory torque was checked at 10 Hz. The rating falls above that, so give its frequency.:
    Das Wechseldrehmoment wurde bei 10 Hz geprüft. Darüber sinkt der zulässige Wert; geben Sie daher die Frequenz an.
  The installed length L is {L} mm, but the body is {L4} mm long (L4), more than your {max_length} mm. Check the space around the cardan flange.:
    Die Einbaulänge L beträgt {L} mm, der Körper ist aber {L4} mm lang (L4), mehr als Ihre {max_length} mm. Prüfen Sie den Platz um den Gelenkwellenflansch.
  the catalogue prints no rating for braking: der Katalog nennt keinen Kennwert für das Bremsen
  the catalogue prints no limit of axial travel: der Katalog nennt keinen zulässigen Axialweg
  the catalogue prints no rating for the cardan shaft's forces:
    der Katalog nennt keinen Kennwert für die Kräfte der Gelenkwelle
  a flywheel coupling has no rating for the forces of a rope drum:
    eine Schwungradkupplung ist nicht für die Kräfte einer Seiltrommel bemessen
  SAE code: SAE-Kennzahl
  anti-race device: Durchdrehsicherung
  special length: Sonderlänge
  flanges for Spicer and cross-serrated cardan shafts are made on request:
    Flansche für Spicer- und kreuzverzahnte Gelenkwellen werden auf Anfrage gefertigt
  special lengths are made on request: Sonderlängen werden auf Anfrage gefertigt
  the catalogue names SAE 16 and 18, but rates no size with them:
    der Katalog nennt SAE 16 und 18, führt aber keine Größe damit
  Coupling flange on the SAE {sae} flywheel: Kupplungsflansch am Schwungrad SAE {sae}
  Connecting flange for the cardan flange {cardan}: Anschlussflansch für den Gelenkwellenflansch {cardan}
  "{element} Shore A": "{element} Shore A"
  cardan flange {cardan}: Gelenkwellenflansch {cardan}
  with anti-race device: mit Durchdrehsicherung
  without anti-race device: ohne Durchdrehsicherung
  Keep the air ducts free. The ratings count on the heat being carried off, at the temperature around the coupling.:
    Halten Sie die Luftkanäle frei. Die Kennwerte setzen voraus, dass die Wärme bei der Umgebungstemperatur der Kupplung abgeführt wird.
  Coupling flange SAE {sae}: Kupplungsflansch SAE {sae}
  Friction disc: Reibscheibe
  Bearing flange: Lagerflansch
  Coupling element {element} Shore A: Kupplungselement {element} Shore A
  natural rubber: Naturkautschuk
  Bearing ring: Lagerring
  Connecting flange {cardan}: Anschlussflansch {cardan}
  Size 22 prints 47.7 kg and size 30 only 44.0, with inertias to match. Nothing says which is wrong, so both stand.:
    Größe 22 ist mit 47,7 kg angegeben, Größe 30 nur mit 44,0, jeweils mit passenden Trägheitsmomenten. Welcher Wert falsch ist, bleibt offen; daher gelten beide.
  The stiffness of 4.8 kNm/rad is high beside the other sizes and hardnesses. It is used as printed, which is the safer for the resonance check.:
    Die Steifigkeit von 4,8 kNm/rad ist neben den anderen Größen und Härten hoch. Sie gilt wie gedruckt, was für die Resonanzprüfung sicherer ist.
  The formula for the vibratory torque can be read with the fourth root of 10 / f or with the square root. The square root gives the lower limit, and holds.:
    Die Formel für das Wechseldrehmoment lässt sich mit der vierten Wurzel aus 10 / f oder mit der Quadratwurzel lesen. Die Quadratwurzel ergibt die niedrigere Grenze und gilt.
  D5 and D6 are not printed.: D5 und D6 sind nicht angegeben.
