"""What the readers say in German and French, and our own workbooks read back in any language."""

import io
import re

import openpyxl
import pytest

from configurator import Configurator, InputError
from configurator.language import LANGUAGES

PRICES = [{"designation": "E 97", "price [EUR]": 80}, {"designation": "S-St 100", "price [EUR]": 150}]
ENGLISH = re.compile(r"\b(the|is|and|of|not|row|line|may|with|it|this|has|column|quantity|holds|item|subject)\b", re.I)
ROWS = [
    {"item": "P1", "quantity": 2, "designation": "S-St 100", "drive_shaft": 30, "driven_shaft": 35, "torque": 60},
    {"item": "P2", "quantity": 3, "designation": "E 97", "power": 5.5, "speed": 1480, "shock": "light"},
]
DUTIES = [{"drive_shaft": 30, "driven_shaft": 35, "torque": 60}, {"power": 5.5, "speed": 1480, "shock": "light"}]
FAULTY = {
    "de": [
        "Pos;Menge;Bezeichnung;Leistung [kW];Flanschmaß;Rabatt\n1;2;E 97;#WERT!;;\n2;2;3 x E 97;;;\n3;1;E 97;;120;\n"
        "4;1;E 97;;;0,5\n5;1.000;E 97;;;\nSumme;;;;;\n",
        "From: a@example.com\nSubject: Anfrage\nContent-Type: text/html; charset=utf-8\n\n<p>Bitte anbieten:</p>"
        "<p><s>2 x E 97</s></p><p>3 x E 112 oder E 128</p><p>0 Stück E 148</p><p>Wir brauchen keine S-St 100.</p>",
    ],
    "fr": [
        "Repère;Quantité;Désignation;Puissance [kW];Effort [kN];Remise\n1;2;E 97;#VALEUR!;;\n2;2;3 x E 97;;;\n"
        "3;1;E 97;;120;\n4;1;E 97;;;0,5\n5;1.000;E 97;;;\nTotal;;;;;\n",
        "From: a@example.com\nSubject: Demande\nContent-Type: text/html; charset=utf-8\n\n<p>Merci de chiffrer :</p>"
        "<p><s>2 x E 97</s></p><p>3 x E 112 ou E 128</p><p>0 pièces E 148</p><p>Ne livrez pas le S-St 100.</p>",
    ],
}


@pytest.fixture(scope="module")
def shop():
    return Configurator(prices=PRICES)


def edited(workbook, change):
    """The bytes of a workbook after a change to it."""
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def asked(shop, name, data):
    """What each line of a file asks for, and its verdict."""
    lines = shop.batch((name, data)).lines
    return [(line.status, line.reference, line.quantity, line.designation, line.inputs) for line in lines]


AS_ASKED = [("valid", "P1", 2, "S-St 100", DUTIES[0]), ("valid", "P2", 3, "E 97", DUTIES[1])]


@pytest.mark.parametrize("language", FAULTY)
@pytest.mark.parametrize("kind", [0, 1], ids=["sheet", "mail"])
def test_faults_and_notes_have_no_english_word(shop, language, kind):
    request, notes = ("x", FAULTY[language][kind].encode()), []
    lines = shop.in_language(language).batch(request, on_note=notes.append).lines
    assert len(lines) >= 4
    assert not any(line.is_good for line in lines)
    assert [line.status for line in lines] == [line.status for line in shop.batch(request).lines]
    questions = [point.text for point in shop.in_language(language).quote(request).open_points]
    for text in [*(line.message for line in lines), *notes, *questions]:
        assert text
        assert not ENGLISH.search(text)


@pytest.mark.parametrize(
    ("language", "empty", "missing"),
    [("de", "x ist leer", "Datei oder Ordner nicht gefunden"), ("fr", "x est vide", "dossier introuvable")],
)
def test_errors_about_files(shop, tmp_path, language, empty, missing):
    with pytest.raises(InputError, match=empty):
        shop.in_language(language).batch(("x", b""))
    with pytest.raises(InputError, match=missing):
        shop.in_language(language).batch(tmp_path / "x.csv")


def test_a_remembered_title_of_a_price_list_is_worded_for_each_language(shop):
    prices = ("p", b"Expired\nDesignation,Price [EUR]\nE 97,10\n")
    for language, words in [("en", "no longer valid"), ("de", "gilt er nicht mehr"), ("fr", "n'est plus valable")]:
        notes = []
        shop.in_language(language).batch([{"designation": "E 97"}], prices=prices, on_note=notes.append)
        assert words in notes[0]


