import pytest

from configurator.context import Context
from configurator.engine import structure
from configurator.engine.structure import Structure
from configurator.rulebook.book import RuleBook


@pytest.fixture(scope="session")
def load():
    """The context of some rule files. With `listed=False` every family is treated as too large to list."""

    def context(*folders, listed=True):
        book = RuleBook(folders)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(structure, "MOST_LISTED", structure.MOST_LISTED if listed else 0)
            for family in book.families.values():
                if not folders or family.id not in book.built_in:
                    assert bool(Structure.of(family).listing) == listed
        return Context(book)

    return context
