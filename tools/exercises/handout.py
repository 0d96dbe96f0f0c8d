"""./course handout: a stage with every exercise cut out, as an archive that needs only CMake."""

import argparse
import io
import json
import posixpath
import re
import zipfile
from pathlib import Path
from typing import Any, Iterator, Optional

from tools import carried, outputs
from tools.book.blocks import read
from tools.exercises import catalog, handoutproject, layout, links, regions, versions
from tools.exercises.manifest import Exercise
from tools.exercises.spoilers import Spoilers
from tools.language import tr
from tools.project import ROOT, STAGES, CourseError, stage_number
from tools.workshop import handout as workshop

FORMAT = 1
MARK = "handout.json"
NOT_SHIPPED = re.compile(r"(^|/)(\.[^/]*|__pycache__|build[^/]*(?=/))(/|$)|(~|\.orig|\.bak)$")
MARKDOWN_LINK = re.compile(r"!?\[((?:[^\[\]`]|`[^`]*`)*)\]\(([^)\s:#]+)(#[^)\s]*)?\)")

# The content of each file, by its path in the archive.
Archive = dict[str, bytes]


def files_in(root: Path, *folders: str) -> Archive:
    paths = {path.relative_to(root).as_posix(): path
             for folder in folders for path in sorted((root / folder).rglob("*"))}
    return {name: path.read_bytes() for name, path in paths.items()
            if path.is_file() and not NOT_SHIPPED.search(name)}


def stage_files(root: Path, stage: int) -> Archive:
    """The stage and the suites that it runs, which use the earlier stages' demos."""
    folder, suites = STAGES[stage], range(min(stage, carried.FIRST_STAGE), stage + 1)
    files = files_in(root, f"{folder}/demo", "tests/cmake", "tests/support",
                     *(f"tests/stage{x}" for x in suites), *(f"{STAGES[x]}/demo" for x in suites))
    for name, path in carried.whole_stage(root, stage).items():
        files[handoutproject.stage_path(root, stage, name)] = path.read_bytes()
    for name in (f"{folder}/CMakeLists.txt", "LICENSE"):
        if (root / name).is_file():
            files[name] = (root / name).read_bytes()
    return files


def cut_out(exercise: Exercise, files: Archive) -> None:
    """Adds the exercise's own files, and makes its starter on top of the other exercises'."""
    for name, path in layout.test_files(exercise).items():
        files.setdefault(handoutproject.path_of(exercise, name), path.read_bytes())
    paths = {name: handoutproject.path_of(exercise, name) for name in exercise.files}
    texts = {name: files[path].decode("utf-8", "surrogateescape").replace("\r\n", "\n")
             for name, path in paths.items()}
    for name, text in versions.starter_of(exercise, texts).items():
        files[paths[name]] = regions.encoded(text)


def brief(exercise: Exercise, spoilers: Spoilers) -> str:
    """The strongest hint comes too close to the answer, and stays with the teacher."""
    text = links.brief_text(exercise).replace(
        f"`./course start {exercise.id}`", f"`{handoutproject.check_command(exercise)}`")
    if exercise.needs:
        text += f"\nIts tests pass only once you have done {' and '.join(exercise.needs)} too.\n"
    for number, hint in enumerate(exercise.hints[:-1], 1):
        if not spoilers.are_in(hint):
            text += f"\n<details>\n<summary>Hint {number}</summary>\n\n{hint}\n\n</details>\n"
    return text


def chapters_of(root: Path, stage: int) -> Iterator[Path]:
    """Reads the book's table of contents, whose first column names each stage once."""
    current = ""
    for row in re.finditer(r"(?m)^\| *(?:\[(\d)\][^|]*)?\| *\[[^|]*\]\((\d\d[a-z]?-.*?\.md)\)",
                           read(root / "docs/book/README.md")):
        current = row[1] or current
        if current == str(stage) and (root / "docs/book" / row[2]).is_file():
            yield root / "docs/book" / row[2]


