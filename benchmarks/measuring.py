"""Timing and reporting."""

import statistics
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any

COMMAND = str(Path(sys.executable).with_name("configurator"))


def race(
    runners: Mapping[str, Callable[[Any], Any]], cases: Sequence[Any], turn: int = 1
) -> tuple[dict[str, float], dict[str, list[Any]]]:
    """Median seconds and answers, by runner. Each takes `turn` cases in a row, so load hits all alike.

    The first turn only warms up.
    """
    seconds: dict[str, list[float]] = {name: [] for name in runners}
    answers: dict[str, list[Any]] = {name: [] for name in runners}
    for first in range(0, len(cases), turn):
        for (name, runner), case in product(runners.items(), cases[first : first + turn]):
            start = time.perf_counter()
            answers[name].append(runner(case))
            seconds[name].append(time.perf_counter() - start)
    medians = {name: statistics.median(times[turn:]) for name, times in seconds.items()}
    print("  medians: " + ", ".join(f"{name} {1000 * median:.1f} ms" for name, median in medians.items()))
    return medians, answers


def report(what: str, figure: float, at_least: float | None = None, at_most: float | None = None) -> None:
    met = (at_least is None or figure >= at_least) and (at_most is None or figure <= at_most)
    goal = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"  {what}: {figure:.2f} (goal {goal}: {'met' if met else 'MISSED'})", flush=True)


def require_same(what: str, ours: Sequence[Any], theirs: Sequence[Any]) -> None:
    for index, (one, other) in enumerate(zip(ours, theirs, strict=True)):
        if one != other:
            sys.exit(f"  {what} differs on case {index}: {one} against {other}")
    print(f"  {what} agrees on all {len(ours)} cases")
