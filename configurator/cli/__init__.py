"""The command line. Each command is a module here, loaded only when it runs."""

import contextlib
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

from configurator.cli.language_flag import language_flag, language_in
from configurator.cli.terminal import complain
from configurator.cli.usage_errors import usage_message
from configurator.errors import ConfiguratorError, InputError, did_you_mean, quoted
from configurator.language import say, speaking, spoken
from configurator.textfile.system_errors import cause_of

_COMMANDS = {
    "select": "Find the smallest assembly for a duty.",
    "validate": "Check a designation, alone or against a duty.",
    "margins": "Say how far a duty may rise before a designation fails.",
    "bom": "Give the bill of material of a designation.",
    "options": "Show which choices are still possible.",
    "count": "Count the assemblies that pass.",
    "list": "List families, types, sizes, ratings and errata.",
    "batch": "Answer a request file, row by row.",
    "quote": "Make a priced quote from a request file.",
    "desk": "Store, number, revise and find quotes.",
    "customers": "Keep the customers, with their terms.",
    "tokens": "Issue and revoke the server's named tokens.",
    "datasheet": "Make a data sheet or an outline drawing.",
    "lint": "Prove a set of rule files sound.",
    "serve": "Start the web page and the HTTP API.",
}
_UNUSABLE, _INTERRUPTED, _PIPE_CLOSED = 2, 130, 141
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


class _Commands(click.Group):
    """The commands, each imported only when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        """Their names, in the order of the help."""
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        """Imports the command's module."""
        if cmd_name not in _COMMANDS:
            hint = did_you_mean(cmd_name, _COMMANDS)
            raise InputError(say("{name} is not a command{hint}", name=quoted(cmd_name), hint=hint))
        module = cmd_name
        if cmd_name == "list":
            module = "listing"  # A module named list would hide the built-in here.
        command: click.Command = import_module(f"configurator.cli.{module}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Lists the commands without importing them."""
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="coupling-configurator", prog_name="configurator")
@language_flag
def _configurator() -> None:
    """Selects shaft couplings, checks designations, and makes bills of material and quotes.

    Exit status: 0 ok or valid; 1 no solution, or another verdict; 2 unusable input; 3 on request.
    """


def run(arguments: Sequence[str]) -> int:
    """Runs one command, and gives its exit status. An error that the user can mend becomes one line."""
    with contextlib.ExitStack() as whole_run, warnings.catch_warnings():
        warnings.showwarning = _show_warning
        return _run(list(arguments) or ["--help"], whole_run)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    """As one line, without the place in the code. The library warns of a character that no font has, for one."""
    complain(str(message))


def _run(arguments: list[str], whole_run: contextlib.ExitStack) -> int:
    """The command's language is kept in `whole_run`, so that it still holds for an error."""
    try:
        with _configurator.make_context("configurator", arguments, obj=whole_run) as context:
            status = _configurator.invoke(context)
        sys.stdout.flush()
        return int(status or 0)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.ClickException as error:
        with speaking(language_in(arguments) or spoken()):
            _report(usage_message(error))
    except ConfiguratorError as error:
        _report(str(error))
    except (KeyboardInterrupt, click.Abort):
        complain(say("Interrupted."))
        return _INTERRUPTED
    except BrokenPipeError:
        return _PIPE_CLOSED
    except OSError as error:
        name = error.filename or say("the output")
        _report(f"{name}: {cause_of(error)}")
    except MemoryError:
        _report(say("there is not enough memory for this input"))
    return _UNUSABLE


def _report(error: str) -> None:
    """Prints an error."""
    complain(say("Error: {error}", error=error))


def main() -> NoReturn:
    """Sets the process up, runs the command that its arguments name, and exits."""
    # Being terminated unwinds as Ctrl-C does, so that no half-written file stays behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # No job multiplies matrices, and these threads take time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Starting makes many objects and no garbage, and looking for it would take a sixth of the time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            _let_print_anything(stream)
    status = run(sys.argv[1:])
    try:
        sys.stdout.flush()
    except OSError:
        # What is still buffered has nowhere to go, and Python would say so again as it exits.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    # The collector need not look through everything once more, only for the process to end.
    gc.freeze()
    sys.exit(status)


def _let_print_anything(stream: io.TextIOWrapper) -> None:
    """A file or a pipe gets UTF-8. A terminal keeps its own encoding, with a stand-in for what that lacks."""
    if stream.isatty():
        stream.reconfigure(errors="replace")
    else:
        stream.reconfigure(encoding="utf-8", errors="replace")
