format: 1
family: tschan-b
title: TSCHAN B
catalogue: TSCHAN B
use: [din-740, coupling-claw-options, couplings, shaft-hubs, claw-hubs, balancing, tschan-b-drawing]

choices:
  type:
    values: [BHDD, BHDD reinforced, BHDDV, BHDDVV, BHDDV-BS]
    meanings:
      BHDD: standard hubs
      BHDD reinforced: reinforced hubs
      BHDDV: one concealed hub
      BHDDVV: two concealed hubs
      BHDDV-BS: one concealed hub and brake disc
  size: {values: [240, 300, 350, 400, 450, 500, 550, 600, 650, 700, 800, 900]}
  attachment:
    label: disc
    optional: true
    meanings: {
      560-30: &disc "brake disc, diameter and thickness in mm", 710-30: *disc, 800-30: *disc, 900-30: *disc}
  element:
    label: buffer
    values: [Pb82, VkR]
    meanings:
      Pb82: Perbunan (nitrile rubber), 82 Shore A
      VkR: polyurethane, electrically insulating
  drive_hub:
    kind: text
    values: [411, 424, 423]
    arrangement: true
    meanings: &hubs
      411: Standard flange hub
      424: Standard flange hub, reinforced
      423: Concealed flange hub
  driven_hub:
    kind: text
    values: [411, 424, 423]
    arrangement: true
    meanings: *hubs

compatibility:
  - id: types
    table: tschan-b/types.csv
    source: overview of types
  - id: sheets
    table: &sheets [tschan-b/bhdd.csv, tschan-b/bhddv.csv, tschan-b/bhddvv.csv, tschan-b/bhddv-bs.csv]
    properties: not mixed
    unreported: [sheet_T_KN, sheet_T_Kmax, sheet_mass]
    source: data sheets
  - id: ratings
    table: tschan-b/ratings.csv
    rename: {T_KN: T_KN_table, T_Kmax: T_Kmax_table}
    source: table 1
  - id: hub-pairs
    table: tschan-b/hub-pairs.csv
    source: modular design

unlisted: {when: mixed, opened_by: [drive_hub, driven_hub]}

lookups:
  - id: temperature
    title: Temperature range
    table: tschan-b/temperature.csv
    match: [element, ambient]
    labels: {S_theta: Temperature factor}
    message: the buffer {element} is not rated for {ambient} °C
    source: "{catalogue}, table 2"
  # Beyond the table the duty is on request, and the factor is at least that of its last row.
  - id: start-up-factor
    table: tschan-b/starts.csv
    match: {starts_per_hour: "min(starts_per_hour, 240)"}
    labels: {S_Z: Start-up factor}
    source: "{catalogue}, table 3"
  - each: {side: [drive, driven]}
    id: <side>-hub
    table: tschan-b/hubs.csv
    match: {hub: <side>_hub}
    prefix: <side>_
  # A hub's own figures stand on the sheet of the type that has it on both sides.
  - each: {side: [drive, driven]}
    id: <side>-symmetric-type
    table: *sheets
    match: {type: <side>_symmetric_type, size: size}
    take: [d1_max, D2, L, l1, l2, sheet_mass]
    prefix: <side>_symmetric_
  - each: {side: [drive, driven]}
    id: <side>-hub-figures
    table: tschan-b/parts.csv
    match: {size: size, part: <side>_hub}
    prefix: <side>_hub_
  - id: standard-hubs
    table: tschan-b/bhdd.csv
    match: {type: "'BHDD'", size: size}
    take: [L, l1]
    prefix: BHDD_
  - each: {part: [043, 408, 434, 505]}
    id: part-<part>
    table: tschan-b/parts.csv
    match: {size: size, part: "'<part>'"}
    rename: {mass: mass_<part>, J: J_<part>}
    missing: blank

values:
  default_element: "'VkR'"
  reinforced: drive_hub == '424' or driven_hub == '424'
  T_KN: {is: T_KN_table, unit: Nm}
  T_Kmax: {is: T_Kmax_table, unit: Nm}
  brake_diameter: {is: D_B, unit: mm}
  # Each side of a mix brings half of its symmetric type.
  length: {is: (drive_symmetric_L + driven_symmetric_L) / 2 if mixed else L, unit: mm}
  mass: {is: (drive_symmetric_sheet_mass + driven_symmetric_sheet_mass) / 2 if mixed else sheet_mass, unit: kg}
  <side>_part: {each: {side: [drive, driven]}, is: <side>_hub}
  <side>_is_hub: {each: {side: [drive, driven]}, is: true}
  <side>_hub_bore: {each: {side: [drive, driven]}, is: <side>_symmetric_d1_max, unit: mm}
  <side>_hub_length: {each: {side: [drive, driven]}, is: <side>_symmetric_l1, unit: mm}
  # Inferred from dimension C, which puts the disc at the flange of hub 411.
  <side>_carries_brake: {each: {side: [drive, driven]}, is: "brake == 'disc' and <side>_hub == '411'"}
  <side>_parts_inertia:
    each: {side: [drive, driven]}
    is: <side>_hub_J + J_434 + (J_043 + J_408) / 2 + (J_505 if <side>_carries_brake else 0)
    unit: kg*m^2
  # Reinforced hubs leave the same gap as standard ones, whose sheet has no misprint.
  <side>_half_gap: {each: {side: [drive, driven]}, is: "S / 2 if <side>_hub == '423' else BHDD_L / 2 - BHDD_l1", unit: mm}
  hub_gap: {is: "drive_half_gap + driven_half_gap + first(B, 0)", unit: mm}
  gap_minus: {is: 0, unit: mm}
  gap_plus: {is: 0, unit: mm}
  insulates: element == 'VkR'
  element_comes_out: true
  largest_diameter: {is: "first(D_B, D3)", unit: mm}

