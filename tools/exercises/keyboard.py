"""Reads single keys from a terminal, without waiting for Enter."""

import contextlib
import os
import sys
import time
from typing import Callable, Iterator

# Waits up to some seconds for a key. Returns it in lower case, or "" if there was none.
KeyReader = Callable[[float], str]
END_OF_INPUT = "\x04"


def is_present() -> bool:
    """A job in the background would be stopped if it touched the terminal."""
    if not sys.stdin or not sys.stdin.isatty():
        return False
    try:
        return sys.platform == "win32" or os.tcgetpgrp(sys.stdin.fileno()) == os.getpgrp()
    except OSError:  # It is not this process's controlling terminal, so it cannot stop us.
        return True


def no_key(seconds: float) -> str:
    time.sleep(seconds)
    return ""


if sys.platform == "win32":
    import msvcrt

    @contextlib.contextmanager
    def terminal_keys() -> Iterator[KeyReader]:
        yield lambda seconds: msvcrt.getwch().lower() if msvcrt.kbhit() else no_key(seconds)
else:
    import select
    import termios
    import tty

    def read_key(seconds: float) -> str:
        """An arrow key sends several bytes, which must not count as letters."""
        if not select.select([sys.stdin], [], [], seconds)[0]:
            return ""
        pressed = os.read(sys.stdin.fileno(), 64).decode("ascii", "replace")
        return pressed[:1].lower() or END_OF_INPUT

    @contextlib.contextmanager
    def terminal_keys() -> Iterator[KeyReader]:
        settings = termios.tcgetattr(sys.stdin)
        try:
            tty.setcbreak(sys.stdin, termios.TCSANOW)
            yield read_key
        finally:
            with contextlib.suppress(termios.error):  # The terminal may have been closed.
                termios.tcsetattr(sys.stdin, termios.TCSAFLUSH, settings)


@contextlib.contextmanager
def keys() -> Iterator[KeyReader]:
    with terminal_keys() if is_present() else contextlib.nullcontext(no_key) as reader:
        yield reader
