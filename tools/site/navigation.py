"""The order of the pages, and the links that follow from it: the sidebar, previous and next."""

import html
from pathlib import Path
from typing import Mapping, Sequence
from urllib.parse import quote

from tools.language import tr, translatable
from tools.site import editions
from tools.site.editions import Edition, site_name
from tools.site.pages import Page

GROUPS = {
    translatable("Start"): ("README.md", "docs/reading-guide.md"),
    translatable("The book"): ("docs/book/README.md", "docs/book/[0-9]*.md"),
    translatable("The workshop"): ("docs/workshop/README.md", "docs/workshop/[0-9]*.md"),
    translatable("Stages"): ("stage*/README.md",),
    translatable("Look-up pages"): ("docs/*.md",),
}


def outline(root: Path) -> dict[str, list[str]]:
    """Returns the paths of the pages in each group. A page is in the first group that names it."""
    groups: dict[str, list[str]] = {}
    for title, patterns in GROUPS.items():
        names = [path.relative_to(root).as_posix()
                 for pattern in patterns for path in sorted(root.glob(pattern))]
        groups[title] = [x for x in names if not any(x in earlier for earlier in groups.values())]
    return groups


class Navigation:
    """Leads through one edition, and to the English page where that has no translation."""

    def __init__(self, groups: Mapping[str, list[str]], pages: Mapping[str, Page],
                 edition: Edition, all_editions: Sequence[Edition]) -> None:
        self.groups = {tr(title): list(map(edition.name_for, names))
                       for title, names in groups.items() if names}
        self.pages = pages
        self.edition = edition
        self.all_editions = all_editions

    def link(self, name: str, attributes: str = "", form: str = "{}") -> str:
        label = form.format(html.escape(self.pages[name].title))
        return f'<a href="{quote(site_name(name))}"{attributes}>{label}</a>'

    def sidebar(self, current: str) -> str:
        return "".join(
            f"<h2>{title}</h2>"
            + "".join(self.link(x, ' aria-current="page"' if x == current else "") for x in names)
            for title, names in self.groups.items()
        )

    def contents(self) -> Page:
        """Returns the sidebar as a page, for screens that are too narrow to show it."""
        lists = "".join(
            f"<h2>{title}</h2><ul>{''.join(f'<li>{self.link(x)}</li>' for x in names)}</ul>"
            for title, names in self.groups.items()
        )
        title = tr("All pages")
        return Page(title, f"<h1>{title}</h1>{lists}")

    def turn(self, name: str) -> str:
        """Returns the links to the pages before and after `name` in its group."""
        names = [x for group in self.groups.values() if name in group for x in group]
        if len(names) < 2:
            return ""
        index = names.index(name)
        links = [self.link(x, ' rel="prev"', "← {}") for x in names[:index][-1:]]
        links += [self.link(x, ' rel="next"', "{} →") for x in names[index + 1:][:1]]
        return f'<nav class="turn">{"".join(links)}</nav>'

    def framed(self, frame: str, name: str, page: Page) -> str:
        bar = editions.bar(self.edition, self.all_editions, self.edition.english_of(name))
        body = (f'{bar}\n<div class="layout"><aside>{self.sidebar(name)}</aside>\n'
                f"<article>{page.body}\n{self.turn(name)}</article></div>\n")
        frame = frame.replace('<html lang="en">', f'<html lang="{self.edition.tag}">')
        return frame.replace("@TITLE@", html.escape(page.title)).replace("@BODY@", body)
