# The hoist in German. The translations are model-made.
format: 1
translation: de
texts:
  Hoist: Hubwerk
  our own check across the two couplings: eigene Prüfung über beide Kupplungen
  Motor coupling: Motorkupplung
  Drum coupling: Trommelkupplung
  Gear ratio: Getriebeübersetzung
  The motor's speed over the drum's. With it, both couplings of the hoist are selected.: Motordrehzahl geteilt durch Trommeldrehzahl. Damit werden beide Kupplungen des Hubwerks ausgewählt.
  Gear efficiency: Getriebewirkungsgrad
  the gearbox's losses are not counted: die Verluste des Getriebes sind nicht berücksichtigt
  Efficiency of the gearbox, such as 0.95. It counts only in the check that the motor lifts the load.: Wirkungsgrad des Getriebes, etwa 0,95. Er zählt nur bei der Prüfung, ob der Motor die Last hebt.
  Drum shaft: Trommelwelle
  Diameter of the gearbox's output shaft, which carries the drum coupling.: Durchmesser der Getriebeabtriebswelle, die die Trommelkupplung trägt.
  Maximum length at the drum: Maximale Länge an der Trommel
  The space available for the drum coupling's hub.: Der Platz für die Nabe der Trommelkupplung.
  Peak torque at the drum: Spitzendrehmoment an der Trommel
  The highest torque at the drum coupling, such as what braking brings there.: Das höchste Drehmoment an der Trommelkupplung, etwa beim Bremsen.
  a hoist needs gear_ratio, the motor's speed over the drum's: ein Hubwerk braucht die Getriebeübersetzung, also Motordrehzahl durch Trommeldrehzahl
  Load torque at the drum: Lastmoment an der Trommel
  TSCHAN TK 10/2014, section 1b: TSCHAN TK 10/2014, Abschnitt 1b
  motor torque: Motordrehmoment
  Motor's torque at the drum: Motordrehmoment an der Trommel
  Braking torque at the drum: Bremsmoment an der Trommel
  Motor's torque over the load's: Motordrehmoment zu Lastmoment
  Braking torque over the load's: Bremsmoment zu Lastmoment
  The motor lifts the load: Der Motor hebt die Last
  the load needs {required} Nm at the drum; the motor brings {available} Nm there: die Last braucht an der Trommel {required} Nm; der Motor bringt dort {available} Nm
  The brake holds the load: Die Bremse hält die Last
  the load pulls with {required} Nm at the drum; the brake holds {available} Nm there: die Last zieht an der Trommel mit {required} Nm; die Bremse hält dort {available} Nm
  The motor brings {lifting_ratio} times the torque that the load needs. Speeding the load up takes more.: Der Motor bringt das {lifting_ratio}-Fache des Lastmoments. Das Beschleunigen der Last verlangt mehr.
  The brake holds {holding_ratio} times the load's torque. Crane standards ask for a reserve, which is not checked here.: Die Bremse hält das {holding_ratio}-Fache des Lastmoments. Krannormen verlangen eine Reserve, die hier nicht geprüft wird.
  ? The braking torque would reach the drum as {T_B} Nm. The catalogue prints no rating for braking; the drum coupling takes {drum_coupling.TK_max} Nm at most.
  : Das Bremsmoment käme mit {T_B} Nm an der Trommel an. Der Katalog nennt keinen Wert für das Bremsen; die Trommelkupplung überträgt höchstens {drum_coupling.TK_max} Nm.
  The braking torque would reach the drum as {T_B} Nm.: Das Bremsmoment käme mit {T_B} Nm an der Trommel an.
  ? Service factors and peak torques at the motor size the motor coupling alone. The drum coupling has the factors of its duty class.
  : Betriebsfaktoren und Spitzendrehmomente am Motor bemessen nur die Motorkupplung. Für die Trommelkupplung gelten die Faktoren ihrer Triebwerksgruppe.
  Whole hoist: Ganzes Hubwerk
  Motor coupling and drum coupling together: Motorkupplung und Trommelkupplung zusammen
  Couplings of one hoist: Kupplungen eines Hubwerks
