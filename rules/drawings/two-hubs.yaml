# What the drawings of all claw couplings share. For each side a drawing supplies <side>_D, the hub's diameter.
format: 1
method: two-hubs-drawing

drawing:
  length: length
  ends: [Drive side, Driven side]
  values:
    # A hub is drawn with its finished bore and keyway, or else with the largest bore that it takes.
    <side>_bored:
      each: &sides {side: [drive, driven], end: [left, right]}
      is: first(first(<side>_pilot_bore, 0) <= <side>_finish_bore <= <side>_hub_bore, false)
    <side>_d: {each: *sides, is: <side>_finish_bore if <side>_bored else <side>_hub_bore}
    <side>_l: {each: *sides, is: <side>_hub_length if <side>_is_hub else blank}
    <side>_in_inches: {each: *sides, is: <side>_bored and <side>_bore_in_inches}
    <side>_in_mm: {each: *sides, is: <side>_bored and not <side>_bore_in_inches}
    <side>_keyway:
      each: *sides
      is: <side>_inch_keyway_depth if <side>_in_inches else <side>_key_t2 if <side>_in_mm else blank
  shapes:
    - {each: *sides, from: <end>, kind: slot, x: [0, <side>_l], diameter: <side>_d + 2 * <side>_keyway, bore: <side>_d}
  dimensions:
    - {label: Installed length, x: [0, length]}
    - {each: *sides, from: <end>, when: <side>_in_mm, label: "Bore, <side> side", diameter: <side>_d, suffix: H7}
    - {each: *sides, from: <end>, when: <side>_in_inches, label: "Bore, <side> side", diameter: <side>_d, suffix: "({<side>_inch_bore} in)"}
    - {each: *sides, from: <end>, when: not <side>_bored, label: "Bore, <side> side", diameter: <side>_d, suffix: max}
    - {each: *sides, from: <end>, label: "Hub diameter, <side> side", diameter: <side>_D}
    - {each: *sides, from: <end>, label: "Hub length, <side> side", x: [0, <side>_l]}
  notes:
    - each: *sides
      when: <side>_in_mm
      text: "Keyway, <side> side: {<side>_key_b} wide and {<side>_keyway} deep (DIN 6885-1)."
    - each: *sides
      when: <side>_in_inches
      text: "Keyway, <side> side: {<side>_square_key_name} in wide and {<side>_keyway} mm deep (ASME B17.1)."
    - {when: drive_bored or driven_bored, text: Keyway sizes are from secondary sources.}
    - when: (drive_is_hub and not drive_bored) or (driven_is_hub and not driven_bored)
      text: A hub with no shaft that fits it is drawn with its largest bore (max) and no keyway.
    - What each printed figure measures is inferred from the tables; for a close fit, ask for the maker's drawing.
