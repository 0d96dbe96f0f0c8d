"""Asks the threads of a program that hangs where they stand. It works on Linux alone."""

import contextlib
import re
import signal
import sys
import time
from pathlib import Path

SECONDS = 5
ANSWERED = b"[answered] "  # The workshop's harness prints this after a thread's stack.


def would_answer(task: Path) -> bool:
    """Whether the program handles our signal, and this thread does not block it."""
    masks = dict(re.findall(r"(?m)^(Sig\w+):\s*([0-9a-f]+)$", (task / "status").read_text()))
    heeded = int(masks["SigCgt"], 16) & ~int(masks["SigBlk"], 16)
    return bool(heeded >> (signal.SIGURG - 1) & 1)


def ask_others(process: int, log: Path) -> None:
    """Sends SIGURG to one thread after another, except the first. They answer in `log`."""
    if sys.platform != "linux":
        return
    deadline = time.monotonic() + SECONDS
    # A thread may end meanwhile, a Python may lack ctypes, and a C library may lack tgkill.
    with contextlib.suppress(OSError, ImportError, AttributeError):
        import ctypes
        for task in sorted(Path(f"/proc/{process}/task").iterdir()):
            if int(task.name) != process and would_answer(task):
                answers = log.read_bytes().count(ANSWERED)
                ctypes.CDLL(None).tgkill(process, int(task.name), int(signal.SIGURG))
                while log.read_bytes().count(ANSWERED) == answers:
                    if time.monotonic() > deadline:
                        return
                    time.sleep(0.01)
