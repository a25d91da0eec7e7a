"""The rule book: the built-in rule files and the user's, as families grouped into product lines."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from configurator.errors import InputError, RuleError, did_you_mean
from configurator.language import ENGLISH, Language, say, speaking
from configurator.rulebook.compile.family import build_family
from configurator.rulebook.compile.giving_way import (
    giving_way,
    users_inputs,
    users_values,
    without_displaced,
    yielding_names,
)
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.nesting import Nesting
from configurator.rulebook.compile.rivals import FindFamilies
from configurator.rulebook.compile.values import Shelf
from configurator.rulebook.derived import KeepsDerived
from configurator.rulebook.family import Family
from configurator.rulebook.files.folders import BUILT_IN, Contents, read_folders
from configurator.rulebook.files.rule_file import Source
from configurator.rulebook.files.words_schema import WordsSpec
from configurator.rulebook.inputs import Input
from configurator.rulebook.product_line import PRICE_GOAL, SIZE_GOAL, ProductLine, by_group, own_inputs
from configurator.rulebook.translations.naming import put_into_words

__all__ = ["BUILT_IN", "PRICE_GOAL", "SIZE_GOAL", "ProductLine", "RuleBook", "by_group"]

_USED_BY_ALL = "everyday-words"


class RuleBook(KeepsDerived):
    """Every family, compiled for one language. It never changes once it is read."""

    def __init__(self, folders: Iterable[str | PathLike[str]] = (), language: Language = ENGLISH) -> None:
        """Reads the built-in rule files and those in the folders. Raises RuleError."""
        self.folders = tuple(folders)
        self.language = language
        try:
            with speaking(language):
                self._compile(read_folders(self.folders, language))
        except RuleError:
            if language != ENGLISH:
                RuleBook(self.folders)  # It raises the same error in English, as the files are written.
            raise

    def _compile(self, contents: Contents) -> None:
        """Builds all that the book holds."""
        sources = without_displaced(contents.sources)
        built_in = [source for source in sources if source.is_built_in]
        self.built_in = {str(source.name) for source in built_in}
        """The names of the built-in families and methods."""
        self.built_in_files = {source.name.place.file for source in built_in}
        self.translations = contents.translations
        self.texts = {source.name.place.file: source.texts for source in sources}
        """What people read of each rule file, in English."""
        self.roots = {source.name.place.file: source.root for source in sources}
        """The folder that each rule file was read from."""
        shelf = Shelf()
        self.families = _build_families(_by_name(sources), shelf)
        self.loose_words = _loose_words(sources)
        """The words of the user's methods that no file uses. They hold for every family."""
        self.lines = _product_lines(self.families.values())
        self.inputs = self._all_inputs()
        """Every input of any line. Where lines share a name, the first line's, unless that one gives way."""
        self.homonyms = self._homonyms()
        """The names that lines declare with different units or kinds. Only the line's own spec can read these."""
        self.fingerprint = _fingerprint([source.path for source in sources] + shelf.paths)
        """Of the rules and tables. Translations change no answer, and have no part in it."""

    @property
    def users_families(self) -> list[Family]:
        """Those that are not built in."""
        return [family for family in self.families.values() if family.id not in self.built_in]

    def line_of(self, family: Family) -> ProductLine:
        """The product line that the family belongs to."""
        return self.lines[family.line]

    def lines_for(self, inputs: Mapping[str, object]) -> list[ProductLine]:
        """The lines that know the most of these inputs. Raises InputError for a name that none knows."""
        for name in inputs:
            if name not in self.inputs:
                raise InputError(say("{name} is not an input", name=name[:60]) + did_you_mean(name, self.inputs), name)
        if "family" in inputs:
            family_id = self.inputs["family"].read(inputs["family"])
            return [self.line_of(self.families[family_id])]
        open_lines = self._best_fitting([line for line in self.lines.values() if not line.chosen_by], inputs)
        # An input that chooses a line keeps its meaning in any other line that has it too.
        choosing = [name for name in inputs if not any(name in line.inputs for line in open_lines)]
        chosen = [line for line in self.lines.values() if not line.chosen_by.isdisjoint(choosing)]
        return self._best_fitting(chosen, inputs) or open_lines

    def _best_fitting(self, lines: list[ProductLine], inputs: Mapping[str, object]) -> list[ProductLine]:
        """Those of the lines that fit the inputs best."""
        if len(lines) < 2:
            return lines
        fits = {line: self._fit(line, inputs) for line in lines}
        best_fit = max(fits.values())
        return [line for line, fit in fits.items() if fit == best_fit]

    def _all_inputs(self) -> dict[str, Input]:
        """The inputs of all lines, by name."""
        inputs = own_inputs(list(self.families.values()))
        for line in self.lines.values():
            for name, spec in line.inputs.items():
                if name not in inputs or inputs[name].gives_way:
                    inputs[name] = spec
        return inputs

    def _homonyms(self) -> frozenset[str]:
        """The names for which some line's input differs from the book's in kind or unit."""
        homonyms = set()
        for line in self.lines.values():
            for name, spec in line.inputs.items():
                if (spec.kind, spec.unit) != (self.inputs[name].kind, self.inputs[name].unit):
                    homonyms.add(name)
        return frozenset(homonyms)

    def _fit(self, line: ProductLine, inputs: Mapping[str, object]) -> tuple[int, int]:
        """How many of the inputs the line knows, and then how few of those it refuses."""
        known = refused = 0
        for name, given in inputs.items():
            spec = line.inputs.get(name)
            if spec is None or (spec.gives_way and not self.inputs[name].gives_way):
                continue
            known += 1
            try:
                spec.read(given)
            except InputError:
                refused += 1
        return known, -refused


