import asyncio
import io
import json
import pickle
import socket
import threading
import time

import httpx
import pytest
import uvicorn
from pypdf import PdfReader

import configurator
from configurator.api import context_of
from configurator.engine import deadline
from configurator.web.app import create_app
from configurator.web.settings import Settings

PUMP = {"family": "tschan-s", "power": 450, "speed": 1480, "ambient": 40, "load_peak": 1452}


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("select", PUMP),
        ("select", {"power": "600 hp", "speed": 1480, "brake": None}),
        ("select", {"power": 450, "speed": 9000, "brake": "drum"}),
        ("select", {"power": 15, "speed": 1450, "starts_per_hour": 500}),
        ("validate", {"designation": "S-BT 100 200-75", "torque": 120, "speed": 1450}),
        ("validate", {"designation": "S-BT 100 250-95"}),
        ("margins", {"designation": "S-St 300", "power": 450, "speed": 1480}),
        ("margins", {"designation": "S-St 100", "power": 450, "speed": 1480}),
        ("validate-parts", {"parts": ["2x200:100", "020:100"]}),
        ("bom", {"designation": "S-BT 100 200-75", "quantity": 3}),
        ("bom", {"designation": "S-BT 100 200-75", "spares": True}),
        ("options", {"family": "tschan-s", "brake": "drum"}),
        ("options", {}),
        ("catalogue", {"type": "S-BT"}),
    ],
)
def test_every_verdict_is_200_with_the_library_s_json(client, route, body):
    response = client.post(f"/api/v1/{route}", json=body)
    assert response.status_code == 200
    assert response.json() == getattr(configurator, route.replace("-", "_"))(**body).model_dump(mode="json")


def test_the_catalogue_s_pump_drive(client):
    selection = client.post("/api/v1/select", json=PUMP).json()
    assert selection["assembly"]["designation"] == "S-St 300"
    assert selection["checks"][0]["required"] == pytest.approx(3484, abs=1)


@pytest.mark.parametrize(
    ("route", "body", "input", "words"),
    [
        ("select", '{"power": -1, "speed": 1480}', "power", "above 0"),
        ("select", '{"power": NaN, "speed": 1480}', "power", "not nan"),
        ("select", '{"power": 1e999, "speed": 1480}', "power", "not inf"),
        ("select", '{"power": [450], "speed": 1480}', "power", "takes a number"),
        ("select", '{"power": true, "speed": 1480}', "power", "takes a number"),
        ("select", '{"power": "450 kg", "speed": 1480}', "power", "cannot be converted"),
        ("select", '{"powr": 450}', "powr", "did you mean power"),
        ("select", '{"self": 1}', "self", "not an input"),
        ("select", '{"power": 45, "power": 450}', "power", "given twice"),
        ("select", "{}", None, "too little to size on"),
        ("select", '{"power": 450,\n"speed"}', None, "line 2"),
        ("select", "[1]", None, "one JSON object"),
        ("select", b'{"shock": "l\xe9ger"}', None, "not UTF-8"),
        pytest.param("select", "[" * 100_000, None, "nested too deeply", id="deep"),
        pytest.param("select", '{"power": ' + "9" * 5000 + "}", None, "too many digits", id="digits"),
        ("validate", '{"designation": "S-St \\ud800"}', "designation", "surrogate"),
        ("validate", '{"\\udc00": 1}', "\udc00", "surrogate"),
        ("validate", '{"torque": 100}', "designation", "missing"),
        ("validate", '{"designation": 300}', "designation", "takes text"),
        ("validate-parts", '{"parts": [200]}', "parts", "list of texts"),
        ("bom", '{"designation": "S-BT 100 250-95"}', "designation", "invalid"),
        ("bom", '{"designation": "S-St 300", "quantity": 0}', "quantity", "whole number"),
        ("bom", '{"designation": "S-St 300", "quantiy": 2}', "quantiy", "did you mean quantity"),
        ("bom", '{"designation": "S-St 300", "spares": "no"}', "spares", "true or false"),
        ("margins", '{"torque": 100}', "designation", "missing"),
        ("datasheet", '{"designation": "S-St 300", "language": "it"}', "language", "takes en, de or fr"),
        ("catalogue", '{"power": 5}', "power", "is a duty"),
        ("datasheet", '{"designation": "S-St 300", "format": "doc"}', "format", "pdf, svg, dxf"),
        ("datasheet", '{"designation": "S-St 301"}', "designation", "no assembly"),
    ],
)
def test_unusable_input_is_422_and_named(client, route, body, input, words):
    response = client.post(f"/api/v1/{route}", content=body)
    assert (response.status_code, response.json()["input"]) == (422, input)
    assert words in response.json()["message"]


