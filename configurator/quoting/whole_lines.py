"""The lines of one row of a quote. A whole has one for each component, and one for its own parts."""

from configurator.context import Context
from configurator.errors import InputError, did_you_mean, quoted
from configurator.jobs.sheet import describe
from configurator.language import say
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import listed_name
from configurator.quoting.answer import Answer
from configurator.quoting.constituents import Constituent
from configurator.quoting.duty import duty_handed_to, duty_of
from configurator.quoting.lines import InWhole, QuoteLine
from configurator.quoting.offers import article_of, charges_of, offered_singly
from configurator.quoting.price_line import figures_of, manual_charge, quote_line
from configurator.quoting.rows import QuoteRow
from configurator.quoting.terms import OWN_PARTS, LineTerms


def lines_of_row(
    context: Context, position: int, row: QuoteRow, answer: Answer, prices: PriceList | None, decimals: int
) -> list[QuoteLine]:
    """A whole stays one line if it is held back, or has one manual price for all of it."""
    offered = offered_singly(context, answer, prices)
    if not offered or row.terms.manual_price is not None:
        return [quote_line(context, position, row.item, answer, prices, row.terms, decimals)]
    lines = []
    for number, each in enumerate(offered, 1):
        quantity = (answer.line.quantity or 1) * each.copies
        terms = _terms_for(each, row.terms)
        charges = []
        if terms.manual_price is not None:
            charges = [manual_charge(terms.manual_price, decimals)]
        elif prices:
            charges = charges_of(each, prices, quantity)
        in_whole = InWhole(
            designation=answer.line.designation or "",
            number=number,
            component=each.path,
            label=each.label,
            copies=each.copies,
            duty=duty_of(context, answer),
            terms=row.terms,
        )
        line = QuoteLine(
            position=position,
            reference=row.item.reference,
            status=answer.line.status,
            designation=listed_name(each.assembly),
            description=order_text_of(each),
            asked=row.item,
            article=article_of(each, prices),
            duty=duty_handed_to(each),
            whole=in_whole,
            **figures_of(row.item, terms, charges, quantity, decimals),
        )
        lines.append(line)
    return lines


def order_text_of(constituent: Constituent) -> str:
    """With its own bores, and without any components."""
    return describe(constituent.assembly, constituent.request.scope(constituent.assembly)).order_text


def check_terms_of_components(lines: list[QuoteLine]) -> None:
    """Raises InputError if a row that is offered has terms for a component that none of its lines is."""
    first = lines[0]
    if not first.is_offered:
        return
    known = [name for line in lines if line.whole for name in _names_of(line.whole.component)]
    for name in first.row_terms.components:
        if not known:
            message = say(
                "line {position} has terms for components, and is offered as one line", position=first.position
            )
            raise InputError(message, "components")
        if name not in known:
            message = say("line {position} has no component {name}", position=first.position, name=quoted(name))
            raise InputError(message + did_you_mean(name, known), "components")


def _terms_for(constituent: Constituent, of_row: LineTerms) -> LineTerms:
    """The row's terms, and over them those that it has for this component."""
    terms = of_row.model_copy(update={"components": {}})
    for name in _names_of(constituent.path):
        if name in of_row.components:
            terms = terms.model_copy(update=of_row.components[name].model_dump(exclude_defaults=True))
    return terms


def _names_of(path: str) -> list[str]:
    """What terms may call a line, the narrowest last: `support` is for all its copies, and `support.2` for some."""
    if not path:
        return [OWN_PARTS]
    without_numbers = ".".join(name for name in path.split(".") if not name.isdigit())
    return [without_numbers, path]
