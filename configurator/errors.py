"""The errors that a user can cause and mend."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from configurator.language import say

_LONGEST_QUOTE = 60
_LONGEST_QUOTED_BITS = 200  # Python refuses to print a very long integer.


class ConfiguratorError(Exception):
    """Base of every error whose text is meant for the user."""


class InputError(ConfiguratorError, ValueError):
    """An input cannot be used. `input` names it, where one is at fault."""

    def __init__(self, message: str, input: str | None = None) -> None:
        super().__init__(message)
        self.input = input


class RuleError(ConfiguratorError):
    """A rule file or table is broken, at `file` and `line`."""

    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.cause}"


class SolverError(ConfiguratorError):
    """The solver reached no verdict. This never means that there is no solution."""


class Place(NamedTuple):
    """A line of a rule file or table."""

    file: str
    line: int

    def error(self, cause: str) -> RuleError:
        """A RuleError at this place."""
        return RuleError(self.file, self.line, cause)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a sentence that offers the nearest known word, or nothing."""
    nearest = get_close_matches(word[:100], list(known), n=1, cutoff=0.7)
    if not nearest:
        return ""
    return "; " + say("did you mean {word}?", word=nearest[0])


def quoted(value: object) -> str:
    """A user's value, short and on one line, for a message."""
    if isinstance(value, int) and value.bit_length() > _LONGEST_QUOTED_BITS:
        return say("a number that large")
    text = repr(value)
    if len(text) <= _LONGEST_QUOTE:
        return text
    closing_mark = text[-1]
    return f"{text[: _LONGEST_QUOTE - 4]}…{closing_mark}"
