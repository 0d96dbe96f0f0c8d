"""Writes each language's pages and figures. A text with no translation stays English."""

import posixpath
import re
from pathlib import Path
from typing import Iterator, Mapping, Optional

from tools.book.blocks import read
from tools.translation import labels, languages, po, segments, sources
from tools.translation.anchors import Anchors
from tools.translation.languages import Language

SIGNATURE = "<!-- Made by ./course sync"


class Edition:
    """The pages that one language has a catalogue for, and their figures."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.root = language.root
        self.words = {page: po.translations(language.catalogue(page))
                      for page in sources.pages(self.root) if language.has(page)}
        self.figures = {figure: page for page in self.words
                        for figure in sources.figures_of(self.root, page)}

    def link(self, page: str, link: str) -> str:
        """A translator keeps the English link. It leads to a translation where there is one."""
        path, mark, anchor = link.partition("#")
        if not path or ":" in path:
            return link
        target = sources.target_of(page, path)
        if f"{target}/README.md" in self.words:
            target += "/README.md"
        if target in self.words or target in self.figures:
            target = self.language.path_of(target)
        folder = posixpath.dirname(self.language.path_of(page))
        return posixpath.relpath(f"/{target}", f"/{folder}") + mark + anchor

    def text(self, page: str, segment: segments.Segment) -> str:
        if self.language.path_of(page) in segments.links(segment.text):  # The language switch.
            return f"[English]({page}) · {self.language.notice}"
        text = self.words[page].get(("", segment.text), segment.text)
        if segment.is_code:
            return text
        return segments.with_links(segments.with_closed_emphasis(text),
                                   lambda link: self.link(page, link))

    def lines(self, page: str) -> Iterator[str]:
        english, own = Anchors(), Anchors()
        for segment in segments.segments(read(self.root / page)):
            if segment.source.startswith("<!--") and not segment.is_code:
                continue
            text = self.text(page, segment) if segment.text else ""
            if segment.is_heading:  # Links name the English anchors, so each heading keeps its own.
                anchor = english.next(without_links(segment.text))
                if anchor != own.next(without_links(text)):
                    yield f'<a id="{anchor}"></a>\n\n'
            yield segment.with_text(text)

    def page(self, page: str) -> str:
        catalogue = self.language.catalogue(page).relative_to(self.root).as_posix()
        return f"{SIGNATURE} from {page} and {catalogue}. Edit those. -->\n\n" + "".join(
            self.lines(page))

    def figure(self, figure: str) -> str:
        words, name = self.words[self.figures[figure]], posixpath.basename(figure)
        svg = labels.translated(read(self.root / figure), lambda label: words.get((name, label)))
        opening = f'<svg xml:lang="{self.language.tag}"'
        return f"{SIGNATURE} from {figure}. -->\n" + svg.replace("<svg", opening, 1)

    def files(self) -> dict[Path, Optional[bytes]]:
        made = {**{page: self.page(page) for page in self.words},
                **{figure: self.figure(figure) for figure in self.figures}}
        earlier = [path for path in (self.root / "docs" / self.language.code).rglob("*")
                   if path.is_file() and path.read_bytes().startswith(SIGNATURE.encode())]
        return {**dict.fromkeys(earlier),
                **{self.root / self.language.path_of(x): text.encode() for x, text in made.items()}}


def without_links(heading: str) -> str:
    return re.sub(r"\]\([^)]*\)", "", heading)


def wanted_files(root: Path) -> Mapping[Path, Optional[bytes]]:
    return {path: content for language in languages.all_in(root)
            for path, content in Edition(language).files().items()}
