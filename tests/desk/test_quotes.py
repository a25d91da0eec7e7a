"""The life of a stored quote."""

import datetime
import io
import json
from decimal import Decimal

import pypdf
import pytest
from support import ROOT

import configurator
from configurator import ConflictError, EditConflictError, InputError, NotFoundError

FORMAT_1 = ROOT / "tests" / "stored" / "quoting" / "quote-format-1.json"
THREE = [{"designation": "E 97", "quantity": 3}]
DEARER = [{"designation": "E 97", "price [EUR]": 90}]


def text_of(pdf):
    return " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages)


def test_a_quote_is_stored_whole_and_keeps_its_number_through_edits(desk, shop, quote, numbered):
    stored = desk.store(quote, by="Sales 1", draft="the editor's own")
    assert (stored.number, stored.status, stored.revision, stored.total) == (numbered(1), "draft", 1, 160)
    opened = desk.open(stored.number.lower())
    assert opened.quote == quote.model_copy(update={"number": numbered(1)})
    assert opened.draft == "the editor's own"
    assert abs(opened.created_at - datetime.datetime.now(datetime.UTC)) < datetime.timedelta(minutes=5)
    edited = desk.edit(stored.number, shop.quote(THREE), version=1, by="Sales 2")
    assert (edited.quote.number, edited.revision, edited.version, edited.total) == (numbered(1), 1, 2, 240)
    assert (edited.created_by, edited.changed_by, edited.draft) == ("Sales 1", "Sales 2", None)


def test_a_sent_revision_is_frozen_and_an_edit_makes_the_next(desk, quote, monkeypatch):
    number = desk.store(quote, by="A").number
    sent = desk.mark(number, "sent", by="B")
    pdf = desk.export(number, "pdf")
    revised = desk.requote(number, version=sent.version, prices=DEARER, by="C")
    assert (revised.revision, revised.status, revised.total) == (2, "draft", 180)
    assert [(each.total, each.frozen_by) for each in revised.revisions] == [(160, "B"), (180, None)]
    assert desk.open(number, 1).quote == sent.quote
    assert number in text_of(pdf)
    assert f"{number} rev. 2" in text_of(desk.export(number, "pdf"))
    desk.mark(number, "won", by="D")
    monkeypatch.setattr("configurator.desk.submitting.render_quote", lambda *_: b"a later layout")
    desk.mark(number, "lost", by="E")
    assert desk.export(number, "pdf", 1) == pdf
    assert "180.00" in text_of(desk.export(number, "pdf", 2))
    assert [(each.by, each.action, each.revision) for each in desk.history(number)] == [
        ("A", "stored", 1), ("B", "sent", 1), ("C", "revised", 2), ("D", "won", 2), ("E", "lost", 2),
    ]  # fmt: skip
    with pytest.raises(ConflictError, match="an edit makes the next revision"):
        desk.mark(number, "draft")


def test_the_second_editor_is_told_and_can_still_store(desk, shop, quote):
    number = desk.store(quote).number
    first = desk.edit(number, shop.quote(THREE), version=1, by="Sales 1")
    mine = shop.quote([{"designation": "S-St 100"}])
    with pytest.raises(EditConflictError, match=f"{number} was changed by Sales 1 at") as conflict:
        desk.edit(number, mine, version=1, by="Sales 2")
    assert (conflict.value.changed_at, conflict.value.version) == (first.changed_at, 2)
    with pytest.raises(EditConflictError):
        desk.mark(number, "sent", version=1)
    assert desk.open(number) == first
    assert desk.edit(number, mine, version=conflict.value.version).total == 150


def test_an_edit_while_the_pdf_is_made_is_not_frozen_with_that_pdf(file_desk, shop, quote, monkeypatch):
    number = file_desk.store(quote).number

    def slow_render(*_):
        file_desk.edit(number, shop.quote(THREE), version=1)
        return b"the PDF of 160"

    monkeypatch.setattr("configurator.desk.submitting.render_quote", slow_render)
    with pytest.raises(EditConflictError):
        file_desk.mark(number, "sent")
    assert file_desk.open(number).status == "draft"


def test_two_revisions_are_compared_line_by_line(file_desk):
    rows = [
        {"reference": "a", "designation": "E 97", "quantity": 1},
        {"reference": "b", "designation": "S-St 100", "quantity": 1},
        {"reference": "c", "designation": "E 97", "quantity": 5},
    ]
    number = file_desk.create(rows).number
    file_desk.mark(number, "sent")
    settings = {"tax": 10, "free_lines": [{"description": "Fitting", "price": 40}]}
    file_desk.requote(number, [rows[2], rows[0] | {"quantity": 2}], version=2, settings=settings)
    comparison = file_desk.compare(number)
    assert [(each.kind, each.position_before, each.position_after, each.title) for each in comparison.lines] == [
        ("changed", 1, 2, "E 97"), ("added", None, 3, "Fitting"), ("removed", 2, None, "S-St 100"),
    ]  # fmt: skip
    changed = {each.field: (each.before, each.after) for each in comparison.lines[0].differences}
    assert changed == {"quantity": ("1", "2"), "amount": ("80.00", "160.00")}
    outside = {each.field: (each.before, each.after) for each in comparison.differences}
    assert outside["totals.total"] == ("630.00", "660.00")  # 80 + 150 + 400; (400 + 160 + 40) × 1.1
    assert outside["settings.tax"] == (None, "10")
    same = file_desk.compare(number, 1, 1)
    assert (same.lines, same.differences) == ([], [])


