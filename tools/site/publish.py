"""Puts a finished site in its folder, which may also hold a user's files, such as .git or CNAME."""

import os
import shutil
from pathlib import Path

from tools import outputs, sync
from tools.project import CourseError

# Lists the files that this command wrote. Only those are ever replaced or removed.
RECORD = ".made-by-course-docs"


def files_in(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def refusal(path: Path) -> CourseError:
    return CourseError(f"{path} is in the site's way, and this command did not make it. "
                       "Move it, or choose another --build-dir.")


def check(folder: Path) -> None:
    """Refuses a folder that is neither new, nor empty, nor an earlier site."""
    if folder.is_dir() and not (folder / RECORD).is_file() and any(folder.iterdir()):
        raise refusal(min(folder.iterdir()))
    outputs.check_parents(folder / RECORD)


def earlier_files(folder: Path, wanted: set[str]) -> set[str]:
    record = sync.content_of(folder / RECORD)
    if record is None:
        return set()
    # An empty record marks a site whose files were not listed. Its pages have the same names.
    return files_in(folder) & (set(os.fsdecode(record).splitlines()) or wanted)


def write_record(folder: Path, names: set[str]) -> None:
    sync.write(folder / RECORD, os.fsencode("\n".join(sorted(names))))


def publish(site: Path, folder: Path) -> None:
    check(folder)
    wanted = files_in(site)
    earlier = earlier_files(folder, wanted)
    for name in sorted(wanted - earlier):
        if os.path.lexists(folder / name):
            raise refusal(folder / name)
        outputs.check_parents(folder / name)

    write_record(folder, earlier | wanted)  # First, so that a run that is cut short can be redone.
    for name in earlier:
        sync.remove(folder / name)
    for name in wanted:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site / name, folder / name)
    write_record(folder, wanted)
