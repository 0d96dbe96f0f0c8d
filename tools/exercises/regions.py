"""Finds and replaces `//! [name]` regions, in the reference and in files that learners saved."""

import re
from pathlib import Path
from typing import Optional


def load(path: Path) -> str:
    """Reads a source file in such a way that `encoded` gives back every byte, in any encoding."""
    return path.read_bytes().decode("utf-8", "surrogateescape")


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def span(text: str, name: str) -> Optional[tuple[int, int]]:
    """Returns where the lines between the two marks start and end; None if they are not two."""
    marks = list(re.finditer(rf"(?m)^\ufeff?[ \t]*//! \[{re.escape(name)}\][ \t\r]*$\n?", text))
    return (marks[0].end(), marks[1].start()) if len(marks) == 2 else None


def content(text: str, name: str) -> Optional[str]:
    found = span(text, name)
    return text[found[0]:found[1]] if found else None


def transplant(source: str, target: str, name: str) -> str:
    """Returns `target` with that region of `source`, or unchanged if either lacks the marks."""
    new, old = content(source, name), span(target, name)
    return target if new is None or old is None else target[:old[0]] + new + target[old[1]:]


def line_of(text: str, name: str) -> Optional[int]:
    """Returns the number of the region's first line."""
    found = span(text, name)
    return text.count("\n", 0, found[0]) + 1 if found else None
