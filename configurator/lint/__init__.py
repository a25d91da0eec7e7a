"""Proves a rule set sound. Each check is a function that yields its flaws."""

from collections.abc import Iterator

from configurator.drawing import check as check_drawing
from configurator.errors import Place, RuleError
from configurator.lint import bands, data_checks, designations, dimensions, examples, loads, reach, witnesses
from configurator.lint.flaw import Flaw, Note
from configurator.results import Finding, LintReport
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family


def lint(book: RuleBook) -> LintReport:
    """The findings on the user's families, or on the built-in ones if there are no others."""
    families = [family for family in book.families.values() if family.id not in book.built_in]
    families = families or list(book.families.values())
    report = LintReport(families=[family.id for family in families], findings=[], notes=[])
    seen: set[Flaw] = set()
    for family in families:
        for found in _flaws(book, family):
            if isinstance(found, Note):
                report.notes.append(f"{family.id}: {found.text}")
            elif found not in seen:
                seen.add(found)
                file, line = found.place
                report.findings.append(
                    Finding(kind=found.kind, family=family.id, file=file, line=line, message=found.message)
                )
    return report


def _flaws(book: RuleBook, family: Family) -> Iterator[Flaw | Note]:
    for check in (
        reach.dead_values(family),
        reach.dangling_rows(book, family),
        reach.missing_rows(family),
        witnesses.impossible_rules(family),
        loads.forgotten_loads(book, family),
        bands.gaps_and_overlaps(family),
        dimensions.disagreeing_units(family),
        designations.misread(book, family),
        data_checks.failing(family),
        examples.failing(book, family),
        _drawing(family),
    ):
        try:
            yield from check
        except RuleError as error:
            yield Flaw("error", Place(error.file, error.line), error.cause)


def _drawing(family: Family) -> Iterator[Flaw]:
    check_drawing(family)
    yield from ()
