"""Reads one rule file and holds it against the schema."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from configurator.errors import Place, did_you_mean
from configurator.rulebook.files import schema
from configurator.rulebook.files.entry import Entry
from configurator.rulebook.files.repeats import Repeater, empty_like
from configurator.rulebook.files.yaml_file import Located, Mapping, read_yaml
from configurator.rulebook.translations.glossary import Glossary
from configurator.rulebook.translations.texts import Translator
from configurator.rulebook.translations.worded import Worded

Model = TypeVar("Model", bound=BaseModel)
_NEVER_RENAMED = ("applications", "words")

_KEPT_DOCUMENTS = 128


class Written(NamedTuple):
    """A YAML file of a folder of rules, before it is held against any schema."""

    document: Any
    start: Place
    path: Path
    root: Path
    shown_root: Path
    is_built_in: bool


@dataclass(frozen=True)
class Source:
    """A rule file, and the folder that its tables must lie in."""

    spec: schema.RuleFile
    name: Located
    path: Path
    root: Path
    shown_root: Path
    """How messages name the root."""
    is_built_in: bool
    glossary: Glossary
    texts: list[Located]
    """Those that people read, in English."""

    def renamed(self, renames: dict[str, str]) -> "Source":
        """The same file with other names for some of its inputs and values. The page's forms keep the old ones."""
        written = read_yaml(self.path, self.name.place.file)
        document = Repeater().expand(Translator(self.glossary).translate(written))
        any_old_name = "|".join(re.escape(name) for name in renames)
        words = re.compile(rf"\b(?:{any_old_name})\b")
        for section in document:
            if section not in _NEVER_RENAMED:
                document[section] = _with_other_words(document[section], words, renames)
        return replace(self, spec=validated(schema.RuleFile, document))

    def locate_table(self, name: Located) -> tuple[Path, str]:
        """The table's path and its name for messages. It lies beside the rule file or in catalogs/."""
        root = self.root.resolve()
        for folder in (self.path.parent, self.root / "catalogs"):
            try:
                path = (folder / name).resolve()
                if not path.is_relative_to(root):
                    raise name.place.error(f"the table {name} lies outside the rule file's folder")
                if path.is_file():
                    return path, str(self.shown_root / path.relative_to(root))
            except (OSError, ValueError, RuntimeError):
                break  # No file can have this name: it is too long, holds a null, or leads round a loop of links.
        raise name.place.error(f"there is no table {name} beside the rule file or in catalogs/")


def read_written(path: Path, root: Path, shown_root: Path, is_built_in: bool) -> Written:
    """One file of a folder of rules. Raises RuleError."""
    start = Place(str(shown_root / path.relative_to(root)), 1)
    if not path.resolve().is_relative_to(root.resolve()):
        raise start.error("the file is a link to outside its folder")
    if is_built_in:
        document = _built_in_document(path.read_bytes(), start.file)
    else:
        document = read_yaml(path, start.file)
    return Written(document, start, path, root, shown_root, is_built_in)


@lru_cache(maxsize=_KEPT_DOCUMENTS)
def _built_in_document(data: bytes, shown_as: str) -> Any:
    """Every rule book of a process, in any language, starts from the same files. Nobody changes a document."""
    return read_yaml(data, shown_as)


def read_rule_file(written: Written, glossary: Glossary) -> Source:
    """One rule file, with its texts translated and its repeated entries written out. Raises RuleError."""
    document, start, path, root, shown_root, is_built_in = written
    _check_format(document, start)
    translator = Translator(glossary)
    expanded = Repeater().expand(translator.translate(document))
    _check_drawing_and_plots(expanded)
    spec = validated(schema.RuleFile, expanded)
    name = spec.family or spec.method
    if not name or (spec.family and spec.method):
        raise start.error("a rule file names either a family or a method")
    return Source(spec, name, path, root, shown_root, is_built_in, glossary, translator.texts)


