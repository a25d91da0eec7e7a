# What the outlines of all claw couplings share. For each side a drawing supplies <side>_D, the hub's diameter.
format: 1
method: two-hubs-drawing

drawing:
  length: length
  ends: [Drive side, Driven side]
  values:
    # A hub is drawn with its finished bore, or else with the largest that it takes.
    <side>_bored: {each: &sides {side: [drive, driven], end: [left, right]}, is: "first(<side>_finish_bore <= <side>_hub_bore, false)"}
    <side>_d: {each: *sides, is: <side>_finish_bore if <side>_bored else <side>_hub_bore}
    <side>_fit: {each: *sides, is: "'H7' if <side>_bored else 'max'"}
    <side>_l: {each: *sides, is: <side>_hub_length if <side>_is_hub else blank}
  dimensions:
    - {label: Installed length, x: [0, length]}
    - {each: *sides, from: <end>, label: "Bore, <side> side", diameter: <side>_d, suffix: "{<side>_fit}"}
    - {each: *sides, from: <end>, label: "Hub diameter, <side> side", diameter: <side>_D}
    - {each: *sides, from: <end>, label: "Hub length, <side> side", x: [0, <side>_l]}
  notes:
    - Claws, screws and keyways are left out.
    - What each printed figure measures is inferred from the tables; for a close fit, ask for the maker's drawing.
