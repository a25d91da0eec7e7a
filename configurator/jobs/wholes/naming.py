"""Finds the assembly that the designation of a whole names, or what is wrong with each of its pieces."""

from dataclasses import dataclass, field

from configurator.context import Context
from configurator.designation.read import Reading
from configurator.designation.suggest import MOST_SUGGESTIONS
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.suggesting import suggest
from configurator.jobs.wholes.narrowing import has_narrowing_word
from configurator.jobs.wholes.reading import Named, Stretch, WholeText, whole_text
from configurator.jobs.wording import on_request
from configurator.language import all_of, one_of, say, to_say
from configurator.results import Problem, Verdict
from configurator.rulebook.components.component import Component, Copy
from configurator.rulebook.components.suiting import about
from configurator.rulebook.expressions.lookup import NO_ROW, as_key

_WORST_FIRST: tuple[Verdict, ...] = ("invalid", "incomplete", "on_request", "valid")
_MUST_BE_PLAIN = to_say("this must be a plain designation; give any duty, quantity or spare by itself")


@dataclass
class Naming:
    """What a text comes to, before any duty."""

    verdict: Verdict = "valid"
    assembly: Assembly | None = None
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    mendings: dict[Stretch, list[str]] = field(default_factory=dict)
    """For a stretch that is wrong, what could stand in its place."""

    def object(self, verdict: Verdict, name: str | None, stretch: Stretch, message: str) -> None:
        """Adds a problem. The worst verdict holds."""
        self.verdict = min(self.verdict, verdict, key=_WORST_FIRST.index)
        self.problems.append(
            Problem(field=name, text=stretch.text, message=message, start=stretch.start, end=stretch.end)
        )

    def mended_texts(self, text: str) -> list[str]:
        """The text with each wrong stretch replaced: by its first mending, then by its second, and so on."""
        if not self.mendings or not all(self.mendings.values()):
            return []
        texts = []
        for rank in range(MOST_SUGGESTIONS):
            mended = text
            for stretch in sorted(self.mendings, key=lambda each: -each.start):
                own = self.mendings[stretch]
                mended = mended[: stretch.start] + own[min(rank, len(own) - 1)] + mended[stretch.end :]
            texts.append(mended)
        return list(dict.fromkeys(texts))


def name_whole(context: Context, whole: WholeText) -> Naming:
    """Each piece must be a plain, valid designation of one of its component's families."""
    naming, family = Naming(), whole.family
    own = Assembly(family.shell or family, ())
    if whole.head_reading:
        own = _plain_assembly(naming, context, whole.head_reading, whole.head, None) or own
    if whole.before:
        naming.object("invalid", None, whole.before, say(_MUST_BE_PLAIN))
        naming.mendings[whole.before] = [""]
    if not whole.named:
        verdict: Verdict = "incomplete" if len(whole.pieces) < len(family.components) else "invalid"
        message = say(
            'after the colon it must name {components}, in this order, joined by "+" and with "none" for any left out',
            components=all_of([component.label for component in family.components.values()]),
        )
        naming.object(verdict, None, whole.head, message)
        return naming
    copies: dict[Copy, Assembly] = {}
    for component, piece in zip(family.components.values(), whole.pieces, strict=True):
        copies |= _copies_of(naming, context, component, piece, whole.named[component])
    if naming.verdict == "valid":
        naming.assembly = _put_together(naming, whole, own, copies)
    return naming


def _copies_of(
    naming: Naming, context: Context, component: Component, piece: Stretch, named: list[Named]
) -> dict[Copy, Assembly]:
    """What the text puts in each place of one component."""
    count = sum(each.copies for each in named)
    if not component.least <= count <= component.most:
        allowed = say("from {least} to {most}", least=component.least, most=component.most)
        if component.least == component.most:
            allowed = str(component.most)
        message = say("the text names {count}, and there must be {allowed}", count=count, allowed=allowed)
        naming.object("invalid", component.name, piece, about(component.label, message))
        return {}
    assemblies = []
    for each in named:
        assembly = _assembly_in(naming, context, component, each.stretch)
        if assembly:
            assemblies += [assembly] * each.copies
    return dict(zip(component.copies, assemblies, strict=False))


