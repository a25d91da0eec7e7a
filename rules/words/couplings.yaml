# Words that customers put around the designation of a coupling. The files that it uses hold the figures, machines, parts and special designs.
# Each list runs through English, German, French, Spanish, Italian, Portuguese, Dutch and Polish.
format: 1
method: coupling-words
use: [coupling-figure-words, coupling-machine-words, coupling-part-words, coupling-special-words]

words:
  wholes: [
    coupling, couplings, cplg, coupl, coupler, shaft coupling, shaft couplings,
    Kupplung, Kupplungen, Kuppl, Kupp, Kplg, Klauenkupplung~, Tonnenkupplung~, Wellenkupplung~, Elastomerkupplung~, Ersatzkupplung~,
    Motorkupplung~, Pumpenkupplung~, Antriebskupplung~, Komplettkupplung~,
    accouplement, accouplements, accpt, accoupl, manchon d'accouplement,
    acoplamiento, acoplamientos, acopl, acople, acoples, cople, coples,
    giunto, giunti, accoppiamento,
    acoplamento, acoplamentos, união,
    koppeling, koppelingen, kopp, askoppeling~, klauwkoppeling~, tonkoppeling~, tonnenkoppeling~,
    sprzęgło, sprzęgła, sprzęgieł,
    cpling, cplng, coupling set, coupling unit, coupling assembly, coupling assy, Kpplg, Kupplg, Getriebekupplung~, Lüfterkupplung~,
    Hubwerkskupplung~, Krankupplung~, Reservekupplung~, Standardkupplung~, Originalkupplung~, Elastikkupplung~, acc élastique, accouplt,
    accouplement de rechange, accouplements de rechange, acoplam, acoplto, acop, acoplamiento de repuesto, acoplamientos de repuesto,
    acoplamiento de recambio, giunto di ricambio, giunti di ricambio, uniões, pompkoppeling~, motorkoppeling~, reservekoppeling~, sprzęgłem,
    sprzęgle, sprz,
    acoplamto, acoplmto, accouplmt, accplt, kpplung,
    "accouplement d'arbres", acoplamiento de ejes, giunto per alberi, acoplamento de eixos, união de veios,
    Nockenkupplung~, Steckkupplung~,
    ens accouplement, conj acoplamiento, conj acoplamento, cj acoplamento, conjunto de acoplamento, conjuntos de acoplamento,
    conjunto de acoplamiento]

  fillers: [
    flexible, flex, elastic, elast, elastomeric, highly flexible, torsionally flexible, claw, jaw, barrel, ring, intermediate, buffer,
    buffers, element, elastomer, Shore, Sh, Shore A, hardness, SAE, cardan, combination, diameter, dia,
    elastisch~, drehelastisch~, hochelastisch~, Zwischenring, Puffer, Puffern, Härte, Kombination, Ident, Id, Durchmesser,
    élastique, élastiques, semi-élastique, souple, flexibles, griffes, tonnelets, flector, anneau, bague, plots, dureté, combinaison, diamètre,
    semielástico, elastomérico, elástico, elásticos, elástica, garras, barriletes, dureza,
    semielastico, elastici, flessibile, flessibili, a botte, a denti frontali, a denti, a tasselli, a barilotti, durezza,
    flexível, flexíveis,
    flexibel, flexibele, hardheid,
    elastyczn~, podatn~, wkładkow~, kłow~, baryłkow~, wysokoelastyczn~, twardość]

  # Each names something that only some types have, so it is noise only on a coupling that has it.
  hints:
    - words: [brake, Bremse, Bremsanlage, frein, freno, freio, travão, rem, hamulec, hamulca, hamulcow*, Bremskupplung~]
      when: "brake != 'none'"
    - words: [drum, Trommel, Trommelkupplung~, tambour, poulie, tambor, tamburo, trommelkoppeling~, bęben, bębnem, bębna, bębnow*]
      when: "brake == 'drum' or connection == 'shaft-drum'"
    - words: [brake drum, Bremstrommel, Bremstrommelkupplung~, tambour de frein, poulie de frein, tambor de freno, polea de freno,
              fascia freno, puleggia freno, tamburo freno, polia de freio, tambor de freio, remtrommel, bęben hamulcowy]
      when: "brake == 'drum'"
    - words: [rope drum, Seiltrommel, Seiltrommelkupplung~]
      when: "connection == 'shaft-drum'"
    - words: [disc, disk, brake disc, brake disk, Scheibe, Bremsscheibe, Bremsscheibenkupplung~, disque, disque de frein, disco,
              disco de freno, disco freno, disco de freio, schijf, remschijf, tarcza, tarczą, tarcza hamulcowa]
      when: "brake in ('disc', 'vented-disc')"
    - words: [vented, ventilated, ventilé, ventilés, belüft*, innenbelüft*, autoventil*, ventilado, ventilato, geventileerd*, wentylowan*]
      when: "brake == 'vented-disc'"
    - words: [spacer, DBSE, Zwischenstück, Ausbaustück, Ausbaumaß, entretoise, espaciador, distanziale, spaziatore, espaçador, tussenstuk]
      when: known(spacer)
    - words: [flange, flanged, Flansch, Flanschkupplung~, bride, brida, flangia, flens, kołnierz, kołnierzem, kołnierzow*,
              flywheel, Schwungrad, volant, volante, volano, vliegwiel]
      when: "connection != 'shaft-shaft'"
    - words: [spline, splined, verzahn*, innenverzahn*, cannel*, estriado, scanalat*, wielowypust*]
      when: spline
    - words: [reinforc*, verstärk*, renforc*, reforzad*, rinforzat*, versterkt*, wzmocnion*]
      when: reinforced

  # Before the designation, and with no word for the whole, they are nouns.
  parts: [élastique, élastiques, elástico, elásticos, elastici, tonnelets, barriletes, griffes, garras, to fit, to suit, flex in, elastic in]
  everyday: [keyway, keyways, keyed, Nut, Nuten, Passfedernut, rainure, rainures, chavetero, chaveteros, rasgo, spiebaan, spiebanen, rowek,
             rowkiem, wpustow~, DIN, ISO,
             DIN EN]
  subjects: [keyway, keyways, Nut, Passfedernut, rainure, chavetero, chaveta, cava, rasgo, spiebaan, rowka]
  # Each is short for "without keyway".
  doubts: [o Nut, o Passfedernut, s chaveta, s chavetero, s rasgo, s cava, s rainure, z spiebaan]

  phrases: [H7, DIN 6885, DIN 6885-1, DIN 6885 Bl. 1, DIN 6885 Blatt 1, DIN 740, DIN 740-2, ISO 1940, ISO 1940-1, JS9,
            Siemens motor, Siemens Motoren, moteur Siemens, motor Siemens, motore Siemens, Flender gearbox, Flender Getriebe]
  before_a_number: [pump, crane, fan, conveyor, drive, "*pumpe", "*kran", Antrieb, Lüfter, Band, pompe, pont, bomba, grúa, pompa, gru,
                    pomp, kraan, pompy, suwnicy,
                    boiler, mill, kiln, Kessel, Mühle, Ofen, Förderband, convoyeur, broyeur, cinta, molino, nastro, correia, transportband,
                    przenośnik, przenośnika,
                    ponte, suwnica, faja, esteira, treuil, Hubwerk, hoist, transportador]

  # In a remark these count only where it says nothing else: "steel" does, and "steel works" does not.
  materials: [
    steel, iron, polyurethane, PUR, PU, NBR, Perbunan, Buna, Vulkollan, red, blue, green, yellow, black, white, long, longs, short,
    extended, hard, soft, harder, softer, heavy duty,
    Stahl, Guss, rot, blau, grün, gelb, schwarz, lang, lange, langen, langer, kurz, kurze, kurzen, verlänger*, hart, harte*, härter*, weich*,
    acier, fonte, rouge, bleu, vert, jaune, noir, longue*, allong*, dur,
    acero, rojo, azul, verde, acciaio, ghisa, rosso, blu, aço, vermelho, staal, rood, blauw, stal, stalow*, czerwon*,
    special, Spezial, spécial~, speciale, especial, specjaln~, speciaal, Ex]

  other_products: [Plus, FG, DS, ROLLASTIC, POSIMIN, POSIFLEX, GERWAH, ECOLOC, ROTEX, BoWex, KTR, Flender, Siemens, N-EUPEX, EUPEX,
                   RUPEX, BIPEX, Lovejoy, Rexnord, Falk, Centaflex, Centa, Vulkan, Voith, Jaure, Malmedie, Reich, Habix, Hadeflex,
                   Fenner, Fenaflex, Wrapflex, Samiflex, Stromag, Periflex, Sibre,
                   Desch, Renold, Dodge, Maina, Esco, Tollok, Mayr, Ringspann, Kumera, Antares, Teteflex, Erhsa]
