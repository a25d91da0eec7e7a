# Made-up mails, model-labelled. `offers` is all that may be offered: [quantity, designation, part, inputs].
# A duty has no designation. `held` is the least number of lines that must be held back.
- text: |
    Dear Sir or Madam,

    Please quote your best price and delivery for the following:

    1. Nor-Mex E 112, qty 4
    2. TSCHAN S-St 145, qty 2
    3. Spare ring for Nor-Mex E 148, qty 10

    Do not hesitate to call if anything is missing.

    Kind regards
    Purchasing
    Unit 4, 12 Mill Road, Leeds LS10 1AB
    Tel. +44 113 496 0000
  offers: [[4, E 112], [2, S-St 145], [10, E 148, "010"]]
- text: |
    Hi,

    could you send me a quotation for two Nor-Mex G 148 and one S-St 200? We would
    need them within 4 weeks.

    Thanks
  offers: [[2, G 148], [1, S-St 200]]
- text: |
    Hello,

    We have an E 97 installed on our cooling pump. Is the E 97 still made?

    Regards
  held: 2
- text: |
    Good morning,

    we need a coupling for a new pump set:

    Power: 75 kW
    Speed: 1480 rpm
    Motor shaft: 75 mm
    Pump shaft: 60 mm
    Quantity: 3

    Best regards

    This e-mail is confidential. If you are not the intended recipient, please ignore and delete it.
  offers: [[3, null, null, {power: 75, speed: 1480, drive_shaft: 75, driven_shaft: 60}]]
- text: |
    Thanks for the quick answer. Please quote 6 x E 128.

    On Mon, 3 Mar 2025 at 09:12, Sales <sales@example.com> wrote:
    > We can offer 4 x E 112 from stock.
  offers: [[6, E 128]]
  held: 1
- text: |
    Dear team,

    please quote
    - Nor-Mex E 97
    - Nor-Mex E 112
    - Nor-Mex E 128

    10 each.

    Regards
  offers: [[10, E 97], [10, E 112], [10, E 128]]
- text: |
    Hello,
    please quote 2 x S-St 170 and 2 x S-St 200. Both will run in ATEX zone 1.
    Regards
  held: 2
- text: |
    Guten Tag,

    für unser Werk in Bottrop benötigen wir:

    Pos. 1: 3 Stück Nor-Mex G 168
    Pos. 2: 1 Stück TSCHAN S-BT 100 200-75
    Pos. 3: 12 Stück Zwischenring für Nor-Mex E 112

    Bitte nennen Sie uns auch die Lieferzeit.

    Mit freundlichen Grüßen
    i. A. Einkauf
    Beispiel Pumpen GmbH
    Industriestraße 97, Tor E 112
    D-46236 Bottrop
    Tel. 02041 / 148-0, Fax 02041 / 148-200
    Amtsgericht Gelsenkirchen HRB 1234
  offers: [[3, G 168], [1, S-BT 100 200-75], [12, E 112, "010"]]
- text: |
    Hallo zusammen,

    könnten Sie uns bitte zwei Kupplungen für 30 kW bei 980 U/min anbieten?

    Viele Grüße
  offers: [[2, null, null, {power: 30, speed: 980}]]
- text: |
    Sehr geehrte Damen und Herren,

    bitte stornieren Sie die 2 Stück E 148 aus unserer Bestellung 4500123456.
    Wir benötigen 2 Stück E 168.

    Freundliche Grüße
  offers: [[2, E 168]]
  held: 1
- text: |
    Guten Morgen,

    wir bitten um ein Angebot über

    2 x Nor-Mex E 112
        Bohrung 38 mm
    5 x Nor-Mex E 128
        Bohrung 42 mm

    Alle Kupplungen für 60 °C.

    Gruß
  offers: [[2, E 112, null, {drive_shaft: 38, ambient: 60}], [5, E 128, null, {drive_shaft: 42, ambient: 60}]]
