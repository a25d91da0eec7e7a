import base64
import json
import re

import pytest
from playwright.sync_api import expect

PUMP = "#/select/couplings.motor?power=450&speed=1480&ambient=40"


def field(page, label):
    return page.get_by_role("form").get_by_label(label, exact=True)


def enter(page, **values):
    for name, value in values.items():
        control = page.locator(f"#input-{name}")
        (control.select_option if control.evaluate("e => e.tagName") == "SELECT" else control.fill)(str(value))


def expect_designation(page, text):
    expect(page.locator("#result .designation")).to_have_text(text)


def choose_prices(page, data):
    """As the Quote view keeps a list that is chosen there."""
    draft = {"prices": {"name": "own.csv", "data": base64.b64encode(data).decode()}}
    page.evaluate("(draft) => localStorage.setItem('configurator.quote', draft)", json.dumps(draft))
    page.reload()


def test_the_catalogue_s_pump_drive_by_keyboard_and_by_its_address(page, server):
    page.goto(server.url)
    expect(page.get_by_role("region", name="Result")).to_contain_text("Too little to size on")
    field(page, "Power").focus()
    for figure in ("450", "1480", "40"):
        page.keyboard.type(figure)
        page.keyboard.press("Tab")
    field(page, "Family").select_option(label="TSCHAN S")
    expect_designation(page, "S-St 300")
    expect(page.locator(".checks li").first).to_contain_text(re.compile(r"3484\sNm of 3900\sNm\s*89\s%"))
    expect(page.get_by_role("region", name="Parts")).to_contain_text("Intermediate ring")
    expect(page.get_by_alt_text("Outline of S-St 300")).not_to_have_js_property("naturalWidth", 0)

    page.get_by_role("button", name="Copy designation").press("Enter")
    expect(page.locator("#toast")).to_have_text("Copied the designation.")
    assert page.evaluate("navigator.clipboard.readText()") == "S-St 300"
    with page.expect_download() as download:
        page.get_by_role("button", name="Data sheet").click()
    assert download.value.suggested_filename == "S-St-300.pdf"

    colleague = page.context.browser.new_page()
    colleague.goto(page.url)
    expect_designation(colleague, "S-St 300")
    expect(field(colleague, "Ambient temperature")).to_have_value("40")
    colleague.close()


@pytest.mark.parametrize(
    ("application", "values", "designation"),
    [
        ("With a brake", {"power": 15, "speed": 1450, "drive_shaft": 48, "driven_shaft": 42}, "S-BT 100 200-75"),
        # 230 kW at 2200 rpm is the 1000 Nm of the catalogue's order example.
        ("Engine flywheel", {"power": 230, "speed": 2200, "sae": 11.5, "cardan": 150}, "VSGA-10-45-11-150-1"),
        (
            "Rope drum",
            {"duty_class": "M6", "load_spectrum": "L3", "payload": 32000, "hook_mass": 1000, "reeving_ratio": 4}
            | {"sheave_bearings": "ball", "ropes_on_drum": 2, "drum_mass": 1400, "drum_diameter": 800}
            | {"drive_shaft": 200},
            "TK 500",
        ),
    ],
)
def test_each_application_sizes_from_the_fields_that_it_shows_first(page, server, application, values, designation):
    page.goto(server.url)
    page.get_by_role("radio", name=application).check()
    enter(page, **values)
    expect_designation(page, designation)


