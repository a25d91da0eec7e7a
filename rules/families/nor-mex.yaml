format: 1
family: nor-mex
title: Nor-Mex
catalogue: Nor-Mex
use: [din-740, coupling-claw-options, couplings, shaft-hubs, claw-hubs, balancing, nor-mex-drawing]

choices:
  type:
    values: [E, G, H, EBT, GBT, ETW 1, ETW 2, LE, LG, KE, KG, ME, MG]
    meanings:
      E: standard claw coupling
      G: sliding claw ring
      H: removable spacer for pumps
      EBT: brake drum
      GBT: brake drum and sliding claw ring
      ETW 1: brake disc, arrangement 1
      ETW 2: brake disc, arrangement 2
      LE: externally centred flange
      LG: externally centred flange and sliding claw ring
      KE: internally centred flange
      KG: internally centred flange and sliding claw ring
      ME: SAE flange
      MG: SAE flange and sliding claw ring
  size: {values: [50, 67, 82, 97, 112, 128, 148, 168, 194, 214, 240, 265, 295, 330, 370, 415, 480, 575]}
  attachment:
    optional: true
    aliases: {"6,5": [6 1/2], "7,5": [7 1/2], "11,5": [11 1/2], 8: ["8,0"], 10: ["10,0"], 14: ["14,0"],
              16: ["16,0"], 18: ["18,0"], 21: ["21,0"], 24: ["24,0"]}
    meanings: {
      100: &spacer "spacer, length in mm", 140: *spacer, 250: *spacer, 300: *spacer,
      120: &either "spacer (type H) or claw flange, length or diameter in mm", 180: *either,
      106: &flange "claw flange, diameter in mm", 144: *flange, 158: *flange, 200: *flange, 220: *flange,
      248: *flange, 254: *flange, 274: *flange, 290: *flange, 314: *flange, 334: *flange, 344: *flange, 380: *flange,
      390: *flange, 430: *flange, 470: *flange, 480: *flange, 575: *flange, 615: *flange, 692: *flange,
      200-75: &drum "brake drum, diameter and width in mm", 250-95: *drum, 315-118: *drum, 400-150: *drum,
      500-190: *drum, 630-236: *drum, 710-265: *drum,
      "250-12,7": &disc "brake disc, diameter and thickness in mm", "300-12,7": *disc, "356-12,7": *disc,
      "406-12,7": *disc, "457-12,7": *disc, "514-12,7": *disc, "610-12,7": *disc, "711-12,7": *disc,
      "812-12,7": *disc, "915-12,7": *disc,
      "6,5": &sae flange for the SAE flywheel of this size, "7,5": *sae, 8: *sae, 10: *sae, "11,5": *sae, 14: *sae,
      16: *sae, 18: *sae, 21: *sae, 24: *sae}
  element:
    label: ring
    values: [Pb72, Pb82]
    meanings:
      Pb72: Perbunan (nitrile rubber), 72 Shore A
      Pb82: Perbunan (nitrile rubber), 82 Shore A
  drive_hub:
    kind: text
    values: [101, 104, brake-hub, spacer-hub, flange]
    arrangement: true
    meanings: &hubs
      101: Coupling hub
      104: Flange hub
      brake-hub: Hub for the brake part
      spacer-hub: Hub for the spacer
      flange: Claw flange
  driven_hub:
    kind: text
    values: [101, 104, brake-hub, spacer-hub, flange]
    arrangement: true
    meanings: *hubs

compatibility:
  - id: types
    table: nor-mex/types.csv
    source: contents
  - id: sheets
    table: [nor-mex/e.csv, nor-mex/g.csv, nor-mex/h.csv, nor-mex/ebt.csv, nor-mex/gbt.csv, nor-mex/etw.csv,
            nor-mex/le.csv, nor-mex/lg.csv, nor-mex/ke.csv, nor-mex/kg.csv, nor-mex/me.csv, nor-mex/mg.csv]
    properties: true
    unreported: [sheet_T_KN, sheet_T_Kmax, sheet_n_max, sheet_mass]
    source: data sheets WN 01 to WN 13
  - id: ratings
    table: nor-mex/ratings.csv
    rename: {T_KN: T_KN_table, T_Kmax: T_Kmax_table}
    source: rating tables
  - id: hub-pairs
    table: nor-mex/hub-pairs.csv

