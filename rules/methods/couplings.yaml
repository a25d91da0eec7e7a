# What all coupling families share: the inputs, the running torque, speed and length.
# A family has the choices type and size. It supplies connection, n_max, length and mass, and brake if it has one.
# With a choice element it supplies default_element; without, special_element and element_step as false.
format: 1
method: couplings
line: couplings
use: [coupling-applications, coupling-words]
# A user's file that has one of these names keeps it.
gives_way: [max_speed, driver, driven_machine, poles, shaft_gap, insulating, replace_in_place, axial_travel, rope_speed,
            reeving_efficiency, drive_balancing_key, driven_balancing_key, K_A, machine_class, guide_holds, engine_driven]

inputs:
  power:
    label: Power
    group: load
    unit: kW
    above: 0
    max: 1000000
    load: true
    refuses: {kVA: &apparent "that is apparent power; give the power at the shaft, in kW", VA: *apparent, MVA: *apparent}
    help: Power through the coupling. Needs the speed.
    names: [P, kW, hp, PS, drive power, nominal power, Nennleistung Motor, puissance nominale,
            motor power, rated power, Leistung, Motorleistung, Antriebsleistung, Nennleistung, puissance, puissance moteur,
            potencia, potencia motor, potencia del motor, potenza, potenza motore, potência, potência do motor, vermogen,
            motorvermogen, moc, moc silnika]
  speed:
    label: Speed
    group: load
    unit: rpm
    above: 0
    max: 1000000
    refuses: &mains {Hz: that looks like the mains frequency; give the speed of the shaft in rpm}
    help: Speed of the coupling. On a rope drum, the speed of the drum.
    names: [n, rpm, 1/min, U/min, tr/min, vitesse moteur,
            motor speed, rotational speed, Drehzahl, Motordrehzahl, Nenndrehzahl, vitesse, vitesse de rotation, régime,
            velocidad, velocidad de giro, revoluciones, velocità, giri, numero di giri, velocidade, rotação, toerental,
            obroty, prędkość, prędkość obrotowa]
  max_speed:
    label: Maximum speed
    group: load
    unit: rpm
    above: 0
    max: 1000000
    refuses: *mains
    help: An inverter's top speed, or an engine's overspeed. The torque still comes from the speed.
    names: [max speed, top speed, overspeed, nmax, Maximaldrehzahl, max. Drehzahl, Höchstdrehzahl, Überdrehzahl,
            vitesse maximale, vitesse max, velocidad máxima, velocità massima, velocidade máxima, maximaal toerental,
            obroty maksymalne]
  torque:
    label: Torque
    group: load
    unit: Nm
    above: 0
    max: 1000000000
    load: true
    help: Running torque, in place of the power. Of an engine, its highest torque may be given beside the power.
    names: [T, Nm, kNm, nominal torque, rated torque, Drehmoment, Nenndrehmoment, Moment, couple, couple nominal,
            par, par nominal, coppia, coppia nominale, binário, koppel, draaimoment, moment obrotowy]
  service_factor:
    label: Service factor
    group: load
    min: 1
    max: 10
    default: 1
    help: Your own margin. It multiplies the running torque.
    names: [safety factor, Betriebsfaktor, Sicherheitsfaktor, facteur de service,
            factor de servicio, fattore di servizio, fator de serviço, bedrijfsfactor, servicefactor, współczynnik pracy]
  driver:
    label: Driver
    group: load
    values: [electric motor, turbine, hydraulic motor, electric motor with heavy starts, multi-cylinder engine,
             single-cylinder engine]
    aliases:
      electric motor: [electric, motor, Elektromotor, E-Motor, moteur électrique]
      turbine: [steadily running turbine, steam turbine, gas turbine]
      hydraulic motor: [hydraulic, Hydromotor, Hydraulikmotor, moteur hydraulique]
      electric motor with heavy starts: ["electric motor with frequent, heavy starts", electric motor with frequent heavy starts]
      multi-cylinder engine: [multi-cylinder, Mehrzylindermotor, moteur multicylindre]
      single-cylinder engine: [single-cylinder, Einzylindermotor, moteur monocylindre]
    negotiable: false
    help: What drives. With the driven machine it gives a service factor, as a guide.
    names: [prime mover, Antriebsmaschine, machine motrice]
  driven_machine:
    label: Driven machine
    group: load
    values: [uniform, generator, evenly fed belt conveyor, light fan, centrifugal pump, agitator for thin liquids,
             moderate shocks, unevenly fed conveyor, heavy fan, piston pump with several cylinders, mixer, slewing gear,
             machine tool,
             medium shocks, rubber extruder, light ball mill, woodworking machine, hoist, single-cylinder piston pump,
             heavy shocks, crusher, excavator drive, heavy ball mill, rubber kneader, rolling mill, briquetting press]
    aliases:
      moderate shocks: [moderate]
      medium shocks: [medium]
      heavy shocks: [heavy]
      generator: [alternator, génératrice, alternateur]
      centrifugal pump: [Kreiselpumpe, pompe centrifuge]
      piston pump with several cylinders: [multi-cylinder piston pump]
      mixer: [Mischer, mélangeur]
      slewing gear: [Drehwerk]
      machine tool: [Werkzeugmaschine, machine-outil]
      hoist: [Hubwerk, treuil]
      crusher: [Brecher, concasseur]
      excavator drive: [excavator]
      rolling mill: [Walzwerk, laminoir]
    negotiable: false
    help: A typical machine, or just its class of shocks. It gives a service factor, as a guide.
    names: [Arbeitsmaschine, machine entraînée]
  ambient:
    label: Ambient temperature
    group: load
    unit: °C
    min: -273
    max: 1000
    default: 20
    help: Temperature around the coupling.
    names: [Umgebung, Umgebungstemp, ambiante, max ambient, max temperature,
            temperature, temp, ambient temp, Umgebungstemperatur, Temperatur, température ambiante, température,
            temperatura, temperatura ambiente, omgevingstemperatuur, temperatuur, temperatura otoczenia]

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
            starts, Anläufe, Anläufe pro Stunde, Schaltungen, Schaltungen pro Stunde, Schalthäufigkeit, démarrages, démarrages par heure,
            arranques, arranques por hora, avviamenti, avviamenti ora, partidas por hora, starts per uur, rozruchy]
  shock:
    label: Shock
    group: shocks
    values: [light, medium, heavy]
    aliases: {light: [low, slight, leicht, faible, léger], medium: [moderate, mittel, moyen, moyenne], heavy: [high, schwer, fort, forte]}
    default: medium
    help: How hard the start-up and load shocks are.
    names: [shocks, Stoß, Stöße, Stoßintensität, choc, chocs,
            choques, urti, stoten, uderzenia]
  drive_peak:
    label: Drive peak torque
    group: shocks
    unit: Nm
    above: 0
    max: 1000000000
    load: true
    help: Peak torque of the drive, such as the motor's breakdown torque. Without it, 2.5 times the running torque.
    names: [breakdown torque, starting torque, Kippmoment, Anlaufmoment, couple de démarrage,
            par de arranque, coppia di spunto, binário de arranque, aanloopkoppel, moment rozruchowy]
  load_peak:
    label: Load peak torque
    group: shocks
    unit: Nm
    min: 0
    max: 1000000000
    load: true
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
    # A shaft's fit changes nothing: the bore is H7.
    suffixes: &fits [e8, f6, f7, g6, h5, h6, h7, h8, h9, h11, js5, js6, j5, j6, k5, k6, k7, m5, m6, m7, n6, p6, r6, s6,
                     H6, H7, JS6, J6, K6, M6, N6]
    tolerance: 0.001
    help: Diameter of the drive shaft. A type with one hub takes either shaft.
    names: [d1, motor shaft diameter, Wellendurchmesser Motor, diamètre arbre moteur,
            motor shaft, input shaft, drive shaft diameter, drive bore, bore 1, shaft 1, Antriebswelle, Motorwelle, Bohrung 1, arbre moteur, arbre menant, alésage 1,
            eje motor, eje del motor, albero motore, eixo motor, eixo do motor, motoras, wał silnika]
  driven_shaft:
    label: Driven shaft
    group: fit
    unit: mm
    above: 0
    max: 10000
    suffixes: *fits
    tolerance: 0.001
    help: Diameter of the driven shaft. A type with one hub takes either shaft.
    names: [d2, machine shaft, pump shaft, output shaft, driven shaft diameter, driven bore, bore 2, shaft 2, Abtriebswelle, Maschinenwelle, Pumpenwelle, Bohrung 2, arbre mené, arbre récepteur, arbre entraîné, alésage 2,
            eje conducido, eje máquina, eje bomba, albero condotto, albero pompa, eixo movido, eixo da bomba, machineas,
            pompas, wał maszyny, wał pompy]
  motor_frame:
    label: Motor frame
    group: fit
    values: [56, 63, 71, 80, 90, 90S, 90L, 100, 100L, 112, 112M, 132, 132S, 132M, 160, 160M, 160L, 180, 180M, 180L,
             200, 200L, 225, 225S, 225M, 250, 250M, 280, 280S, 280M, 315, 315S, 315M, 315L, 355, 400, 450,
             NEMA 48, NEMA 56, 143T, 145T, 182T, 184T, 213T, 215T, 254T, 256T, 284T, 286T, 324T, 326T, 364T, 365T,
             404T, 405T, 444T, 445T, 447T, 449T, 284TS, 286TS, 324TS, 326TS, 364TS, 365TS, 404TS, 405TS, 444TS, 445TS,
             447TS, 449TS]
    aliases: {NEMA 48: [48, 48C], NEMA 56: [56C, NEMA 56C]}
    prefixes: [IEC, NEMA]
    # A C-face motor has the same shaft.
    suffixes: [C]
    meanings: {
      56: &iec IEC frame, 63: *iec, 71: *iec, 80: *iec, 90: *iec, 90S: *iec, 90L: *iec, 100: *iec, 100L: *iec,
      112: *iec, 112M: *iec, 132: *iec, 132S: *iec, 132M: *iec, 160: *iec, 160M: *iec, 160L: *iec, 180: *iec,
      180M: *iec, 180L: *iec, 200: *iec, 200L: *iec, 225: *iec, 225S: *iec, 225M: *iec, 250: *iec, 250M: *iec,
      280: *iec, 280S: *iec, 280M: *iec, 315: *iec, 315S: *iec, 315M: *iec, 315L: *iec, 355: *iec, 400: *iec,
      450: *iec,
      143T: &nema NEMA frame, 145T: *nema, 182T: *nema, 184T: *nema, 213T: *nema, 215T: *nema, 254T: *nema,
      256T: *nema, 284T: *nema, 286T: *nema, 324T: *nema, 326T: *nema, 364T: *nema, 365T: *nema, 404T: *nema,
      405T: *nema, 444T: *nema, 445T: *nema, 447T: *nema, 449T: *nema, NEMA 48: *nema, NEMA 56: *nema,
      284TS: &short NEMA frame with a short shaft, 286TS: *short, 324TS: *short, 326TS: *short, 364TS: *short,
      365TS: *short, 404TS: *short, 405TS: *short, 444TS: *short, 445TS: *short, 447TS: *short, 449TS: *short}
    help: IEC or NEMA frame of the motor. It sets the drive shaft unless that is given.
    names: [frame, IEC frame, frame size, Motorbaugröße, "hauteur d'axe", carcasse,
            NEMA frame, carcasa, grandezza motore, carcaça, bouwgrootte motor, wielkość silnika]
  poles:
    label: Poles
    group: fit
    kind: integer
    values: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24]
    negotiable: false
    help: Poles of the motor. From frame 225, a two-pole motor has a thinner shaft.
    names: [number of poles, Polzahl, Pole, pôles, polos, poli, polen, liczba biegunów]
  max_length:
    label: Maximum length
    group: fit
    unit: mm
    above: 0
    max: 100000
    negotiable: true
    help: The space available for the installed length.
    names: [max length, Einbaulänge, maximale Länge, max. Länge, longueur maximale, longueur max,
            longitud máxima, lunghezza massima, comprimento máximo, maximale lengte, długość maksymalna]
  spacer:
    label: Spacer
    group: fit
    unit: mm
    above: 0
    max: 10000
    pin: true
    help: Exact length of the removable spacer between the shaft ends.
    names: [DBSE, Ausbaumaß, Zwischenstück, entretoise]
  shaft_gap:
    label: Shaft gap
    group: fit
    unit: mm
    min: 0
    max: 10000
    tolerance: 0.001
    negotiable: true
    help: Distance between the shaft ends, with each shaft flush with its hub.
    names: [distance between shaft ends, shaft distance, Wellenabstand, Wellenendenabstand, écartement des arbres,
            distancia entre ejes, distanza tra gli alberi, distância entre eixos, asafstand, odstęp wałów]
  insulating:
    label: Electrically insulating
    group: fit
    kind: flag
    negotiable: true
    help: Only an element that insulates the two machines from each other.
    names: [insulated, isolierend, elektrisch isolierend, isolant]
  replace_in_place:
    label: Element replaceable in place
    group: fit
    kind: flag
    negotiable: true
    help: Only types whose element can be changed without moving the machines.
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
    meanings:
      none: no brake part
      drum: brake drum
      disc: solid brake disc
      vented-disc: vented brake disc
    aliases:
      none: [no, keine, nein, ohne, sans, aucun]
      drum: [Trommel, Bremstrommel, tambour, tambor, tamburo, bęben]
      disc: [disk, Scheibe, Bremsscheibe, disque, disco, schijf, tarcza]
      vented-disc: [vented disk, ventilated disc, belüftete Scheibe, disque ventilé]
    default: none
    pin: true
    help: The brake part that the coupling carries.
    names: [Bremse, frein,
            freno, freio, travão, hamulec]
  brake_diameter:
    label: Brake diameter
    group: brake
    unit: mm
    above: 0
    max: 10000
    pin: true
    help: Exact diameter of the drum or disc. For a vented disc, the nominal figure of its code.
    names: [Bremsdurchmesser, diamètre de frein, diamètre du frein,
            diámetro del freno, diametro freno, diâmetro do freio, remdiameter, średnica hamulca]
  brake_torque:
    label: Brake torque
    group: brake
    unit: Nm
    above: 0
    max: 1000000000
    load: true
    help: The largest torque that the brake applies.
    names: [braking torque, Bremsmoment, couple de freinage,
            par de frenado, coppia frenante, binário de travagem, remkoppel, moment hamowania]
  brake_side:
    label: Brake side
    group: brake
    values: [drive, driven]
    meanings:
      drive: on the motor's shaft
      driven: on the driven machine's shaft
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
    load: true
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
    group: shocks
    unit: Nm
    above: 0
    max: 1000000000
    load: true
    help: The highest torque at the coupling, as from a torsional vibration analysis.
    names: [Spitzendrehmoment, couple de pointe,
            par de pico, par punta, coppia di picco, binário de pico, piekkoppel, moment szczytowy]
  vibratory_torque:
    label: Vibratory torque
    group: engine
    unit: Nm
    min: 0
    max: 1000000000
    load: true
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
    load: true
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
    meanings: {2: two-stroke engine, 4: four-stroke engine}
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
    refuses: *mains
    help: Lowest steady speed of the engine, for the resonance check.
    names: [idling speed, Leerlaufdrehzahl, ralenti]

  duty_class:
    label: Duty class
    group: hoist
    values: [M1, M2, M3, M4, M5, M6, M7, M8]
    # The names of DIN 15020 and of FEM 1970.
    aliases: {M3: [1Bm, IB], M4: [1Am, IA], M5: [2m, II], M6: [3m, III], M7: [4m, IV], M8: [5m, V]}
    prefixes: [FEM, DIN, ISO]
    meanings:
      M1: lightest duty; 1 Bm to DIN 15020
      M2: very light duty; 1 Bm to DIN 15020
      M3: light duty; 1 Bm to DIN 15020
      M4: light to medium duty; 1 Am to DIN 15020
      M5: medium duty; 2 m to DIN 15020
      M6: heavy duty; 3 m to DIN 15020
      M7: very heavy duty; 4 m to DIN 15020
      M8: heaviest duty; 5 m to DIN 15020
    help: Group of the mechanism to FEM 1.001, or its DIN 15020 or FEM 1970 name.
    names: [mechanism group, FEM group, Triebwerksgruppe, groupe de mécanisme]
  load_spectrum:
    label: Load spectrum
    group: hoist
    values: [L1, L2, L3, L4]
    # The catalogue only names the classes L and T. What they stand for is FEM 1.001, from secondary sources.
    meanings:
      L1: light; seldom the full load
      L2: medium; the full load now and then
      L3: heavy; often the full load
      L4: very heavy; nearly always the full load
    help: Load spectrum to FEM 1.001.
    names: [Lastspektrum, Lastkollektiv, spectre de charge]
  running_class:
    label: Running class
    group: hoist
    values: [T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    meanings:
      T0: up to 200 hours of running in all
      T1: up to 400 hours of running in all
      T2: up to 800 hours of running in all
      T3: up to 1600 hours of running in all
      T4: up to 3200 hours of running in all
      T5: up to 6300 hours of running in all
      T6: up to 12500 hours of running in all
      T7: up to 25000 hours of running in all
      T8: up to 50000 hours of running in all
      T9: more than 50000 hours of running in all
    help: Class of utilisation to FEM 1.001. T8 and T9 can raise K1 to 2.2.
    names: [Laufzeitklasse, "classe d'utilisation"]
  radial_load:
    label: Radial load
    group: hoist
    unit: N
    min: 0
    max: 1000000000
    load: true
    help: Radial force on the coupling, before the factor K2. In place of the hoist's data.
    names: [Radiallast, Radialkraft, charge radiale,
            carga radial, carico radiale, radiale belasting, obciążenie promieniowe]
  payload:
    label: Payload
    group: hoist
    unit: kg
    above: 0
    max: 100000000
    load: true
    help: The largest working load.
    names: [SWL, Nutzlast, Traglast, charge utile,
            carga útil, portata, hijslast, udźwig]
  hook_mass:
    label: Hook mass
    group: hoist
    unit: kg
    min: 0
    max: 10000000
    load: true
    help: Mass of the lifting device and the hanging rope.
    names: [Hakengewicht, masse du crochet]
  drum_mass:
    label: Drum mass
    group: hoist
    unit: kg
    min: 0
    max: 10000000
    load: true
    help: Mass of the drum with its rope and the coupling's housing.
    names: [Trommelgewicht, masse du tambour]
  reeving_ratio:
    label: Reeving ratio
    group: hoist
    kind: integer
    min: 1
    max: 100
    help: All rope lines over the lines that run to the drum.
    names: [reeving, Einscherung, mouflage]
  reeving_efficiency:
    label: Reeving efficiency
    group: hoist
    min: 0.1
    max: 1
    help: Efficiency of the sheaves and the drum's bearings, such as 0.95. It replaces the catalogue's table.
    names: [Wirkungsgrad Seiltrieb, rendement du mouflage]
  sheave_bearings:
    label: Sheave bearings
    group: hoist
    values: [plain, ball]
    meanings: {plain: plain bearings, ball: ball bearings}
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
  rope_speed:
    label: Rope speed
    group: hoist
    unit: m/min
    above: 0
    max: 100000
    help: Speed of the rope at the drum, not of the hook. It gives the drum's speed and the power.
    names: [Seilgeschwindigkeit, vitesse du câble]
  axial_travel:
    label: Axial travel
    group: hoist
    unit: mm
    min: 0
    max: 1000
    load: true
    help: How far the drum moves along the shaft, each way from the middle.
    names: [axial movement, Axialweg, Axialverschiebung, déplacement axial]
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
    meanings:
      shaft-shaft: two shaft ends
      flange-shaft: a flange and a shaft end
      flywheel-shaft: an engine's flywheel and a shaft end
      flywheel-cardan: an engine's flywheel and a cardan shaft
      shaft-drum: a gearbox shaft and a rope drum
    default: shaft-shaft
    negotiable: false
    pin: true
    help: What the coupling joins.
    names: [Anschluss, raccordement]
  type: {label: Type, group: pins, help: Only this type., names: [Bauart, Typ, modèle, tipo]}
  size: {label: Size, group: pins, help: Only this size., names: [Größe, Baugröße, taille, tamaño, grandezza, taglia, tamanho, maat, grootte, wielkość, rozmiar]}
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
    meanings: {G6.3: the usual grade of ISO 1940, G2.5: a finer grade of ISO 1940}
    aliases: {G6.3: [6.3], G2.5: [2.5]}
    help: Balancing grade to ISO 1940.
    names: [Wuchten, Wuchtgüte, équilibrage,
            equilibrado, equilibratura, balanceamento, balanceren, wyważanie]
  balancing_key:
    label: Balancing key
    group: order
    values: [half, full]
    meanings: &key-meanings {half: balanced with half a key, full: balanced with a whole key}
    aliases: &key-aliases {half: [Halbkeil, demi-clavette], full: [Vollkeil, clavette entière]}
    default: half
    help: Balanced with half a key or a whole one.
  <side>_balancing_key:
    each: {side: [drive, driven]}
    label: Balancing key, <side> side
    group: order
    values: [half, full]
    meanings: *key-meanings
    aliases: *key-aliases
    help: For the <side> side alone, where the two differ.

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
        or given(rope_speed) or given(reeving_efficiency) or given(axial_travel)
        or first(asked(seb) or asked(spline) or asked(allow_correction), false)
      else 'shaft-shaft'
  driver:
    is: >-
      'single-cylinder engine' if first(cylinders == 1, false) else 'multi-cylinder engine' if engine_driven
      else 'electric motor'
  driven_machine: {is: "'uniform'", note: name the machine for a better service factor}

taken:
  sae: the flywheel of this coupling, as none was given; confirm that the engine has it
  cardan: the first flange that fits, as none was given; confirm that the cardan shaft has it
  flange_diameter: {when: not given(attachment), text: "the smallest flange that fits, as none was given"}
  brake_diameter: {when: not given(attachment), text: "the smallest that fits, as none was given; confirm it with the brake"}
  spacer: {when: not (given(attachment) or given(shaft_gap)), text: "the shortest spacer, as none was given"}

lookups:
  - id: class-of-driven-machine
    table: din-3990/machines.csv
    match: {machine: driven_machine}
    rename: {shocks: machine_class}
    missing: blank
  - id: din-3990-application-factor
    table: din-3990/application-factors.csv
    match: {prime_mover: driver, shocks: machine_class}
    rename: {factor: K_A}
    labels: {factor: Service factor for this driver and machine}
    missing: blank
    source: DIN 3990-1, from secondary sources. It is made for gears, and only a guide here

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
    require: engine_driven or abs(power_torque - torque) <= 0.02 * torque
    message: "power and torque disagree: {power} kW at {speed} rpm is {power_torque} Nm, not {torque} Nm; give only one"
  - id: max-speed-above-speed
    input: max_speed
    require: max_speed >= speed
    message: max_speed ({max_speed} rpm) must not be below speed ({speed} rpm)
  - id: drum-diameter-in-mm
    input: drum_diameter
    require: drum_diameter >= 50
    message: drum_diameter {drum_diameter} mm is no rope drum. Is it in metres? Give mm, or write {drum_diameter} m
  - id: payload-in-kg
    input: payload
    require: payload >= 100
    message: payload {payload} kg is too light for a hoist. Is it in tonnes? Give kg, or write {payload} t

values:
  power_torque: {is: 9550 * power / speed, unit: Nm, converts: true}
  type_is_for_an_engine: false
  engine_driven: >-
    type_is_for_an_engine or given(cylinders) or given(sae) or given(cardan)
    or first(asked(connection) in ('flywheel-shaft', 'flywheel-cardan'), false)
    or first(asked(driver) in ('multi-cylinder engine', 'single-cylinder engine'), false)
  # Of the guide's factor and your own, the larger holds.
  guide_holds: (given(driver) or given(driven_machine)) and (not given(service_factor) or K_A > service_factor)
  # Where power and torque are both given, the larger holds. They must agree, unless an engine drives.
  from_power: given(power) and given(speed) and (not given(torque) or power_torque > torque)
  T_N:
    label: Running torque
    is: (9550 * power / speed if from_power else torque) * (K_A if guide_holds else service_factor)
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
    require: n_max >= (max_speed if given(max_speed) else speed)
    message: it runs to {n_max} rpm at most; you asked for {required}
    source: "{catalogue}, data sheet {type}"
  - id: length
    title: Installed length
    when: given(max_length)
    require: max_length >= shortest_length
    message: it is {shortest_length} mm long; you have {max_length}
    source: "{catalogue}, data sheet {type}"
  - id: guide-factor-is-a-minimum
    effect: warn
    when: given(driver) or given(driven_machine)
    require: K_A < 2.25
    message: The guide gives "2.25 or more" for this driver and machine. Give service_factor if you know better.
  # A family that can meet one of these wishes replaces the rule with its own.
  - id: shaft-gap
    title: Gap between the shaft ends
    effect: on_request
    when: given(shaft_gap)
    require: false
    message: this type has no gap between two shaft ends
  - id: insulating-element
    title: Electrical insulation
    effect: on_request
    when: asked(insulating)
    require: false
    message: the catalogue does not say that this coupling insulates
  - id: element-in-place
    title: Element replaceable in place
    effect: on_request
    when: asked(replace_in_place)
    require: false
    message: the catalogue does not say that the wear parts can be changed without moving the machines

margins: {torque: not given(power), speed: true, ambient: true, drive_shaft: true, driven_shaft: true}

compare: [element_step, size, special_element, mass]
goals: {mass: mass, length: shortest_length}
properties: [mass, length, n_max]

designation:
  brands: [RINGFEDER, RINGFEDER POWER TRANSMISSION, TSCHAN]
