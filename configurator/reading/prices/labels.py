"""What a message calls the fields of a price list."""

from configurator.language import say, to_say

_LABELS = {
    "designation": to_say("designation"),
    "family": to_say("family"),
    "size": to_say("size"),
    "part": to_say("part"),
    "variant": to_say("variant"),
    "surcharge": to_say("surcharge"),
    "when": to_say("condition"),
    "factor": to_say("factor"),
    "from": to_say("lowest quantity"),
    "to": to_say("highest quantity"),
    "per": to_say("price unit"),
    "unit": to_say("unit"),
    "valid_from": to_say("valid from"),
    "valid_until": to_say("valid until"),
    "validity": to_say("validity"),
    "currency": to_say("currency"),
    "name": to_say("name"),
    "note": to_say("note"),
    "price": to_say("price"),
}


def label_of(field: str) -> str:
    """In the spoken language."""
    return say(_LABELS.get(field, field))
