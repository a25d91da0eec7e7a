# What the claw coupling catalogues say beside their ratings. Name it before couplings in `use`: it replaces rules there.
# A family supplies hub_gap with gap_minus and gap_plus, insulates, and element_comes_out.
format: 1
method: coupling-claw-options

values:
  gap_least: {is: hub_gap - gap_minus, unit: mm}
  gap_most: {is: hub_gap + gap_plus, unit: mm}
  gap_middle: {is: (gap_least + gap_most) / 2, unit: mm}

rules:
  - id: shaft-gap
    title: Gap between the shaft ends
    when: given(shaft_gap) and connection == 'shaft-shaft'
    require: abs(shaft_gap - gap_middle) <= (gap_most - gap_least) / 2
    utilisation: false
    unit: mm
    message: its shaft ends stand {hub_gap} mm apart (−{gap_minus}/+{gap_plus}); you have {shaft_gap}
    source: "our reading of {catalogue}, data sheet {type}: from hub face to hub face"
  - id: shaft-gap-of-one-hub
    title: Gap between the shaft ends
    effect: on_request
    when: given(shaft_gap) and connection != 'shaft-shaft'
    require: false
    message: this type has no gap between two shaft ends
  - id: insulating-element
    title: Electrical insulation
    when: asked(insulating)
    require: insulates
    message: "{element} conducts; only VkR and Vk60D insulate"
    source: "{catalogue}, on the element's material"
  - id: element-in-place
    title: Element replaceable in place
    when: asked(replace_in_place)
    require: element_comes_out
    message: to change the element of type {type}, a machine must be moved
    source: "{catalogue}, data sheet {type}"
  - id: torsional-analysis
    effect: warn
    require: not (engine_driven or connection == 'flywheel-shaft')
    message: This choice is provisional. The maker asks for a torsional vibration analysis of the whole drive (DIN 740-2).

properties: [hub_gap]

advice:
  - {when: asked(insulating), text: The element insulates only as long as nothing else connects the two machines.}
  - The catalogue prints no limits of misalignment, so none was checked. Ask the maker about large offsets.
