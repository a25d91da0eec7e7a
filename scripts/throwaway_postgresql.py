"""A PostgreSQL server for tests and benchmarks. It lives in a temporary folder, and listens on loopback only."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path
from typing import Self

_LOOPBACK = "127.0.0.1"
_USER = "desk"
_ACCOUNT_FOR_ROOT = "nobody"  # PostgreSQL refuses to run as root.


def find_programs() -> Path | None:
    """The folder of initdb and pg_ctl. Debian keeps it off the PATH."""
    on_path = shutil.which("initdb")
    if on_path:
        return Path(on_path).resolve().parent
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if installed:
        return installed[-1].parent
    return None


class ThrowawayPostgresql:
    """Runs inside a `with` statement, and leaves nothing behind. Only a `durable` one waits for the disk."""

    def __init__(self, durable: bool = False) -> None:
        self.password = secrets.token_hex(8)
        self._durable = durable
        self._folder = Path(tempfile.mkdtemp(prefix="postgresql-"))
        self._account = None
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            self._account = _ACCOUNT_FOR_ROOT
            shutil.chown(self._folder, self._account)
        with socket.create_server((_LOOPBACK, 0)) as free:
            self.port = free.getsockname()[1]

    def __enter__(self) -> Self:
        password_file = self._folder / "password"
        password_file.write_text(self.password)
        password_file.chmod(0o644)
        login = ["--username", _USER, "--pwfile", str(password_file), "--auth", "scram-sha-256"]
        self._run("initdb", *login, "--encoding", "UTF8", "--no-locale", "--no-sync")
        settings = f"listen_addresses = '{_LOOPBACK}'\nport = {self.port}\nunix_socket_directories = ''\n"
        if not self._durable:
            settings += "fsync = off\n"
        with (self._folder / "data" / "postgresql.conf").open("a") as file:
            file.write(settings)
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        shutil.rmtree(self._folder)

    def start(self) -> None:
        """Returns when the server takes connections."""
        self._run("pg_ctl", "start", "--wait", "--log", str(self._folder / "log"))

    def stop(self) -> None:
        """Stops it as a crash would, if it runs."""
        if (self._folder / "data" / "postmaster.pid").exists():
            self._run("pg_ctl", "stop", "--wait", "--mode", "immediate")

    def new_database(self, name: str) -> str:
        """Makes an empty database, and gives its URL."""
        import psycopg

        server = f"postgresql://{_USER}:{self.password}@{_LOOPBACK}:{self.port}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f'CREATE DATABASE "{name}"')
        return f"{server}/{name}"

    def _run(self, program: str, *arguments: str) -> None:
        """Runs one of PostgreSQL's programs on this server's data."""
        command = [f"{find_programs()}/{program}", "--pgdata", str(self._folder / "data"), *arguments]
        subprocess.run(command, user=self._account, cwd=self._folder, check=True, stdout=subprocess.DEVNULL)
