import csv
import io
import json
import os
import signal
import subprocess

import pytest
from support import COMMAND, WORKBENCH, capped, needs_posix

import configurator
from configurator.context import Context
from configurator.textfile.writing import whole_file

PUMP = ["--family", "tschan-s", "--power", "450", "--speed", "1480", "--ambient", "40"]


def test_select_prints_the_designation_first_and_then_its_working(command):
    done = command("select", *PUMP, "--load-peak", "1452")
    assert (done.status, done.out.splitlines()[0], done.err) == (0, "S-St 300", "")
    for words in ("drive side: part 200", "2904 Nm", "3484 Nm", "5053 Nm", "equation 2", "Assumed", "Order text"):
        assert words in done.out


def test_json_is_what_the_library_returns(command):
    selection = configurator.select(family="tschan-s", power=450, speed=1480, ambient=40)
    assert json.loads(command("select", *PUMP, "--json").out) == selection.model_dump(mode="json")
    assert json.loads(command("bom", "E", "148", "--json").out) == configurator.bom("E 148").model_dump(mode="json")
    assert json.loads(command("options", "--json").out) == configurator.options().model_dump(mode="json")


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["select", "--torque", "1e6"], 1),
        (["select", "--torque", "100", "--starts-per-hour", "300"], 3),
        (["select", "--torque=100", "--ambient", "-20", "--drive_shaft", "30"], 0),
        (["select", "--torque", "500", "--sae", "11.5", "--no-anti-race"], 0),
        (["validate", "--seb", "TK 400"], 1),
        (["validate", "--seb", "no", "TK 400"], 0),
        (["validate", "S-BT 145"], 1),
        (["validate", "S-AS 100"], 3),
        (["validate", "--parts", "2x200:100", "020:100"], 0),
        (["list"], 0),
        (["list", "--errata"], 0),
        (["options", "--brake", "drum", "--why"], 0),
        (["select", "--help"], 0),
        ([], 0),
    ],
)
def test_exit_status(command, arguments, status):
    done = command(*arguments)
    assert (done.status, done.err) == (status, "")
    assert done.out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["select", "--power", "-1", "--speed", "1"], "power takes"),
        (["select", "--torque", "nan"], "torque takes"),
        (["select", "--powr", "1"], "did you mean --power"),
        (["select", "--power", "--speed", "1"], "needs a value"),
        (["select", "--torque", "1", "--torque", "2"], "given twice"),
        (["select", "--torque", "1", "-o", "x.docx"], "ends in"),
        (["select", "--duty", "nowhere.yaml"], "nowhere.yaml"),
        (["select", "--rules", "nowhere"], "not a folder"),
        (["select", "--torque", "1", "--solver", "best"], "cp-sat"),
        (["select", "--torque", "1", "--time-limit", "0"], "seconds above 0"),
        (["select", "--torque", "1", "--time-limit", "nan"], "seconds above 0"),
        (["datasheet", "E 97", "--language", "es"], "--language"),
        (["selct"], "did you mean select"),
        (["validate"], "needs a designation"),
        (["bom", "S-St 310"], "did you mean S-St 300"),
        (["bom", "E 148", "--quantity", "two"], "quantity takes"),
        (["bom", "E 148", "-o", "nowhere/bom.csv"], "cannot be written"),
    ],
)
def test_unusable_input_gets_one_sentence(command, arguments, cause):
    done = command(*arguments)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert cause in done.err


def test_the_faulty_field_is_pointed_at(command):
    assert "  S-BT 100 250-95\n           ^^^^^^\n" in command("validate", "S-BT 100 250-95").out
    assert "  Ｅ 150\n     ^^^\n" in command("validate", "Ｅ 150").out


def test_users_text_is_neither_markup_nor_a_terminal_command(command):
    out = command("validate", "[bold]\x1b[2J S-St 310").out
    assert "[bold]" in out
    assert "\x1b" not in out


@pytest.mark.parametrize(
    "text", ["torque: 3000\nfamily: nor-mex\n", '{"torque": 3000, "family": "nor-mex", "speed": null}']
)
def test_flags_override_a_duty_file(command, tmp_path, text):
    (duty := tmp_path / "duty.json").write_text(text)
    assert command("select", "--duty", duty).out.startswith("E 265\n")
    assert command("select", "--duty", duty, "--family", "tschan-s").out.startswith("S-St 300\n")
    assert command("select", "--duty", duty, "-o", duty).status == 2
    assert duty.read_text() == text


def test_a_selection_is_not_written_over_its_price_list(command, tmp_path):
    (prices := tmp_path / "prices.txt").write_text(text := "Designation\tPrice [EUR]\nS-St 70\t96\n")
    assert command("select", "--torque", "40", "--prices", prices, "-o", prices).status == 2
    assert prices.read_text() == text


def test_a_fault_in_a_duty_file_has_its_line(command, tmp_path):
    (duty := tmp_path / "duty.yaml").write_text("torque: 100\nspeed: fast\n")
    assert "duty.yaml, line 2: speed takes" in command("select", "--duty", duty).err


