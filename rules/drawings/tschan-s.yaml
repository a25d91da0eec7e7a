# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-s-drawing
use: [two-hubs-drawing]

lookups:
  # A size has one ring. Its width, its bore and its gaps stand on the sheet of S-St.
  - {id: standard-type, table: [tschan-s/s-st.csv, tschan-s/sdd-5.csv],
     match: {type: "'S-St'", size: size}, take: [h, d_R, S], prefix: ring_}

drawing:
  values:
    <side>_D:
      each: &sides {side: [drive, driven], end: [left, right], other: [driven, drive]}
      is: first(<side>_symmetric_D2, D4 if <side>_hub == '370' else D2) if <side>_is_hub else blank
    <side>_has_drum: {each: *sides, is: <side>_carries_brake and brake == 'drum'}
    <side>_has_disc: {each: *sides, is: <side>_carries_brake and brake != 'drum'}
    # From the outer end of a side to the middle of the ring: half of the type that has this hub on both sides.
    <side>_half: {each: *sides, is: <side>_symmetric_L / 2}
    <side>_middle:
      each: *sides
      is: first(<side>_half, length - <other>_half, length - l4 - S - ring_h / 2 if <side>_is_hub else l4 + S + ring_h / 2)
    <side>_face: {each: *sides, is: <side>_middle - ring_h / 2 - (S if type == 'SV' else ring_S)}
    # C reaches the middle of a disc, and the edge of a drum.
    disc_front: C - B / 2
    disc_back: C + B / 2
    plain_flange: l1 - l2

  shapes:
    # The walls of a drum are not printed. Its web lies against the hub's flange, at C1.
    - {each: *sides, from: <end>, when: <side>_has_drum, kind: attachment, label: Brake drum, schematic: true,
       x: [C, C + B], diameter: D_B, bore: 0.92 * D_B}
    - {each: *sides, from: <end>, when: <side>_has_drum, kind: attachment, schematic: true,
       x: [C1 - B / 8, C1], diameter: 0.92 * D_B, bore: D2}
    - {kind: element, label: "Ring {element}", x: [drive_middle - ring_h / 2, drive_middle + ring_h / 2], diameter: D1, bore: ring_d_R}
    - {each: *sides, from: <end>, when: <side>_has_claw_ring, schematic: true,
       x: [disc_back if <side>_has_disc else <side>_l, <side>_face], diameter: D1, bore: "max(ring_d_R, <side>_D)"}
    - {each: *sides, from: <end>, when: "<side>_hub in ('200', '210', '361', '368', '204')", label: "Hub {<side>_hub}",
       x: [0, C1 if <side>_has_drum else <side>_symmetric_l2, <side>_l], diameter: [<side>_D, D1], bore: <side>_d}
    # A disc is clamped between its hub's flange, whose thickness is not printed, and the claw ring.
    - {each: *sides, from: <end>, when: <side>_has_disc, kind: attachment, label: Brake disc,
       x: [disc_front, disc_back], diameter: D_B, bore: <side>_D}
    - {each: *sides, from: <end>, when: <side>_has_disc, schematic: true,
       x: [disc_front - plain_flange, disc_front], diameter: "first(D3, D1)", bore: <side>_D}
    - {each: *sides, from: <end>, when: <side>_has_disc, label: "Hub {<side>_hub}", x: [0, l3], diameter: <side>_D, bore: <side>_d}
    - {each: *sides, from: <end>, when: not <side>_is_hub, kind: attachment, label: Claw flange,
       x: [0, l4], diameter: D5, bore: D2 if type == 'SV' else blank}
    - {each: *sides, from: <end>, when: not <side>_is_hub, kind: hole, x: [0, l4], diameter: D4 + d_L, bore: D4 - d_L}
    # The hub of SV reaches back through the ring.
    - {each: *sides, from: <end>, when: <side>_hub == '260', schematic: true, x: [0, <side>_face], diameter: D1, bore: D2}
    - {each: *sides, from: <end>, when: <side>_hub == '260', schematic: true, label: Hub 260, x: [0, l1], diameter: D2, bore: <side>_d}

  dimensions:
    - {when: not drive_carries_brake and drive_is_hub, label: Outer diameter, diameter: D1}
    - {when: drive_carries_brake or not drive_is_hub, from: right, label: Outer diameter, diameter: D1}
    - {label: Ring width, x: [drive_middle - ring_h / 2, drive_middle + ring_h / 2]}
    - {when: type != 'SV' and drive_is_hub and driven_is_hub, label: Between the hubs, x: [drive_l, length - driven_l]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Brake diameter, diameter: D_B}
    - {each: *sides, from: <end>, when: <side>_has_disc, label: Disc width, x: [disc_front, disc_back]}
    - {each: *sides, from: <end>, when: <side>_has_disc, label: Hub end to middle of disc, x: [0, C]}
    - {each: *sides, from: <end>, when: <side>_has_drum, label: Drum width, x: [C, C + B]}
    - {each: *sides, from: <end>, when: <side>_has_drum, label: Hub end to drum, x: [0, C]}
    - {each: *sides, from: <end>, when: not <side>_is_hub, label: Flange diameter, diameter: D5}
    - {each: *sides, from: <end>, when: not <side>_is_hub, label: "Bolt circle, {holes} holes Ø{d_L}", diameter: D4}
    - {each: *sides, from: <end>, when: not <side>_is_hub, label: Flange thickness, x: [0, l4]}

  notes:
    - {when: connection == 'flange-shaft', text: "The flange's centring (D3 {D3}, l3 {l3}) and its bore are not drawn."}
    - {when: type == 'SV', text: The hub is longer than the installed length. It is drawn flush with the outer face.}
    - {when: mixed, text: The catalogue lists no such mix of hubs. Each side is half of its symmetric type.}
