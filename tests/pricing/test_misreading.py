"""Lists that are easy to misread. Every price is made up."""

import contextlib
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

from configurator import InputError
from configurator.api import built_in, context_of
from configurator.reading.prices.price_list import parse_price_list


@pytest.mark.parametrize(
    "content",
    [
        # A price for several pieces
        "Bezeichnung;Preis [EUR];PE\nE 97;8200,00;100",
        "Designation;Price [EUR];Price unit\nE 97;82000;1.000",
        "Bezeichnung;Preis/100 [EUR]\nE 97;8200",
        "Bezeichnung;Preis in € je 10 Stück\nE 97;820",
        "Désignation;Prix HT pour 100 pièces (€)\nE 97;8200",
        "Oznaczenie;Cena netto za 100 szt. [EUR]\nE 97;8200",
        "Designation;Price [EUR/100]\nE 97;8200",
        "Designation;Price\nE 97;8200 € / 100 pcs",
        "Bezeichnung;Preis [EUR];ME\nE 97;8200;100 Stk",
        "Alle Preise in EUR je 100 Stück\nBezeichnung;Preis\nE 97;8200",
        "Designation;Price [EUR];Remark\nE 97;8200;price per 100",
        "Preiseinheit: 100\nBezeichnung;Preis [EUR]\nE 97;8200",
        # The sales price beside the cost price
        "Bezeichnung;EK-Preis [EUR];VK-Preis [EUR]\nE 97;50;82",
        "Designation;Unit cost [USD];Price [EUR];Margin %\nE 97;50;82;39",
        "Désignation;Prix d'achat €;Prix de vente €\nE 97;50;82",
        "Descripción;Precio de coste;PVP (EUR)\nE 97;50;82",
        "Descrizione;Prezzo di acquisto;Prezzo di vendita EUR\nE 97;50;82",
        "Designação;Preço de custo;Preço de venda EUR\nE 97;50;82",
        "Benaming;Inkoopprijs;Verkoopprijs EUR\nE 97;50;82",
        "Nazwa;Cena zakupu;Cena sprzedaży EUR\nE 97;50;82",
        # Net beside gross
        "Bezeichnung;Bruttopreis [EUR];Nettopreis [EUR]\nE 97;97,58;82",
        "Designation;Price incl. 19% VAT [EUR];Price excl. VAT [EUR]\nE 97;97.58;82",
        "Désignation;Prix TTC €;Prix HT €\nE 97;98,40;82",
        "Prices do not include VAT. 2 % cash discount.\nDesignation;Price [EUR]\nE 97;82",
        # Columns that change nothing
        "Article no;Designation;Weight [kg];Stock;VAT %;Colour;Unit;Price [EUR]\n10;E 97;3.5;100;19%;blue;pcs;82",
        "Designation;Price [EUR];Discount;Rabattgruppe\nE 97;82;0 %;B",
        "Designation;List price [EUR];Sales price [EUR]\nE 97;82;82",
        "Designation;Description;Price [EUR]\nE 97;bores 28/100, for pumps;82",
        "Valid until further notice\nDesignation;Description;Price [EUR]\nE 97;in TOP condition;82",
        # A second header
        "Designation;Price [EUR];Cost\nE 112;90;60\nDesignation;Cost;Price [EUR]\nE 97;50;82",
    ],
)
def test_the_price_is_read(prices_of, price_in, content):
    assert price_in(prices_of(content)) == 82


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Designation;Price [EUR]\nE 97;1.090\nE 112;82.50", "can be 1090"),
        ("Designation;Price [EUR]\nE 97;1,090\nE 112;82,50", "can be 1090"),
        ("Designation;Price [EUR]\nE 97;#REF!", "is an error"),
        ("Designation;Price [EUR];PE\nE 97;82;#N/A", "is not for 1, 10"),
        ("Designation;Price [EUR];PE\nE 97;82;2", "is not for 1, 10"),
        ("Designation;Price [EUR];Unit\nE 97;82;kg", "is not for 1, 10"),
        ("Designation;Price/100 [EUR];PE\nE 97;82;10", "different price units"),
        ("Designation;Price [EUR];Rabatt %\nE 97;82;10", "'Rabatt %' could change"),
        ("Designation;Price [EUR];Teuerungszuschlag\nE 97;82;4", "could change"),
        ("Designation;Price [EUR];Factor\nE 97;82;1.2", "could change"),
        ("Designation;Price [EUR];MTZ\nE 97;82;4 %", "could change"),
        ("Designation;Price [EUR];Basis\nE 97;82;100", "could change"),
        ("Designation;Price [EUR];Frist\nE 97;82;31.12.2019", "could change"),
        ("Designation;Price [EUR];New price\nE 97;82;90", "could change"),
        ("Designation;List price [EUR];Net price [EUR]\nE 97;82;70", "differ"),
        ("Screws are priced per 100\nDesignation;Price [EUR]\nE 97;82", "several pieces"),
        ("All prices less 10 % discount\nDesignation;Price [EUR]\nE 97;82", "percentage"),
        ("Designation;Price [EUR]\nE 112;90\nPrices per 100\nE 97;82", "between the rows"),
        ("Designation;Price [EUR];Customer no\nE 97;82;4711", "could change"),
        ("Designation;Price [EUR];Discount code\nE 97;82;10%", "could change"),
        ("Designation;Price [EUR];Cost surcharge\nE 97;82;5", "could change"),
        ("Designation;Price [EUR];Art\nE 97;82;EK", "could change"),
        ("Designation;Price [EUR];Note\nE 97;82;expired", "no longer valid"),
        ("Valid until 31.12.\nDesignation;Price [EUR]\nE 97;82", "cannot be read"),
        ("Valid from 1 January to 31 March 2027\nDesignation;Price [EUR]\nE 97;82", "cannot be read"),
        ("Valid from;Valid until\n2018-01-01;2019-01-01\nDesignation;Price [EUR]\nE 97;82", "cannot be read"),
        ("Designation;Price [EUR]\nE 97;82\nValid until;2019-01-01", "not valid on"),
        ("Designation;Price [EUR];Note\nE 97;82;until 31.12.2019", "not valid on"),
        ("Preise in TEUR\nDesignation;Price [EUR]\nE 97;82", "not whole units"),
        ("Designation;Price [EUR];Note\nE 97;82;incl. VAT", "includes tax"),
    ],
)
def test_a_doubtful_price_is_on_request_and_the_note_says_why(prices_of, price_in, content, cause):
    prices = prices_of(content)
    assert price_in(prices) is None
    assert cause in prices.notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Bezeichnung;EK-Preis [EUR]\nE 97;50", "only cost prices"),
        ("Designation;Price (cost) [EUR]\nE 97;50", "only cost prices"),
        ("Einkaufspreisliste\nBezeichnung;Preis [EUR]\nE 97;50", "only cost prices"),
        ("Designation;Price incl. VAT [EUR]\nE 97;50", "only gross prices"),
        ("Alle Preise inkl. 19 % MwSt.\nBezeichnung;Preis [EUR]\nE 97;50", "only gross prices"),
        ("Alle Preise brutto\nBezeichnung;Preis [EUR]\nE 97;50", "only gross prices"),
        ("Designation;Price [XYZ]\nE 97;50", "'XYZ' is not a currency"),
        ("Prices in USD\nDesignation;Price [EUR]\nE 97;50", "USD beside EUR"),
        ("Designation;Price [CHF]\nE 97;$50", r"\$ beside CHF"),
        ("Designation;Price [EUR]\nE 112;9\nDesignation;Price [USD]\nE 97;50", "row 3: USD beside EUR"),
        ("Family;Part;Variant;Price [EUR]\ntschan-s;020;#REF!;50", "row 2: the variant is an error"),
    ],
)
def test_a_list_that_cannot_be_quoted_is_refused(prices_of, content, cause):
    with pytest.raises(InputError, match=cause):
        prices_of(content)


