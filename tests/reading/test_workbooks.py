"""What xlsx, xls and ods show beside the values."""

import contextlib
import io
import os
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from configurator import InputError
from configurator.api import built_in, context_of
from configurator.documents.batch import render_batch
from configurator.documents.batch_template import render_template
from configurator.reading.sheets.number_format import as_shown, read_format
from configurator.reading.sheets.read import read_sheets

HEADER = ["Item", "Power", "Speed", "Ambient", "Service factor"]
ODS_STYLES = (
    '<n:number-style s:name="N"><n:number n:display-factor="1000"/><n:text> MW</n:text></n:number-style>'
    '<s:style s:name="mega" s:data-style-name="N"/>'
    '<s:style s:name="line"><s:text-properties s:text-line-through-style="solid"/></s:style>'
    '<s:style s:name="struck" s:parent-style-name="line"/>'
)


def ods_cell(value, attributes="", inside=""):
    if isinstance(value, str):
        return f'<t:table-cell o:value-type="string" {attributes}>{inside}<x:p>{value}</x:p></t:table-cell>'
    return f'<t:table-cell o:value-type="float" o:value="{value}" {attributes}>{inside}</t:table-cell>'


def ods_row(*cells, attributes=""):
    xml = "".join(cell if str(cell).startswith("<") else ods_cell(cell) for cell in cells)
    return f'<t:table-row {attributes}>{xml}<t:table-cell t:number-columns-repeated="16000"/></t:table-row>'


@pytest.fixture(scope="module")
def marked(xlsx_of, ods_of, repository):
    """The same eight rows in each format."""

    def finish(sheet):
        sheet["B2"].number_format = '0.0" MW"'
        sheet.merge_cells("D3:D4")
        sheet.row_dimensions[5].hidden = True
        sheet["B6"].font = Font(strike=True)
        sheet.column_dimensions["E"].hidden = True

    rows = [["format", 1.2, 1480], ["merged", 55, 1480, 75], ["below", 55, 1480], ["hidden", 55, 1480]]
    rows += [["struck", 55, 1480], ["error", 55, 1480, "#REF!"], ["formula", 55, 1480, "=D3"]]
    table = [
        '<t:table-column t:number-columns-repeated="4"/><t:table-column t:visibility="collapse"/>',
        ods_row(*HEADER),
        ods_row("format", ods_cell(1200, 't:style-name="mega"'), 1480),
        ods_row("merged", 55, 1480, ods_cell(75, 't:number-rows-spanned="2"')),
        ods_row("below", 55, 1480, "<t:covered-table-cell/>"),
        ods_row("hidden", 55, 1480, attributes='t:visibility="filter"'),
        ods_row("struck", ods_cell(55, 't:style-name="struck"'), 1480),
        ods_row("error", 55, 1480, ods_cell(0, 't:formula="of:=#REF!"', "<x:p>#REF!</x:p>")),
        ods_row("formula", 55, 1480, '<t:table-cell t:formula="of:=[.D3]"/>'),
        ods_row("column", 55, 1480, "<t:table-cell/>", 2),
        ods_row(attributes='t:number-rows-repeated="1048000"'),
    ]
    return {
        "xlsx": xlsx_of(finish, A=[HEADER, *rows, ["column", 55, 1480, None, 2]]),
        "ods": ods_of("".join(table), ODS_STYLES),
        "xls": (repository / "tests/reading/marked.xls").read_bytes(),
    }


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_every_format_shows_the_same(items_of, marked, kind):
    in_format, merged, below, *held = items_of(marked[kind])
    assert (in_format.inputs["power"], in_format.fault) == ("1.2 MW", None)
    assert (merged.inputs["ambient"], below.inputs["ambient"], below.fault) == (75, 75, None)
    causes = ["hidden or filtered", "struck out", "#REF!", "no stored result", "'Service factor' is hidden"]
    for item, cause in zip(held, causes, strict=True):
        assert cause in item.fault


def test_a_mapping_settles_a_hidden_column(items_of, marked):
    used = items_of(marked["xlsx"], mapping={"Service factor": "service_factor"})[-1]
    left_out = items_of(marked["xlsx"], mapping={"Service factor": ""})[-1]
    assert (used.fault, used.inputs["service_factor"]) == (None, 2)
    assert (left_out.fault, left_out.inputs) == (None, {"power": 55, "speed": 1480})


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (1.2, '0.0" MW"_);[Red]\\(0.0" MW"\\)', "1.2 MW"),
        (1.2, "0.0\\ \\M\\W", "1.2 MW"),
        (55_000, '#,##0.0," kW"', "55 kW"),
        (1_200_000, '0.0,," MW"', "1.2 MW"),
        (1200, '[>=1000]0.0," MW";0" kW"', "1.2 MW"),
        (900, '[>=1000]0.0," MW";0" kW"', "900 kW"),
        (2.375, '# ?/8\\"', '2.3750 "'),
        (75, 'General" hp"', "75 hp"),
        (48, '"Ø"0" mm"', "Ø 48 mm"),
        (0.1, "0%", "10 %"),
        (12_000, "0,", "12000, shown as 12"),
        (1480, "#,##0.00_ ;-#,##0.00", 1480),
        (2.375, "# ??/16", 2.375),
        (1480, "0.00E+00", 1480),
        (82, "#,##0.00 [$USD]", 82),
    ],
)
def test_what_a_number_format_shows(number, code, shown):
    assert as_shown(number, code) == shown


