"""Writes the one HTML file: a recording, and the page's modules as one script."""

import base64
import hashlib
import json
import re
from pathlib import Path
from typing import Any, Callable
from urllib.parse import quote

from tools.book.blocks import read
from tools.book.listings import link
from tools.book.shape import chapters
from tools.project import ROOT

PAGE = Path(__file__).parent / "page"
SIGNATURE = '<meta name="generator" content="Inside QObject: ./course try --view">'
IMPORT = re.compile(r'(?m)^import \{[^}]*\} from "\./([\w.]+)";\n')


def modules(name: str, found: list[str]) -> list[str]:
    """Returns `name` after all that it imports."""
    for imported in IMPORT.findall(read(PAGE / name)):
        if imported not in found:
            modules(imported, found)
    found.append(name)
    return found


def script() -> str:
    """The modules then share one scope, so no two may have a top-level name in common."""
    return "\n".join(re.sub(r"(?m)^export ", "", IMPORT.sub("", read(PAGE / name)))
                     for name in modules("main.js", []))


def html(recording: dict[str, Any], address_of: Callable[[Path], str]) -> bytes:
    """`address_of` gives the link to a chapter of the book."""
    book = {chapter.name.partition("-")[0]: address_of(chapter) for chapter in chapters(ROOT)}
    # With no < in it, no text of the program's can end the element that holds the data.
    data = json.dumps({**recording, "book": book}, separators=(",", ":")).replace("<", "\\u003c")
    code = script()
    parts = {"SIGNATURE": SIGNATURE, "STYLE": read(PAGE / "page.css"), "SCRIPT": code, "DATA": data,
             "HASH": base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()}
    return re.sub(r"@([A-Z]+)@", lambda x: parts[x[1]], read(PAGE / "page.html")).encode()


def link_from(page: Path) -> Callable[[Path], str]:
    def address_of(chapter: Path) -> str:
        try:
            return quote(link(page.absolute(), chapter))
        except ValueError:  # It is on another drive.
            return chapter.as_uri()

    return address_of


def is_page(content: bytes) -> bool:
    return SIGNATURE.encode() in content[:1000]
