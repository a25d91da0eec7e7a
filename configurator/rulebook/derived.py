"""What higher packages work out from the rules alone, kept for as long as those rules live."""

import threading
from collections.abc import Callable
from typing import Self, TypeVar, cast

Result = TypeVar("Result")

# One lock for all owners: one result often rests on another, and an owner must stay fit to be stored.
_LOCK = threading.RLock()


class KeepsDerived:
    """Gives a family or a rule book a typed memory of the results of functions of itself."""

    def derived(self, work_out: Callable[[Self], Result]) -> Result:
        """`work_out(self)`, run once however many threads ask."""
        kept: dict[object, object] = vars(self).setdefault("_derived", {})
        if work_out not in kept:
            with _LOCK:
                if work_out not in kept:
                    kept[work_out] = work_out(self)
        return cast(Result, kept[work_out])
