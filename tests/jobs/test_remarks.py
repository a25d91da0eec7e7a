"""Spares that rows order, and the remarks beside a row."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator.api import built_in, context_of
from configurator.designation.remark import REMARK_CHARACTERS
from configurator.designation.search import find_designations
from configurator.quoting.answer import Answerer
from configurator.reading.request.items import Item

DUTY = {"power": 55, "speed": 1480}


def line_of(text="", **fields):
    return Answerer(context_of(built_in()), None, None).answer(Item(row=1, text=text, **{"quantity": 1, **fields})).line


@pytest.mark.parametrize(
    ("text", "part", "designation", "number"),
    [
        ("Kupplungsgummi Nor-Mex G 128", None, "G 128", "010"),
        ("E 148 insert Pb82", None, "E 148 Pb82", "010"),
        ("Zwischenring Vk60D für S-St 260", None, "S-St 260 Vk60D", "020"),
        ("hub 104 for G 148", None, "G 148", "104"),
        ("part 020 for S-St 100", None, "S-St 100", "020"),
        ("S-BT 100 brake drum only", None, "S-BT 100 200-75", "500"),
        ("brake drum 250-95 for S-BT 145", None, "S-BT 145 250-95", "500"),
        ("ring for Nor-Mex 194", None, "E 194", "010"),
        ("Nor-Mex 194", "104", "G 194", "104"),
        ("TSCHAN S 125", "20", "S-St 125", "020"),
        ("TSCHAN B 300", "wkładki", "BHDD 300", "043"),
        ("S-St 100", "anillo Pb82", "S-St 100 Pb82", "020"),
        ("EBT 112-200-75", "remtrommel", "EBT 112-200-75", "Brake drum 200-75"),
        ("TK 400", "guarnizione", "TK 400", "7"),
    ],
)
def test_a_row_orders_a_part(text, part, designation, number):
    line = line_of(text, part=part)
    assert (line.status, line.designation, line.part) == ("valid", designation, number)
    assert len(configurator.bom(designation, part=number).lines) == 1


def test_validate_names_the_part_and_is_not_valid():
    result = configurator.validate("Gummi für Nor-Mex E 128")
    assert (result.status, result.designation, result.part) == ("invalid", None, "010")
    assert "Intermediate ring Pb72" in result.message


@pytest.mark.parametrize(
    ("text", "part", "cause"),
    [
        ("G 148 hub", None, "101 (Coupling hub), 104 (Flange hub)"),
        ("S-BT 145", "500", "which is wanted"),
        ("E 97 insert", "101", "has no part"),
        ("E 97", "coupling", "has no part"),
        ("E 97", "O-ring", "has no part"),
        ("E 97", "ring holder", "has no part"),
        ("E 97 ring Pb82", None, "may ask for a part"),
        ("E 97 with spare ring", None, "may ask for a part"),
        ("E 97 + ring", None, "may ask for a part"),
        ("E 112 hubs bored 40", None, "may ask for a part"),
        ("E 97 with claw ring", None, "does not have"),
        ("spare parts for E 97", None, "may ask for a part"),
        ("hub 104 for G 148 bore 40", None, "how the part 104 is to be made"),
        ("3 uds. E 97", None, "the text says 3"),
    ],
)
def test_an_unclear_row_is_a_question(text, part, cause):
    line = line_of(text, part=part)
    assert not line.is_good
    assert cause in line.message


def test_a_spare_hub_is_ordered_with_its_bore():
    assert "bored 40 mm" in line_of("hub for E 112, bore 40").order_text


@pytest.mark.parametrize(
    "remark",
    [
        "Enquiry 2025-114 Acme Steel Ltd",
        "Spare parts list",
        "do not deliver on Fridays",
        "Can you deliver by May?",
        "Pump P-101A, cost centre 4711, 3 in stock",
        "Kupplung für Pumpe 3, nicht dringend",
        "Kupplung komplett mit Ring",
        "Siemens motor, 10 % discount",
        "Livraison par 10",
        "Pompe n° 2",
        "Acoplamento instalado no britador",
        "Насосная станция",
    ],
)
def test_prose_is_harmless(remark):
    named, selected = line_of("E 97", remarks=[remark]), line_of(inputs=DUTY, remarks=[remark])
    assert (named.status, named.designation, named.part, named.inputs) == ("valid", "E 97", None, {})
    assert (selected.status, selected.part, selected.inputs) == ("ok", None, DUTY)


@pytest.mark.parametrize(
    "remark",
    [
        "ATEX zone 2",
        "not needed",
        "entfällt",
        "size?",
        "200 starts per hour",
        "d=60",
        "starke Stöße",
        "no keyway",
        "Zone 22",
        "with 3.1 certificate",
        "as per drawing 123",
        "eine Nummer größer",
        "5 Stück",
        "ohne Zwischenring",
        "replaces ROTEX 38",
        "Kran G 112",
        "motor 400 V",
        "90 Nm peak",
        "Lüfterantrieb 2 110 kW",
        "bore 40 on pump side",
        "bore 3 palmi",
        "with brake drum",
        "the insert is worn out",
        "Ring main pump station",
        "Couplings and rings",
        pytest.param("x" * (REMARK_CHARACTERS + 1), id="too long"),
    ],
)
def test_a_remark_holds_its_row_back(remark):
    assert not line_of("E 97", remarks=[remark]).is_good
    assert not line_of(inputs=DUTY, remarks=[remark]).is_good


def test_what_a_remark_gives_is_used():
    assert line_of("S-St 100", remarks=["mit Zwischenring Vk60D"]).designation == "S-St 100 Vk60D"
    assert line_of("E 97", remarks=["for the 55 kW pump at 1480 rpm"]).status == "unsuitable"
    assert line_of("E 97", remarks=["Nor-Mex coupling E 97", "nur der Gummi"]).part == "010"
    assert line_of(inputs=DUTY, remarks=["Kesselhaus (Umgebung 70 °C)", "Pb82"]).inputs == {
        **DUTY,
        "ambient": 70,
        "element": "Pb82",
    }
    assert "which one holds" in line_of(inputs=DUTY, remarks=["75 kW"]).message


@pytest.mark.parametrize(
    ("remark", "inputs"),
    [
        ("motor 225M", {"motor_frame": "225M"}),
        ("elektrisch isoliert", {"insulating": True}),
        ("moteur diesel", {"driver": "multi-cylinder engine"}),
    ],
)
def test_a_remark_gives_an_input_in_its_own_words(remark, inputs):
    assert line_of(inputs=DUTY, remarks=[remark]).inputs == DUTY | inputs


def test_a_description_alone_can_be_a_duty():
    line = line_of("Kupplung für 55 kW bei 1480 U/min", is_description=True)
    assert (line.status, line.designation) == ("ok", configurator.select(**DUTY).assembly.designation)


def test_the_designations_in_a_sentence_are_found():
    text = "Give me 2 Nor-Mex E 97, a WG7358 and one S-St 310 for hall 50; it weighs 168 kg."
    found = find_designations(text, context_of(built_in()).lexicon)
    assert [each.excerpt.text for each in found] == ["E 97", "WG7358", "S-St 310"]
    assert all(text[each.excerpt.start : each.excerpt.end] == each.excerpt.text for each in found)


BITS = [
    "ring",
    "hub",
    "with",
    "not",
    "bore",
    "kW",
    "Ø",
    "H7",
    "55",
    "1 480",
    "½",
    "²",
    "/",
    "-",
    ",",
    " ",
    " ",
    "E 97",
    "Pos.",
    "x",
    "G 2,5",
]
noise = st.one_of(st.text(max_size=30), st.lists(st.sampled_from(BITS), max_size=12).map("".join))


@given(noise)
def test_no_words_crash_a_row(words):
    for line in (line_of(f"E 97 {words}"), line_of("E 97", remarks=[words]), line_of("E 97", part=words or None)):
        assert "the configurator failed" not in line.message
        assert line.is_good or line.message
