"""./course try, as far as it needs no compiler. tests/tryout/check.py builds and runs programs."""

import tempfile
import unittest
from pathlib import Path

from tools.project import CourseError
from tools.tryout import comparison, lacking, program
from tools.tryout.copies import Planner

MAIN = "int main() {}\n"
CLASS = "class A : public QObject { Q_OBJECT };\n"


class Folder(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.top = Path(scratch.name).resolve()

    def write(self, files):
        for name, text in files.items():
            (self.top / name).parent.mkdir(parents=True, exist_ok=True)
            (self.top / name).write_bytes(text if isinstance(text, bytes) else text.encode())

    def find(self, *names):
        return program.find(program.places_of([self.top / name for name in names]))

    def units(self, *names):
        return sorted(x.relative_to(self.top).as_posix() for x in self.find(*names).units())


class Finding(Folder):
    def test_what_a_build_left_in_a_folder_is_ignored(self):
        self.write({"main.cpp": MAIN, "net/a.cc": "", "a.pro": "", "moc_a.cpp": "", "._a.cpp": "",
                    "build-a-Debug/x.cpp": MAIN, "out/CMakeCache.txt": "", "out/id.cpp": MAIN})
        for name in (".", "a.pro"):
            self.assertEqual(self.units(name), ["main.cpp", "net/a.cc"])

    def test_one_file_brings_what_it_includes_but_no_other_program(self):
        self.write({"a/main.cpp": '#include "../b.h"\n#include "c.h"\n#include "d.cpp"\n' + MAIN,
                    "b.h": "", "b.cpp": "", "a/c.h": "", "a/c.cpp": MAIN, "a/d.cpp": "",
                    "a/other.cpp": ""})
        self.assertEqual(self.units("a/main.cpp"), ["a/main.cpp", "b.cpp"])

    def test_every_way_of_saving_gives_the_same_text(self):
        text = 'puts("乗"); // 乗\nint x;\n'  # In GBK its second byte is a backslash.
        for encoding in ("utf-8", "utf-8-sig", "gbk", "utf-16"):
            self.write({"a.cpp": text.replace("\n", "\r\n").encode(encoding)})
            self.assertEqual(list(self.find("a.cpp").texts.values()), [text])

    def test_each_mistake_is_named(self):
        self.write({"two/a.cpp": MAIN, "two/b.cpp": MAIN, "none/a.h": "", "a.txt": MAIN})
        for name, message in (("two", "a.cpp and .*b.cpp each have a main"), ("none", "no .cpp"),
                              ("a.txt", "no C\\+\\+ file"), ("b.cpp", "no file or folder")):
            self.assertRaisesRegex(CourseError, message, self.find, name)

    def test_a_project_file_tells_which_other_modules_it_wants(self):
        for name, text, modules in (
            ("1/a.pro", "QT += core gui \\\n network\nQT -= gui\n#QT += sql\n", ["network"]),
            ("2/a.pro", "greaterThan(QT_MAJOR_VERSION, 4): QT += widgets\n", ["widgets"]),
            ("3/CMakeLists.txt", "link(a Qt5::Core Qt${QT_VERSION_MAJOR}::Widgets)", ["widgets"]),
        ):
            self.write({name: text})
            self.assertEqual(program.other_modules((self.top / name).parent), modules)


class Generating(Folder):
    def plan(self, files):
        self.write(files)
        plan = Planner(self.find("."), Path("/b")).finish()
        units = [[Path(x).name for x in program.INCLUDE.findall(text)]
                 for path, text in plan.files.items() if path.parent.name == "units"]
        return {output.name: source.name for output, source in plan.generated.items()}, units

    def test_a_pasted_class_gets_its_code_at_the_end(self):
        self.assertEqual(self.plan({"a.cpp": CLASS}),
                         ({"a.cpp.moc": "a.cpp"}, [["a.cpp", "a.cpp.moc"]]))

    def test_it_may_ask_for_it_under_any_name_and_an_old_one_is_not_used(self):
        self.assertEqual(self.plan({"a.cpp": CLASS + '#include "main.moc"\n', "main.moc": "old"}),
                         ({"main.moc": "a.cpp"}, [["a.cpp"]]))

    def test_a_headers_code_is_compiled_once(self):
        self.assertEqual(self.plan({"a.h": CLASS, "b.h": CLASS, "c.h": "// Q_OBJECT\n",
                                    "a.cpp": '#include "moc_a.cpp"\n'}),
                         ({"moc_a.cpp": "a.h", "moc_b.cpp": "b.h"}, [["a.cpp"], ["moc_b.cpp"]]))


class Lacking(Folder):
    def said(self, line, message, stage=6):
        self.write({"a.cpp": f"class QMine {{}};\n{line}\n"})
        return lacking.one_line(f"{self.top}/a.cpp:2:1: error: {message}\n", self.find("a.cpp"),
                                stage).partition("a.cpp:2: ")[2]

    def test_a_name_that_no_stage_has(self):
        for line, message, name in (
            ("#include <QtWidgets/QLabel>", "any words", "<QtWidgets/QLabel>"),
            ("#include <QProcess>", "any words", "<QProcess>"),
            ("QFile file;", "'QFile' was not declared in this scope", "QFile"),
            ("QFile file;", "unknown type name 'QFile'; did you mean 'QMine'?", "QFile"),
        ):
            self.assertEqual(self.said(line, message), f"needs {name}, which MiniQt lacks. "
                             "Use --qt to run it on real Qt.")

    def test_a_name_of_a_later_stage(self):
        for line, message, stage, name, later in (
            ("#include <QTimer>", "any words", 4, "<QTimer>", 6),
            ("a.deleteLater();", "'class QObject' has no member named 'deleteLater'", 5,
             "QObject::deleteLater", 6),
            ("a.deleteLater();", "no member named 'deleteLater' in 'QObject'", 5,
             "QObject::deleteLater", 6),
            ("blockSignals(true);", "use of undeclared identifier 'blockSignals'", 3,
             "blockSignals", 4),
            ("connect(a, &A::b, [] {});", "no match", 4, "connect() with pointers or lambdas", 5),
            ("A(QObject *p) : QObject(p) {}", "no match", 5, "QObject's parent", 6),
        ):
            self.assertEqual(self.said(line, message, stage), f"needs {name}, which stage {stage} "
                             f"lacks. Stage {later} has it: use --stage {later}, or --qt to run it "
                             "on real Qt.")

    def test_the_programs_own_mistakes_are_left_to_the_compiler(self):
        for line, message in (("QObjct a;", "'QObjct' was not declared"),
                              ("QTimer a;", "'QTimer' was not declared"),
                              ("a.conect();", "'class QObject' has no member named 'conect'"),
                              ("QMine a(1);", "no matching function for 'QMine::QMine(int)'"),
                              ('#include "queue.h"', "queue.h: No such file or directory")):
            self.assertEqual(self.said(line, message), "", line)


class Comparing(unittest.TestCase):
    def differences(self, ours, qts, status=0, qt_status=0, stream="standard error"):
        return comparison.differences(comparison.Record({stream: ours}, status),
                                      comparison.Record({stream: qts}, qt_status))

    def test_addresses_and_our_advice_are_no_difference(self):
        self.assertEqual(self.differences(b"A(0x7ffd84cb23d0)\nnote: x\n", b"A(0x55d0a1b2)\n"), [])

    def test_all_else_is(self):
        self.assertEqual(self.differences(b"a\nb\n", b"a\nc\n")[-2:], ["-c", "+b"])
        for ours, qts in ((b"0x10\n", b"0x11\n"), (b"a\n", b"a"), (b"note: x\n", b"")):
            self.assertTrue(self.differences(ours, qts, stream="standard output"), ours)
        self.assertEqual(self.differences(b"", b"", 1, None), [
            "On Qt it is still running at the time limit; on MiniQt it exits with 1."])

    def test_two_endless_runs_are_compared_as_far_as_both_got(self):
        self.assertEqual(self.differences(b"1\n2\n3\n", b"1\n2\n", None, None), [])
        self.assertTrue(self.differences(b"1\n", b"1\n2\n3\n", None, None))
