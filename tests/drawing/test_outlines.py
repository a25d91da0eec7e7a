"""The outlines of the five catalogues, held against the printed tables."""

import csv
from itertools import product
from pathlib import Path

import pytest

from configurator.api import context_of
from configurator.documents.datasheet import outline_of
from configurator.drawing.geometry import Box

CATALOGS = Path(__file__).parents[2] / "catalogs"


# SAE J620: the pilot and the bolt circle.
FLYWHEELS = {
    6.5: (215.90, 200.02), 7.5: (241.30, 222.25), 8: (263.52, 244.48), 10: (314.32, 295.28), 11.5: (352.42, 333.38),
    14: (466.72, 438.15), 16: (517.52, 488.95), 18: (571.50, 542.92), 21: (673.10, 641.35), 24: (733.42, 692.15),
}  # fmt: skip


def measures(outline):
    return {each.label.split(", shortened")[0]: pytest.approx(each.end - each.start) for each in outline.dimensions}


def span(outline, name):
    """From where to where the part with this item number or name reaches, without its claws."""
    named = [shape for shape in outline.shapes if shape.item == name or f") {name}" in (shape.label or "")]
    box = Box.around([shape.box for shape in named if not shape.ring])
    return box.left, box.right


def bores(outline):
    return [dimension.text for dimension in outline.dimensions if dimension.label.startswith("Bore")]


def slots(outline):
    return [pytest.approx(shape.box, abs=0.005) for shape in outline.shapes if shape.kind == "slot"]


def test_all_40_types_are_drawn(drawn):
    assert len({kind for _, kind, *_ in drawn}) == 40


def test_the_length_is_the_printed_one(drawn, printed):
    for family, kind, row, designation, outline in drawn:
        if kind in ("ME", "MG"):
            continue
        if kind == "H":
            length = row["S3"] + 2 * row["l_H"]
        else:
            length = printed["E", row["size"], ""]["L"] if kind.startswith("ETW") else row["L"]
        label = {"tschan-tk": "Hub length", "tormax-vsg": "Flywheel to cardan flange"}.get(family, "Installed length")
        assert measures(outline)[label] == length, designation
        if family == "tormax-vsg":
            assert measures(outline)["Length of the body"] == row["L4"], designation
            assert span(outline, "7")[1] - length < 5.1, designation
        elif family == "tschan-tk":
            assert span(outline, "1") == (0, length), designation
        else:
            assert outline.bounds.width == pytest.approx(row["l1"] if kind == "SV" else length), designation


def test_the_largest_diameter_is_the_printed_one(drawn):
    letters = {
        "tschan-s": ["D1", "D5", "D_B"],
        "tschan-b": ["D3", "D_B"],
        "nor-mex": ["size", "D_flange", "D_B"],
        "tschan-tk": ["D"],
        "tormax-vsg": ["D1"],
    }
    for family, kind, row, designation, outline in drawn:
        largest = max(row.get(letter, 0) for letter in letters[family])
        if kind in ("ME", "MG"):
            largest, circle = FLYWHEELS[row["SAE"]]
            assert measures(outline)[f"Bolt circle of SAE {row['SAE']:g}"] == circle
        assert outline.bounds.height == pytest.approx(largest), designation
        for dimension in outline.dimensions:
            if dimension.label.startswith("Outer diameter"):
                assert dimension.end - dimension.start == pytest.approx(largest), designation
        assert max(d.end - d.start for d in outline.dimensions if d.is_diameter) == pytest.approx(largest)


def test_the_gap_that_is_left_between_the_hubs_is_the_printed_one(drawn):
    """The drawing never uses these figures: it places each hub from its own end."""
    compared = 0
    for family, kind, row, designation, outline in drawn:
        if family == "nor-mex" and "S" in row:
            assert measures(outline)["Gap"] == row["S"], designation
        elif (family == "tschan-s" and "L1" in row) or kind == "BHDDVV":
            assert measures(outline)["Between the hubs"] == row.get("L1", row["S"]), designation
        else:
            continue
        compared += 1
    assert compared > 200


def test_every_figure_on_a_drawing_is_printed_or_a_gap(drawn, printed):
    shared = [CATALOGS / "tschan-tk/overview.csv", *(CATALOGS / "tormax-vsg").glob("*fl*.csv")]
    cells = {cell for path in shared for row in csv.reader(path.read_text("utf-8").splitlines()) for cell in row}
    connections = {float(cell) for cell in cells if cell.replace(".", "", 1).isdigit()}
    for family, kind, row, designation, outline in drawn:
        standard = [printed.get((other, row["size"], ""), {}) for other in ("S-St", "E", "G")]
        figures = {figure for each in (row, *standard) for figure in each.values()}
        figures |= connections if family in ("tschan-tk", "tormax-vsg") else set()
        figures |= set(FLYWHEELS.get(row.get("SAE"), ()))
        # The sheet prints 30 for this width; an erratum takes it from the disc's name.
        figures |= {42} if "630V42" in designation else set()
        sums = ["Between the hubs", *(["Installed length"] if kind == "H" else [])]
        for dimension in outline.dimensions:
            if dimension.label not in sums:
                assert round(dimension.end - dimension.start, 3) in figures, (designation, dimension.label)