def _loose_words(sources: list[Source]) -> list[WordsSpec]:
    """The words of the user's methods that no file uses."""
    used: set[str] = set()
    for source in sources:
        used.update(source.spec.use)
    unused = [source for source in sources if source.spec.method and not source.is_built_in and source.name not in used]
    return [source.spec.words for source in unused if source.spec.words]


def _by_name(sources: list[Source]) -> dict[str, Source]:
    """Raises RuleError where two files have one name."""
    by_name: dict[str, Source] = {}
    for source in sources:
        if source.name in by_name:
            earlier = by_name[source.name].name.place.file
            raise source.name.place.error(f"{source.name} is already defined in {earlier}")
        by_name[source.name] = source
    return by_name


def _product_lines(families: Iterable[Family]) -> dict[str, ProductLine]:
    """The families, grouped by the name of their line."""
    members: dict[str, list[Family]] = defaultdict(list)
    for family in families:
        members[family.line].append(family)
    return {name: ProductLine(name, own) for name, own in members.items()}


def _build_families(by_name: dict[str, Source], shelf: Shelf) -> dict[str, Family]:
    """Every family, from its own file and its methods."""
    files = {str(name): _with_methods(source, by_name) for name, source in by_name.items() if source.spec.family}
    line_of = {name: Merged(sources).first("line") or name for name, sources in files.items()}
    # The families of a line share their inputs, so a user's input takes its name in all of them.
    inputs_by_line: dict[str, set[str]] = defaultdict(set)
    for name, sources in files.items():
        inputs_by_line[line_of[name]] |= users_inputs(sources)

    def build(name: str, find: FindFamilies) -> Family:
        return _build(files[name], inputs_by_line[line_of[name]], shelf, find)

    wholes = {name for name, sources in files.items() if Merged(sources).mapping("components")}
    built_in = {name for name, sources in files.items() if sources[0].is_built_in}
    return Nesting(line_of, wholes, built_in, build).all_families()


def _with_methods(source: Source, by_name: dict[str, Source]) -> list[Source]:
    """A family's own file, and then each method that it or one of those uses."""
    sources = [source]
    methods = [name for name, each in by_name.items() if each.spec.method]
    for user in sources:
        for name in user.spec.use:
            if name not in methods:
                raise name.place.error(f"there is no method {name}{did_you_mean(name, methods)}")
            if all(by_name[name] is not used for used in sources):
                sources.append(by_name[name])
    return [*sources, by_name[_USED_BY_ALL]]


def _build(sources: list[Source], users_inputs_in_line: set[str], shelf: Shelf, find: FindFamilies) -> Family:
    """One family. Built-in names give way to the user's own."""
    yielding = yielding_names(sources) - {sources[0].name}
    taken_by_inputs = yielding & users_inputs_in_line
    taken_by_values = yielding & users_values(sources, shelf)
    try:
        family = build_family(giving_way(sources, taken_by_inputs | taken_by_values), shelf, find)
    except RecursionError:
        raise sources[0].name.place.error("its expressions and values are nested too deeply") from None
    put_into_words(family, sources[0].glossary)
    family.given_up = frozenset(taken_by_values - taken_by_inputs)
    for name in yielding - taken_by_inputs:
        if name in family.inputs:
            family.inputs[name].gives_way = True
    return family


def _fingerprint(paths: list[Path]) -> str:
    """The same for the same rules and tables, wherever they lie and whatever their line endings."""
    digests = {hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in paths}
    return hashlib.sha256(b"".join(sorted(digests))).hexdigest()[:16]
