"""What the project says that it needs, and what holds its packages apart."""

import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import ROOT

from scripts.private_names import private_imports

DEPENDENCIES = [
    Requirement(text) for text in tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
]


def pins(name):
    lines = [line for line in (ROOT / name).read_text("utf-8").splitlines() if not line.startswith("#")]
    return {canonicalize_name(package): version for package, version in (line.split("==") for line in lines)}


def test_the_lowest_set_is_the_lower_bounds():
    bounds = {}
    for dependency in DEPENDENCIES:
        (bounds[dependency.name],) = (each.version for each in dependency.specifier if each.operator == ">=")
    assert pins("requirements-lowest.txt") == bounds


def test_the_usual_set_is_within_the_bounds():
    usual = pins("requirements.txt")
    assert [each.name for each in DEPENDENCIES if not each.specifier.contains(usual[each.name], True)] == []


def test_importing_the_package_loads_no_dependency_and_a_selection_no_document():
    program = (
        "import sys, configurator; print(sorted({'pydantic', 'numpy', 'yaml', 'sqlalchemy'} & set(sys.modules)));"
        "configurator.Configurator(solver='table').select(torque=100);"
        "print(sorted({'babel', 'xlsxwriter', 'openpyxl', 'typst', 'fastapi', 'sqlalchemy'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["[]", "[]"]


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ("from configurator.jobs.bom import bill_of_material, _bill", ["configurator.jobs.bom._bill"]),
        ("def late():\n    import configurator.jobs._hidden", ["configurator.jobs._hidden"]),
        ("from configurator import __all__, limits\nfrom os import _exit", []),
    ],
)
def test_an_import_of_a_private_name_is_found(source, found):
    assert [name for _, name in private_imports(source)] == found
