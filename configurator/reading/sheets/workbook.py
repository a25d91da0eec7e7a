"""xlsx, xls and ods.

The reader lays out a sheet's whole used range in memory, and aborts its process if that fails. A file of 2 kB can
claim 17 billion cells, so workbooks are unpacked by a child process with a cap on memory and time.
"""

import pickle
import subprocess
import sys
from pathlib import Path

from configurator import limits
from configurator.limits import MEGABYTE
from configurator.reading.sheets.sheet import Sheet
from configurator.textfile.decoding import UnreadableError

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_CHILD = "import sys; sys.path.append(sys.argv[1]); from configurator.reading.sheets.unpack import main; main()"


def is_workbook(data: bytes) -> bool:
    return data.startswith(_SIGNATURES)


def read_workbook(data: bytes) -> list[Sheet]:
    command = [sys.executable, "-P", "-c", _CHILD, str(Path(__file__).parents[3])]
    try:
        child = subprocess.run(command, input=data, capture_output=True, timeout=limits.UNPACKING_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise UnreadableError(f"takes longer to unpack than the limit of {limits.UNPACKING_SECONDS} s") from None
    if child.returncode:
        raise UnreadableError(
            f"is damaged, or needs more than the limit of {limits.UNPACKING_MEMORY // MEGABYTE} MB to unpack; "
            "look for a stray cell far from the table"
        )
    sheets: list[Sheet] | str = pickle.loads(child.stdout)
    if isinstance(sheets, str):
        raise UnreadableError(sheets)
    return sheets
