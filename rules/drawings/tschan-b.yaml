# The letters are those of the data sheets. docs/drawings.md gives the sums that say what each one measures.
format: 1
method: tschan-b-drawing
use: [two-hubs-drawing]

drawing:
  values:
    <side>_D: {each: &sides {side: [drive, driven], end: [left, right]}, is: <side>_symmetric_D2}
    # From the outer end of a side to the middle of the buffers. A disc moves them on by its width.
    <side>_middle: {each: *sides, is: <side>_symmetric_L / 2 + (B if <side>_carries_brake else 0)}
    ring_length: standard_L / 2 - standard_l1
    <side>_flange: {each: *sides, is: C - B / 2 if <side>_carries_brake else <side>_middle - ring_length}
    <side>_ring: {each: *sides, is: C + B / 2 if <side>_carries_brake else <side>_flange}
    ring_bore: (D1 + max(drive_D, driven_D)) / 2
  shapes:
    - {each: *sides, from: <end>, schematic: true, x: [<side>_ring, <side>_middle - h / 4], diameter: D1, bore: ring_bore}
    - {kind: element, label: "Buffers {element} in their holding ring", schematic: true,
       x: [drive_middle - h / 4, drive_middle + h / 4], diameter: D3, bore: ring_bore}
    - {each: *sides, from: <end>, when: <side>_carries_brake, kind: attachment, label: Brake disc,
       x: [C - B / 2, C + B / 2], diameter: D_B, bore: <side>_D}
    - {each: *sides, from: <end>, label: "Hub {<side>_hub}",
       x: [0, <side>_symmetric_l2, <side>_flange, <side>_l], diameter: [<side>_D, D1, <side>_D], bore: <side>_d}
  dimensions:
    - {label: Flange diameter, diameter: D1}
    - {from: right, label: Outer diameter, diameter: D3}
    - {label: Between the hubs, x: [drive_l, length - driven_l]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Brake diameter, diameter: D_B}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Disc width, x: [C - B / 2, C + B / 2]}
    - {each: *sides, from: <end>, when: <side>_carries_brake, label: Hub end to middle of disc, x: [0, C]}
  notes:
    - {when: mixed, text: The catalogue lists no such mix of hubs. Each side is half of its symmetric type.}

lookups:
  # A size has one claw ring. Its length follows from the sheet of BHDD.
  - {id: standard-type, table: [tschan-b/bhdd.csv, tschan-b/bhddv.csv, tschan-b/bhddvv.csv, tschan-b/bhddv-bs.csv],
     match: {type: "'BHDD'", size: size}, take: [L, l1], prefix: standard_}
