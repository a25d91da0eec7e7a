"""The public functions."""

import threading
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from configurator.context import Context
from configurator.jobs.bom import bill_of_material
from configurator.jobs.catalogue import catalogue as list_catalogue
from configurator.jobs.margins import margins as find_margins
from configurator.jobs.options import options as find_options
from configurator.jobs.parts_list import validate_parts as judge_parts
from configurator.jobs.request import Request
from configurator.jobs.select import select as make_selection
from configurator.jobs.validate import validate as judge
from configurator.results import Bom, Catalogue, LintReport, Margins, Options, Selection, Validation
from configurator.rulebook.book import RuleBook

Folder = str | PathLike[str]


class Configurator:
    """The built-in families, and those in the folders of rule files that you add.

    The files are read once, here. One instance serves any number of threads.
    """

    def __init__(self, rules: Folder | Iterable[Folder] = (), *, prices: Folder | None = None) -> None:
        """`prices` is a price list, for `minimize="price"`."""
        folders = (rules,) if isinstance(rules, str | PathLike) else tuple(rules)
        book = self._read_rules(folders)
        price_list = None
        if prices is not None:
            from configurator.reading.prices.price_list import read_price_list

            price_list = read_price_list(Path(prices), book)
        self._context = Context(book, price_list)

    def _read_rules(self, folders: tuple[Folder, ...]) -> RuleBook:
        return RuleBook(folders)

    def select(self, /, **inputs: object) -> Selection:
        """The smallest assembly that meets the duty, or why there is none."""
        return make_selection(Request.for_selection(self._context, inputs))

    def validate(self, /, designation: str, **inputs: object) -> Validation:
        """The verdict on a designation as a customer wrote it, alone or against a duty."""
        return judge(self._context, designation, inputs)

    def validate_parts(self, /, parts: str | Iterable[str], **inputs: object) -> Validation:
        """Whether parts, each as `[count x]number:size[:variant]`, make one assembly; and if so, its verdict."""
        return judge_parts(self._context, parts, inputs)

    def margins(self, /, designation: str, **inputs: object) -> Margins:
        """How far each figure of the duty may rise while the others stay, and the rule that then stops it."""
        return find_margins(self._context, designation, inputs)

    def bom(self, designation: str, quantity: int = 1, *, spares: bool = False, part: str | int | None = None) -> Bom:
        """The bill of material; with `spares` only the wear parts, with `part` only that one."""
        number = None if part is None else str(part)
        return bill_of_material(self._context, designation, quantity, spares, number)

    def options(self, /, **inputs: object) -> Options:
        """Each value of each choice, and whether an assembly still exists with it."""
        return find_options(self._context, inputs)

    def catalogue(self, /, **pins: object) -> Catalogue:
        """The families with their listed assemblies, ratings and errata. Pins such as `type` narrow the list."""
        return list_catalogue(self._context, pins)

    def lint(self) -> LintReport:
        """Findings on the families that were added, or on the built-in ones if none was."""
        from configurator.lint import lint

        return lint(self._context.book)


def context_of(configurator: Configurator) -> Context:
    """For the command line and the server, which build their flags and forms from the rules. It is not public."""
    return configurator._context  # noqa: SLF001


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


def margins(designation: str, **inputs: object) -> Margins:
    """How far each figure of the duty may rise while the others stay, and the rule that then stops it."""
    return built_in().margins(designation, **inputs)


def bom(designation: str, quantity: int = 1, *, spares: bool = False, part: str | int | None = None) -> Bom:
    """The bill of material; with `spares` only the wear parts, with `part` only that one."""
    return built_in().bom(designation, quantity, spares=spares, part=part)


def options(**inputs: object) -> Options:
    """Each value of each choice, and whether a coupling still exists with it."""
    return built_in().options(**inputs)


def catalogue(**pins: object) -> Catalogue:
    """The families with their listed couplings, ratings and errata."""
    return built_in().catalogue(**pins)
