"""How far a calculation can be trusted, in the words of the data sheet and the page."""

from typing import Literal, NamedTuple

from configurator.language import say
from configurator.quoting.plain_words import inside_sentence
from configurator.quoting.sentences import as_sentence
from configurator.results import Calculation, Validation, seller_notes


class Verdict(NamedTuple):
    """The box at the top of a data sheet."""

    tone: Literal["good", "doubt", "bad"]
    headline: str
    reasons: list[str]
    alarm: str | None = None
    """For every page and for a drawing on its own, where the assembly must not be ordered."""


def verdict_of(calculation: Calculation) -> Verdict:
    """It claims no more than was checked."""
    if isinstance(calculation, Validation) and calculation.status == "unsuitable":
        reasons = [as_sentence(problem.message) for problem in calculation.problems]
        if calculation.suggestions:
            reasons.append(say("Consider instead: {suggestions}.", suggestions="; ".join(calculation.suggestions)))
        return Verdict("bad", say("UNSUITABLE for this duty. Do not order."), reasons, say("UNSUITABLE for the duty"))
    if isinstance(calculation, Validation) and calculation.status == "on_request":
        headline = say("ON REQUEST. Ask the maker before ordering.")
        return Verdict("doubt", headline, [calculation.message], say("ON REQUEST: ask the maker"))
    return _verdict_of_checks(calculation)


def _verdict_of_checks(calculation: Calculation) -> Verdict:
    """For an assembly that may be ordered."""
    passed = [check for check in calculation.checks if check.status == "passed"]
    left_open = [inside_sentence(check.title) for check in calculation.checks if check.status == "not_checked"]
    if not passed:
        return Verdict("doubt", say("Not checked against a duty."), [say("The designation is valid.")])
    reasons = []
    nearest = calculation.governing_check
    if nearest and nearest.utilisation is not None:
        title, share = inside_sentence(nearest.title), percent(nearest.utilisation)
        reasons.append(say("Nearest to its limit: {title}, at {share}.", title=title, share=share))
    if len(calculation.warnings) > len(seller_notes(calculation)):
        reasons.append(say("Read the warnings."))
    if left_open:
        headline = say(
            "Passes {passed} of {checks} checks; {left_open} not checked.",
            passed=len(passed),
            checks=len(calculation.checks),
            left_open=len(left_open),
        )
        return Verdict("doubt", headline, [say("Not checked: {checks}.", checks="; ".join(left_open)), *reasons])
    return Verdict("good", say("Passes every check for this duty."), reasons)


def percent(share: float) -> str:
    """A utilisation in whole percent. It is never rounded to 100 % from either side."""
    whole = round(100 * share)
    if whole == 100 and share > 1:
        return "> 100 %"
    if whole == 100 and share < 1:
        return "< 100 %"
    return f"{whole} %"
