"""Options, output files, and --explain."""

import os
import re
import unittest

from harness import HEADERS, GeneratorTest, object_class
from tools.compare_tables import TOKEN, read_integer, read_tables


class Files(GeneratorTest):
    def test_the_output_for_a_header_includes_it_and_that_for_a_source_file_does_not(self):
        self.assertIn('#include "a.h"', self.generate(object_class("")))
        self.write("a.cpp", object_class(""))
        code = self.run_moc("a.cpp").stdout
        self.assertIn("qt_meta_data_A", code)
        self.assertNotIn('#include "', code)

    def test_an_input_without_classes_gives_only_a_comment(self):
        self.assertEqual(self.generate("int x;", "-o", "out.cpp"), "")
        self.assertRegex((self.folder / "out.cpp").read_text(), r"\A(//.*\n)+\Z")
        self.assertIn("No relevant classes found", self.run_moc("a.h").stderr)

    def test_the_output_replaces_an_earlier_one_and_leaves_nothing_else_behind(self):
        output = self.write("out.cpp", "earlier " * 10_000)
        self.generate(object_class(""), "-oout.cpp")
        self.assertEqual(output.read_text(), self.generate(object_class("")))
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.h", "out.cpp"])

    @unittest.skipIf(os.name == "nt", "links need special rights on Windows")
    def test_an_output_that_is_a_link_stays_one(self):
        target = self.write("target.cpp", "")
        (self.folder / "link.cpp").symlink_to(target)
        self.generate(object_class(""), "-o", "link.cpp")
        self.assertIn("qt_meta_data_A", target.read_text())

    def test_the_depfile_lists_what_was_read_in_the_syntax_of_make(self):
        self.write("b $#.h", "")
        self.write("a.moc", "")
        self.generate('#include "b $#.h"\n#include "missing.h"\n#include "a.moc"\n',
                      "-o", "o ut.cpp", "--depfile=out.d")
        folder = self.folder.resolve().as_posix().replace(" ", "\\ ")
        self.assertEqual((self.folder / "out.d").read_text(encoding="utf-8"),
                         f"o\\ ut.cpp: \\\n  {folder}/a.h \\\n  {folder}/b\\ $$\\#.h\n")

    def test_misuse_is_named_and_harms_no_file(self):
        header = self.write("a.h", object_class(""))
        for arguments, phrase in [
                ([], "no input file"), (["a.h", "b.h"], "one input at a time"),
                (["--fast", "a.h"], "unknown option '--fast'"), (["a.h", "-o"], "-o needs a value"),
                (["a.h", "--depfile", "d"], "needs -o"), (["b.h"], "cannot read 'b.h'"),
                (["."], "cannot read '.'"), (["a.h", "-o", "no/out.cpp"], "cannot write 'no/out"),
                (["a.h", "-o", "./a.h"], "would destroy"), (["a.h", "-D=1"], "name of a macro"),
                (["a.h", "-o", "out.cpp", "--depfile", "a.h"], "would destroy")]:
            with self.subTest(arguments):
                done = self.run_moc(*arguments)
                self.assertEqual(done.returncode, 1)
                self.assertIn(phrase, done.stderr)
                self.assertEqual(os.listdir(self.folder), ["a.h"])
                self.assertEqual(header.read_text(), object_class(""))

    def test_warnings_can_be_switched_off(self):
        header = object_class("Q_PROPERTY(int x WRITE setX)")
        self.assertIn("qt_meta_data_A", self.generate(header, "--no-warnings"))
        self.assertIn("warning", self.run_moc("a.h").stderr)

    def test_help_shows_the_usage(self):
        done = self.run_moc("--help")
        self.assertEqual(done.returncode, 0)
        self.assertIn("usage: miniqt-moc", done.stdout)


class Explain(GeneratorTest):
    def test_every_integer_of_every_table_is_shown_in_order_with_a_label(self):
        for header in sorted(HEADERS.glob("*.h")):
            tables = read_tables(self.run_moc(header).stdout)
            parts = self.run_moc("--explain", header).stdout.split("\nqt_meta_data_")[1:]
            self.assertEqual(2 * len(parts), len(tables))
            for part in parts:
                name, _, lines = part.split("====")[0].partition("\n")
                cells = re.findall(r"\n +\[(\d+)\] +[a-z].{15} (\S+(?: \| \d+)?)", "\n" + lines)
                shown = [(int(at), read_integer(TOKEN.findall(code))) for at, code in cells]
                self.assertEqual(shown, list(enumerate(tables["qt_meta_data_" + name])))

    def test_flags_are_decoded_and_indexes_are_resolved(self):
        text = self.generate(object_class("""
            Q_CLASSINFO("author", "中")
            Q_PROPERTY(Mode mode READ mode NOTIFY changed FINAL)
            enum class Mode { On }; Q_ENUM(Mode)
            signals: void changed(int level = 0);"""), "--explain")
        lines = [" ".join(line.split()) for line in text.splitlines()]
        for line in ['[3] "changed"', '[1] className 0 "A"', "[5] methodData 16 at [16]",
                     '[15] value 2 "中"', "signal changed()",
                     "[25] flags 0x26 AccessPublic | MethodSignal | MethodCloned",
                     "[27] type 1 QMetaType::Int int, built-in type 2", '[28] name 1 5 "level"',
                     '[31] type 0x80000000 | 7 IsUnresolvedType | "Mode"',
                     "[32] flags 0x00495809 Readable | EnumOrFlag | Final | Designable | Scriptable"
                     " | Stored | ResolveEditable | Notify",
                     "[33] notify 0 signal changed", "[36] flags 0x2 EnumIsScoped"]:
            self.assertIn(line, lines)
