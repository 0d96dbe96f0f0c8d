"""Remembers the starters of released versions of the course, to tell what a learner has typed.

A starter is kept as one short hash for each line. After a release, record it with:

    python3 -m tools.exercises.editions CHECKOUT NUMBER
"""

import functools
import hashlib
import json
import sys
from pathlib import Path

from tools import sync
from tools.exercises import catalog, regions, versions
from tools.exercises.manifest import Exercise
from tools.exercises.versions import Files

FOLDER = Path(__file__).with_name("released")

# For each file of a starter, the hashes of its lines.
Outline = dict[str, list[str]]


def hash_of(line: str) -> str:
    """Ignores what an editor or a formatter changes unasked: line ends, spaces and the mark."""
    return hashlib.sha256(regions.encoded("".join(line.lstrip("\ufeff").split()))).hexdigest()[:6]


def outline_of(files: Files) -> Outline:
    return {name: [hash_of(x) for x in regions.lines_of(text)] for name, text in files.items()}


def packed(outline: Outline) -> dict[str, str]:
    return {name: " ".join(hashes) for name, hashes in outline.items()}


def unpacked(record: dict[str, str]) -> Outline:
    return {name: hashes.split() for name, hashes in record.items()}


@functools.lru_cache(maxsize=None)
def releases() -> list[dict[str, dict[str, str]]]:
    return [json.loads(path.read_bytes()) for path in sorted(FOLDER.glob("*.json"))]


def released(exercise: Exercise) -> list[Outline]:
    return [unpacked(release[exercise.name]) for release in releases() if exercise.name in release]


def record(checkout: Path, number: str) -> None:
    outlines = {exercise.name: packed(outline_of(versions.starter(exercise)))
                for exercise in catalog.exercises(checkout)}
    sync.write(FOLDER / f"{number}.json", json.dumps(outlines, indent=0).encode() + b"\n")


if __name__ == "__main__":
    if len(sys.argv) != 3 or (FOLDER / f"{sys.argv[2]}.json").exists():
        sys.exit(f"{__doc__}\nNUMBER must be new.")
    record(Path(sys.argv[1]).resolve(), sys.argv[2])
