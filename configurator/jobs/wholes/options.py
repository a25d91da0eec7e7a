"""The options of the inputs that pin a whole's components: those of the component, less what the whole rules out."""

from collections.abc import Callable
from typing import NamedTuple

from configurator.engine.conditions import Condition, combined
from configurator.engine.long_ranges import long_ranges
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.engine.unlisted import Unlisted
from configurator.jobs.option_ranges import RangeOptions
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.shortlist import apply_pin, values_of
from configurator.jobs.wholes.members import handed_pins, inner_request
from configurator.jobs.wholes.problem import whole_problem
from configurator.language import all_of, say
from configurator.results import Option, OptionRange, Options
from configurator.rulebook.components.component import Component
from configurator.rulebook.components.suiting import about
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family
from configurator.rulebook.ranges import Range


class _Pin(NamedTuple):
    """An input of a whole that pins one of its components."""

    family: Family
    component: Component
    inner: str
    name: str


def add_component_options(options: Options, request: Request, options_of: Callable[[Request], Options]) -> None:
    """Adds those of every whole of the request's line. `options_of` answers for a component."""
    for family in request.line.families:
        for component in family.components.values():
            inner_options = options_of(_what_is_sure(request, family, component))
            for inner, name in component.passed.items():
                pin = _Pin(family, component, inner, name)
                if inner in inner_options.choices and name not in options.choices:
                    options.choices[name] = _listed(request, pin, inner_options.choices[inner])
                if inner in inner_options.ranges and name not in options.ranges:
                    options.ranges[name] = _ranges(request, pin, inner_options.ranges[inner])


def _what_is_sure(request: Request, family: Family, component: Component) -> Request:
    """The inputs that the component is handed whatever the whole's choices."""
    first, *others = (case.request.given for case in whole_problem(request, family).cases(component).rows)
    shared = dict(first)
    for name in component.worked_out:
        if any(other.get(name) != first.get(name) for other in others):
            shared.pop(name, None)
    return inner_request(request, component, shared)


def _listed(request: Request, pin: _Pin, inner_options: list[Option]) -> list[Option]:
    """The values of a pin that lists them."""
    spec = pin.component.line.inputs[pin.inner]
    values = {option.value: spec.read(option.value) for option in inner_options if option.possible}
    possible = _possible(request, pin, list(values.values()))
    options = []
    for option in inner_options:
        if not option.possible:
            option = option.model_copy(update={"reason": about(pin.component.label, option.reason or "")})
        elif as_key(values[option.value]) not in possible:
            option = Option(value=option.value, possible=False, reason=_why_not(request, pin))
        options.append(option)
    return options


def _ranges(request: Request, pin: _Pin, inner_ranges: list[OptionRange]) -> list[OptionRange]:
    """The values of a numeric choice."""
    reasons: dict[float, str | None] = {}
    for each in inner_ranges:
        reason = each.reason and about(pin.component.label, each.reason)
        reasons |= dict.fromkeys(Range(each.first, each.last, each.step).values(), reason)
    possible = _possible(request, pin, [value for value, reason in reasons.items() if reason is None])
    ranges = RangeOptions(sorted(reasons), possible, min(each.step for each in inner_ranges))
    return ranges.options(lambda value: reasons[value] or _why_not(request, pin))


