"""A rules-engine configurator for shaft couplings. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from configurator.desk.errors import (
    ConflictError,
    DatabaseRefusedError,
    DatabaseUnavailableError,
    EditConflictError,
    NotFoundError,
)
from configurator.errors import ConfiguratorError, InputError, RuleError, SolverError

if TYPE_CHECKING:
    from configurator.api.batch_stream import BatchStream
    from configurator.api.door import Configurator
    from configurator.api.functions import (
        batch,
        bom,
        catalogue,
        count,
        count_by_family,
        datasheet,
        margins,
        open_quote,
        options,
        quote,
        recheck,
        render,
        request_template,
        select,
        stream_batch,
        validate,
        validate_parts,
    )
    from configurator.desk.desk import Desk
    from configurator.desk.records import Comparison, Customer, QuoteList, StoredQuote
    from configurator.quoting.answer import Line
    from configurator.quoting.batch import Batch
    from configurator.quoting.quote import Quote
    from configurator.quoting.recheck import Recheck
    from configurator.quoting.settings import Settings
    from configurator.results import Bom, Catalogue, Count, LintReport, Margins, Options, Selection, Validation

__all__ = [
    "Batch",
    "BatchStream",
    "Bom",
    "Catalogue",
    "Comparison",
    "Configurator",
    "ConfiguratorError",
    "ConflictError",
    "Count",
    "Customer",
    "DatabaseRefusedError",
    "DatabaseUnavailableError",
    "Desk",
    "EditConflictError",
    "InputError",
    "Line",
    "LintReport",
    "Margins",
    "NotFoundError",
    "Options",
    "Quote",
    "QuoteList",
    "Recheck",
    "RuleError",
    "Selection",
    "Settings",
    "SolverError",
    "StoredQuote",
    "Validation",
    "batch",
    "bom",
    "catalogue",
    "count",
    "count_by_family",
    "datasheet",
    "margins",
    "open_quote",
    "options",
    "quote",
    "recheck",
    "render",
    "request_template",
    "select",
    "stream_batch",
    "validate",
    "validate_parts",
]

# The module of each class that is neither an error nor in results.py.
_HOMES = {
    "Batch": "configurator.quoting.batch",
    "BatchStream": "configurator.api.batch_stream",
    "Comparison": "configurator.desk.records",
    "Configurator": "configurator.api.door",
    "Customer": "configurator.desk.records",
    "Desk": "configurator.desk.desk",
    "Line": "configurator.quoting.answer",
    "Quote": "configurator.quoting.quote",
    "QuoteList": "configurator.desk.records",
    "Recheck": "configurator.quoting.recheck",
    "Settings": "configurator.quoting.settings",
    "StoredQuote": "configurator.desk.records",
}


def __getattr__(name: str) -> Any:
    """Loads the engine on first use, so that `--help` starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'configurator' has no attribute {name!r}")
    if name.islower():
        home = "configurator.api.functions"
    else:
        home = _HOMES.get(name, "configurator.results")
    globals()[name] = getattr(import_module(home), name)
    return globals()[name]


def __dir__() -> list[str]:
    """The public names, also those that are not loaded yet."""
    return __all__
