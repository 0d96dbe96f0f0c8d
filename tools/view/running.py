"""Runs a program that has the recorder in it, and notes how it ends."""

import contextlib
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Iterator, Mapping, Sequence

from tools.language import stored

MOST_STEPS = 200_000
MOST_OUTPUT = 64 << 20
STOPPED_STATUS = 124  # As the command `timeout` has it.
ENDLESS_OUTPUT = stored("it printed without end")


@dataclass(frozen=True)
class Ending:
    kind: str  # exited, crashed, stopped or interrupted
    detail: str
    status: int


def outputs_in(folder: Path) -> list[Path]:
    """The program writes to files, whose sizes tell the recorder how much it has printed."""
    return [folder / "output0", folder / "output1"]


@contextlib.contextmanager
def noting_signals(noted: list[int]) -> Iterator[None]:
    """Ctrl+C ends the program, but not us: the page is still to be written."""
    numbers = (signal.SIGINT, signal.SIGTERM)
    handlers = [signal.signal(number, lambda x, _: noted.append(x)) for number in numbers]
    try:
        yield
    finally:
        for number, handler in zip(numbers, handlers):
            signal.signal(number, handler)


def echo(sources: Sequence[IO[bytes]]) -> None:
    for source, stream in zip(sources, (sys.stdout, sys.stderr)):
        with contextlib.suppress(BrokenPipeError):
            stream.buffer.write(source.read(MOST_OUTPUT))
            stream.buffer.flush()


def ending_of(status: int) -> Ending:
    if status >= 0:
        return Ending("exited", str(status), status)
    return Ending("crashed", signal.strsignal(-status) or str(-status), 128 - status)


def wait(process: "subprocess.Popen[bytes]", folder: Path, seconds: float,
         echoed: Sequence[IO[bytes]]) -> Ending:
    deadline, signals = time.monotonic() + seconds, list[int]()
    with noting_signals(signals):
        while process.poll() is None and not signals:
            echo(echoed)
            if time.monotonic() > deadline:
                reason = stored("it still ran after {seconds:g} s", seconds=seconds)
                return Ending("stopped", reason, STOPPED_STATUS)
            if sum(path.stat().st_size for path in outputs_in(folder)) > MOST_OUTPUT:
                return Ending("stopped", ENDLESS_OUTPUT, STOPPED_STATUS)
            time.sleep(0.02)
    return Ending("interrupted", "", 128 + signals[0]) if signals else ending_of(process.wait())


def record(command: Sequence[str], settings: Mapping[str, str], folder: Path, seconds: float,
           is_shown: bool = True) -> Ending:
    """Leaves the journal and the program's output in `folder`."""
    settings = {"COURSE_MOST_STEPS": str(MOST_STEPS), **settings, "COURSE_UNBUFFERED": "1",
                "COURSE_RECORDING": str(folder)}
    with open(outputs_in(folder)[0], "ab") as output, open(outputs_in(folder)[1], "ab") as errors:
        process = subprocess.Popen(command, env=settings, stdout=output, stderr=errors,
                                   stdin=None if is_shown else subprocess.DEVNULL)
    echoed = [open(path, "rb") for path in outputs_in(folder) if is_shown]
    try:
        return wait(process, folder, seconds, echoed)
    finally:
        process.kill()
        process.wait()
        echo(echoed)
        for file in echoed:
            file.close()
