"""Drives CMake and CTest, showing progress and holding back their output unless a step fails."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Sequence

from tools.language import tr
from tools.prerequisites import raise_if_googletest_is_missing
from tools.project import CourseError

BUILD_PROGRESS = re.compile(r"\[ *(\d+)(?:/(\d+)|%)\]")  # Ninja's [3/40], Make's [  7%]
TEST_PROGRESS = re.compile(r" *(\d+)/(\d+) Test +#")
ROUTINE_LINE = re.compile(r"\[ *\d+(/\d+|%)\] |-- | +Start +\d+: | *\d+/\d+ Test .* Passed ")


def job_count() -> str:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(cores or 1)


class Progress:
    """One line that counts up: in place on a terminal, in steps of a fifth in a log."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.started = time.monotonic()
        self.fifths_shown = 0
        self.in_place = sys.stdout.isatty()
        print(f"{title} ...", end="", flush=True)

    def read(self, line: str) -> None:
        match = BUILD_PROGRESS.match(line) or TEST_PROGRESS.match(line)
        if not match:
            return
        percent = 100 * int(match[1]) // int(match[2] or 100)
        if self.in_place:
            print(f"\r{self.title} ... {percent:3}%", end="", flush=True)
        elif self.fifths_shown < percent // 20 < 5:
            self.fifths_shown = percent // 20
            print(f" {percent}%", end="", flush=True)

    def finish(self, verdict: str) -> None:
        start = f"\r{self.title} ..." if self.in_place else ""
        print(f"{start} {verdict} ({time.monotonic() - self.started:.0f} s)", flush=True)


def run_step(title: str, command: Sequence[str]) -> tuple[bool, str]:
    """Runs `command`; returns whether it succeeded, and its output without the routine lines."""
    progress = Progress(title)
    kept = []
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as process:
        for line in process.stdout or ():
            progress.read(line)
            if not ROUTINE_LINE.match(line):
                kept.append(line)
    progress.finish(tr("done") if process.returncode == 0 else tr("FAILED"))
    return process.returncode == 0, "".join(kept)


def require_step(title: str, command: Sequence[str], failure: str) -> None:
    succeeded, output = run_step(title, command)
    if not succeeded:
        raise_if_googletest_is_missing(output)
        print(output, flush=True)
        raise CourseError(failure)


def configure(source: Path, folder: Path, definitions: Sequence[str] = ()) -> None:
    """Configures `source` into `folder` for a fast first build. Definitions are NAME=VALUE."""
    command = ["cmake", "-S", str(source), "-B", str(folder), "--no-warn-unused-cli"]
    chosen = "CMAKE_GENERATOR" in os.environ or (folder / "CMakeCache.txt").exists()
    if not chosen and shutil.which("ninja"):
        command += ["-G", "Ninja"]
    defaults = ["MINIQT_UNITY=ON", "CMAKE_EXPORT_COMPILE_COMMANDS=ON"]
    command += [f"-D{definition}" for definition in (*defaults, *definitions)]
    require_step(tr("Configuring"), command,
                 tr("Configuring failed; the cause is above. To start afresh, delete {folder}",
                    folder=folder))


def build(folder: Path, targets: Sequence[str] = (), config: str = "Debug") -> None:
    """Builds `targets`, or everything. `config` matters only to multi-configuration generators."""
    command = ["cmake", "--build", str(folder), "--config", config, "--parallel", job_count()]
    require_step(tr("Building"), command + (["--target", *targets] if targets else []),
                 tr("Building failed; the cause is above."))


def run_tests(folder: Path, label: str = "", with_slow: bool = True) -> bool:
    """Runs the tests in `folder`, or those with `label`. Finding none is a failure."""
    command = ["ctest", "--test-dir", str(folder), "-C", "Debug", "--parallel", job_count()]
    command += ["--output-on-failure", "--no-tests=error"] + (["-L", f"^{label}$"] if label else [])
    command += [] if with_slow else ["-LE", "^slow$"]
    passed, output = run_step(tr("Testing"), command)
    print(re.sub(r"(?m)^(Internal ctest changing|Test project ).*\n", "", output), flush=True)
    return passed


def find_program(folder: Path, name: str) -> Path:
    """Returns the executable called `name` that was built in `folder` or below."""
    for file_name in (name, name + ".exe"):
        for path in sorted(folder.rglob(file_name)):
            if path.is_file():
                return path
    raise CourseError(tr("the build made no program called {name} in {folder}", name=name,
                         folder=folder))


def add_build_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--werror", action="store_true",
                        help=tr("treat compiler warnings as errors"))
    parser.add_argument(
        "-D",
        dest="definitions",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=tr("set a CMake variable; the build folder remembers it"),
    )


def chosen_definitions(arguments: argparse.Namespace) -> list[str]:
    """Returns what the options of add_build_options() ask of CMake."""
    return [f"MINIQT_WERROR={'ON' if arguments.werror else 'OFF'}", *arguments.definitions]
