"""Products made of products on the page. The figures are those of the rule files' examples, worked out there."""

from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

CONVEYOR = Path(__file__).parents[2] / "examples/conveyor"
HOIST = "Hoist: EBT 168-250-95 + TK 500"
BELT = "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
DUTY = {
    **{"power": "75", "speed": "1480", "gear_ratio": "80", "brake": "drum", "brake_torque": "800"},
    **{"payload": "32000", "hook_mass": "1000", "drum_mass": "1400", "reeving_ratio": "4", "sheave_bearings": "ball"},
    **{"ropes_on_drum": "2", "drum_diameter": "800", "duty_class": "M6", "load_spectrum": "L3"},
}
FICTITIOUS_PRICES = """designation,price,currency
EBT 168-250-95,400.00,EUR
TK 500,2100.50,EUR
SU 60 pad,62.00,EUR
SU 40 pad,45.00,EUR
E 97,80.00,EUR
CV 1920 G2,700.00,EUR
"""


@pytest.fixture(scope="module")
def served(serve_here, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wholes")
    (folder / "prices.csv").write_text(FICTITIOUS_PRICES)
    with serve_here(rules=(str(CONVEYOR),), prices=str(folder / "prices.csv"), database=str(folder / "q.db")) as http:
        yield http


def visit(page, served, place, **values):
    page.goto(f"{served.base_url}/#/{place}?{urlencode(values)}")


def press(area, name):
    area.get_by_role("button", name=name, exact=True).click()


def answer(served, line, **inputs):
    return served.post("/page/answer", json={"line": line, "inputs": {"family": line} | inputs}).json()


@pytest.mark.parametrize(
    ("language", "width", "lifts", "ratio", "motor", "drum", "check", "total"),
    [
        ("en", 1280, "The motor lifts", "1.878", "Motor coupling", "Drum coupling", "Nominal torque", "2,500.50"),
        ("de", 340, "Der Motor hebt", "1,878", "Motorkupplung", "Trommelkupplung", "Nenndrehmoment", "2.500,50"),
        ("fr", 340, "Le moteur", "1,878", "moteur", "tambour", "Couple nominal", "500,50"),
    ],
)
def test_a_hoist_shows_what_holds_across_it_and_each_coupling(
    page_in, served, check_access, language, width, lifts, ratio, motor, drum, check, total
):
    page = page_in(language, width)
    visit(page, served, "select/hoist.hoist", **DUTY)
    expect(page.locator("#result .designation")).to_have_text(HOIST)
    expect(page.locator("#result .verdict .price")).to_contain_text(total)
    expect(page.locator(".across .check-title").first).to_contain_text(lifts)
    expect(page.locator(".across .check-title")).to_have_count(2)
    expect(page.locator(".across .figure-grid")).to_contain_text(ratio)
    cards = page.locator(".component")
    expect(cards.locator(".eyebrow")).to_contain_text([motor, drum])
    expect(cards.locator("h2 a")).to_have_text(["EBT 168-250-95", "TK 500"])
    expect(cards.first.locator(".check-title").first).to_have_text(check)
    expect(cards.first.locator(".price")).to_contain_text("400")
    expect(cards.locator("img.drawing")).to_have_count(2)
    expect(page.locator(".parts").get_by_role("link")).to_have_text(["EBT 168-250-95", "TK 500"])
    check_access(page)


def test_no_check_margin_or_advice_of_a_whole_is_lost_or_shown_twice(served):
    found = answer(served, "hoist", **DUTY)
    shares = [found["whole"]["own"], *found["whole"]["components"]]
    rules = [check["rule"] for share in shares for check in share["sheet"]["checks"]]
    assert rules == [check["rule"] for check in found["selection"]["checks"]]
    assert sum(len(share["sheet"]["advice"]) for share in shares) == len(found["selection"]["advice"])
    stopped = [[margin["input"] for margin in share["margins"]] for share in shares]
    assert sorted(name for names in stopped for name in names) == sorted(each["input"] for each in found["margins"])
    assert "payload" in stopped[0]
    assert "brake_torque" in stopped[1]
    assert "drum_mass" in stopped[2]


def test_a_hoist_is_repaired_quoted_as_two_lines_and_goes_to_select_and_back(page, served, check_access):
    visit(page, served, "select/hoist.hoist", **DUTY, drum_max_length="100")
    expect(page.get_by_role("group", name="Conflict")).to_contain_text("Maximum length at the drum")
    page.get_by_role("button", name="Apply").first.click()
    expect(page.locator("#result .designation")).to_have_text(HOIST)
    with page.expect_download() as download:
        press(page, "Data sheet")
    assert Path(download.value.path()).read_bytes().startswith(b"%PDF")
    press(page, "Add to quote")
    page.locator("#link-quote").click()
    lines = page.locator(".component-lines > li")
    expect(lines).to_contain_text(["EBT 168-250-95", "TK 500"])
    expect(page.locator(".quote .totals")).to_contain_text("2,500.50")

    page.get_by_role("link", name="Open in Select").click()
    expect(page.locator("#result .designation")).to_have_text(HOIST)
    page.locator("#input-drum_shaft").fill("160")
    expect(page.locator("#result .order-text")).to_contain_text("160")
    press(page, "Update line")
    expect(lines.last).to_contain_text("160")
    press(page, "Edit Line 1")
    page.get_by_text("Price and terms").click()
    page.get_by_role("group", name="Drum coupling").get_by_label("Manual price").fill("2000")
    expect(page.locator(".quote .totals")).to_contain_text("2,400.00")
    check_access(page)


def test_a_conveyor_is_asked_about_once_and_its_options_follow(page, served, check_access):
    page.goto(str(served.base_url))
    expect(page.get_by_role("radio", name="Example conveyor")).to_be_checked()
    expect(page.get_by_role("group", name="Still needed")).to_be_visible()
    page.locator("#input-goods").fill("200")
    asked = []
    page.on("request", lambda request: "page/answer" in request.url and asked.append(request.post_data_json["inputs"]))
    page.locator("#input-distance").press_sequentially("1800")
    expect(page.locator("#result .designation")).to_have_text(BELT)
    assert len(asked) < len("1800")
    expect(page.locator(".component .eyebrow")).to_have_text(["Support 1", "2 × Support 2", "Coupling"])
    expect(page.locator("#result .verdict .price")).to_contain_text("932.00")  # 700 + 62 + 2 × 45 + 80
    expect(page.locator(".duty")).to_contain_text("Possible: 1920 to 3000 in steps of 10")
    check_access(page)


def test_a_whole_s_designation_stays_in_one_piece(page, served, check_access):
    visit(page, served, "validate", **{"to-check": f"3 x {HOIST}\n{BELT}\nHoist: E 97 + TK 499"})
    rows = page.locator("table.verdicts tbody tr")
    expect(rows.locator(".outcome .badge")).to_have_text(["Valid", "Valid", "Invalid"])
    expect(rows.locator(".quantity")).to_have_text(["3", "1", "1"])
    page.get_by_role("link", name=BELT).click()
    expect(page.locator(".coupling .designation")).to_have_text(BELT)
    expect(page.locator(".coupling .component h2 a")).to_have_text(["SU 60 pad", "SU 40 pad", "E 97"])
    check_access(page)
    page.goto(f"{served.base_url}/#/coupling/{HOIST}")
    expect(page.locator(".coupling .designation")).to_have_text(HOIST)
    for format in ("DXF", "CSV"):
        with page.expect_download() as download:
            page.get_by_role("button", name=format).click()
        assert "TK 500" in Path(download.value.path()).read_text(encoding="utf-8")


def test_the_catalogue_of_a_whole_has_pages_and_is_narrowed_by_its_components(page, served, check_access):
    visit(page, served, "catalogue/hoist", type="E", size="97", element="Pb72", drum_coupling_type="TK")
    links = page.get_by_role("region", name="Ratings").get_by_role("link")
    expect(links.first).to_have_text("Hoist: E 97 + TK 25")
    page.locator("#filter-size").select_option("")
    expect(page.locator("#view-catalogue").get_by_text("The first 20 of")).to_be_visible()
    first_page = links.all_inner_texts()
    press(page, "Next page")
    page.reload()
    expect(page.locator("#view-catalogue").get_by_text("Designations 21 to 40 of")).to_be_visible()
    assert not set(first_page) & set(links.all_inner_texts())
    check_access(page)
    press(page, "Previous page")
    expect(links).to_have_text(first_page)


def test_the_whole_hoist_stands_next_to_the_rope_drum_and_a_whole_before_its_parts(served):
    order = [application["id"] for application in served.get("/page/setup").json()["applications"]]
    assert order[0] == "conveyor"
    assert order[-2:] == ["couplings.drum", "hoist.hoist"]


@pytest.mark.parametrize(
    ("designation", "shaft", "bore"), [("E 97", "drive_shaft", "38"), (HOIST, "drum_shaft", "160")]
)
def test_a_line_with_no_load_opens_as_itself_and_goes_back_with_its_bore(page, served, designation, shaft, bore):
    page.goto(f"{served.base_url}/#/coupling/{designation}")
    press(page, "Add to quote")
    page.locator("#link-quote").click()
    page.get_by_role("link", name="Open in Select").click()
    expect(page.locator("#result .designation")).to_have_text(designation)
    expect(page.locator("#result .checked .badge")).to_have_text("Not sized for a duty")
    page.locator(f"#input-{shaft}").fill("900")
    expect(page.locator("#result .verdict h2")).to_have_text(f"{designation}: Unsuitable")
    page.locator(f"#input-{shaft}").fill(bore)
    expect(page.locator("#result .order-text")).to_contain_text(f"{bore} mm")
    press(page, "Update line")
    expect(page.locator("li.line .badge")).to_have_text(["Valid"])
    expect(page.locator("li.line")).to_contain_text(f"shaft {bore}")


@pytest.mark.parametrize("inputs", [{"type": "E"}, {"size": "97"}, {"type": "E", "size": "97", "power": "900"}])
def test_pins_that_leave_a_choice_and_half_a_duty_name_nothing(served, inputs):
    found = served.post("/page/answer", json={"line": "couplings", "inputs": inputs}).json()
    assert (found["named"], found["selection"]) == (None, None)
    assert found["needs"]["first"]


def test_a_tall_drawing_is_not_shrunk(page, served):
    page.goto(f"{served.base_url}/#/coupling/TK 500")
    drawing = page.locator("img.drawing")
    expect(drawing).not_to_have_js_property("naturalHeight", 0)
    assert drawing.evaluate("image => image.height >= 700 && image.height > image.width")


MIXED = "CV 1920 G2: SU 60 castor & SU 60 pad & SU 40 pad + E 97 + none"


@pytest.mark.parametrize(
    ("language", "add", "to_select", "anew", "update", "unsuitable"),
    [
        ("en", "Add to quote", "Open in Select", "Select anew", "Update line", "Unsuitable"),
        ("de", "Ins Angebot", "In der Auswahl öffnen", "Neu auswählen", "Position aktualisieren", "Ungeeignet"),
        (
            "fr",
            "Ajouter à l’offre",
            "Ouvrir dans Sélection",
            "Refaire la sélection",
            "Mettre à jour la ligne",
            "Inadapté",
        ),
    ],
)
def test_a_whole_whose_copies_differ_opens_as_itself(
    page_in, served, check_access, language, add, to_select, anew, update, unsuitable
):
    page = page_in(language, width=340)
    page.goto(f"{served.base_url}/#/coupling/{MIXED}")
    expect(page.locator(".coupling .component h2 a")).to_have_count(4)
    check_access(page)
    press(page, add)
    page.locator("#link-quote").click()
    expect(page.locator(".component-lines > li")).to_have_count(5)  # its own parts, three supports and the coupling
    check_access(page)
    page.get_by_role("link", name=to_select).click()
    expect(page.locator("#result .designation")).to_have_text(MIXED)

    page.locator("#input-distance").fill("1800")
    page.locator("#input-goods").fill("900")
    expect(page.locator("#result .verdict h2")).to_contain_text(unsuitable)
    check_access(page)
    page.locator("#input-goods").fill("200")
    page.reload()
    expect(page.locator("#result .designation")).to_have_text(MIXED)
    check_access(page)
    press(page, update)
    expect(page.locator("li.line")).to_contain_text("200")

    page.get_by_role("link", name=to_select).click()
    expect(page.locator("#result .designation")).to_have_text(MIXED)
    press(page, anew)
    expect(page.locator("#result .designation")).to_have_text(BELT)
    check_access(page)


def test_a_change_of_a_choice_lets_go_of_a_kept_whole(page, served):
    visit(page, served, "select", family="conveyor", goods=200, distance=1800, **{"kept-designation": MIXED})
    expect(page.locator("#result .designation")).to_have_text(MIXED)
    page.locator("#input-cut_length").fill("1920")
    expect(page.locator("#result .designation")).to_have_text(BELT)
    expect(page.get_by_role("button", name="Select anew")).to_be_hidden()


@pytest.mark.parametrize(
    ("language", "valid", "drum"), [("en", "Valid", "Drum"), ("de", "Gültig", "Trommel"), ("fr", "Valide", "tambour")]
)
def test_the_other_views_of_a_whole_fit_a_phone(page_in, served, check_access, language, valid, drum):
    number = served.post("/api/v1/quotes", json={"lines": [{"designation": HOIST, "quantity": 2}]}).json()["number"]
    page = page_in(language, width=340)
    visit(page, served, "validate", **{"to-check": f"3 x {HOIST}\nHoist: E 97 + TK 499"})
    expect(page.locator("table.verdicts .outcome .badge").first).to_have_text(valid)
    check_access(page)
    visit(page, served, "select/hoist.hoist", **DUTY, drum_max_length="100")
    expect(page.locator("#result .chip.bad").filter(has_text=drum)).not_to_have_count(0)
    check_access(page)
    visit(page, served, "catalogue/hoist", type="E", size="97", element="Pb72", drum_coupling_type="TK")
    expect(page.get_by_role("link", name="Hoist: E 97 + TK 25", exact=True)).to_be_visible()
    check_access(page)
    visit(page, served, f"stored/{number}")
    expect(page.locator(".stored-lines").get_by_role("link")).to_have_text(["EBT 168-250-95", "TK 500"])
    check_access(page)
    page.locator(".stored-lines").get_by_role("link", name="TK 500").click()
    expect(page.locator(".coupling .designation")).to_have_text("TK 500")
