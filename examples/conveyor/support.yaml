# A FICTITIOUS product. Every figure and price here is made up, for docs/tutorial.md.
format: 1
family: support
inputs:
  carries: {label: Load on the support, unit: kg, min: 0, load: true}
choices:
  profile: {unit: mm}
  foot: {}
compatibility: [{id: supports, table: supports.csv}]
rules: [{id: rating, title: Load, when: given(carries), require: rating >= carries}]
properties: [mass, price]
designation: {patterns: ["SU {profile} {foot}"]}
parts:
  - {part: P1, name: "Post, {profile} mm", variant: "{profile}", quantity: 2}
  - {part: P2, name: "Foot, {foot}", kind: wear, variant: "{foot}", quantity: 2}