lookups:
  - id: temperature
    title: Temperature range
    table: nor-mex/temperature.csv
    match: [element, ambient]
    labels: {S_theta: Temperature factor}
    message: the ring {element} is not rated for {ambient} °C
    source: "{catalogue}, table 1"
  # Beyond the table the duty is on request, and the factor is at least that of its last row.
  - id: start-up-factor
    table: nor-mex/starts.csv
    match: {starts_per_hour: "min(starts_per_hour, 240)"}
    labels: {S_Z: Start-up factor}
    source: "{catalogue}, table 2"
  - each: {side: [drive, driven]}
    id: <side>-hub
    table: nor-mex/hubs.csv
    match: {hub: <side>_hub}
    rename: {part: hub_number}
    prefix: <side>_
  - id: materials
    table: nor-mex/materials.csv
    match: [size, type]
  - {id: flywheel, table: nor-mex/sae-j620.csv, match: [SAE], missing: blank, source: "SAE J620, from secondary sources"}
  # The sheets of ETW, ME and MG leave the figures of their standard parts to those of E and G.
  - id: type-e
    table: nor-mex/e.csv
    match: [size]
    take: [d_101, l_E, L, J_101, mass_101]
    prefix: E_
  - id: type-g
    table: nor-mex/g.csv
    match: [size]
    take: [d_104, l_G, J_102_104]
    prefix: G_
    missing: blank

values:
  default_element: "'Pb72'"
  has_claw_ring: drive_hub == '104' or driven_hub == '104'
  T_KN: {is: T_KN_table, unit: Nm}
  # With Pb82, claw ring 102 sets its own limit.
  T_Kmax: {is: "min(T_Kmax_table, T_KGmax) if has_claw_ring and element == 'Pb82' else T_Kmax_table", unit: Nm}
  n_max: {is: "min(sheet_n_max, n_max_table)", unit: rpm}
  brake_diameter: {is: D_B, unit: mm}
  flange_diameter: {is: D_flange, unit: mm}
  spacer: {is: S3, unit: mm}
  sae: {is: SAE, unit: in}
  # The size is the diameter over the claws. An SAE flange fills the pilot of its flywheel.
  largest_diameter: {is: "first(D_B, D_flange, SAE_pilot, size)", unit: mm}
  length: {is: "S3 + 2 * l_H if type == 'H' else E_L if brake == 'disc' else L", unit: mm}
  hub_101_mass: {is: "first(mass_101, E_mass_101)", unit: kg}
  # Where a sheet prints no total, it prints the mass of each side.
  mass:
    is: >-
      first(sheet_mass, mass_spacer + 2 * mass_spacer_hub, mass_brake_side + first(mass_101, mass_102_104),
            mass_flange + mass_101)
    unit: kg
  <side>_part: {each: {side: [drive, driven]}, is: <side>_hub_number if <side>_is_hub else flange_part}
  <side>_pilot_bore: {each: {side: [drive, driven]}, is: pilot_bore, unit: mm}
  <side>_hub_bore:
    each: {side: [drive, driven]}
    is: >-
      bore_101 if <side>_hub == '101' else bore_104 if <side>_hub == '104'
      else bore_brake_hub if <side>_hub == 'brake-hub' else bore_spacer_hub
    unit: mm
  <side>_hub_length:
    each: {side: [drive, driven]}
    is: G_l_G if <side>_hub == '104' else first(l_H, E_l_E)
    unit: mm
  <side>_parts_inertia:
    each: {side: [drive, driven]}
    is: >-
      first(J_101, E_J_101) if <side>_hub == '101' else first(J_102_104, G_J_102_104) if <side>_hub == '104'
      else J_brake_side if <side>_hub == 'brake-hub' else J_spacer_hub + J_spacer / 2 if <side>_hub == 'spacer-hub'
      else first(J_flange, 0)
    unit: kg*m^2
  hub_gap: {is: "blank if connection != 'shaft-shaft' else S3 if type == 'H' else S", unit: mm}
  gap_minus: {is: "0 if type == 'H' else S_tolerance", unit: mm}
  gap_plus: {is: "S3_tolerance if type == 'H' else S_tolerance", unit: mm}
  insulates: false
  # The claw ring slides back, or the spacer comes out.
  element_comes_out: has_claw_ring or type == 'H'
  type_is_for_an_engine: first(asked(type) in ('ME', 'MG'), false)

