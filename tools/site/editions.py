"""The site's languages: which page belongs to which, and the bar that leads between them."""

import html
from dataclasses import dataclass
from pathlib import Path
from typing import Mapping, Optional, Sequence
from urllib.parse import quote

from tools.language import ENGLISH, tr
from tools.project import STAGES
from tools.translation import languages, sources

MADE_PAGES = ("contents", "search", "search-index")


def site_name(name: str) -> str:
    """Returns the file name on the site of the page for the path `name`."""
    if name == "README.md":
        return "index.html"
    return name.removesuffix(".md").replace("/", "--").lstrip(".") + ".html"


@dataclass(frozen=True)
class Edition:
    code: str
    name: str
    tag: str
    translations: Mapping[str, str]  # By the English page. English itself has none.
    foreign: frozenset[str] = frozenset()  # For English: the pages of the other editions.

    def name_for(self, english: str) -> str:
        return self.translations.get(english, english)

    def english_of(self, name: str) -> str:
        return next((key for key, own in self.translations.items() if own == name), name)

    def owns(self, name: str) -> bool:
        if self.code == ENGLISH:
            return name not in self.foreign
        return name in self.translations.values()

    def address(self, english: str) -> str:
        return quote(site_name(self.name_for(english)))


def all_in(root: Path) -> list[Edition]:
    """Returns English, and then each translation."""
    others = [
        Edition(x.code, x.name, x.tag,
                {**{name: f"{name}.{x.code}" for name in MADE_PAGES},
                 **{name: x.path_of(name) for name in sources.pages(root) if x.has(name)}})
        for x in languages.all_in(root)
    ]
    foreign = frozenset(name for edition in others for name in edition.translations.values())
    return [Edition(ENGLISH, "English", "en", {}, foreign), *others]


def switch(edition: Edition, editions: Sequence[Edition], english: str, top: str) -> str:
    """Leads to the same page in each other language, or else to that language's list of pages."""
    return "".join(
        f'<a class="site-language" lang="{x.tag}" hreflang="{x.tag}" href="{top}'
        f'{x.address(english if x.owns(x.name_for(english)) else "contents")}">'
        f"{html.escape(x.name)}</a>"
        for x in editions if x is not edition)


def bar(edition: Edition, editions: Sequence[Edition], english: str,
        stage: Optional[int] = None) -> str:
    """Returns the bar of the page whose English name is `english`, or of a stage's reference."""
    top = "../" if stage else ""
    stages = "".join('<a href="{0}stage{1}/index.html"{2}>{1}</a>'.format(
        top, number, ' aria-current="true"' * (number == stage)) for number in STAGES)
    search = html.escape(tr("Search"))
    return f"""<nav class="site-bar">
  <a class="site-name" href="{top}{edition.address("README.md")}">Inside QObject</a>
  <a href="{top}{edition.address("docs/book/README.md")}">{tr("Book")}</a>
  <a href="{top}{edition.address("contents")}">{tr("All pages")}</a>
  <span class="site-stages">{tr("API of stage {links}", links=stages)}</span>
  <form action="{top}{edition.address("search")}" role="search">
    <input type="search" name="q" placeholder="{search}" aria-label="{search}"/>
  </form>
  {switch(edition, editions, english, top)}
</nav>"""
