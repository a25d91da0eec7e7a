"""Making the quote that is to be stored, on a customer's terms."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.context import Context
from configurator.desk.customers import Customers, overridden, with_customer
from configurator.desk.records import StoredQuote
from configurator.errors import InputError
from configurator.language import ENGLISH, say
from configurator.quoting.enquiry import RequestOptions, quote_for
from configurator.quoting.languages import context_in
from configurator.quoting.quote import Quote, is_saved_quote
from configurator.quoting.recipe import Recipe
from configurator.quoting.remake import remake
from configurator.quoting.settings import Settings, settings_from
from configurator.quoting.sources import FileArgument, TableArgument, table_source

SettingsArgument = FileArgument | Mapping[str, object] | Settings | None


@dataclass(frozen=True)
class Maker:
    """The rules, the prices and the customers that a desk quotes with."""

    recipe: Recipe
    context: Context
    customers: Customers

    def settings(
        self, customer_id: int | None, settings: SettingsArgument, overrides: Mapping[str, object] | None = None
    ) -> Settings:
        """The office's settings, over them the customer's, and over both one quote's own."""
        merged = settings_from(settings)
        if customer_id is not None:
            merged = with_customer(merged, self.customers.get(customer_id))
        return overridden(merged, overrides or {})

    def context_of(self, quote: Quote) -> Context:
        """The rules and prices in the language of a quote."""
        return context_in(self.context, quote.language)

    def new_quote(
        self,
        request: TableArgument,
        settings: SettingsArgument,
        customer_id: int | None,
        options: RequestOptions,
    ) -> Quote:
        """The quote for a request, or a saved quote as it is. With no price list, each price is on request."""
        name, data = _read_once(request)
        if customer_id is not None:
            if is_saved_quote(data):
                raise InputError(
                    say(
                        "{name} is a saved quote, which keeps its figures, so it cannot take a customer's terms; "
                        "import it to file it under one",
                        name=name,
                    ),
                    "customer_id",
                )
            office = settings_from(settings, None, options.get("encoding"), options.get("on_note"))
            settings = self.settings(customer_id, office)
            return self._quote((name, data), settings, options, needs_prices=False)
        return quote_for(self.recipe, self.context, (name, data), settings, None, options, needs_prices=False)

    def next_quote(
        self,
        old: StoredQuote,
        request: TableArgument | None,
        settings: SettingsArgument,
        customer_id: int | None,
        options: RequestOptions,
    ) -> Quote:
        """The quote in the place of an old one, which gives the rows, the settings and the goal that are not given."""
        own_settings = old.quote.settings
        if request is None:
            remade = remake(old.quote)
            request = remade.rows
            own_settings = own_settings.model_copy(update={"notes": remade.settings.notes})
        name, data = _read_once(request)
        if is_saved_quote(data):
            return self.new_quote((name, data), settings, customer_id, options)
        if settings is None:
            settings = own_settings
            if customer_id not in (None, old.customer_id):
                settings = own_settings.model_copy(update={"language": None})  # That of the other customer holds.
        elif customer_id is None:
            customer_id = old.customer_id
        office = settings_from(settings, None, options.get("encoding"), options.get("on_note"))
        settings = self._in_old_language(self.settings(customer_id, office), old.quote)
        options = options | RequestOptions(minimize=options.get("minimize") or old.quote.minimize)
        # Without a list, the prices would silently come off a quote that had them.
        needs_prices = bool(old.quote.prices_fingerprint)
        return self._quote((name, data), settings, options, needs_prices)

    def _quote(self, request: TableArgument, settings: Settings, options: RequestOptions, needs_prices: bool) -> Quote:
        """A language that these settings name is the customer's or the quote's own, so it holds over the seller's."""
        language = settings.language
        return quote_for(
            self.recipe, self.context, request, settings, None, options, needs_prices=needs_prices, language=language
        )

    def _in_old_language(self, settings: Settings, old: Quote) -> Settings:
        """A revision stays in the quote's language, whatever the seller's, unless its settings name another."""
        language = old.language
        if settings.language is not None or language == self.context.language == ENGLISH:
            return settings
        return settings.in_language(language).model_copy(update={"language": language})


def _read_once(request: TableArgument) -> tuple[str, bytes]:
    """The name and the bytes of a request. A pipe or a generator could not be read again."""
    source = table_source(request, "file")
    return source.name, source.data
