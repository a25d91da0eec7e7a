"""The manual's commands run, and print what it says they do."""

import re
import shlex
import shutil

import pytest
from support import ROOT

import configurator

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
EXIT_MARK = re.compile(r"# exit (\d+)\b")
"""A command that is not to end with status 0 says so in a comment."""


def has_examples(page):
    return any(language in ("sh", "python") for language, _, _ in BLOCK.findall(page.read_text("utf-8")))


def run_line(command, line):
    """Runs one line of a block if it is our command, and gives what it printed."""
    program, *arguments = shlex.split(line, comments=True) or [""]
    if program not in ("configurator", "scripts/run"):
        return None
    if arguments[0] == "serve":
        arguments.append("--help")  # The server has its own tests, so only its flags are checked here.
    mark = EXIT_MARK.search(line)
    done = command(*arguments)
    assert done.status == (int(mark[1]) if mark else 0), f"{line}\n{done.err}"
    return done.out


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page(page, command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    output, names = "", {}
    for language, file, body in BLOCK.findall(page.read_text("utf-8")):
        if file:
            (tmp_path / file).parent.mkdir(exist_ok=True)
            with (tmp_path / file).open("a", encoding="utf-8") as growing:
                growing.write(body)
        elif language == "python":
            exec(body, names)
        elif language == "text":
            for line in body.splitlines():
                assert line.strip("… ") in " ".join(output.split()) or line in output
        elif language == "sh":
            for line in body.splitlines():
                printed = run_line(command, line)
                if printed is not None:
                    output = printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_designations_that_the_manual_shows_are_read_as_it_says():
    text = (ROOT / "docs" / "designations.md").read_text("utf-8")
    good, bad = (
        text[text.index(start) : text.index(end)]
        for start, end in (("| family", "## Verdicts"), ("| leftover", "These words"))
    )
    assert {configurator.validate(each).status for each in re.findall("`(.+?)`", good)} == {"valid"}
    assert "valid" not in {configurator.validate(each).status for each in re.findall("`(.+?)`", bad)}


def test_the_errata_page_has_every_erratum_that_replaces_a_figure():
    page = (ROOT / "docs" / "errata.md").read_text("utf-8")
    errata = [
        (family.title, each) for family in configurator.catalogue().families for each in family.errata if each.value
    ]
    rows = {f"| {title} | {e.applies_to} | {e.value} | {e.used} {e.unit} | {e.other} {e.unit} |" for title, e in errata}
    assert rows == {line for line in page.splitlines() if line.count("|") == 6 and re.search(r"\d \S+ \|$", line)}
