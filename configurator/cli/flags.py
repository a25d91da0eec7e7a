"""The flags that commands share, and those that the rule files declare."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from pathlib import Path

import click

from configurator.api import Configurator, Folder, context_of
from configurator.errors import InputError, did_you_mean
from configurator.rulebook.book import ProductLine, RuleBook, by_group
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import read_flag
from configurator.rulebook.store import built_in_book
from configurator.rulebook.units import pretty
from configurator.textfile.writing import refuse_overwriting

FILE = click.Path(path_type=Path, readable=False)
rules_flag = click.option("--rules", type=FILE, multiple=True, metavar="DIR", help="Add the rule files in a folder.")
prices_flag = click.option("--prices", type=FILE, metavar="LIST", help="A price list, as CSV or xlsx.")
duty_flag = click.option("--duty", type=FILE, metavar="FILE", help="Inputs as YAML or JSON. Flags override them.")
json_flag = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def output_flag(*suffixes: str) -> Callable[[Callable[..., object]], Callable[..., object]]:
    return click.option("-o", "--output", type=FILE, metavar="FILE", help=f"Write a file: {', '.join(suffixes)}.")


class _QuickToStart(Configurator):
    def _read_rules(self, folders: tuple[Folder, ...]) -> RuleBook:
        return RuleBook(folders) if folders else built_in_book()


def load(rules: tuple[Path, ...], prices: Path | None = None) -> Configurator:
    return _QuickToStart(rules, prices=prices)


def flag_name(name: str) -> str:
    return "--" + name.replace("_", "-")


class InputsCommand(click.Command):
    """Takes a flag for each declared input. Its function gets `configurator` and `inputs`, and no rules or prices."""

    pins_only = False

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        flags = args[: args.index("--")] if "--" in args else args
        prices = _values_of("--prices", flags)[-1:] if any(each.name == "prices" for each in self.params) else ()
        configurator = load(_values_of("--rules", flags), *prices)
        declared = {
            flag_name(name): spec
            for name, spec in context_of(configurator).book.inputs.items()
            if spec.pin or not self.pins_only
        }
        ctx.meta.update(declared=declared, lines=list(context_of(configurator).book.lines.values()))
        own = {name: each for each in self.get_params(ctx) if isinstance(each, click.Option) for name in each.opts}
        inputs: dict[str, object] = {}
        others = list(_take_inputs(flags, declared, own, inputs))
        rest = super().parse_args(ctx, others + args[len(flags) :])
        if output := ctx.params.get("output"):
            refuse_overwriting(output, prices)
        for name in ("rules", "prices"):
            ctx.params.pop(name, None)
        ctx.params.update(configurator=configurator, inputs=inputs)
        return rest

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_options(ctx, formatter)
        for group, members in groupby(by_group(ctx.meta.get("declared", {}).values()), lambda spec: spec.group):
            with formatter.section(group.capitalize()):
                formatter.write_dl([_help_row(spec, ctx.meta["lines"]) for spec in members])


class PinsCommand(InputsCommand):
    pins_only = True


def _values_of(flag: str, args: list[str]) -> tuple[Path, ...]:
    spaced = [part for arg in args for part in (arg.split("=", 1) if arg.startswith(f"{flag}=") else [arg])]
    return tuple(Path(value) for name, value in pairwise(spaced) if name == flag)


def _take_inputs(
    args: list[str], declared: dict[str, Input], own: dict[str, click.Option], inputs: dict[str, object]
) -> Iterator[str]:
    """Moves the declared inputs to `inputs`, and yields the arguments that are left."""
    pending = args[::-1]
    while pending:
        arg = pending.pop()
        typed, has_value, value = arg.partition("=")
        if typed in own or not arg.startswith("--"):
            yield arg
            if arg in own and not own[arg].is_flag and pending:
                yield pending.pop()
            continue
        flag = typed.replace("_", "-")
        spec = declared.get(flag)
        negated = declared.get(flag.replace("--no-", "--", 1))
        if spec is None and negated and negated.kind == "flag" and not has_value:
            spec, value = negated, "no"
        elif spec is None:
            raise InputError(f"{typed[:60]} is not a flag of this command{did_you_mean(flag, [*declared, *own])}")
        elif not has_value and spec.kind == "flag":
            value = pending.pop() if pending and read_flag(pending[-1]) is not None else "yes"
        elif not has_value:
            if not pending or pending[-1].startswith("--"):
                raise InputError(f"{flag} needs a value: {spec.describe()}", spec.name)
            value = pending.pop()
        if inputs.setdefault(spec.name, value) != value:
            raise InputError(f"{flag} is given twice, with different values", spec.name)


def _help_row(spec: Input, lines: list[ProductLine]) -> tuple[str, str]:
    flag = flag_name(spec.name)
    if spec.kind == "flag":
        term = f"--[no-]{flag[2:]}"
    else:
        term = f"{flag} {pretty(spec.unit) if spec.unit else 'NUMBER' if spec.kind == 'number' else 'TEXT'}"
    words = [spec.help or f"{spec.label}."]
    if 0 < len(spec.values) <= 12:
        words.append(f"Takes {spec.describe()}.")
    if spec.default is not None:
        words.append(f"Default: {spec.show(spec.default)}.")
    for line in lines if spec.name not in ("family", "minimize") else ():
        if (other := line.inputs.get(spec.name, spec)) is not spec:
            words.append(f"For {line.name}: {other.help or other.label + '.'} Takes {other.describe()}.")
    return term, " ".join(words)
