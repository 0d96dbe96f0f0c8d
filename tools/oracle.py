"""./course oracle: checks the course against real Qt 5.15, in several ways."""

import argparse
from pathlib import Path
from typing import Any

from tools import building, compare_tables, compare_traces
from tools.api import check as api_check
from tools.book import blocks
from tools.onqt import book, exercises
from tools.onqt.programs import QtPrograms
from tools.prerequisites import require_build_tools
from tools.project import BUILD, ROOT, positive
from tools.workshop import catalog, onqt

QT_BUILD = BUILD / "oracle" / "qt"
OUR_BUILD = BUILD / "oracle" / "miniqt"
OUR_SETTINGS = ("CMAKE_BUILD_TYPE=Release", "MINIQT_STAGES=6", "MINIQT_TEST_FOLDERS=oracle/random")


def same_tests(_: argparse.Namespace) -> bool:
    """The public-API suites pass on Qt"""
    building.build(QT_BUILD)
    return building.run_tests(QT_BUILD)


def same_tables(_: argparse.Namespace) -> bool:
    """Both generators write the same tables for Qt's headers"""
    building.build(OUR_BUILD, ["stage6_moc"], "Release")
    qt_moc, include_dir = (QT_BUILD / "qt_paths.txt").read_text(encoding="utf-8").splitlines()
    our_moc = building.find_program(OUR_BUILD, "miniqt-moc")
    return compare_tables.compare(our_moc, Path(qt_moc), Path(include_dir))


def same_traces(arguments: argparse.Namespace) -> bool:
    """Random programs do the same on both libraries"""
    building.build(OUR_BUILD, ["random_miniqt"], "Release")
    building.build(QT_BUILD, ["random_qt"])
    ours = building.find_program(OUR_BUILD, "random_miniqt")
    return compare_traces.compare(
        ours, building.find_program(QT_BUILD, "random_qt"), arguments.seeds
    )


def same_api(arguments: argparse.Namespace) -> bool:
    """Each name of Qt's core is in stage 6, or is absent for a stated reason"""
    include_dir = (QT_BUILD / "qt_paths.txt").read_text(encoding="utf-8").splitlines()[1]
    compared = api_check.comparison(Path(include_dir), OUR_BUILD / "stage6_object_tree" / "include")
    return api_check.check(compared, update=arguments.update_absent)


def same_workshop(_: argparse.Namespace) -> bool:
    """The workshop's tests and programs pass on Qt"""
    return onqt.check(catalog.milestones())


def same_book(arguments: argparse.Namespace) -> bool:
    """The book's programs print on Qt what the book says"""
    return all([book.check(blocks.pages(ROOT), QtPrograms(ROOT, choice), arguments.record)
                for choice in ("5", *arguments.qt6)])


def same_exercises(_: argparse.Namespace) -> bool:
    """Each Debug exercise has its fault on Qt, and its solution cures it there"""
    return exercises.check(ROOT)


CHECKS = {"tests": same_tests, "tables": same_tables, "traces": same_traces, "api": same_api,
          "workshop": same_workshop, "book": same_book, "exercises": same_exercises}


def run(arguments: argparse.Namespace) -> int:
    require_build_tools()
    definitions = building.chosen_definitions(arguments)
    # Without Qt the first of these fails, and says what to install.
    building.configure(ROOT / "tests" / "oracle", QT_BUILD, definitions)
    building.configure(ROOT, OUR_BUILD, [*OUR_SETTINGS, *definitions])

    verdicts = {}
    only = "api" if arguments.update_absent else arguments.only
    for name in [only] if only else CHECKS:
        print(f"\n==== {CHECKS[name].__doc__} ====\n", flush=True)
        verdicts[name] = CHECKS[name](arguments)
    print()
    for name, agreed in verdicts.items():
        print(f"{'ok    ' if agreed else 'FAILED'} {CHECKS[name].__doc__}")
    return 0 if all(verdicts.values()) else 1


def register(commands: Any) -> None:
    parser = commands.add_parser("oracle", help="compare the course with real Qt 5.15")
    parser.add_argument(
        "--seeds", type=positive, default=2000, metavar="N", help="random programs (2000)"
    )
    parser.add_argument("--only", choices=CHECKS, help="run one of the comparisons")
    parser.add_argument(
        "--update-absent", action="store_true",
        help="run only the check of the API, and first rewrite its list of absent names",
    )
    parser.add_argument(
        "--qt6", action="append", nargs="?", const="6", default=[], metavar="DIR",
        help="check the book on a Qt 6 too: the system's, or the one installed in DIR",
    )
    parser.add_argument("--record", action="store_true", help="first write the book's qt blocks")
    building.add_build_options(parser)
    parser.set_defaults(run=run)
