"""./course diff: shows what a stage changes, comparing it whole with the stage before."""

import argparse
import difflib
import sys
from pathlib import Path
from typing import Any, Iterator, Optional

from tools import carried
from tools.language import tr
from tools.project import ROOT, stage_number

COLOURS = {"+++": "1", "---": "1", "@@": "36", "+": "32", "-": "31"}


def lines_of(path: Optional[Path]) -> list[str]:
    return path.read_text(encoding="utf-8-sig", errors="replace").splitlines() if path else []


def file_diffs(root: Path, stage: int) -> Iterator[tuple[str, list[str]]]:
    """Yields the name and unified diff of each changed file, the library's files first."""
    # Stages 1 and 2 both start from nothing.
    before = carried.whole_stage(root, stage - 1) if stage > carried.FIRST_STAGE else {}
    for name, new in carried.own_files(root, stage).items():
        old = before.get(name)
        old_label = old.relative_to(root).as_posix() if old else "/dev/null"
        new_label = new.relative_to(root).as_posix()
        diff = difflib.unified_diff(lines_of(old), lines_of(new), old_label, new_label, lineterm="")
        if lines := list(diff):
            yield name, lines


def coloured(line: str) -> str:
    for start, colour in COLOURS.items():
        if line.startswith(start):
            return f"\033[{colour}m{line}\033[0m"
    return line


def summary(name: str, diff: list[str]) -> str:
    added, removed = (sum(line.startswith(sign) for line in diff[2:]) for sign in "+-")
    kind = "new" if diff[0] == "--- /dev/null" else "rewritten"
    return f"{kind:9} {added:+5} {f'-{removed}':>5}  {name}"


def run(arguments: argparse.Namespace) -> int:
    for name, diff in file_diffs(ROOT, arguments.stage):
        if arguments.stat:
            print(summary(name, diff))
        else:
            print("\n".join(map(coloured, diff) if sys.stdout.isatty() else diff))
    return 0


def register(commands: Any) -> None:
    parser = commands.add_parser("diff", help=tr("show what stage N adds to the stage before"))
    parser.add_argument("stage", type=stage_number, metavar="N")
    parser.add_argument("--stat", action="store_true", help=tr("one line for each file"))
    parser.set_defaults(run=run)
