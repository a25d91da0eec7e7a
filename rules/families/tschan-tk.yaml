format: 1
family: tschan-tk
title: TSCHAN TK
catalogue: TSCHAN TK 10/2014
use: [couplings, shaft-hubs, tschan-tk-drawing]

choices:
  type:
    values: [TK, TKV, TKSG, TKVSG, TKK, TKKV, TKKSG, TKKVSG]
    aliases: {TKKVSG: [TKKVS]}
    meanings:
      TK: basic design
      TKV: reinforced material
      TKSG: to SEB 666 212
      TKVSG: to SEB 666 212, reinforced material
      TKK: splined hub
      TKKV: splined hub, reinforced material
      TKKSG: splined hub, to SEB 666 212
      TKKVSG: splined hub, to SEB 666 212, reinforced material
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
    require: given(torque) or given(power) or (given(payload) and (given(drum_diameter) or (given(rope_speed) and given(speed))))
    message: "too little to size on: give torque, or power and drum speed, or payload and drum_diameter"
  - id: power-needs-speed
    applies: duty
    require: known(n_drum) or given(torque) or not given(power)
    message: power needs the speed of the drum too, or rope_speed and drum_diameter, to give a torque
  - id: duty-class
    applies: duty
    require: known(class_number) or not (given(torque) or given(power) or given(drum_diameter) or given(rope_speed))
    message: a rope drum coupling needs duty_class (M1 to M8), or load_spectrum and running_class, for the service factor K1
  - id: drum-speeds-agree
    require: abs(speed - n_rope) <= 0.05 * n_rope
    message: >-
      rope_speed {rope_speed} m/min turns the drum at {n_rope} rpm, not {speed} rpm; speed is that of the drum,
      and rope_speed that of the rope at the drum
  - id: radial-load
    applies: select
    require: given(radial_load) or given(payload)
    message: the radial force needs radial_load, or payload with the hoist's data
  - id: load-spectrum
    applies: duty
    require: given(load_spectrum) or not (given(radial_load) or given(payload))
    message: the safety factor K2 needs load_spectrum (L1 to L4)
  - id: reeving
    applies: duty
    require: >-
      not given(payload) or (given(radial_load) and (given(torque) or given(power)))
      or (given(hook_mass) and given(reeving_ratio) and (given(sheave_bearings) or given(reeving_efficiency)))
    message: the rope pull needs hook_mass, reeving_ratio and sheave_bearings (or reeving_efficiency) beside payload
  - id: reeving-in-the-table
    input: reeving_ratio
    applies: duty
    require: given(reeving_efficiency) or 2 <= reeving_ratio <= 8
    message: the catalogue has efficiencies for a reeving_ratio from 2 to 8; for {reeving_ratio}, give reeving_efficiency
  - id: drum
    applies: duty
    require: given(radial_load) or not given(payload) or (given(drum_mass) and given(ropes_on_drum))
    message: the radial load needs drum_mass and ropes_on_drum beside payload
  - id: one-rope
    applies: duty
    require: given(rope_offset) == given(bearing_span)
    message: rope_offset and bearing_span go together; give both or neither
  - id: rope-on-the-drum
    require: rope_offset < bearing_span
    message: rope_offset ({rope_offset} mm) must be less than bearing_span ({bearing_span} mm)

