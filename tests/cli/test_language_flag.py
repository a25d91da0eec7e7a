"""The flag --language."""

import json
import re
import subprocess
import sys

import pytest
from support import ROOT

from configurator.language import spoken

ENGLISH = re.compile(
    r"\b(the|is|and|of|not|with|row|line|check|checks|valid|passed|required|assumed|warnings|quantity|side|error|wrote"
    r"|input|draft|mass|size|length|wear|part|medium|none|electric)\b",
    re.IGNORECASE,
)
DUTY = ["--power", "5", "--speed", "1480"]


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CONFIGURATOR_DATABASE", str(tmp_path / "quotes.db"))
    (tmp_path / "p.csv").write_text("Bezeichnung;Preis [EUR]\nE 97;80\n")
    (tmp_path / "r.csv").write_text("Bezeichnung;Menge\nE 97;2\n")
    (tmp_path / "de.yaml").write_text("language: de\n")
    return ["r.csv", "--prices", "p.csv"]


@pytest.mark.parametrize("language", ["de", "fr"])
def test_what_is_printed_has_no_english_word(command, files, language):
    commands = [
        (0, "select", "--family", "tschan-s", *DUTY),
        (0, "validate", "E 97", *DUTY),
        (1, "validate", "S-BT 100 250-95"),
        (0, "margins", "E 97", *DUTY),
        (0, "bom", "E 97"),
        (0, "options", "--family", "tschan-s"),
        (0, "batch", "r.csv"),
        (0, "quote", *files),
        (0, "desk", "store", *files, "--by", "A"),
        (0, "desk", "list"),
        (2, "desk", "open", "X"),
        (2, "desk", "open"),
        (2, "bom", "E 97", "--nichts"),
        (2, "batch", "fehlt.csv"),
        (2, "select", "--solver", "x"),
        (2, "select", "--power", "viel"),
    ]
    for status, *arguments in commands:
        done = command(*arguments, "--language", language)
        printed = done.out + done.err
        assert done.status == status
        assert printed
        assert [line for line in printed.splitlines() if ENGLISH.search(line)] == []
    assert spoken() == "en"


def test_json_keeps_its_keys_and_statuses(command):
    english = json.loads(command("validate", "E 97", *DUTY, "--json").out)
    german = json.loads(command("--language=de", "validate", "E 97", *DUTY, "--json").out)
    assert (list(german), german["status"], german["designation"]) == (list(english), "valid", "E 97")
    assert german["checks"][0]["title"] != english["checks"][0]["title"]


@pytest.mark.parametrize(
    ("flags", "heading"),
    [([], "Angebot"), (["--language", "fr"], "Offre"), (["--language", "en"], "Quotation")],
)
def test_the_flag_holds_over_the_settings(command, files, flags, heading):
    assert command("quote", *files, "--settings", "de.yaml", *flags).out.startswith(heading)


@pytest.mark.parametrize(
    ("flags", "language"), [([], "fr"), (["--settings", "de.yaml"], "de"), (["--language", "en"], "en")]
)
def test_the_settings_and_the_flag_hold_over_the_customer(command, files, flags, language):
    command("customers", "add", "Usine", "--language", "fr")
    stored = json.loads(command("desk", "store", *files, "--customer", "Usine", "--json", *flags).out)
    assert stored["quote"]["settings"]["language"] == language


def test_a_saved_quote_keeps_its_language_and_that_is_said(command, files):
    command("quote", *files, "-o", "q.json")
    done = command("quote", "q.json", "--language", "de")
    assert done.out.startswith("Quotation")
    assert "behält seine eigene Sprache: en" in done.err


def test_english_does_not_load_the_catalogues(files):
    script = (
        "import sys; from configurator.cli import run; run(['batch', 'r.csv']); print('babel.messages' in sys.modules)"
    )
    script = f"import sys; sys.path.insert(0, {str(ROOT)!r}); {script}"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert done.stdout.endswith("False\n")


@pytest.fixture
def noted_files(files, tmp_path):
    """A request and a price list that each give the seller notes."""
    (tmp_path / "p.csv").write_text("Bezeichnung;Preis [EUR];Lager\nE 97;80;A\n")
    (tmp_path / "r.csv").write_text("Bezeichnung;Menge;Kollege\nE 97;2;Ott\nE 112;1;Ott\n")
    return files


@pytest.mark.parametrize(
    "arguments", [["-o", "q.pdf"], [], ["--sheet", "x"], ["-o", "q.doc"]], ids=["file", "page", "error", "usage"]
)
def test_a_quote_that_is_german_by_its_settings_is_reported_as_with_the_flag(command, noted_files, arguments):
    by_settings = command("quote", *noted_files, "--settings", "de.yaml", *arguments)
    by_flag = command("quote", *noted_files, "--settings", "de.yaml", "--language", "de", *arguments)
    assert by_settings.err
    assert (by_settings.out, by_settings.err) == (by_flag.out, by_flag.err)
    assert spoken() == "en"


@pytest.mark.parametrize("arguments", [["-o", "q.xlsx"], ["--recheck", "--prices", "p.csv"]])
def test_a_saved_german_quote_is_reported_in_german(command, noted_files, arguments):
    command("quote", *noted_files, "--settings", "de.yaml", "-o", "q.json")
    plain = command("quote", "q.json", *arguments)
    by_flag = command("quote", "q.json", *arguments, "--language", "de")
    assert plain.err
    assert (plain.out, plain.err) == (by_flag.out, by_flag.err)


def test_the_quote_of_a_german_customer_is_reported_in_german(command, noted_files):
    command("customers", "add", "Werk", "--language", "de")
    stored = command("desk", "store", *noted_files, "--customer", "Werk", "--by", "A")
    assert "Lager" in stored.err
    number = stored.out.splitlines()[0]
    for done in (stored, command("desk", "open", number), command("desk", "recheck", number, "--prices", "p.csv")):
        assert [line for line in (done.out + done.err).splitlines() if ENGLISH.search(line)] == []
