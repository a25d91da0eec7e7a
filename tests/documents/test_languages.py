"""Documents in the customer's language and in the customer's words."""

import io
import json
import re
import warnings

import openpyxl
import pypdf
import pytest

import configurator
from configurator.api import built_in
from configurator.documents.fonts import FontWarning
from configurator.documents.quote_words import quote_in_words
from configurator.quoting.remake import remake

LANGUAGES = ["en", "de", "fr"]
PRICES = ("prices.csv", b"Designation,Price [EUR]\nE 97,1250.50\nS-St 100,70\n")
REQUEST = (
    "request.csv",
    b"""Item;Qty;Designation;Power [kW];Speed [rpm];Drive shaft;Remarks;Colleague
1;2;Nor-Mex E 97;;;;Bohrung 30 mm;Smith
2;1;;55;1480;2 3/8 in;;
3;1;;45/55;1480;;;
4;1;E 97;55;1480;;;
5;1;S-St 100;;;;ATEX zone 1;
6;4;ring for S-St 100;;;;;
7;1;S-BT 145;;;;;
8;1;;55;;;;
""",
)
SELLERS_WORDS = r"[a-z]{3}_[a-z]{3}|(?<!\w)--[a-z]|given\(|first\(|Ignored|taken into account|Colleague|Ignoriert"
ENGLISH_WORDS = r"\b(the|and|with|for|is|not|of|Please|shaft|torque|speed)\b"


def pdf_text(data):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages).split())


def workbook_text(data):
    cells = []
    for sheet in openpyxl.load_workbook(io.BytesIO(data)):
        for row in sheet.values:
            cells += [str(cell) for cell in row if cell is not None]
    return " ".join(cells)


def documents_of(quote, **options):
    xml = configurator.render(quote, "xml", **options).decode()
    return [
        pdf_text(configurator.render(quote, "pdf", **options)),
        workbook_text(configurator.render(quote, "xlsx", **options)),
        re.sub("<[^>]*>", " ", xml),
    ]


@pytest.fixture(scope="module")
def quotes():
    settings = {"date": "2026-03-02", "tax": 19, "number": "Q-1"}
    return {
        language: configurator.quote(REQUEST, prices=PRICES, settings=settings | {"language": language})
        for language in LANGUAGES
    }


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["Quotation", "March 2, 2026", "2,501.00", "VAT 19 %", "Page 1 of"]),
        ("de", ["Angebot", "2. März 2026", "2.501,00", "MwSt. 19 %", "Seite 1 von"]),
        ("fr", ["Offre", "2 mars 2026", "2 501,00", "TVA 19 %", "Page 1 sur"]),
    ],
)
def test_words_dates_and_amounts_follow_the_language(quotes, language, expected):
    pdf = configurator.render(configurator.open_quote(configurator.render(quotes[language], "json")), "pdf")
    assert [words for words in expected if words not in pdf_text(pdf)] == []
    assert pypdf.PdfReader(io.BytesIO(pdf)).root_object["/Lang"] == language


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_customer_reads_no_name_flag_or_remark_of_the_reader(quotes, language):
    for text in documents_of(quotes[language]):
        assert re.findall(SELLERS_WORDS, text) == []
        assert "45/55" in text
        if language != "en":
            assert re.findall(ENGLISH_WORDS, text) == []


def test_the_seller_keeps_every_note(quotes):
    texts = " ".join(point.text for point in quotes["en"].open_points)
    assert "were not taken into account: Colleague" in texts
    assert 'Ignored: "Nor-Mex"' in texts


def test_each_held_line_is_asked_about(quotes):
    questions = [point for point in quotes["en"].customer_points if point.kind == "question"]
    assert [point.positions for point in questions] == [[3], [4], [5], [7], [8]]
    assert all("Please" in point.text or "?" in point.text for point in questions)
    assert questions[0].text == "Power '45/55' is two ratings; which one holds?"


def test_a_row_that_cannot_be_read_is_asked_about_without_the_readers_words():
    request = b"Designation;Power;Leistung\nE 97;5;6\n"
    (point,) = configurator.quote(request, prices=PRICES).customer_points
    assert point.text == "Please tell us what holds for: power."


