# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  Nor-Mex: Nor-Mex
  type: type
  size: taille
  attachment: accessoire
  drive hub: moyeu menant
  driven hub: moyeu mené
  brake diameter: diamètre de frein
  standard claw coupling: accouplement à griffes standard
  sliding claw ring: anneau à crabots coulissant
  removable spacer for pumps: entretoise amovible pour pompes
  brake drum: tambour de frein
  brake drum and sliding claw ring: tambour de frein et anneau à crabots coulissant
  brake disc, arrangement 1: disque de frein, disposition 1
  brake disc, arrangement 2: disque de frein, disposition 2
  externally centred flange: bride à centrage externe
  externally centred flange and sliding claw ring: bride à centrage externe et anneau à crabots coulissant
  internally centred flange: bride à centrage interne
  internally centred flange and sliding claw ring: bride à centrage interne et anneau à crabots coulissant
  SAE flange: bride SAE
  SAE flange and sliding claw ring: bride SAE et anneau à crabots coulissant
  spacer, length in mm: entretoise, longueur en mm
  spacer (type H) or claw flange, length or diameter in mm:
    entretoise (type H) ou bride à mors, longueur ou diamètre en mm
  claw flange, diameter in mm: bride à mors, diamètre en mm
  brake drum, diameter and width in mm: tambour de frein, diamètre et largeur en mm
  brake disc, diameter and thickness in mm: disque de frein, diamètre et épaisseur en mm
  flange for the SAE flywheel of this size: bride pour le volant SAE de cette taille
  ring: flector
  Perbunan (nitrile rubber), 72 Shore A: Perbunan (caoutchouc nitrile), 72 Shore A
  Perbunan (nitrile rubber), 82 Shore A: Perbunan (caoutchouc nitrile), 82 Shore A
  Coupling hub: Moyeu d'accouplement
  Flange hub: Moyeu de bride
  Hub for the brake part: Moyeu pour la pièce de frein
  Hub for the spacer: Moyeu pour l'entretoise
  Claw flange: Bride à mors
  contents: sommaire
  data sheets WN 01 to WN 13: fiches techniques WN 01 à WN 13
  rating tables: tableaux des caractéristiques
  Temperature range: Plage de température
  Temperature factor: Facteur de température
  the ring {element} is not rated for {ambient} °C: le flector {element} n'est pas admis à {ambient} °C
  "{catalogue}, table 1": "{catalogue}, tableau 1"
  Start-up factor: Facteur de démarrage
  "{catalogue}, table 2": "{catalogue}, tableau 2"
  drive carries brake: frein du côté menant
  driven carries brake: frein du côté mené
  driven is hub: moyeu du côté mené
  drive is hub: moyeu du côté menant
  steel: acier
  SAE J620, from secondary sources: SAE J620, d'après des sources secondaires
  largest diameter: diamètre maximal
  length: longueur
  mass: masse
  drive pilot bore: préalésage côté menant
  driven pilot bore: préalésage côté mené
  drive parts inertia: inertie du demi-accouplement menant
  driven parts inertia: inertie du demi-accouplement mené
  hub gap: écart entre moyeux
  element comes out: élément démontable
  Nominal torque: Couple nominal
  the duty needs a rating T_KN of {required} Nm; it has {available} Nm:
    le service exige un couple nominal T_KN de {required} Nm ; l'accouplement a {available} Nm
  "{catalogue}, equation 2": "{catalogue}, équation 2"
  Start-up shock: Choc au démarrage
  starting brings {required} Nm; it takes {available} Nm at most:
    le démarrage atteint {required} Nm ; l'accouplement admet {available} Nm au plus
  "{catalogue}, equation 4a, in the start-up form of DIN 740-2":
    "{catalogue}, équation 4a, sous la forme de la DIN 740-2 pour le démarrage"
  Electrical insulation: Isolation électrique
  the rings of Nor-Mex conduct: les flectors Nor-Mex sont conducteurs
  "{catalogue}, on the element's material": "{catalogue}, sur le matériau de l'élément"
  Driver: Machine motrice
  a flywheel is driven by an engine; give driver, for the service factor:
    un volant est entraîné par un moteur thermique ; indiquez la machine motrice, pour le facteur de service
  Above 100 °C the rating holds only for steady torque and small misalignment. For a dynamic load, ask the maker.:
    Au-delà de 100 °C, la valeur ne vaut que pour un couple constant et un faible désalignement. Pour une charge dynamique, consultez le fabricant.
  The sheet allows this speed, but gives the drum no limit of its own. Its rim runs at {rim_speed} m/s, where the drums of TSCHAN S end at 45 m/s. Confirm the speed with the maker.:
    La fiche admet cette vitesse, mais ne donne pas de limite propre au tambour. Sa vitesse périphérique est de {rim_speed} m/s, alors que les tambours TSCHAN S s'arrêtent à 45 m/s. Faites confirmer la vitesse par le fabricant.
  Sheet LG makes this claw ring of grey iron and sheet G of nodular iron, and the rating table gives one peak torque for both. Confirm it with the maker.:
    La fiche LG donne cet anneau à crabots en fonte grise et la fiche G en fonte à graphite sphéroïdal, et le tableau indique un seul couple de pointe pour les deux. Faites-le confirmer par le fabricant.
  The inertia of the SAE flange is not printed, and is left out of the inertia ratio.:
    L'inertie de la bride SAE n'est pas indiquée et n'entre pas dans le facteur de masse.
  the catalogue names this type but has no data sheet for it:
    le catalogue cite ce type, mais n'en donne pas de fiche technique
  the catalogue prints no bores for this type: le catalogue ne donne pas d'alésages pour ce type
  Keep dimension S2 at {S} mm or more. With less, a machine must be moved to take the coupling apart.:
    Gardez la cote S2 à {S} mm au moins. En deçà, il faut déplacer une machine pour démonter l'accouplement.
  The flange is centred on its outside. The mating flange must suit that.:
    La bride est à centrage externe. La contre-bride doit y correspondre.
  The flange is centred on its inside. The mating flange must suit that.:
    La bride est à centrage interne. La contre-bride doit y correspondre.
  Nor-Mex {designation}: Nor-Mex {designation}
  ring {element}: flector {element}
  brake drum {attachment} to DIN 15431: tambour de frein {attachment} selon DIN 15431
  brake disc {attachment}: disque de frein {attachment}
  spacer {spacer} mm: entretoise {spacer} mm
  flywheel SAE {sae}: volant SAE {sae}
  Claw ring: Anneau à crabots
  bolted to part 104; the catalogue prints no screws, and no mass for either part alone:
    vissé à la pièce 104 ; le catalogue ne donne ni les vis ni la masse de chaque pièce seule
  grey cast iron: fonte grise
  Set of spacer pieces, {spacer} mm: Jeu d'entretoises, {spacer} mm
  "inferred: the sheet prints one mass for the removable pieces":
    "déduit : la fiche donne une seule masse pour les pièces amovibles"
  weighs {mass_brake_side} kg together with the brake part: pèse {mass_brake_side} kg avec la pièce de frein
  Brake drum {attachment}: Tambour de frein {attachment}
  nodular cast iron: fonte à graphite sphéroïdal
  Brake disc {attachment}: Disque de frein {attachment}
  Claw flange {attachment}: Bride à mors {attachment}
  the catalogue prints a range of part numbers: le catalogue donne une plage de numéros de pièce
  SAE flange {attachment}: Bride SAE {attachment}
  Intermediate ring {element}: Flector {element}
  Screw {screw} DIN 933-8.8: Vis {screw} DIN 933-8.8
  steel 8.8: acier 8.8
  Screw {screw}: Vis {screw}
  length, grade and tightening torque are not printed:
    la longueur, la classe et le couple de serrage ne sont pas indiqués
  The data sheet prints a higher speed than the rating table. The lower holds.:
    La fiche technique donne une vitesse plus élevée que le tableau des caractéristiques. La plus basse est retenue.
  The data sheet prints 2200 Nm and the rating table 2000. The lower holds.:
    La fiche technique donne 2200 Nm et le tableau des caractéristiques 2000. La valeur la plus basse est retenue.
  The data sheet prints 4800 Nm and the rating table 4900. The lower holds.:
    La fiche technique donne 4800 Nm et le tableau des caractéristiques 4900. La valeur la plus basse est retenue.
  The French rating table prints 1520 Nm, the German and English ones 1500. The lower holds.:
    Le tableau français donne 1520 Nm, les tableaux allemand et anglais 1500. La valeur la plus basse est retenue.
  "The decimal comma is lost: flange and hub weigh 5.2 and 9.2 kg.":
    "La virgule manque : la bride et le moyeu pèsent 5,2 et 9,2 kg."
  Sheet G prints 0.87 kg for the same hub, which fits the total of 1.76 kg.:
    La fiche G donne 0,87 kg pour le même moyeu, ce qui concorde avec le total de 1,76 kg.
  The total of 397.1 kg is about 60 kg above its two hubs (335.2 kg). The printed total is kept, as the heavier.:
    Le total de 397,1 kg dépasse d'environ 60 kg ses deux moyeux (335,2 kg). Le total imprimé, plus lourd, est conservé.
  "Two digits are swapped: sheets E and G print 0.3428 kg·m² for the same hub.":
    "Deux chiffres sont inversés : les fiches E et G donnent 0,3428 kg·m² pour le même moyeu."
  Sheets G and LG print 2.070 kg·m² for the same parts.: Les fiches G et LG donnent 2,070 kg·m² pour les mêmes pièces.
  The dimensions, masses and inertias of the SAE types are lost. The ° after each size is an inch mark.:
    Les cotes, masses et inerties des types SAE manquent. Le ° après chaque taille est un signe de pouce.
  Pieces of 97 and 187 mm do not fit into 250 mm. At 300 mm the sheet prints a piece of 147 mm, which does.:
    Des pièces de 97 et 187 mm ne tiennent pas dans 250 mm. À 300 mm, la fiche donne une pièce de 147 mm, qui convient.
  A bolt circle of 67 mm would lie inside the centring of 69 mm. Sheet EBT prints 87 mm for the same hub.:
    Un cercle de perçage de 67 mm serait à l'intérieur du centrage de 69 mm. La fiche EBT donne 87 mm pour le même moyeu.
  The totals leave 117.5 kg for hub 101, which weighs 125.3 kg on sheet E. They are kept as printed.:
    Les totaux laissent 117,5 kg pour le moyeu 101, qui pèse 125,3 kg sur la fiche E. Ils sont conservés tels quels.
  The sheet repeats the inertia of hub 101. Sheet G prints 8.3 kg·m² for parts 102 and 104.:
    La fiche répète l'inertie du moyeu 101. La fiche G donne 8,3 kg·m² pour les pièces 102 et 104.
  Sheets GBT and LG print 0.0137 and 0.0136 kg·m² for parts 102 and 104, and sheet G 0.0127.:
    Les fiches GBT et LG donnent 0,0137 et 0,0136 kg·m² pour les pièces 102 et 104, et la fiche G 0,0127.
  This sheet prints a smaller bore than sheets E and G do for the same hub. The lower holds for this type.:
    Cette fiche donne un alésage plus petit que les fiches E et G pour le même moyeu. Le plus petit est retenu pour ce type.
  The sheet repeats the speeds of the plain coupling, whatever the drum. They are used as printed, with a warning where the drum's rim passes 45 m/s, the most that TSCHAN S allows its drums.:
    La fiche répète les vitesses de l'accouplement simple, quel que soit le tambour. Elles sont reprises telles quelles, avec un avertissement quand la périphérie du tambour dépasse 45 m/s, le maximum que TSCHAN S admet pour ses tambours.
  The total inertia of 0.0834 kg·m² is below the sum of its two sides. No check uses the total.:
    L'inertie totale de 0,0834 kg·m² est inférieure à la somme des deux côtés. Aucune vérification ne l'utilise.
  The total of 3.8 kg is about 0.4 kg above what other sheets give for its parts. It is kept, as the heavier.:
    Le total de 3,8 kg dépasse d'environ 0,4 kg ce que d'autres fiches donnent pour ses pièces. Plus lourd, il est conservé.
