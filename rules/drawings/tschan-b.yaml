# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-b-drawing
use: [two-hubs-drawing]

lookups:
  - {each: {screw: [screw, brake_screw]}, id: size-of-<screw>, table: metric-screws.csv, match: {designation: <screw>},
     prefix: <screw>_, missing: blank}

drawing:
  section: half
  values:
    <side>_D: {each: &sides {side: [drive, driven], end: [left, right], turn: [0.25, 0.75]}, is: <side>_symmetric_D2}
    # From the outer end of a side to the middle of the buffers. A disc moves them on by its width.
    <side>_middle: {each: *sides, is: <side>_symmetric_L / 2 + (B if <side>_carries_brake else 0)}
    # The two claw rings are h long together. A hub's flange lies against its ring, or against the disc.
    <side>_ring: {each: *sides, is: <side>_middle - h / 2}
    <side>_seat: {each: *sides, is: <side>_ring - (B if <side>_carries_brake else 0)}
    <side>_shoulder: {each: *sides, is: <side>_symmetric_l2}
    # A concealed hub goes on inside its claw ring. Of the others, only a spigot does.
    <side>_nose: {each: *sides, is: <side>_D if <side>_hub == '423' else ring_bore}
  inferred:
    claws: 8 if size < 400 else 10 if size < 600 else 12
    ring_bore: 0.62 * D1
    buffer_bore: 0.7 * D1
    plate: 0.24 * h
    half_buffer: 0.2 * h
    circle: 0.85 * D1
    <side>_tip:
      each: *sides
      is: min(<side>_shoulder + (brake_screw_shank if <side>_carries_brake else screw_shank), <side>_ring + 0.9 * plate)
  shapes:
    - {kind: element, item: "043", x: [drive_middle - half_buffer, drive_middle + half_buffer], diameter: D1, bore: buffer_bore}
    - {each: *sides, from: <end>, item: "434", x: [<side>_ring, <side>_ring + plate], diameter: D1, bore: ring_bore}
    - {each: *sides, from: <end>, item: "434", around: claws, turned: <turn>, share: 0.27,
       x: [<side>_ring + plate, <side>_middle + half_buffer], diameter: D1, bore: buffer_bore}
    - {kind: attachment, item: "408", x: [drive_ring + plate / 2, drive_middle + 0.6 * half_buffer], diameter: D3, bore: D1}
    - {each: *sides, from: <end>, when: <side>_carries_brake, kind: attachment, item: "505",
       x: [C - B / 2, C + B / 2], diameter: D_B, bore: ring_bore}
    - each: *sides
      from: <end>
      item: "{<side>_hub}"
      profile: [[0, <side>_d], [0, <side>_D], [<side>_shoulder, <side>_D, D1 / 80], [<side>_shoulder, D1], [<side>_seat, D1],
                [<side>_seat, <side>_nose], [<side>_l, <side>_nose], [<side>_l, <side>_d]]
    # A head to DIN 912 is as high as the thread is thick, and half as wide again.
    - {each: *sides, from: <end>, when: not <side>_carries_brake, kind: uncut, schematic: true, item: "Screw {screw} DIN 912-10.9",
       circle: circle, around: screws,
       x: [<side>_shoulder - screw_thread, <side>_shoulder, <side>_tip], diameter: [1.5 * screw_thread, screw_thread]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, kind: uncut, schematic: true, item: "Screw {brake_screw} DIN 912-10.9, for the brake disc",
       circle: circle, around: screws,
       x: [<side>_shoulder - brake_screw_thread, <side>_shoulder, <side>_tip], diameter: [1.5 * brake_screw_thread, brake_screw_thread]}
  dimensions:
    - {label: Flange diameter, diameter: D1}
    - {when: brake == 'none', from: right, label: Outer diameter, diameter: D3}
    - {when: brake != 'none', from: right, label: Diameter of the holding ring, diameter: D3}
    - {label: Between the hubs, x: [drive_l, length - driven_l]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Brake diameter, diameter: D_B}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Disc width, x: [C - B / 2, C + B / 2]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Hub end to middle of disc, x: [0, C]}
  notes:
    - The number of claws is not printed.
    - {when: mixed, text: The catalogue lists no such mix of hubs. Each side is half of its symmetric type.}
