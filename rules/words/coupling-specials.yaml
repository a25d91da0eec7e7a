# Designs that the catalogues do not list. The maker makes some of them on request.
format: 1
method: coupling-special-words

words:
  specials:
    - reason: is a special design that the catalogue has no data for
      words: [
        freewheel*, free wheel, overrunning, backstop, Freilauf*, Rücklaufsperre, roue libre, rueda libre, ruota libera, roda livre, vrijloop*, wolnobieg*,
        wolne koło,
        shear pin, shear pins, shear bolt, shear bolts, Brechbolzen*, Scherbolzen*, Scherstift*, goupille de cisaillement, goupilles de cisaillement,
        boulons de rupture, pasador de seguridad, pasador fusible, perno de rotura, spina di sicurezza, perni di rottura, pino de cisalhamento,
        breekpen*, breekbout*, kołek ścinany, kołkiem ścinanym,
        torque limiter, torque limiting, slip clutch, friction clutch, friction coupling, safety coupling, overload protection, Drehmomentbegrenz*,
        Rutschkupplung*, Rutschnabe*, Überlast*, Sicherheitskupplung*, limiteur de couple, limitador de par, limitatore di coppia,
        limitador de torque, limitador de binário, koppelbegrenzer, slipkoppeling*, ogranicznik momentu, ogranicznikiem momentu, przeciążeniow*,
        switchable, shiftable, disengageable, clutch, schaltbar*, ausrückbar*, Schaltkupplung*, débrayable, desembragable, conmutable, disinnestabile,
        desengatável, schakelbaar, schakelbare, rozłączaln*,
        fixed bearing, Festlager*, palier fixe, cojinete fijo, rodamiento fijo, cuscinetto fisso, mancal fixo, vast lager, łożysko stałe,
        limited end float, Axialspielbegrenzung,
        special design, special version, special execution, custom made, modified, Sonderausführung*, Sonderanfertigung, Sonderbauform, Sonderlänge,
        Spezialausführung, modifiziert*, exécution spéciale, ejecución especial, esecuzione speciale, execução especial, speciale uitvoering,
        wykonanie specjalne]
    - reason: asks for explosion protection, which the catalogue does not rate
      words: [ATEX, IECEx, explosion*, explosive, Ex zone, Ex-Schutz, Ex-Bereich, Ex proof, II 2G, II 2D, II 2GD, II 3G, hazardous area, antidéflagrant*,
              explosible*, antideflagrante, antiexplos*, explosão, explosie*, przeciwwybuch*]
    - reason: is a material or finish that the catalogue does not list
      words: [
        stainless, inox, inoxydable*, inoxidable*, inossidabile, inoxidável, Edelstahl*, rostfrei*, nichtrostend*, Niro, V2A, V4A, AISI, RVS,
        roestvast*, roestvrij*, nierdzewn*,
        aluminium, aluminum, Alu, aluminio, alluminio, bronze, bronce, bronzo, brass, Messing, laiton, titanium,
        Hytrel, Viton, FKM, EPDM, silicone, Silikon, nylon,
        galvanised, galvanized, zinc plated, nickel plated, coated, painted, verzinkt*, vernickelt*, beschichtet*, lackiert*, galvanisé, zingué,
        galvanizado, zincato, verniciato, gegalvaniseerd, ocynkowan*]
    - reason: is not what Nor-Mex is made of; other materials are on request
      with: {type: [E, G, H, EBT, GBT, ETW 1, ETW 2, LE, LG, KE, KG, ME, MG]}
      standard: {type: [S-St, S-LSt, SD-5, SDD-5, SDDL-5, S-BT, SDDL-5-BS, SDDL-5-BSV, BHDD, BHDD reinforced, BHDDV, BHDDVV, BHDDV-BS]}
      words: [in steel, made of steel, steel hubs, steel version, aus Stahl, in Stahl, Stahlnaben, Stahlausführung, en acier, de acero, en acero,
              in acciaio, em aço, de aço, van staal, ze stali]
    - reason: is a mounting that the catalogue does not rate
      words: [vertical, vertically, verticale, verticaal, vertikal*, senkrecht*, pionow*]
    - reason: cannot be checked, as the catalogue prints no limits of misalignment
      words: [misalignment*, misaligned, radial offset, angular offset, axial offset, parallel offset, Versatz, Wellenversatz, Radialversatz, Winkelversatz,
              Axialversatz, Verlagerung*, Fluchtungsfehler, désalignement*, desalineación, desalineamiento, disallineament*, desalinhamento,
              uitlijnfout*, niewspółosiowoś*]
    - reason: is a joint between hub and shaft that the catalogue does not list
      words: [shrink fit, shrink fitted, shrink disc, interference fit, press fit, taper*, conical, locking assembly, clamping hub, Schrumpf*,
              Presssitz, Pressverband, Ölpressverband, Spannsatz, Spannbuchse, Klemmnabe*, Kegelbohrung, konisch*, frettage, fretté, conique,
              ajuste por contracción, cónico, calettamento a caldo, calettatore, krimppassing, conisch*, skurczow*, stożkow*]
    - reason: is a balancing grade that the catalogue does not list
      words: [G 0.4, G 1, G 1.0, G 1.6, G 4, G 16, G 40, Q 1, Q 16, Q 40]
    - reason: are made on request for this type
      with: {type: [S-BT]}
      standard: {type: [S-LSt, SDDL-5, SDDL-5-BS, SDDL-5-BSV, SLX]}
      words: [long hubs, extended hubs, with long hub, lange Naben, langen Naben, langer Nabe, verlängerte Naben, verlängerten Naben, moyeux longs,
              moyeux allongés, cubos largos, mozzi lunghi, cubos longos, lange naven, długie piasty, długimi piastami]
