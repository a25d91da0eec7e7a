"""The fonts of our PDFs, and the characters that they cannot show."""

import json
import unicodedata
import warnings
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, NamedTuple, cast

from configurator.language import say

if TYPE_CHECKING:
    import typst

CHARACTERS_NAMED = 10
"""In one note. The others are counted."""
_CHARACTERS_TRIED = 2000
_IN_NO_FONT = "\u0378"  # Unicode leaves it unassigned.
_IN_EVERY_FONT = frozenset(map(chr, [*range(0x20, 0x7F), *range(0xA0, 0x100)])) | frozenset("\t\n\r–—‘’„“”…€œŒ")
_PROBE = b"""
#set page(width: 20pt, height: 20pt, margin: 0pt)
#set text(font: json(bytes(sys.inputs.families)))
#for character in json(bytes(sys.inputs.characters)) { page(character) }
"""


class FontWarning(UserWarning):
    """A PDF was written with a box in the place of a character."""


class Typeface(NamedTuple):
    """The fonts that a document asks for. For a character that they lack, typst tries all the others that it has."""

    families: tuple[str, ...]
    with_system_fonts: bool

    @property
    def fonts(self) -> "typst.Fonts":
        """All that typst may use."""
        return _fonts(self.with_system_fonts)

    def notes_on(self, texts: Iterable[tuple[str, str]]) -> list[str]:
        """A note for each text, given after the name of its place, that has a character which no font shows."""
        unusual = [(place, text) for place, text in texts if not _IN_EVERY_FONT.issuperset(text)]
        characters = {character for _, text in unusual for character in text} - _IN_EVERY_FONT
        missing = self._missing(sorted(characters)[:_CHARACTERS_TRIED])
        notes = []
        for place, text in unusual:
            own = [character for character in dict.fromkeys(text) if character in missing]
            if own:
                notes.append(_note(place, own))
        return list(dict.fromkeys(notes))

    def _missing(self, characters: list[str]) -> set[str]:
        """Has typst set each on a page of its own. A missing one looks just as one that no font can have."""
        halves = {character for character in characters if unicodedata.category(character) == "Cs"}
        whole = [character for character in characters if character not in halves]
        if not whole:
            return halves
        import typst

        inputs = {"families": json.dumps(self.families), "characters": json.dumps([_IN_NO_FONT, *whole])}
        pages = typst.compile(_PROBE, format="svg", font_paths=self.fonts, sys_inputs=inputs)
        box, *others = cast(list[bytes], pages)
        return halves | {character for character, page in zip(whole, others, strict=True) if page == box}


QUOTE_TYPEFACE = Typeface(("Liberation Sans", "Arial", "Helvetica", "DejaVu Sans", "Libertinus Serif"), True)
SHEET_TYPEFACE = Typeface(("Libertinus Serif",), False)
"""Only the fonts inside typst, so that a data sheet is the same on every machine."""


def warn_of(notes: Iterable[str]) -> None:
    """Issues each note as a FontWarning."""
    for note in notes:
        warnings.warn(note, FontWarning, stacklevel=2)


@cache
def _fonts(with_system_fonts: bool) -> "typst.Fonts":
    """They are looked for once."""
    import typst

    return typst.Fonts(include_system_fonts=with_system_fonts)


def _note(place: str, characters: list[str]) -> str:
    """Names the first few characters, each with its code, as the seller's screen may lack it too."""
    names = []
    for character in characters[:CHARACTERS_NAMED]:
        shown = character if character.isprintable() else ""
        names.append(f"{shown} (U+{ord(character):04X})".strip())
    if len(characters) > CHARACTERS_NAMED:
        names.append(f"… (+{len(characters) - CHARACTERS_NAMED})")
    return say(
        "{place}: no font can show {characters}, so the PDF has a box there.", place=place, characters=", ".join(names)
    )
