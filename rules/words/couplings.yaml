# Words that customers put around the designation of a coupling.
format: 1
method: coupling-words

# A * at the end of a word stands for any ending.
words:
  wholes: [coupling, couplings, Kupplung, Kupplungen, accouplement, accouplements, Klauenkupplung, Tonnenkupplung]
  parts: [ring, rings, Zwischenring, Zwischenringe, flector, anneau, bague, buffer, buffers, Puffer, Puffersatz, plots, tampons,
          element, elastomer, insert, spider, hub, hubs, Nabe, Naben, moyeu, moyeux, drum, Trommel, Bremstrommel, tambour, poulie,
          disc, disk, Scheibe, Bremsscheibe, disque, spacer, Zwischenstück, entretoise, garniture, screws, bolts, Schrauben, vis]
  fillers: [flexible, elastic, elastische, élastique, claw, barrel, ring, intermediate, Zwischenring, flector, anneau, bague,
            buffer, buffers, Puffer, plots, element, elastomer, Shore, Sh, hardness, Härte, dureté, SAE, cardan,
            Kombination, combination, combinaison, Ident, Id, diameter, Durchmesser, diamètre, dia]
  # Each names something that only some types have, so it is noise only on a coupling that has it.
  hints:
    - {words: [brake, Bremse, frein], when: "brake != 'none'"}
    - {words: [drum, Trommel, Bremstrommel, tambour, poulie], when: "brake == 'drum' or connection == 'shaft-drum'"}
    - {words: [disc, disk, Scheibe, Bremsscheibe, disque], when: "brake in ('disc', 'vented-disc')"}
    - {words: [vented, ventilated, ventilé, ventilés, belüft*, belueft*, innenbelüft*, autoventil*], when: "brake == 'vented-disc'"}
    - {words: [spacer, DBSE, Zwischenstück, Ausbaustück, Ausbaumaß, entretoise], when: known(spacer)}
    - {words: [flange, Flansch, bride, flywheel, Schwungrad, volant], when: "connection != 'shaft-shaft'"}
    - {words: [spline, splined, verzahn*, innenverzahn*, cannel*], when: spline}
    - {words: [reinforc*, verstärk*, verstaerk*, renforc*], when: reinforced}
  everyday: [pump, pumps, motor, motors, crane, hoist, fan, conveyor, gearbox, engine, compressor, guard, drive, shaft, shafts,
             keyway, keyways, key, bored, unbored, balanced, pre, centred, precentred, vorzentriert, précentré, gewuchtet, équilibré,
             Pumpe, Kran, Getriebe, Schutz, Nut, Welle, pompe, moteur, grue, arbre, DIN, ISO]
  phrases: [G 6.3, G 2.5, H7, DIN 6885, DIN 6885-1, ISO 1940, non alésé, half key]
  before_a_number: [d1, d2, bore, bores, bored, shaft, shafts, Bohrung, Welle, alésage, arbre, pump, Pumpe, pompe, crane, Kran]
  after_a_number: [kW, hp, PS, rpm, Nm, kNm, U/min, tr/min, Hz]
  materials: [steel, stainless, aluminium, aluminum, iron, bronze, brass, rubber, polyurethane, PUR, PU, NBR, Perbunan, Buna,
              Vulkollan, Hytrel, Viton, EPDM, silicone, nylon, Stahl, Edelstahl, Guss, Gummi, acier, inox, fonte, caoutchouc,
              red, blue, green, yellow, black, rot, blau, grün, gelb, rouge, bleu, vert, jaune, ATEX, long, longs, longue*, short, lang*, kurz*,
              extended, verlänger*, allong*, hard, soft, hart*, weich*, dur, rostfrei*, explosion*, special*, spezial*, sonder*,
              harder, softer, heavy duty, modifi*, taper*, Spannsatz, Zwischenhülse, Zahnnabe]
  doubts: [spare ring, spare rings, spare buffers, spare element, ring only, Ersatzring*, Ersatzpuffer, seal, seals, kit, Dicht*,
           half, halves, Hälfte*, Kupplungshälfte*, demi]
  other_products: [Plus, FG, DS, ROLLASTIC, POSIMIN, POSIFLEX, GERWAH, ECOLOC, ROTEX, BoWex, KTR, Flender, Siemens, N-EUPEX, EUPEX,
                   RUPEX, BIPEX, Lovejoy, Rexnord, Falk, Centaflex, Centa, Vulkan, Voith, Jaure, Malmedie, Reich, Habix, Hadeflex,
                   Fenner, Fenaflex, Wrapflex, Samiflex, Stromag, Periflex, Sibre]
