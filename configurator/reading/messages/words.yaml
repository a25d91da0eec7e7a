# The words of mails and letters, in English, German, French, Spanish, Italian, Portuguese, Dutch and Polish.
# Each entry is one text, with commas between its phrases. Case and accents do not count, and a * stands for any ending.
# Where phrases overlap, the longest holds. The words for products, parts and figures are in the rule files.

# What a sentence does. Each of these asks by itself.
asking: >
  quote, need, needs, needed, require, requires, required, we order, please order, to order, want, would like, looking for, supply,
  please offer, you offer, kindly offer, we request, interested in, have a requirement, we have a requirement, we have a need,
  we have an urgent, how much, what is the price, what is your price, what is your best price, what would be the price, please add,
  anbieten, anzubieten, bieten Sie, benötige, benötigen, benötigt, brauche, brauchen, bräuchte*, bestellen, bestelle, suchen, suche,
  bitten um, bitte um, erbitten, hätten gern*, möchten, liefern, anfragen, fragen an, wir haben Bedarf, was kostet, was kosten,
  besoin, nous avons besoin, chiffrer, commandons, commander, souhaitons, souhaiterions, souhaite, voudrions, voudrais, recherchons,
  cherchons, fournir, livrer, nous faut, me faut, proposer, quel est le prix, combien coûte*,
  necesit*, cotizar*, coticen, ofertar*, solicitamos, solicito, requerimos, quisiéramos, quisiera, queremos, suministrar*, cuánto cuesta*,
  bisogno, abbiamo bisogno, quotar*, chiediamo, richiediamo, si richiede, ordiniamo, occorre, occorrono, ci serve, servono, mi serve,
  vorremmo, vorrei, fornir*, offrir*, quanto costa*,
  precisamos, preciso, necessit*, cotar, orçar, gostaríamos, gostaria, pedimos, fornecer, quanto custa*,
  nodig, aanbieden, offreren, graag ontvang*, ontvangen graag, ontvang graag, leveren, zoeken, wat kost, wat kosten,
  potrzeb*, zamawiam*, wycenić, proszę o, prosimy o, poproszę, poszukuj*, zaoferować, ile kosztuj*
# These ask together with a polite word or a question mark, or at the start of a sentence.
trade: >
  price, prices, pricing, quotation, offer, enquiry, inquiry, RFQ, request, order, purchase order, send,
  Angebot, Preis, Preise, Anfrage, Preisanfrage, Angebotsanfrage, Bestellung, Bedarf, senden, schicken,
  devis, offre, prix, demande, cotation, consultation, commande, envoyer,
  oferta, presupuesto, cotización, precio, precios, pedido, solicitud, enviar, envíen,
  offerta, preventivo, quotazione, prezzo, prezzi, richiesta, ordine, inviar*,
  cotação, orçamento, preço, preços, proposta, encomenda, solicitação,
  offerte, prijs, prijzen, prijsopgave, aanvraag, offerteaanvraag, prijsaanvraag, bestelling, sturen,
  ofertę, oferty, wycen*, cena, cenę, ceny, zapytanie, zamówienie
polite: >
  please, pls, kindly, could you, can you, would you, appreciate, bitte, bitten, können Sie, könnten Sie, würden Sie, merci de, veuillez,
  pourriez, pouvez, svp, s'il vous plaît, prions, favor, rogamos, ruego, podría*, pueden, agradecer*, cortesemente, gentilmente,
  favore, potete, potreste, preghiamo, prega, vogliate, gentileza, poderia*, podem, graag, gaarne, kunt u, kunnen jullie, wilt u, aub,
  proszę, prosimy, prośbą, uprzejmie

