# The letters are those of the dimension sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tormax-vsg-drawing

lookups:
  # VSGM prints no L9. Its body is that of VSGA, whose other figures it repeats.
  - {id: external-type, table: tormax-vsg/vsga.csv, match: [size], take: [L, L9], prefix: VSGA_}
  - {id: size-of-thread, table: metric-screws.csv, match: {designation: thread}, prefix: cardan_, missing: blank}

drawing:
  section: half
  ends: [Flywheel side, Cardan side]
  values:
    # From the flywheel, L reaches the cardan flange, and L9 goes on to the end of the body. L4 is the whole body.
    body_end: first(L + L9, VSGA_L + VSGA_L9)
    body_start: body_end - L4
    is_metric: known(D_cardan)
    seat: first(D_cardan, mechanics_seat)

  # The catalogue's text says which part lies against which, and gives no figure for any of them.
  inferred:
    body: first(max(D5, D6), 0.84 * D1)
    rim: L1
    centring: L3
    mechanics_seat: 1.12 * D8
    mechanics_circle: sqrt(L6 ** 2 + L8 ** 2)
    # The body is shared out in tenths: of its length, and of the difference between its diameter and the seat's.
    along: body_end / 10
    across: (body - seat) / 10
    wall_bore: body - across
    rubber_start: along
    rubber_end: body_end - 2.9 * along
    friction_start: body_end - 1.7 * along
    lip_start: body_end - 1.2 * along
    sleeve_D: seat + 1.5 * across
    plate_start: max(body_start, min(L - 2.2 * along, rubber_end))
    centre_bore: 0.55 * D8
    shaft_end: max(L + 0.45 * seat, body_end + 2 * along)
    shaft_flange: seat / 14

  shapes:
    # The flywheel and the cardan shaft.
    - kind: phantom
      profile: [[body_start - along, 0], [body_start - along, 0.88 * D3], [body_start, 0.88 * D3], [body_start, D2], [0, D2],
                [0, 1.08 * D1], [body_start - 4 * along, 1.08 * D1], [body_start - 4 * along, 0]]
    - kind: phantom
      profile: [[L, 0], [L, 0.97 * seat if is_metric else D8], [L + shaft_flange, 0.97 * seat if is_metric else D8],
                [L + shaft_flange, 0.55 * seat, shaft_flange], [shaft_end, 0.55 * seat], [shaft_end, 0]]

    # The coupling flange is a pot, whose lip takes the rubber's prestress through the friction disc.
    - item: "2"
      profile: [[body_start, wall_bore], [body_start, D2], [0, D2], [0, D1], [rim, D1], [rim, body, along / 3], [body_end, body, along],
                [body_end, sleeve_D + 0.7 * across], [lip_start, sleeve_D + 0.7 * across], [lip_start, wall_bore, along / 3]]
    - {kind: hole, circle: D3, x: [body_start, rim], diameter: D4}
    - {kind: slot, x: [rubber_start + 2.2 * along, rubber_start + 3.6 * along], diameter: body, bore: wall_bore}
    - {label: "Plate behind the element: no item, as it is inferred", x: [body_start, rubber_start], diameter: wall_bore, bore: seat + 2.4 * across}
    - kind: element
      item: "5"
      profile: [[rubber_start, seat + 2.4 * across], [rubber_start, seat + 8.4 * across],
                [(rubber_start + rubber_end) / 2, seat + 7.2 * across, body], [rubber_end, seat + 8.4 * across],
                [rubber_end, seat + 2.4 * across], [(rubber_start + rubber_end) / 2, seat + 3.6 * across, body]]
    - item: "4"
      profile: [[plate_start, seat], [plate_start, sleeve_D], [rubber_end, sleeve_D, along / 3], [rubber_end, seat + 8.4 * across],
                [friction_start, seat + 8.4 * across], [friction_start, sleeve_D], [body_end, sleeve_D],
                [body_end, seat + 0.3 * across], ["min(L, body_end)", seat + 0.3 * across], ["min(L, body_end)", seat]]
    - {kind: lining, item: "3", x: [friction_start, lip_start], diameter: seat + 8 * across, bore: seat + 3.5 * across}
    - {kind: lining, item: "6", x: [lip_start, body_end], diameter: sleeve_D + 0.7 * across, bore: sleeve_D}

    # A metric cardan flange is centred on a spigot, and a Mechanics one in a recess.
    - {when: is_metric, kind: attachment, item: "7", x: [plate_start, L, L + centring], diameter: [seat, D8], bore: centre_bore}
    - when: not is_metric
      kind: attachment
      item: "7"
      profile: [[plate_start, centre_bore], [plate_start, seat], [L, seat], [L, D8], [L - centring, D8], [L - centring, centre_bore]]
    - {when: is_metric, kind: hole, circle: D7, x: [plate_start, L], diameter: cardan_thread}
    - {when: not is_metric, kind: hole, circle: mechanics_circle, x: [plate_start, L - centring], diameter: D8 / 14}

  dimensions:
    - {label: Flywheel to cardan flange, x: [0, L]}
    - {label: Length of the body, x: [body_start, body_end]}
    - {label: Outer diameter, diameter: D1}
    - {label: "Centring, SAE {SAE}", diameter: D2}
    - {label: "Bolt circle, {z} holes Ø{D4}", diameter: D3}
    - {from: right, label: Cardan flange, diameter: D_cardan}
    - {from: right, label: "Cardan bolt circle, {z1} × {thread}", diameter: D7}
    - {from: right, label: Cardan centring, diameter: D8}
  notes:
    - The chain lines are the flywheel and the cardan shaft. The inner parts are arranged from the catalogue's description.
    - {when: anti_race, text: "The anti-race device is not drawn: the catalogue gives neither its form nor its place."}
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
