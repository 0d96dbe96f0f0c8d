"""Runs clang-tidy on every C++ source of the project, in a fraction of the usual time.

    python3 .ci/tidy.py BUILD_FOLDER [PATH...]

Most of clang-tidy's time goes into walking the standard library and GoogleTest again for each
file. So the sources of one target are checked together, as one file that includes them all. Test
files may use the same local names; a group that does not compile as one is halved until it does.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parent.parent
# The sources of an exercise and of the workshop compile only in their own projects, where
# `./course prove --tidy` checks them.
NOT_OURS = re.compile(r"(^|/)(\.git|carried|build|build-[^/]*|node_modules|workspace|exercises"
                      r"|workshop)/")
STAGE_FOLDERS = "stage[1-6]_[a-z_]+/(src|moc|support|demo|exercises)"
HEADER_FILTER = f"^{re.escape(str(ROOT))}/({STAGE_FOLDERS}|tests|docs)/"

Flags = tuple[str, ...]


def our_sources() -> set[Path]:
    paths = ROOT.rglob("*.cpp")
    return {path for path in paths if not NOT_OURS.search(path.relative_to(ROOT).as_posix())}


def flags_of(command: str) -> Flags:
    """Keeps what affects parsing. GCC's precompiled header, for one, is of no use to Clang."""
    words = iter(shlex.split(command))
    flags = []
    for word in words:
        if word == "-isystem":
            flags += [word, next(words)]
        elif word.startswith(("-I", "-D", "-std=", "-fPIC", "-fno-rtti")):
            flags.append(word)
    return tuple(flags)


def compiled_sources(build: Path) -> Iterator[tuple[Path, Flags]]:
    """Yields each source that the build compiles, looking inside those of a unity build."""
    for entry in json.loads((build / "compile_commands.json").read_text()):
        path = Path(entry["file"])
        names = [str(path)]
        if path.parent.name == "Unity":
            names = re.findall(r'#include "(.*)"', path.read_text())
        for name in names:
            yield Path(name).resolve(), flags_of(entry["command"])


def qt6_flags() -> Flags:
    words = subprocess.check_output(["pkg-config", "--cflags", "Qt6Core"], text=True)
    return ("-std=c++17", "-fPIC", *words.replace("-I", "-isystem ").split())


def group_by_flags(build: Path, sources: set[Path]) -> dict[Flags, list[Path]]:
    """A source that several stages compile is checked once, with the flags of the first."""
    compiled = list(compiled_sources(build))
    flags_by_source = dict(reversed(compiled))
    # What is built some other way, like the fuzz targets, borrows from the last stage.
    last_stage = [flags for path, flags in compiled if "stage6_object_tree" in path.parts]
    groups: dict[Flags, list[Path]] = {}
    for source in sorted(sources):
        flags = flags_by_source.get(source) or sum(dict.fromkeys(last_stage), ())
        if source.parent == ROOT / "tools/view/recorder":
            flags += ("-DMINIQT_OBSERVABLE",)
        if source.parent.name == "qt6":
            flags = qt6_flags()
        groups.setdefault(flags, []).append(source)
    return groups


def check(flags: Flags, sources: list[Path]) -> list[str]:
    """Returns clang-tidy's complaints about `sources`."""
    with tempfile.TemporaryDirectory() as folder:
        group = Path(folder, "group.cpp")
        group.write_text("".join(f'#include "{source}"\n' for source in sources))
        for source in sources:  # The last resort, for a program that only `./course try` builds.
            Path(folder, f"{source.stem}.moc").touch()
        command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
        command += [f"--header-filter={HEADER_FILTER}", str(group), "--", *flags]
        command += ["-idirafter", folder]
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if result.returncode == 0:
        return []
    if "[clang-diagnostic-error]" in result.stdout and len(sources) > 1:
        half = len(sources) // 2
        return check(flags, sources[:half]) + check(flags, sources[half:])
    return [result.stdout or result.stderr]


def main(build: Path, chosen: list[Path]) -> int:
    if not (build / "compile_commands.json").exists():
        sys.exit(f"tidy: {build} has no compile_commands.json; run ./course test first")
    sources = {s for s in our_sources() if any(s.is_relative_to(path) for path in chosen)}
    if not sources:
        sys.exit("tidy: there is no C++ source to check")
    groups = group_by_flags(build, sources)
    with ThreadPoolExecutor(int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", 2))) as pool:
        complaints = [text for texts in pool.map(check, groups, groups.values()) for text in texts]
    print(*complaints, sep="\n", end="")
    print(f"tidy: {len(sources)} sources in {len(groups)} groups, {len(complaints)} with findings")
    return 1 if complaints else 0


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]), [Path(name).resolve() for name in sys.argv[2:]] or [ROOT]))
