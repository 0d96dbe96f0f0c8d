"""Configures and builds the projects of exercises, and what they share."""

import json
import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from tools import sync
from tools.building import job_count
from tools.exercises import failures, findings, layout, processes, supplied, versions
from tools.exercises.manifest import Exercise
from tools.exercises.places import Places, shown
from tools.exercises.processes import Run, Watcher
from tools.language import tr, translatable
from tools.prerequisites import raise_if_googletest_is_missing, require_build_tools
from tools.project import CourseError

BUILD_SECONDS = 600
CHECKS = {"address": "AddressSanitizer", "leak": translatable("its leak check"),
          "undefined": "UBSan", "assertions": translatable("the standard library's assertions")}


def notice_older_files(project: Path, files: versions.Files) -> None:
    """A build tool sees only newer files, but a backup that is moved into place is older."""
    record = project / "build/seen.json"
    seen = supplied.read_record(record)
    digests = {name: versions.digest({name: text}) for name, text in files.items()}
    for name in (x for x in files if seen.get(x) != digests[x] and record.exists()):
        if (project / name).stat().st_mtime_ns <= record.stat().st_mtime_ns:
            os.utime(project / name)
    sync.write(record, json.dumps(digests).encode())


@dataclass(frozen=True)
class Builder:
    """Builds with one set of options, as the projects that use one precompiled header must."""

    shared: Path
    debug_information: bool  # Without it, only the line tables that a sanitizer needs.
    watcher: Watcher = None

    def options(self) -> list[str]:
        options = [f"-DSHARED={self.shared.as_posix()}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
                   "-DCMAKE_BUILD_TYPE=Debug"]
        if not self.debug_information and os.name != "nt":
            options.append("-DCMAKE_CXX_FLAGS_DEBUG=-g1")
        if "CMAKE_GENERATOR" not in os.environ and shutil.which("ninja"):
            options.append("-GNinja")
        return options

    def abilities(self) -> list[str]:
        """Returns the checks that this machine can make; known once `prepare` has run."""
        found = sync.content_of(self.shared / "headers/build/abilities.txt") or b""
        return found.decode().split(";")

    def lacking(self) -> list[str]:
        return [check for check in CHECKS if check not in self.abilities()]

    def caveat(self) -> str:
        names = ", ".join(tr(CHECKS[check]) for check in self.lacking())
        return names and tr("This toolchain lacks {names}, so some mistakes can pass unseen.",
                            names=names)

    def sanitizer_settings(self) -> dict[str, str]:
        settings = dict(findings.ENVIRONMENT)
        settings["ASAN_OPTIONS"] += f":detect_leaks={int('leak' not in self.lacking())}"
        return settings

    def configure(self, project: Path, first_definitions: Sequence[str] = ()) -> None:
        """Starts afresh if the last attempt was cut short, or the folder or compiler changed."""
        build = project / "build"
        options = self.options()
        stamp = repr([str(project), options, os.environ.get("CXX", "")]).encode()
        if sync.content_of(build / "configured") == stamp:
            return
        require_build_tools()
        for name in ("configured", "CMakeCache.txt"):
            (build / name).unlink(missing_ok=True)
        shutil.rmtree(build / "CMakeFiles", ignore_errors=True)
        fetched = self.shared / "headers/build/_deps/googletest-src"
        if fetched.is_dir():
            options.append(f"-DFETCHCONTENT_SOURCE_DIR_GOOGLETEST={fetched.as_posix()}")
        run = processes.run(["cmake", "-S", ".", "-B", "build", *options, *first_definitions],
                            project, BUILD_SECONDS)
        if run.status != 0:
            raise_if_googletest_is_missing(run.output)
            raise CourseError(tr("CMake could not configure {project}:\n{output}", project=project,
                                 output=run.output))
        sync.write(build / "configured", stamp)

    def build(self, project: Path, *targets: str) -> Run:
        self.configure(project)
        command = ["cmake", "--build", "build", "--parallel", job_count()]
        command += ["--target", *targets] if targets else []
        return processes.run(command, project, BUILD_SECONDS, self.sanitizer_settings(),
                             self.watcher)

    def build_shared(self, name: str, calls: str, files: dict[str, Path], *targets: str) -> None:
        project = self.shared / name
        helpers = [layout.given(helper) for helper in layout.HELPERS if helper in files]
        lists = layout.preamble(name, helpers, UNCHECKED=[str(name != "headers")]) + calls
        with processes.locked(project):
            layout.write_project(project, {"CMakeLists.txt": lists.encode(),
                                           **layout.contents(files)})
            run = self.build(project, *targets)
        if run.status != 0:
            error = failures.of_build(run, Places(project, shown(project)))
            raise CourseError(tr("the course's own code did not build in {project}:\n{error}",
                                 project=project, error=error))

    def prepare(self, exercise: Exercise) -> None:
        """Brings the precompiled headers and the stage's generator up to date."""
        helpers = layout.helper_files(exercise.root)
        self.build_shared("headers", "exercise_add_headers()\n", helpers,
                          "standard_header", "googletest_header")
        if layout.has_generator(exercise) and not layout.edits_generator(exercise):
            stage = versions.stage_sources(exercise.root, exercise.stage)
            names = layout.generator_names(stage)
            calls = layout.call("exercise_add_generator", SOURCES=map(layout.given, names),
                                INCLUDES=map(layout.given, ("moc", "src", ".")))
            files = {name: path for name, path in stage.items()
                     if name in names or name.endswith((".h", ".inc"))}
            self.build_shared(f"generator{exercise.stage}", calls, files | helpers, "generator")
