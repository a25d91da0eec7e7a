"""Mails, documents and pasted text, on the page."""

from playwright.sync_api import expect
from reading.message_files import compound_file, docx, eml, msg_folder, paragraph, pdf

DROPPED = """([bytes, name]) => {
    const held = new DataTransfer();
    held.items.add(new File([new Uint8Array(bytes)], name));
    return held;
}"""


def letter(quantity):
    return f"Please quote {quantity} pcs S-St 300."


def test_each_kind_is_chosen_or_dropped_and_its_line_shows_its_words(page, server):
    makers = {
        "txt": lambda text: f"Hello,\n\n{text}\n".encode(),
        "eml": lambda text: bytes(eml(text)),
        "msg": lambda text: compound_file(msg_folder(text)),
        "docx": lambda text: docx(paragraph(text)),
        "pdf": pdf,
    }
    page.goto(server.url + "#/quote")
    line = page.get_by_role("listitem", name="Line 1")
    for quantity, (kind, make) in enumerate(makers.items(), 2):
        chosen = {"name": f"a.{kind}", "mimeType": "application/octet-stream", "buffer": make(letter(quantity))}
        page.set_input_files("#request-file", chosen)
        expect(line).to_contain_text(f"{quantity} × S-St 300")
        expect(line.locator("q")).to_contain_text(f"{quantity} pcs S-St 300")
        files = page.evaluate_handle(DROPPED, [list(make(letter(quantity + 10))), f"b.{kind}"])
        page.locator(".drop-zone").dispatch_event("drop", {"dataTransfer": files})
        expect(line).to_contain_text(f"{quantity + 10} × S-St 300")
        expect(line.locator("q")).to_contain_text(f"{quantity + 10} pcs S-St 300")


def test_a_held_sentence_stays_held_until_what_it_asks_for_is_mended(page, server):
    page.goto(server.url + "#/quote")
    page.get_by_text("Paste its text").click()
    page.get_by_label("The text of the request").fill("Hello,\n\nplease quote 2-3 pcs S-St 300.\n\nBest regards")
    page.get_by_role("button", name="Read the text").click()
    line = page.get_by_role("listitem", name="Line 1")
    expect(line.locator(".written").first).to_contain_text("line 3: ")
    expect(line.locator("q")).to_contain_text("2-3 pcs S-St 300")
    line.get_by_label("Item").fill("A7")
    expect(line).to_contain_text("Ref. A7")
    expect(line.locator(".badge")).to_have_text("Error")
    line.get_by_label("Quantity").fill("3")
    line.get_by_label("Designation").fill("S-St 300")
    expect(line).to_contain_text("3 × S-St 300")
    expect(line).to_contain_text("It was held")
