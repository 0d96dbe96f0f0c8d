"""Checks the finished site: every link leads somewhere, and no page loads from the network."""

import html
import posixpath
import re
from pathlib import Path
from typing import Optional, Sequence
from urllib.parse import unquote, urlsplit

REFERENCE = re.compile(r"""<(\w+)\b[^<>]*?\s(?:href|src|action)="([^"]*)\"""")
ANCHOR = re.compile(r"""<\w[^<>]*?\s(?:id|name)="([^"]*)\"""")


class Site:
    def __init__(self, folder: Path) -> None:
        paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
        self.files = set(paths)
        self.texts = {name: path.read_text(encoding="utf-8", errors="replace")
                      for name, path in sorted(paths.items()) if path.suffix == ".html"}
        self.anchors = {name: set(ANCHOR.findall(text)) for name, text in self.texts.items()}

    def fault(self, page: str, tag: str, address: str) -> Optional[str]:
        parts = urlsplit(address)
        if parts.scheme or parts.netloc:
            return None if tag == "a" or parts.scheme == "data" else "would use the network"
        target = posixpath.join(posixpath.dirname(page), unquote(parts.path))
        target = posixpath.normpath(target) if parts.path else page
        if target not in self.files:
            return "leads to no page"
        if parts.fragment and unquote(parts.fragment) not in self.anchors.get(target, ()):
            return "leads to no anchor"
        return None


def problems(folder: Path, absent: Sequence[str] = ()) -> list[str]:
    """Returns what is wrong with the links in `folder`, which may lack the pages `absent`."""
    site = Site(folder)
    site.files.update(absent)
    return [
        f"{page}: {address} {fault}"
        for page, text in site.texts.items()
        for tag, address in dict.fromkeys(REFERENCE.findall(text))
        if (fault := site.fault(page, tag, html.unescape(address)))
    ]
