"""Every test that the reading guide cites exists, in the file that it links to."""

import re
import unittest

from tools.project import ROOT

GUIDE = ROOT / "docs/reading-guide.md"
CITATION = re.compile(r"\[`(\w+)\.(\w+)`\]\(\.\./(tests/[^)]+)\)( †)?")


def defines(path, suite, name):
    text = (ROOT / path).read_text(encoding="utf-8")
    if path.endswith(".cpp"):
        return bool(re.search(rf"^TEST(_F|_P)?\(\s*{suite},\s*{name}\s*\)", text, re.MULTILINE))
    # A CMake helper's first argument is the name, with or without the suite.
    return suite in text and bool(re.search(rf"^\w+\(({suite}\.)?{name}\s", text, re.MULTILINE))


def runs_on_qt(path):
    return bool(re.fullmatch(r"tests/stage[2-6]/\w+_test\.cpp", path)) and "_internals" not in path


class ReadingGuide(unittest.TestCase):
    def setUp(self):
        self.text = GUIDE.read_text(encoding="utf-8")
        self.citations = CITATION.findall(self.text)

    def test_every_link_into_the_tests_names_a_test(self):
        self.assertTrue(self.citations)
        self.assertEqual(len(self.citations), self.text.count("](../tests/"))

    def test_every_cited_test_exists(self):
        missing = [f"{suite}.{name} in {path}" for suite, name, path, _ in self.citations
                   if not defines(path, suite, name)]
        self.assertEqual(missing, [])

    def test_the_dagger_marks_exactly_the_tests_that_do_not_run_on_qt(self):
        wrong = [f"{suite}.{name}" for suite, name, path, dagger in self.citations
                 if bool(dagger) == runs_on_qt(path)]
        self.assertEqual(wrong, [])

    def test_the_start_of_a_name_is_not_taken_for_the_name(self):
        self.assertFalse(defines("tests/stage4/emit_test.cpp", "Emit", "SlotsRun"))
        self.assertFalse(defines("tests/stage6/extra.cmake", "Mistake", "stack"))
