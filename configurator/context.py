"""What every job needs, handed down from the door."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from configurator import limits
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import Reading, read
from configurator.designation.said import NOTHING, Said
from configurator.engine.assembly import Assembly
from configurator.engine.back_end import SolverName as SolverName
from configurator.errors import InputError, quoted
from configurator.language import ENGLISH, Language, say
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
    solver: SolverName = "auto"
    time_limit: float = limits.SOLVER_SECONDS
    """In seconds, for all the questions of one request."""
    lenient: bool = False
    """A word around a designation that no list knows is ignored, and does not hold it back."""
    language: Language = ENGLISH
    """That of the book's texts, and the one to speak while a job runs."""

    @property
    def lexicon(self) -> Lexicon:
        """The words and patterns of all families."""
        return Lexicon.of(self.book)

    def read_designation(self, text: object, beside: Said = NOTHING) -> Reading:
        """What a customer's text names. `beside` is what remarks say. Raises InputError for no text, or too much."""
        if not isinstance(text, str):
            raise InputError(say("designation takes text, not {given}", given=quoted(text)), "designation")
        lexicon = self.lexicon
        if len(text) > lexicon.longest_text:
            message = say("designation takes at most {most} characters", most=lexicon.longest_text)
            raise InputError(message, "designation")
        return read(str(text), lexicon, self.lenient, beside)

    def recall(self, calculation: Calculation) -> tuple[Assembly, Scope]:
        """The assembly of a result that was made with these rules, and its values under the duty."""
        origin = origin_of(calculation)
        if calculation.assembly is None or origin is None:
            raise InputError(say("this result has no assembly"))
        assembly = Assembly(self.book.families[calculation.assembly.family], origin.codes)
        return assembly, assembly.scope(origin.given)
