"""Databases for the tests: `database_url` gives an empty one of each kind."""

import itertools
import os

import pytest

from scripts.throwaway_postgresql import ThrowawayPostgresql, find_programs

_DATABASES = itertools.count(1)


@pytest.fixture(scope="session", autouse=True)
def no_real_database(tmp_path_factory):
    """Also what starts before a test, or outlives it, keeps away from the user's own quotes."""
    os.environ["CONFIGURATOR_DATABASE"] = str(tmp_path_factory.mktemp("data") / "quotes.db")


@pytest.fixture(scope="session")
def postgresql():
    """A server of the tests' own. It has `stop()` and `start()`, and `new_database(name)` gives a URL."""
    if find_programs() is None:
        if os.environ.get("REQUIRE_POSTGRESQL"):
            pytest.fail("PostgreSQL is not installed")
        pytest.skip("PostgreSQL is not installed")
    with ThrowawayPostgresql() as server:
        yield server


@pytest.fixture
def postgresql_url(postgresql):
    return postgresql.new_database(f"test_{next(_DATABASES)}")


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'quotes.db'}"
    return request.getfixturevalue("postgresql_url")
