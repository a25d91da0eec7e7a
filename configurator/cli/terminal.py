"""Text that is safe to show on a terminal."""

import contextlib
import re
import sys

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Each control character becomes a blank, so that users' text cannot steer the terminal."""
    return _CONTROLS.sub(" ", text)


def complain(text: str) -> None:
    """One line on standard error."""
    with contextlib.suppress(OSError):
        print(printable(text), file=sys.stderr, flush=True)
