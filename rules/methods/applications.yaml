# The starting points of the web page, each with the inputs that matter to it.
format: 1
method: coupling-applications

applications:
  - id: motor
    title: Motor to machine
    inputs: [power, speed, drive_shaft, driven_shaft]
    more: [torque, ambient]
