"""The reports, and what grade and handout refuse to replace. Nothing here compiles."""

import csv
import io
import json
import os
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from grading import IN_PROJECT, RIGHT, WRONG, Grading, exercise, handout_files, needs_links, zipped

OPTIONS = ("--csv", "--json", "--junit")


class Reports(Grading):
    def students(self, *names):
        self.write({f"{name}/{IN_PROJECT}": RIGHT for name in names})
        return [f"./{name}" for name in names]

    def cells(self, *arguments):
        return list(csv.reader(io.StringIO(self.grade(*arguments, "--csv")[1:], newline="")))

    def test_the_table_lines_up_with_wide_characters(self):
        self.assertEqual(self.grade(*self.students("欧阳修文张三", "Zoe\u0308")).splitlines(),
                         ["Submission    Passed  1.4",
                          "欧阳修文张三  1/1     passed",
                          "Zoe\u0308           1/1     passed"])

    def test_csv_has_a_row_a_student_and_a_mark_that_says_utf8(self):
        self.write({"张三_7_assignsubmission_file_/person.cpp": RIGHT, "Li, Si.cpp": WRONG})
        self.grade("张三_7_assignsubmission_file_", "Li, Si.cpp", "--csv", "marks.csv")
        self.assertEqual(Path("marks.csv").read_bytes().decode().split("\r\n"), [
            f'\ufeff"Student","Submission","Passed","Total","1.4 {exercise("1.4").title}","Notes"',
            '"张三","张三_7_assignsubmission_file_","1","1","passed",""',
            '"Li, Si","Li, Si.cpp","0","1","failed",""', ""])

    def test_a_name_that_a_spreadsheet_would_compute_or_convert_stays_text(self):
        risky = ("=SUM(A1)", "+1", "-2", "@x", " =1", "＝1", "007", "3-4", "202100123456789", "1e5")
        rows = self.cells(*self.students(*risky, "2021001", "Ada"))[1:]
        self.assertEqual([row[:2] for row in rows], [
            *([f"'{name}"] * 2 for name in risky), ["2021001"] * 2, ["Ada"] * 2])

    def test_json_keeps_the_keys_of_format_1(self):
        report = json.loads(self.grade(*self.students("ada"), "--json"))
        row = report["submissions"][0]
        self.assertEqual((report["format"], row["name"], row["passed"], row["total"]),
                         (1, "ada", 1, 1))
        self.assertLessEqual({"id", "title", "outcome", "detail", "seconds"},
                             set(row["exercises"][0]))

    @needs_links
    def test_control_characters_in_names_reach_no_report_and_merge_no_rows(self):
        students = self.students("a\x1b", "a\n")
        self.assertEqual(self.grade(*students).count("a?  "), 2)
        suites = ElementTree.fromstring(self.grade(*students, "--junit"))
        self.assertEqual([x.get("name") for x in suites], ["a?", "a?"])

    def test_a_pattern_is_expanded_and_a_mistyped_name_is_an_error(self):
        self.students("class/a", "class/b")
        self.assertEqual([row["student"] for row in self.rows("class/*")], ["a", "b"])
        self.assertIn("there is no submission clas", self.grade("clas", status=1))


