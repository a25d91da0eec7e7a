# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  anti race: limiteur de rotation
  metric cardan flange, external: bride de cardan métrique, raccordement extérieur
  metric cardan flange, internal: bride de cardan métrique, raccordement intérieur
  Mechanics cardan flange: bride de cardan Mechanics
  hardness: dureté
  natural rubber, 45 Shore A: caoutchouc naturel, 45 Shore A
  natural rubber, 50 Shore A: caoutchouc naturel, 50 Shore A
  natural rubber, 70 Shore A: caoutchouc naturel, 70 Shore A
  cardan flange: bride de cardan
  metric cardan flange, diameter in mm: bride de cardan métrique, diamètre en mm
  dimension sheets: fiches d'encombrement
  damping: amortissement
  size {size} comes only in {allowed} Shore: la taille {size} n'existe qu'en {allowed} Shore
  technical data: caractéristiques techniques
  moments of inertia, masses and maximum speeds: moments d'inertie, masses et vitesses maximales
  connecting dimensions for cardan shafts: cotes de raccordement des arbres à cardan
  the printed vibratory rating holds up to 10 Hz: le couple alternatif indiqué vaut jusqu'à 10 Hz
  connecting dimensions to SAE J620: cotes de raccordement selon SAE J620
  idle_speed ({idle_speed} rpm) must not be above speed ({speed} rpm):
    la vitesse de ralenti ({idle_speed} tr/min) ne doit pas dépasser la vitesse ({speed} tr/min)
  Temperature factor for torque: Facteur de température pour le couple
  "{catalogue}, influence of temperature and frequency": "{catalogue}, influence de la température et de la fréquence"
  Temperature factor for heat: Facteur de température pour la chaleur
  Frequency factor: Facteur de fréquence
  natural frequency: fréquence propre
  Natural frequency: Fréquence propre
  two-mass model: modèle à deux masses
  Main order of the engine: Ordre principal du moteur
  main order: ordre principal
  Resonance speed: Vitesse de résonance
  resonance speed: vitesse de résonance
  nothing is rated from 90 °C; you have {ambient} °C: rien n'est admis à partir de 90 °C ; vous avez {ambient} °C
  the nominal torque is {required} Nm; it is rated for {available} Nm:
    le couple nominal est de {required} Nm ; l'accouplement admet {available} Nm
  "{catalogue}, dimensioning and check": "{catalogue}, dimensionnement et vérification"
  it takes a peak of {available} Nm at most; you asked for {required}:
    la pointe admise est de {available} Nm au plus ; vous demandez {required}
  Drive peak: Pointe côté moteur
  it takes a peak of {available} Nm at most; the drive brings {required}:
    la pointe admise est de {available} Nm au plus ; l'entraînement atteint {required}
  our reading of T_Kmax; {catalogue} does not print this check:
    notre lecture de T_Kmax ; {catalogue} ne donne pas cette vérification
  the load shock and the running torque bring {required} Nm; it takes {available} Nm at most:
    le choc côté charge et le couple de service atteignent {required} Nm ; l'accouplement admet {available} Nm au plus
  it takes a vibratory torque of {available} Nm at most; you asked for {required}:
    le couple alternatif admis est de {available} Nm au plus ; vous demandez {required}
  it sheds {available} W of heat at most; you asked for {required}:
    l'accouplement évacue {available} W de chaleur au plus ; vous demandez {required}
  the maker asks to be consulted above a cardan angle of 13°; you have {cardan_angle}°:
    le fabricant demande à être consulté au-delà d'un angle du cardan de 13° ; vous avez {cardan_angle}°
  "{catalogue}, support of the reaction forces": "{catalogue}, reprise des forces de réaction"
  Resonance below idle: Résonance sous le ralenti
  the main order resonates at {required} rpm, not below the idle speed of {available} rpm:
    l'ordre principal résonne à {required} tr/min, et non sous le ralenti de {available} tr/min
  "{catalogue}, torque transmission and dynamic response":
    "{catalogue}, transmission du couple et comportement dynamique"
  it comes balanced to G6.3, and the catalogue offers no finer grade:
    l'accouplement est livré équilibré à G6.3, et le catalogue ne propose pas de qualité plus fine
  "{catalogue}, on balancing": "{catalogue}, sur l'équilibrage"
  The main order resonates at {required} rpm, above idle speed / √2 ({available} rpm). At idle the coupling isolates nothing, and makes the vibration larger.:
    L'ordre principal résonne à {required} tr/min, au-dessus du ralenti / √2 ({available} tr/min). Au ralenti, l'accouplement n'isole rien et amplifie la vibration.
  Without the anti-race device, the drive stops transmitting torque once the rubber has failed.:
    Sans limiteur de rotation, l'entraînement ne transmet plus de couple après la rupture du caoutchouc.
  The vibratory torque was checked at 10 Hz. The rating falls above that, so give its frequency.:
    Le couple alternatif a été vérifié à 10 Hz. La valeur admise baisse au-delà ; indiquez donc sa fréquence.
  The installed length L is {L} mm, but the body is {L4} mm long (L4), more than your {max_length} mm. Check the space around the cardan flange.:
    La longueur de montage L est de {L} mm, mais le corps mesure {L4} mm (L4), plus que vos {max_length} mm. Vérifiez l'espace autour de la bride de cardan.
  the catalogue prints no rating for braking: le catalogue ne donne pas de valeur pour le freinage
  the catalogue prints no limit of axial travel: le catalogue ne donne pas de déplacement axial admissible
  the catalogue prints no rating for the cardan shaft's forces:
    le catalogue ne donne pas de valeur pour les efforts de l'arbre à cardan
  a flywheel coupling has no rating for the forces of a rope drum:
    un accouplement de volant n'est pas dimensionné pour les efforts d'un tambour à câble
  SAE code: code SAE
  anti-race device: limiteur de rotation
  special length: longueur spéciale
  flanges for Spicer and cross-serrated cardan shafts are made on request:
    les brides pour arbres à cardan Spicer et à denture croisée sont fabriquées sur demande
  special lengths are made on request: les longueurs spéciales sont fabriquées sur demande
  the catalogue names SAE 16 and 18, but rates no size with them:
    le catalogue cite SAE 16 et 18, mais ne donne aucune taille avec ces volants
  Coupling flange on the SAE {sae} flywheel: Bride d'accouplement sur le volant SAE {sae}
  Connecting flange for the cardan flange {cardan}: Bride de raccordement pour la bride de cardan {cardan}
  "{element} Shore A": "{element} Shore A"
  cardan flange {cardan}: bride de cardan {cardan}
  with anti-race device: avec limiteur de rotation
  without anti-race device: sans limiteur de rotation
  Keep the air ducts free. The ratings count on the heat being carried off, at the temperature around the coupling.:
    Laissez les canaux d'air dégagés. Les valeurs supposent que la chaleur est évacuée, à la température qui règne autour de l'accouplement.
  Coupling flange SAE {sae}: Bride d'accouplement SAE {sae}
  Friction disc: Disque de friction
  Bearing flange: Flasque-bride
  Coupling element {element} Shore A: Élément élastique {element} Shore A
  natural rubber: caoutchouc naturel
  Bearing ring: Bague de guidage
  Connecting flange {cardan}: Bride de raccordement {cardan}
  Size 22 prints 47.7 kg and size 30 only 44.0, with inertias to match. Nothing says which is wrong, so both stand.:
    La taille 22 est donnée à 47,7 kg et la taille 30 à 44,0 seulement, avec des inerties en rapport. Rien n'indique laquelle est fausse ; les deux sont conservées.
  The stiffness of 4.8 kNm/rad is high beside the other sizes and hardnesses. It is used as printed, which is the safer for the resonance check.:
    La rigidité de 4,8 kNm/rad est élevée par rapport aux autres tailles et duretés. Elle est reprise telle quelle, ce qui est plus sûr pour la vérification de la résonance.
  The formula for the vibratory torque can be read with the fourth root of 10 / f or with the square root. The square root gives the lower limit, and holds.:
    La formule du couple alternatif peut se lire avec la racine quatrième de 10 / f ou avec la racine carrée. La racine carrée donne la limite la plus basse et est retenue.
  D5 and D6 are not printed.: D5 et D6 ne sont pas indiqués.
