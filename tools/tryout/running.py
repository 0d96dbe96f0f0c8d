"""Runs a program on the user's own terminal, alone or in a debugger."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import Mapping, Sequence

from tools.language import tr
from tools.project import CourseError

SANITIZER_SETTINGS = {"ASAN_OPTIONS": "detect_stack_use_after_return=1",
                      "UBSAN_OPTIONS": "print_stacktrace=1"}


def environment(trace: bool) -> dict[str, str]:
    return {**SANITIZER_SETTINGS, **os.environ, **({"MINIQT_TRACE": "1"} if trace else {})}


def debugger() -> list[str]:
    """Returns the command that stops the program, which is to follow it, at the start of main()."""
    commands = {"gdb": ["-q", "-ex", "start", "--args"],
                "lldb": ["-o", "b main", "-o", "run", "--"]}
    for name in sorted(commands, reverse=sys.platform == "darwin"):
        if shutil.which(name):
            return [name, *commands[name]]
    raise CourseError(tr("--debug needs gdb or lldb. On Debian or Ubuntu: sudo apt install gdb"))


def on_the_terminal(command: Sequence[str], settings: Mapping[str, str]) -> int:
    """Ctrl+C is the program's to handle. Returns the status as subprocess gives it."""
    with subprocess.Popen(command, env=settings) as process:
        handlers = {signal.SIGINT: signal.signal(signal.SIGINT, lambda *_: None),
                    signal.SIGTERM: signal.signal(signal.SIGTERM, lambda *_: process.terminate())}
        try:
            return process.wait()
        finally:
            for number, handler in handlers.items():
                signal.signal(number, handler)


def run(executable: Path, arguments: list[str], settings: Mapping[str, str],
        is_checked: bool) -> int:
    """Returns the program's exit status, or 128 and the signal that ended it, as a shell does."""
    status = on_the_terminal([str(executable), *arguments], settings)
    if status < 0 and signal.Signals(-status).name not in ("SIGINT", "SIGTERM", "SIGPIPE"):
        cause = signal.strsignal(-status)
        print(tr("course: the program crashed ({cause}). --debug shows where.", cause=cause)
              if is_checked else
              tr("course: the program crashed ({cause}). --sanitize or --debug shows where.",
                 cause=cause),
              file=sys.stderr)
    return status if status >= 0 else 128 - status
