"""Copies a learner's files to workspace/backups/ before a command replaces or removes them."""

import os
import tempfile
import time
from pathlib import Path
from typing import Iterable, Optional

from tools.exercises.places import shown
from tools.language import tr, translatable

YOUR_VERSION = translatable("Your version is kept in {folder}")


def keep(project: Path, names: Iterable[str], message: str, /, **fields: str) -> Optional[Path]:
    """Says `message`, with the {folder} that they have gone to, once they are on the disk."""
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
    print(tr(message, folder=shown(folder), **fields), flush=True)
    return folder


def listed(names: list[str]) -> str:
    first, rest = ", ".join(names[:3]), len(names) - 3
    return tr("{first} and {rest} more", first=first, rest=rest) if rest > 0 else first