rules:
  - id: balancing-advice
    effect: warn
    when: (given(speed) or given(max_speed)) and not given(balancing)
    require: rim_speed <= 22
    message: >-
      The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s balancing is recommended; that figure is
      taken from the catalogues of TSCHAN S and Nor-Mex. A balanced order needs the bores.

order: [element_step, size, special_element, mixed, type, element]

designation:
  patterns:
    - {when: mixed, text: "{code} {size}[ {element}] hubs {drive_hub}/{driven_hub}"}
    - "{code} {size}[ {attachment}][ {finish}][ {element}]"
  also_read:
    - "{code} {size} hubs {drive_hub}/{driven_hub}[ {element}]"
    - "{code} {finish} {size}[ {element}]"
    - "{code} {size} {element} {finish}"
    # The order form names the type with a disc BHDDV.
    - {text: "BHDDV {size} {attachment}[ {element}]", means: {code: BHDDV-BS}}
  defaults: {element: default_element}
  fields: {code: type, finish: hub design}
  aliases:
    finish: {reinforced: [verstärkt, verstaerkt, verst, renforcé, renforcés, reinf, reinforced hubs,
                          verstärkte, verstärkten, verstärkter, renforcée]}
  brands: [TSCHAN B, TNB]

on_request:
  - field: attachment
    with: {code: BHDDV-BS}
    reason: &other-disc >-
      the catalogue lists one disc for each size, and the maker makes others on request. The smallest is 530 mm at
      size 240 and 850 mm at size 500, unless the calliper clears the holding ring
  - {field: brake_diameter, with: {type: BHDDV-BS}, reason: *other-disc}

advice:
  - In a vertical mounting, the side with the holding ring (part 408) must face upwards.
  - Never install it with less than dimension h, {h} mm. Allow for axial movement by adding to h.
  - when: brake == 'disc'
    text: >-
      Other discs are made on request. The smallest disc is {D_B_min} mm, unless the calliper clears the holding ring
      of {D3} mm.
  - To run the motor uncoupled, screw claw ring 434 back onto its hub with two screws.

order_text:
  - TSCHAN {designation}
  - buffers {element}
  - brake disc {attachment}

parts:
  - each: {side: [drive, driven]}
    part: "{<side>_hub}"
    name: "{<side>_name}"
    material: steel
    mass: <side>_hub_mass
  - {part: 434, name: Claw ring, quantity: 2, material: nodular cast iron, mass: mass_434}
  - {part: 408, name: Holding ring, material: glass-fibre reinforced plastic, mass: mass_408}
  - {when: "brake == 'disc'", part: 505, name: "Brake disc {attachment}", variant: "{attachment}", material: steel, mass: mass_505}
  - {part: 043, name: "Set of elastic buffers {element}", kind: wear, variant: "{element}", material: "{element}", mass: mass_043}
  - name: Screw {screw} DIN 912-10.9
    kind: fastener
    variant: "{screw}"
    quantity: screws if brake == 'disc' else 2 * screws
    material: steel 10.9
    tightening_torque: M_A
    note: &per-ring "inferred: the printed count is taken for each claw ring"
  - when: brake == 'disc'
    name: Screw {brake_screw} DIN 912-10.9, for the brake disc
    kind: fastener
    variant: "{brake_screw}"
    quantity: screws
    material: steel 10.9
    tightening_torque: M_A
    note: *per-ring

errata:
  - id: hub-with-the-disc
    for: {type: BHDDV-BS}
    reason: The text does not say which hub carries the disc. Dimension C points to part 411. Both hubs take the same bore.
  - id: reinforced-650-hub-length
    for: {type: BHDD reinforced, size: 650}
    reason: The hub length l1 prints 299 mm where the total length leaves room for 294. It is used as printed; no check rests on it.
  - id: hub-inertias-400
    for: {size: 400}
    reason: The inertias of hubs 411 and 423 are low beside those of the neighbouring sizes. They are used as printed.

data_checks:
  - id: sheet-agrees-with-rating-table
    when: not special_element
    require: T_KN == min(sheet_T_KN, T_KN_table) and T_Kmax == min(sheet_T_Kmax, T_Kmax_table)
  - each: {side: [drive, driven]}
    id: <side>-bore-inside-hub
    require: <side>_hub_bore < <side>_symmetric_D2
  - {id: hub-bores-agree-with-sheet, when: not mixed, require: drive_bore == d1_max and driven_bore == d2_max}
  - {id: halves-add-up, when: not mixed, require: "(drive_symmetric_L + driven_symmetric_L) / 2 + first(B, 0) == L"}
  - id: gap-agrees-with-sheet
    when: not mixed and not reinforced
    require: hub_gap == L - l1 - first(l4, l1)
  - {id: parts-weigh-the-total, require: 0.97 * mass <= parts_mass <= 1.02 * mass}

examples:
  - name: the catalogue's pump drive
    given: {power: 450, speed: 1480, ambient: 40, starts_per_hour: 6}
    expect: BHDD 300
    figures: {T_N: 2904, nominal-torque: 3484, start-up: 7841}
