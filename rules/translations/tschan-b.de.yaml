# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  standard hubs: Standardnaben
  reinforced hubs: verstärkte Naben
  one concealed hub: eine Innennabe
  two concealed hubs: zwei Innennaben
  one concealed hub and brake disc: eine Innennabe und Bremsscheibe
  buffer: Puffer
  polyurethane, electrically insulating: Polyurethan, elektrisch isolierend
  Standard flange hub: Standard-Flanschnabe
  Standard flange hub, reinforced: Standard-Flanschnabe, verstärkt
  Concealed flange hub: Innenliegende Flanschnabe
  overview of types: Bauartenübersicht
  data sheets: Datenblätter
  table 1: Tabelle 1
  modular design: Baukastensystem
  the buffer {element} is not rated for {ambient} °C: der Puffer {element} ist für {ambient} °C nicht zugelassen
  "{catalogue}, table 3": "{catalogue}, Tabelle 3"
  insulates: isoliert
  The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s balancing is recommended; that figure is taken from the catalogues of TSCHAN S and Nor-Mex. A balanced order needs the bores.:
    Die Umfangsgeschwindigkeit beträgt {rim_speed} m/s bei {largest_diameter} mm. Über 22 m/s wird das Auswuchten empfohlen; dieser Wert stammt aus den Katalogen TSCHAN S und Nor-Mex. Dafür muss die Bestellung die Bohrungen nennen.
  hub design: Nabenausführung
  the catalogue lists one disc for each size, and the maker makes others on request. The smallest is 530 mm at size 240 and 850 mm at size 500, unless the calliper clears the holding ring:
    der Katalog führt eine Scheibe je Größe, andere fertigt der Hersteller auf Anfrage. Die kleinste hat 530 mm bei Größe 240 und 850 mm bei Größe 500, sofern die Bremszange nicht am Haltering vorbeigeht
  In a vertical mounting, the side with the holding ring (part 408) must face upwards.:
    Bei senkrechtem Einbau muss die Seite mit dem Haltering (Teil 408) oben liegen.
  Never install it with less than dimension h, {h} mm. Allow for axial movement by adding to h.:
    Unterschreiten Sie beim Einbau nie das Maß h, {h} mm. Berücksichtigen Sie Axialbewegungen durch einen Zuschlag zu h.
  Other discs are made on request. The smallest disc is {D_B_min} mm, unless the calliper clears the holding ring of {D3} mm.:
    Andere Scheiben werden auf Anfrage gefertigt. Die kleinste Scheibe hat {D_B_min} mm, sofern die Bremszange nicht am Haltering von {D3} mm vorbeigeht.
  To run the motor uncoupled, screw claw ring 434 back onto its hub with two screws.:
    Um den Motor ungekuppelt laufen zu lassen, schrauben Sie den Klauenring 434 mit zwei Schrauben an seine Nabe zurück.
  buffers {element}: Puffer {element}
  Holding ring: Haltering
  glass-fibre reinforced plastic: glasfaserverstärkter Kunststoff
  Set of elastic buffers {element}: Satz elastische Puffer {element}
  Screw {screw} DIN 912-10.9: Schraube {screw} DIN 912-10.9
  steel 10.9: Stahl 10.9
  "inferred: the printed count is taken for each claw ring": "abgeleitet: Die angegebene Anzahl gilt je Klauenring"
  Screw {brake_screw} DIN 912-10.9, for the brake disc: Schraube {brake_screw} DIN 912-10.9, für die Bremsscheibe
  The text does not say which hub carries the disc. Dimension C points to part 411. Both hubs take the same bore.:
    Der Text sagt nicht, welche Nabe die Scheibe trägt. Das Maß C deutet auf Teil 411. Beide Naben nehmen dieselbe Bohrung auf.
  The hub length l1 prints 299 mm where the total length leaves room for 294. It is used as printed; no check rests on it.:
    Die Nabenlänge l1 ist mit 299 mm angegeben, obwohl die Gesamtlänge nur 294 zulässt. Sie gilt wie gedruckt; keine Prüfung beruht darauf.
  The inertias of hubs 411 and 423 are low beside those of the neighbouring sizes. They are used as printed.:
    Die Trägheitsmomente der Naben 411 und 423 sind neben denen der Nachbargrößen niedrig. Sie gelten wie gedruckt.
