"""Builds and finds the programs that the book runs. They are CMake targets, named stageN_..."""

import re
import shutil
import subprocess
from pathlib import Path
from typing import Iterable

from tools.building import job_count
from tools.outputs import claim_folder
from tools.prerequisites import raise_if_googletest_is_missing
from tools.project import CourseError

PROGRAM = re.compile(r"(stage[1-6]|qt6)_\w+|qt_moc")  # Those with "qt" exist only on real Qt.
EXAMPLES = "../docs/book/examples"


def cmake(*arguments: str) -> None:
    if not shutil.which("cmake"):
        raise CourseError("CMake is needed. On Debian or Ubuntu: sudo apt install cmake")
    done = subprocess.run(["cmake", *arguments], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", errors="replace")
    if done.returncode != 0:
        raise_if_googletest_is_missing(done.stdout)
        raise CourseError(f"cmake {' '.join(arguments)} failed:\n{done.stdout[-6000:]}")


class Programs:
    """A build folder of the root project, seen through docs/book/examples/CMakeLists.txt."""

    def __init__(self, root: Path, folder: Path) -> None:
        self.root = root
        self.folder = folder.resolve()

    def manifest(self) -> dict[str, str]:
        path = self.folder / "book_manifest.txt"
        lines = path.read_text(encoding="utf-8").splitlines() if path.is_file() else []
        return {name: value for name, _, value in (line.partition("\t") for line in lines)}

    def entry(self, name: str) -> str:
        manifest = self.manifest()
        if name not in manifest:
            known = ", ".join(each for each in manifest if each[:7] == name[:7]) or "none"
            raise CourseError(f"{self.folder} has no program {name}; that stage has: {known}")
        return manifest[name]

    def cached_list(self, name: str) -> list[str]:
        cache = self.folder / "CMakeCache.txt"
        text = cache.read_text(encoding="utf-8", errors="replace") if cache.is_file() else ""
        found = re.search(f"^{name}:\\w+=(.+)$", text, re.MULTILINE)
        return found[1].split(";") if found else []

    def configure(self, stages: Iterable[str]) -> None:
        """Adds `stages` and the examples to whatever the folder builds already."""
        stages = sorted({*self.cached_list("MINIQT_STAGES"), *stages})
        folders = dict.fromkeys([*self.cached_list("MINIQT_TEST_FOLDERS"), EXAMPLES])
        options = ["-DMINIQT_STAGES=" + ";".join(stages), "-DBUILD_TESTING=ON",
                   "-DMINIQT_TEST_FOLDERS=" + ";".join(folders)]
        if not (self.folder / "CMakeCache.txt").exists():
            claim_folder(self.folder)  # CMake would replace a Makefile of the user's.
            options += ["-DCMAKE_BUILD_TYPE=Debug", "-DMINIQT_UNITY=ON"]
            options += ["-GNinja"] if shutil.which("ninja") else []
        cmake("-S", str(self.root), "-B", str(self.folder), *options)

    def build(self, names: Iterable[str], stages: Iterable[str] = ()) -> None:
        """Builds the programs `names`, and makes the headers of `stages` ready to include."""
        targets = sorted(set(names))
        needed = {*stages, *(name[len("stage")] for name in targets)}
        if not {*targets, *(f"includes{stage}" for stage in needed)} <= self.manifest().keys():
            self.configure(needed)
        for name in targets:
            self.entry(name)
        if targets:
            cmake("--build", str(self.folder), "--parallel", job_count(), "--target", *targets)

    def settings(self) -> dict[str, str]:
        """Returns the environment variables that every run needs."""
        return {}

    def resolve(self, words: list[str]) -> list[str]:
        """Replaces each program's name in `words` by its path."""
        return [self.entry(word) if PROGRAM.fullmatch(word) else word for word in words]

    def compile_command(self, stage: str, source: str) -> list[str]:
        includes = [f"-I{each}" for each in self.entry(f"includes{stage}").split(";") if each]
        return [self.entry("compiler"), "-std=c++17", "-fsyntax-only", *includes, source]