@pytest.mark.parametrize(
    ("code", "currency"),
    [("0.00 [$USD]", "USD"), ("[$€-407] 0", "€"), ('0.00\\ "zł"', "zł"), ('"$"#,##0', "$"), ("[$-407]0", None)],
)
def test_the_currency_of_a_format(code, currency):
    assert read_format(code).currency == currency


def test_a_zero_that_stands_for_a_result_is_not_one(items_of):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate([["Torque", "Ambient"], [100, "=70+5"], [100], [100, 0]]):
            sheet.write_row(row, 0, cells)
        sheet.write_formula(2, 1, "=70+5", None, 75)
        sheet.insert_textbox("E1", "ATEX zone 1")
    lacking, stored, zero = items_of(file.getvalue())
    assert "no stored result" in lacking.fault
    assert (stored.inputs["ambient"], zero.inputs["ambient"], zero.fault) == (75, 0, None)
    assert zero.remarks == ["ATEX zone 1"]


def test_comments_and_struck_words(items_of, xlsx_of, ods_of):
    def finish(sheet):
        sheet["A1"].comment = Comment("stainless", "")
        sheet["A2"].comment = Comment("ring only", "")
        sheet["A3"] = CellRichText(TextBlock(InlineFont(strike=True), "E 97"), " E 112")

    first, second = items_of(xlsx_of(finish, A=[["Designation"], ["E 97"], ["x"]]))
    assert (first.remarks, second.remarks) == (["ring only", "stainless"], ["stainless"])
    assert "struck out" in second.fault
    noted = ods_cell("E 97", inside="<o:annotation><x:p>ring only</x:p></o:annotation>")
    (item,) = items_of(ods_of(ods_row("Designation") + ods_row(noted)))
    assert (item.text, item.remarks) == ("E 97", ["ring only"])


def test_one_figure_merged_over_both_shafts(items_of, xlsx_of):
    data = xlsx_of(lambda sheet: sheet.merge_cells("B2:C2"), A=[["Torque", "Drive shaft", "Driven shaft"], [100, 40]])
    assert items_of(data)[0].inputs == {"torque": 100, "drive_shaft": 40, "driven_shaft": 40}


def test_a_cover_speaks_of_every_row_and_a_hidden_sheet_of_none(items_of, xlsx_of):
    def hide(sheet):
        sheet.sheet_state = "hidden"

    table = [["Qty", "Designation"], [1, "E 97"]]
    cover = [["Ambient", 70, "°C"], ["Service factor", 2]]
    (item,) = items_of(xlsx_of(hide, Cover=cover, Spares=table, Old=table))
    assert item.remarks == ["Ambient 70 °C", "Service factor 2", "Spares"]


def test_our_own_workbooks_are_read_without_their_further_sheets(request_of, lines_of, items_of):
    context = context_of(built_in())
    template = openpyxl.load_workbook(io.BytesIO(render_template(context)))
    template["Request"]["C2"] = "E 97"
    template.save(filled := io.BytesIO())
    request = "Qty,Designation\n2,E 97\n"
    answered = render_batch(context, request_of(request), lines_of(request), "xlsx")
    for data in (filled.getvalue(), answered):
        (item,) = items_of(data)
        assert (item.text, item.fault, item.remarks[1:]) == ("E 97", None, [])


def test_a_huge_range_is_refused_or_costs_nothing(xlsx_of, ods_of):
    with pytest.raises(InputError, match="stray cell"):
        read_sheets(xlsx_of(lambda sheet: sheet.cell(1_048_576, 16_384, "x"), A=[["E 97"]]), "f")
    with pytest.raises(InputError, match="limit of 4,000,000 cells"):
        read_sheets(ods_of(ods_row(1, attributes='t:number-rows-repeated="1000000000"')), "f")
    spanning = ods_cell(1, 't:number-rows-spanned="1000000000" t:number-columns-spanned="1000000000"')
    assert read_sheets(ods_of(ods_row(spanning)), "f")[0].rows[0].cells == [1]


def with_bytes_changed(data, changes):
    data = bytearray(data)
    for place, byte in changes:
        data[place % len(data)] = byte
    return bytes(data)


@settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 60)))
@given(
    st.sampled_from(["xlsx", "ods", "xls"]),
    st.integers(0, 20),
    st.lists(st.tuples(st.integers(0, 9999), st.sampled_from(b"\0\x01\x7f\xff09-.e/AZ")), min_size=1, max_size=4),
)
def test_a_damaged_workbook_is_read_or_refused(items_of, marked, kind, part, changes):
    data = with_bytes_changed(marked[kind], changes)
    with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(marked[kind])) as source:
        if part < len(source.namelist()):
            with zipfile.ZipFile(file := io.BytesIO(), "w") as target:
                for index, name in enumerate(source.namelist()):
                    content = source.read(name)
                    target.writestr(name, with_bytes_changed(content, changes) if index == part else content)
            data = file.getvalue()
    try:
        assert items_of(data)
    except InputError as error:
        assert "request" in str(error) or "column" in str(error)
