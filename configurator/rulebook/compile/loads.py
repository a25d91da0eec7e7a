"""Gives a family a rule for each load that its files have none for: such a load is on request."""

from configurator.errors import did_you_mean
from configurator.language import ENGLISH, say, spoken
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input


def hold_back_unrated_loads(family: Family, merged: Merged) -> None:
    """Call this once the family's own rules are built."""
    reasons = merged.mapping("unrated")
    loads = [name for name, spec in family.inputs.items() if spec.is_load]
    for named in merged.sources[0].spec.unrated:
        if named not in loads:
            raise named.place.error(f"{named} is not a load{did_you_mean(named, loads)}")
    rated = {name for rule in family.rules if rule.effect != "warn" for name in rule.basis.inputs}
    for name in loads:
        if name in rated:
            continue
        if name not in reasons:
            family.forgotten_loads.append(name)
        family.rules.append(_on_request_if_given(family, family.inputs[name], reasons.get(name)))


def _on_request_if_given(family: Family, load: Input, reason: Located | None) -> Rule:
    """A load of zero is harmless."""
    place = reason.place if reason else load.place
    named = load.name if spoken() == ENGLISH else load.words
    message = reason or Located.at(say("the rules have no rating for {load}", load=named), place)
    return Rule(
        id=f"unrated-{load.name.replace('_', '-')}",
        title=load.label,
        require=family.names.expression(Located.at(f"first(asked({load.name}), 0) == 0", place), "flag"),
        place=place,
        effect="on_request",
        message=Template(message, family.names),
        quiet=True,
        has_working=False,
    )
