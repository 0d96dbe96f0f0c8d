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
from typing import Callable, Iterator, Mapping, Optional, Sequence

from tools.exercises import regions, threads

MOST_OUTPUT = 16 << 20

# Is shown the end of the output while a program runs.
Watcher = Optional[Callable[[str], None]]


@dataclass(frozen=True)
class Run:
    status: int
    output: str
    stopped_for: str  # Why we had to stop it; empty if it ended by itself.
    timed_out_after: float = 0  # In seconds, if that is why.


def wait(process: "subprocess.Popen[bytes]", log: Path, seconds: float, watcher: Watcher) -> str:
    deadline, seen = time.monotonic() + seconds, 0
    while process.poll() is None:
        size = log.stat().st_size
        if time.monotonic() > deadline:
            return f"did not finish within {seconds:g} s"
        if size > MOST_OUTPUT:
            return "printed without end"
        if watcher and size > seen:
            watcher(regions.readable(log.read_bytes()[seen:]))
            seen = size
        time.sleep(0.01)
    return ""


def ask_where(process: "subprocess.Popen[bytes]", log: Path) -> None:
    """A sanitizer answers this signal with the stack, which shows where a program hangs."""
    threads.ask_others(process.pid, log)
    if sys.platform != "win32":
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.send_signal(signal.SIGABRT)
            process.wait(3)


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


def run(command: Sequence[str], folder: Path, seconds: float,
        settings: Optional[Mapping[str, str]] = None, watcher: Watcher = None) -> Run:
    # Messages must be in English to be recognised, and a user's GTEST_FILTER must not pick tests.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("GTEST_")}
    environment.update({"LC_ALL": "C", **(settings or {})})
    with tempfile.TemporaryDirectory() as scratch:
        log = Path(scratch, "output")
        with open(log, "ab") as output:
            process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output,
                                       stderr=output, stdin=subprocess.DEVNULL,
                                       start_new_session=True)
        try:
            stopped_for = wait(process, log, seconds, watcher)
            is_late = stopped_for.startswith("did not finish")
            if is_late:
                ask_where(process, log)
        finally:
            stop(process)
        with open(log, "rb") as written:
            return Run(process.returncode, regions.readable(written.read(MOST_OUTPUT)), stopped_for,
                       seconds if is_late else 0)


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other runs of ./course out of `folder`. The system unlocks it if this one dies."""
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / ".lock", "a") as file:
        if sys.platform != "win32":
            import fcntl
            fcntl.flock(file, fcntl.LOCK_EX)
        yield
