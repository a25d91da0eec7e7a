"""What a data sheet says, as the plain data that datasheet.typ sets."""

import math
from typing import Literal, NamedTuple

from configurator import results
from configurator.context import Context
from configurator.documents.margins import margin_cells
from configurator.drawing.layout import lay_out, lettering_to_fit
from configurator.drawing.outline import Outline
from configurator.drawing.plot import Plot
from configurator.drawing.plot_svg import plot_svg
from configurator.drawing.svg import FILLS, bare_svg
from configurator.engine.assembly import Assembly
from configurator.jobs.margins import margins_of
from configurator.jobs.parts import part_lines
from configurator.results import BomLine, Calculation, Check, Validation
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.units import figure

_FONT = "Libertinus Serif"
_LETTERING = 3.0  # mm on paper
_VIEW_WIDTH, _OUTLINE_HEIGHT = 112, 72  # mm on paper
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


class Verdict(NamedTuple):
    tone: Literal["good", "doubt", "bad"]
    headline: str
    reasons: list[str]
    alarm: str | None = None
    """For every page and for a drawing on its own, where the assembly must not be ordered."""


def verdict_of(calculation: Calculation) -> Verdict:
    if isinstance(calculation, Validation) and calculation.status == "unsuitable":
        reasons = [_sentence(problem.message) for problem in calculation.problems]
        if calculation.suggestions:
            reasons.append(f"Consider instead: {'; '.join(calculation.suggestions)}.")
        return Verdict("bad", "UNSUITABLE for this duty. Do not order.", reasons, "UNSUITABLE for the duty")
    if isinstance(calculation, Validation) and calculation.status == "on_request":
        headline = "ON REQUEST. Ask the maker before ordering."
        return Verdict("doubt", headline, [calculation.message], "ON REQUEST: ask the maker")
    passed = [check for check in calculation.checks if check.status == "passed"]
    left_open = [check.title.lower() for check in calculation.checks if check.status == "not_checked"]
    if not passed:
        return Verdict("doubt", "Not checked against a duty.", ["The designation is valid."])
    reasons = []
    if (nearest := calculation.governing_check) and nearest.utilisation is not None:
        reasons.append(f"Nearest to its limit: {nearest.title.lower()}, at {_percent(nearest.utilisation)}.")
    if calculation.warnings:
        reasons.append("Read the warnings.")
    if left_open:
        headline = f"Passes {len(passed)} of {len(calculation.checks)} checks; {len(left_open)} not checked."
        return Verdict("doubt", headline, [f"Not checked: {'; '.join(left_open)}.", *reasons])
    return Verdict("good", "Passes every check for this duty.", reasons)


def sheet_content(
    context: Context,
    calculation: Calculation,
    described: results.Assembly,
    outline: Outline | None,
    plots: list[Plot],
) -> dict[str, object]:
    assembly, scope = context.recall(calculation)
    family, verdict = assembly.family, verdict_of(calculation)
    inputs = context.book.inputs | context.book.line_of(family).inputs
    return {
        "designation": described.designation,
        "title": described.title,
        "choices": [f"{family.label(name)} {figure(value)}" for name, value in described.choices.items()],
        "verdict": verdict._asdict(),
        "drawing": outline and _drawing(outline, described.designation),
        "dimensions": [[each.label, each.text] for each in outline.dimensions] if outline else [],
        "properties": _properties(described, family, outline is not None),
        "mounting": [[each.side.capitalize(), each.part, each.text] for each in described.mounting],
        "duty": [
            {
                "label": inputs[name].label,
                "value": figure(each.value, each.unit),
                "assumed": each.assumed,
                "note": each.note,
            }
            for name, each in calculation.inputs.items()
        ],
        "checks": [_check(check, family) for check in calculation.checks],
        "margins": _margins(context, calculation, verdict),
        "steps": [step.model_dump() | {"value": figure(step.value, step.unit)} for step in calculation.steps],
        "plots": [plot_svg(plot, _FONT) for plot in plots],
        "warnings": [warning for warning in calculation.warnings if warning not in verdict.reasons],
        "advice": calculation.advice,
        "errata": _errata(assembly, scope),
        "parts": [_part(line) for line in part_lines(assembly)],
        "order_text": None if verdict.tone == "bad" else described.order_text,
        "catalogue": family.catalogue,
        "fingerprint": context.book.fingerprint,
    }


def _margins(context: Context, calculation: Calculation, verdict: Verdict) -> list[list[str]]:
    """Only an assembly that passes a duty has any."""
    if verdict.alarm or not calculation.checks:
        return []
    return [margin_cells(margin) for margin in margins_of(context, calculation).margins]


def _drawing(outline: Outline, designation: str) -> dict[str, object]:
    """At the largest round scale that fits."""
    least = lettering_to_fit(outline, _VIEW_WIDTH / _LETTERING, _OUTLINE_HEIGHT / _LETTERING) / _LETTERING
    decade = 10.0 ** math.floor(math.log10(least))
    reduction = next((decade * step for step in _SCALES if decade * step >= least), 10 * decade)
    view = bare_svg(lay_out(outline, reduction * _LETTERING), designation, _FONT, _VIEW_WIDTH / _LETTERING)
    return {
        "svg": view.svg,
        "width": view.width * _LETTERING,
        "scale": f"1:{reduction:g}" if reduction >= 1 else f"{1 / reduction:.3g}:1",
        "legend": [[FILLS[kind], label] for kind, label in outline.legend.items()],
        "notes": [outline.statement, *outline.notes],
    }


def _properties(described: results.Assembly, family: Family, has_drawing: bool) -> list[list[str]]:
    """Those that the rule files name: a table's own columns can hold a figure that an erratum has replaced.

    A drawing lists the lengths itself.
    """
    return [
        [family.definitions[name].label or name, figure(value, described.units.get(name))]
        for name in dict.fromkeys([*described.summary, *family.properties])
        if (value := described.properties.get(name)) is not None
        and not (has_drawing and described.units.get(name) == "mm")
    ]


def _check(check: Check, family: Family) -> dict[str, object]:
    negotiable = any(rule.id == check.rule and rule.effect == "on_request" for rule in family.rules)
    return check.model_dump() | {
        "status": "on_request" if negotiable and check.status == "failed" else check.status,
        "required": figure(check.required, check.unit),
        "available": figure(check.available, check.unit),
        "percent": None if check.utilisation is None else _percent(check.utilisation),
        "message": check.message and _sentence(check.message),
    }


def _part(line: BomLine) -> dict[str, object]:
    torque = line.tightening_torque
    remarks = (
        "wear part" if line.kind == "wear" else None,
        torque and f"tighten to {figure(torque, 'Nm')}",
        line.note,
    )
    return {
        "part": line.part or "–",
        "quantity": str(line.quantity),
        "name": line.name,
        "material": line.material or "–",
        "mass": figure(line.unit_mass, "kg"),
        "remarks": "; ".join(remark for remark in remarks if remark),
    }


def _errata(assembly: Assembly, scope: Scope) -> list[list[str]]:
    """Where a figure of this assembly is not the one that a reader may find in the catalogue."""
    return [
        [str(spec.value), f"{figure(spec.used, assembly.family.definitions[spec.value].unit)}. {spec.reason}"]
        for spec, applies in assembly.family.errata
        if spec.value and applies.holds(scope)
    ]


def _percent(share: float) -> str:
    """Never rounded to 100 % from either side."""
    whole = round(100 * share)
    return f"{'>' if share > 1 else '<'} 100 %" if whole == 100 and share != 1 else f"{whole} %"


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")
