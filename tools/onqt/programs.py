"""Builds and finds the book's programs on a real Qt: tests/oracle/book/CMakeLists.txt."""

import hashlib
import re
import shutil
from pathlib import Path
from typing import Iterable

from tools.book.programs import Programs, cmake
from tools.building import job_count
from tools.project import BUILD, CourseError

VERSIONS = re.compile(r"([56])(?:\.(\d+)(\+?))?")


def covers(versions: str, version: tuple[int, int]) -> bool:
    """`versions` is 6 for every Qt 6, 6.4 for that one, 6.12+ for that and later, or a list."""
    if "," in versions:
        return any([covers(each, version) for each in versions.split(",")])
    match = VERSIONS.fullmatch(versions)
    if not match:
        raise CourseError(f"'{versions}' names no version of Qt, as 5.15, 6, 6.4 and 6.12+ do")
    major, minor, or_later = match.groups()
    if int(major) != version[0] or not minor:
        return int(major) == version[0]
    return version[1] >= int(minor) if or_later else version[1] == int(minor)


class QtPrograms(Programs):
    """`choice` is 5 or 6 for the system's Qt, or else the folder in which a Qt 6 is installed."""

    def __init__(self, root: Path, choice: str) -> None:
        self.major = "5" if choice == "5" else "6"
        self.prefix = None if choice in ("5", "6") else Path(choice).resolve()
        if self.prefix and not any(self.prefix.glob("lib*/**/cmake/Qt6/Qt6Config.cmake")):
            raise CourseError(f"'{choice}' is neither 5, 6 nor a folder that has lib/cmake/Qt6")
        suffix = "-" + hashlib.sha256(bytes(self.prefix)).hexdigest()[:8] if self.prefix else ""
        super().__init__(root, BUILD / "oracle" / f"book-qt{self.major}{suffix}")

    @property
    def version(self) -> tuple[int, int]:
        major, minor, *_ = self.entry("version").split(".")
        return int(major), int(minor)

    def configure(self, stages: Iterable[str] = ()) -> None:
        options = [f"-DQT_MAJOR={self.major}", "-DCMAKE_BUILD_TYPE=Debug"]
        options += [f"-DCMAKE_PREFIX_PATH={self.prefix}"] if self.prefix else []
        if shutil.which("ninja") and not (self.folder / "CMakeCache.txt").exists():
            options += ["-GNinja"]
        cmake("-S", str(self.root / "tests/oracle/book"), "-B", str(self.folder), *options)

    def build(self, names: Iterable[str], stages: Iterable[str] = ()) -> None:
        self.configure()
        for name in names:
            if reason := self.manifest().get(f"absent {name}"):
                raise CourseError(f"{name} is not built on Qt {self.major}: {reason}")
        targets = sorted({name for name in names if self.entry(name) != self.entry("qt_moc")})
        if targets:
            cmake("--build", str(self.folder), "--parallel", job_count(), "--target", *targets)

    def settings(self) -> dict[str, str]:
        """Qt must print its messages as plainly as MiniQt does, whatever the desktop has chosen."""
        return {"QT_FORCE_STDERR_LOGGING": "1", "QT_LOGGING_RULES": "default.debug=true",
                "QT_MESSAGE_PATTERN": "%{message}", "LC_ALL": "C.UTF-8"}

    def compile_command(self, stage: str, source: str) -> list[str]:
        return [*super().compile_command("", source), "-fPIC"]
