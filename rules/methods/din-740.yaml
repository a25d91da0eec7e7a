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
  - id: peak-torque
    title: Peak torque
    when: given(peak_torque)
    require: T_Kmax >= peak_torque * S_theta * S_Z
    message: the peak brings {required} Nm; it takes {available} Nm at most
    source: &our-reading "our reading of DIN 740-2; {catalogue} does not print this check"
  # Braking stops the far side through the element.
  - id: brake-shock
    title: Braking shock
    when: given(brake_torque) or brake != 'none'
    require: >-
      T_Kmax >= brake_torque * (m / (m + 1) * S_L if brake_side == 'driven' else 1 / (m + 1) * S_A) * S_theta * S_Z
    message: braking brings {required} Nm; it takes {available} Nm at most
    source: *our-reading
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
    require: drive_peak * (K_A if guide_holds else service_factor) >= T_N
    message: The drive's peak of {drive_peak} Nm is below its running torque, so the start-up check says little.
  - id: heavy-load-at-start-up
    effect: warn
    when: not (given(inertia_ratio) or given(drive_inertia))
    require: T_Kmax >= drive_peak / (0.2 + 1) * S_A * S_theta * S_Z
    message: >-
      An inertia ratio m = 1 is assumed. With a heavy load (m = 0.2) the start-up check would fail, at {required} Nm
      against {available} Nm. Give drive_inertia and load_inertia, or inertia_ratio.

unrated:
  vibratory_torque: the catalogue prints no vibratory rating for a claw coupling
  power_loss: the catalogue prints no rating for the heat in a claw coupling's element
  cardan_angle: the catalogue prints no limits of misalignment
  axial_travel: the catalogue prints no limit of axial travel for a claw coupling
  radial_load: &no-drum a claw coupling has no rating for the forces of a rope drum
  payload: *no-drum
  hook_mass: *no-drum
  drum_mass: *no-drum

properties: [T_KN, T_Kmax]

alternatives:
  - try: {element: any}
    reason: another element allows a smaller size
    cost: not the element that the data sheet rates, so the stiffness and the temperature range differ

data_checks:
  - {id: nominal-rating-rises, rises: T_KN, with: size, per: [type, element]}
  - {id: peak-rating-rises, rises: T_Kmax, with: size, per: [type, element]}
  - {id: peak-above-nominal, require: T_Kmax > T_KN}