def test_an_edited_quote_does_not_show_the_unread_columns(quotes):
    rows, settings, _ = remake(quotes["de"])
    again = configurator.quote(rows, prices=PRICES, settings=settings)
    assert again.customer_points == quotes["de"].customer_points
    assert again.open_points == quotes["de"].open_points


@pytest.mark.parametrize(
    ("own", "settings", "expected"),
    [
        ("en", {"locale": "de_DE"}, ("en", "de_DE", 2)),
        ("en", {"language": "de", "locale": "de_CH"}, ("de", "de_CH", 3)),
        ("en", {"language": "de", "locale": "en"}, ("de", "en", 3)),
        ("fr", {"language": "de"}, ("fr", "fr", 3)),
        ("de", {}, ("de", "de", 3)),
    ],
)
def test_which_language_and_locale_hold(own, settings, expected):
    quote = built_in().in_language(own).quote([{"designation": "E 97"}], prices=PRICES, settings=settings)
    assert (quote.language, quote.settings.locale, quote.format) == expected


def test_an_unknown_language_is_refused():
    with pytest.raises(configurator.InputError, match="language takes en, de or fr, not 'it'"):
        configurator.quote(REQUEST, prices=PRICES, settings={"language": "it"})


def test_a_quote_in_another_language_is_the_one_that_would_be_made_in_it(quotes):
    assert documents_of(quotes["en"], language="fr") == documents_of(quotes["fr"])


def test_a_quote_that_would_change_is_not_translated(quotes):
    saved = json.loads(configurator.render(quotes["en"], "json"))
    saved["lines"][1]["designation"] = "E 400"
    with pytest.raises(configurator.InputError, match="Position 2"):
        configurator.render(configurator.open_quote(json.dumps(saved).encode()), "pdf", language="de")


def test_format_1_stays_english_also_when_it_is_saved_again(repository):
    quote = configurator.open_quote(repository / "tests/stored/quoting/quote-format-1.json")
    again = configurator.open_quote(configurator.render(quote, "json"))
    assert configurator.render(again, "pdf", language="de") == configurator.render(quote, "pdf")


def test_a_quote_with_one_list_of_points_hides_the_sellers(quotes):
    saved = json.loads(configurator.render(quotes["en"], "json"))
    del saved["customer_points"]
    text = pdf_text(configurator.render(configurator.open_quote(json.dumps(saved).encode()), "pdf"))
    assert re.findall(SELLERS_WORDS, text) == []
    assert "needs driven shaft" in text


def test_a_recheck_compares_in_the_language_of_the_quote(quotes):
    assert configurator.recheck(quotes["de"], prices=PRICES).changes == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_part_is_found_by_its_english_name_in_every_language(language):
    prices = b"Family,Size,Part,Price [EUR],Article\nnor-mex,97,Coupling hub,60,H-97\nnor-mex,97,010,25,\n"
    product = built_in().in_language(language)
    quote = product.quote([{"designation": "E 97"}], prices=("prices.csv", prices))
    assert str(quote.totals.total) == "145.00"  # two hubs and a ring
    assert {part.article for part in quote.parts} == {"H-97", None}


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_spare_without_a_number_has_one_price_in_every_language(language):
    prices = b"Family;Size;Part;Price [EUR];Article\n"
    prices += b"tschan-s;145;Screw M10x25 DIN 912-8.8, for the brake part;2;M-10\n"
    rows = [{"designation": "S-BT 145 200-75", "part": "screw", "quantity": 6}]
    quote = built_in().in_language(language).quote(rows, prices=("prices.csv", prices))
    assert (str(quote.totals.total), quote.lines[0].article, quote.parts[0].article) == ("12.00", "M-10", "M-10")


def test_an_erp_gets_the_same_names_in_every_language():
    files = set()
    for language in LANGUAGES:
        product = built_in().in_language(language)
        files.add(product.render(product.bom("G 148"), "odoo"))
    assert len(files) == 1


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_workbook_gives_the_same_lines(quotes, language):
    quote, product = quotes[language], built_in().in_language(language)
    workbook = product.render(quote, "xlsx")
    lines = product.batch(("quote.xlsx", workbook)).lines
    assert [line.order_text for line in lines] == [
        line.description if line.is_offered else None for line in quote.lines
    ]


