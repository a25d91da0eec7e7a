"""A stored quote keeps its language, whichever the seller speaks."""

import io

import pdfplumber
import pytest

from configurator import EditConflictError, NotFoundError
from configurator.desk.wording import action_in_words, detail_in_words
from configurator.language import speaking

ROWS = [{"designation": "E 97", "quantity": 2}]


@pytest.mark.parametrize(
    ("customer", "settings", "language", "locale"),
    [
        ("de_CH", None, "de", "de_CH"),
        ("fr", None, "fr", "fr"),
        ("it", None, "en", "it"),
        ("de_CH", {"language": "fr"}, "fr", "fr"),
        ("en", {"locale": "en_GB"}, "en", "en_GB"),
    ],
)
def test_a_customers_language_sets_the_quotes(file_desk, customer, settings, language, locale):
    customer_id = file_desk.customers.add("Werk", language=customer).id
    quote = file_desk.create(ROWS, customer_id=customer_id, settings=settings).quote
    assert (quote.language, quote.settings.locale) == (language, locale)


@pytest.mark.parametrize(
    ("own", "seller", "heading"), [("de", "en", "Angebot"), ("fr", "de", "Offre"), ("en", "fr", "Quotation")]
)
def test_a_quote_keeps_its_language_under_another_seller(shop, tmp_path, own, seller, heading):
    with shop.in_language(own).desk(tmp_path / "quotes.db") as desk:
        first = desk.create(ROWS, settings={"reference": "Größe été"})
    with shop.in_language(seller).desk(tmp_path / "quotes.db") as desk:
        assert desk.recheck(first.number).changes == []
        sent = desk.mark(first.number, "sent")
        with pdfplumber.open(io.BytesIO(desk.export(first.number, "pdf"))) as pdf:
            assert f"{heading} {first.number}" in pdf.pages[0].extract_text()
        revised = desk.requote(first.number, version=sent.version)
        assert (revised.revision, revised.quote.language) == (2, own)
        assert desk.compare(first.number).lines == []
        for search in ("E 97", "größe", "ete"):
            assert [found.number for found in desk.find(search).quotes] == [first.number]
        assert desk.requote(first.number, version=revised.version, settings={"tax": 19}).quote.language == own
        assert desk.copy(first.number).quote.language == own


def test_a_quote_for_another_customer_takes_that_ones_language(file_desk):
    german, french = file_desk.customers.add("Werk", language="de"), file_desk.customers.add("Usine", language="fr")
    first = file_desk.create(ROWS, customer_id=german.id)
    assert file_desk.requote(first.number, version=first.version, customer_id=french.id).quote.language == "fr"


def test_errors_are_in_the_language_of_the_desk_and_the_history_is_stored_in_none(shop, quote, tmp_path):
    with shop.in_language("de").desk(tmp_path / "quotes.db") as desk:
        with pytest.raises(NotFoundError, match="es gibt kein Angebot 'X'"):
            desk.open("X")
        with pytest.raises(NotFoundError, match="es gibt keinen Kunden"):
            desk.customers.named("X")
        number = desk.store(quote).number
        with pytest.raises(EditConflictError, match="Ihre Änderung wurde nicht gespeichert"):
            desk.edit(number, quote, version=9)
        (event,) = desk.history(desk.copy(number).number)
    assert (event.action, event.detail) == ("copied", f"from {number}, revision 1")
    with speaking("fr"):
        assert (action_in_words(event), detail_in_words(event)) == ("copiée", f"à partir de {number}, révision 1")
