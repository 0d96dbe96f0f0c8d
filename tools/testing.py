"""./course test: builds the course and runs its tests through CTest."""

import argparse
from typing import Any

from tools import building
from tools.language import tr
from tools.prerequisites import require_build_tools
from tools.project import BUILD, ROOT, stage_number


def run(arguments: argparse.Namespace) -> int:
    require_build_tools()
    folder = BUILD / "test"
    # A stage's build target and its tests' label have the same name.
    stage = f"stage{arguments.stage}" if arguments.stage else ""
    building.configure(ROOT, folder, building.chosen_definitions(arguments))
    building.build(folder, [stage] if stage else [])
    return 0 if building.run_tests(folder, stage, arguments.all) else 1


def register(commands: Any) -> None:
    parser = commands.add_parser("test", help=tr("build everything and run the tests"))
    parser.add_argument("stage", nargs="?", type=stage_number, metavar="N", help=tr("only stage N"))
    parser.add_argument("--all", action="store_true",
                        help=tr("also the slow tests of the exercise and grading commands"))
    building.add_build_options(parser)
    parser.set_defaults(run=run)
