"""What a message asks for, before it becomes rows."""

from dataclasses import dataclass, field

from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.model import RequestFile
from configurator.reading.sheets.sheet import Row
from configurator.rulebook.family import Family


@dataclass(eq=False)
class Wish:
    """An item that is asked for, or something that holds a line of its own."""

    place: str
    typed: str
    """The words that it came from."""
    text: str = ""
    """The designation or the duty, with the words around it and without the quantity."""
    is_duty: bool = False
    is_part: bool = False
    """It names a part."""
    is_item: bool = True
    """False for a question, and for what could not be read."""
    is_asked: bool = False
    """Its own sentence asks for it."""
    position: str = ""
    quantity: int | None = None
    remarks: list[str] = field(default_factory=list)
    fault: str | None = None
    part: int = 0
    """The index of the body or attachment that it stands in."""
    indent: int = 0
    products: set[tuple[str, str]] = field(default_factory=set)
    """The family and size of each designation in it."""
    inputs: set[tuple[str, ...]] = field(default_factory=set)
    """The inputs that its own words give."""
    bare_number: int | None = None
    """The number that its line starts with, if nothing says that it is a quantity or a position."""
    has_only_an_article: bool = False
    """Its quantity is the 1 of a word such as `a`, which gives way to a line such as `Quantity: 3`."""
    has_stated_count: bool = False
    """Its quantity says that it is one, as `3 pcs` does."""
    designation: str = ""
    """The letters and digits of its type and size."""
    table: tuple[RequestFile, Row] | None = None
    """For a row of a table: that table, and the row."""
    cells: list[tuple[RequestColumn, str]] = field(default_factory=list)
    """The labelled lines that are read as cells of its row."""
    family: Family | None = None
    """The one that those lines are for."""

    def hold(self, cause: str) -> None:
        """Holds it back. The first cause stays."""
        self.fault = self.fault or cause


def hold_all(wishes: list[Wish], cause: str) -> None:
    """Holds each of them back."""
    for wish in wishes:
        wish.hold(cause)
