"""The book's markers, on scratch pages, and the shape of the real chapters."""

import contextlib
import io
import shlex
import shutil
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools.book import blocks, capture, command, listings, shape
from tools.book.programs import Programs
from tools.book.refresh import Refresher
from tools.project import ROOT, CourseError

SOURCE = """struct A {
    //! [outer]
    int first;
    //! [inner]
    int second;
    //! [inner]
    //! [outer]
};
"""
COMPILER = shutil.which("c++")
needs_dot = unittest.skipUnless(shutil.which("dot"), "needs Graphviz")


class Scratch(unittest.TestCase):
    """A checkout with one page, whose one program, stage1_python, is the Python interpreter."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="a book ")
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()
        self.page = self.root / "docs/book/page.md"
        self.write("src/a.h", SOURCE)
        self.write("build/book_manifest.txt",
                   f"stage1_python\t{sys.executable}\ncompiler\t{COMPILER}\nincludes1\t\n")

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())

    def run_book(self, action, record=False):
        refresher = Refresher(Programs(self.root, self.root / "build"), record)
        with contextlib.redirect_stdout(io.StringIO()):
            return action(refresher, [self.page])

    def refresh(self, marker):
        self.write(self.page, f"Before.\n\n<!-- {marker} -->\n\nAfter.\n")
        self.run_book(command.update)
        return self.body()

    def body(self):
        return blocks.blocks_of(self.page)[0].body

    def is_stale(self):
        before = self.page.read_bytes()
        status = self.run_book(command.check)
        self.assertEqual(self.page.read_bytes(), before)
        return status != 0

    def output(self, code, filters="", settings=""):
        self.write("p.py", code)
        return self.refresh(f"output: {settings} stage1_python p.py {filters}").splitlines()[2:-1]


class Listings(Scratch):
    def test_a_region_is_dedented_and_loses_the_marks_inside_it(self):
        self.assertEqual(self.refresh("listing: src/a.h outer"),
                         "[`src/a.h`](../../src/a.h)\n```cpp\nint first;\nint second;\n```\n")

    def test_without_a_region_the_whole_file_is_listed(self):
        self.assertIn("struct A {\n    int first;\n    int second;\n};",
                      self.refresh("listing: src/a.h"))

    def test_the_prose_is_kept_and_a_second_run_changes_nothing(self):
        self.refresh("listing: src/a.h inner")
        text = self.page.read_bytes()
        self.assertTrue(text.startswith(b"Before.\n\n") and text.endswith(b"end -->\n\nAfter.\n"))
        self.assertEqual(listings.wanted_files(self.root), {self.page: text})

    def test_sync_sees_an_edit_of_the_source(self):
        self.refresh("listing: src/a.h inner")
        self.write("src/a.h", SOURCE.replace("second", "third").replace("\n", "\r\n"))
        self.assertIn(b"int third;\n", listings.wanted_files(self.root)[self.page])

    def test_an_unknown_region_is_reported_with_its_line_and_the_known_ones(self):
        with self.assertRaisesRegex(CourseError, r"page.md:3: .*inner, outer"):
            self.refresh("listing: src/a.h middle")

    def test_a_missing_file_and_a_misspelt_marker_are_errors(self):
        for marker in ("listing: src/b.h", "listng: src/a.h", "listing:", 'listing: "src'):
            with self.subTest(marker), self.assertRaisesRegex(CourseError, "page.md:3"):
                self.refresh(marker)

    def test_a_lost_end_never_swallows_prose(self):
        marker = "<!-- listing: src/a.h -->\n"
        self.write(self.page, f"{marker}old\n\nProse.\n\n{marker}old\n<!-- end -->\n")
        with self.assertRaisesRegex(CourseError, "page.md:1: .*close it"):
            listings.wanted_files(self.root)

    def test_a_marker_inside_a_fence_is_only_text(self):
        self.write(self.page, "```markdown\n<!-- listing: nowhere.h -->\n```\n")
        self.assertEqual(listings.wanted_files(self.root), {})

    def test_a_listing_may_hold_a_fence_and_an_end_marker(self):
        self.write("src/a.h", "```\n\n<!-- end -->\n")
        self.refresh("listing: src/a.h")
        self.assertFalse(self.is_stale())


class Outputs(Scratch):
    def test_an_output_is_stale_once_the_program_prints_something_else(self):
        self.assertEqual(self.output("print('one')"), ["one"])
        self.assertFalse(self.is_stale())
        self.write("p.py", "print('two')")
        self.assertTrue(self.is_stale())

    def test_a_setting_reaches_the_program_and_the_command_that_is_shown(self):
        code = "import os; print(os.environ.get('MINIQT_TRACE'))"
        self.assertEqual(self.output(code, settings="MINIQT_TRACE=1"), ["1"])
        self.assertIn("$ MINIQT_TRACE=1 ./course run stage1_python p.py\n", self.body())
        with mock.patch.dict("os.environ", MINIQT_TRACE="1"):
            self.assertEqual(self.output(code), ["None"])

    @unittest.skipIf(sys.platform == "win32", "needs a terminal")
    def test_the_two_streams_keep_their_order(self):
        code = "import sys; print(1); print(2, file=sys.stderr); print(3)"
        self.assertEqual(self.output(code), ["1", "2", "3"])

    def test_addresses_and_paths_are_made_repeatable(self):
        code = "import os; print('0x7ffc12345678 0x55aa12345678 0x7ffc12345678 0x00095103',\n" \
               "os.getcwd() + '/x')"
        self.assertEqual(self.output(code), ["0x#1 0x#2 0x#1 0x00095103 x"])

    def test_filters_apply_in_order(self):
        for filters, lines in (("| from b | until d", "bc"), ("| grep [ad]", "ad"),
                               ("| drop a | head 2", "bc"), ("| replace [bc] x", "axxd")):
            with self.subTest(filters):
                self.assertEqual(self.output("print(*'abcd', sep='\\n')", filters), list(lines))

    def test_a_filter_that_is_wrong_or_finds_nothing_is_an_error(self):
        for filters in ("| from z", "| until z", "| grep z", "| tail 1", "| head x", "| grep ("):
            with self.subTest(filters), self.assertRaisesRegex(CourseError, "page.md:3"):
                self.output("print('a')", filters)

    def test_the_exit_status_must_be_the_expected_one(self):
        self.assertEqual(self.output("print('a'); exit(3)", "| fails"), ["a"])
        with self.assertRaisesRegex(CourseError, "status 3"):
            self.output("print('a'); exit(3)")
        with self.assertRaisesRegex(CourseError, "status 0"):
            self.output("print('a')", "| fails")

    def test_a_program_that_hangs_is_stopped(self):
        with mock.patch.object(capture, "TIME_LIMIT", 0):
            with self.assertRaisesRegex(CourseError, "did not finish"):
                self.output("import threading; threading.Event().wait()")

    def test_an_unknown_program_is_reported_with_the_known_ones(self):
        with self.assertRaisesRegex(CourseError, "stage1_pyton.*stage1_python"):
            self.refresh("output: stage1_pyton")

    def test_a_transcript_is_redone_only_on_request(self):
        self.write("p.py", "print('one')")
        self.refresh(f"transcript: {shlex.quote(sys.executable)} p.py")
        self.write("p.py", "print('two')")
        self.assertFalse(self.is_stale())
        self.run_book(command.update, record=True)
        self.assertIn("\ntwo\n", self.body())

    @unittest.skipUnless(COMPILER, "needs a compiler")
    def test_a_compiler_error_must_keep_happening_for_its_reason(self):
        self.write("stage1/e.cpp", 'static_assert(false, "too wide");')
        self.assertRegex(self.refresh('error: stage1/e.cpp "too wide"'), "e.cpp: error: .*too wide")
        self.assertFalse(self.is_stale())
        for source in ("int fine;", 'static_assert(false, "other");'):
            self.write("stage1/e.cpp", source)
            self.assertTrue(self.is_stale())

    @unittest.skipUnless(COMPILER, "needs a compiler")
    def test_a_compiler_error_can_be_named_by_the_code_that_it_points_at(self):
        self.write("stage1/e.cpp", "const int a = 0;\nint b = 0;\nint c = a++;\nint d = b++;\n")
        self.assertIn("e.cpp: error: ", self.refresh('error: stage1/e.cpp "a++"'))
        with self.assertRaisesRegex(CourseError, "nor its line has 'b"):
            self.refresh('error: stage1/e.cpp "b++"')


@needs_dot
class Figures(Scratch):
    def svg(self):
        return (self.root / "docs/book/figures/f.svg").read_text()

    def test_a_figure_is_judged_by_its_text_and_needs_no_graphviz_for_that(self):
        self.write("docs/book/figures/f.dot", "digraph { sender -> receiver }")
        self.assertEqual(self.refresh('figure: f "Two boxes"'), "![Two boxes](figures/f.svg)\n")
        self.write("docs/book/figures/f.svg", self.svg().replace("<polygon", "<polygon  "))
        with mock.patch.dict("os.environ", PATH=""):
            self.assertFalse(self.is_stale())
            self.write("docs/book/figures/f.dot", "digraph { receiver -> sender }")
            self.assertTrue(self.is_stale())

    def test_a_program_can_print_the_text(self):
        self.write("p.py", "print('digraph { live }')")
        self.refresh('figure: f "Live objects" stage1_python p.py')
        self.assertIn(">live</text>", self.svg())
        self.write("p.py", "print('digraph { changed }')")
        self.assertTrue(self.is_stale())

    def test_a_figure_can_override_the_defaults(self):
        self.write("docs/book/figures/f.dot", "digraph { node [shape=ellipse]; a }")
        self.refresh('figure: f "An ellipse"')
        self.assertIn("<ellipse", self.svg())
        self.assertIn("Helvetica", self.svg())

    def test_bad_graphviz_text_is_an_error(self):
        self.write("docs/book/figures/f.dot", "digraph { -> }")
        with self.assertRaisesRegex(CourseError, r"f.svg: Graphviz drew nothing: \S"):
            self.refresh('figure: f "Nothing"')


class Shape(Scratch):
    def test_every_chapter_has_the_required_shape(self):
        self.assertTrue(shape.chapters(ROOT))
        for chapter in shape.chapters(ROOT):
            with self.subTest(chapter.name):
                self.assertEqual(shape.problems(chapter), [])

    def test_the_contents_list_every_chapter(self):
        contents = blocks.read(ROOT / "docs/book/README.md")
        for chapter in shape.chapters(ROOT):
            self.assertIn(f"]({chapter.name})", contents)

    def test_each_missing_element_is_noticed(self):
        model = blocks.read(shape.chapters(ROOT)[0])
        for old, new, need in (
            ("# 1. ", "# ", "first line"), ("## Predict", "## Guess", "Predict"),
            ("<!-- figure:", "<!-- output:", "figure"), ("<!-- output:", "<!-- error:", "output"),
            ("<!-- listing:", "<!-- error:", "listing"), ("## Across", "## Over", "Qt versions"),
            ("## Questions", "## Quiz", "Questions"), ("## Exercises", "## Tasks", "Exercises"),
            ("## Run it", "word " * 2000, "words"),
        ):
            with self.subTest(need):
                self.write("01-x.md", model.replace(old, new))
                self.assertIn(need, " ".join(shape.problems(self.root / "01-x.md")))

    def test_an_interlude_has_a_letter_and_needs_no_qt_versions(self):
        model = blocks.read(shape.chapters(ROOT)[0]).replace("## Across", "## Over")
        self.write("01a-x.md", model.replace("# 1. ", "# 1a. ", 1))
        self.assertEqual(shape.problems(self.root / "01a-x.md"), [])
        self.write("01a-x.md", model)
        self.assertIn("'# 1a. Title'", " ".join(shape.problems(self.root / "01a-x.md")))

    def test_code_and_link_targets_are_not_words(self):
        self.write("01-x.md", "one [two](a.md) |\n\n```\nnot this\n```\n\n## Exercises\n\nnor this")
        self.assertEqual(shape.word_count(self.root / "01-x.md"), 2)


if __name__ == "__main__":
    unittest.main()
