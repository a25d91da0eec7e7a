# The hoist in French. The translations are model-made.
format: 1
translation: fr
texts:
  Hoist: Mécanisme de levage
  our own check across the two couplings: notre propre vérification sur les deux accouplements
  Motor coupling: Accouplement moteur
  Drum coupling: Accouplement de tambour
  Gear ratio: Rapport de réduction
  The motor's speed over the drum's. With it, both couplings of the hoist are selected.: Vitesse du moteur divisée par celle du tambour. Avec lui, les deux accouplements du mécanisme de levage sont sélectionnés.
  Gear efficiency: Rendement du réducteur
  the gearbox's losses are not counted: les pertes du réducteur ne sont pas comptées
  Efficiency of the gearbox, such as 0.95. It counts only in the check that the motor lifts the load.: Rendement du réducteur, par exemple 0,95. Il ne compte que pour vérifier que le moteur lève la charge.
  Drum shaft: Arbre du tambour
  Diameter of the gearbox's output shaft, which carries the drum coupling.: Diamètre de l'arbre de sortie du réducteur, qui porte l'accouplement de tambour.
  Maximum length at the drum: Longueur maximale au tambour
  The space available for the drum coupling's hub.: La place disponible pour le moyeu de l'accouplement de tambour.
  Peak torque at the drum: Couple de pointe au tambour
  The highest torque at the drum coupling, such as what braking brings there.: Le couple le plus élevé à l'accouplement de tambour, par exemple au freinage.
  a hoist needs gear_ratio, the motor's speed over the drum's: un mécanisme de levage demande le rapport de réduction, soit la vitesse du moteur divisée par celle du tambour
  Load torque at the drum: Couple de la charge au tambour
  TSCHAN TK 10/2014, section 1b: TSCHAN TK 10/2014, section 1b
  motor torque: couple moteur
  Motor's torque at the drum: Couple du moteur au tambour
  Braking torque at the drum: Couple de freinage au tambour
  Motor's torque over the load's: Couple du moteur sur celui de la charge
  Braking torque over the load's: Couple de freinage sur celui de la charge
  The motor lifts the load: Le moteur lève la charge
  the load needs {required} Nm at the drum; the motor brings {available} Nm there: la charge demande {required} Nm au tambour ; le moteur y fournit {available} Nm
  The brake holds the load: Le frein retient la charge
  the load pulls with {required} Nm at the drum; the brake holds {available} Nm there: la charge tire avec {required} Nm au tambour ; le frein y retient {available} Nm
  The motor brings {lifting_ratio} times the torque that the load needs. Speeding the load up takes more.: Le moteur fournit {lifting_ratio} fois le couple que demande la charge. Accélérer la charge en demande davantage.
  The brake holds {holding_ratio} times the load's torque. Crane standards ask for a reserve, which is not checked here.: Le frein retient {holding_ratio} fois le couple de la charge. Les normes de levage exigent une marge, qui n'est pas vérifiée ici.
  ? The braking torque would reach the drum as {T_B} Nm. The catalogue prints no rating for braking; the drum coupling takes {drum_coupling.TK_max} Nm at most.
  : Le couple de freinage atteindrait {T_B} Nm au tambour. Le catalogue ne donne pas de valeur pour le freinage ; l'accouplement de tambour admet au plus {drum_coupling.TK_max} Nm.
  The braking torque would reach the drum as {T_B} Nm.: Le couple de freinage atteindrait {T_B} Nm au tambour.
  ? Service factors and peak torques at the motor size the motor coupling alone. The drum coupling has the factors of its duty class.
  : Les facteurs de service et les couples de pointe au moteur ne dimensionnent que l'accouplement moteur. L'accouplement de tambour a les facteurs de son groupe de mécanisme.
  Whole hoist: Mécanisme de levage complet
  Motor coupling and drum coupling together: Accouplement moteur et accouplement de tambour ensemble
  Couplings of one hoist: Accouplements d'un mécanisme de levage
