"""What every job needs, handed down from the door."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from configurator import limits
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import Reading, read
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.results import Calculation, origin_of
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.scope import Scope

if TYPE_CHECKING:
    from configurator.pricing.price_list import PriceList


@dataclass(frozen=True, eq=False)
class Context:
    """The rules and settings of one Configurator. It never changes, so any number of threads can share it."""

    book: RuleBook
    prices: "PriceList | None" = None

    @property
    def lexicon(self) -> Lexicon:
        """The words and patterns of all families."""
        return Lexicon.of(self.book)

    def read_designation(self, text: object) -> Reading:
        """What a customer's text names. Raises InputError if it is not text, or too long."""
        if not isinstance(text, str):
            raise InputError(f"designation takes text, not {quoted(text)}", "designation")
        if len(text) > limits.DESIGNATION_CHARACTERS:
            raise InputError(f"designation takes at most {limits.DESIGNATION_CHARACTERS} characters", "designation")
        return read(str(text), self.lexicon)

    def recall(self, calculation: Calculation) -> tuple[Assembly, Scope]:
        """The assembly of a result that was made with these rules, and its values under the duty."""
        origin = origin_of(calculation)
        if calculation.assembly is None or origin is None:
            raise InputError("this result has no assembly")
        assembly = Assembly(self.book.families[calculation.assembly.family], origin.codes)
        return assembly, assembly.scope(origin.given)
