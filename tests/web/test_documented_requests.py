import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
EXAMPLES = re.findall(r"^\$ (curl .*)\n(?:(\{.*?)(?: …)?\n)?", (ROOT / "docs/api.md").read_text("utf-8"), re.MULTILINE)
STARTS = {".pdf": b"%PDF", ".xlsx": b"PK"}


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not on PATH")
@pytest.mark.parametrize(("command", "printed"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manual_s_request_gives_what_it_shows(server, tmp_path, command, printed):
    shutil.copytree(ROOT / "examples/quoting", tmp_path / "examples/quoting")
    arguments = shlex.split(command.replace("http://127.0.0.1:8000", server.url))
    run = subprocess.run(arguments, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)
    if printed:
        assert run.stdout.startswith(printed)
    else:
        written = tmp_path / arguments[-1]
        assert written.read_bytes().startswith(STARTS[written.suffix])