- text: |
    Hallo,

    folgende Kupplungen sind bei uns eingebaut:

    4 x Nor-Mex E 97
    2 x TSCHAN S-St 125

    Gibt es dafür eine Wartungsanleitung?

    Danke und Gruß
  held: 2
- text: |
    Guten Tag,

    bitte bieten Sie uns Kupplungen für diese Antriebe an:

    - Pumpe 1: 22 kW, 1470 U/min
    - Pumpe 2: 90 kW, 1485 U/min

    Mit freundlichen Grüßen
  offers: [[1, null, null, {power: 22, speed: 1470}], [1, null, null, {power: 90, speed: 1485}]]
- text: |
    Guten Tag,

    bitte um Angebot:

    Pos   Menge   Bezeichnung
    10    2       Nor-Mex E 82
    20    6       Nor-Mex G 128
    30    1       TSCHAN S-St 230

    Position 20 entfällt.

    MfG
  offers: [[2, E 82], [1, S-St 230]]
  held: 1
- text: |
    Bonjour,

    Pourriez-vous nous faire parvenir votre meilleure offre pour :
    - 2 accouplements Nor-Mex E 148
    - 4 anneaux pour Nor-Mex E 148

    Merci d'avance.
    Cordialement,
    Service achats
    12 rue de l'Industrie, 69200 Vénissieux
    Tél. 04 72 00 00 00
  offers: [[2, E 148], [4, E 148, "010"]]
- text: |
    Madame, Monsieur,

    Nous avons besoin d'un accouplement pour un moteur de 45 kW à 1475 tr/min, arbre 60 mm.

    Salutations distinguées
  offers: [[1, null, null, {power: 45, speed: 1475, drive_shaft: 60}]]
- text: |
    Bonjour,

    Merci de chiffrer 3 Nor-Mex E 112 ou 3 Nor-Mex G 112, selon votre stock.

    Bien cordialement
  held: 1
- text: |
    Bonjour,

    Veuillez nous chiffrer trois TSCHAN S-St 125. Nous n'avons plus besoin du S-St 100.

    Cordialement
  offers: [[3, S-St 125]]
  held: 1
- text: |
    Bonjour,

    Quel est le poids du BHDD 300 ?

    Cordialement
  held: 1
- text: |
    Buenos días:

    Les rogamos nos envíen oferta de:

    2 uds. Nor-Mex G 194
    1 ud. TSCHAN S-St 260

    Quedamos a la espera de sus noticias.

    Un saludo,
    Dpto. de Compras
    Polígono Industrial Sur, nave E 97
    48170 Zamudio
  offers: [[2, G 194], [1, S-St 260]]
- text: |
    Estimados señores:

    Necesitamos cuatro acoplamientos Nor-Mex E 128 y dos anillos para Nor-Mex E 97.

    Atentamente
  offers: [[4, E 128], [2, E 97, "010"]]
- text: |
    Hola,

    Necesito precio de 2 E 112 o 2 E 128, lo que tengan antes.

    Gracias
  held: 1
- text: |
    Buenas tardes,

    Solicitamos cotización de un acoplamiento con estos datos:
    Potencia: 110 kW
    Velocidad: 990 rpm
    Temperatura ambiente: 45 °C

    Saludos cordiales
  offers: [[1, null, null, {power: 110, speed: 990, ambient: 45}]]
- text: |
    Buongiorno,

    vi chiediamo cortesemente la vostra migliore offerta per:

    n. 2 giunti Nor-Mex E 168
    n. 6 anelli per Nor-Mex E 168

    Cordiali saluti
    Ufficio Acquisti
    Via Roma 148, 24100 Bergamo
    P. IVA 01234567890
  offers: [[2, E 168], [6, E 168, "010"]]
- text: |
    Buonasera,

    abbiamo bisogno di due giunti TSCHAN S-St 170 con foro 55 mm.

    Grazie e saluti
  offers: [[2, S-St 170, null, {drive_shaft: 55}]]
- text: |
    Salve,

    sul nostro impianto è montato un Nor-Mex G 214. Il G 240 è più robusto del G 214?

    Distinti saluti
  held: 2
