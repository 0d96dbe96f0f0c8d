"""Runs a program on MiniQt and on real Qt with the same input, and compares what it prints."""

import contextlib
import difflib
import os
import re
import signal
import subprocess
import sys
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Iterator, Mapping, Optional

from tools.exercises import regions
from tools.language import tr, translatable

ADDRESS = re.compile(r"\b0x[0-9a-fA-F]{6,16}\b")
MOST_BYTES = 16 << 20
MOST_LINES = 60
STREAMS = {"standard output": translatable("standard output on {library}"),
           "standard error": translatable("standard error on {library}")}
# Qt must print its messages as plainly as MiniQt does, whatever the desktop has chosen.
SETTINGS = {"COURSE_UNBUFFERED": "1", "QT_FORCE_STDERR_LOGGING": "1", "MINIQT_TRACE": "0",
            "QT_LOGGING_RULES": "default.debug=true"}


@dataclass(frozen=True)
class Record:
    streams: dict[str, bytes]
    status: Optional[int]  # None if we stopped it.


def agreement(status: Optional[int]) -> str:
    if status is None:
        return tr("it prints the same, and is still running at the time limit.")
    if status >= 0:
        return tr("it prints the same, and exits with {status}.", status=status)
    return tr("it prints the same, and crashes ({cause}).", cause=signal.strsignal(-status))


def ending_on(library: str, status: Optional[int]) -> str:
    if status is None:
        return tr("on {library} it is still running at the time limit", library=library)
    if status >= 0:
        return tr("on {library} it exits with {status}", library=library, status=status)
    return tr("on {library} it crashes ({cause})", library=library, cause=signal.strsignal(-status))


class Input:
    """Our standard input, which each run reads from its start, and only as far as there is any."""

    def __init__(self) -> None:
        self.chunks: list[bytes] = []  # An empty one is the end.
        self.arrived = threading.Condition()
        threading.Thread(target=self.collect, daemon=True).start()

    def collect(self) -> None:
        while self.chunks[-1:] != [b""]:
            try:
                chunk = os.read(0, 1 << 16) if sum(map(len, self.chunks)) < MOST_BYTES else b""
            except OSError:
                chunk = b""
            with self.arrived:
                self.chunks.append(chunk)
                self.arrived.notify_all()

    def replay(self) -> Iterator[bytes]:
        index = 0
        while True:
            with self.arrived:
                self.arrived.wait_for(lambda: index < len(self.chunks))
            if not self.chunks[index]:
                return
            yield self.chunks[index]
            index += 1

    def feed(self, pipe: IO[bytes]) -> None:
        with contextlib.suppress(OSError), pipe:  # The program may end before it has read all.
            for chunk in self.replay():
                pipe.write(chunk)


def drain(pipe: IO[bytes], kept: bytearray, echo: Optional[IO[bytes]]) -> None:
    with pipe:
        while chunk := pipe.read(1 << 16):
            kept += chunk if len(kept) < MOST_BYTES else b""
            with contextlib.suppress(BrokenPipeError):
                if echo:
                    echo.write(chunk)
                    echo.flush()


def record(executable: Path, arguments: list[str], settings: Mapping[str, str], source: Input,
           seconds: float, is_shown: bool) -> Record:
    """Both runs get the same name in argv[0], since a program may print it."""
    settings = {**settings, **SETTINGS}
    settings.pop("QT_MESSAGE_PATTERN", None)
    process = subprocess.Popen([executable.name, *arguments], executable=executable, env=settings,
                               stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                               stderr=subprocess.PIPE, bufsize=0)
    output, errors = bytearray(), bytearray()
    readers = [threading.Thread(target=drain, daemon=True,
                                args=(pipe, kept, echo.buffer if is_shown else None))
               for pipe, kept, echo in ((process.stdout, output, sys.stdout),
                                        (process.stderr, errors, sys.stderr))]
    feeder = threading.Thread(target=source.feed, args=[process.stdin], daemon=True)
    for thread in (*readers, feeder):
        thread.start()
    try:
        status: Optional[int] = process.wait(seconds)
    except subprocess.TimeoutExpired:
        status = None
    finally:
        process.kill()
        process.wait()
    for thread in readers:
        thread.join(5)  # A child of the program may hold the pipe open.
    return Record({"standard output": bytes(output), "standard error": bytes(errors)}, status)


def comparable(content: bytes) -> list[str]:
    return regions.lines_of(ADDRESS.sub("0x...", regions.readable(content)))


def stream_differences(name: str, ours: Record, theirs: Record) -> list[str]:
    mine, qts = comparable(ours.streams[name]), comparable(theirs.streams[name])
    if name == "standard error":  # MiniQt follows some of Qt's warnings with advice of its own.
        mine = [line for line in mine if not line.startswith("note: ") or line in qts]
    shorter, longer = sorted((len(mine), len(qts)))
    # Two runs that we stopped are seldom equally far, but one that got nowhere is a difference.
    if ours.status is None and theirs.status is None and shorter < longer <= 2 * shorter:
        mine, qts = mine[:shorter], qts[:shorter]
    if mine == qts:
        return []
    first = next((i for i, (a, b) in enumerate(zip(mine, qts)) if a != b), shorter)
    end = first + 10 * MOST_LINES  # Comparing millions of lines would take hours.
    labels = [tr(STREAMS[name], library=library) for library in ("Qt", "MiniQt")]
    diff = [x.rstrip("\n")
            for x in difflib.unified_diff(qts[:end], mine[:end], labels[0], labels[1], n=2)]
    return diff[:MOST_LINES] + ["..."] * (len(diff) > MOST_LINES)


def differences(ours: Record, theirs: Record) -> list[str]:
    lines = [line for name in ours.streams for line in stream_differences(name, ours, theirs)]
    if ours.status != theirs.status:
        first, second = ending_on("Qt", theirs.status), ending_on("MiniQt", ours.status)
        line = tr("{first}; {second}.", first=first, second=second)
        lines.append(line[0].upper() + line[1:])
    return lines
