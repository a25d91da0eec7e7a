format: 1
family: tschan-tk
title: TSCHAN TK
catalogue: TSCHAN TK 10/2014
use: [couplings, shaft-hubs, tschan-tk-drawing]

choices:
  type: {values: [TK, TKV, TKSG, TKVSG, TKK, TKKV, TKKSG, TKKVSG], aliases: {TKKVSG: [TKKVS]}}
  size:
    values: [25, 50, 75, 100, 130, 160, 200, 300, 400, 500, 600, 1000, 1500, 2100, 2600, 3400, 4200, 6200, 8200, 9200, 10200]

compatibility:
  - id: types
    table: tschan-tk/types.csv
    source: contents
  - id: sheets
    table: [tschan-tk/tk.csv, tschan-tk/tkv.csv, tschan-tk/tksg.csv, tschan-tk/tkvsg.csv, tschan-tk/tkk.csv]
    properties: true
    unreported: [sheet_ident, sheet_TK_max, sheet_FR_max]
    source: data sheets WG70 to WG77
  - id: overview
    table: tschan-tk/overview.csv
    properties: true
    unreported: [TK_standard, FR_standard, TK_reinforced, FR_reinforced]
    source: overview of installation and connection dimensions
  - id: sizes
    table: tschan-tk/sizes.csv
    source: section 2c, and the ident numbers of the data sheets

input_rules:
  - id: load
    applies: select
    require: given(torque) or given(power) or (given(payload) and given(drum_diameter))
    message: "too little to size on: give torque, or power and drum speed, or payload and drum_diameter"
  - id: duty-class
    applies: duty
    require: given(duty_class) or not (given(torque) or given(power) or given(drum_diameter))
    message: a rope drum coupling needs duty_class (M1 to M8) for the service factor K1
  - id: radial-load
    applies: select
    require: given(radial_load) or given(payload)
    message: a rope drum coupling needs radial_load, or payload with the hoist's data
  - id: load-spectrum
    applies: duty
    require: given(load_spectrum) or not (given(radial_load) or given(payload))
    message: a rope drum coupling needs load_spectrum (L1 to L4) for the safety factor K2
  - id: reeving
    applies: duty
    require: >-
      not given(payload) or (given(radial_load) and (given(torque) or given(power)))
      or (given(hook_mass) and given(reeving_ratio) and given(sheave_bearings))
    message: the rope pull needs hook_mass, reeving_ratio and sheave_bearings beside payload
  - id: drum
    applies: duty
    require: given(radial_load) or not given(payload) or (given(drum_mass) and given(ropes_on_drum))
    message: the radial load needs drum_mass and ropes_on_drum beside payload
  - id: one-rope
    applies: duty
    require: given(rope_offset) == given(bearing_span)
    message: rope_offset and bearing_span go together; give both or neither
  - id: torque-holds-the-load
    require: not (given(torque) or given(power)) or T_N >= rope_torque / 2
    message: >-
      the rope pulls with {rope_torque} Nm on the drum, but the torque or power gives only {T_N} Nm;
      speed is that of the drum, not of the motor
  - id: rope-on-the-drum
    require: rope_offset < bearing_span
    message: rope_offset ({rope_offset} mm) must be less than bearing_span ({bearing_span} mm)

lookups:
  - {id: k1, table: tschan-tk/k1.csv, match: [duty_class]}
  - {id: k1-severe, table: tschan-tk/k1-severe.csv, match: [duty_class, load_spectrum, running_class], missing: blank}
  - {id: k2, table: tschan-tk/k2.csv, match: [load_spectrum]}
  - id: efficiency
    table: tschan-tk/efficiency.csv
    match: [sheave_bearings, reeving_ratio]
    labels: {eta: Efficiency of the reeving}
    source: "{catalogue}, section 2a"

