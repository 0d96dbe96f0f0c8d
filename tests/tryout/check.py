"""./course try as a learner runs it. It builds the library several times, and needs Qt and gdb.

    python3 -m tests.tryout.check [-k WORDS]
"""

import re
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tools.book.shape import chapters
from tools.project import ROOT

BELL = """\
#include <QObject>
#include <cstdio>
class Bell : public QObject {
    Q_OBJECT
signals:
    void rang();
public slots:
    void answer() { std::puts("乗客"); } // 乗
};
"""
RING = """\
int main(int argc, char **argv) {
    Bell bell;
    QObject::connect(&bell, SIGNAL(rang()), &bell, SLOT(answer()));
    emit bell.rang();
    for (int index = 1; index < argc; ++index)
        std::puts(argv[index]);
    for (int letter; argc > 1 && (letter = std::getchar()) != EOF;)
        std::putchar(letter);
    return argc - 1;
}
"""
EXPERIMENT = re.compile(r"(?s)\*\*Try it\.\*\*(.*?)```diff\n(.*?)```"
                        r"\s*```sh\ncp (\S+).*?try (.*?)\n")


class Try(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="我的 程序 ")
        self.addCleanup(scratch.cleanup)
        self.top = Path(scratch.name)

    def run_try(self, files, *arguments, status=0, typed=""):
        for name, text in files.items():
            (self.top / name).parent.mkdir(parents=True, exist_ok=True)
            (self.top / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        before = {x: x.stat().st_mtime_ns for x in self.top.rglob("*")}
        done = subprocess.run([sys.executable, ROOT / "course", "try", *arguments], cwd=self.top,
                              input=typed, capture_output=True, encoding="utf-8")
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        self.assertEqual({x: x.stat().st_mtime_ns for x in self.top.rglob("*")}, before)
        self.assertNotIn("Traceback", done.stderr)
        return done

    def test_a_pasted_file_gets_its_arguments_and_streams_and_gives_its_status(self):
        done = self.run_try({"例 1.cpp": BELL + RING}, "例 1.cpp", "--", "--qt", "a b",
                            status=2, typed="typed\n")
        self.assertEqual(done.stdout, "乗客\n--qt\na b\ntyped\n")

    def test_a_folder_from_windows_agrees_with_qt(self):
        files = {"p/bell.h": BELL.replace("\n", "\r\n").encode("gbk"),
                 "p/main.cpp": ('#include "bell.h"\n' + RING).encode("utf-8-sig"),
                 "p/p.pro": "QT += core gui\n", "p/build-Debug/moc_bell.cpp": "nonsense"}
        done = self.run_try(files, "p", "--qt", "--", "x", typed="typed\n")
        self.assertEqual(done.stdout, "乗客\nx\ntyped\n")
        self.assertRegex(done.stderr, r"(?s)asks for Qt's gui.*Qt agrees.*exits with 1")

    def test_a_difference_is_shown_and_fails(self):
        text = BELL + "int main() {\n#ifdef QT_CORE_LIB\nstd::puts(\"Qt\");\n#endif\n}\n"
        done = self.run_try({"a.cpp": text}, "a.cpp", "--qt", status=1)
        self.assertRegex(done.stderr, r"(?s)Qt differs.*\n-Qt\n")

    def test_a_program_without_an_end_is_compared_too(self):
        text = (BELL + "#include <QCoreApplication>\nint main(int argc, char **argv) {\n"
                "QCoreApplication app(argc, argv); Bell().answer(); return app.exec(); }\n")
        done = self.run_try({"a.cpp": text}, "a.cpp", "--qt", "--time-limit", "3")
        self.assertEqual(done.stdout, "乗客\n")

    def test_what_we_lack_takes_one_line_and_qt_still_runs_it(self):
        files = {"a.cpp": "#include <QDir>\n" + BELL + RING}
        self.run_try({"b.cpp": BELL + RING}, "b.cpp")
        self.assertEqual(self.run_try(files, "a.cpp", status=1).stderr.splitlines()[-1:], [
            "a.cpp:1: needs <QDir>, which MiniQt lacks. Use --qt to run it on real Qt."])
        self.assertEqual(self.run_try(files, "a.cpp", "--qt", status=1).stdout, "乗客\n")

    def test_an_earlier_stage_traces_and_names_the_stage_that_has_more(self):
        done = self.run_try({"a.cpp": BELL + RING}, "a.cpp", "--stage", "4", "--trace")
        self.assertEqual(done.stdout, "乗客\n")
        self.assertIn("[trace] emit rang()", done.stderr)
        done = self.run_try({"a.cpp": BELL + "int main() { Bell().deleteLater(); }\n"}, "a.cpp",
                            "--stage", "4", status=1)
        self.assertRegex(done.stderr, r"\Aa.cpp:10: needs deleteLater, .* Stage 6 has it.*\n\Z")

    def test_errors_name_the_users_own_file_and_line(self):
        for text, line in ((BELL + "int main() { nonsense; }\n", 10),
                           (BELL.replace("void rang();", "void rang(") + RING, "[67]")):
            done = self.run_try({"a.cpp": text}, "a.cpp", status=1)
            self.assertRegex(done.stderr, rf"(?m)^a.cpp:{line}:\d+: error")

    def test_a_crash_is_reported_and_the_sanitizer_sees_into_the_library(self):
        done = self.run_try({"a.cpp": BELL + "int main() { std::abort(); }"}, "a.cpp", status=134)
        self.assertIn("--sanitize", done.stderr)
        text = BELL + "int main() { Bell *b = new Bell; delete b; Bell().setParent(b); }"
        done = self.run_try({"a.cpp": text}, "a.cpp", "--sanitize", status=1)
        self.assertRegex(done.stderr, r"(?s)use-after-free.*stage6_object_tree.*main .*/a.cpp:10")

    def test_the_debugger_shows_the_librarys_source_and_the_programs(self):
        done = self.run_try({"a.cpp": BELL + RING}, "a.cpp", "--debug",
                            typed="break QMetaObject::activate\ncontinue\nlist\n")
        self.assertRegex(done.stdout, r"(?s)Bell bell;.*activate.cpp.*QObject \*sender")

    def test_two_runs_at_once_each_get_their_own_program(self):
        for name in "ab":
            (self.top / f"{name}.cpp").write_text(BELL + f'int main() {{ std::puts("{name}"); }}')
        outputs = ThreadPoolExecutor(2).map(lambda x: self.run_try({}, f"{x}.cpp").stdout, "ab")
        self.assertEqual(list(outputs), ["a\n", "b\n"])

    def test_each_chapters_experiment_builds_and_changes_what_is_printed(self):
        for chapter in chapters(ROOT):
            with self.subTest(chapter.name):
                words, diff, name, command = EXPERIMENT.search(chapter.read_text("utf-8")).groups()
                old, new = ("".join(x[1:] for x in diff.splitlines(True) if x[0] != sign)
                            for sign in "+-")
                text, arguments = (ROOT / name).read_text(), command.replace("--debug", "").split()
                self.assertEqual(text.count(old), 1)
                before = self.run_try({"mine.cpp": text}, *arguments)
                after = self.run_try({"mine.cpp": text.replace(old, new)}, *arguments,
                                     status=int("no longer compile" in " ".join(words.split())))
                self.assertNotEqual((before.stdout, before.returncode),
                                    (after.stdout, after.returncode))

    def test_options_that_cannot_work_say_why(self):
        for options, words in ((["--stage", "2"], "no generator"), (["--qt", "--debug"], "not go"),
                               (["--stage", "3", "--trace"], "no trace")):
            self.assertIn(words, self.run_try({}, "a.cpp", *options, status=1).stderr)


if __name__ == "__main__":
    unittest.main(verbosity=2)
