"""What each column of a request file holds."""

import re
from collections.abc import Mapping
from typing import Literal

from pydantic import BaseModel

from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say, to_say
from configurator.reading import words
from configurator.reading.request.naming import name_of_field
from configurator.reading.request.physical import bare_unit, is_physical, is_same_unit, is_unit_of, unit_in_header
from configurator.reading.sheets.headers import header_key, split_brackets, vocabulary
from configurator.rulebook.book import RuleBook

OWN_FIELDS = words.FIELDS
"""Beside the inputs that the rules declare. A description may hold a designation, or any other text."""
ANSWER_HEADERS = (
    to_say("Status"),
    to_say("Designation (answer)"),
    to_say("Reason"),
    to_say("Suggestion"),
    to_say("Governing check"),
)
"""Those that we add to an answered request. words.yaml has them in each language, for reading."""

_GAP = re.compile(r"[ _,/]+")
_LONGEST_HEADER = 120
_SIDES = vocabulary(words.SIDES)
_MEASURES = vocabulary(words.MEASURES)

Role = Literal["unknown", "unnamed", "prose", "harmless", "unit"]


class RequestColumn(BaseModel):
    """One column of a request, and how its cells are read."""

    header: str
    field: str | None = None
    """None for a column that gives no field."""
    unit: str | None = None
    """That of its bare numbers, where the header gives one."""
    role: Role = "unknown"
    """Of a column with no field. One that --map leaves out is harmless, and one with no header is unnamed."""
    unit_for: str | None = None
    """Of a column of units: the input that its header names."""


def fields(book: RuleBook) -> list[str]:
    """All that a column can give."""
    return [*OWN_FIELDS, *book.inputs]


def side_of(text: str) -> str | None:
    """The side of the drive that a word such as Motor or Bremse names."""
    return _SIDES.get(header_key(text))


