"""Proves a rule set sound. Each check is a function that yields its flaws."""

from collections.abc import Iterator

from configurator import limits
from configurator.context import Context
from configurator.drawing import check as check_drawing
from configurator.engine.deadline import OutOfTimeError, time_limit
from configurator.errors import Place, RuleError
from configurator.lint import (
    bands,
    data_checks,
    designations,
    dimensions,
    examples,
    loads,
    reach,
    rules,
    translations,
    wholes,
)
from configurator.lint.flaw import Flaw, Note
from configurator.results import Finding, LintReport
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family


def lint(book: RuleBook, seconds: float = limits.SOLVER_SECONDS) -> LintReport:
    """The findings on the user's families, or on the built-in ones if there are none. Each check gets the seconds."""
    context = Context(book, time_limit=seconds)
    families = book.users_families or list(book.families.values())
    report = LintReport(families=[family.id for family in families], findings=[], notes=[])
    seen: set[Flaw] = set()
    for family in families:
        for found in _flaws(context, family):
            if isinstance(found, Note):
                report.notes.append(f"{family.id}: {found.text}")
            elif found not in seen:
                seen.add(found)
                file, line = found.place
                report.findings.append(
                    Finding(kind=found.kind, family=family.id, file=file, line=line, message=found.message)
                )
    return report


def _flaws(context: Context, family: Family) -> list[Flaw | Note]:
    """Of every check. One that cannot finish is a finding too, as the rules are then not proved sound."""
    book = context.book
    checks: dict[str, Iterator[Flaw | Note]] = {
        "width": reach.too_wide(family),
        "dead values": reach.dead_values(family),
        "dangling rows": reach.dangling_rows(book, family),
        "missing rows": reach.missing_rows(family),
        "impossible rules": rules.impossible_rules(family),
        "loads": loads.forgotten_loads(book, family),
        "bands": bands.gaps_and_overlaps(family),
        "units": dimensions.disagreeing_units(family),
        "designations": (wholes if family.components else designations).misread(context, family),
        "components": wholes.unfit_components(context, family),
        "the data": data_checks.failing(family),
        "examples": examples.failing(context, family),
        "the drawing": _drawing(family),
        "missing translations": translations.missing(book, family),
        "translation files": translations.faulty(book, family),
    }
    found: list[Flaw | Note] = []
    for subject, check in checks.items():
        try:
            with time_limit(context.time_limit):
                found += check
        except RuleError as error:
            found.append(Flaw("error", Place(error.file, error.line), error.cause))
        except OutOfTimeError as error:
            found.append(Flaw("error", family.place, f"the check of {subject} did not finish: {error}"))
    return found


def _drawing(family: Family) -> Iterator[Flaw]:
    """A drawing has no flaws of its own kind: it raises RuleError."""
    check_drawing(family)
    yield from ()
