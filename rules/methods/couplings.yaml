# What all coupling families share: the inputs, the running torque, speed and length.
# A family has the choices type and size. It supplies connection, n_max, length and mass, and brake if it has one.
# With a choice element it supplies default_element; without, special_element and element_step as false.
format: 1
method: couplings
line: couplings
use: [coupling-applications, coupling-words]

inputs:
  power:
    label: Power
    group: load
    unit: kW
    above: 0
    max: 1000000
    help: Power through the coupling. Needs the speed.
    names: [P, kW, hp, PS, drive power, nominal power, Nennleistung Motor, puissance nominale,
            motor power, rated power, Leistung, Motorleistung, Antriebsleistung, Nennleistung, puissance, puissance moteur]
  speed:
    label: Speed
    group: load
    unit: rpm
    above: 0
    max: 1000000
    help: Speed of the coupling. On a rope drum, the speed of the drum.
    names: [n, rpm, 1/min, U/min, tr/min, vitesse moteur,
            motor speed, rotational speed, Drehzahl, Motordrehzahl, Nenndrehzahl, vitesse, vitesse de rotation, régime]
  torque:
    label: Torque
    group: load
    unit: Nm
    above: 0
    max: 1000000000
    help: Running torque, in place of the power.
    names: [T, Nm, kNm, nominal torque, rated torque, Drehmoment, Nenndrehmoment, Moment, couple, couple nominal]
  service_factor:
    label: Service factor
    group: load
    min: 1
    max: 10
    default: 1
    help: Your own margin. It multiplies the running torque.
    names: [safety factor, Betriebsfaktor, Sicherheitsfaktor, facteur de service]
  ambient:
    label: Ambient temperature
    group: load
    unit: °C
    min: -273
    max: 1000
    default: 20
    help: Temperature around the coupling.
    names: [Umgebung, Umgebungstemp, ambiante, max ambient, max temperature,
            temperature, temp, ambient temp, Umgebungstemperatur, Temperatur, température ambiante, température]

  starts_per_hour:
    label: Starts per hour
    group: shocks
    unit: 1/h
    min: 0
    max: 100000
    default: 119
    note: any figure below 120 gives the same answer
    help: How often the drive starts.
    names: [starts/h, Anläufe/h, démarrages/h,
            starts, Anläufe, Anläufe pro Stunde, Schaltungen, Schaltungen pro Stunde, Schalthäufigkeit, démarrages, démarrages par heure]
  shock:
    label: Shock
    group: shocks
    values: [light, medium, heavy]
    aliases: {light: [low, slight, leicht, faible, léger], medium: [moderate, mittel, moyen, moyenne], heavy: [high, schwer, fort, forte]}
    default: medium
    help: How hard the start-up and load shocks are.
    names: [shocks, Stoß, Stöße, Stoßintensität, choc, chocs]
  drive_peak:
    label: Drive peak torque
    group: shocks
    unit: Nm
    above: 0
    max: 1000000000
    help: Peak torque of the drive, such as the motor's breakdown torque. Without it, 2.5 times the running torque.
    names: [breakdown torque, starting torque, Kippmoment, Anlaufmoment, couple de démarrage]
  load_peak:
    label: Load peak torque
    group: shocks
    unit: Nm
    min: 0
    max: 1000000000
    help: A shock from the driven machine, on top of the running torque.
    names: [load shock, Laststoß, couple de choc]
  inertia_ratio:
    label: Inertia ratio
    group: shocks
    above: 0
    max: 1000000
    default: 1
    help: Inertia of the drive side over that of the driven side.
    names: [Massenfaktor, Trägheitsverhältnis, "rapport d'inertie"]
  drive_inertia:
    label: Drive inertia
    group: shocks
    unit: kg*m^2
    above: 0
    max: 1000000000
    help: Inertia of the drive side at coupling speed, without the coupling.
    names: [motor inertia, engine inertia, Trägheitsmoment Antrieb, inertie moteur]
  load_inertia:
    label: Load inertia
    group: shocks
    unit: kg*m^2
    above: 0
    max: 1000000000
    help: Inertia of the driven side at coupling speed, without the coupling.
    names: [driven inertia, Trägheitsmoment Last, Trägheitsmoment Abtrieb, inertie de la charge]

  drive_shaft:
    label: Drive shaft
    group: fit
    unit: mm
    above: 0
    max: 10000
    help: Diameter of the drive shaft. A type with one hub takes either shaft.
    names: [d1, motor shaft diameter, Wellendurchmesser Motor, diamètre arbre moteur,
            motor shaft, input shaft, drive shaft diameter, drive bore, bore 1, shaft 1, Antriebswelle, Motorwelle, Bohrung 1, arbre moteur, arbre menant, alésage 1]
  driven_shaft:
    label: Driven shaft
    group: fit
    unit: mm
    above: 0
    max: 10000
    help: Diameter of the driven shaft. A type with one hub takes either shaft.
    names: [d2, machine shaft, pump shaft, output shaft, driven shaft diameter, driven bore, bore 2, shaft 2, Abtriebswelle, Maschinenwelle, Pumpenwelle, Bohrung 2, arbre mené, arbre récepteur, arbre entraîné, alésage 2]
  motor_frame:
    label: Motor frame
    group: fit
    values: [56, 63, 71, 80, 90, 90S, 90L, 100, 100L, 112, 112M, 132, 132S, 132M, 160, 160M, 160L, 180, 180M, 180L,
             200, 200L, 225, 225S, 225M, 250, 250M, 280, 280S, 280M, 315, 315S, 315M, 315L, 355, 400, 450]
    prefixes: [IEC]
    help: IEC frame of the motor. It sets the drive shaft unless that is given.
    names: [frame, IEC frame, frame size, Motorbaugröße, "hauteur d'axe", carcasse]
  max_length:
    label: Maximum length
    group: fit
    unit: mm
    above: 0
    max: 100000
    negotiable: true
    help: The space available for the installed length.
    names: [max length, Einbaulänge, maximale Länge, max. Länge, longueur maximale, longueur max]
  spacer:
    label: Spacer
    group: fit
    unit: mm
    above: 0
    max: 10000
    pin: true
    help: Exact length of the removable spacer between the shaft ends.
    names: [DBSE, Ausbaumaß, Zwischenstück, entretoise]
  flange_diameter:
    label: Flange diameter
    group: fit
    unit: mm
    above: 0
    max: 10000
    pin: true
    help: Exact outer diameter of the claw flange.
    names: [flange, Flanschdurchmesser, diamètre de bride]

  brake:
    label: Brake
    group: brake
    values: [none, drum, disc, vented-disc]
    aliases:
      none: [no, keine, nein, ohne, sans, aucun]
      drum: [Trommel, Bremstrommel, tambour]
      disc: [disk, Scheibe, Bremsscheibe, disque]
      vented-disc: [vented disk, ventilated disc, belüftete Scheibe, disque ventilé]
    default: none
    pin: true
    help: The brake part that the coupling carries.
    names: [Bremse, frein]
  brake_diameter:
    label: Brake diameter
    group: brake
    unit: mm
    above: 0
    max: 10000
    pin: true
    help: Exact diameter of the drum or disc. For a vented disc, the nominal figure of its code.
    names: [Bremsdurchmesser, diamètre de frein, diamètre du frein]
  brake_torque:
    label: Brake torque
    group: brake
    unit: Nm
    above: 0
    max: 1000000000
    help: The largest torque that the brake applies.
    names: [braking torque, Bremsmoment, couple de freinage]
  brake_side:
    label: Brake side
    group: brake
    values: [drive, driven]
    aliases: {drive: [motor, Antrieb, moteur], driven: [machine, load, Abtrieb, mené]}
    default: driven
    negotiable: true
    help: The shaft that carries the brake hub.
    names: [Bremsseite, côté frein]

  cardan:
    label: Cardan flange
    group: engine
    help: Flange of the cardan shaft, as its diameter (150) or its Mechanics size (5C).
    names: [Gelenkwelle, Gelenkwellenanschluss, bride de cardan]
  cardan_angle:
    label: Cardan angle
    group: engine
    unit: °
    min: 0
    max: 90
    help: The largest working angle of the cardan shaft.
    names: [Beugewinkel, Beugungswinkel, angle du cardan]
  sae:
    label: SAE flywheel
    group: engine
    unit: in
    above: 0
    max: 100
    aliases: {11.5: [11]}
    prefixes: [SAE]
    pin: true
    help: SAE J620 size of the flywheel.
    names: [flywheel, SAE size, Schwungrad, volant]
  anti_race:
    label: Anti-race device
    group: engine
    kind: flag
    default: true
    help: Keeps the drive turning after the rubber has failed.
    names: [Durchdrehsicherung, sécurité positive]
  peak_torque:
    label: Peak torque
    group: engine
    unit: Nm
    above: 0
    max: 1000000000
    help: Peak torque from the torsional vibration analysis.
    names: [Spitzendrehmoment, couple de pointe]
  vibratory_torque:
    label: Vibratory torque
    group: engine
    unit: Nm
    min: 0
    max: 1000000000
    help: Amplitude of the alternating torque.
    names: [alternating torque, Wechseldrehmoment, couple alternatif]
  frequency:
    label: Frequency
    group: engine
    unit: Hz
    above: 0
    max: 100000
    help: Frequency of the vibratory torque.
    names: [Frequenz, fréquence]
  power_loss:
    label: Power loss
    group: engine
    unit: W
    min: 0
    max: 1000000000
    help: Heat that damping makes in the element.
    names: [Dämpfungsleistung, "puissance d'amortissement"]
  cylinders:
    label: Cylinders
    group: engine
    kind: integer
    min: 1
    max: 64
    negotiable: false
    help: Number of cylinders, for the resonance check.
    names: [Zylinder, Zylinderzahl, cylindres]
  strokes:
    label: Strokes
    group: engine
    kind: integer
    values: [2, 4]
    default: 4
    negotiable: false
    help: Two-stroke or four-stroke engine.
    names: [Taktzahl, Takte, temps]
  idle_speed:
    label: Idle speed
    group: engine
    unit: rpm
    above: 0
    max: 100000
    help: Lowest steady speed of the engine, for the resonance check.
    names: [idling speed, Leerlaufdrehzahl, ralenti]

  duty_class:
    label: Duty class
    group: hoist
    values: [M1, M2, M3, M4, M5, M6, M7, M8]
    # The names of DIN 15020 and of FEM 1970.
    aliases: {M3: [1Bm, IB], M4: [1Am, IA], M5: [2m, II], M6: [3m, III], M7: [4m, IV], M8: [5m, V]}
    prefixes: [FEM, DIN, ISO]
    help: Group of the mechanism to FEM 1.001, or its DIN 15020 or FEM 1970 name.
    names: [mechanism group, FEM group, Triebwerksgruppe, groupe de mécanisme]
  load_spectrum:
    label: Load spectrum
    group: hoist
    values: [L1, L2, L3, L4]
    help: Load spectrum to FEM 1.001.
    names: [Lastspektrum, Lastkollektiv, spectre de charge]
  running_class:
    label: Running class
    group: hoist
    values: [T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    help: Class of utilisation to FEM 1.001. T8 and T9 can raise K1 to 2.2.
    names: [Laufzeitklasse, "classe d'utilisation"]
  radial_load:
    label: Radial load
    group: hoist
    unit: N
    min: 0
    max: 1000000000
    help: Radial force on the coupling, before the factor K2. In place of the hoist's data.
    names: [Radiallast, Radialkraft, charge radiale]
  payload:
    label: Payload
    group: hoist
    unit: kg
    above: 0
    max: 100000000
    help: The largest working load.
    names: [SWL, Nutzlast, Traglast, charge utile]
  hook_mass:
    label: Hook mass
    group: hoist
    unit: kg
    min: 0
    max: 10000000
    help: Mass of the lifting device and the hanging rope.
    names: [Hakengewicht, masse du crochet]
  drum_mass:
    label: Drum mass
    group: hoist
    unit: kg
    min: 0
    max: 10000000
    help: Mass of the drum with its rope and the coupling's housing.
    names: [Trommelgewicht, masse du tambour]
  reeving_ratio:
    label: Reeving ratio
    group: hoist
    kind: integer
    min: 2
    max: 8
    help: All rope lines over the lines that run to the drum.
    names: [reeving, Einscherung, mouflage]
  sheave_bearings:
    label: Sheave bearings
    group: hoist
    values: [plain, ball]
    aliases: {plain: [Gleitlager, lisse], ball: [Kugellager, billes]}
    help: Bearings of the rope sheaves.
    names: [Seilrollenlager, paliers des poulies]
  ropes_on_drum:
    label: Ropes on the drum
    group: hoist
    kind: integer
    values: [1, 2]
    help: Number of rope lines that run to the drum.
    names: [Seile auf der Trommel, câbles sur le tambour]
  drum_diameter:
    label: Drum diameter
    group: hoist
    unit: mm
    above: 0
    max: 100000
    help: Effective winding diameter of the rope drum.
    names: [Trommeldurchmesser, diamètre du tambour]
  rope_offset:
    label: Rope offset
    group: hoist
    unit: mm
    min: 0
    max: 100000
    help: With one rope, its least distance from the coupling.
    names: [Seilabstand, distance du câble]
  bearing_span:
    label: Bearing span
    group: hoist
    unit: mm
    above: 0
    max: 100000
    help: With one rope, the distance between the drum's two supports.
    names: [Lagerabstand, entraxe des paliers]
  seb:
    label: SEB design
    group: hoist
    kind: flag
    default: false
    negotiable: true
    help: Only types to the steelworks standard SEB 666 212.
  spline:
    label: Splined hub
    group: hoist
    kind: flag
    default: false
    pin: true
    help: A hub with an inner spline in place of keyways.
    names: [Innenverzahnung, cannelure]
  allow_correction:
    label: Allow the correction
    group: hoist
    kind: flag
    default: false
    help: Trade spare torque for radial load, or the reverse, as the catalogue permits.

  connection:
    label: Connection
    group: pins
    values: [shaft-shaft, flange-shaft, flywheel-shaft, flywheel-cardan, shaft-drum]
    default: shaft-shaft
    negotiable: false
    pin: true
    help: What the coupling joins.
    names: [Anschluss, raccordement]
  type: {label: Type, group: pins, help: Only this type., names: [Bauart, Typ, modèle]}
  size: {label: Size, group: pins, help: Only this size., names: [Größe, Baugröße, taille]}
  element:
    label: Element
    group: pins
    help: Only this ring or buffer material, or this TORMAX hardness. "any" takes whichever gives the smallest size.
    names: [ring, elastomer, Zwischenring, Puffer, flector]
  attachment: {label: Attachment, group: pins, help: "Only this drum, disc, flange or spacer, by its code.", names: [Anbauteil, accessoire]}
  drive_hub: {label: Drive hub, group: pins, help: Part number of the hub on the drive shaft. Opens mixed hubs.}
  driven_hub: {label: Driven hub, group: pins, help: Part number of the hub on the driven shaft. Opens mixed hubs.}

  balancing:
    label: Balancing
    group: order
    values: [G6.3, G2.5]
    aliases: {G6.3: [6.3], G2.5: [2.5]}
    help: Balancing grade to ISO 1940.
    names: [Wuchten, Wuchtgüte, équilibrage]
  balancing_key:
    label: Balancing key
    group: order
    values: [half, full]
    aliases: {half: [Halbkeil, demi-clavette], full: [Vollkeil, clavette entière]}
    default: half
    help: Balanced with half a key or a whole one.

assume:
  # Like every default of a pin, this gives way where the other pins leave no such coupling.
  connection:
    is: >-
      'flywheel-cardan' if given(cardan) or given(cardan_angle)
      else 'flywheel-shaft' if given(sae) and (given(drive_shaft) or given(driven_shaft))
      else 'flywheel-cardan' if given(sae)
      else 'shaft-drum' if given(duty_class) or given(load_spectrum) or given(running_class) or given(radial_load)
        or given(payload) or given(hook_mass) or given(drum_mass) or given(reeving_ratio) or given(sheave_bearings)
        or given(ropes_on_drum) or given(drum_diameter) or given(rope_offset) or given(bearing_span)
        or first(asked(seb) or asked(spline) or asked(allow_correction), false)
      else 'shaft-shaft'

input_rules:
  - id: power-needs-speed
    applies: duty
    require: given(speed) or given(torque) or not given(power)
    message: power needs the speed too, to give a torque
  - id: load
    applies: select
    require: given(torque) or given(power)
    message: "too little to size on: give power and speed, or torque"
  - id: power-and-torque-agree
    require: abs(power_torque - torque) <= 0.02 * torque
    message: "power and torque disagree: {power} kW at {speed} rpm is {power_torque} Nm, not {torque} Nm; give only one"

values:
  power_torque: {is: 9550 * power / speed, unit: Nm, converts: true}
  # Where power and torque are both given, and agree, the larger holds.
  from_power: given(power) and given(speed) and (not given(torque) or power_torque > torque)
  T_N:
    label: Running torque
    is: 9550 * power / speed * service_factor if from_power else torque * service_factor
    unit: Nm
    converts: true
    source: DIN 740-2
  shortest_length: {is: length, unit: mm}
  reinforced: false
  special_element: element != default_element
  # The first step of "smallest": the element that the data sheet rates, unless any will do.
  element_step: special_element and first(asked(element), '') != 'any'

rules:
  - id: speed
    title: Speed
    require: n_max >= speed
    message: it runs to {n_max} rpm at most; you asked for {speed}
    source: "{catalogue}, data sheet {type}"
  - id: length
    title: Installed length
    when: given(max_length)
    require: max_length >= shortest_length
    message: it is {shortest_length} mm long; you have {max_length}
    source: "{catalogue}, data sheet {type}"

compare: [element_step, size, special_element, mass]
goals: {mass: mass, length: shortest_length}
properties: [mass, length, n_max]

designation:
  brands: [RINGFEDER, RINGFEDER POWER TRANSMISSION, TSCHAN]
