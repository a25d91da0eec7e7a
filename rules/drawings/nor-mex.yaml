# docs/drawings.md gives the sums that say what each figure measures. The size is the outer diameter.
format: 1
method: nor-mex-drawing
use: [two-hubs-drawing]

drawing:
  length: span
  values:
    <side>_D:
      each: &sides {side: [drive, driven], end: [left, right], other: [driven, drive]}
      is: >-
        first(d_101, E_d_101) if <side>_hub == '101' else first(d_104, G_d_104) if <side>_hub == '104'
        else d_brake_hub if <side>_hub == 'brake-hub' else d_spacer_hub if <side>_is_hub else blank
    on_flywheel: connection == 'flywheel-shaft'
    <side>_flanged: {each: *sides, is: not <side>_is_hub and not on_flywheel}
    <side>_drum: {each: *sides, is: brake == 'drum' and <side>_carries_brake}
    <side>_disc: {each: *sides, is: brake == 'disc' and <side>_carries_brake}
    # Not printed, and only for the dashed shapes: the claws, the ring, a drum's rim, and all of an SAE flange.
    claws: size / 5.5
    half_ring: size / 16
    span: first(length, first(drive_l, driven_l) + claws + (size / 8 if has_claw_ring else size / 40))
    <side>_face: {each: *sides, is: "first(<side>_l, l1, claws)"}
    gap: span - drive_face - driven_face
    <side>_claw_face: {each: *sides, is: <side>_face + gap - size / 40 if <side>_hub == '104' else <side>_face}
    <side>_shoulder: {each: *sides, is: C1 if <side>_drum else <side>_l - (claws / 2 if <side>_hub == '104' or type == 'H' else claws)}
    middle: (drive_claw_face + span - driven_claw_face + (l1 - first(l2, l1) if type == 'H' else 0)) / 2
    ring_bore: max(E_d_101, first(drive_D, 0), first(driven_D, 0))

  shapes:
    - {each: *sides, from: <end>, when: <side>_drum, kind: attachment, label: Brake drum, schematic: true,
       x: [C, C + B], diameter: D_B, bore: 0.92 * D_B}
    - {each: *sides, from: <end>, when: <side>_drum, kind: attachment, schematic: true, x: [C1 - b2, C1], diameter: 0.92 * D_B, bore: <side>_D}
    # C reaches the near face of a disc, which a hat joins to the hub.
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, schematic: true,
       x: ["min(C, <side>_shoulder - B)", "max(C + B, <side>_shoulder)"], diameter: D_B_inner, bore: 0.92 * D_B_inner}
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, schematic: true,
       x: [<side>_shoulder - B, <side>_shoulder], diameter: 0.92 * D_B_inner, bore: <side>_D}
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, label: Brake disc, x: [C, C + B], diameter: D_B, bore: D_B_inner}
    - {each: *sides, from: <end>, when: <side>_flanged, kind: attachment, label: Claw flange,
       x: [0, l2, l1], diameter: [D_flange, size], bore: d_flange_bore}
    - {each: *sides, from: <end>, when: <side>_flanged, kind: hole, x: [0, l2], diameter: D_holes + d_hole, bore: D_holes - d_hole}
    - {each: *sides, from: <end>, when: on_flywheel and not <side>_is_hub, kind: attachment, label: "SAE flange {attachment}",
       schematic: true, x: [0, claws / 2, claws], diameter: [25.4 * SAE, size], bore: size / 2}
    # Where a spacer prints no l2, its two pieces are alike.
    - {each: {end: [left, right], piece: [l1, "first(l2, l1)"]}, from: <end>, when: type == 'H', kind: attachment,
       label: Spacer pieces, schematic: true, x: [l_H, l_H + <piece>], diameter: size, bore: d_spacer_hub}
    - {each: *sides, from: <end>, when: <side>_is_hub, schematic: true, x: [<side>_shoulder, <side>_claw_face], diameter: size, bore: <side>_D}
    - {each: *sides, from: <end>, when: <side>_is_hub, label: "{<side>_name}[ {<side>_part}]",
       x: [0, <side>_l], diameter: <side>_D, bore: <side>_d}
    - {kind: element, label: "Ring {element}", schematic: true, x: [middle - half_ring, middle + half_ring], diameter: 0.95 * size, bore: ring_bore}

  dimensions:
    - {when: not drive_carries_brake and drive_is_hub, label: Outer diameter, diameter: size}
    - {when: drive_carries_brake or not drive_is_hub, from: right, label: Outer diameter, diameter: size}
    - {when: not on_flywheel and type != 'H', label: Gap, x: [drive_face, span - driven_face], suffix: "±{S_tolerance}"}
    - {label: Spacer, x: [l_H, l_H + S3], suffix: "±{S3_tolerance}"}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Brake diameter, diameter: D_B}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: "Width of the {brake}", x: [C, C + B]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: "Hub end to {brake}", x: [0, C]}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange diameter, diameter: D_flange}
    - {each: *sides, from: <end>, when: <side>_flanged, label: "Bolt circle, {holes} holes Ø{d_hole}", diameter: D_holes}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange thickness, x: [0, l2]}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange length, x: [0, l1]}

  notes:
    - when: on_flywheel
      text: >-
        The dimensions of this type are lost from the catalogue. Only the hub is to scale, from the sheets of E and G:
        take no length and no flange size from this drawing.
    - {when: brake == 'disc', text: "The sheet's C is read as hub end to disc face; confirm it before placing the brake."}
    - "The flange's centring (Ø{D_centring}, l3 {l3}) is not drawn."