# These tell of a product, or ask about it, and do not ask for it.
telling: >
  we have, I have, we use, we run, installed, fitted, in use, in service, was, were, had, ordered, bought, purchased, received, delivered,
  supplied, quoted, offered, sent, returned, return, returns, returning, broke, broken, failed, damaged, worn, complaint, warranty, repair,
  thank you for, thanks for, we can, we offer, we supply, invoice, delivery note, order confirmation, our stock, stock list, inventory,
  existing, currently, already, still, discontinued, successor, status, what, which, when, where, why, how, whether, do we, should we,
  help, advice, too, last year, later, next year, competitor*, for information, for your information, for reference, FYI,
  wir haben, haben wir, eingebaut*, verbaut*, im Einsatz, vorhanden*, war, waren, wurde, wurden, hatten, bestellt, bestellte*, gekauft,
  erhalten haben, geliefert, gelieferte*, angeboten, zurück*, Rücksendung, Retoure, defekt*, gebrochen, beschädigt*, Reklamation,
  reklamier*, Reparatur, danke für, Dank für, wir können, wir bieten, Rechnung, Lieferschein, Auftragsbestätigung, Bestand,
  Lagerbestand, bereits, noch hergestellt, noch lieferbar, noch produziert, Nachfolge*, welche*, wann, warum, wo, ob, wie viel, wie schwer,
  später, zur Info*,
  nous avons, installé*, monté, montés, équipé*, en service, était, commandé, commandés, acheté*, reçu, reçus, livré, livrés, retour de,
  cassé*, endommagé*, réclamation, réparation, merci pour, facture, bon de livraison, déjà, encore, toujours, quel, quelle, quels, quand,
  pourquoi, pour information,
  tenemos, instalad*, montado*, compramos, recibimos, recibido*, entregado*, suministrado*, devol*, roto, rota, dañad*, reclamación,
  reparación, gracias por, factura, albarán, todavía, aún, cuál, cuándo,
  abbiamo, installat*, montato, montati, ordinato, ordinati, acquistat*, ricevut*, consegnat*, reso, rotto, rotti, danneggiat*, reclamo,
  riparazione, grazie per, fattura, già, ancora, quale, qual, quando, perché,
  temos, recebemos, recebido*, entregue*, danificad*, quebr*, reclamação, obrigado pel*, fatura, nota fiscal, ainda,
  geïnstalleerd*, gemonteerd*, in gebruik, gebruiken, besteld, gekocht, geleverd, retour, kapot, beschadigd*, klacht, bedankt voor,
  factuur, pakbon, nog steeds, nog leverbaar, nog gemaakt, welke, wanneer, waarom, ter info*,
  mamy, posiadamy, zamontowan*, zainstalowan*, zamówiliśmy, kupiliśmy, otrzymaliśmy, dostarczon*, zwrot*, uszkodz*, reklamacj*,
  dziękuję za, dziękujemy za, faktura, nadal, jeszcze, już, jaki, jaka, jakie, kiedy, dlaczego
papers: >
  drawing*, data sheet*, datasheet*, manual, manuals, instructions, catalog*, certificate*, documentation, weight, dimensions, CAD, 3D,
  information, details, info,
  Zeichnung*, Maßblatt, Maßzeichnung*, Datenblatt, Datenblätter, Anleitung, Betriebsanleitung, Montageanleitung, Katalog, Zeugnis,
  Unterlagen, Gewicht, Abmessungen, Maße, Informationen, plan, plans, fiche technique, notice, certificat*, poids, renseignements,
  plano, planos, ficha técnica, peso, dimensiones, información, disegn*, scheda tecnica, manuale, dimensioni, informazioni,
  desenho*, dimensões, informações, tekening*, handleiding, afmetingen, informatie, rysun*, karta katalogowa, instrukcj*, waga, wymiary
# These take something back or change it.
changing: >
  cancel*, disregard, never mind, forget, scratch that, remove, withdraw*, correction, make that, make it, I meant, change the, change to, double, halve, increase,
  reduce, instead, rather, postpone*, on hold, ditto, no longer,
  stornier*, Storno, Stornierung, streichen, vergessen Sie, Korrektur, ändern, Änderung, verdoppel*, doppelte, erhöhen, reduzieren,
  stattdessen, statt, anstatt, anstelle, erledigt, hinfällig, dito, desgl, nicht mehr,
  annul*, supprim*, oubliez, rectifi*, modifier, doubler, plutôt, au lieu, anul*, elimin*, olviden, corrección, cambiar, duplicar,
  en lugar, en vez, correzione, modificare, raddoppi*, invece, correção, alterar, desconsider*, annuleer*, schrap*, correctie, wijzig*,
  verdubbel*, in plaats, korekta, zmian*, zmień*, zamiast, rezygn*
