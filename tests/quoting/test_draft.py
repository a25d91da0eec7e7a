"""The page's draft: its terms, and the way from a saved quote back to one."""

import base64
import datetime

import pytest

from configurator.api import built_in, context_of
from configurator.documents.draft_answer import answer_draft
from configurator.pricing.price_list import PriceList
from configurator.quoting.draft import Draft
from configurator.quoting.draft_opening import draft_of, text_to_keep
from configurator.quoting.settings import Settings

PRICES = b"designation,price,currency\nS-St 300,1000.00,EUR\nE 97,82.00,EUR\n"
REQUEST = """Item;Qty;Designation;Part;Power [kW];Speed;Drive shaft;Remarks;Discount;Colour
10;2;;;450,5;1480;95;for the main pump;5;red
20;4;E 97;010;;;;;10 + 5;
30;1;E 97;;1,1250;1480;;with freewheel;;
40;1;S-St 300;;many;1480;;;;
"""
SETTINGS = {
    "customer": {"name": "Example Cranes", "address": "1 Road\nTown"},
    "number": "Q-1",
    "date": "2026-03-02",
    "discount": "0.5 %",
    "tax": "8.1",
    "freight": "12.50",
    "round_to": "0.05",
    "lines": [
        {"position": 1, "lead_time": "6 weeks", "optional": True},
        {"position": 3, "manual_price": "1.1250", "alternative_to": 5},
    ],
    "free_lines": [{"description": "Fitting", "quantity": "1.5", "unit": "h", "price": 90, "discount": "10 + 5"}],
}


@pytest.fixture(scope="module")
def context():
    return context_of(built_in())


def held(data):
    return {"name": "file.csv", "data": base64.b64encode(data)}


def as_the_browser_keeps_it(draft, **changes):
    return Draft.model_validate(Draft.model_validate_json(draft.model_dump_json()).model_dump(mode="json") | changes)


def quote_of(context, draft):
    rows, settings = draft.enquiry(context)
    return built_in().quote(rows, prices=("file.csv", PRICES), settings=settings)


@pytest.fixture(scope="module")
def saved():
    return built_in().quote(("r.csv", REQUEST.encode()), prices=("file.csv", PRICES), settings=SETTINGS)


def test_a_saved_quote_opens_with_nothing_lost(context, saved):
    draft = as_the_browser_keeps_it(draft_of(context, saved), prices=held(PRICES))
    again = quote_of(context, draft)
    assert (again.lines, again.free_lines, again.totals) == (saved.lines, saved.free_lines, saved.totals)
    assert again.open_points == saved.open_points
    assert again.settings.model_copy(update={"notes": []}) == saved.settings
    assert answer_draft(context, draft).is_as_quoted


def test_an_edited_line_keeps_its_duty_its_remarks_and_its_fault(context, saved):
    draft = as_the_browser_keeps_it(draft_of(context, saved))
    for line in draft.added:
        line.quantity = "7"
    again = quote_of(context, draft)
    for old, new in zip(saved.lines, again.lines, strict=True):
        assert (new.status, new.designation, new.discount) == (old.status, old.designation, old.discount)
        assert (new.asked.inputs, new.asked.remarks) == (old.asked.inputs, old.asked.remarks)
        assert (new.asked.part, new.asked.fault) == (old.asked.part, old.asked.fault)
    assert [line.quantity for line in again.lines[:3]] == [7, 7, 7]
    assert [line.status for line in again.lines[2:]] == ["on_request", "error"]


def test_the_file_that_was_kept_is_used_only_if_it_gives_the_same_lines(context, saved):
    draft = Draft(file=held(REQUEST.encode()), prices=held(PRICES), terms={"row-2": {"manual_price": "5"}})
    quote, kept = quote_of(context, draft), text_to_keep(draft)
    assert base64.b64encode(PRICES).decode() not in kept
    opened = draft_of(context, quote, kept)
    assert (opened.file, opened.details["notes"]) == (draft.file, "")
    for foreign in (kept, "{}", "some note", "[1]"):
        assert len(draft_of(context, saved, foreign).added) == 4


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"terms": {"row-2": {"manual_price": "1.090"}}}, "row-2.manual_price", "line 1: manual price 1.090 can be"),
        ({"terms": {"row-2": {"lead_time": "6"}}}, "row-2.lead_time", "needs its unit"),
        ({"terms": {"row-2": {"discount": "10 +"}}}, "row-2.discount", "line 1: discount"),
        ({"terms": {"row-2": {"alternative_to": "gone"}}}, "row-2.alternative_to", "removed"),
        ({"free": [{"key": "a", "price": "5"}]}, "a.description", "line 2 needs a description"),
        ({"free": [{"key": "a", "description": "x", "quantity": "0"}]}, "a.quantity", "line 2: quantity"),
        ({"details": {"valid_days": "soon"}}, "valid_days", "valid days"),
        ({"details": {"customer.name": "x" * 501}}, "customer.name", "500"),
        ({"details": {"freight": "10.5555"}}, "freight", "decimals"),
        ({"details": {"currency": "CHF"}}, "currency", "is in EUR"),
        ({"details": {"freight": "10"}, "prices": None}, "currency", "no price list"),
        ({"details": {"logo": "/a/path.png"}}, "logo", "logo"),
    ],
)
def test_a_faulty_field_is_named_and_the_lines_are_still_answered(context, change, field, words):
    draft = Draft.model_validate({"file": held(b"Qty;Designation\n1;E 97\n"), "prices": held(PRICES)} | change)
    reply = answer_draft(context, draft)
    assert (reply.objection_to, reply.totals, reply.rows[0].line.status) == (field, None, "valid")
    assert words in reply.objection


def test_the_servers_settings_fill_only_what_the_draft_leaves_out():
    defaults = Settings(tax=20, footer="Our bank", free_lines=[{"description": "Papers", "optional": True}])
    draft = Draft(details={"tax": ""}).over(defaults)
    assert (draft.settings().tax, draft.settings().footer) == (None, "Our bank")
    assert [(line["description"], draft.terms[line["key"]]) for line in draft.free] == [("Papers", {"optional": "yes"})]
    assert Draft(free=[]).over(defaults).free == []


def test_a_remembered_price_ends_with_its_day(context, monkeypatch):
    prices = b"designation,price,currency,valid until\nE 97,82.00,EUR,2030-06-30\n"
    draft = Draft(file=held(b"Qty;Designation\n1;E 97\n"), prices=held(prices))
    amounts = []
    for today in (datetime.date(2030, 6, 30), datetime.date(2030, 7, 1)):
        monkeypatch.setattr(PriceList, "day", property(lambda prices, today=today: prices.fixed_day or today))
        amounts.append(answer_draft(context, draft).rows[0].amount)
    draft.details["date"] = "2030-06-01"
    amounts.append(answer_draft(context, draft).rows[0].amount)
    assert amounts == ["82.00", "on request", "82.00"]
