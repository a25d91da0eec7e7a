"""What a message calls the field of a column. The names of fields are English, so other languages take labels."""

from collections.abc import Mapping

from configurator.language import ENGLISH, say, spoken, to_say
from configurator.rulebook.inputs import Input

_OWN_LABELS = {
    "reference": to_say("Item"),
    "quantity": to_say("Quantity"),
    "designation": to_say("Designation"),
    "description": to_say("Description"),
    "part": to_say("Spare part"),
    "discount": to_say("Discount"),
}


def name_of_input(spec: Input) -> str:
    """As in `drive_shaft`, or its label."""
    if spoken() == ENGLISH:
        return spec.name
    return spec.label


def name_of_field(field: str, inputs: Mapping[str, Input] | None = None) -> str:
    """That of one of these inputs, or of a field that every request has, such as `quantity`."""
    if inputs and field in inputs:
        return name_of_input(inputs[field])
    if spoken() == ENGLISH or field not in _OWN_LABELS:
        return field
    return say(_OWN_LABELS[field])
