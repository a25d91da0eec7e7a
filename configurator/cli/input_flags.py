"""The flags that the rule files declare: one for each input."""

from collections import deque
from itertools import groupby
from pathlib import Path
from typing import Any

import click

from configurator.api import context_of
from configurator.api.commands import CommandConfigurator
from configurator.cli.flags import SETTINGS, load
from configurator.cli.language_flag import language_flag, language_in, speak, values_after
from configurator.errors import InputError, did_you_mean
from configurator.language import say, speaking
from configurator.rulebook.book import ProductLine, by_group
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import read_flag
from configurator.rulebook.units import pretty
from configurator.textfile.writing import refuse_overwriting

_GIVING_WAY = (*SETTINGS, "encoding", "language")
"""Users' rule files are older than these flags, so an input of such a name keeps the flag."""
_INPUTS_OF_EVERY_LINE = ("family", "minimize")
_MOST_VALUES_IN_HELP = 12
_LONGEST_FLAG = 60


class InputsCommand(click.Command):
    """Takes a flag for each declared input, and --language.

    Its function gets `configurator` and `inputs`, in place of the flags that the configurator is made from.
    """

    pins_only = False

    def __init__(self, *args: Any, **settings: Any) -> None:
        super().__init__(*args, **settings)
        language_flag(self)

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        """The command's own flags, less those that give way to an input."""
        declared = ctx.meta.get("declared", {})
        taken = [name for name in _GIVING_WAY if _flag_name(name) in declared]
        return [param for param in super().get_params(ctx) if param.name not in taken]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Reads the rules first, as they say which flags there are. Click gets the arguments that are no inputs."""
        flags = args
        if "--" in args:
            flags = args[: args.index("--")]
        prices = self._price_list(flags)
        configurator = self._load(ctx, flags, prices)
        book = context_of(configurator).book
        declared = {_flag_name(spec.name): spec for spec in self._inputs(configurator)}
        ctx.meta.update(declared=declared, lines=list(book.lines.values()))

        inputs, others = _split_inputs(flags, declared, self._own_flags(ctx))
        rest = super().parse_args(ctx, others + args[len(flags) :])
        if ctx.params.get("output"):
            refuse_overwriting(ctx.params["output"], [prices])
        ctx.params.pop("rules", None)
        ctx.params.pop("prices", None)
        configurator.adjust(**{name: ctx.params.pop(name) for name in SETTINGS if name in ctx.params})
        ctx.params.update(configurator=configurator, inputs=inputs)
        return rest

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """The help of the command's own flags, and then of the inputs, group by group."""
        super().format_options(ctx, formatter)
        specs = by_group(ctx.meta.get("declared", {}).values())
        for group, members in groupby(specs, lambda spec: spec.group):
            with formatter.section(group.capitalize()):
                formatter.write_dl([(_usage(spec), _help(spec, ctx.meta["lines"])) for spec in members])

    def _load(self, ctx: click.Context, flags: list[str], prices: Path | None) -> CommandConfigurator:
        """The rules in the language of --language, unless they turn out to declare that flag as an input."""
        rules = _paths_after("--rules", flags)
        language = language_in(flags)
        is_for_help = any(flag in ctx.help_option_names for flag in flags)  # The help is English.
        if language is not None and not is_for_help:
            with speaking(language):
                configurator = load(rules, prices)
            if all(spec.name != "language" for spec in self._inputs(configurator)):
                speak(ctx, language)
                return configurator
        return load(rules, prices)

    def _inputs(self, configurator: CommandConfigurator) -> list[Input]:
        """Those that this command has a flag for."""
        return [spec for spec in context_of(configurator).book.inputs.values() if spec.pin or not self.pins_only]

    def _price_list(self, flags: list[str]) -> Path | None:
        """The last one that is given, if the command takes one."""
        given = _paths_after("--prices", flags)
        if given and any(param.name == "prices" for param in self.params):
            return given[-1]
        return None

    def _own_flags(self, ctx: click.Context) -> dict[str, click.Option]:
        """The command's own flags, by each of their spellings."""
        own = {}
        for param in self.get_params(ctx):
            if isinstance(param, click.Option):
                own.update(dict.fromkeys(param.opts, param))
        return own


class PinsCommand(InputsCommand):
    """Takes a flag only for each pin."""

    pins_only = True


def _flag_name(name: str) -> str:
    """As in --drive-shaft."""
    return "--" + name.replace("_", "-")


def _paths_after(flag: str, args: list[str]) -> tuple[Path, ...]:
    """Every value of a flag that takes a path."""
    return tuple(map(Path, values_after(flag, args)))


def _split_inputs(
    args: list[str], declared: dict[str, Input], own: dict[str, click.Option]
) -> tuple[dict[str, object], list[str]]:
    """The declared inputs with their values, and the arguments that are left."""
    inputs: dict[str, object] = {}
    others = []
    pending = deque(args)
    while pending:
        arg = pending.popleft()
        if arg.partition("=")[0] in own or not arg.startswith("--"):
            others.append(arg)
            if arg in own and not own[arg].is_flag and pending:
                others.append(pending.popleft())
            continue
        spec, value = _take_input(arg, pending, declared, own)
        if inputs.setdefault(spec.name, value) != value:
            message = say("{flag} is given twice, with different values", flag=_flag_name(spec.name))
            raise InputError(message, spec.name)
    return inputs, others


def _take_input(
    arg: str, pending: deque[str], declared: dict[str, Input], own: dict[str, click.Option]
) -> tuple[Input, str]:
    """The input that a flag names, and its value. A value that follows the flag is taken out of `pending`."""
    typed, equals_sign, value = arg.partition("=")
    flag = typed.replace("_", "-")
    spec = declared.get(flag)
    if spec is None:
        negated = declared.get(flag.replace("--no-", "--", 1))
        if negated and negated.kind == "flag" and not equals_sign:
            return negated, "no"
        hint = did_you_mean(flag, [*declared, *own])
        raise InputError(say("{flag} is not a flag of this command{hint}", flag=typed[:_LONGEST_FLAG], hint=hint))
    if equals_sign:
        return spec, value
    if spec.kind == "flag":
        if pending and read_flag(pending[0]) is not None:
            return spec, pending.popleft()
        return spec, "yes"
    if not pending or pending[0].startswith("--"):
        raise InputError(say("{flag} needs a value: {values}", flag=flag, values=spec.describe()), spec.name)
    return spec, pending.popleft()


def _usage(spec: Input) -> str:
    """The flag as the help shows it, with what it takes."""
    flag = _flag_name(spec.name)
    if spec.kind == "flag":
        return flag.replace("--", "--[no-]", 1)
    if spec.unit:
        return f"{flag} {pretty(spec.unit)}"
    if spec.kind == "number":
        return f"{flag} NUMBER"
    return f"{flag} TEXT"


def _help(spec: Input, lines: list[ProductLine]) -> str:
    """What an input means, also in each product line that declares it in another way."""
    sentences = [spec.help or f"{spec.label}."]
    if spec.ranges or 0 < len(spec.values) <= _MOST_VALUES_IN_HELP:
        sentences.append(f"Takes {spec.describe()}.")
    if spec.default is not None:
        sentences.append(f"Default: {spec.show(spec.default)}.")
    for line in lines:
        other = line.inputs.get(spec.name, spec)
        if other is not spec and spec.name not in _INPUTS_OF_EVERY_LINE:
            sentences.append(f"For {line.name}: {other.help or other.label + '.'} Takes {other.describe()}.")
    return " ".join(sentences)
