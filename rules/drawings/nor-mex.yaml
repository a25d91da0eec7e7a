# docs/drawings.md gives the sums that say what each figure measures. The size is the diameter over the claws.
format: 1
method: nor-mex-drawing
use: [two-hubs-drawing]

lookups:
  - {id: size-of-screw, table: metric-screws.csv, match: {designation: screw}, prefix: screw_, missing: blank}
  - {id: flywheel-bolts, table: sae-bolt-circles.csv, match: [SAE], missing: blank, source: "SAE J620, from secondary sources"}

drawing:
  section: half
  length: span
  values:
    <side>_D:
      each: &sides {side: [drive, driven], end: [left, right], other: [driven, drive]}
      is: >-
        first(d_101, E_d_101) if <side>_hub == '101' else first(d_104, G_d_104) if <side>_hub == '104'
        else d_brake_hub if <side>_hub == 'brake-hub' else d_spacer_hub if <side>_is_hub else blank
    on_flywheel: connection == 'flywheel-shaft'
    <side>_flanged: {each: *sides, is: not <side>_is_hub and not on_flywheel}
    <side>_sae: {each: *sides, is: not <side>_is_hub and on_flywheel}
    <side>_drum: {each: *sides, is: brake == 'drum' and <side>_carries_brake}
    <side>_disc: {each: *sides, is: brake == 'disc' and <side>_carries_brake}
    span: first(length, first(drive_l, driven_l) + sae_length + sae_gap)
    # From the outer end of a side: to the end of its hub or flange, and to the face in which the ring lies.
    <side>_end: {each: *sides, is: "first(<side>_l, l1, sae_length)"}
    <side>_face:
      each: *sides
      is: span - <other>_end - claw_gap if <side>_hub == '104' else <side>_end
    <side>_floor: {each: *sides, is: <side>_face - pocket}
    <side>_shoulder: {each: *sides, is: C1 if <side>_drum else <side>_l - (bolted_flange if type == 'H' else claw_body)}
    # Where a spacer prints no l2, its two pieces are alike.
    drive_piece: l_H + l1
    driven_piece: l_H + first(l2, l1)
    ring_start: (drive_piece if type == 'H' else drive_face) - pocket
    ring_end: span - (driven_piece if type == 'H' else driven_face) + pocket
    fillet: size / 45
    largest_is_size: largest_diameter == size

  inferred:
    claw_body: size / 5.5
    pocket: size / 19
    # A claw ring is taken to leave the gap that two plain hubs do.
    claw_gap: E_L - 2 * E_l_E
    ring_D: 0.92 * size
    ring_bore: max(0.68 * size, first(d_flange_bore, 0) + 0.04 * size)
    # Hub 104 has a small flange, so that its claw ring can be drawn back over the hub.
    bolted_flange: size / 14
    bolted_flange_D: 0.9 * size
    <side>_circle: {each: *sides, is: (<side>_D + (size if type == 'H' else bolted_flange_D)) / 2}
    small_thread: size / 22
    spacer_bore: 0.56 * size
    # The sheets of KE and KG print the centring's figures, and call it internal.
    recess_D: D_centring
    recess: l3
    rim_bore: 0.92 * D_B
    hat_bore: max(D_B_inner - 1.4 * B, (D_B_inner + 2 * size) / 3)
    hat_web: 0.8 * B
    <side>_tip: {each: *sides, is: (<side>_shoulder + 4 * <side>_floor) / 5}
    # A hexagon head, from the thickness of its thread.
    head_height: 0.65 * screw_thread
    head_D: 1.6 * screw_thread
    sae_length: size / 4.5
    sae_plate: SAE_pilot / 32
    sae_gap: size / 8 if has_claw_ring else claw_gap
    sae_bore: 0.58 * size
    sae_hole: 0.55 * (SAE_pilot - SAE_circle)

  shapes:
    # Hubs with their own claws. The ring lies in a pocket of each half, and the claws show only in the gap.
    - each: *sides
      from: <end>
      when: <side>_hub == '101'
      item: "101"
      profile: &claw-hub
        [[0, <side>_d], [0, <side>_D], [<side>_shoulder, <side>_D, 0 if <side>_carries_brake else fillet], [<side>_shoulder, size],
         [<side>_l, size], [<side>_l, <side>_d]]
    - {each: *sides, from: <end>, when: <side>_carries_brake, item: Hub for the brake part, profile: *claw-hub}

    - each: *sides
      from: <end>
      when: <side>_hub == '104'
      item: "102"
      profile: [[<side>_l - 2 * bolted_flange, 1.03 * <side>_D], [<side>_l - 2 * bolted_flange, size], [<side>_face, size],
                [<side>_face, 0.94 * ring_bore], [<side>_l + claw_gap / 4, 0.94 * ring_bore], [<side>_l + claw_gap / 4, bolted_flange_D],
                [<side>_l - bolted_flange, bolted_flange_D], [<side>_l - bolted_flange, 1.03 * <side>_D]]
    - {each: *sides, from: <end>, when: <side>_hub == '104', item: "104",
       x: [0, <side>_l - bolted_flange, <side>_l], diameter: [<side>_D, bolted_flange_D], bore: <side>_d}
    - {each: *sides, from: <end>, when: <side>_hub == '104', kind: uncut, schematic: true, circle: <side>_circle, around: 8,
       label: "Screws of the claw ring: no item, as the catalogue lists none",
       x: [<side>_l - 2 * bolted_flange - small_thread, <side>_l - 2 * bolted_flange, <side>_l - bolted_flange / 6],
       diameter: &small-screw [1.5 * small_thread, small_thread]}

    # The spacer's two pieces carry the claws, and are bolted to the hubs.
    - {each: *sides, from: <end>, when: type == 'H', item: Hub for the spacer, profile: *claw-hub}
    - each: *sides
      from: <end>
      when: type == 'H'
      kind: attachment
      item: "16"
      profile: [[l_H, spacer_bore], [l_H, size], [<side>_piece, size], [<side>_piece, spacer_bore]]
    - {each: *sides, from: <end>, when: type == 'H', kind: uncut, schematic: true, circle: <side>_circle, around: 8,
       label: "Screws of the spacer: no item, as the catalogue lists none",
       x: [<side>_shoulder - small_thread, <side>_shoulder, "l_H + min(1.5 * small_thread, 0.8 * (<side>_piece - l_H - pocket))"],
       diameter: *small-screw}

    # A drum's web ends at C1. C reaches the near face of a disc, which a hat joins to the hub.
    - each: *sides
      from: <end>
      when: <side>_drum
      kind: attachment
      item: "Brake drum {attachment}"
      profile: [[C, rim_bore], [C, D_B], [C + B, D_B], [C + B, rim_bore], [C1, rim_bore, 2 * fillet], [C1, <side>_D],
                [C1 - b2, <side>_D], [C1 - b2, rim_bore, 2 * fillet]]
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, item: &disc "Brake disc {attachment}",
       x: ["min(C, <side>_shoulder - hat_web)", "max(C + B, <side>_shoulder)"], diameter: D_B_inner, bore: hat_bore}
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, item: *disc,
       x: [<side>_shoulder - hat_web, <side>_shoulder], diameter: D_B_inner, bore: <side>_D}
    - {each: *sides, from: <end>, when: <side>_disc, kind: attachment, item: *disc, x: [C, C + B], diameter: D_B, bore: hat_bore}
    - {each: *sides, from: <end>, when: <side>_drum, kind: uncut, schematic: true, item: "Screw {screw} DIN 933-8.8", circle: D_screws, around: screws,
       x: [C1 - b2 - head_height, C1 - b2, "min(C1 - b2 + screw_shank, <side>_tip)"], diameter: &screw [head_D, screw_thread]}
    - {each: *sides, from: <end>, when: <side>_disc, kind: uncut, schematic: true, item: "Screw {screw}", circle: D_screws, around: screws,
       x: [<side>_shoulder - hat_web - head_height, <side>_shoulder - hat_web, <side>_tip], diameter: *screw}

    - each: *sides
      from: <end>
      when: <side>_flanged and not known(D_centring)
      kind: attachment
      item: "{flange_part}"
      profile: [[0, d_flange_bore], [0, D_flange], [l2, D_flange], [l2, size, fillet / 2], [l1, size], [l1, d_flange_bore]]
    - each: *sides
      from: <end>
      when: <side>_flanged and known(D_centring)
      kind: attachment
      item: "{flange_part}"
      profile: [[recess, d_flange_bore], [recess, recess_D], [0, recess_D], [0, D_flange], [l2, D_flange], [l2, size, fillet / 2],
                [l1, size], [l1, d_flange_bore]]
    - {each: *sides, from: <end>, when: <side>_flanged, kind: hole, circle: D_holes, x: [0, l2], diameter: d_hole}

    # An SAE flange fills the pilot of its flywheel.
    - each: *sides
      from: <end>
      when: <side>_sae
      kind: phantom
      profile: [[-1.5 * sae_plate, 0], [-1.5 * sae_plate, 0.85 * SAE_circle], [0, 0.85 * SAE_circle], [0, SAE_pilot],
                [0.8 * sae_plate, SAE_pilot], [0.8 * sae_plate, 1.09 * SAE_pilot], [-3.5 * sae_plate, 1.09 * SAE_pilot], [-3.5 * sae_plate, 0]]
    - each: *sides
      from: <end>
      when: <side>_sae
      kind: attachment
      item: "SAE flange {attachment}"
      profile: [[0, sae_bore], [0, SAE_pilot], [sae_plate, SAE_pilot], [sae_plate, size, fillet], [sae_length, size], [sae_length, sae_bore]]
    - {each: *sides, from: <end>, when: <side>_sae, kind: hole, circle: SAE_circle, x: [0, sae_plate], diameter: sae_hole}

    - {kind: element, item: "010", x: [ring_start, ring_end], diameter: ring_D, bore: ring_bore}
    - {label: "Claws, in one piece with the parts beside the ring", around: 16, turned: 0.5,
       x: [ring_start, ring_end], diameter: ring_D, bore: ring_bore}

  dimensions:
    - {when: largest_is_size, label: Outer diameter, diameter: size}
    - {each: *sides, from: <end>, when: <other>_carries_brake or not <other>_is_hub, label: Diameter over the claws, diameter: size}
    - {when: type != 'H', label: Gap, x: [drive_end, span - driven_end], suffix: "±{S_tolerance}"}
    - {label: Spacer, x: [l_H, l_H + S3], suffix: "±{S3_tolerance}"}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Brake diameter, diameter: D_B}
    - {each: *sides, from: <end>, when: <side>_drum, label: Drum width, x: [C, C + B]}
    - {each: *sides, from: <end>, when: <side>_drum, label: Hub end to drum, x: [0, C]}
    - {each: *sides, from: <end>, when: <side>_disc, label: Disc width, x: [C, C + B]}
    - {each: *sides, from: <end>, when: <side>_disc, label: Hub end to disc, x: [0, C]}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange diameter, diameter: D_flange}
    - {each: *sides, from: <end>, when: <side>_flanged, label: "Bolt circle, {holes} holes Ø{d_hole}", diameter: D_holes}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange thickness, x: [0, l2]}
    - {each: *sides, from: <end>, when: <side>_flanged, label: Flange length, x: [0, l1]}
    - {each: *sides, from: <end>, when: <side>_sae, label: "Outer diameter, pilot of SAE {SAE}", diameter: SAE_pilot}
    - {each: *sides, from: <end>, when: <side>_sae, label: "Bolt circle of SAE {SAE}", diameter: SAE_circle}

  notes:
    - The number of claws is not printed.
    - when: on_flywheel
      text: >-
        The dimensions of this type are lost from the catalogue: take no length from this drawing but the hub's, which is
        that of E or G. The flange has the pilot and the bolt circle of SAE J620, from secondary sources. The chain line is the flywheel.
    - {when: brake == 'disc', text: "The sheet's C is read as hub end to disc face; confirm it before placing the brake."}
    - {when: connection == 'flange-shaft', text: "The flange's internal centring is read as a recess (Ø{D_centring}, l3 {l3}); confirm it before machining."}
    - {when: connection == 'flange-shaft' and not known(D_centring), text: The flange is centred on its outer diameter.}
    - {when: has_claw_ring or type == 'H', text: "Screws with no item number are not printed, in size or in number. Ask the maker whether they are supplied."}
