# Words that customers put around the designation of a coupling. The files that it uses hold the figures, parts and special designs.
# Each list runs through English, German, French, Spanish, Italian, Portuguese, Dutch and Polish.
format: 1
method: coupling-words
use: [coupling-figure-words, coupling-part-words, coupling-special-words]

words:
  wholes: [
    coupling, couplings, cplg, coupl, coupler, shaft coupling, shaft couplings,
    Kupplung, Kupplungen, Kuppl, Kupp, Kplg, Klauenkupplung*, Tonnenkupplung*, Wellenkupplung*, Elastomerkupplung*, Ersatzkupplung*,
    Motorkupplung*, Pumpenkupplung*, Antriebskupplung*, Komplettkupplung*,
    accouplement, accouplements, accpt, accoupl, manchon d'accouplement,
    acoplamiento, acoplamientos, acopl, acople, acoples, cople, coples,
    giunto, giunti, accoppiamento,
    acoplamento, acoplamentos, união,
    koppeling, koppelingen, kopp, askoppeling*, klauwkoppeling*, tonkoppeling*, tonnenkoppeling*,
    sprzęgło, sprzęgła, sprzęgieł]

  fillers: [
    flexible, flex, elastic, elast, elastomeric, highly flexible, torsionally flexible, claw, jaw, barrel, ring, intermediate, buffer,
    buffers, element, elastomer, Shore, Sh, Shore A, hardness, SAE, cardan, combination, diameter, dia,
    elastisch*, drehelastisch*, hochelastisch*, Zwischenring, Puffer, Puffern, Härte, Kombination, Ident, Id, Durchmesser,
    élastique, élastiques, semi-élastique, souple, flexibles, griffes, tonnelets, flector, anneau, bague, plots, dureté, combinaison, diamètre,
    semielástico, elastomérico, elástico, elásticos, elástica, garras, barriletes, dureza,
    semielastico, elastici, flessibile, flessibili, a botte, a denti frontali, a denti, a tasselli, a barilotti, durezza,
    flexível, flexíveis,
    flexibel, flexibele, hardheid,
    elastyczn*, podatn*, wkładkow*, kłow*, baryłkow*, wysokoelastyczn*, twardość]

  # Each names something that only some types have, so it is noise only on a coupling that has it.
  hints:
    - words: [brake, Bremse, frein, freno, freio, travão, rem, hamulec, hamulca, hamulcow*, Bremskupplung*]
      when: "brake != 'none'"
    - words: [drum, Trommel, Trommelkupplung*, tambour, poulie, tambor, tamburo, trommelkoppeling*, bęben, bębnem, bębna, bębnow*]
      when: "brake == 'drum' or connection == 'shaft-drum'"
    - words: [brake drum, Bremstrommel, Bremstrommelkupplung*, tambour de frein, poulie de frein, tambor de freno, polea de freno,
              fascia freno, puleggia freno, tamburo freno, polia de freio, tambor de freio, remtrommel, bęben hamulcowy]
      when: "brake == 'drum'"
    - words: [rope drum, Seiltrommel, Seiltrommelkupplung*]
      when: "connection == 'shaft-drum'"
    - words: [disc, disk, brake disc, brake disk, Scheibe, Bremsscheibe, Bremsscheibenkupplung*, disque, disque de frein, disco,
              disco de freno, disco freno, disco de freio, schijf, remschijf, tarcza, tarczą, tarcza hamulcowa]
      when: "brake in ('disc', 'vented-disc')"
    - words: [vented, ventilated, ventilé, ventilés, belüft*, innenbelüft*, autoventil*, ventilado, ventilato, geventileerd*, wentylowan*]
      when: "brake == 'vented-disc'"
    - words: [spacer, DBSE, Zwischenstück, Ausbaustück, Ausbaumaß, entretoise, espaciador, distanziale, spaziatore, espaçador, tussenstuk]
      when: known(spacer)
    - words: [flange, flanged, Flansch, Flanschkupplung*, bride, brida, flangia, flens, kołnierz, kołnierzem, kołnierzow*,
              flywheel, Schwungrad, volant, volante, volano, vliegwiel]
      when: "connection != 'shaft-shaft'"
    - words: [spline, splined, verzahn*, innenverzahn*, cannel*, estriado, scanalat*, wielowypust*]
      when: spline
    - words: [reinforc*, verstärk*, renforc*, reforzad*, rinforzat*, versterkt*, wzmocnion*]
      when: reinforced

  # What a coupling is for. None of it changes the coupling.
  everyday: [
    pump, pumps, motor, motors, electric, crane, overhead, gantry, hoist, winch, fan, blower, conveyor, belt, gearbox, gear unit, engine,
    compressor, mixer, agitator, generator, machine, guard, drive, shaft, shafts, transmission, water, cooling, feed, centrifugal, travel,
    keyway, keyways, key, keyed, pre, centred, precentred, DIN, ISO,
    input, output, ladle, casting, charging, bridge, trolley, long travel, cross travel, lifting, hoisting, auxiliary, gear, reducer, geared, screw conveyor,
    elevator, bucket, feeder, exhaust, boiler, process, booster, circulation, circulating, sewage, sludge, slurry, oil, fire, vacuum, air,
    hydraulic, tower, roller table, mill, kiln, dryer, press, paper, cement,
    "*pumpe", "*pumpen", "*kran", "*lüfter", "*ventilator", "*gebläse", "*förderer", "*getriebe", "*hubwerk", "*fahrwerk", "*antrieb",
    "*verdichter", "*anlage", Katze, Rollgang, Becherwerk, Mischer, Mühle, Presse,
    Pumpe, Pumpen, Kreiselpumpe, Wasserpumpe, Kühlwasserpumpe, Kran, Hubwerk, Fahrwerk, Winde, Getriebe, Antrieb, Elektromotor, Lüfter,
    Ventilator, Gebläse, Förderband, Förderer, Verdichter, Kompressor, Rührwerk, Maschine, Schutz, Nut, Nuten, Passfedernut, Passfeder, Welle,
    vorzentriert,
    pompe, centrifuge, eau, moteur, grue, pont roulant, levage, treuil, réducteur, ventilateur, convoyeur, compresseur, agitateur, arbre,
    relevage, portique, chariot, translation, palan, bande, transporteur, élévateur, mélangeur, surpresseur, refroidissement, circulation,
    huile, entraînement, électrique, motoréducteur, rainure, rainures, clavette, précentré,
    bomba, centrífuga, agua, grúa, puente, elevación, reductor, ventilador, cinta, transportador, transportadora, compresor, transmisión,
    pórtico, carro, traslación, polipasto, cabrestante, elevador, banda, agitador, mezclador, soplante, refrigeración, aceite,
    accionamiento, eléctrico, motorreductor, máquina, molino, eje, chavetero, chaveteros, chaveta,
    pompa, acqua, motore, gru, carroponte, sollevamento, riduttore, ventilatore, nastro, trasportatore, compressore, trasmissione, albero,
    ricircolo, argano, paranco, carrello, traslazione, elevatore, agitatore, miscelatore, soffiante, raffreddamento, olio, azionamento,
    elettrico, motoriduttore, macchina, mulino, sede, cava, linguetta, chiavetta,
    recalque, guincho, talha, elevação, translação, esteira, misturador, exaustor, soprador, resfriamento, óleo, acionamento, elétrico,
    motoredutor, motorredutor, moinho, ponte rolante, guindaste, redutor, correia, transmissão, eixo, rasgo,
    "*pomp", "*kraan", "*aandrijving", reductor, roerwerk, menger, elektromotor, hijswerk, lier, tandwielkast, transportband, aandrijving, spiebaan, spiebanen,
    pompy, wody, silnik, silnika, suwnica, suwnicy, wciągarki, przekładni, wentylatora, przenośnika, taśmowego, sprężarki, napędu, wał,
    obiegow*, dźwigu, podnoszenia, jazdy, wózka, mechanizmu, reduktora, dmuchawy, mieszadła, podajnika, taśmociągu, młyna, maszyny, rowek, rowkiem, wpustow*]
  phrases: [H7, DIN 6885, DIN 6885-1, DIN 6885 Bl. 1, DIN 6885 Blatt 1, DIN 740, DIN 740-2, ISO 1940, ISO 1940-1, JS9,
            Siemens motor, Siemens Motoren, moteur Siemens, motor Siemens, motore Siemens, Flender gearbox, Flender Getriebe]
  before_a_number: [pump, motor, crane, fan, conveyor, drive, "*pumpe", "*kran", Antrieb, Lüfter, Band, pompe, pont, bomba, grúa, pompa, gru,
                    pomp, kraan, pompy, suwnicy]

  # In a remark these count only where it says nothing else: "steel" does, and "steel works" does not.
  materials: [
    steel, iron, polyurethane, PUR, PU, NBR, Perbunan, Buna, Vulkollan, red, blue, green, yellow, black, white, long, longs, short,
    extended, hard, soft, harder, softer, heavy duty,
    Stahl, Guss, rot, blau, grün, gelb, schwarz, lang, lange, langen, langer, kurz, kurze, kurzen, verlänger*, hart, harte*, härter*, weich*,
    acier, fonte, rouge, bleu, vert, jaune, noir, longue*, allong*, dur,
    acero, rojo, azul, verde, acciaio, ghisa, rosso, blu, aço, vermelho, staal, rood, blauw, stal, stalow*, czerwon*]

  other_products: [Plus, FG, DS, ROLLASTIC, POSIMIN, POSIFLEX, GERWAH, ECOLOC, ROTEX, BoWex, KTR, Flender, Siemens, N-EUPEX, EUPEX,
                   RUPEX, BIPEX, Lovejoy, Rexnord, Falk, Centaflex, Centa, Vulkan, Voith, Jaure, Malmedie, Reich, Habix, Hadeflex,
                   Fenner, Fenaflex, Wrapflex, Samiflex, Stromag, Periflex, Sibre]
