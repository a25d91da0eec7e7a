# A FICTITIOUS product. Every figure and price here is made up, for docs/tutorial.md.
format: 1
family: workbench
title: Example workbench
catalogue: Fictitious workbench list
use: [workbench-drawing]

inputs:
  load: {label: Load, unit: kg, above: 0, help: The heaviest thing that goes on the bench.}
  min_width: {label: Least width, unit: mm, above: 0, default: 1000, help: The width that the work needs.}
  storage: {label: Storage, unit: l, min: 0, default: 0, help: Room needed in the drawers.}
  wet: {label: Wet work, kind: flag, default: no, help: The top gets wet.}
  budget: {label: Budget, unit: EUR, above: 0, negotiable: true, help: The most that it may cost.}

input_rules:
  - {id: needs-load, applies: select, require: given(load), message: "too little to size on: give load"}

choices:
  width: {unit: mm}
  frame: {}
  top: {}
  drawers: {}
  feet: {}

compatibility:
  - id: frames
    table: frames.csv
    message: a width of {width} mm comes only with the frames {allowed}
  - {id: tops, table: tops.csv}
  - {id: drawer-units, table: drawers.csv}
  - {id: feet-sets, table: feet.csv}

values:
  top_mass: {is: top_mass_per_m * width / 1000, unit: kg, converts: true}
  top_price: {is: top_price_per_m * width / 1000, unit: EUR, converts: true}
  mass: {label: Mass, is: frame_mass + top_mass + drawers_mass + feet_mass, unit: kg}
  price: {label: Price, is: frame_price + top_price + drawers_price + feet_price, unit: EUR}

rules:
  - id: frame-load
    title: Load on the frame
    require: frame_rating >= load + top_mass
    message: the frame carries {available} kg; with the top, the load is {required} kg
  - id: feet-load
    title: Load on the feet
    require: feet_rating >= load + mass
    message: the feet carry {available} kg; bench and load weigh {required} kg
  - {id: wide-enough, title: Width, require: width >= min_width, utilisation: false}
  - {id: drawer-room, title: Storage, when: storage > 0, require: volume >= storage}
  - {id: wet-top, title: Wet work, when: wet, require: waterproof, message: "a top of {top} does not stand water"}
  - {id: within-budget, title: Budget, when: given(budget), require: price <= budget}

order: [width, price]
goals: {mass: mass, price: price}
properties: [mass, price, frame_rating, volume]

designation:
  patterns: ["WB {width} {frame} {top} D{drawers}[ {feet}]"]
  defaults: {feet: "'pads'"}

order_text:
  - Workbench {designation}
  - for a load of {load} kg

parts:
  - {part: F1, name: "Frame, {frame}", variant: "{frame}", mass: frame_mass}
  - {part: T1, name: "Top, {top}", kind: wear, variant: "{top}", material: "{top}", mass: top_mass}
  - {when: drawers > 0, part: D1, name: "Unit with {drawers} drawers", variant: "{drawers}", mass: drawers_mass}
  - {part: S1, name: "Set of {feet}", variant: "{feet}", mass: feet_mass}
  - {name: Screw M8x30, kind: fastener, quantity: 12 if drawers > 0 else 8, tightening_torque: 20}

data_checks:
  - {id: wider-is-heavier, rises: frame_mass, with: width, per: [frame]}

examples:
  # By hand: 180 + 1.2 × 90 + 95 + 12 = 395.
  - name: a bench for 200 kg with some storage
    given: {load: 200, storage: 30}
    expect: WB 1200 light beech D2
    figures: {price: 395}
