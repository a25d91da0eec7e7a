# DIN 740-2 for a drive of two masses, as the three claw coupling catalogues apply it.
# A family supplies T_KN, T_Kmax, S_theta, S_Z and, for drive and driven, <side>_parts_inertia.
# Its choices are type, size and element.
format: 1
method: din-740

input_rules:
  - id: both-inertias
    applies: duty
    require: given(drive_inertia) == given(load_inertia)
    message: drive_inertia and load_inertia go together; give both, or inertia_ratio
  - id: one-inertia-ratio
    require: not (given(inertia_ratio) and given(drive_inertia) and given(load_inertia))
    message: give inertia_ratio, or drive_inertia and load_inertia, but not all three

assume:
  drive_peak: {is: 2.5 * T_N, note: "2.5 times the running torque, as in the catalogue's example"}

lookups:
  - id: shock-factor
    table: din-740/shocks.csv
    match: [shock]
    labels: {S_A: Shock factor of the drive, S_L: Shock factor of the load}
    source: "{catalogue}, table of shock factors"

values:
  m:
    label: Inertia ratio
    is: >-
      (drive_inertia + drive_parts_inertia) / (load_inertia + driven_parts_inertia)
      if given(drive_inertia) and given(load_inertia) else inertia_ratio
    source: "{catalogue}, equation 4"

rules:
  - id: nominal-torque
    title: Nominal torque
    require: T_KN > T_N * S_theta
    message: the duty needs a rating T_KN above {required} Nm; it has {available} Nm
    source: "{catalogue}, equation 2"
  - id: start-up
    title: Start-up shock
    require: T_Kmax >= drive_peak / (m + 1) * S_A * S_theta * S_Z
    message: starting brings {required} Nm; it takes {available} Nm at most
    source: "{catalogue}, equations 3a and 4a"
  - id: load-shock
    title: Load shock
    when: given(load_peak)
    require: T_Kmax >= S_theta * (load_peak * m / (m + 1) * S_L * S_Z + T_N)
    message: the load shock brings {required} Nm; it takes {available} Nm at most
    source: "{catalogue}, equations 3 and 4b"
  - id: starts
    title: Starts per hour
    effect: on_request
    quiet: true
    require: starts_per_hour <= 240
    message: the maker asks to be consulted above 240 starts an hour; you have {starts_per_hour}
    source: "{catalogue}, table of start-up factors"
  - id: drive-peak-is-low
    effect: warn
    when: given(drive_peak)
    require: drive_peak * service_factor >= T_N
    message: The drive's peak of {drive_peak} Nm is below its running torque, so the start-up check says little.

properties: [T_KN, T_Kmax]

alternatives:
  - try: {element: any}
    reason: another element allows a smaller size
    cost: not the element that the data sheet rates, so the stiffness and the temperature range differ

data_checks:
  - {id: nominal-rating-rises, rises: T_KN, with: size, per: [type, element]}
  - {id: peak-rating-rises, rises: T_Kmax, with: size, per: [type, element]}
  - {id: peak-above-nominal, require: T_Kmax > T_KN}
