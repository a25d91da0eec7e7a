# The front view of the FICTITIOUS workbench. Its tables give only the width, the height and the top's thickness.
format: 1
method: workbench-drawing

drawing:
  length: width
  values:
    underside: height - thickness
  shapes:
    - {each: {end: [left, right]}, from: <end>, item: F1, schematic: true, x: [50, 110], y: [0, underside]}
    - {when: drawers > 0, kind: attachment, item: D1, label: "{drawers} drawers", schematic: true,
       x: [110, 560], y: [underside - 130 * drawers, underside]}
    - {kind: element, item: T1, x: [0, width], y: [underside, height]}
  dimensions:
    - {label: Width, x: [0, width]}
    - {label: Height, y: [0, height]}
    - {label: Thickness of the top, from: right, y: [underside, height]}
