"""The workshop as a learner and a teacher use it, with real builds.

    python3 -m tests.workshop.check [-k WORDS]
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from tools.project import ROOT
from tools.workshop import states

EXTRA_TEST = """\
#include "harness.h"
#include <QObject>
TEST("a name may be empty again") {
    QObject object;
    object.setObjectName("a");
    object.setObjectName("");
    CHECK_EQ(object.objectName(), "");
}
"""


class Workshop(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="工作 坊 ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.project = self.folder / "workspace/myqt"

    def run_here(self, *command, status=0):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, env={
            **os.environ, "COURSE_WORKSPACE": str(self.folder / "workspace")})
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result.stdout + result.stderr

    def course(self, *arguments, status=0):
        return self.run_here(sys.executable, ROOT / "course", *arguments, status=status)

    def put(self, folder, files):
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text)

    def edit(self, path, old, new):
        self.assertIn(old, path.read_text())
        path.write_text(path.read_text().replace(old, new))

    def test_a_learner_passes_breaks_it_and_goes_back(self):
        self.course("start", "W1")
        self.assertIn("W1 asks for the class QObject", self.course("check", status=1))
        self.put(self.project, {**states.after(1, ROOT), "src/mine.cpp": "int mine;\n"})
        self.assertIn('It is called "my first object"', self.course("check"))
        self.assertIn("# W2 One allocation", self.course("next"))
        self.edit(self.project / "src/qscopedpointer.h", "{ delete d; }", "{}")
        self.assertIn("rule is broken: W1 a scoped pointer", self.course("check", "W1", status=1))
        self.course("reset", "W2")
        self.course("check", "W1")
        self.assertTrue((self.project / "src/mine.cpp").is_file())

    def test_an_edit_to_the_tests_does_not_change_the_verdict(self):
        self.course("solution", "W1", "--apply")
        self.edit(self.project / "src/qscopedpointer.h", "if (other != d)", "")
        self.edit(self.project / "given/tests/01-d-pointer/test.cpp",
                  "pointer.reset(pointer.data());", "")
        self.assertIn("The verdict leaves out your given/", self.course("check", status=1))

    def test_files_are_joined_for_threads_only_while_that_changes_nothing(self):
        def is_joined():
            return "JOIN_FOR_THREADS:BOOL=ON" in (self.project / "build/CMakeCache.txt").read_text()

        self.course("solution", "W25", "--apply")
        self.course("check")
        self.assertTrue(is_joined())
        self.put(self.project, {"src/aa.cpp": "namespace { struct Twin {}; }\nmistyped;\n"})
        self.assertIn("src/aa.cpp:2", self.course("check", status=1))
        self.assertTrue(is_joined())
        self.put(self.project, {"src/own.h": "#pragma once\nstatic int oneInEachFile;\n"})
        for text in ("namespace { struct Twin {}; }\n",
                     '#include "own.h"\nint NAME() { return ++oneInEachFile; }\n'):
            self.run_here("cmake", "-DJOIN_FOR_THREADS=ON", self.project / "build")
            self.put(self.project, {f"src/a{x}.cpp": text.replace("NAME", x) for x in "abc"})
            self.course("check")
            self.assertFalse(is_joined(), text)

    def test_a_deadlock_shows_where_each_thread_stands(self):
        self.course("solution", "W24", "--apply")
        self.edit(self.project / "src/qthread.cpp", "emit started();",
                  "for (std::mutex twice;;)\n twice.lock();")
        self.assertRegex(self.course("check", status=1),
                         r"did not finish(?s:.*)Another thread stands\n +at .*twice\.lock")

    def test_any_program_runs_on_the_finished_library_as_on_qt(self):
        self.course("solution", "W25", "--apply")
        program = (ROOT / "tests/workshop/milestones/25-across-threads/program.cpp").read_text()
        self.put(self.folder, {"pasted.cpp": "#include <QtCore>\n#include <QtCore/QTimer>\n"
                               + program.replace('#include "program.moc"', ""),
                               "lacking.cpp": "#include <QMutex>\nint main() {}\n"})
        options = ("--mine", "--build-dir", "try")
        self.assertIn("Qt agrees", self.course("try", "pasted.cpp", "--qt", *options))
        self.assertIn("QMutex", self.course("try", "lacking.cpp", *options, status=1))
        self.edit(self.project / "src/qthread.cpp", "emit started();", 'qDebug("mine runs");')
        self.assertIn("mine runs", self.course("try", "pasted.cpp", *options))

    def test_a_handout_builds_with_cmake_alone_and_is_graded(self):
        self.course("handout", "W")
        shutil.unpack_archive(self.folder / "workshop-handout.zip", self.folder)
        handout = self.folder / "workshop-handout"
        self.put(handout, states.after(2, ROOT))
        self.run_here("cmake", "-S", handout, "-B", handout / "build", "-DMILESTONE=2")
        self.run_here("cmake", "--build", handout / "build", "--parallel", "2")
        self.assertIn("0 tests failed out of 3", self.run_here("ctest", "--test-dir",
                                                               handout / "build"))
        shutil.make_archive(self.folder / "right", "zip", handout)

        self.put(self.folder / "fitted", states.after(2, ROOT))
        self.edit(self.folder / "fitted/src/qobject.cpp", "d->objectName = name;",
                  "d->objectName = name.isEmpty() ? d->objectName : name;")
        self.put(self.folder / "borrowed", states.after(2, ROOT))
        self.put(self.folder, {
            "borrowed/src/qscopedpointer.h":
                f'#include "{self.folder.as_posix()}/fitted/src/qscopedpointer.h"\n',
            "borrowed/src/qtclasshelpermacros.h": "",
            "empty/notes.txt": "", "hidden/W1-empty.cpp": EXTRA_TEST})
        self.course("grade", "right.zip", "fitted", "borrowed", "empty", "--only", "W1", "--only",
                    "W2", "--extra-tests", "hidden", "--build-dir", "grade", "--json", "marks.json")
        marks = json.loads((self.folder / "marks.json").read_text())["submissions"]
        self.assertEqual([[x["outcome"] for x in row["exercises"]] for row in marks],
                         [["passed"] * 2, ["failed", "passed"], ["rejected"] * 2, ["missing"] * 2])


if __name__ == "__main__":
    unittest.main(verbosity=2)
