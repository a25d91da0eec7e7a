"""The one assembly that a form's pins name, for when it has too little to size on."""

from collections.abc import Mapping

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.counting.assemblies import page_of
from configurator.engine.deadline import time_limit
from configurator.errors import InputError
from configurator.jobs.count import counted
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.validate import validate
from configurator.jobs.wholes.members import handed_pins, sure_requests
from configurator.results import Validation
from configurator.rulebook.book import ProductLine

_ENOUGH_TO_TELL = 2
"""A second assembly shows that the pins leave a choice."""


def validate_named(context: Context, line: ProductLine, inputs: Mapping[str, str]) -> Validation | None:
    """Its verdict under all the inputs. None where the pins leave a choice, or the inputs are only half a duty."""
    pins = {name: text for name, text in inputs.items() if name in line.pins or handed_pins(line.families, name)}
    if not pins.keys() - {"family"}:
        return None
    try:
        with time_limit(context.time_limit):
            assembly = _only_assembly(Request.read(context, line, pins))
            if assembly is None:
                return None
            return validate(context, designate(assembly), inputs)
    except InputError:
        return None  # The objection to selecting says what is lacking.


def _only_assembly(request: Request) -> Assembly | None:
    """None unless the pins, with what a selection would assume, leave exactly one."""
    found: list[Assembly] = []
    for space in Search(request).shortlist:
        if space.family.components:
            # Asking the components first spares nearly every search through the wholes.
            if not all(map(_only_assembly, sure_requests(request, space.family).values())):
                return None
            space = counted(request, space, warnings=[])
        found += page_of(space, 0, _ENOUGH_TO_TELL, None)
    if len(found) != 1:
        return None
    return found[0]
