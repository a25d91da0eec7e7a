format: 1
family: tormax-vsg
title: TORMAX VSG
catalogue: TORMAX VS
use: [couplings, tormax-vsg-drawing]

choices:
  type:
    values: [VSGA, VSGI, VSGM]
    meanings:
      VSGA: metric cardan flange, external
      VSGI: metric cardan flange, internal
      VSGM: Mechanics cardan flange
  size: {values: [6, 8, 10, 16, 22, 30, 50]}
  element:
    label: hardness
    kind: text
    values: [45, 50, 70]
    meanings:
      45: natural rubber, 45 Shore A
      50: natural rubber, 50 Shore A
      70: natural rubber, 70 Shore A
  cardan:
    label: cardan flange
    values: [90, 100, 120, 150, 180, 225, 250, 5C, 6C, 7C, 8C, "8,5C", 9C, 10C]
    aliases: {5C: ["5,0C"], 6C: ["6,0C"], 7C: ["7,0C"], 8C: ["8,0C"], 9C: ["9,0C"], 10C: ["10,0C"]}
    meanings: {
      90: &metric "metric cardan flange, diameter in mm", 100: *metric, 120: *metric, 150: *metric, 180: *metric,
      225: *metric, 250: *metric,
      5C: &mechanics Mechanics cardan flange, 6C: *mechanics, 7C: *mechanics, 8C: *mechanics, "8,5C": *mechanics,
      9C: *mechanics, 10C: *mechanics}
  anti_race: {kind: flag}

compatibility:
  - id: types
    table: tormax-vsg/types.csv
  - id: sheets
    table: [tormax-vsg/vsga.csv, tormax-vsg/vsgi.csv, tormax-vsg/vsgm.csv]
    properties: true
    source: dimension sheets
  - id: ratings
    table: tormax-vsg/ratings.csv
    properties: true
    message: size {size} comes only in {allowed} Shore
    source: technical data
  - id: sizes
    table: tormax-vsg/sizes.csv
    properties: true
    source: moments of inertia, masses and maximum speeds
  - id: cardan-flanges
    table: [tormax-vsg/metric-flanges.csv, tormax-vsg/mechanics-flanges.csv]
    properties: true
    source: connecting dimensions for cardan shafts

unlisted: {when: not anti_race, opened_by: [anti_race]}

assume:
  frequency: {is: 10, note: the printed vibratory rating holds up to 10 Hz}

lookups:
  - id: flywheel
    table: tormax-vsg/flywheels.csv
    match: [SAE]
    properties: true
    source: connecting dimensions to SAE J620

input_rules:
  - id: idle-below-speed
    require: idle_speed <= speed
    message: idle_speed ({idle_speed} rpm) must not be above speed ({speed} rpm)

values:
  connection: "'flywheel-cardan'"
  sae: {is: SAE, unit: in}
  race_code: "'1' if anti_race else '0'"
  type_is_for_an_engine: true
  special_element: false
  element_step: false
  length: {is: L, unit: mm}
  # From 90 °C nothing is rated, and the temperature rule refuses the duty.
  s1:
    label: Temperature factor for torque
    is: 1 if ambient <= 60 else 1.6 - 0.3 * ambient / 30 if ambient < 90 else blank
    converts: true
    source: &derating "{catalogue}, influence of temperature and frequency"
  s2:
    label: Temperature factor for heat
    is: 1 if ambient <= 60 else 3 - ambient / 30 if ambient < 90 else blank
    converts: true
    source: *derating
  # The text can be read with a fourth root. The square root is the lower limit, and is what constant heat loss gives.
  s_f:
    label: Frequency factor
    is: 1 if frequency <= 10 else sqrt(10 / frequency)
    converts: true
    source: *derating
  natural_frequency:
    label: Natural frequency
    is: sqrt(1000 * C_dyn * (1 / (drive_inertia + J_primary) + 1 / (load_inertia + J_secondary))) / (2 * pi)
    unit: Hz
    converts: true
    source: two-mass model
  main_order: {label: Main order of the engine, is: cylinders * 2 / strokes}
  resonance_speed: {label: Resonance speed, is: 60 * natural_frequency / main_order, unit: rpm, converts: true}

