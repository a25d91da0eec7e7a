format: 1
family: tschan-s
title: TSCHAN S
catalogue: TSCHAN S 09/2014
use: [din-740, coupling-claw-options, couplings, shaft-hubs, claw-hubs, balancing, tschan-s-drawing]

choices:
  type:
    values: [S-St, S-LSt, SD-5, SDD-5, SDDL-5, S-BT, SDDL-5-BS, SDDL-5-BSV, SX, SLX, SV]
    meanings:
      S-St: standard hubs
      S-LSt: long hubs
      SD-5: standard hub and detachable claw ring
      SDD-5: two detachable claw rings
      SDDL-5: two detachable claw rings and long hubs
      S-BT: standard hubs and brake drum
      SDDL-5-BS: detachable claw rings and solid brake disc
      SDDL-5-BSV: detachable claw rings and vented brake disc
      SX: claw flange and outer hub
      SLX: claw flange and long outer hub
      SV: claw flange and inner hub
  size: {values: [50, 70, 85, 100, 125, 145, 170, 200, 230, 260, 300, 360, 400]}
  attachment:
    optional: true
    meanings: {
      200-75: &drum "brake drum, diameter and width in mm", 250-95: *drum, 315-118: *drum, 400-150: *drum,
      500-190: *drum, 630-236: *drum, 710-265: *drum,
      355-30: &disc "brake disc, diameter and thickness in mm", 400-30: *disc, 450-30: *disc, 500-30: *disc,
      560-30: *disc, 630-30: *disc, 710-30: *disc, 800-30: *disc, 800-40: *disc, 1000-40: *disc,
      315V30: &vented "vented brake disc, diameter and thickness in mm", 355V30: *vented, 400V30: *vented,
      450V30: *vented, 500V30: *vented, 550V30: *vented, 630V30: *vented, 710V30: *vented, 800V30: *vented,
      630V42: *vented, 800V42: *vented, 1000V42: *vented,
      650: &flange "claw flange, by its code", 750: *flange, 866: *flange, 1000: *flange, 1150: *flange}
  element:
    label: ring
    values: [Pb72, Pb82, VkR, Vk60D, VkB]
    aliases: {Vk60D: [VkR60D]}
    meanings:
      Pb72: Perbunan (nitrile rubber), 72 Shore A
      Pb82: Perbunan (nitrile rubber), 82 Shore A
      VkR: polyurethane, electrically insulating
      Vk60D: hard polyurethane, 60 Shore D, electrically insulating
      VkB: polyurethane, electrically conductive
  drive_hub:
    kind: text
    values: [200, 210, 361, 368, 204, 369, 370, 230, 260]
    arrangement: true
    meanings: &hubs
      200: Standard hub, short
      210: Standard hub, long
      361: Flange hub, short
      368: Flange hub, long
      204: Standard hub for brake drum
      369: Flange hub for brake disc
      370: Flange hub for vented brake disc
      260: Claw hub
      230: Claw flange
  driven_hub:
    kind: text
    values: [200, 210, 361, 368, 204, 369, 370, 260, 230]
    arrangement: true
    meanings: *hubs

compatibility:
  - id: types
    table: tschan-s/types.csv
    source: overview of types
  - id: sheets
    table: [tschan-s/s-st.csv, tschan-s/sd-5.csv, tschan-s/sdd-5.csv, tschan-s/s-bt.csv,
            tschan-s/sddl-5-bs.csv, tschan-s/sddl-5-bsv.csv, tschan-s/sx.csv, tschan-s/sv.csv]
    properties: not mixed
    unreported: [sheet_T_KN, sheet_T_Kmax, sheet_mass]
    source: data sheets
  - id: ratings
    table: tschan-s/ratings.csv
    rename: {T_KN: T_KN_table, T_Kmax: T_Kmax_table}
    message: size {size} is rated only with the rings {allowed}
    source: table 1
  - id: hub-pairs
    table: tschan-s/hub-pairs.csv
    source: modular design

unlisted: {when: mixed, opened_by: [drive_hub, driven_hub]}

