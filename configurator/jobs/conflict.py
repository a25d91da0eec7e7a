"""With no solution: the inputs that cannot hold together, and a sentence that says why."""

from typing import NamedTuple

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search, nearest
from configurator.jobs.shortlist import all_spaces, narrow, values_of
from configurator.jobs.wholes.members import sure_requests
from configurator.language import say
from configurator.results import Check
from configurator.rulebook.book import ProductLine
from configurator.rulebook.components.suiting import about
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family
from configurator.rulebook.groups import why_no_group_allows
from configurator.rulebook.inputs import Input
from configurator.rulebook.ranges import describe_ranges, ranges_of

_MOST_SHOWN = 30
_MOST_DROPPED_SINGLY = 32
"""A longer list of inputs is dropped in halves, as a conflict has few members."""


def find_conflict(request: Request, on_request_holds: bool = True) -> list[str]:
    """Drops each input in turn, and keeps it only if the rest could then be met."""
    line = request.line
    names = [name for name in line.inputs if name in request.given]
    # What has a default goes last. It may be what eases the duty, and dropping it early would blame the wrong inputs.
    in_turn = sorted(names, key=lambda name: (_has_fallback(line, name), line.inputs[name].pin))
    if len(in_turn) > _MOST_DROPPED_SINGLY:
        pending = [in_turn]
    else:
        pending = [[name] for name in reversed(in_turn)]
    rest = request
    while pending:
        run = pending.pop()
        without = rest.changed(dict.fromkeys(run))
        if not _can_hold(without, request, on_request_holds):
            rest = without
        elif len(run) > 1:
            pending += [run[len(run) // 2 :], run[: len(run) // 2]]
    return [name for name in names if name in rest.given]


def _has_fallback(line: ProductLine, name: str) -> bool:
    """Whether something is assumed for the input when it is not given."""
    is_assumed = any(name in family.names.assumptions for family in line.families)
    return is_assumed or line.inputs[name].default is not None


def _can_hold(part: Request, whole: Request, on_request_holds: bool) -> bool:
    """Dropping an input can change what is assumed. The conflict must stand under either assumption."""
    as_for_the_whole = tuple((dict(part.preferences) | dict(whole.preferences)).items())
    for preferences in dict.fromkeys([part.preferences, as_for_the_whole]):
        if Search(part, preferences).is_possible(on_request_holds):
            return True
    return False


class _Miss(NamedTuple):
    """An assembly that comes close, and the checks that it fails."""

    assembly: Assembly
    failed: list[Check]

    def distance(self) -> tuple[float, int]:
        return self.failed[0].utilisation or 0, len(self.failed)


def explain_conflict(request: Request, conflict: list[str]) -> str:
    """A sentence on the assembly that comes closest, or else on the values that are listed."""
    part = request.changed({name: None for name in request.given if name not in conflict})
    for family in request.line.families:
        sentence = _in_whole(request, part, family) if family.components else None
        if sentence:
            return sentence
    misses = []
    # The inputs that are not to blame still say what kind of assembly the user has in mind.
    for space in Search(request).shortlist or Search(part).shortlist:
        assembly = nearest(space, part)
        if assembly:
            misses.append(_Miss(assembly, failures(part, assembly)))
    misses = [miss for miss in misses if miss.failed]
    if not misses:
        return _broken_group(part) or _what_is_listed(part)
    assembly, failed = min(misses, key=_Miss.distance)
    under_whole_duty = [check for check in failures(request, assembly) if check.rule == failed[0].rule]
    cause = (under_whole_duty or failed)[0].message
    return say("The nearest is {designation}: {cause}.", designation=designate(assembly), cause=cause)


def _broken_group(part: Request) -> str | None:
    """The message of a group that the pins break, in the only family that is in question."""
    families = [family for family in part.line.families if part.given.get("family", family.id) == family.id]
    if len(families) != 1:
        return None
    message = why_no_group_allows(families[0], dict(part.pins))
    return message and f"{message[:1].upper()}{message[1:].removesuffix('.')}."


def _in_whole(request: Request, part: Request, family: Family) -> str | None:
    """Where no choice of a whole is to blame: a component that nothing suits, or a rule that the inputs alone fail."""
    under_whole_duty = sure_requests(request, family)
    for component, inner in sure_requests(part, family).items():
        if not Search(inner).is_possible(on_request=True):
            sentence = explain_conflict(under_whole_duty[component], list(inner.given))
            return about(component.label, component.retold(sentence))
    for rule in part.problem(family).restricting:
        if rule.effect == "forbid" and not rule.basis.choices:
            scope = request.duty(family) if rule.fails(request.duty(family)) else part.duty(family)
            return about(rule.title, rule.failure(scope).removesuffix(".")) + "."
    return None


def _what_is_listed(part: Request) -> str:
    """For pins that no assembly has together: the values that one of them can take beside the others."""
    line, offers = part.line, {}
    for name, _ in part.pins:
        others = tuple(pin for pin in part.pins if pin[0] != name)
        values = values_of(line, narrow(line, all_spaces(line, line.openers), others), name)
        if values:
            offers[name] = values
    if not offers:
        return say("No such combination is listed.")
    name = min(offers, key=lambda name: len(offers[name]))
    beside = [other for other, _ in part.pins if other != name]
    words, values_left = line.inputs[name].words, _in_a_list(line.inputs[name], offers[name])
    if not beside:
        return say("As listed, {input} can be only {values}.", input=words, values=values_left)
    return say(
        "With {others}, {input} can be only {values}.", others=part.describe(beside), input=words, values=values_left
    )


def _in_a_list(spec: Input, values: list[Value]) -> str:
    """The first values; or the ranges that they make, if they are many figures that the input does not list."""
    if len(values) > _MOST_SHOWN and spec.is_choice and not spec.values:
        return describe_ranges(ranges_of(values))
    shown = [spec.show(value) for value in values[:_MOST_SHOWN]]
    if len(values) > _MOST_SHOWN:
        shown.append("…")
    return ", ".join(shown)
