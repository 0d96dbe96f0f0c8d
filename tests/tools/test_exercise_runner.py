"""The exercise commands as learners run them, on a copy of stage 1."""

import contextlib
import json
import os
import select
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from tools.project import ROOT, STAGES

PERSON = "src/dpointer/person.cpp"
STARTER = b"    return *this;\n}\n//! [assign]"
ANSWER = b"std::swap(d, other.d);"
SETTINGS = ("COURSE_WORKSPACE", "NO_COLOR", "PYTHONIOENCODING")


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
        for folder in ("tools", STAGES[1], "tests/stage1", "tests/cmake", "tests/support",
                       "docs/book"):
            shutil.copytree(ROOT / folder, cls.root / folder,
                            ignore=shutil.ignore_patterns("build"))
        manifest = cls.root / STAGES[1] / "exercises/04-assign/exercise.txt"
        manifest.write_text("timeout: 3\n" + manifest.read_text())
        cls.environment = {k: v for k, v in os.environ.items() if k not in SETTINGS}
        cls.project = cls.root / "workspace/1.4-assign"
        cls.file = cls.project / PERSON
        cls.progress = cls.root / "workspace/progress.json"

    def setUp(self):
        self.progress.unlink(missing_ok=True)
        self.course("reset", "1.4")
        self.starter = self.file.read_bytes()

    def course(self, *arguments, status=0, **variables):
        result = subprocess.run([sys.executable, "course", *arguments], cwd=self.root,
                                env={**self.environment, **variables}, capture_output=True,
                                encoding=variables.get("PYTHONIOENCODING", "utf-8"))
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        self.assertNotIn("Traceback", result.stderr)
        return result.stdout if status == 0 else result.stdout + result.stderr

    def answer(self, code, top=b""):
        self.file.write_bytes(top + answered(self.starter, code))

    def line_of(self, code):
        return f"{PERSON}:{self.file.read_bytes().partition(code)[0].count(10) + 1}"

    def require(self, ability):
        abilities = self.root / "workspace/.shared/headers/build/abilities.txt"
        if not abilities.exists():
            self.course("check", status=1)
        if ability not in abilities.read_text():
            self.skipTest(f"the toolchain lacks: {ability}")

    def add(self, name, text):
        (self.project / name).parent.mkdir(parents=True, exist_ok=True)
        (self.project / name).write_text(text)

    def grade(self):
        report = self.course("grade", "workspace", "--only", "1.4", "--json")
        return json.loads(report)["submissions"][0]["exercises"][0]["outcome"]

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
        (self.project / "given/tests/stage1/person_test.cpp").unlink()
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

    def test_an_updated_course_carries_the_answer_over_and_keeps_a_backup(self):
        self.answer(ANSWER)
        source, mine = self.root / STAGES[1] / PERSON, self.file.read_bytes()
        self.addCleanup(source.write_bytes, source.read_bytes())
        source.write_bytes(source.read_bytes() + b"// New.\n")
        backup = self.course("check").splitlines()[0].partition("kept in ")[2]
        self.assertEqual((self.root / backup / PERSON).read_bytes(), mine)
        self.assertEqual(self.file.read_bytes(), mine + b"// New.\n")
        self.assertNotIn("kept in", self.course("check"))

    def test_a_use_after_free_is_shown_with_both_lines(self):
        self.require("address")
        self.answer(b"delete this->d;\nif (d) d->age = 0;\nd = std::exchange(other.d, nullptr);")
        output = self.course("check", status=1)
        self.assertIn("Memory was used after it had been freed", output)
        self.assertRegex(output, rf"  at \S*{self.line_of(b'if (d) d')}  if ")
        self.assertRegex(output, rf"freed at \S*{self.line_of(b'delete this->d')}  ")
        self.assertLess(len(output.splitlines()), 16)

    def test_other_faults_that_give_the_right_result_fail_too(self):
        for ability, code, words in (
            ("leak", b"[[maybe_unused]] int *lost = new int[7];", "never freed"),
            ("undefined", b"volatile int x = 2147483647; x = x + 1;", "signed integer overflow"),
            ("assertions", b"std::vector<int> x(9); x.clear(); x[0] = 1;", "assertion failed"),
        ):
            with self.subTest(ability):
                self.require(ability)
                self.answer(code + ANSWER, b"#include <vector>\n")
                output = self.course("check", status=1)
                self.assertIn(words, output)
                self.assertIn(f"at workspace/1.4-assign/{self.line_of(ANSWER)}", output)

    def test_a_hang_is_shown_with_its_line_and_what_was_printed(self):
        self.require("address")
        self.answer(b'std::printf("here");\nfor (volatile int x = 0; !x;) {}',
                    b"#include <cstdio>\n")
        output = self.course("check", status=1)
        self.assertRegex(output, rf"(?s)did not finish.*{self.line_of(b'for (')}.*printed:\n  here")

    def test_warnings_and_printing_show_at_every_check_until_they_are_gone(self):
        self.answer(b'int spare; std::puts("swapping");' + ANSWER, b"#include <cstdio>\n")
        for _ in range(2):
            self.assertRegex(self.course("check"), r"(?s)warning: .*spare.*printed:.*  swapping")
        self.answer(ANSWER)
        self.assertNotRegex(self.course("check"), "warn|printed")

    @unittest.skipIf(os.name == "nt", "writes a shell script")
    def test_a_toolchain_without_sanitizers_says_so(self):
        compiler = self.root / "old-c++"
        compiler.write_text('#!/bin/sh\ncase "$*" in *-fsanitize*) exit 1;; esac\n'
                            f'exec "{os.environ.get("CXX", "c++")}" "$@"\n')
        compiler.chmod(0o755)
        settings = {"CXX": str(compiler), "COURSE_WORKSPACE": str(self.root / "other")}
        self.course("solution", "1.3", "--apply", **settings)
        self.assertRegex(self.course("check", **settings), r"(?s)PASSED.*lacks AddressSanitizer")

    def test_an_error_that_quotes_gbk_is_readable_on_any_console(self):
        self.answer(b"    nonsense; // " + "交换".encode("gbk"))
        for encoding, shown in (("gbk", "交换"), ("utf-8", "交换"), ("ascii", "??")):
            self.assertIn(f"// {shown}", self.course("check", status=1, PYTHONIOENCODING=encoding))

    def test_a_missing_include_fails_as_it_would_with_a_plain_compiler(self):
        self.answer(b"std::map<int, int> unused;" + ANSWER)
        self.assertIn("error", self.course("check", status=1))

    def test_added_files_pass_check_and_grade_alike_whatever_lies_beside_them(self):
        self.add("src/dpointer/my swap.h",
                 "void mySwap(struct PersonPrivate *&, PersonPrivate *&);")
        self.add("src/helper.cpp", '#include "dpointer/my swap.h"\n#include <utility>\n'
                 "void mySwap(PersonPrivate *&a, PersonPrivate *&b) { std::swap(a, b); }\n")
        self.add("src/dpointer/person (copy).cpp", self.starter.decode())
        self.add("trial.cpp", "int main() {}")
        self.answer(b"mySwap(d, other.d);", b'#include "my swap.h"\n')
        self.course("check")
        self.assertEqual(self.grade(), "passed")

    def test_a_draft_that_does_not_compile_is_left_out_unless_it_is_needed(self):
        self.add("src/draft.cpp", "void needed() { nonsense; }")
        self.answer(ANSWER)
        self.course("check")
        self.answer(b"void needed(); needed();" + ANSWER)
        self.assertRegex(self.course("check", status=1), r"draft.cpp:1:\d+: error")

    def test_edits_to_given_files_stay_and_print_but_earn_no_pass(self):
        test = self.project / "given/tests/stage1/person_test.cpp"
        mine = {test: '#include <gtest/gtest.h>\nTEST(PersonMove, Mine) { std::puts("mine"); }\n',
                self.project / "given/notes.txt": "notes", self.project / "README.md": "brief"}
        lists = self.project / "CMakeLists.txt"
        mine[lists] = lists.read_text() + "# Mine.\n"
        for path, text in mine.items():
            path.write_text(text)
        self.assertRegex(self.course("check", status=1), r"(?s)printed:\n  mine.*leaves out your")
        self.assertEqual({path: path.read_text() for path in mine}, mine)
        backup = self.root / self.course("reset").splitlines()[1].partition("kept in ")[2]
        for path, text in mine.items():
            self.assertEqual((backup / path.relative_to(self.project)).read_text(), text)
        self.assertIn("PersonAssignment", test.read_text())

    def test_a_copy_of_a_given_header_is_no_part_of_the_answer_and_goes_at_a_reset(self):
        self.add("src/dpointer/person_p.h", "#error mine\n")
        self.answer(ANSWER)
        self.assertIn("leaves out your src/dpointer/person_p.h", self.course("check"))
        backup = self.root / self.course("reset").splitlines()[0].partition("kept in ")[2]
        self.assertEqual((backup / "src/dpointer/person_p.h").read_text(), "#error mine\n")
        self.course("solution", "--apply")
        self.assertNotIn("Note", self.course("check"))

    def test_a_renamed_file_is_not_replaced_and_the_pass_stays(self):
        self.answer(ANSWER)
        self.course("check")
        self.file.rename(self.file.with_name("mine.cpp"))
        for command in (["check"], ["start", "1.4"]):
            self.assertIn("renamed it to src/dpointer/mine.cpp", self.course(*command, status=1))
        self.assertEqual((self.file.exists(), self.state()), (False, "passed"))

    def test_a_new_configuration_keeps_a_file_of_the_learners_in_the_build_folder(self):
        self.add("build/notes.txt", "mine")
        self.add("build/configured", "another compiler")
        self.add("compile_commands.json", "mine")
        backup = self.course("check", status=1).splitlines()[0].partition("kept in ")[2]
        self.assertEqual((self.project / "build/notes.txt").read_text(), "mine")
        self.assertEqual((self.root / backup / "compile_commands.json").read_text(), "mine")

    def test_prove_builds_in_no_folder_that_holds_other_files(self):
        self.assertIn("did not write", self.course("prove", "1.4", "--build-dir", "docs", status=1))

    def test_an_exercise_may_be_named(self):
        for name in ("move", "Deep copy", "diary"):
            self.assertIn("solution/", self.course("solution", name))
        self.assertRegex(self.course("hint", "the", status=1), r"could mean 1\.1 .* 1\.6")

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

    @contextlib.contextmanager
    def terminal(self, *arguments, **variables):
        """Yields a function that types some keys, and returns the screen up to some words."""
        import pty
        import termios
        ours, theirs = pty.openpty()
        environment = {**self.environment, "TERM": "xterm", **variables}
        process = subprocess.Popen([sys.executable, "course", *arguments], cwd=self.root,
                                   env=environment, stdin=theirs, stdout=theirs, stderr=theirs)

        def press(keys, until):
            os.write(ours, keys.encode())
            screen = b""
            while until.encode() not in screen:
                self.assertTrue(select.select([ours], [], [], 300)[0], screen)
                screen += os.read(ours, 4096)
            return screen.decode()

        try:
            yield press
            self.assertEqual(process.wait(60), 0)
            self.assertTrue(termios.tcgetattr(theirs)[3] & termios.ECHO)
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)

    @unittest.skipIf(os.name == "nt", "needs a pseudo-terminal")
    def test_watch_takes_keys_and_offers_the_next_exercise_after_a_pass(self):
        with self.terminal("watch", NO_COLOR="1") as press:
            self.assertNotIn("go on", press("", "q:quit"))
            self.assertIn("Hint 1 of", press("h", "q:quit"))
            self.assertIn("] 0 of 7 passed", press("l", "q:quit"))
            self.answer(ANSWER)
            self.assertRegex(press("", "q:quit"), r"(?s)\[#+-+\] 1 of 7.*n to go on to 1\.5")
            self.assertRegex(press("n", "q:quit"), r"(?s)# 1\.5 .*FAILED  1\.5")
            press("q", "")

    @unittest.skipIf(os.name == "nt", "needs a pseudo-terminal")
    def test_only_a_terminal_that_wants_colour_gets_it(self):
        for variables in ({}, {"NO_COLOR": "1"}, {"TERM": "dumb"}):
            with self.terminal("list", **variables) as press:
                self.assertEqual("\033[" in press("", "next one"), not variables)
        self.assertNotIn("\033", self.course("list"))
