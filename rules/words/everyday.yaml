# Words that customers put around any designation. Every family uses this file.
# Each list runs through English, German, French, Spanish, Italian, Portuguese, Dutch and Polish, a language to a paragraph.
# Case and accents do not matter, and a * stands for any ending, or for the first part of a compound.
format: 1
method: everyday-words

words:
  fillers: [
    size, sizes, sz, type, model, mod, series, version, design, material, dimension, mm, inch, inches, in, x, "no", with, and,
    Größe, Gr, Baugröße, Nenngröße, NG, Typ, Type, Bauart, Bauform, Baureihe, Form, Modell, Ausführung, Ausf, Werkstoff, Zoll, Nr, mit, und,
    taille, modèle, série, matériau, pouce, pouces, avec, et, de,
    tamaño, talla, tam, medida, tipo, modelo, ejecución, con,
    grandezza, taglia, misura, mis, modello, versione, esecuzione,
    tamanho, versão, execução, com,
    maat, grootte, uitvoering, met,
    wielkość, wielkości, wlk, rozmiar, rozm, typu, wykonanie, wersja]

  links: [
    a, an, the, of, for, to, at, is, are, and, about, approx, approximately, ca, circa, dia, diameter, please, pls,
    der, die, das, den, dem, des, ein, eine, einen, einer, eines, für, f, von, zu, zum, zur, bei, auf, ist, und, etwa, Durchmesser, bitte,
    le, la, les, un, une, du, de, d, l, pour, par, à, au, aux, et, environ, diamètre, diam, svp,
    el, los, las, una, del, al, para, y, aprox, diámetro, por favor,
    il, lo, i, gli, uno, di, da, della, dei, per, e, ed, diametro,
    o, os, as, um, uma, do, das, ao, p,
    het, een, van, voor, tbv, t.b.v, op, en, aub, a.u.b,
    dla, na, oraz, ok, około, średnica, proszę]

  everyday: [
    in, on, as, by, from, be, it, its, we, us, our, you, your, me, my, this, that, these, kindly, quote, quotation, offer, send, need,
    needs, needed, require, required, requires, want, would, could, can, like, order, orders, price, prices, pricing, delivery, time,
    lead, stock, supply, deliver, new, old, existing, replace, complete, compl, cpl, cplt, assembly, assy, have, has, one, urgent,
    urgently, asap, thanks, thank, dear, hello, hi, sir, madam, regards, best, each, customer, request, enquiry, inquiry, re, next,
    week, today, same, before, last, previous, previously, supplied, ordered, according, acc, unit, set, sets, make, brand, maker,
    manufacturer, mfr, mfg, manuf, supplier, vendor, genuine, original, oem, standard, std, availability, available, advise, provide,
    following, purchase, description, product, ex, works, net, cost, repeat, identical, again, or equivalent, or equal, or similar,
    confirm, earliest, date, use, used, application, plant, site, main, maintenance, good morning, let, know, looking,
    suit, suits, suitable, fit, fits, fitting, interested, buy, purchasing, procurement, ship, shipping, shipment, dispatch, freight, carriage,
    packing, included, terms, payment, discount, lowest, competitive, firm, budget, budgetary, soon, possible, immediate, immediately, prompt,
    promptly, express, priority, breakdown, emergency, required by, due, wish, will, should, shall, must, may, am, was, were, been, if, so,
    all, any, some, there, here, below item, attached, listed, mentioned, above item, inform, confirmation, submit, forward, arrange, issue, place,
    help, assist, appreciate, appreciated, kind, sincerely, team, sirs, morning, afternoon, currently, installed, fitted, in use, stores,
    store, warehouse, inventory, stocked, make of, made by, manufactured, branded, gmbh, ltd, germany, german, quality, industrial,
    mechanical, normal, regular, usual, plain, basic, whole, entire, full set, assembled, item of, goods, equipment, project, client,
    company, works of, workshop, station, system, area, section, building, north, south, east, west, month, year, tomorrow, between, uom,
    im, am, an, wir, uns, ich, mir, sie, sind, bitten, um, über, Angebot, Anfrage, anbieten, bieten, benötigen, benötige, benötigt,
    brauchen, liefern, senden, bestellen, hiermit, Preis, Preise, Lieferzeit, Lieferung, Liefertermin, Termin, unsere, unser,
    unseren, unserer, unserem, Ihr, Ihre, Ihren, Ihrem, Ihrer, neu, neue, komplett*, kompl, kpl, kplt, vollständig*, dringend, eilig,
    danke, hallo, Grüße, Gruß, vielen, viele, Dank, freundlichen, nach, gemäß, gem, laut, lt, wie, gehabt, bisher, zuletzt, bereits,
    geliefert, bestellt, Fabrikat, Fabr, Fab, Hersteller, Herst, Marke, Firma, Fa, Lieferant, original*, Standard*, Normalausführung,
    Satz, Lager, ab, Werk, Anlage, Verfügbarkeit, passend, baugleich, oder gleichwertig, Bezeichnung, Einheit, guten Tag, schnellstmöglich,
    Neuteil, Neuware, Lagerartikel, Lagerware, lagernd, Vorrat, Bedarf, Einkauf, Kunde, Kunden, können, könnten, würden, möchten, hätten, haben, hat, wird, werden,
    soll, sollen, gerne, gern, erbitten, erbeten, unterbreiten, zusenden, schicken, mitteilen, teilen, nennen, Angabe, Abgabe, folgende*,
    nachfolgende*, günstigste*, beste*, kurzfristig*, sofort, umgehend, eilt, baldmöglichst, möglich, lieferbar, verfügbar, Versand, Fracht,
    Verpackung, frei Haus, netto, Stückpreis, Rabatt, Wunschtermin, gewünscht*, vorhanden*, bestehend*, eingebaut*, identisch, gleich*, letzte*,
    alte, alten, neuen, neuer, neues, passende*, entsprechend, Austausch, Nachbestellung, Instandhaltung, Wartung, Reparatur, Verwendung,
    Einsatzort, bestehend aus, montiert, einbaufertig, serienmäßig, normal*, Industrie, sehr geehrte, Damen, Herren, als, aus, es, je, pro, zwischen,
    s, sur, nous, vous, je, notre, votre, nos, vos, merci, plaît, veuillez, devis, offre, prix, demande, besoin, avons, voudrions,
    souhaitons, envoyer, chiffrer, livrer, faire, parvenir, transmettre, délai, délais, livraison, complet, complets, complète,
    ensemble, selon, suivant, bonjour, cordialement, marque, fabricant, constructeur, fournisseur, fourniture, origine, identique,
    meilleur, meilleure, meilleurs, neuf, jeu, disponibilité, ou équivalent, dernière, comme, désignation,
    recevoir, pouvez, pourriez, pourrions, voulez, bien vouloir, souhait*, désirons, recherchons, cherchons, commandons, consultation, cotation, remettre,
    adresser, communiquer, indiquer, établir, proposer, fournir, expédier, expédition, port, emballage, compris, tarif, remise, unitaire,
    disponible, rapide, rapidement, urgence, dès que possible, possible, remplacement, existant, existante, actuel, ancien, nouveau, nouvel,
    nouvelle, même, idem, précédente, suivante, suivants, ci-dessous, ce, cet, cette, ces, dans, chez, entre, est, sont, me, m, moi, afin, client,
    usine, atelier, magasin, maintenance, matériel, industriel, mécanique, normalisé, monté, madame, monsieur, avance, salutations,
    nuestro, nuestra, su, sus, rogamos, solicitamos, necesitamos, envíen, enviar, cotizar, cotización, presupuesto, oferta, precio,
    plazo, entrega, completo, completa, completos, conjunto, marca, fabricante, proveedor, suministro, según, estándar, urgente,
    juego, gracias, saludos, nuevo, favor, disponibilidad, o equivalente, o similar, igual, anterior, mejor,
    ruego, podrían, pueden, puede, podría, quisiéramos, queremos, deseamos, requerimos, requiere, solicito, solicita, solicitud, necesito, agradeceríamos,
    agradecemos, remitir, remitan, envío, enviarnos, indicar, indicarnos, ofertar, cotizarnos, suministrar, comprar, compra, adquisición, portes,
    embalaje, descuento, unitario, precios, tiempo, inmediata, inmediato, posible, lo antes posible, existente, actual, nueva, nuevos, mismo,
    último, última, siguiente, siguientes, este, esta, se, le, les, que, es, son, entre, cliente, planta, almacén, taller, mantenimiento, equipo,
    sustitución, reemplazo, mecánico, normalizado, montado, buenos días, estimados, atentamente, descripción, denominación,
    vi, ci, preghiamo, prego, inviarci, inviare, quotare, offerta, richiesta, prezzo, consegna, disponibilità, completi, come,
    nostro, nostra, vostro, vostra, ns, vs, costruttore, produttore, fornitore, fornitura, originale, originali, grazie, saluti,
    nuovo, secondo, migliore, tempi, precedente, assieme,
    si, richiede, richiediamo, richiesto, chiediamo, vogliate, potete, potreste, vorremmo, desideriamo, necessitiamo, abbiamo, bisogno, occorre,
    occorrono, serve, servono, cortesemente, gentilmente, cortese, favore, quotazione, quotarci, preventivo, formulare, fornire, ordiniamo,
    acquisto, spedizione, trasporto, imballo, sconto, prezzi, termini, tempo, pronta, disponibile, urgenza, subito, esistente, attuale, nuova, nuovi,
    stesso, uguale, identico, ultimo, ultima, seguente, seguenti, questo, questa, su, sul, sulla, nel, nella, dal, dello, delle, degli, alla, tra,
    che, miglior, stabilimento, impianto, magazzino, manutenzione, sostituzione, meccanico, industriale, montato, buongiorno, cordiali, descrizione,
    cotar, cotação, orçamento, preço, prazo, fornecimento, fornecedor, conforme, padrão, imediata, jogo, obrigado, nosso, nossa,
    novo, precisamos, ou equivalente, ou similar, aplicação, em,
    gentileza, gostaríamos, gostaria, poderiam, podem, pedimos, solicitação, necessitamos, preciso, informar, envio, encaminhar, orçar, proposta,
    fornecer, aquisição, frete, embalagem, desconto, valor, preços, disponível, disponibilidade, urgência, imediato, possível, atual, nova, novos,
    mesmo, idêntico, seguinte, seguintes, abaixo, seu, sua, pelo, pela, nas, fábrica, almoxarifado, manutenção, substituição, equipamento,
    mecânico, bom dia, prezados, atenciosamente, obrigada, descrição, uso,
    wij, ons, onze, u, uw, graag, ontvangen, offerte, aanvraag, prijs, levertijd, levering, leveren, compleet, complete, fabrikaat,
    fabricaat, fabrikant, merk, leverancier, origineel, originele, standaard, spoed, volgens, conform, nieuw, nieuwe, bedankt, groet,
    zoals, eerder, geleverd, of gelijkwaardig,
    gaarne, kunt, kunnen, wilt, willen, zouden, zou, ik, we, mij, hebben, heeft, nodig, hierbij, bestellen, verzoeken, verzoek, vragen, aanbieden,
    aanbieding, offreren, opgave, prijsopgave, prijzen, sturen, toesturen, doorgeven, maken, inkoop, verzending, vracht, verpakking, korting, netto,
    voorraad, leverbaar, beschikbaar, beschikbaarheid, snel, spoedig, zsm, z.s.m, mogelijk, direct, bestaande, huidige, zelfde, dezelfde, gelijk,
    laatste, vorige, volgende, onderstaande, deze, dit, aan, bij, naar, uit, te, tussen, als, zijn, klant, fabriek, magazijn, onderhoud, vervanging,
    vervangende, geschikt, gemonteerd, goedemorgen, geachte, vriendelijke, alvast, omschrijving,
    w, z, ze, prosimy, ofertę, oferty, wycenę, cena, cenę, ceny, dostawa, dostawy, zapytanie, ofertowe, kompletn*, komplet, producent,
    producenta, prod, produkcji, firmy, marki, oryginaln*, oryginał, pilne, pilnie, wg, według, zgodnie, nowe, dziękuję, lub równoważn*,
    uprzejmie, zwracamy, się, prośbą, przesłanie, podanie, przygotowanie, przedstawienie, potrzebujemy, potrzebne, potrzebuję, zamawiam, zamawiamy,
    chcielibyśmy, zakup, zakupu, wycena, wyceny, cenow*, koszt, kosztu, transportu, wysyłka, rabat, terminu, terminem, czas, czasu, realizacji,
    dostępność, dostępności, dostępne, szybko, pilna, natychmiast, istniejąc*, obecn*, nowy, nowa, nowego, takie, samo, jak, ostatni*, poprzedni*,
    następując*, poniższ*, nasz*, państwa, od, przy, między, jest, są, klient, klienta, zakład, magazyn, magazynu, wymiana, wymianę, pasując*,
    oznaczenie, symbol, towar, towaru, dzień dobry, pozdrawiam, nazwa, opis]

  before_a_number: [
    item, pos, position, req, requisition, inquiry, contract, customer, account, equipment, asset, bin, station, gate, building, line, order, ref, reference, project, "no", nr, n, num, number, id, ident, code, article, art, material, mat,
    sku, sap, erp, p/n, pn, mpn, po, rfq, quote, quotation, offer, enquiry, stock, tag, drawing, dwg, serial, s/n, cat, catalogue, week, wk, cw,
    dated, plant, unit, hall, lot, job, cost centre, cost center, hs, ean, gtin,
    "*nummer", lfd, supplied in, delivered in, year, Baujahr, Auftrag, Auftrags*, Projekt, Artikel*, Artnr, Material*, Matnr, Sachnummer, Sachnr, Sach, Identnummer, Identnr, Teilenummer,
    Teilenr, Bestell*, Best, Nummer, Angebot, Angebots*, Anfrage, Zeichnung, Zeichnungs*, Kommission, Kom, Kostenstelle, Werk, Halle,
    Anlage, Linie, vom, Woche, Kalenderwoche, Liefertermin KW, Termin KW, Lieferung KW, Lieferung in KW, bis KW,
    consultation, demande, repère, poste, réf, référence, numéro, commande, cde, devis, offre, ligne, plan, semaine, affaire,
    cotización, presupuesto, solicitud, orden, oc, cód, código, artículo, referencia, partida, posición, pedido, oferta, línea, semana, plano,
    preventivo, richiesta, rdo, cod, codice, articolo, rif, riferimento, posizione, ordine, offerta, riga, commessa, matricola, disegno, settimana,
    artigo, cotação, orçamento, proposta, requisição, ncm, encomenda, linha, desenho,
    regel, bestelling, bestelnr, offerte, aanvraag, inkooporder, referentie, tekening,
    towaru, oferta, oferty, zapytanie, poz, pozycja, lp, indeks, kod, kat, katalogowy, numer, materiału, artykułu, zamówienie, zamówienia, rys, tydzień]

  after_a_number: [days, weeks, wks, Tage, Tagen, Wochen, jours, semaines, días, semanas, giorni, settimane, dagen, weken, dni, tygodnie, tygodni]
  before_a_count: [qty, quantity, Menge, Anzahl, Anz, Stückzahl, qté, quantité, cantidad, cant, quantità, q.tà, qtà, quantidade, qtd, qtde,
                   aantal, ilość]
  after_a_count: [
    pcs, pc, piece, pieces, "off", units, unit, ea, each, nos, sets, set,
    Stück, Stk, Stck, St, Satz, Sätze,
    pièce, pièces, pce, pces, unité, unités, jeux,
    ud, uds, unidad, unidades, pieza, piezas, pza, pzas, juegos,
    pz, pezzo, pezzi,
    pç, pçs, peça, peças, unid, und, un, unidade,
    stuk, stuks,
    szt, sztuk, sztuka, sztuki]
  numerals:
    2: [two, zwei, deux, dos, dois, duas, twee, dwa, dwie]
    3: [three, drei, trois, tres, tre, drie, trzy]
    4: [four, vier, quatre, cuatro, quattro, quatro, cztery]
    5: [five, fünf, cinq, cinco, cinque, vijf, pięć]
    6: [six, sechs, seis, zes, sześć]
    8: [eight, acht, huit, ocho, otto, oito, osiem]
    10: [ten, zehn, dix, diez, dieci, dez, tien, dziesięć]

  # A figure in one of these is never passed over.
  units: [mm, cm, m, in, inch, inches, '"', ”, Zoll, pouces, pulgadas, pollici, polegadas, ft, kg, t, ton, tons, tonnes, Tonnen, lb, lbs, N, kN, daN, V, kV, bar, psi, MPa,
          "°", deg, degrees, Grad, degrés, grados, gradi, graus, graden, stopni, °C, °F, K, C, m/s, m/min, rad/s, kgm2, kgm², kgm, kpm, mkg, mkp,
          kW, W, Nm, Hz, rpm, /h, 1/h, per hour, pro Stunde, par heure]
  ranges: [to, or, bis, oder, à, ou, a, o, hasta, até, tot, of, do, lub]

  including: [with, w/, c/w, incl, including, includes, mit, inkl, inklusive, einschl, einschließlich, samt, avec, y compris, con, incluye,
              incluido, completo di, com, incluindo, met, inclusief, z, ze, wraz z]
  adding: [and, also, und, sowie, et, y, e, ed, en, i, oraz]
  apart: [only, just, spare, replacement, loose, separate, separately, extra, additional, nur, Ersatz, lose, einzeln, zusätzlich*,
          seul, seule, seuls, seulement, uniquement, rechange, solo, sólo, solamente, repuesto, recambio, ricambio, soltanto,
          apenas, somente, reposição, sobressalente, alleen, enkel, los, losse, reserve, tylko, zapasow*, zamienn*]
  some_parts: [spare part, spare parts, spares, parts for, wear part, wear parts, Ersatzteil, Ersatzteile, Verschleißteil*,
               pièce de rechange, pièces de rechange, pièces détachées, repuestos, recambios, repuesto para, recambio para, ricambi,
               ricambio per, peças de reposição, onderdeel, onderdelen, reserveonderdel*, części zamienne, część zamienna, części do]
  before_a_part_number: [part, part no, part number, Teil, Teil Nr, Teile Nr, pièce n, pieza n, parte, particolare, peça n, deel, część]

  # Words that turn the meaning of the text round or make it a choice.
  doubts: [
    not, "no", never, without, w/o, instead, except, excl, excluding, or, bigger, larger, smaller, than, maybe, perhaps, possibly, probably,
    "don't", "doesn't", "isn't", cannot, wrong,
    nicht, nein, ohne, kein, keine, keinen, statt, anstatt, anstelle, außer, oder, größer*, kleiner*, evtl, eventuell, vielleicht, vermutlich, falsch*,
    pas, non, sans, sauf, ou, au lieu, supérieur*, inférieur*, peut-être,
    sin, excepto, en lugar, en vez, quizás, mayor, menor,
    senza, tranne, invece, oppure, forse,
    não, sem, exceto, talvez, maior,
    niet, nee, geen, zonder, behalve, in plaats, misschien, groter*,
    nie, bez, oprócz, zamiast, lub, albo, może, większ*, mniejsz*]
  subjects: [
    size, type, item, position, line, needed, need, required, wanted, quote, offer, supply, sure, correct, fit, fits, suitable, this one,
    Größe, Typ, Pos, benötigt, benötigen, anbieten, bestellen, sicher, passt, erforderlich, nötig,
    taille, poste, besoin, chiffrer, commander, sûr, nécessaire,
    tamaño, tipo, necesario, necesita, necesitamos, cotizar, ofertar, pedir, seguro,
    grandezza, taglia, serve, necessario, quotare, offrire, ordinare, sicuro,
    tamanho, cotar, precisa,
    maat, nodig, aanbieden, zeker,
    wielkość, rozmiar, potrzebn*, zamawiać, wyceniać, oferować]
  withdrawals: [
    cancel, cancelled, canceled, deleted, withdrawn, void, obsolete, superseded, on hold, do not order, "don't order", no longer, tbc, tbd,
    to be confirmed, to be clarified, unsure, unclear, uncertain, illegible, ignore, already delivered, already ordered, for information only,
    entfällt, entfallen, storniert, Storno, gestrichen, ungültig, unklar, unsicher, zu klären, noch offen, unleserlich, nur zur Info*,
    annulé, annulée, annuler, supprimé, supprimée, à confirmer, incertain*,
    anulado, anulada, anular, cancelado, cancelada, por confirmar, a confirmar,
    annullato, annullata, annullare, da confermare, da verificare,
    vervalt, vervallen, geannuleerd, onduidelijk, onzeker,
    anulowan*, rezygn*, nieaktualn*, do potwierdzenia]
  qualifiers: [
    max, maximum, min, minimum, peak, up to, at least, above, below, over, under, maximal*, mindestens, Spitze*, maxi, mini, pointe, jusqu,
    máximo, máxima, mínimo, mínima, pico, massimo, massima, minimo, picco, piek, maks, maksymaln*]
