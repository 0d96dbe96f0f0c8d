"""Copies a learner's files to workspace/backups/ before a command replaces or removes them."""

import os
import tempfile
import time
from pathlib import Path
from typing import Iterable, Optional

from tools.exercises.places import shown


def keep(project: Path, names: Iterable[str], what: str) -> Optional[Path]:
    """Says where `what`, such as "Your version is", has gone. Returns once it is on the disk."""
    present = [name for name in names if (project / name).is_file()]
    if not present:
        return None
    backups = project.parent / "backups"
    backups.mkdir(parents=True, exist_ok=True)
    prefix = f"{project.name}-{time.strftime('%Y%m%d-%H%M%S')}-"
    folder = Path(tempfile.mkdtemp(prefix=prefix, dir=backups))
    for name in present:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with open(folder / name, "wb") as copy:
            copy.write((project / name).read_bytes())
            copy.flush()
            os.fsync(copy.fileno())
    print(f"{what} kept in {shown(folder)}", flush=True)
    return folder


def listed(names: list[str]) -> str:
    return ", ".join(names[:3]) + f" and {len(names) - 3} more" * (len(names) > 3)
