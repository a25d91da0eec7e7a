# The two couplings of a hoist, with a gearbox between them. No catalogue prints this product: the checks across the
# two are our own.
format: 1
family: hoist
title: Hoist
catalogue: our own check across the two couplings
chosen_by: [gear_ratio]
# A user's own family, method or line of this name takes its place.
gives_way: [hoist]

components:
  motor_coupling:
    label: Motor coupling
    family: [tschan-s, tschan-b, nor-mex, tormax-vsg]
    # A user's own coupling family competes too, unless it is one for a drum.
    open_to: {connection: [shaft-shaft, flange-shaft, flywheel-shaft, flywheel-cardan]}
    passes: [power, speed, max_speed, torque, service_factor, driver, driven_machine, ambient,
             starts_per_hour, shock, drive_peak, load_peak, peak_torque, inertia_ratio, drive_inertia, load_inertia,
             drive_shaft, driven_shaft, motor_frame, poles, max_length, spacer, shaft_gap, insulating, replace_in_place,
             flange_diameter, brake, brake_diameter, brake_torque, brake_side,
             cardan, cardan_angle, sae, anti_race, vibratory_torque, frequency, power_loss, cylinders, strokes, idle_speed,
             connection, type, size, element, attachment, drive_hub, driven_hub,
             balancing, balancing_key, drive_balancing_key, driven_balancing_key]
  drum_coupling:
    label: Drum coupling
    family: tschan-tk
    passes: [duty_class, load_spectrum, running_class, radial_load, payload, hook_mass, drum_mass, reeving_ratio,
             reeving_efficiency, sheave_bearings, ropes_on_drum, drum_diameter, rope_offset, bearing_span, rope_speed,
             axial_travel, seb, spline, allow_correction, ambient]
    given:
      power: power if known(drum_speed) else blank
      speed: drum_speed
      torque: torque * gear_ratio
      drive_shaft: drum_shaft
      max_length: drum_max_length
      peak_torque: drum_peak_torque

inputs:
  gear_ratio:
    label: Gear ratio
    group: hoist
    min: 1
    max: 10000
    suffixes: [':1', ': 1']
    help: The motor's speed over the drum's. With it, both couplings of the hoist are selected.
    names: [gearbox ratio, reduction ratio, Getriebeübersetzung, Übersetzung, Untersetzung, rapport de réduction]
  gear_efficiency:
    label: Gear efficiency
    group: hoist
    min: 0.1
    max: 1
    default: 1
    note: the gearbox's losses are not counted
    help: Efficiency of the gearbox, such as 0.95. It counts only in the check that the motor lifts the load.
    names: [gearbox efficiency, Getriebewirkungsgrad, rendement du réducteur]
  drum_shaft:
    label: Drum shaft
    group: fit
    unit: mm
    above: 0
    max: 10000
    suffixes: [h6, k6, m6, n6, p6, r6, s6, H7]
    tolerance: 0.001
    help: Diameter of the gearbox's output shaft, which carries the drum coupling.
    names: [Trommelwelle, arbre du tambour]
  drum_max_length:
    label: Maximum length at the drum
    group: fit
    unit: mm
    above: 0
    max: 100000
    negotiable: true
    help: The space available for the drum coupling's hub.
  drum_peak_torque:
    label: Peak torque at the drum
    group: shocks
    unit: Nm
    above: 0
    max: 1000000000
    load: true
    help: The highest torque at the drum coupling, such as what braking brings there.

input_rules:
  - id: gear-ratio
    applies: select
    require: given(gear_ratio)
    message: a hoist needs gear_ratio, the motor's speed over the drum's
  - id: gear-ratio-for-the-drum
    applies: duty
    require: given(gear_ratio) or not (given(power) or given(torque) or given(brake_torque))
    message: a hoist needs gear_ratio, the motor's speed over the drum's

