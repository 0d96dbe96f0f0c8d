"""The language that ./course speaks: COURSE_LANG's, or else the locale's, or else English."""

import contextlib
import ctypes
import locale
import os
import re
import sys
from functools import lru_cache
from pathlib import Path
from typing import Iterator, Mapping, Optional

from tools import widths
from tools.project import ROOT
from tools.translation import languages, po, segments

ENGLISH = "en"
VARIABLE = "COURSE_LANG"
LINE_WIDTH = 100  # Of the English pages.


def system_locale() -> str:
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(name):
            return os.environ[name]
    if sys.platform == "win32":
        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""


@lru_cache(maxsize=None)
def code_for(wanted: str) -> str:
    """Returns the language for a name such as zh, zh-CN or zh_CN.GBK."""
    words = re.split("[-_.@]", wanted.lower())
    known = {code.lower(): code for code in languages.codes(ROOT)}
    return known.get("-".join(words[:2]), known.get(words[0], ENGLISH))


def current() -> str:
    return code_for(os.environ.get(VARIABLE) or system_locale())


@contextlib.contextmanager
def speaking(code: str) -> Iterator[None]:
    """Chooses the language for a while, in every thread and in the programs that are started."""
    before = os.environ.get(VARIABLE, "")
    os.environ[VARIABLE] = code
    try:
        yield
    finally:
        os.environ[VARIABLE] = before


@lru_cache(maxsize=None)
def catalogue(code: str, name: str) -> Mapping[po.Key, str]:
    return {} if code == ENGLISH else po.translations(languages.load(ROOT, code).catalogue(name))


def tr(message: str, /, **fields: object) -> str:
    """Translates `message`, which must be a plain string in the call, and fills in its {fields}."""
    return catalogue(current(), languages.MESSAGES).get(("", message), message).format(**fields)


def translatable(message: str) -> str:
    """Marks a message that is stored in English, and that tr() translates when it is shown."""
    return message


class Stored(str):
    """English that goes into a report, and that spoken() can still translate for the console."""

    message: str
    fields: Mapping[str, object]


def stored(message: str, /, **fields: object) -> str:
    text = Stored(message.format(**fields))
    text.message, text.fields = message, fields
    return text


def spoken(text: str) -> str:
    if not isinstance(text, Stored):
        return text
    return tr(text.message, **{name: spoken(value) if isinstance(value, str) else value
                               for name, value in text.fields.items()})


def legible_on(encoding: Optional[str]) -> str:
    """Returns the current language, or English for a console that lacks its characters."""
    try:
        "".join(catalogue(current(), languages.MESSAGES).values()).encode(encoding or "utf-8")
    except UnicodeEncodeError:
        return ENGLISH
    return current()


def page_for(page: Path) -> Path:
    """Returns the translation of `page` if there is one, and else `page`."""
    if current() == ENGLISH or not page.is_relative_to(ROOT):
        return page
    path = ROOT / languages.load(ROOT, current()).path_of(page.relative_to(ROOT).as_posix())
    return path if path.is_file() else page


def title_of(page: Path, identifier: str, title: str) -> str:
    """Translates the title in the heading "# 4.5 Title" of `page`."""
    if current() == ENGLISH:
        return title
    heading = translated(page, f"# {identifier} {title}")
    return heading.removeprefix("# ").removeprefix(identifier).strip()


def translated(page: Path, markdown: str) -> str:
    """Translates a part of `page`, or a hint of its exercise, and wraps it for a terminal."""
    if current() == ENGLISH or not page.is_relative_to(ROOT):
        return markdown
    words = catalogue(current(), page.relative_to(ROOT).as_posix())

    def put(segment: segments.Segment) -> str:
        text = words.get(("", segment.text))
        if not text:
            return segment.source
        line = segment.with_text(segments.with_closed_emphasis(text))
        is_prose = not (segment.is_code or segment.is_heading or text.startswith("|"))
        return widths.wrapped(line.rstrip("\n"), LINE_WIDTH) + "\n" if is_prose else line

    text = "".join(map(put, segments.segments(markdown)))
    return text if markdown.endswith("\n") else text.rstrip("\n")
