# German, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: de

texts:
  long hubs: lange Naben
  standard hub and detachable claw ring: Standardnabe und abnehmbarer Klauenring
  two detachable claw rings: zwei abnehmbare Klauenringe
  two detachable claw rings and long hubs: zwei abnehmbare Klauenringe und lange Naben
  standard hubs and brake drum: Standardnaben und Bremstrommel
  detachable claw rings and solid brake disc: abnehmbare Klauenringe und massive Bremsscheibe
  detachable claw rings and vented brake disc: abnehmbare Klauenringe und innenbelüftete Bremsscheibe
  claw flange and outer hub: Klauenflansch und Außennabe
  claw flange and long outer hub: Klauenflansch und lange Außennabe
  claw flange and inner hub: Klauenflansch und Innennabe
  vented brake disc, diameter and thickness in mm: innenbelüftete Bremsscheibe, Durchmesser und Dicke in mm
  claw flange, by its code: Klauenflansch, nach seinem Kurzzeichen
  hard polyurethane, 60 Shore D, electrically insulating: hartes Polyurethan, 60 Shore D, elektrisch isolierend
  polyurethane, electrically conductive: Polyurethan, elektrisch leitfähig
  Standard hub, short: Standardnabe, kurz
  Standard hub, long: Standardnabe, lang
  Flange hub, short: Flanschnabe, kurz
  Flange hub, long: Flanschnabe, lang
  Standard hub for brake drum: Standardnabe für Bremstrommel
  Flange hub for brake disc: Flanschnabe für Bremsscheibe
  Flange hub for vented brake disc: Flanschnabe für innenbelüftete Bremsscheibe
  Claw hub: Klauennabe
  size {size} is rated only with the rings {allowed}: die Größe {size} ist nur mit den Zwischenringen {allowed} bemessen
  aluminium: Aluminium
  The installed length L is {L} mm, but the hub is {l1} mm long, more than your {max_length} mm. Check the space behind the flange.:
    Die Einbaulänge L beträgt {L} mm, die Nabe ist aber {l1} mm lang, mehr als Ihre {max_length} mm. Prüfen Sie den Platz hinter dem Flansch.
  a special type; its data sheet is available from the maker on request:
    eine Sonderbauart; ihr Datenblatt ist auf Anfrage beim Hersteller erhältlich
  the catalogue offers the long hubs 210 and 220 with a brake drum, but prints no figures for that design:
    der Katalog bietet die langen Naben 210 und 220 mit Bremstrommel an, nennt für diese Ausführung aber keine Werte
  Never install it shorter than dimension L, {length} mm. Allow for axial movement by adding to L.:
    Unterschreiten Sie beim Einbau nie das Maß L, {length} mm. Berücksichtigen Sie Axialbewegungen durch einen Zuschlag zu L.
  Long hubs (parts 210 and 220) are made on request.: Lange Naben (Teile 210 und 220) werden auf Anfrage gefertigt.
  To run the motor uncoupled, screw claw ring 366 back onto its hub with two screws.:
    Um den Motor ungekuppelt laufen zu lassen, schrauben Sie den Klauenring 366 mit zwei Schrauben an seine Nabe zurück.
  brake drum {attachment}: Bremstrommel {attachment}
  "inferred: the sheet does not number its claw rings": "abgeleitet: Das Datenblatt nummeriert seine Klauenringe nicht"
  Claw ring for disc {attachment}: Klauenring für Scheibe {attachment}
  Vented brake disc {attachment}: Innenbelüftete Bremsscheibe {attachment}
  Screw {screw} DIN 912-8.8: Schraube {screw} DIN 912-8.8
  Screw {brake_screw} DIN 912-8.8, for the brake part: Schraube {brake_screw} DIN 912-8.8, für das Bremsteil
  The data sheet prints 1890 Nm and table 1 prints 1900. The lower holds.:
    Das Datenblatt nennt 1890 Nm, Tabelle 1 nennt 1900. Es gilt der niedrigere Wert.
  The data sheet prints 1100 Nm and table 1 prints 1110. The lower holds.:
    Das Datenblatt nennt 1100 Nm, Tabelle 1 nennt 1110. Es gilt der niedrigere Wert.
  The decimal comma has slipped. The same disc prints 2.254 kg·m² at size 230.:
    Das Dezimalkomma ist verrutscht. Dieselbe Scheibe ist bei Größe 230 mit 2,254 kg·m² angegeben.
  The sheet prints one width for all the discs of a size. The code, and a length 12 mm greater, say 42.:
    Das Blatt nennt eine Breite für alle Scheiben einer Größe. Das Kurzzeichen und die um 12 mm größere Länge ergeben 42.
  The disc prints 88.94 kg, more than the same disc with a smaller bore at size 260. It is used as printed.:
    Die Scheibe ist mit 88,94 kg angegeben, mehr als dieselbe Scheibe mit kleinerer Bohrung bei Größe 260. Der Wert gilt wie gedruckt.
  The total of 5.4 kg is above half of S-St and half of SDD-5 (5.1 kg). It is kept, as the heavier.:
    Die Gesamtmasse von 5,4 kg liegt über einer halben S-St und einer halben SDD-5 (5,1 kg). Sie bleibt als der höhere Wert stehen.
  With flange 1000, the printed length is 3 mm above the sum of its parts. It is kept, as the longer.:
    Mit Flansch 1000 liegt die angegebene Länge 3 mm über der Summe der Teile. Sie bleibt als der größere Wert stehen.
  The rating table lost the label of the first disc. Speeds and masses follow the order of the dimension table.:
    In der Leistungstabelle fehlt die Bezeichnung der ersten Scheibe. Drehzahlen und Massen folgen der Reihenfolge der Maßtabelle.
  The mass of part 507 is lost, except for size 125. The totals are printed.:
    Die Masse von Teil 507 fehlt, außer bei Größe 125. Die Gesamtmassen sind angegeben.
  The inertia of part 344 repeats that of part 360, though it is heavier. It is used as printed.:
    Das Trägheitsmoment von Teil 344 wiederholt das von Teil 360, obwohl es schwerer ist. Es gilt wie gedruckt.
  The overview ends S-LSt at size 260, but the data sheet gives size 400 a length and a mass, so it is offered.:
    In der Übersicht endet S-LSt bei Größe 260, das Datenblatt nennt aber Länge und Masse der Größe 400; sie wird daher angeboten.
