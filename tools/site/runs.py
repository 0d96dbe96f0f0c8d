"""Records the runs that the chapters ask the reader to step through, for the site to link to."""

import argparse
import re
import shlex
import tempfile
from pathlib import Path
from typing import Any, Sequence

from tools import language, outputs
from tools.book.blocks import read
from tools.book.shape import chapters
from tools.project import CourseError
from tools.site.editions import Edition, site_name
from tools.tryout import program
from tools.tryout.builds import Build, BuildError
from tools.tryout.running import environment
from tools.view import document, recording, running

COMMAND = re.compile(r"(?m)^\./course try (\S+ .*--view .*)$")
SECONDS = 20


def page_name(chapter: str, edition: Edition) -> str:
    """A translated chapter has the same file name, and so the same run."""
    suffix = "" if edition.code == language.ENGLISH else f".{edition.code}"
    return f"run--{Path(chapter).stem}{suffix}.html"


def recording_of(root: Path, command: str) -> dict[str, Any]:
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
    return made


def page_of(root: Path, made: dict[str, Any], edition: Edition) -> bytes:
    with language.speaking(edition.code):
        page = document.html(made, lambda chapter: site_name(chapter.relative_to(root).as_posix()))
    return page.replace(f"{root.as_posix()}/".encode(), b"")  # Warnings name the program's file.


def write_all(root: Path, folder: Path, editions: Sequence[Edition]) -> list[str]:
    """Records each run once, for every edition that has its chapter. Returns the pages' names."""
    names = []
    for chapter in chapters(root):
        if command := COMMAND.search(read(chapter)):
            made, english = recording_of(root, command[1]), chapter.relative_to(root).as_posix()
            for edition in (x for x in editions if x.owns(x.name_for(english))):
                names.append(page_name(english, edition))
                (folder / names[-1]).write_bytes(page_of(root, made, edition))
    return names
