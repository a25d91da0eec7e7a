"""A product line brings its German and French as data."""

import shutil

import pytest

from configurator import Configurator, InputError, RuleError
from configurator.api.door import context_of
from configurator.api.functions import built_in
from configurator.lint.flaw import Note
from configurator.lint.translations import faulty, missing
from configurator.rulebook.book import RuleBook
from tests.support import WORKBENCH

SHELF = """\
format: 1
family: shelf
title: Wall shelf
inputs:
  weight: {label: Weight, unit: kg, above: 0}
choices:
  depth: {unit: mm, values: [20.5, 30]}
  material: {values: [oak, pine], meanings: {oak: hard wood}}
values:
  title: "'plank'"
  code: {text: "{material}-{depth}"}
rules:
  - each: {side: [left, right]}
    id: <side>-bracket
    title: The <side> bracket
    require: depth * 1.5 >= weight
    message: a {title} of {material} carries {available} kg on the <side>
order: [depth, material]
designation: {patterns: ["SH {depth} {material}"]}
order_text: ["{material}[, for {weight} kg]", "code {code}"]
parts:
  - {part: P1, name: Board, variant: "{material} {depth}", material: "{material}"}
"""
GERMAN = """\
format: 1
translation: DE
texts:
  Wall shelf: Wandregal
  Weight: Gewicht
  depth: Tiefe
  oak: Eiche
  plank: Brett
  hard wood: Hartholz
  left: link
  The <side> bracket: Die <side>e Konsole
  a {title} of {material} carries {available} kg on the <side>: ein {title} aus {material} trägt <side>s {available} kg
  "{material}[, for {weight} kg]": "{material}[, für {weight} kg]"
"""
HEAD = "format: 1\ntranslation: de\ntexts:\n"


def write(folder, **files):
    for name, text in ({"shelf": SHELF} | files).items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def shelf(tmp_path_factory):
    return Configurator(write(tmp_path_factory.mktemp("shelf"), anything=GERMAN), language="de")


def test_texts_show_translated_values_and_decimal_commas(shelf):
    check = shelf.validate("SH 20.5 oak", weight=31.25).checks[0]
    assert (check.rule, check.title) == ("left-bracket", "Die linke Konsole")
    assert check.message == "ein Brett aus Eiche trägt links 30,75 kg"
    assert (check.formula, check.working) == ("Tiefe × 1,5 ≥ Gewicht", "31,25 kg; Grenzwert 20,5 mm × 1,5")
    assert (check.required, check.available) == (31.25, 30.75)


def test_designations_variants_and_choices_stay_and_what_is_missing_is_english(shelf):
    assembly = shelf.select(weight=12.5).assembly
    assert (assembly.designation, assembly.choices) == ("SH 20.5 oak", {"depth": 20.5, "material": "oak"})
    assert (assembly.title, assembly.order_text) == ("Wandregal", "Eiche, für 12,5 kg, code oak-20.5")
    (line,) = shelf.bom("SH 20.5 oak").lines
    assert (line.part, line.variant, line.material) == ("P1", "oak 20.5", "Eiche")


def test_a_translated_value_or_title_can_be_given_in_any_language(shelf):
    selection = shelf.in_language("en").select(weight=1, material="Eiche", family="Wandregal")
    assert selection.inputs["material"].value == "oak"
    assert selection.assembly.order_text == "oak, for 1 kg, code oak-20.5"


def test_an_error_names_an_input_by_its_label(shelf):
    with pytest.raises(InputError, match=r"^Gewicht: erwartet wird eine Zahl über 0, in kg, nicht -1$") as refusal:
        shelf.select(weight=-1)
    assert refusal.value.input == "weight"


def test_meanings_are_translated(shelf):
    assert context_of(shelf).book.inputs["material"].meanings == {"oak": "Hartholz"}


def test_lint_lists_what_is_missing_and_only_notes_a_language_with_no_file(shelf):
    report = shelf.lint()
    lacking = {finding.message: finding.line for finding in report.findings if finding.kind == "untranslated"}
    words = {"right": 13, "code {code}": 20, "Board": 22, "pine": 8, "material": 2}
    assert lacking == {f'no German for "{word}"': line for word, line in words.items()}
    assert "shelf: it has no translation file for French, so its texts stay English there" in report.notes


