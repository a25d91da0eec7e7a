"""The UBL Quotation, and bills of material as CSV."""

import csv
import io
import os
from decimal import Decimal
from pathlib import Path

import pytest
from lxml import etree

import configurator
from configurator import InputError

UBL = "urn:oasis:names:specification:ubl:schema:xsd"
NAMES = {"cac": f"{UBL}:CommonAggregateComponents-2", "cbc": f"{UBL}:CommonBasicComponents-2"}
PRICES = """Article no,Designation,Family,Size,Part,Variant,Price [EUR]
00970,E 97,,,,,80.00
,E 112,,,,,100.00
H-97,,nor-mex,97,101,,30.00
R-97,,nor-mex,97,010,Pb72,9.99
"""
ROWS = [
    {"designation": "E 97", "quantity": 3, "discount": "10 + 5", "reference": "A<&>", "lead_time": "2 weeks"},
    {"designation": "E 112", "quantity": 3, "alternative_to": 1},
    {"designation": "E 112", "quantity": 2, "optional": True, "discount": 10},
    {"designation": "E 97", "part": "010", "quantity": 5},
    {"designation": "E 97", "torque": 500, "manual_price": 1},
    {"designation": "S-AS 100", "manual_price": 500},
    {"designation": "E 128"},
]
SETTINGS = {
    "seller": {"name": "A & B\x0b<Ltd>", "address": "1 Street\n\nTown", "contact": "sales@example.com"},
    "customer": "C", "reference": "RFQ 1", "terms": "Ex works.", "footer": "Foot", "lead_time": "4 weeks",
    "discount": "3 + 2", "freight": 35, "packing": 10, "tax": 19, "round_to": 0.05,
    "free_lines": [
        {"description": "Alignment", "quantity": 2.5, "unit": "h", "price": 90, "article": "S-1"},
        {"description": "Crate", "unit": "pallets", "alternative_to": 8},
    ],
}  # fmt: skip


@pytest.fixture(scope="module")
def product():
    return configurator.Configurator(prices=("prices.csv", PRICES.encode()))


@pytest.fixture(scope="module")
def quote(product):
    return product.quote(ROWS, settings=SETTINGS)


def ubl(quote):
    return etree.fromstring(configurator.render(quote, "xml"))


def texts(element, path):
    return [found.text for found in element.xpath(path, namespaces=NAMES)]


