"""Ties between the rows of a price list, and its limits. Every price is made up."""

from datetime import date
from decimal import Decimal

import pytest
from openpyxl.styles import Font

from configurator import InputError, limits

DATED = "Designation;Price [EUR];Valid from;Valid until\n"


def test_one_row_prices_every_screw(prices_of, price_in):
    # S-BT 100 is two hubs, the drum, the ring and six screws.
    parts = {"200": 60, "204": 70, "500": 90, "020": 25}
    rows = "".join(f"tschan-s,100,{part},{price}\n" for part, price in parts.items())
    prices = prices_of(f"Family,Size,Part,Price [EUR]\n{rows},,fastener,0.45\n")
    assert price_in(prices, "S-BT 100 200-75") == 245 + 6 * Decimal("0.45")


@pytest.mark.parametrize(
    "rows",
    [
        "E 97;80;2026-01-02;\nE 97;90;01/02/2026;\n",  # The second may start on 2 January too.
        "E 97;80;;2026-12-11\nE 97;90;;11/12/2026\n",  # The second may end on 11 December too.
        "E 97;80;2026-02-01;\nE 97;90;01/02/2026;\n",
        "E 97;80;;2026-11-12\nE 97;90;;11/12/2026\n",
    ],
)
def test_of_two_prices_that_may_have_the_same_days_neither_holds(prices_of, price_in, rows):
    assert price_in(prices_of(DATED + rows)) is None


@pytest.mark.parametrize(("price_for_ten", "is_noted"), [("79.99", False), ("80", False), ("80.01", True)])
def test_only_a_higher_price_for_more_pieces_is_noted(prices_of, price_for_ten, is_noted):
    prices = prices_of(f"Designation,From quantity,Price [EUR]\nE 97,1,80\nE 97,10,{price_for_ten}\n")
    assert any("higher than that for fewer" in note for note in prices.on(date(2026, 6, 15)).notes) == is_noted


def test_a_struck_row_does_not_contradict_the_row_that_replaces_it(prices_of, price_in, xlsx_of):
    def strike_the_old_price(sheet):
        for cell in sheet[2]:
            cell.font = Font(strike=True)

    rows = [["Designation", "Price [EUR]"], ["E 97", 80], ["E 97", 90]]
    assert price_in(prices_of(xlsx_of(strike_the_old_price, Prices=rows))) == 90


@pytest.mark.parametrize(("header", "price"), [("Foo USD", None), ("Foo usd", 80), ("Foo", 80)])
def test_a_currency_among_the_words_of_an_unknown_header_puts_the_price_in_doubt(prices_of, price_in, header, price):
    assert price_in(prices_of(f"Designation;Price [EUR];{header}\nE 97;80;x\nE 112;90;\n")) == price


def test_a_list_may_reach_the_limit_of_rows_and_not_pass_it(prices_of, price_in, monkeypatch):
    monkeypatch.setattr(limits, "PRICE_ROWS", 2)
    two_prices = "Our prices\nDesignation;Price [EUR]\nE 97;80\nE 112;90\n"
    assert price_in(prices_of(two_prices)) == 80
    with pytest.raises(InputError, match="more than the limit of 2 prices"):
        prices_of(two_prices + "E 128;100\n")
