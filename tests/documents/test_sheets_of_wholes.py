"""One data sheet and one drawing for a whole."""

import io
import re
from xml.etree import ElementTree

import ezdxf
import pytest
from documents.test_languages import ENGLISH_WORDS, LANGUAGES, SELLERS_WORDS, pdf_text
from ezdxf import bbox
from whole_duties import CONVEYOR, CONVEYOR_RULES, HOIST, HOIST_NAME

from configurator import Configurator

DOTTED_NAME = r"[a-z]{3}\.(?:\d\.)?[A-Za-z]{2}"


@pytest.fixture(scope="module")
def product():
    return Configurator([CONVEYOR_RULES], prices=CONVEYOR_RULES / "prices.csv")


def test_a_hoists_sheet_has_the_whole_and_then_each_coupling(product):
    text = pdf_text(product.datasheet(**HOIST))
    in_order = [
        *(HOIST_NAME, "Components", "1.136", "1.878", "reach the drum as 64000 Nm", "The motor lifts the load"),
        *("Margins", "Bill of material", "Drum coupling TK 500", "Ø65 H7", "Start-up shock", "Ø160", "Rope pull"),
    ]
    assert re.search(".*".join(map(re.escape, in_order)), text)
    assert (text.count("Margins"), text.count("Bill of material"), text.count("Dimensions in mm")) == (1, 1, 2)


def test_the_bill_of_a_whole_has_the_numbers_of_the_balloons_and_marks_those_that_are_no_part_numbers(product):
    text = pdf_text(product.datasheet(HOIST_NAME))
    # The drum is the third line of its coupling, and has no number in the catalogue.
    assert len(re.findall(r"3\* 1 Brake drum 250-95", text)) == len(re.findall(r"101 1 Coupling hub", text)) == 2
    assert "* An item number of this sheet, and no part number." in text


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_workbook_with_a_whole_needs_no_article_number_or_lead_time(product, language):
    prices = ("prices.csv", b"Designation,Price [EUR]\nE 97,80\n")
    quote = product.quote([{"designation": HOIST_NAME}], prices=prices, settings={"language": language})
    (line,) = product.batch(("quote.xlsx", product.render(quote, "xlsx"))).lines
    assert (line.status, line.designation) == ("valid", HOIST_NAME)


def test_the_lines_that_a_total_leaves_out_are_named_in_ranges_beside_a_whole_too(product):
    rows = [{"designation": "E 112"}] * 3 + [{"designation": HOIST_NAME}, {"designation": "E 112"}]
    quote = product.quote(rows, prices=("prices.csv", b"Designation,Price [EUR]\nE 97,80\n"))
    assert "it leaves out lines 1–3, 4.1, 4.2, 5." in pdf_text(product.render(quote, "pdf"))


def test_no_coupling_of_an_unsuitable_hoist_has_an_order_text(product):
    text = pdf_text(product.datasheet(HOIST_NAME, **HOIST | {"brake_torque": 100}))
    assert "Do not order" in text
    assert "Order text" not in text


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("is_hoist", [True, False])
def test_a_sheet_and_a_quote_of_a_whole_show_no_name_of_the_rules(product, is_hoist, language):
    duty = HOIST | {"brake_torque": None} if is_hoist else CONVEYOR | {"within_reach": "yes"}
    quote = product.quote([duty], settings={"language": language})
    for document in (product.datasheet(language=language, **duty), product.render(quote, "pdf")):
        text = pdf_text(document)
        assert re.findall(f"{SELLERS_WORDS}|{DOTTED_NAME}", text) == []
        if language != "en" and is_hoist:
            assert re.findall(ENGLISH_WORDS, text) == []


def test_the_svg_has_both_couplings_one_below_the_other(product):
    upper, lower = ElementTree.fromstring(product.datasheet(format="svg", **HOIST)).findall("{*}svg")
    assert lower.get("y") == upper.get("height")
    assert "Motor coupling: EBT 168-250-95" in "".join(upper.itertext())
    assert "Drum coupling: TK 500" in "".join(lower.itertext())


def test_the_dxf_has_both_couplings_in_full_size(product):
    document = ezdxf.read(io.StringIO(product.datasheet(format="dxf", **HOIST).decode()))
    assert not document.audit().has_errors
    upper, lower = document.modelspace()
    assert bbox.extents([lower]).extmax.y < bbox.extents([upper]).extmin.y
    for placed, bore in ((upper, 65), (lower, 160)):
        assert bore in [round(each.get_measurement(), 2) for each in placed.block().query("DIMENSION")]
