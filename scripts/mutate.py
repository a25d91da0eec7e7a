"""Breaks the code on purpose, one place at a time and in a copy, and counts the breaks that no test notices.

docs/testing.md has the method. Run `python scripts/mutate.py --help` for the options.
"""

import argparse
import compileall
import hashlib
import re
import shutil
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from breaks import Break, python_breaks, rule_breaks
from trial import START_UP, Seen, first_failure, survey

ROOT = Path(__file__).resolve().parents[1]
NOT_COPIED = shutil.ignore_patterns(".*", "__pycache__")
SECONDS_TO_TRY_UNBROKEN = 0.1


@dataclass(frozen=True)
class Target:
    """Some sources and the tests that should guard them, each as patterns with blanks between."""

    sources: str
    tests: str
    breaks: int
    keywords: str = ""
    """Narrows the tests, as pytest's -k does."""
    functions: str = ""
    """Narrows the breaks to the functions that this regular expression names."""
    only_locks: bool = False


SIZING_TESTS = "tests/jobs/test_*.py"
QUICK_SIZING_TESTS = "not (every_listed or motor_table or rising_load or explanations or remarks or test_parts)"
TARGETS = {
    "sizing-rules": Target(
        "rules/methods/din-740.yaml rules/methods/couplings.yaml rules/methods/*-hubs.yaml "
        "rules/families/tschan-tk.yaml rules/families/tormax-vsg.yaml",
        SIZING_TESTS,
        breaks=24,
        keywords=QUICK_SIZING_TESTS,
    ),
    "sizing-code": Target(
        "configurator/rulebook/expressions/operations.py configurator/rulebook/expressions/lookup.py "
        "configurator/jobs/loads.py configurator/jobs/margins.py configurator/jobs/checks.py",
        SIZING_TESTS + " tests/rulebook/test_operations.py",
        breaks=18,
        keywords=QUICK_SIZING_TESTS + " and not (separate_calculation or only_a_figure)",
    ),
    "sizing-engine": Target(
        "configurator/engine/keys.py configurator/engine/unlisted.py",
        "tests/engine/test_optimum.py tests/engine/test_exact_sums.py",
        breaks=20,
        keywords="not (listed or huge or base or steps or rebates)",
        functions="whole_sums|as_decimal|_meets_sums|_first_by_cp_sat",
    ),
    "money": Target(
        "configurator/pricing/*.py configurator/quoting/totals.py configurator/quoting/discounts.py "
        "configurator/quoting/lines.py configurator/quoting/quantity_breaks.py",
        "tests/pricing/test_*.py tests/quoting/test_quote.py tests/quoting/test_terms.py",
        breaks=28,
        keywords="not (pdf or misreading or documents or markup or renders or logo or example or new_rules or locale)",
    ),
    "reading-files": Target(
        "configurator/textfile/*.py configurator/rulebook/figures.py configurator/reading/sheets/*.py "
        "configurator/reading/request/*.py",
        "tests/textfile/test_*.py tests/reading/test_*.py tests/rulebook/test_inputs.py",
        breaks=26,
        keywords="not test_properties",
    ),
    "reading-prices": Target("configurator/reading/prices/*.py", "tests/pricing/test_*.py", breaks=10),
    "locking": Target("configurator/**/*.py", "tests/*/test_*_threads.py", breaks=100, only_locks=True),
}


def main() -> None:
    """Prints a line for each break, and then the counts."""
    options = read_options()
    counts = []
    with tempfile.TemporaryDirectory() as folder:
        tree = shutil.copytree(ROOT, Path(folder).resolve() / "tree", ignore=NOT_COPIED)
        compileall.compile_dir(tree, quiet=1)
        for name, target in TARGETS.items():
            if not name.startswith(tuple(options.targets or TARGETS)):
                continue
            breaks = choose_breaks(tree, target, options)
            if breaks:
                arguments = options.tests or [*find(tree, target.tests), "-k", target.keywords]
                survivors = try_breaks(tree, breaks, arguments, options.seconds)
                counts.append(f"{name}: {len(breaks)} breaks, {len(breaks) - survivors} killed, {survivors} survived")
    print("\n".join(counts) or "There is no such break.")


