"""Reads a milestone's solution.txt and wrong.txt, and applies their directives to source files.

docs/writing-exercises.md describes the format.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from tools.book.blocks import read
from tools.exercises.stubs import blanked
from tools.project import CourseError

LEADS_IN = ("//", "template <")  # Such a line belongs to the item below it.


@dataclass(frozen=True)
class Directive:
    place: str
    name: str
    argument: str
    body: str

    def error(self, message: str) -> CourseError:
        return CourseError(f"{self.place}: {message}")


def directives(path: Path) -> list[Directive]:
    text = read(path) if path.is_file() else ""
    return [Directive(f"{path}:{text.count(chr(10), 0, x.start()) + 1}", x[1], x[2].strip(),
                      x[3].strip("\n"))
            for x in re.finditer(r"(?m)^@(\w+)(.*)\n((?:(?!@).*\n)*)", text)]


def indentation(line: str) -> int:
    return len(line) - len(line.lstrip())


def item_at(lines: list[str], index: int) -> slice:
    """The declaration or statement that starts on this line, with its comment."""
    first, end, code = index, index + 1, blanked("\n".join(lines)).split("\n")
    while first and lines[first - 1].lstrip().startswith(LEADS_IN) and lines[index][0] != "#":
        first -= 1

    def goes_on() -> bool:
        so_far = "".join(code[index:end])
        following = next((line for line in lines[end:] if line), "")
        return (sum(map(so_far.count, "({")) > sum(map(so_far.count, ")}"))
                or lines[end - 1].endswith("\\")
                or indentation(following) > indentation(lines[index]))

    while end < len(lines) and goes_on():
        end += 1
    return slice(first, end)


def with_items_replaced(text: str, start: str, new: str, directive: Directive) -> str:
    lines = text.split("\n")
    found = [index for index, line in enumerate(lines) if line.lstrip().startswith(start)]
    if not found or (new and found[1:]):
        raise directive.error(f"{len(found)} lines start with: {start}")
    for index in reversed(found):
        lines[item_at(lines, index)] = new.split("\n") if new else []
    return "\n".join(lines)


def hunks(directive: Directive) -> Iterator[tuple[str, str]]:
    """Yields the text of each run of - lines, and that of the + lines after it."""
    pattern = r"((?:-.*\n)+)((?:\+.*\n)*)"
    body = directive.body + "\n"
    if re.sub(pattern, "", body).strip():
        raise directive.error("write lines that start with -, then lines that start with +")
    for parts in re.findall(pattern, body):
        old, new = (re.sub(r"(?m)^. ?", "", part).rstrip("\n") for part in parts)
        yield old, new


def with_hunks_applied(text: str, directive: Directive) -> str:
    """Line breaks and indentation need not match those of the source."""
    for old, new in hunks(directive):
        pattern = r"\s+".join(map(re.escape, old.split()))
        parts = re.split(pattern if new else rf"(?m)^ *{pattern}\n|{pattern}", text)
        if len(parts) == 1:
            raise directive.error(f"the source does not have: {old}")
        text = new.strip().join(parts)
    return text


def tidied(text: str) -> str:
    """Closes the gaps that removed items have left."""
    text = re.sub(r"\n{3,}", "\n\n", text)
    text = re.sub(r"(?m)^(?:public|protected|private)(?: slots)?:\n+(?=\w+(?: slots)?:|\};)", "",
                  text)
    text = re.sub(r"(?m)^((?!namespace).*[{:]\n)\n+", r"\1", text)
    text = re.sub(r"\n\n(?= *\}(?! // namespace))", "\n", text)
    return re.sub(r"\{\n *\}", "{}", text).strip() + "\n"
