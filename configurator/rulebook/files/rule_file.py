"""Reads one rule file and holds it against the schema."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from configurator.errors import Place, RuleError, did_you_mean
from configurator.rulebook.files import schema
from configurator.rulebook.files.entry import Entry
from configurator.rulebook.files.repeats import Repeater
from configurator.rulebook.files.yaml_file import Located, Mapping, read_yaml

Model = TypeVar("Model", bound=BaseModel)
_NEVER_RENAMED = ("applications", "words")
_READ_LATER = {"drawing": dict, "plots": list}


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

    def renamed(self, renames: dict[str, str]) -> "Source":
        """The same file with other names for some of its inputs and values. The page's forms keep the old ones."""
        document = read_yaml(self.path, self.name.place.file)
        words = re.compile(rf"\b(?:{'|'.join(map(re.escape, renames))})\b")
        document = Repeater().expand(document)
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
                break
        raise name.place.error(f"there is no table {name} beside the rule file or in catalogs/")


def read_rule_file(path: Path, root: Path, shown_root: Path, is_built_in: bool) -> Source:
    """Raises RuleError."""
    start = Place(str(shown_root / path.relative_to(root)), 1)
    if not path.resolve().is_relative_to(root.resolve()):
        raise start.error("the file is a link to outside its folder")
    document: Any = read_yaml(path, start.file)
    if not isinstance(document, dict) or "format" not in document:
        raise start.error(f"a rule file starts with format: {schema.FORMAT}; keep other YAML files in another folder")
    if document["format"] != str(schema.FORMAT):
        place = getattr(document["format"], "place", start)
        raise place.error(f"this release reads format {schema.FORMAT}, not {document['format']}")
    document = Repeater().expand(document)
    for key, shape in _READ_LATER.items():
        entries = document.get(key) if shape is list else [document.get(key)]
        if document.get(key) and not (isinstance(entries, list) and all(isinstance(e, Mapping) for e in entries)):
            expected = "a list of entries" if shape is list else "keys with values"
            raise next(name.place for name in document if name == key).error(f"{key}: expected {expected}")
    spec = validated(schema.RuleFile, document)
    name = spec.family or spec.method
    if not name or (spec.family and spec.method):
        raise start.error("a rule file names either a family or a method")
    return Source(spec, name, path, root, shown_root, is_built_in)


def _with_other_words(node: Any, words: re.Pattern[str], renames: dict[str, str]) -> Any:
    """A copy of part of a document, with each of the words replaced in its keys and texts."""
    if isinstance(node, Located):
        return Located.at(words.sub(lambda word: renames[word[0]], node), node.place)
    if isinstance(node, list):
        return [_with_other_words(item, words, renames) for item in node]
    if not isinstance(node, Mapping):
        return node
    copy = Mapping()
    copy.place = node.place
    for key, value in node.items():
        copy[_with_other_words(key, words, renames)] = _with_other_words(value, words, renames)
    return copy


def validated(model: type[Model], document: Mapping) -> Model:
    """Raises RuleError."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        # A misspelt key also makes the right one missing; the misspelling says more.
        first = min(error.errors(), key=lambda details: details["type"] != "extra_forbidden")
        raise _explain(first, document) from None


def _explain(details: ErrorDetails, document: Mapping) -> RuleError:
    node: Any = document
    place = document.place
    for step in details["loc"]:
        if isinstance(node, dict) and step in node:
            place = next(key.place for key in node if key == step)
        elif isinstance(node, list) and isinstance(step, int):
            place = getattr(node[step], "place", place)
        else:
            break
        node = node[step]
    key = next((str(step) for step in reversed(details["loc"]) if not isinstance(step, int)), "this entry")
    if details["type"] == "extra_forbidden":
        is_cut_off = details["input"] is None
        hint = "; put quotes around text with a comma" if is_cut_off else did_you_mean(key, _all_keys() - {key})
        return place.error(f"{key} is not a known key here{hint}")
    if details["type"] == "missing":
        return place.error(f"this entry needs {key}")
    if details["type"] in ("model_type", "dict_type"):
        return place.error(f"{key}: expected keys with values, as in {{name: value}}")
    return place.error(f"{key}: {details['msg'].removeprefix('Value error, ').replace('Input should be', 'expected')}")


def _all_keys() -> set[str]:
    models: list[type[BaseModel]] = [schema.RuleFile, *Entry.__subclasses__()]
    models += [model for base in models[1:] for model in base.__subclasses__()]
    return {field.alias or name for model in models for name, field in model.model_fields.items()}
