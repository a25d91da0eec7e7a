import sys

from benchmarks import batch, large, processes, selecting, serving

BENCHMARKS = {"select": selecting, "processes": processes, "batch": batch, "large": large, "http": serving}

if __name__ == "__main__":
    names = sys.argv[1:] or list(BENCHMARKS)
    if unknown := [name for name in names if name not in BENCHMARKS]:
        sys.exit(f"{unknown[0]} is not a benchmark; there are {', '.join(BENCHMARKS)}")
    for name in names:
        print(f"\n{name}: {BENCHMARKS[name].__doc__}", flush=True)
        BENCHMARKS[name].run()
