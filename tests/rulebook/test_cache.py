"""The stored rule book that the command line starts from."""

import ast
import os
import shutil

import pytest
from duties import random_duty
from support import ROOT

import configurator
from configurator.cli.flags import load
from configurator.rulebook import book, store
from configurator.rulebook.files import folders


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def smallest():
    return load(()).select(family="tschan-s", torque=3000).assembly.designation


def test_the_stored_book_gives_the_same_answers(cache, monkeypatch):
    load(())
    monkeypatch.setattr(book.RuleBook, "__init__", None)
    stored = load(())
    for duty in map(random_duty, range(40)):
        assert stored.select(**duty).model_dump() == configurator.select(**duty).model_dump()
        assert stored.options(**duty) == configurator.options(**duty)
    assert stored.catalogue() == configurator.catalogue()


def test_a_changed_table_is_never_served_from_the_cache(cache, tmp_path, monkeypatch):
    for name in ("rules", "catalogs"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for module in (folders, store):
        monkeypatch.setattr(module, "BUILT_IN", tmp_path)
    assert smallest() == "S-St 300"
    ratings = tmp_path / "catalogs" / "tschan-s" / "ratings.csv"
    ratings.write_text(ratings.read_text().replace("300,VkR,3900", "300,VkR,2900"))
    assert smallest() == "S-St 360"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:5000], lambda data: data.replace(b"3900", b"2900")]
)
def test_a_damaged_entry_does_no_harm(cache, damage):
    load(())
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert smallest() == "S-St 300"


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="files have no owner and mode here")
def test_an_entry_that_others_can_write_is_not_read(cache):
    load(())
    (entry,) = cache.iterdir()
    assert store._load(entry)
    entry.chmod(0o666)
    assert store._load(entry) is None


def test_the_key_covers_all_code_that_the_rule_book_imports():
    covered = set(store._source_files())
    imported = set()
    for path in covered:
        if path.suffix == ".py" and path.parent.name != "configurator":
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    own = [ROOT / name.replace(".", "/") for name in imported if name.startswith("configurator")]
    assert len(own) > 20
    assert [path for path in own if not {path.with_suffix(".py"), path / "__init__.py"} & covered] == []
    assert set((ROOT / "rules").rglob("*.yaml")) | set((ROOT / "catalogs").rglob("*.csv")) <= covered


def test_an_entry_whose_classes_are_gone_does_no_harm(cache):
    load(())
    (entry,) = cache.iterdir()
    data = b"cconfigurator.rulebook.book\nGone\n."
    entry.write_bytes(store._seal(entry, data) + data)
    assert smallest() == "S-St 300"


def test_a_folder_that_cannot_be_written_does_no_harm(cache):
    cache.write_text("a file in the folder's place")
    assert smallest() == "S-St 300"
