"""The rule that fills each stage's carried/ folder.

A stage carries the newest version of every library, generator and CMake helper file of the earlier
stages that it does not rewrite. Stage 1 is not part of MiniQt, so the chain starts at stage 2.
"""

from pathlib import Path
from typing import Iterator, Optional

from tools.project import STAGES, CourseError

FIRST_STAGE = 2
CARRIED_FOLDERS = ("src", "moc", "support", "cmake")
COMMENT_MARKS = {".h": "//", ".inc": "//", ".cpp": "//", ".cmake": "#", ".in": "#"}
BYTE_ORDER_MARK = b"\xef\xbb\xbf"


def source_files(folder: Path) -> Iterator[Path]:
    """Yields the C++ and CMake files under `folder`, but nothing that an editor left there."""
    for path in sorted(folder.rglob("*")):
        if path.suffix in COMMENT_MARKS and not path.name.startswith(".") and path.is_file():
            yield path


def own_files(root: Path, stage: int) -> dict[str, Path]:
    """Returns what `stage` adds or rewrites, by path within the stage."""
    base = root / STAGES[stage]
    return {
        path.relative_to(base).as_posix(): path
        for folder in CARRIED_FOLDERS
        for path in source_files(base / folder)
    }


def whole_stage(root: Path, stage: int) -> dict[str, Path]:
    """Returns the one source of every file that `stage` is built from, by path within the stage."""
    files: dict[str, Path] = {}
    for number in range(min(FIRST_STAGE, stage), stage + 1):
        files.update(own_files(root, number))
    return files


def copy_of(root: Path, source: Path) -> bytes:
    """Returns the content of `source` under a line that says where it came from."""
    name = source.relative_to(root).as_posix()
    line = f"{COMMENT_MARKS[source.suffix]} Copied from {name} by ./course sync. Edit it there.\n"
    return line.encode() + source.read_bytes().removeprefix(BYTE_ORDER_MARK)


def wanted_files(root: Path) -> dict[Path, Optional[bytes]]:
    """Returns what every file under a carried/ should hold; None for one that should go."""
    wanted: dict[Path, Optional[bytes]] = {}
    for stage in range(FIRST_STAGE, max(STAGES) + 1):
        if not (root / STAGES[stage]).is_dir():
            raise CourseError(f"{STAGES[stage]}/ is missing; sync needs the whole checkout")
        carried = root / STAGES[stage] / "carried"
        wanted.update(dict.fromkeys(source_files(carried)))
        own = own_files(root, stage)
        for name, source in whole_stage(root, stage).items():
            if name not in own:
                wanted[carried / name] = copy_of(root, source)
    return wanted
