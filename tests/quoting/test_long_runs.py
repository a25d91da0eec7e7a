"""The command as a process: workers, signals, a closed pipe, a full disk, and the limits."""

import io
import json
import os
import signal
import subprocess
import zipfile
from pathlib import Path

import pytest
from support import capped, needs_posix

import configurator
from configurator import InputError, limits

needs_workers = pytest.mark.skipif(
    not hasattr(os, "sched_getaffinity") or len(os.sched_getaffinity(0)) < 2, reason="needs Linux and two cores"
)


def write_request(folder, rows):
    text = "Item,Designation,Torque\n" + "".join(f"{i},E 97,{'' if i % 50 else i + 1}\n" for i in range(rows))
    (folder / "request.csv").write_text(text)
    return text


def assert_ended_cleanly(process, folder, status, words):
    _, err = process.communicate(timeout=60)
    assert (process.returncode, words in err, "Traceback" in err) == (status, True, False), err
    assert sorted(path.name for path in folder.rglob("*")) == ["request.csv", "scratch"]
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


@needs_workers
def test_workers_give_the_same_lines_in_order_with_a_piped_price_list(start, tmp_path):
    rows = [{"Item": index, "Designation": "E 97", "Torque": ""} for index in range(1100)]
    for index in range(0, len(rows), 50):
        rows[index] |= {"Designation": "", "Torque": 10 + index / 50}
    lines = ["Item,Designation,Torque", *(",".join(map(str, row.values())) for row in rows)]
    (tmp_path / "request.csv").write_text("\n".join(lines))
    prices = "Designation,Price [EUR]\nE 97,50\nE 148,20\n"
    process = start(
        "batch", "request.csv", "--json", "--prices", "/dev/stdin", "--minimize", "price", stdin=subprocess.PIPE
    )
    out, err = process.communicate(prices, timeout=120)
    answers = [json.loads(line) for line in out.splitlines()]
    assert process.returncode == 0, err
    assert {line["designation"] for line in answers[::50]} == {"E 148"}
    alone = configurator.batch(tmp_path / "request.csv", prices=prices.encode(), minimize="price", workers=1)
    assert answers == [line.model_dump(mode="json") for line in alone.lines]


@needs_workers
@pytest.mark.parametrize("blow", ["ctrl-c", "terminate", "worker"])
def test_a_run_that_is_cut_off_leaves_nothing(start, tmp_path, blow):
    write_request(tmp_path, 30_000)
    process = start("batch", "request.csv", "--json", "-o", "answers.xlsx")
    process.stdout.readline()
    if blow == "ctrl-c":
        os.killpg(process.pid, signal.SIGINT)
    elif blow == "terminate":
        process.terminate()
    else:
        os.kill(int(Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()[0]), signal.SIGKILL)
    assert_ended_cleanly(process, tmp_path, *((2, "worker process") if blow == "worker" else (130, "Interrupted")))


@needs_posix
def test_a_closed_pipe(start, tmp_path):
    write_request(tmp_path, 5000)
    process = start("batch", "request.csv", "--json")
    process.stdout.readline()
    process.stdout.close()
    assert_ended_cleanly(process, tmp_path, 141, "")


@pytest.mark.parametrize("output", ["answers.xlsx", "answers.csv"])
def test_no_room_to_write(start, tmp_path, output):
    write_request(tmp_path, 5000)
    process = start("batch", "request.csv", "-o", output, preexec_fn=capped(FSIZE=9000))
    assert_ended_cleanly(process, tmp_path, 2, "cannot be written")


def test_a_tiny_workbook_with_a_huge_range_is_refused_under_a_cap(start, tmp_path, xlsx_of):
    cap = capped(DATA=500 * 2**20, CPU=20)
    data = xlsx_of(lambda sheet: sheet.cell(1_048_576, 16_384, "x"), A=[["Designation"], ["E 97"]])
    (tmp_path / "request.csv").write_bytes(data)
    assert_ended_cleanly(start("batch", "request.csv", preexec_fn=cap), tmp_path, 2, "limit of 500 columns")


def zip_bomb():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("a", "w") as member:
        for _ in range(limits.UNPACKED_BYTES // 2**20 + 1):
            member.write(bytes(2**20))
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"x" * (limits.FILE_BYTES + 1), "limit of 50 MB"),
        (lambda: "Torque\n" + "1\n" * limits.ROWS, "limit of 250,000 rows"),
        (lambda: "Torque" + ";" * 10**6, "limit of 500 columns"),
        (lambda: "Torque" + ";" * 499 + "\n1" * 10_000, "limit of 4,000,000 cells"),
        (lambda: "Torque\n" + "1" * 40_000, "limit of 32,767 characters"),
        (lambda: "\n".join(f'{{"key {i}": 1}}' for i in range(600)), "limit of 500 columns"),
        (zip_bomb, "limit of 200 MB"),
    ],
    ids=range(7),
)
def test_limits_of_a_file(request_of, make, cause):
    with pytest.raises(InputError, match=cause):
        request_of(make())


def test_limit_of_a_quote(quote_of):
    with pytest.raises(InputError, match="1 to 2,000 lines"):
        quote_of("E 97\n" * 2001, "Designation,Price [EUR]\nE 97,1\n")
