"""A remark in the words of a user's own product agrees with the answer, or holds the line back."""

import pytest
from support import ROOT

from configurator import Configurator

BENCH = "WB 1200 light beech D2"
BELT = "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
HOIST = "Hoist: E 265 + TK 400"


@pytest.fixture(scope="module")
def status_of():
    product = Configurator([ROOT / "examples/workbench", ROOT / "examples/conveyor"])
    return lambda remark, **row: product.batch([{**row, "Remark": remark}]).lines[0].status


@pytest.mark.parametrize(
    ("designation", "remark"),
    [
        *[
            (BENCH, text)
            for text in ("with castors", "mit Rollen", "a steel top", "wet work", "top only", "width 1600")
        ],
        *[(BENCH, text) for text in ("Feet: castor", "avec roulettes", "without drawers", "beech or laminate")],
        *[(BELT, text) for text in ("with light barrier", "mobile", "within reach", "motor G3", "cut length 2500")],
        *[(BELT, text) for text in ("without motor", "belt only", "on castors", "goods 900")],
        *[(HOIST, text) for text in ("only the TK", "E only", "Just the TK please.")],
    ],
)
def test_another_wish_holds_the_line_back(status_of, designation, remark):
    assert status_of(remark, designation=designation) == "error"


@pytest.mark.parametrize(
    ("designation", "remark"),
    [
        *[(BENCH, text) for text in ("beech top, on pads", "Platte aus Buche", "width 1200", "for hall 3, top floor")],
        *[(BELT, text) for text in ("motor G2", "cut length 1920", "for the packing line", "delivery in May only")],
        (HOIST, "for crane E, hall 2"),
    ],
)
def test_what_the_answer_has_and_other_prose_are_harmless(status_of, designation, remark):
    assert status_of(remark, designation=designation) == "valid"


def test_a_duty_is_held_against_its_remarks_too(status_of):
    assert status_of("wet work, with castors", load=100) == "error"
    assert status_of("wet work, with castors", load=100, wet=True, feet="castors") == "ok"
