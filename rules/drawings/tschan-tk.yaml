# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-tk-drawing

drawing:
  ends: [Gearbox side, Drum side]
  values:
    bored: not spline and first(finish_bore <= d_max, false)
    bore: finish_bore if bored else drive_bore
    fit: blank if bored else 'max'
    # e reaches the face that lies on the drum. From there the spigot is h long, and the inner cover ends at l or i.
    cover_end: e + first(l, i)
    cover: first(D2, D4 - 1)
    # Not printed, and only for the dashed shapes: the outer cover is drawn as thick as the inner one.
    cover_start: e - c - (cover_end - e - h)
    wall: (D4 - D3) / 2
  shapes:
    - {label: Hub, x: [0, length], diameter: D3, bore: bore}
    - {kind: attachment, schematic: true, x: [cover_start, e - c], diameter: cover, bore: D3}
    - {kind: attachment, schematic: spline, x: [e + h, cover_end], diameter: cover, bore: D3}
    - {kind: attachment, label: Sleeve and covers, x: [e - c, e, e + h], diameter: [D, D4], bore: D3}
    - {kind: hole, x: [e - c, e], diameter: drum_D1 + bolt_hole, bore: drum_D1 - bolt_hole}
    - {kind: element, label: Barrel rollers, schematic: true, x: [f - (c + h) / 3, f + (c + h) / 3],
       diameter: D3 + 1.3 * wall, bore: D3 + 0.3 * wall}
  dimensions:
    - {when: not shortened, label: Hub length, x: [0, length]}
    - {when: shortened, label: "Hub length, shortened from {L}", x: [0, length]}
    - {when: not spline, label: Bore, diameter: bore, suffix: "{fit}"}
    - {when: spline, label: Spline, diameter: bore}
    - {from: right, label: Hub diameter, diameter: D3}
    - {label: Flange diameter, diameter: D}
    - {label: "Bolt circle, {bolts} holes Ø{bolt_hole}", diameter: drum_D1}
    - {from: right, label: Spigot in the drum, diameter: D4, suffix: h6}
    - {label: Hub end to drum face, x: [0, e]}
    - {label: Flange thickness, x: [e - c, e]}
    - {label: Spigot length, x: [e, e + h]}
  notes:
    - "The flange has two carrier faces, {drum_S} across, which are not drawn."
    - {when: spline, text: "The spline {spline_profile} and the steps in the bore are not drawn."}
    - {when: not spline, text: Keyways and screws are left out.}
    - What each printed figure measures is inferred from the tables; machine the drum from the maker's drawing.
