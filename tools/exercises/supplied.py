"""The files that ./course supplies in a learner's project: given/, the brief and the build file.

A learner may edit these too, say to add a printf. A record of what we wrote tells their edits from
an update of the course. An edit stays until that file must change, and is then backed up.
"""

import hashlib
import json
from pathlib import Path
from typing import Mapping, Optional

from tools import sync
from tools.exercises import backups, layout
from tools.exercises.places import GIVEN
from tools.language import translatable

RECORD = ".course/supplied.json"


def digest(content: Optional[bytes]) -> str:
    return "" if content is None else hashlib.sha256(content).hexdigest()[:16]


def read_record(path: Path) -> dict[str, str]:
    """Without a record, every difference counts as the learner's, which loses nothing."""
    try:
        return {name: str(text) for name, text in json.loads(path.read_bytes()).items()}
    except (OSError, ValueError, AttributeError):
        return {}


def present(project: Path, wanted: Mapping[str, bytes]) -> dict[str, str]:
    names = {path.relative_to(project).as_posix() for path in (project / GIVEN).rglob("*")}
    return {name: digest(sync.content_of(project / name)) for name in sorted(names | set(wanted))
            if (project / name).is_file()}


def refresh(project: Path, wanted: Mapping[str, bytes], keep_edits: bool = True) -> list[str]:
    """Brings the supplied files up to date. Returns those that the learner has edited or added."""
    written, found = read_record(project / RECORD), present(project, wanted)
    due = {name: digest(content) for name, content in wanted.items()}
    edited = [x for x, now in found.items() if now not in (written.get(x), due.get(x))]
    kept = [x for x in edited if keep_edits and written and written.get(x) == due.get(x)]
    lost = [name for name in edited if name not in kept]
    message = (translatable("The course's own files have changed, so your earlier copies ({names}) "
                            "are kept in {folder}") if keep_edits else
               translatable("Your edits to {names} are kept in {folder}"))
    backups.keep(project, lost, message, names=backups.listed(lost))
    for name in {*found, *wanted}.difference(kept):
        if name not in wanted:
            (project / name).unlink()
        elif found.get(name) != due[name]:
            sync.write(project / name, wanted[name])
    layout.update(project / RECORD, json.dumps(due, indent=0).encode())
    return kept
