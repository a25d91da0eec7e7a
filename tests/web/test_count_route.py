def test_a_count_comes_as_a_number_and_as_digits(client):
    counted = client.post("/api/v1/count", json={"family": "tschan-tk"}).json()
    assert (counted["count"], counted["count_text"]) == (117, "117")


def test_unusable_input_is_422(client):
    assert client.post("/api/v1/count", json={"power": 30}).status_code == 422
    assert client.post("/api/v1/catalogue", json={"offset": -1}).status_code == 422


def test_the_catalogue_has_pages(client):
    page = client.post("/api/v1/catalogue", json={"family": "tschan-tk", "offset": 110, "limit": 10}).json()
    assert (page["total"], len(page["families"][0]["assemblies"])) == (117, 7)


def test_the_body_of_a_count_may_name_the_language(client):
    duty = {"family": "tschan-s", "size": 300, "torque": 500}
    by_body = client.post("/api/v1/count", json=duty | {"language": "de"})
    assert by_body.status_code == 200
    assert by_body.json() == client.post("/api/v1/count?language=de", json=duty).json()
    refusal = client.post("/api/v1/count", json={"power": 30, "language": "de"})
    assert "Drehzahl" in refusal.json()["message"]
