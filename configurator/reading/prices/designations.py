"""The assembly that a row of a price list names."""

from configurator.designation.lexicon import Lexicon
from configurator.designation.read import read
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold


def named_assembly(text: str, book: RuleBook) -> Assembly | None:
    """A whole is named by its own designation alone, and its components are then left undecided."""
    assembly = _plainly_named(text, Lexicon.of(book))
    for family in book.families.values():
        if assembly is None and family.components:
            assembly = _named_whole(text, family)
    return assembly


def _named_whole(text: str, family: Family) -> Assembly | None:
    """None for a whole with neither choices nor parts: it has nothing of its own that a row could price."""
    shell = family.shell or family
    own = None
    if shell.choices:
        own = _plainly_named(text, Lexicon.of_whole(family))
    elif family.parts and fold(text) == fold(designate(Assembly(shell, ()))):
        own = Assembly(shell, ())
    if own is None:
        return None
    codes = dict(zip(shell.choices, own.codes, strict=True))
    return Assembly(family, tuple([codes.get(name, 0) for name in family.choices]))


def _plainly_named(text: str, lexicon: Lexicon) -> Assembly | None:
    """None where it has other words than brands: the price of "spare ring for X" is not the price of X."""
    if len(text) > lexicon.longest_text:
        return None
    reading = read(text, lexicon)
    if reading.status != "valid" or not reading.resolution or not reading.resolution.assembly:
        return None
    assembly = reading.resolution.assembly
    other_words = fold(",".join(reading.ignored))
    for brand in sorted(_brands(assembly.family), key=len, reverse=True):
        other_words = other_words.replace(brand, "")
    if other_words.strip("."):
        return None
    return assembly


def _brands(family: Family) -> set[str]:
    """The folded names under which a family is sold."""
    brands: set[str] = set()
    for file in family.files:
        if file.designation:
            brands.update(fold(brand) for brand in file.designation.brands)
    return brands
