"""The flag --language, which holds from the moment it is read until the command's last error is printed."""

from contextlib import ExitStack
from itertools import pairwise

import click

from configurator.language import LANGUAGES, Language, speaking

_ASKED_FOR = "language"


def speak(ctx: click.Context, language: Language) -> None:
    """Words everything from here on in this language. The context's object, if it has one, outlasts the command."""
    ctx.meta[_ASKED_FOR] = language
    whole_run = ctx.find_object(ExitStack)
    if whole_run is None:
        ctx.with_resource(speaking(language))
    else:
        whole_run.enter_context(speaking(language))


def language_asked_for() -> Language | None:
    """The flag's value, or None where it is not given, so that the language of a quote's settings can hold."""
    language: Language | None = click.get_current_context().meta.get(_ASKED_FOR)
    return language


def language_in(args: list[str]) -> Language | None:
    """The language that arguments ask for, for what is said before click has read them."""
    for code in values_after("--language", args)[-1:]:
        for language in LANGUAGES:
            if language == code:
                return language
    return None


def values_after(flag: str, args: list[str]) -> list[str]:
    """Every value of a flag, whether it follows a blank or an equals sign."""
    words = []
    for arg in args:
        if arg.startswith(f"{flag}="):
            words += arg.split("=", 1)
        else:
            words.append(arg)
    return [value for name, value in pairwise(words) if name == flag]


def _take(ctx: click.Context, _: click.Parameter, language: Language | None) -> None:
    """What click calls with the flag's value, before it reads any other flag."""
    if language is not None:
        speak(ctx, language)


language_flag = click.option(
    "--language",
    type=click.Choice(LANGUAGES),
    is_eager=True,
    expose_value=False,
    callback=_take,
    help="That of the output and the documents. Default: en, or that of a quote's settings.",
)
