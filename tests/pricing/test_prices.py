"""Every price here is made up, and every expected figure is worked out beside it."""

from decimal import Decimal

import pytest

from configurator import Configurator, InputError
from configurator.api import context_of
from configurator.quoting.make_quote import make_quote
from configurator.reading.request.request_file import read_request

HEADER = "Designation,Family,Size,Part,Variant,Surcharge,When,From quantity,Price [EUR]\n"
PARTS = ",tschan-s,100,200,,,,,60\n,tschan-s,100,20,VkR,,,,25\n"
HARDER_RING = ",,,,,Harder ring,element == 'Vk60D',,10%\n"
BORES = ",,,,,Bore,given(drive_shaft),,15\n,,,,,Bore,given(driven_shaft),,15\n"


@pytest.mark.parametrize(
    ("rows", "asked", "expected"),
    [
        ("TSCHAN s-st 100,,,,,,,,150\n", "S-St 100,1,,,", 150),
        ("S-St 100,,,,,,,,150\nS-St 100,,,,,,,10,140\n", "S-St 100,9,,,", 150),
        ("S-St 100,,,,,,,10,140\nS-St 100,,,,,,,,150\n", "S-St 100,10,,,", 140),
        (PARTS, "S-St 100,1,,,", 2 * 60 + 25),
        (PARTS + ",tschan-s,100,200,,,,10,50\n", "S-St 100,5,,,", 2 * 50 + 25),
        (PARTS + "S-St 100,,,,,,,,130\n", "S-St 100,1,,,", 130),
        (PARTS, "S-St 100,4,,,020", 25),
        (PARTS + BORES, "S-St 100,1,40,,", 145 + 15),
        (PARTS + BORES, "S-St 100,1,40,42,", 145 + 2 * 15),
        (PARTS + BORES + ",tschan-s,100,,,Bore,given(drive_shaft),,22\n", "S-St 100,1,40,42,", 145 + 22 + 15),
        ("S-St 100,,,,,,,,150\n" + HARDER_RING, "S-St 100 Vk60D,1,,,", 165),
        ("S-St 100,,,,,,,,150\nS-St 100 Vk60D,,,,,,,,170\n" + HARDER_RING, "S-St 100 Vk60D,1,,,", 170),
        (PARTS + HARDER_RING, "S-St 100 Vk60D,1,,,", Decimal("159.50")),
        # On request:
        ("S-St 100,,,,,,,,150\n", "S-St 100 Vk60D,1,,,", None),
        (PARTS, "S-St 100 Vk60D,1,,,", None),
        ("S-St 100,,,,,,,10,140\n", "S-St 100,9,,,", None),
        (PARTS + "S-St 100,,,,,,,,on request\n", "S-St 100,1,,,", None),
        ("S-St 100,,,,,,,,0\n", "S-St 100,1,,,", None),
        (PARTS + ",,,,,Bore,given(drive_shaft),,\n", "S-St 100,1,40,,", None),
        ("Spare ring for S-St 100,,,,,,,,25\n", "S-St 100,1,,,", None),
    ],
    ids=range(20),
)
def test_unit_price(quote_of, rows, asked, expected):
    quote = quote_of(f"Designation,Qty,Drive shaft,Driven shaft,Spare part\n{asked}\n", HEADER + rows)
    assert quote.lines[0].status == "valid"
    assert (quote.lines[0].unit_price, quote.totals.partial) == (expected, expected is None)


@pytest.mark.parametrize(
    "content",
    [
        "Preisliste\nBezeichnung;Preis in €\nE 97;1.250\nE 112;99,50\n".encode("cp1252"),
        'Designation,Price,Currency\nE 97,"1,250.00",eur\n',
        "Désignation\tPrix\nE 97\t1 250,- €\n",
    ],
)
def test_lists_as_people_write_them(quote_of, content):
    quote = quote_of("E 97\n", content)
    assert (quote.currency, quote.totals.total) == ("EUR", 1250)


def test_a_workbook_with_a_sheet_of_surcharges(quote_of, xlsx_of):
    data = xlsx_of(
        Couplings=[["Designation", "Price (CHF)"], ["E 97", 80.125]],
        Extras=[["Surcharge", "When", "Price"], ["Packing", "true", 5]],
    )
    assert quote_of("E 97\n", data).totals.total == Decimal("85.13")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Designation,Price\nE 97,5\n", "names no currency"),
        ("Designation,Price [EUR]\nE 97,5 USD\n", "row 2: USD beside EUR"),
        ("Designation,Price [EUR]\nE 97,$5\n", r"row 2: \$ beside EUR"),
        ("Designation,Price [EUR]\nE 97,1.250\n", "row 2: the price 1.250 can be"),
        ("Designation,Price [EUR]\nE 97,12,50\n", "row 2: more cells"),
        ("Designation,Price [EUR]\nE 97,-5\n", "row 2: the price takes"),
        ("Designation,Price [EUR]\nE 97,5\nE97,6\n", "row 3: an earlier row"),
        ("Part,Size,Price [EUR]\n200,100,5\n", "needs its family"),
        (HEADER + ",tschan-s,101,200,,,,,5\n", "no size '101'"),
        (HEADER + ",,,,,Bore,given(drive_shat),,5\n", "did you mean drive_shaft"),
        (HEADER + ",,,,,Ring,element == 'vk60d',,5\n", "write 'vk60d' as 'Vk60D'"),
        (HEADER + ",,,,,Ring,open('x'),,5\n", "not a function"),
        ("a,b\n1,2\n", "holds no prices"),
    ],
)
def test_a_faulty_list_is_refused_with_its_row(prices_of, content, cause):
    with pytest.raises(InputError, match=cause):
        prices_of(content)


def test_rows_of_other_products_are_named(prices_of):
    assert "row 3: 'Grease gun'" in prices_of("Designation,Price [EUR]\nE 97,5\nGrease gun,9\n").notes[0]


@pytest.mark.parametrize("text", ["E 97, bore 30 H7", "10 pcs E 97", "E 97 balanced G6.3", "Ring for E 97"])
def test_a_price_for_more_or_less_than_the_coupling_is_not_its_price(prices_of, price_in, text):
    assert price_in(prices_of(f"Designation;Price [EUR]\n{text};500\nE 112;90\n")) is None


def test_minimize_price_takes_the_cheapest_that_holds_at_the_quantity(quote_of, tmp_path):
    # E 97 is rated for 96 Nm, too little for 120.
    prices = "Designation,From quantity,Price [EUR]\nE 97,,1\nE 128,,90\nS-St 125,,100\nS-St 125,10,80\n"
    quote = quote_of("Torque,Qty\n120,1\n120,10\n", prices, minimize="price")
    assert [line.designation for line in quote.lines] == ["E 128", "S-St 125"]
    (tmp_path / "prices.csv").write_text(prices)
    selection = Configurator(prices=tmp_path / "prices.csv").select(torque=120, minimize="price")
    assert selection.assembly.designation == "E 128"


def test_a_product_line_of_your_own(repository, tmp_path):
    (tmp_path / "prices.csv").write_text(
        "Designation,Surcharge,When,Price [JPY]\nWB 1200 light beech D2,,,40001\n,Heavy use,load > 150,2.5%\n"
    )
    configurator = Configurator(repository / "examples/workbench", prices=tmp_path / "prices.csv")
    request = read_request(context_of(configurator), b"Load [kg],Storage\n200,30\n", "benches")
    assert str(make_quote(context_of(configurator), request, context_of(configurator).prices).totals.total) == "41001"
