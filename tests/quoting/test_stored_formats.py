"""Files that users keep. These samples are never regenerated: they must go on opening with these figures."""

import io
import json

import pypdf
import pytest

import configurator
from configurator.documents.quote_view import QuoteView

# 12 × (70 + 15 + 5 % of 70) less 10 % = 955.80; 2 × (2 × 60 + 25) = 290.00; less 2 % = 1220.88; 8.1 % of that = 98.89.
TOTALS = {"subtotal": "1245.80", "discount": "24.92", "net": "1220.88", "tax": "98.89", "total": "1319.77"}


@pytest.fixture
def stored(repository):
    return repository / "tests/stored/quoting"


def test_a_quote_of_format_1(run_here, stored, tmp_path):
    _, out, _ = run_here("quote", stored / "quote-format-1.json", "--json", "-o", "quote.pdf", "-o", "quote.xlsx")
    assert json.loads(out)["totals"] == TOTALS | {"partial": True}
    assert "1.319,77" in pypdf.PdfReader(io.BytesIO((tmp_path / "quote.pdf").read_bytes())).pages[0].extract_text()
    _, out, _ = run_here(
        "quote", stored / "quote-format-1.json", "--recheck", "--prices", stored / "prices.csv", "--json"
    )
    assert json.loads(out)["total_today"] == TOTALS["total"]


def test_a_request_a_price_list_and_settings(run_here, stored):
    flags = ("--prices", stored / "prices.csv", "--settings", stored / "settings.yaml", "--json")
    quote = json.loads(run_here("quote", stored / "request.csv", *flags)[1])
    assert quote["totals"] == TOTALS | {"partial": True}
    assert (quote["number"], quote["valid_until"], quote["currency"]) == ("0042", "2026-01-29", "CHF")
    assert quote["settings"]["seller"]["address"] == "1 Sample Street\nExampleton"


def test_every_field_of_format_1_stays(stored):
    def assert_kept(old, new):
        if isinstance(old, dict):
            for key in old.keys() - {"format"}:
                assert_kept(old[key], new[key])
        elif isinstance(old, list):
            for before, after in zip(old, new, strict=True):
                assert_kept(before, after)
        else:
            assert old == new

    path = stored / "quote-format-1.json"
    saved_again = json.loads(configurator.render(configurator.open_quote(path), "json"))
    assert (saved_again["format"], saved_again["decimals"]) == (2, 2)
    assert_kept(json.loads(path.read_text()), saved_again)


@pytest.mark.parametrize("currency", ["HUF", "IDR", "COP", "RSD"])
@pytest.mark.parametrize("digits_today", [0, 2])
def test_format_1_keeps_the_digits_of_its_currency(stored, monkeypatch, currency, digits_today):
    monkeypatch.setattr("configurator.pricing.money.get_currency_precision", lambda currency: digits_today)
    saved = json.loads((stored / "quote-format-1.json").read_text()) | {"currency": currency}
    quote = configurator.open_quote(json.dumps(saved).encode())
    assert QuoteView(quote).totals_in_words()[-1][1] == "1.319,77"

    # With no decimals: 955.80 → 956; 2 % of 1246 = 24.92 → 25; 8.1 % of 1221 = 98.9 → 99.
    saved["lines"][0]["amount"], saved["lines"][1]["amount"] = "956", "290"
    saved["totals"] |= {"subtotal": "1246", "discount": "25", "net": "1221", "tax": "99", "total": "1320"}
    quote = configurator.open_quote(json.dumps(saved).encode())
    assert QuoteView(quote).totals_in_words()[-1][1] == "1.320"
    assert configurator.open_quote(configurator.render(quote, "json")) == quote


def test_a_quote_of_format_2(stored, monkeypatch):
    monkeypatch.setattr("configurator.pricing.money.get_currency_precision", lambda currency: 0)
    quote = configurator.open_quote(stored / "quote-format-2.json")
    # 3 × 80 less 10 + 5 % = 205.20, with 500 and 2.5 × 90 = 930.20; 4.94 % = 45.95; 8.1 % of 929.25 = 75.27.
    assert quote.totals.model_dump(mode="json") == {
        "subtotal": "930.20", "discount": "45.95", "freight": "35.00", "packing": "10.00", "net": "929.25",
        "tax": "75.27", "rounding": "-0.02", "total": "1004.50", "partial": False,
    }  # fmt: skip
    assert [line.terms.counts for line in quote.all_lines] == [True, False, False, True, True]
    assert b"00970,1,H-97,2" in configurator.render(quote, "odoo")
    assert len(pypdf.PdfReader(io.BytesIO(configurator.render(quote, "pdf"))).pages[0].images) == 1


def test_a_quote_of_format_3_keeps_its_language_and_its_wholes(stored):
    quote = configurator.open_quote(stored / "quote-format-3.json")
    assert [(line.number, line.designation) for line in quote.lines] == [
        ("1.1", "E 97"),
        ("1.2", "TK 400"),
        ("2", "G 82"),
    ]
    # 2 × 80 + 2 × 1500 + 3 × 55.50
    assert (quote.language, str(quote.totals.subtotal)) == ("de", "3326.50")
    assert "Angebot" in pypdf.PdfReader(io.BytesIO(configurator.render(quote, "pdf"))).pages[0].extract_text()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"manual_price": "500"', '"manual_price": "400"'),
        ('"optional": true', '"optional": false'),
        ('"10 + 5"', '"10 + 6"'),
        ('"on_request"', '"unsuitable"'),
        ('"freight": "35"', '"freight": "30"'),
        ('"amount": "225.00"', '"amount": "200.00"'),
    ],
)
def test_edited_terms_are_refused(stored, old, new):
    with pytest.raises(configurator.InputError, match="do not add up"):
        configurator.open_quote((stored / "quote-format-2.json").read_text().replace(old, new).encode())
