"""Reads the built-in folder of rules and the user's: their rule files, and their translations."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from configurator.errors import Place
from configurator.language import Language
from configurator.rulebook.files.rule_file import Source, Written, read_rule_file, read_written
from configurator.rulebook.translations.translation_file import (
    TranslationFile,
    gather,
    is_translation,
    read_translation,
)

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel carries the data inside the package. A checkout has it beside the package.
BUILT_IN = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent


class Contents(NamedTuple):
    """What the folders hold, with the built-in files first."""

    sources: list[Source]
    translations: list[TranslationFile]


def read_folders(users_folders: Iterable[str | PathLike[str]], language: Language) -> Contents:
    """A rule file takes the translations of its own folder before any others. Raises RuleError."""
    files = _read_folder(BUILT_IN, shown_as=Path(), built_in=True)
    for folder in _each_once(users_folders):
        files += _read_folder(folder, shown_as=folder, built_in=False)
    translations = []
    for file in files:
        if is_translation(file.document):
            translations.append(read_translation(file.document, file.root, file.is_built_in))
    glossaries = {}
    for root in {file.root for file in files}:
        own = [file for file in translations if file.root == root]
        others = [file for file in translations if file.root != root]
        glossaries[root] = gather(own + others, language)
    sources = [read_rule_file(file, glossaries[file.root]) for file in files if not is_translation(file.document)]
    return Contents(sources, translations)


def _each_once(folders: Iterable[str | PathLike[str]]) -> list[Path]:
    """The user's folders, however often and by whatever path each is named."""
    by_place = {Path(folder).resolve(): Path(folder) for folder in folders}
    return [folder for place, folder in by_place.items() if place not in (BUILT_IN, BUILT_IN / "rules")]


def _read_folder(folder: Path, shown_as: Path, built_in: bool) -> list[Written]:
    """The YAML files under a folder's rules/, and of a user's folder also those that lie right in it."""
    if not folder.is_dir():
        raise Place(str(folder), 1).error("this is not a folder of rule files; give the folder that they lie in")
    candidates = list(folder.glob("rules/**/*"))
    if not built_in:
        candidates += folder.glob("*")
    paths = sorted(path for path in candidates if path.suffix.lower() in (".yaml", ".yml"))
    if not paths:
        raise Place(str(folder), 1).error("this folder holds no rule file (*.yaml)")
    return [read_written(path, folder, shown_as, built_in) for path in paths if not path.name.startswith(".")]
