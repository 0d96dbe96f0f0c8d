"""Reads the parts of a milestone's guide that the commands show."""

import re

from tools.book.blocks import read
from tools.language import translated
from tools.workshop.catalog import Milestone

HINT = re.compile(r"(?s)<details>\n<summary>Hint \d</summary>\n\n(.*?)\n\n</details>\n\n?")
SECTIONS = ("The program", "The interface", "The data", "Traps", "Hints", "How Qt does it")


def hints(milestone: Milestone) -> list[str]:
    return [translated(milestone.guide, text) for text in HINT.findall(read(milestone.guide))]


def problem(milestone: Milestone) -> str:
    """Returns the title and what stands before the first section."""
    return translated(milestone.guide, read(milestone.guide).partition("\n## ")[0])


def without_last_hint(text: str) -> str:
    found = list(HINT.finditer(text))
    return text[:found[-1].start()] + text[found[-1].end():] if found else text