lookups:
  - id: temperature
    title: Temperature range
    table: tschan-s/temperature.csv
    match: [element, ambient]
    labels: {S_theta: Temperature factor}
    message: the ring {element} is not rated for {ambient} °C
    source: "{catalogue}, table 2"
  # Beyond the table the duty is on request, and the factor is at least that of its last row.
  - id: start-up-factor
    table: tschan-s/starts.csv
    match: {starts_per_hour: "min(starts_per_hour, 240)"}
    labels: {S_Z: Start-up factor}
    source: "{catalogue}, table 3"
  - each: {side: [drive, driven]}
    id: <side>-hub
    table: tschan-s/hubs.csv
    match: {hub: <side>_hub}
    prefix: <side>_
  # A hub's own figures stand on the sheet of the type that has it on both sides.
  - each: {side: [drive, driven]}
    id: <side>-symmetric-type
    table: [tschan-s/s-st.csv, tschan-s/sdd-5.csv]
    match: {type: <side>_symmetric_type, size: size}
    take: [d1_max, D2, L, l1, l2, sheet_mass]
    prefix: <side>_symmetric_
    missing: blank
  - each: {side: [drive, driven]}
    id: <side>-hub-figures
    table: tschan-s/parts.csv
    match: {size: size, part: <side>_hub, attachment: attachment}
    prefix: <side>_hub_
  - each: {part: [020, 344, 360, 366, 500, 505, 507]}
    id: part-<part>
    table: tschan-s/parts.csv
    match: {size: size, part: "'<part>'", attachment: attachment}
    rename: {mass: mass_<part>, J: J_<part>}
    missing: blank

values:
  T_KN: {is: T_KN_table, unit: Nm}
  T_Kmax: {is: T_Kmax_table, unit: Nm}
  brake_diameter: {is: "first(D_B_nominal, D_B)", unit: mm}
  flange_diameter: {is: D5, unit: mm}
  largest_diameter: {is: "first(D_B, D5, D1)", unit: mm}
  # Each side of a mix brings half of its symmetric type.
  length: {is: (drive_symmetric_L + driven_symmetric_L) / 2 if mixed else L, unit: mm}
  mass: {is: (drive_symmetric_sheet_mass + driven_symmetric_sheet_mass) / 2 if mixed else sheet_mass, unit: kg}
  <side>_part: {each: {side: [drive, driven]}, is: <side>_hub}
  <side>_hub_bore:
    each: {side: [drive, driven]}
    is: first(<side>_symmetric_d1_max, d2_max, d1_max) if <side>_is_hub else blank
    unit: mm
  <side>_hub_length:
    each: {side: [drive, driven]}
    is: l3 if <side>_hub in ('369', '370') else first(<side>_symmetric_l1, l1)
    unit: mm
  brake_part_inertia: {is: "J_500 if brake == 'drum' else J_505 if brake == 'disc' else J_507", unit: kg*m^2}
  # The claw rings 344, 360 and 366 of a size print one inertia.
  <side>_parts_inertia:
    each: {side: [drive, driven]}
    is: >-
      <side>_hub_J + J_020 / 2 + (J_366 if <side>_has_claw_ring else 0)
      + (brake_part_inertia if <side>_carries_brake else 0)
    unit: kg*m^2
  two_claw_rings: drive_has_claw_ring and driven_has_claw_ring
  hub_gap: {is: "length - drive_hub_length - driven_hub_length if connection == 'shaft-shaft' else blank", unit: mm}
  # L is a minimum. SD-5 and the mixes print no tolerance.
  gap_minus: {is: 0, unit: mm}
  gap_plus: {is: "0 if mixed else first(S_tolerance, L2_tolerance, 0)", unit: mm}
  insulates: element in ('VkR', 'Vk60D')
  element_comes_out: two_claw_rings

rules:
  - id: reversed-hub-length
    effect: warn
    when: given(max_length) and type == 'SV'
    require: max_length >= l1
    message: The installed length L is {L} mm, but the hub is {l1} mm long, more than your {max_length} mm. Check the space behind the flange.

order: [element_step, size, special_element, mixed, type, "first(brake_diameter, flange_diameter)", B, element]

