"""What the compiler said and read while it compiled the learner's files."""

import json
import os
import re
import shlex
from pathlib import Path
from typing import Optional

from tools import sync
from tools.exercises import failures, processes, versions
from tools.exercises.places import BUILD, Places
from tools.exercises.versions import Files
from tools.language import tr

MOST_WARNINGS = 3
WARNING = re.compile(r"(.+?)(?::\d+(?::\d+)?|\(\d+(?:,\d+)?\)): warning\b")


def in_output(output: str, places: Places) -> dict[str, list[str]]:
    """Returns the warnings about the learner's files, by file."""
    found: dict[str, list[str]] = {}
    lines = output.splitlines()
    for index, line in enumerate(lines):
        if (match := WARNING.match(line)) and places.is_learners(places.resolve(match[1])):
            name = places.resolve(match[1]).relative_to(places.project).as_posix()
            found.setdefault(name, []).append("\n".join(failures.with_excerpt(lines, index)))
    return found


def warnings(output: str, files: Files, places: Places) -> str:
    """A compiler warns only when it compiles, so a warning is kept until its file changes."""
    record = places.project / BUILD / "warnings.json"
    earlier = json.loads(sync.content_of(record) or "{}")
    headers = {name: text for name, text in files.items() if not versions.is_source(name)}
    fresh, kept = in_output(output, places), {}
    for name, text in files.items():
        key = name + versions.digest({**headers, name: text})
        kept[key] = list(dict.fromkeys(earlier.get(key, []) + fresh.get(name, [])))
    sync.write(record, json.dumps(kept).encode())
    found = [text for texts in kept.values() for text in texts]
    shown = [failures.tidy(text.splitlines(), places) for text in found[:MOST_WARNINGS]]
    if rest := len(found) - len(shown):
        shown.append(tr("({rest} more)", rest=rest))
    return "\n".join(shown)


def without_precompiled_header(words: list[str]) -> list[str]:
    """CMake names it as `-include FILE`, for Clang with `-Xclang` before each word."""
    kept: list[str] = []
    for word in words:
        if "cmake_pch" not in word:
            kept.append(word)
        while "cmake_pch" in word and kept[-1] in ("-include", "-include-pch", "-Xclang"):
            kept.pop()
    return kept


def compile_commands(project: Path) -> list[tuple[Path, list[str]]]:
    """Returns each source of the build, and its command as far as the first name of an output."""
    commands = []
    for entry in json.loads(sync.content_of(project / BUILD / "compile_commands.json") or "[]"):
        words = shlex.split(entry["command"], posix=os.name != "nt")
        end = next((i for i, word in enumerate(words) if word in ("-o", "-MD")), -1)
        commands.append((Path(entry["file"]), without_precompiled_header(words[:end])))
    return commands


def files_read(files: Files, places: Places) -> Optional[frozenset[Path]]:
    """Returns the real path of each file that the preprocessor opens; None if it fails."""
    has_header = not all(map(versions.is_source, files))  # Then a test may be what includes it.
    paths = set()
    for source, command in compile_commands(places.project):
        if places.is_learners(source) or (has_header and "tests" in source.parts[-4:]):
            rule = processes.run([*command, "-M", "-w", str(source)], places.project / BUILD, 60)
            if rule.status != 0 and Path(command[0]).stem != "cl":  # MSVC has no -M.
                return None
            for word in re.findall(r"(?:\\[ #]|\S)+", rule.output.replace("\\\n", " "))[1:]:
                name = re.sub(r"\\([ #])", r"\1", word).replace("$$", "$")
                paths.add(Path(os.path.realpath(places.project / BUILD / name)))
    return frozenset(paths)
