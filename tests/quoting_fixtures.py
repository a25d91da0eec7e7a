"""Fixtures for the tests of request files, price lists and quotes."""

import io
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from configurator.api import built_in, context_of
from configurator.cli import run
from configurator.quoting.answer import answer_request
from configurator.quoting.make_quote import make_quote
from configurator.quoting.settings import Settings
from configurator.reading.prices.price_list import parse_price_list
from configurator.reading.request.request_file import read_request


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


@pytest.fixture(scope="session")
def repository():
    return Path(__file__).parents[1]


@pytest.fixture(scope="session")
def request_of():
    return lambda content, **options: read_request(context_of(built_in()), as_bytes(content), "request", **options)


@pytest.fixture(scope="session")
def lines_of(request_of):
    return lambda content, **options: list(answer_request(context_of(built_in()), request_of(content, **options)))


@pytest.fixture(scope="session")
def prices_of():
    return lambda content: parse_price_list(as_bytes(content), "prices", context_of(built_in()).book)


@pytest.fixture(scope="session")
def quote_of(request_of, prices_of):
    def make(request, prices, minimize=None, **settings):
        return make_quote(
            context_of(built_in()), request_of(request), prices_of(prices), Settings(**settings), minimize
        )

    return make


@pytest.fixture(scope="session")
def xlsx_of():
    """A workbook from another library than ours. `finish` gets the last sheet."""

    def make(finish=None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in sheets.items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if finish:
            finish(sheet)
        workbook.save(file := io.BytesIO())
        return file.getvalue()

    return make


@pytest.fixture
def run_here(capsys, tmp_path, monkeypatch):
    """Runs in an empty folder, and gives the exit status with both streams."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (run([str(each) for each in arguments]), *capsys.readouterr())


@pytest.fixture
def start(tmp_path, repository):
    """Starts the command as a process group of its own, with `scratch` as its temporary folder."""
    (tmp_path / "scratch").mkdir()
    environment = os.environ | {"TMPDIR": str(tmp_path / "scratch"), "PYTHONPATH": str(repository)}
    started = []

    def launch(*arguments, **options):
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        command = [sys.executable, "-m", "configurator", *arguments]
        started.append(
            subprocess.Popen(command, cwd=tmp_path, env=environment, start_new_session=True, **streams, **options)
        )
        return started[-1]

    yield launch
    for process in started:
        process.kill()
        process.wait()