@pytest.mark.parametrize(
    ("designation", "drive", "driven", "ring"),
    [
        # S-St 145 is 160 long with hubs of 61, S-LSt 145 is 259 with 110.5, and SDDL-5 145 is 288 with 110.
        ("S-St 145 hubs 200/210", ("200", 0, 61), ("210", 99, 209.5), 80),
        ("SD-5 145 hubs 368/210", ("368", 0, 110), ("210", 163, 273.5), 144),
        # BHDD 300 reinforced is 490 long with hubs of 186, and BHDDVV 300 is 330 with 160.
        ("BHDDV 300 hubs 423/424", ("423", 0, 160), ("424", 224, 410), 165),
    ],
)
def test_mixed_hubs_stand_on_their_own_sides(couplings, designation, drive, driven, ring):
    outline = outline_of(context_of(couplings), couplings.validate(designation))
    assert [span(outline, drive[0]), span(outline, driven[0])] == [drive[1:], driven[1:]]
    element = next(shape for shape in outline.shapes if shape.kind == "element").box
    assert (element.left + element.right) / 2 == ring


def test_every_mix_of_hubs_is_as_long_as_its_two_halves(couplings, printed):
    symmetric = {"200": "S-St", "210": "S-LSt", "361": "SDD-5", "368": "SDDL-5"}
    symmetric_b = {"411": "BHDD", "424": "BHDD reinforced", "423": "BHDDVV"}
    for types, size in ((symmetric, 100), (symmetric, 400), (symmetric_b, 240), (symmetric_b, 900)):
        for drive, driven in product(types, repeat=2):
            selection = couplings.select(torque=10, size=size, drive_hub=drive, driven_hub=driven)
            outline = outline_of(context_of(couplings), selection)
            assert outline.bounds.width == sum(printed[types[hub], size, ""]["L"] for hub in (drive, driven)) / 2


@pytest.mark.parametrize(
    ("designation", "label", "length", "start", "end"),
    [
        ("S-BT 100 200-75", "Brake drum", 125, 14, 89),
        ("SDDL-5-BS 300 800-40", "Brake disc", 535.5, 170, 210),
        ("SDDL-5-BSV 125 315V30", "507", 286.5, 87, 117),
        ("SDDL-5-BSV 300 630V42", "507", 492, 120, 162),
        ("BHDDV-BS 240 560-30", "Brake disc", 345, 128, 158),
        ("GBT 112-200-75", "Brake drum", 133, 11, 86),
        ("EBT 194-315-118", "Brake drum", 203.5, 16.5, 134.5),
    ],
)
def test_the_brake_part_is_on_the_side_that_was_asked_for(couplings, designation, label, length, start, end):
    for side, expected in (("drive", (start, end)), ("driven", (length - end, length - start))):
        outline = outline_of(context_of(couplings), couplings.validate(designation, brake_side=side))
        assert span(outline, label) == pytest.approx(expected)


def test_a_coupling_that_is_turned_round_is_drawn_turned(couplings):
    # Of SD-5 170, hub 200 takes 85 mm and is 75 long; hub 361 takes only 75 mm.
    outline = outline_of(context_of(couplings), couplings.validate("SD-5 170", drive_shaft=60, driven_shaft=80))
    assert span(outline, "200") == (203.5 - 75, 203.5)
    assert bores(outline) == ["Ø60 H7", "Ø80 H7"]


def test_a_shaft_that_is_too_thick_is_not_drawn_into_the_hub(couplings):
    outline = outline_of(context_of(couplings), couplings.validate("S-St 100", drive_shaft=90))
    assert bores(outline) == ["Ø48 max", "Ø48 max"]


@pytest.mark.parametrize(("room", "length"), [(300, 220), (180, 180), (125, 125), (100, 220)])
def test_a_barrel_hub_is_shortened_down_to_its_printed_minimum(couplings, room, length):
    outline = outline_of(context_of(couplings), couplings.validate("TK 500", max_length=room))
    assert span(outline, "1") == (0, length) == (outline.bounds.left, outline.bounds.right)
    assert span(outline, "Sleeve") == (60 - 20, 60 + 22)


