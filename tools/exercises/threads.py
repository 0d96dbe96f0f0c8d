"""Asks the threads of a program that hangs where they stand. It works on Linux alone."""

import contextlib
import re
import signal
import sys
import time
from pathlib import Path

SECONDS = 3


def has_signal(task: Path, *masks: str) -> bool:
    """Whether our signal is in one of these masks of the thread, such as SigBlk."""
    values = dict(re.findall(r"(?m)^(Sig\w+):\s*([0-9a-f]+)$", (task / "status").read_text()))
    return any(int(values[mask], 16) >> (signal.SIGURG - 1) & 1 for mask in masks)


def ask_others(process: int) -> None:
    """Sends SIGURG to one thread after another, except the first, if the program handles that."""
    if sys.platform != "linux":
        return
    deadline = time.monotonic() + SECONDS
    # A thread may end meanwhile, a Python may lack ctypes, and a C library may lack tgkill.
    with contextlib.suppress(OSError, ImportError, AttributeError):
        import ctypes
        for task in sorted(Path(f"/proc/{process}/task").iterdir()):
            if int(task.name) == process or not has_signal(task, "SigCgt"):
                continue
            if not has_signal(task, "SigBlk"):
                ctypes.CDLL(None).tgkill(process, int(task.name), int(signal.SIGURG))
                # The signal is pending until its handler starts, and blocked until that ends.
                while has_signal(task, "SigPnd", "SigBlk") and time.monotonic() < deadline:
                    time.sleep(0.01)
