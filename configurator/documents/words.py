"""The words for the codes that results carry."""

from configurator.language import say, to_say

_KINDS_OF_PART = {"part": to_say("part"), "wear": to_say("wear part"), "fastener": to_say("fastener")}
_SIDES = {"drive": to_say("Drive side"), "driven": to_say("Driven side")}


def kind_in_words(kind: str) -> str:
    """What kind of part it is."""
    return say(_KINDS_OF_PART[kind])


def side_in_words(side: str) -> str:
    """The heading of one side of an assembly. A rule file may name sides of its own."""
    if side in _SIDES:
        return say(_SIDES[side])
    return say("{side} side", side=side[:1].upper() + side[1:])
