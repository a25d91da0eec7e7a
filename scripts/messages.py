"""Holds the gettext catalogues against the messages in the code.

python scripts/messages.py [PATH ...] lists what is wrong, and prints each missing message as an entry to fill in.
With paths, it looks only for the missing messages of the code under them.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from babel.messages.extract import extract_from_file

from configurator.language import ENGLISH, LANGUAGES
from configurator.language.catalogues import catalogue, catalogue_files, read_catalogue

PACKAGE = Path(__file__).resolve().parents[1] / "configurator"
TRANSLATED = [language for language in LANGUAGES if language != ENGLISH]
_FUNCTIONS = {"say": None, "to_say": None, "say_count": (1, 2), "toSay": None, "sayCount": (1, 2)}
_BLANK = re.compile(r"\{(\w+)[^{}]*\}")


class Message(NamedTuple):
    """An English message where it stands in the code."""

    forms: tuple[str, ...]
    path: Path
    line: int

    @property
    def is_for_page(self) -> bool:
        return self.path.suffix == ".js"


def messages_in_code() -> list[Message]:
    """Those of the Python code and of the page's scripts."""
    found = []
    for method, pattern in (("python", "*.py"), ("javascript", "*.js")):
        for path in sorted(PACKAGE.rglob(pattern)):
            for line, text, _, _ in extract_from_file(method, path, _FUNCTIONS, options={"template_string": True}):
                forms = text if isinstance(text, tuple) else (text,)
                found.append(Message(forms, path, line))
    return found


def missing(language: str, messages: list[Message]) -> list[Message]:
    """The messages that have no translation, each once."""
    lacking = {}
    for message in messages:
        if len(catalogue(language, message.is_for_page).get(message.forms[0], ())) < len(message.forms):
            lacking.setdefault((message.forms, message.is_for_page), message)
    return list(lacking.values())


def faults(language: str, messages: list[Message]) -> Iterator[str]:
    """Entries that no code uses, that have other blanks than their message, or that two files word differently."""
    for for_page in (False, True):
        used = {message.forms[0]: message for message in messages if message.is_for_page == for_page}
        for path in catalogue_files(language, for_page):
            for english, forms in read_catalogue(path).items():
                place = f"{language}/{path.name}: {english!r}"
                if english not in used:
                    yield f"{place} is not in the code"
                elif _blanks(forms) != _blanks(used[english].forms):
                    yield f"{place} has other blanks than its translation"
                elif forms != catalogue(language, for_page)[english]:
                    yield f"{place} is {catalogue(language, for_page)[english]} in another file"


def _blanks(forms: tuple[str, ...]) -> set[str]:
    """The names of the blanks in any form of a message."""
    return set(_BLANK.findall(" ".join(forms)))


def _as_entry(message: Message) -> str:
    """An entry of a catalogue, with its translation left empty."""
    quoted = [json.dumps(form, ensure_ascii=False) for form in message.forms]
    if len(quoted) == 1:
        return f'msgid {quoted[0]}\nmsgstr ""\n'
    return f'msgid {quoted[0]}\nmsgid_plural {quoted[1]}\nmsgstr[0] ""\nmsgstr[1] ""\n'


def main(folders: list[str]) -> None:
    """Prints what the catalogues lack, and what is wrong in them."""
    messages = messages_in_code()
    wanted = [Path(folder).resolve() for folder in folders] or [PACKAGE]
    chosen = [message for message in messages if any(map(message.path.is_relative_to, wanted))]
    for language in TRANSLATED:
        print(f"# Missing in {language}")
        for message in missing(language, chosen):
            print(_as_entry(message))
        for fault in faults(language, messages):
            print(f"# {fault}")


if __name__ == "__main__":
    main(sys.argv[1:])
