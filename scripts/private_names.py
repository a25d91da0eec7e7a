"""A contract for import-linter: no module imports a name that starts with an underscore from another of ours.

Ruff refuses `thing._name`, but lets such an import pass within one top-level package.
"""

import ast
from collections.abc import Iterator
from pathlib import Path

from importlinter import Contract, ContractCheck, output

PACKAGE = "configurator"


class PrivateNames(Contract):
    """Reads the sources, as the graph of imports knows only modules."""

    def check(self, graph: object, verbose: bool) -> ContractCheck:
        """Lists every breach."""
        breaches = []
        for path in sorted(Path(PACKAGE).rglob("*.py")):
            for line, name in private_imports(path.read_text(encoding="utf-8")):
                breaches.append(f"{path}, line {line}: imports {name}")
        return ContractCheck(kept=not breaches, metadata={"breaches": breaches})

    def render_broken_contract(self, check: ContractCheck) -> None:
        """Prints each breach."""
        for breach in check.metadata["breaches"]:
            output.print_error(breach)


def private_imports(source: str) -> Iterator[tuple[int, str]]:
    """The line and the dotted name of each private thing of ours that the source imports."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        elif isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        else:
            continue
        for name in names:
            package, *parts = name.split(".")
            if package == PACKAGE and any(part.startswith("_") and not part.endswith("__") for part in parts):
                yield node.lineno, name