@pytest.mark.parametrize(("designation", "hub"), [("ME 168-11,5", 90), ("MG 168-11,5", 87)])
def test_lost_dimensions_are_schematic_and_the_drawing_says_so(couplings, designation, hub):
    outline = outline_of(context_of(couplings), couplings.validate(designation))
    assert [d.end - d.start for d in outline.dimensions if not d.is_diameter] == [pytest.approx(hub)]
    assert all(shape.schematic for shape in outline.shapes if shape.kind in ("attachment", "element"))
    assert any("lost from the catalogue" in note for note in outline.notes)
    assert "Dashed edges are schematic" in outline.statement


def test_a_disc_lies_where_its_sheet_puts_it(draw):
    [disc] = [shape.box for shape in draw("ETW 2-148-300-12,7", brake_side="drive").shapes if shape.box.top == 150]
    assert (disc.left, disc.right) == (11.5, 24.2)


def test_each_hub_has_the_keyway_of_its_own_shaft(draw):
    # DIN 6885-1: t2 is 4.3 mm for a shaft of 55 mm, and 3.8 mm for one of 48. The hubs are 61 mm long, of 160.
    outline = draw("S-St 145", drive_shaft=55, driven_shaft=48)
    assert slots(outline) == [(0, 27.5, 61, 27.5 + 4.3), (99, 24, 160, 24 + 3.8)]
    assert "Keyway, drive side: 16 wide and 4.3 deep (DIN 6885-1)." in outline.notes


def test_an_inch_shaft_has_the_keyway_of_its_square_key(draw):
    # A key of 5/8 in stands half its height above the chord that it cuts from a shaft of 2 3/8 in.
    radius, half_key = 2.375 * 25.4 / 2, 0.625 * 25.4 / 2
    outline = draw("S-St 145", drive_shaft="2 3/8 in")
    assert slots(outline) == [(0, radius, 61, (radius**2 - half_key**2) ** 0.5 + half_key)]
    assert bores(outline)[0].endswith("(2 3/8 in)")


@pytest.mark.parametrize("side", ["drive_shaft", "driven_shaft"])
def test_a_barrel_hub_has_its_keyway_whichever_shaft_is_given(draw, side):
    assert slots(draw("TK 500", **{side: 200})) == [(0, 100, 220, 100 + 10.4)]


@pytest.mark.parametrize(
    ("designation", "duty"),
    [("S-St 145", {}), ("TK 500", {}), ("TK 500", {"drive_shaft": 30}), ("H 415-300", {"drive_shaft": 60})],
)
def test_with_no_shaft_or_one_below_the_pilot_bore_the_largest_bore_is_drawn_and_marked(draw, designation, duty):
    outline = draw(designation, **duty)
    assert slots(outline) == []
    assert {text.split()[-1] for text in bores(outline)} == {"max"}
    assert any("largest bore" in note for note in outline.notes)


@pytest.mark.parametrize(
    ("designation", "diameter", "depth"), [("KE 194-290", 220, 4), ("SX 145", 150, 4), ("SV 100", 100, 2)]
)
def test_a_flanges_centring_is_an_inferred_recess_with_no_dimension(draw, designation, diameter, depth):
    outline = draw(designation)
    [flange] = [shape for shape in outline.shapes if shape.kind == "attachment" and not shape.ring]
    on_centring = [corner for corner in flange.corners if corner.y == diameter / 2]
    assert abs(on_centring[0].x - on_centring[1].x) == depth
    assert all(corner.y_is_inferred for corner in on_centring)
    assert not any("entring" in dimension.label for dimension in outline.dimensions)
    assert any("read as a recess" in note for note in outline.notes)


def test_a_flange_that_is_centred_outside_has_no_recess(draw):
    notes = " ".join(draw("LE 194-248").notes)
    assert "centred on its outer diameter" in notes
    assert "recess" not in notes


def test_a_carrier_face_is_as_wide_as_its_flat_cuts_from_the_flange(draw):
    # TK 25: flats 220 apart on a flange of 250, which is 12 thick and ends at 42.
    [face] = [shape for shape in draw("TK 25").shapes if not shape.round]
    assert face.box == pytest.approx((30, -((125**2 - 110**2) ** 0.5), 42, 0), abs=0.005)
    assert "220 h9 apart" in face.label


@pytest.mark.parametrize(("code", "is_named"), [("1", True), ("0", False)])
def test_an_anti_race_device_is_said_to_be_left_out(draw, code, is_named):
    assert any("anti-race" in note for note in draw(f"VSGA-10-45-11-150-{code}").notes) == is_named
