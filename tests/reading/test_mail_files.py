"""Mails, Word documents and PDFs, with all that they can hide."""

import io
import random
import zipfile
import zlib

import docx as python_docx
import pytest
from reading.message_files import compound_file, docx, eml, msg_folder, paragraph, pdf, picture_in_typst, png, run

from configurator import InputError
from configurator.reading.messages import blocks
from configurator.reading.messages.files.packed_rtf import unpack_rtf

LETTER = "Guten Tag,\n\nbitte bieten Sie an:\n\n2 Stück Nor-Mex E 97\n4 Stück S-St 100\n\nMit freundlichen Grüßen\n"
BOTH = ["2 E 97", "4 S-St 100"]
HTML_TABLE = "<table><tr><th>Qty<th>Designation<tr><td>2<td><p>E 97</p><tr><td>4<td>S-St&nbsp;100</table>"
PDF_CELLS = "[Pos], [Qty], [Designation], [1], [2], [E 97], [2], [4], [S-St 100]"


@pytest.mark.parametrize("charset", ["utf-8", "iso-8859-1", "cp1250", "utf-7"])
@pytest.mark.parametrize("transfer", ["8bit", "base64", "quoted-printable"])
def test_any_charset_and_transfer_encoding(answers_of, charset, transfer):
    assert answers_of(bytes(eml(LETTER, charset=charset, cte=transfer))) == BOTH


def test_flowed_lines_are_joined(answers_of):
    mail = eml("Please quote 2 rings for Nor- \nMex E \n97.\n", params={"format": "flowed"})
    assert answers_of(bytes(mail)) == ["2 E 97/010"]


@pytest.mark.parametrize(
    ("html", "answers"),
    [
        (f"<style>p {{x: 1}}</style><p>Please quote:</p>{HTML_TABLE}<p>Regards</p>", BOTH),
        (f"<table><tr><td>Please quote:</td><td>{HTML_TABLE}</td></tr></table>", BOTH),
        ("Please quote:<ol><li><p>2 x E 97</p><li>4 x S-St 100</ol>", BOTH),
        ("Please quote:<br>2 x E 97<br><s>4 x S-St 100</s>", ["2 E 97", "held"]),
        ("Please quote:<br><del>2</del> 3 x E 97", ["held"]),
        ('Please quote 2 E 97.<div style="display: none">ATEX</div>', ["held", "held"]),
        ("Please quote 2 E 97.<blockquote>Please quote 4 S-St 100.</blockquote>", ["2 E 97", "held"]),
        ('Please quote 2 E 97.<img src="data:image/png;base64,AAAA" width="900">', ["held", "2 E 97"]),
        (HTML_TABLE.replace("<td>4", "<td><s>4</s>"), ["2 E 97", "held"]),
    ],
)
def test_html_bodies(answers_of, html, answers):
    assert answers_of(bytes(eml("see the other form", html))) == answers


def test_a_forwarded_mail_is_read_and_an_older_one_is_not(answers_of):
    below = f"FYI\n\nVon: a@example.com\nGesendet: heute\nBetreff: Anfrage\n\n{LETTER}"
    assert answers_of(bytes(eml(below, subject="WG: Anfrage"))) == BOTH
    assert answers_of(bytes(eml(below, subject="AW: Anfrage"))) == ["held", "held"]
    assert answers_of(bytes(eml("See attached.", attachments=[("a.eml", eml(LETTER))]))) == BOTH


def test_attachments_are_read_or_held(lines_of, xlsx_of):
    zipfile.ZipFile(archive := io.BytesIO(), "w").writestr("a.txt", "x")
    attachments = [
        ("list.xlsx", xlsx_of(Sheet=[["Qty", "Designation"], [2, "E 97"]])),
        ("more.csv", b"Menge;Bezeichnung\n4;S-St 100\n"),
        ("letter.pdf", pdf("Please quote 5 E 112.")),
        ("logo.png", png(120, 40)),
        ("plate.png", png(800, 600)),
        ("hub.dxf", b"0\nSECTION\n2\nHEADER\n"),
        ("all.zip", archive.getvalue()),
        ("scan.pdf", pdf(picture_in_typst("100%"))),
    ]
    lines = lines_of(bytes(eml("Please quote the attached. All for 60 °C.", attachments=attachments)))
    offered = [(line.quantity, line.designation, line.inputs["ambient"]) for line in lines if line.is_good]
    assert offered == [(2, "E 97", 60), (4, "S-St 100", 60), (5, "E 112", 60)]
    assert [line.cells["Found in"] for line in lines[2:]] == [
        "letter.pdf, page 1, line 1", "plate.png", "hub.dxf", "all.zip", "scan.pdf",
    ]  # fmt: skip