def add_pages(root: Path, pages: dict[str, str], files: Archive) -> None:
    """Adds the pages and their figures. A link that leaves the archive becomes plain text."""
    def relink(page: str, link: "re.Match[str]") -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page), link[2]))
        if link[0].startswith("!") and (root / target).is_file():
            files[target] = (root / target).read_bytes()
        return link[0] if target in files or target in pages else link[1]

    for name, text in pages.items():
        files[name] = MARKDOWN_LINK.sub(lambda link: relink(name, link), text).encode()


def contents(root: Path, stage: int) -> Archive:
    exercises = catalog.exercises(root, stage)
    if not exercises:
        raise CourseError(tr("stage {stage} has no exercises", stage=stage))
    files, spoilers = stage_files(root, stage), Spoilers(exercises)
    for exercise in exercises:
        cut_out(exercise, files)
    book = [*chapters_of(root, stage), *(root / STAGES[stage]).glob("README.md")]
    pages = {x.relative_to(root).as_posix(): spoilers.page_without(x) for x in book}
    pages = {name: re.sub(r"(?m)^(Begin with `\./course start|<!-- \./course sync).*\n", "", text)
             for name, text in pages.items()}
    pages["README.md"] = handoutproject.readme(exercises, list(pages))
    pages.update({(x.folder / "README.md").relative_to(root).as_posix(): brief(x, spoilers)
                  for x in exercises})
    add_pages(root, pages, files)
    files.update({x: layout.helper_files(root)[f"cmake/{x}"].read_bytes()
                  for x in ("Exercise.cmake", "Toolchain.cmake")})
    files["CMakeLists.txt"] = handoutproject.cmake_lists(exercises).encode()
    files[MARK] = json.dumps({"format": FORMAT, "stage": stage}).encode() + b"\n"
    if copies := list(spoilers.copies(files)):
        raise CourseError("the handout would give answers away: " + "; ".join(copies))
    return files


def workshop_contents(root: Path) -> Archive:
    files = workshop.files(root)
    add_pages(root, workshop.pages(root), files)
    return {**files, MARK: json.dumps({"format": FORMAT, "workshop": True}).encode() + b"\n"}


def zipped(top: str, files: Archive) -> bytes:
    """Every entry has the same old date, so the same checkout always gives the same archive."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"{top}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def is_handout(content: bytes) -> bool:
    """A student's archive of a handout is none: what they edited has a date of its own."""
    try:
        entries = zipfile.ZipFile(io.BytesIO(content)).infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return False
    return (any(x.filename.endswith(f"-handout/{MARK}") for x in entries)
            and all(x.date_time == zipfile.ZipInfo().date_time for x in entries))


def run(arguments: argparse.Namespace) -> int:
    top = f"stage{arguments.stage}-handout" if arguments.stage else "workshop-handout"
    output = arguments.output or Path(f"{top}.zip")
    output = output / f"{top}.zip" if output.is_dir() else output
    if output.suffix != ".zip":
        raise CourseError(tr("a handout is a zip archive, so {output} should end in .zip",
                             output=output))
    outputs.check_file(output, tr("handout"), is_handout)
    files = contents(ROOT, arguments.stage) if arguments.stage else workshop_contents(ROOT)
    outputs.write(output, zipped(top, files))
    print(tr("Wrote {output} ({count} files). Its README.md tells students how to begin.",
             output=output, count=len(files)))
    return 0


def stage_or_workshop(text: str) -> Optional[int]:
    return None if text.lower() in ("w", "workshop") else stage_number(text)


def register(commands: Any) -> None:
    text = tr("for teachers: archive a stage or the workshop without its solutions")
    parser = commands.add_parser("handout", help=text, description=text)
    parser.set_defaults(run=run)
    parser.add_argument("stage", type=stage_or_workshop, metavar="STAGE",
                        help=tr("1 to 6, or W for the workshop"))
    parser.add_argument("-o", "--output", type=Path, metavar="FILE",
                        help=tr("the archive to write (default: stageN-handout.zip)"))
