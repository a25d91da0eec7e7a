# The words of request files, in English, German, French, Spanish, Italian, Portuguese, Dutch and Polish, in that order.
# Each entry is one text, with commas between its words. Case, accents, blanks and signs do not count, except in `units`.
# The headers of inputs are not here: a rule file lists them under `names`.

fields:
  reference: >
    reference, ref, item, item no, item number, pos, position, pos nr, pos no, line, line no, line item, no, #, id, tag,
    tag no, tag number, equipment no, sl no, sr no, your item,
    Nr, lfd Nr, Referenz, Positionsnummer, OZ, Ihre Position,
    repère, poste, référence, réf, ligne, n° de ligne, votre repère,
    posición, partida, referencia, línea, núm,
    posizione, riferimento, rif, riga, voce,
    posição, linha,
    positie, referentie, regel, volgnummer,
    Lp, poz, pozycja
  quantity: >
    quantity, qty, quantities, order quantity, order qty, ordered quantity, qty ordered, qty required, required qty,
    quantity required, requested quantity, qty req, pcs, pieces, count, no off, number of units, no of units, Q'ty, qnty,
    Menge, Anzahl, Anz, Stück, Stk, Stck, Stückzahl, Bestellmenge, Anfragemenge, Bedarf, Bedarfsmenge, Auftragsmenge,
    quantité, qté, nombre, nb, nbre, quantité commandée, quantité demandée,
    cantidad, cant, ctd, uds, piezas, cantidad pedida, cantidad solicitada,
    quantità, qtà, pezzi, pz, quantità ordinata, quantità richiesta,
    quantidade, qtd, qtde, quant, peças,
    aantal, hoeveelheid, stuks, bestelaantal,
    ilość, liczba, liczba sztuk, ilość sztuk, szt, sztuk
  designation: >
    designation, type designation, order code, ordering code, product code, type code, coupling, coupling type, product,
    model, coupling designation, coupling model,
    Bezeichnung, Typenbezeichnung, Bestellbezeichnung, Artikelbezeichnung, Kupplung, Kupplungstyp, Produkt,
    accouplement, produit, type d'accouplement,
    denominación, designación, acoplamiento, tipo de acoplamiento, producto, modelo,
    designazione, denominazione, giunto, tipo di giunto, tipo giunto, prodotto, modello,
    designação, denominação, acoplamento, tipo de acoplamento, produto,
    aanduiding, typeaanduiding, benaming, koppeling, koppelingstype, type koppeling,
    oznaczenie, sprzęgło, typ sprzęgła
  description: >
    description, item description, material description, product description, text, short text, long text, article,
    Beschreibung, Benennung, Artikel, Kurztext, Langtext, Materialkurztext, Artikeltext, Positionstext,
    libellé, descriptif,
    descripción, artículo, concepto,
    descrizione, articolo,
    descrição, artigo,
    omschrijving, beschrijving, artikelomschrijving,
    opis, nazwa, artykuł, towar, nazwa towaru
  part: >
    part, part no, part number, Teil, Teil Nr, Teilenummer, Teilnummer, pièce, n° de pièce, pieza, n° de pieza, parte,
    pezzo, particolare, peça, n° da peça, onderdeelnummer, część, nr części, numer części
  discount: >
    discount, line discount, Rabatt, Nachlass, remise, descuento, dto, sconto, desconto, korting, rabat, upust

# Headers of a part that never stand over the customer's own article numbers.
spare: >
  spare part, spare parts, spare, spares, part name, Ersatzteil, Ersatzteile, pièce de rechange, pièces de rechange,
  pièce détachée, repuesto, recambio, pieza de repuesto, ricambio, pezzo di ricambio, peça de reposição, sobressalente,
  peça sobressalente, onderdeel, reserveonderdeel, reservedeel, część zamienna, części zamienne