def test_no_result_stands_beside_inputs_that_have_changed(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    expect_designation(page, "S-St 300")
    page.route("**/page/answer?*", lambda route: None)  # never answered
    with page.expect_request("**/page/answer?*"):
        field(page, "Power").fill("900")
    expect_designation(page, "…")
    expect(page.locator(".check-figures").first).to_have_css("color", "rgba(0, 0, 0, 0)")
    expect(page.locator("#result > div")).to_have_attribute("inert", "")

    page.route("**/page/answer?*", lambda route: route.abort())
    field(page, "Power").fill("901")
    expect(page.get_by_role("region", name="Result")).to_have_text("The server cannot be reached.Try again")


def test_switching_units_changes_no_input(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    page.get_by_role("radio", name="US", exact=True).check()
    expect(field(page, "Power")).to_have_value("603.46")  # 450 / 0.7457
    expect(field(page, "Ambient temperature")).to_have_value("104")
    expect(page.locator(".checks li").first).to_contain_text(re.compile(r"2570\slbf·ft"))  # 3484.5 / 1.3558
    enter(page, drive_shaft="3 3/8", driven_shaft="3.125")
    page.get_by_role("radio", name="Metric").check()
    expect(field(page, "Power")).to_have_value("450")
    expect(field(page, "Drive shaft")).to_have_value("3 3/8 in")
    expect(field(page, "Driven shaft")).to_have_value("79.375")
    with page.expect_request(lambda request: '"1479"' in (request.post_data or "")) as sent:
        enter(page, speed=1479)
    expected = {"power": "450", "ambient": "40", "drive_shaft": "3 3/8 in", "driven_shaft": "3.125 in"}
    assert expected.items() <= sent.value.post_data_json["inputs"].items()


def test_units_cannot_be_chosen_until_the_page_can_use_them(page, server):
    held = []
    page.route("**/page/setup?*", lambda route: held.append(route))
    page.begin_loading(server.url + PUMP)
    switch = page.get_by_role("radio", name="US", exact=True)
    while not held:
        expect(switch).to_be_disabled()
    held[0].continue_()
    switch.check()
    expect(field(page, "Power")).to_have_value("603.46")  # 450 / 0.7457


def test_an_input_with_a_value_is_always_in_view(page, server):
    page.goto(server.url + PUMP + "&load_peak=1452&brake_torque=100")
    expect(field(page, "Brake torque")).to_be_visible()  # which this application does not list
    shocks = page.get_by_role("button", name="Shocks:")
    shocks.click()
    expect(field(page, "Starts per hour")).to_be_visible()
    shocks.click()
    expect(field(page, "Starts per hour")).to_be_hidden()
    expect(field(page, "Load peak torque")).to_be_visible()


def test_a_motor_s_duty_goes_on_to_the_brake_but_never_to_the_rope_drum(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    expect_designation(page, "S-St 300")
    for application, sent in (
        ("With a brake", {"brake": "drum", "power": "450", "speed": "1480", "ambient": "40"}),
        ("Rope drum", {"connection": "shaft-drum"}),
    ):
        with page.expect_request("**/page/answer?*") as request:
            page.get_by_role("radio", name=application).check()
        assert request.value.post_data_json["inputs"] == sent


def test_a_conflict_is_shown_and_a_repair_applies(page, server):
    page.goto(server.url + "#/select/couplings.brake?power=75&speed=2950&family=tschan-s&brake_diameter=400")
    result = page.get_by_role("region", name="Result")
    expect(result).to_contain_text("2100 rpm at most")
    expect(result.get_by_role("group", name="Conflict")).to_contain_text("Brake diameter")
    too_fast = field(page, "Brake diameter").locator("option[value='500']")
    expect(too_fast).to_be_disabled()
    expect(too_fast).to_contain_text("you asked for 2950")

    promised = result.locator(".leads-to").first.inner_text()
    result.get_by_role("button", name="Apply").first.click()
    expect_designation(page, promised)
    expect(result).to_be_focused()
    page.go_back()
    expect(result).to_contain_text("No solution")


def test_an_alternative_is_taken_with_a_click(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    page.get_by_role("button", name="Use this: S-St 260 Vk60D").click()
    expect_designation(page, "S-St 260 Vk60D")
    expect(field(page, "Element")).to_have_value("any")


def test_every_faulty_input_is_marked_and_none_is_dropped(page, server):
    page.goto(server.url + "#/select/couplings.motor?power=<b>450&speed=1,480&ambiant=90")
    expect(field(page, "Power")).to_have_accessible_description(re.compile("not '<b>450'"))
    expect(field(page, "Speed")).to_have_attribute("aria-invalid", "true")
    enter(page, power=450, speed=1480)
    expect(page.locator("#result li")).to_have_text([re.compile("ambiant is not an input.*did you mean ambient")])
    page.get_by_role("button", name="Remove it").click()
    expect(page.locator(".designation")).to_be_visible()


def test_the_tutorial_s_product_behind_a_token(page, guarded_server):
    page.goto(guarded_server.url)
    page.get_by_label("API token").fill("wrong")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("refused that token")
    page.get_by_label("API token").fill(guarded_server.token)
    page.keyboard.press("Enter")
    expect(page.get_by_role("radio", name="Example workbench")).to_be_checked()
    enter(page, load=200, storage=30)
    expect_designation(page, "WB 1200 light beech D2")
    page.reload()
    expect_designation(page, "WB 1200 light beech D2")
    assert guarded_server.token not in page.url


def test_the_margins_and_how_much_was_checked(page, server):
    page.goto(f"{server.url}/{PUMP}&family=tschan-s&load_peak=1452&drive_shaft=95&driven_shaft=110")
    expect_designation(page, "S-St 300")
    expect(page.locator(".checked .badge.good")).to_have_text("Passes every check for this duty.")
    # 3900 Nm / 1.2 × 1480 rpm / 9550 = 503.66 kW
    power = page.get_by_role("row").filter(has_text=re.compile("^Power"))
    expect(power).to_contain_text(re.compile(r"Stopped by: Nominal torque\s*450\skW\s*503\.6\skW\s*11\s%"))

    page.goto(f"{server.url}/#/select/couplings.motor?torque=100")
    expect(page.locator(".checked .badge.doubt")).to_contain_text("not checked")


def test_the_language_follows_the_browser_until_it_is_switched_and_no_input_is_lost(page_in, server):
    page = page_in("fr")
    page.goto(server.url + "#/select/couplings.drum?payload=32000")
    expect(page.get_by_role("region", name="Résultat")).to_contain_text("Pas encore de résultat")
    page.locator("[name=application][value='couplings.motor']").check()
    enter(page, power="450,5", speed=1480, ambient=40, family="tschan-s")
    expect(page.locator("#result .key-figures").last).to_contain_text("91,5 kg")
    page.get_by_role("link", name="Catalogue").click()

    page.get_by_label("Langue", exact=True).select_option("en")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    page.get_by_role("link", name="Select", exact=True).click()
    expect(field(page, "Power")).to_have_value("450.5")
    expect_designation(page, "S-St 300")
    page.get_by_role("radio", name="Rope drum").check()
    expect(page.locator("#input-payload")).to_have_value("32000")
    page.reload()
    expect(page.get_by_role("region", name="Result")).to_contain_text("No result yet")


def test_beside_a_decimal_comma_a_figure_with_two_readings_is_asked_about(page_in, server):
    page = page_in("de")
    page.goto(server.url + PUMP + "&family=tschan-s&drive_shaft=79.375")
    expect(page.locator("#input-drive_shaft")).to_have_value("79,375")
    expect_designation(page, "S-St 300")
    for typed in ("1.480", "1,480", "1.480 rpm"):
        enter(page, speed=typed)
        expect(page.locator("#result")).to_contain_text(re.compile("als 1480( rpm)? oder als 1,48"))
    page.get_by_role("button", name="1480 rpm", exact=True).click()
    expect_designation(page, "S-St 300")
    for typed in ("1.480,5", "1480,5", "1 480,5", "1480.5"):
        enter(page, speed="")
        expect(page.locator("#result")).to_contain_text("Noch kein Ergebnis")
        with page.expect_response("**/page/answer?*") as reply:
            enter(page, speed=typed)
        assert reply.value.json()["read"]["speed"] == 1480.5


def test_prices_are_the_server_s_or_those_chosen_under_quote(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    rows = page.get_by_role("region", name="Alternatives").get_by_role("row")
    expect(rows.first).to_have_text(re.compile("Designation.*Size.*Mass.*Length.*Utilisation.*List price"))
    expect(rows.nth(1).get_by_role("cell")).to_have_text(["300", "91.5 kg", "330 mm", "89 %", "1,000.00 EUR"])
    expect(rows.nth(2)).to_contain_text(re.compile("S-St 260 Vk60D.*On request"))

    own = b"designation,price,currency\nS-St 300,900,CHF\nS-St 260 Vk60D,750.5,CHF\n"
    choose_prices(page, own)
    expect(page.locator("#result .price")).to_have_text("900.00 CHF")
    expect(rows.nth(2)).to_contain_text("750.50 CHF")
    rows.nth(2).get_by_role("link").click()
    expect(page.locator(".coupling .price")).to_have_text("750.50 CHF")

    page.go_back()
    choose_prices(page, b"no list at all")
    expect(page.locator("#result")).to_contain_text("The price list that is chosen under Quote cannot be used")
    expect(page.locator("#result .price")).to_have_count(0)


def test_a_hoist_shows_all_that_it_needs_at_once_and_what_its_codes_mean(page, server):
    page.goto(server.url + "#/select/couplings.drum")
    marked = page.locator(".duty [aria-required=true]")
    expect(marked).to_have_count(9)
    assert set(marked.evaluate_all("all => all.map((each) => each.name)")) == {
        *("duty_class", "load_spectrum", "payload", "hook_mass", "reeving_ratio"),
        *("sheave_bearings", "ropes_on_drum", "drum_mass", "drum_diameter"),
    }
    enter(page, load_spectrum="L3")
    expect(page.get_by_role("group", name="Still needed").get_by_role("button")).to_have_count(8)
    expect(marked).to_have_count(8)
    expect(page.locator("#input-load_spectrum-note")).to_contain_text(re.compile("heavy", re.IGNORECASE))
    expect(page.locator("#input-load_spectrum option[value=L1]")).to_contain_text(re.compile("light", re.IGNORECASE))


def test_a_quote_line_opens_with_all_its_inputs_and_goes_back_changed(page, server):
    page.goto(server.url + PUMP + "&family=tschan-s")
    page.get_by_role("button", name="Add to quote").click()
    key = page.evaluate("JSON.parse(localStorage['configurator.quote']).added[0].key")
    page.goto(f"{server.url}#/select/couplings.brake?type=S-St&size=300&torque=900&drive_shaft=95&line={key}~~")
    expect_designation(page, "S-St 300")  # The application's starting value, a brake drum, is not added.
    expect(page.locator("#input-torque")).to_have_value("900")
    expect(page.get_by_role("button", name="Add to quote")).to_have_count(0)
    enter(page, drive_shaft=100)
    with page.expect_request("**/page/quote?*") as sent:
        page.get_by_role("button", name="Update line").click()
    assert sent.value.post_data_json["updates"][key]["inputs"]["drive_shaft"] == "100"
    page.get_by_role("link", name="Select", exact=True).click()
    expect(page.get_by_role("button", name="Add to quote")).to_be_visible()


@pytest.mark.parametrize(
    ("inputs", "usual", "needed"),
    [
        ({}, ["power", "speed", "ambient"], ["power", "speed"]),
        ({"power": "5"}, ["ambient"], ["speed", "torque"]),
        ({"torque": "500"}, ["power", "speed"], []),
        (
            {"connection": "shaft-drum", "duty_class": "M5", "load_spectrum": "L3", "torque": "9000"},
            ["payload", "hook_mass", "drum_mass", "drum_diameter"],
            ["payload", "hook_mass", "drum_mass"],
        ),
    ],
)
def test_an_input_that_another_missing_one_calls_for_is_needed_too(client, inputs, usual, needed):
    answer = client.post("/page/answer", json={"line": "couplings", "inputs": inputs, "usual": usual}).json()
    assert answer["needs"]["first"] == needed
