# The FICTITIOUS workbench in German. The translations are model-made.
format: 1
translation: de

texts:
  Example workbench: Beispiel-Werkbank
  Fictitious workbench list: Fiktive Werkbankliste
  Load: Last
  The heaviest thing that goes on the bench.: Das Schwerste, was auf die Werkbank kommt.
  Least width: Mindestbreite
  The width that the work needs.: Die Breite, die die Arbeit braucht.
  Storage: Stauraum
  Room needed in the drawers.: Benötigter Platz in den Schubladen.
  Wet work: Nassarbeit
  The top gets wet.: Die Platte wird nass.
  Budget: Budget
  The most that it may cost.: Was sie höchstens kosten darf.
  "too little to size on: give load": "zu wenige Angaben für die Auslegung: Geben Sie die Last an"
  a width of {width} mm comes only with the frames {allowed}:
    eine Breite von {width} mm gibt es nur mit den Gestellen {allowed}
  Mass: Masse
  Price: Preis
  Load on the frame: Last auf dem Gestell
  the frame carries {available} kg; with the top, the load is {required} kg:
    das Gestell trägt {available} kg; mit der Platte beträgt die Last {required} kg
  Load on the feet: Last auf den Füßen
  the feet carry {available} kg; bench and load weigh {required} kg:
    die Füße tragen {available} kg; Werkbank und Last wiegen {required} kg
  Width: Breite
  a top of {top} does not stand water: eine Platte aus {top} verträgt kein Wasser
  Workbench {designation}: Werkbank {designation}
  for a load of {load} kg: für eine Last von {load} kg
  Frame, {frame}: Gestell, {frame}
  Top, {top}: Platte, {top}
  Unit with {drawers} drawers: Schrank mit {drawers} Schubladen
  Set of {feet}: Satz {feet}
  Screw M8x30: Schraube M8x30

  # The drawing
  "{drawers} drawers": "{drawers} Schubladen"
  Height: Höhe
  Thickness of the top: Dicke der Platte

  # Values
  light: leicht
  heavy: schwer
  beech: Buche
  laminate: Schichtstoff
  steel: Stahl
  pads: Stellfüße
  castors: Rollen

  # Names that have no label, or that stand in formulas
  width: Breite
  frame: Gestell
  top: Platte
  drawers: Schubladen
  feet: Füße
  volume: Volumen
  waterproof: wasserfest
  frame rating: Tragkraft des Gestells
  feet rating: Tragkraft der Füße
  top mass: Masse der Platte
  frame mass: Masse des Gestells
  drawers mass: Masse der Schubladen
  feet mass: Masse der Füße
  frame price: Preis des Gestells
  top price: Preis der Platte
  drawers price: Preis der Schubladen
  feet price: Preis der Füße
