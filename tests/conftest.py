import gc
import os
import shutil
import signal
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings
from support import WORKBENCH

from configurator.cli import run

pytest_plugins = ["desk_fixtures", "quoting_fixtures"]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile(
    "long", deadline=None, max_examples=20_000, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# A shell's background job ignores Ctrl-C, and so would every command that the tests start and interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def own_cache_folder(tmp_path_factory):
    os.environ["CONFIGURATOR_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def command(capsys):
    """Runs the command line in this process."""

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call


@pytest.fixture
def edited(tmp_path):
    """A copy of the example workbench, with (file, old, new) replaced in it."""

    def edit(*changes):
        folder = shutil.copytree(WORKBENCH, tmp_path / "workbench", dirs_exist_ok=True)
        for name, old, new in changes:
            path = folder / name
            text = path.read_text(encoding="utf-8") if path.exists() else ""
            assert old in text
            path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return folder

    return edit


def pytest_sessionfinish():
    # The tests leave many rule books behind, and collecting them would hold up the exit for seconds.
    gc.freeze()