values:
  drum_speed: {label: Drum speed, is: speed / gear_ratio, unit: rpm}
  motor_torque: {is: "first(min(9550 * power / speed, torque), 9550 * power / speed, torque)", unit: Nm, converts: true}
  T_L: {label: Load torque at the drum, is: drum_coupling.rope_torque, unit: Nm, source: "TSCHAN TK 10/2014, section 1b"}
  T_M: {label: Motor's torque at the drum, is: motor_torque * gear_ratio * gear_efficiency, unit: Nm}
  T_B: {label: Braking torque at the drum, is: brake_torque * gear_ratio, unit: Nm}
  lifting_ratio: {label: Motor's torque over the load's, is: T_M / T_L}
  holding_ratio: {label: Braking torque over the load's, is: T_B / T_L}
  mass: {is: motor_coupling.mass + drum_coupling.mass, unit: kg}

rules:
  - id: motor-lifts-load
    title: The motor lifts the load
    require: T_M >= T_L
    message: the load needs {required} Nm at the drum; the motor brings {available} Nm there
  # The losses in the reeving, which help a brake, are counted against it here.
  - id: brake-holds-load
    title: The brake holds the load
    require: T_B >= T_L
    message: the load pulls with {required} Nm at the drum; the brake holds {available} Nm there

goals: {mass: mass}
properties: [mass, drum_speed, lifting_ratio, holding_ratio, T_B]

order_text: [Couplings of one hoist]

designation:
  patterns: [Hoist]

advice:
  - The motor brings {lifting_ratio} times the torque that the load needs. Speeding the load up takes more.
  - The brake holds {holding_ratio} times the load's torque. Crane standards ask for a reserve, which is not checked here.
  - when: not given(drum_peak_torque)
    text: >-
      The braking torque would reach the drum as {T_B} Nm. The catalogue prints no rating for braking; the drum coupling
      takes {drum_coupling.TK_max} Nm at most.
  - when: given(drum_peak_torque)
    text: The braking torque would reach the drum as {T_B} Nm.
  # No expression here may name an input that gives way to a user's own, such as driven_machine.
  - when: motor_coupling.T_N > motor_torque or given(drive_peak) or given(load_peak) or given(peak_torque)
    text: Service factors and peak torques at the motor size the motor coupling alone. The drum coupling has the factors of its duty class.

applications:
  - id: hoist
    title: Whole hoist
    help: Motor coupling and drum coupling together
    given: {brake: disc}
    inputs: [power, speed, brake, brake_torque, gear_ratio, duty_class, load_spectrum, payload, hook_mass, reeving_ratio,
             sheave_bearings, ropes_on_drum, drum_mass, drum_diameter, drive_shaft, driven_shaft, drum_shaft]
    more: [ambient, service_factor, torque, max_speed, brake_diameter, brake_side,
           gear_efficiency, radial_load, running_class, rope_offset, bearing_span, rope_speed, reeving_efficiency,
           axial_travel, seb, spline, allow_correction, motor_frame, poles, max_length, drum_max_length,
           starts_per_hour, shock, drive_peak, load_peak, peak_torque, drum_peak_torque, inertia_ratio, drive_inertia,
           load_inertia, type, size, element, motor_coupling_family, drum_coupling_type, drum_coupling_size,
           balancing, balancing_key, minimize]

examples:
  # By hand: the rope pulls 33000 kg × 9.81 / (4 × 0.95) = 85192 N, which is 34077 Nm on a drum of 800 mm.
  # The motor brings 9550 × 75 / 1480 × 80 = 38716 Nm there, and K1 = 1.6 makes that 61946 Nm: TK 500.
  # At the motor, 484 Nm need T_KN 630 of size 168; size 148 has 390, and S-BT 145 has 400.
  - name: a 32 t hoist with a drum brake
    given: {power: 75, speed: 1480, gear_ratio: 80, brake: drum, brake_torque: 800, payload: 32000, hook_mass: 1000,
            drum_mass: 1400, reeving_ratio: 4, sheave_bearings: ball, ropes_on_drum: 2, drum_diameter: 800,
            duty_class: M6, load_spectrum: L3}
    expect: "Hoist: EBT 168-250-95 + TK 500"
    figures: {T_L: 34077, T_M: 38716, T_B: 64000, drum_coupling.torque: 61946}