rules:
  - id: temperature
    title: Temperature range
    quiet: true
    require: ambient < 90
    message: nothing is rated from 90 °C; you have {ambient} °C
    source: *derating
  - id: nominal-torque
    title: Nominal torque
    require: T_KN * s1 >= T_N
    message: the nominal torque is {required} Nm; it is rated for {available} Nm
    source: &dimensioning "{catalogue}, dimensioning and check"
  - id: peak-torque
    title: Peak torque
    when: given(peak_torque)
    require: T_Kmax >= peak_torque
    message: it takes a peak of {available} Nm at most; you asked for {required}
    source: *dimensioning
  - id: drive-peak
    title: Drive peak
    when: given(drive_peak)
    require: T_Kmax >= drive_peak
    message: it takes a peak of {available} Nm at most; the drive brings {required}
    source: &our-reading "our reading of T_Kmax; {catalogue} does not print this check"
  - id: load-shock
    title: Load shock
    when: given(load_peak)
    require: T_Kmax >= load_peak + T_N
    message: the load shock and the running torque bring {required} Nm; it takes {available} Nm at most
    source: *our-reading
  - id: vibratory-torque
    title: Vibratory torque
    when: given(vibratory_torque)
    require: T_KW * sqrt(s2) * s_f >= vibratory_torque
    message: it takes a vibratory torque of {available} Nm at most; you asked for {required}
    source: *derating
  - id: power-loss
    title: Power loss
    when: given(power_loss)
    require: P_KW * s2 >= power_loss
    message: it sheds {available} W of heat at most; you asked for {required}
    source: *derating
  - id: cardan-angle
    title: Cardan angle
    effect: on_request
    when: given(cardan_angle)
    require: cardan_angle <= 13
    message: the maker asks to be consulted above a cardan angle of 13°; you have {cardan_angle}°
    source: "{catalogue}, support of the reaction forces"
  - id: resonance
    title: Resonance below idle
    when: given(cylinders) or given(idle_speed)
    require: idle_speed > resonance_speed
    message: the main order resonates at {required} rpm, not below the idle speed of {available} rpm
    source: "{catalogue}, torque transmission and dynamic response"
  - id: balancing-grade
    title: Balancing
    effect: on_request
    when: given(balancing)
    require: balancing == 'G6.3'
    message: it comes balanced to G6.3, and the catalogue offers no finer grade
    source: "{catalogue}, on balancing"
  - id: isolation
    effect: warn
    when: given(idle_speed) and idle_speed > resonance_speed
    require: resonance_speed <= idle_speed / sqrt(2)
    message: >-
      The main order resonates at {required} rpm, above idle speed / √2 ({available} rpm). At idle the coupling
      isolates nothing, and makes the vibration larger.
  - id: no-anti-race
    effect: warn
    require: anti_race
    message: Without the anti-race device, the drive stops transmitting torque once the rubber has failed.
  - id: frequency-assumed
    effect: warn
    when: given(vibratory_torque)
    require: given(frequency)
    message: The vibratory torque was checked at 10 Hz. The rating falls above that, so give its frequency.
  - id: body-length
    effect: warn
    when: given(max_length)
    require: max_length >= L4
    message: The installed length L is {L} mm, but the body is {L4} mm long (L4), more than your {max_length} mm. Check the space around the cardan flange.
  - id: torsional-analysis
    effect: warn
    require: false
    message: This choice is provisional. The maker asks for a torsional vibration analysis of the whole drive (DIN 740-2).

unrated:
  brake_torque: the catalogue prints no rating for braking
  axial_travel: the catalogue prints no limit of axial travel
  radial_load: the catalogue prints no rating for the cardan shaft's forces
  payload: &no-drum a flywheel coupling has no rating for the forces of a rope drum
  hook_mass: *no-drum
  drum_mass: *no-drum

