"""What the sentences of a mail ask for."""

from pathlib import Path

import pytest
import yaml

from configurator import InputError

MAILS = yaml.safe_load(Path(__file__).with_name("mails.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("mail", MAILS, ids=range(len(MAILS)))
def test_a_mail_gives_what_it_asks_for_and_nothing_else(lines_of, mail):
    lines = lines_of(mail["text"])
    offered = [line for line in lines if line.is_good]
    wanted = mail.get("offers", [])
    assert len(offered) == len(wanted)
    for line, offer in zip(offered, wanted, strict=True):
        quantity, designation, part, inputs = offer + [None, {}][len(offer) - 2 :]
        assert (line.quantity, line.part, line.inputs) == (quantity, part, inputs)
        assert designation in (None, line.designation)
    assert len(lines) - len(offered) >= mail.get("held", 0)


@pytest.mark.parametrize(
    "text",
    [
        "We have an E 97 installed",
        "Is the E 97 still made?",
        "E 97?",
        "Unsere Pumpe hat eine E 97",
        "Do we need an E 97?",
        "Thank you for your offer for 2 E 97.",
        "Please send the drawing for E 97.",
        "We would like to return 2 E 97.",
        "We might need 2 E 97.",
        "No necesitamos 2 E 97.",
        "Bitte 2 E 97 nicht anbieten.",
        "Please quote 2 E 97 like the S-St 100.",
        "Please quote:\n2 x E 97\nor\n2 x E 112",
        "Please quote:\n2 x E 97 or\n2 x E 112",
        "Please quote 2 x E 97. Alternatively 2 x E 112.",
        "Rechnung 4711\n\n2 x E 97\n4 x S-St 100",
        "We have a pump with 55 kW at 1480 rpm.",
    ],
)
def test_a_question_is_no_offer(lines_of, text):
    lines = lines_of(text)
    assert not any(line.is_good for line in lines)
    assert "question and not an offer" in lines[-1].message


@pytest.mark.parametrize(
    "text",
    [
        "Please quote 2 x E 97. Sorry, make that 3.",
        "Please quote 2 x E 97. Actually we need 5.",
        "Please quote 2 x E 97. Actually we need 5 E 97.",
        "Please quote 2 x E 97. We only need the rings.",
        "Please quote 2 x E 97. The E 97 must have bore 38 mm.",
        "Please quote 2 E 97. It must be stainless.",
        "Please quote 2 E 97.\nRegards\nBob\nPS: not needed any more",
        "Please quote spare rings for:\n2 x E 97\n3 x E 112",
        "Please quote spare parts for:\n2 x E 97",
        "Please quote grease for:\n2 x E 97",
        "Please quote:\n1 E 97\n2 E 112\n3 E 128",
        "Please quote 1,000 pcs E 97",
        "Please quote 2-3 E 97",
        "Please quote 4 x E 97. Two of them with bore 38 mm.",
        "Please quote a coupling for 55 kW, 1480 rpm. It drives a crusher with heavy shocks.",
        "Please quote for 3 pump sets, each with:\n1 x E 97\n2 x E 112",
        "Please quote twenty five E 97",
        "Please quote E 97 for two pumps.",
        "For our 3 pumps we need E 97.",
        "Please quote 1 gear coupling for 55 kW, 1480 rpm",
        "Bitte anbieten:\n1 Motor 55 kW, 1480 U/min",
        "Bitte anbieten:\n2 x E 97\nSonderlackierung RAL 5010",
        "From: a@example.com\nSubject: Anfrage E 97 ATEX\n\nBitte 2 x E 97 anbieten",
    ],
)
def test_what_is_in_doubt_is_held(answers_of, text):
    assert set(answers_of(text)) == {"held"}


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("Please quote 2 E 97, 3 E 112 and 4 E 128.", ["2 E 97", "3 E 112", "4 E 128"]),
        ("Please quote E 97 and E 112, 10 each.", ["10 E 97", "10 E 112"]),
        ("Bitte anbieten:\nE 97\nE 112\nje 10 Stück", ["10 E 97", "10 E 112"]),
        ("Please quote:\n1 E 97 4 pcs\n2 E 112 6 pcs", ["4 E 97", "6 E 112"]),
        ("Please quote E 97 x 12", ["12 E 97"]),
        ("Please quote 2 x E 97\nRegards\nBob\n\nOnly the rubber please", ["2 E 97/010"]),
        ("Bitte bieten Sie 2 E 97 und 4 Zwischenringe für E 112 an.", ["2 E 97", "4 E 112/010"]),
        ("Please quote 2x E97, 3xE112", ["2 E 97", "3 E 112"]),
        ("Please quote 2 couplings:\nNor-Mex E 97", ["2 E 97"]),
        ("Please quote 2 Nor-Mex E 97 for our plant in Leeds.", ["2 E 97"]),
        ("Subject: Anfrage 3 x E 97\n\nHallo,\nsiehe Betreff.", ["3 E 97"]),
        ("We have an E 97 installed. Please quote 2 E 97.", ["held", "2 E 97"]),
        ("Please quote 2 rings for E 97 and 3 for E 112.", ["2 E 97/010", "held"]),
        ("Please quote 2 x E 97. We also need 3 V-belts.", ["2 E 97", "held"]),
        ("Please quote:\n- 2 x E 97\n- V-belts\n- E 99", ["2 E 97", "held", "held"]),
        ("Please quote 3 x e97. Also 2 x E 112.", ["3 E 97", "2 E 112"]),
        ("Bitte anbieten:\n2 x E 97\n\nBereits geliefert:\n3 x E 112", ["2 E 97", "held"]),
        ("Bitte anbieten:\n2 x E 97\n4 x S-St 100\nBohrung 38 mm", ["held", "4 S-St 100"]),
        ("Hello,\nplease quote:\nQty;Type\n2;E 97\n3;E 112\nRegards", ["2 E 97", "3 E 112"]),
        ("Hello,\n| Qty | Designation |\n|---|---|\n| 2 | E 97 |\nRegards", ["2 E 97"]),
    ],
)
def test_items_and_their_quantities(answers_of, text, answers):
    assert answers_of(text) == answers


def test_a_line_shows_its_words_and_their_place(lines_of):
    (line,) = lines_of("Hello,\n\nplease quote 2 E 97.\n\nAll for 60 °C.")
    assert (line.cells["Found in"], line.cells["As written"]) == ("line 3", "please quote 2 E 97.")
    assert (line.cells["Remarks"], line.inputs) == ("All for 60 °C.", {"ambient": 60})


def test_a_table_or_a_bare_list_keeps_its_own_columns_and_rows(request_of):
    assert [column.header for column in request_of("Qty;Designation\n2;E 97\n").columns] == ["Qty", "Designation"]
    assert [row.number for row in request_of("2 x E 97\n\nS-St 100\n").rows] == [1, 3]


def test_a_mail_that_names_nothing_is_refused(request_of):
    with pytest.raises(InputError, match="no sentence that names one"):
        request_of("Hello,\nplease call me.\nRegards")
