"""Runs a program and returns what it printed."""

import os
import select
import subprocess
import sys
import time
from pathlib import Path
from typing import Mapping

from tools.project import CourseError

TIME_LIMIT = 120


def clean_environment(extra: Mapping[str, str]) -> dict[str, str]:
    """Returns our environment without the settings that would change an output."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith("MINIQT_")}
    return {**kept, "TERM": "dumb", "NO_COLOR": "1", "LC_ALL": "C", **extra}


def through_pipe(words: list[str], folder: Path, extra: Mapping[str, str],
                 errors: int = subprocess.STDOUT) -> tuple[int, str]:
    try:
        done = subprocess.run(words, cwd=folder, env=clean_environment(extra), timeout=TIME_LIMIT,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=errors)
    except subprocess.TimeoutExpired as error:
        raise CourseError(f"{words[0]} did not finish in {TIME_LIMIT} s") from error
    return done.returncode, done.stdout.decode(errors="replace").replace("\r\n", "\n")


def read_to_end(terminal: int, name: str) -> bytes:
    data = b""
    deadline = time.monotonic() + TIME_LIMIT
    while (left := deadline - time.monotonic()) > 0 and select.select([terminal], [], [], left)[0]:
        try:
            chunk = os.read(terminal, 65536)
        except OSError:  # Linux's way of saying that the other end has closed.
            chunk = b""
        if not chunk:
            return data
        data += chunk
    raise CourseError(f"{name} did not finish in {TIME_LIMIT} s")


def on_terminal(words: list[str], folder: Path, extra: Mapping[str, str]) -> tuple[int, str]:
    """Returns the exit status and both streams, in the order that a reader's terminal shows them.

    Into a pipe, C would hold standard output back until the end, behind every warning.
    """
    if sys.platform == "win32":
        return through_pipe(words, folder, extra)
    ours, theirs = os.openpty()
    try:
        try:
            process = subprocess.Popen(words, cwd=folder, env=clean_environment(extra),
                                       stdin=subprocess.DEVNULL, stdout=theirs, stderr=theirs)
        finally:
            os.close(theirs)
        try:
            data = read_to_end(ours, words[0])
            return process.wait(), data.decode(errors="replace").replace("\r\n", "\n")
        finally:
            process.kill()
            process.wait()
    finally:
        os.close(ours)
