"""Finds the texts of the page that are translated."""

import json
import re
from pathlib import Path
from typing import Iterator

from tools.book.blocks import read

IN_SCRIPT = re.compile(r'\b(?:tr|remark)\(\s*("(?:[^"\\\n]|\\.)*")')
IN_HTML = re.compile(r"\{\{(.+?)\}\}")


def in_file(path: Path) -> Iterator[tuple[str, int]]:
    """Yields each message of a module or of the HTML, with its line."""
    source, is_script = read(path), path.suffix == ".js"
    for found in (IN_SCRIPT if is_script else IN_HTML).finditer(source):
        line = source.count("\n", 0, found.start(1)) + 1
        yield json.loads(found[1]) if is_script else found[1], line


def files_in(folder: Path) -> list[Path]:
    return [*sorted(folder.glob("*.html")), *sorted(folder.glob("*.js"))]