@pytest.mark.parametrize("word", ["Column", "Spalte", "Colonne"])
def test_a_column_with_no_header_is_mapped_in_any_language(shop, word):
    request = ("x", b"Designation,Quantity\nE 97,2,50\nE 97,2,60\n")
    batch = shop.in_language("de").batch(request, map={f"{word} C": "torque"})
    assert [line.inputs for line in batch.lines] == [{"torque": 50}, {"torque": 60}]


@pytest.mark.parametrize("writer", LANGUAGES)
def test_our_answers_and_quotes_are_read_back_with_their_bores_and_duty(shop, writer):
    own = shop.in_language(writer)
    batch = own.batch(ROWS)
    files = [own.render(batch, "xlsx"), own.render(batch, "csv"), own.render(own.quote(ROWS), "xlsx")]
    for reader in LANGUAGES:
        for data in files:
            assert asked(shop.in_language(reader), "x", data) == AS_ASKED


@pytest.mark.parametrize("writer", LANGUAGES)
def test_an_answered_mail_is_read_back_as_it_was(shop, writer):
    mail = b"Please quote:\n2 x S-St 100, bores 30 and 35 mm\n3 couplings for 5.5 kW at 1480 rpm\n0 pcs E 97\n"
    first = shop.in_language(writer).batch(("x", mail))
    assert [line.status for line in first.lines] == ["valid", "ok", "error"]
    workbook = shop.in_language(writer).render(first, "xlsx")
    for reader in LANGUAGES:
        again = shop.in_language(reader).batch(("x", workbook)).lines
        assert [line.is_good for line in again] == [True, True, False]
        for old, new in zip(first.lines[:2], again, strict=False):
            assert (new.designation, new.quantity, new.inputs) == (old.designation, old.quantity, old.inputs)


@pytest.mark.parametrize("writer", LANGUAGES)
def test_a_row_that_was_hidden_stays_held_in_the_answered_file(shop, writer):
    book = openpyxl.Workbook()
    for row in (["Designation", "Quantity"], ["E 97", 1], ["E 97", 2]):
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.save(file := io.BytesIO())
    own = shop.in_language(writer)
    answered = own.render(own.batch(("x", file.getvalue())), "xlsx")
    assert [line.is_good for line in shop.batch(("x", answered)).lines] == [True, False]


@pytest.mark.parametrize("writer", LANGUAGES)
def test_every_column_of_the_template_is_known_to_every_reader(shop, writer):
    def fill(book):
        for column, value in enumerate(["P1", 2, "E 97"], 1):
            book.worksheets[0].cell(2, column, value)

    def fields(reader, template):
        with shop.in_language(reader).stream_batch(("x", edited(template, fill))) as stream:
            assert [(line.status, line.quantity) for line in stream] == [("valid", 2)]
            return [column.field for column in stream.request.columns]

    in_english = fields("en", shop.request_template())
    assert len(set(in_english) - {None}) == len(in_english)
    template = shop.in_language(writer).request_template()
    for reader in LANGUAGES:
        assert fields(reader, template) == in_english


@pytest.mark.parametrize(("column", "value"), [(4, 7), (2, "S-St 125"), (0, None)])
def test_a_line_that_was_changed_on_the_quotes_own_sheet_is_held(shop, column, value):
    def change(book):
        (row,) = [row for row in book.worksheets[0].iter_rows() if row[1].value == "P1"]
        row[column].value = value

    workbook = edited(shop.render(shop.quote(ROWS), "xlsx"), change)
    assert [line.reference for line in shop.batch(("x", workbook)).lines if line.is_good] == ["P2"]


def test_options_and_free_lines_of_a_quote_do_not_come_back_as_orders(shop):
    rows = [ROWS[0], ROWS[1] | {"optional": True}]
    quote = shop.quote(rows, settings={"free_lines": [{"description": "Commissioning", "price": 400}]})
    lines = shop.batch(("x", shop.render(quote, "xlsx"))).lines
    assert [line.is_good for line in lines] == [True, False, False]
    assert "option" in lines[1].message
    assert "Commissioning" in lines[2].message
