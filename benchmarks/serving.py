"""HTTP, with 32 clients on loopback"""

import asyncio
import json
import os
import random
import re
import statistics
import subprocess
import time
from collections import Counter

import configurator
from benchmarks.duties import any_duty
from benchmarks.measuring import COMMAND, Settings, environment, peak_megabytes, report

_CLIENTS = 32
Case = tuple[bytes, object]


def _cases(count: int) -> list[Case]:
    """Each request as it is sent, with the library's answer."""
    chance, cases = random.Random(4), []
    for _ in range(count):
        duty = any_duty(chance)
        selection = configurator.select(**duty)
        jobs: list[tuple[str, object, object]] = [("select", duty, selection.model_dump(mode="json"))]
        if selection.assembly and chance.random() < 0.3:
            checked = duty | {"designation": selection.assembly.designation}
            jobs.append(("validate", checked, configurator.validate(**checked).model_dump(mode="json")))
        for route, inputs, expected in jobs:
            body = json.dumps(inputs)
            request = f"POST /api/v1/{route} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {len(body)}\r\n\r\n{body}"
            cases.append((request.encode(), expected))
    return cases


async def _client(port: int, cases: list[Case], until: float, seconds: list[float], outcomes: Counter[str]) -> None:
    """A bare connection, as a full HTTP client would take more of the two cores than the server does."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    while (start := time.perf_counter()) < until:
        request, expected = cases[(outcomes["sent"]) % len(cases)]
        outcomes["sent"] += 1
        writer.write(request)
        head = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
        body = await reader.readexactly(int(re.findall(r"content-length: (\d+)", head)[0]))
        seconds.append(time.perf_counter() - start)
        outcomes["errors" if head.split()[1] != "200" else "right" if json.loads(body) == expected else "wrong"] += 1
    writer.close()


async def _load(port: int, cases: list[Case], clients: int, duration: float) -> tuple[list[float], Counter[str]]:
    seconds: list[float] = []
    outcomes: Counter[str] = Counter()
    until = time.perf_counter() + duration
    await asyncio.gather(*(_client(port, cases, until, seconds, outcomes) for _ in range(clients)))
    return seconds, outcomes


def run(settings: Settings) -> None:
    """Against a server of its own, with a worker for each core."""
    cases, workers = _cases(settings.size(1500, 100)), os.cpu_count() or 1
    variables = {name: value for name, value in environment().items() if name != "CONFIGURATOR_TOKEN"}
    command = [*COMMAND, "serve", "--port", "0", "--workers", str(workers)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=variables) as server:
        try:
            port = int(re.findall(r":(\d+)/", server.stderr.readline() if server.stderr else "")[0])
            asyncio.run(_load(port, cases, _CLIENTS, settings.size(6, 2)))  # until every worker is warm
            alone = statistics.median(asyncio.run(_load(port, cases, 1, 2))[0])
            seconds, outcomes = asyncio.run(_load(port, cases, _CLIENTS, settings.size(15, 2)))
            memory = peak_megabytes(server.pid)
        finally:
            server.terminate()
    percentiles = statistics.quantiles(seconds, n=100)
    print(f"  {workers} workers: {len(seconds):,} requests")
    if memory:
        print(f"  at most {memory:.0f} MB a process")
    for name, figure in (("p50", percentiles[49]), ("p99", percentiles[98])):
        print(f"  {name} {1000 * figure:.0f} ms, or {figure / alone:.0f} times the {1000 * alone:.1f} ms of one client")
    report("errors", outcomes["errors"], at_most=0)
    report("wrong answers", outcomes["wrong"], at_most=0)
