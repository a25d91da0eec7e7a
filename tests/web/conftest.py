"""Real servers on free ports, and Chromium."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path
from typing import NamedTuple

import httpx
import pytest
import uvicorn
from playwright.sync_api import expect, sync_playwright

from configurator.web.app import create_app
from configurator.web.server import bind
from configurator.web.settings import TOKEN_VARIABLE, Settings

ROOT = Path(__file__).parents[2]
PATIENCE = 60  # seconds, reached only when something is broken
LOCALES = {"en": "en-US", "de": "de-DE", "fr": "fr-FR"}
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
QUIET += ["--disable-component-update", "--disable-sync"]


class Server(NamedTuple):
    url: str
    process: subprocess.Popen
    token: str | None
    greeting: str

    def interrupt(self):
        """As Ctrl-C does, to every process of the server. Gives what it printed."""
        if not hasattr(os, "killpg"):
            pytest.skip("needs process groups")
        os.killpg(self.process.pid, signal.SIGINT)
        return self.process.communicate(timeout=PATIENCE)[0]


@contextlib.contextmanager
def running(*arguments, token=None):
    environment = {name: value for name, value in os.environ.items() if name != TOKEN_VARIABLE}
    process = subprocess.Popen(
        [sys.executable, "-m", "configurator", "serve", "--port", "0", *map(str, arguments)],
        env=environment | ({TOKEN_VARIABLE: token} if token else {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    )
    try:
        greeting = process.stdout.readline()
        assert greeting.startswith("Serving on http://127.0.0.1:"), greeting + process.stdout.read()
        yield Server(greeting.split()[2].rstrip("/"), process, token, greeting)
    finally:
        if process.poll() is None:
            if hasattr(os, "killpg"):
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.communicate()


@pytest.fixture(scope="session")
def start_server():
    return running


@contextlib.contextmanager
def in_this_process(**settings):
    """A client of a server that runs in a thread, which starts sooner than a process. `service` is that server's."""
    app = create_app(Settings(**settings))
    server = uvicorn.Server(uvicorn.Config(app, lifespan="off", log_config=None))
    with bind("127.0.0.1", 0, beyond_loopback=False) as listener:
        serving = threading.Thread(target=server.run, args=([listener],))
        serving.start()
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        try:
            with httpx.Client(base_url=url, timeout=PATIENCE, trust_env=False) as http:
                http.service = app.state.service
                yield http
        finally:
            server.should_exit = True
            serving.join()
            app.state.service.close()


@pytest.fixture(scope="session")
def serve_here():
    return in_this_process


@pytest.fixture(scope="session")
def price_list(tmp_path_factory):
    path = tmp_path_factory.mktemp("prices") / "fictitious.csv"
    path.write_text("designation,price,currency\nS-St 300,1000.00,EUR\nS-BT 100 200-75,250.50,EUR\n")
    return path


@pytest.fixture(scope="session")
def server(price_list, tmp_path_factory):
    database = tmp_path_factory.mktemp("served") / "quotes.db"
    with running("--prices", price_list, "--allow-host", "couplings.test", "--database", database) as started:
        yield started


@pytest.fixture(scope="session")
def guarded_server():
    """With a token, and the tutorial's product."""
    with running("--rules", ROOT / "examples/workbench", token="a-token-for-the-tests") as started:
        yield started


@pytest.fixture(scope="session")
def client(server):
    with httpx.Client(base_url=server.url, timeout=PATIENCE, trust_env=False) as started:
        yield started


# Playwright keeps an event loop running in this thread, which other modules' tests must not inherit.
@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        absent = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
        absent("no Chromium is on PATH, so the web page is not tested")
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


# The page has started, or waits for its token, or says why it cannot start.
STARTED = "#main > [id^=view-]:not([hidden]), #token-dialog[open], #main > [role=alert]"


def wait_until_started(page, load):
    """The page starts after the browser's load event, and then writes its own address.

    A test that went on at once would race that: Chromium drops a navigation which crosses it.
    """

    def load_and_wait(*arguments):
        response = load(*arguments)
        page.locator(STARTED).first.wait_for(state="attached")
        return response

    return load_and_wait


@pytest.fixture
def page_in(browser):
    """Opens a browser that prefers a language, as in page_in("de", width=360).

    Its `goto` and `reload` wait until the page has started, and `begin_loading` does not.
    It fails the test on a script error, or on anything that the content security policy stops.
    """
    contexts, faults = [], []

    def open_page(language, width=1280):
        context = browser.new_context(viewport={"width": width, "height": 900}, locale=LOCALES.get(language, language))
        contexts.append(context)
        context.set_default_timeout(PATIENCE * 1000)
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        opened = context.new_page()
        opened.begin_loading = opened.goto
        opened.goto = wait_until_started(opened, opened.goto)
        opened.reload = wait_until_started(opened, opened.reload)
        opened.on("pageerror", faults.append)
        opened.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        return opened

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(page_in):
    return page_in("en")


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


def expect_access(page):
    expect(page.locator(".pending:visible")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth") == 0
    assert page.evaluate(UNNAMED) == []
    assert page.evaluate(FAINT) == []


@pytest.fixture(scope="session")
def check_access():
    """Holds that what a page shows fits its width, names its controls, and has enough contrast."""
    return expect_access
