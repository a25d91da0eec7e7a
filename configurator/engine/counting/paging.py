"""A stretch of a network's solutions in the order of the choices. Counting skips those before it."""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress

from configurator.engine.counting.joining import TooEntangledError
from configurator.engine.counting.network import Network
from configurator.engine.counting.pruning import pruned
from configurator.engine.counting.solutions import count_solutions, list_solutions
from configurator.rulebook.relations import Codes

MOST_LISTED_AT_ONCE = 5_000


def solutions_between(network: Network, total: int, choices: int, places: range) -> Iterator[Codes]:
    """Of its `total` solutions, those at these places, each as the codes of the first `choices` variables."""
    start, stop = places.start, places.stop
    pending = [(network, total)]
    place = 0
    while pending and place < stop:
        part, count = pending.pop()
        if count == 0 or place + count <= start:
            place += count
            continue
        solutions = _all_if_few(part, count, choices)
        if solutions is None:
            pending += reversed(_halves(part, count))
        else:
            yield from solutions[max(start - place, 0) : stop - place]
            place += count


def first_without_search(network: Network, choices: int) -> Codes | None:
    """The first solution, if each choice in turn can take the first value that pruning leaves it."""
    smaller = pruned(network)
    codes = []
    for variable in range(choices):
        if smaller is None:
            return None
        values = smaller.values(variable).tolist()
        codes.append(values[0])
        if len(values) > 1:
            smaller = pruned(smaller.narrowed({variable: range(values[1])}))
    return None if smaller is None else tuple(codes)


def beginning_like(network: Network, first: Codes, needed: int) -> tuple[Network, int]:
    """The solutions that share as many leading choices with the first as leaves enough of them; and their number."""
    parts: dict[int, tuple[Network, int]] = {}

    def has_enough(open_choices: int) -> bool:
        shared = first[: len(first) - open_choices]
        part = network.narrowed({variable: range(code, code + 1) for variable, code in enumerate(shared)})
        parts[open_choices] = part, count_solutions(part)
        return parts[open_choices][1] >= needed

    # A count is the quicker the fewer choices are open, so their number is doubled before it is halved.
    too_few, enough = -1, 0
    while not has_enough(enough) and enough < len(first):
        too_few, enough = enough, min(2 * enough + 1, len(first))
    return parts[bisect_left(range(enough), True, lo=too_few + 1, key=has_enough)]


def _all_if_few(network: Network, count: int, choices: int) -> list[Codes] | None:
    """None if they cannot be listed at once."""
    if count <= MOST_LISTED_AT_ONCE:
        with suppress(TooEntangledError):
            return list_solutions(network, choices)
    return None


def _halves(network: Network, count: int) -> list[tuple[Network, int]]:
    """The solutions with the earlier and with the later values of the first open choice, each with their number."""
    smaller = pruned(network) or network
    variable = next(variable for variable, domain in enumerate(smaller.domains) if domain.sum() > 1)
    values = smaller.values(variable).tolist()
    middle = values[len(values) // 2]
    earlier = smaller.narrowed({variable: range(middle)})
    later = smaller.narrowed({variable: range(middle, values[-1] + 1)})
    earlier_count = count_solutions(earlier)
    return [(earlier, earlier_count), (later, count - earlier_count)]
