# The advice to balance, printed for TSCHAN S and Nor-Mex. A family supplies largest_diameter.
format: 1
method: balancing

values:
  rim_speed: {label: Rim speed, is: pi * largest_diameter * (max_speed if given(max_speed) else speed) / 60000, unit: m/s, converts: true}

rules:
  - id: balancing-advice
    effect: warn
    when: (given(speed) or given(max_speed)) and not given(balancing)
    require: rim_speed <= 22
    message: >-
      The rim runs at {rim_speed} m/s on {largest_diameter} mm. Above 22 m/s the maker recommends balancing.
      A balanced order needs the bores.
    source: "{catalogue}"

properties: [largest_diameter]
