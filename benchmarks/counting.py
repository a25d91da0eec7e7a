"""exact counts of large products, against their formulas"""

import math
import tempfile
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

from benchmarks.generated_models import write_family
from benchmarks.measuring import Settings, report, require_same
from configurator.engine.counting.assemblies import count_assemblies
from configurator.engine.space import Space
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family

_GOAL_SECONDS = 10


def _write(folder: Path, name: str, choices: dict[str, str], requirements: list[str]) -> None:
    """A family with a rule for each requirement."""
    rules = [f"  - {{id: r{index}, require: {text}}}" for index, text in enumerate(requirements)]
    write_family(folder, name, choices, ["rules:", *rules])


def _numbers(choices: int, values: int) -> dict[str, str]:
    """Choices that each take the whole numbers from 0."""
    return {f"x{index}": f"{{values: {list(range(values))}}}" for index in range(choices)}


def _rising(choices: dict[str, str]) -> list[str]:
    """The requirements that make copies which only swap places one."""
    return [f"{one} <= {other}" for one, other in pairwise(choices)]


def write_group(folder: Path, name: str, is_small: bool) -> int:
    """At most so many of 200 flags. Like the other shapes, it gives the count that a formula has."""
    flags, most = (80, 30) if is_small else (200, 60)
    choices = {f"f{index}": "{kind: flag}" for index in range(flags)}
    _write(folder, name, choices, [" + ".join(f"(1 if {flag} else 0)" for flag in choices) + f" <= {most}"])
    return sum(math.comb(flags, taken) for taken in range(most + 1))


def write_lengths(folder: Path, name: str, is_small: bool) -> int:
    """Six lengths of 3,000 values each, with a limit on their sum."""
    lengths, values = 6, 200 if is_small else 3_000
    choices, most = _numbers(lengths, values), 2 * values
    _write(folder, name, choices, [" + ".join(choices) + f" <= {most}"])
    count = 0
    for too_long in range(most // values + 1):
        ways = math.comb(most - too_long * values + lengths, lengths)
        count += (-1) ** too_long * math.comb(lengths, too_long) * ways
    return count


def write_copies(folder: Path, name: str, is_small: bool) -> int:
    """Copies of a part with many values, in rising order."""
    copies, values = (12, 400) if is_small else (50, 3_000)
    choices = _numbers(copies, values)
    _write(folder, name, choices, _rising(choices))
    return math.comb(values + copies - 1, copies)


def write_limited_copies(folder: Path, name: str, is_small: bool) -> int:
    """The same with a limit on their sum. These are the partitions that fit into a rectangle."""
    copies, values, most = (8, 30, 100) if is_small else (50, 100, 2_000)
    choices = _numbers(copies, values)
    _write(folder, name, choices, [*_rising(choices), " + ".join(choices) + f" <= {most}"])
    by_sum = [1] + [0] * most  # the coefficients of the Gaussian binomial
    for step in range(1, copies + 1):
        for total in reversed(range(values - 1 + step, most + 1)):
            by_sum[total] -= by_sum[total - (values - 1 + step)]
        for total in range(step, most + 1):
            by_sum[total] += by_sum[total - step]
    return sum(by_sum)


SHAPES: dict[str, Callable[[Path, str, bool], int]] = {
    "group": write_group,
    "lengths": write_lengths,
    "copies": write_copies,
    "limited-copies": write_limited_copies,
}


def _timed_count(family: Family, settings: Settings) -> int:
    """Reports the time of the count alone, without that of reading the rules."""
    space = Space.of(family)
    start = settings.clock()
    count = count_assemblies(space)
    report(f"{family.id}, a count of {len(str(count))} digits, in s", settings.clock() - start, at_most=_GOAL_SECONDS)
    return count


def run(settings: Settings) -> None:
    """On generated shapes, and on the products in the folder that is given."""
    with tempfile.TemporaryDirectory() as folder:
        expected = [write(Path(folder), name, False) for name, write in SHAPES.items()]
        families = RuleBook([folder]).families
        require_same("the count", [_timed_count(families[name], settings) for name in SHAPES], expected)
    if settings.models is None:
        return
    for model in sorted({path.parent for path in settings.models.glob("**/*.yaml")}):
        book = RuleBook([model])
        print(f" {model.name}")
        for family in book.families.values():
            if family.id not in book.built_in:
                print(f"  {_timed_count(family, settings)}")
