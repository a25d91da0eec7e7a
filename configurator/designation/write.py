"""The canonical designation of an assembly."""

from configurator.designation.tokens import key_of
from configurator.engine.assembly import Assembly
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.family import Pattern

BEFORE_COMPONENTS, BETWEEN_COMPONENTS, BETWEEN_COPIES = ": ", " + ", " & "
NO_COPY = "none"


def designate(assembly: Assembly) -> str:
    """The designation, which is written once for each assembly."""
    designation: str = assembly.fixed.remember(designate, lambda _: _write(assembly))
    return designation


def pattern_of(assembly: Assembly) -> Pattern:
    """The first written pattern whose condition holds. The last one has no condition."""
    written = (each for each in assembly.family.patterns if each.written)
    return next(each for each in written if each.when is None or each.when.holds(assembly.fixed))


def has_words_beyond(pattern: Pattern, other: Pattern) -> bool:
    """Whether the pattern writes a word, such as a suffix, that the other does not."""
    return not _words_of(pattern) <= _words_of(other)


def _words_of(pattern: Pattern) -> set[str]:
    """Those that it always writes, without the marks between fields. The x of 200x75 is such a mark."""
    words: set[str] = set()
    for group in pattern.text.groups:
        for position, literal in enumerate(group.pieces[::2]):
            is_times_sign = literal.strip() == "x" and position < len(group.fields)
            if not is_times_sign and not group.optional:
                words.update(map(key_of, literal.split()))
    return words - {""}


def is_at_default(assembly: Assembly, name: str) -> bool:
    """Whether the field has a default, and the assembly has that value."""
    default = assembly.family.fields[name].default
    return default is not None and as_key(default(assembly.fixed)) == as_key(assembly[name])


def _write(assembly: Assembly) -> str:
    """That of a whole goes on with its components, as in `CV 1200: 2 x L-60 & L-40 + none + E 67`."""
    if not assembly.family.components:
        return own_designation(assembly)
    pieces = []
    for component in assembly.family.components.values():
        texts = [_copies(inner, len(copies)) for inner, copies in assembly.alike_copies(component).items()]
        pieces.append(BETWEEN_COPIES.join(texts) or NO_COPY)
    return own_designation(assembly) + BEFORE_COMPONENTS + BETWEEN_COMPONENTS.join(pieces)


def _copies(assembly: Assembly, count: int) -> str:
    """Some copies that are alike. Brackets go round a designation that could be taken for more, or for none."""
    text = designate(assembly)
    has_marks = any(mark in text for mark in ":+&(")
    if has_marks or text.casefold() == NO_COPY or not text[0].isalpha():
        text = f"({text})"
    return text if count == 1 else f"{count} x {text}"


def own_designation(assembly: Assembly) -> str:
    """The pattern filled in, without the optional fields that are at their default."""
    pattern = pattern_of(assembly)
    at_default = {name for name in pattern.text.fields if is_at_default(assembly, name)}
    designation = pattern.text.fill(assembly.fixed, omit=at_default)
    if designation is None:
        raise pattern.text.place.error("a field of this pattern is blank for some assembly; put it in [ ]")
    return designation