def test_lint_finds_entries_that_are_never_used(tmp_path):
    entries = (
        "  Wieght: Gewicht\n"
        "  code {code}: Code {kode}\n"
        '  "{material}[, for {weight} kg]": "{material}, für {weight} kg"\n'
        "  The <side> bracket: Die <seite> Konsole\n"
        "  oak: Eiche\n"
        "  pine:\n"
    )
    german = Configurator(write(tmp_path, a=HEAD + entries, b=HEAD + "  oak: Eichenholz\n"), language="de")
    book = context_of(german).book
    found = [(flaw.place.file[-6:], flaw.place.line, flaw.message) for flaw in faulty(book, book.families["shelf"])]
    assert [each[:2] for each in found] == [("a.yaml", 4), ("a.yaml", 5), ("a.yaml", 6), ("a.yaml", 7), ("b.yaml", 4)]
    assert "did you mean Weight?" in found[0][2]
    assert all("other blanks or brackets" in message for _, _, message in found[1:4])
    assert german.select(weight=1).assembly.order_text == "Eiche, for 1 kg, code oak-20.5"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("format: 2\ntranslation: de\n", 1, "start with format: 1"),
        ("format: 1\ntranslation: it\n", 2, "translation: de or fr"),
        ("format: 1\ntexts: {}\n", 1, "translation: de or fr"),
        ("format: 1\ntranslation: de\ntexts: [oak]\n", 3, "expected English texts"),
        (HEAD + "oak: Eiche\n", 4, "texts stand indented"),
        (HEAD + "  code {code}: {code}\n", 4, "put quotes around"),
        (HEAD + '  hard wood: Holz\n  "hard  wood": Hartholz\n', 5, "stands twice"),
    ],
)
def test_a_broken_translation_file_is_refused_at_its_line(tmp_path, text, line, cause):
    with pytest.raises(RuleError, match=cause) as refusal:
        RuleBook([write(tmp_path, german=text)])
    assert (refusal.value.file[-11:], refusal.value.line) == ("german.yaml", line)


def test_a_fault_in_a_rule_file_is_told_in_english(tmp_path):
    with pytest.raises(RuleError, match=r"line 8: material has no value oaks; did you mean oak\?"):
        RuleBook([write(tmp_path, shelf=SHELF.replace("{oak: hard", "{oaks: hard"))], "fr")


def test_a_rule_file_may_be_named_like_a_translation_and_needs_none(tmp_path):
    (tmp_path / "rules" / "translations").mkdir(parents=True)
    (tmp_path / "rules" / "translations" / "shelf.de.yaml").write_text(SHELF)
    book = RuleBook([tmp_path])
    assert [type(found) for found in missing(book, book.families["shelf"])] == [Note]


def test_translations_have_no_part_in_the_fingerprint_and_the_example_lacks_none(tmp_path):
    shutil.copytree(WORKBENCH, tmp_path / "bench", ignore=shutil.ignore_patterns("*.de.yaml", "*.fr.yaml"))
    book = RuleBook([WORKBENCH])
    assert RuleBook([tmp_path / "bench"]).fingerprint == book.fingerprint
    assert [*missing(book, book.families["workbench"]), *faulty(book, book.families["workbench"])] == []


def test_no_built_in_text_lacks_a_translation():
    book = context_of(built_in()).book
    assert {
        flaw for family in book.families.values() for flaw in (*missing(book, family), *faulty(book, family))
    } == set()


def test_every_built_in_code_has_its_meaning_in_every_language():
    coded = ["type", "element", "attachment", "drive_hub", "driven_hub", "cardan", "motor_frame", "duty_class"]
    coded += ["load_spectrum", "running_class", "balancing", "balancing_key", "connection", "brake", "brake_side"]
    inputs = context_of(built_in().in_language("de")).book.lines["couplings"].inputs
    for name in coded:
        assert set(inputs[name].meanings) == set(inputs[name].values), name
    assert inputs["element"].meanings["Pb72"] == "Perbunan (Nitril-Kautschuk), 72 Shore A"
    assert inputs["type"].meanings["TKB"] == "auf Anfrage"
    assert (inputs["payload"].group, inputs["payload"].heading) == ("hoist", "Hubwerk")