def test_a_users_inputs_appear_as_flags(command):
    assert "--min-width mm" in command("select", "--rules", WORKBENCH, "--help").out
    assert command("select", "--load", "100", "--wet", "--rules", WORKBENCH).out.startswith("WB 1200 light laminate D0")


def test_a_bill_of_material_as_csv(command, edited):
    rows = list(csv.DictReader(io.StringIO(command("bom", "S-St 300", "--quantity", "2", "--csv").out)))
    assert [(row["part"], row["quantity"]) for row in rows] == [("200", "4"), ("020", "2")]
    folder = edited(("workbench.yaml", "name: Screw M8x30", "name: =1+1"))
    assert ",'=1+1," in command("bom", "WB 1200 light beech D0", "--csv", "--rules", folder).out


def test_list_shows_ratings(command):
    line = next(
        line for line in command("list", "--type", "S-St", "--element", "VkR").out.splitlines() if "S-St 300" in line
    )
    assert {"3900", "11700", "2500"} <= set(line.split())


@needs_posix
def test_a_closed_pipe_ends_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "list", "--json"], stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_full_disk_leaves_the_old_file(tmp_path):
    (target := tmp_path / "all.json").write_text("old")
    done = subprocess.run(
        [*COMMAND, "list", "-o", target], capture_output=True, text=True, preexec_fn=capped(FSIZE=1000), check=False
    )
    assert done.returncode == 2
    assert "cannot be written" in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_ctrl_c_leaves_no_file(tmp_path):
    with pytest.raises(KeyboardInterrupt), whole_file(tmp_path / "half.csv") as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []


@needs_posix
def test_ctrl_c_ends_a_command_cleanly(tmp_path):
    os.mkfifo(duty := tmp_path / "duty.yaml")
    # Opening the pipe waits until the command is reading it.
    with (
        subprocess.Popen([*COMMAND, "select", "--duty", duty], stderr=subprocess.PIPE, text=True) as process,
        duty.open("w"),
    ):
        process.send_signal(signal.SIGINT)
        assert process.communicate()[1] == "Interrupted.\n"
    assert process.returncode == 130


def test_margins_names_the_limit_and_its_rule(command):
    duty = ["--power", "450", "--speed", "1480", "--ambient", "40"]
    done = command("margins", "S-St 300", *duty)
    # T_KN 3900 Nm / 1.2 × 1480 rpm / 9550 = 503.66 kW, which is shown rounded down.
    assert done.status == 0
    assert "Power 450 kW 503.6 kW 11 % Nominal torque" in " ".join(done.out.split())
    margins = configurator.margins("S-St 300", power=450, speed=1480, ambient=40)
    assert json.loads(command("margins", "S-St 300", *duty, "--json").out) == margins.model_dump(mode="json")
    too_small = command("margins", "S-St 260", *duty)
    assert (too_small.status, too_small.out.splitlines()[0]) == (1, "No margins: unsuitable")
    assert command("margins", *duty).status == 2


@pytest.mark.parametrize(
    "arguments",
    [
        ["select", "--torque", "100", "--solver", "table", "--time-limit", "7"],
        ["options", "--solver", "table", "--time-limit=7"],
        ["validate", "E 97", "--solver", "table", "--time-limit", "7", "--lenient"],
        ["margins", "E 97", "--torque", "10", "--solver", "table", "--time-limit", "7", "--lenient"],
        ["datasheet", "E 97", "-o", "a.svg", "--solver", "table", "--time-limit", "7", "--lenient"],
        ["batch", "request.csv", "--solver", "table", "--time-limit", "7", "--lenient"],
        ["quote", "request.csv", "--prices", "prices.csv", "--solver", "table", "--time-limit", "7", "--lenient"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_the_settings_reach_the_context(command, monkeypatch, tmp_path, arguments):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "request.csv").write_text("Designation\nE 97\n")
    (tmp_path / "prices.csv").write_text("Designation,Price [EUR]\nE 97,10\n")
    made, make = [], Context.__init__
    monkeypatch.setattr(Context, "__init__", lambda self, *a, **k: (make(self, *a, **k), made.append(self))[0])
    assert command(*arguments).status == 0
    assert ("table", 7, "--lenient" in arguments) in [(each.solver, each.time_limit, each.lenient) for each in made]


@pytest.mark.parametrize("name", ["solver", "lenient", "time_limit", "encoding", "language"])
def test_a_users_input_keeps_a_flag_of_its_name(command, edited, tmp_path, name):
    folder = edited(("workbench.yaml", "  min_width:", f"  {name}: {{kind: text}}\n  min_width:"))
    given = ["WB 1200 light beech D0", "--load", "100", "--rules", folder, f"--{name.replace('_', '-')}", "mine"]
    done = command("validate", *given, "--json")
    assert done.status == 0
    assert "mine" in done.out
    assert command("datasheet", *given, "-o", tmp_path / "sheet.svg").status == 0
