"""Runs each main job once, with the packages of the Python that runs this. CI runs it on requirements-lowest.txt.

It needs nothing but the product's own dependencies.
"""

import json
import os
import subprocess
import sys
import tempfile
import urllib.request
import zipfile
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples" / "quoting"
COMMAND = [sys.executable, "-m", "configurator"]
PUMP = ["--family", "tschan-s", "--power", "450", "--speed", "1480", "--ambient", "40"]
SECONDS = 120
WORD_NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def require(condition: bool, fault: str) -> None:
    """Ends the run unless the condition holds."""
    if not condition:
        sys.exit(f"Failed: {fault}")


def run(*arguments: object, status: int = 0, prints: str = "") -> None:
    """Runs one command, which must end with this status and print this text."""
    words = [str(argument) for argument in arguments]
    done = subprocess.run([*COMMAND, *words], capture_output=True, encoding="utf-8", timeout=SECONDS, check=False)
    is_right = done.returncode == status and prints in done.stdout and "Traceback" not in done.stderr
    require(is_right, f"{' '.join(words)} ended with {done.returncode}\n{done.stdout[:2000]}\n{done.stderr}")
    print(f"ok: {' '.join(words[:2])}", flush=True)


def require_in_file(name: str, content: bytes) -> None:
    """The file must have been written, and hold these bytes."""
    require(content in Path(name).read_bytes(), f"{name} lacks {content!r}")


def check_commands() -> None:
    """Between them, these use every dependency that a selection or a document needs."""
    # 9550 × 55.93 kW / 1780 rpm is 300.1 Nm.
    run("select", "--power", "75 hp", "--speed", "1780", prints="300.1 Nm")
    run("select", *PUMP, "--solver", "cp-sat", prints="S-St 300")
    run("validate", "S-St 310", status=1, prints="S-St 300")
    run("margins", "S-St 300", *PUMP, prints="503.6 kW")
    run("options", "--brake", "drum", prints="S-BT")
    run("list", "--type", "BHDD", prints="BHDD 300")
    run("lint", "--schema", prints='"$defs"')
    run("lint", EXAMPLES.parent / "workbench", prints="No findings")
    run("datasheet", "S-St 300", *PUMP, "-o", "sheet.pdf")
    run("datasheet", "S-St 300", "-o", "sheet.dxf")
    require_in_file("sheet.pdf", b"%PDF")
    require_in_file("sheet.dxf", b"S-St 300")


def check_quoting() -> None:
    """The example has a row that is not valid, so each of these ends with 1."""
    run("batch", EXAMPLES / "request.csv", "-o", "answers.xlsx", status=1)
    run("batch", "answers.xlsx", "--json", status=1, prints='"status":"valid"')
    terms = ["--prices", EXAMPLES / "prices.csv", "--settings", EXAMPLES / "settings.yaml"]
    run("quote", EXAMPLES / "request.csv", *terms, "-o", "quote.pdf", "-o", "quote.xlsx", status=1)
    require_in_file("quote.pdf", b"%PDF")


def check_mails_and_documents() -> None:
    """The same request as a mail, a Word file and a PDF."""
    import typst

    sentence = "Please quote 2 Nor-Mex E 97."
    Path("request.eml").write_text(f"From: buyer@example.com\nSubject: Enquiry\n\n{sentence}\n", encoding="utf-8")
    with zipfile.ZipFile("request.docx", "w") as document:
        body = f"<body><p><r><t>{sentence}</t></r></p></body>"
        document.writestr("word/document.xml", f'<document xmlns="{WORD_NAMESPACE}">{body}</document>')
    Path("request.pdf").write_bytes(typst.compile(sentence.encode()))
    for name in ("request.eml", "request.docx", "request.pdf"):
        run("batch", name, "--json", prints='"designation":"E 97","quantity":2')


def check_desk() -> None:
    """Stores the mail as a quote, sends it, and finds it again in a restored backup."""
    run("desk", "numbering", "--pattern", "Q-{count}")
    run("desk", "store", "request.eml", "--prices", EXAMPLES / "prices.csv", prints="Q-1")
    run("desk", "mark", "Q-1", "sent", prints="sent")
    run("desk", "backup", "backup.db")
    run("desk", "restore", "backup.db", "--database", "restored.db")
    run("desk", "list", "E 97", "--status", "sent", "--database", "restored.db", prints="Q-1")


def check_server() -> None:
    """Starts the server on a free port, and asks for the page, the schema, a selection, a batch and a quote."""
    with subprocess.Popen([*COMMAND, "serve", "--port", "0"], stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            greeting = server.stderr.readline()
            require(greeting.startswith("Serving on"), f"serve printed {greeting}")
            url = greeting.split()[2]
            require("<html" in fetch(url), "the page")
            require("/api/v1/margins" in json.loads(fetch(f"{url}openapi.json"))["paths"], "the schema")
            require("S-St 300" in fetch(f"{url}api/v1/select", '{"family": "tschan-s", "torque": 3000}'), "select")
            part = 'Content-Disposition: form-data; name="file"; filename="r.csv"\r\n\r\nDesignation\nE 97'
            batch = fetch(f"{url}api/v1/batch", f"--b\r\n{part}\r\n--b--\r\n", "multipart/form-data; boundary=b")
            require(json.loads(batch)["lines"][0]["status"] == "valid", "batch")
            stored = fetch(f"{url}api/v1/quotes", '{"lines": [{"designation": "E 97", "quantity": 2}]}')
            require(json.loads(stored)["number"] == "Q-2", "a stored quote")
        finally:
            server.terminate()
    print("ok: serve")


def fetch(url: str, body: str = "", media_type: str = "application/json") -> str:
    """The reply of our own server, asked without any proxy. With a body it is a POST."""
    request = urllib.request.Request(url, body.encode() or None, {"Content-Type": media_type})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=SECONDS) as reply:
        return reply.read().decode()


def main() -> None:
    """Works in a folder of its own, which also holds the cache and the database."""
    start = Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["CONFIGURATOR_CACHE"] = folder
        os.environ["CONFIGURATOR_DATABASE"] = str(Path(folder, "quotes.db"))
        os.environ.pop("CONFIGURATOR_TOKEN", None)
        os.chdir(folder)
        try:
            check_commands()
            check_quoting()
            check_mails_and_documents()
            check_desk()
            check_server()
        finally:
            os.chdir(start)


if __name__ == "__main__":
    main()
