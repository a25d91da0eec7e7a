"""A product line with thousands of choices, or with thousands of values. benchmarks/page.py times the page."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.generated_models import write_family

FLAGS = 2500
SHELF = """
format: 1
family: shelf
inputs: {load: {unit: kg, above: 0}}
choices:
  width: {unit: mm, from: 200, to: 3000, step: 5}
  lip: {unit: mm, from: 0.5, to: 3, step: 0.5, optional: true}
  lamp: {values: [warm, cold], optional: true}
rules:
  - {id: sag, when: given(load), require: width * load <= 80000}
"""


@pytest.fixture(scope="module")
def address(serve_here, tmp_path_factory):
    """Each flag needs its parent, f{i // 20}, and the last two exclude each other."""
    folder = tmp_path_factory.mktemp("tree")
    choices = {f"f{i}": "{kind: flag}" for i in range(FLAGS)}
    choices["f2400"] = "{kind: flag, label: Anhängerkupplung, group: towing}"
    clauses = [f"not f{i} or f{i // 20}" for i in range(1, FLAGS)] + ["not f2498 or not f2499"]
    rules = [f"  - {{id: c{i}, quiet: true, require: {clause}}}" for i, clause in enumerate(clauses)]
    write_family(folder, "tree", choices, ["rules:", *rules])
    (folder / "shelf.yaml").write_text(SHELF, encoding="utf-8")
    with serve_here(rules=(str(folder),), database=str(folder / "quotes.db")) as http:
        yield str(http.base_url)


def test_it_is_grouped_searched_and_greyed(page_in, address, check_access):
    page = page_in("en", width=360)
    page.goto(f"{address}#/select/tree")
    expect(page.locator("#result .designation")).to_have_text(re.compile("^TREE .{75}…$"))
    lists = page.locator(".duty select")
    expect(lists).to_have_count(0)
    page.get_by_role("button", name="Choices: F100 to F149").click()
    expect(lists).to_have_count(50)

    search = page.get_by_role("searchbox")
    search.fill("f2")
    expect(page.locator(".input-search")).to_contain_text("50 of 611 matches")  # 1 + 10 + 100 + 500
    search.fill("anhanger")
    expect(page.get_by_role("group", name="Towing").get_by_label("Anhängerkupplung")).to_be_visible()
    search.fill("f249")
    page.locator("#input-f2499").select_option("yes")
    expect(page.locator("#input-f2498 option[value=yes]")).to_be_disabled()
    check_access(page)

    search.fill("")
    expect(lists).to_have_count(51)  # the open group, and the one that has a value
    expect(page.locator("#input-f124 option:checked")).to_have_text("Only yes")
    page.get_by_text("choices that it has").click()
    held = page.locator("#result .figure-grid dt")
    expect(held.last).to_have_text("F2499")
    assert "F2498" not in held.all_text_contents()


def test_an_address_that_names_no_application_opens_the_form_of_its_product(page, address):
    page.goto(f"{address}#/select?family=tschan-tk&connection=shaft-drum")
    expect(page.get_by_role("radio", name="Rope drum")).to_be_checked()
    page.goto(f"{address}#/select?brake=disc&power=5")  # which the whole hoist starts with, too
    expect(page.locator("[name=application]:checked")).to_have_value("couplings.brake")
    page.goto(f"{address}#/select?family=tree")
    expect(page.get_by_role("searchbox")).to_be_visible()


def test_a_numeric_choice_shows_its_ranges_and_an_optional_one_offers_none(page_in, address, check_access):
    page = page_in("de", width=360)
    page.goto(f"{address}#/select/shelf?load=100&lip=1.5&lamp=warm")
    width = page.locator("#input-width")
    expect(width).to_have_accessible_description(re.compile("Möglich: 200 bis 800 in Schritten von 5"))  # 80000 / 100
    expect(page.locator("#input-lip-ranges")).to_have_text("Möglich: 0,5 bis 3 in Schritten von 0,5.")
    width.press("ArrowDown")
    expect(width).to_have_value("800")
    width.press("ArrowUp")
    width.press("ArrowDown")
    expect(width).to_have_value("795")
    page.get_by_role("button", name="ohne").click()
    page.locator("#input-lamp").select_option(label="ohne")
    expect(page.locator("#result .key-figures").first.locator("dd")).to_have_text(["795 mm"])
    check_access(page)
    width.fill("802")
    expect(width).to_have_attribute("aria-invalid", "true")
