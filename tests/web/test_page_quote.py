import openpyxl
from playwright.sync_api import expect
from pypdf import PdfReader

REQUEST = "Qty;Designation;Moteur;Speed\n3;S-BT 100 250-95;;\n1;<b>S-St 100</b>;450;1480\n"


def drop(page, text):
    files = page.evaluate_handle(
        "text => { const held = new DataTransfer(); held.items.add(new File([text], 'request.csv')); return held; }",
        text,
    )
    page.locator(".drop-zone").dispatch_event("drop", {"dataTransfer": files})


def downloaded(page, label, path):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    download.value.save_as(path)
    return path


def test_a_request_and_a_selection_are_mended_priced_and_kept(page, server, tmp_path):
    page.goto(server.url + "#/select/couplings.motor?power=450&speed=1480&ambient=40&family=tschan-s")
    page.get_by_role("button", name="Add to quote").click()
    page.get_by_role("link", name="Quote").click()
    drop(page, REQUEST)
    first, second, third = (page.get_by_role("listitem", name=f"Line {number}") for number in (1, 2, 3))
    expect(first.locator(".badge")).to_have_text("Invalid")
    expect(second.get_by_label("Designation")).to_have_value("<b>S-St 100</b>")

    first.get_by_role("button", name="S-BT 100 200-75").click()
    second.get_by_role("button", name="Remove").click()
    page.get_by_role("button", name="Undo", exact=True).click()
    expect(third).to_contain_text("1 × S-St 300")
    second.get_by_role("button", name="Remove").click()
    expect(page.get_by_role("heading", name="2 lines, all in order")).to_be_visible()
    second.get_by_role("button", name="Edit").click()
    second.get_by_label("Quantity").fill("2")
    page.get_by_label("Customer", exact=True).fill("Example Cranes")
    page.get_by_label("Order discount").fill("10")

    page.reload()
    total = "2,476.35"  # (3 × 250.50 + 2 × 1000.00) × 0.9
    expect(page.locator(".totals")).to_contain_text(total)
    text = PdfReader(downloaded(page, "Quote as PDF", tmp_path / "quote.pdf")).pages[0].extract_text()
    assert total in text
    assert "Example Cranes" in text
    workbook = openpyxl.load_workbook(downloaded(page, "Answered workbook", tmp_path / "answered.xlsx"))
    assert [row[1] for row in workbook.active.values] == ["Designation", "S-BT 100 200-75", "S-St 300"]


def test_a_column_gets_its_meaning_and_a_cell_is_mended_in_place(page, server):
    page.goto(server.url + "#/quote")
    drop(page, "Designation;Kraft;Speed\nS-St 100;450;1480\n")
    line = page.get_by_role("listitem", name="Line 1")
    expect(page.get_by_role("region", name="Answer")).to_contain_text("not used as a field: 'Kraft'")
    page.locator("summary", has_text="What each column means").click()
    page.get_by_role("combobox", name="Kraft").select_option("power")
    expect(line.locator(".badge")).to_have_text("Unsuitable")
    line.get_by_label("Kraft").fill("4,5")
    expect(line.locator(".badge")).to_have_text("Valid")
    expect(line.get_by_label("Kraft")).to_be_focused()
    expect(line).to_contain_text("The file has 450")


def test_a_file_with_no_known_header_can_still_be_read(page, server):
    page.goto(server.url + "#/quote")
    drop(page, "Foo;Bar\nS-St 300;2\n")
    expect(page.get_by_role("alert").filter(has_text="has no header")).to_be_visible()
    page.get_by_label("What each column means").fill("Foo=designation\nBar=quantity")
    page.keyboard.press("Tab")
    expect(page.get_by_role("listitem", name="Line 1")).to_contain_text("2 × S-St 300")


def test_pasted_cells_are_a_request_and_a_column_that_holds_them_back_can_be_left_out(page, server):
    page.goto(server.url + "#/quote")
    expect(page.locator(".drop-zone")).to_be_visible()
    page.evaluate("text => navigator.clipboard.writeText(text)", "Qty\tDesignation\tThing [kW]\n2\tS-St 300\t5\n")
    page.keyboard.press("ControlOrMeta+V")
    badge = page.get_by_role("listitem", name="Line 1").locator(".badge")
    expect(badge).not_to_have_text("Valid")
    page.get_by_text("What each column means", exact=True).click()
    page.locator("#column-2").select_option(label="Not used")
    expect(badge).to_have_text("Valid")