# These negate, beside the `doubts` of the rule files.
negating: >
  none, neither, nothing, won't, didn't, wouldn't, can't, dont, shouldn't, haven't, aren't, no need, hardly, weder, nichts, keinerlei, keiner,
  unnötig, ne, n'a*, n'en, n'est, aucun*, jamais, inutile, plus besoin, ni, ningun*, nunca, tampoco, nessun*, né, nenhum*, nem, nooit, noch niet,
  ani, żadn*, niepotrzeb*
# With one of these, a sentence may replace the item above it.
instead: >
  instead, rather, correction, make that, make it, sorry, I meant, or, stattdessen, Korrektur, lieber, doch, oder, plutôt, à la place, ou,
  en su lugar, mejor, invece, oppure, em vez, in plaats daarvan, liever, zamiast tego, lub, albo
choosing: >
  might, may need, either, alternativ*, optional*, option, otherwise, versus, vs, compar*, difference, better, cheaper, if, unless, in case, whichever,
  entweder, wahlweise, bzw, beziehungsweise, Vergleich*, Unterschied, besser, günstiger, falls, wenn, sofern, ansonsten, soit, variante,
  sinon, différence, opción, opcional*, o bien, diferencia, opzion*, differenza, confronto, diferença, caso, alternatie*, ofwel, optie,
  verschil, indien, alternatyw*, opcj*, różnic*, porówn*, jeśli, jeżeli, ewentualnie
# Between two items, or on a line of its own, each of these is a choice.
or: or, oder, ou, o, u, oppure, of, lub, albo, czy
# Phrases that hold a word of the lists above, and mean nothing of the kind. They are left out of an item's text.
courtesy: >
  if possible, if available, if you could, as supplied, as previously supplied, as ordered, thank you, many thanks, in advance, let us have,
  let me have, also, as well, additionally, in addition, furthermore, therefore, so, lead time, delivery time, do not hesitate, don't hesitate,
  wenn möglich, falls möglich, wie geliefert, wie bereits geliefert, wie zuletzt geliefert, auch, außerdem, zudem, dazu, daher, deshalb, noch,
  ebenfalls, im Voraus, si possible, aussi, également, donc, d'avance, n'hésitez pas, ne pas hésiter, también, además, no dude*, anche, inoltre, quindi,
  também, ook, daarnaast, daarom, tevens, także, również, też, dlatego, Ihre Nachricht

pointing: >
  following, below, these, those, attached, enclosed, folgende*, nachfolgend*, nachstehend*, diese, anbei, Anhang, beigefügt*, suivant*,
  ci-dessous, ci-joint*, ces, siguiente*, adjunt*, estos, seguent*, allegat*, questi, seguinte*, abaixo, anexo, volgende, onderstaand*,
  bijlage, deze, następując*, poniższ*, poniżej, załącz*
# What a sentence may call the figures below it.
data: >
  data, duty, figures, values, parameters, specification*, specs, technical, follows, Daten, Werte*, technische*, folgt, données,
  caractéristiques, techniques, suit, datos, dati, dados, gegevens, dane, danych
every: >
  all, both, every, each, alle, allen, alles, beide, beiden, sämtliche, jeweils, je, jede, tous, toutes, les deux, chacun*, chaque, todos, todas,
  ambos, ambas, cada, tutti, tutte, entrambi, ciascun*, cadauno, ogni, allemaal, elk, elke, wszystk*, oba, obie, każd*, po
some_of_them: >
  first, second, third, last one, last item, latter, former, of them, of these, of which, the other, d'entre, de ellos, de ellas, di cui, di questi, deles, ervan, z nich, w tym, the larger, the smaller, erste*, zweite*, dritte*, letztere*,
  letzte Position, davon, premier, première, deuxième, dernier, dont, primer*, segund*, tercer*, primo, seconda, terzo, primeir*, eerste, tweede,
  derde, waarvan, pierwsz*, drugi*, trzeci*
