"""./course sync, when a file changes that a later stage rewrites."""

import re

from test_course import Checkout
from tools.project import STAGES

FIRST, MIDDLE, LAST = (f"{STAGES[number]}/src/a/file.h" for number in (2, 4, 6))
OTHER_FIRST, OTHER_LAST = (f"{STAGES[number]}/support/other.h" for number in (3, 6))


class Rewrites(Checkout):
    def setUp(self):
        super().setUp()
        for name in (FIRST, MIDDLE, LAST, OTHER_FIRST, OTHER_LAST):
            self.write(name, f"// {name}\n")
        self.course("sync")
        self.record = self.root / STAGES[6] / ".rewrites"

    def change(self, name):
        self.write(name, "// mended\n")
        return self.course("sync")

    def behind(self):
        output = self.course("sync", "--check", status=1)
        return re.findall(r"^(\S+): changed, and (\S+) rewrites it", output, re.MULTILINE)

    def test_check_names_both_files_and_a_command_that_satisfies_it(self):
        self.change(FIRST)
        self.assertEqual(self.behind(), [(FIRST, MIDDLE)])
        command = re.search(r"\./course (sync --.*)", self.course("sync", "--check", status=1))
        self.course(*command[1].split())
        self.course("sync", "--check")

    def test_plain_sync_reminds_but_neither_fails_nor_accepts(self):
        self.assertIn(f"--taken-up {MIDDLE}", self.change(FIRST))
        self.course("sync")
        self.assertEqual(self.behind(), [(FIRST, MIDDLE)])

    def test_editing_the_rewrite_is_not_enough_and_passes_the_question_on(self):
        self.change(FIRST)
        self.change(MIDDLE)
        self.assertEqual(self.behind(), [(FIRST, MIDDLE), (MIDDLE, LAST)])

    def test_only_the_named_rewrite_is_marked(self):
        self.change(MIDDLE)
        self.change(OTHER_FIRST)
        self.course("sync", "--taken-up", LAST)
        self.assertEqual(self.behind(), [(OTHER_FIRST, OTHER_LAST)])

    def test_the_last_version_may_change_freely(self):
        self.change(LAST)
        self.course("sync", "--check")

    def test_line_endings_are_no_change(self):
        self.write(FIRST, f"\ufeff// {FIRST}\r\n")
        self.course("sync")
        self.course("sync", "--check")

    def test_a_version_that_comes_in_between_is_a_change(self):
        between = f"{STAGES[5]}/src/a/file.h"
        self.change(between)
        self.assertEqual(self.behind(), [(between, LAST)])

    def test_a_line_goes_with_its_rewrite(self):
        self.assertIn("support/other.h", self.record.read_text())
        (self.root / OTHER_LAST).unlink()
        self.course("sync")
        self.assertNotIn("support/other.h", self.record.read_text())

    def test_a_merge_may_keep_the_lines_of_both_sides(self):
        old = self.record.read_text()
        self.change(MIDDLE)
        self.course("sync", "--taken-up", LAST)
        new = self.record.read_text()
        self.record.write_text(old + new)
        self.course("sync")
        self.assertEqual(self.record.read_text(), new)

    def test_a_file_that_is_no_rewrite_is_refused_and_nothing_is_marked(self):
        self.change(FIRST)
        output = self.course("sync", "--taken-up", MIDDLE, FIRST, status=1)
        self.assertIn(f"{FIRST} is not a rewrite", output)
        self.assertEqual(self.behind(), [(FIRST, MIDDLE)])

    def test_a_damaged_record_is_reported_and_not_replaced(self):
        self.record.write_text("<<<<<<< HEAD\n")
        self.assertIn(".rewrites:1: expected", self.course("sync", status=1))
        self.assertEqual(self.record.read_text(), "<<<<<<< HEAD\n")
