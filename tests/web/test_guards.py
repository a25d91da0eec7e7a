import httpx
import pytest

from configurator import limits
from configurator.web.replies import as_file

DESIGNATION = {"designation": "S-St 300"}


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("127.0.0.1:8000", 200),
        ("[::1]:8000", 200),
        ("Couplings.test", 200),
        ("rebound.test", 403),
        ("localhost.rebound.test", 403),
        ("[", 403),
    ],
)
def test_with_no_token_only_known_host_names_are_answered(client, host, status):
    assert client.post("/api/v1/bom", json=DESIGNATION, headers={"Host": host}).status_code == status
    assert client.get("/healthz", headers={"Host": host}).json()["status"] == "ok"


def test_another_site_s_page_cannot_post(client):
    assert client.post("/api/v1/bom", json=DESIGNATION, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200, "a link must still open"


def test_the_page_may_load_only_from_its_own_server(client):
    policy = client.get("/").headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("chunked", [False, True])
def test_a_body_past_the_limit_is_refused(client, chunked):
    pieces = [b" " * 1024] * (limits.INPUTS_BYTES // 1024) + [b"{}"]
    response = client.post("/api/v1/options", content=iter(pieces) if chunked else b"".join(pieces))
    assert ("transfer-encoding" in response.request.headers) == chunked
    assert response.status_code == 413


def test_a_file_name_cannot_leave_its_header():
    disposition = as_file(b"", '../Größe"\r\nSet-Cookie: a', "pdf").headers["content-disposition"]
    assert disposition == 'attachment; filename="Groe-Set-Cookie-a.pdf"'


def test_the_token_guards_all_product_data(guarded_server):
    with httpx.Client(base_url=guarded_server.url, timeout=60) as http:
        paths = http.get("/openapi.json", headers={"Authorization": f"Bearer {guarded_server.token}"}).json()["paths"]
        guarded = [*(paths.keys() - {"/healthz"}), "/openapi.json", "/page/setup", "/page/answer"]
        for wrong in ({}, {"Authorization": "Bearer wrong"}, {"Authorization": "Bearer ü".encode()}):
            assert {http.post(path, headers=wrong).status_code for path in guarded} == {401}
        assert {http.get(path).status_code for path in ("/", "/healthz", "/static/js/main.js")} == {200}


def test_a_user_s_product_is_served_and_in_the_schema(guarded_server):
    headers = {"Authorization": f"Bearer {guarded_server.token}", "Host": "any-name.test"}
    with httpx.Client(base_url=guarded_server.url, headers=headers, timeout=60) as http:
        selection = http.post("/api/v1/select", json={"load": 200, "storage": 30}).json()
        inputs = http.get("/openapi.json").json()["components"]["schemas"]["Inputs"]["properties"]
    assert selection["assembly"]["designation"] == "WB 1200 light beech D2"
    assert inputs["storage"]["x-unit"] == "l"


@pytest.mark.parametrize(
    ("origin", "status"),
    [
        ("http://localhost:8000", 200),
        ("http://couplings.test", 200),
        ("http://localhost:9000", 403),
        ("http://other.test", 403),
        ("null", 403),
    ],
)
def test_where_a_browser_names_only_the_origin_that_decides(client, origin, status):
    headers = {"Host": "localhost:8000", "Origin": origin}
    assert client.post("/api/v1/bom", json=DESIGNATION, headers=headers).status_code == status
