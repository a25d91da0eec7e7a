"""Builds the elements of a UBL document. The schema fixes their order, so they are added in just that."""

import re
from decimal import Decimal
from xml.etree import ElementTree

_UBL = "urn:oasis:names:specification:ubl:schema:xsd"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Group:
    """An element that holds others. All its amounts are in one currency."""

    def __init__(self, element: ElementTree.Element, currency: str) -> None:
        self._element = element
        self._currency = currency

    @staticmethod
    def document(kind: str, currency: str) -> "Group":
        """The root of a document such as a Quotation."""
        namespaces = {
            "xmlns": f"{_UBL}:{kind}-2",
            "xmlns:cac": f"{_UBL}:CommonAggregateComponents-2",
            "xmlns:cbc": f"{_UBL}:CommonBasicComponents-2",
        }
        return Group(ElementTree.Element(kind, namespaces), currency)

    def group(self, name: str) -> "Group":
        """Adds an element that holds others."""
        return Group(ElementTree.SubElement(self._element, f"cac:{name}"), self._currency)

    def text(self, name: str, text: str | None, **attributes: str) -> None:
        """Adds a text, unless it is empty. A sign that XML cannot hold becomes a blank."""
        if text:
            ElementTree.SubElement(self._element, f"cbc:{name}", attributes).text = _NOT_IN_XML.sub(" ", text)

    def figure(self, name: str, figure: Decimal | int | None, **attributes: str) -> None:
        """Adds a number, unless there is none."""
        if figure is not None:
            self.text(name, f"{Decimal(figure):f}", **attributes)

    def amount(self, name: str, amount: Decimal | None) -> None:
        """Adds an amount with its currency, unless there is none."""
        self.figure(name, amount, currencyID=self._currency)

    def as_file(self) -> bytes:
        """The element as indented XML, in UTF-8."""
        ElementTree.indent(self._element)
        xml: bytes = ElementTree.tostring(self._element, encoding="UTF-8", xml_declaration=True)
        return xml + b"\n"
