"""Builds the site: the references, and then the pages in each language."""

import re
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Mapping, Sequence

from tools import language
from tools.building import job_count
from tools.language import tr
from tools.project import STAGES
from tools.site import editions, links, publish, reference, runs, search
from tools.site.doxygen import Doxygen
from tools.site.editions import Edition, site_name
from tools.site.navigation import Navigation, outline
from tools.site.pages import Crawler, Page
from tools.site.reference import Reference


def write_edition(edition: Edition, navigation: Navigation, folder: Path, frame: str,
                  references: Mapping[int, Reference]) -> None:
    own = {name: page for name, page in navigation.pages.items() if edition.owns(name)}
    index = f"{edition.name_for('search-index')}.js"
    (folder / index).write_text(search.index(own, references), encoding="utf-8")
    pages = {**own, edition.name_for("contents"): navigation.contents(),
             edition.name_for("search"): search.page(index)}
    if edition.owns("README.md"):  # If there is none, the list of pages is the front page too.
        pages.setdefault("README.md", navigation.contents())
    for name, page in pages.items():
        text = navigation.framed(frame, name, page)
        (folder / site_name(name)).write_text(text, encoding="utf-8")


def link_runs(pages: dict[str, Page], edition: Edition, recorded: list[str]) -> None:
    """Puts a link to a chapter's recorded run below the command that would make it."""
    for name in (x for x in pages if edition.owns(x) and runs.page_name(x, edition) in recorded):
        link = f'<p><a href="{runs.page_name(name, edition)}">{tr("Open that run here.")}</a></p>'
        body = re.sub(r"(?s)--view.*?</pre>", lambda x: x[0] + link, pages[name].body, count=1)
        pages[name] = Page(pages[name].title, body)


def write_pages(root: Path, folder: Path, frame: str,
                references: Mapping[int, Reference]) -> list[str]:
    browsed = {name: page for each in references.values() for name, page in each.sources.items()}
    groups, spoken = outline(root), editions.all_in(root)
    crawler = Crawler(root, browsed)
    crawler.crawl(edition.name_for(name)
                  for edition in spoken for names in groups.values() for name in names)
    crawler.crawl(name for edition in spoken for name in edition.translations.values()
                  if name.endswith(".md"))
    recorded = runs.write_all(root, folder, spoken) if references else []
    for edition in spoken:
        with language.speaking(edition.code):
            link_runs(crawler.pages, edition, recorded)
            navigation = Navigation(groups, crawler.pages, edition, spoken)
            write_edition(edition, navigation, folder, frame, references)
    for name, image in {**crawler.images, "search.js": root / "docs/site/search.js"}.items():
        shutil.copyfile(image, folder / name)
    return crawler.problems


def make(root: Path, work: Path, doxygen: Doxygen, stages: Sequence[int]) -> list[str]:
    frame = doxygen.frame(work / "frame")
    with ThreadPoolExecutor(int(job_count())) as pool:
        references = dict(zip(stages, pool.map(
            lambda stage: reference.build(root, stage, doxygen, work / str(stage)), stages)))

    problems = [problem for each in references.values() for problem in each.problems]
    problems += write_pages(root, doxygen.html, frame, references)
    absent = [f"stage{stage}/index.html" for stage in STAGES if stage not in stages]
    problems += links.problems(doxygen.html, absent)
    return list(dict.fromkeys(problems))  # A carried file draws its warnings in every stage.


def build(root: Path, folder: Path, theme: Path, stages: Sequence[int]) -> list[str]:
    """Builds the site in `folder`, with the references of `stages`. Returns what is wrong."""
    publish.check(folder)
    # It is made from nothing, so that a page left from an earlier build cannot hide a broken link.
    with tempfile.TemporaryDirectory() as name, language.speaking(language.ENGLISH):
        work = Path(name).resolve()
        problems = make(root, work, Doxygen(root, theme, work / "html"), stages)
        publish.publish(work / "html", folder)
    return problems
