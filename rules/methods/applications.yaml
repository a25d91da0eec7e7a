# The starting points of the web page, each with the inputs that matter to it.
format: 1
method: coupling-applications

applications:
  - id: motor
    title: Motor to machine
    help: Pumps, fans and conveyors
    given: {connection: shaft-shaft}
    inputs: [power, speed, ambient, service_factor, drive_shaft, driven_shaft, connection, family]
    more: [torque, max_speed, driver, driven_machine,
           motor_frame, poles, max_length, spacer, shaft_gap, flange_diameter, insulating, replace_in_place,
           starts_per_hour, shock, drive_peak, load_peak, peak_torque, inertia_ratio, drive_inertia, load_inertia,
           type, size, element, drive_hub, driven_hub,
           balancing, balancing_key, drive_balancing_key, driven_balancing_key, minimize]

  - id: brake
    title: With a brake
    help: A drum or disc on the coupling
    given: {brake: drum}
    inputs: [power, speed, ambient, service_factor,
             brake, brake_diameter, brake_torque, brake_side, drive_shaft, driven_shaft]
    more: [torque, max_speed, driver, driven_machine,
           motor_frame, poles, max_length, shaft_gap, insulating, replace_in_place,
           starts_per_hour, shock, drive_peak, load_peak, peak_torque, inertia_ratio, drive_inertia, load_inertia,
           family, type, size, element, attachment,
           balancing, balancing_key, drive_balancing_key, driven_balancing_key, minimize]

  - id: engine
    title: Engine flywheel
    help: To a cardan shaft or a shaft end
    given: {connection: flywheel-cardan}
    inputs: [power, speed, ambient, service_factor, sae, cardan, cardan_angle, connection]
    more: [torque, max_speed, driver, driven_machine,
           cylinders, strokes, idle_speed, peak_torque, vibratory_torque, frequency, power_loss, anti_race,
           drive_inertia, load_inertia, shock, starts_per_hour, drive_peak, load_peak,
           driven_shaft, max_length,
           family, type, size, element, minimize]

  - id: drum
    title: Rope drum
    help: Barrel couplings for hoists
    given: {connection: shaft-drum}
    inputs: [duty_class, load_spectrum, payload, hook_mass, reeving_ratio, sheave_bearings,
             ropes_on_drum, drum_mass, drum_diameter, drive_shaft]
    more: [radial_load, running_class, rope_offset, bearing_span, rope_speed, reeving_efficiency, axial_travel,
           seb, spline, allow_correction,
           max_length, torque, power, speed, service_factor, drive_peak, load_peak, peak_torque,
           type, size, minimize]
