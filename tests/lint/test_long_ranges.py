"""Findings on a family with a product of two long ranges."""

from configurator import Configurator

SHEET = """format: 1
family: sheet
inputs: {budget: {min: 0}}
choices: {a: {from: 200, to: 3000}, b: {from: 200, to: 3000}}
lookups: [{id: rates, table: rates.csv, match: {area: a * b}}]
rules:
  - {id: fine, require: a * b <= 4e6}
  - {id: texts, when: given(budget), require: "('big' if a * b > budget else 'small') == 'small'"}
goals: {price: rate * a * b}
"""


def test_what_is_too_wide_and_a_missing_row_are_found_with_their_lines(tmp_path):
    (tmp_path / "sheet.yaml").write_text(SHEET)
    (tmp_path / "rates.csv").write_text("area,rate\nto 1000000,2\nover 1000000 to 8000000,3\n")
    findings = {(each.kind, each.line): each.message for each in Configurator(tmp_path).lint().findings}
    assert findings.keys() == {("error", 8), ("missing-row", 5)}
    assert findings["missing-row", 5].endswith("no row for a 2667, b 3000")
