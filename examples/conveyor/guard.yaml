# A FICTITIOUS product. Every figure and price here is made up, for docs/tutorial.md.
format: 1
family: guard
inputs:
  covers: {label: Diameter to cover, unit: mm, above: 0}
choices:
  hood: {unit: mm}
compatibility: [{id: guards, table: guards.csv}]
rules: [{id: room, title: Room under the hood, when: given(covers), require: hood >= covers + 10}]
properties: [mass, price]
parts: [{part: H1, name: "Hood, {hood} mm", variant: "{hood}"}]
