"""The page with a product of 2,500 choices, in Chromium"""

import contextlib
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.generated_models import write_feature_tree
from benchmarks.measuring import COMMAND, Settings, environment, report

_FLAGS = 2500
_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_PATIENCE_MILLISECONDS = 120_000
_FREEZE_MILLISECONDS = 200
_GREYING_SECONDS = 2

_WATCH_LONG_TASKS = """
window.longTasks = [];
new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({type: "longtask"});
"""
_CHOOSE_AND_WAIT = """async () => {
    const isFree = (list) => !list.value && !list.querySelector(":disabled");
    const list = [...document.querySelectorAll(".duty select")].find(isFree);
    const start = performance.now();
    list.value = "yes";
    list.dispatchEvent(new Event("change"));
    while (document.querySelector("#result .pending")) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return (performance.now() - start) / 1000;
}"""


@contextlib.contextmanager
def _served(rules: Path, database: Path) -> Iterator[str]:
    """The address of a server with these rules."""
    variables = {name: value for name, value in environment().items() if name != "CONFIGURATOR_TOKEN"}
    command = [*COMMAND, "serve", "--port", "0", "--rules", str(rules), "--database", str(database)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=variables) as server:
        try:
            yield re.findall(r"http://\S+", server.stderr.readline() if server.stderr else "")[0]
        finally:
            server.terminate()


def _report_long_tasks(page: Page, during: str) -> None:
    """Those since the last report. The browser tells only of tasks that take over 50 ms."""
    tasks = page.evaluate("longTasks.splice(0)")
    report(f"longest task {during}, ms ({len(tasks)} over 50)", max(tasks, default=0), at_most=_FREEZE_MILLISECONDS)


def _work(page: Page, address: str, clicks: int) -> None:
    """Loads the page, opens groups, makes choices and searches."""
    page.set_default_timeout(_PATIENCE_MILLISECONDS)
    page.add_init_script(_WATCH_LONG_TASKS)
    page.goto(address)
    page.wait_for_selector("#result .designation")
    _report_long_tasks(page, "while loading")
    for group in range(3):
        page.locator(".duty .more").nth(group).click()
    _report_long_tasks(page, "while opening groups")
    seconds = [page.evaluate(_CHOOSE_AND_WAIT) for _ in range(clicks)]
    report("median from a choice to the greying, s", statistics.median(seconds), at_most=_GREYING_SECONDS)
    _report_long_tasks(page, "while choosing")
    page.get_by_role("searchbox").press_sequentially("f123", delay=100)
    _report_long_tasks(page, "while searching")


def run(settings: Settings) -> None:
    """On a generated feature tree, or on `automotive01` where --models has it."""
    browser_path = next(filter(None, map(shutil.which, _BROWSERS)), None)
    if browser_path is None:
        sys.exit("  no Chromium is on PATH")
    with tempfile.TemporaryDirectory() as scratch:
        rules = Path(scratch)
        if settings.models and (settings.models / "automotive01").is_dir():
            rules = settings.models / "automotive01"
        else:
            write_feature_tree(rules, _FLAGS)
        with _served(rules, Path(scratch) / "quotes.db") as address, sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=browser_path, args=["--disable-background-networking"])
            _work(browser.new_page(), address, clicks=settings.size(15, 5))