def test_a_batch_is_answered_again_for_another_language():
    batch = configurator.batch([{"designation": "E 97", "power": 55, "speed": 1480}])
    text = configurator.render(batch, "csv", language="de").decode()
    assert "unsuitable" in text
    assert re.findall(r"\b(the|needs|Reason)\b", text) == []


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    "duty",
    [
        {"power": 50, "speed": 1480, "family": "nor-mex"},
        {"power": 300, "speed": 1800, "sae": 14, "cylinders": 6, "idle_speed": 600},
        {"torque": 30000, "radial_load": 40000, "duty_class": "M8", "load_spectrum": "L2"},
    ],
)
def test_a_data_sheet_shows_no_name_of_the_rules(duty, language):
    text = pdf_text(configurator.datasheet(language=language, **duty))
    assert re.findall(SELLERS_WORDS + r"|min\(119", text) == []
    if language != "en":
        assert re.findall(ENGLISH_WORDS, text) == []


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["duty class M6 K1 = 1.6", "load spectrum L3 K2 = 1.15", "1000 × rope speed / (π × drum diameter)"]),
        ("de", ["Triebwerksgruppe M6 K1 = 1,6", "Lastspektrum L3 K2 = 1,15", "1000 × Seilgeschwindigkeit / (π ×"]),
        ("fr", ["groupe de mécanisme M6 K1 = 1,6", "spectre de charge L3 K2 = 1,15"]),
    ],
)
def test_a_figure_that_takes_over_another_shows_where_that_comes_from(language, expected):
    duty = {"power": 30, "rope_speed": 20, "drum_diameter": 500, "radial_load": 40000, "family": "tschan-tk"}
    text = pdf_text(configurator.datasheet(language=language, duty_class="M6", load_spectrum="L3", **duty))
    assert [words for words in expected if words not in text] == []
    assert re.findall(r"K1 class|K2 spectrum|tschan-tk", text) == []
    assert ("drum" in text) == (language == "en")


@pytest.mark.parametrize(("language", "header"), [("de", "Drehzahl [1/min]"), ("fr", "Vitesse [tr/min]")])
def test_a_workbook_gives_units_in_its_language(quotes, language, header):
    assert header in workbook_text(configurator.render(quotes[language], "xlsx"))


def test_a_held_line_is_repeated_and_asked_about_in_french():
    rows = [
        {"family": "hoist", "power": 75, "speed": 985, "brake": "drum"},
        {"designation": "E 97", "power": 5, "speed": 1480},
        {"designation": "TK 300", "torque": 900, "drive_peak": 90000, "radial_load": 100}
        | {"duty_class": "M5", "load_spectrum": "L2"},
    ]
    quote = configurator.quote(rows, prices=PRICES, settings={"language": "fr"})
    assert re.findall("hoist|drum", quote.lines[0].description) == []
    texts = [" ".join(point.text.split()) for point in quote.customer_points]
    assert texts[0].count("demande le rapport de réduction") == 1
    assert texts[1].startswith("L'accouplement admet")
    assert "Facteur de service : 1." in texts[-1]


def test_a_character_that_no_font_has_is_named_with_its_place():
    unassigned = "\u0530"
    rows = [{"designation": "E 97"}, {"designation": "E 97", "reference": f"A{unassigned}"}]
    quote = configurator.quote(rows, prices=PRICES, settings={"customer": f"Łódź {unassigned}"})
    with pytest.warns(FontWarning) as caught:
        configurator.render(quote, "pdf")
    expected = [
        "Setting customer.name: no font can show (U+0530), so the PDF has a box there.",
        "Line 2: no font can show (U+0530), so the PDF has a box there.",
    ]
    assert [str(warning.message) for warning in caught] == expected
    assert [note for _, note in quote_in_words(quote).points[-1][1]] == expected


def test_a_data_sheet_warns_of_a_script_that_typst_lacks():
    validation = configurator.validate("E 97")
    validation.advice.append("联轴器")
    with pytest.warns(FontWarning, match=r"advice: no font can show 联 \(U\+8054\)"):
        configurator.render(validation, "pdf")


def test_polish_greek_and_cyrillic_give_no_warning():
    quote = configurator.quote([{"designation": "E 97"}], prices=PRICES, settings={"customer": "Łódź Ωμέγα Завод"})
    with warnings.catch_warnings(action="error", category=FontWarning):
        assert "Завод" in pdf_text(configurator.render(quote, "pdf"))
