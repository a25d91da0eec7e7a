"""The `drawing` and `plots` sections of a rule file."""

import pytest

from configurator import RuleError
from configurator.api import context_of
from configurator.documents.datasheet import drawing_svg, outline_of, plot_svgs
from configurator.drawing import check

PLOT = "plots:\n  - title: T\n    x: {label: X, to: 10}\n    y: {label: Y, to: 10}\n"


def test_the_built_in_sections_compile(couplings):
    for family in context_of(couplings).book.families.values():
        check(family)
        assert family.components or any(file.drawing for file in family.files)


def test_the_tutorials_product_is_drawn_with_no_python(workbench):
    outline = outline_of(context_of(workbench), workbench.validate("WB 1600 heavy laminate D2"))
    assert outline.bounds == (0, 0, 1600, 850)
    assert {d.label: d.text for d in outline.dimensions} == {
        "Width": "1600",
        "Height": "850",
        "Thickness of the top": "30",
    }


def test_values_may_rest_on_later_ones_and_a_blank_leaves_its_entry_out(block_with):
    blocks = block_with("""\
drawing:
  length: width
  values: {inner: half / 2, half: width / 2}
  shapes:
    - {from: right, x: [0, inner, half], diameter: [40, 60], bore: load}
    - {x: [0, load], diameter: 10}
  dimensions:
    - {label: Step, from: right, x: [0, inner]}
    - {label: Bore, diameter: load}
  notes: ["For {load} kg", Always]
""")
    outline = outline_of(context_of(blocks), blocks.validate("BLK 200"))
    assert [set(polygon) for polygon in outline.polygons] == [
        {(x, side * y) for x, y in [(100, 30), (150, 30), (150, 20), (200, 20)] for side in (1, -1)}
    ]
    assert [(d.start, d.end) for d in outline.dimensions] == [(150, 200)]
    assert outline.notes == ["Always"]


@pytest.mark.parametrize(
    ("sections", "line", "cause"),
    [
        ("drawing:\n  shapez: []", 15, "shapez is not a known key here; did you mean shapes?"),
        ("drawing:\n  shapes:\n    - {x: [0, widht], y: [0, 5]}", 16, "did you mean width?"),
        ("drawing:\n  shapes:\n    - {x: [0, tag], y: [0, 5]}", 16, "tag is text where a number is needed"),
        ("drawing:\n  shapes:\n    - {x: [0, 5]}", 16, "either diameter or y"),
        ("drawing:\n  shapes:\n    - {x: [0, 5, 9], diameter: 4}", 16, "3 values of x need 2 of diameter"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], y: [0, 5], bore: 2}", 16, "no bore"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], y: [0, 5], kind: wheel}", 16, "'body'"),
        ("drawing:\n  shapes:\n    - {from: right, x: [0, 5], y: [0, 5]}", 16, "needs length"),
        ("drawing:\n  shapes:\n    - {diameter: 4}", 16, "needs x, or a profile"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], profile: [[0, 0], [0, 9], [5, 0]]}", 16, "has no x"),
        ("drawing:\n  shapes:\n    - {profile: [[0, 0], [0, 9], [5, widht]]}", 16, "did you mean width?"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], diameter: 4, bore: 2, circle: 50}", 16, "no bore"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], y: [0, 5], around: 6}", 16, "a box cannot"),
        ("drawing:\n  shapes:\n    - {x: [0, 5], diameter: 4, turned: 0.5}", 16, "go with around"),
        ("drawing:\n  values: {a: 1}\n  inferred: {a: 2}", 15, "both values and inferred"),
        ("drawing:\n  dimensions:\n    - {label: A, x: [0, 5], diameter: 4}", 16, "one of x, y and diameter"),
        ("drawing:\n  values:\n    a: b\n    b: a", 17, "a → b → a"),
        ("drawing:\n  values:\n    width: 3", 16, "already a name of the family"),
        ("drawing:\n  notes: ['{nothing}']", 15, "nothing is not an input"),
        (PLOT + "    curves: [{label: C, y: z}]", 18, "z is not an input"),
        (PLOT + "    points: [{label: P, x: 1, y: x}]", 18, "x is not an input"),
        ("plots:\n  - {title: T}", 15, "needs x"),
    ],
)
def test_a_fault_is_reported_with_its_line(block_with, sections, line, cause):
    with pytest.raises(RuleError) as raised:
        check(context_of(block_with(sections)).book.families["block"])
    assert (raised.value.file.endswith("block.yaml"), raised.value.line) == (True, line)
    assert cause in raised.value.cause


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        ("{x: [150, width], y: [0, 5]}", "x must not fall, but is 150, 100 for BLK 100"),
        ("{x: [0, 5], diameter: width, bore: 120}", "diameter must be above 120, but is 100 for BLK 100"),
        ("{x: [0, 5], y: [150, width]}", "y must rise, but is 150, 100 for BLK 100"),
        ("{x: [0, 5], diameter: 120, circle: width}", "diameter must be between 0 and 100, but is 120 for BLK 100"),
        ("{x: [0, 5], diameter: 9, around: width / 40}", "around must be a whole number from 1 to 360, but is 2.5"),
        ("{x: [0, 5], diameter: 9, around: 4, share: 150 / width}", "share must be between 0 and 1, but is 1.5"),
        ("{profile: [[0, 0], [0, 9], [5, width - 150]]}", "a diameter must not be below 0, but is -50 for BLK 100"),
    ],
)
def test_a_shape_that_is_inside_out_for_one_assembly_is_reported(block_with, shape, cause):
    blocks = block_with(f"drawing:\n  shapes: [{shape}]")
    assert drawing_svg(context_of(blocks), blocks.validate("BLK 200"))
    with pytest.raises(RuleError, match=f"line 15: {cause}"):
        drawing_svg(context_of(blocks), blocks.validate("BLK 100"))


