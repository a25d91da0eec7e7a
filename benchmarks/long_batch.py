"""batch of 100,000 mixed rows, against 10,000"""

from benchmarks.batch import compare_with_library, mixed_rows, run_batch
from benchmarks.measuring import ROOT, Settings, report


def run(settings: Settings) -> None:
    """The time must grow no faster than the rows, and the memory stay bounded."""
    count = settings.size(10_000, 500)
    rows = mixed_rows(10 * count)
    short, long = run_batch(ROOT, mixed_rows(count)), run_batch(ROOT, rows)
    compare_with_library(rows, long.answers)
    report("ten times the rows, over the time", long.seconds / short.seconds, at_most=11)
    if long.megabytes:
        report("largest process, in MB", long.megabytes, at_most=500)