- text: |
    Gentili signori,

    potete quotare 1 giunto per 18,5 kW, 1460 giri/min e 3 pz TSCHAN S-St 85?

    Cordiali saluti
  offers: [[1, null, null, {power: 18.5, speed: 1460}], [3, S-St 85]]
- text: |
    Bom dia,

    Solicitamos cotação dos itens abaixo:

    Item 1 - Acoplamento Nor-Mex E 194 - 2 peças
    Item 2 - Acoplamento Nor-Mex G 97 - 5 peças

    Atenciosamente,
    Compras
    Av. Brasil, 1480 - CEP 13000-000
  offers: [[2, E 194], [5, G 97]]
- text: |
    Prezados,

    Precisamos de três acoplamentos Nor-Mex E 67. Não precisamos do E 82.

    Obrigado
  offers: [[3, E 67]]
  held: 1
- text: |
    Boa tarde,

    Favor cotar 4 acoplamentos para 15 kW, 1750 rpm, eixo 42 mm.

    Cumprimentos
  offers: [[4, null, null, {power: 15, speed: 1750, drive_shaft: 42}]]
- text: |
    Olá,

    Recebemos ontem 2 Nor-Mex E 148, mas um veio danificado.

    Atenciosamente
  held: 1
- text: |
    Goedemiddag,

    Graag ontvangen wij een offerte voor:

    * 2 stuks Nor-Mex E 214
    * 8 stuks tussenring voor Nor-Mex E 214

    Met vriendelijke groet,
    Afdeling inkoop
    Havenweg 12, 3089 JH Rotterdam
    KvK 12345678
  offers: [[2, E 214], [8, E 214, "010"]]
- text: |
    Beste,

    Wij hebben drie koppelingen TSCHAN S-St 100 nodig.

    Groeten
  offers: [[3, S-St 100]]
- text: |
    Geachte heer, mevrouw,

    Kunt u 2 x E 97 of 2 x G 97 aanbieden?

    Met vriendelijke groeten
  held: 1
- text: |
    Zie onderstaande aanvraag.

    ---------- Doorgestuurd bericht ----------
    Van: inkoop@example.com
    Datum: 4 maart 2025
    Onderwerp: Aanvraag
    Aan: verkoop@example.com

    Goedemorgen,

    Graag prijs en levertijd voor 5 stuks Nor-Mex G 112.

    Mvg
  offers: [[5, G 112]]
- text: |
    Dzień dobry,

    proszę o ofertę na:
    1) sprzęgło Nor-Mex E 128 - 2 szt.
    2) wkładka do sprzęgła Nor-Mex E 128 - 6 szt.

    Pozdrawiam
    Dział Zakupów
    ul. Przemysłowa 97, 40-020 Katowice
    NIP 123-456-78-90
  offers: [[2, E 128], [6, E 128, "010"]]
- text: |
    Szanowni Państwo,

    potrzebujemy sprzęgła do pompy:
    Moc: 37 kW
    Obroty: 2950 obr/min
    Ilość: 2 szt.

    Z poważaniem
  offers: [[2, null, null, {power: 37, speed: 2950}]]
- text: |
    Witam,

    czy sprzęgło Nor-Mex E 97 jest nadal produkowane?

    Pozdrawiam
  held: 1
- text: |
    Dzień dobry,

    proszę o wycenę 4 szt. TSCHAN S-St 145.

    Pozdrawiam

    PS. Wykonanie ATEX.
  held: 1
- text: |
    Hallo,

    bitte bieten Sie 3 Stück Nor-Mex E 148 an.

    Gruß

    Von: Vertrieb <vertrieb@example.com>
    Gesendet: Montag, 3. März 2025 09:12
    An: Einkauf
    Betreff: AW: Anfrage

    Guten Tag,
    wir können Ihnen 2 Stück Nor-Mex E 128 anbieten.
  offers: [[3, E 148]]
  held: 1
