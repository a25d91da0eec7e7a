"""What each column of a request file holds."""

import re
from collections.abc import Mapping

from pydantic import BaseModel

from configurator.errors import InputError, did_you_mean, quoted
from configurator.reading.sheets import headers
from configurator.reading.sheets.headers import header_key
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook

OWN_FIELDS = {
    "reference": "reference, ref, item, item no, pos, position, pos nr, line, line no, no, #, id, tag, tag no, Nr, "
    "lfd Nr, Referenz, repère, poste, référence, réf",
    "quantity": "quantity, qty, quantities, order quantity, order qty, pcs, pieces, count, Menge, Anzahl, Stück, "
    "Stk, Stck, Stückzahl, Bestellmenge, quantité, qté, nombre, nb",
    "designation": headers.DESIGNATION,
    "description": "description, item description, text, article, Beschreibung, Benennung, Artikel, Kurztext, libellé",
    "part": f"{headers.PART}, spare part, spare, Ersatzteil, pièce de rechange",
    "discount": "discount, line discount, Rabatt, remise",
}
"""Beside the inputs that the rules declare. A description may hold a designation, or any other text."""
ANSWER_HEADERS = ("Status", "Designation (answer)", "Reason", "Suggestion", "Governing check")

_GAP = re.compile(r"[ _,/]+")
_BEFORE_A_UNIT = re.compile(r"^(in|en) +", re.IGNORECASE)
_LONGEST_HEADER = 120
_LONGEST_UNIT = 10


class RequestColumn(BaseModel):
    header: str
    field: str | None = None
    """None for a column that is not used."""
    unit: str | None = None
    """That of its bare numbers, where the header gives one."""


def fields(book: RuleBook) -> list[str]:
    return [*OWN_FIELDS, *book.inputs]


def is_unit_of(text: str, unit: str | None) -> bool:
    if not unit or not text or len(text) > 2 * _LONGEST_UNIT:
        return False
    try:
        units.convert(1, text, unit)
    except units.UnitError:
        return False
    return True


class Headers:
    """Knows the names of the fields, and the user's own mapping."""

    def __init__(self, book: RuleBook, mapping: Mapping[str, str]) -> None:
        self.inputs = {name: spec for name, spec in book.inputs.items() if name not in OWN_FIELDS}
        self.known = headers.vocabulary({name: [spec.label, *spec.names] for name, spec in self.inputs.items()})
        self.known |= headers.vocabulary(OWN_FIELDS) | headers.vocabulary({name: [name] for name in self.inputs})
        self.mapped = {header_key(header): self._target(header, target) for header, target in mapping.items()}

    def find(self, header: str) -> RequestColumn:
        """Its unit may be one that the field cannot take."""
        if not header or len(header) > _LONGEST_HEADER:
            return RequestColumn(header=header)
        name, brackets = headers.split_brackets(header)
        if mapped := self.mapping_of(header):
            unit = mapped.unit or self._unit(mapped.field, [*brackets, *_GAP.split(name)[:0:-1], name])
            return RequestColumn(
                header=header, field=mapped.field, unit=unit or self._foreign_unit(mapped.field, brackets)
            )
        if (field := self.known.get(header_key(header))) and brackets and not self._unit(field, brackets):
            return RequestColumn(header=header, field=field)
        if field := self.known.get(header_key(name)):
            if brackets and self._own_unit(field):
                return RequestColumn(header=header, field=field, unit=self._unit(field, brackets) or brackets[-1])
            return RequestColumn(
                header=header, field=field, unit=self._unit(field, [name]) if 1 < len(name) < 7 else None
            )
        for gap in reversed(list(_GAP.finditer(name))):
            field, rest = self.known.get(header_key(name[: gap.start()])), name[gap.end() :]
            if unit := self._unit(field, [rest, rest.replace("_", "/")]):
                return RequestColumn(header=header, field=field, unit=unit)
            if field in ("quantity", "discount") and self.known.get(header_key(rest), field) == field and len(rest) < 7:
                return RequestColumn(header=header, field=field)
        return RequestColumn(header=header)

    def mapping_of(self, header: str) -> RequestColumn | None:
        return self.mapped.get(header_key(header)) or self.mapped.get(header_key(headers.split_brackets(header)[0]))

    def check_unit(self, column: RequestColumn) -> None:
        unit = self._own_unit(column.field)
        if column.unit and not is_unit_of(column.unit, unit):
            own = f"{column.field} [{unit}]" if unit else column.field
            raise InputError(
                f"in the column {quoted(column.header)}, {quoted(column.unit)} is not a unit of {column.field}; "
                f'mend the header, or say what it holds, as in --map "{column.header}={own}"',
                "map",
            )

    def _own_unit(self, field: str | None) -> str | None:
        return self.inputs[field].unit if field in self.inputs else None

    def _unit(self, field: str | None, texts: list[str]) -> str | None:
        spelled = (_BEFORE_A_UNIT.sub("", text) for text in texts)
        return next((text for text in spelled if is_unit_of(text, self._own_unit(field))), None)

    def _foreign_unit(self, field: str | None, brackets: list[str]) -> str | None:
        """A mapping does not hide a bracket that may be a unit of something else."""
        return brackets[-1] if brackets and self._own_unit(field) else None

    def _target(self, header: str, target: str) -> RequestColumn:
        name, brackets = headers.split_brackets(target)
        field = self.known.get(header_key(name)) if name else None
        if name and not field:
            hint = did_you_mean(name, [*OWN_FIELDS, *self.inputs])
            raise InputError(f"--map: {quoted(name)} is not an input or a column of a request{hint}", "map")
        return RequestColumn(header=header, field=field, unit=brackets[-1] if brackets else None)
