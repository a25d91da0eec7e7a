import csv
import datetime
import io
import json

import openpyxl
import pytest
from support import needs_posix

import configurator

REQUEST = """Tag,Qty,Designation,Spare part,Torque,Ambient,Remark
"=HYPERLINK(""x"")",3,S-St 100,,,,<r>a</r>
007,2,S-BT 100 200-75,,,,
C,5,S-St 100,020,,,
D,1,S-St 100 Vk60D,,,,
E,9,E 97,,500,-20,
"""


@pytest.fixture
def request_file(tmp_path):
    (tmp_path / "request.csv").write_text(REQUEST)
    return "request.csv"


def test_the_workbook_keeps_the_customers_columns_and_adds_ours(run_here, request_file):
    status, _, err = run_here("batch", request_file, "-o", "answers.xlsx")
    assert (status, err.splitlines()[-1]) == (1, "5 rows: 4 valid, 1 unsuitable.")
    sheet = openpyxl.load_workbook("answers.xlsx")["Answers"]
    rows = [[cell.value or "" for cell in row] for row in sheet]
    assert [row[:7] for row in rows] == list(csv.reader(io.StringIO(REQUEST)))
    assert rows[0][7:] == ["Status", "Designation (answer)", "Reason", "Suggestion", "Governing check"]
    assert rows[5][7:9] == ["unsuitable", "E 97"]
    assert rows[5][11].startswith("Nominal torque: 500 Nm of 96 Nm")
    assert (sheet["A2"].data_type, sheet.freeze_panes) == ("s", "A2")
    assert sheet["H2"].fill.fgColor.rgb != sheet["H6"].fill.fgColor.rgb


def test_the_bill_of_material_sums_the_good_rows(run_here, request_file):
    run_here("batch", request_file, "-o", "answers.xlsx")
    rows = openpyxl.load_workbook("answers.xlsx")["Bill of material"].iter_rows(min_row=2, values_only=True)
    assert {(row[2], row[3]): row[5] for row in rows if row[:2] == ("tschan-s", 100)} == {
        ("200", None): 3 * 2 + 2 + 2,
        ("204", None): 2,
        ("500", "200-75"): 2,
        ("020", "VkR"): 3 + 2 + 5,
        ("020", "Vk60D"): 1,
        (None, "M8x20"): 2 * 6,
    }


def test_numbers_and_dates_of_a_workbook_keep_their_kind(run_here, xlsx_of, tmp_path):
    row = ("E 97", 2, datetime.datetime(2026, 5, 18))
    (tmp_path / "in.xlsx").write_bytes(xlsx_of(A=[["Designation", "Qty", "Wanted by"], row]))
    assert run_here("batch", "in.xlsx", "-o", "out.xlsx")[0] == 0
    assert list(openpyxl.load_workbook("out.xlsx").active.values)[1][:3] == row


def test_csv_guards_formulas_and_not_negative_figures(run_here, request_file, tmp_path):
    run_here("batch", request_file, "-o", "answers.csv")
    rows = list(csv.reader(io.StringIO((tmp_path / "answers.csv").read_text("utf-8-sig"))))
    assert (rows[1][0], rows[5][5], rows[5][7]) == ('\'=HYPERLINK("x")', "-20", "unsuitable")


@pytest.mark.parametrize("answers", ["answers.xlsx", "answers.csv"])
def test_an_answered_file_can_be_answered_again(run_here, request_file, answers):
    def verdicts(file):
        lines = map(json.loads, run_here("batch", file, "--json")[1].splitlines())
        return [(line["status"], line["designation"], line["inputs"], list(line["cells"])) for line in lines]

    run_here("batch", request_file, "-o", answers)
    assert verdicts(answers) == verdicts(request_file)


@pytest.mark.parametrize(("rows", "status"), [("E 97\n", 0), ("E 97\nS-AS 100\n", 3), ("S-AS 100\nE 98\n", 1), ("", 2)])
def test_exit_status_with_standard_input(run_here, monkeypatch, rows, status):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(rows.encode())))
    assert run_here("batch", "-")[0] == status


@needs_posix
def test_output_never_replaces_an_input(run_here, request_file, tmp_path):
    (tmp_path / "link.csv").symlink_to(request_file)
    status, _, err = run_here("batch", request_file, "-o", "link.csv")
    assert (status, (tmp_path / request_file).read_text()) == (2, REQUEST)
    assert "is also an input" in err


def test_every_column_of_the_template_is_read(run_here, tmp_path):
    assert run_here("batch", "--template")[0] == 0
    assert run_here("batch", "--template")[0] == 2
    workbook = openpyxl.load_workbook("request.xlsx")
    sheet = workbook["Request"]
    columns = {cell.value: cell.column_letter for cell in sheet[1]}
    rules = {str(rule.sqref).split(":")[0]: rule for rule in sheet.data_validations.dataValidation}
    shocks = workbook["Lists"][rules[columns["Shock"] + "2"].formula1.removeprefix("Lists!")]
    assert [cell.value for cell in shocks[0]] == ["light", "medium", "heavy"]
    for header, value in {"Family": "tschan-s", "Power [kW]": 450, "Speed [rpm]": 1480, "Quantity": 2}.items():
        sheet[columns[header] + "2"] = value
    workbook.save("request.xlsx")
    status, out, err = run_here("batch", "request.xlsx")
    assert (status, err) == (0, "1 row: 1 ok.\n")
    assert "S-St 300" in out


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_an_answered_file_run_again_loses_no_title_comment_or_strike(xlsx_of, format):
    def mark(sheet):
        sheet.row_dimensions[6].hidden = True
        sheet["A3"].comment = openpyxl.comments.Comment("with ring Pb82", "")
        sheet["A4"].font = sheet["B4"].font = openpyxl.styles.Font(strike=True)

    rows = [["Pumps, 1480 rpm"], ["Designation", "Qty", "Power [kW]"], ["E 97", 1, 5], ["E 112", 2, 5], [None, 1, 5]]
    rows.append([None, 3, 5])
    answered = configurator.batch(("request.xlsx", xlsx_of(mark, Sheet1=rows)))
    for _ in range(2):
        answered = configurator.batch((f"answers.{format}", configurator.render(answered, format)))
        first, struck, selected, hidden = answered.lines
        assert (first.designation, first.inputs["speed"], selected.status) == ("E 97 Pb82", 1480, "ok")
        assert not struck.is_good
        assert not hidden.is_good
        assert [header for header in first.cells if "Remarks" in header] == ["Remarks"]
