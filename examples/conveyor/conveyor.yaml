# A FICTITIOUS product. Every figure and price here is made up, for docs/tutorial.md.
format: 1
family: conveyor
title: Example conveyor

inputs:
  goods: {label: Goods, unit: kg, above: 0, load: true, help: All that lies on the belt at once.}
  distance: {label: Distance, unit: mm, above: 0, help: How far the goods must go.}
  mobile: {label: Mobile, kind: flag, default: no, help: It is moved by hand.}
  within_reach: {label: Within reach, kind: flag, default: no, help: People can touch the drive.}

input_rules:
  - {id: duty, applies: select, require: given(goods) and given(distance), message: give goods and distance}

choices:
  cut_length: {from: 200, to: 3000, step: 10, unit: mm}
  motor: {}
  light_barrier: {kind: flag}

compatibility: [{id: motors, table: motors.csv}]

designation:
  patterns: [{text: "CV {cut_length} {motor} LB", when: light_barrier}, "CV {cut_length} {motor}"]

components:
  support:
    family: support
    min: 2
    max: 5
    given: {carries: goods / count(support)}
  coupling:
    family: [tschan-s, nor-mex]
    passes: [ambient]
    given: {power: motor_power, speed: 40, drive_shaft: motor_shaft, driven_shaft: 25,
            connection: "'shaft-shaft'", brake: "'none'"}
  guard:
    family: guard
    optional: true
    given: {covers: coupling.largest_diameter}

values:
  mass_per_mm: {is: 0.012, unit: kg/mm}
  price_per_mm: {is: 0.21, unit: EUR/mm}
  frame_mass: {is: mass_per_mm * cut_length, unit: kg}
  frame_price: {is: price_per_mm * cut_length, unit: EUR}
  mass: {is: frame_mass + motor_mass + sum(support.mass) + coupling.mass + sum(guard.mass), unit: kg}
  # The coupling has no price in the rules. A price list can give it one.
  cost:
    is: frame_price + motor_price + (180 if light_barrier else 0) + sum(support.price) + sum(guard.price)
    unit: EUR

rules:
  - {id: long-enough, title: Length, require: cut_length >= distance + 120, utilisation: false}
  - {id: pull, title: Pull of the motor, require: pulls >= goods}
  - {id: span, title: Span between supports, require: cut_length <= 1000 * (count(support) - 1), converts: true}
  - id: total-load
    title: Load on all supports
    require: sum(support.rating) >= 1.25 * (goods + frame_mass + motor_mass)
  - {id: castors, title: Castors, when: mobile, require: "all(support.foot == 'castor')"}

groups:
  - {id: safeguard, label: Safeguard, when: within_reach, any_of: [guard, light_barrier]}

order: [cost]
ladder: motor
goals: {mass: mass}
properties: [mass, cost]

parts:
  - {part: F1, name: "Frame, cut to {cut_length} mm", mass: frame_mass}
  - {part: B1, name: Belt, kind: wear}
  - {part: M1, name: "Geared motor {motor}", variant: "{motor}", mass: motor_mass}
  - {when: light_barrier, part: L1, name: Light barrier}

examples:
  # By hand: 1800 + 120 mm need three supports, which carry 1.25 × (200 + 23.04 + 14) = 296.3 kg together.
  # 160 + 80 + 80 kg do that for 152 EUR, and two of 160 kg are too few. G2 gives 88 Nm at 40 rpm, and starts with 199.
  - name: 200 kg over 1800 mm
    given: {goods: 200, distance: 1800}
    expect: "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
    figures: {total-load: 296.3}