def test_three_decimals_are_read_where_all_prices_have_them(prices_of, price_in):
    assert price_in(prices_of("Designation;Price [EUR]\nE 97;82.500\nE 265;1090.000")) == Decimal("82.5")


def test_a_price_per_100_is_not_rounded_before_it_is_multiplied(quote_of):
    prices = "Family,Part,Price [EUR],PE\ntschan-s,020,4.50,100\n"
    (line,) = quote_of("Designation,Spare part,Qty\nS-St 100,020,1000\n", prices).lines
    assert (line.unit_price, line.amount) == (Decimal("0.045"), 45)


def test_quantity_breaks_in_columns_and_with_an_end(prices_of, price_in):
    in_columns = prices_of("Bezeichnung;Preis [EUR];Preis ab 10 Stk;50+\nE 97;82;75;70")
    assert [price_in(in_columns, quantity=count) for count in (9, 10, 50)] == [82, 75, 70]
    with_ends = prices_of("Designation;From;To;Price [EUR]\nE 97;1;9;82\nE 97;10;49;75")
    assert [price_in(with_ends, quantity=count) for count in (9, 10, 49, 50)] == [82, 75, 75, None]


def test_what_a_workbook_hides_or_shows_otherwise(prices_of, price_in, xlsx_of):
    def finish(sheet):
        sheet["B2"].number_format = "#,##0.00 [$€-407]"
        sheet["B3"].number_format = "#,##0.00 [$USD]"
        sheet.row_dimensions[4].hidden = True
        sheet["B5"].font = sheet["B7"].font = Font(strike=True)

    rows = [["E 82", 60], ["E 97", 82], ["E 112", 90], ["E 128", 95], ["E 148", "=B2*2"], ["E 168", 1], ["E 168", 170]]
    prices = prices_of(xlsx_of(finish, Prices=[["Designation", "Price [EUR]"], *rows]))
    found = [price_in(prices, f"E {size}") for size in (82, 97, 112, 128, 148, 168)]
    assert found == [60, None, None, None, None, 170]


