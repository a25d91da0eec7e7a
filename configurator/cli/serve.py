"""The command `serve`."""

from pathlib import Path

import click

from configurator.cli.flags import FILE, lenient_flag, prices_flag, rules_flag, solver_flags
from configurator.cli.language_flag import language_flag
from configurator.cli.terminal import complain
from configurator.context import SolverName
from configurator.errors import InputError
from configurator.language import say, spoken
from configurator.web.settings import TOKEN_VARIABLE, Settings


@click.command("serve")
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="Where to listen. Default: 127.0.0.1.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="0 takes a free one. Default: 8000."
)
@click.option("--workers", type=click.IntRange(1, 64), default=1, metavar="N", help="Server processes. Default: 1.")
@rules_flag
@prices_flag
@click.option("--settings", "quote_settings", type=FILE, metavar="FILE", help="The defaults of every quote.")
@click.option(
    "--database",
    metavar="URL",
    help="Where quotes are stored: an SQLite file, or a URL. Default: CONFIGURATOR_DATABASE, or your data folder.",
)
@solver_flags
@lenient_flag
@language_flag
@click.option("--no-token", is_flag=True, help="Serve other machines although no API token is set.")
@click.option("--require-token", is_flag=True, help="Ask for a token even if the database is away at the start.")
@click.option("--allow-host", multiple=True, metavar="NAME", help="With no token, also answer to this host name.")
@click.option("--access-log", is_flag=True, help="Print a line for each request.")
def command(
    host: str,
    port: int,
    workers: int,
    rules: tuple[Path, ...],
    prices: Path | None,
    quote_settings: Path | None,
    database: str | None,
    solver: SolverName,
    time_limit: float,
    lenient: bool,
    no_token: bool,
    require_token: bool,
    allow_host: tuple[str, ...],
    access_log: bool,
) -> None:
    """Starts the web page and the HTTP API.

    If the environment variable CONFIGURATOR_TOKEN is set, or the store has named tokens, every request needs a token.
    """
    from configurator.web.server import bind, look_at_store, read_token, serve

    token = read_token()
    if token and no_token:
        raise InputError(say("--no-token is given, but {variable} is set; drop one of them", variable=TOKEN_VARIABLE))
    if require_token and no_token:
        raise InputError(say("--no-token and --require-token are both given; drop one of them"))
    store = look_at_store(database)
    settings = Settings(
        rules=tuple(map(str, rules)),
        prices=_as_text(prices),
        quote_settings=_as_text(quote_settings),
        hosts=(host, *allow_host),
        token=token,
        require_token=require_token or store.has_tokens,
        database=database,
        solver=solver,
        time_limit=time_limit,
        lenient=lenient,
        language=spoken(),
    )
    with bind(host, port, beyond_loopback=bool(token) or settings.require_token or no_token) as listener:
        serve(settings, store, listener, workers, access_log, complain)


def _as_text(path: Path | None) -> str | None:
    """A path in the form that can be handed to further server processes."""
    if path is None:
        return None
    return str(path)
