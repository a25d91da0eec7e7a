"""A whole as the page shows it: what is its own, and a card for each component."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from pydantic import BaseModel

from configurator.context import Context
from configurator.documents.datasheet import plot_svgs
from configurator.documents.overview import own_drawing
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.sheet import describe
from configurator.jobs.wholes.members import Member, members
from configurator.results import Calculation, Check, Margin, Origin, note_origin


class Share(BaseModel):
    """What of a calculation is about one component, or about the whole itself. No text names the component again."""

    sheet: Calculation
    """Its assembly, checks, steps and advice. The warnings and the inputs stay with the whole's calculation."""
    margins: list[Margin]
    """Those that one of its checks stops."""
    governing: Check | None = None


class ComponentShare(Share):
    """Some copies that are alike."""

    path: str
    """As in `conveyor.support.2`."""
    labels: list[str]
    """Its own, after those of the components that it lies in."""
    copies: int
    """In one of the outermost whole."""
    drawing: str | None
    plots: list[str]


class Whole(BaseModel):
    """Each check, step, margin and piece of advice is in exactly one share."""

    own: Share
    components: list[ComponentShare]


class _Place(NamedTuple):
    """Where some copies lie in the outermost whole."""

    members: tuple[Member, ...]
    """From the outermost component down to them."""

    @property
    def path(self) -> str:
        """What their checks and steps have for `component`."""
        return ".".join(member.name for member in self.members)

    @property
    def opening(self) -> str:
        """What the whole puts before each of their texts."""
        return "".join(member.says("") for member in self.members)


def take_apart(context: Context, calculation: Calculation, margins: list[Margin]) -> Whole | None:
    """None unless the calculation has an assembly with components."""
    if calculation.assembly is None or not calculation.assembly.components:
        return None
    assembly, scope = context.recall(calculation)
    request = Request(context, context.book.line_of(assembly.family), dict(scope.given))
    places = list(_places(request, assembly, ()))
    advice = _advice_by_path(calculation.advice, places)
    stopped = _margins_by_path(margins, places)
    components = []
    for place in places:
        components.append(_share_of(context, calculation, place, advice[place.path], stopped[place.path]))
    own = Calculation(
        checks=[check for check in calculation.checks if check.component is None],
        steps=[step for step in calculation.steps if step.component is None],
        advice=advice[""],
    )
    return Whole(own=Share(sheet=own, margins=stopped[""]), components=components)


def _places(request: Request, whole: Assembly, outer: tuple[Member, ...]) -> Iterator[_Place]:
    """Each component, followed by its own."""
    for member in members(request, whole):
        yield _Place((*outer, member))
        yield from _places(member.request, member.assembly, (*outer, member))


def _advice_by_path(advice: list[str], places: list[_Place]) -> dict[str, list[str]]:
    """Each piece goes to the innermost component that it names. The whole's own path is empty."""
    by_path: dict[str, list[str]] = {place.path: [] for place in places}
    by_path[""] = []
    for text in advice:
        path, opening = "", ""
        for place in places:
            if text.startswith(place.opening):
                path, opening = place.path, place.opening
        by_path[path].append(text.removeprefix(opening))
    return by_path


def _margins_by_path(margins: list[Margin], places: list[_Place]) -> dict[str, list[Margin]]:
    """One that is stopped by copies which differ stays with the whole, and keeps the title that names them."""
    openings = {place.path: place.opening for place in places}
    by_path: dict[str, list[Margin]] = {path: [] for path in ("", *openings)}
    for margin in margins:
        path = margin.rule.rpartition(".")[0]
        if path in openings:
            by_path[path].append(margin.model_copy(update={"title": margin.title.removeprefix(openings[path])}))
        else:
            by_path[""].append(margin)
    return by_path


def _share_of(
    context: Context, calculation: Calculation, place: _Place, advice: list[str], margins: list[Margin]
) -> ComponentShare:
    """The component under the duty that it is handed, with the checks that the whole's calculation has for it."""
    member = place.members[-1]
    sheet = Calculation(assembly=describe(member.assembly, member.request.scope(member.assembly)), advice=advice)
    note_origin(sheet, Origin(member.assembly.codes, member.request.given))
    for check in calculation.checks:
        if check.component == place.path:
            sheet.checks.append(check.model_copy(update={"title": check.title.removeprefix(place.opening)}))
    for step in calculation.steps:
        if step.component == place.path:
            bare = {"name": step.name.removeprefix(f"{place.path}."), "label": step.label.removeprefix(place.opening)}
            sheet.steps.append(step.model_copy(update=bare))
    return ComponentShare(
        sheet=sheet,
        margins=margins,
        governing=sheet.governing_check,
        path=place.path,
        labels=[each.label for each in place.members],
        copies=math.prod(len(each.copies) for each in place.members),
        drawing=own_drawing(context, sheet),
        plots=plot_svgs(context, sheet),
    )