def test_a_currency_that_only_the_format_names(prices_of, xlsx_of):
    def finish(sheet):
        sheet["B2"].number_format = '#,##0.00 "zł"'

    assert prices_of(xlsx_of(finish, Prices=[["Oznaczenie", "Cena"], ["E 97", 350]])).currency == "PLN"


@pytest.mark.parametrize("price", ["82", "", "=51.37*1.6", "EK 51.37", "1.090"])
def test_the_cost_price_never_shows(prices_of, quote_of, price):
    content = f"Designation;Cost price;Price [EUR]\nE 97;51.37;{price}\nE 112;51.37;90.50\nEK was 51.37;51.37;9\n"
    try:
        prices = prices_of(content)
        shown = f"{prices!r} {prices.notes} {quote_of('E 97', content).model_dump_json()}"
    except InputError as error:
        shown = str(error)
    assert "51.37" not in shown


def test_a_break_that_raises_the_price_is_noted(prices_of):
    notes = prices_of("Designation;Qty;Price [EUR]\nE 97;1;82\nE 97;10;75\nE 97;50;750").notes
    assert notes == ["prices, row 4: the price from 50 pieces is higher than that for fewer."]


def test_a_part_that_no_bill_of_material_has_is_noted(prices_of):
    rows = "tschan-s;20;VkR;5\ntschan-s;021;;5\ntschan-s;020;VkX;5\nnor-mex;Hub for the spacer;;5\nnor-mex;Hob;;5"
    notes = prices_of(f"Family;Part;Variant;Price [EUR]\n{rows}").notes
    assert [note.split(" the part ")[1] for note in notes] == ["'021'.", "'020 VkX'.", "'Hob'."]


def test_a_list_is_read_again_from_its_name_and_bytes(price_in):
    book = context_of(built_in()).book
    first = parse_price_list("Oznaczenie;Cena [zł]\nE 97;350".encode("cp1250"), "a/cennik.csv", book, "cp1250")
    again = parse_price_list(first.data, first.name, book, first.encoding)
    assert (again.currency, price_in(again), again.fingerprint) == ("PLN", 350, first.fingerprint)


HEADERS = "Part|Family|PE|Unit|Valid from|Valid until|Validity|From|To|EK|Net|Discount|Note|Surcharge|When|Currency|x|"
CELLS = (
    "E 97|82|1.090|0|-1|1e400|100|4%|#REF!|01/02/2026|00/00/00|13/2026|0000-01-01|valid until 9999|per 100|²|٣|"
    "tschan-s|020|true|$|9999999999|Designation|Price|ab 10|"
)
cells = st.sampled_from(CELLS.split("|")) | st.text("0123456789./-, €%E", max_size=11)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(
    cells, st.lists(st.sampled_from(HEADERS.split("|")), max_size=4), st.lists(st.lists(cells, max_size=5), max_size=4)
)
def test_any_table_is_read_or_refused(prices_of, price_in, title, headers, rows):
    lines = [[title], ["Designation", "Price [EUR]", *headers], *(["E 97", *row[: len(headers) + 1]] for row in rows)]
    with contextlib.suppress(InputError):
        prices = prices_of("\n".join(map(";".join, lines)))
        assert all(note.startswith("prices") for note in prices.notes)
        assert price_in(prices) is None or price_in(prices) > 0
