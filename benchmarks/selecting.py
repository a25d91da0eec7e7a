"""warm select and options, against CPMpy and python-constraint"""

import random
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import cpmpy

import configurator
from benchmarks.duties import Duty, claw_duty
from benchmarks.measuring import Settings, race, report, require_same
from benchmarks.reference import smallest_by_enumeration
from configurator.api import built_in, context_of
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.results import Selection

_CLAW_FAMILIES = ("tschan-s", "tschan-b", "nor-mex")
_CHOICES = ("type", "size", "attachment", "element")
_PLAIN = {"connection": "shaft-shaft", "brake": "none"}


class _TableModel:
    """One CPMpy table of all claw assemblies, with only the torque, speed and bore rules."""

    def __init__(self) -> None:
        families = [context_of(built_in()).book.families[name] for name in _CLAW_FAMILIES]
        listed = {designate(each): each for family in families for each in Space.of(family).listed().each()}
        self.assemblies = sorted(listed.values(), key=_standing)
        self.rows = [[place, *self._row(assembly)] for place, assembly in enumerate(self.assemblies)]

    @staticmethod
    def _row(assembly: Assembly) -> list[int]:
        is_plain = all(assembly[name] == value for name, value in _PLAIN.items())
        bores = sorted(assembly[name] for name in ("drive_bore", "driven_bore"))
        choices = (_CLAW_FAMILIES.index(assembly.family.id), *map(assembly.rank, _CHOICES))
        return [int(figure) for figure in (*choices, is_plain, assembly["T_KN"], assembly["n_max"], *bores)]

    def __call__(self, duty: Duty) -> int | None:
        columns = [cpmpy.intvar(min(column), max(column)) for column in zip(*self.rows, strict=True)]
        place, *_, is_plain, torque, speed, small_bore, large_bore = columns
        thin, thick = sorted((duty["drive_shaft"], duty["driven_shaft"]))
        rules = [is_plain == 1, torque > int(duty["torque"]), speed >= duty["speed"]]
        model = cpmpy.Model(cpmpy.Table(columns, self.rows), *rules, small_bore >= thin, large_bore >= thick)
        model.minimize(place)
        return _standing(self.assemblies[place.value()]) if model.solve() else None


def _standing(assembly: Assembly) -> int:
    """The element step and the size, which are all that the three rules can decide."""
    return int(1000 * assembly["special_element"] + assembly["size"])


def _by_enumeration(duty: Duty) -> str | None:
    families = [context_of(built_in()).book.families[name] for name in _CLAW_FAMILIES]
    smallest = smallest_by_enumeration(families, {name: float(figure) for name, figure in duty.items()}, _PLAIN)
    return smallest and designate(smallest)


def _with_solver(solver: str) -> Callable[[Duty], Selection]:
    """`select` over the built-in families."""
    context = replace(context_of(built_in()), solver=solver)
    return lambda duty: select(Request.for_selection(context, duty))


def run(settings: Settings) -> None:
    """The full result each time, with its checks, alternatives and reasons."""
    chance, turn = random.Random(1), settings.size(50, 20)
    duties = [claw_duty(chance) for _ in range(settings.size(250, 60))]
    # So low a drive peak never decides, and the plain model can give the same sizes.
    duties = [duty | {"drive_peak": duty["torque"]} for duty in duties]
    runners: dict[str, Any] = {
        "CPMpy": _TableModel(),
        "cp-sat": _with_solver("cp-sat"),
        "table": _with_solver("table"),
        "options": lambda duty: configurator.options(**duty),
    }
    if not settings.quick:
        runners["python-constraint"] = _by_enumeration
    seconds, answers = race(runners, duties, settings.clock, turn)
    selections = answers["cp-sat"]
    assemblies = [each.assembly and context_of(built_in()).recall(each)[0] for each in selections]
    require_same("the table", [each.model_dump() for each in answers["table"]], [s.model_dump() for s in selections])
    require_same("CPMpy's size", [each and _standing(each) for each in assemblies], answers["CPMpy"])
    offered = [any(o.possible and o.value == "none" for o in each.choices["brake"]) for each in answers["options"]]
    require_same("options", [each.status == "ok" for each in selections], offered)
    report("CPMpy over select by cp-sat", seconds["CPMpy"] / seconds["cp-sat"], at_least=5)
    report("CPMpy over select by the table", seconds["CPMpy"] / seconds["table"], at_least=20)
    report("options over select by cp-sat", seconds["options"] / seconds["cp-sat"], at_most=3)
    if not settings.quick:
        designations = [each and designate(each) for each in assemblies]
        require_same("python-constraint", designations, answers["python-constraint"])
        report("python-constraint over select by cp-sat", seconds["python-constraint"] / seconds["cp-sat"], at_least=2)
