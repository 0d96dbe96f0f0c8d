"""Cuts Markdown into the texts that a translator sees, and the pieces between them.

A text is a paragraph, a list item, a heading, a table row, the summary of a folded part, or a
comment beside a shell command. Code and outputs are never texts, so they cannot differ between
languages. This is no Markdown parser: it needs only to know where a paragraph ends.
"""

import re
from dataclasses import dataclass, replace
from typing import Callable, Iterator, Optional

from tools.book.blocks import FENCE, with_fences

CODE_SPAN = re.compile(r"(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)")
LINK_TARGET = re.compile(r"(?<=\]\()(?:[^\s()]|\([^\s()]*\))+(?=\))")
ITEM = re.compile(r"( *(?:> *)*(?:[-*+]|(\d+)[.)]) +)(.*)()")
# Each has three groups: what comes before the text, the text, and what comes after it.
HEADING = re.compile(r"(#{1,6} +)(.*)()")
ONE_LINE = (HEADING, re.compile(r"(.*<summary>)(.*)(</summary>.*)"), re.compile(r"( *)(\|.*)()"))
SHELL_COMMENT = re.compile(r"((?:.*\s)?# )(.*)()")
PARAGRAPH = re.compile(r"( *(?:> *)*)(.*)()")
NO_TEXT = re.compile(r"[ >]*(</?details( open)?>|<!--.*-->|<a id=\S+></a>)? *")


@dataclass(frozen=True)
class Segment:
    line: int
    before: str
    text: str = ""  # On one line, however the page wraps it.
    after: str = ""
    source: str = ""  # The whole segment as the page has it.
    is_code: bool = False

    @property
    def is_heading(self) -> bool:
        return self.before.startswith("#") and not self.is_code

    @property
    def has_words(self) -> bool:
        words = LINK_TARGET.sub("", CODE_SPAN.sub("", self.text))
        return bool(re.search(r"[A-Za-z]{2}", words))

    def with_text(self, text: str) -> str:
        return f"{self.before}{text}{self.after}\n"


def split_by(pattern: "re.Pattern[str]", number: int, line: str) -> Optional[Segment]:
    match = pattern.fullmatch(line)
    if not match:
        return None
    text, after = match.groups()[-2:]
    return Segment(number, match[1], text, after, line + "\n")


def code_line(number: int, line: str, language: str) -> Segment:
    comment = split_by(SHELL_COMMENT, number, line) if language == "sh" else None
    return replace(comment or Segment(number, line, source=line + "\n"), is_code=True)


def closed_line(number: int, line: str) -> Optional[Segment]:
    """Returns the segment of a line that the next line cannot continue."""
    if NO_TEXT.fullmatch(line):
        return Segment(number, line, source=line + "\n")
    return next(filter(None, (split_by(pattern, number, line) for pattern in ONE_LINE)), None)


def starts_item(line: str, paragraph: Optional[Segment]) -> bool:
    item = ITEM.fullmatch(line)
    # A wrapped sentence may well begin with "2019. ".
    return bool(item and (item[2] in (None, "1") or not paragraph or paragraph.before.strip(" >")
                          or len(item[1]) - len(item[1].lstrip()) < len(paragraph.before)))


def segments(markdown: str) -> Iterator[Segment]:
    paragraph: Optional[Segment] = None
    language = ""
    for number, (line, fenced) in enumerate(with_fences(markdown.splitlines()), 1):
        if fence := FENCE.match(line):
            language = line[fence.end():].strip()
        closed = code_line(number, line, language) if fenced else closed_line(number, line)
        is_item = not closed and starts_item(line, paragraph)
        if paragraph and not closed and not is_item:
            paragraph = replace(paragraph, text=f"{paragraph.text} {line.lstrip(' >')}",
                                source=f"{paragraph.source}{line}\n")
            continue
        yield from filter(None, (paragraph, closed))
        paragraph = None if closed else split_by(ITEM if is_item else PARAGRAPH, number, line)
    if paragraph:
        yield paragraph


def texts(markdown: str) -> list[Segment]:
    return [segment for segment in segments(markdown) if segment.has_words]


def outside_code(text: str, change: Callable[[str], str]) -> str:
    """Applies `change` to `text`, with each code span set aside meanwhile."""
    spans = [span[0] for span in CODE_SPAN.finditer(text)]
    changed = change(CODE_SPAN.sub("`\0`", text))
    return re.sub("`\0`", lambda _: spans.pop(0), changed)


def with_links(text: str, change: Callable[[str], str]) -> str:
    return outside_code(text, lambda prose: LINK_TARGET.sub(lambda link: change(link[0]), prose))


def links(text: str) -> list[str]:
    return LINK_TARGET.findall(CODE_SPAN.sub("", text))


def with_closed_emphasis(text: str) -> str:
    """CommonMark ignores a ** between punctuation and a letter, as in Chinese. A space cures it."""
    def spaced(bold: "re.Match[str]") -> str:
        before, after = bold.string[:bold.start()][-1:], bold.string[bold.end():][:1]
        return (" " * (before.isalnum() and not bold[1][0].isalnum()) + bold[0]
                + " " * (after.isalnum() and not bold[1][-1].isalnum()))

    return outside_code(text, lambda prose: re.sub(r"\*\*(.+?)\*\*", spaced, prose))
