# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  # applications.yaml
  Motor to machine: Du moteur à la machine
  Pumps, fans and conveyors: Pompes, ventilateurs et convoyeurs
  With a brake: Avec frein
  A drum or disc on the coupling: Un tambour ou un disque sur l'accouplement
  Engine flywheel: Volant moteur
  To a cardan shaft or a shaft end: Vers un arbre à cardan ou un bout d'arbre
  Rope drum: Tambour à câble
  Barrel couplings for hoists: Accouplements à tonneaux pour mécanismes de levage

  # balancing.yaml
  Rim speed: Vitesse périphérique
  The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s the maker recommends balancing. A balanced order needs the bores.:
    La vitesse périphérique est de {rim_speed} m/s sur {largest_diameter} mm. Au-delà de 22 m/s, le fabricant recommande l'équilibrage. La commande doit alors indiquer les alésages.

  # claw-hubs.yaml
  drive bore: alésage maxi côté menant
  driven bore: alésage maxi côté mené
  the brake hub belongs on the {brake_side} side: le moyeu de frein doit être du côté {brake_side}
  Flange side: Côté de la bride
  the hub belongs on the shaft that you gave: le moyeu doit être sur l'arbre indiqué
  it takes a brake torque of {available} Nm at most; you asked for {required}:
    le couple de freinage admis est de {available} Nm au plus ; vous demandez {required}
  A coupling cannot be balanced unbored. The order needs the bore on the <side> side.:
    Un accouplement non alésé ne peut pas être équilibré. La commande doit indiquer l'alésage du côté <side>.
  The order needs the speed at which the coupling is to be balanced.:
    La commande doit indiquer la vitesse pour laquelle l'accouplement doit être équilibré.
  "{<side>_name}[, bored to {<side>_finish_bore} mm][ (at most {<side>_hub_bore} mm)]":
    "{<side>_name}[, alésé à {<side>_finish_bore} mm][ ({<side>_hub_bore} mm au plus)]"
  "{speed} rpm": "{speed} tr/min"
  up to {max_speed} rpm: jusqu'à {max_speed} tr/min
  <side> side[ part {<side>_part}] bored {<side>_finish_bore} mm H7 with keyway to DIN 6885-1:
    côté <side>[ pièce {<side>_part}] alésé {<side>_finish_bore} mm H7 avec rainure de clavette selon DIN 6885-1
  <side> side[ part {<side>_part}] bored {<side>_inch_bore} in ({<side>_finish_bore} mm) with keyway[ for a {<side>_square_key_name} in square key] to ASME B17.1:
    côté <side>[ pièce {<side>_part}] alésé {<side>_inch_bore} pouces ({<side>_finish_bore} mm) avec rainure[ pour clavette carrée de {<side>_square_key_name} pouce] selon ASME B17.1
  <side> side[ part {<side>_part}] unbored: côté <side>[ pièce {<side>_part}] non alésé
  brake on the {brake_side} side: frein du côté {brake_side}
  balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on both sides:
    équilibré {balancing} selon ISO 1940[ à {balancing_rpm} tr/min] avec {drive_key_for_balancing} des deux côtés
  balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on the drive side and {driven_key_for_balancing} key on the driven side:
    équilibré {balancing} selon ISO 1940[ à {balancing_rpm} tr/min] avec {drive_key_for_balancing} du côté menant et {driven_key_for_balancing} du côté mené
  not balanced: non équilibré

  # claw-options.yaml
  gap least: écart minimal
  gap most: écart maximal
  gap middle: écart moyen
  Gap between the shaft ends: Écart entre les bouts d'arbre
  its shaft ends stand {hub_gap} mm apart (−{gap_minus}/+{gap_plus}); you have {shaft_gap}:
    les bouts d'arbre sont distants de {hub_gap} mm (−{gap_minus}/+{gap_plus}) ; vous avez {shaft_gap}
  "our reading of {catalogue}, data sheet {type}: from hub face to hub face":
    "notre lecture de {catalogue}, fiche technique {type} : d'une face de moyeu à l'autre"
  this type has no gap between two shaft ends: ce type n'a pas d'écart entre deux bouts d'arbre
  "{element} conducts; only VkR and Vk60D insulate": "{element} est conducteur ; seuls VkR et Vk60D isolent"
  Element replaceable in place: Élément remplaçable sur place
  to change the element of type {type}, a machine must be moved:
    pour changer l'élément du type {type}, il faut déplacer une machine
  "{catalogue}, data sheet {type}": "{catalogue}, fiche technique {type}"
  This choice is provisional. The maker asks for a torsional vibration analysis of the whole drive (DIN 740-2).:
    Ce choix est provisoire. Le fabricant demande un calcul des vibrations de torsion de toute la transmission (DIN 740-2).
  The element insulates only as long as nothing else connects the two machines.:
    L'élément n'isole que si rien d'autre ne relie les deux machines.
  The catalogue prints no limits of misalignment, so none was checked. Ask the maker about large offsets.:
    Le catalogue ne donne aucune limite de désalignement ; aucune n'a donc été vérifiée. Consultez le fabricant en cas de décalage important.

  # couplings.yaml
  load: charge
  Power: Puissance
  that is apparent power; give the power at the shaft, in kW:
    c'est une puissance apparente ; indiquez la puissance à l'arbre, en kW
  Power through the coupling. Needs the speed.: Puissance transmise par l'accouplement. Nécessite la vitesse.
  Speed: Vitesse
  that looks like the mains frequency; give the speed of the shaft in rpm:
    cela ressemble à la fréquence du réseau ; indiquez la vitesse de l'arbre en tr/min
  Speed of the coupling. On a rope drum, the speed of the drum.:
    Vitesse de l'accouplement. Sur un tambour à câble, celle du tambour.
  Maximum speed: Vitesse maximale
  An inverter's top speed, or an engine's overspeed. The torque still comes from the speed.:
    Vitesse maximale sur variateur, ou survitesse d'un moteur. Le couple reste calculé d'après la vitesse.
  Torque: Couple
  Running torque, in place of the power. Of an engine, its highest torque may be given beside the power.:
    Couple de service, à la place de la puissance. Pour un moteur thermique, son couple maximal peut s'ajouter à la puissance.
  Service factor: Facteur de service
  Your own margin. It multiplies the running torque.: Votre propre marge. Elle multiplie le couple de service.
  electric motor: moteur électrique
  turbine: turbine
  hydraulic motor: moteur hydraulique
  electric motor with heavy starts: moteur électrique à démarrages difficiles
  multi-cylinder engine: moteur multicylindre
  single-cylinder engine: moteur monocylindre
  What drives. With the driven machine it gives a service factor, as a guide.:
    Ce qui entraîne. Avec la machine entraînée, on obtient un facteur de service indicatif.
  uniform: uniforme
  generator: génératrice
  evenly fed belt conveyor: convoyeur à bande chargé régulièrement
  light fan: ventilateur léger
  centrifugal pump: pompe centrifuge
  agitator for thin liquids: agitateur pour liquides fluides
  moderate shocks: chocs modérés
  unevenly fed conveyor: convoyeur chargé irrégulièrement
  heavy fan: ventilateur lourd
  piston pump with several cylinders: pompe à pistons multicylindre
  mixer: mélangeur
  slewing gear: mécanisme d'orientation
  machine tool: machine-outil
  medium shocks: chocs moyens
  rubber extruder: extrudeuse à caoutchouc
  light ball mill: broyeur à boulets léger
  woodworking machine: machine à bois
  hoist: mécanisme de levage
  single-cylinder piston pump: pompe à piston monocylindre
  heavy shocks: chocs importants
  crusher: concasseur
  excavator drive: entraînement d'excavatrice
  heavy ball mill: broyeur à boulets lourd
  rubber kneader: malaxeur à caoutchouc
  rolling mill: laminoir
  briquetting press: presse à briquettes
  Driven machine: Machine entraînée
  A typical machine, or just its class of shocks. It gives a service factor, as a guide.:
    Une machine typique, ou seulement sa classe de chocs. Elle donne un facteur de service indicatif.
  Ambient temperature: Température ambiante
  Temperature around the coupling.: Température autour de l'accouplement.
  shocks: chocs
  any figure below 120 gives the same answer: toute valeur inférieure à 120 donne le même résultat
  How often the drive starts.: Fréquence des démarrages de l'entraînement.
  light: léger
  medium: moyen
  heavy: fort
  Shock: Choc
  How hard the start-up and load shocks are.: Intensité des chocs au démarrage et côté charge.
  Drive peak torque: Couple de pointe moteur
  Peak torque of the drive, such as the motor's breakdown torque. Without it, 2.5 times the running torque.:
    Couple de pointe de l'entraînement, par exemple le couple de décrochage du moteur. À défaut, 2,5 fois le couple de service.
  Load peak torque: Couple de pointe de la charge
  A shock from the driven machine, on top of the running torque.:
    Un choc venant de la machine entraînée, en plus du couple de service.
  Inertia of the drive side over that of the driven side.: Inertie du côté menant divisée par celle du côté mené.
  Drive inertia: Inertie du côté menant
  Inertia of the drive side at coupling speed, without the coupling.:
    Inertie du côté menant à la vitesse de l'accouplement, sans l'accouplement.
  Load inertia: Inertie de la charge
  Inertia of the driven side at coupling speed, without the coupling.:
    Inertie du côté mené à la vitesse de l'accouplement, sans l'accouplement.
  fit: montage
  Drive shaft: Arbre menant
  Diameter of the drive shaft. A type with one hub takes either shaft.:
    Diamètre de l'arbre menant. Un type à un seul moyeu reçoit l'un ou l'autre arbre.
  Driven shaft: Arbre mené
  Diameter of the driven shaft. A type with one hub takes either shaft.:
    Diamètre de l'arbre mené. Un type à un seul moyeu reçoit l'un ou l'autre arbre.
  Motor frame: Carcasse du moteur
  IEC frame: carcasse IEC
  NEMA frame: carcasse NEMA
  NEMA frame with a short shaft: carcasse NEMA à arbre court
  IEC or NEMA frame of the motor. It sets the drive shaft unless that is given.:
    Carcasse IEC ou NEMA du moteur. Elle fixe l'arbre menant si celui-ci n'est pas indiqué.
  Poles: Nombre de pôles
  Poles of the motor. From frame 225, a two-pole motor has a thinner shaft.:
    Nombre de pôles du moteur. À partir de la carcasse 225, un moteur à deux pôles a un arbre plus fin.
  Maximum length: Longueur maximale
  The space available for the installed length.: L'espace disponible pour la longueur de montage.
  Spacer: Entretoise
  Exact length of the removable spacer between the shaft ends.:
    Longueur exacte de l'entretoise amovible entre les bouts d'arbre.
  Shaft gap: Écartement des arbres
  Distance between the shaft ends, with each shaft flush with its hub.:
    Distance entre les bouts d'arbre, chaque arbre affleurant son moyeu.
  Electrically insulating: Isolant électrique
  Only an element that insulates the two machines from each other.:
    Seulement un élément qui isole les deux machines l'une de l'autre.
  Only types whose element can be changed without moving the machines.:
    Seulement les types dont l'élément se change sans déplacer les machines.
  Flange diameter: Diamètre de bride
  Exact outer diameter of the claw flange.: Diamètre extérieur exact de la bride à mors.
  none: aucun
  drum: tambour
  disc: disque
  vented-disc: disque ventilé
  brake: frein
  Brake: Frein
  no brake part: sans pièce de frein
  solid brake disc: disque de frein plein
  vented brake disc: disque de frein ventilé
  The brake part that the coupling carries.: La pièce de frein que porte l'accouplement.
  Brake diameter: Diamètre de frein
  Exact diameter of the drum or disc. For a vented disc, the nominal figure of its code.:
    Diamètre exact du tambour ou du disque. Pour un disque ventilé, la cote nominale de son code.
  Brake torque: Couple de freinage
  The largest torque that the brake applies.: Le plus grand couple qu'exerce le frein.
  Brake side: Côté frein
  on the motor's shaft: sur l'arbre du moteur
  on the driven machine's shaft: sur l'arbre de la machine entraînée
  The shaft that carries the brake hub.: L'arbre qui porte le moyeu de frein.
  engine: moteur thermique
  Cardan flange: Bride de cardan
  Flange of the cardan shaft, as its diameter (150) or its Mechanics size (5C).:
    Bride de l'arbre à cardan, par son diamètre (150) ou sa taille Mechanics (5C).
  Cardan angle: Angle du cardan
  The largest working angle of the cardan shaft.: Le plus grand angle de travail de l'arbre à cardan.
  SAE flywheel: Volant SAE
  SAE J620 size of the flywheel.: Taille du volant selon SAE J620.
  Anti-race device: Limiteur de rotation
  Keeps the drive turning after the rubber has failed.:
    Maintient l'entraînement après la rupture du caoutchouc (sécurité positive).
  The highest torque at the coupling, as from a torsional vibration analysis.:
    Le couple le plus élevé à l'accouplement, issu par exemple d'un calcul des vibrations de torsion.
  Vibratory torque: Couple alternatif
  Amplitude of the alternating torque.: Amplitude du couple alternatif.
  Frequency: Fréquence
  Frequency of the vibratory torque.: Fréquence du couple alternatif.
  Power loss: Puissance d'amortissement
  Heat that damping makes in the element.: Chaleur que l'amortissement produit dans l'élément.
  Cylinders: Nombre de cylindres
  Number of cylinders, for the resonance check.: Nombre de cylindres, pour la vérification de la résonance.
  Strokes: Nombre de temps
  two-stroke engine: moteur à deux temps
  four-stroke engine: moteur à quatre temps
  Two-stroke or four-stroke engine.: Moteur à deux ou à quatre temps.
  Idle speed: Vitesse de ralenti
  Lowest steady speed of the engine, for the resonance check.:
    Plus basse vitesse stabilisée du moteur, pour la vérification de la résonance.
  Duty class: Groupe de mécanisme
  lightest duty; 1 Bm to DIN 15020: service le plus léger ; 1 Bm selon DIN 15020
  very light duty; 1 Bm to DIN 15020: service très léger ; 1 Bm selon DIN 15020
  light duty; 1 Bm to DIN 15020: service léger ; 1 Bm selon DIN 15020
  light to medium duty; 1 Am to DIN 15020: service léger à moyen ; 1 Am selon DIN 15020
  medium duty; 2 m to DIN 15020: service moyen ; 2 m selon DIN 15020
  heavy duty; 3 m to DIN 15020: service lourd ; 3 m selon DIN 15020
  very heavy duty; 4 m to DIN 15020: service très lourd ; 4 m selon DIN 15020
  heaviest duty; 5 m to DIN 15020: service le plus lourd ; 5 m selon DIN 15020
  Group of the mechanism to FEM 1.001, or its DIN 15020 or FEM 1970 name.:
    Groupe du mécanisme selon FEM 1.001, ou son nom selon DIN 15020 ou FEM 1970.
  Load spectrum: Spectre de charge
  light; seldom the full load: léger ; rarement à pleine charge
  medium; the full load now and then: moyen ; parfois à pleine charge
  heavy; often the full load: lourd ; souvent à pleine charge
  very heavy; nearly always the full load: très lourd ; presque toujours à pleine charge
  Load spectrum to FEM 1.001.: Spectre de charge selon FEM 1.001.
  Running class: Classe d'utilisation
  up to 200 hours of running in all: jusqu'à 200 heures de marche au total
  up to 400 hours of running in all: jusqu'à 400 heures de marche au total
  up to 800 hours of running in all: jusqu'à 800 heures de marche au total
  up to 1600 hours of running in all: jusqu'à 1600 heures de marche au total
  up to 3200 hours of running in all: jusqu'à 3200 heures de marche au total
  up to 6300 hours of running in all: jusqu'à 6300 heures de marche au total
  up to 12500 hours of running in all: jusqu'à 12500 heures de marche au total
  up to 25000 hours of running in all: jusqu'à 25000 heures de marche au total
  up to 50000 hours of running in all: jusqu'à 50000 heures de marche au total
  more than 50000 hours of running in all: plus de 50000 heures de marche au total
  Class of utilisation to FEM 1.001. T8 and T9 can raise K1 to 2.2.:
    Classe d'utilisation selon FEM 1.001. T8 et T9 peuvent porter K1 à 2,2.
  Radial load: Charge radiale
  Radial force on the coupling, before the factor K2. In place of the hoist's data.:
    Force radiale sur l'accouplement, avant le facteur K2. À la place des données du mécanisme de levage.
  Payload: Charge utile
  The largest working load.: La charge maximale d'utilisation.
  Hook mass: Masse du crochet
  Mass of the lifting device and the hanging rope.: Masse du dispositif de levage et du câble suspendu.
  Drum mass: Masse du tambour
  Mass of the drum with its rope and the coupling's housing.:
    Masse du tambour avec son câble et le boîtier de l'accouplement.
  Reeving ratio: Mouflage
  All rope lines over the lines that run to the drum.: Tous les brins de câble, divisés par ceux qui vont au tambour.
  Reeving efficiency: Rendement du mouflage
  Efficiency of the sheaves and the drum's bearings, such as 0.95. It replaces the catalogue's table.:
    Rendement des poulies et des paliers du tambour, par exemple 0,95. Il remplace le tableau du catalogue.
  plain: lisse
  ball: à billes
  Sheave bearings: Paliers des poulies
  plain bearings: paliers lisses
  ball bearings: roulements à billes
  Bearings of the rope sheaves.: Paliers des poulies à câble.
  Ropes on the drum: Câbles sur le tambour
  Number of rope lines that run to the drum.: Nombre de brins qui vont au tambour.
  Drum diameter: Diamètre du tambour
  Effective winding diameter of the rope drum.: Diamètre d'enroulement effectif du tambour.
  Rope offset: Distance du câble
  With one rope, its least distance from the coupling.: Avec un seul câble, sa plus petite distance à l'accouplement.
  Bearing span: Entraxe des paliers
  With one rope, the distance between the drum's two supports.:
    Avec un seul câble, la distance entre les deux appuis du tambour.
  Rope speed: Vitesse du câble
  Speed of the rope at the drum, not of the hook. It gives the drum's speed and the power.:
    Vitesse du câble au tambour, et non celle du crochet. Elle donne la vitesse du tambour et la puissance.
  Axial travel: Déplacement axial
  How far the drum moves along the shaft, each way from the middle.:
    Déplacement du tambour le long de l'arbre, de part et d'autre du milieu.
  SEB design: Exécution SEB
  Only types to the steelworks standard SEB 666 212.: Seulement les types conformes à la norme sidérurgique SEB 666 212.
  Splined hub: Moyeu cannelé
  A hub with an inner spline in place of keyways.:
    Un moyeu à cannelures intérieures à la place des rainures de clavette.
  Allow the correction: Autoriser la correction
  Trade spare torque for radial load, or the reverse, as the catalogue permits.:
    Échanger la réserve de couple contre de la charge radiale, ou l'inverse, comme le catalogue le permet.
  shaft-shaft: arbre–arbre
  flange-shaft: bride–arbre
  flywheel-shaft: volant–arbre
  flywheel-cardan: volant–cardan
  shaft-drum: arbre–tambour
  Connection: Raccordement
  two shaft ends: deux bouts d'arbre
  a flange and a shaft end: une bride et un bout d'arbre
  an engine's flywheel and a shaft end: un volant moteur et un bout d'arbre
  an engine's flywheel and a cardan shaft: un volant moteur et un arbre à cardan
  a gearbox shaft and a rope drum: un arbre de réducteur et un tambour à câble
  What the coupling joins.: Ce que relie l'accouplement.
  Type: Type
  Only this type.: Seulement ce type.
  BHDD reinforced: BHDD reinforced
  Size: Taille
  Only this size.: Seulement cette taille.
  Element: Élément
  Only this ring or buffer material, or this TORMAX hardness. "any" takes whichever gives the smallest size.:
    Seulement ce matériau de flector ou de plots, ou cette dureté TORMAX. « indifférent » prend celui qui donne la plus petite taille.
  Attachment: Accessoire
  Only this drum, disc, flange or spacer, by its code.:
    Seulement ce tambour, ce disque, cette bride ou cette entretoise, par son code.
  Drive hub: Moyeu menant
  Part number of the hub on the drive shaft. Opens mixed hubs.:
    Numéro de pièce du moyeu sur l'arbre menant. Permet les moyeux mixtes.
  brake-hub: moyeu de frein
  spacer-hub: moyeu d'entretoise
  flange: bride
  Driven hub: Moyeu mené
  Part number of the hub on the driven shaft. Opens mixed hubs.:
    Numéro de pièce du moyeu sur l'arbre mené. Permet les moyeux mixtes.
  order: commande
  Balancing: Équilibrage
  the usual grade of ISO 1940: la qualité usuelle de l'ISO 1940
  a finer grade of ISO 1940: une qualité plus fine de l'ISO 1940
  Balancing grade to ISO 1940.: Qualité d'équilibrage selon ISO 1940.
  half: demi-clavette
  full: clavette entière
  Balancing key: Clavette d'équilibrage
  balanced with half a key: équilibré avec une demi-clavette
  balanced with a whole key: équilibré avec une clavette entière
  Balanced with half a key or a whole one.: Équilibré avec une demi-clavette ou une clavette entière.
  drive: menant
  driven: mené
  Balancing key, <side> side: Clavette d'équilibrage côté <side>
  For the <side> side alone, where the two differ.: Pour le seul côté <side>, si les deux diffèrent.
  name the machine for a better service factor: indiquez la machine pour un facteur de service plus juste
  the flywheel of this coupling, as none was given; confirm that the engine has it:
    le volant de cet accouplement, faute d'indication ; vérifiez que le moteur en est équipé
  the first flange that fits, as none was given; confirm that the cardan shaft has it:
    la première bride qui convient, faute d'indication ; vérifiez que l'arbre à cardan en est équipé
  the smallest flange that fits, as none was given: la plus petite bride qui convient, faute d'indication
  the smallest that fits, as none was given; confirm it with the brake:
    le plus petit qui convient, faute d'indication ; vérifiez-le avec le frein
  the shortest spacer, as none was given: l'entretoise la plus courte, faute d'indication
  machine class: classe de la machine
  prime mover: machine motrice
  Service factor for this driver and machine: Facteur de service pour ces machines motrice et entraînée
  DIN 3990-1, from secondary sources. It is made for gears, and only a guide here:
    DIN 3990-1, d'après des sources secondaires. Elle est faite pour les engrenages et n'est ici qu'indicative
  power needs the speed too, to give a torque: il faut la vitesse avec la puissance pour obtenir un couple
  "too little to size on: give power and speed, or torque":
    "trop peu de données pour dimensionner : indiquez la puissance et la vitesse, ou le couple"
  "power and torque disagree: {power} kW at {speed} rpm is {power_torque} Nm, not {torque} Nm; give only one":
    "la puissance et le couple se contredisent : {power} kW à {speed} tr/min font {power_torque} Nm, et non {torque} Nm ; n'indiquez que l'un des deux"
  max_speed ({max_speed} rpm) must not be below speed ({speed} rpm):
    la vitesse maximale ({max_speed} tr/min) ne doit pas être inférieure à la vitesse ({speed} tr/min)
  drum_diameter {drum_diameter} mm is no rope drum. Is it in metres? Give mm, or write {drum_diameter} m:
    un diamètre du tambour de {drum_diameter} mm n'est pas celui d'un tambour à câble. S'agit-il de mètres ? Indiquez des mm, ou écrivez {drum_diameter} m
  payload {payload} kg is too light for a hoist. Is it in tonnes? Give kg, or write {payload} t:
    une charge utile de {payload} kg est trop légère pour un mécanisme de levage. S'agit-il de tonnes ? Indiquez des kg, ou écrivez {payload} t
  engine driven: entraîné par un moteur thermique
  Running torque: Couple de service
  shortest length: longueur de montage minimale
  it runs to {n_max} rpm at most; you asked for {required}:
    la vitesse admise est de {n_max} tr/min au plus ; vous demandez {required}
  Installed length: Longueur de montage
  it is {shortest_length} mm long; you have {max_length}:
    la longueur de montage est de {shortest_length} mm ; vous avez {max_length}
  The guide gives "2.25 or more" for this driver and machine. Give service_factor if you know better.:
    Le guide donne « 2,25 ou plus » pour ces machines motrice et entraînée. Indiquez le facteur de service si vous le connaissez mieux.
  the catalogue does not say that this coupling insulates: le catalogue ne dit pas que cet accouplement est isolant
  the catalogue does not say that the wear parts can be changed without moving the machines:
    le catalogue ne dit pas que les pièces d'usure se changent sans déplacer les machines
  price: prix

  # din-740.yaml
  drive_inertia and load_inertia go together; give both, or inertia_ratio:
    l'inertie du côté menant et celle de la charge vont ensemble ; indiquez les deux, ou le facteur de masse
  give inertia_ratio, or drive_inertia and load_inertia, but not all three:
    indiquez le facteur de masse, ou les inerties du côté menant et de la charge, mais pas les trois
  2.5 times the running torque, as in the catalogue's example:
    2,5 fois le couple de service, comme dans l'exemple du catalogue
  Shock factor of the drive: Facteur de choc de l'entraînement
  Shock factor of the load: Facteur de choc de la charge
  "{catalogue}, table of shock factors": "{catalogue}, tableau des facteurs de choc"
  Inertia ratio: Facteur de masse
  "{catalogue}, equation 4": "{catalogue}, équation 4"
  the duty needs a rating T_KN above {required} Nm; it has {available} Nm:
    le service exige un couple nominal T_KN supérieur à {required} Nm ; l'accouplement a {available} Nm
  "{catalogue}, equations 3a and 4a": "{catalogue}, équations 3a et 4a"
  Load shock: Choc côté charge
  the load shock brings {required} Nm; it takes {available} Nm at most:
    le choc côté charge atteint {required} Nm ; l'accouplement admet {available} Nm au plus
  "{catalogue}, equations 3 and 4b": "{catalogue}, équations 3 et 4b"
  Peak torque: Couple de pointe
  the peak brings {required} Nm; it takes {available} Nm at most:
    la pointe atteint {required} Nm ; l'accouplement admet {available} Nm au plus
  our reading of DIN 740-2; {catalogue} does not print this check:
    notre lecture de la DIN 740-2 ; {catalogue} ne donne pas cette vérification
  Braking shock: Choc de freinage
  braking brings {required} Nm; it takes {available} Nm at most:
    le freinage atteint {required} Nm ; l'accouplement admet {available} Nm au plus
  Starts per hour: Démarrages par heure
  the maker asks to be consulted above 240 starts an hour; you have {starts_per_hour}:
    le fabricant demande à être consulté au-delà de 240 démarrages par heure ; vous en avez {starts_per_hour}
  "{catalogue}, table of start-up factors": "{catalogue}, tableau des facteurs de démarrage"
  The drive's peak of {drive_peak} Nm is below its running torque, so the start-up check says little.:
    Le couple de pointe moteur de {drive_peak} Nm est inférieur au couple de service ; la vérification au démarrage est donc peu significative.
  An inertia ratio m = 1 is assumed. With a heavy load (m = 0.2) the start-up check would fail, at {required} Nm against {available} Nm. Give drive_inertia and load_inertia, or inertia_ratio.:
    Un facteur de masse m = 1 est supposé. Avec une charge lourde (m = 0,2), la vérification au démarrage échouerait, à {required} Nm contre {available} Nm. Indiquez les inerties du côté menant et de la charge, ou le facteur de masse.
  the catalogue prints no vibratory rating for a claw coupling:
    le catalogue ne donne pas de couple alternatif admissible pour un accouplement à griffes
  the catalogue prints no rating for the heat in a claw coupling's element:
    le catalogue ne donne pas de limite pour la chaleur dans l'élément d'un accouplement à griffes
  the catalogue prints no limits of misalignment: le catalogue ne donne aucune limite de désalignement
  the catalogue prints no limit of axial travel for a claw coupling:
    le catalogue ne donne pas de déplacement axial admissible pour un accouplement à griffes
  a claw coupling has no rating for the forces of a rope drum:
    un accouplement à griffes n'est pas dimensionné pour les efforts d'un tambour à câble
  another element allows a smaller size: un autre élément permet une taille plus petite
  not the element that the data sheet rates, so the stiffness and the temperature range differ:
    ce n'est pas l'élément de la fiche technique ; la rigidité et la plage de température diffèrent donc

  # inch-bores.yaml
  NEMA shaft ends, from secondary sources: bouts d'arbre NEMA, d'après des sources secondaires
  ASME B17.1, from secondary sources: ASME B17.1, d'après des sources secondaires
  The inch keyway on the <side> side is {<side>_inch_keyway_depth} mm deep, deeper than the {<side>_key_t2} mm of DIN 6885-1, for which the largest bore of {<side>_bore} mm holds. Confirm the hub with the maker.:
    La rainure en pouces du côté <side> a {<side>_inch_keyway_depth} mm de profondeur, plus que les {<side>_key_t2} mm de la DIN 6885-1, pour lesquels vaut l'alésage maximal de {<side>_bore} mm. Faites confirmer le moyeu par le fabricant.
  The table of square keys ends at 6 1/2 in. Name the <side> shaft's key in the order, and confirm the hub with the maker.:
    Le tableau des clavettes carrées s'arrête à 6 1/2 pouces. Indiquez la clavette de l'arbre <side> dans la commande et faites confirmer le moyeu par le fabricant.
  "Key for the {<side>_inch_bore} in bore: {keys} × {<side>_square_key_name} in square to ASME B17.1 (figures from secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.":
    "Clavette pour l'alésage de {<side>_inch_bore} pouces : {keys} × {<side>_square_key_name} pouce, carrée, selon ASME B17.1 (valeurs de sources secondaires)[, pression sur les flancs de {<side>_flank_pressure} MPa au couple de service]. Vérifiez la liaison pour vos matériaux."

  # shaft-hubs.yaml
  the shaft of motor frame {motor_frame}[, {frame_poles_remark}]:
    l'arbre de la carcasse {motor_frame}[, {frame_poles_remark}]
  "<side>_shaft {<side>_shaft} mm is too thin[ for {T_N} Nm: it would twist off at {<side>_shaft_stress} MPa]. Is it in inches? Give mm, or write {<side>_shaft} in":
    "un arbre <side> de {<side>_shaft} mm est trop fin[ pour {T_N} Nm : il romprait en torsion à {<side>_shaft_stress} MPa]. S'agit-il de pouces ? Indiquez des mm, ou écrivez {<side>_shaft} pouces"
  motor_frame {motor_frame} is built for {frame_most_power} kW at most, not {power} kW. Is it the wrong frame? The NEMA frame 56 is written NEMA 56:
    la carcasse {motor_frame} est construite pour {frame_most_power} kW au plus, et non {power} kW. Est-ce la bonne carcasse ? La carcasse NEMA 56 s'écrit NEMA 56
  motor tables of the TSCHAN S and Nor-Mex catalogues: tableaux des moteurs des catalogues TSCHAN S et Nor-Mex
  DIN 6885-1, from secondary sources: DIN 6885-1, d'après des sources secondaires
  taken as two-pole; give poles if it is not: supposé à deux pôles ; sinon, indiquez le nombre de pôles
  Bore for the <side> shaft: Alésage pour l'arbre <side>
  the hub takes {available} mm at most; the <side> shaft is {required}:
    le moyeu admet {available} mm au plus ; l'arbre <side> fait {required}
  Pilot bore for the <side> shaft: Préalésage pour l'arbre <side>
  the hub comes pilot bored to {required} mm; the <side> shaft is only {available}:
    le moyeu est préalésé à {required} mm ; l'arbre <side> ne fait que {available}
  This type has one hub. Both shafts were checked against it; give only the shaft that it sits on.:
    Ce type n'a qu'un moyeu. Les deux arbres ont été vérifiés avec lui ; n'indiquez que l'arbre qui le porte.
  The shaft of frame {motor_frame} varies between makers. Confirm {drive_shaft} mm, or give drive_shaft.:
    L'arbre de la carcasse {motor_frame} varie selon les fabricants. Confirmez {drive_shaft} mm, ou indiquez l'arbre menant.
  Frame {motor_frame} usually has a {frame_shaft} mm shaft; the {drive_shaft} mm that you gave holds.:
    La carcasse {motor_frame} a d'ordinaire un arbre de {frame_shaft} mm ; les {drive_shaft} mm indiqués sont retenus.
  Frame 56 was taken as IEC 56, with a 9 mm shaft. For the American frame, write NEMA 56.:
    La carcasse 56 a été lue comme IEC 56, avec un arbre de 9 mm. Pour la carcasse américaine, écrivez NEMA 56.
  The motor's shaft is {frame_shaft_length} mm long, much shorter than its hub of {drive_hub_length} mm. Only that length carries the key.:
    L'arbre du moteur mesure {frame_shaft_length} mm, bien moins que son moyeu de {drive_hub_length} mm. La clavette ne porte que sur cette longueur.
  The motor's shaft is {frame_shaft_length} mm long, much longer than its hub of {drive_hub_length} mm. Allow for the rest in the installed length, with a sleeve behind the hub, or take a longer hub.:
    L'arbre du moteur mesure {frame_shaft_length} mm, bien plus que son moyeu de {drive_hub_length} mm. Prévoyez le reste dans la longueur de montage, avec une douille derrière le moyeu, ou prenez un moyeu plus long.
  The <side> shaft of {<side>_shaft} mm carries {<side>_shaft_stress} MPa in torsion, which is above 150. Check its diameter.:
    L'arbre <side> de {<side>_shaft} mm subit {<side>_shaft_stress} MPa en torsion, soit plus de 150. Vérifiez son diamètre.
  The key in the {<side>_finish_bore} mm bore carries a flank pressure of {<side>_flank_pressure} MPa, which is above 200. Check the shaft's diameter, or take a longer hub or a second key.:
    La clavette de l'alésage de {<side>_finish_bore} mm subit une pression sur les flancs de {<side>_flank_pressure} MPa, soit plus de 200. Vérifiez le diamètre de l'arbre, ou prenez un moyeu plus long ou une seconde clavette.
  "Key for the {<side>_finish_bore} mm bore: {keys} × {<side>_key_b}×{<side>_key_h} to DIN 6885-1 (figures from secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.":
    "Clavette pour l'alésage de {<side>_finish_bore} mm : {keys} × {<side>_key_b}×{<side>_key_h} selon DIN 6885-1 (valeurs de sources secondaires)[, pression sur les flancs de {<side>_flank_pressure} MPa au couple de service]. Vérifiez la liaison pour vos matériaux."

  # coupling-specials.yaml
  is a special design that the catalogue has no data for:
    est une exécution spéciale pour laquelle le catalogue n'a pas de données
  asks for a certificate or an approval that the catalogue does not list:
    demande un certificat ou un agrément que le catalogue ne mentionne pas
  is another kind of coupling: est une autre sorte d'accouplement
  is a working condition that the catalogue does not rate:
    est une condition de service pour laquelle le catalogue ne donne pas de valeurs
  asks for explosion protection, which the catalogue does not rate:
    demande une protection contre les explosions, que le catalogue ne traite pas
  is a material or finish that the catalogue does not list:
    est un matériau ou une finition que le catalogue ne mentionne pas
  is not what Nor-Mex is made of; other materials are on request:
    n'est pas le matériau du Nor-Mex ; autres matériaux sur demande
  is a mounting that the catalogue does not rate: est un montage pour lequel le catalogue ne donne pas de valeurs
  cannot be checked, as the catalogue prints no limits of misalignment:
    ne peut pas être vérifié, car le catalogue ne donne aucune limite de désalignement
  is a joint between hub and shaft that the catalogue does not list:
    est une liaison arbre-moyeu que le catalogue ne mentionne pas
  is a balancing grade that the catalogue does not list: est une qualité d'équilibrage que le catalogue ne mentionne pas
  are made on request for this type: sont fabriqués sur demande pour ce type
