"""Figures, units and unusable input."""

import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator import InputError
from configurator.api import built_in, context_of

INPUTS = context_of(built_in()).book.inputs


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("power", "600 hp", 600 * 0.74569987),
        ("power", "600 PS", 600 * 0.73549875),
        ("power", "7,5 kW", 7.5),
        ("power", "1 200", 1200),
        ("ambient", "104 degF", 40),
        ("ambient", "−20 °C", -20),
        ("ambient", "313.15 K", 40),
        ("drive_shaft", '2 3/8"', 60.325),
        ("drive_shaft", "Ø 2½ in", 63.5),
        ("torque", "1.5 kNm", 1500),
        ("torque", "100 lb-ft", 135.5818),
        ("speed", "1480 U/min", 1480),
        ("load_inertia", "10 lb ft²", 0.4214011),
    ],
)
def test_text_may_carry_its_own_unit(name, text, value):
    assert INPUTS[name].read(text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"power": -1, "speed": 1}, "power takes a number above 0"),
        ({"power": 1, "speed": 0}, "speed takes a number above 0"),
        ({"torque": math.nan}, "torque takes"),
        ({"torque": "inf"}, "torque takes"),
        ({"torque": 10**400}, "torque takes"),
        ({"torque": True}, "torque takes"),
        ({"torque": [1]}, "torque takes"),
        ({"powr": 1}, "did you mean power"),
        ({"self": 1}, "not an input"),
        ({"power": "5 kg", "speed": 1}, "kg cannot be converted to kW"),
        ({"power": 1, "speed": "25 rad/s"}, "cannot be converted"),
        ({"torque": "1 dB/m"}, "not a unit"),
        ({"torque": "1,480"}, "1480 or 1.48"),
        ({"power": 10, "speed": 1000, "torque": 500}, "disagree"),
        ({"power": 10}, "needs the speed"),
        ({}, "too little to size on"),
        ({"torque": 1, "shock": "havy"}, "did you mean heavy"),
        ({"torque": 1, "drive_inertia": 1}, "go together"),
        ({"torque": 1, "family": "tschan-tk"}, "duty_class"),
        ({"torque": 1, "minimize": "price"}, "price list"),
    ],
)
def test_unusable_input_is_named(inputs, cause):
    with pytest.raises(InputError, match=cause):
        configurator.select(**inputs)


def test_a_point_that_could_be_a_thousands_mark_gets_a_warning():
    assert "1.48 Nm" in configurator.select(torque="1.480").warnings[0]


PIECES = [
    "1",
    "0",
    "480",
    ",",
    ".",
    " ",
    "/",
    "-",
    "e",
    "9",
    "kW",
    "hp",
    "in",
    "°F",
    "m",
    "*",
    "**",
    "^",
    "²",
    "½",
    "(",
    "dB",
    "%",
]
figures = st.one_of(
    st.text(max_size=20), st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.floats(), st.integers()
)


@given(st.sampled_from(sorted(INPUTS)), figures)
def test_any_value_is_read_or_refused(name, value):
    with contextlib.suppress(InputError):
        selection = configurator.select(**{"torque": 100, "speed": 1000, name: value})
        assert selection.model_validate_json(selection.model_dump_json()).status == selection.status
