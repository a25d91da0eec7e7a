"""Runs tests for scripts/mutate.py, each time in a fresh process and in a copy of the tree."""

import gc
import importlib
import multiprocessing
import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import pytest

# Where processes can be forked, these are imported once for all trials. The project's own code never is.
LIBRARIES = ["pytest", "hypothesis.strategies", "numpy", "pydantic.main", "yaml", "click", "rich.console", "openpyxl"]
LIBRARIES += ["babel.numbers", "pint", "ortools.sat.python.cp_model", "pysat.solvers", "rapidfuzz", "xlsxwriter"]
LIBRARIES += ["babel.dates", "pydantic.fields", "pydantic._internal._generate_schema", "xlrd", "sqlalchemy"]
PYTEST_OPTIONS = ["-p", "no:cacheprovider", "--tb=no", "--assert=plain"]
# A trial is in an endless loop once it has used this many times the processor time of its tests, and then some more.
MOST_SLOWDOWN = 2
SPARE_SECONDS = 10
MOST_SECONDS = 600
START_UP = "start-up"
"""Stands in a survey beside the tests, for the loading of the built-in rules."""


@dataclass
class Seen:
    """What one test does on the unbroken code."""

    seconds: float = 0
    lines: dict[str, set[int]] = field(default_factory=dict)
    """The lines that it runs, by the path of their file."""


class Survey:
    """A pytest plug-in that notes how long each passing test takes, and which lines of the sources it runs."""

    def __init__(self, sources: list[str]) -> None:
        self.sources = {str(Path(path).resolve()): path for path in sources}
        self.tests: dict[str, Seen] = {}
        self.current = Seen()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        with self.watching(item.nodeid):
            return (yield)

    @contextmanager
    def watching(self, name: str) -> Iterator[None]:
        """Notes under this name what happens in the block."""
        self.current = self.tests[name] = Seen()
        if self.sources:
            threading.settrace(self.on_call)
            sys.settrace(self.on_call)
        start = time.process_time()
        try:
            yield
        finally:
            sys.settrace(None)
            self.current.seconds = time.process_time() - start

    def pytest_runtest_logreport(self, report):
        if not report.passed:
            self.tests.pop(report.nodeid, None)

    def on_call(self, frame, event, argument):
        """Follows a function line by line only if it is in one of the sources."""
        if frame.f_code.co_filename not in self.sources:
            return None
        lines = self.current.lines.setdefault(self.sources[frame.f_code.co_filename], set())

        def on_line(frame, event, argument):
            lines.add(frame.f_lineno)
            return on_line

        return on_line


class Trial:
    """A pytest plug-in that runs the chosen tests in their order, and ends the process at the first failure."""

    def __init__(self, tests: list[str], answer) -> None:
        self.tests = tests
        self.answer = answer

    def pytest_collection_modifyitems(self, items):
        by_name = {item.nodeid: item for item in items}
        items[:] = [by_name[name] for name in self.tests if name in by_name]

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.end(report.nodeid)

    def end(self, killer: str | None) -> None:
        """Sends the answer, and does not wait for threads that the break may have left hanging."""
        self.answer.send(killer)
        os._exit(0)

    def end_an_endless_loop(self, expected_seconds: float) -> None:
        """Watches the processor time, which a busy machine does not stretch."""
        while time.process_time() < MOST_SLOWDOWN * expected_seconds + SPARE_SECONDS:
            time.sleep(1)
        self.end("an endless loop")


def survey(tree: Path, sources: list[str], arguments: list[str]) -> dict[str, Seen]:
    """The tests that pytest finds by these arguments and that pass, with what each does."""
    return _in_new_process(_survey, tree, sources, arguments)


def first_failure(tree: Path, tests: dict[str, float]) -> str | None:
    """The first of the tests that fails, or what else went wrong. None if all pass.

    `tests` has the seconds that each took on the unbroken code.
    """
    try:
        return _in_new_process(_try, tree, tests)
    except TimeoutError:
        return "a hang"
    except EOFError:
        return "a crash"


def _survey(answer, tree: Path, sources: list[str], arguments: list[str]) -> None:
    """The body of the survey's process."""
    _move_into(tree)
    plugin = Survey(sources)
    importlib.import_module("configurator.api")
    with plugin.watching(START_UP):
        _load_rule_book(cache="off")
    pytest.main([*PYTEST_OPTIONS, *arguments], [plugin])
    answer.send(plugin.tests)


def _try(answer, tree: Path, tests: dict[str, float]) -> None:
    """The body of a trial's process."""
    _move_into(tree)
    # The compiled form of a broken file must not outlive it.
    sys.dont_write_bytecode = True
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    trial = Trial(list(tests), answer)
    threading.Thread(target=trial.end_an_endless_loop, args=[sum(tests.values())], daemon=True).start()
    # With one cache for all trials, the rules are compiled again only after a break that can change them.
    _load_rule_book(cache=str(tree / "cache"))
    files = sorted({name.partition("::")[0] for name in tests})
    if pytest.main([*PYTEST_OPTIONS, *files], [trial]) == pytest.ExitCode.OK:
        trial.end(None)
    trial.end("a failure to import")


def _load_rule_book(cache: str) -> None:
    """Makes the configurator that most tests share."""
    os.environ["CONFIGURATOR_CACHE"] = cache
    from configurator.api import built_in

    built_in()


def _move_into(tree: Path) -> None:
    """Makes this process, and any that it starts, use the copy and print nothing."""
    gc.freeze()  # Collecting would copy every page that the libraries share with the parent.
    os.chdir(tree)
    sys.path.insert(0, str(tree))
    os.environ.update(PYTHONPATH=str(tree), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    for stream in (sys.stdout, sys.stderr):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _in_new_process(work, *arguments):
    """What `work` sends back. Raises TimeoutError, or EOFError if the process dies."""
    context = multiprocessing.get_context("spawn")
    if "forkserver" in multiprocessing.get_all_start_methods():
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(LIBRARIES)
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=work, args=(sender, *arguments))
    process.start()
    sender.close()
    try:
        if not receiver.poll(MOST_SECONDS):
            raise TimeoutError
        return receiver.recv()
    finally:
        process.kill()
        process.join()
