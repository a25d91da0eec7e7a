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
    when: given(brake_torque)
    require: T_BS >= brake_torque
    message: it takes a brake torque of {available} Nm at most; you asked for {required}
    source: "{catalogue}, data sheet {type}"
  - id: brake-torque-above-peak
    effect: warn
    when: given(brake_torque) and not known(T_BS)
    require: T_Kmax >= brake_torque
    message: >-
      The brake torque of {brake_torque} Nm is above the {T_Kmax} Nm that this coupling takes at most, and the catalogue
      rates no brake torque for it. Do not order it without the maker's word.

mounting:
  - each: {side: [drive, driven]}
    side: <side>
    part: "{<side>_part}"
    text: "{<side>_name}[, bored to {<side>_finish_bore} mm][ (at most {<side>_hub_bore} mm)]"

order_text:
  - "{power} kW"
  - "{speed} rpm"
  - each: {side: [drive, driven]}
    text: "<side> side[ part {<side>_part}] bored {<side>_finish_bore} mm H7 with keyway to DIN 6885-1"
  - each: {side: [drive, driven]}
    when: <side>_is_hub and not known(<side>_finish_bore)
    text: "<side> side[ part {<side>_part}] unbored"
  - {when: "brake != 'none'", text: "brake on the {brake_side} side"}
  - {when: given(balancing), text: "balanced {balancing} to ISO 1940[ at {speed} rpm] with {balancing_key} key on both sides"}
  - {when: not given(balancing), text: not balanced}

properties: [drive_bore, driven_bore]
