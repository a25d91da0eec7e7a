"""One request, saved in many ways. The catalogue's pump drive of 450 kW takes an S-St 300."""

import datetime
import io
import json
import zipfile

import pytest

from configurator import InputError
from configurator.api import built_in, context_of
from configurator.quoting.answer import answer_request
from configurator.reading.request.request_file import RequestFile

ENGLISH = "Item,Qty,Designation,Family,Power [kW],Speed [rpm],Ambient [°C]"
GERMAN = "Pos.;Stück;Bezeichnung;Baureihe;Leistung (kW);Drehzahl (1/min);Umgebungstemperatur (°C)"
FRENCH = "Repère\tQté\tDésignation\tFamille\tPuissance en kW\tVitesse (tr/min)\tTempérature ambiante (°C)"
ROWS = [
    [1, 3, "ETW 1-112-250-12,7", None, None, None, None],
    [2, 1, None, "tschan-s", 450, 1480, 40],
    [3, 2, "E 97", None, 18.5, 1470, None],
]
CSV = ENGLISH + '\n1,3,"ETW 1-112-250-12,7",,,,\n2,1,,tschan-s,450,1480,40\n3,2,E 97,,18.5,1470,\n'
SEMICOLONS = GERMAN + "\r\n1;3;ETW 1-112-250-12,7;;;;\r\n2;1;;tschan-s;450;1.480;40\r\n;;;\r\n3;2;E 97;;18,5;1.470\r\n"
TABS = FRENCH + "\n1\t3 pcs\tETW 1-112-250-12,7\n2\t1\t\ttschan-s\t450\t1 480\t40\n3\t2\tE 97\t-\t18,5 kW\t1470\tn/a\n"
OBJECTS = [
    dict(zip(["item", "qty", "designation", "family", "power", "speed", "ambient"], r, strict=True)) for r in ROWS
]


def assert_is_the_request(lines):
    assert [(line.status, line.designation, line.quantity, line.reference) for line in lines] == [
        ("valid", "ETW 1-112-250-12,7", 3, "1"),
        ("ok", "S-St 300", 1, "2"),
        ("unsuitable", "E 97", 2, "3"),
    ]
    assert lines[1].inputs == {"family": "tschan-s", "power": 450, "speed": 1480, "ambient": 40}
    assert lines[2].inputs == {"power": 18.5, "speed": 1470}


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        CSV.replace(ENGLISH, ENGLISH.upper()).encode("utf-8-sig"),
        "Request 17\n\n" + CSV + ",,,\nTotal,6,,,468.5,2950,40\nKind regards\n",
        CSV + ",6,,,,,\n",
        CSV.replace("\n3,2", f"\n{ENGLISH}\n3,2"),
        CSV.replace(ENGLISH, "Item,Qty,Designation,Family,Power,Speed,Ambient\n,pcs,,,[kW],1/min,°C"),
        SEMICOLONS.encode("cp1252"),
        SEMICOLONS.encode("cp850"),
        "sep=|\n" + SEMICOLONS.replace(";", "|"),
        TABS.encode("utf-16"),
        "\n".join(map(json.dumps, OBJECTS)),
        json.dumps(OBJECTS, indent=1),
    ],
    ids=range(12),
)
def test_text_files_give_the_same_lines(lines_of, content):
    assert_is_the_request(lines_of(content))


def test_a_workbook_with_a_cover_a_title_a_margin_and_a_total(xlsx_of, lines_of):
    table = [[None, "Couplings"], [], *([None, *row] for row in (ENGLISH.split(","), *ROWS, ["Total", "=SUM(C4:C6)"]))]
    lines = lines_of(xlsx_of(Cover=[["Description", "Pump station"]], Lines=table))
    assert_is_the_request(lines)
    assert [line.row for line in lines] == [4, 5, 6]
    assert list(lines[0].cells) == ENGLISH.split(",")


def test_an_open_document_spreadsheet(lines_of):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return (
            f'<table:table-cell office:value-type="float" office:value="{value}"/>' if value else "<table:table-cell/>"
        )

    rows = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in (ENGLISH.split(","), *ROWS))
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f'<document {spaces}><table:table table:name="A">{rows}</table:table></document>'
        )
    assert_is_the_request(lines_of(file.getvalue()))


def test_an_excel_97_workbook(lines_of, repository):
    assert_is_the_request(lines_of((repository / "tests/reading/request.xls").read_bytes()))


def test_a_bare_list_of_designations(lines_of):
    assert [line.designation for line in lines_of("ETW 1-112-250-12,7\nE 97\n")] == ["ETW 1-112-250-12,7", "E 97"]


def test_every_sheet_of_requests_is_read_and_a_doubtful_one_is_named(xlsx_of, request_of):
    data = xlsx_of(
        Pumps=[["Qty", "Designation"], [2, "E 97"]],
        Cranes=[["Designation", "Torque", "Qty"], ["TK 400", 900, 1]],
        Motors=[["Power", "Speed"], [5, 1470]],
    )
    request = request_of(data)
    assert [column.header for column in request.columns] == ["Sheet", "Qty", "Designation", "Torque"]
    pumps, cranes, motors = request.rows
    assert [pumps.cells, cranes.cells] == [["Pumps", 2, "E 97", None], ["Cranes", 1, "TK 400", 900]]
    assert "'Motors' may be a request too" in motors.fault
    assert "'Motors'" in request.notes[0]
    assert request_of(data, sheet="motors").rows[0].cells == [5, 1470]


