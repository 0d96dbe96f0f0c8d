"""Solves every exercise in the released course, updates to this checkout, and loses nothing.

    python3 -m tests.update.check [STAGE]...

It needs git and the project's history. The released commit makes a workspace and the handouts.
"""

import io
import json
import os
import subprocess
import sys
import tempfile
import unittest
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tools.exercises import catalog, editions, handoutproject, regions, updates, versions
from tools.exercises.workspace import Project
from tools.project import BUILD, ROOT, STAGES

RELEASE = "1e960bc"
CHOSEN = [int(word) for word in sys.argv[1:]] or list(STAGES)
IN_REGION = "// My own note, 我的笔记.\n"
INCLUDE = "#include <cassert>\n"
HELPER = "[[maybe_unused]] static void myHelper{}() {{ assert(true); }}\n\n"
IN_GIVEN = b"# My own line.\n"
# These are built and checked as a learner would. Grading stands in for that with the others.
CHECKED = ("1.4", "6.8")


def course(checkout, *arguments):
    done = subprocess.run([sys.executable, str(checkout / "course"), *map(str, arguments)],
                          capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, f"course {arguments}:\n{done.stdout}{done.stderr}"
    return done.stdout


def typed_over(exercise, name, text):
    """Adds a comment to each region of a solved file, and an include and a function to a source."""
    names = [region for file, region in versions.cut_regions(exercise) if file == name]
    for region in names:
        text = regions.replaced(text, region, IN_REGION + regions.content(text, region))
    if names and name.endswith(".cpp") and f"\n//! [{names[0]}]" in text:
        helper = HELPER.format(exercise.id.replace(".", "_"))
        text = text.replace(f"//! [{names[0]}]", f"{helper}//! [{names[0]}]", 1)
        text = text.replace("#include", INCLUDE + "#include", INCLUDE not in text)
    return text


def solve_in_handout(exercise, top):
    for name, solved in versions.solution(exercise).items():
        path = top / handoutproject.path_of(exercise, name)
        names = [region for file, region in versions.cut_regions(exercise) if file == name]
        text = regions.load(path)
        for region in names:
            text = regions.transplant(solved, text, region)
        if not names and not name.startswith("program/"):  # Other exercises share this file.
            for change in (x for x in exercise.having("solve") if x.file == name):
                text = versions.replaced(text, change)
        elif not names:
            text = solved
        path.write_bytes(regions.encoded(typed_over(exercise, name, text)))


class Update(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="update ")
        cls.addClassCleanup(scratch.cleanup)
        cls.top = Path(scratch.name).resolve()
        cls.released, cls.workspace = cls.top / "released", cls.top / "workspace"
        archive = subprocess.run(["git", "archive", "--format=zip", RELEASE], cwd=ROOT,
                                 stdout=subprocess.PIPE)
        assert archive.returncode == 0, f"git lacks commit {RELEASE}. Try: git fetch --unshallow"
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(cls.released)
        os.environ["COURSE_WORKSPACE"] = str(cls.workspace)
        cls.exercises = [x for stage in CHOSEN for x in catalog.exercises(cls.released, stage)]
        cls.answers = {x.id: cls.solve(x) for x in cls.exercises}
        if 1 in CHOSEN:
            course(cls.released, "check", "1.4")
        for x in cls.exercises:
            with open(cls.workspace / x.name / "given/cmake/Exercise.cmake", "ab") as given:
                given.write(IN_GIVEN)
        cls.listing = course(cls.released, "list", "--json")

    @classmethod
    def solve(cls, exercise):
        course(cls.released, "solution", exercise.id, "--apply")
        files = {}
        for name in exercise.files:
            path = cls.workspace / exercise.name / name
            files[name] = typed_over(exercise, name, regions.load(path))
            path.write_bytes(regions.encoded(files[name]))
        return files

    def outcomes(self, stage):
        archive, top = self.top / f"{stage}.zip", self.top / f"stage{stage}-handout"
        course(self.released, "handout", stage, "-o", archive)
        zipfile.ZipFile(archive).extractall(self.top)
        for exercise in catalog.exercises(self.released, stage):
            solve_in_handout(exercise, top)
        report = course(ROOT, "grade", self.workspace, top, "--only", stage, "--json",
                        "--build-dir", BUILD / "exercises")
        return [(x["name"], result) for x in json.loads(report)["submissions"]
                for result in x["exercises"]]

    def test_1_the_record_of_the_released_starters_is_true(self):
        for exercise in self.exercises:
            self.assertIn(editions.outline_of(versions.starter(exercise)),
                          editions.released(exercise), exercise.id)

    def test_2_the_workspace_and_the_handouts_get_full_marks_as_they_are(self):
        results = sum(ThreadPoolExecutor(2).map(self.outcomes, CHOSEN[::-1]), [])
        released = {x.id for x in self.exercises}
        self.assertLessEqual({x["outcome"] for _, x in results if x["id"] not in released},
                             {"missing"})
        results = [(name, x) for name, x in results if x["id"] in released]
        self.assertEqual(len(results), 2 * len(self.exercises))
        failed = [f"{name} {x['id']}: {x['detail']}" for name, x in results
                  if x["outcome"] != "passed"]
        self.assertFalse(failed, "\n".join(failed))

    def test_3_the_progress_is_as_it_was(self):
        def states(listing):
            return {x["id"]: x["state"] for x in json.loads(listing)}

        self.assertLessEqual(states(self.listing).items(),
                             states(course(ROOT, "list", "--json")).items())

    def test_4_a_learner_checks_again_and_passes(self):
        for identifier in (x for x in CHECKED if x in self.answers):
            self.assertIn("PASSED", course(ROOT, "check", identifier))

    def test_5_all_that_was_typed_is_in_the_answer_that_was_graded_or_in_a_backup(self):
        for old in self.exercises:
            with self.subTest(old.id):
                exercise, answer = catalog.find(ROOT, old.id), self.answers[old.id]
                Project(exercise).start()
                files = Project(exercise).files()
                self.assertEqual(files, updates.brought_up_to_date(exercise, answer))
                for typed in (IN_REGION, INCLUDE, "myHelper"):
                    self.assertEqual("".join(files.values()).count(typed),
                                     "".join(answer.values()).count(typed), typed)
                backups = self.workspace.glob(f"backups/{old.name}-*/**/*")
                kept = [path.read_bytes() for path in backups if path.is_file()]
                self.assertTrue(any(content.endswith(IN_GIVEN) for content in kept))
                for name, text in answer.items():
                    self.assertTrue(files.get(name) == text or regions.encoded(text) in kept, name)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1], buffer=True, verbosity=2)