lookups:
  - each: {input: [load_spectrum, running_class, duty_class]}
    id: number-of-<input>
    table: tschan-tk/classes.csv
    match: {class: <input>}
    prefix: <input>_
  - {id: governing-class, table: tschan-tk/duty-classes.csv, match: {number: class_number}}
  - {id: k1, table: tschan-tk/k1.csv, match: {duty_class: governing_class}}
  - id: k1-severe
    table: tschan-tk/k1-severe.csv
    match: {duty_class: governing_class, load_spectrum: load_spectrum, running_class: running_class}
    missing: blank
  - {id: k2, table: tschan-tk/k2.csv, match: [load_spectrum]}
  - id: efficiency
    table: tschan-tk/efficiency.csv
    match: [sheave_bearings, reeving_ratio]
    labels: {eta: Efficiency of the reeving}
    missing: blank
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
  highest_ambient: {is: blank, unit: °C}

  class_by_use: max(1, min(8, load_spectrum_number + running_class_number - 2))
  class_number: first(max(class_by_use, duty_class_number), class_by_use, duty_class_number)
  # A selection needs both classes. Until they are given, the options count on the mildest.
  K1: {label: Service factor K1, is: "first(K1_severe, K1_class, 1.12)", source: "{catalogue}, section 1a"}
  K2: {label: Safety factor K2, is: "first(K2_spectrum, 1.05)", source: "{catalogue}, section 2b"}
  g: {is: 9.81, unit: N/kg}
  FS:
    label: Rope pull
    is: (payload + hook_mass) * g / (reeving_ratio * (reeving_efficiency if given(reeving_efficiency) else eta))
    unit: N
    source: "{catalogue}, section 2a"
  n_rope: {is: 1000 * rope_speed / (pi * drum_diameter), unit: rpm, converts: true}
  n_drum: {label: Drum speed, is: "first(min(speed, n_rope), n_rope, speed)", unit: rpm}
  P_N: {label: Required power, is: FS * rope_speed / 60000, unit: kW, converts: true, source: "{catalogue}, section 1b"}
  rope_torque:
    label: Torque of the rope
    is: 9550 * P_N / n_drum if given(rope_speed) else FS * drum_diameter / 2000
    unit: Nm
    converts: true
    source: "{catalogue}, section 1b"
  power_torque: {is: 9550 * power / (n_drum if given(rope_speed) else speed), unit: Nm, converts: true}
  from_power: given(power) and known(power_torque) and (not given(torque) or power_torque > torque)
  # Of what is given and what the rope brings, the larger holds, for the torque and for the radial force.
  stated_torque: {is: power_torque if from_power else torque, unit: Nm}
  rope_torque_holds: given(payload) and first(rope_torque > stated_torque, known(rope_torque))
  T_N:
    label: Drum torque
    is: >-
      (rope_torque if rope_torque_holds else 9550 * power / (n_drum if given(rope_speed) else speed) if from_power else torque)
      * (K_A if guide_holds else service_factor)
    unit: Nm
    converts: true
    source: "{catalogue}, section 1"
  rope_force:
    label: Radial force of rope and drum
    is: >-
      FS / 2 + drum_mass * g / 2 if ropes_on_drum == 2
      else FS * (1 - rope_offset / bearing_span) + drum_mass * g / 2 if given(rope_offset) and given(bearing_span)
      else FS + drum_mass * g / 2
    unit: N
    source: "{catalogue}, section 2b"
  rope_force_holds: given(payload) and first(rope_force > radial_load, not given(radial_load))
  FT: {label: Radial force, is: rope_force if rope_force_holds else radial_load, unit: N, source: "{catalogue}, section 2b"}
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
  - each: {load: [drive_peak, peak_torque], id: [drive-peak, peak-torque], title: [Drive peak, Peak torque]}
    id: <id>
    title: <title>
    when: given(<load>)
    require: TK_max >= <load>
    message: it takes {available} Nm at most; the peak is {required}
    source: &our-reading "our reading of TKmax; {catalogue} does not print this check"
  - id: load-shock
    title: Load shock
    when: given(load_peak)
    require: TK_max >= load_peak + T_N
    message: the load shock and the drum torque bring {required} Nm; it takes {available} Nm at most
    source: *our-reading
  - id: axial-travel
    title: Axial travel
    when: given(axial_travel)
    require: axial_gap >= axial_travel
    message: it slides {available} mm each way at most; you asked for {required}
    source: "{catalogue}, data sheet {type}, for a coupling with no angular misalignment"
  - id: temperature
    title: Temperature range
    when: given(ambient)
    require: highest_ambient >= ambient
  - each: {side: [drive, driven]}
    id: <side>-bore
    title: Bore for the <side> shaft
    when: not spline and (known(<side>_shaft) or (<side>_is_hub and not known(<side>_finish_bore)))
    require: <side>_bore >= <side>_shaft
    message: the hub takes {available} mm at most; the <side> shaft is {required}
    source: "{catalogue}, data sheet {type}"
  - id: shaft-on-a-spline
    title: Shaft for the spline
    effect: on_request
    when: known(finish_bore) and spline
    require: false
    message: a splined hub has no bore to check a shaft diameter against; it takes the profile {spline_profile} to DIN 5480
  - id: drum-speed
    title: Drum speed
    effect: on_request
    quiet: true
    when: from_power and not known(rope_torque)
    require: speed < 500
    message: the torque comes from {speed} rpm, which looks like the motor's speed; it must be that of the drum
    source: our own limit
  - id: balancing-grade
    title: Balancing
    effect: on_request
    when: given(balancing)
    require: false
    message: the catalogue offers no balancing for a barrel coupling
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
    when: known(stated_torque) and given(payload)
    require: rope_torque <= 1.02 * stated_torque
    message: >-
      The rope pulls with {rope_torque} Nm, more than the {stated_torque} Nm that your torque or power gives, so it was
      sized on the rope. Check the drive, and that speed is that of the drum.
  - id: rope-gives-more-radial-load
    effect: warn
    when: given(radial_load) and given(payload)
    require: radial_load >= first(rope_force, FS / 2)
    message: Rope and drum bring {required} N, more than the radial load of {radial_load} N that you gave.
  - id: classes-differ
    effect: warn
    require: class_by_use == duty_class_number
    message: >-
      {load_spectrum} with {running_class} is class M{class_by_use}, but you gave {duty_class}. The higher one,
      {governing_class}, holds.
  - id: rope-position
    effect: warn
    when: rope_force_holds
    require: ropes_on_drum == 2 or given(rope_offset)
    message: With no rope_offset and bearing_span, the whole rope pull is assumed to act on the coupling.
  - id: running-class
    effect: warn
    when: governing_class == 'M8' and load_spectrum in ('L3', 'L4')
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
  - id: size-not-in-seb
    effect: warn
    when: asked(seb)
    require: known(seb_size)
    message: SEB 666 212 has no size {size}. The maker builds it on the lines of that standard.

