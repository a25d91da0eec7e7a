"""Builds a family's groups. Each becomes a rule on the number of its members that hold."""

from configurator.language import say, to_say
from configurator.rulebook.compile.inputs import CHOICES_HEADING
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.expressions.template import Template, optional_template
from configurator.rulebook.family import Family
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.groups import GroupRule
from configurator.rulebook.translations.worded import in_english

_MOST_MEMBERS_NAMED = 8
_NO_BRACES = str.maketrans("{}", "()")
_FALSE = Node("constant", name="false", number=0.0)


def build_group(family: Family, spec: schema.GroupSpec) -> GroupRule:
    """One entry of `groups`. Raises RuleError."""
    names, place = family.names, spec.id.place
    texts = _member_texts(spec)
    members = [_member(family, text) for text in texts]
    if spec.label:
        _head_members(family, texts, spec.label)
    least, most = _bounds(spec)
    title = str(spec.label or spec.id.replace("-", " ").capitalize())
    message = spec.message or Located.at(_default_message(family, spec, title, texts), place)
    return GroupRule(
        id=str(spec.id),
        title=title,
        require=Expression(_requirement(spec, [member.tree for member in members]), place, names),
        place=place,
        when=names.condition(spec.when),
        message=Template(message, names),
        source=optional_template(spec.source, names),
        quiet=True,
        utilisation=False,
        has_working=False,
        members=members,
        least=least,
        most=most,
    )


def _head_members(family: Family, texts: list[Located], label: Located) -> None:
    """In help and forms, a member that names no heading stands under the label of its first labelled group."""
    for name in texts:
        if name in family.choices and family.inputs[name].group == CHOICES_HEADING:
            family.inputs[name].group = str(in_english(label))


def _member_texts(spec: schema.GroupSpec) -> list[Located]:
    """Raises RuleError unless the group is of just one kind, and names no member twice."""
    lists = [texts for texts in (spec.any_of, spec.exactly_one_of, spec.of) if texts]
    if len(lists) != 1 or bool(spec.of) != bool(spec.at_most):
        raise spec.id.place.error("a group needs just one of any_of, exactly_one_of, or at_most with of")
    seen = set()
    for text in lists[0]:
        if text in seen:
            raise text.place.error(f"the member {text} stands twice")
        seen.add(text)
    return lists[0]


def _member(family: Family, text: Located) -> Expression:
    """True where the assembly has the member, and never blank."""
    written = family.names.expression(text)
    choice = family.choices.get(text)
    if written.kind == "flag":
        can_be_blank = choice is None or choice.spec.optional
        tree = Node("first", (written.tree, _FALSE)) if can_be_blank else written.tree
    elif choice and choice.spec.optional:
        tree = Node("known", (written.tree,))
    else:
        raise text.place.error(f"{text} cannot be a member: a member is a flag, an optional choice or a condition")
    return Expression(tree, text.place, family.names, written.text)


def _bounds(spec: schema.GroupSpec) -> tuple[int, int]:
    """The fewest and the most members that may hold."""
    if spec.at_most:
        return 0, spec.at_most
    if spec.exactly_one_of:
        return 1, 1
    return 1, len(spec.any_of)


def _requirement(spec: schema.GroupSpec, members: list[Node]) -> Node:
    """The group in the words of an ordinary rule."""
    if spec.any_of:
        return Node("or", (_FALSE, *members))
    if spec.at_most:
        return Node("not", (Node(">", (_count(members), _number(spec.at_most))),))
    return Node("==", (_count(members), _number(1)))


def _count(members: list[Node]) -> Node:
    """How many hold. The sum is built by halves, so that it is never nested deeply."""
    if len(members) == 1:
        return Node("if", (members[0], _number(1), _number(0)))
    half = len(members) // 2
    return Node("+", (_count(members[:half]), _count(members[half:])))


def _number(figure: int) -> Node:
    return Node("number", number=float(figure))


def _default_message(family: Family, spec: schema.GroupSpec, title: str, texts: list[Located]) -> str:
    """Says what the group takes, and names its first members."""
    labels = [family.label(text) for text in texts[:_MOST_MEMBERS_NAMED]]
    if len(texts) > _MOST_MEMBERS_NAMED:
        labels.append("…")
    if spec.any_of:
        message = to_say("{group} takes at least one of {members}")
    elif spec.exactly_one_of:
        message = to_say("{group} takes exactly one of {members}")
    else:
        message = to_say("{group} takes at most {most} of {members}")
    return say(message, group=title, members=", ".join(labels), most=spec.at_most).translate(_NO_BRACES)
