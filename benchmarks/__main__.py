"""Runs the benchmarks: python -m benchmarks --help."""

import argparse
import importlib
from pathlib import Path

from benchmarks.measuring import Settings

BENCHMARKS = {
    "select": "selecting",
    "processes": "processes",
    "models": "models",
    "optimum": "optimum",
    "large": "large",
    "count": "counting",
    "wholes": "wholes",
    "ranges": "ranges",
    "batch": "batch",
    "http": "serving",
    "desk": "desk",
    "desk-load": "desk_load",
}
ON_REQUEST = {"long-batch": "long_batch", "page": "page"}


def main() -> None:
    """Runs those that are named, or all but the longest."""
    modules = BENCHMARKS | ON_REQUEST
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(modules)}")
    parser.add_argument("--quick", action="store_true", help="few cases, for a first look")
    parser.add_argument("--models", type=Path, help="a folder with a large product in each of its folders")
    parser.add_argument("--earlier", type=Path, help="a checkout of the commit to hold batch against")
    arguments = parser.parse_args()
    for name in arguments.names:
        if name not in modules:
            parser.error(f"{name} is not a benchmark; there are {', '.join(modules)}")
    if arguments.models and not any(arguments.models.glob("**/*.yaml")):
        parser.error(f"{arguments.models} holds no rule file")
    if arguments.earlier and not (arguments.earlier / "configurator").is_dir():
        parser.error(f"{arguments.earlier} is not a checkout of this project")
    settings = Settings(arguments.quick, arguments.models, arguments.earlier)
    for name in arguments.names or BENCHMARKS:
        module = importlib.import_module(f"benchmarks.{modules[name]}")
        print(f"\n{name}: {module.__doc__}", flush=True)
        module.run(settings)


if __name__ == "__main__":
    main()
