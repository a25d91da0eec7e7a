"""A price list names parts as the rule files do, in English. So every language finds the same rows."""

from configurator.context import Context
from configurator.engine.assembly import Assembly
from configurator.language import ENGLISH
from configurator.results import BomLine


def as_listed(assembly: Assembly, line: BomLine) -> BomLine:
    """The line of the assembly's bill of material, with the part's English name."""
    scope = assembly.fixed
    for part in assembly.family.parts:
        name = part.texts["name"]
        if name.english is name or name.fill_anyway(scope) != line.name:
            continue
        if "when" not in part.figures or part.figures["when"].holds(scope):
            return line.model_copy(update={"name": name.english.fill_anyway(scope)})
    return line


def all_as_listed(context: Context, designation: str, lines: list[BomLine]) -> list[BomLine]:
    """The same for lines of the assembly that has this designation."""
    if context.language == ENGLISH:
        return lines
    resolution = context.read_designation(designation).resolution
    if resolution is None or resolution.assembly is None:
        return lines
    return [as_listed(resolution.assembly, line) for line in lines]
