"""A configurator and its desk word their messages in their own language, whichever thread calls them."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from configurator.language import speaking

Method = TypeVar("Method", bound=Callable[..., Any])


def in_own_language(method: Method) -> Method:
    """Runs a method in the `_language` of its object."""

    @wraps(method)
    def spoken_method(self: Any, /, *arguments: Any, **keywords: Any) -> Any:
        with speaking(self._language):
            return method(self, *arguments, **keywords)

    return cast(Method, spoken_method)
