"""A client that openapi-python-client makes from the schema calls every route."""

import importlib
import io
import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

LINES = [{"designation": "S-St 300", "quantity": 2}]
REQUEST = b"Qty;Designation\n3;S-St 300\n"
STARTS = {"pdf": b"%PDF", "xlsx": b"PK", "xml": b"<?xml", "json": b"{"}


@pytest.fixture
def made(client, server, tmp_path, monkeypatch):
    schema = client.get("/openapi.json").json()
    (tmp_path / "openapi.json").write_text(json.dumps(schema))
    (tmp_path / "config.yaml").write_text("post_hooks: []\n")
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--path", "openapi.json", "--meta", "none"]
    command += ["--config", "config.yaml", "--output-path", "made_client", "--fail-on-warning"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    monkeypatch.syspath_prepend(tmp_path)
    package = importlib.import_module("made_client")
    uncalled = {operation["operationId"] for path in schema["paths"].values() for operation in path.values()}
    with package.Client(server.url, httpx_args={"trust_env": False}) as connection:

        def call(name, *arguments, status=(200, 201), **keywords):
            uncalled.discard(name)
            route = importlib.import_module(f"made_client.api.default.{name}")
            response = route.sync_detailed(*arguments, client=connection, **keywords)
            assert response.status_code in status, response.content
            return response.parsed

        def upload(name, data):
            return importlib.import_module("made_client.types").File(io.BytesIO(data), name)

        models = importlib.import_module("made_client.models")
        yield SimpleNamespace(call=call, upload=upload, models=models, uncalled=uncalled)


@pytest.mark.filterwarnings("ignore:invalid decimal literal")  # in the generated code, which is not formatted here
def test_every_route(made):
    call_the_jobs(made.call, made.models)
    call_batch_and_quote(made.call, made.models, made.upload)
    call_the_store(made.call, made.models, made.upload)
    assert made.uncalled == set()


def call_the_jobs(call, models):
    duty = {"power": 450, "speed": 1480, "ambient": 40}
    coupling = models.ValidateRequest(designation="S-St 300", **duty)
    assert call("health").status == "ok"
    assert (
        call("select", body=models.Inputs.from_dict(duty | {"family": "tschan-s"})).assembly.designation == "S-St 300"
    )
    assert call("validate", body=coupling).status == "valid"
    assert call("margins", body=coupling).margins
    parts = models.ValidatePartsRequest.from_dict({"parts": ["2x200:100", "020:100:VkR"]})
    assert call("validate_parts", body=parts).designation == "S-St 100"
    assert call("bom", body=models.BomRequest(designation="S-St 300", quantity=3)).quantity == 3
    assert call("options", body=models.Inputs.from_dict({"family": "tschan-s"})).choices["size"]
    assert call("count", body=models.Inputs.from_dict({"type": "TK", "size": 500})).count == 1
    assert call("catalogue", body=models.CatalogueRequest.from_dict({"type": "S-St"})).families
    for format, sign in (("pdf", b"%PDF"), ("svg", b"<svg"), ("dxf", b"SECTION")):
        body = models.DatasheetRequest.from_dict({"designation": "S-St 300", "format": format})
        assert sign in call("datasheet", body=body).payload.read()
    for format in models.BomExportRequestFormat:
        body = models.BomExportRequest(designation="S-St 300", format_=format)
        assert b"020" in call("export_bom", body=body).payload.read()
    assert call("select", body=models.Inputs(power=-1), status=[422]).code == "invalid_input"


def call_batch_and_quote(call, models, upload):
    batch = call("batch", body=models.BatchRows.from_dict({"lines": LINES}))
    assert models.Batch.from_dict(json.load(batch.payload)).lines[0].status == "valid"
    form = models.BatchRequest(file=upload("r.csv", REQUEST), format_=models.BatchRequestFormat.XLSX)
    assert call("batch", body=form).payload.read().startswith(STARTS["xlsx"])
    quote = call("quote", body=models.QuoteRows.from_dict({"lines": LINES, "settings": {"tax": 20}}))
    assert models.Quote.from_dict(json.load(quote.payload)).totals.total == "2400.00"
    files = {"file": upload("r.csv", REQUEST), "settings": upload("s.yaml", b"tax: 20\n")}
    form = models.QuoteRequest(**files, format_=models.QuoteRequestFormat.PDF)
    assert call("quote", body=form).payload.read().startswith(STARTS["pdf"])


def call_the_store(call, models, upload):
    assert call("server_settings").user == "anonymous"
    customer = call("add_customer", body=models.CustomerRequest(name="Generated Ltd"))
    call("edit_customer", customer.id, body=models.CustomerEdit(version=1, discount=10))
    assert call("list_customers", search="generated").customers == [call("open_customer", customer.id)]
    assert call("office_history").events[-1].subject == "Generated Ltd"

    form = models.NewQuoteForm(file=upload("r.csv", REQUEST), customer_id=customer.id)
    assert call("store_quote", body=form).total == "2700.00"
    number = call("store_quote", body=models.NewQuote.from_dict({"lines": LINES})).number
    sent = call("mark_quote", number, body=models.StatusRequest.from_dict({"status": "sent"}))
    edit = models.QuoteEdit.from_dict(call("editable_quote", number).to_dict())
    edit.lines[0].quantity = 1
    assert call("edit_quote", number, body=edit).total == "1000.00"
    conflict = call("edit_quote", number, body=edit, status=[409])
    form = models.QuoteEditForm(version=conflict.version, file=upload("r.csv", REQUEST))
    assert call("edit_quote", number, body=form).total == "3000.00"
    assert call("open_quote", number, revision=1).quote == sent.quote
    assert len(call("list_revisions", number).revisions) == 2
    assert call("compare_revisions", number).lines[0].kind == "changed"
    assert len(call("quote_history", number).events) == 4
    assert call("recheck_quote", number, body=models.RecheckRequest()).changes == []
    assert call("copy_quote", number, body=models.CopyRequest(revision=1)).total == "2000.00"
    assert call("list_quotes", search=number).quotes[0].number == number
    for format in models.ExportQuoteFormat:
        data = call("export_quote", number, format_=format).payload.read()
        assert data.startswith(STARTS[format]) if format in STARTS else b"020" in data
    saved = call("export_quote", number).payload.read()
    assert call("import_quote", body=models.ImportForm(file=upload("q.json", saved)), renumber=True).total == "3000.00"
    assert call("import_quote", body=sent.quote, renumber=True).total == "2000.00"
