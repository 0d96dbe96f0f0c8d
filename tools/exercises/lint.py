"""Runs clang-tidy on an exercise's own C++, which compiles only within the exercise's project."""

import subprocess
from pathlib import Path

from tools.exercises import diagnostics, layout
from tools.exercises.manifest import Exercise


def complaints(exercise: Exercise, project: Path) -> list[str]:
    """`project` must just have built the solution. The files are checked as one, to save time."""
    own = [project / (name if name in exercise.files else layout.given(name))
           for name, path in layout.test_files(exercise).items()
           if exercise.folder in path.parents and path.suffix == ".cpp"]
    if not own:
        return []
    words = dict(diagnostics.compile_commands(project))[own[0]]
    flags = [word for word in words if word.startswith(("-I", "-D", "-std="))]
    group = project / "build/tidy.cpp"
    group.write_text("".join(f'#include "{path}"\n' for path in own))
    command = ["clang-tidy", "--quiet", f"--config-file={exercise.root / '.clang-tidy'}",
               "--header-filter=/(program|tests/exercise)/", str(group), "--", *flags]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    return [f"clang-tidy: {result.stdout or result.stderr}"] if result.returncode else []
