"""Finds and replaces the generated blocks of a Markdown page.

    <!-- kind: arguments -->
    the body, which has no blank line outside a code fence
    <!-- end -->

A marker with a blank line after it has no body yet. Because a body stops short of any blank line, a
forgotten `end` is an error, and can never swallow the prose below it.
"""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator, Union

from tools.project import CourseError
from tools.translation.languages import is_translation

KINDS = ("listing", "output", "figure", "error", "transcript", "qt")
MARKER = re.compile(r"<!-- *([a-z]+): *(.*?) *-->\s*")
FENCE = re.compile(r"\s*(`{3,}|~{3,})")
END = "<!-- end -->"


@dataclass(frozen=True)
class Block:
    page: Path
    line: int
    marker: str
    kind: str
    arguments: str
    body: str

    def error(self, message: str) -> CourseError:
        return CourseError(f"{self.page}:{self.line}: {message}")

    def words(self) -> list[str]:
        try:
            return shlex.split(self.arguments)
        except ValueError as error:
            raise self.error(f"cannot read the marker: {error}") from error


def pages(root: Path) -> list[Path]:
    """Returns the pages that may hold markers."""
    patterns = ("README*.md", "stage*/README.md", "docs/**/*.md")
    return sorted(page for pattern in patterns for page in root.glob(pattern)
                  if not is_translation(root, page))


def read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise CourseError(f"{path} is not UTF-8: {error}") from error


def with_fences(lines: list[str]) -> Iterator[tuple[str, bool]]:
    """Yields each line, and whether it belongs to a code fence."""
    fence = ""
    for line in lines:
        opening = FENCE.match(line)
        yield line, bool(fence or opening)
        if not fence and opening:
            fence = opening[1]
        elif fence and line.strip().startswith(fence) and not line.strip().strip(fence[0]):
            fence = ""


def take_body(lines: Iterator[tuple[int, tuple[str, bool]]], where: str) -> tuple[str, list[str]]:
    """Reads on from a marker. Returns the body, and the blank line that stood in its place."""
    body = ""
    for _, (line, fenced) in lines:
        if not fenced and line.strip() == END:
            return body, []
        if not fenced and not line.strip() and not body:
            return "", [line]
        if not fenced and (not line.strip() or MARKER.fullmatch(line)):
            body += line
            break
        body += line
    if body:
        raise CourseError(f"{where}: follow a marker with a blank line, or close it with {END}")
    return "", []


def parse(page: Path) -> list[Union[str, Block]]:
    """Splits `page` into blocks and the lines between them."""
    parts: list[Union[str, Block]] = []
    lines = enumerate(with_fences(re.findall(r".*\n|.+", read(page))), 1)
    for number, (line, fenced) in lines:
        marker = None if fenced else MARKER.fullmatch(line)
        if not marker:
            parts.append(line)
            continue
        if marker[1] not in KINDS:
            raise CourseError(f"{page}:{number}: '{marker[1]}' is none of {', '.join(KINDS)}")
        body, rest = take_body(lines, f"{page}:{number}")
        parts += [Block(page, number, line.strip(), marker[1], marker[2], body), *rest]
    return parts


def blocks_of(page: Path) -> list[Block]:
    return [part for part in parse(page) if isinstance(part, Block)]


def rewrite(page: Path, body_of: Callable[[Block], str]) -> str:
    """Returns the text of `page` with the body that `body_of` gives for each block."""
    return "".join(
        part if isinstance(part, str) else f"{part.marker}\n{body_of(part)}{END}\n"
        for part in parse(page)
    )


def fenced(language: str, lines: list[str]) -> str:
    """Returns `lines` in a code fence that none of them can close."""
    longest = max((len(run) for line in lines for run in re.findall("`+", line)), default=0)
    fence = "`" * max(3, longest + 1)
    return "\n".join([fence + language, *(line.rstrip() for line in lines), fence]) + "\n"
