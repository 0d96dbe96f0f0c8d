"""Listings: a `//! [name]` region of a source file, or the whole file."""

import os
import re
import textwrap
from pathlib import Path

from tools.book.blocks import Block, blocks_of, fenced, pages, read, rewrite

REGION_MARK = re.compile(r"\s*//! \[([\w-]+)\]\s*")
LANGUAGES = {".h": "cpp", ".inc": "cpp", ".cpp": "cpp", ".cxx": "cpp",
             ".cmake": "cmake", ".py": "python"}


def link(page: Path, target: Path) -> str:
    return Path(os.path.relpath(target, page.parent)).as_posix()


def region(block: Block, lines: list[str], name: str) -> list[str]:
    marks = [(index, m[1]) for index, m in enumerate(map(REGION_MARK.fullmatch, lines)) if m]
    ends = [index for index, mark in marks if mark == name]
    if len(ends) != 2:
        names = ", ".join(sorted({mark for _, mark in marks})) or "none"
        raise block.error(f"found {len(ends)} marks '//! [{name}]', not 2; the regions: {names}")
    return lines[ends[0] + 1:ends[1]]


def listing(root: Path, block: Block) -> str:
    """Returns the body of a `listing: FILE [REGION...]` block."""
    name, *regions = block.words() or [""]
    source = root / name
    if not source.is_file():
        raise block.error(f"there is no file '{name}'; name it from the top of the checkout")
    if "carried" in Path(name).parts:
        raise block.error(f"{name} is a copy; list the file that its first line names")
    lines = read(source).splitlines()
    pieces = [region(block, lines, each) for each in regions] or [lines]
    texts = ["\n".join(x for x in piece if not REGION_MARK.fullmatch(x)) for piece in pieces]
    code = "\n\n".join(textwrap.dedent(text).strip("\n") for text in texts)
    caption = f"[`{name}`]({link(block.page, source)})\n"
    return caption + fenced(LANGUAGES.get(source.suffix, "text"), code.splitlines())


def wanted_files(root: Path) -> dict[Path, bytes]:
    """Returns every page that has listings, with them up to date. Builds nothing."""
    def body_of(block: Block) -> str:
        return listing(root, block) if block.kind == "listing" else block.body

    return {
        page: rewrite(page, body_of).encode()
        for page in pages(root)
        if any(block.kind == "listing" for block in blocks_of(page))
    }
