"""./course docs: builds the site."""

import argparse
import html
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Mapping, Sequence

from tools.building import job_count
from tools.project import BUILD, ROOT, STAGES
from tools.site import links, publish, reference, search
from tools.site.doxygen import Doxygen, find_theme, require_tools
from tools.site.navigation import Navigation, outline
from tools.site.pages import Crawler, site_name
from tools.site.reference import Reference


def write_pages(root: Path, folder: Path, frame: str,
                references: Mapping[int, Reference]) -> list[str]:
    browsed = {name: page for each in references.values() for name, page in each.sources.items()}
    groups = outline(root)
    crawler = Crawler(root, browsed)
    crawler.crawl(name for names in groups.values() for name in names)
    navigation = Navigation(groups, crawler.pages)

    # Without a README, the list of pages is the front page too.
    pages = {"README.md": navigation.contents(), **crawler.pages,
             "contents": navigation.contents(), "search": search.PAGE}
    for name, page in pages.items():
        text = frame.replace("@TITLE@", html.escape(page.title))
        text = text.replace("@BODY@", navigation.layout(name, page))
        (folder / site_name(name)).write_text(text, encoding="utf-8")
    for name, image in {**crawler.images, "search.js": root / "docs/site/search.js"}.items():
        shutil.copyfile(image, folder / name)
    index = search.index(crawler.pages, references)
    (folder / "search-index.js").write_text(index, encoding="utf-8")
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
    with tempfile.TemporaryDirectory() as name:
        work = Path(name).resolve()
        problems = make(root, work, Doxygen(root / "docs/site", theme, work / "html"), stages)
        publish.publish(work / "html", folder)
    return problems


def run(arguments: argparse.Namespace) -> int:
    require_tools()
    theme = find_theme(arguments.theme)
    folder = arguments.build_dir.resolve() / "html"
    print("Building the site ...", flush=True)
    problems = build(ROOT, folder, theme, [] if arguments.pages_only else list(STAGES))
    print("\n".join([*problems, f"Problems: {len(problems)}. Open {folder / 'index.html'}"]))
    return 1 if problems and arguments.strict else 0


def register(commands: Any) -> None:
    parser = commands.add_parser("docs", help="build the site: the book and six API references")
    parser.add_argument("--strict", action="store_true",
                        help="fail on a warning, an undocumented public symbol or a broken link")
    parser.add_argument("--pages-only", action="store_true", help="leave out the API references")
    parser.add_argument("--theme", type=Path, metavar="DIR", help="where doxygen-awesome-css is")
    parser.add_argument("--build-dir", type=Path, default=BUILD / "docs", metavar="DIR",
                        help="the site goes in DIR/html (default: build/docs)")
    parser.set_defaults(run=run)
