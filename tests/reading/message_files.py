"""Makes mails and documents for the tests."""

import io
import struct
import zipfile
from email.message import EmailMessage

import typst
from PIL import Image

WORD_SPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_SECTOR, _SMALL_SECTOR, _SMALL_LIMIT = 512, 64, 4096
_END, _FREE, _TABLE_SECTOR = 0xFFFFFFFE, 0xFFFFFFFF, 0xFFFFFFFD


def eml(text=None, html=None, subject="Enquiry", attachments=(), **options):
    """Each attachment is a name with bytes, or with another mail."""
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "buyer@example.com", subject
    mail.set_content(text or "", **options)
    if html:
        mail.add_alternative(html, subtype="html")
    for name, content in attachments:
        if isinstance(content, bytes):
            mail.add_attachment(content, maintype="application", subtype="octet-stream", filename=name)
        else:
            mail.add_attachment(content, filename=name)
    return mail


def png(width, height):
    Image.new("L", (width, height), 128).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def pdf(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


def picture_in_typst(width):
    return f"#image(bytes(({', '.join(map(str, png(8, 8)))})), width: {width})"


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*contents):
    return "<w:p>" + "".join(each if each.startswith("<") else run(each) for each in contents) + "</w:p>"


def docx(body, compression=zipfile.ZIP_DEFLATED, **parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", compression) as archive:
        archive.writestr("word/document.xml", f"<w:document {WORD_SPACE}><w:body>{body}</w:body></w:document>")
        for name, content in parts.items():
            archive.writestr(f"word/{name}.xml", f"<w:part {WORD_SPACE}>{content}</w:part>")
    return file.getvalue()


def msg_folder(text="", subject="Enquiry", attachments=(), **streams):
    """The streams of an Outlook mail. A further one is given as `p10130102=...`."""
    folder = {"__properties_version1.0": bytes(32), "__substg1.0_0037001F": subject.encode("utf-16-le")}
    if text:
        folder["__substg1.0_1000001F"] = text.replace("\n", "\r\n").encode("utf-16-le")
    folder |= {f"__substg1.0_{tag[1:]}": content for tag, content in streams.items()}
    for number, (name, content) in enumerate(attachments):
        tag = "37010102" if isinstance(content, bytes) else "3701000D"
        own = {"__substg1.0_3707001F": name.encode("utf-16-le"), f"__substg1.0_{tag}": content}
        folder[f"__attach_version1.0_#{number:08X}"] = own
    return folder


def compound_file(root):
    """A compound file from a dict of streams (bytes) and folders (dicts)."""
    large, small = _Sectors(_SECTOR), _Sectors(_SMALL_SECTOR)
    entries = [{"name": "Root Entry", "kind": 5}]

    def add_children(parent, folder):
        link = (parent, "child")
        for name in sorted(folder, key=lambda name: (len(name), name.upper())):
            content, entry = folder[name], {"name": name, "kind": 1}
            link[0][link[1]] = len(entries)
            entries.append(entry)
            link = (entry, "right")
            if isinstance(content, dict):
                add_children(entry, content)
            else:
                sectors = small if len(content) < _SMALL_LIMIT else large
                entry.update(kind=2, start=sectors.add(content), size=len(content))

    add_children(entries[0], root)
    entries[0].update(start=large.add(small.data), size=len(small.data))
    small_table = small.table_bytes()
    small_table_start = large.add(small_table)
    directory_start = large.add(b"".join(map(_entry_bytes, entries)))
    count = len(large.table) // (_SECTOR // 4 - 1) + 1
    places = list(range(len(large.table), len(large.table) + count))
    large.table += [_TABLE_SECTOR] * count
    header = struct.pack("<8s16x5H6x", bytes.fromhex("d0cf11e0a1b11ae1"), 0x3E, 3, 0xFFFE, 9, 6)
    small_count = len(small_table) // _SECTOR
    header += struct.pack("<9I", 0, count, directory_start, 0, _SMALL_LIMIT, small_table_start, small_count, _END, 0)
    header += struct.pack("<109I", *places, *[_FREE] * (109 - count))
    return header + large.data + large.table_bytes()


class _Sectors:
    def __init__(self, size):
        self.size, self.data, self.table = size, b"", []

    def add(self, content):
        if not content:
            return _END
        start, count = len(self.table), -(-len(content) // self.size)
        self.table += [*range(start + 1, start + count), _END]
        self.data += content.ljust(count * self.size, b"\0")
        return start

    def table_bytes(self):
        packed = struct.pack(f"<{len(self.table)}I", *self.table)
        return packed + b"\xff" * (-len(packed) % _SECTOR)


def _entry_bytes(entry):
    name = entry["name"].encode("utf-16-le")
    links = (_FREE, entry.get("right", _FREE), entry.get("child", _FREE))
    place = (entry.get("start", 0), entry.get("size", 0))
    return struct.pack("<64sHBB3I36xIQ", name, len(name) + 2, entry["kind"], 1, *links, *place)
