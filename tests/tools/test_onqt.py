"""The comparison of the book with real Qt, on a scratch page. Python stands in for the program."""

import contextlib
import io
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools.book import blocks
from tools.onqt import book
from tools.onqt.programs import QtPrograms, covers
from tools.project import CourseError

OUTPUT = ("<!-- output: stage3_python p.py -->\n```console\n$ ./course run stage3_python p.py\n"
          "ours\n```\n<!-- end -->\n\n")


class Versions(unittest.TestCase):
    def test_each_form(self):
        known = [(5, 15), (6, 4), (6, 12), (6, 13)]
        for versions, covered in (("5.15", known[:1]), ("6", known[1:]), ("6.4", known[1:2]),
                                  ("6.12+", known[2:]), ("5.15,6.4", known[:2])):
            self.assertEqual([x for x in known if covers(versions, x)], covered, versions)

    def test_any_other_is_refused_by_name(self):
        with self.assertRaisesRegex(CourseError, "'six' names no version"):
            covers("5.15,six", (5, 15))

    def test_a_folder_without_qt_is_refused_by_name(self):
        with tempfile.TemporaryDirectory() as folder:
            with self.assertRaisesRegex(CourseError, "has lib/cmake/Qt6"):
                QtPrograms(Path(folder), folder)


class Comparison(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()
        self.page = self.root / "page.md"
        self.qt = QtPrograms(self.root, "5")
        self.qt.folder = self.root / "build"
        self.qt.folder.mkdir()
        self.qt.configure = self.qt.build = mock.Mock()
        (self.qt.folder / "book_manifest.txt").write_text(
            f"version\t5.15.8\nstage3_python\t{sys.executable}\n")

    def agrees(self, qt_prints, is_recorded=False):
        (self.root / "p.py").write_text(f"print('{qt_prints}')")
        with contextlib.redirect_stdout(io.StringIO()):
            return book.check([self.page], self.qt, is_recorded)

    def test_an_output_must_be_the_same_on_qt(self):
        self.page.write_text(OUTPUT)
        self.assertTrue(self.agrees("ours"))
        self.assertFalse(self.agrees("theirs"))

    def test_a_declared_difference_is_shown_and_then_checked(self):
        self.page.write_text(OUTPUT + "<!-- qt: 5.15 stage3_python p.py -->\n\n")
        self.assertFalse(self.agrees("theirs"))
        self.assertTrue(self.agrees("theirs", is_recorded=True))
        self.assertEqual(blocks.blocks_of(self.page)[1].body.splitlines()[1:3],
                         ["$ ./course run --qt 5 stage3_python p.py", "theirs"])
        self.assertFalse(self.agrees("something else"))

    def test_a_difference_of_another_version_excuses_nothing(self):
        self.page.write_text(OUTPUT + "<!-- qt: 6 stage3_python p.py -->\n\n")
        self.assertFalse(self.agrees("theirs", is_recorded=True))

    def test_recording_never_changes_miniqts_output(self):
        self.page.write_text(OUTPUT)
        self.assertFalse(self.agrees("theirs", is_recorded=True))
        self.assertEqual(self.page.read_text(), OUTPUT)


if __name__ == "__main__":
    unittest.main()
