"""Builds a program on one stage's library, or on real Qt. The library is built once and kept."""

import contextlib
import os
import re
import shutil
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Optional

from tools import sync
from tools.building import Progress, job_count
from tools.exercises import layout, processes, regions
from tools.exercises.processes import Run, Watcher
from tools.language import tr, translatable
from tools.prerequisites import require_build_tools
from tools.project import ROOT, STAGES, CourseError
from tools.tryout.copies import Plan, Planner
from tools.tryout.program import Program

SECONDS = 1800
PATIENCE = 1.0  # How long a step may take before it shows its progress.
SUFFIX = ".exe" if os.name == "nt" else ""
OUR_TARGETS = {"moc": (translatable("Building stage {stage}'s generator"),
                       translatable("stage {stage}'s generator does not build:")),
               "core": (translatable("Building stage {stage}'s library"),
                        translatable("stage {stage}'s library does not build:"))}


class BuildError(Exception):
    """The program did not build. The argument is what the generator, compiler or linker said."""


@contextlib.contextmanager
def progress(title: str) -> Iterator[Watcher]:
    """Standard output belongs to the program, so this goes to standard error."""
    started = time.monotonic()
    shown: list[Progress] = []

    def show(output: str) -> None:
        if not shown and time.monotonic() - started > PATIENCE:
            shown.append(Progress(title))
        for line in output.splitlines() if shown else ():
            shown[0].read(line)

    with contextlib.redirect_stdout(sys.stderr):
        yield show
        for bar in shown:
            bar.finish(tr("done"))


@dataclass(frozen=True)
class Build:
    top: Path
    stage: Optional[int]  # None stands for real Qt.
    sanitize: bool = False

    @property
    def folder(self) -> Path:
        name = f"stage{self.stage}" if self.stage else "qt"
        return self.top / (name + "-sanitized" * self.sanitize)

    def options(self) -> list[str]:
        options = ["-DCMAKE_BUILD_TYPE=Debug", "-DMINIQT_UNITY=ON", f"-DSANITIZE={self.sanitize}"]
        if self.stage:
            options += [f"-DSTAGE={self.stage}", f"-DSTAGE_FOLDER={ROOT / STAGES[self.stage]}"]
        if self.sanitize:
            options.append(f"-DMINIQT_HOST_BUILD={Build(self.top, self.stage).folder}")
        if "CMAKE_GENERATOR" not in os.environ and shutil.which("ninja"):
            options.append("-GNinja")
        return options

    def configure(self) -> None:
        options = self.options()
        stamp = repr([str(ROOT), str(self.folder), options, os.environ.get("CXX", "")]).encode()
        if sync.content_of(self.folder / "configured") == stamp:
            return
        require_build_tools()
        print(tr("Setting up stage {stage}; later runs are quick.", stage=self.stage) if self.stage
              else tr("Setting up Qt; later runs are quick."),
              file=sys.stderr, flush=True)
        for name in ("configured", "CMakeCache.txt"):
            (self.folder / name).unlink(missing_ok=True)
        sync.write(self.folder / "program.cmake", b"")
        run = processes.run(["cmake", "-S", str(Path(__file__).parent), "-B", ".", *options],
                            self.folder, SECONDS)
        if run.status != 0:
            advice = re.search(r"<<(.*)>>", " ".join(run.output.split()))
            raise CourseError(advice[1] if advice else tr("CMake failed:\n{output}",
                                                          output=run.output))
        sync.write(self.folder / "configured", stamp)

    def make(self, target: str, watcher: Watcher = None) -> Run:
        return processes.run(["cmake", "--build", ".", "--config", "Debug", "--parallel",
                              job_count(), "--target", target], self.folder, SECONDS, {}, watcher)

    def make_ours(self, target: str) -> None:
        self.configure()
        title, failure = OUR_TARGETS[target]
        with progress(tr(title, stage=self.stage)) as watcher:
            run = self.make(f"stage{self.stage}_{target}", watcher)
        if run.status != 0:
            raise CourseError(tr(failure, stage=self.stage) + f"\n{run.output[-4000:]}")

    def prepare(self) -> None:
        """Also follows the learner's edits to the library itself."""
        if self.sanitize:  # The generator needs no sanitizer, and is quicker without.
            plain = Build(self.top, self.stage)
            with processes.locked(plain.folder):
                plain.make_ours("moc")
        if self.stage:
            self.make_ours("core")
        else:
            self.configure()

    def generate(self, plan: Plan) -> str:
        """Runs the generator, and returns its warnings. Only output that differs is replaced."""
        moc, *folders = (self.folder / "generator.txt").read_text("utf-8").split(";")
        flags = [word for x in (*plan.folders, *filter(None, folders)) for word in ("-I", str(x))]
        warnings = ""
        for output, source in plan.generated.items():
            draft = source.with_name(f".{output.name}.draft")
            run = processes.run([moc, *flags, "-o", draft.name, source.name], source.parent,
                                SECONDS, {"LC_ALL": "C.UTF-8"})
            said = re.sub(rf"(?m)^(?={re.escape(source.name)}:)",
                          lambda _: f"{source.parent.as_posix()}/", run.output)
            if run.status != 0:
                raise BuildError(said)
            layout.update(output, sync.content_of(draft) or b"")
            warnings += said
        return warnings

    def copy(self, plan: Plan) -> None:
        for path in list((self.folder / "copy").rglob("*")):
            if path.is_file() and path not in plan.files and path not in plan.generated:
                path.unlink()
        for path, text in plan.files.items():
            layout.update(path, regions.encoded(text))

    def build(self, program: Program, destination: Path,
              target: str = "program") -> tuple[Path, str]:
        """Returns the executable, in `destination` for another run not to replace, and warnings."""
        def with_real_paths(text: str) -> str:
            return text.replace((self.folder / "copy").as_posix(), "")

        with processes.locked(self.folder):
            self.prepare()
            plan = Planner(program, self.folder).finish()
            self.copy(plan)
            try:
                warnings = self.generate(plan)
            except BuildError as error:
                raise BuildError(with_real_paths(str(error))) from None
            run = self.make(target)
            if run.status != 0:
                raise BuildError(with_real_paths(run.output))
            executable = destination / f"{program.name or 'program'}{SUFFIX}"
            destination.mkdir(parents=True, exist_ok=True)
            shutil.copy(self.folder / f"{target}{SUFFIX}", executable)
        return executable, with_real_paths(warnings + run.output)
