"""Builds the values of a numeric choice from its range."""

from configurator import limits
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.ranges import Range, declared_range

MOST_VALUES = limits.COMBINATIONS - 1
"""With the blank of an optional choice, they are as many as one rule may tie together."""
_VALUES_TRIED_AT_EACH_END = 10


def checked_range(name: Located, spec: schema.ChoiceSpec) -> Range | None:
    """The choice's range, if it has one. Raises RuleError."""
    if spec.first is None and spec.last is None and spec.step is None:
        return None
    declared = declared_range(spec)
    if declared is None:
        raise name.place.error(f"the range of {name} needs both from and to")
    if spec.values or spec.kind not in (None, "number"):
        raise name.place.error(f"{name} has a range, so it is a number and lists no values")
    if declared.last < declared.first:
        raise name.place.error(f"the range of {name} ends below its start")
    if declared.size > MOST_VALUES:
        raise name.place.error(
            f"the range of {name} has more than the limit of {MOST_VALUES} values; take a longer step"
        )
    _refuse_long_figures(name, declared)
    return declared


def _refuse_long_figures(name: Located, declared: Range) -> None:
    """A designation must write each value in full. The longest figures lie at the ends."""
    positions = range(declared.size)
    for position in (*positions[:_VALUES_TRIED_AT_EACH_END], *positions[-_VALUES_TRIED_AT_EACH_END:]):
        value = declared.value_at(position)
        if float(to_text(value)) != value:
            raise name.place.error(
                f"the value {value!r} of {name} has too many digits to be written in full; "
                "take a longer step, or another unit"
            )
