"""Manifests, starters, chapter links and handouts' contents. Nothing here compiles."""

import re
import tempfile
import textwrap
import unittest
from pathlib import Path

from tools.book.shape import chapters, label
from tools.exercises import catalog, failures, handout, links, prove, regions, stubs, versions
from tools.exercises.places import Places
from tools.exercises.processes import Run
from tools.exercises.spoilers import WITHHELD, Spoilers
from tools.exercises.verdict import Verdict
from tools.project import ROOT, STAGES, CourseError

SOURCE = """\
//! [sum]
// Adds up.
int sum(int first, int second) {
    return first + second; // }
}
//! [sum]
"""
SETTINGS = "kind: build\nchapter: 1\nminutes: 5\nfails: Sum failed\n"
HINTS = "@hint\nOne.\n@hint\nTwo.\n"
STUB = "@stub src/sum.cpp sum\n"
WRONG = "@wrong src/sum.cpp Subtracts\nfirst\n+ second\n@with\nfirst - second\n"


class Miniature(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)
        self.write(f"{STAGES[1]}/src/sum.cpp", SOURCE)

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")
        return self.root / name

    def exercise(self, manifest=SETTINGS + STUB + WRONG + HINTS, number=1):
        folder = f"{STAGES[1]}/exercises/0{number}-sum"
        self.write(f"{folder}/README.md", f"# 1.{number} Add up\n\nWrite it.\n")
        self.write(f"{folder}/exercise.txt", manifest)
        return catalog.find(self.root, f"1.{number}")


class Manifests(Miniature):
    def test_a_starter_keeps_the_signature_and_loses_the_body(self):
        starter = versions.starter(self.exercise())["src/sum.cpp"]
        self.assertEqual(regions.content(starter, "sum"), "// Adds up.\nint sum(int first, int "
                         "second) {\n    // TODO 1.1: write this.\n    return {};\n}\n")

    def test_a_wrong_answer_matches_whatever_the_spacing(self):
        exercise = self.exercise()
        files = versions.other_answer(exercise, exercise.having("wrong")[0])
        self.assertEqual(files["src/sum.cpp"], SOURCE.replace("+", "-"))

    def test_each_fault_is_named(self):
        for manifest, message in (
            (SETTINGS + STUB + HINTS, "needs a @wrong answer"),
            (SETTINGS + STUB + WRONG + "@hint\nOne.\n", "two or three @hint"),
            (SETTINGS + "minute: 3\n" + STUB + WRONG + HINTS, r"exercise.txt:5: 'minute' is none"),
            (SETTINGS.replace("5", "few") + STUB + WRONG + HINTS, "whole number for 'minutes'"),
            (SETTINGS + "@stab a b\n", "exercise.txt:5: @stab is unknown"),
            (SETTINGS + "@stub src/sum.cpp total\n" + WRONG + HINTS, r"no pair of marks"),
            (SETTINGS + "@stub src/sum.cpp sum add\n" + WRONG + HINTS, "does not define add"),
            (SETTINGS + "@stub src/no.cpp sum\n" + WRONG + HINTS, "there is no src/no.cpp"),
            (SETTINGS + "@replace src/sum.cpp\nfirst\n" + WRONG + HINTS, "2 times, not once"),
        ):
            with self.subTest(message), self.assertRaisesRegex(CourseError, message):
                versions.starter(self.exercise(manifest))

    def test_two_exercises_may_not_cut_the_same_lines(self):
        self.assertEqual(list(prove.overlaps([self.exercise(), self.exercise(number=2)])),
                         ["1.1 and 1.2 cut the same lines of src/sum.cpp"])

    def test_a_proof_refuses_the_wrong_kind_of_failure(self):
        exercise = self.exercise()
        wrong = exercise.having("wrong")[0]
        for outcome, detail, starter_holds, wrong_holds in (
            ("failed", "Sum failed", True, True), ("crashed", "Other crashed", False, True),
            ("passed", "1 test", False, False), ("compile-error", "expected ';'", False, False),
            ("compile-error", "error: static assertion failed", False, True),
        ):
            result = Verdict(outcome, detail)
            self.assertEqual(not list(prove.starter_faults(exercise, result)), starter_holds)
            self.assertEqual(not list(prove.wrong_answer_faults(wrong, result)), wrong_holds)

    def test_a_chapter_gets_its_table_once_and_keeps_its_own_words(self):
        self.exercise()
        page = self.write("docs/book/01-a.md", "# 1. A\n\n## Exercises\n\nTry these.\n")
        first = links.wanted_files(self.root)
        for path, content in first.items():
            path.write_bytes(content)
        self.assertEqual(links.wanted_files(self.root), first)
        self.assertIn("Try these.", page.read_text())
        self.assertIn(f"[1.1 Add up](../../{STAGES[1]}/exercises/01-sum/README.md)",
                      page.read_text())

    def test_a_solution_is_withheld_from_listings_and_pasted_code(self):
        spoilers = Spoilers([self.exercise()])
        page = self.write("page.md",
                          "```\nreturn first +\n  second;\n```\n\n```\nharmless();\n```\n"
                          f"<!-- listing: {STAGES[1]}/src/sum.cpp sum -->\nold\n<!-- end -->\n")
        self.assertEqual(spoilers.page_without(page),
                         f"{WITHHELD}\n```\nharmless();\n```\n{WITHHELD}")

    def test_a_figure_is_withheld_if_the_manifest_names_it(self):
        exercise = self.exercise()
        exercise.settings["withhold"] = "sum"
        page = self.write("page.md", "".join(f'<!-- figure: {name} "A" -->\n{name}\n<!-- end -->\n'
                                             for name in ("sum", "other")))
        self.assertEqual(Spoilers([exercise]).page_without(page), f"{WITHHELD}other\n")


