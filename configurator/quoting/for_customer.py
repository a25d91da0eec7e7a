"""The answer to a row as the customer is told it. How the row was read is the seller's business."""

from configurator.language import all_of, say, to_say
from configurator.quoting.answer import Answer, Line
from configurator.quoting.plain_words import QUOTATION, PlainWords, without_flags
from configurator.reading.request.items import Item

_MOST_QUOTATIONS = 3
_PLEASE_COMPLETE = to_say("Please confirm or complete this line.")
_WHAT_WE_NEED = {
    "unrecognized": to_say("Please send us the designation or the duty."),
    "incomplete": to_say("Please tell us which design you need."),
    "invalid": to_say("Please tell us which design you need."),
    "unsuitable": to_say("Please confirm the duty, or choose another design."),
    "no_solution": to_say("Please tell us which of the requirements may change."),
    "on_request": to_say("Please confirm these requirements, so that we can ask the maker."),
}


def line_for_customer(plain_words: PlainWords, item: Item, answer: Answer) -> Line:
    """The line in plain words, and without the notes for the seller."""
    line = answer.line
    warnings = [warning for warning in line.warnings if warning not in answer.seller_notes]
    message = plain_words.plain(line.message)
    if item.fault or answer.is_our_fault:
        message = question_on_fault(plain_words, item.fault or "")
    elif answer.input_at_fault in item.inputs and "?" in message:
        # What follows the question on a figure tells how figures are read.
        message = message[: message.rindex("?") + 1]
    words = {
        "message": message,
        "warnings": _all_plain(plain_words, warnings),
        "advice": _all_plain(plain_words, line.advice),
        "assumptions": _all_plain(plain_words, line.assumptions),
        "suggestions": _all_plain(plain_words, line.suggestions),
    }
    return line.model_copy(update=words)


def what_we_need(item: Item, line: Line) -> str:
    """The request that ends the question on a held line. Empty if its message asks already."""
    if item.fault or "?" in line.message:
        return ""
    return say(_WHAT_WE_NEED.get(line.status, _PLEASE_COMPLETE))


def question_on_fault(plain_words: PlainWords, fault: str) -> str:
    """Asks about a row that could not be read. Of the reader's words it takes only the inputs and the quotations."""
    subjects = all_of(plain_words.inputs_named_in(fault))
    quotations = list(dict.fromkeys(QUOTATION.findall(without_flags(fault))))
    written = plain_words.plain(", ".join(quotations[:_MOST_QUOTATIONS]))
    if subjects and written:
        return say(
            "Your request says {written}. Please tell us what holds for: {subjects}.",
            written=written,
            subjects=subjects,
        )
    if subjects:
        return say("Please tell us what holds for: {subjects}.", subjects=subjects)
    if written:
        return say("Please confirm this line, and tell us what holds for {written}.", written=written)
    return say("Please confirm whether you need this line, with its quantity and its designation or duty.")


def _all_plain(plain_words: PlainWords, texts: list[str]) -> list[str]:
    """Each text in plain words, less those of which nothing is left."""
    return list(filter(None, map(plain_words.plain, texts)))
