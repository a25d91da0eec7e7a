"""A desk on each kind of database. The prices are fictitious: E 97 costs 80, and S-St 100 costs 150."""

import contextlib
import datetime

import pytest
from sqlalchemy import NullPool, create_engine

from configurator import Configurator
from configurator.desk.address import address_of

PRICES = [{"designation": "E 97", "price [EUR]": 80}, {"designation": "S-St 100", "price [EUR]": 150}]


@pytest.fixture(scope="session")
def shop():
    return Configurator(prices=PRICES)


@pytest.fixture(scope="session")
def quote(shop):
    """Two E 97, for 160."""
    return shop.quote([{"designation": "E 97", "quantity": 2}])


@pytest.fixture
def desk(shop, database_url):
    with shop.desk(database_url) as opened:
        yield opened


@pytest.fixture
def file_desk(shop, tmp_path):
    """For what does not depend on the kind of database."""
    with shop.desk(tmp_path / "file.db") as opened:
        yield opened


@pytest.fixture
def numbered():
    return lambda count: f"Q-{datetime.date.today().year}-{count:04}"


@pytest.fixture
def connect():
    """Another program's connection to a database."""

    @contextlib.contextmanager
    def connection_to(url):
        with create_engine(address_of(url).url, poolclass=NullPool).begin() as connection:
            yield connection

    return connection_to