class Stubs(unittest.TestCase):
    def test_only_functions_that_return_something_get_a_return(self):
        code = textwrap.dedent("""\
            template <typename T>
            struct Box {
                Box() { open("}"); }
                static void clear() { if (full()) { empty(); } }
                bool full() const noexcept { return true; }
            };
            void *Box<int>::address() { return this; }
            """)
        text, names = stubs.stubbed(code, [], "// TODO", "")
        self.assertEqual(sorted(names), ["Box", "address", "clear", "full"])
        self.assertEqual(re.findall(r"(\w+)\(\)[^{]*\{\s*// TODO\s*return \{\};", text),
                         ["full", "address"])
        self.assertNotIn("empty", text)


class Failures(unittest.TestCase):
    def test_a_linker_error_is_found_among_command_lines(self):
        output = ("FAILED: exercise\n: && c++ -Werror=return-type a.o -o exercise\n"
                  "a.o:a.cpp:function f: error: undefined reference to 'g()'\n"
                  "collect2: error: ld\n")
        self.assertEqual(failures.of_build(Run(1, output, ""), Places(Path("/p"), "")),
                         "a.o:a.cpp:function f: error: undefined reference to 'g()'")


class TheCourse(unittest.TestCase):
    def test_every_stage_has_six_or_more_in_the_books_order_and_one_extension(self):
        self.assertGreaterEqual(len(catalog.exercises(ROOT)), 48)
        for stage in STAGES:
            with self.subTest(stage=stage):
                exercises = catalog.exercises(ROOT, stage)
                numbers = [x.chapter for x in exercises if x.page.isdigit()]
                kinds = [x.kind for x in exercises]
                self.assertGreaterEqual(len(exercises), 6)
                self.assertEqual([x.id for x in exercises],
                                 [f"{stage}.{n + 1}" for n in range(len(exercises))])
                self.assertEqual(numbers, sorted(numbers))
                self.assertIn("extend", kinds)
                self.assertIn("debug", kinds)

    def test_every_exercise_is_linked_from_its_chapter(self):
        texts = {label(page): page.read_text("utf-8") for page in chapters(ROOT)}
        for exercise in catalog.exercises(ROOT):
            link = f"{exercise.folder.relative_to(ROOT).as_posix()}/README.md"
            self.assertTrue(link in texts.get(exercise.page, ""), exercise.id)

    def test_a_handout_has_its_chapters_and_starters_but_no_solution(self):
        for stage in STAGES:
            with self.subTest(stage=stage):
                files = handout.contents(ROOT, stage)
                everything = "\0".join(x.decode("utf-8", "replace") for x in files.values())
                self.assertFalse([x for x in files if "solution/" in x or "exercise.txt" in x])
                self.assertTrue([x for x in files if re.match(r"docs/book/\d\d-", x)])
                for exercise in catalog.exercises(ROOT, stage):
                    solution = versions.solution(exercise)
                    for name, region in versions.cut_regions(exercise):
                        code = regions.content(solution[name], region).strip()
                        self.assertFalse(code in everything, f"{exercise.id} {region}")
