"""Writes the one HTML file: a recording, and the page's modules as one script."""

import base64
import hashlib
import json
import re
from html import escape
from pathlib import Path
from typing import Any, Callable
from urllib.parse import quote

from tools import language
from tools.book.blocks import read
from tools.book.listings import link
from tools.book.shape import chapters
from tools.project import ROOT
from tools.translation import faults, languages, segments
from tools.view import messages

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


def translated_messages() -> dict[str, str]:
    """A message whose translation is missing or has the wrong {fields} stays English."""
    words = language.catalogue(language.current(), languages.MESSAGES)
    own = (text for path in messages.files_in(PAGE) for text, _ in messages.in_file(path))
    return {x: words["", x] for x in own
            if ("", x) in words and not faults.message_fault(x, words["", x])}


def translated_headings(chapter: Path) -> dict[str, str]:
    """Returns them as plain text, by their English."""
    words = language.catalogue(language.current(), chapter.relative_to(ROOT).as_posix())
    own = (x.text for x in segments.texts(read(chapter)) if x.is_heading) if words else ()
    return {x: re.sub(r"`|\*\*", "", words["", x]) for x in own if ("", x) in words}


def translated_chapter(chapter: Path) -> Path:
    if language.current() == language.ENGLISH:
        return chapter
    spoken, name = languages.load(ROOT, language.current()), chapter.relative_to(ROOT).as_posix()
    return ROOT / spoken.path_of(name) if spoken.has(name) else chapter


def frame(words: dict[str, str]) -> str:
    """An @ is written as a reference, so that no translation can name a part of the page."""
    return messages.IN_HTML.sub(lambda x: escape(words.get(x[1], x[1])).replace("@", "&#64;"),
                                read(PAGE / "page.html"))


def as_data(value: object) -> str:
    """With no < in it, no text of the program's can end the element that holds the data."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def html(recording: dict[str, Any], address_of: Callable[[Path], str]) -> bytes:
    """The page is in the current language. `address_of` gives the link to a chapter of the book."""
    numbered = {chapter.name.partition("-")[0]: chapter for chapter in chapters(ROOT)}
    book = {"book": {key: address_of(translated_chapter(x)) for key, x in numbered.items()},
            "headings": {key: translated_headings(x) for key, x in numbered.items()}}
    code, words = script(), translated_messages()
    tag = languages.load(ROOT, language.current()).tag if words else language.ENGLISH
    parts = {"SIGNATURE": SIGNATURE, "STYLE": read(PAGE / "page.css"), "SCRIPT": code,
             "DATA": as_data({**recording, **book}), "MESSAGES": as_data(list(words.items())),
             "LANG": escape(tag),
             "HASH": base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()}
    return re.sub(r"@([A-Z]+)@", lambda x: parts[x[1]], frame(words)).encode()


def link_from(page: Path) -> Callable[[Path], str]:
    def address_of(chapter: Path) -> str:
        try:
            return quote(link(page.absolute(), chapter))
        except ValueError:  # It is on another drive.
            return chapter.as_uri()

    return address_of


def is_page(content: bytes) -> bool:
    return SIGNATURE.encode() in content[:1000]
