"""Runs a program that may crash, hang or print without end."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Iterator, Sequence

MOST_OUTPUT = 16 << 20


@dataclass(frozen=True)
class Run:
    status: int
    output: str
    stopped_for: str  # Why we had to stop it; empty if it ended by itself.


def wait(process: "subprocess.Popen[bytes]", output: IO[bytes], seconds: float) -> str:
    deadline = time.monotonic() + seconds
    while process.poll() is None:
        if time.monotonic() > deadline:
            return f"did not finish within {seconds:g} s"
        if os.fstat(output.fileno()).st_size > MOST_OUTPUT:
            return "printed without end"
        time.sleep(0.01)
    return ""


def stop(process: "subprocess.Popen[bytes]") -> None:
    """Ends the process and all that it started. A build tool may first remove half-made files."""
    if process.poll() is None and sys.platform != "win32":
        with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(2)
    if sys.platform != "win32":
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()


def run(command: Sequence[str], folder: Path, seconds: float) -> Run:
    # Messages must be in English to be recognised, and a user's GTEST_FILTER must not pick tests.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("GTEST_")}
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(command, cwd=folder, env={**environment, "LC_ALL": "C"},
                                   stdin=subprocess.DEVNULL, stdout=output, stderr=output,
                                   start_new_session=True)
        try:
            stopped_for = wait(process, output, seconds)
        finally:
            stop(process)
        output.seek(0)
        text = output.read(MOST_OUTPUT).decode("utf-8", "replace").replace("\r\n", "\n")
    return Run(process.returncode, text, stopped_for)


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other runs of ./course out of `folder`. The system unlocks it if this one dies."""
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / ".lock", "w") as file:
        if sys.platform != "win32":
            import fcntl
            fcntl.flock(file, fcntl.LOCK_EX)
        yield