def _assembly_in(naming: Naming, context: Context, component: Component, stretch: Stretch) -> Assembly | None:
    """The assembly that one stretch names, if it is valid in this component."""
    families = component.line.families
    inner = whole_text(context, stretch.text, families[0]) if families[0].components else None
    if inner:
        assembly = _inner_whole(naming, name_whole(context, inner), stretch, component)
    elif len(stretch.text) > context.lexicon.longest_text:
        naming.object("invalid", component.name, stretch, about(component.label, say("the text is too long")))
        return None
    else:
        assembly = _plain_assembly(naming, context, context.read_designation(stretch.text), stretch, component)
    if assembly and assembly.family not in families:
        message = say(
            "{designation} is of {family}; it must be of {families}",
            designation=designate(assembly),
            family=assembly.family.title,
            families=one_of([family.title for family in families]),
        )
        naming.object("invalid", component.name, stretch, about(component.label, message))
        return None
    return assembly


def _inner_whole(naming: Naming, inner: Naming, stretch: Stretch, component: Component) -> Assembly | None:
    """Takes over what was found in a component that is a whole itself."""
    for problem in inner.problems:
        place = Stretch(problem.text, stretch.start + (problem.start or 0))
        naming.object(inner.verdict, component.name, place, about(component.label, problem.message))
    for wrong, mendings in inner.mendings.items():
        naming.mendings[Stretch(wrong.text, stretch.start + wrong.start)] = mendings
    naming.notes += inner.notes
    return inner.assembly


def _plain_assembly(
    naming: Naming, context: Context, reading: Reading, stretch: Stretch, component: Component | None
) -> Assembly | None:
    """The assembly of a piece that says nothing more. Otherwise its problems are noted."""
    resolution = reading.resolution
    says_more = bool(reading.said.included_parts or reading.counts)
    says_more |= any(has_narrowing_word(words, context.lexicon) for words in reading.ignored)
    if reading.status == "valid" and resolution and not says_more:
        naming.notes += reading.notes
        return resolution.assembly
    verdict: Verdict = reading.verdict if reading.verdict in ("incomplete", "on_request") else "invalid"
    messages = [problem.message for problem in reading.problems]
    if reading.verdict == "on_request":
        messages = [on_request(reading.reason).removesuffix(".")]
    for message in messages or [say(_MUST_BE_PLAIN)]:
        if component:
            naming.object(verdict, component.name, stretch, about(component.label, message))
        else:
            naming.object(verdict, None, stretch, message)
    naming.mendings[stretch] = []
    if resolution and verdict != "on_request":
        no_duty = Request(context, context.book.line_of(resolution.parse.family), {})
        naming.mendings[stretch] = suggest(resolution, reading.rivals, no_duty)
    return None


def _put_together(naming: Naming, whole: WholeText, own: Assembly, copies: dict[Copy, Assembly]) -> Assembly | None:
    """The assembly, if its own designation agrees with its components and no rule forbids it whatever the duty."""
    family = whole.family
    own_codes = dict(zip(own.family.choices, own.codes, strict=True))
    assembly = Assembly(family, tuple([own_codes.get(name, 0) for name in family.choices])).with_copies(copies)
    for name in own_codes:
        if as_key(assembly[name]) != as_key(own[name]):
            message = say("its {field} is not that of the components that it names", field=family.label(name))
            naming.object("invalid", name, whole.head, message)
    for table in family.compatibility:
        if table.lookup.row(assembly.fixed) == NO_ROW:
            naming.object("invalid", None, whole.head, say("it is not made with these components"))
    for rule in family.fixed_rules:
        if rule.fails(assembly.fixed):
            naming.object("invalid", None, whole.head, rule.failure(assembly.fixed))
    return assembly if naming.verdict == "valid" else None
