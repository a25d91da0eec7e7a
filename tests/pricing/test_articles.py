"""The seller's own article numbers."""

import pytest

PARTS = "SKU;Family;Size;Part;Variant;Price [EUR]\n"


@pytest.mark.parametrize("header", ["Article no.", "Art.-Nr.", "Artikelnummer", "SKU", "Code article", "Article"])
def test_the_column_is_found(quote_of, header):
    line = quote_of("E 97\n", f"{header};Designation;Price [EUR]\n004711;E 97;82").lines[0]
    assert (line.article, line.unit_price) == ("004711", 82)


@pytest.mark.parametrize(
    "prices",
    [
        "Article;Price [EUR]\nE 97;82",
        "Article;Designation;Price [EUR]\nCoupling with ring;E 97;82",
        "SKU;Designation;Price [EUR]\n#REF!;E 97;82",
        "SKU;Designation;From quantity;Price [EUR]\nA1;E 97;;82\nA2;E 97;10;70\nA1;E 97;20;60",
    ],
)
def test_with_no_sure_number_the_price_still_holds(quote_of, prices):
    line = quote_of("E 97\n", prices).lines[0]
    assert (line.article, line.unit_price) == (None, 82)


def test_a_workbook_keeps_the_zeros_that_it_shows(quote_of, xlsx_of):
    def with_zeros(sheet):
        sheet["A2"].number_format = "000000"

    prices = xlsx_of(with_zeros, List=[["SKU", "Designation", "Price [EUR]"], [4711, "E 97", 82], [12, "E 112", 90]])
    assert [line.article for line in quote_of("E 97\nE 112\n", prices).lines] == ["004711", "12"]


def test_another_ring_is_another_article(quote_of):
    prices = "SKU;Designation;Surcharge;When;Price [EUR]\nA1;E 97;;;80\n;;Ring;element == 'Pb82';5"
    line = quote_of("E 97 Pb82\n", prices).lines[0]
    assert (line.article, line.unit_price) == (None, 85)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("X;tschan-s;100;020;;9", "every variant"),
        ("X;tschan-s;;200;;9", "every size"),
        ("X;;;fastener;;9", "every screw"),
    ],
)
def test_a_row_for_many_parts_gives_no_number(prices_of, quote_of, row, cause):
    assert cause in prices_of(PARTS + row).notes[0]
    assert {part.article for part in quote_of("S-BT 100\n", PARTS + row).parts} == {None}


def test_parts_by_number_and_by_name(prices_of, quote_of):
    screw = "Screw M8x20 DIN 912-8.8, for the brake part"
    prices = PARTS + f"H;tschan-s;100;200;;9\nR;tschan-s;100;20;VkR;9\nS;tschan-s;;{screw};;1"
    numbers = {part.part: part.article for part in quote_of("S-BT 100\n", prices).parts}
    assert numbers == {"200": "H", "204": None, "500": None, "020": "R", None: "S"}
    assert prices_of(prices).notes == []
