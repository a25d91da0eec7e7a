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
        wykonanie specjalne, Sonder, Sonderbohrung~, Sondernut, Sonderwerkstoff, Sonderlack*,
        backlash free, zero backlash, spielfrei*, torsionally stiff, drehsteif*, set screw, set screws, grub screw, grub screws, Stellschraube*, Gewindestift*,
        BS 46, imperial keyway, inch keyway, non-standard, nonstandard, customised, customized, bespoke, Sonderausf, Sonderkupplung*, hors standard, sur mesure, a medida,
        fuera de estándar, fuori standard, su misura, sob medida, op maat, niestandardow*, nietypow*,
        per drawing, to drawing, per dwg, to dwg, per our drawing, to our drawing, per attached drawing, to attached drawing, per the drawing,
        nach Zeichnung, gemäß Zeichnung, gem Zeichnung, laut Zeichnung, lt Zeichnung, nach unserer Zeichnung, selon plan, suivant plan, sur plan,
        selon notre plan, según plano, bajo plano, a disegno, da disegno, secondo disegno, su disegno, conforme desenho, segundo desenho, volgens tekening,
        conform tekening, naar tekening, wg rys, wg rysunku, według rysunku, zgodnie z rysunkiem]
    - reason: asks for a certificate or an approval that the catalogue does not list
      words: [material certificate, material certificates, test certificate, inspection certificate, "3.1 certificate", "3.2 certificate", certificate 3.1, EN 10204,
              Werkszeugnis*, Abnahmeprüfzeugnis*, Materialzeugnis*, Zeugnis 3.1, APZ, certificat matière, certificat 3.1, certificado de material, certificado 3.1,
              certificato materiale, certificato 3.1, materiaalcertifica*, certificaat 3.1, atest 3.1, atest materiałowy, świadectwo 3.1,
              API 610, API 671, DNV, Lloyd's Register, Lloyds approval, Bureau Veritas, class approval]
    - reason: is another kind of coupling
      words: [gear coupling, fluid coupling, hydraulic coupling, chain coupling, grid coupling, tyre coupling, magnetic coupling, rigid coupling, Zahnkupplung*,
              Turbokupplung*, Hydraulikkupplung*, Lamellenkupplung*, Magnetkupplung*, accouplement à denture, accouplement hydraulique, acoplamiento hidráulico, giunto idraulico,
              giunto oleodinamico, acoplamento hidráulico, acoplamento de engrenagens, tandkoppeling*, sprzęgło zębate, sprzęgło hydrokinetyczne]
    - reason: is a working condition that the catalogue does not rate
      words: [submerged, submersible, immersed, underwater, under water, in water, in oil, oil bath, oil resistant, in vacuum, fire resistant, flame retardant, antistatic,
              food grade, seawater, sea water, salt water, corrosive, high temperature, low temperature, hot environment, frequent starts, reversing, reciprocating,
              piston compressor, piston pump, Seewasser*, Meerwasser*, Hochtemperatur*, Tieftemperatur*, hohe Temperatur~, Reversier*, Kolbenverdichter,
              Kolbenkompressor, Kolbenpumpe, eau de mer, haute température, basse température, démarrages fréquents, compresseur à piston~, agua de mar,
              alta temperatura, baja temperatura, arranques frecuentes, acqua di mare, bassa temperatura, avviamenti frequenti, água do mar,
              baixa temperatura, partidas frequentes, zeewater*, hoge temperatuur, lage temperatuur, woda morska, wysoka temperatura, niska temperatura,
              Unterwasser*, unter Wasser, im Wasser, Tauchpumpe*, Tauchmotor*, in Öl, Ölbad, ölbeständig*, antistatisch*, schlagwetter*, immergé*,
              sous l'eau, dans l'eau, dans l'huile, bain d'huile, sumergi*, bajo el agua, en aceite, baño de aceite, sommers*, in olio, bagno d'olio, submers*, em óleo,
              onderwater*, onder water, dompelpomp*, zanurz*, zatapialn*, pod wodą, w oleju]
    - reason: asks for explosion protection, which the catalogue does not rate
      words: [ATEX, IECEx, explosion*, explosive, Ex zone, Ex-Schutz, Ex-Bereich, Ex proof, II 2G, II 2D, II 2GD, II 3G, hazardous area, antidéflagrant*,
              explosible*, antideflagrante, antiexplos*, explosão, explosie*, przeciwwybuch*,
              cat 2G, cat 2D, cat 3G, cat 3D, Kat 2G, Kat 2D, Kat 3G, Kat 3D, Expumpe, zone 0, zone 1, zone 2, zone 20, zone 21, zone 22,
              zona 1, zona 2, zona 21, zona 22, strefa 1, strefa 2, strefa 21, strefa 22,
              Ex II, Ex d, Ex h, EEx, Ex-geschützt*, flameproof, non-sparking, spark free, funkenfrei*, ADF]
    - reason: is a material or finish that the catalogue does not list
      words: [
        stainless, inox, inoxydable*, inoxidable*, inossidabile, inoxidável, Edelstahl*, rostfrei*, nichtrostend*, Niro, V2A, V4A, AISI, RVS,
        roestvast*, roestvrij*, nierdzewn*,
        "1.4301", "1.4401", "1.4404", "1.4462", "1.4541", "1.4571", SS304, SS316, SS316L, 304L, 316L, 316Ti, 304SS, 316SS, 42CrMo4, duplex steel,
        hardened, nitrided, phosphated, gehärtet*, nitriert*, phosphatiert*, brüniert*, trempé, nitruré, templado, temprato, hartowan*,
        aluminium, aluminum, Alu, aluminio, alluminio, bronze, bronce, bronzo, brass, Messing, laiton, titanium,
        RAL, Hytrel, Viton, FKM, EPDM, silicone, Silikon, nylon,
        galvanised, galvanized, zinc plated, nickel plated, coated, painted, verzinkt*, vernickelt*, beschichtet*, lackiert*, galvanisé, zingué,
        galvanizado, zincato, verniciato, gegalvaniseerd, ocynkowan*]
    - reason: is not what Nor-Mex is made of; other materials are on request
      with: {type: [E, G, H, EBT, GBT, ETW 1, ETW 2, LE, LG, KE, KG, ME, MG]}
      standard: {type: [S-St, S-LSt, SD-5, SDD-5, SDDL-5, S-BT, SDDL-5-BS, SDDL-5-BSV, BHDD, BHDD reinforced, BHDDV, BHDDVV, BHDDV-BS]}
      words: [in steel, made of steel, steel hubs, steel version, aus Stahl, in Stahl, Stahlnaben, Stahlausführung, en acier, de acero, en acero,
              in acciaio, em aço, de aço, van staal, ze stali]
    - reason: is a mounting that the catalogue does not rate
      words: [vertical, verticaux, verticali, verticais, vertically, verticale, verticaal, vertikal*, senkrecht*, pionow*]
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
