"""The door as the command line uses it. It is not public."""

from dataclasses import replace
from typing import Any

from configurator.api.door import Configurator


class CommandConfigurator(Configurator):
    """Starts quickly, as it keeps the built-in rules in the user's cache folder."""

    _uses_cache = True

    def adjust(self, **settings: Any) -> None:
        """Takes `solver`, `time_limit` and `lenient` late: only the rules tell whether those flags are a user's."""
        self._recipe = replace(self._recipe, **settings)
        self._context = replace(self._context, **settings)
