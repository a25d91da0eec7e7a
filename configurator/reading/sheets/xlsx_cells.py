"""The cells of an xlsx file that the reader gets wrong for us.

It gives an error such as #REF!, and a formula that was never calculated, as an empty cell, which would pass for an
input that is not given. And it drops what a number format adds: 10 % arrives as 0.1, and 2 kNm as 2.
"""

import re
from functools import reduce
from xml.etree import ElementTree
from zipfile import ZipFile

from configurator.textfile.numbers import is_ambiguous

Shown = dict[int, dict[int, str]]
"""By row number and column: the text to take."""

_CELL = re.compile(rb"<(?:\w+:)?c ([^<>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_ADDRESS = re.compile(rb"([A-Z]{1,3})(\d+)")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ERROR = re.compile(rb"""t=["']e["']""")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_UNIT = re.compile(r'[0#][\\ ]*" *((?:[^\W\d]|°|1/)[^"]*)"$')
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}


def shown_otherwise(archive: ZipFile) -> dict[str, Shown]:
    """By the name of the sheet. Empty for another kind of workbook."""
    members = set(archive.namelist())
    if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= members:
        return {}
    units = _units_of_styles(archive) if "xl/styles.xml" in members else {}
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    shown = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        if (member := target[1:] if target.startswith("/") else f"xl/{target}") in members:
            shown[sheet.get("name", "")] = _scan(archive.read(member), units)
    return shown


def _units_of_styles(archive: ZipFile) -> dict[bytes, str]:
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats, units = _BUILT_IN_FORMATS | own, {}
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        code = formats.get(style.get("numFmtId", ""), "").partition(";")[0]
        if "%" in _LITERAL.sub("", code):
            units[str(index).encode()] = "%"
        elif unit := _UNIT.search(code.replace("General", "0")):
            units[str(index).encode()] = unit[1].strip()
    return units


def _scan(xml: bytes, units: dict[bytes, str]) -> Shown:
    shown: Shown = {}
    for cell in _CELL.finditer(xml) if units or _FORMULA.search(xml) or _ERROR.search(xml) else ():
        attributes, value = dict(_ATTRIBUTE.findall(cell[1])), _VALUE.search(cell[2])
        kind, address = attributes.get(b"t", b"n"), _ADDRESS.fullmatch(attributes.get(b"r", b""))
        if kind == b"e":
            text = value[1].decode(errors="replace") if value else "#N/A"
        elif kind == b"n" and not value and _FORMULA.search(cell[2]):
            text = "#NOT CALCULATED"
        elif kind == b"n" and value and (unit := units.get(attributes.get(b"s", b""))):
            figure = f"{float(value[1]) * (100 if unit == '%' else 1):.12g}"
            text = f"{figure}{'0' * is_ambiguous(figure)} {unit}"
        else:
            continue
        if address:
            column = reduce(lambda total, letter: total * 26 + letter - ord("A") + 1, address[1], 0) - 1
            shown.setdefault(int(address[2]), {})[column] = text
    return shown
