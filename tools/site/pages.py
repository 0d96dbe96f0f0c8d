"""Gives every Markdown page, and every file or folder that a page links to, a page on the site."""

import html
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable, Mapping
from urllib.parse import quote, unquote, urlsplit

from tools.site.editions import site_name
from tools.site.highlight import highlight
from tools.site.markdown import Converter, plain_text

# Made by a build, so not in a repository browser either.
UNPUBLISHED = ("build", "workspace", "__pycache__")


@dataclass(frozen=True)
class Page:
    title: str
    body: str


def is_published(name: str) -> bool:
    return not any(part in UNPUBLISHED or part in ("..", ".git") for part in name.split("/"))


class Crawler:
    """Follows links from page to page. `browsed` has the files that Doxygen made a page for."""

    def __init__(self, root: Path, browsed: Mapping[str, str]) -> None:
        self.root = root
        self.browsed = browsed
        self.waiting: list[str] = []
        self.pages: dict[str, Page] = {}
        self.images: dict[str, Path] = {}
        self.problems: list[str] = []

    def crawl(self, names: Iterable[str]) -> None:
        self.waiting += names
        while self.waiting:
            name = self.waiting.pop()
            if name not in self.pages:
                self.pages[name] = self.page(name)

    def page(self, name: str) -> Page:
        path = self.root / name
        if path.is_dir():
            return self.folder_page(name)
        text = path.read_text(encoding="utf-8-sig", errors="replace")
        if path.suffix != ".md":
            return source_page(name, text)
        converter = Converter(lambda link, image: self.resolve(name, link, image))
        body = converter.convert(text)
        self.problems += [f"{name}: {problem}" for problem in converter.problems]
        title = re.search(r"<h1[^>]*>(.*?)</h1>", body)
        return Page(plain_text(title[1]) if title else name, body)

    def folder_page(self, name: str) -> Page:
        items = ""
        for entry in sorted((self.root / name).iterdir()):
            if is_published(entry.name) and entry.name[0] != "." and entry.name != "carried":
                address = self.resolve(f"{name}/", quote(entry.name), False, readme=False)
                label = html.escape(entry.name) + ("/" if entry.is_dir() else "")
                items += f'<li><a href="{address}">{label}</a></li>'
        return Page(f"{name}/", f"<h1>{html.escape(name)}/</h1><ul>{items}</ul>")

    def resolve(self, page: str, link: str, image: bool, readme: bool = True) -> str:
        """Returns the address on the site of `link`, which is written in the file `page`."""
        parts = urlsplit(link)
        if parts.scheme or parts.netloc or not parts.path:
            return link
        name = Path(os.path.normpath(os.path.join(os.path.dirname(page), unquote(parts.path))))
        path = self.root / name
        if name.is_absolute() or not is_published(name.as_posix()) or not path.exists():
            self.problems.append(f"{page}: the link {link} leads to no file of the project")
            return "#"
        if image:
            self.images[name.as_posix().replace("/", "--")] = path
            return quote(name.as_posix().replace("/", "--"))
        if readme and (path / "README.md").is_file():
            name /= "README.md"
        return self.address(name.as_posix(), parts.fragment)

    def address(self, name: str, anchor: str) -> str:
        line = None if name.endswith(".md") else re.fullmatch(r"L(\d+)(-L\d+)?", anchor)
        anchor = f"l{int(line[1]):05}" if line else anchor  # As Doxygen names a line.
        if name not in self.browsed:
            self.waiting.append(name)
        return self.browsed.get(name, quote(site_name(name))) + (f"#{anchor}" if anchor else "")


def source_page(name: str, text: str) -> Page:
    lines = highlight(text.rstrip("\n"), name.rpartition(".")[2]).split("\n")
    code = "\n".join(f'<span class="number" id="l{number:05}">{number}</span>{line}'
                     for number, line in enumerate(lines, 1))
    return Page(name, f"<h1>{html.escape(name)}</h1><pre>{code}</pre>")
