# French, model-made, with the catalogues' own terms. A text that several files share stands in only one.
format: 1
translation: fr

texts:
  long hubs: moyeux longs
  standard hub and detachable claw ring: moyeu standard et anneau à crabots amovible
  two detachable claw rings: deux anneaux à crabots amovibles
  two detachable claw rings and long hubs: deux anneaux à crabots amovibles et moyeux longs
  standard hubs and brake drum: moyeux standard et tambour de frein
  detachable claw rings and solid brake disc: anneaux à crabots amovibles et disque de frein plein
  detachable claw rings and vented brake disc: anneaux à crabots amovibles et disque de frein ventilé
  claw flange and outer hub: bride à mors et moyeu extérieur
  claw flange and long outer hub: bride à mors et moyeu extérieur long
  claw flange and inner hub: bride à mors et moyeu intérieur
  vented brake disc, diameter and thickness in mm: disque de frein ventilé, diamètre et épaisseur en mm
  claw flange, by its code: bride à mors, par son code
  hard polyurethane, 60 Shore D, electrically insulating: polyuréthane dur, 60 Shore D, isolant électrique
  polyurethane, electrically conductive: polyuréthane, conducteur d'électricité
  Standard hub, short: Moyeu standard, court
  Standard hub, long: Moyeu standard, long
  Flange hub, short: Moyeu de bride, court
  Flange hub, long: Moyeu de bride, long
  Standard hub for brake drum: Moyeu standard pour tambour de frein
  Flange hub for brake disc: Moyeu de bride pour disque de frein
  Flange hub for vented brake disc: Moyeu de bride pour disque de frein ventilé
  Claw hub: Moyeu à mors
  size {size} is rated only with the rings {allowed}: la taille {size} n'est donnée qu'avec les flectors {allowed}
  aluminium: aluminium
  The installed length L is {L} mm, but the hub is {l1} mm long, more than your {max_length} mm. Check the space behind the flange.:
    La longueur de montage L est de {L} mm, mais le moyeu mesure {l1} mm, plus que vos {max_length} mm. Vérifiez l'espace derrière la bride.
  a special type; its data sheet is available from the maker on request:
    un type spécial ; sa fiche technique est disponible sur demande auprès du fabricant
  the catalogue offers the long hubs 210 and 220 with a brake drum, but prints no figures for that design:
    le catalogue propose les moyeux longs 210 et 220 avec tambour de frein, mais ne donne pas de valeurs pour cette exécution
  Never install it shorter than dimension L, {length} mm. Allow for axial movement by adding to L.:
    Ne descendez jamais sous la cote L, {length} mm, au montage. Tenez compte des mouvements axiaux en augmentant L.
  Long hubs (parts 210 and 220) are made on request.: Les moyeux longs (pièces 210 et 220) sont fabriqués sur demande.
  To run the motor uncoupled, screw claw ring 366 back onto its hub with two screws.:
    Pour faire tourner le moteur désaccouplé, refixez l'anneau à crabots 366 sur son moyeu avec deux vis.
  brake drum {attachment}: tambour de frein {attachment}
  "inferred: the sheet does not number its claw rings": "déduit : la fiche ne numérote pas ses anneaux à crabots"
  Claw ring for disc {attachment}: Anneau à crabots pour disque {attachment}
  Vented brake disc {attachment}: Disque de frein ventilé {attachment}
  Screw {screw} DIN 912-8.8: Vis {screw} DIN 912-8.8
  Screw {brake_screw} DIN 912-8.8, for the brake part: Vis {brake_screw} DIN 912-8.8, pour la pièce de frein
  The data sheet prints 1890 Nm and table 1 prints 1900. The lower holds.:
    La fiche technique donne 1890 Nm et le tableau 1 donne 1900. La valeur la plus basse est retenue.
  The data sheet prints 1100 Nm and table 1 prints 1110. The lower holds.:
    La fiche technique donne 1100 Nm et le tableau 1 donne 1110. La valeur la plus basse est retenue.
  The decimal comma has slipped. The same disc prints 2.254 kg·m² at size 230.:
    La virgule est décalée. Le même disque est donné à 2,254 kg·m² en taille 230.
  The sheet prints one width for all the discs of a size. The code, and a length 12 mm greater, say 42.:
    La fiche donne une seule largeur pour tous les disques d'une taille. Le code, et une longueur supérieure de 12 mm, indiquent 42.
  The disc prints 88.94 kg, more than the same disc with a smaller bore at size 260. It is used as printed.:
    Le disque est donné à 88,94 kg, plus que le même disque à alésage plus petit en taille 260. La valeur est reprise telle quelle.
  The total of 5.4 kg is above half of S-St and half of SDD-5 (5.1 kg). It is kept, as the heavier.:
    Le total de 5,4 kg dépasse une moitié de S-St et une moitié de SDD-5 (5,1 kg). Plus lourd, il est conservé.
  With flange 1000, the printed length is 3 mm above the sum of its parts. It is kept, as the longer.:
    Avec la bride 1000, la longueur indiquée dépasse de 3 mm la somme des pièces. Plus longue, elle est conservée.
  The rating table lost the label of the first disc. Speeds and masses follow the order of the dimension table.:
    Le libellé du premier disque manque dans le tableau des caractéristiques. Les vitesses et les masses suivent l'ordre du tableau des cotes.
  The mass of part 507 is lost, except for size 125. The totals are printed.:
    La masse de la pièce 507 manque, sauf en taille 125. Les totaux sont indiqués.
  The inertia of part 344 repeats that of part 360, though it is heavier. It is used as printed.:
    L'inertie de la pièce 344 répète celle de la pièce 360, bien qu'elle soit plus lourde. Elle est reprise telle quelle.
  The overview ends S-LSt at size 260, but the data sheet gives size 400 a length and a mass, so it is offered.:
    L'aperçu arrête S-LSt à la taille 260, mais la fiche technique donne une longueur et une masse pour la taille 400 ; elle est donc proposée.