# A header with one of these words stands over prose, which is read as a remark.
prose: >
  remark, remarks, comment, comments, note, notes, application, service, location, use, usage, equipment, machine, info,
  information, details, specification, requirements, description, text,
  Bemerkung, Bemerkungen, Anmerkung, Anmerkungen, Kommentar, Hinweis, Hinweise, Notiz, Anwendung, Einsatz, Einsatzort,
  Verwendung, Einbauort, Maschine, Aggregat, Zusatztext,
  remarque, remarques, commentaire, commentaires, observation, observations, utilisation, emplacement,
  observaciones, observación, comentario, comentarios, nota, notas, aplicación, ubicación, equipo, máquina,
  osservazioni, commento, commenti, annotazioni, applicazione, impiego, macchina,
  observação, observações, obs, aplicação, equipamento,
  opmerking, opmerkingen, toelichting, toepassing, locatie,
  uwagi, uwaga, komentarz, zastosowanie, urządzenie, maszyna

# A header with one of these words stands over the customer's bookkeeping, which has no bearing on the product.
bookkeeping: >
  cost centre, cost center, cost, plant, site, delivery, date, due, lead time, price, amount, total, value, currency, tax,
  VAT, customer, supplier, vendor, buyer, requester, contact, phone, email, address, project, order, PO, account, stock,
  warehouse, department, incoterms, power factor, cos phi, found in, as written,
  Kostenstelle, KST, Werk, Standort, Liefertermin, Lieferdatum, Lieferzeit, Wunschtermin, Termin, Datum, Preis,
  Einzelpreis, Gesamtpreis, Stückpreis, Betrag, Währung, MwSt, Kunde, Lieferant, Einkäufer, Ansprechpartner, Projekt,
  Auftrag, Bestellung, Bestellnummer, Konto, Sachkonto, Lagerort, Abteilung, Leistungsfaktor, Fundstelle, Wortlaut,
  centre de coût, usine, livraison, délai, prix, montant, devise, TVA, client, fournisseur, projet, commande, magasin,
  trouvé dans, texte d'origine,
  centro de coste, centro de costo, planta, entrega, fecha, plazo, precio, importe, moneda, IVA, cliente, proveedor,
  proyecto, pedido, almacén,
  centro di costo, stabilimento, impianto, consegna, prezzo, importo, valuta, fornitore, progetto, commessa, ordine,
  magazzino,
  centro de custo, fábrica, prazo, preço, moeda, fornecedor, projeto, encomenda, armazém,
  kostenplaats, fabriek, vestiging, leverdatum, levertijd, levering, prijs, bedrag, btw, klant, leverancier, magazijn,
  MPK, centrum kosztów, zakład, dostawa, dostawy, cena, kwota, waluta, klient, dostawca, zamówienie, magazyn

# A header with one of these words stands over amounts, which show the file's decimal mark.
money: >
  price, amount, Preis, Einzelpreis, Gesamtpreis, Nettopreis, Betrag, prix, montant, precio, importe, prezzo, importo,
  preço, prijs, bedrag, cena, kwota

# A header with one of these words stands over a figure of the duty, also where it names no unit.
measured: >
  power, torque, speed, temperature, temp, ambient, shaft, bore, diameter, dia, length, load, inertia, factor, SF, starts,
  Leistung, Moment, Drehmoment, Drehzahl, Temperatur, Welle, Bohrung, Durchmesser, Länge, Last, Faktor,
  Flanschmaß, Einbaumaß, Anschlussmaß,
  puissance, couple, vitesse, arbre, alésage, diamètre, longueur, charge, facteur,
  potencia, par, velocidad, temperatura, eje, diámetro, longitud, carga,
  potenza, coppia, velocità, giri, albero, foro, lunghezza, carico, fattore,
  binário, velocidade, rotação, eixo, furo, comprimento, fator,
  vermogen, koppel, toerental, temperatuur, boring, lengte, belasting,
  moc, obroty, prędkość, wał, wału, otwór, średnica, długość, obciążenie, współczynnik

# Under a header with one of these words, a cell means nothing without it: `ATEX zone: 1`.
requirement: ATEX, Ex, IECEx, explosion, Explosionsschutz, Exschutz, Exzone, hazardous