def _check_format(document: Any, start: Place) -> None:
    """Raises RuleError unless this is a rule file of the format that we read."""
    if not isinstance(document, dict) or "format" not in document:
        raise start.error(f"a rule file starts with format: {schema.FORMAT}; keep other YAML files in another folder")
    if document["format"] != str(schema.FORMAT):
        place = getattr(document["format"], "place", start)
        raise place.error(f"this release reads format {schema.FORMAT}, not {document['format']}")


def _check_drawing_and_plots(document: Mapping) -> None:
    """These two meet their schema only when they are first drawn, so check their outer shape now. Raises RuleError."""
    sections: dict[str, Any] = {str(key): value for key, value in document.items()}
    drawing, plots = sections.get("drawing"), sections.get("plots")
    if drawing and not isinstance(drawing, Mapping):
        raise _place_of_key(document, "drawing").error("drawing: expected keys with values")
    if plots and not (isinstance(plots, list) and all(isinstance(plot, Mapping) for plot in plots)):
        raise _place_of_key(document, "plots").error("plots: expected a list of entries")


def _place_of_key(mapping: dict[Located, Any], key: str | int) -> Place:
    """The line on which one of a mapping's keys stands."""
    return next(written.place for written in mapping if written == key)


def _with_other_words(node: Any, words: re.Pattern[str], renames: dict[str, str]) -> Any:
    """A copy of part of a document, with each of the words replaced in its keys and texts."""
    if isinstance(node, Worded):
        forms = {language: _with_other_fields(form, renames) for language, form in node.forms.items()}
        return Worded.of(forms, node.glossary, node.place)
    if isinstance(node, Located):
        return Located.at(words.sub(lambda word: renames[word[0]], node), node.place)
    if isinstance(node, list):
        return [_with_other_words(item, words, renames) for item in node]
    if not isinstance(node, Mapping):
        return node
    copy = empty_like(node)
    for key, value in node.items():
        copy[_with_other_words(key, words, renames)] = _with_other_words(value, words, renames)
    return copy


def _with_other_fields(text: str, renames: dict[str, str]) -> str:
    """A text that people read keeps its prose, and only its fields get the other names."""
    for old, new in renames.items():
        text = text.replace(f"{{{old}}}", f"{{{new}}}")
    return text


def validated(model: type[Model], document: Mapping) -> Model:
    """The document as an instance of the model. Raises RuleError, for one fault."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        faults = error.errors()
    # A misspelt key also makes the right one missing; the misspelling says more.
    unknown_keys = [fault for fault in faults if fault["type"] == "extra_forbidden"]
    fault = (unknown_keys or faults)[0]
    raise _place_of(fault, document).error(_cause_of(fault))


def _place_of(fault: ErrorDetails, document: Mapping) -> Place:
    """Follows the path of a fault as far as the document has it."""
    node: Any = document
    place = document.place
    for step in fault["loc"]:
        if isinstance(node, dict) and step in node:
            place = _place_of_key(node, step)
        elif isinstance(node, list) and isinstance(step, int):
            place = getattr(node[step], "place", place)
        else:
            break
        node = node[step]
    return place


def _cause_of(fault: ErrorDetails) -> str:
    """Pydantic's finding, in the words of rule files."""
    keys = [str(step) for step in fault["loc"] if not isinstance(step, int)]
    key = keys[-1] if keys else "this entry"
    if fault["type"] == "extra_forbidden":
        if fault["input"] is None:
            # Between braces, YAML takes what follows a comma for a key with no value.
            return f"{key} is not a known key here; put quotes around text with a comma"
        return f"{key} is not a known key here{did_you_mean(key, _all_keys() - {key})}"
    if fault["type"] == "missing":
        return f"this entry needs {key}"
    if fault["type"] in ("model_type", "dict_type"):
        return f"{key}: expected keys with values, as in {{name: value}}"
    message = fault["msg"].removeprefix("Value error, ").replace("Input should be", "expected")
    return f"{key}: {message}"


def _all_keys() -> set[str]:
    """Every key that any entry of a rule file may have."""
    models: list[type[BaseModel]] = [schema.RuleFile]
    for model in Entry.__subclasses__():
        models += [model, *model.__subclasses__()]
    keys: set[str] = set()
    for each in models:
        keys.update(field.alias or name for name, field in each.model_fields.items())
    return keys
