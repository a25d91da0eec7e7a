# A FICTITIOUS coupling family in format 1, which joins the built-in ones.
format: 1
family: example-claw
title: Example claw
use: [din-740, couplings]

choices:
  type: {values: [XC]}
  size: {values: [40, 60]}
  element: {values: [Soft, Hard], aliases: {Hard: [hart]}}

compatibility:
  - {id: ratings, table: ratings.csv, properties: true}

lookups:
  - {id: temperature, table: temperature.csv, match: [ambient], labels: {S_theta: Temperature factor}}

values:
  connection: "'shaft-shaft'"
  brake: "'none'"
  default_element: "'Soft'"
  S_Z: 1
  <side>_parts_inertia: {each: {side: [drive, driven]}, is: 0, unit: kg*m^2}

rules:
  - {id: frost, effect: on_request, require: ambient >= 0, message: "ask about {ambient} °C"}

order: [element_step, size, element]
designation:
  patterns: ["{type} {size}[ {element}]"]
  defaults: {element: default_element}
on_request: [{field: type, values: XD, reason: it has no sheet}]
order_text: ["Example {designation}", "{speed} rpm"]
parts:
  - {part: 001, name: Hub, quantity: 2}
  - {part: 002, name: "Star {element}", kind: wear, variant: "{element}"}

drawing:
  shapes: [{x: [0, length], diameter: size}]
  dimensions: [{label: Length, x: [0, length]}]

errata: [{id: slip, for: {size: 60, element: Soft}, value: T_KN, used: 90, other: 900, reason: A zero too many.}]
data_checks: [{id: mass-rises, rises: mass, with: size}]
examples: [{name: a small drive, given: {torque: 20, speed: 1000}, expect: XC 40}]
