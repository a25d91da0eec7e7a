"""The desk on the command line."""

import json
import shlex

import pytest


@pytest.fixture
def run(command, shop, tmp_path, monkeypatch):
    """Runs a line, which must end with this status."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CONFIGURATOR_DATABASE", "quotes.db")
    monkeypatch.setattr("configurator.cli.desk_flags.load", lambda _: shop)
    for name, text in {
        "two.csv": "Designation,Quantity\nE 97,2\n",
        "three.csv": "Designation,Quantity\nE 97,3\n",
        "prices.csv": "Designation,Price [EUR]\nE 97,80\n",
        "dearer.csv": "Designation,Price [EUR]\nE 97,90\n",
    }.items():
        (tmp_path / name).write_text(text)

    def run_line(line, status=0):
        done = command(*shlex.split(line))
        assert done.status == status, done.err
        return done

    return run_line


def test_from_a_request_to_a_quote_that_is_won(run, tmp_path, numbered):
    number = numbered(1)
    run("customers add 'Muster AG' --address 'Weg 1' --address Ort --discount 10")
    stored = run("desk store two.csv --prices prices.csv --customer 'muster ag' --by Sales")
    assert stored.out == f"{number}\nRevision 1, draft; version 1. Total: 144.00 EUR.\n"
    run(f"desk mark {number} sent")
    assert "was changed by" in run(f"desk edit {number} three.csv --prices prices.csv --version 1", 2).err
    assert "216.00" in run(f"desk edit {number} three.csv --prices prices.csv --version 2").out
    assert "totals.total 144.00 216.00" in " ".join(run(f"desk compare {number}").out.split())
    assert "243.00" in run(f"desk recheck {number} --prices dearer.csv", 1).out
    assert "1 (shown)" in run(f"desk open {number} --revision 1").out
    run(f"desk mark {number} won --version 3")
    assert "Muster AG" in run("desk list E 97 --status won --customer 'Muster AG'").out
    assert json.loads(run(f"desk history {number} --json").out)[0]["by"] == "Sales"
    for suffix, start in {"pdf": b"%PDF", "xlsx": b"PK", "xml": b"<?xml", "json": b"{"}.items():
        run(f"desk export {number} -o quote.{suffix}")
        assert (tmp_path / f"quote.{suffix}").read_bytes().startswith(start)
    assert json.loads(run(f"desk export {number}").out)["settings"]["customer"]["address"] == "Weg 1\nOrt"
    assert "is taken" in run("desk import quote.json", 2).err
    assert run("desk import quote.json --renumber").out.startswith(numbered(2))
    assert run(f"desk copy {number}").out.startswith(numbered(3))
    assert "add --after 2" in run("desk list --limit 2").out
    run("desk backup backup.db")
    assert numbered(4) in run("desk restore backup.db --database other.db").err
    assert run("desk list --json --database other.db").out == run("desk list --json").out


def test_looking_makes_no_database(run, tmp_path):
    assert "Nothing has been stored in" in run("desk list").err
    assert run("desk open Q-1", 2).err == "Error: there is no quote 'Q-1'\n"
    assert run("customers list --json").out == run("tokens list --json").out == "[]\n"
    run("desk numbering")
    assert not (tmp_path / "quotes.db").exists()


def test_a_quote_with_no_prices_is_on_request(run):
    run("desk numbering --pattern 'AN-{count}' --start 70")
    assert run("desk store two.csv", 3).out == "AN-70\nRevision 1, draft; version 1. Total: on request.\n"


def test_customers_and_tokens(run, shop):
    run("customers add Example --terms 'Net 30' --language fr")
    run("customers edit example --name 'Example SA' --terms ''")
    customer = json.loads(run("customers open 'Example SA' --json").out)
    assert (customer["terms"], customer["language"], customer["version"]) == ("", "fr", 2)
    assert "Example SA" in run("customers list sa").out
    secret = run("tokens issue Sales").out.strip()
    with shop.desk() as desk:
        assert desk.tokens.holder(secret) == "Sales"
        run("tokens revoke Sales --by Office")
        assert desk.tokens.holder(secret) is None
    assert "Office" in run("tokens list").out
    assert "token revoked" in run("desk history").out