order: [size, type, cardan, element]
properties: [T_KN, T_Kmax, T_KW, P_KW, C_dyn, damping, J_primary, J_secondary]

designation:
  patterns: ["{type}-{size}-{element}-{sae_code}-{cardan}-{race_code}"]
  also_read: ["{type}-{size}-{element}-{sae_code}-{cardan}-{race_code}-{special_length}"]
  defaults: {race_code: "'1'"}
  fields: {sae_code: SAE code, race_code: anti-race device, special_length: special length}
  aliases:
    sae_code: {11: ["11,5", 11 1/2], 10: ["10,0"], 14: ["14,0"]}
  brands: [TORMAX, TORMAX VS, TORMAX VSG]

words:
  hints: [{words: [anti-race, anti-race device, Durchdrehsicherung, sécurité positive], when: anti_race}]

on_request:
  - {field: type, values: [VSGS, VSGK], reason: flanges for Spicer and cross-serrated cardan shafts are made on request}
  - {field: special_length, reason: special lengths are made on request}
  - {field: sae_code, values: [16, 18], reason: &large-flywheel "the catalogue names SAE 16 and 18, but rates no size with them"}
  - {field: sae, values: [16, 18], with: {connection: flywheel-cardan}, reason: *large-flywheel}

mounting:
  - {side: drive, part: "2", text: "Coupling flange on the SAE {sae} flywheel"}
  - {side: driven, part: "7", text: "Connecting flange for the cardan flange {cardan}"}

order_text:
  - TORMAX {designation}
  - "{element} Shore A"
  - flywheel SAE {sae}
  - cardan flange {cardan}
  - {when: anti_race, text: with anti-race device}
  - {when: not anti_race, text: without anti-race device}

advice:
  - Keep the air ducts free. The ratings count on the heat being carried off, at the temperature around the coupling.

# The items of figure 1, less the flywheel, the cardan shaft and the air duct. It gives no masses.
parts:
  - {part: 2, name: "Coupling flange SAE {sae}"}
  - {part: 3, name: Friction disc, kind: wear}
  - {part: 4, name: Bearing flange}
  - {part: 5, name: "Coupling element {element} Shore A", kind: wear, variant: "{element}", material: natural rubber}
  - {part: 6, name: Bearing ring, kind: wear}
  - {part: 7, name: "Connecting flange {cardan}", variant: "{type} {cardan}"}

errata:
  - id: size-22-mass
    for: {size: [22, 30]}
    excuses: [mass-rises]
    reason: Size 22 prints 47.7 kg and size 30 only 44.0, with inertias to match. Nothing says which is wrong, so both stand.
  - id: size-6-stiffness
    for: {size: 6, element: 50}
    reason: The stiffness of 4.8 kNm/rad is high beside the other sizes and hardnesses. It is used as printed, which is the safer for the resonance check.
  - id: frequency-factor
    reason: >-
      The formula for the vibratory torque can be read with the fourth root of 10 / f or with the square root.
      The square root gives the lower limit, and holds.
  - id: size-50-diameters
    for: {size: 50}
    reason: D5 and D6 are not printed.

data_checks:
  - {id: nominal-rating-rises, rises: T_KN, with: size, per: [element]}
  - {id: stiffness-rises, rises: C_dyn, with: size, per: [element]}
  - {id: mass-rises, rises: mass, with: size}
  - {id: peak-is-three-times-nominal, require: T_Kmax == 3 * T_KN}
  - {id: lengths-add-up, when: "type != 'VSGM'", require: 2 <= L4 - L - L9 <= 3}
  - {id: flywheel-circles-nest, require: D3 < D2 < D1}

examples:
  - name: the catalogue's order example
    given: {torque: 1000, speed: 2200, sae: 11.5, cardan: 150}
    expect: VSGA-10-45-11-150-1
