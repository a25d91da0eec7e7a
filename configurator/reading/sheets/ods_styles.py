"""The styles of an OpenDocument spreadsheet, as far as they change what a cell says."""

import re
from xml.etree.ElementTree import Element

from configurator.reading.sheets.builder import Style

_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_NUMBER_STYLES = {_NUMBER + kind for kind in ("number-style", "percentage-style", "currency-style", "text-style")}
_DIGITS = {_NUMBER + kind for kind in ("number", "fraction", "scientific-number")}
_COMPARISON = re.compile(r"value\(\) ?(.+)")
_MOST_ANCESTORS = 20


class Styles:
    """The styles of one file, by name."""

    def __init__(self) -> None:
        self._styles: dict[str, Element] = {}
        self._number_styles: dict[str, Element] = {}
        self._resolved: dict[str, Style] = {}

    def add_all(self, parent: Element) -> None:
        """Takes in every style below this element."""
        for element in parent.iter():
            name = element.get(_STYLE + "name", "")
            if element.tag == _STYLE + "style":
                self._styles[name] = element
            elif element.tag in _NUMBER_STYLES:
                self._number_styles[name] = element

    def of_cell(self, name: str) -> Style:
        """The style of a cell or of a span of text, with what it inherits."""
        if name not in self._resolved:
            number_style = self._inherited(name, _STYLE + "data-style-name")
            line = self._inherited(name, _STYLE + "text-line-through-style")
            self._resolved[name] = Style(self._number_format(number_style), line not in ("", "none"))
        return self._resolved[name]

    def hides_sheet(self, name: str) -> bool:
        """Whether a sheet of this style is hidden."""
        return self._inherited(name, _TABLE + "display") == "false"

    def _inherited(self, name: str, attribute: str) -> str:
        """An attribute of the style, or of the nearest ancestor that sets it."""
        for _ in range(_MOST_ANCESTORS):
            if name not in self._styles:
                break
            for element in self._styles[name].iter():
                if attribute in element.attrib:
                    return element.attrib[attribute]
            name = self._styles[name].get(_STYLE + "parent-style-name", "")
        return ""

    def _number_format(self, name: str) -> str:
        """A number style as Excel would spell it, with a section for each of its conditions."""
        if name not in self._number_styles:
            return ""
        sections = []
        for case in self._number_styles[name].findall(_STYLE + "map"):
            comparison = _COMPARISON.fullmatch(case.get(_STYLE + "condition", ""))
            applied = self._number_styles.get(case.get(_STYLE + "apply-style-name", ""))
            if comparison and applied is not None:
                sections.append(f"[{comparison[1].replace('!=', '<>')}]{_section(applied)}")
        sections.append(_section(self._number_styles[name]))
        return ";".join(sections)


def _section(style: Element) -> str:
    """One number style, without its conditions."""
    code = ""
    for part in style:
        text = part.text or ""
        if part.tag in _DIGITS:
            # A display factor of 1000 is one comma, and of 1000000 two.
            code += "0" + "," * part.get(_NUMBER + "display-factor", "").count("000")
        elif part.tag == _NUMBER + "currency-symbol":
            code += f"[${text}]"
        elif part.tag == _NUMBER + "text" and style.tag == _NUMBER + "percentage-style":
            code += text
        elif part.tag == _NUMBER + "text":
            code += "".join(f"\\{sign}" for sign in text)
    return code
