"""What a data sheet says, as the plain data that datasheet.typ sets."""

import math
from collections.abc import Callable
from functools import partial

from configurator import results
from configurator.context import Context
from configurator.documents.datasheet_parts import bill_rows, part_rows
from configurator.documents.datasheet_whole import without_components
from configurator.documents.datasheet_words import sheet_words
from configurator.documents.formulas import Formulas
from configurator.documents.margins import margin_cells
from configurator.documents.verdict import Verdict, percent, verdict_of
from configurator.documents.words import side_in_words
from configurator.drawing.layout import lay_out, lettering_to_fit
from configurator.drawing.outline import Outline
from configurator.drawing.plot import Plot
from configurator.drawing.plot_svg import plot_svg
from configurator.drawing.svg import FILLS, bare_svg
from configurator.engine.assembly import Assembly
from configurator.jobs.margins import margins_of
from configurator.jobs.parts import part_lines
from configurator.language import say, spoken
from configurator.quoting.plain_words import PlainWords
from configurator.quoting.sentences import as_sentence
from configurator.results import Calculation, Check, Scalar, Step, seller_notes
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.working import name_in_words
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input, glossary_of
from configurator.rulebook.units import figure

_FONT = "Libertinus Serif"
_LETTERING = 3.0  # mm on paper
_VIEW_WIDTH, _OUTLINE_HEIGHT = 112, 72  # mm on paper
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


def sheet_content(
    context: Context,
    calculation: Calculation,
    described: results.Assembly,
    outline: Outline | None,
    plots: list[Plot],
    is_component: bool = False,
) -> dict[str, object]:
    """Every block of the sheet, under the name by which datasheet.typ asks for it. Only a whole's duty has margins."""
    assembly, scope = context.recall(calculation)
    family = assembly.family
    verdict = verdict_of(calculation)
    margins = [] if is_component else _margins(context, calculation, verdict)
    if family.components:
        calculation = without_components(context, calculation)
    drawing, dimensions = None, []
    if outline:
        drawing = _drawing(outline, described.designation)
        dimensions = [[dimension.label, dimension.text] for dimension in outline.dimensions]
    inputs = context.book.inputs | context.book.line_of(family).inputs
    plain_words = PlainWords.of(context.book, family)
    plain = partial(plain_words.plain, keeps_symbols=True)
    formulas = Formulas(family, scope, plain_words)
    left_out = [*verdict.reasons, *seller_notes(calculation)]
    return {
        "language": spoken(),
        "words": sheet_words(described.designation, _catalogues(assembly), context.book.fingerprint),
        "designation": described.designation,
        "title": described.title,
        "choices": [f"{family.label(name)} {_in_words(family, value)}" for name, value in described.choices.items()],
        "verdict": verdict._replace(reasons=list(map(plain, verdict.reasons)))._asdict(),
        "drawing": drawing,
        "dimensions": dimensions,
        "properties": _properties(described, family, outline is not None),
        "mounting": [_mounting(each) for each in described.mounting],
        "duty": [_input(context.book, inputs[name], given, plain) for name, given in calculation.inputs.items()],
        "checks": [_check(check, family, formulas, plain) for check in calculation.checks],
        "margins": margins,
        "steps": [_step(step, formulas) for step in calculation.steps],
        "plots": [plot_svg(plot, _FONT) for plot in plots],
        "warnings": [plain(warning) for warning in calculation.warnings if warning not in left_out],
        "advice": list(map(plain, calculation.advice)),
        "errata": [plain(erratum) for erratum in _errata(assembly, scope)],
        "parts": part_rows(part_lines(assembly)),
        "bill": bill_rows(assembly),
        "order_text": None if verdict.tone == "bad" else described.order_text,
    }


def _catalogues(assembly: Assembly) -> str:
    """Its own, and those of any components."""
    names = [assembly.family.catalogue]
    for inner in assembly.copies.values():
        names += _catalogues(inner).split("; ")
    return "; ".join(dict.fromkeys(filter(None, names)))


def _margins(context: Context, calculation: Calculation, verdict: Verdict) -> list[list[str]]:
    """The rows of the table of margins. Only an assembly that passes a duty has any."""
    if verdict.alarm or not calculation.checks:
        return []
    return [margin_cells(margin) for margin in margins_of(context, calculation).margins]


