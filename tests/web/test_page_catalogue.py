from playwright.sync_api import expect


def card(page, title):
    return page.locator(".coupling .card").filter(has=page.get_by_role("heading", name=title, exact=True))


def test_ratings_are_filtered_and_sorted_and_lead_to_the_coupling_s_page(page, server):
    page.goto(server.url + "#/catalogue")
    page.get_by_role("radio", name="TSCHAN S").check()
    expect(page.get_by_role("region", name="Errata")).to_contain_text("1890")
    page.get_by_label("Type", exact=True).select_option("S-St")
    page.get_by_label("Element", exact=True).select_option("VkR")
    ratings = page.get_by_role("region", name="Ratings")
    expect(ratings.get_by_role("row", name="S-St 300")).to_have_count(1)
    expect(ratings.get_by_role("row", name="S-St 300")).to_contain_text("3900")
    ratings.get_by_role("button", name="Mass").click()
    ratings.get_by_role("button", name="Mass").click()
    expect(ratings.get_by_role("link").last).to_have_text("S-St 50")
    ratings.get_by_role("link").last.click()
    expect(page.locator(".coupling .designation")).to_have_text("S-St 50")
    page.go_back()
    expect(page.get_by_label("Element", exact=True)).to_have_value("VkR")
    expect(page.get_by_role("region", name="Codes").get_by_role("row", name="VkR")).to_contain_text("polyurethane")


def test_a_coupling_has_a_page_with_its_own_address(page_in, server):
    page = page_in("de")
    page.goto(server.url + "#/coupling/s-st300")
    sheet = page.locator(".coupling")
    expect(sheet.locator(".designation")).to_have_text("S-St 300")
    expect(sheet.locator(".price")).to_have_text("1.000,00 EUR")
    expect(card(page, "Kennwerte")).to_contain_text("3900 Nm")
    expect(card(page, "Kennwerte")).to_contain_text("91,5 kg")
    expect(card(page, "Abmessungen")).to_contain_text("131,5 mm")
    expect(card(page, "Stückliste")).to_contain_text("020")
    expect(sheet.get_by_alt_text("Zeichnung von S-St 300")).not_to_have_js_property("naturalWidth", 0)
    for format in ("PDF", "DXF", "SVG", "CSV"):
        with page.expect_download() as download:
            card(page, "Downloads").get_by_role("button", name=format).click()
        assert download.value.suggested_filename == f"S-St-300.{format.lower()}"

    page.goto(server.url + "#/coupling/S-BT 100 250-95")
    expect(sheet.get_by_role("heading")).to_have_text("Ungültig")
    sheet.get_by_role("link", name="S-BT 100 200-75").click()
    expect(sheet.locator(".price")).to_have_text("250,50 EUR")


def test_a_coupling_s_page_has_only_its_own_errata(client):
    def other_figures(designation):
        errata = client.post("/page/coupling", json={"designation": designation}).json()["errata"]
        return [figure for erratum in errata for figure in (erratum["used"], erratum["other"])]

    assert 1890 in other_figures("SDD-5 170 VkR")
    assert 1890 not in other_figures("S-St 50")
