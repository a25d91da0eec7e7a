import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import configurator
from configurator.cli import run
from configurator.web.settings import TOKEN_VARIABLE


@pytest.fixture
def refusal(capsys, monkeypatch):
    monkeypatch.delenv(TOKEN_VARIABLE, raising=False)

    def serve(*arguments):
        assert run(["serve", *map(str, arguments)]) == 2
        return capsys.readouterr().err

    return serve


def test_serving_other_machines_needs_a_token_or_a_flag(refusal):
    assert f"set {TOKEN_VARIABLE}, or add --no-token" in refusal("--host", "0.0.0.0")


@pytest.mark.parametrize("token", ["", "short", "sixteen characters and spaces"])
def test_a_weak_token_is_refused(refusal, monkeypatch, token):
    monkeypatch.setenv(TOKEN_VARIABLE, token)
    assert "at least 16 ASCII characters" in refusal("--port", 0)


def test_a_port_in_use_is_named(refusal):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is in use" in refusal("--port", port)


def test_a_broken_rule_file_stops_the_start(refusal, tmp_path):
    (tmp_path / "broken.yaml").write_text("format: 1\nfamily: broken\nrulez: []\n")
    assert "broken.yaml, line 3" in refusal("--port", 0, "--rules", tmp_path, "--workers", 2)


def test_broken_settings_stop_the_start(refusal, tmp_path):
    (tmp_path / "office.yaml").write_text("seller: A\ntax: lots\n")
    assert "office.yaml, line 2" in refusal("--port", 0, "--settings", tmp_path / "office.yaml")


def test_workers_give_32_clients_their_own_answers_and_stop_cleanly(start_server, tmp_path):
    (tmp_path / "office.yaml").write_text("tax_name: GST\n")
    flags = ["--workers", 2, "--settings", tmp_path / "office.yaml", "--database", tmp_path / "quotes.db"]
    duties = [{"power": 5 + 7 * index, "speed": 1480} for index in range(64)]
    with start_server(*flags) as server, httpx.Client(base_url=server.url, timeout=180) as http:
        assert server.greeting.endswith(f"Quotes are stored in {tmp_path / 'quotes.db'}\n")
        assert http.get("/api/v1/settings").json()["settings"] == {"tax_name": "GST"}
        with ThreadPoolExecutor(32) as clients:
            answers = list(clients.map(lambda duty: http.post("/api/v1/select", json=duty).json(), duties))
        assert (server.interrupt(), server.process.returncode) == ("", 0)
    assert answers == [configurator.select(**duty).model_dump(mode="json") for duty in duties]
