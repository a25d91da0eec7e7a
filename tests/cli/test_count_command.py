import json

import configurator


def test_count_prints_the_digits_alone(command):
    done = command("count", "--family", "tschan-tk")
    assert (done.status, done.out, done.err) == (0, "117\n", "")


def test_its_json_is_what_the_library_returns(command):
    counted = configurator.count_by_family(torque=500, speed=1480)
    done = command("count", "--torque", "500", "--speed", "1480", "--json")
    assert json.loads(done.out) == counted.model_dump(mode="json")


def test_none_is_a_verdict_and_warnings_go_to_standard_error(command):
    done = command("count", "--family", "nor-mex", "--load-peak", "100")
    assert (done.status, done.out) == (1, "0\n")
    assert "could not be checked" in done.err


def test_list_says_which_of_how_many_it_shows(command):
    assert "In all: 1632" in command("list").out
    done = command("list", "--family", "tschan-tk", "--offset", "100", "--limit", "10")
    assert "Assemblies 101 to 110 of 117" in done.out
    assert command("list", "--limit", "many").status == 2


def test_a_file_that_holds_a_page_is_said_to(command, tmp_path):
    done = command("list", "--family", "tschan-tk", "--limit", "3", "-o", str(tmp_path / "page.csv"))
    assert "Assemblies 1 to 3 of 117" in done.err
    assert len((tmp_path / "page.csv").read_text(encoding="utf-8").splitlines()) == 1 + 3
