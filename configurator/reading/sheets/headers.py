"""Headers, however they are spelt."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

DESIGNATION = (
    "designation, type designation, order code, ordering code, product code, type code, coupling, coupling type, "
    "product, model, Bezeichnung, Typenbezeichnung, Bestellbezeichnung, Artikelbezeichnung, Kupplung, Kupplungstyp, "
    "Produkt, accouplement, produit"
)
PART = "part, part no, part number, Teil, Teil Nr, Teilenummer, Teilnummer, pièce, n° de pièce"

_BRACKET = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def header_key(text: str) -> str:
    """The same for spellings that differ in case, accents, blanks and signs. A lone letter keeps its case."""
    if len(text.strip()) == 1:
        return text.strip()
    letters = unicodedata.normalize("NFKD", text.casefold().replace("°", "o").replace("ø", ""))
    return "".join(sign for sign in letters if sign.isalnum())


def vocabulary(names: Mapping[str, Iterable[str] | str]) -> dict[str, str]:
    """From the key of each name to its field. The names of a field may be one text with commas."""
    return {
        header_key(spelling): field
        for field, own in names.items()
        for name in (own.split(",") if isinstance(own, str) else own)
        for spelling in (name, name.translate(_UMLAUTS))
    }


def split_brackets(header: str) -> tuple[str, list[str]]:
    """`Power (motor) [kW]` as `Power` and what its brackets hold."""
    return _BRACKET.sub(" ", header).strip(" :*"), [text.strip() for text in _BRACKET.findall(header) if text.strip()]