def read_options() -> argparse.Namespace:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("targets", nargs="*", help=f"the start of any of: {', '.join(TARGETS)} (default: all)")
    parser.add_argument("--seed", default="1", help="another seed draws other breaks")
    parser.add_argument("--breaks", type=int, help="how many to draw for each target")
    parser.add_argument("--seconds", type=float, default=3, help="the most test time for one break (default: 3)")
    parser.add_argument("--match", default="", help="draw only breaks whose line of output has this regular expression")
    parser.add_argument("--again", type=Path, help="try the survivors in this output of an earlier run")
    parser.add_argument("--tests", nargs="+", help="run these test files in place of the target's own")
    return parser.parse_args()


def find(tree: Path, patterns: str) -> list[str]:
    """The files that match, as paths from the top of the tree."""
    paths = []
    for pattern in patterns.split():
        paths += sorted(path.relative_to(tree).as_posix() for path in tree.glob(pattern))
    return paths


def choose_breaks(tree: Path, target: Target, options: argparse.Namespace) -> list[Break]:
    """A seeded draw of the target's breaks, or the survivors of an earlier run."""
    breaks = []
    for path in find(tree, target.sources):
        text = (tree / path).read_text(encoding="utf-8")
        if path.endswith(".yaml"):
            breaks += rule_breaks(path, text)
        elif not target.only_locks:
            breaks += python_breaks(path, text)
        elif "Lock" in text:
            breaks += [each for each in python_breaks(path, text) if each.removes_lock]
    breaks = [each for each in breaks if re.match(target.functions, each.change)]
    breaks = [each for each in breaks if re.search(options.match, str(each))]
    if options.again:
        survivors = re.findall(r"^SURVIVED (\S+):\d+: (.*)  \[", options.again.read_text(encoding="utf-8"), re.M)
        return [each for each in breaks if (each.path, each.change) in survivors]
    # Drawing by a digest, with no line number in it, keeps most of the draw when the code changes.
    breaks.sort(key=lambda each: hashlib.sha256(f"{options.seed} {each.path} {each.change}".encode()).digest())
    return breaks[: options.breaks or target.breaks]


def try_breaks(tree: Path, breaks: list[Break], arguments: list[str], seconds: float) -> int:
    """Tries each break against the tests that pytest finds by the arguments. Gives the number of survivors."""
    tests = survey(tree, sorted({each.path for each in breaks if each.lines_to_reach}), arguments)
    start_up = tests.pop(START_UP)
    if not tests:
        raise SystemExit(f"No test passes on the unbroken code: pytest {' '.join(arguments)}")
    print(f"{len(tests)} tests pass unbroken, in {sum(seen.seconds for seen in tests.values()):.0f} s", flush=True)
    kills: Counter[str] = Counter()
    false_alarm = first_failure(tree, likeliest_killers(list(tests), tests, kills, SECONDS_TO_TRY_UNBROKEN))
    if false_alarm:
        raise SystemExit(f"A trial fails with nothing broken, so it would prove nothing: {false_alarm}")
    survivors = 0
    for each in breaks:
        reaching = [name for name, seen in tests.items() if reaches(seen, each) or reaches(start_up, each)]
        chosen = likeliest_killers(reaching, tests, kills, seconds)
        killer = try_break(tree, each, chosen)
        if killer:
            kills[killer] += 1
            print(f"killed   {each}  [{killer}]", flush=True)
        else:
            survivors += 1
            print(f"SURVIVED {each}  [{len(chosen)} of the {len(reaching)} tests that reach it]", flush=True)
    return survivors


def reaches(seen: Seen, fault: Break) -> bool:
    """Whether a test can meet the fault. Any test may meet a rule or a constant."""
    if fault.lines_to_reach is None:
        return True
    return not seen.lines.get(fault.path, set()).isdisjoint(fault.lines_to_reach)


def likeliest_killers(
    names: list[str], tests: dict[str, Seen], kills: Counter[str], most_seconds: float
) -> dict[str, float]:
    """The tests that have killed before and then the quickest, each with its seconds, until the time is used up."""
    chosen = {}
    seconds = 0.0
    for name in sorted(names, key=lambda name: (name not in kills, tests[name].seconds)):
        if seconds < most_seconds:
            chosen[name] = tests[name].seconds
            seconds += tests[name].seconds
    return chosen


def try_break(tree: Path, fault: Break, tests: dict[str, float]) -> str | None:
    """What killed the break, or None if it survives."""
    if not tests:
        return None
    path = tree / fault.path
    unbroken = path.replace(tree / "unbroken")
    path.write_text(fault.broken_text, encoding="utf-8")
    try:
        return first_failure(tree, tests)
    finally:
        unbroken.replace(path)


if __name__ == "__main__":
    main()