def test_a_recheck_reports_and_changes_nothing(file_desk, quote):
    stored = file_desk.store(quote)
    assert file_desk.recheck(stored.number).changes == []
    report = file_desk.recheck(stored.number, prices=DEARER)
    assert (report.prices_changed, report.total_quoted, report.total_today) == (True, 160, 180)
    assert file_desk.open(stored.number) == stored


def test_format_1_is_imported_exported_and_copied_with_its_amounts(desk, numbered):
    imported = desk.import_quote(FORMAT_1)
    assert (imported.number, imported.total, imported.currency) == ("0042", Decimal("1319.77"), "CHF")
    assert configurator.open_quote(desk.export("0042")) == configurator.open_quote(FORMAT_1)
    with pytest.raises(ConflictError, match="0042 is taken"):
        desk.import_quote(FORMAT_1)
    again = desk.import_quote(FORMAT_1, renumber=True)
    assert (again.number, desk.history(again.number)[0].detail) == (numbered(1), "was '0042'")
    desk.mark("0042", "lost")
    copy = desk.copy("0042")
    today = datetime.date.today()
    assert (copy.number, copy.status, copy.date, (copy.valid_until - today).days) == (numbered(2), "draft", today, 14)
    assert copy.quote.lines == imported.quote.lines


def test_with_no_price_list_each_price_is_on_request_but_an_edit_drops_none(file_desk, quote):
    unpriced = configurator.Configurator().desk(file_desk)
    stored = unpriced.create(THREE)
    assert (stored.partial, stored.currency, stored.quote.lines[0].status) == (True, None, "valid")
    priced = file_desk.store(quote)
    with pytest.raises(InputError, match="needs a price list"):
        unpriced.requote(priced.number, version=1)


def test_requoting_keeps_the_lines_with_their_terms(file_desk):
    settings = {"tax": 10, "lines": [{"position": 2, "manual_price": 100}]}
    stored = file_desk.create([*THREE, {"designation": "S-St 100"}], settings=settings)
    again = file_desk.requote(stored.number, version=1, prices=DEARER)
    assert again.total == 407  # (3 × 90 + 100) × 1.1


def test_a_quote_that_could_not_be_opened_again_is_not_stored(file_desk, quote):
    tampered = quote.model_copy(deep=True)
    tampered.totals.total += 1
    with pytest.raises(InputError, match="do not add up"):
        file_desk.store(tampered)
    later = json.loads(quote.model_dump_json()) | {"format": 99}
    with pytest.raises(InputError, match="format 99"):
        file_desk.import_quote(json.dumps(later).encode())
    assert not file_desk.exists()


def test_what_is_not_there_is_named(desk, quote):
    with pytest.raises(NotFoundError, match="no quote 'Q-1'"):
        desk.open("Q-1")
    with pytest.raises(NotFoundError, match="no quote 'Q-1'"):
        desk.edit("Q-1", quote, version=1)
    with pytest.raises(NotFoundError, match="no customer"):
        desk.store(quote, customer_id=5)
    assert not desk.exists()
    number = desk.store(quote).number
    with pytest.raises(NotFoundError, match="no revision 2; its latest is 1"):
        desk.export(number, "pdf", 2)


def test_bad_arguments_are_refused_alike_on_both_databases(desk, quote, shop):
    number = desk.store(quote).number
    calls = {
        "number": [lambda: desk.open("Q\0"), lambda: desk.open("\ud800"), lambda: desk.open(7), lambda: desk.open("")],
        "revision": [lambda: desk.open(number, 0), lambda: desk.open(number, 2**70), lambda: desk.open(number, "1")],
        "version": [lambda: desk.edit(number, quote, version=None), lambda: desk.mark(number, "won", version=True)],
        "status": [lambda: desk.mark(number, "open"), lambda: desk.find(status="open")],
        "search": [lambda: desk.find("a\0"), lambda: desk.find("a" * 201), lambda: desk.find(None)],
        "limit": [lambda: desk.find(limit=0), lambda: desk.find(limit=501)],
        "after": [lambda: desk.find(after=2**31)],
        "customer_id": [lambda: desk.find(customer_id=2**40), lambda: desk.store(quote, customer_id="Acme")],
        "by": [lambda: desk.store(quote, by=" "), lambda: desk.store(quote, by="a\x1b[2J")],
        "draft": [lambda: desk.store(quote, draft="\0")],
        "quote": [lambda: desk.store({"lines": []})],
        "format": [lambda: desk.export(number, "doc")],
    }
    calls["number"].append(lambda: desk.edit(number, shop.quote(THREE, number="other"), version=1))
    for name, wrong_calls in calls.items():
        for call in wrong_calls:
            with pytest.raises(InputError) as refusal:
                call()
            assert refusal.value.input == name
    assert [(each.number, each.version) for each in desk.find().quotes] == [(number, 1)]


def test_any_text_stays_text(desk):
    text = "Żółć 起重机 🏗 '; DROP TABLE quotes; -- 100%_\\"
    stored = desk.create(THREE, settings={"customer": text, "reference": "a\0b"}, by=text)
    opened = desk.open(stored.number)
    assert (opened.customer, opened.created_by, opened.quote.settings.reference) == (text, text, "a\0b")
