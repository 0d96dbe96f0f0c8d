"""./course book: refreshes or checks the book. ./course run: runs one of its programs."""

import argparse
import difflib
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from tools import outputs, sync
from tools.book import blocks, figures, shape
from tools.book.programs import PROGRAM, Programs
from tools.book.refresh import Refresher
from tools.onqt.programs import QtPrograms
from tools.project import BUILD, ROOT, CourseError


def chosen_pages(root: Path, names: list[str]) -> list[Path]:
    """Returns the pages that `names` give by chapter number or by path; all if there is none."""
    chosen = []
    for name in names:
        matches = [x for x in shape.chapters(root) if x.name.startswith(name.zfill(2))
                   or shape.label(x) == name]
        if not matches and not Path(name).is_file():
            raise CourseError(f"'{name}' is neither a chapter's number nor a Markdown file")
        chosen += matches or [Path(name).resolve()]
    return chosen or blocks.pages(root)


def check(refresher: Refresher, pages: list[Path]) -> int:
    faults: list[str] = []
    for page in pages:
        try:
            old, new = blocks.read(page).splitlines(), refresher.text_of(page).splitlines()
            faults += difflib.unified_diff(old, new, str(page), "what it should hold", lineterm="")
        except CourseError as error:
            faults.append(str(error))
    faults += [f"{svg}: out of date" for svg in refresher.stale_figures]
    print("\n".join([*faults, "Run ./course book." if faults else "The book is up to date."]))
    return 1 if faults else 0


def redraw(svg: Path, dot: str) -> None:
    outputs.check_file(svg, "figure", figures.is_drawing)
    try:
        outputs.write(svg, figures.draw(dot).encode())
    except CourseError as error:
        raise CourseError(f"{svg}: {error}") from error
    print(f"{svg.name}: drawn")


def replace_page(root: Path, page: Path, text: str) -> None:
    """Keeps the earlier version, because someone may have written between a pair of markers."""
    backup = sync.back_up(root if root in page.parents else page.parent, [page])
    outputs.write(page, text.encode())
    print(f"{page.name}: refreshed; the earlier version is in {backup}")


def update(refresher: Refresher, pages: list[Path]) -> int:
    for page in pages:
        text = refresher.text_of(page)
        if text != blocks.read(page):
            replace_page(refresher.programs.root, page, text)
        while refresher.stale_figures:
            redraw(*refresher.stale_figures.popitem())
        if page in shape.chapters(refresher.programs.root):
            print(f"{page.name}:", "; ".join([f"{shape.word_count(page)} words",
                                              *shape.problems(page)]))
    return 0


def run_book(arguments: argparse.Namespace) -> int:
    pages = chosen_pages(ROOT, arguments.pages)
    refresher = Refresher(Programs(ROOT, arguments.build_dir), arguments.record)
    if not arguments.no_build:
        refresher.build_for(pages)
    return check(refresher, pages) if arguments.check else update(refresher, pages)


def run_program(arguments: argparse.Namespace) -> int:
    name = arguments.program
    if not PROGRAM.fullmatch(name):
        raise CourseError(f"'{name}' is not a program's name; those look like stage2_demo")
    if name.startswith("qt") and not arguments.qt:
        raise CourseError(f"{name} exists only on real Qt; put --qt 6 before its name")
    programs = (QtPrograms(ROOT, arguments.qt) if arguments.qt
                else Programs(ROOT, arguments.build_dir))
    if not Path(programs.manifest().get(name, "")).is_file():
        print(f"Building {name} ...", file=sys.stderr)
    programs.build([name])
    if arguments.path:
        print(programs.entry(name))
        return 0
    status = subprocess.call([programs.entry(name), *arguments.arguments],
                             env={**programs.settings(), **os.environ})
    if status < 0:
        print(f"course: {name} was ended by signal {-status}", file=sys.stderr)
    return 128 - status if status < 0 else status


def register(commands: Any) -> None:
    run = commands.add_parser("run", help="build and run one demo, book example or generator")
    run.add_argument("--path", action="store_true", help="build it and print its path instead")
    run.add_argument("--qt", metavar="5|6|DIR", help="on real Qt: the system's, or the Qt 6 in DIR")
    run.add_argument("program", help="such as stage2_demo or stage3_moc")
    run.add_argument("arguments", nargs=argparse.REMAINDER, help="passed to the program")
    run.set_defaults(run=run_program)

    book = commands.add_parser("book", help="refresh the book's listings, outputs and figures")
    book.add_argument("pages", nargs="*", metavar="PAGE", help="a chapter's number, or a path")
    mode = book.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="change nothing; fail if any is stale")
    mode.add_argument("--record", action="store_true", help="redo transcripts and errors too")
    book.add_argument("--no-build", action="store_true", help="use the programs as they are")
    book.set_defaults(run=run_book)

    for parser in (run, book):
        parser.add_argument("--build-dir", type=Path, default=BUILD / "book", metavar="DIR",
                            help="where to build (default: build/book)")
