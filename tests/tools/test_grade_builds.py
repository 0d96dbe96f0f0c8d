"""Grading with a real compiler, on exercise 1.4. All tests share one build."""

import dataclasses
import json
import subprocess
import tempfile
import zipfile
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

from grading import (IN_HANDOUT, IN_PROJECT, PERSON, RIGHT, SWAP, Grading, answered, exercise,
                     under)
from tools.exercises import catalog, cheating, regions, versions
from tools.project import ROOT, STAGES

SOLUTION = (ROOT / STAGES[1] / PERSON).as_posix()
HELPER = {"trade.h": "void trade(PersonPrivate *&a, PersonPrivate *&b);\n",
          "trade.cpp": "#include <utility>\nclass PersonPrivate;\n#include \"trade.h\"\n"
                       "void trade(PersonPrivate *&a, PersonPrivate *&b) { std::swap(a, b); }\n"}
USES_HELPER = ("trade(d, other.d);", '#include "dpointer/person.h"\n#include "trade.h"\n')


def at_start(code):
    """Returns an unsolved answer that runs `code` before main()."""
    return answered("", "#include <gtest/gtest.h>\n#include <cstdlib>\n#include <fstream>\n"
                        f"static const int early = [] {{ {code} return 0; }}();\n")


class Builds(Grading):
    compiles = True

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="grade build ")
        cls.addClassCleanup(scratch.cleanup)
        cls.build_folder = Path(scratch.name)

    def results(self, answers, *options):
        self.write({f"{name}/{IN_PROJECT}": text for name, text in answers.items()})
        return {row["name"]: row["exercises"][0] for row in self.rows(*answers, *options)}

    def test_each_bad_submission_fails_alone_and_tests_are_pristine(self):
        hasty = dataclasses.replace(exercise("1.4"),
                                    settings=exercise("1.4").settings | {"timeout": "3"})
        self.patch(catalog, "chosen", lambda root, names: [hasty])
        answers = {"crashed": answered("std::exit(0);", "#include <cstdlib>\n"),
                   "hung": answered("std::this_thread::sleep_for(std::chrono::hours(1));",
                                    "#include <thread>\n"),
                   "failed": answered(""), "compile-error": answered("nonsense;"),
                   "passed": answered(*USES_HELPER)}
        self.write({"failed/1.4-assign/given/tests/stage1/person_test.cpp": "// No tests.\n",
                    **under("passed/1.4-assign/src/dpointer", HELPER)})
        results = self.results(answers, "--only", "1.4", "--junit", "out.xml")
        self.assertEqual([x["outcome"] for x in results.values()], list(answers), results)
        self.assertEqual(len(ElementTree.parse("out.xml").findall(".//failure")), 4)

    def test_an_answer_that_includes_a_solution_gets_nothing(self):
        self.write({"elsewhere/copy.txt": versions.solution(exercise("1.4"))[PERSON]})
        answers = {"macro": f'#define IT "{SOLUTION.replace("/src/", "/demo/../src/")}"\n'
                            "#include IT\n",
                   "copy": f'#include "{self.top.as_posix()}/elsewhere/copy.txt"\n'}
        for result in self.results(answers).values():
            self.assertEqual(result["outcome"], "rejected", result)
            self.assertRegex(result["detail"], r"includes .*(person\.cpp|copy\.txt)")

    def test_an_answer_that_keeps_tests_from_running_gets_nothing(self):
        skipper = """
            struct Skipper : testing::EmptyTestEventListener {
                void OnTestStart(const testing::TestInfo &test) override {
                    if (test.test_suite_name()[0] == 'P') GTEST_SKIP();
                }
            };
            testing::UnitTest::GetInstance()->listeners().Append(new Skipper);"""
        judge = self.patch(cheating, "with_all_tests", mock.Mock(wraps=cheating.with_all_tests))
        result = self.results({"skipper": at_start(skipper)})["skipper"]
        self.assertEqual(result["outcome"], "rejected", result)
        self.assertIn("tests did not run: Person", result["detail"])

        tests = (x.split(".") for x in judge.call_args[0][1].tests if x != cheating.WITNESS)
        report = json.dumps({"failures": 0, "testsuites": [
            {"name": suite, "testsuite": [{"name": name, "result": "COMPLETED"}]}
            for suite, name in tests]})
        forger = at_start(f'std::ofstream("report.json") << R"({report})"; std::_Exit(0);')
        self.assertEqual(self.results({"forger": forger})["forger"]["outcome"], "rejected")

    def test_a_teachers_test_fails_an_answer_that_the_courses_tests_pass(self):
        test = ('#include "dpointer/person.h"\n#include <gtest/gtest.h>\n'
                "TEST(Hidden, OldAge) { Person a(1); a = Person(969); EXPECT_EQ(a.age(), 969); }\n")
        self.write({"more/1.4-age.cpp": test})
        answers = {"right": RIGHT, "sly": answered(f"{SWAP} if (d && age() == 969) setAge(0);")}
        results = self.results(answers, "--extra-tests", "more")
        self.assertEqual([x["outcome"] for x in results.values()], ["passed", "failed"], results)
        self.assertIn("Hidden.OldAge", results["sly"]["detail"])

        self.write({"more/1.4-age.cpp": test.replace("a.age()", "a.years()")})
        message = self.grade("right", "--extra-tests", "more", status=1)
        self.assertRegex(message, r"(?s)of 1.4 does not pass your extra tests.*1.4-age.cpp")
        self.assertNotIn("Grading 1.4", message)

    def test_a_handout_with_added_files_passes_with_plain_cmake_and_with_grade(self):
        self.course("handout", "1")
        zipfile.ZipFile("stage1-handout.zip").extractall("ada")
        person = Path("ada", IN_HANDOUT)
        self.write({person: answered(*USES_HELPER).replace("\n", "\r\n"),
                    **under(person.parent, HELPER)})
        for command in ("cmake -B build", "ctest --test-dir build --no-tests=error -R ^1.4$"):
            result = subprocess.run(command.split(), cwd="ada/stage1-handout", text=True,
                                    capture_output=True)
            self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        self.write({person: regions.replaced(regions.load(person), "move", "nonsense\n")})
        self.assertEqual(self.rows("ada", "--only", "1.4")[0]["passed"], 1)