rules:
  - id: nominal-torque
    title: Nominal torque
    require: T_KN >= T_N * S_theta
    message: the duty needs a rating T_KN of {required} Nm; it has {available} Nm
    source: "{catalogue}, equation 2"
  # The catalogue prints only the form for a shock on top of the running torque. Its own motor table
  # would fail that form at start-up, so start-up is checked as for TSCHAN S and B.
  - id: start-up
    title: Start-up shock
    require: T_Kmax >= drive_peak / (m + 1) * S_A * S_theta * S_Z
    message: starting brings {required} Nm; it takes {available} Nm at most
    source: "{catalogue}, equation 4a, in the start-up form of DIN 740-2"
  - id: insulating-element
    title: Electrical insulation
    when: asked(insulating)
    require: false
    message: the rings of Nor-Mex conduct
    source: "{catalogue}, on the element's material"
  - id: driver-of-a-flywheel
    title: Driver
    effect: on_request
    when: given(driven_machine) and connection == 'flywheel-shaft'
    require: engine_driven or given(driver)
    quiet: true
    message: a flywheel is driven by an engine; give driver, for the service factor
  - id: steady-torque-only
    effect: warn
    require: ambient <= 100
    message: Above 100 °C the rating holds only for steady torque and small misalignment. For a dynamic load, ask the maker.
    source: "{catalogue}, table 1"
  - id: drum-rim-speed
    effect: warn
    when: brake == 'drum'
    require: rim_speed <= 45
    message: >-
      The sheet allows this speed, but gives the drum no limit of its own. Its rim runs at {rim_speed} m/s, where
      the drums of TSCHAN S end at 45 m/s. Confirm the speed with the maker.
  - id: grey-iron-claw-ring
    effect: warn
    when: type == 'LG' and size >= 480
    require: element != 'Pb82'
    message: >-
      Sheet LG makes this claw ring of grey iron and sheet G of nodular iron, and the rating table gives one
      peak torque for both. Confirm it with the maker.
  - id: sae-flange-inertia
    effect: warn
    when: given(drive_inertia)
    require: connection != 'flywheel-shaft'
    message: The inertia of the SAE flange is not printed, and is left out of the inertia ratio.

order: [element_step, size, special_element, type, "first(brake_diameter, flange_diameter, 0)", spacer, sae, element]

designation:
  patterns:
    - {when: "brake == 'disc'", text: "{type}-{size}-{attachment}[ {element}]"}
    - "{type} {size}[-{attachment}][ {element}]"
  also_read:
    - {text: "GBT {size} GG[-{attachment}][ {element}]", means: {type: GBT}}
    - "{type} {size} {element} {attachment}"
    - "{type} {size} {brake_diameter}[ {element}]"
  defaults: {element: default_element}
  brands: [Nor-Mex, TNM]

words:
  hints: [{words: GG, when: "type == 'GBT'"}]

on_request:
  - {field: type, values: [GTW, GTW 1, GTW 2], reason: the catalogue names this type but has no data sheet for it}
  - {field: type, values: [MV], reason: the catalogue prints no bores for this type}

advice:
  - when: type in ('LG', 'KG')
    text: Keep dimension S2 at {S} mm or more. With less, a machine must be moved to take the coupling apart.
  - {when: "type in ('LE', 'LG')", text: The flange is centred on its outside. The mating flange must suit that.}
  - {when: "type in ('KE', 'KG')", text: The flange is centred on its inside. The mating flange must suit that.}

order_text:
  - Nor-Mex {designation}
  - ring {element}
  - {when: "brake == 'drum'", text: "brake drum {attachment} to DIN 15431"}
  - {when: "brake == 'disc'", text: "brake disc {attachment}"}
  - spacer {spacer} mm
  - flywheel SAE {sae}

parts:
  - each: {side: [drive, driven]}
    when: <side>_hub == '101'
    part: 101
    name: Coupling hub
    material: "{material_101}"
    mass: hub_101_mass
  - when: has_claw_ring
    part: 102
    name: Claw ring
    material: "{material_101}"
    note: "bolted to part 104; the catalogue prints no screws, and no mass for either part alone"
  - {when: has_claw_ring, part: 104, name: Flange hub, material: "{material_104}"}
  - {when: "type == 'H'", name: Hub for the spacer, quantity: 2, material: grey cast iron, mass: mass_spacer_hub}
  - when: type == 'H'
    part: 16
    name: Set of spacer pieces, {spacer} mm
    variant: "{attachment}"
    material: grey cast iron
    mass: mass_spacer
    note: "inferred: the sheet prints one mass for the removable pieces"
  - {when: "brake != 'none'", name: Hub for the brake part, note: "weighs {mass_brake_side} kg together with the brake part"}
  - {when: "brake == 'drum'", name: "Brake drum {attachment}", variant: "{attachment}", material: nodular cast iron}
  - {when: "brake == 'disc'", name: "Brake disc {attachment}", variant: "{attachment}", material: nodular cast iron}
  - when: connection == 'flange-shaft'
    part: "{flange_part}"
    name: Claw flange {attachment}
    variant: "{attachment}"
    material: grey cast iron
    mass: mass_flange
    note: the catalogue prints a range of part numbers
  - {when: "connection == 'flywheel-shaft'", name: "SAE flange {attachment}", variant: "{attachment}"}
  - {part: 010, name: "Intermediate ring {element}", kind: wear, variant: "{element}", material: "{element}"}
  - when: brake == 'drum'
    name: Screw {screw} DIN 933-8.8
    kind: fastener
    variant: "{screw}"
    quantity: screws
    material: steel 8.8
    tightening_torque: M_A
  - when: brake == 'disc'
    name: Screw {screw}
    kind: fastener
    variant: "{screw}"
    quantity: screws
    note: length, grade and tightening torque are not printed

