# The FICTITIOUS workbench in French. The translations are model-made.
format: 1
translation: fr

texts:
  Example workbench: Établi d'exemple
  Fictitious workbench list: Liste fictive d'établis
  Load: Charge
  The heaviest thing that goes on the bench.: Ce qui pèse le plus lourd sur l'établi.
  Least width: Largeur minimale
  The width that the work needs.: La largeur qu'exige le travail.
  Storage: Rangement
  Room needed in the drawers.: Place nécessaire dans les tiroirs.
  Wet work: Travail humide
  The top gets wet.: Le plateau sera mouillé.
  Budget: Budget
  The most that it may cost.: Ce qu'il peut coûter au plus.
  "too little to size on: give load": "trop peu de données pour dimensionner : indiquez la charge"
  a width of {width} mm comes only with the frames {allowed}:
    une largeur de {width} mm n'existe qu'avec les bâtis {allowed}
  Mass: Masse
  Price: Prix
  Load on the frame: Charge sur le bâti
  the frame carries {available} kg; with the top, the load is {required} kg:
    le bâti porte {available} kg ; avec le plateau, la charge est de {required} kg
  Load on the feet: Charge sur les pieds
  the feet carry {available} kg; bench and load weigh {required} kg:
    les pieds portent {available} kg ; l'établi et la charge pèsent {required} kg
  Width: Largeur
  a top of {top} does not stand water: un plateau en {top} ne supporte pas l'eau
  Workbench {designation}: Établi {designation}
  for a load of {load} kg: pour une charge de {load} kg
  Frame, {frame}: Bâti, {frame}
  Top, {top}: Plateau, {top}
  Unit with {drawers} drawers: Bloc de {drawers} tiroirs
  Set of {feet}: Jeu de {feet}
  Screw M8x30: Vis M8x30

  # The drawing
  "{drawers} drawers": "{drawers} tiroirs"
  Height: Hauteur
  Thickness of the top: Épaisseur du plateau

  # Values
  light: léger
  heavy: lourd
  beech: hêtre
  laminate: stratifié
  steel: acier
  pads: patins
  castors: roulettes

  # Names that have no label, or that stand in formulas
  width: largeur
  frame: bâti
  top: plateau
  drawers: tiroirs
  feet: pieds
  volume: volume
  waterproof: étanche
  frame rating: capacité du bâti
  feet rating: capacité des pieds
  top mass: masse du plateau
  frame mass: masse du bâti
  drawers mass: masse des tiroirs
  feet mass: masse des pieds
  frame price: prix du bâti
  top price: prix du plateau
  drawers price: prix des tiroirs
  feet price: prix des pieds
