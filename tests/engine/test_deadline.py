"""One time limit for a request, cancelling, and signals."""

import _thread
import random
import signal
import threading
import time
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest

from benchmarks.generated_models import PricedProduct, write_family
from configurator import SolverError
from configurator.api import built_in, context_of
from configurator.engine import deadline
from configurator.engine.space import Space
from configurator.jobs import option_plan, reasons
from configurator.jobs import select as selecting
from configurator.jobs.options import options
from configurator.jobs.request import Request

SOON = 0.2
PATIENCE = 5
"""Left alone, the hard products take far longer than this."""


def write_pigeons(folder):
    """Fifteen choices that must all differ, and fourteen values: no SAT solver proves that soon."""
    names = [f"p{i}" for i in range(15)]
    rules = [f"  - {{id: {one}-{other}, require: {one} != {other}}}" for one, other in combinations(names, 2)]
    write_family(folder, "pigeons", dict.fromkeys(names, f"{{values: {list(range(14))}}}"), ["rules:", *rules])
    return "pigeons"


def write_knit(folder):
    """A solution is found at once, and the proof that it is the cheapest is hard."""
    priced = PricedProduct.closely_knit(0, choices=120, tables=700)
    chance = random.Random(0)
    priced.prices = [[Decimal(chance.randint(100, 120)) for _ in prices] for prices in priced.prices]
    priced.write(folder)
    return "priced"


@pytest.fixture(scope="module", params=[write_pigeons, write_knit], ids=["SAT", "CP-SAT"])
def hard(request, load, tmp_path_factory):
    folder = tmp_path_factory.mktemp("hard")
    family = request.param(folder)
    context = load(folder, listed=False)
    Space.of(context.book.families[family])

    def solve(seconds=60):
        selecting.select(Request.for_selection(replace(context, time_limit=seconds), {"family": family}))

    start = time.monotonic()
    with pytest.raises(SolverError):
        solve(SOON)
    assert time.monotonic() - start < 4 * PATIENCE
    return solve


@pytest.fixture(autouse=True)
def stops_in_time():
    threads, start = threading.active_count(), time.monotonic()
    yield
    assert time.monotonic() - start < PATIENCE
    for timer in threading.enumerate():
        if isinstance(timer, threading.Timer):
            timer.join()
    assert threading.active_count() <= threads


def test_what_was_not_proved_in_time_is_no_answer(hard):
    with pytest.raises(SolverError, match=r"no verdict within the time limit of 0\.5 s"):
        hard(0.5)


def test_another_thread_can_cancel(hard):
    with deadline.cancellable() as handle, pytest.raises(deadline.CancelledError):
        threading.Timer(SOON, handle.cancel).start()
        hard()
    deadline.check()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_a_solve(hard, number):
    earlier = signal.signal(number, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(SOON, _thread.interrupt_main, [number]).start()
            hard()
    finally:
        signal.signal(number, earlier)


def test_an_inner_limit_cannot_extend_an_outer_one():
    with deadline.time_limit(0), deadline.time_limit(60), pytest.raises(deadline.OutOfTimeError):
        deadline.check()


def run_out_of_time(*_, **__):
    with deadline.time_limit(0):
        deadline.check()


@pytest.mark.parametrize(
    ("step", "torque", "status"),
    [
        ("alternatives", 500, "ok"),
        ("why_not_smaller", 500, "ok"),
        ("find_conflict", 5e7, "no_solution"),
        ("explain_conflict", 5e7, "no_solution"),
        ("repairs", 5e7, "no_solution"),
    ],
)
def test_an_explanation_that_runs_out_of_time_says_so(monkeypatch, step, torque, status):
    monkeypatch.setattr(selecting, step, run_out_of_time)
    selection = selecting.select(Request.for_selection(context_of(built_in()), {"torque": torque, "speed": 1000}))
    assert selection.status == status
    assert sum("time limit" in warning for warning in selection.warnings) == 1


def test_options_stand_without_their_reasons(monkeypatch):
    def verdicts(choices):
        return [each.possible for found in choices.values() for each in found]

    context, duty = context_of(built_in()), {"torque": 9000, "brake": "drum"}
    in_full = options(context, duty).choices
    monkeypatch.setattr(reasons.Reasons, "look_in", run_out_of_time)
    monkeypatch.setattr(option_plan.Plan, "unlisted_reason", run_out_of_time)
    cut_short = options(context, duty).choices
    assert verdicts(cut_short) == verdicts(in_full)
    assert "time limit" in cut_short["size"][0].reason