unit_header: >
  unit, units, UoM, UM, unit of measure, base unit, order unit, Einheit, Einh, ME, Mengeneinheit, Maßeinheit, BME,
  unité, unités, unité de mesure, unidad, unidades, ud, unidad de medida, unità, unità di misura, UdM,
  unidade, un, unid, eenheid, eenh, jednostka, jm, jedn, jednostka miary

pieces: >
  pc, pcs, piece, pieces, off, ea, each, unit, units, set, sets, no, nos,
  Stück, Stk, Stck, St, Satz, pce, pces, unité, unités, jeu, pieza, piezas, pza, pzas, ud, uds, unidad, unidades, juego,
  pezzo, pezzi, pz, nr, cad, peça, peças, pç, pçs, un, und, unid, unidade, stuk, stuks, szt, sztuka, sztuki, sztuk, kpl

# After a count, as in "2 sets for BHDD 300", these say that something else than the whole is counted.
meant_for: for, für, fuer, pour, para, per, voor, do, dla

not_given: >
  -, --, –, —, /, n/a, n.a., na, k.a., null, n/d, n.d., s/o, n.v.t., nvt, b/d, brak
"yes": yes, y, x, true, required, ja, j, wahr, oui, vrai, sí, sì, sim, tak, ✓, ✔
"no": no, n, false, none, nein, falsch, non, faux, não, nee, nie

total: >
  total, totals, grand total, sum, subtotal, sub total, carried forward, brought forward, carry over,
  Summe, Gesamt, Gesamtsumme, Gesamtmenge, Zwischensumme, Titelsumme, Endsumme, insgesamt, Übertrag,
  sous-total, somme, totaux, report, à reporter, suma, suma y sigue, totale, subtotale, somma, riporto, soma, transporte,
  totaal, subtotaal, som, razem, ogółem, łącznie, podsuma, z przeniesienia

# A row of text that starts with one of these goes on from the row above.
continuing: >
  with, without, incl, including, and, plus, for, bore, bored, mit, ohne, inkl, und, für, Bohrung, jedoch, avec, sans, et,
  pour, alésage, con, sin, para, senza, per, foro, com, sem, furo, met, zonder, voor, boring, z, ze, bez, dla, otwór

# A row of text with one of these heads the rows below.
heading: >
  section, area, hall, building, plant, station, house, lot, following, Titel, Abschnitt, Bereich, Halle, Gebäude, Anlage,
  Werk, Los, Pumpenhaus, folgende, atelier, bâtiment, chapitre, suivants, sección, nave, edificio, capítulo, siguientes,
  sezione, reparto, capannone, seguenti, seção, secção, setor, seguintes, sectie, afdeling, hal, gebouw, volgende, sekcja,
  dział, hala, budynek

# A row of text with one of these speaks of every row.
every: >
  all, every, alle, allen, sämtliche, tous, toutes, todos, todas, tutti, tutte, wszystkie, wszystkich

# What leads a unit in: `torques in kNm`.
before_a_unit: in, en, em, w

# A side and a measure name the input `side_measure`, where the rules have it: Motor and Welle Ø are `drive_shaft`.
sides:
  drive: >
    motor, drive, driver, drive side, engine, input, Antrieb, Antriebsseite, Antriebsmaschine, Elektromotor, moteur,
    côté moteur, entraînement, accionamiento, lado motor, motore, lato motore, acionamento, aandrijving, silnik, napęd
  driven: >
    driven, driven machine, driven side, driven equipment, machine, pump, fan, gearbox, compressor, output,
    Arbeitsmaschine, Abtrieb, Abtriebsseite, Maschine, Pumpe, Lüfter, Getriebe, machine entraînée, pompe, réducteur,
    côté machine, máquina, máquina accionada, bomba, reductor, macchina, macchina condotta, pompa, riduttore,
    máquina acionada, redutor, werktuig, pomp, aangedreven machine, maszyna, maszyna robocza, przekładnia
  brake: brake, Bremse, frein, freno, freio, travão, rem, hamulec
  drum: drum, rope drum, Trommel, Seiltrommel, tambour, tambor, tamburo, bęben
  peak: peak, Spitze, pointe, pico, picco, piek, szczytowy
  max: max, maximum, maximal, máximo, máxima, massimo, massima, maximaal, maks
