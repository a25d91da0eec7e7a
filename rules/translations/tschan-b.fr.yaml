# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  standard hubs: moyeux standard
  reinforced hubs: moyeux renforcés
  one concealed hub: un moyeu inversé
  two concealed hubs: deux moyeux inversés
  one concealed hub and brake disc: un moyeu inversé et disque de frein
  buffer: plots
  polyurethane, electrically insulating: polyuréthane, isolant électrique
  Standard flange hub: Moyeu de bride standard
  Standard flange hub, reinforced: Moyeu de bride standard, renforcé
  Concealed flange hub: Moyeu de bride inversé
  overview of types: aperçu des types
  data sheets: fiches techniques
  table 1: tableau 1
  modular design: construction modulaire
  the buffer {element} is not rated for {ambient} °C: les plots {element} ne sont pas admis à {ambient} °C
  "{catalogue}, table 3": "{catalogue}, tableau 3"
  insulates: isole
  The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s balancing is recommended; that figure is taken from the catalogues of TSCHAN S and Nor-Mex. A balanced order needs the bores.:
    La vitesse périphérique est de {rim_speed} m/s sur {largest_diameter} mm. Au-delà de 22 m/s, l'équilibrage est recommandé ; cette valeur vient des catalogues TSCHAN S et Nor-Mex. La commande doit alors indiquer les alésages.
  hub design: exécution du moyeu
  the catalogue lists one disc for each size, and the maker makes others on request. The smallest is 530 mm at size 240 and 850 mm at size 500, unless the calliper clears the holding ring:
    le catalogue donne un disque par taille, et le fabricant en réalise d'autres sur demande. Le plus petit fait 530 mm en taille 240 et 850 mm en taille 500, sauf si l'étrier passe à côté de la bague de sécurité
  In a vertical mounting, the side with the holding ring (part 408) must face upwards.:
    En montage vertical, le côté de la bague de sécurité (pièce 408) doit être en haut.
  Never install it with less than dimension h, {h} mm. Allow for axial movement by adding to h.:
    Ne descendez jamais sous la cote h, {h} mm, au montage. Tenez compte des mouvements axiaux en augmentant h.
  Other discs are made on request. The smallest disc is {D_B_min} mm, unless the calliper clears the holding ring of {D3} mm.:
    D'autres disques sont fabriqués sur demande. Le plus petit fait {D_B_min} mm, sauf si l'étrier passe à côté de la bague de sécurité de {D3} mm.
  To run the motor uncoupled, screw claw ring 434 back onto its hub with two screws.:
    Pour faire tourner le moteur désaccouplé, refixez l'anneau à crabots 434 sur son moyeu avec deux vis.
  buffers {element}: plots {element}
  Holding ring: Bague de sécurité
  glass-fibre reinforced plastic: plastique renforcé de fibres de verre
  Set of elastic buffers {element}: Jeu de plots élastiques {element}
  Screw {screw} DIN 912-10.9: Vis {screw} DIN 912-10.9
  steel 10.9: acier 10.9
  "inferred: the printed count is taken for each claw ring":
    "déduit : le nombre indiqué est compté pour chaque anneau à crabots"
  Screw {brake_screw} DIN 912-10.9, for the brake disc: Vis {brake_screw} DIN 912-10.9, pour le disque de frein
  The text does not say which hub carries the disc. Dimension C points to part 411. Both hubs take the same bore.:
    Le texte ne dit pas quel moyeu porte le disque. La cote C désigne la pièce 411. Les deux moyeux admettent le même alésage.
  The hub length l1 prints 299 mm where the total length leaves room for 294. It is used as printed; no check rests on it.:
    La longueur de moyeu l1 est donnée à 299 mm, alors que la longueur totale n'en laisse que 294. Elle est reprise telle quelle ; aucune vérification n'en dépend.
  The inertias of hubs 411 and 423 are low beside those of the neighbouring sizes. They are used as printed.:
    Les inerties des moyeux 411 et 423 sont faibles par rapport aux tailles voisines. Elles sont reprises telles quelles.
