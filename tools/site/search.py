"""The index that docs/site/search.js reads: every section of every page, and every symbol."""

import html
import json
import re
from typing import Iterator, Mapping
from urllib.parse import quote

from tools.language import tr
from tools.site.editions import site_name
from tools.site.markdown import plain_text
from tools.site.pages import Page
from tools.site.reference import Reference


def page(index_script: str) -> Page:
    title = tr("Search")
    words = {"prompt": tr("Type a word or a name in the box above."), "pages": tr("Pages"),
             "stages": tr("in stage")}
    data = "".join(f' data-{name}="{html.escape(text)}"' for name, text in words.items())
    return Page(title, f'<h1>{title}</h1><div id="results"{data}></div>'
                       f'<script src="{index_script}"></script><script src="search.js"></script>')


def sections(name: str, page: Page) -> Iterator[dict[str, str]]:
    pieces = re.split(r'<h\d id="([^"]*)">(.*?)</h\d>', page.body)
    for anchor, heading, body in zip(pieces[1::3], map(plain_text, pieces[2::3]), pieces[3::3]):
        yield {
            "title": heading if heading == page.title else f"{page.title} › {heading}",
            "url": f"{quote(site_name(name))}#{anchor}",
            "text": " ".join(plain_text(body).split()),
        }


def index(pages: Mapping[str, Page], references: Mapping[int, Reference]) -> str:
    """Returns a script and not JSON, because a page opened from disk may not fetch a file."""
    symbols: dict[str, dict[int, str]] = {}
    for stage, reference in references.items():
        for name, address in reference.symbols.items():
            symbols.setdefault(name, {})[stage] = address
    found = [section for name in sorted(pages) for section in sections(name, pages[name])]
    data = json.dumps({"sections": found, "symbols": symbols}, ensure_ascii=False)
    return f"window.searchIndex = {data};\n"
