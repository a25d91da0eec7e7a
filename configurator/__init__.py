"""A rules-engine configurator for shaft couplings. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from configurator.errors import ConfiguratorError, InputError, RuleError, SolverError

if TYPE_CHECKING:
    from configurator.api import Configurator, bom, catalogue, margins, options, select, validate, validate_parts
    from configurator.results import Bom, Catalogue, LintReport, Margins, Options, Selection, Validation

__all__ = [
    "Bom",
    "Catalogue",
    "Configurator",
    "ConfiguratorError",
    "InputError",
    "LintReport",
    "Margins",
    "Options",
    "RuleError",
    "Selection",
    "SolverError",
    "Validation",
    "bom",
    "catalogue",
    "margins",
    "options",
    "select",
    "validate",
    "validate_parts",
]


def __getattr__(name: str) -> Any:
    """Loads the engine on first use, so that `--help` starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'configurator' has no attribute {name!r}")
    results = import_module("configurator.results")
    globals()[name] = getattr(results, name, None) or getattr(import_module("configurator.api"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
