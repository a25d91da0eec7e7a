"""Each kind of finding, on a rule set that is broken on purpose."""

import pytest
from support import WORKBENCH

from configurator import Configurator

MAIN = "workbench.yaml"
RULE = "frame_rating >= load + top_mass"
CHECK = "  - {id: wider-is-heavier"


def with_bands(*bands):
    lookup = "lookups: [{id: wear, table: wear.csv, match: [load]}]\nvalues:"
    return [
        (MAIN, "values:", lookup),
        ("wear.csv", "", "load [kg],wear [-]\n" + "".join(f"{band},1\n" for band in bands)),
    ]


def with_erratum(entry):
    return (MAIN, "data_checks:", f"errata: [{{id: slip, reason: Printed so., {entry}}}]\ndata_checks:")


BROKEN = {
    "a value in no table": (
        [(MAIN, "  feet: {}", "  feet: {values: [pads, castors, skids]}")],
        "dead-value",
        "feet skids",
    ),
    "a value that a rule forbids": (
        [(MAIN, "  - id: feet-load", "  - {id: thin, require: thickness > 35}\n  - id: feet-load")],
        "dead-value",
        "top laminate",
    ),
    "a limit out of reach": ([(MAIN, RULE, "top_mass >= load + frame_rating")], "impossible-rule", "frame-load"),
    "a rule at odds with itself": ([(MAIN, RULE, "load > 500 and load < 400")], "impossible-rule", "frame-load"),
    "a misspelt row": (
        [(MAIN, "  top: {}", "  top: {values: [beech, laminate]}"), ("tops.csv", "steel", "beach")],
        "dangling-row",
        "did you mean beech",
    ),
    "a row with no partner": (
        [
            (MAIN, "  - {id: tops", "  - {id: stock, table: stock.csv}\n  - {id: tops"),
            ("stock.csv", "", "width,frame\n*,heavy\n1200,light\n"),
        ],
        "dangling-row",
        "no assembly has this row",
    ),
    "a row that is missing": (
        [
            (MAIN, "values:", "lookups: [{id: crate, table: crate.csv, match: [width]}]\nvalues:"),
            ("crate.csv", "", "width,crate\n1200,1\n1600,2\n"),
        ],
        "missing-row",
        "width 2000",
    ),
    "a gap": (with_bands("to 300", "from 301"), "band-gap", "between 300 and 301"),
    "a gap of one figure": (with_bands("below 300", "over 300"), "band-gap", "exactly 300"),
    "an overlap": (with_bands("to 300", "from 300"), "band-overlap", "overlaps line 2"),
    "other quantities": ([(MAIN, RULE, "frame_rating >= load + thickness")], "units", "kg does not go with mm"),
    "another scale": ([("feet.csv", "feet_rating [kg]", "feet_rating [t]")], "units", "t is not kg"),
    "a wrong declared unit": ([(MAIN, "+ feet_mass, unit: kg", "+ feet_mass, unit: N")], "units", "does not go with N"),
    "a choice left out of the pattern": ([(MAIN, " {top} D", " D")], "shared-designation", "top beech or laminate"),
    "a pattern that another family reads": (
        [(MAIN, "WB {width} {frame} {top} D{drawers}[ {feet}]", "TK 400[ {feet}]")],
        "unreadable-designation",
        "is read as TSCHAN TK",
    ),
    "another answer": ([(MAIN, "expect: WB 1200", "expect: WB 1600")], "example", "but got WB 1200"),
    "another figure": ([(MAIN, "price: 395", "price: 397")], "example", "397, but got 395"),
    "a figure that falls": ([("frames.csv", "800,41", "800,14")], "data-check", "wider-is-heavier"),
    "a sum that is off": (
        [(MAIN, CHECK, "  - {id: adds-up, require: parts_mass == mass - feet_mass}\n" + CHECK)],
        "data-check",
        "adds-up",
    ),
    "an erratum for nothing": ([with_erratum("for: {width: 1300}")], "erratum", "no assembly"),
    "a needless excuse": ([with_erratum("excuses: wider-is-heavier")], "erratum", "which passes"),
    "an erratum that misquotes": (
        [with_erratum("for: {top: beech}, value: thickness, used: 38, other: 41")],
        "erratum",
        "has 40",
    ),
    "a broken drawing": ([("drawing.yaml", "height - thickness", "hight - thickness")], "error", "did you mean height"),
}


@pytest.fixture
def edited(edited):
    """Without the example's translations, which an edited text would lack."""

    def edit(*changes):
        folder = edited(*changes)
        for language in ("de", "fr"):
            (folder / f"workbench.{language}.yaml").unlink()
        return folder

    return edit


@pytest.mark.parametrize("name", BROKEN)
def test_finding(edited, name):
    changes, kind, words = BROKEN[name]
    findings = Configurator(edited(*changes)).lint().findings
    assert any(finding.kind == kind and words in finding.message for finding in findings), findings
    assert all("workbench" in finding.file and finding.line >= 1 for finding in findings)


@pytest.mark.parametrize(
    "changes",
    [
        [],
        with_bands("to 300", "over 300 below 500", "from 500"),
        [
            ("frames.csv", "800,41", "800,14"),
            with_erratum("for: {width: 1600, frame: heavy}, excuses: wider-is-heavier"),
        ],
        [(MAIN, "  - id: feet-load", "  - {id: narrow, when: wet, require: 333 < load < 334}\n  - id: feet-load")],
    ],
    ids=["as shipped", "bands that meet", "an excused misprint", "a narrow window"],
)
def test_a_sound_rule_set_is_clean(edited, changes):
    assert Configurator(edited(*changes)).lint().findings == []


def test_the_command_names_file_and_line(command, edited):
    assert command("lint", WORKBENCH).status == 0
    done = command("lint", edited(*with_bands("to 300", "from 300")))
    assert done.status == 1
    assert "wear.csv, line 3: band-overlap" in done.out
