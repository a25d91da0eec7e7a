from playwright.sync_api import expect


def test_each_line_is_split_and_a_suggestion_mends_it(page, server):
    page.goto(server.url + "#/validate")
    box = page.get_by_role("textbox", name="Designations")
    box.fill("nor-mex e148\n\n🙂 S-BT 100 250-95\n<img src=x>")
    first, second, third = (page.get_by_role("article").nth(index) for index in range(3))
    expect(first.locator(".piece")).to_have_text(["etype", "148size"])
    expect(second.locator(".piece.faulty b").last).to_have_text("250-95")
    expect(third.get_by_role("heading", level=2)).to_have_text("<img src=x>")

    second.get_by_role("button", name="S-BT 100 200-75").click()
    expect(second.locator(".badge")).to_have_text("Valid")
    page.reload()
    expect(box).to_have_value("nor-mex e148\n\nS-BT 100 200-75\n<img src=x>")


def test_the_duty_from_select_is_shown_where_it_decides(page, server):
    page.goto(server.url + "#/select/couplings.motor?power=450&speed=1480")
    page.get_by_role("link", name="Validate").click()
    page.get_by_role("textbox", name="Designations").fill("S-St 100")
    verdict = page.get_by_role("article").locator(".badge").first
    expect(verdict).to_have_text("Valid")
    page.get_by_role("button", name="Use the duty from Select").click()
    expect(verdict).to_have_text("Unsuitable")
    expect(page.get_by_role("list", name="Duty")).to_contain_text("Power 450")


def test_a_list_of_parts(page, server):
    page.goto(server.url + "#/validate")
    page.get_by_role("radio", name="Parts").check()
    page.get_by_role("textbox", name="Lists of parts").fill("2x200:100, 020:100")
    expect(page.get_by_role("heading", name="S-St 100")).to_be_visible()
