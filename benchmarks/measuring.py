"""Timing and reporting."""

import os
import statistics
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[1]
COMMAND = [sys.executable, "-m", "configurator"]


class Settings(NamedTuple):
    """What the command line asks for."""

    quick: bool
    models: Path | None
    earlier: Path | None

    def size(self, full: int, quick: int) -> int:
        """How many cases to run."""
        return quick if self.quick else full

    @property
    def clock(self) -> Callable[[], float]:
        """A quick run goes by processor time, which a busy machine changes less."""
        return time.process_time if self.quick else time.perf_counter


def used_by_children() -> float:
    """The processor time of all processes that this one has started and that have ended. Zero on Windows."""
    times = os.times()
    return times.children_user + times.children_system


def environment(checkout: Path = ROOT, **more: str) -> dict[str, str]:
    """That of a process which runs the code in this checkout, from compiled bytecode as an installed one does."""
    return os.environ | {"PYTHONPATH": str(checkout), "PYTHONDONTWRITEBYTECODE": "", **more}


def race(
    runners: Mapping[str, Callable[[Any], Any]],
    cases: Sequence[Any],
    clock: Callable[[], float],
    turn: int = 1,
    warm_up: bool = True,
) -> tuple[dict[str, float], dict[str, list[Any]]]:
    """Median seconds and answers, by runner. Each takes `turn` cases in a row, so load hits all alike.

    With `warm_up`, the first turn is not timed.
    """
    seconds: dict[str, list[float]] = {name: [] for name in runners}
    answers: dict[str, list[Any]] = {name: [] for name in runners}
    for first in range(0, len(cases), turn):
        for name, runner in runners.items():
            for case in cases[first : first + turn]:
                start = clock()
                answers[name].append(runner(case))
                seconds[name].append(clock() - start)
    skipped = turn if warm_up else 0
    medians = {name: statistics.median(times[skipped:]) for name, times in seconds.items()}
    print("  medians: " + ", ".join(f"{name} {1000 * median:.1f} ms" for name, median in medians.items()))
    return medians, answers


def report(what: str, figure: float, at_least: float | None = None, at_most: float | None = None) -> None:
    """Prints a figure beside its goal."""
    if at_least is not None:
        goal, is_met = f"at least {at_least:.3g}", figure >= at_least
    else:
        goal, is_met = f"at most {at_most:.4g}", at_most is not None and figure <= at_most
    print(f"  {what}: {figure:.2f} (goal {goal}: {'met' if is_met else 'MISSED'})", flush=True)


def require_same(what: str, ours: Sequence[Any], theirs: Sequence[Any]) -> None:
    """Ends the run if two contestants differ on any case."""
    for index, (one, other) in enumerate(zip(ours, theirs, strict=True)):
        if one != other:
            sys.exit(f"  {what} differs on case {index}: {str(one)[:300]} against {str(other)[:300]}")
    print(f"  {what} agrees on all {len(ours)} cases")


def peak_megabytes(pid: int) -> float | None:
    """Of the largest among a running process and its children. None where the system does not tell, as Linux does."""
    try:
        status = Path(f"/proc/{pid}/status").read_text()
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return None
    own = [int(line.split()[1]) / 1024 for line in status.splitlines() if line.startswith("VmHWM")]
    return max([*own, *(peak_megabytes(int(child)) or 0 for child in children)], default=None)
