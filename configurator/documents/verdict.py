"""How far a calculation can be trusted, in the words of the data sheet and the page."""

from typing import Literal, NamedTuple

from configurator.quoting.sentences import as_sentence
from configurator.results import Calculation, Validation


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
            reasons.append(f"Consider instead: {'; '.join(calculation.suggestions)}.")
        return Verdict("bad", "UNSUITABLE for this duty. Do not order.", reasons, "UNSUITABLE for the duty")
    if isinstance(calculation, Validation) and calculation.status == "on_request":
        headline = "ON REQUEST. Ask the maker before ordering."
        return Verdict("doubt", headline, [calculation.message], "ON REQUEST: ask the maker")
    return _verdict_of_checks(calculation)


def _verdict_of_checks(calculation: Calculation) -> Verdict:
    """For an assembly that may be ordered."""
    passed = [check for check in calculation.checks if check.status == "passed"]
    left_open = [check.title.lower() for check in calculation.checks if check.status == "not_checked"]
    if not passed:
        return Verdict("doubt", "Not checked against a duty.", ["The designation is valid."])
    reasons = []
    nearest = calculation.governing_check
    if nearest and nearest.utilisation is not None:
        reasons.append(f"Nearest to its limit: {nearest.title.lower()}, at {percent(nearest.utilisation)}.")
    if calculation.warnings:
        reasons.append("Read the warnings.")
    if left_open:
        headline = f"Passes {len(passed)} of {len(calculation.checks)} checks; {len(left_open)} not checked."
        return Verdict("doubt", headline, [f"Not checked: {'; '.join(left_open)}.", *reasons])
    return Verdict("good", "Passes every check for this duty.", reasons)


def percent(share: float) -> str:
    """A utilisation in whole percent. It is never rounded to 100 % from either side."""
    whole = round(100 * share)
    if whole == 100 and share > 1:
        return "> 100 %"
    if whole == 100 and share < 1:
        return "< 100 %"
    return f"{whole} %"