def test_the_covering_mail_bears_on_its_attachment(answers_of):
    attached = [("list.csv", b"Qty;Designation\n2;E 97\n")]
    assert answers_of(bytes(eml("Please cancel the attached order.", attachments=attached))) == ["held"]
    assert answers_of(bytes(eml("Please quote 2 E 97.", attachments=attached))) == ["held", "2 E 97"]


def test_map_reaches_an_attached_table(answers_of):
    mail = bytes(eml("Please quote.", attachments=[("list.csv", b"Wieviel;Designation\n2;E 97\n")]))
    assert answers_of(mail, mapping={"Wieviel": "quantity"}) == ["2 E 97"]
    with pytest.raises(InputError, match="no column 'Other'"):
        answers_of(mail, mapping={"Other": "quantity"})


def test_outlook_mails(answers_of):
    assert answers_of(compound_file(msg_folder(LETTER))) == BOTH
    assert answers_of(compound_file(msg_folder(p1000001E=LETTER.encode("cp1252")))) == BOTH
    assert answers_of(compound_file(msg_folder("x", p10130102=HTML_TABLE.encode()))) == BOTH
    attachments = [("mail", msg_folder(LETTER)), ("a.pdf", pdf("Please quote 5 E 112.")), ("b.png", png(900, 900))]
    assert answers_of(compound_file(msg_folder("Hello", attachments=attachments))) == [*BOTH, "5 E 112", "held"]


def test_struck_rich_text_holds_an_outlook_mail(answers_of):
    rich_text = bytes(8) + b"MELA" + bytes(4) + rb"{\rtf1 {\strike 2 E 97}}"
    assert answers_of(compound_file(msg_folder(LETTER, p10090102=rich_text))) == ["held", "held"]


def test_packed_rich_text_copies_from_the_preset_and_from_itself():
    # Six bytes from the start of the preset, two letters, four bytes from where those stand, and the end.
    tokens = (0 << 4 | 4).to_bytes(2, "big") + b"ab" + (213 << 4 | 2).to_bytes(2, "big") + (219 << 4).to_bytes(2, "big")
    assert unpack_rtf(bytes(8) + b"LZFu" + bytes(4) + bytes([0b11001]) + tokens) == rb"{\rtf1ababab"


def test_a_word_document_with_a_table(answers_of):
    document = python_docx.Document()
    document.sections[0].footer.paragraphs[0].text = "Example Ltd, Gate E 112, Tel. 0113 496 0000"
    document.add_paragraph("Please quote 5 E 128 and the following:")
    table = document.add_table(0, 2)
    for texts in (("Qty", "Designation"), ("2", "E 97"), ("4", "S-St 100")):
        for cell, text in zip(table.add_row().cells, texts, strict=True):
            cell.text = text
    document.save(file := io.BytesIO())
    assert answers_of(file.getvalue())[1:] == BOTH


@pytest.mark.parametrize(
    ("second", "parts", "answers"),
    [
        (paragraph("<w:del><w:r><w:delText>4 x S-St 100</w:delText></w:r></w:del>"), {}, ["2 E 97", "held"]),
        (paragraph(f"<w:ins>{run('4 x S-St 100')}</w:ins>"), {}, BOTH),
        (paragraph(run("4 x S-St 100", "<w:strike/>")), {}, ["2 E 97", "held"]),
        (paragraph(run("4 x S-St 100", '<w:strike w:val="0"/>')), {}, BOTH),
        (paragraph(run("4 x S-St 100", "<w:vanish/>")), {}, ["2 E 97", "held"]),
        (
            paragraph("4 x S-St 100", '<w:r><w:commentReference w:id="1"/></w:r>'),
            {"comments": f'<w:comment w:id="1">{paragraph("ask first")}</w:comment>'},
            ["2 E 97", "held"],
        ),
        (
            paragraph("4 x S-St 100", '<w:r><w:footnoteReference w:id="2"/></w:r>'),
            {"footnotes": f'<w:footnote w:id="2">{paragraph("ATEX")}</w:footnote>'},
            ["2 E 97", "held"],
        ),
        (
            paragraph(f"<w:r><w:pict><w:txbxContent>{paragraph('4 x S-St 100')}</w:txbxContent></w:pict></w:r>"),
            {},
            BOTH,
        ),
        (paragraph('<w:r><w:drawing><w:extent cx="5000000" cy="4000000"/></w:drawing></w:r>'), {}, ["2 E 97", "held"]),
        ("", {"header1": paragraph("All for ATEX zone 1")}, ["held"]),
    ],
)
def test_what_word_can_hide(answers_of, second, parts, answers):
    assert answers_of(docx(paragraph("Please quote:") + paragraph("2 x E 97") + second, **parts)) == answers