class Headers:
    """Knows the names of the fields, and the user's own mapping."""

    def __init__(self, book: RuleBook, mapping: Mapping[str, str]) -> None:
        self.inputs = {name: spec for name, spec in book.inputs.items() if name not in OWN_FIELDS}
        self.known = vocabulary({**OWN_FIELDS, "part": [*words.listed(OWN_FIELDS["part"]), *words.SPARE.spellings]})
        self.known |= vocabulary({name: [spec.label, *spec.names] for name, spec in self.inputs.items()})
        self.known |= vocabulary({name: [name] for name in fields(book)})
        self.mapped = {header_key(header): self._target(header, target) for header, target in mapping.items()}
        self._found: dict[str, RequestColumn] = {}

    def find(self, header: str) -> RequestColumn:
        """A new column for this header. Its unit may be one that the field cannot take."""
        return self._look_up(header).model_copy()

    def field_of(self, header: str) -> str | None:
        """The field that a text names, if it is taken as a header."""
        return self._look_up(header).field

    def mapping_of(self, header: str) -> RequestColumn | None:
        """What the user said of this header."""
        return self.mapped.get(header_key(header)) or self.mapped.get(header_key(split_brackets(header)[0]))

    def check_unit(self, column: RequestColumn) -> None:
        """Raises InputError if the header gives a unit that its field cannot take, or two that differ."""
        if not column.unit:
            return
        own_unit = self._own_unit(column.field)
        others = [text for text in split_brackets(column.header)[1] if self._unit(column.field, [text])]
        differing = [text for text in others if not is_same_unit(bare_unit(text), column.unit)]
        mapped = self.mapping_of(column.header)
        if not is_unit_of(column.unit, own_unit):
            cause = say(
                "{unit} is not a unit of {name}",
                unit=quoted(column.unit),
                name=name_of_field(column.field or "", self.inputs),
            )
        elif differing and not (mapped and mapped.unit):
            cause = say("the unit is both {unit} and {other}", unit=column.unit, other=differing[0])
        else:
            return
        target = f"{column.field} [{own_unit}]" if own_unit else column.field
        raise InputError(
            say(
                "in the column {column}, {cause}; mend the header, or say what it holds, as in --map "
                '"{header}={target}"',
                column=quoted(column.header),
                cause=cause,
                header=column.header,
                target=target,
            ),
            "map",
        )

    def _look_up(self, header: str) -> RequestColumn:
        """The column of a header, worked out once."""
        if not header or len(header) > _LONGEST_HEADER:
            return RequestColumn(header=header)
        if header not in self._found:
            column = self._as_mapped(header) or self._by_name(header) or self._by_name_and_unit(header)
            self._found[header] = column or self._without_field(header)
        return self._found[header]

    def _as_mapped(self, header: str) -> RequestColumn | None:
        """The column as the user mapped it, with the header's unit unless the mapping gives one."""
        mapped = self.mapping_of(header)
        if mapped is None:
            return None
        if mapped.field is None:
            return RequestColumn(header=header, role="harmless")
        name, brackets = split_brackets(header)
        later_words = _GAP.split(name)[1:]
        unit = mapped.unit or self._unit(mapped.field, [*brackets, *reversed(later_words), name])
        return RequestColumn(
            header=header, field=mapped.field, unit=unit or self._doubtful_unit(mapped.field, brackets)
        )

    def _by_name(self, header: str) -> RequestColumn | None:
        """`Power`, `Power [kW]`, `Torque (brake) [Nm]`, or just `kW`."""
        name, brackets = split_brackets(header)
        field = self.known.get(header_key(header))
        if field and brackets and not self._unit(field, brackets):
            return RequestColumn(header=header, field=field)
        qualifiers = [text for text in brackets if not is_physical(bare_unit(text))]
        field = self._field_named(" ".join([name, *qualifiers]))
        if field and qualifiers:
            brackets = [text for text in brackets if text not in qualifiers]
        field = field or self._field_named(name)
        if field is None:
            return None
        if brackets:
            unit = self._unit(field, brackets) or self._doubtful_unit(field, brackets)
        elif len(name) > 1 and is_physical(name):
            unit = self._unit(field, [name])
        else:
            unit = None
        return RequestColumn(header=header, field=field, unit=unit)

    def _by_name_and_unit(self, header: str) -> RequestColumn | None:
        """`Power in hp`, `SPEED_1_MIN`, `Qty pcs` or `Discount %`."""
        name = split_brackets(header)[0]
        for start, rest in reversed(_splits(name)):
            field = self._field_named(start)
            if field and (rest in words.UNIT_HEADER or field == "reference"):
                continue
            unit = self._unit(field, [rest, rest.replace("_", "/")])
            if unit:
                return RequestColumn(header=header, field=field, unit=unit)
            if field == "quantity" and bare_unit(rest) in words.PIECES:
                return RequestColumn(header=header, field=field)
        return None

    def _without_field(self, header: str) -> RequestColumn:
        """A column of units, of prose or of bookkeeping, or else an unknown one."""
        name = split_brackets(header)[0]
        if name in words.UNIT_HEADER:
            return RequestColumn(header=header, role="unit")
        for start, rest in _splits(name):
            for subject, word in ((start, rest), (rest, start)):
                if word in words.UNIT_HEADER and self._field_named(subject):
                    return RequestColumn(header=header, role="unit", unit_for=self._field_named(subject))
        if name in words.BOOKKEEPING and not unit_in_header(header):
            return RequestColumn(header=header, role="harmless")
        if unit_in_header(header) or words.MEASURED.stands_in(name):
            return RequestColumn(header=header)
        if words.PROSE.stands_in(name):
            return RequestColumn(header=header, role="prose")
        if words.BOOKKEEPING.stands_in(name):
            return RequestColumn(header=header, role="harmless")
        return RequestColumn(header=header)

    def _field_named(self, name: str) -> str | None:
        """The field of a known name, or of a side and a measure in either order."""
        key = header_key(name)
        if key in self.known:
            return self.known[key]
        for start, rest in _splits(name):
            for side, measure in ((start, rest), (rest, start)):
                field = f"{side_of(side)}_{_MEASURES.get(header_key(measure))}"
                if field in self.inputs:
                    return field
        return None

    def _own_unit(self, field: str | None) -> str | None:
        """The unit of a field's bare numbers."""
        return self.inputs[field].unit if field in self.inputs else None

    def _unit(self, field: str | None, texts: list[str]) -> str | None:
        """The first of the texts that is a unit of the field."""
        for text in map(bare_unit, texts):
            if is_unit_of(text, self._own_unit(field)):
                return text
        return None

    def _doubtful_unit(self, field: str | None, brackets: list[str]) -> str | None:
        """A bracket that is no unit of the field may be one of something else, so it is kept to be refused."""
        if brackets and self._own_unit(field):
            return brackets[-1]
        return None

    def _target(self, header: str, target: str) -> RequestColumn:
        """One entry of the user's mapping, such as `power [hp]`. Raises InputError."""
        name, brackets = split_brackets(target)
        field = self.known.get(header_key(name)) if name else None
        if name and not field:
            hint = did_you_mean(name, [*OWN_FIELDS, *self.inputs])
            raise InputError(
                say("--map: {name} is not an input or a column of a request{hint}", name=quoted(name), hint=hint), "map"
            )
        return RequestColumn(header=header, field=field, unit=brackets[-1] if brackets else None)


def _splits(name: str) -> list[tuple[str, str]]:
    """Each way to cut a name in two at a gap."""
    return [(name[: gap.start()], name[gap.end() :]) for gap in _GAP.finditer(name)]
