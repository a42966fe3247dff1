"""A throw-away PostGIS on loopback, from Debian's packages."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from secrets import token_hex

from qgis.core import QgsDataSourceUri, QgsVectorLayer

HOST, OWNER = "127.0.0.1", "owner"


@dataclass
class Server:
    programs: Path
    port: int
    password: str

    def sql(self, statements):
        """The rows of the last statement, as lists of text."""
        address = ["-h", HOST, "-p", str(self.port), "-U", OWNER, "-d", "postgres"]
        done = subprocess.run(
            [self.programs / "psql", *address, "-XqAt", "-F", "\t", "-v", "ON_ERROR_STOP=1"],
            input=statements,
            env={"PGPASSWORD": self.password, "PGCLIENTENCODING": "UTF8"},
            capture_output=True,
            encoding="utf-8",
            timeout=60,
        )
        assert done.returncode == 0, done.stderr
        return [row.split("\t") for row in done.stdout.splitlines()]

    def layer(self, table, key, user=OWNER):
        uri = QgsDataSourceUri()
        uri.setConnection(HOST, str(self.port), "postgres", user, self.password)
        uri.setDataSource("public", table, "geom", "", key)
        layer = QgsVectorLayer(uri.uri(), table, "postgres")
        assert layer.isValid()
        return layer


@contextmanager
def running_server():
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda p: float(p.parts[-3]))
    assert installed, "PostgreSQL is not installed: run scripts/setup.sh"
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        server = Server(installed[-1].parent, probe.getsockname()[1], token_hex(12))
    # The server refuses to run as root, and its own user cannot enter root's temporary folders.
    as_root = os.geteuid() == 0
    user = {"user": "postgres", "group": "postgres", "extra_groups": []} if as_root else {}
    with tempfile.TemporaryDirectory(prefix="sebeke-postgis-", dir="/tmp" if as_root else None) as folder:
        if as_root:
            shutil.chown(folder, "postgres", "postgres")
        Path(folder, "password").write_text(server.password)
        Path(folder, "password").chmod(0o644)

        def call(program, *arguments):
            command = [server.programs / program, "-D", "data", *arguments]
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=120, **user)
            assert done.returncode == 0, done.stdout + done.stderr

        call("initdb", "-U", OWNER, "-A", "scram-sha-256", "--pwfile=password", "-EUTF8", "--no-locale", "-N")
        settings = f"-h {HOST} -p {server.port} -c unix_socket_directories='' -c fsync=off"
        call("pg_ctl", "-l", "log", "-o", settings, "-w", "start")
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            call("pg_ctl", "-m", "immediate", "-w", "stop")