values:
  connection: "'shaft-drum'"
  special_element: false
  element_step: false
  ident: {text: "{ident_start}{ident_end}"}
  seb_name: seb_size if seb_design else blank
  material: "'high-strength material' if reinforced else 'standard material'"
  n_max: {is: blank, unit: rpm}
  TK_max: {is: 1000 * (TK_reinforced if reinforced else TK_standard), unit: Nm, converts: true}
  FR_max: {is: 1000 * (FR_reinforced if reinforced else FR_standard), unit: N, converts: true}

  # A selection needs both classes. Until they are given, the options count on the mildest.
  K1: {label: Service factor K1, is: "first(K1_severe, K1_class, 1.12)", source: "{catalogue}, section 1a"}
  K2: {label: Safety factor K2, is: "first(K2_spectrum, 1.05)", source: "{catalogue}, section 2b"}
  g: {is: 9.81, unit: N/kg}
  FS: {label: Rope pull, is: (payload + hook_mass) * g / (reeving_ratio * eta), unit: N, source: "{catalogue}, section 2a"}
  rope_torque: {is: FS * drum_diameter / 2000, unit: Nm, converts: true}
  T_N:
    label: Drum torque
    is: >-
      9550 * power / speed * service_factor if from_power else torque * service_factor if given(torque)
      else FS * drum_diameter / 2000 * service_factor
    unit: Nm
    converts: true
    source: "{catalogue}, section 1"
  FT:
    label: Radial force
    is: >-
      radial_load if given(radial_load)
      else FS / 2 + drum_mass * g / 2 if ropes_on_drum == 2
      else FS * (1 - rope_offset / bearing_span) + drum_mass * g / 2 if given(rope_offset) and given(bearing_span)
      else FS + drum_mass * g / 2
    unit: N
    source: "{catalogue}, section 2b"
  TK: {is: K1 * T_N, unit: Nm}
  FR: {is: K2 * FT, unit: N}
  # The correction lets one of the two limits be passed while the other has room.
  torque_corrected: allow_correction and first(TK >= TK_max and FR < FR_max, false)
  radial_corrected: allow_correction and first(FR >= FR_max and TK < TK_max, false)
  TC: {label: Corrected torque limit, is: "min(TK_max + (FR_max - FT) / (C * K1), 1.08 * TK_max)", unit: Nm, source: "{catalogue}, section 2c"}
  FC: {label: Corrected radial limit, is: "min(FR_max + (TK_max - TK) * C, 1.5 * FR_max)", unit: N, source: "{catalogue}, section 2c"}

  shortest_length: {is: "first(L_min, L)", unit: mm}
  shortened: given(max_length) and shortest_length <= max_length < L
  length: {is: max_length if shortened else L, unit: mm}
  drive_is_hub: not driven_is_hub
  driven_is_hub: given(driven_shaft) and not known(drive_shaft)
  finish_bore: {is: "first(drive_finish_bore, driven_finish_bore)", unit: mm}
  keyed: not spline
  keys: 2
  <side>_bore: {each: {side: [drive, driven]}, is: d_B if spline else d_max, unit: mm}
  <side>_hub_length: {each: {side: [drive, driven]}, is: length, unit: mm}
  # Sizes from 8200 print no pilot bore, and are held to that of size 6200.
  <side>_pilot_bore: {each: {side: [drive, driven]}, is: "blank if spline else first(pilot_bore, 238)", unit: mm}

rules:
  - id: torque
    title: Torque
    require: (TC if torque_corrected else TK_max) > K1 * T_N
    message: with K1 the duty needs a limit above {required} Nm; it has {available} Nm
    source: "{catalogue}, section 1"
  - id: radial-load
    title: Radial load
    require: (FC if radial_corrected else FR_max) > K2 * FT
    message: with K2 the radial load needs a limit above {required} N; it has {available} N
    source: "{catalogue}, section 2"
  - id: seb
    title: SEB design
    quiet: true
    require: not seb or seb_design
    message: type {type} is not built to SEB 666 212
  - id: corrected
    effect: warn
    require: not (torque_corrected or radial_corrected)
    message: This size passes only with the catalogue's correction, which trades torque against radial load.
  - id: rope-gives-more-torque
    effect: warn
    when: given(torque) or given(power)
    require: 1.02 * T_N >= rope_torque
    message: The rope pulls with {rope_torque} Nm, more than the {T_N} Nm that it was sized on. Leave out torque and power to size on the rope.
  - id: rope-gives-more-radial-load
    effect: warn
    when: given(radial_load)
    require: radial_load >= FS / 2
    message: Half the rope pull of {FS} N is more than the radial load that you gave. Leave it out to size on the rope.
  - id: drum-speed
    effect: warn
    when: from_power
    require: speed < 500
    message: The torque comes from {speed} rpm, which looks like the motor's speed. It must be that of the drum.
  - id: rope-position
    effect: warn
    when: given(payload) and not given(radial_load)
    require: ropes_on_drum == 2 or given(rope_offset)
    message: With no rope_offset and bearing_span, the whole rope pull is assumed to act on the coupling.
  - id: running-class
    effect: warn
    when: duty_class == 'M8' and load_spectrum in ('L3', 'L4')
    require: given(running_class)
    message: K1 is 2. Give running_class if it is T8 or T9, which can raise K1 to 2.2.
  - id: pilot-bore-assumed
    effect: warn
    when: known(finish_bore) and not spline
    require: known(pilot_bore)
    message: This size prints no pilot bore. That of size 6200, 238 mm, is assumed. The real one is likely to be larger, so confirm the bore with the maker.
  - id: spline-profile
    effect: warn
    require: not spline
    message: The shaft must carry the hub's spline, {spline_profile} to DIN 5480. Other profiles are on request.

order: [size, type]
properties: [TK_max, FR_max, J, ident]