def test_what_rests_on_an_inferred_value_is_marked_and_gets_no_dimension(block_with):
    blocks = block_with("""\
drawing:
  values: {shoulder: "first(load, guess)"}
  inferred: {guess: width / 4}
  shapes: [{x: [0, shoulder, width], diameter: [40, 60]}]
  dimensions: [{label: Shoulder, x: [0, shoulder]}, {label: Width, x: [0, width]}]
""")
    guessed = outline_of(context_of(blocks), blocks.validate("BLK 200"))
    assert {corner.x for corner in guessed.shapes[0].corners if corner.x_is_inferred} == {50}
    assert [dimension.label for dimension in guessed.dimensions] == ["Width"]
    known = outline_of(context_of(blocks), blocks.validate("BLK 200", load=30))
    assert not known.shapes[0].schematic
    assert [dimension.text for dimension in known.dimensions] == ["30", "200"]


def test_a_shape_takes_its_number_and_name_from_the_bill_of_material(block_with):
    blocks = block_with("""\
parts: [{part: "02", name: Base}, {name: "Lid {width}"}, {name: Pin}]
drawing:
  shapes:
    - {item: "02", x: [0, width], y: [0, 10]}
    - {item: "Lid {width}", x: [0, width], y: [10, 20]}
    - {item: Pin, label: Dowel, x: [0, 5], y: [20, 30]}
    - {item: Handle, x: [9, 15], y: [20, 30]}
""")
    outline = outline_of(context_of(blocks), blocks.validate("BLK 200"))
    # The lid stands second, but 2 is the base's number.
    assert [shape.label for shape in outline.shapes] == ["(02) Base", "(3) Lid 200", "(4) Dowel", None]


def test_a_curve_may_have_a_pole_and_one_that_is_blank_is_left_out(block_with):
    blocks = block_with(PLOT + "    curves: [{label: Pole, y: width / x}, {label: Unknown, y: load * x}]")
    [svg] = plot_svgs(context_of(blocks), blocks.validate("BLK 100"))
    assert ">Pole<" in svg
    assert not any(word in svg for word in ("Unknown", "nan", "inf"))
