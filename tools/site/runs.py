"""Records the runs that the chapters ask the reader to step through, for the site to link to."""

import argparse
import re
import shlex
import tempfile
from pathlib import Path

from tools import outputs
from tools.book.blocks import read
from tools.book.shape import chapters
from tools.project import CourseError
from tools.site.editions import site_name
from tools.tryout import program
from tools.tryout.builds import Build, BuildError
from tools.tryout.running import environment
from tools.view import document, recording, running

COMMAND = re.compile(r"(?m)^\./course try (\S+ .*--view .*)$")
SECONDS = 20


def page_name(chapter: str) -> str:
    """A translated chapter has the same file name, and so the same run."""
    return f"run--{Path(chapter).stem}.html"


def page_of(root: Path, command: str) -> bytes:
    parser = argparse.ArgumentParser()
    parser.add_argument("source", type=Path)
    parser.add_argument("--stage", type=int, default=6)
    parser.add_argument("--view")
    ours, _, theirs = command.partition(" -- ")
    asked = parser.parse_args(shlex.split(ours))
    found, top = program.find([root / asked.source]), root / "build/try"
    outputs.claim_folder(top)
    with tempfile.TemporaryDirectory(dir=top) as name:
        try:
            executable, _ = Build(top, asked.stage).build(found, Path(name) / "built", "recorded")
        except BuildError as error:
            raise CourseError(f"{asked.source} does not build:\n{error}") from None
        ending = running.record([str(executable), *shlex.split(theirs)], environment(trace=False),
                                Path(name), SECONDS, is_shown=False)
        made = recording.make(found, asked.stage, executable, Path(name), ending)
    if ending.status != 0:
        raise CourseError(f"{asked.source} has {ending.kind}: {ending.detail}")
    page = document.html(made, lambda chapter: site_name(chapter.relative_to(root).as_posix()))
    return page.replace(f"{root.as_posix()}/".encode(), b"")  # Warnings name the program's file.


def write_all(root: Path, folder: Path) -> list[str]:
    """Returns the names of the pages."""
    commands = {page_name(x.name): COMMAND.search(read(x)) for x in chapters(root)}
    for name, command in commands.items():
        if command:
            (folder / name).write_bytes(page_of(root, command[1]))
    return [name for name, command in commands.items() if command]
