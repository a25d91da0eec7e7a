"""Designations as customers write them."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import designations

import configurator
from configurator import InputError, limits

listed = st.deferred(lambda: st.sampled_from(designations()))
LOOK_ALIKES = dict(zip("ABEHKMTXaecpx", "АВЕНКМТХаесрх", strict=True))
WORDS = [
    "S-St",
    "E",
    "TK",
    "VSGA",
    "BHDD",
    "ETW 1",
    "hubs",
    "300",
    "148",
    "11,5",
    "200-75",
    "Pb82",
    "size",
    "x",
    "-",
    "/",
    "O",
    " ",
    "²",
]
noise = st.one_of(st.text(max_size=60), st.lists(st.sampled_from(WORDS), max_size=40).map("".join))


@st.composite
def respelt(draw):
    designation = draw(listed)
    gaps = st.sampled_from([" ", "-", "–", "—", "‑", " - ", "\xa0", "  ", "_", "/", "−"])
    text = re.sub("[ -]", lambda _: draw(gaps), designation)
    text = text.replace(",", draw(st.sampled_from(",.")))
    text = draw(st.sampled_from([str, str.lower, str.upper]))(text)
    if draw(st.booleans()):
        text = "".join(LOOK_ALIKES.get(sign, sign) for sign in text)
    if draw(st.booleans()):
        text = "".join(chr(ord(sign) + 0xFEE0) if "!" <= sign <= "~" else sign for sign in text)
    frames = [
        "{}",
        " {} ",
        "RINGFEDER® {}",
        "Kupplung {}",
        "accouplement {}",
        "Please quote 3 pcs {} for our pump.",
        "\ufeff{}\n",
    ]
    return designation, draw(st.sampled_from(frames)).format(text)


@given(respelt())
def test_a_harmless_respelling_reads_back_the_same(pair):
    assert configurator.validate(pair[1]).designation == pair[0]


def test_with_no_separators_at_all_none_reads_as_another():
    for designation in designations():
        assert configurator.validate(re.sub("[ -]", "", designation)).designation == designation


@given(noise)
def test_no_text_crashes_the_reader_and_every_suggestion_validates(text):
    result = configurator.validate(text)
    assert result.status == "valid" or result.message
    for problem in result.problems:
        assert problem.start is None or text[problem.start : problem.end] == problem.text
    for suggestion in result.suggestions:
        assert configurator.validate(suggestion).designation == suggestion


@given(listed, st.data())
def test_a_changed_digit_never_passes_for_the_original(designation, data):
    position = data.draw(st.sampled_from([i for i, sign in enumerate(designation) if sign.isdigit()]))
    sign = data.draw(st.sampled_from("0123456789O").filter(lambda sign: sign != designation[position]))
    result = configurator.validate(designation[:position] + sign + designation[position + 1 :])
    assert result.designation != designation
    assert result.status != "invalid" or result.suggestions
    assert all(configurator.validate(each).designation == each for each in result.suggestions)


@pytest.mark.parametrize(
    ("text", "designation"),
    [
        ("S–BT 100 Ø200×75", "S-BT 100 200-75"),
        ("TSCHAN® S-St Größe 300", "S-St 300"),
        ("RINGFEDER TNM G taille 148 Pb 82", "G 148 Pb82"),
        ("TNB BHDD 300 verstärkt", "BHDD 300 reinforced"),
        ("BHDDV 240 560x30", "BHDDV-BS 240 560-30"),
        ('ME 168 11 1/2"', "ME 168-11,5"),
        ("GBT 112 GG-200-75", "GBT 112-200-75"),
        ("S-BT 100, Trommel 200 mm", "S-BT 100 200-75"),
        ("brake drum coupling S-BT 100 Pb82 200-75", "S-BT 100 200-75 Pb82"),
        ("SDDL-5-BS 230 disque de frein 560x30", "SDDL-5-BS 230 560-30"),
        ("S-St 260 avec anneau Vk60D", "S-St 260 Vk60D"),
        ("Bitte S-St Nenngröße 300. Vielen Dank", "S-St 300"),
        ("BHDD 300 verstärkte Ausführung", "BHDD 300 reinforced"),
        ("TKVSG 1000 verstärkt nach SEB 666 212", "TKVSG 1000"),
        ("WG7358", "TKVSG 1000"),
        ("Pb82 E 148", "E 148 Pb82"),
        ("size 300 type S-St", "S-St 300"),
        ("Nor-Mex 112 E", "E 112"),
        ("GR. 148 BAUART E", "E 148"),
        ("TKSG SG200", "TKSG 1000"),
        ("SD-5 145 hubs 210/368", "SD-5 145 hubs 210/368"),
    ],
)
def test_other_names(text, designation):
    assert configurator.validate(text).designation == designation


@pytest.mark.parametrize(
    "text",
    [
        "S-St 300 steel",
        "S-St 300 400",
        "S-St 3000",
        "S-St 3.00",
        "S-St 300 Pb72/Pb82",
        "E 148 or G 148",
        "S-St 300 and S-St 260",
        "Nor-Mex Plus E 148",
        "Nor-Mex FG 148",
        "TORMAX-DS 10",
        "Nor-Mex S-St 300",
        "S-St 300 with brake drum",
        "spare ring for S-St 100",
        "Ersatzring E 148",
        "Zwischenring S-St 300 VkR",
        "brake drum for S-BT 100 200-75",
        "Kupplungshälfte S-St 300",
        "Vk60D ring S-St 260",
        "TK 400 verstärkt",
        "verstärkte Kupplung BHDD 300",
        "SDDL-5-BS 230 560-30 mit belüfteter Bremsscheibe",
        "S-St 260 mit langen Naben",
        "VSGA-10-45-11-150-0 with anti-race device",
        "one size bigger than S-St 300",
        "S-St >300",
        "Nor-Mex E 148+",
        "S-St 100 kW",
        "the weight is 168 kg",
    ],
)
def test_a_wrong_designation_is_never_made_valid(text):
    assert configurator.validate(text).status in ("invalid", "unrecognized")


def test_what_was_ignored_or_filled_in_is_said():
    warnings = " ".join(configurator.validate("Please send S-BT 100").warnings)
    assert "Please send" in warnings
    assert "200-75" in warnings


@pytest.mark.parametrize("text", ["S-BT 100 200-95", "SDDL-5-BSV 300 630V40", "ETW 1-112-250-12,5"])
def test_a_brake_part_with_a_wrong_width_is_the_faulty_field(text):
    assert [problem.field for problem in configurator.validate(text).problems] == ["attachment"]


def test_the_faulty_field_is_named_with_what_is_allowed():
    result = configurator.validate("S-BT 100 250-95")
    (problem,) = result.problems
    assert (problem.field, problem.text, problem.start, problem.allowed) == ("attachment", "250-95", 9, ["200-75"])
    assert result.suggestions[:2] == ["S-BT 100 200-75", "S-BT 145 250-95"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("S-St 3OO", "S-St 300"),
        ("S-Sr 300", "S-St 300"),
        ("E 150", "E 148"),
        ("TK 400 verstärkt", "TKV 400"),
        ("S-St 100 with brake drum", "S-BT 100 200-75"),
        ("reinforced BHDD 300", "BHDD 300 reinforced"),
    ],
)
def test_the_nearest_suggestion_comes_first(text, first):
    assert configurator.validate(text).suggestions[0] == first


def test_with_a_duty_the_suggestions_suit_it():
    duty = {"torque": 5000, "speed": 1000}
    for text in ("S-St 100", "S-St 310", "E 148"):
        suggestions = configurator.validate(text, **duty).suggestions
        assert {configurator.validate(each, **duty).status for each in suggestions} == {"valid"}


def test_a_coupling_that_is_larger_than_it_needs_to_be_gets_a_note():
    result = configurator.validate("S-St 400", torque=100, speed=1000)
    assert result.status == "valid"
    assert any("smallest for this duty is S-St 100" in warning for warning in result.warnings)


@pytest.mark.parametrize("text", [None, 300, "E" * (limits.DESIGNATION_CHARACTERS + 1)])
def test_what_is_no_designation_at_all_is_refused(text):
    with pytest.raises(InputError, match="designation takes"):
        configurator.validate(text)
