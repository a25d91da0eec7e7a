"""Finds the copies that a function such as `sum` runs over, from the names that stand in it."""

from collections.abc import Iterator, Mapping

from configurator.errors import Place
from configurator.rulebook.components.component import Component
from configurator.rulebook.expressions.syntax import Node, runs_over_copies

Run = tuple[Component, ...]
"""A component of the whole, then one inside that, and so on: `shelf.box` stands for every box of every shelf."""


def run_of(function: Node, components: Mapping[str, Component], place: Place) -> Run:
    """The repeated component that is named, or else the only optional one, or the only one. Raises RuleError."""
    paths = [path_of(node.name, components) for node in _own_nodes(function) if node.op == "name"]
    paths = [path for path in paths if path]
    candidates = _repeated(paths) or _optional(paths) or [path[:1] for path in paths]
    longest = max(candidates, key=len, default=())
    if not longest or any(longest[: len(other)] != other for other in candidates):
        found = ", ".join(dict.fromkeys(map(dotted, candidates))) or "none"
        raise place.error(
            f"{function.op} runs over one component, as in {function.op}(name.value), and this names {found}"
        )
    run = _as_far_as_all_agree([path for path in paths if path[: len(longest)] == longest], longest)
    _refuse_double_meaning(function, run, components, place)
    return run


def path_of(name: str, components: Mapping[str, Component]) -> Run:
    """The components that a name such as `shelf.box.mass` leads through."""
    path = []
    for word in name.split(".")[:-1]:
        if word not in components:
            break
        path.append(components[word])
        components = components[word].line.families[0].components
    return tuple(path)


def named_component(node: Node, components: Mapping[str, Component]) -> Run:
    """The path to the component that is named with no value after it. Empty for anything else."""
    path = path_of(f"{node.name}.", components)
    return path if node.op == "name" and dotted(path) == node.name else ()


def dotted(run: Run) -> str:
    """As it is written."""
    return ".".join(component.name for component in run)


def _own_nodes(function: Node) -> Iterator[Node]:
    """Those in its argument, down to any other function over copies."""
    pending = list(function.parts)
    while pending:
        node = pending.pop()
        yield node
        if not runs_over_copies(node):
            pending.extend(reversed(node.parts))


def _repeated(paths: list[Run]) -> list[Run]:
    """Each beginning of a path that ends at a repeated component."""
    return [start for path in paths for start in _beginnings(path) if start[-1].is_repeated]


def _optional(paths: list[Run]) -> list[Run]:
    """Each beginning of a path that ends at an optional component."""
    return [start for path in paths for start in _beginnings(path) if start[-1].counter]


def _beginnings(path: Run) -> list[Run]:
    """From its first component alone to all of it."""
    return [path[:end] for end in range(1, len(path) + 1)]


def _as_far_as_all_agree(paths: list[Run], run: Run) -> Run:
    """`sum(shelf.lamp.mass)` leaves out a shelf with no lamp. `sum(shelf.mass + shelf.lamp.mass)` may not."""
    for longer in _beginnings(paths[0])[len(run) :]:
        if all(path[: len(longer)] == longer for path in paths):
            run = longer
    return run


def _refuse_double_meaning(function: Node, run: Run, components: Mapping[str, Component], place: Place) -> None:
    """In `all(sum(shelf.box.mass) <= shelf.rating)`, the sum could be that of one shelf or that of them all."""
    for inner in filter(runs_over_copies, _own_nodes(function)):
        for node in inner.walk():
            path = named_component(node, components) or path_of(node.name if node.op == "name" else "", components)
            for shared in _repeated([path[:-1]]):
                if shared == run[: len(shared)]:
                    own = shared[-1].line.families[0].id
                    raise place.error(
                        f"{inner.op} over {dotted(path)} could mean each {shared[-1].name} by itself or all together; "
                        f"make it a value of {own} for the one, or of this family for the other"
                    )
