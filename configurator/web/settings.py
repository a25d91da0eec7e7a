"""What a server is started with."""

import json
import os
from dataclasses import asdict, dataclass, field

from configurator.api import Configurator

TOKEN_VARIABLE = "CONFIGURATOR_TOKEN"
_HANDED_OVER = "_CONFIGURATOR_SERVE"


@dataclass(frozen=True)
class Settings:
    rules: tuple[str, ...] = ()
    prices: str | None = None
    hosts: tuple[str, ...] = ()
    """Names that a server with no token answers to, beside localhost and addresses."""
    token: str | None = field(default=None, repr=False)

    def load(self) -> Configurator:
        return Configurator(self.rules, prices=self.prices)

    def hand_over(self) -> None:
        """To the worker processes that are started from now on."""
        os.environ[_HANDED_OVER] = json.dumps(asdict(self))

    @staticmethod
    def handed_over() -> "Settings":
        fields = json.loads(os.environ[_HANDED_OVER])
        return Settings(tuple(fields["rules"]), fields["prices"], tuple(fields["hosts"]), fields["token"])
