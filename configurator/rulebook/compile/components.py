"""Builds the components of a whole, and the choices that say how many of each it has and what they are."""

from configurator import limits
from configurator.errors import Place
from configurator.language import say
from configurator.rulebook.compile.inputs import check_name
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.rivals import FindFamilies, competing_families
from configurator.rulebook.components.component import ABSENT, Component, Copy
from configurator.rulebook.components.numbering import Numbering, rows_in_order
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.family import Choice, Family
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.product_line import ProductLine
from configurator.rulebook.ranges import declared_range
from configurator.rulebook.translations.glossary import as_words
from configurator.rulebook.translations.worded import Worded

_MOST_NUMBERED = 5_000
"""A family with more assemblies keeps its own choices in each copy. One choice of so many values slows a solver."""


def build_components(merged: Merged, find: FindFamilies) -> dict[str, Component]:
    """Each component, with its copies. What it is handed is added later. Raises RuleError."""
    components = {}
    taken = {*merged.mapping("inputs"), *merged.mapping("choices"), *merged.mapping("values")}
    choices_so_far = 0
    for name, spec in merged.mapping("components").items():
        check_name(name)
        label = spec.label or merged.sources[0].glossary.word(as_words(name))
        component = _build_component(name, label[:1].upper() + label[1:], spec, competing_families(name, spec, find))
        forms = label.forms if isinstance(label, Worded) else merged.sources[0].glossary.forms(as_words(name))
        component.labels = list(dict.fromkeys([component.label, *forms.values()]))
        for own_name in (name, component.counter):
            if own_name in taken and (own_name != component.counter or own_name not in merged.mapping("inputs")):
                raise name.place.error(f"the component {name} needs the name {own_name}, which is taken")
        choices_so_far += sum(len(copy.choices) for copy in component.copies)
        if choices_so_far > limits.CHOICES_IN_COMPONENTS:
            raise name.place.error(f"the components have over {limits.CHOICES_IN_COMPONENTS} choices in all copies")
        components[str(name)] = component
    return components


def counting_choices(components: dict[str, Component]) -> dict[Located, Choice]:
    """Whether each optional component is there, and how many there are of each repeated one. The fewest come first."""
    choices = {}
    for component in components.values():
        if component.counter is None:
            continue
        values = [float(number) for number in range(component.least, component.most + 1)]
        kind: ValueKind = "number" if component.is_repeated else "flag"
        choice = _choice(component.counter, counting_label(component), kind, values, component.place)
        choices[Located.at(component.counter, component.place)] = choice
    return choices


def counting_label(component: Component) -> str:
    """That of the choice which says whether the component is there, or how many there are."""
    if component.is_repeated:
        return say("{component}, how many", component=component.label)
    return component.label


def hidden_choices(components: dict[str, Component]) -> dict[str, Choice]:
    """The choices of every copy. Each value is the number of an assembly, or the code of a value inside."""
    choices = {}
    for component in components.values():
        for copy in component.copies:
            for name, inner in copy.choices.items():
                if component.numbering:
                    size, is_arrangement = component.numbering.size, False
                else:
                    choice = component.line.families[0].choices[inner]
                    size, is_arrangement = len(choice.values), choice.spec.arrangement
                first = int(ABSENT) if copy.may_be_absent else 0
                values = [float(number) for number in range(first, size)]
                choices[name] = _choice(name, component.label, "number", values, component.place, is_arrangement)
                choices[name].is_hidden = True
                if not component.numbering and declared_range(choice.spec):
                    # The codes of a range are a range too, which the solvers then take by its digits.
                    choices[name].spec = choices[name].spec.model_copy(update={"first": values[0], "last": values[-1]})
    return choices


def _choice(
    name: str, label: str, kind: ValueKind, values: list[Value], place: Place, is_arrangement: bool = False
) -> Choice:
    """A choice that no file declares."""
    spec = schema.ChoiceSpec.model_validate({"label": Located.at(label, place), "arrangement": is_arrangement})
    return Choice(name, label, kind, values, spec, place)


def _build_component(name: Located, label: str, spec: schema.ComponentSpec, families: list[Family]) -> Component:
    """One entry of `components`."""
    least, most = _bounds(name, spec)
    is_repeated = spec.max is not None
    counter = None
    if least < most:
        counter = f"{name}_count" if is_repeated else str(name)
    component = Component(
        name=str(name),
        label=label,
        place=name.place,
        line=ProductLine(families[0].line, families, is_component=True),
        least=least,
        most=most,
        counter=counter,
        is_repeated=is_repeated,
        numbering=_numbering(name, families),
    )
    for position in range(1, most + 1):
        copy_name = f"{name}.{position}" if is_repeated else str(name)
        inner_choices = [""] if component.numbering else list(families[0].choices)
        choices = {f"{copy_name} #{inner}": inner for inner in inner_choices}
        component.copies.append(Copy(component, position, copy_name, choices))
    return component


def _bounds(name: Located, spec: schema.ComponentSpec) -> tuple[int, int]:
    """The fewest and the most copies."""
    if spec.max is None:
        if spec.min is not None:
            raise name.place.error(f"{name} has a min, so it needs a max too")
        return (0 if spec.optional else 1), 1
    if spec.optional and spec.min:
        raise name.place.error(f"{name} cannot be optional and have a min of {spec.min}")
    least = spec.min or 0
    if least > spec.max:
        raise name.place.error(f"the max of {name} is below its min")
    if spec.max > limits.COPIES:
        raise name.place.error(f"the max of {name} is above the limit of {limits.COPIES} copies")
    return least, spec.max


def _numbering(name: Located, families: list[Family]) -> Numbering | None:
    """The numbers of the component's assemblies. Only a single family can do without."""
    rows_by_family = {}
    for family in families:
        rows = None if family.components else family.derived(rows_in_order)
        if len(families) == 1 and (rows is None or len(rows) > _MOST_NUMBERED):
            return None
        if rows is None:
            raise name.place.error(f"{family.id} has components or cannot be listed, so it must stand alone here")
        rows_by_family[family] = rows
    numbering = Numbering(rows_by_family)
    if not 0 < numbering.size < limits.COMBINATIONS:
        raise name.place.error(f"the families of {name} must have from 1 to {limits.COMBINATIONS - 1} assemblies")
    return numbering
