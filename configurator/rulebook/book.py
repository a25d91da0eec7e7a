"""The rule book: the built-in rule files and the user's, as families grouped into product lines."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from configurator.errors import InputError, Place, did_you_mean
from configurator.rulebook.compile.family import build_family
from configurator.rulebook.compile.giving_way import (
    HIDDEN_PREFIX,
    giving_way,
    users_inputs,
    users_values,
    yielding_names,
)
from configurator.rulebook.compile.inputs import read_declared
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.values import Shelf
from configurator.rulebook.derived import KeepsDerived
from configurator.rulebook.family import Family
from configurator.rulebook.files.rule_file import Source, read_rule_file
from configurator.rulebook.inputs import Input

SIZE_GOAL, PRICE_GOAL = "size", "price"
_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the data inside the package. A checkout has it beside the package.
BUILT_IN = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
_USED_BY_ALL = "everyday-words"
_HERE = Place("configurator", 1)


class ProductLine:
    """Families that share their inputs and compete for a duty."""

    def __init__(self, name: str, families: list[Family]) -> None:
        self.name = name
        self.families = families
        specs = [spec for family in families for spec in family.inputs.values()]
        self.inputs = _merge_inputs(spec for spec in specs if not spec.name.startswith(HIDDEN_PREFIX))
        self.inputs |= _own_inputs(families)
        self.pins = frozenset(name for name, spec in self.inputs.items() if spec.pin)
        self.openers = frozenset(name for family in families for name in family.opened_by)
        """The pins that open unlisted assemblies."""
        assuming = {name: family for family in reversed(families) for name in family.preferences}
        self.soft_pins = {
            name: (assuming.get(name), spec.default)
            for name, spec in self.inputs.items()
            if spec.pin and (spec.default is not None or name in assuming)
        }
        """The pins that are assumed when not given: a family that says how, if any does, and the default."""
        self.steering = frozenset(i for name, family in assuming.items() for i in family.preferences[name].basis.inputs)
        """The inputs that change what is assumed for a pin."""
        self.applications = list({each.id: each for family in families for each in family.applications}.values())
        for application in self.applications:
            for named in (*application.given, *application.inputs, *application.more):
                if named not in self.inputs:
                    raise named.place.error(f"{named} is not an input{did_you_mean(named, self.inputs)}")
            for named, value in application.given.items():
                read_declared(self.inputs[named], value)


class RuleBook(KeepsDerived):
    def __init__(self, folders: Iterable[str | PathLike[str]] = ()) -> None:
        self.folders = tuple(folders)
        sources = _read_folder(BUILT_IN, Path(), built_in=True)
        self.built_in = {str(source.name) for source in sources}
        self.built_in_files = {source.name.place.file for source in sources}
        for folder in {Path(folder).resolve(): Path(folder) for folder in self.folders}.values():
            if folder.resolve() not in (BUILT_IN, BUILT_IN / "rules"):
                sources += _read_folder(folder, folder, built_in=False)
        by_name: dict[str, Source] = {}
        for source in sources:
            if (earlier := by_name.setdefault(source.name, source)) is not source:
                raise source.name.place.error(f"{source.name} is already defined in {earlier.name.place.file}")
        shelf = Shelf()
        self.families = _build_families(by_name, shelf)
        lines = dict.fromkeys(family.line for family in self.families.values())
        self.lines = {name: ProductLine(name, [f for f in self.families.values() if f.line == name]) for name in lines}
        self.inputs = _own_inputs(list(self.families.values()))
        """Every input of any line. Where lines share a name, the first line's, unless that one gives way."""
        for line in self.lines.values():
            for name, spec in line.inputs.items():
                if name not in self.inputs or self.inputs[name].gives_way:
                    self.inputs[name] = spec
        specs = (spec for line in self.lines.values() for spec in line.inputs.values())
        self.homonyms = frozenset(
            each.name
            for each in specs
            if (each.kind, each.unit) != (self.inputs[each.name].kind, self.inputs[each.name].unit)
        )
        """The names that lines declare with different units or kinds. Only the line's own spec can read these."""
        self.fingerprint = _fingerprint([source.path for source in sources] + shelf.paths)

    def line_of(self, family: Family) -> ProductLine:
        return self.lines[family.line]

    def lines_for(self, inputs: Mapping[str, object]) -> list[ProductLine]:
        """The lines that know the most of these inputs. Raises InputError for a name that none knows."""
        for name in inputs:
            if name not in self.inputs:
                raise InputError(f"{name[:60]} is not an input{did_you_mean(name, self.inputs)}", name)
        if "family" in inputs:
            return [self.line_of(self.families[self.inputs["family"].read(inputs["family"])])]
        if len(self.lines) == 1:
            return list(self.lines.values())
        scores = {line: self._fit(line, inputs) for line in self.lines.values()}
        return [line for line, score in scores.items() if score == max(scores.values())]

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


