"""Every view fits a phone, names its controls, has enough contrast, and asks no other server for anything."""

import pytest
from playwright.sync_api import expect

STATES = {
    "select/couplings.motor?power=450&speed=1480&ambient=40&family=tschan-s&line=row-2~~": ".rivals",
    "select/couplings.brake?power=75&speed=9000": ".leads-to",
    "select/couplings.drum": ".needed",
    "select/couplings.motor?power=1,480": ".duty .chip",
    "coupling/SDDL-5-BS 200 450-30": ".coupling .drawing",
    "coupling/S-BT 145": ".coupling .doubt",
    "catalogue/tschan-tk": ".ratings",
    "select/couplings.brake?power=75&speed=2950&drive_shaft=65&unit-system=us": "#result .designation",
}


@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_select_the_catalogue_and_a_coupling_s_page(page_in, server, check_access, language):
    page, asked = page_in(language, width=340), []
    page.on("request", lambda request: asked.append(request.url))
    for address, ready in STATES.items():
        page.goto(f"{server.url}/#/{address}")
        expect(page.locator(ready).first).to_be_visible()
        check_access(page)
    expect(page.locator("html")).to_have_attribute("lang", language)
    assert [url for url in asked if not url.startswith((server.url, "data:"))] == []


@pytest.mark.parametrize(
    ("address", "ready"),
    [
        ("validate?to-check=S-BT 100 250-95%0AS-BT 145%0ASDDL-5-BSV 300 630V42", ".piece"),
        ("quote", ".line"),
    ],
)
def test_view(page, server, check_access, address, ready):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(f"{server.url}/#/{address}")
    if address == "quote":
        request = b"Qty,Designation\n1,S-St 300\n2,S-BT 100 250-95\n"
        page.set_input_files("#request-file", {"name": "r.csv", "mimeType": "text/csv", "buffer": request})
    expect(page.locator(ready).first).to_be_visible()
    check_access(page)
    assert [url for url in asked if not url.startswith((server.url, "data:"))] == []


def test_the_views_of_the_store(page, server, client, check_access):
    name = "Donaudampfschifffahrtsgesellschaftsausrüstungswerke"
    customer = client.post("/api/v1/customers", json={"name": name, "discount": "10 + 5"}).json()
    lines = [{"designation": "S-St 300", "quantity": 2}, {"designation": "E 97", "manual_price": 80, "optional": True}]
    settings = {"reference": "R" * 80, "free_lines": [{"description": "Commissioning", "price": 95}]}
    body = {"lines": lines, "customer_id": customer["id"], "settings": settings}
    number = client.post("/api/v1/quotes", json=body).json()["number"]
    version = client.post(f"/api/v1/quotes/{number}/status", json={"status": "sent"}).json()["version"]
    client.put(f"/api/v1/quotes/{number}", json={"version": version, "lines": lines[:1]}).raise_for_status()
    page.set_viewport_size({"width": 340, "height": 700})
    views = {f"customers/{customer['id']}": "#customer-name", "stored": ".records", f"stored/{number}": ".differences"}
    for address, ready in views.items():
        page.goto(f"{server.url}/#/{address}")
        expect(page.locator(ready)).to_be_visible()
        check_access(page)

    page.get_by_role("button", name="Edit").click()
    page.get_by_role("button", name="Edit Line 1").click()
    page.get_by_role("button", name="Edit Line 2").click()
    page.evaluate("document.querySelectorAll('details').forEach((each) => { each.open = true; })")
    check_access(page)
    page.get_by_role("button", name="Pick a customer").click()
    expect(page.get_by_role("button", name=f"Pick {name}")).to_be_visible()
    check_access(page)
