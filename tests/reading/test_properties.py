"""Seeded properties of the readers. FUZZ_EXAMPLES=20000 makes a long run of them."""

import csv
import io
import os

from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import InputError
from configurator.api import built_in, context_of
from configurator.documents.batch import render_batch
from configurator.documents.quote import render_quote
from configurator.quoting.answer import answer_request
from configurator.quoting.quote import read_quote

seeded = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 40)), derandomize=True, deadline=None, database=None)
SCRAPS = [
    *'",;\t\n\r[]()%=#-.0 ', "1.480", "1,480", "1e999", "nan", "9" * 30, "²", "½", "٣", "1/0", "11. Mai", "31.13.2026",
    "Total", "sep=", "E 97", "S-St 100", "020", "5 hp", "3 x ", "true", "Power", "Part", "Type", "Size", "EUR",
    "'", "{",
]  # fmt: skip
scraps = st.lists(st.sampled_from(SCRAPS) | st.text(max_size=3), max_size=3).map("".join)


@st.composite
def damaged(draw, text):
    """The text with some cells replaced, and scraps put in anywhere."""
    rows = [line.split(",") for line in text.splitlines()]
    for row, column, scrap in draw(st.lists(st.tuples(st.sampled_from(rows), st.integers(0, 99), scraps), max_size=5)):
        row[column % len(row)] = scrap
    text = "\n".join(map(",".join, rows))
    for place, scrap in draw(st.lists(st.tuples(st.integers(0, len(text)), scraps), max_size=2)):
        text = text[:place] + scrap + text[place:]
    return text.encode(draw(st.sampled_from(["utf-8", "utf-16", "cp1252"])), errors="replace")


REQUEST = (
    "Item,Qty,Designation,Part,Power [kW],Speed,SAE,Size,Discount\n"
    "1,2,S-St 100,20,,,,,5\n2,1,E 97,,5.5,1470,,,\n3,4,,,7.5,2950,,,"
)
PRICES = (
    "Designation,Family,Size,Part,Surcharge,When,From,Price [EUR]\n"
    "E 97,,,,,,,80.50\nE 97,,,,,,5,70\n,tschan-s,100,020,,,,25\n,,,,Fast,speed > 1000 and element == 'Pb72',,5%"
)


@seeded
@given(damaged(REQUEST) | damaged('{"qty": 2, "designation": "E 97"}\n{"torque": 5, "speed": 9}') | st.binary())
def test_a_request_is_refused_or_every_row_is_answered(request_of, data):
    try:
        request = request_of(data)
    except InputError as error:
        assert "request" in str(error) or "column" in str(error)
        return
    lines = list(answer_request(context_of(built_in()), request))
    assert [line.row for line in lines] == [row.number for row in request.rows]
    assert all(line.quantity and line.designation if line.is_good else line.message for line in lines)
    assert not [line.message for line in lines if "the configurator failed" in line.message]
    assert all(render_batch(context_of(built_in()), request, lines, format) for format in ("csv", "jsonl", "xlsx"))


@seeded
@given(damaged(PRICES))
def test_a_price_list_is_refused_or_gives_a_quote_that_opens_again(quote_of, data):
    try:
        quote = quote_of("Designation,Part,Speed\nE 97,,1470\nS-St 100,020,\n", data)
    except InputError as error:
        assert str(error).startswith("prices")
    else:
        assert all(line.unit_price is None or line.unit_price > 0 for line in quote.lines)
        assert read_quote(render_quote(quote, "json"), "saved") == quote


@seeded
@given(st.lists(st.text(',;"\n ab', max_size=6), min_size=1, max_size=5), st.sampled_from(",;\t"))
def test_a_remark_never_shifts_a_row(lines_of, remarks, separator):
    text = io.StringIO()
    rows = [["Designation", "Remark", "Qty"], *(["E 97", remark, count] for count, remark in enumerate(remarks, 1))]
    csv.writer(text, delimiter=separator).writerows(rows)
    lines = lines_of(text.getvalue())
    if any("quote is opened" in line.message for line in lines):
        # Lines of a cell that look like whole rows cannot be told from rows after a stray quote.
        assert any("\n" in remark and separator in remark for remark in remarks)
    else:
        assert [line.quantity for line in lines] == list(range(1, len(remarks) + 1))


@seeded
@given(st.lists(st.integers(1, 5000), min_size=1, max_size=4), st.sampled_from([",.", ".,", " ,"]), scraps)
def test_a_torque_is_read_rightly_or_not_at_all(lines_of, torques, marks, neighbour):
    spelled = (f"{torque:,}".replace(",", marks[0]) for torque in torques)
    beside = "".join(sign for sign in neighbour if sign in "0123456789.,") or f"38{marks[1]}5"
    lines = lines_of("Designation;Torque;Drive shaft\n" + "".join(f"E 265;{each};{beside}\n" for each in spelled))
    for line, torque in zip(lines, torques, strict=True):
        assert line.status == "error" or line.inputs["torque"] == torque
