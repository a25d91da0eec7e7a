"""Validate: a pasted list, and its way into the quote."""

import pytest
from playwright.sync_api import expect

CELLS = "3\tS-St 300, bores 80/85\n4\tring for Nor-Mex E 97\n2\tS-BT 100 250-95\n5\tS-St 300 Xaver\n6\tsomething else"
WORDS = {
    "en": ("5 lines, 3 held back", "“Xaver” is harmless", "Add all", "Go to the quote", "5 lines, 1 held back"),
    "de": (
        "5 Positionen, 3 zurückgestellt",
        "„Xaver“ ist ohne Bedeutung",
        "Alle übernehmen",
        "Zum Angebot",
        "5 Positionen, 1 zurückgestellt",
    ),
    "fr": (
        "5 lignes, 3 en attente",
        "« Xaver » est sans incidence",
        "Tout ajouter",
        "Aller à l’offre",
        "5 lignes, 1 en attente",
    ),
}


def rows(page):
    return page.locator(".verdicts tbody tr")


@pytest.mark.parametrize("language", WORDS)
def test_pasted_cells_are_mended_and_added_with_all_that_they_say(page_in, server, check_access, language):
    pasted, harmless, add_all, onward, added = WORDS[language]
    page = page_in(language, width=340)
    page.goto(server.url + "#/validate")
    page.locator("#texts").fill(CELLS)
    expect(page.get_by_role("heading", name=pasted)).to_be_visible()
    expect(page.locator(".verdicts .quantity")).to_have_text(["3", "4", "2", "5", "6"])
    check_access(page)

    rows(page).nth(2).get_by_role("button", name="S-BT 100 200-75", exact=True).click()
    page.get_by_role("button", name=harmless).click()
    expect(rows(page).nth(3)).to_be_focused()
    page.reload()
    page.get_by_role("button", name=add_all).click()
    check_access(page)
    page.get_by_role("link", name=onward).click()
    expect(page.locator(".quote").get_by_role("heading", name=added)).to_be_visible()
    lines = page.locator("li.line")
    offered = lines.locator(".line-head .row > b")
    expect(offered).to_contain_text(["3 × S-St 300", "4 × ", "2 × S-BT 100 200-75", "5 × "])
    expect(lines.nth(0).locator(".tags b")).to_contain_text(["80", "85"])
    expect(lines.nth(1).locator(".line-head")).to_contain_text("010")
    expect(lines.nth(3).locator(".settled")).to_contain_text("Xaver")
    expect(lines.nth(4).locator("q")).to_have_text("6 | something else")
    check_access(page)


def test_each_line_is_split_and_a_suggestion_mends_the_list(page, server):
    page.goto(server.url + "#/validate")
    box = page.get_by_role("textbox", name="Designations")
    box.fill("nor-mex e148\n\n🙂 S-BT 100 250-95\n<img src=x>")
    first, second, third = (rows(page).nth(index) for index in range(3))
    expect(first.locator(".piece")).to_have_text(["etype", "148size"])
    expect(first.get_by_role("link", name="E 148")).to_have_attribute("href", "#/coupling/E%20148")
    expect(second.locator(".piece.faulty b").last).to_have_text("250-95")
    expect(third.locator("q")).to_have_text("<img src=x>")

    second.get_by_role("button", name="S-BT 100 200-75", exact=True).click()
    expect(second.locator(".badge")).to_have_text("Valid")
    page.reload()
    expect(box).to_have_value("nor-mex e148\n\n🙂 S-BT 100 200-75\n<img src=x>")


def test_a_total_is_left_out_with_a_count_and_a_held_quantity_is_mended_in_the_quote(page, server):
    page.goto(server.url + "#/validate")
    page.locator("#texts").fill("Qty\tDesignation\n2-3\tS-St 300\n\tSubtotal")
    expect(page.locator(".left-out")).to_contain_text("1 line asks for nothing, and is left out")
    page.get_by_role("button", name="Add to quote").click()
    page.get_by_role("link", name="Go to the quote").click()
    line = page.get_by_role("listitem", name="Line 1")
    expect(line.locator(".badge")).to_have_text("Error")
    line.get_by_label("Quantity").fill("3")
    expect(line).to_contain_text("3 × S-St 300")


def test_the_duty_from_select_decides_and_goes_into_the_quote(page, server):
    page.goto(server.url + "#/select/couplings.motor?power=450&speed=1480")
    page.get_by_role("link", name="Validate").click()
    page.get_by_role("textbox", name="Designations").fill("S-St 100")
    verdict = rows(page).locator(".outcome .badge")
    expect(verdict).to_have_text("Valid")
    page.get_by_role("button", name="Use the duty from Select").click()
    expect(verdict).to_have_text("Unsuitable")
    page.get_by_role("button", name="Add all").click()
    page.get_by_role("link", name="Go to the quote").click()
    line = page.get_by_role("listitem", name="Line 1")
    expect(line.locator(".badge")).to_have_text("Unsuitable")
    expect(line.get_by_role("list", name="Duty")).to_contain_text("Power 450")


def test_lists_of_parts(page, server):
    page.goto(server.url + "#/validate")
    page.get_by_role("radio", name="Parts").check()
    page.get_by_role("textbox", name="Lists of parts").fill("2x200:100, 020:100\n2x200:100, 020:145")
    expect(rows(page).first.get_by_role("link", name="S-St 100")).to_be_visible()
    page.get_by_role("button", name="Add all").click()
    page.get_by_role("link", name="Go to the quote").click()
    expect(page.locator("li.line .badge")).to_have_text(["Valid", "Error"])
