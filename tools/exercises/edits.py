"""Finds what a learner changed in one version of a text, and makes the same changes in another."""

import difflib
from dataclasses import dataclass
from typing import Optional, Sequence

from tools.exercises.editions import hash_of

CONTEXT = 2


@dataclass(frozen=True)
class Edit:
    """Puts `lines` in the place of the lines from `start` up to `end`."""

    start: int
    end: int
    lines: list[str]


def matcher(hashes: Sequence[str], lines: Sequence[str]) -> "difflib.SequenceMatcher[str]":
    return difflib.SequenceMatcher(None, hashes, [hash_of(x) for x in lines], autojunk=False)


def between(base: Sequence[str], lines: list[str]) -> list[Edit]:
    """Returns the edits that make `lines` from the text whose hashes are `base`."""
    return [Edit(start, end, lines[first:last]) for kind, start, end, first, last
            in matcher(base, lines).get_opcodes() if kind != "equal"]


def size(edits: list[Edit]) -> int:
    return sum(edit.end - edit.start + len(edit.lines) for edit in edits)


def moved(edit: Edit, base: Sequence[str], lines: list[str]) -> Optional[Edit]:
    """Returns `edit` as it applies to `lines`; None if they differ from `base` around it."""
    first, last = max(edit.start - CONTEXT, 0), min(edit.end + CONTEXT, len(base))
    for start, place, length in matcher(base, lines).get_matching_blocks():
        if length and start <= first and last <= start + length:
            return Edit(edit.start + place - start, edit.end + place - start, edit.lines)
    return None


def applied(edits: list[Edit], lines: list[str]) -> list[str]:
    """Edits at one place keep their order."""
    lines = list(lines)
    for edit in reversed(sorted(edits, key=lambda edit: (edit.start, edit.end))):
        lines[edit.start:edit.end] = edit.lines
    return lines
