import csv
import io
import json
import os
import resource
import signal
import subprocess

import pytest
from support import COMMAND, WORKBENCH

import configurator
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


def test_a_closed_pipe_ends_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "list", "--json"], stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_full_disk_leaves_the_old_file(tmp_path):
    def little_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    (target := tmp_path / "all.json").write_text("old")
    done = subprocess.run(
        [*COMMAND, "list", "-o", target], capture_output=True, text=True, preexec_fn=little_room, check=False
    )
    assert done.returncode == 2
    assert "cannot be written" in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_ctrl_c_leaves_no_file(tmp_path):
    with pytest.raises(KeyboardInterrupt), whole_file(tmp_path / "half.csv") as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []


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
