"""The PDF, read back, and the command that writes it."""

import io
import os
import subprocess
import sys

import pytest
from ezdxf.fonts.font_manager import FontManager
from ezdxf.fonts.fonts import FONT_MANAGER_CACHE_FILE
from pypdf import PdfReader

from configurator.api import context_of
from configurator.cli import run
from configurator.documents.datasheet import render

PUMP = {"power": 450, "speed": 1480, "ambient": 40, "load_peak": 1452, "drive_shaft": 95, "driven_shaft": 110}


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def sheet(configurator, result):
    return " ".join(pages(render(context_of(configurator), result, "pdf")))


def test_the_catalogues_pump_drive(couplings):
    text = sheet(couplings, couplings.select(family="tschan-s", **PUMP))
    for expected in (
        "S-St 300",
        "Passes every check for this duty.",
        *("2904 Nm", "3484 Nm", "5053 Nm", "7840 Nm", "3900 Nm", "11700 Nm", "89 %"),
        "9550 × 450 kW / 1480 rpm",
        "TSCHAN S 09/2014, equation 2",
        "Assumed Service factor 1",
        "Installed length 330",
        "Outer diameter Ø300",
        "Part 200: Standard hub, short, bored to 95 mm",
        "Intermediate ring VkR",
        "the maker recommends balancing",
        "Key for the 95 mm bore",
        "TSCHAN S-St 300, ring VkR, 450 kW, 1480 rpm",
        "Outline to scale",
        f"Rules {context_of(couplings).book.fingerprint}",
        "not the maker’s own document",
    ):
        assert expected in text


def test_an_unsuitable_coupling_is_marked_on_every_page_and_has_no_order_text(couplings):
    first, second = pages(render(context_of(couplings), couplings.validate("S-St 260", **PUMP), "pdf"))
    assert "UNSUITABLE for this duty. Do not order." in first
    assert "S-St 300" in first
    assert "UNSUITABLE" in second
    assert "3484 Nm 2650 Nm 131 % FAILED" in second
    assert "Order text" not in first + second


@pytest.mark.parametrize(
    ("duty", "headline"),
    [
        ({}, "Not checked against a duty."),
        ({"torque": 1000}, "Passes 2 of 5 checks; 3 not checked."),
        ({**PUMP, "starts_per_hour": 300}, "ON REQUEST. Ask the maker before ordering."),
    ],
)
def test_the_verdict_claims_no_more_than_was_checked(couplings, duty, headline):
    text = sheet(couplings, couplings.validate("S-St 300", **duty))
    assert headline in text
    assert "Passes every check" not in text


@pytest.mark.parametrize(("load", "shown"), [(99.9, "< 100 %"), (100, " 100 %"), (100.1, "> 100 %")])
def test_utilisation_is_not_rounded_onto_the_limit(block_with, load, shown):
    blocks = block_with()
    text = sheet(blocks, blocks.validate("BLK 100", load=load))
    assert shown in text
    assert ("< 100" in text or "> 100" in text) == (load != 100)


def test_a_corrected_figure_is_shown_with_its_reason_and_the_misprint_is_not_a_rating(couplings):
    text = sheet(couplings, couplings.validate("E 480"))
    assert "is taken as 1400 rpm. The data sheet prints a higher speed" in text
    assert "2100" not in text


@pytest.mark.parametrize("language", ["de", "fr"])
def test_the_longer_words_of_another_language_fit_on_two_pages_too(couplings, engine_duty, language):
    duty = engine_duty | {"peak_torque": 3000, "vibratory_torque": 200, "frequency": 30, "power_loss": 50}
    assert len(pages(couplings.datasheet(language=language, sae=14, ambient=70, cardan_angle=3, **duty))) == 2


def test_the_fullest_duties_fit_on_two_pages(couplings, engine_duty):
    brake = {
        **PUMP,
        "drive_inertia": 3,
        "load_inertia": 4,
        "max_length": 200,
        "brake_torque": 9000,
        "balancing": "G6.3",
    }
    engine = {**engine_duty, "peak_torque": 9000, "vibratory_torque": 900, "power_loss": 500, "cardan_angle": 15}
    engine |= {"ambient": 70, "max_length": 20, "frequency": 20}
    hoist = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
    hoist |= {"ropes_on_drum": 1, "drum_diameter": 800, "duty_class": "M8", "load_spectrum": "L3", "drive_shaft": 200}
    for designation, duty in (
        ("SDDL-5-BSV 125 315V30", brake),
        ("SDDL-5-BSV 400 800V42", brake | {"max_length": 900, "speed": 990}),
        ("GBT 214-400-150", brake),
        ("VSGM-10-45-11-5C-1", engine),
        ("TKVSG 400", hoist | {"allow_correction": True, "max_length": 150}),
    ):
        assert len(pages(render(context_of(couplings), couplings.validate(designation, **duty), "pdf"))) == 2, (
            designation
        )


