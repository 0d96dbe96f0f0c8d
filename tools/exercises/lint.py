"""Runs clang-tidy on an exercise's own C++, which compiles only within the exercise's project."""

import json
import shlex
import subprocess
from pathlib import Path

from tools.exercises import layout
from tools.exercises.manifest import Exercise


def complaints(exercise: Exercise, project: Path) -> list[str]:
    """`project` must just have built the solution. The files are checked as one, to save time."""
    own = [project / layout.given(name) for name, path in layout.test_files(exercise).items()
           if exercise.folder in path.parents and path.suffix == ".cpp"]
    if not own:
        return []
    entries = json.loads((project / "build/compile_commands.json").read_text())
    words = next(shlex.split(x["command"]) for x in entries if Path(x["file"]) == own[0])
    flags = [word for word in words if word.startswith(("-I", "-D", "-std="))]
    group = project / "build/tidy.cpp"
    group.write_text("".join(f'#include "{path}"\n' for path in own))
    command = ["clang-tidy", "--quiet", f"--config-file={exercise.root / '.clang-tidy'}",
               "--header-filter=/given/(program|tests/exercise)/", str(group), "--", *flags]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    return [f"clang-tidy: {result.stdout or result.stderr}"] if result.returncode else []
