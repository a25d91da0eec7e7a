"""The order text of a spare part."""

from configurator import results
from configurator.context import Context
from configurator.designation.write import designate
from configurator.errors import InputError
from configurator.jobs.sheet import describe
from configurator.jobs.spares import Spare
from configurator.language import say

_BETWEEN_CLAUSES = ", "


def spare_order_text(context: Context, result: results.Calculation, spare: Spare) -> str:
    """With what the inputs ask of a mounted part, such as a hub's bore. Raises InputError if that is not clear."""
    line = spare.line
    name = f"{line.part}, {line.name}" if line.part else line.name
    text = say("Spare part {part}, for {designation}", part=name, designation=designate(spare.assembly))
    ordered = result.assembly
    if ordered is None or not any(_is_of(spare, mounting) for mounting in ordered.mounting):
        return text
    assembly, _ = context.recall(result)
    plain = describe(assembly, assembly.scope({}))
    _require_one_mounting(spare, [mounting for mounting in ordered.mounting if mounting not in plain.mounting])
    plain_clauses = plain.order_text.split(_BETWEEN_CLAUSES)
    added = [clause for clause in ordered.order_text.split(_BETWEEN_CLAUSES) if clause not in plain_clauses]
    return _BETWEEN_CLAUSES.join([text, *added])


def _require_one_mounting(spare: Spare, changed: list[results.Mounting]) -> None:
    """Where the inputs change how parts are mounted, they must say one thing about this part. Raises InputError."""
    own = {mounting.text for mounting in changed if _is_of(spare, mounting)}
    if changed and len(own) != 1:
        made = "; ".join(say("{side} side: {text}", side=each.side, text=each.text) for each in changed)
        message = say(
            "the row does not say how the part {part} is to be made; it gives {made}", part=spare.key, made=made
        )
        raise InputError(message, "part")


def _is_of(spare: Spare, mounting: results.Mounting) -> bool:
    """Whether it is the mounting of this part."""
    if spare.line.part:
        return mounting.part == spare.line.part
    return mounting.text.startswith(spare.line.name)