measures:
  shaft: >
    shaft, shaft diameter, shaft dia, bore, Welle, Wellendurchmesser, Bohrung, arbre, diamètre arbre, diamètre d'arbre,
    alésage, eje, diámetro eje, diámetro del eje, albero, diametro albero, foro, eixo, diâmetro do eixo, furo, as,
    asdiameter, boring, wał, średnica wału, otwór
  inertia: inertia, J, Trägheitsmoment, inertie, inercia, inerzia, massatraagheid, moment bezwładności
  diameter: diameter, dia, Ø, Durchmesser, diamètre, diámetro, średnica
  torque: torque, Moment, Drehmoment, couple, par, coppia, binário, koppel
  speed: speed, Drehzahl, vitesse, velocidad, velocità, velocidade, toerental, obroty

# How the name of each month starts.
months:
  - jan, ene, gen, sty
  - feb, fev, lut
  - mar, mrz, mrt, maa
  - apr, avr, abr, kwi
  - may, mai, mag, mei, maj
  - jun, juin, giu, cze
  - jul, juil, lug, lip
  - aug, aou, ago, sie
  - sep, set, wrz
  - oct, okt, ott, out, paz
  - nov, lis
  - dec, dez, dic, gru

# Physical units, whether or not an input takes them. Case counts only for those of one letter.
units: >
  W, kW, MW, hp, bhp, PS, CV, ch, pk, KM, kVA, V, kV, VAC, A, Hz,
  Nm, N-m, kNm, kN-m, daNm, Ncm, Nmm, kpm, mkp, mkg, kgm, kgfm, lbft, lb-ft, lbf-ft, lbfft, ftlb, ft-lb, ft-lbs, ftlbs,
  ft-lbf, lbin, lb-in, lbfin, lbf-in, in-lb, in-lbs, inlb,
  rpm, r/min, rev/min, U/min, UpM, 1/min, /min, min-1, tr/min, t/min, giri/min, omw/min, tpm, obr/min, rad/s, 1/s, 1/h, /h,
  °, °C, °F, ℃, C, F, K, degC, degF, deg, Grad, Celsius, Fahrenheit,
  µm, mm, cm, m, in, inch, inches, ", ″, ft, Zoll, pouce, pouces, pulgadas, pollici, polegadas, cale, calach,
  g, kg, t, to, ton, tons, tonne, tonnes, Tonnen, lb, lbs, N, kN, daN, kp, kgf, lbf,
  kgm2, kgcm2, lbft2, lb-ft2, lbin2, Nm/rad, kNm/rad, m/s, m/min, ft/min, fpm, km/h,
  bar, mbar, Pa, kPa, MPa, psi, N/mm2, m3/h, l/s, l/min, gpm, h/d, h/day, dB, Shore, ShA

# What we call a column with no header, before its letter.
column: Column, Spalte, Colonne

# The headers and the names of sheets by which our own workbooks are known, a line for each language that we write.
ours:
  answers:
    - Status, Designation (answer), Reason, Suggestion, Governing check
    - Status, Bezeichnung (Antwort), Begründung, Vorschlag, Maßgebende Prüfung
    - Statut, Désignation (réponse), Motif, Suggestion, Vérification déterminante
  guide:
    - Column, Meaning, Takes, If empty
    - Spalte, Bedeutung, Erwartet, Wenn leer
    - Colonne, Signification, Valeurs admises, Si vide
  open_points:
    - Kind, Lines, Point
    - Art, Positionen, Punkt
    - Nature, Lignes, Point
  sheets:
    - Request, Answers
    - Anfrage, Antworten
    - Demande, Réponses
