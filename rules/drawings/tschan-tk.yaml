# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-tk-drawing

lookups:
  - {id: size-of-bolt, table: metric-screws.csv, match: {designation: bolt}, prefix: bolt_, missing: blank}

drawing:
  section: half
  ends: [Gearbox side, Drum side]
  values:
    bored: not spline and first(drive_pilot_bore <= finish_bore <= d_max, false)
    bore: finish_bore if bored else drive_bore
    in_inches: bored and (drive_bore_in_inches or driven_bore_in_inches)
    in_mm: bored and not in_inches
    inch_bore: first(drive_inch_bore, driven_inch_bore)
    key_inches: first(drive_square_key_name, driven_square_key_name)
    key_width: first(drive_key_b, driven_key_b)
    keyway: >-
      first(drive_inch_keyway_depth, driven_inch_keyway_depth) if in_inches
      else first(drive_key_t2, driven_key_t2) if in_mm else blank
    # e reaches the face that lies on the drum. From there the spigot is h long, and the inner cover ends at l or i.
    sleeve_start: e - c
    sleeve_end: e + h
    cover_end: e + first(l, i)
    cover_D: first(D2, spline_cover_D)
    # Two flats that are S apart cut this much from the flange, on either side of their middle.
    half_flat: sqrt(D ** 2 - drum_S ** 2) / 2

  inferred:
    # What lies between the hub and the spigot is shared out in tenths of the difference of their diameters.
    tenth: (D4 - D3) / 10
    spline_cover_D: D4 - 1
    # The outer cover is drawn as thick as the inner one.
    cover: cover_end - sleeve_end
    cover_start: sleeve_start - cover
    half_barrel: 0.7 * min(f - sleeve_start, sleeve_end - f)
    # In the same way a fifth of what a barrel adds to a diameter. It is longer than it is thick.
    fifth: min(tenth, 0.6 * half_barrel)
    washer: 0.14 * half_barrel
    # From the middle of the barrels to their retaining rings. The SEB design has pressure rings between.
    held: half_barrel + (washer if seb_design else 0)
    half_collar: half_barrel + 2.9 * washer
    screw: min(1.7 * tenth, cover / 2)
    screw_circle: D3 + 7.9 * tenth
    drum_wall: 2 * bolt_thread
    # A hexagon head, from the thickness of its thread.
    head_height: 0.65 * bolt_thread
    head_D: 1.6 * bolt_thread

  shapes:
    - kind: phantom
      profile: [[e, D4], [e, D], ["max(length, e + 3 * drum_wall)", D], ["max(length, e + 3 * drum_wall)", D - drum_wall],
                [e + drum_wall, D - drum_wall], [e + drum_wall, D4]]
    - item: "1"
      profile: [[0, d3 if spline else bore], [0, D3], [f - half_collar, D3], [f - half_collar, D3 + 2.2 * fifth],
                [f + half_collar, D3 + 2.2 * fifth], [f + half_collar, D3], [length, D3], [length, d3 if spline else bore]]
    - {kind: slot, x: [0, length], diameter: bore + 2 * keyway, bore: bore}
    - {when: spline, kind: slot, x: [0, length], diameter: d_B, bore: d3}
    - {kind: attachment, item: "2", x: [sleeve_start, e, sleeve_end], diameter: [D, D4], bore: D3 + 4.6 * fifth}

    # Each cover holds a seal that runs on the hub.
    - {item: "4", x: [cover_start, sleeve_start], diameter: cover_D, bore: D3 + 0.5 * tenth}
    - {item: "6", x: [sleeve_end, cover_end], diameter: cover_D, bore: D3 + 0.5 * tenth}
    - each: {start: [cover_start, sleeve_end]}
      kind: element
      item: "7"
      x: [<start> + 0.25 * cover, <start> + 0.75 * cover]
      diameter: D3 + 2.4 * tenth
      bore: D3
    - {kind: uncut, schematic: true, item: "16", circle: screw_circle, around: 1,
       x: [cover_start, cover_start + screw, sleeve_start + 0.35 * (c + h)], diameter: [1.5 * screw, screw]}
    - {kind: uncut, schematic: true, item: "16", circle: screw_circle, around: 1,
       x: [sleeve_end - 0.35 * (c + h), cover_end - screw, cover_end], diameter: [screw, 1.5 * screw]}
    # The wear indicator is fixed to the outer cover, and points at the marks on the hub.
    - kind: lining
      item: "5"
      around: 1
      profile: [[cover_start, D3 + 5.5 * tenth], [cover_start, D3 + 0.5 * tenth], [0.35 * cover_start, D3 + 0.5 * tenth],
                [0.35 * cover_start, D3 + 1.3 * tenth], [cover_start - 0.4 * tenth, D3 + 1.3 * tenth], [cover_start - 0.4 * tenth, D3 + 5.5 * tenth]]

    # A barrel lies half in the hub and half in the sleeve.
    - kind: uncut
      item: "3"
      profile: [[f - half_barrel, D3 + 1.6 * fifth], [f - half_barrel, D3 + 5.5 * fifth], [f, D3 + 6.5 * fifth, half_barrel],
                [f + half_barrel, D3 + 5.5 * fifth], [f + half_barrel, D3 + 1.6 * fifth], [f, D3 + 0.6 * fifth, half_barrel]]
    - {when: seb_design, kind: attachment, item: Set of pressure rings, x: [f - held, f - half_barrel], diameter: D3 + 4.2 * fifth, bore: D3 + 2.2 * fifth}
    - {when: seb_design, kind: attachment, item: Set of pressure rings, x: [f + half_barrel, f + held], diameter: D3 + 4.2 * fifth, bore: D3 + 2.2 * fifth}
    - {kind: lining, item: "8", x: [f - held - washer, f - held], diameter: D3 + 3.4 * fifth, bore: D3 + 1.6 * fifth}
    - {kind: lining, item: "8", x: [f + held, f + held + washer], diameter: D3 + 3.4 * fifth, bore: D3 + 1.6 * fifth}

    - {kind: hole, circle: drum_D1, x: [sleeve_start, e], diameter: bolt_hole}
    - {kind: uncut, schematic: true, item: "Drum bolt {bolt}, grade {bolt_grade} or better", circle: drum_D1, around: bolts,
       x: [sleeve_start - head_height, sleeve_start, e + 0.75 * drum_wall], diameter: [head_D, bolt_thread]}
    # One carrier face looks at the reader. Where they stand to the keyways is not printed.
    - {kind: attachment, schematic: true, label: "Carrier face of the sleeve, one of two, {drum_S} h9 apart", x: [sleeve_start, e], y: [-half_flat, 0]}

  dimensions:
    - {when: not shortened, label: Hub length, x: [0, length]}
    - {when: shortened, label: "Hub length, shortened from {L}", x: [0, length]}
    - {when: in_mm, label: Bore, diameter: bore}
    - {when: in_inches, label: Bore, diameter: bore, suffix: "({inch_bore} in)"}
    - {when: not spline and not bored, label: Bore, diameter: bore, suffix: max}
    - {when: spline, label: Spline, diameter: bore}
    - {from: right, label: Hub diameter, diameter: D3}
    - {label: "Bolt circle, {bolts} holes Ø{bolt_hole}", diameter: drum_D1}
    - {label: Flange diameter, diameter: D}
    - {from: right, label: Spigot in the drum, diameter: D4, suffix: h6}
    - {label: Hub end to drum face, x: [0, e]}
    - {label: Flange thickness, x: [e - c, e]}
    - {label: Spigot length, x: [e, e + h]}

  notes:
    - "The chain line is the rope drum. Where the bolts and the carrier faces stand around the axis is not printed."
    - {when: spline, text: "The spline {spline_profile} is drawn through the whole hub, without the steps in the bore."}
    - {when: in_mm, text: "Two keyways at 120°, {key_width} wide and {keyway} deep (DIN 6885-1); one lies in the cut."}
    - {when: in_inches, text: "Two keyways at 120°, {key_inches} in wide and {keyway} mm deep (ASME B17.1); one lies in the cut."}
    - {when: bored, text: Keyway sizes are from secondary sources.}
    - when: not spline and not bored
      text: With no shaft that fits it, the hub is drawn with its largest bore (max). It comes pilot bored[ to {pilot_bore}].
    - What each printed figure measures is inferred from the tables; machine the drum from the maker's drawing.