errata:
  - {id: e-480-speed, for: {type: E, size: 480}, value: n_max, used: 1400, other: 2100, reason: &speed "The data sheet prints a higher speed than the rating table. The lower holds."}
  - {id: e-575-speed, for: {type: E, size: 575}, value: n_max, used: 1200, other: 1800, reason: *speed}
  - {id: etw-265-speed, for: {size: 265, attachment: "457-12,7"}, value: n_max, used: 2500, other: 2510, reason: *speed}
  - {id: etw-330-speed, for: {size: 330, attachment: "514-12,7"}, value: n_max, used: 2000, other: 2230, reason: *speed}
  - {id: etw-370-speed, for: {size: 370, attachment: "610-12,7"}, value: n_max, used: 1750, other: 1880, reason: *speed}
  - {id: etw-415-610-speed, for: {size: 415, attachment: "610-12,7"}, value: n_max, used: 1500, other: 1880, reason: *speed}
  - {id: etw-415-711-speed, for: {size: 415, attachment: "711-12,7"}, value: n_max, used: 1500, other: 1615, reason: *speed}
  - id: etw-194-peak
    for: {type: [ETW 1, ETW 2], size: 194, element: Pb72}
    value: T_Kmax
    used: 2000
    other: 2200
    reason: The data sheet prints 2200 Nm and the rating table 2000. The lower holds.
  - id: h-295-nominal
    for: {type: H, size: 295, element: Pb72}
    value: T_KN
    used: 4800
    other: 4900
    reason: The data sheet prints 4800 Nm and the rating table 4900. The lower holds.
  - id: french-214-nominal
    for: {size: 214, element: Pb72}
    value: T_KN
    used: 1500
    other: 1520
    reason: The French rating table prints 1520 Nm, the German and English ones 1500. The lower holds.
  - {id: kg-168-mass, for: {type: KG, size: 168}, value: sheet_mass, used: 14.4, other: 144, reason: "The decimal comma is lost: flange and hub weigh 5.2 and 9.2 kg."}
  - {id: e-82-hub-mass, for: {size: 82, type: E}, value: mass_101, used: 0.87, other: 0.57, reason: "Sheet G prints 0.87 kg for the same hub, which fits the total of 1.76 kg."}
  - id: e-480-mass
    for: {type: E, size: 480}
    excuses: [hubs-weigh-the-total]
    reason: The total of 397.1 kg is about 60 kg above its two hubs (335.2 kg). The printed total is kept, as the heavier.
  - {id: ebt-295-hub-inertia, for: {type: EBT, size: 295}, value: J_101, used: 0.3428, other: 0.4328, reason: "Two digits are swapped: sheets E and G print 0.3428 kg·m² for the same hub."}
  - {id: gbt-415-hub-inertia, for: {type: GBT, size: 415}, value: J_102_104, used: 2.070, other: 2.207, reason: "Sheets G and LG print 2.070 kg·m² for the same parts."}
  - id: sae-dimensions
    for: {type: [ME, MG]}
    reason: The dimensions, masses and inertias of the SAE types are lost. The ° after each size is an inch mark.
  - {id: h-415-spacer-piece, for: {type: H, size: 415, attachment: 250}, value: l2, used: 147, other: 187, reason: "Pieces of 97 and 187 mm do not fit into 250 mm. At 300 mm the sheet prints a piece of 147 mm, which does."}
  - {id: etw-112-bolt-circle, for: {type: [ETW 1, ETW 2], size: 112}, value: D_screws, used: 87, other: 67, reason: "A bolt circle of 67 mm would lie inside the centring of 69 mm. Sheet EBT prints 87 mm for the same hub."}
  - id: etw-415-mass
    for: {type: [ETW 1, ETW 2], size: 415}
    excuses: [disc-sides-weigh-the-total]
    reason: The totals leave 117.5 kg for hub 101, which weighs 125.3 kg on sheet E. They are kept as printed.
  - {id: lg-575-hub-inertia, for: {type: LG, size: 575}, value: J_102_104, used: 8.3, other: 6.6, reason: "The sheet repeats the inertia of hub 101. Sheet G prints 8.3 kg·m² for parts 102 and 104."}
  - {id: g-148-hub-inertia, for: {type: G, size: 148}, value: J_102_104, used: 0.0137, other: 0.0127, reason: &hub-148 "Sheets GBT and LG print 0.0137 and 0.0136 kg·m² for parts 102 and 104, and sheet G 0.0127."}
  - {id: mg-148-hub-inertia, for: {size: 148}, value: G_J_102_104, used: 0.0137, other: 0.0127, reason: *hub-148}
  - {id: le-480-bore, for: {type: LE, size: 480}, value: bore_101, used: 190, other: 210, reason: &bore "This sheet prints a smaller bore than sheets E and G do for the same hub. The lower holds for this type."}
  - {id: le-575-bore, for: {type: LE, size: 575}, value: bore_101, used: 210, other: 230, reason: *bore}
  - {id: lg-480-bore, for: {type: LG, size: 480}, value: bore_104, used: 190, other: 200, reason: *bore}
  - {id: lg-575-bore, for: {type: LG, size: 575}, value: bore_104, used: 240, other: 260, reason: *bore}
  - id: drum-speeds
    for: {type: [EBT, GBT]}
    reason: The sheet repeats the speeds of the plain coupling, whatever the drum. They are used as printed, with a warning where the drum's rim passes 45 m/s, the most that TSCHAN S allows its drums.
  - id: etw-128-inertia
    for: {type: [ETW 1, ETW 2], size: 128}
    reason: The total inertia of 0.0834 kg·m² is below the sum of its two sides. No check uses the total.
  - id: g-97-mass
    for: {type: G, size: 97}
    reason: The total of 3.8 kg is about 0.4 kg above what other sheets give for its parts. It is kept, as the heavier.