@pytest.mark.parametrize(("path", "status", "words"), [("/api/v1/select", 405, "POST"), ("/docs", 404, "openapi")])
def test_a_wrong_route_or_method_says_what_is_right(client, path, status, words):
    response = client.get(path)
    assert response.status_code == status
    assert words in response.json()["message"]


def test_a_solver_that_gives_up_is_no_verdict(monkeypatch):
    def give_up(self, **inputs):
        raise configurator.SolverError("the solver ran out of time")

    monkeypatch.setattr(configurator.Configurator, "select", give_up)
    http = httpx.AsyncClient(transport=httpx.ASGITransport(create_app(Settings())), base_url="http://localhost")
    response = asyncio.run(http.post("/api/v1/select", json=PUMP))
    assert (response.status_code, response.json()["message"]) == (503, "the solver ran out of time")


def test_the_margin_of_the_catalogue_s_pump_drive(client):
    body = {"designation": "S-St 300", "power": 450, "speed": 1480, "ambient": 40}
    margins = {each["input"]: each for each in client.post("/api/v1/margins", json=body).json()["margins"]}
    assert margins["power"]["limit"] == pytest.approx(3900 / 1.2 * 1480 / 9550, rel=1e-3)
    assert margins["power"]["rule"] == "nominal-torque"


def test_the_settings_of_the_server_reach_the_routes_and_the_page():
    def solvers_of(settings):
        served = settings.load()
        return context_of(served).solver, served._page_context.solver

    assert solvers_of(Settings()) == ("auto", "table")
    assert solvers_of(Settings(solver="cp-sat")) == ("cp-sat", "cp-sat")
    in_worker = context_of(pickle.loads(pickle.dumps(Settings(time_limit=7, lenient=True).load())))
    assert (in_worker.time_limit, in_worker.lenient) == (7, True)


def test_a_closed_connection_stops_its_solving(monkeypatch):
    started, outcomes = threading.Event(), []

    def solve_for_a_minute(self, **inputs):
        started.set()
        try:
            with deadline.time_limit(60):
                while True:
                    deadline.check()
                    time.sleep(0.005)
        except configurator.SolverError as error:
            outcomes.append(type(error))
            raise

    monkeypatch.setattr(configurator.Configurator, "select", solve_for_a_minute)
    server = uvicorn.Server(uvicorn.Config(create_app(Settings()), lifespan="off", log_level="critical"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        serving = threading.Thread(target=server.run, args=([listener],))
        serving.start()
        try:
            with socket.create_connection(listener.getsockname()) as connection:
                connection.sendall(b"POST /api/v1/select HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\n{}")
                assert started.wait(60)
                assert outcomes == []
        finally:
            server.should_exit = True  # It first waits for the running request.
            serving.join()
    assert outcomes == [deadline.CancelledError]


def test_the_data_sheet_of_a_duty(client):
    response = client.post("/api/v1/datasheet", json=PUMP)
    assert response.headers["content-disposition"] == 'attachment; filename="S-St-300.pdf"'
    assert "450 kW" in PdfReader(io.BytesIO(response.content)).pages[0].extract_text()


def test_the_drawing_of_a_designation(client):
    response = client.post("/api/v1/datasheet", json={"designation": "s-st 300", "format": "svg"})
    assert response.headers["content-type"] == "image/svg+xml"
    assert ">330<" in response.text  # the catalogue's length


def test_the_schema_has_the_public_routes_and_no_others(client):
    jobs = ["select", "validate", "validate-parts", "bom", "options", "catalogue", "datasheet", "batch", "quote"]
    jobs += ["margins"]
    paths = set(client.get("/openapi.json").json()["paths"])
    assert paths >= {"/healthz", *(f"/api/v1/{job}" for job in jobs)}
    assert {path for path in paths if not path.startswith("/api/v1/")} == {"/healthz"}


def test_the_schema_describes_the_declared_inputs(client):
    inputs = client.get("/openapi.json").json()["components"]["schemas"]["Inputs"]["properties"]
    assert inputs["power"]["anyOf"][0] == {"type": "number", "exclusiveMinimum": 0, "maximum": 1_000_000}
    assert inputs["power"]["x-unit"] == "kW"
    assert inputs["shock"]["enum"] == ["light", "medium", "heavy"]
    assert '"default"' not in json.dumps(inputs), "a generated client would send it as if it were given"


def test_a_designation_may_be_as_long_in_the_schema_as_the_rules_can_read(edited):
    name = "WB" + "X" * 600
    folder = edited(("workbench.yaml", "WB {", name + " {"))
    app = create_app(Settings(rules=(str(folder),)))
    longest = app.openapi()["components"]["schemas"]["BomRequest"]["properties"]["designation"]["maxLength"]
    assert longest > len(name)
    app.state.service.configurator.validate("x" * longest)
    with pytest.raises(configurator.InputError, match="at most"):
        app.state.service.configurator.validate("x" * (longest + 1))