def by_group(specs: Collection[Input]) -> list[Input]:
    """Groups in the order of the rule files. The two inputs that every product has do not bring theirs forward."""
    groups = list(dict.fromkeys(spec.group for spec in sorted(specs, key=lambda spec: spec.place == _HERE)))
    return sorted(specs, key=lambda spec: groups.index(spec.group))


def _read_folder(folder: Path, shown_as: Path, built_in: bool) -> list[Source]:
    """The rule files in a folder, and under its rules/."""
    if not folder.is_dir():
        raise Place(str(folder), 1).error("this is not a folder of rule files; give the folder that they lie in")
    paths = [] if built_in else list(folder.glob("*"))
    paths = sorted(path for path in (*paths, *folder.glob("rules/**/*")) if path.suffix.lower() in (".yaml", ".yml"))
    if not paths:
        raise Place(str(folder), 1).error("this folder holds no rule file (*.yaml)")
    return [read_rule_file(path, folder, shown_as, built_in) for path in paths if not path.name.startswith(".")]


def _build_families(by_name: dict[str, Source], shelf: Shelf) -> dict[str, Family]:
    """Every family, from its own file and its methods."""
    files = {str(name): _with_methods(source, by_name) for name, source in by_name.items() if source.spec.family}
    line_of = {name: Merged(sources).first("line") or name for name, sources in files.items()}
    # The families of a line share their inputs, so a user's input takes its name in all of them.
    inputs_by_line: dict[str, set[str]] = defaultdict(set)
    for name, sources in files.items():
        inputs_by_line[line_of[name]] |= users_inputs(sources)
    return {name: _build(sources, inputs_by_line[line_of[name]], shelf) for name, sources in files.items()}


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


def _build(sources: list[Source], users_inputs_in_line: set[str], shelf: Shelf) -> Family:
    """One family. Built-in names give way to the user's own."""
    yielding = yielding_names(sources)
    taken_by_inputs = yielding & users_inputs_in_line
    taken_by_values = yielding & users_values(sources, shelf)
    try:
        family = build_family(giving_way(sources, taken_by_inputs | taken_by_values), shelf)
    except RecursionError:
        raise sources[0].name.place.error("its expressions and values are nested too deeply") from None
    family.given_up = frozenset(taken_by_values - taken_by_inputs)
    for name in yielding - taken_by_inputs:
        if name in family.inputs:
            family.inputs[name].gives_way = True
    return family


def _merge_inputs(specs: Iterable[Input]) -> dict[str, Input]:
    """A choice takes the values of all the families that have it."""
    merged: dict[str, Input] = {}
    for spec in specs:
        known = merged.setdefault(spec.name, spec)
        if spec.is_choice and not known.is_choice:
            merged[spec.name] = spec
        elif spec.is_choice == known.is_choice and spec is not known:
            if (spec.kind, spec.unit) != (known.kind, known.unit):
                where = f"{known.place.file}, line {known.place.line}"
                raise spec.place.error(f"{spec.name} has another kind or unit in {where}, of the same product line")
            if not spec.is_choice and spec.place != known.place and spec.describe() != known.describe():
                where = f"{known.place.file}, line {known.place.line}"
                raise spec.place.error(f"{spec.name} has another range in {where}; limit it with a rule instead")
            if spec.is_choice:
                values = list(dict.fromkeys(known.values + spec.values))
                values = sorted(values) if spec.kind == "number" else values
                merged[spec.name] = replace(known, values=values, aliases=known.aliases | spec.aliases)
    return merged


def _own_inputs(families: list[Family]) -> dict[str, Input]:
    """The two inputs that every product has."""
    family = Input("family", "text", "Family", _HERE, "Only this product family.", "pins", pin=True)
    family.values = [each.id for each in families]
    family.aliases = {each.title: each.id for each in families}
    family.names = ["series", "Baureihe", "Familie", "famille"]
    minimize = Input("minimize", "text", "Minimize", _HERE, "What to make smallest.", "goal", default=SIZE_GOAL)
    minimize.values = list(dict.fromkeys([SIZE_GOAL, *(goal for each in families for goal in each.goals), PRICE_GOAL]))
    return {"family": family, "minimize": minimize}


def _fingerprint(paths: list[Path]) -> str:
    """The same for the same rules and tables, wherever they lie and whatever their line endings."""
    digests = {hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in paths}
    return hashlib.sha256(b"".join(sorted(digests))).hexdigest()[:16]