designation:
  patterns:
    - {when: mixed, text: "{type} {size}[ {element}] hubs {drive_hub}/{driven_hub}"}
    - {when: "connection == 'flange-shaft'", text: "{type} {size}[-{attachment}][ {element}]"}
    - "{type} {size}[ {attachment}][ {element}]"
  also_read:
    - "{type} {size} hubs {drive_hub}/{driven_hub}[ {element}]"
    - "{type} {size} {element} {attachment}"
    - "{type} {size} {brake_diameter}[ {element}]"
  defaults: {element: default_element}
  brands: [TSCHAN S, TNS]

on_request:
  - field: type
    values: [S-AS, S-BS, S-TW, SD-5-AR, SDDL-5-BT, SDDL-5-BSP, SZD-5, SZD-5-BT, SX-FB, SX-BT]
    reason: a special type; its data sheet is available from the maker on request
  - each: {side: [drive, driven]}
    field: <side>_hub
    values: [210, 220]
    with: {type: S-BT}
    reason: &long-hubs the catalogue offers the long hubs 210 and 220 with a brake drum, but prints no figures for that design
  - {each: {side: [drive, driven]}, field: <side>_hub, values: [210, 220], with: {brake: drum}, reason: *long-hubs}

advice:
  - Never install it shorter than dimension L, {length} mm. Allow for axial movement by adding to L.
  - {when: "type == 'S-BT'", text: Long hubs (parts 210 and 220) are made on request.}
  - {when: "type == 'SD-5'", text: "To run the motor uncoupled, screw claw ring 366 back onto its hub with two screws."}

order_text:
  - TSCHAN {designation}
  - ring {element}
  - {when: "brake == 'drum'", text: "brake drum {attachment}"}
  - {when: "brake in ('disc', 'vented-disc')", text: "brake disc {attachment}"}

parts:
  - each: {side: [drive, driven]}
    part: "{<side>_hub}"
    name: "{<side>_name}"
    variant: "{attachment}"
    variant_when: <side>_hub in ('230', '370')
    material: "{<side>_material}"
    mass: <side>_hub_mass
  - {when: "(drive_has_claw_ring or driven_has_claw_ring) and not two_claw_rings", part: 366, name: Claw ring, material: steel, mass: mass_366}
  - when: two_claw_rings
    part: 366
    name: Claw ring
    material: steel
    mass: mass_366
    note: &inferred "inferred: the sheet does not number its claw rings"
  - {when: "two_claw_rings and brake != 'vented-disc'", part: 360, name: Claw ring, material: steel, mass: mass_360, note: *inferred}
  - {when: "brake == 'vented-disc'", part: 344, name: "Claw ring for disc {attachment}", variant: "{attachment}", material: steel, mass: mass_344}
  - {when: "brake == 'drum'", part: 500, name: "Brake drum {attachment}", variant: "{attachment}", material: nodular cast iron, mass: mass_500}
  - {when: "brake == 'disc'", part: 505, name: "Brake disc {attachment}", variant: "{attachment}", material: steel, mass: mass_505}
  - {when: "brake == 'vented-disc'", part: 507, name: "Vented brake disc {attachment}", variant: "{attachment}", material: nodular cast iron, mass: mass_507}
  - {part: 020, name: "Intermediate ring {element}", kind: wear, variant: "{element}", material: "{element}", mass: mass_020}
  # A printed screw count is for one bolted claw ring.
  - when: known(screws)
    name: Screw {screw} DIN 912-8.8
    kind: fastener
    variant: "{screw}"
    quantity: 2 * screws if two_claw_rings and brake == 'none' else screws
    material: steel 8.8
    tightening_torque: M_A
  - when: known(brake_screws)
    name: Screw {brake_screw} DIN 912-8.8, for the brake part
    kind: fastener
    variant: "{brake_screw}"
    quantity: brake_screws
    material: steel 8.8
    tightening_torque: M_A1

