"""What a release promised still holds. The stored quotes and price lists are tested under quoting/."""

import inspect
import re
import subprocess
import sys
import zipfile

import click
from support import ROOT, answer

import configurator
from configurator import Configurator, cli
from configurator.api import built_in, context_of
from configurator.desk.customers import Customers
from configurator.desk.tokens import Tokens
from configurator.rulebook.files.json_schema import json_schema
from configurator.web.app import create_app
from configurator.web.settings import Settings

METHODS_FOR_USERS = (
    "balancing", "claw-hubs", "coupling-applications", "couplings", "din-740", "everyday-words", "shaft-hubs",
)  # fmt: skip
STORED = ROOT / "tests" / "stored"


def library():
    members = {name: getattr(configurator, name) for name in configurator.__all__}
    for owner in (Configurator, configurator.Desk, Customers, Tokens):
        members |= {f"{owner.__name__}.{name}": each for name, each in vars(owner).items() if not name.startswith("_")}
    for name, member in members.items():
        yield f"python {name}"
        if inspect.isfunction(member) or member is Configurator:
            for position, each in enumerate(inspect.signature(member).parameters.values()):
                place = f" at {position}" if each.kind is each.POSITIONAL_OR_KEYWORD else ""
                optional = "" if each.default is each.empty else ", optional"
                yield from [f"python {name}({each.name}{place}{optional})"] if each.name != "self" else []


def command_line(group=cli._configurator, title="command"):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        options = [each for each in command.params if isinstance(each, click.Option)]
        yield from (f"{title} {name} {flag}" for each in options for flag in each.opts)
        if isinstance(command, click.Group):
            yield from command_line(command, f"{title} {name}")


def fields(kind, schema):
    for title, model in (schema.get("$defs", {}) | {schema.get("title"): schema}).items():
        yield from (f"{kind} {title}.{field}" for field in model.get("properties", ()))


def public_surface():
    book, openapi = context_of(built_in()).book, create_app(Settings()).openapi()
    yield from library()
    yield from command_line()
    yield from (f"input {name} {spec.unit or spec.kind}" for name, spec in book.inputs.items())
    yield from (f"rules {name}" for name in book.built_in if name in METHODS_FOR_USERS or name in book.families)
    yield from (f"route {method.upper()} {path}" for path, methods in openapi["paths"].items() for method in methods)
    for name, model in openapi["components"]["schemas"].items():
        # Every request takes the inputs, which are recorded above.
        inputs = book.inputs if name.endswith(("Request", "Inputs")) else ()
        yield from (f"field {name}.{field}" for field in model.get("properties", ()) if field not in inputs)
    for model in (configurator.Line, configurator.Quote, configurator.Recheck, configurator.LintReport):
        yield from fields("field", model.model_json_schema(mode="serialization"))
    yield from fields("key", json_schema())


def test_nothing_public_has_gone_and_all_that_is_new_is_recorded():
    recorded, present = set((STORED / "public-surface.txt").read_text("utf-8").splitlines()), set(public_surface())
    assert sorted(recorded - present) == [], "a release promised these"
    assert sorted(present - recorded) == [], "add these to public-surface.txt, if they are meant to be public"


def test_a_rule_file_of_format_1_opens():
    shop = Configurator([STORED / "rules-1"])
    assert answer(shop.select(torque=25, speed=1000, family="example-claw")) == "XC 40"
    assert answer(shop.select(torque=25, speed=1000, ambient=50, family="example-claw")) == "XC 60"
    assert answer(shop.select(torque=100, speed=1000, family="example-claw")) == "XC 60 Hard"
    assert answer(shop.select(torque=25, speed=1000)) == "XC 40"
    assert shop.validate("xc 60 hart").assembly.properties["mass"] == 1.1
    assert shop.validate("XD 40").status == "on_request"
    assert [(line.part, line.quantity) for line in shop.bom("XC 40").lines] == [("001", 2), ("002", 1)]


def test_stored_duty_files_open(command):
    assert command("select", "--duty", STORED / "duties" / "pump.yaml").out.startswith("S-St 300\n")
    assert command("select", "--duty", STORED / "duties" / "engine.json").out.startswith("VSGA-10-45-11-150-1\n")


def test_the_wheel_works_from_any_folder(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    program = (
        "import configurator.cli as cli; print(cli.__file__); cli.run('select --torque 3000 -o sheet.pdf'.split());"
        "cli.run('customers add Example --database quotes.db'.split())"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[:2] == [str(tmp_path / "configurator" / "cli" / "__init__.py"), "E 265"]
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")
    with built_in().desk(tmp_path / "quotes.db") as desk:
        assert desk.customers.get(1).name == "Example"


def test_the_engine_knows_no_coupling():
    product_words = re.compile(r"tschan|nor-?mex|tormax|\bT_KN|9550|VkR|Pb\d\d", re.IGNORECASE)
    for path in (ROOT / "configurator").rglob("*"):
        if path.suffix in (".py", ".js", ".typ", ".html"):
            assert not product_words.search(path.read_text("utf-8")), path
