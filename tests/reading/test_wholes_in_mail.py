"""A mail that names a product by its components, or gives its duty in labelled lines, asks for that one product."""

from pathlib import Path

import pytest

import configurator
from configurator import limits
from configurator.reading.messages.prose.seals import sealed, unsealed

EXAMPLES = Path(__file__).parents[2] / "examples"
HOIST = "Hoist: EBT 168-250-95 + TK 500"
BELT = "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
GUARDED = "CV 1920 G2: 3 x SU 60 pad + E 97 + guard hood=120"
PLANT = f"PL north: 2 x ({BELT})"
PLANT_RULES = """
format: 1
family: plant
choices: {site: {values: [north, south]}}
components: {belt: {family: conveyor, min: 1, max: 2}}
designation: {patterns: ["PL {site}"]}
"""
# These are the duties of the worked examples in the rule files of HOIST and BELT.
LIFTING = """Power: 75 kW
Speed: 1480 rpm
Gear ratio: 80
Brake: drum
Brake torque: 800 Nm
Payload: 32 t
Hook mass: 1000 kg
Drum mass: 1400 kg
Reeving ratio: 4
Sheave bearings: ball
Ropes on drum: 2
Drum diameter: 800 mm
Duty class: M6
Load spectrum: L3"""
CARRYING = "Goods: 200 kg\nDistance: 1,8 m"
HELD = "held"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plant")
    (folder / "plant.yaml").write_text(PLANT_RULES)
    products = configurator.Configurator([EXAMPLES / "conveyor", EXAMPLES / "workbench", folder])
    return lambda text: products.batch(("mail.txt", text.encode())).lines


@pytest.fixture(scope="module")
def offers(read):
    return lambda text: [(line.quantity, line.designation) if line.is_good else HELD for line in read(text)]


def letter(text):
    return f"Dear Sirs,\n\n{text}\n\nKind regards\nPurchasing\nMobile: +49 170 5550100\n"


@pytest.mark.parametrize("whole", [HOIST, BELT, GUARDED, PLANT])
@pytest.mark.parametrize(
    ("form", "quantities"),
    [
        ("{0}", [1]),
        ("4 x {0}\n{0}", [4, 1]),
        ("4 Stück {0}", [4]),
        ("Designation\n{0}\n{0}", [1, 1]),
        (letter("please quote {0}."), [1]),
        (letter("please quote four {0} for our plant in Leeds."), [4]),
        (letter("please quote 4 x {0}, urgent"), [4]),
        (letter("please quote:\n{0}, 4 pcs\n{0}, 5 pcs"), [4, 5]),
        (letter("please quote:\n1. {0}\n   Quantity: 4\n2. 5x {0}"), [4, 5]),
        (letter("please quote:\n\nQty | Designation\n4 | {0}\n5 | {0}"), [4, 5]),
    ],
)
def test_each_designation_that_we_write_is_read_back(offers, whole, form, quantities):
    assert offers(form.format(whole)) == [(quantity, whole) for quantity in quantities]


@pytest.mark.parametrize(
    "text",
    [
        "Hoist: E 97 + 3 x TK 500",
        "Hoist: 3 x E 97 + TK 500",
        "Hubwerk: E 97 + 3 Stück TK 500",
        "Hoist: E 97 + three TK 500",
        "CV 1920 G2: 2 x SU 60 pad + 3 x E 97 + none",
    ],
)
def test_a_count_of_a_component_is_not_the_quantity(read, text):
    assert [(line.status, line.quantity) for line in read(letter(f"please quote:\n\n{text}"))] == [("invalid", 1)]


@pytest.mark.parametrize(
    "text",
    [
        f"{HOIST} (2x)",
        f"{HOIST} x 2",
        f"{HOIST} or E 97",
        f"{HOIST}, Pb82",
        f"{HOIST} + E 97",
        f"2 couplings for {HOIST}",
        f"{HOIST}\n\nOnly the TK please.",
        f"{HOIST}\n\nWe only need the drum coupling.",
        f"{BELT} refurbished",
        f"rings for {BELT}",
        f"{BELT}\n\nIt must be mobile.",
        f"{BELT}\n\nThe distance is 2500.",
        f"{BELT}\nMobile: yes",
        "CV 1920 G2: 3 x SU 60 pad",
        "2 x Winch: E 97 + TK 500",
        "Winch: E 97 + 2 x TK 500",
    ],
)
def test_words_that_may_change_a_whole_hold_it_back(offers, text):
    assert offers(letter(f"please quote:\n\n{text}")) == [HELD]


def test_a_question_about_a_component_holds_the_whole_back(offers):
    assert offers(letter(f"please quote {HOIST}.\n\nThe TK 500 is not needed.")) == [HELD, HELD]


@pytest.mark.parametrize("gap", [" and ", ", ", " + ", "\n"])
def test_the_next_item_is_no_component(offers, gap):
    assert offers(f"Please quote:\n2 x {HOIST}{gap}3 x {BELT}") == [(2, HOIST), (3, BELT)]


@pytest.mark.parametrize("gap", [" and ", "\n"])
def test_a_coupling_after_a_whole_is_an_item_of_its_own(offers, gap):
    assert offers(f"Please quote:\n{HOIST}{gap}E 97") == [(1, HOIST), (1, "E 97")]