def _possible(request: Request, pin: _Pin, values: list[Value]) -> set[Value | None]:
    """Of the values that the component can have by itself, those with which some whole passes."""
    without = request.changed({pin.name: None})
    problem = whole_problem(without, pin.family)
    is_shared = len(handed_pins([pin.family], pin.name)) > 1
    if problem.is_loose(pin.component) and not is_shared and not _is_read_elsewhere(pin):
        others = [rule for rule in problem.candidate_rules if rule.copy not in pin.component.copies]
        is_possible = any(space.obeying(others).exists() for space in _spaces(without, pin.family))
        return set(map(as_key, values)) if is_possible else set()
    in_reach = set() if is_shared or _is_read_elsewhere(pin) else _in_reach(without, pin)
    hidden = _hidden_range(pin)
    if hidden and in_reach.issuperset(map(as_key, values)):
        return _swept(without, pin, hidden, values)
    conditions = {as_key(value): _has(without, pin, value) for value in values if as_key(value) in in_reach}
    possible: set[Value | None] = set()
    for space in _spaces(without, pin.family):
        back_end = space.passing().back_end
        assert isinstance(back_end, Unlisted)
        holding = back_end.which_can_hold(list(conditions.values()))
        possible |= {value for value, condition in conditions.items() if condition in holding}
    for value in values:
        if as_key(value) not in conditions and Search(request.changed({pin.name: value})).is_possible():
            possible.add(as_key(value))
    return possible


def _hidden_range(pin: _Pin) -> str | None:
    """The whole's choice for a pin that is a long range of a component with a single copy."""
    copy, *others = pin.component.copies
    for name, inner in copy.choices.items():
        if inner == pin.inner and not others and name in long_ranges(pin.family):
            return name
    return None


def _swept(request: Request, pin: _Pin, hidden: str, values: list[Value]) -> set[Value | None]:
    """The possible values of such a range, without a search for each. The hidden choice holds their codes."""
    inner_values = pin.component.line.families[0].choices[pin.inner].values
    value_of = {as_key(float(code)): as_key(value) for code, value in enumerate(inner_values)}
    wanted = set(map(as_key, values))
    feature = Structure.of(pin.family).feature(hidden)
    possible: set[Value | None] = set()
    for space in _spaces(request, pin.family):
        codes = space.passing().back_end.possible({feature: {code for code in value_of if value_of[code] in wanted}})
        possible.update(value_of[code] for code in codes[feature])
    return possible


def _spaces(request: Request, family: Family) -> list[Space]:
    """The whole's assemblies that its own pins leave, if there are any."""
    return [space for space in Search(request).shortlist if space.family is family]


def _is_read_elsewhere(pin: _Pin) -> bool:
    """Whether a rule that a file spells out, or another component, rests on the input."""
    for rule in pin.family.binding_rules:
        is_its_own = rule.copy in pin.component.copies or rule.id == pin.component.asking_rule
        if not is_its_own and pin.name in rule.basis.inputs:
            return True
    return False


def _in_reach(request: Request, pin: _Pin) -> set[Value | None]:
    """The values that pinning only picks out. Any other would also change what the component assumes or offers."""
    line = pin.component.line
    if pin.inner not in line.pins or pin.inner in line.openers | line.steering:
        return set()
    cases = whole_problem(request, pin.family).cases(pin.component).rows
    shortlists = {case.request.preferences: case.search.shortlist for case in cases}
    return set.intersection(*(set(values_of(line, spaces, pin.inner)) for spaces in shortlists.values()))


def _has(request: Request, pin: _Pin, value: Value) -> Condition:
    """That every copy has the value; and, where to pin the component is to ask for it, that there is one."""
    problem, component = whole_problem(request, pin.family), pin.component
    spaces = [apply_pin(component.line, Space.of(family), pin.inner, value) for family in component.line.families]
    conditions = [problem.within(copy, spaces) for copy in component.copies]
    if pin.name in component.own_pins:
        conditions.append(problem.is_there(component.copies[0]))
    return combined(conditions, needs_all=True)


def _why_not(request: Request, pin: _Pin) -> str:
    """Names the rules of the whole that bear on the component."""
    hidden = {name for copy in pin.component.copies for name in copy.choices}
    rules = [*pin.family.fixed_rules, *request.problem(pin.family).restricting]
    bearing = [rule.title for rule in rules if not rule.is_tie and not hidden.isdisjoint(rule.basis.choices)]
    if not bearing:
        return say("no assembly with it suits the other inputs")
    return say("no assembly with it suits the other inputs and passes: {rules}", rules=all_of(bearing))
