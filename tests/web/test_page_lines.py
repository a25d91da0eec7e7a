"""A quote's held lines, a line's way through Select, and the language of the quote."""

import io
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

MAIL = "Guten Tag,\nbitte bieten Sie uns 2 Stück S-St 300 an.\nMit freundlichen Grüßen"
COUNTING_CLICKS = "window.clicks = 0; addEventListener('pointerdown', () => (window.clicks += 1), true)"
MOST_CLICKS = 5


def take(page, server, text):
    page.goto(server.url + "#/quote")
    page.set_input_files("#request-file", {"name": "r.csv", "mimeType": "text/csv", "buffer": text.encode()})


def press(area, name):
    area.get_by_role("button", name=name, exact=True).click()


def fetched(page, label):
    with page.expect_download() as download:
        press(page, label)
    return Path(download.value.path()).read_bytes()


def text_of(pdf):
    return " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(pdf)).pages).split())


@pytest.mark.parametrize(
    ("language", "store", "stored", "as_pdf"),
    [
        ("en", "Store", "all is stored", "Quote as PDF"),
        ("de", "Speichern", "alles ist gespeichert", "Angebot als PDF"),
        ("fr", "Enregistrer", "tout est enregistré", "Offre en PDF"),
    ],
)
def test_a_pasted_mail_is_a_stored_german_pdf_in_five_clicks(page_in, server, client, language, store, stored, as_pdf):
    page = page_in(language)
    page.add_init_script(COUNTING_CLICKS)
    page.goto(server.url)
    expect(page.locator("#result")).to_be_visible()
    page.evaluate("text => navigator.clipboard.writeText(text)", MAIL)
    page.locator("#link-quote").click()
    expect(page.locator(".drop-zone")).to_be_visible()
    page.keyboard.press("ControlOrMeta+V")
    expect(page.locator("li.line")).to_contain_text("2 × S-St 300")
    if language != "de":
        page.get_by_role("radio", name="Deutsch").check()
    press(page, store)
    expect(page.locator(".store-bar")).to_contain_text(stored)
    expect(page.locator(".quote .pending")).to_have_count(0)
    text = text_of(fetched(page, as_pdf))

    assert 3 <= page.evaluate("window.clicks") <= MOST_CLICKS
    number = page.locator(".store-bar .quote-number").inner_text()
    for words in (f"Angebot {number}", "Gültig bis", "S-St 300", "2.000,00"):
        assert words in text
    assert "gespeichert" not in text
    assert text_of(client.get(f"/api/v1/quotes/{number}/export?format=pdf").content) == text


def test_an_english_quote_stays_english_on_a_german_page(page_in, server, check_access):
    page = page_in("de", width=340)
    take(page, server, "Qty;Designation;Shelf\n2;S-St 300 Xaver;north\n")
    press(page, "„Xaver“ ist ohne Bedeutung")
    page.get_by_role("radio", name="English").check()
    page.get_by_label("Kunde", exact=True).fill("Pumps \U00013000")
    expect(page.locator(".quote .verdict")).to_contain_text("U+13000")
    expect(page.locator(".quote .verdict .for-seller")).to_contain_text("Shelf")
    check_access(page)
    texts = [text_of(fetched(page, "Angebot als PDF"))]
    press(page, "Speichern")
    page.locator(".store-bar .quote-number").click()
    press(page, "Als versandt markieren")
    expect(page.locator(".record")).to_contain_text("ist festgeschrieben")
    expect(page.locator(".stored-lines")).to_contain_text("Xaver")
    check_access(page)
    texts.append(text_of(fetched(page, "Angebot als PDF")))
    for text in texts:
        assert "Valid until" in text
        assert "2,000.00" in text
        assert [words for words in ("Gültig", "Xaver", "Shelf", "U+13000") if words in text] == []
    press(page, "Nachprüfen")
    expect(page.get_by_text("Keine Position würde sich heute ändern")).to_be_visible()