errata:
  - id: sdd-170-peak
    for: {type: [SDD-5, SDDL-5], size: 170, element: VkR}
    value: T_Kmax
    used: 1890
    other: 1900
    reason: The data sheet prints 1890 Nm and table 1 prints 1900. The lower holds.
  - id: bsv-125-peak
    for: {type: SDDL-5-BSV, size: 125, element: Vk60D}
    value: T_Kmax
    used: 1100
    other: 1110
    reason: The data sheet prints 1100 Nm and table 1 prints 1110. The lower holds.
  - id: disc-560-inertia
    for: {size: 200, attachment: 560-30}
    value: J_505
    used: 2.27
    other: 0.227
    reason: The decimal comma has slipped. The same disc prints 2.254 kg·m² at size 230.
  - id: disc-630v42-width
    for: {type: SDDL-5-BSV, attachment: 630V42}
    value: B
    used: 42
    other: 30
    reason: The sheet prints one width for all the discs of a size. The code, and a length 12 mm greater, say 42.
  - id: disc-710-mass
    for: {size: 300, attachment: 710-30}
    reason: The disc prints 88.94 kg, more than the same disc with a smaller bore at size 260. It is used as printed.
  - id: sd-5-100-mass
    for: {type: SD-5, size: 100}
    excuses: [parts-weigh-the-total]
    reason: The total of 5.4 kg is above half of S-St and half of SDD-5 (5.1 kg). It is kept, as the heavier.
  - id: flange-400-length
    for: {type: [SX, SLX], size: 400}
    reason: With flange 1000, the printed length is 3 mm above the sum of its parts. It is kept, as the longer.
  - id: bs-disc-labels
    for: {type: SDDL-5-BS, size: [170, 200]}
    reason: The rating table lost the label of the first disc. Speeds and masses follow the order of the dimension table.
  - id: vented-disc-masses
    for: {type: SDDL-5-BSV}
    reason: The mass of part 507 is lost, except for size 125. The totals are printed.
  - id: claw-ring-344-inertia
    for: {type: SDDL-5-BSV}
    reason: The inertia of part 344 repeats that of part 360, though it is heavier. It is used as printed.
  - id: long-hub-400
    for: {type: S-LSt, size: 400}
    reason: The overview ends S-LSt at size 260, but the data sheet gives size 400 a length and a mass, so it is offered.

data_checks:
  - id: sheet-agrees-with-rating-table
    when: not special_element
    require: T_KN == min(sheet_T_KN, T_KN_table) and T_Kmax == min(sheet_T_Kmax, T_Kmax_table)
  - each: {side: [drive, driven]}
    id: <side>-bore-inside-hub
    when: <side>_is_hub
    require: <side>_hub_bore < first(<side>_symmetric_D2, D4, D2)
  - id: hub-bores-agree-with-sheet
    when: not mixed
    require: >-
      min(drive_bore, driven_bore) == min(d1_max, first(d2_max, d1_max))
      and max(drive_bore, driven_bore) == max(d1_max, first(d2_max, d1_max))
  - {id: standard-hubs-add-up, when: "type in ('S-St', 'S-LSt', 'S-BT')", require: abs(2 * l1 + h + 2 * S - L) <= S_tolerance + 0.5}
  - {id: claw-ring-hubs-add-up, when: "type in ('SDD-5', 'SDDL-5')", require: 2 * l1 + L1 == L}
  - {id: disc-hubs-add-up, when: "brake in ('disc', 'vented-disc')", require: l1 + L1 + l3 == L}
  - {id: halves-add-up, when: "type == 'SD-5' and not mixed", require: (drive_symmetric_L + driven_symmetric_L) / 2 == L}
  # The totals include the screws, which print no mass.
  - {id: parts-weigh-the-total, require: 0.94 * mass <= parts_mass <= 1.02 * mass + 0.05}
  - {id: brake-part-inertia-fits-its-mass, when: "brake == 'disc'", require: abs(J_505 / (mass_505 * D_B ** 2 / 8000000) - 1) < 0.2, converts: true}

examples:
  - name: the catalogue's pump drive
    given: {power: 450, speed: 1480, ambient: 40, starts_per_hour: 6, load_peak: 1452}
    expect: S-St 300
    # The catalogue rounds on the way, so its figures hold to a few units in the last place.
    figures: {T_N: 2904, nominal-torque: 3484, load-shock: 5053, start-up: 7841}
  - name: the catalogue's order example
    given: {power: 15, speed: 1450, brake: drum, drive_shaft: 48, driven_shaft: 42}
    expect: S-BT 100 200-75
