# Hubs on keyed shafts: bores, motor frames and the DIN 6885 key.
# For each side a family supplies <side>_bore, <side>_hub_length, <side>_name and <side>_is_hub.
format: 1
method: shaft-hubs

assume:
  drive_shaft:
    is: frame_shaft if given(motor_frame) else blank
    note: the shaft of motor frame {motor_frame}

lookups:
  - id: motor-frame
    table: shaft-hubs/motor-frames.csv
    match: [motor_frame]
    source: motor tables of the TSCHAN S and Nor-Mex catalogues
  - each: {side: [drive, driven]}
    id: <side>-key
    table: shaft-hubs/din-6885-keys.csv
    match: {bore: <side>_finish_bore}
    prefix: <side>_
    missing: blank
    source: DIN 6885-1, from secondary sources

values:
  # No four-pole motor passes 1800 rpm, even at 60 Hz. With no speed, the thicker shaft holds.
  frame_shaft: {is: "two_pole_shaft if given(speed) and speed > 1800 else other_shaft", unit: mm}
  one_hub: not (drive_is_hub and driven_is_hub)
  keyed: true
  keys: 1
  key_share: 1 if keys == 1 else 0.75
  <side>_pilot_bore: {each: {side: [drive, driven]}, is: blank, unit: mm}
  <side>_finish_bore:
    each: {side: [drive, driven], other: [driven, drive]}
    is: blank if not <side>_is_hub else first(<side>_shaft, <other>_shaft) if one_hub else <side>_shaft
    unit: mm
  <side>_flank_pressure:
    each: {side: [drive, driven]}
    is: >-
      2000 * T_N / (<side>_finish_bore * (<side>_key_h - <side>_key_t1)
      * min(<side>_hub_length, 1.3 * <side>_finish_bore) * keys * key_share)
    unit: MPa
    converts: true

rules:
  # A type with one hub checks every shaft that is given against that hub.
  - each: {side: [drive, driven]}
    id: <side>-bore
    title: Bore for the <side> shaft
    when: known(<side>_shaft) or (<side>_is_hub and not known(<side>_finish_bore))
    require: <side>_bore >= <side>_shaft
    message: the hub takes {available} mm at most; the <side> shaft is {required}
    source: "{catalogue}, data sheet {type}"
  - each: {side: [drive, driven]}
    id: <side>-pilot-bore
    title: Pilot bore for the <side> shaft
    when: known(<side>_pilot_bore) and known(<side>_shaft)
    require: <side>_shaft >= <side>_pilot_bore
    utilisation: false
    message: the hub comes pilot bored to {required} mm; the <side> shaft is only {available}
    source: "{catalogue}, data sheet {type}"
  - id: one-hub-two-shafts
    effect: warn
    require: not (one_hub and known(drive_shaft) and known(driven_shaft))
    message: This type has one hub. Both shafts were checked against it; give only the shaft that it sits on.
  - id: frame-varies
    effect: warn
    when: given(motor_frame) and not given(drive_shaft)
    require: not frame_varies
    message: The shaft of frame {motor_frame} varies between makers. Confirm {drive_shaft} mm, or give drive_shaft.
  - id: frame-overridden
    effect: warn
    when: given(motor_frame) and given(drive_shaft)
    require: drive_shaft == frame_shaft
    message: Frame {motor_frame} usually has a {frame_shaft} mm shaft; the {drive_shaft} mm that you gave holds.

advice:
  - each: {side: [drive, driven]}
    when: keyed and known(<side>_key_b)
    text: >-
      Key for the {<side>_finish_bore} mm bore: {keys} × {<side>_key_b}×{<side>_key_h} to DIN 6885-1 (figures from
      secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.
