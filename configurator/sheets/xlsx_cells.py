"""The cells of an xlsx file that the reader gets wrong for us.

It gives an error such as #REF!, and a formula that was never calculated, as an empty cell, which would pass for an
input that is not given. And it gives 10 % as 0.1.
"""

import re
from functools import reduce
from xml.etree import ElementTree
from zipfile import ZipFile

Shown = dict[int, dict[int, str]]
"""By row number and column: the text to take."""

_CELL = re.compile(rb"<(?:\w+:)?c ([^<>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_ADDRESS = re.compile(rb"([A-Z]{1,3})(\d+)")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ERROR = re.compile(rb"""t=["']e["']""")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_PERCENT_FORMATS = {"9", "10"}


def shown_otherwise(archive: ZipFile) -> dict[str, Shown]:
    """By the name of the sheet. Empty for another kind of workbook."""
    members = set(archive.namelist())
    if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= members:
        return {}
    percent = _percent_styles(archive) if "xl/styles.xml" in members else set()
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    shown = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        if (member := target[1:] if target.startswith("/") else f"xl/{target}") in members:
            shown[sheet.get("name", "")] = _scan(archive.read(member), percent)
    return shown


def _percent_styles(archive: ZipFile) -> set[bytes]:
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = styles.iterfind("{*}numFmts/{*}numFmt")
    formats = _PERCENT_FORMATS | {f.get("numFmtId") for f in own if "%" in _LITERAL.sub("", f.get("formatCode", ""))}
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index).encode() for index, style in used if style.get("numFmtId") in formats}


def _scan(xml: bytes, percent: set[bytes]) -> Shown:
    shown: Shown = {}
    for cell in _CELL.finditer(xml) if percent or _FORMULA.search(xml) or _ERROR.search(xml) else ():
        attributes, value = dict(_ATTRIBUTE.findall(cell[1])), _VALUE.search(cell[2])
        kind, address = attributes.get(b"t", b"n"), _ADDRESS.fullmatch(attributes.get(b"r", b""))
        if kind == b"e":
            text = value[1].decode(errors="replace") if value else "#N/A"
        elif kind == b"n" and not value and _FORMULA.search(cell[2]):
            text = "#NOT CALCULATED"
        elif kind == b"n" and value and attributes.get(b"s") in percent:
            text = f"{float(value[1]) * 100:.10g}%"
        else:
            continue
        if address:
            column = reduce(lambda total, letter: total * 26 + letter - ord("A") + 1, address[1], 0) - 1
            shown.setdefault(int(address[2]), {})[column] = text
    return shown
