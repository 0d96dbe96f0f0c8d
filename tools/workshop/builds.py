"""Configures and builds a workshop project, with the options of the exercises' builder."""

import re
from dataclasses import dataclass
from pathlib import Path

from tools import sync
from tools.exercises import builds, layout, processes
from tools.exercises.places import BUILD
from tools.exercises.processes import Run
from tools.language import tr
from tools.project import CourseError
from tools.workshop.catalog import Milestone


@dataclass(frozen=True)
class Builder(builds.Builder):
    """A workshop project shares nothing with others, so `shared` is the project itself."""

    is_on_qt: bool = False

    @property
    def project(self) -> Path:
        return self.shared

    @property
    def folder(self) -> Path:
        return self.project / BUILD

    def options(self) -> list[str]:
        return [*(x for x in super().options() if not x.startswith("-DSHARED=")),
                f"-DON_QT={'ON' if self.is_on_qt else 'OFF'}"]

    def abilities(self) -> list[str]:
        return (sync.content_of(self.folder / "abilities.txt") or b"").decode().split(";")

    def cache(self) -> dict[str, str]:
        text = (sync.content_of(self.folder / "CMakeCache.txt") or b"").decode(errors="replace")
        return dict(re.findall(r"(?m)^(\w+):\w+=([^\r\n]*)", text))

    def choose(self, first: Milestone, last: Milestone) -> None:
        """Sets which tests are built. A learner may have used the folder with other settings."""
        self.set(MILESTONE=str(last.number), FIRST_TESTED=str(first.number), SANITIZE="ON",
                 ON_QT="ON" if self.is_on_qt else "OFF")

    def set(self, **wanted: str) -> None:
        definitions = [f"-D{key}={value}" for key, value in wanted.items()]
        self.configure(self.project, ["-DJOIN_FOR_THREADS=ON", *definitions])
        if wanted.items() <= self.cache().items():
            return
        run = processes.run(["cmake", "-S", ".", "-B", BUILD, *definitions], self.project,
                            builds.BUILD_SECONDS)
        if run.status != 0:
            (self.folder / "configured").unlink()
            raise CourseError(tr("CMake could not configure {project}:\n{output}",
                                 project=self.project, output=run.output))

    def make(self, *targets: str) -> Run:
        return self.build(self.project, *targets)

    def try_to_compile(self, text: str) -> Run:
        """Compiles `text` as if it were a test, without its warnings."""
        layout.update(self.folder / "generated/trial.cpp", text.encode())
        return self.make("trial")
