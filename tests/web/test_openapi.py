"""Requests made from the schema, fitting or not, never fail the server, and every reply is as the schema says."""

import subprocess
import sys

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_schemathesis_finds_nothing(server, client, tmp_path):
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json", "--checks", CHECKS]
    command += ["--phases", "examples,fuzzing", "--max-examples", "6", "--seed", "1", "--generation-database", "none"]
    command += ["--suppress-health-check", "all", "--request-timeout", "60", "--no-color"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    paths = client.get("/openapi.json").json()["paths"]
    routes = sum(len(methods) for methods in paths.values())
    assert f"Tested: {routes}" in run.stdout
