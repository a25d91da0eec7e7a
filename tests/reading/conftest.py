"""Fixtures for the tests of the readers."""

import io
import zipfile

import pytest

from configurator.api import built_in, context_of
from configurator.reading.request.items import read_items

_SPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}.items()
)


@pytest.fixture(scope="session")
def items_of(request_of):
    return lambda content, **options: list(read_items(context_of(built_in()).book, request_of(content, **options)))


@pytest.fixture(scope="session")
def ods_of():
    """An ods file from the XML of one table and of its styles."""

    def make(table, styles=""):
        content = f'<o:document {_SPACES}><o:automatic-styles>{styles}</o:automatic-styles><t:table t:name="A">{table}'
        with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("content.xml", content + "</t:table></o:document>")
        return file.getvalue()

    return make


@pytest.fixture(scope="session")
def answers_of(lines_of):
    """Each line in short: `2 E 97`, `4 E 97/010` for a part, or `held`."""

    def short(line):
        if not line.is_good:
            return "held"
        return f"{line.quantity} {line.designation}" + (f"/{line.part}" if line.part else "")

    return lambda content, **options: [short(line) for line in lines_of(content, **options)]
