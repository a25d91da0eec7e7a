import re
from pathlib import Path
from typing import get_args

import pytest

from configurator.web.problems import STATUSES, Code

MANUAL = Path(__file__).parents[2] / "docs/api.md"


def test_the_manual_and_the_schema_list_every_code(client):
    rows = re.findall(r"^\| (\d{3}) \| `(\w+)` \|", MANUAL.read_text("utf-8"), re.MULTILINE)
    assert {code: int(status) for status, code in rows} == STATUSES
    error = client.get("/openapi.json").json()["components"]["schemas"]["Error"]
    assert set(error["properties"]["code"]["anyOf"][0]["enum"]) == set(get_args(Code)) == set(STATUSES)


@pytest.mark.parametrize(
    ("method", "path", "sent", "code"),
    [
        ("GET", "/api/v1/nothing", {}, "no_route"),
        ("GET", "/static/nothing.js", {}, "no_route"),
        ("GET", "/api/v1/select", {}, "wrong_method"),
        ("POST", "/api/v1/select", {"content": "{"}, "malformed_body"),
        ("POST", "/api/v1/batch", {"content": "{"}, "malformed_body"),
        ("POST", "/api/v1/select", {"json": {"powr": 1}}, "invalid_input"),
        ("POST", "/api/v1/customers", {"content": " " * 300_000}, "body_too_large"),
        ("GET", "/api/v1/quotes", {"headers": {"Host": "rebound.test"}}, "host_not_allowed"),
        ("PUT", "/api/v1/quotes/Q-1", {"headers": {"Sec-Fetch-Site": "cross-site"}}, "cross_site"),
    ],
)
def test_a_refusal_has_its_code_beside_the_message_and_the_input(client, method, path, sent, code):
    response = client.request(method, path, **sent)
    assert list(response.json()) == ["message", "input", "code"]
    assert (response.json()["code"], response.status_code) == (code, STATUSES[code])