class Refusals(Grading):
    def setUp(self):
        super().setUp()
        self.write({f"class/ada/{IN_PROJECT}": RIGHT, "class/bob.zip": zipped({IN_PROJECT: RIGHT}),
                    "class/cy.cpp": ""})

    def refused(self, *arguments, command=None):
        """Also checks that nothing was tested, and that no file changed."""
        def snapshot():
            return {path: path.read_bytes() for path in self.top.rglob("*") if path.is_file()}

        before = snapshot()
        self.judge.reset_mock()
        message = (command or self.grade)(*arguments, status=1)
        self.assertEqual(snapshot(), before)
        self.judge.assert_not_called()
        return message

    def test_an_option_before_the_submissions_is_explained(self):
        for option in OPTIONS:
            for names in (["ada", "bob.zip"], ["bob.zip", "ada"], ["bob.zip"], ["cy.cpp", "ada"]):
                message = self.refused(option, *(f"class/{name}" for name in names))
                self.assertIn(f"./course grade {Path('class/*')} {option} [FILE]", message)
                self.assertIn(names[0], message)

    def test_a_report_replaces_only_one_of_its_own_kind(self):
        for option in OPTIONS:
            self.grade("class/ada", option, f"out{option}")
            self.grade("class/bob.zip", option, f"out{option}")
            self.assertIn("bob.zip", Path(f"out{option}").read_text("utf-8"))
            for other in set(OPTIONS) - {option}:
                self.assertIn(f"out{option} exists",
                              self.refused("class/ada", other, f"out{option}"))

    def test_a_report_that_someone_edited_or_another_program_wrote_is_kept(self):
        as_excel_saves = self.grade("class/ada", "--csv").replace('"', "")
        others = ('<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n'
                  '<testcase classname="Person" name="Ages" /></testsuites>\n')
        for option, text in (("--csv", as_excel_saves), ("--json", '{"format": 1}'),
                             ("--json", "[]"), ("--junit", others)):
            self.write({"marks": text})
            self.assertIn("marks exists", self.refused("class/ada", option, "marks"))

    def test_two_reports_cannot_share_a_place(self):
        self.assertIn("would both write", self.refused("class/ada", "--json", "x", "--junit", "X"))
        self.assertIn("give each a FILE", self.refused("class/ada", "--json", "--csv"))

    def test_nothing_is_written_in_a_submission(self):
        for option in (*OPTIONS, "--build-dir"):
            self.assertIn("part of the input", self.refused("class/ada", option, "class/ada/new"))

    def test_a_build_folder_must_be_ours(self):
        self.write({"notes/stage1/given/mine.txt": "mine"})
        self.assertIn("such as stage1", self.refused("class/ada", "--build-dir", "notes"))
        self.grade("class/ada", "--build-dir", "out")
        os.rename("class", "out/stage1")
        self.assertIn("is in the build folder",
                      self.refused("out/stage1/ada", "--build-dir", "out"))

    def test_a_handout_replaces_only_an_untouched_handout(self):
        for _ in range(2):
            self.course("handout", "1")
        self.assertIn("stage1-handout/README.md", zipfile.ZipFile("stage1-handout.zip").namelist())
        for content in ("notes", zipped({"a": ""}), zipped(handout_files(1))):
            self.write({"stage1-handout.zip": content})
            self.assertIn("stage1-handout.zip exists",
                          self.refused("handout", "1", command=self.course))

    def test_extra_tests_go_to_the_exercise_that_starts_their_path(self):
        test = "TEST(More, Works) {}"
        self.write({f"more/{name}": test for name in (
            "1.4.cpp", "1.4-b.cpp", "1.4/c.cpp", "1.4-assign/deep/d.cpp", "1.5.cpp", "common.h")})
        self.grade("class/ada", "--extra-tests", "more")
        self.assertEqual(set(self.judge.call_args[0][2]) - {"grading_witness.cpp"},
                         {"1.4.cpp", "1.4-b.cpp", "c.cpp", "d.cpp", "common.h"})

    def test_extra_tests_that_would_never_run_are_the_teachers_error(self):
        for number, (name, reason) in enumerate((
                ("more.cpp", "belongs to no exercise"), ("1.40.cpp", "belongs to no exercise"),
                ("1.4.cc", "must end in .cpp"), ("1.4.cpp", "define no TEST"),
                ("notes.txt", "there are no tests"))):
            self.write({f"more{number}/{name}": "int x;"})
            self.assertIn(reason, self.refused("class/ada", "--extra-tests", f"more{number}"))
        self.assertIn("takes a folder", self.refused("class/ada", "--extra-tests", "nowhere"))
