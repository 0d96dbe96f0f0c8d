"""Finds the texts whose translation is missing, out of date, or unlike the English in form."""

import re
import string
import textwrap
from pathlib import Path
from typing import Iterator, Optional

from tools import widths
from tools.translation import languages, po, segments, sources
from tools.translation.languages import MESSAGES, Language
from tools.translation.sources import Text

# A label's box has a margin, so a line may be this many columns wider than the widest English one.
LABEL_MARGIN = 2


def code_spans(text: str) -> set[str]:
    return {span[0] for span in segments.CODE_SPAN.finditer(text)}


def cell_count(row: str) -> int:
    return len(re.findall(r"(?<!\\)\|", row))


def fields(message: str) -> set[str]:
    return {name for _, name, _, _ in string.Formatter().parse(message) if name is not None}


def markdown_fault(english: str, translation: str) -> Optional[str]:
    if "\n" in translation:
        return "its translation must be one line"
    if lost := code_spans(english) - code_spans(translation):
        return f"its translation lacks {', '.join(sorted(lost))}"
    if set(segments.links(english)) != set(segments.links(translation)):
        return "its translation must have the same links"
    if english.startswith("|") and cell_count(english) != cell_count(translation):
        return "its translation must have the same number of cells"
    return None


def label_fault(english: str, translation: str) -> Optional[str]:
    if english.count("\n") != translation.count("\n"):
        return "its translation must have the same number of lines"
    room = max(map(widths.of, english.split("\n"))) + LABEL_MARGIN
    if max(map(widths.of, translation.split("\n"))) > room:
        return f"its translation must fit {room} columns, where a wide character takes two"
    return None


def message_fault(english: str, translation: str) -> Optional[str]:
    try:
        is_same = fields(english) == fields(translation)
    except ValueError:
        is_same = False
    return None if is_same else "its translation must have the same {fields}"


def fault(name: str, text: Text, entry: Optional[po.Entry]) -> Optional[str]:
    if not entry or not entry.translation:
        return "it is new or has changed"
    if entry.is_fuzzy:
        return "it has changed, and its translation is not marked as done"
    check = message_fault if name == MESSAGES else label_fault if text.figure else markdown_fault
    return check(text.english, entry.translation)


def of_catalogue(language: Language, name: str) -> Iterator[str]:
    entries = po.read(language.catalogue(name))
    for text in sources.texts_of(language.root, name):
        if found := fault(name, text, entries.get(text.key)):
            opening = textwrap.shorten(text.english, 60, placeholder=" ...")
            yield f'{text.where}: {language.code}: "{opening}": {found}'


def begun(language: Language) -> list[str]:
    """Returns what has a catalogue. The rest of a language may stay English."""
    names = (MESSAGES, *sources.pages(language.root))
    return [name for name in names if language.catalogue(name).is_file()]


def reminders(root: Path) -> list[str]:
    found = []
    for language in languages.all_in(root):
        if own := [x for name in begun(language) for x in of_catalogue(language, name)]:
            found += [*own, f"Run ./course translate {language.code}; see docs/translating.md."]
    return found
