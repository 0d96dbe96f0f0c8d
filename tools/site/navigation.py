"""The order of the pages, and the links that follow from it: the sidebar, previous and next."""

import html
from pathlib import Path
from typing import Mapping
from urllib.parse import quote

from tools.site.pages import Page, site_name

GROUPS = {
    "Start": ("README.md", "README.*.md", "docs/reading-guide.md"),
    "The book": ("docs/book/README.md", "docs/book/[0-9]*.md"),
    "Stages": ("stage*/README.md",),
    "Look-up pages": ("docs/*.md",),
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
    def __init__(self, groups: Mapping[str, list[str]], pages: Mapping[str, Page]) -> None:
        self.groups = groups
        self.pages = pages

    def link(self, name: str, attributes: str = "", form: str = "{}") -> str:
        title = "中文简介" if name == "README.zh-CN.md" else self.pages[name].title
        label = form.format(html.escape(title))
        return f'<a href="{quote(site_name(name))}"{attributes}>{label}</a>'

    def sidebar(self, current: str) -> str:
        return "".join(
            f"<h2>{title}</h2>"
            + "".join(self.link(x, ' aria-current="page"' if x == current else "") for x in names)
            for title, names in self.groups.items() if names
        )

    def contents(self) -> Page:
        """Returns the sidebar as a page, for screens that are too narrow to show it."""
        lists = "".join(
            f"<h2>{title}</h2><ul>{''.join(f'<li>{self.link(x)}</li>' for x in names)}</ul>"
            for title, names in self.groups.items() if names
        )
        return Page("All pages", f"<h1>All pages</h1>{lists}")

    def turn(self, name: str) -> str:
        """Returns the links to the pages before and after `name` in its group."""
        names = [x for group in self.groups.values() if name in group for x in group]
        if len(names) < 2:
            return ""
        index = names.index(name)
        links = [self.link(x, ' rel="prev"', "← {}") for x in names[:index][-1:]]
        links += [self.link(x, ' rel="next"', "{} →") for x in names[index + 1:][:1]]
        return f'<nav class="turn">{"".join(links)}</nav>'

    def layout(self, name: str, page: Page) -> str:
        language = ' lang="zh-CN"' if name.endswith(".zh-CN.md") else ""
        return (f'<div class="layout"><aside>{self.sidebar(name)}</aside>\n'
                f"<article{language}>{page.body}\n{self.turn(name)}</article></div>\n")
