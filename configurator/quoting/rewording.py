"""A quote, a batch or a bill of material in another language. It is answered again, and only its words change."""

import re
from dataclasses import replace

from configurator.context import Context
from configurator.errors import InputError
from configurator.jobs.bom import bill_of_material
from configurator.language import Language, say, speaking
from configurator.quoting.answer import Answer, Answerer, Line, answer_request
from configurator.quoting.batch import Batch, language_of, request_of
from configurator.quoting.languages import context_in
from configurator.quoting.lines import QuoteLine, first_of_each_row
from configurator.quoting.make_quote import order_of, rounding_in_words
from configurator.quoting.offers import constituent_at, with_answers
from configurator.quoting.open_points import customer_points, open_points
from configurator.quoting.order import OrderPart
from configurator.quoting.price_line import description_of
from configurator.quoting.quantity_breaks import break_note
from configurator.quoting.quote import OpenPoint, Quote, format_for
from configurator.quoting.whole_lines import order_text_of
from configurator.results import Bom, BomLine

_DIGITS = re.compile(r"\d+")


def quote_in(context: Context, quote: Quote, language: Language) -> Quote:
    """The same offer in this language. One that was first saved in format 1 stays English.

    Raises InputError if today's rules do not give the same lines.
    """
    if language == quote.language or quote.first_format == 1:
        return quote
    context = context_in(context, language)
    if context.prices:
        context = replace(context, prices=context.prices.on(quote.date))
    with speaking(language):
        answerer = Answerer(context, context.prices, quote.minimize)
        answers = [answerer.answer(line.asked) for line in first_of_each_row(quote.lines)]
        has_same_rules = quote.rules_fingerprint == context.book.fingerprint
        lines = [_line_in(context, *each, has_same_rules) for each in with_answers(quote.lines, answers)]
        return _with_words(context, quote, lines, answers)


def _line_in(context: Context, line: QuoteLine, answer: Answer, has_same_rules: bool) -> QuoteLine:
    """The line with the words of today's answer. Raises InputError if that offers anything else."""
    today = answer.line
    constituent = line.whole and constituent_at(context, answer, line.whole.component)
    if line.whole and constituent:
        today = today.model_copy(update={"order_text": order_text_of(constituent)})
        line = line.model_copy(update={"whole": line.whole.model_copy(update={"label": constituent.label})})
    _require_same_offer(line, today, has_same_rules)
    return line.model_copy(update={"description": description_of(context.book, line.asked, today), "part": today.part})


def lines_in(context: Context, batch: Batch) -> list[Line]:
    """The lines of a batch in the context's language. Raises InputError if they would not be the same."""
    if language_of(batch) == context.language:
        return batch.lines
    lines = list(answer_request(context, request_of(batch)))
    for before, after in zip(batch.lines, lines, strict=True):
        if (before.status, before.designation) != (after.status, after.designation):
            message = say(
                "the batch cannot be written in another language, as row {row} would be answered differently; "
                "answer the request in that language",
                row=before.row,
            )
            raise InputError(message, "language")
    return lines


def bom_in(context: Context, bom: Bom) -> Bom:
    """The same lines of a bill of material, in the context's language."""
    unused = bill_of_material(context, bom.designation, bom.quantity).lines
    lines = []
    for line in bom.lines:
        same = next((other for other in unused if _figures_of(other) == _figures_of(line)), line)
        unused = [other for other in unused if other is not same]
        lines.append(same)
    return bom.model_copy(update={"lines": lines})


def _figures_of(line: BomLine) -> dict[str, object]:
    """A line of a bill of material without its words."""
    return line.model_dump(exclude={"name", "material", "note", "variant"})


def _require_same_offer(line: QuoteLine, today: Line, has_same_rules: bool) -> None:
    """Other rules may order the same designation with another bore or keyway, so their figures are compared too."""
    is_same = (line.status, line.row_designation, line.is_spare) == (today.status, today.designation, bool(today.part))
    if is_same and today.order_text and not has_same_rules:
        is_same = set(_DIGITS.findall(line.description)) == set(_DIGITS.findall(today.order_text))
    if not is_same:
        message = say(
            "the quote cannot be written in another language, as today's rules and prices answer line {position} "
            "differently; keep its language, or make it again",
            position=line.position,
        )
        raise InputError(message, "language")


def _with_words(context: Context, quote: Quote, lines: list[QuoteLine], answers: list[Answer]) -> Quote:
    """The quote with these lines, and with all its other words in the context's language."""
    settings = quote.settings.in_language(context.language)
    notes = [OpenPoint(kind="note", positions=[], text=text) for text in _notes_on_all_lines(quote)]
    notes += [break_note(reached, quote.decimals, settings.locale) for reached in quote.breaks_in_reach]
    parts = order_of(lines, answers).parts(replace(context, prices=None))
    _keep_articles(quote.parts, parts)
    words = {
        "format": format_for(settings),
        "settings": settings,
        "lines": lines,
        "rounding": rounding_in_words(),
        "open_points": open_points(lines, [answer.line for answer in answers], notes),
        "customer_points": customer_points(context.book, lines, answers, notes),
        "parts": parts,
    }
    return quote.model_copy(update=words)


def _notes_on_all_lines(quote: Quote) -> list[str]:
    """The seller's own, and those on the request as a whole."""
    return [point.text for point in quote.open_points if not point.positions]


def _keep_articles(quoted: list[OrderPart], reworded: list[OrderPart]) -> None:
    """Gives each part the article number that it was quoted with, where that is beyond doubt."""
    articles: dict[tuple[object, ...], set[str | None]] = {}
    for part in quoted:
        articles.setdefault(_in_any_language(part), set()).add(part.article)
    for part in reworded:
        found = articles.get(_in_any_language(part), set())
        if len(found) == 1:
            (part.article,) = found


def _in_any_language(part: OrderPart) -> tuple[object, ...]:
    """What tells a part from the others without its words."""
    figures = frozenset(_DIGITS.findall(f"{part.name} {part.variant}"))
    return part.family, part.size, part.part, part.kind, part.quantity, part.unit_mass, figures
