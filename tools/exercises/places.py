"""Tells the learner's files from the course's in what a tool printed, and shortens their paths."""

import os
from dataclasses import dataclass
from pathlib import Path

GIVEN = "given"
BUILD = "build"


def shown(path: Path) -> str:
    """Writes `path` as the user would from the current folder."""
    return (path.relative_to(Path.cwd()) if Path.cwd() in path.parents else path).as_posix()


@dataclass(frozen=True)
class Places:
    project: Path
    shown_as: str  # What stands for the project's folder in a message; may be empty.

    def resolve(self, name: str) -> Path:
        """A compiler's relative path starts from the build folder."""
        return Path(os.path.normpath(self.project / BUILD / name))

    def is_source(self, path: Path) -> bool:
        return self.project in path.parents and self.project / BUILD not in path.parents

    def is_learners(self, path: Path) -> bool:
        return self.is_source(path) and self.project / GIVEN not in path.parents

    def shortened(self, text: str) -> str:
        prefix = f"{self.shown_as}/" if self.shown_as else ""
        return text.replace(f"{self.project.as_posix()}/", prefix)