only: only, just, nur, lediglich, seulement, uniquement, solo, solamente, soltanto, apenas, somente, alleen, tylko
and: and, plus, as well as, und, sowie, et, ainsi que, y, e, ed, así como, en, i, oraz
for: for, für, zu, pour, para, per, voor, do, dla
# What follows one of these behind a designation says where it is used, and is read as a remark.
purpose: >
  for our, for use in, for the project, für unser*, für das Projekt, pour notre, pour nos, para nuestr*, per il nostro, per la nostra, para noss*,
  para o nosso, para a nossa, voor onze, voor ons, do naszej, do naszego, dla naszej, dla naszego
# Each of these speaks of the duty. Where it is no part of a figure that was read, it holds the items back.
operation: >
  shock, shocks, starts, start-ups, reversing, reversals, Stoß, Stöße*, stoßartig*, Anläufe*, Schaltungen, Schalthäufigkeit, Reversier*, choc, chocs,
  à-coups, démarrages, choque, choques, arranques, urti, avviamenti, schokken, stoten, uderze*, rozruch*
position: pos, position, positions, Positionen, item, items, line, poste, posición, partida, posizione, voce, posição, positie, regel, poz, pozycja, pozycji, lp
vague: >
  some, several, few, couple of, pair, pairs, dozen*, hundred*, einige, mehrere, paar, Dutzend, quelques, plusieurs, paire*, varios, algunos,
  unos, pares, alcuni, diversi, paio, alguns, enkele, meerdere, kilka, per year, per month, annual*, pro Jahr, jährlich, par an, al año
# These may stand between a quantity and what it counts.
between: >
  new, complete, more, further, suitable, genuine, original*, identical, standard, neu*, komplett*, weitere*, passende*, nouve*, autre*, nuev*,
  complet*, nuov*, altri, nov*, nieuw*, now*, kompletn*
times: day, days, week*, month*, year*, hour*, shift*, Tag*, Woche*, Monat*, Jahr*, jour*, semaine*, mois, día*, semana*, mes*, giorn*, settiman*, dag*, weken, dni, tygod*
month: Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember, KW, Quartal
numerals:
  1: a, an, one, ein, eine, einen, einer, einmal, un, une, uno, una, um, uma, een, jeden, jedna, jedno, jedną
  2: two, zwei, zweimal, deux, dos, due, dois, duas, twee, dwa, dwie, dwóch
  3: three, drei, dreimal, trois, tres, tre, drie, trzy, trzech
  4: four, vier, viermal, quatre, cuatro, quattro, quatro, cztery, czterech
  5: five, fünf, cinq, cinco, cinque, vijf, pięć, pięciu
  6: six, sechs, seis, sei, zes, sześć, sześciu
  7: seven, sieben, sept, siete, sette, sete, zeven, siedem
  8: eight, acht, huit, ocho, otto, oito, osiem
  9: nine, neun, nueve, nove, negen, dziewięć
  10: ten, zehn, dix, diez, dieci, dez, tien, dziesięć
  11: eleven, elf, onze, undici, jedenaście
  12: twelve, a dozen, one dozen, zwölf, ein Dutzend, douze, doce, dodici, doze, twaalf, dwanaście
  15: fifteen, fünfzehn, quinze, quince, quindici, vijftien, piętnaście
  20: twenty, zwanzig, vingt, veinte, venti, vinte, twintig, dwadzieścia
  30: thirty, dreißig, trente, treinta, trenta, trinta, dertig, trzydzieści
  50: fifty, fünfzig, cinquante, cincuenta, cinquanta, cinquenta, vijftig, pięćdziesiąt

