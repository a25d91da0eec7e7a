# French, model-made: the texts of the drawings and plots.
format: 1
translation: fr

texts:
  Drive side: Côté menant
  Driven side: Côté mené
  Flywheel side: Côté volant
  Cardan side: Côté cardan
  Gearbox side: Côté réducteur
  Drum side: Côté tambour
  max: max.
  Bore, <side> side: Alésage, côté <side>
  Hub diameter, <side> side: Diamètre du moyeu, côté <side>
  Hub length, <side> side: Longueur du moyeu, côté <side>
  Outer diameter: Diamètre extérieur
  Diameter over the claws: Diamètre sur crabots
  Diameter of the holding ring: Diamètre de la bague de sécurité
  Gap: Écartement
  Between the hubs: Distance entre moyeux
  Ring width: Largeur du flector
  Drum width: Largeur du tambour
  Hub end to drum: Du bout du moyeu au tambour
  Disc width: Épaisseur du disque
  Hub end to disc: Du bout du moyeu au disque
  Hub end to middle of disc: Du bout du moyeu au milieu du disque
  Flange thickness: Épaisseur de bride
  Flange length: Longueur de bride
  Bolt circle, {holes} holes Ø{d_hole}: Cercle de perçage, {holes} trous Ø{d_hole}
  Bolt circle, {holes} holes Ø{d_L}: Cercle de perçage, {holes} trous Ø{d_L}
  Bolt circle, {z} holes Ø{D4}: Cercle de perçage, {z} trous Ø{D4}
  Bolt circle, {bolts} holes Ø{bolt_hole}: Cercle de perçage, {bolts} trous Ø{bolt_hole}
  Outer diameter, pilot of SAE {SAE}: Diamètre extérieur, centrage SAE {SAE}
  Bolt circle of SAE {SAE}: Cercle de perçage SAE {SAE}
  Flywheel to cardan flange: Du volant à la bride de cardan
  Length of the body: Longueur du corps
  Centring, SAE {SAE}: Centrage, SAE {SAE}
  Cardan bolt circle, {z1} × {thread}: Cercle de perçage du cardan, {z1} × {thread}
  Cardan centring: Centrage du cardan
  Hub length: Longueur du moyeu
  Hub length, shortened from {L}: Longueur du moyeu, raccourci de sa cote {L}
  Bore: Alésage
  Spline: Cannelures
  Hub diameter: Diamètre du moyeu
  Spigot in the drum: Centrage dans le tambour
  Hub end to drum face: Du bout du moyeu à la face du tambour
  Spigot length: Longueur du centrage
  "Keyway, <side> side: {<side>_key_b} wide and {<side>_keyway} deep (DIN 6885-1).":
    "Rainure de clavette, côté <side> : largeur {<side>_key_b}, profondeur {<side>_keyway} (DIN 6885-1)."
  "Keyway, <side> side: {<side>_square_key_name} in wide and {<side>_keyway} mm deep (ASME B17.1).":
    "Rainure de clavette, côté <side> : largeur {<side>_square_key_name} po, profondeur {<side>_keyway} mm (ASME B17.1)."
  Two keyways at 120°, {key_width} wide and {keyway} deep (DIN 6885-1); one lies in the cut.:
    Deux rainures de clavette à 120°, largeur {key_width}, profondeur {keyway} (DIN 6885-1) ; l'une est dans le plan de coupe.
  Two keyways at 120°, {key_inches} in wide and {keyway} mm deep (ASME B17.1); one lies in the cut.:
    Deux rainures de clavette à 120°, largeur {key_inches} po, profondeur {keyway} mm (ASME B17.1) ; l'une est dans le plan de coupe.
  A hub with no shaft that fits it is drawn with its largest bore (max) and no keyway.:
    Un moyeu sans arbre qui lui convienne est dessiné avec son alésage maximal (max.), sans rainure de clavette.
  With no shaft that fits it, the hub is drawn with its largest bore (max). It comes pilot bored[ to {pilot_bore}].:
    Sans arbre qui lui convienne, le moyeu est dessiné avec son alésage maximal (max.). Il est livré préalésé[ à {pilot_bore}].
  Keyway sizes are from secondary sources.: Les cotes des rainures proviennent de sources secondaires.
  The number of claws is not printed.: Le nombre de crabots ne figure pas au catalogue.
  Screws with no item number are not printed, in size or in number. Ask the maker whether they are supplied.:
    La taille et le nombre des vis sans repère ne figurent pas au catalogue. Demandez au fabricant si elles sont fournies.
  "Screws of the claw ring: no item, as the catalogue lists none":
    "Vis de l'anneau à crabots : sans repère, car le catalogue n'en cite pas"
  "Screws of the spacer: no item, as the catalogue lists none":
    "Vis de l'entretoise : sans repère, car le catalogue n'en cite pas"
  Claws, in one piece with the parts beside the ring:
    Crabots, d'un seul tenant avec les pièces voisines du flector
  "Plate behind the element: no item, as it is inferred":
    "Plaque derrière l'élément : sans repère, car elle est déduite"
  The catalogue lists no such mix of hubs. Each side is half of its symmetric type.:
    Le catalogue ne présente pas cette combinaison de moyeux. Chaque côté est la moitié de son type symétrique.
  The hub is longer than the installed length. It is drawn flush with the outer face.:
    Le moyeu dépasse la longueur de montage. Il est dessiné à fleur de la face extérieure.
  The flange's internal centring is read as a recess (Ø{D_centring}, l3 {l3}); confirm it before machining.:
    Le centrage interne de la bride est interprété comme un chambrage (Ø{D_centring} ; l3 {l3}) ; faites-le confirmer avant l'usinage.
  The flange is centred on its outer diameter.:
    La bride est centrée sur son diamètre extérieur.
  The flange's centring (D3 {D3}, l3 {l3}) is read as a recess, but may be a spigot; confirm it before machining.:
    Le centrage de la bride (D3 {D3} ; l3 {l3}) est interprété comme un chambrage, mais peut être en saillie ; faites-le confirmer avant l'usinage.
  The sheet's C is read as hub end to disc face; confirm it before placing the brake.:
    La cote C de la planche est lue du bout du moyeu à la face du disque ; faites-la confirmer avant d'implanter le frein.
  "The dimensions of this type are lost from the catalogue: take no length from this drawing but the hub's, which is that of E or G. The flange has the pilot and the bolt circle of SAE J620, from secondary sources. The chain line is the flywheel.":
    "Les cotes de ce type manquent dans le catalogue disponible : ne relevez sur ce dessin aucune longueur, sauf celle du moyeu, qui est celle de E ou G. La bride a le centrage et le cercle de perçage SAE J620, d'après des sources secondaires. Le trait mixte représente le volant."
  The chain line is the rope drum. Where the bolts and the carrier faces stand around the axis is not printed.:
    Le trait mixte représente le tambour. La position angulaire des vis et des méplats d'entraînement ne figure pas au catalogue.
  Carrier face of the sleeve, one of two, {drum_S} h9 apart:
    Méplat d'entraînement du boîtier, l'un des deux, distants de {drum_S} h9
  "The anti-race device is not drawn: the catalogue gives neither its form nor its place.":
    "Le limiteur de rotation n'est pas dessiné : le catalogue n'en donne ni la forme ni la position."
  The spline {spline_profile} is drawn through the whole hub, without the steps in the bore.:
    Les cannelures {spline_profile} sont dessinées sur tout le moyeu, sans les épaulements de l'alésage.
  The chain lines are the flywheel and the cardan shaft. The inner parts are arranged from the catalogue's description.:
    Les traits mixtes représentent le volant et le cardan. Les pièces intérieures sont disposées d'après la description du catalogue.
  "Printed, but not placed for certain: [D5 {D5}, D6 {D6}, ]L1 {L1}, L2 {L2}, L3 {L3}[, L5 {L5}, L6 {L6}, L7 {L7}, L8 {L8}].":
    "Cotes du catalogue dont la position est incertaine : [D5 {D5} ; D6 {D6} ; ]L1 {L1} ; L2 {L2} ; L3 {L3}[ ; L5 {L5} ; L6 {L6} ; L7 {L7} ; L8 {L8}]."
  What each printed figure measures is inferred from the tables; for a close fit, ask for the maker's drawing.:
    Ce que mesure chaque cote est déduit des tableaux ; si la place est comptée, demandez le plan du fabricant.
  What each printed figure measures is inferred from the tables; machine the drum from the maker's drawing.:
    Ce que mesure chaque cote est déduit des tableaux ; usinez le tambour d'après le plan du fabricant.
  Resonance against the speed range: Résonance et plage de vitesse
  Engine speed in rpm: Vitesse du moteur en tr/min
  Frequency in Hz: Fréquence en Hz
  Running range, {idle_speed} to {speed} rpm: Plage de fonctionnement, de {idle_speed} à {speed} tr/min
  Idle speed, {idle_speed} rpm: Ralenti, {idle_speed} tr/min
  Main order of the engine, {main_order}: Ordre principal du moteur, {main_order}
  Natural frequency, {natural_frequency} Hz: Fréquence propre, {natural_frequency} Hz
  Resonance at {resonance_speed} rpm: Résonance à {resonance_speed} tr/min
