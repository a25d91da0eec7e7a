"""A mail that names a product by its components asks for that one product."""

import pytest

import configurator

HOIST = "Hoist: EBT 168-250-95 + TK 500"


def lines_of(text):
    mail = f"Dear Sirs,\n\n{text}\n\nKind regards\n"
    lines = configurator.batch(("mail.txt", mail.encode())).lines
    return [(line.status, line.designation, line.quantity) for line in lines]


@pytest.mark.parametrize("text", [f"please quote {HOIST}.", f"please quote:\n\n{HOIST}, 2 pcs"])
def test_the_designation_stays_in_one_piece(text):
    assert lines_of(text) == [("valid", HOIST, 2 if "pcs" in text else 1)]


@pytest.mark.parametrize("name", ["Hoist", "Winch"])
def test_a_count_that_may_be_that_of_machines_holds_all_the_components_back(name):
    assert lines_of(f"please quote 2 x {name}: E 97 + TK 500") == [("error", None, None)]


def test_couplings_after_the_word_that_asks_stay_apart():
    assert lines_of("please quote: 2 x E 97 + 3 x TK 500") == [("valid", "E 97", 2), ("valid", "TK 500", 3)]
