"""The outlines of the five catalogues, held against the printed tables."""

import csv
from itertools import combinations, product
from pathlib import Path

import pytest

from configurator.api import context_of
from configurator.documents.datasheet import outline_of
from configurator.drawing.layout import lay_out, lettering_to_fit
from configurator.drawing.outline import Box

CATALOGS = Path(__file__).parents[2] / "catalogs"


def printed_rows():
    """Each row of each dimension sheet, by type, size and attachment, read without the rule engine."""
    rows = {}
    for path in CATALOGS.glob("*/*.csv"):
        with path.open(encoding="utf-8") as file:
            for cells in csv.DictReader(file):
                row = {name.split(" [")[0]: cell for name, cell in cells.items() if cell}
                if "type" in row and row.keys() & {"L", "sheet_n_max"}:
                    variants = row.get("attachment", row.get("cardan", "")).split("|")
                    figures = {name: float(cell) for name, cell in row.items() if cell.replace(".", "", 1).isdigit()}
                    for kind, variant in product(row["type"].split("|"), variants):
                        rows[kind, int(row["size"]), variant] = figures
    return rows


PRINTED = printed_rows()


@pytest.fixture(scope="module")
def drawn(couplings):
    """Family, type, printed row, designation and outline of every listed coupling. Elements do not change a shape."""
    found = {}
    for family in couplings.catalogue().families:
        for listed in family.assemblies:
            choices = listed.choices
            key = choices["type"], choices["size"], choices.get("attachment", choices.get("cardan", ""))
            outline = outline_of(context_of(couplings), couplings.validate(listed.designation))
            assert outline, listed.designation
            found[key] = family.family, key[0], PRINTED[key], listed.designation, outline
    assert found.keys() == PRINTED.keys()
    return list(found.values())


def measures(outline):
    return {each.label.split(", shortened")[0]: pytest.approx(each.end - each.start) for each in outline.dimensions}


def span(outline, label):
    shape = next(shape for shape in outline.shapes if shape.label == label)
    return shape.steps[0].left, shape.steps[-1].right


def test_all_40_types_are_drawn(drawn):
    assert len({kind for _, kind, *_ in drawn}) == 40


def test_the_length_is_the_printed_one(drawn):
    for family, kind, row, designation, outline in drawn:
        if kind in ("ME", "MG"):
            continue
        if kind == "H":
            length = row["S3"] + 2 * row["l_H"]
        else:
            length = PRINTED["E", row["size"], ""]["L"] if kind.startswith("ETW") else row["L"]
        label = {"tschan-tk": "Hub length", "tormax-vsg": "Flywheel to cardan flange"}.get(family, "Installed length")
        assert measures(outline)[label] == length, designation
        if family == "tormax-vsg":
            assert measures(outline)["Length of the body"] == row["L4"], designation
            assert span(outline, next(s.label for s in outline.shapes if s.kind == "attachment")) == (0, length)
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
        if kind not in ("ME", "MG"):
            largest = max(row.get(letter, 0) for letter in letters[family])
            assert outline.bounds.height == pytest.approx(largest), designation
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


def test_every_figure_on_a_drawing_is_printed_or_a_gap(drawn):
    shared = [CATALOGS / "tschan-tk/overview.csv", *(CATALOGS / "tormax-vsg").glob("*fl*.csv")]
    cells = {cell for path in shared for row in csv.reader(path.read_text("utf-8").splitlines()) for cell in row}
    connections = {float(cell) for cell in cells if cell.replace(".", "", 1).isdigit()}
    for family, kind, row, designation, outline in drawn:
        standard = [PRINTED.get((other, row["size"], ""), {}) for other in ("S-St", "E", "G")]
        figures = {figure for each in (row, *standard) for figure in each.values()}
        figures |= connections if family in ("tschan-tk", "tormax-vsg") else set()
        # The sheet prints 30 for this width; an erratum takes it from the disc's name.
        figures |= {42} if "630V42" in designation else set()
        sums = ["Between the hubs", *(["Installed length"] if kind == "H" else [])]
        for dimension in outline.dimensions:
            if dimension.label not in sums:
                assert round(dimension.end - dimension.start, 3) in figures, (designation, dimension.label)


def touch(one, other):
    return one.left < other.right and other.left < one.right and one.bottom < other.top and other.bottom < one.top


def collisions(layout):
    figures = [placed.figure for placed in layout.dimensions]
    lines = [*layout.centre_lines]
    for placed in layout.dimensions:
        lines += [placed.line, *zip(placed.feet, placed.tips, strict=True)]
    obstacles = [layout.outline.bounds, *(Box(*min(line), *max(line)) for line in lines)]
    return [pair for pair in (*combinations(figures, 2), *product(figures, obstacles)) if touch(*pair)]


@pytest.mark.parametrize("room", [(32, 21), (60, 40), (28, 14)], ids=["page", "dxf", "cramped"])
def test_no_figure_meets_another_or_a_line_or_the_outline(drawn, room):
    for *_, designation, outline in drawn:
        assert not collisions(lay_out(outline, lettering_to_fit(outline, *room))), designation


