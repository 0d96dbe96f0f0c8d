"""./course tour: builds each stage on its own and runs its demo."""

import argparse
import subprocess
from typing import Any, Sequence

from tools import building
from tools.language import page_for, tr, translatable
from tools.prerequisites import require_build_tools
from tools.project import BUILD, ROOT, STAGES, CourseError, stage_number

TITLES = {
    1: translatable("hiding a class's data behind a pointer"),
    2: translatable("one d-pointer for a whole hierarchy"),
    3: translatable("tables that describe a class, and the generator that writes them"),
    4: translatable("signals and slots, connected by name"),
    5: translatable("signals and slots, connected by pointer"),
    6: translatable("the object tree, events and threads"),
}


def visit(stage: int, definitions: Sequence[str]) -> None:
    heading = tr("Stage {stage} of {count}: {title}", stage=stage, count=len(STAGES),
                 title=tr(TITLES[stage]))
    print(f"\n==== {heading} ====\n", flush=True)
    folder = BUILD / "tour" / STAGES[stage]
    settings = ["CMAKE_BUILD_TYPE=Debug", "BUILD_TESTING=OFF", *definitions]
    if (ROOT / STAGES[stage] / "support/helpers").is_dir():
        settings.insert(0, "MINIQT_HELPERS=OFF")  # No demo uses them.
    building.configure(ROOT / STAGES[stage], folder, settings)
    building.build(folder, [f"stage{stage}_demo"])

    demo = building.find_program(folder, f"stage{stage}_demo")
    print(tr("Running {demo}\n", demo=demo.relative_to(ROOT)), flush=True)
    status = subprocess.run([str(demo)]).returncode
    if status != 0:
        raise CourseError(tr("stage {stage}'s demo ended with status {status}", stage=stage,
                             status=status))
    page = page_for(ROOT / STAGES[stage] / "README.md").relative_to(ROOT).as_posix()
    print(tr("\nHow it works: {page}", page=page), flush=True)


def run(arguments: argparse.Namespace) -> int:
    require_build_tools()
    for stage in [arguments.stage] if arguments.stage else STAGES:
        visit(stage, building.chosen_definitions(arguments))
    return 0


def register(commands: Any) -> None:
    parser = commands.add_parser("tour", help=tr("build and run the demos, one stage at a time"))
    parser.add_argument("stage", nargs="?", type=stage_number, metavar="N", help=tr("only stage N"))
    building.add_build_options(parser)
    parser.set_defaults(run=run)