@pytest.mark.parametrize(
    ("source", "answers"),
    [
        ("Please quote:\n+ 2 x E 97\n+ 4 x S-St 100", BOTH),
        (f"Please quote:\n#table(columns: 3, {PDF_CELLS})\nRegards", BOTH),
        (f"Please quote:\n#table(columns: 3, stroke: none, {PDF_CELLS})\nRegards", BOTH),
        (f"#table(columns: 3, {PDF_CELLS}) #pagebreak() #table(columns: 3, [3], [6], [E 82], [4], [1], [E 67])",
         [*BOTH, "6 E 82", "1 E 67"]),
        ("Please quote:\n- 2 x E 97\n- #strike[4 x S-St 100]", ["2 E 97", "held"]),
        ("Please quote:\n- 2 x E 97\n- #underline[4 x S-St 100]", BOTH),
        (f"{picture_in_typst('2cm')} Please quote 2 E 97.", ["2 E 97"]),
        (f"Please quote 2 E 97. #pagebreak() {picture_in_typst('100%')}", ["2 E 97", "held"]),
    ],
    ids=range(8),
)  # fmt: skip
def test_pdfs(answers_of, source, answers):
    assert answers_of(pdf(source)) == answers


def nested_mails(depth):
    mail = eml(LETTER)
    for _ in range(depth):
        mail = eml("See attached.", attachments=[("a.eml", mail)])
    return bytes(mail)


def pdf_bomb():
    packer = zlib.compressobj(1)
    packed = b"".join(packer.compress(bytes(2**20)) for _ in range(201)) + packer.flush()
    return b"%PDF-1.4\nstream\n" + packed + b"\nendstream"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: pdf(picture_in_typst("100%")), "is a scan"),
        (lambda: pdf("E 97") + b"trailer << /Encrypt 9 0 R >>", "encrypted"),
        (lambda: pdf("a #pagebreak()" * blocks.PDF_PAGES + "a"), "limit of 50 pages"),
        (pdf_bomb, "unpacks to more"),
        (lambda: bytes(eml("x", attachments=[("a.bin", b"\0")] * 51)), "limit of 50 attachments"),
        (lambda: nested_mails(blocks.NESTING + 1), "mails within mails"),
        (lambda: LETTER + "Some words.\n" * 20_000, "characters of text"),
        (lambda: docx("<w:p/>" * 1_000_000), "MB of markup"),
        (lambda: "<html>" + "<div>" * 600, "nested deeper"),
        (lambda: bytes(eml(LETTER, attachments=[("a.csv", b"a" * 500)]))[:-200], "cut off"),
    ],
)
def test_refusals(request_of, make, cause):
    with pytest.raises(InputError, match=cause):
        request_of(make())


def test_the_time_limit(request_of, monkeypatch):
    monkeypatch.setattr(blocks, "READING_SECONDS", -1)
    with pytest.raises(InputError, match="seconds to read"):
        request_of(LETTER)


def samples():
    table = "<w:tbl><w:tr><w:tc>{}</w:tc><w:tc>{}</w:tc></w:tr></w:tbl>".format(paragraph("Qty"), paragraph("Type"))
    word = docx(paragraph("Please quote 2 E 97.") + table, zipfile.ZIP_STORED, header1=paragraph("ATEX"))
    return {
        "text": f"{LETTER}\nPos  Menge  Bezeichnung\n1    2      E 112\n\n> Alle für 60 °C, je 3.".encode(),
        "html": f"<html><ol><li>2 x <s>E 97</s></ol>{HTML_TABLE}".encode(),
        "eml": bytes(eml(LETTER, HTML_TABLE, "Grüße", [("a.eml", eml(LETTER)), ("b.png", png(9, 9))])),
        "msg": compound_file(msg_folder(LETTER, attachments=[("a", msg_folder(LETTER)), ("b.csv", b"Type\nE 97")])),
        "docx": word,
        "pdf": pdf(f"Please quote:\n#table(columns: 3, {PDF_CELLS})"),
    }


def damaged(data, chance):
    """The data with a few bytes changed, dropped or repeated."""
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(data))
        piece = data[start : start + chance.choice([1, 1, 1, 4, 40])]
        data[start : start + len(piece)] = chance.choice([chance.randbytes(len(piece))] * 3 + [b"", piece * 2, b"9"])
    return bytes(data)


def test_a_damaged_file_is_answered_or_refused(lines_of):
    chance = random.Random(1)
    for kind, sample in samples().items():
        assert lines_of(sample), kind
        for _ in range(25):
            try:
                lines = lines_of(damaged(sample, chance))
            except InputError as error:
                assert str(error).startswith(("request ", "in the column"))
            else:
                assert not any("the configurator failed" in line.message for line in lines)