unrated:
  brake_torque: the catalogue prints no rating for braking; give what reaches the drum as peak_torque
  vibratory_torque: the catalogue prints no vibratory rating for a barrel coupling
  power_loss: the catalogue prints no rating for heat in a barrel coupling
  cardan_angle: the catalogue prints no limits of misalignment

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
  brands: [TSCHAN TK, TNK]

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
  - when: not (spline or drive_bore_in_inches or driven_bore_in_inches)
    text: bored {finish_bore} mm with 2 keyways at 120° to DIN 6885-1
  - each: {side: [drive, driven]}
    when: not spline and <side>_bore_in_inches
    text: >-
      bored {<side>_inch_bore} in ({finish_bore} mm) with 2 keyways at 120°[ for {<side>_square_key_name} in square keys]
      to ASME B17.1
  - {when: not spline and not known(finish_bore), text: pilot bored}
  - spline {spline_profile} to DIN 5480
  - {when: shortened, text: "hub shortened to {length} mm"}

advice:
  - The coupling slides, so the drum's other bearing must locate it. A fixed bearing or a shrink fit is on request.
  - The drum takes the flange in a centring of {drum_D4} mm (F8/h6) and between flats {drum_S} mm apart (F8/h9).
  - {when: not spline, text: The position of the keyways is given as seen looking at the rope drum.}
  - {when: "size >= 3400 and type in ('TK', 'TKV')", text: This size is greased from the front face.}
  - The catalogue prints no limit of angular misalignment, so none was checked.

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
