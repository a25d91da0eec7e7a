"""The public functions."""

import threading
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from configurator import limits
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import Reading, read
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.bom import bill, read_quantity
from configurator.jobs.catalogue import list_family
from configurator.jobs.options import options as find_options
from configurator.jobs.parts_list import assumed_variants, identify, read_entries
from configurator.jobs.request import Request
from configurator.jobs.select import select as make_selection
from configurator.jobs.validate import validate as judge
from configurator.results import Bom, Calculation, Catalogue, LintReport, Option, Options, Selection, Validation
from configurator.rulebook.book import RuleBook
from configurator.rulebook.scope import Scope

if TYPE_CHECKING:
    from configurator.pricing.price_list import PriceList

Folder = str | PathLike[str]


class Configurator:
    """The built-in families, and those in the folders of rule files that you add.

    The files are read once, here. One instance serves any number of threads.
    """

    def __init__(self, rules: Folder | Iterable[Folder] = (), *, prices: Folder | None = None) -> None:
        """`prices` is a price list, for `minimize="price"`."""
        self._folders = (rules,) if isinstance(rules, str | PathLike) else tuple(rules)
        self._book = self._read_rules()
        self._prices: PriceList | None = None
        if prices is not None:
            from configurator.pricing.price_list import read_price_list

            self._prices = read_price_list(Path(prices), self._book)

    def _read_rules(self) -> RuleBook:
        return RuleBook(self._folders)

    def select(self, /, **inputs: object) -> Selection:
        """The smallest assembly that meets the duty, or why there is none."""
        return make_selection(self._request(inputs))

    def validate(self, /, designation: str, **inputs: object) -> Validation:
        """The verdict on a designation as a customer wrote it, alone or against a duty."""
        reading = self._read(designation)
        inputs = _present(inputs)
        lines = self._book.lines_for(inputs)
        line = self._book.line_of(reading.resolution.parse.family) if reading.resolution else lines[0]
        return judge(designation, reading, Request.read(self._book, line, inputs))

    def validate_parts(self, /, parts: str | Iterable[str], **inputs: object) -> Validation:
        """Whether parts, each as `[count x]number:size[:variant]`, make one assembly; and if so, its verdict."""
        entries, families = read_entries(parts), self._book.families
        lines = self._book.lines_for(inputs := _present(inputs))
        only = Request.read(self._book, lines[0], inputs).given.get("family")
        found = identify(entries, [family for family in families.values() if only in (None, family.id)])
        if isinstance(found, Validation):
            return found
        validation = self.validate(designate(found), **inputs)
        validation.text, validation.fields = ", ".join(entry.text for entry in entries), []
        validation.warnings[:0] = assumed_variants(entries, found)
        return validation

    def bom(self, designation: str, quantity: int = 1, *, spares: bool = False, part: str | int | None = None) -> Bom:
        """The bill of material; with `spares` only the wear parts, with `part` only that one."""
        count, reading = read_quantity(quantity), self._read(designation)
        if reading.status != "valid" or not reading.resolution or not reading.resolution.assembly:
            verdict = self.validate(designation)
            hint = f"; did you mean {verdict.suggestions[0]}?" if verdict.suggestions else ""
            cause = (
                f"is {verdict.status.replace('_', ' ')}: {verdict.message.removeprefix('On request: ').rstrip('.?')}"
            )
            raise InputError(f"designation {quoted(designation)} {cause}{hint}", "designation")
        result = bill(reading.resolution.assembly, count, spares, None if part is None else str(part))
        result.warnings[:0] = reading.notes
        return result

    def options(self, /, **inputs: object) -> Options:
        """Each value of each choice, and whether an assembly still exists with it."""
        inputs = _present(inputs)
        merged: dict[str, dict[object, Option]] = {}
        for line in self._book.lines_for(inputs):
            for name, found in find_options(Request.read(self._book, line, inputs)).items():
                known = merged.setdefault(name, {})
                known |= {each.value: each for each in found if each.value not in known or each.possible}
        return Options(choices={name: list(found.values()) for name, found in merged.items()})

    def catalogue(self, /, **pins: object) -> Catalogue:
        """The families with their listed assemblies, ratings and errata. Pins such as `type` narrow the list."""
        pins = _present(pins)
        families = []
        for line in self._book.lines_for(pins):
            request = Request.read(self._book, line, pins)
            if duty := [name for name in pins if name not in line.pins]:
                raise InputError(f"{duty[0]} is a duty, and the catalogue is narrowed only by choices", duty[0])
            narrowing = {name: value for name, value in request.pins if name != "family"}
            listed = (list_family(f, narrowing) for f in line.families if request.given.get("family", f.id) == f.id)
            families += [family for family in listed if family.assemblies or not narrowing]
        return Catalogue(families=families)

    def lint(self) -> LintReport:
        """Findings on the families that were added, or on the built-in ones if none was."""
        from configurator.lint import lint

        return lint(self._book)

    def _request(self, inputs: Mapping[str, object]) -> Request:
        inputs = _present(inputs)
        lines = self._book.lines_for(inputs)
        request = Request.read(self._book, lines[0], inputs, self._prices.cost if self._prices else None)
        if len(lines) > 1:
            families = ", ".join(family.id for line in lines for family in line.families)
            raise InputError(
                f"these inputs do not say which product is meant; give family, one of {families}", "family"
            )
        return request

    def _recall(self, calculation: Calculation) -> tuple[Assembly, Scope]:
        """The assembly of one of this configurator's results, and its values under the duty."""
        if calculation.assembly is None or calculation._origin is None:
            raise InputError("this result has no assembly")
        assembly = Assembly(self._book.families[calculation.assembly.family], calculation._origin.codes)
        return assembly, assembly.scope(calculation._origin.given)

    def _read(self, designation: object) -> Reading:
        if not isinstance(designation, str):
            raise InputError(f"designation takes text, not {quoted(designation)}", "designation")
        if len(designation) > limits.DESIGNATION_CHARACTERS:
            raise InputError(f"designation takes at most {limits.DESIGNATION_CHARACTERS} characters", "designation")
        return read(str(designation), Lexicon.of(self._book))


def _present(inputs: Mapping[str, object]) -> dict[str, object]:
    """None stands for an input that is not given."""
    return {name: value for name, value in inputs.items() if value is not None}


_built_in: list[Configurator] = []
_LOCK = threading.Lock()


def built_in() -> Configurator:
    with _LOCK:
        if not _built_in:
            _built_in.append(Configurator())
    return _built_in[0]


def select(**inputs: object) -> Selection:
    """The smallest coupling that meets the duty, or why there is none."""
    return built_in().select(**inputs)


def validate(designation: str, **inputs: object) -> Validation:
    """The verdict on a designation as a customer wrote it, alone or against a duty."""
    return built_in().validate(designation, **inputs)


def validate_parts(parts: str | Iterable[str], **inputs: object) -> Validation:
    """Whether parts, each as `[count x]number:size[:variant]`, make one coupling; and if so, its verdict."""
    return built_in().validate_parts(parts, **inputs)


def bom(designation: str, quantity: int = 1, *, spares: bool = False, part: str | int | None = None) -> Bom:
    """The bill of material; with `spares` only the wear parts, with `part` only that one."""
    return built_in().bom(designation, quantity, spares=spares, part=part)


def options(**inputs: object) -> Options:
    """Each value of each choice, and whether a coupling still exists with it."""
    return built_in().options(**inputs)


def catalogue(**pins: object) -> Catalogue:
    """The families with their listed couplings, ratings and errata."""
    return built_in().catalogue(**pins)
