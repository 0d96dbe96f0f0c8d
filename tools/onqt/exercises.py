"""Runs the Debug exercises on Qt 5.15: each starter must show its fault, and each solution pass."""

import subprocess
from pathlib import Path

from tools import building
from tools.exercises import catalog, layout, regions, versions
from tools.exercises.manifest import Exercise
from tools.project import BUILD

FOLDER = BUILD / "oracle" / "exercises"
VERSIONS = {"starter": versions.starter, "solution": versions.solution}


def uses_qt(exercise: Exercise) -> bool:
    return exercise.kind == "debug" and exercise.stage > 1 and exercise.settings["library"] == "yes"


def target(exercise: Exercise, version: str) -> str:
    return f"{version}_{exercise.id.replace('.', '_')}"


def files_of(exercise: Exercise, version: str) -> dict[str, bytes]:
    files = {name: path.read_bytes() for name, path in layout.test_files(exercise).items()}
    files.update((x, regions.encoded(text)) for x, text in VERSIONS[version](exercise).items())
    return {f"{target(exercise, version)}/{name}": text for name, text in files.items()
            if name != layout.TEST_MAIN}


def run(exercise: Exercise, version: str, tests: str) -> "subprocess.CompletedProcess[str]":
    program = building.find_program(FOLDER / "build", target(exercise, version))
    return subprocess.run([program, f"--gtest_filter={tests}"], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace", timeout=60)


def agrees(exercise: Exercise) -> bool:
    faulty = exercise.settings["fails"].split()[0]
    starter, solution = run(exercise, "starter", faulty), run(exercise, "solution", "*")
    if starter.returncode == 0:
        print(f"FAILED {exercise.id}: on Qt, the starter passes {faulty}")
    elif solution.returncode != 0:
        print(f"FAILED {exercise.id}: on Qt, the solution fails:\n{solution.stdout}")
    else:
        print(f"ok     {exercise.id} {exercise.title}")
    return starter.returncode != 0 and solution.returncode == 0


def check(root: Path) -> bool:
    exercises = [x for x in catalog.exercises(root) if uses_qt(x)]
    files = {name: text for exercise in exercises for version in VERSIONS
             for name, text in files_of(exercise, version).items()}
    (FOLDER / "sources").mkdir(parents=True, exist_ok=True)
    layout.write_project(FOLDER / "sources", files)
    building.configure(root / "tests/oracle/exercises", FOLDER / "build",
                       [f"SOURCES={FOLDER / 'sources'}"])
    building.build(FOLDER / "build")
    return all([agrees(exercise) for exercise in exercises])