@pytest.mark.parametrize(
    ("designation", "drive", "driven", "ring"),
    [
        # S-St 145 is 160 long with hubs of 61, S-LSt 145 is 259 with 110.5, and SDDL-5 145 is 288 with 110.
        ("S-St 145 hubs 200/210", ("Hub 200", 0, 61), ("Hub 210", 99, 209.5), 80),
        ("SD-5 145 hubs 368/210", ("Hub 368", 0, 110), ("Hub 210", 163, 273.5), 144),
        # BHDD 300 reinforced is 490 long with hubs of 186, and BHDDVV 300 is 330 with 160.
        ("BHDDV 300 hubs 423/424", ("Hub 423", 0, 160), ("Hub 424", 224, 410), 165),
    ],
)
def test_mixed_hubs_stand_on_their_own_sides(couplings, designation, drive, driven, ring):
    outline = outline_of(context_of(couplings), couplings.validate(designation))
    assert [span(outline, drive[0]), span(outline, driven[0])] == [drive[1:], driven[1:]]
    element = next(shape for shape in outline.shapes if shape.kind == "element").steps[0]
    assert (element.left + element.right) / 2 == ring


def test_every_mix_of_hubs_is_as_long_as_its_two_halves(couplings):
    symmetric = {"200": "S-St", "210": "S-LSt", "361": "SDD-5", "368": "SDDL-5"}
    symmetric_b = {"411": "BHDD", "424": "BHDD reinforced", "423": "BHDDVV"}
    for types, size in ((symmetric, 100), (symmetric, 400), (symmetric_b, 240), (symmetric_b, 900)):
        for drive, driven in product(types, repeat=2):
            selection = couplings.select(torque=10, size=size, drive_hub=drive, driven_hub=driven)
            outline = outline_of(context_of(couplings), selection)
            assert outline.bounds.width == sum(PRINTED[types[hub], size, ""]["L"] for hub in (drive, driven)) / 2
            assert not collisions(lay_out(outline, lettering_to_fit(outline, 32, 21)))


@pytest.mark.parametrize(
    ("designation", "label", "length", "start", "end"),
    [
        ("S-BT 100 200-75", "Brake drum", 125, 14, 89),
        ("SDDL-5-BS 300 800-40", "Brake disc", 535.5, 170, 210),
        ("SDDL-5-BSV 125 315V30", "Brake disc", 286.5, 87, 117),
        ("SDDL-5-BSV 300 630V42", "Brake disc", 492, 120, 162),
        ("BHDDV-BS 240 560-30", "Brake disc", 345, 128, 158),
        ("GBT 112-200-75", "Brake drum", 133, 11, 86),
        ("ETW 2-148-300-12,7", "Brake disc", 163.5, 11.5, 24.2),
    ],
)
def test_the_brake_part_is_on_the_side_that_was_asked_for(couplings, designation, label, length, start, end):
    for side, expected in (("drive", (start, end)), ("driven", (length - end, length - start))):
        outline = outline_of(context_of(couplings), couplings.validate(designation, brake_side=side))
        assert span(outline, label) == pytest.approx(expected)
        assert not collisions(lay_out(outline, lettering_to_fit(outline, 32, 21)))


def test_a_coupling_that_is_turned_round_is_drawn_turned(couplings):
    # Of SD-5 170, hub 200 takes 85 mm and is 75 long; hub 361 takes only 75 mm.
    outline = outline_of(context_of(couplings), couplings.validate("SD-5 170", drive_shaft=60, driven_shaft=80))
    assert span(outline, "Hub 200") == (203.5 - 75, 203.5)
    assert [d.text for d in outline.dimensions if d.label.startswith("Bore")] == ["Ø60 H7", "Ø80 H7"]


def test_a_shaft_that_is_too_thick_is_not_drawn_into_the_hub(couplings):
    outline = outline_of(context_of(couplings), couplings.validate("S-St 100", drive_shaft=90))
    assert [d.text for d in outline.dimensions if d.label.startswith("Bore")] == ["Ø48 max", "Ø48 max"]


@pytest.mark.parametrize(("room", "length"), [(300, 220), (180, 180), (125, 125), (100, 220)])
def test_a_barrel_hub_is_shortened_down_to_its_printed_minimum(couplings, room, length):
    outline = outline_of(context_of(couplings), couplings.validate("TK 500", max_length=room))
    assert span(outline, "Hub") == (0, length) == (outline.bounds.left, outline.bounds.right)
    assert span(outline, "Sleeve and covers") == (60 - 20, 60 + 22)


@pytest.mark.parametrize(("designation", "hub"), [("ME 168-11,5", 90), ("MG 168-11,5", 87)])
def test_lost_dimensions_are_schematic_and_the_drawing_says_so(couplings, designation, hub):
    outline = outline_of(context_of(couplings), couplings.validate(designation))
    assert [d.end - d.start for d in outline.dimensions if not d.is_diameter] == [pytest.approx(hub)]
    assert [shape.kind for shape in outline.shapes if not shape.schematic] == ["body"]
    assert "lost from the catalogue" in outline.notes[0]
    assert "Dashed shapes are schematic" in outline.statement
