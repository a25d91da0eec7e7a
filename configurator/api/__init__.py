"""The one door to every job. The command line and the web call it, and nothing below it imports it."""

from configurator.api.door import Configurator, context_of
from configurator.api.functions import built_in

__all__ = ["Configurator", "built_in", "context_of"]
