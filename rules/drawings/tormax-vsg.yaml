# The letters are those of the dimension sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tormax-vsg-drawing

lookups:
  # VSGM prints no L9. Its body is that of VSGA, whose other figures it repeats.
  - {id: external-type, table: tormax-vsg/vsga.csv, match: [size], take: [L, L9], prefix: VSGA_}

drawing:
  ends: [Flywheel side, Cardan side]
  values:
    # From the flywheel, L reaches the cardan flange, and L9 goes on to the end of the body. L4 is the whole body.
    body_end: first(L + L9, VSGA_L + VSGA_L9)
    seat: first(D_cardan, D8)
    body: first(max(D5, D6), 0.8 * D1)
  shapes:
    - {schematic: true, x: [body_end - L4, 0, L1], diameter: [D2, D1], bore: seat, label: Coupling flange}
    - {kind: hole, x: [0, L1], schematic: true, diameter: D3 + D4, bore: D3 - D4}
    - {kind: element, label: "Element {element} Shore A, with its bearing", schematic: true, x: [L1, body_end], diameter: body, bore: seat}
    - {kind: attachment, label: "Connecting flange {cardan}", schematic: true, x: [0, L], diameter: seat}
  dimensions:
    - {label: Flywheel to cardan flange, x: [0, L]}
    - {label: Length of the body, x: [body_end - L4, body_end]}
    - {label: Outer diameter, diameter: D1}
    - {label: "Centring, SAE {SAE}", diameter: D2}
    - {label: "Bolt circle, {z} holes Ø{D4}", diameter: D3}
    - {from: right, label: Cardan flange, diameter: D_cardan}
    - {from: right, label: "Cardan bolt circle, {z1} × {thread}", diameter: D7}
    - {from: right, label: Cardan centring, diameter: D8}
  notes:
    - "Printed, but not placed for certain: [D5 {D5}, D6 {D6}, ]L1 {L1}, L2 {L2}, L3 {L3}[, L5 {L5}, L6 {L6}, L7 {L7}, L8 {L8}]."
    - What each printed figure measures is inferred from the tables; for a close fit, ask for the maker's drawing.

plots:
  - title: Resonance against the speed range
    when: known(resonance_speed)
    x: {label: Engine speed in rpm, to: "1.1 * max(first(speed, 0), first(idle_speed, 0), 1.5 * resonance_speed)"}
    y: {label: Frequency in Hz, to: "1.1 * main_order * max(first(speed, 0), first(idle_speed, 0), 1.5 * resonance_speed) / 60"}
    bands:
      - {label: "Running range, {idle_speed} to {speed} rpm", x: [idle_speed, speed]}
      - {label: "Idle speed, {idle_speed} rpm", x: [idle_speed, blank if known(speed) else idle_speed]}
    curves:
      - {label: "Main order of the engine, {main_order}", y: main_order * x / 60}
      - {label: "Natural frequency, {natural_frequency} Hz", y: natural_frequency}
    points:
      - {label: "Resonance at {resonance_speed} rpm", x: resonance_speed, y: natural_frequency}
