"""Measures, pads and wraps text by a terminal's columns, where a Chinese character takes two."""

import re
import unicodedata

WIDE = "\u2e80-\u9fff\uff00-\uff60"
CLOSING = "，。、；：？！）》”"
# What a line may not be broken in: a wide character or a word, with the punctuation round it.
PIECE = re.compile(rf"[（《“]*(?:[{WIDE}]|[^\s{WIDE}]+)[{CLOSING}]* *|\s+")


def of(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") - bool(unicodedata.combining(each))
               for each in text)


def padded(text: str, width: int) -> str:
    return text + " " * (width - of(text))


def right_aligned(text: str, width: int) -> str:
    return " " * (width - of(text)) + text


def wrapped(line: str, width: int) -> str:
    """Breaks one line of prose. The later lines of a list item are indented as its text is."""
    opening = re.match(r" *(?:(?:[-*]|\d+\.) +)?", line)
    lines, indent = [""], " " * (opening.end() if opening else 0)
    for piece in PIECE.findall(line):
        if lines[-1].strip() and of(lines[-1] + piece.rstrip()) > width:
            lines.append(indent)
        lines[-1] += piece
    return "\n".join(each.rstrip() for each in lines)