def test_engine_data_brings_the_plot(couplings, engine_duty):
    text = sheet(couplings, couplings.validate("VSGA-10-70-11-150-1", **engine_duty))
    assert "Resonance against the speed range" in text
    assert "Running range, 700 to 2200 rpm" in text


def test_users_text_is_not_run_as_typst(block_with):
    blocks, tag = block_with(), '#panic("x") *bold* $a$ ] <b> @c \\'
    [page] = pages(render(context_of(blocks), blocks.validate("BLK 100", load=50, tag=tag), "pdf"))
    assert f"Block BLK 100, tagged {tag}" in page


def test_one_result_gives_one_file(couplings):
    assert len({render(context_of(couplings), couplings.validate("E 148", torque=100), "pdf") for _ in range(2)}) == 1


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_command_names_the_pdf_for_the_designation(folder):
    assert run(["datasheet", "s-st", "145", "hubs", "200/210"]) == 0
    assert "S-St 145 hubs 200/210" in pages((folder / "S-St-145-hubs-200-210.pdf").read_bytes())[0]


def test_the_command_takes_a_duty_file_and_writes_an_unsuitable_sheet_with_status_1(folder, capsys):
    (folder / "duty.yaml").write_text("power: 450\nspeed: 1480\n")
    assert run(["datasheet", "S-St 260", "--duty", "duty.yaml", "--ambient", "40", "-o", "sheet.PDF"]) == 1
    assert "UNSUITABLE" in pages((folder / "sheet.PDF").read_bytes())[0]
    assert "Unsuitable: the duty needs a rating T_KN above 3484 Nm" in capsys.readouterr().err


def test_select_writes_the_same_sheet(folder):
    assert run(["select", "--family", "tschan-s", "--power", "450", "--speed", "1480", "-o", "sheet.pdf"]) == 0
    assert pages((folder / "sheet.pdf").read_bytes())[0].startswith("S-St 300")


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["S-BT 145"], 1, "Suggestions: S-BT 145 200-75; S-BT 145 250-95"),
        (["S-BT 100 250-95"], 1, "Invalid: "),
        (["S-AS 100"], 3, "On request: "),
        (["E 148", "-o", "sheet.png"], 2, ".pdf, .svg, .dxf"),
        (["E 148", "-o", "missing/sheet.svg"], 2, "cannot be written"),
        (["E 148", "--power", "-1"], 2, "power"),
        ([], 2, "needs a designation"),
    ],
)
def test_the_command_says_why_it_writes_nothing(folder, capsys, arguments, status, said):
    assert run(["datasheet", *arguments]) == status
    assert said in capsys.readouterr().err
    assert not list(folder.iterdir())


def test_the_pdf_needs_no_font_of_the_machine(couplings, engine_duty):
    pdf = render(context_of(couplings), couplings.validate("VSGA-10-70-11-150-1", **engine_duty), "pdf")
    fonts = {font["/BaseFont"] for page in PdfReader(io.BytesIO(pdf)).pages for font in _fonts(page["/Resources"])}
    assert fonts
    assert all("Libertinus" in name or "NewCM" in name for name in fonts)


def _fonts(resources):
    yield from (font.get_object() for font in resources.get("/Font", {}).values())


def test_the_dxf_needs_no_font_of_the_machine(tmp_path):
    # ezdxf knows only the fonts in its cache.
    (tmp_path / "ezdxf").mkdir()
    (tmp_path / "ezdxf" / FONT_MANAGER_CACHE_FILE).write_text(FontManager().dumps())
    command = [sys.executable, "-m", "configurator", "datasheet", "E 148", "-o", tmp_path / "e.dxf"]
    done = subprocess.run(command, env=os.environ | {"XDG_CACHE_HOME": str(tmp_path)}, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, f"Wrote {tmp_path / 'e.dxf'}.\n")
    assert b"DIMENSION" in (tmp_path / "e.dxf").read_bytes()
