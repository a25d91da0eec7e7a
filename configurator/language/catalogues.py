"""Reads the gettext catalogues: a folder for each language, with a file for each package."""

from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
PAGE_PREFIX = "page"
"""The files whose names start so hold the messages of the web page's scripts."""

Translations = dict[str, tuple[str, ...]]
"""For each English message, or the singular of one: its translation, and then that of any plural."""


@cache
def catalogue(language: str, for_page: bool = False) -> Translations:
    """All the translations for the Python code, or else those for the page."""
    translations: Translations = {}
    for path in catalogue_files(language, for_page):
        translations |= read_catalogue(path)
    return translations


def catalogue_files(language: str, for_page: bool) -> list[Path]:
    """The files that `catalogue` reads."""
    paths = sorted((FOLDER / language).glob("*.po"))
    return [path for path in paths if path.name.startswith(PAGE_PREFIX) == for_page]


def read_catalogue(path: Path) -> Translations:
    """The messages of one file that are translated in full."""
    from babel.messages.pofile import read_po

    with path.open("rb") as file:
        entries = read_po(file, abort_invalid=True)
    translations = {}
    for entry in entries:
        message, forms = _as_forms(entry.id)[0], _as_forms(entry.string)
        if message and all(forms):
            translations[message] = forms
    return translations


def _as_forms(text: str | tuple[str, ...] | list[str] | None) -> tuple[str, ...]:
    """A message with no plural has one form."""
    if isinstance(text, tuple | list):
        return tuple(text)
    return (text or "",)
