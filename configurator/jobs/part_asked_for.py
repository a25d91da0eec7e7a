"""The lines of a bill of material that one part's number or name asks for."""

from configurator import limits
from configurator.context import Context
from configurator.designation.remark import read_part
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.spares import describe, lines_wished
from configurator.jobs.wholes.levels import lines_in_levels, picked_in_levels
from configurator.language import say, to_say
from configurator.results import BomLine
from configurator.rulebook.spelling import fold


def lines_of_part(context: Context, assembly: Assembly, part: str, only_wear: bool) -> list[BomLine]:
    """In a whole, they stand under their component, which may be named: `motor_coupling.020`. Raises InputError."""
    designation = designate(assembly)
    component, words = _split(assembly, part)

    def pick(owner: Assembly, path: str) -> list[BomLine]:
        if component and path != component:
            return []
        return _lines_meant(context, owner, words)

    lines = picked_in_levels(assembly, pick)
    meant = _without_assemblies(lines)
    if not meant:
        raise _no_such_part(assembly, part)
    if len({(line.component, line.part or line.name) for line in meant}) > 1:
        several = ", ".join(dict.fromkeys(_in_its_component(line, describe(line)) for line in meant))
        message = to_say("{designation} has several parts that {part} may mean: {parts}")
        raise InputError(say(message, designation=designation, part=quoted(part), parts=several), "part")
    if only_wear and all(line.kind != "wear" for line in meant):
        message = to_say("part {part} of {designation} is not a wear part; ask for it without spares")
        raise InputError(say(message, part=part, designation=designation), "part")
    return [line for line in lines if line.kind in ("wear", "assembly") or not only_wear]


def _split(assembly: Assembly, part: str) -> tuple[str, str]:
    """The path of the component that the text starts with, which may be empty, and the rest."""
    paths = {line.component for line in lines_in_levels(assembly) if line.component}
    for path in sorted(paths, key=len, reverse=True):
        if part.startswith(f"{path}."):
            return path, part.removeprefix(f"{path}.")
    return "", part


def _lines_meant(context: Context, assembly: Assembly, words: str) -> list[BomLine]:
    """The assembly's own lines with this number, or with this name."""
    said = read_part(words[: limits.DESIGNATION_CHARACTERS], context.lexicon, frozenset([assembly.family]))
    lines = lines_wished(assembly, said.ordered_parts[0])
    variants = {fold(line.variant or "") for line in lines}
    if said.specials or any(fold(statement.value) not in variants for statement in said.statements):
        return []
    return lines


def _no_such_part(assembly: Assembly, part: str) -> InputError:
    """Names the parts that it has."""
    numbers = []
    for line in _without_assemblies(lines_in_levels(assembly)):
        if line.part:
            numbers.append(_in_its_component(line, line.part))
    message = to_say("{designation} has no part {part}; its parts are {parts}")
    if not numbers:
        message = to_say("{designation} has no part {part}; its parts are not numbered")
    listed = ", ".join(dict.fromkeys(numbers))
    return InputError(say(message, designation=designate(assembly), part=quoted(part), parts=listed), "part")


def _without_assemblies(lines: list[BomLine]) -> list[BomLine]:
    return [line for line in lines if line.kind != "assembly"]


def _in_its_component(line: BomLine, text: str) -> str:
    """As one asks for that part."""
    return f"{line.component}.{text}" if line.component else text
