# The names by which customers order the parts of a coupling. `named` holds the starts of the names in the bills of material.
format: 1
method: coupling-part-words

words:
  spares:
    # Whatever is elastic in that family.
    - named: [Intermediate ring, Set of elastic buffers, Coupling element]
      words: [
        insert, inserts, rubber, rubbers, spider, spiders, star, element, elements, elastomer, elastomers, cushion, flexible part, elastic part, partie élastique, parte elástica,
        "*gummi", Gummis, Kupplungsgummi*, Gummieinsatz, Gummielement*, Stern, Sterne, Kupplungsstern*, Zahnkranz, Einsatz für, Einlage,
        Kupplungseinsatz, Kupplungselement*, Elastomereinsatz, Elemente, Ersatzgummi*, Ersatzstern*, Elastomerstern*, Ersatzelement*,
        flector, flectors, garniture, garnitures, caoutchouc, étoile, élastomère,
        goma, gomas, estrella, elemento, elementos, elastómero, inserto, insertos,
        gommino giunto, inserto giunto, gomma, gommino, gommini, stella, inserti, elementi, parastrappi,
        borracha, borrachas, estrela, elástico acoplamento, elástico acoplamiento, elastico giunto,
        elast acopl, elástico acopl,
        koppelingsrubber*, rubberen, ster, koppelingsster, inzetstuk,
        wkładka sprzęgła, wkładki sprzęgła, wkład sprzęgła, wkładka, wkładki, wkładkę, wkładką, wkładek, wkład, wkłady, guma, gumow*, gwiazda, łącznik elastyczny]
    - named: [Intermediate ring]
      words: [
        ring, rings, intermediate ring, intermediate rings,
        Ringe, "*zwischenring", "*zwischenringe", Ersatzring*, Gummiring*, Elastomerring*, Kupplungsring*, Elastikring*,
        anneau, anneaux, bague, bagues, anneau intermédiaire, bague intermédiaire,
        anillo, anillos, aro, anillo intermedio, anello, anelli, anello giunto, anello intermedio, anel, anéis, anel intermediário,
        ringen, tussenring, tussenringen, rubberring*, pierścień, pierścienie, pierścieniem, pierścień pośredni]
    - named: [Set of elastic buffers]
      words: [buffer, buffers, Puffer, Puffern, Puffersatz, Puffersätze, Ersatzpuffer, Gummipuffer, Elastikpuffer, plots, tampon, tampons, taco, tacos,
              topes, tassello, tasselli, tamponi, amortecedor, amortecedores, bufferset, zderzak*]
    - named: &hubs [Coupling hub, Flange hub, Hub, Standard hub, Standard flange hub, Concealed flange hub, Claw hub]
      words: [hub, Nabe, Kupplungsnabe, Ersatznabe*, moyeu, cubo, buje, mozzo, naaf, koppelingsnaaf, piasta, piastę, piasta sprzęgła]
    - named: *hubs
      describes: true
      words: [hubs, Naben, Kupplungsnaben, moyeux, cubos, bujes, mozzi, naven, piasty, piastami]
    - named: [Flange hub, Standard flange hub, Concealed flange hub]
      words: [flange hub, Flanschnabe, moyeu à bride, cubo con brida, mozzo flangiato, cubo flangeado, flensnaaf, piasta kołnierzowa]
    - named: [Claw ring]
      words: [claw ring, claw rings, Klauenring, Klauenringe, anneau à griffes, couronne à griffes, anillo de garras, corona de garras,
              anello a denti, anello dentato, anel de garras, klauwring, pierścień kłowy]
    - named: [Claw flange]
      words: [claw flange, Klauenflansch, bride à griffes, brida de garras, flangia a denti, flange de garras, klauwflens, kołnierz kłowy]
    - named: [Holding ring]
      words: [holding ring, Haltering, anneau de retenue, anillo de retención, anello di ritegno, anel de retenção, houdring, pierścień ustalający]
    - named: [Brake drum]
      words: [drum, brake drum, Trommel, Bremstrommel, tambour, poulie, tambour de frein, poulie de frein, tambor, tambor de freno, polea de freno,
              tamburo, tamburo freno, fascia freno, puleggia freno, polia de freio, tambor de freio, remtrommel, bęben, bęben hamulcowy]
    - named: [Brake disc, Vented brake disc]
      words: [disc, disk, brake disc, brake disk, Scheibe, Bremsscheibe, disque, disque de frein, disco, disco de freno, disco freno,
              disco de freio, schijf, remschijf, tarcza, tarcza hamulcowa]
    - named: [Set of spacer pieces]
      words: [spacer, Zwischenstück, Ausbaustück, entretoise, espaciador, distanziale, spaziatore, espaçador, tussenstuk]
    - named: [Claw flange, SAE flange, Coupling flange, Connecting flange, Bearing flange]
      words: [flange, Flansch, bride, brida, flangia, flens, kołnierz]
    - named: [Screw, Drum bolt, Set of housing screws]
      describes: true
      words: [screw, screws, bolt, bolts, Schraube, Schrauben, Schraubensatz, vis, boulons, tornillo, tornillos, vite, viti, bulloni,
              parafuso, parafusos, schroef, schroeven, bouten, śruba, śruby, śrub]
    - named: [Set of barrel rollers]
      words: [roller, rollers, barrels, barrel roller, barrel rollers, Tonnenrolle*, Tonnen für, rouleaux, rodillos, rulli, roletes, tonrollen, baryłki]
    - named: [Seal]
      words: [seal, seals, O-ring, sealing ring, Dichtung, Dichtungen, Dichtring*, joint d'étanchéité, joints, retén, retenes, guarnizione,
              guarnizioni, vedação, retentor, afdichting*, uszczelk*, uszczelnieni*]
    - named: [Sleeve]
      words: [sleeve, Hülse, Kupplungsgehäuse, douille, camisa, manicotto, huls, tuleja]
    - named: [External cover, Internal cover]
      words: [Deckel, couvercle, tapa, coperchio, tampa, deksel, pokrywa, end cover]
    - named: [Wear indicator]
      words: [wear indicator, Verschleißanzeige*, indicateur d'usure, indicador de desgaste, indicatore di usura, slijtage-indicator, wskaźnik zużycia]
    - named: [Friction disc]
      words: [friction disc, Reibscheibe, disque de friction, disco de fricción, disco di frizione, disco de fricção, frictieschijf, tarcza cierna]
    - named: [Bearing ring]
      words: [bearing ring, Lagerring, bague de guidage, bague de palier, anillo de cojinete, anello cuscinetto, anel de mancal, pierścień łożyskowy]
    # No one line of a bill is meant by these.
    - words: [kit, repair kit, seal kit, coupling half, half coupling, halves, Hälfte*, Kupplungshälfte*, Dichtsatz, Dichtungssatz, Reparatursatz,
              demi-accouplement, semiacoplamiento, medio acoplamiento, semigiunto, semigiunti, meio acoplamento, koppelingshelft*, połówka, połowa,
              one half, half only, o elástico, el elástico, "l'elastico",
              parts only, only parts, nur Teile, nur Ersatzteile, wear kit, service kit, overhaul kit, spares kit, Verschleißsatz, Ersatzteilsatz,
              Ersatzteilpaket, Kupplungspaket*, Kupplungsteil*, semi-acoplamento, semiacoplamento, halve koppeling, półsprzęgł*, zestaw naprawczy,
              coupling guard, Kupplungsschutz*, Kupplungsverdeck]
