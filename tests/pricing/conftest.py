from datetime import date
from decimal import Decimal

import pytest

from configurator.api import built_in, context_of


@pytest.fixture(scope="session")
def price_in():
    """The unit price of a coupling by a list, on a fixed day. None is on request."""

    def price(prices, designation="E 97", quantity=1, day=date(2026, 6, 15)):
        assembly, scope = context_of(built_in()).recall(built_in().validate(designation))
        cost = prices.on(day).cost(assembly, scope.given, quantity)
        return None if cost is None else Decimal(str(cost))

    return price
