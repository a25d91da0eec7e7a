# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  basic design: exécution de base
  reinforced material: matériau renforcé
  to SEB 666 212, reinforced material: selon SEB 666 212, matériau renforcé
  splined hub: moyeu cannelé
  splined hub, reinforced material: moyeu cannelé, matériau renforcé
  splined hub, to SEB 666 212: moyeu cannelé, selon SEB 666 212
  splined hub, to SEB 666 212, reinforced material: moyeu cannelé, selon SEB 666 212, matériau renforcé
  seb design: construit selon SEB
  axial gap: jeu axial
  data sheets WG70 to WG77: fiches techniques WG70 à WG77
  overview of installation and connection dimensions: aperçu des cotes de montage et de raccordement
  section 2c, and the ident numbers of the data sheets:
    section 2c, et les numéros d'identification des fiches techniques
  "too little to size on: give torque, or power and drum speed, or payload and drum_diameter":
    "trop peu de données pour dimensionner : indiquez le couple, ou la puissance et la vitesse du tambour, ou la charge utile et le diamètre du tambour"
  power needs the speed of the drum too, or rope_speed and drum_diameter, to give a torque:
    il faut avec la puissance la vitesse du tambour, ou la vitesse du câble et le diamètre du tambour, pour obtenir un couple
  a rope drum coupling needs duty_class (M1 to M8), or load_spectrum and running_class, for the service factor K1:
    un accouplement de tambour exige le groupe de mécanisme (M1 à M8), ou le spectre de charge et la classe d'utilisation, pour le facteur de service K1
  rope_speed {rope_speed} m/min turns the drum at {n_rope} rpm, not {speed} rpm; speed is that of the drum, and rope_speed that of the rope at the drum:
    une vitesse du câble de {rope_speed} m/min fait tourner le tambour à {n_rope} tr/min, et non à {speed} tr/min ; la vitesse est celle du tambour, et la vitesse du câble celle au tambour
  the radial force needs radial_load, or payload with the hoist's data:
    la force radiale exige la charge radiale, ou la charge utile avec les données du mécanisme de levage
  the safety factor K2 needs load_spectrum (L1 to L4): le facteur de sécurité K2 exige le spectre de charge (L1 à L4)
  the rope pull needs hook_mass, reeving_ratio and sheave_bearings (or reeving_efficiency) beside payload:
    la traction du câble exige, outre la charge utile, la masse du crochet, le mouflage et les paliers des poulies (ou le rendement du mouflage)
  the catalogue has efficiencies for a reeving_ratio from 2 to 8; for {reeving_ratio}, give reeving_efficiency:
    le catalogue donne les rendements pour un mouflage de 2 à 8 ; pour {reeving_ratio}, indiquez le rendement du mouflage
  the radial load needs drum_mass and ropes_on_drum beside payload:
    la charge radiale exige, outre la charge utile, la masse du tambour et les câbles sur le tambour
  rope_offset and bearing_span go together; give both or neither:
    la distance du câble et l'entraxe des paliers vont ensemble ; indiquez les deux ou aucun
  rope_offset ({rope_offset} mm) must be less than bearing_span ({bearing_span} mm):
    la distance du câble ({rope_offset} mm) doit être inférieure à l'entraxe des paliers ({bearing_span} mm)
  Efficiency of the reeving: Rendement du mouflage
  "{catalogue}, section 2a": "{catalogue}, section 2a"
  ident: numéro d'identification
  high-strength material: matériau à haute résistance
  standard material: matériau standard
  highest ambient: température ambiante maximale
  Service factor K1: Facteur de service K1
  "{catalogue}, section 1a": "{catalogue}, section 1a"
  Safety factor K2: Facteur de sécurité K2
  "{catalogue}, section 2b": "{catalogue}, section 2b"
  Rope pull: Traction du câble
  Drum speed: Vitesse du tambour
  Required power: Puissance requise
  "{catalogue}, section 1b": "{catalogue}, section 1b"
  rope torque: couple du câble
  Torque of the rope: Couple dû au câble
  Drum torque: Couple au tambour
  "{catalogue}, section 1": "{catalogue}, section 1"
  rope force: force du câble et du tambour
  Radial force of rope and drum: Force radiale du câble et du tambour
  Radial force: Force radiale
  Corrected torque limit: Couple limite corrigé
  "{catalogue}, section 2c": "{catalogue}, section 2c"
  Corrected radial limit: Charge radiale limite corrigée
  with K1 the duty needs a limit above {required} Nm; it has {available} Nm:
    avec K1, le service exige une limite supérieure à {required} Nm ; l'accouplement a {available} Nm
  with K2 the radial load needs a limit above {required} N; it has {available} N:
    avec K2, la charge radiale exige une limite supérieure à {required} N ; l'accouplement a {available} N
  "{catalogue}, section 2": "{catalogue}, section 2"
  it takes {available} Nm at most; the peak is {required}:
    l'accouplement admet {available} Nm au plus ; la pointe est de {required}
  our reading of TKmax; {catalogue} does not print this check:
    notre lecture de TKmax ; {catalogue} ne donne pas cette vérification
  the load shock and the drum torque bring {required} Nm; it takes {available} Nm at most:
    le choc côté charge et le couple au tambour atteignent {required} Nm ; l'accouplement admet {available} Nm au plus
  it slides {available} mm each way at most; you asked for {required}:
    l'accouplement coulisse de {available} mm au plus dans chaque sens ; vous demandez {required}
  "{catalogue}, data sheet {type}, for a coupling with no angular misalignment":
    "{catalogue}, fiche technique {type}, pour un accouplement sans désalignement angulaire"
  Shaft for the spline: Arbre pour la cannelure
  a splined hub has no bore to check a shaft diameter against; it takes the profile {spline_profile} to DIN 5480:
    un moyeu cannelé n'a pas d'alésage auquel comparer un diamètre d'arbre ; il reçoit le profil {spline_profile} selon DIN 5480
  the torque comes from {speed} rpm, which looks like the motor's speed; it must be that of the drum:
    le couple est calculé à {speed} tr/min, ce qui ressemble à la vitesse du moteur ; il faut celle du tambour
  our own limit: notre propre limite
  the catalogue offers no balancing for a barrel coupling:
    le catalogue ne propose pas d'équilibrage pour un accouplement à tonneaux
  type {type} is not built to SEB 666 212: le type {type} n'est pas construit selon SEB 666 212
  This size passes only with the catalogue's correction, which trades torque against radial load.:
    Cette taille ne convient qu'avec la correction du catalogue, qui échange du couple contre de la charge radiale.
  The rope pulls with {rope_torque} Nm, more than the {stated_torque} Nm that your torque or power gives, so it was sized on the rope. Check the drive, and that speed is that of the drum.:
    Le câble exerce {rope_torque} Nm, plus que les {stated_torque} Nm issus de votre couple ou de votre puissance ; le dimensionnement suit donc le câble. Vérifiez l'entraînement, et que la vitesse est celle du tambour.
  Rope and drum bring {required} N, more than the radial load of {radial_load} N that you gave.:
    Le câble et le tambour exercent {required} N, plus que la charge radiale indiquée de {radial_load} N.
  "{load_spectrum} with {running_class} is class M{class_by_use}, but you gave {duty_class}. The higher one, {governing_class}, holds.":
    "{load_spectrum} avec {running_class} donne le groupe M{class_by_use}, mais vous avez indiqué {duty_class}. Le plus élevé, {governing_class}, est retenu."
  With no rope_offset and bearing_span, the whole rope pull is assumed to act on the coupling.:
    Sans la distance du câble ni l'entraxe des paliers, toute la traction du câble est supposée agir sur l'accouplement.
  K1 is 2. Give running_class if it is T8 or T9, which can raise K1 to 2.2.:
    K1 vaut 2. Indiquez la classe d'utilisation si elle est T8 ou T9, ce qui peut porter K1 à 2,2.
  This size prints no pilot bore. That of size 6200, 238 mm, is assumed. The real one is likely to be larger, so confirm the bore with the maker.:
    Aucun préalésage n'est indiqué pour cette taille. Celui de la taille 6200, 238 mm, est supposé. Le vrai est sans doute plus grand ; faites donc confirmer l'alésage par le fabricant.
  The shaft must carry the hub's spline, {spline_profile} to DIN 5480. Other profiles are on request.:
    L'arbre doit porter la cannelure du moyeu, {spline_profile} selon DIN 5480. Autres profils sur demande.
  SEB 666 212 has no size {size}. The maker builds it on the lines of that standard.:
    SEB 666 212 ne comporte pas de taille {size}. Le fabricant la construit en s'inspirant de cette norme.
  the catalogue prints no rating for braking; give what reaches the drum as peak_torque:
    le catalogue ne donne pas de valeur pour le freinage ; indiquez comme couple de pointe ce qui parvient au tambour
  the catalogue prints no vibratory rating for a barrel coupling:
    le catalogue ne donne pas de couple alternatif admissible pour un accouplement à tonneaux
  the catalogue prints no rating for heat in a barrel coupling:
    le catalogue ne donne pas de limite pour la chaleur dans un accouplement à tonneaux
  the catalogue's correction allows a smaller size: la correction du catalogue permet une taille plus petite
  one printed limit is passed, against the room left in the other:
    une limite indiquée est dépassée, contre la marge qui reste sur l'autre
  ident number: numéro d'identification
  SEB size: taille SEB
  a special design with no data sheet in the catalogue: une exécution spéciale sans fiche technique au catalogue
  the catalogue rates this size only in reinforced material: le catalogue ne donne cette taille qu'en matériau renforcé
  Hub on the gearbox shaft[, bored to {finish_bore} mm] (at most {drive_bore} mm):
    Moyeu sur l'arbre du réducteur[, alésé à {finish_bore} mm] ({drive_bore} mm au plus)
  Sleeve on the rope drum, with {bolts} bolts {bolt}: Boîtier sur le tambour à câble, avec {bolts} vis {bolt}
  ident number {ident}: numéro d'identification {ident}
  SEB size {seb_name}: taille SEB {seb_name}
  bored {finish_bore} mm with 2 keyways at 120° to DIN 6885-1:
    alésé {finish_bore} mm avec 2 rainures de clavette à 120° selon DIN 6885-1
  bored {<side>_inch_bore} in ({finish_bore} mm) with 2 keyways at 120°[ for {<side>_square_key_name} in square keys] to ASME B17.1:
    alésé {<side>_inch_bore} pouces ({finish_bore} mm) avec 2 rainures à 120°[ pour clavettes carrées de {<side>_square_key_name} pouce] selon ASME B17.1
  pilot bored: préalésé
  spline {spline_profile} to DIN 5480: cannelure {spline_profile} selon DIN 5480
  hub shortened to {length} mm: moyeu raccourci à {length} mm
  The coupling slides, so the drum's other bearing must locate it. A fixed bearing or a shrink fit is on request.:
    L'accouplement coulisse ; l'autre palier du tambour doit donc le tenir axialement. Palier fixe ou frettage sur demande.
  The drum takes the flange in a centring of {drum_D4} mm (F8/h6) and between flats {drum_S} mm apart (F8/h9).:
    Le tambour reçoit la bride dans un centrage de {drum_D4} mm (F8/h6) et entre des méplats distants de {drum_S} mm (F8/h9).
  The position of the keyways is given as seen looking at the rope drum.:
    La position des rainures de clavette s'entend en regardant le tambour.
  This size is greased from the front face.: Cette taille se graisse par la face avant.
  The catalogue prints no limit of angular misalignment, so none was checked.:
    Le catalogue ne donne pas de limite de désalignement angulaire ; aucune n'a donc été vérifiée.
  Hub: Moyeu
  Sleeve: Boîtier
  Set of barrel rollers: Jeu de rouleaux tonneaux
  "inferred: one set; the count is not printed": "déduit : un jeu ; le nombre n'est pas indiqué"
  External cover: Couvercle extérieur
  Wear indicator: Indicateur d'usure
  Internal cover: Couvercle intérieur
  Seal: Joint
  one in each cover: un dans chaque couvercle
  Set of retaining rings: Jeu d'anneaux de retenue
  Set of pressure rings: Jeu de bagues de pression
  Set of housing screws: Jeu de vis du boîtier
  Drum bolt {bolt}, grade {bolt_grade} or better: Vis de tambour {bolt}, classe {bolt_grade} ou supérieure
  steel {bolt_grade}: acier {bolt_grade}
  length and tightening torque are not printed: la longueur et le couple de serrage ne sont pas indiqués
  The overview is headed Nm and N. Its figures are those of the data sheets, in kNm and kN.:
    L'aperçu est intitulé en Nm et N. Ses valeurs sont celles des fiches techniques, en kNm et kN.
  The example prints WG711. By the catalogue's own rule the ident number is WG7711.:
    L'exemple donne WG711. Selon la règle du catalogue lui-même, le numéro d'identification est WG7711.
  No pilot bore is printed. That of size 6200, 238 mm, is assumed, so that a thin shaft never gets the largest coupling.:
    Aucun préalésage n'est indiqué. Celui de la taille 6200, 238 mm, est supposé, afin qu'un arbre fin ne reçoive jamais le plus grand accouplement.
  K1 class: K1 selon le groupe de mécanisme
  K1 severe: K1 en service sévère
  K2 spectrum: K2 selon le spectre de charge
  n drum: vitesse du tambour
  n rope: vitesse de rotation due au câble
