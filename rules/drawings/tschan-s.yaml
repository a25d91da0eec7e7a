# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-s-drawing
use: [two-hubs-drawing]

lookups:
  # A size has one ring. Its width, its bore and its gaps stand on the sheet of S-St.
  - {id: standard-type, table: [tschan-s/s-st.csv, tschan-s/sdd-5.csv],
     match: {type: "'S-St'", size: size}, take: [h, d_R, S], prefix: ring_}
  # Two claw rings are L2 long, and their hubs L1 apart: the rest is the hubs' spigots.
  - {id: claw-ring-type, table: tschan-s/sdd-5.csv, match: {type: "'SDD-5'", size: size}, take: [L1, L2], prefix: pack_, missing: blank}
  - {each: {screw: [screw, brake_screw]}, id: size-of-<screw>, table: metric-screws.csv, match: {designation: <screw>},
     prefix: <screw>_, missing: blank}

drawing:
  section: half
  values:
    <side>_D:
      each: &sides {side: [drive, driven], end: [left, right], other: [driven, drive], turn: [0.25, 0.75]}
      is: first(<side>_symmetric_D2, D4 if <side>_hub == '370' else D2) if <side>_is_hub else blank
    <side>_has_drum: {each: *sides, is: <side>_carries_brake and brake == 'drum'}
    <side>_has_disc: {each: *sides, is: <side>_carries_brake and brake != 'drum'}
    <side>_is_vented: {each: *sides, is: <side>_carries_brake and brake == 'vented-disc'}
    # From the outer end of a side to the middle of the ring: half of the type that has this hub on both sides.
    <side>_half: {each: *sides, is: <side>_symmetric_L / 2}
    <side>_middle:
      each: *sides
      is: first(<side>_half, length - <other>_half, length - l4 - S - ring_h / 2 if <side>_is_hub else l4 + S + ring_h / 2)
    # The face from which the claws of a side stand out.
    <side>_face:
      each: *sides
      is: >-
        l4 if not <side>_is_hub else <side>_middle - ring_h / 2 - (S if type == 'SV' else ring_S)
        if <side>_has_claw_ring or type == 'SV' else <side>_l
    # C reaches the middle of a disc, and the edge of a drum.
    disc_front: C - B / 2
    disc_back: C + B / 2
    # A bolted hub's flange runs from its shoulder to its seat. A claw ring starts at the seat, or behind the disc.
    <side>_shoulder:
      each: *sides
      is: C1 if <side>_has_drum else disc_front - disc_flange if <side>_has_disc else <side>_symmetric_l2
    <side>_seat: {each: *sides, is: disc_front if <side>_has_disc else <side>_l - (pack_L2 - pack_L1) / 2}
    <side>_ring_start: {each: *sides, is: disc_back if <side>_has_disc else <side>_seat}
    <side>_flange_D: {each: *sides, is: D3 if <side>_is_vented else D1}
    <side>_claw_ring:
      each: *sides
      is: >-
        '366' if not two_claw_rings else '344' if <side>_is_vented else '360' if <side>_has_disc
        else '366' if <other>_carries_brake or '<side>' == 'driven' else '360'
    <side>_claws_of: {each: *sides, is: <side>_claw_ring if <side>_has_claw_ring else <side>_hub}
    <side>_thread: {each: *sides, is: brake_screw_thread if <side>_carries_brake else screw_thread}
    fillet: D1 / 50

  inferred:
    claws: 6 if size < 145 else 8 if size < 260 else 10
    <side>_spigot: {each: *sides, is: "max(ring_d_R, <side>_D, (D1 + <side>_d) / 2 - D1 / 8)"}
    <side>_circle: {each: *sides, is: (<side>_flange_D + <side>_D) / 2}
    <side>_tip:
      each: *sides
      is: min(<side>_shoulder + (brake_screw_shank if <side>_has_disc else screw_shank), <side>_face - D1 / 100)
    disc_flange: l1 - l2
    # The screws of a drum pass through its web and the hub's flange.
    web: brake_screw_shank - (l1 - C1)
    rim_bore: 0.92 * D_B
    cheek: 0.3 * B
    vent_bore: D1 + 0.12 * (D_B - D1)
    flange_bore: ring_d_R
    # L leaves no room for l3, so the centring is read as a recess.
    recess_D: D3
    recess: l3

  shapes:
    - {kind: element, item: "020", x: [drive_middle - ring_h / 2, drive_middle + ring_h / 2], diameter: D1, bore: ring_d_R}
    - {each: *sides, from: <end>, when: <side>_is_hub, item: "{<side>_claws_of}", around: claws, turned: <turn>, share: 0.27,
       schematic: true, x: [<side>_face, <side>_middle + ring_h / 2], diameter: D1, bore: (D1 + ring_d_R) / 2}

    # Hubs with their own claws.
    - each: *sides
      from: <end>
      when: <side>_hub in ('200', '210', '204')
      item: "{<side>_hub}"
      profile: [[0, <side>_d], [0, <side>_D], [<side>_shoulder, <side>_D, 0 if <side>_has_drum else fillet],
                [<side>_shoulder, D1], [<side>_l, D1], [<side>_l, <side>_d]]
    # The hub of SV reaches back through the ring.
    - each: *sides
      from: <end>
      when: <side>_hub == '260'
      item: "260"
      profile: [[0, <side>_d], [0, D1], [<side>_face, D1], [<side>_face, D2], [l1, D2], [l1, <side>_d]]

    # Flange hubs, and the claw rings that are bolted to them.
    - {each: *sides, from: <end>, when: <side>_has_claw_ring, item: "{<side>_claw_ring}",
       x: [<side>_ring_start, <side>_face], diameter: D1, bore: <side>_spigot}
    - each: *sides
      from: <end>
      when: <side>_has_claw_ring
      item: "{<side>_hub}"
      profile: [[0, <side>_d], [0, <side>_D], [<side>_shoulder, <side>_D, fillet / 2], [<side>_shoulder, <side>_flange_D],
                [<side>_seat, <side>_flange_D], [<side>_seat, <side>_spigot], [<side>_l, <side>_spigot], [<side>_l, <side>_d]]

    # Brake parts. A disc is clamped between its hub's flange and the claw ring.
    - each: *sides
      from: <end>
      when: <side>_has_drum
      kind: attachment
      item: "500"
      profile: [[C, rim_bore], [C, D_B], [C + B, D_B], [C + B, rim_bore], [C1, rim_bore, 2 * fillet], [C1, D2],
                [C1 - web, D2], [C1 - web, rim_bore, 2 * fillet]]
    - {each: *sides, from: <end>, when: <side>_has_disc and not <side>_is_vented, kind: attachment, item: "505",
       x: [disc_front, disc_back], diameter: D_B, bore: <side>_spigot}
    - each: *sides
      from: <end>
      when: <side>_is_vented
      kind: attachment
      item: "507"
      profile: [[disc_front, <side>_spigot], [disc_front, D_B], [disc_front + cheek, D_B], [disc_front + cheek, vent_bore, cheek],
                [disc_back - cheek, vent_bore, cheek], [disc_back - cheek, D_B], [disc_back, D_B], [disc_back, <side>_spigot]]
    - {each: *sides, from: <end>, when: <side>_is_vented, kind: attachment, item: "507", around: 36, turned: 0.5, share: 0.3,
       x: [disc_front + cheek, disc_back - cheek], diameter: D_B, bore: 1.15 * vent_bore}

    # The claw flange.
    - each: *sides
      from: <end>
      when: not <side>_is_hub
      kind: attachment
      item: "230"
      profile: [[recess, flange_bore], [recess, recess_D], [0, recess_D], [0, D5], [l4, D5], [l4, flange_bore]]
    - {each: *sides, from: <end>, when: not <side>_is_hub, kind: attachment, item: "230", around: claws, turned: <turn>, share: 0.27,
       schematic: true, x: [l4, <side>_middle + ring_h / 2], diameter: D1, bore: (D1 + ring_d_R) / 2}
    - {each: *sides, from: <end>, when: not <side>_is_hub, kind: hole, circle: D4, x: [0, l4], diameter: d_L}

    # A head to DIN 912 is as high as the thread is thick, and half as wide again.
    - {each: *sides, from: <end>, when: <side>_has_claw_ring and not <side>_has_disc, kind: uncut,
       item: "Screw {screw} DIN 912-8.8", circle: <side>_circle, around: screws,
       x: [<side>_shoulder - <side>_thread, <side>_shoulder, <side>_tip], diameter: &screw [1.5 * <side>_thread, <side>_thread]}
    - {each: *sides, from: <end>, when: <side>_has_disc, kind: uncut, schematic: true, item: &brake-screw "Screw {brake_screw} DIN 912-8.8, for the brake part",
       circle: <side>_circle, around: brake_screws, x: [<side>_shoulder - <side>_thread, <side>_shoulder, <side>_tip], diameter: *screw}
    - {each: *sides, from: <end>, when: <side>_has_drum, kind: uncut, schematic: true, item: *brake-screw,
       circle: <side>_circle, around: brake_screws, x: [C1 - web - <side>_thread, C1 - web, l1], diameter: *screw}

  dimensions:
    - {when: brake == 'none' and drive_is_hub and driven_is_hub, label: Outer diameter, diameter: D1}
    - {each: *sides, from: <end>, when: <other>_carries_brake or not <other>_is_hub, label: Diameter over the claws, diameter: D1}
    - {when: brake != 'drum', label: Ring width, x: [drive_middle - ring_h / 2, drive_middle + ring_h / 2]}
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
    - The number of claws is not printed.
    - {when: connection == 'flange-shaft', text: "The flange's centring (D3 {D3}, l3 {l3}) is read as a recess, but may be a spigot; confirm it before machining."}
    - {when: type == 'SV', text: The hub is longer than the installed length. It is drawn flush with the outer face.}
    - {when: mixed, text: The catalogue lists no such mix of hubs. Each side is half of its symmetric type.}