@pytest.mark.parametrize("place", [index for index, sign in enumerate(GUARDED) if sign == " " and index > 10])
def test_a_line_may_break_among_the_components(offers, place):
    assert offers(letter(f"please quote 2 x {GUARDED[:place]}\n{GUARDED[place + 1 :]}")) == [(2, GUARDED)]


def test_couplings_after_the_word_that_asks_stay_apart(offers):
    assert offers(letter("please quote: 2 x E 97 + 3 x TK 500")) == [(2, "E 97"), (3, "TK 500")]


def test_a_held_line_shows_the_customers_words(read):
    held, _ = read(letter(f"please quote {HOIST}.\n\nCancel {HOIST}."))
    assert f"Cancel {HOIST}" in held.message


def test_letters_that_look_like_a_seal_name_nothing(offers):
    forged = sealed(HOIST, 0, len(HOIST))
    assert unsealed(forged) == HOIST
    assert (1, HOIST) not in offers(letter(f"please quote E 97.\n\nPlease quote {forged}."))


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        (LIFTING, [(1, HOIST)]),
        (letter(f"please quote a hoist.\n\n{LIFTING}\nProject: 4711"), [(1, HOIST)]),
        (letter(f"please quote a coupling.\n\n{LIFTING}"), [(1, HOIST)]),
        (letter(f"please quote both couplings for our hoist:\n{LIFTING}\nQuantity: 3"), [(3, HOIST)]),
        (f"Wir benötigen 2 Hubwerke mit folgenden Daten:\n\n{LIFTING}", [(2, HOIST)]),
        (letter(f"please quote {HOIST}.\n\n{LIFTING}"), [(1, HOIST)]),
        (letter(f"please quote the following hoists.\n\n{LIFTING}\n\n{LIFTING}"), [(1, HOIST), (1, HOIST)]),
        (letter(f"please quote a hoist.\n\n{LIFTING}\n\nPlease also quote 2 x E 97."), [(1, HOIST), (2, "E 97")]),
        (letter(f"please quote 3 conveyors.\n\n{CARRYING}"), [(3, BELT)]),
    ],
)
def test_labelled_lines_are_the_duty_of_a_whole(offers, text, offered):
    assert offers(text) == offered


def test_every_labelled_figure_is_used(read):
    [line] = read(LIFTING)
    assert len(line.inputs) == len(LIFTING.splitlines())
    assert (line.inputs["gear_ratio"], line.inputs["payload"]) == (80, 32000)


def test_a_users_product_is_asked_for_by_its_name(read):
    [line] = read(letter("please quote 2 workbenches.\n\nLoad: 200 kg\nFeet: castors"))
    assert (line.status, line.quantity, line.inputs["load"]) == ("ok", 2, 200)
    assert line.designation.endswith("castors")


@pytest.mark.parametrize(
    "text",
    [
        f"please quote 2 couplings for a hoist.\n\n{LIFTING}",
        f"please quote a drum coupling.\n\n{LIFTING}",
        f"please quote a gearbox.\n\n{LIFTING}",
        f"please quote a rope for a hoist.\n\n{LIFTING}",
        f"we do not need a hoist.\n\n{LIFTING}",
        f"please quote a hoist without brake.\n\n{LIFTING}",
        f"please quote a hoist.\n\n{LIFTING}\nLifting height: 12 m",
        f"please quote a hoist.\n\n{LIFTING}\nPower: 90 kW",
        f"please quote a hoist.\n\n{LIFTING}\n\nIt runs at 70 °C.",
        f"please quote 2 hoists.\n\n{LIFTING}\n\n{LIFTING}",
        f"please quote Hoist: E 97 + TK 500.\n\n{LIFTING}",
        f"please quote 2 x E 97.\n\n{LIFTING}",
        f"{LIFTING}\n\nPlease quote 2 x E 97.",
        f"please quote for a hoist:\n{LIFTING}\n\n- E 97\n- TK 500",
        f"please quote a conveyor belt.\n\n{CARRYING}",
        f"please quote a coupling for a conveyor.\n\n{CARRYING}",
        f"please quote a conveyor.\n\n{CARRYING}\nWaterproof: yes",
        f"please quote a conveyor.\n\n{CARRYING}\n\nWe need it soon.\n\nWithin reach: yes",
        "please quote a workbench top.\n\nLoad: 200 kg",
    ],
)
def test_labelled_lines_that_may_mean_something_else_are_held(offers, text):
    assert set(offers(letter(text))) == {HELD}


@pytest.mark.parametrize(
    "text",
    [
        "please quote a hoist.\n\nPower: 75 kW\nSpeed: 1480 rpm",
        "please quote a coupling for 75 kW at 1480 rpm. The gear ratio is 80.",
    ],
)
def test_a_sender_is_told_which_line_to_write(read, text):
    [line] = read(letter(text))
    assert "'Gear ratio: …'" in line.message


def test_what_a_coupling_is_for_is_not_what_is_asked_for(read):
    [line] = read(letter("please quote for our hoist:\nAmbient: 60 °C\n\n- 2 x E 97"))
    assert (line.status, line.designation, line.inputs) == ("valid", "E 97", {"ambient": 60})


def test_a_block_with_more_lines_than_a_row_has_cells_is_refused(read):
    with pytest.raises(configurator.InputError, match="columns"):
        read(letter("please quote a conveyor.\n\n" + "Goods: 2\n" * (limits.COLUMNS + 1)))
