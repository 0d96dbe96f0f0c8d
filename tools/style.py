"""Colour and progress bars, for a terminal that can show them."""

import os
import sys

CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "1;32", "yellow": "33", "cyan": "36"}
DIFF_COLOURS = {"+++": "bold", "---": "bold", "@@": "cyan", "+": "green", "-": "red"}


def is_terminal() -> bool:
    return sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


def has_colour() -> bool:
    """Of Windows's consoles, only the Terminal and the Unix-like ones read escape codes unasked."""
    reads_codes = sys.platform != "win32" or "WT_SESSION" in os.environ or "TERM" in os.environ
    return is_terminal() and reads_codes and not os.environ.get("NO_COLOR")


def paint(text: str, colour: str) -> str:
    return f"\033[{CODES[colour]}m{text}\033[0m" if text and colour and has_colour() else text


def diff_line(line: str) -> str:
    return paint(line, next((x for start, x in DIFF_COLOURS.items() if line.startswith(start)), ""))


def bar(done: int, total: int, width: int = 30) -> str:
    """Any progress at all shows, and only the whole fills the bar."""
    filled = max(width * done // max(total, 1), min(done, 1))
    return f"[{paint('#' * filled, 'green')}{paint('-' * (width - filled), 'dim')}]"