@pytest.mark.parametrize(
    ("header", "mapping"),
    [
        ("Power [hp]", {}),
        ("POWER_HP", {}),
        ("Power in hp", {}),
        ("Power (motor) (hp)", {}),
        ("Prime mover hp", {"prime mover hp": "power"}),
        ("Prime mover", {"Prime mover": "power [hp]"}),
    ],
)
def test_the_unit_of_a_header_holds_unless_the_cell_has_its_own(lines_of, header, mapping):
    lines = lines_of(f"{header},Speed\n100,1480\n100 kW,1480\n", mapping=mapping)
    assert [line.inputs["power"] for line in lines] == [pytest.approx(74.57, abs=0.01), 100]


def test_unused_columns_are_reported_and_kept(request_of):
    request = request_of("N°,Designation,Power factor,Qty\n7,E 97,0.85,1\n")
    assert [column.field for column in request.columns] == ["reference", "designation", None, "quantity"]
    assert "'Power factor'" in request.notes[0]
    assert request.rows[0].cells == ["7", "E 97", "0.85", "1"]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("", {}, "is empty"),
        ("Designation,Qty\n", {}, "no rows"),
        ("Foo,Bar\n1,2\n", {}, "--map"),
        ("Torque [kW]\n5\n", {}, "'kW' is not a unit of torque"),
        ("Torque\n5\n", {"mapping": {"Torqe": "torque"}}, "did you mean Torque"),
        ("Foo\n5\n", {"mapping": {"Foo": "torqe"}}, "did you mean torque"),
        ("Torque\n5\n", {"sheet": "A"}, "no sheet 'A'"),
        (b"PK\x03\x04 cut off", {}, "is damaged"),
        (b"%PDF-1.7\n", {}, "damaged PDF"),
    ],
)
def test_an_unusable_file_is_refused_with_the_cause(request_of, content, options, cause):
    with pytest.raises(InputError, match=cause):
        request_of(content, **options)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ('2,1,"E 97,,,', "quote is opened"),
        ("2,1,,18,5,1470,", "more cells"),
        ("2,none,E 97,,,", "quantity"),
        ("2,0,E 97,,,", "quantity"),
        ("2,1,,-5,1470,", "power takes"),
        ("2,1,,,,", "neither"),
        ("2,1,3 x E 97,,,", "the text says 3"),
        ("2,,n. 2 giunti E 97,,,", "the text says 2"),
        ("2,1," + "E" * 600 + ",,,", "at most 500"),
    ],
    ids=range(9),
)
def test_a_bad_row_spoils_no_other(lines_of, bad, cause):
    lines = lines_of(f'Item,Qty,Designation,Power,Speed,Drive shaft\n1,1,E 97,,,\n{bad}\n3,1,E 97,,,1"\n')
    assert [(line.row, line.status) for line in lines] == [(2, "valid"), (3, "error"), (4, "valid")]
    assert cause in lines[1].message


def test_a_broken_json_line_spoils_no_other(lines_of):
    lines = lines_of('{"designation": "E 97"}\n{"power": \n{"torque": 5, "torque": 500}\n{"designation": "\\ud800"}\n')
    assert [line.status for line in lines] == ["valid", "error", "error", "unrecognized"]
    assert [line.status for line in lines_of('oops\n{"torque": 5}\n{"remark": "x"}')] == ["error", "ok", "error"]


def test_signs_in_the_cells_are_not_taken_for_the_separator(lines_of):
    lines = lines_of("Designation;Remark;Qty\nE 97;a, b, c, d;2\nE 97;e, f, g, h\nE 97;i, j, k, l;3;\n")
    assert [(line.status, line.quantity) for line in lines] == [("valid", 2), ("valid", 1), ("valid", 3)]


def test_a_cell_may_hold_several_lines(lines_of):
    lines = lines_of('Designation,Remark,Qty\nE 97,"first\nsecond, third",2\nE 112,,1\n')
    assert [(line.designation, line.quantity) for line in lines] == [("E 97", 2), ("E 112", 1)]


def test_rows_of_a_second_table_are_not_read_by_the_first_header(lines_of):
    lines = lines_of("Qty,Torque,Speed\n1,100,1480\nQty,Power,Speed\n1,450,1480\n")
    assert [line.status for line in lines] == ["ok", "error"]


def test_a_firm_called_total_is_no_totals_row(lines_of):
    assert [line.status for line in lines_of("Site,Qty,Torque\nShell,1,100\nTotal,1,100\n")] == ["ok", "ok"]


def test_where_customers_put_the_designation(lines_of):
    assert lines_of("Type,Size,Qty\nS-St,100,1\n")[0].designation == "S-St 100"
    assert lines_of("Type,Torque\nE 97,500\n")[0].status == "unsuitable"
    assert lines_of("Part no.,Qty\nS-St 100,1\n")[0].designation == "S-St 100"
    assert lines_of("Designation\n3 x E 97\n")[0].quantity == 3
    described = lines_of("Description,Family,Power,Speed,Ambient\nCooling pump,tschan-s,450,1480,40\n")[0]
    assert (described.status, described.designation) == ("ok", "S-St 300")


def test_a_request_is_mended_as_json(request_of, xlsx_of):
    request = request_of(xlsx_of(A=[["Designation", "Power", "Speed"], ["E 97", datetime.date(2026, 5, 18), 1470]]))
    sent = json.loads(request.model_dump_json())
    assert "date" in next(answer_request(context_of(built_in()), RequestFile.model_validate(sent))).message
    sent["rows"][0]["cells"][1] = "18.5"
    assert next(answer_request(context_of(built_in()), RequestFile.model_validate(sent))).inputs["power"] == 18.5


def test_a_count_amid_the_words_of_a_cell_is_the_quantity(lines_of):
    lines = lines_of("Designation\nplease quote 2 E 97\nplease send 3 pcs E 97 by Friday\n")
    assert [(line.status, line.quantity) for line in lines] == [("valid", 2), ("valid", 3)]
