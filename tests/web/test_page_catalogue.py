from playwright.sync_api import expect


def test_ratings_are_filtered_and_sorted_and_lead_to_validate(page, server):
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
    expect(page.get_by_role("textbox", name="Designations")).to_have_value("S-St 50")