alternatives:
  - try: {allow_correction: true}
    reason: the catalogue's correction allows a smaller size
    cost: one printed limit is passed, against the room left in the other

designation:
  patterns: ["{type} {size}"]
  also_read: ["{ident}", "{type} {seb_name}", "{type} {size} {ident}", "{ident} {type} {size}", "{type} {size} {seb_name}"]
  fields: {ident: ident number, seb_name: SEB size}
  brands: [TSCHAN TK]

words:
  hints: [{words: [SEB, SEB 666 212], when: seb_design}]

on_request:
  - field: type
    values: [TKB, TKBV, TKBSG, TKBVSG, TKBMSG, TKS, TKH, WG78, WG79, WG80, WG81]
    reason: a special design with no data sheet in the catalogue
  - field: size
    values: [8200, 9200, 10200]
    with: {type: [TKK, TKKSG]}
    reason: &unrated the catalogue rates this size only in reinforced material
  - {field: ident, values: [WG7494, WG7410, WG7411, WG7694, WG7610, WG7611], reason: *unrated}

mounting:
  - side: drive
    part: "1"
    text: "Hub on the gearbox shaft[, bored to {finish_bore} mm] (at most {drive_bore} mm)"
  - side: driven
    part: "2"
    text: Sleeve on the rope drum, with {bolts} bolts {bolt}

order_text:
  - TSCHAN {designation}
  - ident number {ident}
  - SEB size {seb_name}
  - {when: not spline, text: "bored {finish_bore} mm with 2 keyways at 120° to DIN 6885-1"}
  - {when: not spline and not known(finish_bore), text: pilot bored}
  - spline {spline_profile} to DIN 5480
  - {when: shortened, text: "hub shortened to {length} mm"}

# The items of figure 01. It gives no counts or masses.
parts:
  - {part: 1, name: Hub, variant: "{type}", material: "{material}"}
  - {part: 2, name: Sleeve, variant: "{type}", material: "{material}"}
  - {part: 3, name: Set of barrel rollers, kind: wear, note: &set "inferred: one set; the count is not printed"}
  - {part: 4, name: External cover}
  - {part: 5, name: Wear indicator}
  - {part: 6, name: Internal cover}
  - {part: 7, name: Seal, kind: wear, quantity: 2, note: one in each cover}
  - {part: 8, name: Set of retaining rings, note: *set}
  - {when: seb_design, name: Set of pressure rings, note: *set}
  - {part: 16, name: Set of housing screws, note: *set}
  - name: Drum bolt {bolt}, grade {bolt_grade} or better
    kind: fastener
    variant: "{bolt} {bolt_grade}"
    quantity: bolts
    material: steel {bolt_grade}
    note: length and tightening torque are not printed

errata:
  - id: overview-units
    reason: The overview is headed Nm and N. Its figures are those of the data sheets, in kNm and kN.
  - id: ident-example
    for: {type: TKKVSG, size: 10200}
    reason: The example prints WG711. By the catalogue's own rule the ident number is WG7711.
  - id: pilot-bore-from-8200
    for: {type: TKVSG, size: [8200, 9200, 10200]}
    reason: No pilot bore is printed. That of size 6200, 238 mm, is assumed, so that a thin shaft never gets the largest coupling.

data_checks:
  - {id: torque-rating-rises, rises: TK_max, with: size, per: [type]}
  - {id: radial-rating-rises, rises: FR_max, with: size, per: [type]}
  - {id: sheet-agrees-with-overview, require: 1000 * sheet_TK_max == TK_max and 1000 * sheet_FR_max == FR_max, converts: true}
  - {id: flange-agrees-with-overview, require: D == drum_D and D4 == drum_D4}
  - {id: ident-agrees-with-sheet, when: not spline, require: ident == sheet_ident}
  - {id: bore-inside-hub, require: "first(pilot_bore, 0) < drive_bore < D3"}
  - {id: shortened-is-shorter, require: L_min < L}
  - {id: bolts-inside-flange, require: drum_D4 < drum_D1 - bolt_hole and drum_D1 + bolt_hole < drum_D}

examples:
  # The catalogue has no worked example. By hand: FS = 33000 kg × 9.81 / (4 × 0.95) = 85192 N,
  # TK = 1.6 × 85192 × 0.4 = 54523 Nm, FR = 1.15 × (85192 + 1400 × 9.81) / 2 = 56882 N.
  - name: a 32 t hoist with two ropes on the drum
    given: {payload: 32000, hook_mass: 1000, drum_mass: 1400, reeving_ratio: 4, sheave_bearings: ball, ropes_on_drum: 2,
            drum_diameter: 800, drive_shaft: 200, duty_class: M6, load_spectrum: L3}
    expect: TK 500
    figures: {FS: 85192, torque: 54523, radial-load: 56882}
