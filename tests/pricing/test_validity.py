"""Dates of validity. Every price is made up. Unless a test names another, the day is 15 June 2026."""

from datetime import date, datetime

import pytest

from configurator.pricing import price_list

DATED = "Designation;Price [EUR];Valid from;Valid until\n"


@pytest.mark.parametrize(
    "headers",
    [
        "Designation;Price [EUR];Valid from;Valid to",
        "Bezeichnung;Preis [EUR];Gueltig ab;Gültig bis",
        "Désignation;Prix [EUR];Valable du;Valable jusqu’au",
        "Denominación;Precio [EUR];Válido desde;Válido hasta",
        "Designazione;Prezzo [EUR];Valido dal;Valido fino al",
        "Designação;Preço [EUR];Válido de;Válido até",
        "Omschrijving;Prijs [EUR];Geldig vanaf;Geldig t/m",
        "Oznaczenie;Cena [EUR];Ważne od;Ważne do",
        "Bezeichnung;Preis [EUR];von;bis",
    ],
)
def test_the_period_that_holds_is_taken(prices_of, price_in, headers):
    prices = prices_of(f"{headers}\nE 97;80;01.01.2025;31.12.2025\nE 97;90;01.01.2026;31.12.2026\n")
    days = [date(2024, 12, 31), date(2025, 1, 1), date(2025, 12, 31), date(2026, 1, 1), date(2027, 1, 1)]
    assert [price_in(prices, day=day) for day in days] == [None, 80, 80, 90, None]


@pytest.mark.parametrize(
    "written",
    [
        *("2026-03-31", "31.03.2026", "31.3.26", "31/03/2026", "3/31/2026", "20260331", "2026-03-31 00:00:00"),
        *("31 March 2026", "March 31, 2026", "31. März 2026", "31 de marzo de 2026", "31 marca 2026 r."),
        *("31-Mar-26", "03/2026", "mars 2026"),
    ],
)
def test_ways_to_write_the_last_day(prices_of, price_in, written):
    prices = prices_of(f"{DATED}E 97;80;;{written}\n")
    assert [price_in(prices, day=date(2026, 3, 31)), price_in(prices, day=date(2026, 4, 1))] == [80, None]


@pytest.mark.parametrize(
    "title",
    [
        "Price list 2026, valid from 1 February 2026 to 31 March 2026",
        "Gültig vom 01.02.2026 bis zum 31.03.2026",
        "Gültigkeit:;01.02.2026 - 31.03.2026",
        "Tarif valable du 01/02/2026 au 31/03/2026",
        "Precios válidos del 01/02/2026 al 31/03/2026",
        "Listino valido dal 01/02/2026 al 31/03/2026",
        "Preços válidos de 01/02/2026 a 31/03/2026",
        "Geldig van 01-02-2026 t/m 31-03-2026",
        "Cennik ważny od 01.02.2026 do 31.03.2026",
    ],
)
@pytest.mark.parametrize("layout", ["{title}\n{table}", "{table}{title}\n"])
def test_a_period_in_a_title_or_a_footnote(prices_of, price_in, title, layout):
    prices = prices_of(layout.format(title=title, table="Designation;Price [EUR]\nE 97;80\nE 112;90\n"))
    days = [date(2026, 1, 31), date(2026, 2, 1), date(2026, 3, 31), date(2026, 4, 1)]
    assert [price_in(prices, day=day) for day in days] == [None, 80, 80, None]


@pytest.mark.parametrize(
    "title", ["Price list 2019", "Stand 01.01.2019", "Printed on 3/4/2019", "Offers valid 30 days"]
)
def test_a_date_that_is_no_validity_is_harmless(prices_of, price_in, title):
    assert price_in(prices_of(f"{title}\nDesignation;Price [EUR]\nE 97;80\n")) == 80


def test_a_doubtful_date_counts_only_where_both_readings_agree(prices_of, price_in):
    prices = prices_of(f"{DATED}E 97;80;;01/02/2026\n")
    assert [price_in(prices, day=date(2026, 1, day)) for day in (2, 3)] == [80, None]
    assert "row 2: it is in doubt" in prices.on(date(2026, 1, 3)).notes[0]


@pytest.mark.parametrize(
    ("rows", "quantity", "expected"),
    [
        ("80;2024-01-01;;\nE 97;90;2026-01-01;;\nE 97;99;2027-01-01;;", 1, 90),
        ("80;;2025-12-31;\nE 97;90;;2026-12-31;\nE 97;99;;2027-12-31;", 1, 90),
        ("80;2026-01-01;2026-12-31;\nE 97;70;2026-06-01;2026-06-30;", 1, None),
        ("80;;;\nE 97;70;2027-01-01;;10", 10, 80),
        ("80;2025-01-01;;\nE 97;70;2025-01-01;;10\nE 97;90;2026-01-01;;", 10, None),
        ("80;;31.02.2027;", 1, None),
        ("80;;soon;", 1, None),
        ("80;;46387;", 1, None),
        ("80;;31.12.9999;", 1, 80),
    ],
)
def test_several_rows_of_one_item(prices_of, price_in, rows, quantity, expected):
    prices = prices_of(f"{DATED.strip()};From quantity\nE 97;{rows}\n")
    assert price_in(prices, quantity=quantity) == expected


def test_an_expired_price_is_not_replaced_by_the_sum_of_the_parts(prices_of, price_in):
    prices = prices_of(
        "Designation,Family,Part,Price [EUR],Valid until\n"
        "S-St 100,,,130,2025-12-31\n,tschan-s,200,60,\n,tschan-s,020,25,\n"
    )
    assert (price_in(prices, "S-St 100"), price_in(prices, "S-St 125")) == (None, 2 * 60 + 25)
    assert "row 2: the price is not valid on 2026-06-15" in prices.on(datetime(2026, 6, 15, 9)).notes[0]


def test_a_list_that_stays_loaded_follows_the_calendar(prices_of, monkeypatch):
    class Calendar(date):
        now = date(2026, 6, 15)

        @classmethod
        def today(cls):
            return cls.now

    monkeypatch.setattr(price_list, "date", Calendar)
    prices = prices_of(f"{DATED}E 97;80;;2026-06-15\n")
    assert prices.notes == []
    Calendar.now = date(2026, 6, 16)
    assert "not valid on 2026-06-16" in prices.notes[0]
    assert {tariff.day for tariff in prices.tariffs.values()} == {date(2026, 6, 16)}


def test_dates_in_a_workbook_and_on_its_cover(prices_of, price_in, xlsx_of):
    table = [["Designation", "Price [EUR]", "Valid until"], ["E 97", 80, datetime(2026, 6, 15)], ["E 112", 90]]
    prices = prices_of(xlsx_of(Cover=[["Valid until", datetime(2026, 5, 31)]], Prices=table))
    assert (price_in(prices), price_in(prices, "E 112")) == (80, None)
