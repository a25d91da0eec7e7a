# Claw couplings have a named part on each side. This file says which way round they go, and how they are ordered.
# For each side a family supplies <side>_part, <side>_hub_bore and <side>_carries_brake.
format: 1
method: claw-hubs

values:
  <side>_bore:
    each: {side: [drive, driven], other: [driven, drive]}
    is: <side>_hub_bore if <side>_is_hub else <other>_hub_bore
    unit: mm
  T_BS: {is: blank, unit: Nm}
  balancing_rpm: {is: max_speed if given(max_speed) else speed, unit: rpm}
  <side>_key_for_balancing: {each: {side: [drive, driven]}, is: "first(<side>_balancing_key, balancing_key)"}

rules:
  - id: brake-side
    title: Brake side
    quiet: true
    when: brake != 'none'
    require: drive_carries_brake if brake_side == 'drive' else driven_carries_brake
    message: the brake hub belongs on the {brake_side} side
  - id: flange-side
    title: Flange side
    quiet: true
    when: connection == 'flange-shaft' and (known(drive_shaft) or known(driven_shaft))
    require: driven_is_hub if known(driven_shaft) else drive_is_hub
    message: the hub belongs on the shaft that you gave
  - id: brake-torque
    title: Brake torque
    when: known(T_BS)
    require: T_BS >= brake_torque
    message: it takes a brake torque of {available} Nm at most; you asked for {required}
    source: "{catalogue}, data sheet {type}"
  - each: {side: [drive, driven]}
    id: <side>-bore-for-balancing
    effect: warn
    when: given(balancing) and <side>_is_hub
    require: known(<side>_finish_bore)
    message: A coupling cannot be balanced unbored. The order needs the bore on the <side> side.
  - id: speed-for-balancing
    effect: warn
    when: given(balancing)
    require: known(balancing_rpm)
    message: The order needs the speed at which the coupling is to be balanced.

mounting:
  - each: {side: [drive, driven]}
    side: <side>
    part: "{<side>_part}"
    text: "{<side>_name}[, bored to {<side>_finish_bore} mm][ (at most {<side>_hub_bore} mm)]"

order_text:
  - "{power} kW"
  - "{speed} rpm"
  - "up to {max_speed} rpm"
  - each: {side: [drive, driven]}
    when: not <side>_bore_in_inches
    text: "<side> side[ part {<side>_part}] bored {<side>_finish_bore} mm H7 with keyway to DIN 6885-1"
  - each: {side: [drive, driven]}
    when: <side>_bore_in_inches
    text: >-
      <side> side[ part {<side>_part}] bored {<side>_inch_bore} in ({<side>_finish_bore} mm) with keyway[ for a
      {<side>_square_key_name} in square key] to ASME B17.1
  - each: {side: [drive, driven]}
    when: <side>_is_hub and not known(<side>_finish_bore)
    text: "<side> side[ part {<side>_part}] unbored"
  - {when: "brake != 'none'", text: "brake on the {brake_side} side"}
  - when: given(balancing) and drive_key_for_balancing == driven_key_for_balancing
    text: balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on both sides
  - when: given(balancing) and drive_key_for_balancing != driven_key_for_balancing
    text: >-
      balanced {balancing} to ISO 1940[ at {balancing_rpm} rpm] with {drive_key_for_balancing} key on the drive side
      and {driven_key_for_balancing} key on the driven side
  - {when: not given(balancing), text: not balanced}

properties: [drive_bore, driven_bore]
