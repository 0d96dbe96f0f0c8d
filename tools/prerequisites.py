"""Checks for the programs that a build needs, and says how to install those that are missing."""

import os
import re
import shutil
import subprocess
import sys
from typing import Optional

from tools.language import tr
from tools.project import CourseError

OLDEST_CMAKE = (3, 21)
COMPILERS = ("c++", "g++", "clang++", "cl")
BUILD_TOOLS = ("ninja", "make", "gmake", "mingw32-make", "nmake")

# For each need: the package on Debian and Fedora, and the command on macOS and on Windows.
PACKAGES = {
    "CMake": ("cmake", "cmake", "brew install cmake", "winget install Kitware.CMake"),
    "a C++ compiler": (
        "g++",
        "gcc-c++",
        "xcode-select --install",
        "winget install BrechtSanders.WinLibs.POSIX.UCRT",
    ),
    "Make or Ninja": (
        "ninja-build",
        "ninja-build",
        "brew install ninja",
        "winget install Ninja-build.Ninja",
    ),
    "GoogleTest": (
        "libgmock-dev",
        "gmock-devel",
        "brew install googletest",
        "vcpkg install gtest",
    ),
}

# How tests/cmake/GoogleTestSetup.cmake begins its error.
NO_GOOGLETEST = "GoogleTest is missing, and git could not fetch it"


def install_command(need: str) -> str:
    debian, fedora, macos, windows = PACKAGES[need]
    if sys.platform == "darwin":
        return macos
    if sys.platform == "win32":
        return windows
    return f"sudo dnf install {fedora}" if shutil.which("dnf") else f"sudo apt install {debian}"


def any_on_path(*programs: str) -> bool:
    return any(shutil.which(program) for program in programs)


def cmake_problem() -> Optional[str]:
    if not any_on_path("cmake"):
        return tr("CMake is missing. Install it with: {command}", command=install_command("CMake"))
    banner = subprocess.run(["cmake", "--version"], capture_output=True, text=True,
                            errors="replace").stdout
    version = re.search(r"(\d+)\.(\d+)", banner)
    if version and (int(version[1]), int(version[2])) < OLDEST_CMAKE:
        oldest = ".".join(map(str, OLDEST_CMAKE))
        return tr("CMake {version} is too old; {oldest} or later is needed. Get it from "
                  "https://cmake.org/download/", version=version[0], oldest=oldest)
    return None


def compiler_problem() -> Optional[str]:
    chosen = os.environ.get("CXX", "").strip()
    if chosen and not any_on_path(chosen, chosen.split()[0]):
        return tr("CXX names the compiler '{chosen}', which is not there. Correct it or unset it.",
                  chosen=chosen)
    if not chosen and not any_on_path(*COMPILERS):
        return tr("A C++ compiler is missing. Install one with: {command}",
                  command=install_command("a C++ compiler"))
    return None


def build_tool_problem() -> Optional[str]:
    if any_on_path(*BUILD_TOOLS):
        return None
    return tr("Make or Ninja is missing. Install one with: {command}",
              command=install_command("Make or Ninja"))


def require_build_tools() -> None:
    """Raises one error that names everything missing, so that one round of installing is enough."""
    problems = [p for p in (cmake_problem(), compiler_problem(), build_tool_problem()) if p]
    if problems:
        raise CourseError("\n        ".join(problems))


def raise_if_googletest_is_missing(cmake_output: str) -> None:
    """Given what a failed run of CMake printed, raises the one line that helps, if there is one."""
    if NO_GOOGLETEST in " ".join(cmake_output.split()):  # CMake wraps a message as it likes.
        raise CourseError(tr("GoogleTest is missing, and git could not fetch it. Install it with: "
                             "{command}", command=install_command("GoogleTest")))
