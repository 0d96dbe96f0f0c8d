"""docs, book, run, bench and the fuzz script destroy no file that they did not write."""

import os
import shutil
import subprocess
import unittest
from unittest import mock

from test_course import Checkout
from tools.bench import chart, command as bench
from tools.project import ROOT, CourseError
from tools.site import publish

MINE = "an hour of work\n"


class Site(Checkout):
    def publish(self, *names):
        shutil.rmtree(self.root / "made", ignore_errors=True)
        for name in names:
            self.write(f"made/{name}", "page")
        publish.publish(self.root / "made", self.root / "html")
        return publish.files_in(self.root / "html") - {publish.RECORD}

    def test_its_old_pages_go_and_files_added_to_it_stay(self):
        self.publish("index.html", "stage1/old.html", "stage2/old.html")
        added = {"CNAME", ".git/HEAD", "stage1/notes.html"}
        for name in added:
            self.write(f"html/{name}", MINE)
        self.assertEqual(self.publish("index.html"), {"index.html", *added})
        self.assertFalse((self.root / "html/stage2").exists())

    def test_an_added_file_in_the_way_is_named_and_nothing_changes(self):
        self.publish("index.html")
        mine = self.write("html/new", MINE)
        for page in ("new", "new/page.html"):
            with self.subTest(page), self.assertRaisesRegex(CourseError, "html.new"):
                self.publish(page)
            self.assertEqual(mine.read_text(), MINE)
            self.assertTrue((self.root / "html/index.html").exists())

    def test_a_folder_of_other_files_is_refused(self):
        mine = self.write("html/index.html", MINE)
        with self.assertRaisesRegex(CourseError, "index.html .*did not make"):
            self.publish("index.html")
        self.assertEqual(mine.read_text(), MINE)

    def test_a_site_that_did_not_list_its_files_is_refreshed(self):
        self.write(f"html/{publish.RECORD}", "")
        self.write("html/CNAME", MINE)
        page = self.write("html/index.html", "old")
        self.assertEqual(self.publish("index.html"), {"index.html", "CNAME"})
        self.assertEqual(page.read_text(), "page")

    def test_a_run_that_was_cut_short_can_be_redone(self):
        def half_copy(_, target):
            target.write_text("pa")
            raise KeyboardInterrupt

        self.publish("index.html")
        with mock.patch("shutil.copyfile", half_copy), self.assertRaises(KeyboardInterrupt):
            self.publish("new.html")
        self.assertEqual(self.publish("new.html"), {"new.html"})


class Chart(Checkout):
    def test_another_file_is_refused_before_anything_is_built(self):
        for name, text in (("notes.md", MINE), ("logo.svg", "<svg ></svg>")):
            mine = self.write(name, text)
            self.assertIn(name, self.course("bench", "--chart", mine, status=1))
            self.assertEqual(mine.read_text(), text)
        self.assertFalse((self.root / "build").exists())

    def test_a_file_that_appears_while_it_measures_is_refused(self):
        with self.assertRaisesRegex(CourseError, "late.svg"):
            bench.write_chart(self.write("late.svg", MINE), {"emit": 0.5})

    def test_an_earlier_chart_is_replaced(self):
        path = self.root / "chart.svg"
        shutil.copy(ROOT / "docs/performance.svg", path)
        bench.write_chart(path, {"emit": 0.5})
        self.assertEqual(path.read_text(encoding="utf-8"), chart.draw({"emit": 0.5}))


class Book(Checkout):
    def test_text_between_markers_is_kept_in_the_backup_that_book_names(self):
        self.write("a.h", "int code;\n")
        page = self.write("docs/page.md", f"<!-- listing: a.h -->\n{MINE}<!-- end -->\n")
        backup = self.root / self.course("book").partition(" is in ")[2].strip()
        self.assertIn("int code;", page.read_text())
        self.assertIn(MINE, (backup / "docs/page.md").read_text())

    def test_a_figure_drawn_by_hand_is_not_replaced(self):
        self.write("docs/page.md", '<!-- figure: f "Boxes" -->\n')
        self.write("docs/book/figures/f.dot", "digraph { a }")
        mine = self.write("docs/book/figures/f.svg", MINE)
        self.assertIn("f.svg exists and is not a figure", self.course("book", status=1))
        self.assertEqual(mine.read_text(), MINE)

    def test_a_folder_of_other_files_is_not_built_in(self):
        self.write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.21)\nproject(P NONE)\n")
        self.write("docs/page.md", "<!-- output: stage2_demo -->\n")
        mine = self.write("mine/Makefile", MINE)
        for command, operand in (("book", []), ("run", ["stage2_demo"])):
            output = self.course(command, "--build-dir", mine.parent, *operand, status=1)
            self.assertIn("such as Makefile", output)
            self.assertEqual(list(mine.parent.iterdir()), [mine])


@unittest.skipUnless(os.name == "posix" and shutil.which("bash"), "needs bash")
class Fuzzing(Checkout):
    def test_a_folder_of_other_files_is_not_built_in(self):
        mine = self.write("mine/normalize.cpp", MINE)
        result = subprocess.run(
            ["bash", ROOT / "tests/fuzz/run.sh", "1", "normalize"], capture_output=True, text=True,
            env={**os.environ, "FUZZ_BUILD": str(mine.parent), "FUZZ_CXX": "false"})
        self.assertIn("did not write", result.stderr)
        self.assertEqual(mine.read_text(), MINE)
