"""Every view fits a phone, names its controls, has enough contrast, and asks no other server for anything."""

import pytest
from playwright.sync_api import expect

UNNAMED = """() => [...document.querySelectorAll('input, select, textarea, button, a')]
    .filter((each) => each.checkVisibility())
    .filter((each) => !(each.ariaLabel || (each.labels?.[0] ?? (each.matches('a, button') && each)).textContent))
    .map((each) => each.outerHTML)"""

# The ratio of WCAG 2, held to its level AA for small text.
FAINT = """() => {
    const channels = (colour) => colour.match(/[\\d.]+/g).map(Number);
    const linear = (value) => (value <= 10 ? value / 3294 : (value / 269 + 0.0521) ** 2.4);
    const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    const ground = (element) => {
        const [r, g, b, alpha = 1] = channels(getComputedStyle(element).backgroundColor);
        const under = alpha < 1 ? ground(element.parentElement) : [0, 0, 0];
        return [r, g, b].map((value, index) => value * alpha + under[index] * (1 - alpha));
    };
    const hasText = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const texts = [...document.body.querySelectorAll('*')].filter((each) => each.checkVisibility() && hasText(each));
    return texts.filter((each) => {
        const ratio = light(channels(getComputedStyle(each).color)) / light(ground(each));
        return Math.max(ratio, 1 / ratio) < 4.5;
    }).map((each) => each.outerHTML);
}"""


def check_access(page):
    expect(page.locator(".pending:visible")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth") == 0
    assert page.evaluate(UNNAMED) == []
    assert page.evaluate(FAINT) == []


@pytest.mark.parametrize(
    ("address", "ready"),
    [
        ("select/couplings.brake?power=75&speed=2950&drive_shaft=65&unit-system=us", ".designation"),
        ("select/couplings.brake?power=75&speed=9000", ".leads-to"),
        ("validate?to-check=S-BT 100 250-95%0AS-BT 145%0ASDDL-5-BSV 300 630V42", ".piece"),
        ("catalogue/tschan-tk", ".ratings"),
        ("quote", ".line"),
    ],
)
def test_view(page, server, address, ready):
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


def test_the_views_of_the_store(page, server, client):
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
