# A shaft that is given in inches, or by a NEMA frame, gets an inch bore and a square key. It goes with shaft-hubs.
format: 1
method: coupling-inch-bores

lookups:
  - id: nema-motor-frame
    table: shaft-hubs/nema-frames.csv
    match: [motor_frame]
    missing: blank
    source: NEMA shaft ends, from secondary sources
  - each: {side: [drive, driven]}
    id: <side>-square-key
    table: shaft-hubs/asme-b17-keys.csv
    match: {shaft: <side>_bore_inches}
    prefix: <side>_
    missing: blank
    source: ASME B17.1, from secondary sources
  - each: {side: [drive, driven]}
    id: <side>-inch-fraction
    table: shaft-hubs/inch-fractions.csv
    match: {thirty_seconds: <side>_bore_32nds}
    prefix: <side>_
    missing: blank

values:
  drive_shaft_in_inches: unit_of(drive_shaft) == 'inch' if given(drive_shaft) else known(nema_frame_shaft)
  driven_shaft_in_inches: unit_of(driven_shaft) == 'inch'
  <side>_bore_in_inches:
    each: {side: [drive, driven], other: [driven, drive]}
    is: known(<side>_finish_bore) and (<side>_shaft_in_inches if known(<side>_shaft) else <other>_shaft_in_inches)
  <side>_bore_inches: {each: {side: [drive, driven]}, is: <side>_finish_bore / 25.4, unit: in, converts: true}
  <side>_square_key_mm: {each: {side: [drive, driven]}, is: 25.4 * <side>_square_key, unit: mm, converts: true}
  # Half the key, less the arc that the keyway cuts off: comparable with t2 of DIN 6885-1.
  <side>_inch_keyway_depth:
    each: {side: [drive, driven]}
    is: (<side>_square_key_mm - <side>_finish_bore + sqrt(<side>_finish_bore ** 2 - <side>_square_key_mm ** 2)) / 2
    unit: mm

  # The bore as it is written: 2 3/8 where it is whole 32nds, and otherwise 2.36.
  <side>_bore_whole_inches:
    each: {side: [drive, driven]}
    is: floor(<side>_bore_inches) if <side>_bore_inches >= 1 else blank
  <side>_bore_32nds:
    each: {side: [drive, driven]}
    is: >-
      floor(32 * <side>_bore_inches) - 32 * floor(<side>_bore_inches)
      if floor(32 * <side>_bore_inches) == 32 * <side>_bore_inches else blank
  <side>_bore_as_fraction: {each: {side: [drive, driven]}, text: "[{<side>_bore_whole_inches} ]{<side>_inch_fraction}"}
  <side>_bore_as_decimal: {each: {side: [drive, driven]}, text: "{<side>_bore_inches}"}
  <side>_inch_bore: {each: {side: [drive, driven]}, is: "first(<side>_bore_as_fraction, <side>_bore_as_decimal)"}

rules:
  - each: {side: [drive, driven]}
    id: <side>-inch-keyway
    effect: warn
    when: keyed and <side>_bore_in_inches
    require: <side>_inch_keyway_depth <= <side>_key_t2
    message: >-
      The inch keyway on the <side> side is {<side>_inch_keyway_depth} mm deep, deeper than the {<side>_key_t2} mm of DIN 6885-1,
      for which the largest bore of {<side>_bore} mm holds. Confirm the hub with the maker.
  - each: {side: [drive, driven]}
    id: <side>-inch-key-unknown
    effect: warn
    when: keyed and <side>_bore_in_inches
    require: known(<side>_square_key)
    message: The table of square keys ends at 6 1/2 in. Name the <side> shaft's key in the order, and confirm the hub with the maker.

advice:
  - each: {side: [drive, driven]}
    when: keyed and <side>_bore_in_inches
    text: >-
      Key for the {<side>_inch_bore} in bore: {keys} × {<side>_square_key_name} in square to ASME B17.1 (figures from
      secondary sources)[, flank pressure {<side>_flank_pressure} MPa at the running torque]. Check the joint for your materials.