# The frame of a letter.
greeting: >
  dear, hello, hi, good morning, good afternoon, good day, sehr geehrte*, guten Tag, guten Morgen, hallo, moin, liebe, lieber, bonjour, madame,
  monsieur, messieurs, buenos días, buenas tardes, hola, estimad*, buongiorno, buonasera, salve, gentil, gentile, gentili, egregi*, spett*,
  bom dia, boa tarde, olá, prezad*, geachte, beste, goedemorgen, goedemiddag, goedendag, dzień dobry, szanown*, witam
closing: >
  regards, kind regards, best regards, best wishes, sincerely, yours, cheers, thanks, thank you, many thanks, mit freundliche*, freundliche Grü*,
  viele Grü*, beste Grü*, Gruß, Grüße, Gruesse, MfG, danke, vielen Dank, cordialement, bien cordialement, salutations, merci, saludos, un saludo,
  atentamente, gracias, cordiali saluti, distinti saluti, saluti, grazie, atenciosamente, cumprimentos, obrigad*, met vriendelijke, groet*, mvg,
  bedankt, pozdrawiam, z poważaniem, dziękuję
contact: >
  tel, phone, telephone, mobile, mob, fax, street, road, avenue, lane, gate, building, room, suite, PO box, VAT, IBAN, BIC, registered, Telefon,
  Mobil, Durchwahl, Straße, Str, Postfach, Tor, Gebäude, Raum, HRB, HRA, Amtsgericht, Geschäftsführ*, USt, rue, cedex, ZI, bâtiment, SIRET, RCS,
  calle, avda, polígono, nave, CIF, teléfono, via, viale, IVA, rua, av, CEP, CNPJ, postbus, KvK, ul, NIP, KRS, REGON
company: Ltd, Limited, Inc, LLC, plc, GmbH, AG, KG, SAS, SARL, SA, S.A, SL, S.L, SpA, S.p.A, Srl, S.r.l, Lda, Ltda, BV, B.V, NV, z o.o
legal: >
  confidential*, intended recipient, in error, disclaimer, privileged, virus*, before printing, terms and conditions, personal data,
  vertraulich*, Adressat, irrtümlich, unbefugte*, Datenschutz*, Geschäftsbedingungen, Einkaufsbedingungen, confidentiel*, destinataire*,
  par erreur, confidencial*, destinatari*, por error, riservat*, per errore, por engano, vertrouwelijk*, geadresseerde*, poufn*, adresat*, RODO
abbreviations: >
  ca, approx, no, nr, n, pos, art, stk, stck, st, pcs, pc, qty, ref, tel, gr, bzw, inkl, incl, ggf, evtl, max, min, z, b, e, g, i, a, u, mr, mrs,
  ms, dr, hr, fr, ud, uds, pz, szt, poz, ul, av, str, dia, diam, cant, qtd, aprox, typ, fa, kpl, kompl, cod, rif, mod, anz, vs, ps, p, s, temp, od

# The older mail below a reply or a forward.
wrote: wrote, schrieb, a écrit, escribió, ha scritto, escreveu, schreef, napisał*, pisze
older_mail: >
  original message, ursprüngliche Nachricht, Originalnachricht, Original-Nachricht, message d'origine, mensaje original, messaggio originale,
  mensagem original, oorspronkelijk bericht, wiadomość oryginalna, oryginalna wiadomość
forwarded: >
  forwarded message, begin forwarded message, weitergeleitete Nachricht, Anfang der weitergeleiteten Nachricht, message transféré,
  début du message réexpédié, mensaje reenviado, messaggio inoltrato, mensagem encaminhada, doorgestuurd bericht, przekazana wiadomość,
  wiadomość przekazana
forward_prefix: Fw, Fwd, WG, TR, RV, I, Enc, Doorst, PD
reply_prefix: Re, AW, R, Rif, Res, Antw, Odp
sender_header: from, von, de, da, van, od
subject_header: subject, Betreff, objet, asunto, oggetto, assunto, onderwerp, temat
other_header: >
  to, cc, bcc, sent, date, importance, attachments, reply-to, an, gesendet, Datum, Anlagen, à, envoyé, para, enviado, enviado el, enviada em, fecha, a,
  inviato, data, aan, verzonden, do, wysłano, DW