def _in_words(family: Family, value: Scalar, unit: str | None = None) -> str:
    """A figure with its unit, or a value's word in the language."""
    if isinstance(value, str):
        return glossary_of(family.inputs).word(value)
    return figure(value, unit)


def _mounting(mounting: results.Mounting) -> list[str]:
    """The side, and what goes on it."""
    text = mounting.text
    if mounting.part is not None:
        text = say("Part {part}: {text}", part=mounting.part, text=text)
    return [side_in_words(mounting.side), text]


def _step(step: Step, formulas: Formulas) -> dict[str, object]:
    """One figure on the way to the checks, after its symbol if it has one."""
    formula, working = formulas.of_step(step)
    value = figure(step.value, step.unit)
    result = value
    symbol = formulas.symbol_of(step)
    if symbol:
        result = f"{symbol} = {value}"
    return step.model_dump() | {"formula": formula, "working": working, "value": value, "result": result}


def _drawing(outline: Outline, designation: str) -> dict[str, object]:
    """The outline at the largest round scale that fits."""
    least = lettering_to_fit(outline, _VIEW_WIDTH / _LETTERING, _OUTLINE_HEIGHT / _LETTERING) / _LETTERING
    reduction = _round_reduction(least)
    scale = f"1:{figure(reduction)}"
    if reduction < 1:
        scale = f"{figure(round(1 / reduction, 2))}:1"
    view = bare_svg(lay_out(outline, reduction * _LETTERING), designation, _FONT, _VIEW_WIDTH / _LETTERING)
    return {
        "svg": view.svg,
        "width": view.width * _LETTERING,
        "scale": say("scale {scale} on A4", scale=scale),
        "legend": [[FILLS[kind], label] for kind, label in outline.legend.items()],
        "notes": [outline.statement, *outline.notes],
    }


def _round_reduction(least: float) -> float:
    """The first of the usual scales that reduces at least this much."""
    decade = 10.0 ** math.floor(math.log10(least))
    for step in _SCALES:
        if decade * step >= least:
            return decade * step
    return 10 * decade


def _properties(described: results.Assembly, family: Family, has_drawing: bool) -> list[list[str]]:
    """The properties that the rule files name: a table's own columns can hold a figure that an erratum has replaced.

    A drawing lists the lengths itself.
    """
    rows = []
    for name in dict.fromkeys([*described.summary, *family.properties]):
        value = described.properties.get(name)
        unit = described.units.get(name)
        is_drawn = has_drawing and unit == "mm"
        if value is not None and not is_drawn:
            rows.append(
                [family.definitions[name].label or name_in_words(family.names, name), _in_words(family, value, unit)]
            )
    return rows


def _input(book: RuleBook, spec: Input, given: results.InputValue, plain: Callable[[str], str]) -> dict[str, object]:
    """One figure of the duty, given or assumed."""
    note = given.note and plain(given.note)
    value = figure(given.value, given.unit)
    if spec.name == "family" and given.value in book.families:
        value = book.families[given.value].title
    elif isinstance(given.value, str):
        value = spec.show(given.value)
    return {"label": spec.label, "value": value, "assumed": given.assumed, "note": note}


def _check(check: Check, family: Family, formulas: Formulas, plain: Callable[[str], str]) -> dict[str, object]:
    """One check, with its figures as text. A limit that the maker may lift is on request, not failed."""
    formula, working = formulas.of_check(check)
    shown = check.model_dump() | {
        "formula": formula,
        "working": working,
        "required": figure(check.required, check.unit),
        "available": figure(check.available, check.unit),
        "percent": None,
        "message": as_sentence(plain(check.message)),
    }
    if check.utilisation is not None:
        shown["percent"] = percent(check.utilisation)
    is_negotiable = any(rule.id == check.rule and rule.effect == "on_request" for rule in family.rules)
    if is_negotiable and check.status == "failed":
        shown["status"] = "on_request"
    return shown


def _errata(assembly: Assembly, scope: Scope) -> list[str]:
    """Where a figure of this assembly is not the one that a reader may find in the catalogue."""
    rows = []
    for erratum, applies in assembly.family.errata:
        if erratum.value and applies.holds(scope):
            unit = assembly.family.definitions[erratum.value].unit
            used = figure(erratum.used, unit)
            rows.append(
                say("{name} is taken as {used}. {reason}", name=erratum.value, used=used, reason=erratum.reason)
            )
    return rows