def test_one_click_frees_a_held_line_and_is_undone_after_storing(page, server):
    take(page, server, "Qty;Designation\n2;S-St 300 Xaver\n3;S-St 300 Xaver\n4;hub for SD-5 145\n")
    first, second, third = (page.get_by_role("listitem", name=f"Line {number}") for number in (1, 2, 3))
    expect(first).to_contain_text('"Xaver" is not a known word')
    press(first, "“Xaver” is harmless")
    third.get_by_role("button", name="Order only the spare 361").click()
    expect(third).to_contain_text("4 × part 361 of SD-5 145")
    expect(page.locator("li.line .badge")).to_have_text(["Valid", "Invalid", "Valid"])

    press(page, "Store")
    number = page.locator(".store-bar .quote-number").inner_text()
    press(page, "Next quote")
    page.goto(f"{server.url}#/stored/{number}")
    expect(page.locator(".stored-lines")).to_contain_text('The seller confirmed that "Xaver" is harmless')
    press(page, "Edit")
    expect(page.locator(".store-bar")).to_contain_text("all is stored")
    first.get_by_role("button", name="Undo").click()
    third.get_by_role("button", name="Undo").click()
    expect(page.locator("li.line .badge")).to_have_text(["Invalid", "Invalid", "Incomplete"])
    expect(second.get_by_label("Designation")).to_have_value("S-St 300 Xaver")


def test_a_line_goes_through_select_and_our_workbooks_keep_its_bores(page, server):
    take(page, server, "Item;Qty;Designation;Power [kW];Speed\nA7;3;G 148 Pb82;11;1480\n")
    line = page.get_by_role("listitem", name="Line 1")
    press(line, "Edit Line 1")
    line.get_by_text("Price and terms").click()
    line.get_by_label("Lead time").fill("6 weeks")
    expect(line).to_contain_text("Lead time: 6 weeks")
    line.get_by_role("link", name="Open in Select").click()
    expect(page.locator("#result .designation")).to_have_text("G 148 Pb82")
    page.locator("#input-drive_shaft").fill("42")
    page.locator("#input-driven_shaft").fill("48")
    expect(page.locator("#result .order-text")).to_contain_text("48")
    press(page, "Update line")

    expect(page.locator("li.line")).to_have_count(1)
    for words in ("3 × G 148 Pb82", "Ref. A7", "Lead time: 6 weeks", "Drive shaft 42", "Driven shaft 48"):
        expect(line).to_contain_text(words)
    workbooks = {label: fetched(page, label) for label in ("Quote as workbook", "Answered workbook")}
    for label, data in workbooks.items():
        press(page, "Start a new quote")
        page.set_input_files("#request-file", {"name": f"{label}.xlsx", "mimeType": "text/plain", "buffer": data})
        expect(page.locator("li.line .badge")).to_have_text(["Valid"])
        for words in ("3 × G 148 Pb82", "Drive shaft 42", "Driven shaft 48"):
            expect(line).to_contain_text(words)


def test_an_update_never_reaches_the_line_of_another_request(page, server):
    take(page, server, "Designation;Torque\nS-St 300;500\n")
    address = page.get_by_role("link", name="Open in Select").get_attribute("href")
    take(page, server, "Designation\nE 97\n")
    expect(page.locator("li.line")).to_contain_text("1 × E 97")
    page.goto(server.url + address)
    press(page, "Update line")
    expect(page.locator("li.line .line-head .row > b")).to_have_text(["1 × E 97", "1 × S-St 300"])


def test_the_format_of_dates_follows_the_language_and_comes_back(page, server):
    page.goto(server.url + "#/quote")
    page.get_by_text("Seller, tax and terms").click()
    written = page.get_by_label("Number and date format")
    written.fill("en_GB")
    page.get_by_role("radio", name="Deutsch").check()
    expect(written).to_have_value("")
    page.get_by_role("radio", name="English").check()
    expect(written).to_have_value("en_GB")
