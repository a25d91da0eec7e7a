"""Files that users keep. These samples are never regenerated: they must go on opening with these figures."""

import io
import json

import pypdf
import pytest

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