data_checks:
  - id: sheet-agrees-with-rating-table
    when: not special_element
    require: T_KN == min(sheet_T_KN, T_KN_table) and T_Kmax == min(sheet_T_Kmax, T_Kmax_table)
  - {id: hub-101-bore-inside-hub, require: "bore_101 < first(d_101, E_d_101)"}
  - {id: hub-104-bore-inside-hub, require: "bore_104 < first(d_104, G_d_104)"}
  - {id: brake-hub-bore-inside-hub, require: bore_brake_hub < d_brake_hub}
  - {id: spacer-hub-bore-inside-hub, require: "first(pilot_bore, 0) < bore_spacer_hub < d_spacer_hub"}
  - {id: e-lengths-add-up, when: "type in ('E', 'EBT')", require: 2 * l_E + S == L}
  - {id: g-lengths-add-up, when: "type in ('G', 'GBT')", require: l_E + l_G + S == L}
  - {id: flange-lengths-add-up, when: "connection == 'flange-shaft'", require: "first(l_E, l_G) + l1 + S == L"}
  - {id: spacer-pieces-add-up, when: "type == 'H'", require: "3 <= S3 - l1 - first(l2, l1) <= 6"}
  - {id: hubs-weigh-the-total, when: "type == 'E'", require: 0.95 * mass <= parts_mass <= mass}
  - {id: disc-sides-weigh-the-total, when: "brake == 'disc'", require: abs(mass_brake_side + E_mass_101 - mass) <= 0.02 * mass}
  - {id: flange-is-a-fair-share, when: "connection == 'flange-shaft'", require: 0.2 * mass < mass_flange < 0.6 * mass}
  - {id: hub-101-inertia-agrees, when: "type in ('G', 'EBT', 'KE')", require: abs(J_101 - E_J_101) <= 0.01 * E_J_101}
  - {id: hub-104-inertia-agrees, require: abs(J_102_104 - G_J_102_104) <= 0.05 * G_J_102_104 + 0.0002}
  - {id: disc-screws-outside-centring, require: D_screws > D_centring}

examples:
  - name: the motor table's 110 kW at 1500 rpm
    given: {power: 110, speed: 1500, drive_shaft: 80}
    expect: E 194
  - name: the catalogue's order name for a brake disc
    given: {torque: 100, speed: 1480, brake: disc}
    expect: ETW 1-112-250-12,7
