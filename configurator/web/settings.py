"""What a server is started with."""

import json
import os
from dataclasses import asdict, dataclass, field

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.context import SolverName
from configurator.language import ENGLISH, Language

TOKEN_VARIABLE = "CONFIGURATOR_TOKEN"
_HANDED_OVER = "_CONFIGURATOR_SERVE"


@dataclass(frozen=True)
class Settings:
    """The flags of `serve` that the application needs."""

    rules: tuple[str, ...] = ()
    prices: str | None = None
    hosts: tuple[str, ...] = ()
    """Names that a server with no token answers to, beside localhost and addresses."""
    token: str | None = field(default=None, repr=False)
    solver: SolverName = "auto"
    time_limit: float = limits.SOLVER_SECONDS
    lenient: bool = False
    quote_settings: str | None = None
    """The file with the defaults of every quote."""
    database: str | None = field(default=None, repr=False)
    """Its URL may hold a password."""
    require_token: bool = False
    """Asks for a token also while the store cannot tell whether it has any."""
    language: Language = ENGLISH
    """That of the requests that ask for none."""

    def load(self) -> ServerConfigurator:
        """Reads the rules, the price list and the defaults of quotes."""
        configurator = ServerConfigurator(
            self.rules, prices=self.prices, solver=self.solver, time_limit=self.time_limit, lenient=self.lenient
        )
        configurator.read_quote_defaults(self.quote_settings)
        return configurator

    def hand_over(self) -> None:
        """Leaves the settings for the server processes that uvicorn starts from now on."""
        os.environ[_HANDED_OVER] = json.dumps(asdict(self))

    @staticmethod
    def handed_over() -> "Settings":
        """Those that the parent process left."""
        fields = json.loads(os.environ[_HANDED_OVER])
        fields.update(rules=tuple(fields["rules"]), hosts=tuple(fields["hosts"]))
        return Settings(**fields)