def table(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_every_kind_of_quote_is_valid_against_the_schema(product, quote, repository):
    # The schema is OASIS's and not ours to ship. UBL_SCHEMA_FOLDER names the folder that holds its maindoc.
    folder = Path(os.environ.get("UBL_SCHEMA_FOLDER", repository.parent / "shared" / "ubl-2.1"))
    if not folder.is_dir():
        pytest.skip("the UBL 2.1 schema is not here")
    schema = etree.XMLSchema(etree.parse(folder / "maindoc" / "UBL-Quotation-2.1.xsd"))
    old = product.open_quote(repository / "tests/stored/quoting/quote-format-1.json")
    bare = product.quote([{"designation": "?", "quantity": "?"}], settings={"seller": {}, "tax": 0, "tax_name": ""})
    for each in (quote, old, bare):
        schema.assertValid(ubl(each))


def test_the_totals_are_the_quote_s(quote):
    # 205.20 + 49.95 + 500 + 225 = 980.15; 4.94 % is 48.42; 19 % of 976.73 is 185.58; 1162.31 goes down to 1162.30.
    totals = ubl(quote).find("cac:QuotedMonetaryTotal", NAMES)
    assert {etree.QName(each).localname: each.text for each in totals} == {
        "LineExtensionAmount": "980.15", "TaxExclusiveAmount": "976.73", "TaxInclusiveAmount": "1162.31",
        "AllowanceTotalAmount": "48.42", "ChargeTotalAmount": "45.00", "PayableRoundingAmount": "-0.01",
        "PayableAmount": "1162.30",
    }  # fmt: skip
    assert {each.get("currencyID") for each in totals} == {"EUR"}
    assert texts(ubl(quote), "cac:AllowanceCharge/cbc:Amount") == ["48.42", "35.00", "10.00"]
    assert texts(ubl(quote), "cac:TaxTotal/cbc:TaxAmount") == ["185.58"]


def test_quantity_times_price_less_allowance_gives_the_subtotal(quote):
    subtotal = 0
    for item in ubl(quote).xpath("cac:QuotationLine/cac:LineItem[cac:Price]", namespaces=NAMES):
        paths = ("cbc:Quantity", "cac:Price/cbc:PriceAmount", "cac:AllowanceCharge/cbc:Amount")
        quantity, price, allowance = (Decimal(item.findtext(path, "0", NAMES)) for path in paths)
        assert quantity * price - allowance == Decimal(item.findtext("cbc:LineExtensionAmount", None, NAMES))
        subtotal += quantity * price - allowance
    assert subtotal == Decimal("980.15")


def test_each_kind_of_line(quote):
    root = ubl(quote)
    assert root.tag == f"{{{UBL}:Quotation-2}}Quotation"
    assert texts(root, "cac:QuotationLine/cbc:ID") == ["1", "3", "4", "5", "6", "7", "8"]
    assert texts(root, "cac:QuotationLine[cbc:ID=1]/cac:AlternativeLineItem/cbc:LineExtensionAmount") == ["300.00"]
    assert texts(root, "//cac:LineItem[cbc:ID=3]/cbc:MaximumQuantity") == ["2"]
    assert texts(root, "//cac:LineItem[cbc:ID=3]/cac:ItemPriceExtension/cbc:Amount") == ["180.00"]
    assert texts(root, "//cac:LineItem[not(cac:Price)]/cbc:ID") == ["5", "7"]
    assert texts(root, "//cac:LineItem[cbc:LineStatusCode]/cbc:ID") == ["5"]
    assert texts(root, "//cac:SellersItemIdentification/cbc:ID") == ["00970", "R-97", "S-1"]
    assert texts(root, "//cbc:Quantity[@unitCode='HUR']") == ["2.5"]
    assert texts(root, "//cbc:RequestForQuotationLineID") == ["A<&>"]
    assert texts(root, "cac:SellerSupplierParty//cbc:Name") == ["A & B <Ltd>"]


def test_the_order_s_parts_with_their_article_numbers(quote):
    rows = csv.DictReader(io.StringIO(configurator.render(quote, "csv").decode("utf-8-sig")))
    assert [(row["article"], row["size"], row["part"], row["quantity"]) for row in rows] == [
        ("H-97", "97", "101", "6"), ("R-97", "97", "010", "8"), ("", "128", "101", "2"), ("", "128", "010", "1"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("layout", "header"),
    [
        ("odoo", b"product_tmpl_id,product_qty,bom_line_ids/product_id,bom_line_ids/product_qty"),
        ("erpnext", b"item,quantity,items.item_code,items.qty"),
    ],
)
def test_an_erp_gets_one_bill_for_each_assembly(product, quote, layout, header):
    saved = configurator.open_quote(configurator.render(quote, "json"))
    data = configurator.render(saved, layout)
    assert data.startswith(header)
    assert table(data)[1:] == [
        ["00970", "1", "H-97", "2"], ["", "", "R-97", "1"],
        ["E 128", "1", "nor-mex 128 101", "2"], ["", "", "nor-mex 128 010 Pb72", "1"],
    ]  # fmt: skip
    assert table(product.render(product.bom("E 97", 4), layout)) == table(data)[:3]


def test_a_few_parts_never_go_out_as_the_bill_of_the_whole(product):
    with pytest.raises(InputError, match="would take these few parts for all of E 97"):
        product.render(product.bom("E 97", spares=True), "odoo")
    with pytest.raises(InputError, match="no whole assembly"):
        product.render(product.quote([ROWS[3]]), "erpnext")


def test_the_commands_write_the_files(run_here, tmp_path, repository):
    (tmp_path / "prices.csv").write_text(PRICES)
    status, out, err = run_here("bom", "E 97 Pb82", "--prices", "prices.csv", "--layout", "erpnext")
    assert (status, out.splitlines()[1:]) == (0, ["E 97 Pb82,1,H-97,2", ",,nor-mex 97 010 Pb82,1"])
    assert "stands in its place: E 97 Pb82; nor-mex 97 010 Pb82." in err
    run_here("bom", "E 97", "--quantity", "2", "--prices", "prices.csv", "-o", "bom.csv")
    assert [(row[4], row[-1]) for row in table((tmp_path / "bom.csv").read_bytes())[1:]] == [
        ("4", "H-97"),
        ("2", "R-97"),
    ]

    old = repository / "tests/stored/quoting/quote-format-1.json"
    run_here("quote", old, "-o", "quote.xml", "-o", "odoo.csv", "--layout", "odoo")
    assert texts(etree.parse(tmp_path / "quote.xml"), "//cbc:PayableAmount") == ["1319.77"]
    assert [row[0] for row in table((tmp_path / "odoo.csv").read_bytes())[1:]] == ["E 97 Pb82", "", "S-St 100", ""]
    assert run_here("quote", old, "--layout", "odoo")[0] == 2
    assert run_here("bom", "E 97", "--layout", "odoo", "--json")[0] == 2
