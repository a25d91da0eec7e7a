# Hubs on keyed shafts: bores, motor frames and their keys.
# For each side a family supplies <side>_bore, <side>_hub_length, <side>_name and <side>_is_hub.
format: 1
method: shaft-hubs
use: [coupling-inch-bores]

assume:
  drive_shaft:
    is: frame_shaft if given(motor_frame) else blank
    note: the shaft of motor frame {motor_frame}[, {frame_poles_remark}]

input_rules:
  - each: {side: [drive, driven]}
    id: <side>-shaft-in-mm
    input: <side>_shaft
    applies: duty
    require: not given(<side>_shaft) or first(<side>_shaft_stress <= 1000, <side>_shaft >= 6)
    message: >-
      <side>_shaft {<side>_shaft} mm is too thin[ for {T_N} Nm: it would twist off at {<side>_shaft_stress} MPa].
      Is it in inches? Give mm, or write {<side>_shaft} in
  - id: power-fits-the-frame
    input: motor_frame
    require: not given(motor_frame) or power <= 2 * frame_most_power
    message: >-
      motor_frame {motor_frame} is built for {frame_most_power} kW at most, not {power} kW. Is it the wrong frame?
      The NEMA frame 56 is written NEMA 56

lookups:
  - id: motor-frame
    table: shaft-hubs/motor-frames.csv
    match: [motor_frame]
    missing: blank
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
  frame_has_two_poles: poles == 2 if given(poles) else given(speed) and speed > 1800
  frame_poles_remark: >-
    'taken as two-pole; give poles if it is not' if frame_has_two_poles and not given(poles) and two_pole_shaft != other_shaft
    else blank
  frame_shaft:
    is: 25.4 * nema_frame_shaft if known(nema_frame_shaft) else two_pole_shaft if frame_has_two_poles else other_shaft
    unit: mm
    converts: true
  # Known only where the hub on the drive side takes the frame's own shaft.
  frame_shaft_length:
    is: >-
      (two_pole_shaft_length if frame_has_two_poles else other_shaft_length)
      if given(motor_frame) and drive_is_hub and drive_shaft == frame_shaft else blank
    unit: mm
  drive_keyed_length: {is: "min(drive_hub_length, first(frame_shaft_length, drive_hub_length))", unit: mm}
  driven_keyed_length: {is: driven_hub_length, unit: mm}
  <side>_shaft_stress:
    each: {side: [drive, driven]}
    is: 16000 * T_N / (pi * <side>_shaft ** 3)
    unit: MPa
    converts: true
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
      2000 * T_N / (<side>_finish_bore * (<side>_square_key_mm / 2 if <side>_bore_in_inches else <side>_key_h - <side>_key_t1)
      * min(<side>_keyed_length, 1.3 * <side>_finish_bore) * keys * key_share)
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
  - id: frame-56-in-horsepower
    effect: warn
    when: motor_frame == '56' and not given(drive_shaft)
    require: unit_of(power) != 'horsepower'
    message: Frame 56 was taken as IEC 56, with a 9 mm shaft. For the American frame, write NEMA 56.
  - id: motor-shaft-is-short
    effect: warn
    when: given(motor_frame)
    require: frame_shaft_length >= 2 / 3 * drive_hub_length
    message: >-
      The motor's shaft is {frame_shaft_length} mm long, much shorter than its hub of {drive_hub_length} mm.
      Only that length carries the key.
  - id: motor-shaft-is-long
    effect: warn
    when: given(motor_frame)
    require: frame_shaft_length <= 1.5 * drive_hub_length
    message: >-
      The motor's shaft is {frame_shaft_length} mm long, much longer than its hub of {drive_hub_length} mm.
      Allow for the rest in the installed length, with a sleeve behind the hub, or take a longer hub.
  - each: {side: [drive, driven]}
    id: <side>-shaft-stress
    effect: warn
    when: known(<side>_shaft)
    require: <side>_shaft_stress <= 150
    message: The <side> shaft of {<side>_shaft} mm carries {<side>_shaft_stress} MPa in torsion, which is above 150. Check its diameter.
  - each: {side: [drive, driven]}
    id: <side>-key-pressure
    effect: warn
    when: keyed and known(<side>_finish_bore)
    require: <side>_flank_pressure <= 200
    message: >-
      The key in the {<side>_finish_bore} mm bore carries a flank pressure of {<side>_flank_pressure} MPa, which is above 200.
      Check the shaft's diameter, or take a longer hub or a second key.

advice:
  - each: {side: [drive, driven]}
    when: keyed and known(<side>_finish_bore) and not <side>_bore_in_inches
    text: >-
      Key for the {<side>_finish_bore} mm bore: {keys} × {<side>_key_b}×{<side>_key_h} to DIN 6885-1 (figures from
      secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.
