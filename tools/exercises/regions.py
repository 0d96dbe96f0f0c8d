"""Finds and replaces `//! [name]` regions, in the reference and in files that learners saved."""

import contextlib
import re
from pathlib import Path
from typing import Optional

QUOTED_BYTES = re.compile(rb"(?:<[89A-F][0-9A-F]>){2,}")  # How Clang shows what is not UTF-8.


def load(path: Path) -> str:
    """Reads a source file in such a way that `encoded` gives back every byte, in any encoding."""
    return path.read_bytes().decode("utf-8", "surrogateescape")


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def readable(content: bytes) -> str:
    """For showing, not for writing back. A line of a compiler's output may quote a GBK comment."""
    def decoded(line: bytes) -> str:
        line = QUOTED_BYTES.sub(lambda run: bytes.fromhex(run[0].translate(None, b"<>").decode()),
                                line)
        for encoding in ("utf-8", "gb18030"):
            with contextlib.suppress(UnicodeDecodeError):
                return line.decode(encoding)
        return line.decode("utf-8", "replace")

    return "\n".join(map(decoded, content.replace(b"\r\n", b"\n").split(b"\n")))


def lines_of(text: str) -> list[str]:
    """Unlike str.splitlines, it breaks only where a compiler does."""
    return re.findall(r".*\n|.+", text)


def span(text: str, name: str) -> Optional[tuple[int, int]]:
    """Returns where the lines between the two marks start and end; None if they are not two."""
    marks = list(re.finditer(rf"(?m)^\ufeff?[ \t]*//! \[{re.escape(name)}\][ \t\r]*$\n?", text))
    return (marks[0].end(), marks[1].start()) if len(marks) == 2 else None


def content(text: str, name: str) -> Optional[str]:
    found = span(text, name)
    return text[found[0]:found[1]] if found else None


def replaced(text: str, name: str, new: str) -> str:
    """Returns `text` with `new` in that region, or unchanged if it lacks the marks."""
    found = span(text, name)
    return text[:found[0]] + new + text[found[1]:] if found else text


def transplant(source: str, target: str, name: str) -> str:
    """Returns `target` with that region of `source`, or unchanged if either lacks the marks."""
    new = content(source, name)
    return target if new is None else replaced(target, name, new)


def line_of(text: str, name: str) -> Optional[int]:
    """Returns the number of the region's first line."""
    found = span(text, name)
    return text.count("\n", 0, found[0]) + 1 if found else None
