"""The exercise commands as learners and teachers run them, on a copy of stage 1."""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from tools.project import ROOT, STAGES

PERSON = "src/dpointer/person.cpp"
STARTER = b"    return *this;\n}\n//! [assign]"
ANSWER = b"std::swap(d, other.d);"


def answered(source, code):
    assert STARTER in source
    return source.replace(STARTER, code + b"\n" + STARTER)


class Course(unittest.TestCase):
    """All tests share one checkout, and with it the builds; each starts from the starter of 1.4."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="exercise test ")
        cls.addClassCleanup(scratch.cleanup)
        cls.root = Path(scratch.name).resolve()
        shutil.copy(ROOT / "course", cls.root)
        for folder in ("tools", STAGES[1], "tests/stage1", "tests/cmake", "docs/book"):
            shutil.copytree(ROOT / folder, cls.root / folder,
                            ignore=shutil.ignore_patterns("build"))
        manifest = cls.root / STAGES[1] / "exercises/04-assign/exercise.txt"
        manifest.write_text("timeout: 3\n" + manifest.read_text())
        cls.environment = {k: v for k, v in os.environ.items() if k != "COURSE_WORKSPACE"}
        cls.project = cls.root / "workspace/1.4-assign"
        cls.file = cls.project / PERSON
        cls.progress = cls.root / "workspace/progress.json"

    def setUp(self):
        self.progress.unlink(missing_ok=True)
        self.course("reset", "1.4")
        self.starter = self.file.read_bytes()

    def course(self, *arguments, status=0):
        result = subprocess.run([sys.executable, "course", *arguments], cwd=self.root,
                                env=self.environment, capture_output=True, encoding="utf-8")
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        self.assertNotIn("Traceback", result.stderr)
        return result.stdout if status == 0 else result.stdout + result.stderr

    def answer(self, code):
        self.file.write_bytes(answered(self.starter, code))

    def state(self):
        return {x["id"]: x["state"] for x in json.loads(self.course("list", "--json"))}["1.4"]

    def test_a_starter_fails_briefly_and_says_where_to_edit(self):
        output = self.course("check", status=1)
        line = self.starter[:self.starter.index(b"TODO")].count(b"\n") + 1
        self.assertIn(f"workspace/1.4-assign/{PERSON}:{line}\n", output)
        self.assertIn("PersonAssignment.MakesAnIndependentCopy failed", output)
        self.assertLess(len(output.splitlines()), 20)

    def test_a_crash_comes_with_the_command_that_finds_it(self):
        self.assertNotIn("gdb", self.course("check", status=1))
        self.answer(b"*static_cast<volatile int *>(nullptr) = 1;")
        self.assertRegex(self.course("check", status=1),
                         r"Debug gdb .* workspace/1.4-assign/build/exercise .*PersonAssignment")

    def test_the_state_follows_the_last_verdict(self):
        self.answer(ANSWER)
        self.assertIn("PASSED", self.course("check"))
        self.assertEqual(self.state(), "passed")
        self.answer(b"nonsense;")
        self.assertRegex(self.course("check", status=1), r"person.cpp:\d+:\d+: error: .*nonsense")
        self.assertEqual(self.state(), "started")

    def test_crlf_a_byte_order_mark_and_gbk_comments_work(self):
        for start, comment in ((b"\xef\xbb\xbf", "交换".encode()), (b"", "交换".encode("gbk"))):
            text = answered(self.starter, b"// " + comment + b"\n" + ANSWER)
            self.file.write_bytes(start + text.replace(b"\n", b"\r\n"))
            self.course("check")

    def test_text_that_a_compiler_would_misread_is_explained(self):
        self.answer(b"// \x81\\\n" + ANSWER)
        self.assertIn("hides the next line", self.course("check", status=1))
        self.file.write_bytes(self.starter.decode().encode("utf-16"))
        self.assertIn("Save it as UTF-8", self.course("check", status=1))

    def test_an_older_file_that_is_moved_into_place_is_rebuilt(self):
        self.answer(ANSWER)
        self.course("check")
        self.file.write_bytes(self.starter)
        os.utime(self.file, (1e9, 1e9))
        self.course("check", status=1)

    def test_start_keeps_the_work_and_mends_the_rest(self):
        self.answer(ANSWER)
        (self.project / "given/tests/stage1/person_test.cpp").write_text("half a fi")
        (self.project / "build/configured").unlink(missing_ok=True)
        self.assertIn("as you left them", self.course("start", "1.4"))
        self.assertIn(ANSWER, self.file.read_bytes())
        self.course("check")
        commands = json.loads((self.project / "compile_commands.json").read_text())
        self.assertLessEqual({str(self.file), str(self.project / "given/src/dpointer/staff.cpp")},
                             {entry["file"] for entry in commands})

    def test_reset_and_apply_keep_a_backup_and_say_where(self):
        for command in (("reset", "1.4"), ("solution", "1.4", "--apply")):
            self.file.write_bytes(b"mine \xff\r\n")
            backup = self.course(*command).splitlines()[0].partition("kept in ")[2]
            self.assertEqual((self.root / backup / PERSON).read_bytes(), b"mine \xff\r\n")
        self.course("check")
        self.assertEqual(self.state(), "solution-applied")

    def test_showing_a_solution_changes_nothing(self):
        self.assertIn("+    std::swap(d, other.d);", self.course("solution", "1.4"))
        self.assertEqual(self.file.read_bytes(), self.starter)

    def test_an_updated_course_leaves_the_work_and_says_so(self):
        source = self.root / STAGES[1] / PERSON
        self.addCleanup(source.write_bytes, source.read_bytes())
        source.write_bytes(source.read_bytes() + b"// New.\n")
        self.assertIn("The course has changed", self.course("check", status=1))
        self.assertEqual(self.file.read_bytes(), self.starter)

    def test_hints_come_one_at_a_time(self):
        self.assertEqual([self.course("hint").count("Hint ") for _ in range(3)], [1, 2, 2])

    def test_next_goes_on_although_this_one_is_unfinished(self):
        self.assertIn("# 1.5 ", self.course("next"))

    def test_an_unknown_id_suggests_the_nearest(self):
        for text, guess in (("1.9", "1.7"), ("1.33", "1.3"), ("1,3", "1.3"), ("asign", "1.4")):
            self.assertIn(f"Did you mean {guess}", self.course("start", text, status=1))

    def test_progress_that_cannot_be_read_is_left_alone(self):
        for text, message in (('{"format": 2}', "has format 2"), ('{"for', "is damaged")):
            self.progress.write_text(text)
            self.assertIn(message, self.course("check", "1.4", status=1))
            self.assertEqual(self.progress.read_text(), text)

    @unittest.skipIf(os.name == "nt", "sends SIGINT")
    def test_watch_checks_at_each_save(self):
        with subprocess.Popen([sys.executable, "course", "watch"], cwd=self.root, text=True,
                              env=self.environment, stdout=subprocess.PIPE,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as x:
            verdicts = (line[:6] for line in x.stdout if line.startswith(("PASSED", "FAILED")))
            try:
                self.assertEqual(next(verdicts), "FAILED")
                self.answer(ANSWER)
                self.assertEqual(next(verdicts), "PASSED")
            finally:
                x.send_signal(signal.SIGINT)
                x.communicate()
        self.assertEqual(x.returncode, 0)

    def test_each_bad_submission_fails_alone_and_tests_are_pristine(self):
        answers = {"crashed": b"*static_cast<volatile int *>(nullptr) = 1;", "failed": b"",
                   "hung": b"for (volatile int x = 0; !x;) {}", "compile-error": b"nonsense;",
                   "early": b"std::exit(0);", "passed": ANSWER}
        for name, code in answers.items():
            project = self.root / "class" / name / "1.4-assign"
            for file, text in ((PERSON, b"#include <cstdlib>\n" + answered(self.starter, code)),
                               ("given/tests/stage1/person_test.cpp", b"// No tests.\n")):
                (project / file).parent.mkdir(parents=True)
                (project / file).write_bytes(text)
        (self.root / "class/missing").mkdir()
        names = [*answers, "missing"]
        table = self.course("grade", *(f"class/{name}" for name in names),
                            "--json", "out.json", "--junit", "out.xml")
        graded = json.loads((self.root / "out.json").read_text())["submissions"]
        self.assertEqual([x["exercises"][0]["outcome"] for x in graded],
                         [name.replace("early", "crashed") for name in names])
        self.assertRegex(table, r"class/passed +1/1 +passed")
        self.assertEqual(len(ElementTree.parse(self.root / "out.xml").findall(".//failure")), 6)

    def test_a_handout_works_with_plain_cmake_and_is_graded_by_exercise(self):
        self.course("handout", "1")
        zipfile.ZipFile(self.root / "stage1-handout.zip").extractall(self.root / "ada")
        top = self.root / "ada/stage1-handout"
        person = top / STAGES[1] / PERSON
        person.write_bytes(answered(person.read_bytes(), ANSWER).replace(b"\n", b"\r\n"))
        graded = json.loads(self.course("grade", "ada", "--only", "1.3", "--only", "1.4", "--json"))
        self.assertEqual([x["outcome"] for x in graded["submissions"][0]["exercises"]],
                         ["failed", "passed"])

        shutil.copy(self.root / STAGES[1] / PERSON, person)
        for command in ("cmake -B build", "cmake --build build", "ctest --test-dir build -R ^1.4$"):
            result = subprocess.run(command.split(), cwd=top, capture_output=True, text=True)
            self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        self.assertIn("0 tests failed out of 2", result.stdout)

    def test_a_checkout_is_not_mistaken_for_a_solved_handout(self):
        graded = json.loads(self.course("grade", ".", "--only", "1.1", "--json"))
        self.assertEqual(graded["submissions"][0]["exercises"][0]["outcome"], "missing")
