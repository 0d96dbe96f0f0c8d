"""The commands speak Chinese, and what they store does not depend on the language."""

import argparse
import contextlib
import io
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools import cli, language, widths
from tools.exercises import catalog, failures, findings, grader, links, reports, workspace
from tools.exercises.places import Places
from tools.exercises.processes import Run
from tools.exercises.verdict import Verdict
from tools.project import ROOT
from tools.translation import faults, languages, segments
from tools.workshop import catalog as milestones
from tools.workshop import grader as workshop_grader
from tools.workshop import guides, project, runs

PLACES = Places(Path("/p"), "")


@contextlib.contextmanager
def chinese_pages(words):
    """Gives every page the catalogue `words`. The messages keep their own."""
    real, entries = language.catalogue, {("", key): text for key, text in words.items()}

    def catalogue(code, name):
        return real(code, name) if name == languages.MESSAGES else entries

    with mock.patch.object(language, "catalogue", catalogue), language.speaking("zh"):
        yield


def printed(*words):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        cli.main(words)
    return output.getvalue()


class InAWorkspace(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()
        settings = mock.patch.dict(os.environ, COURSE_WORKSPACE=str(self.folder / "workspace"),
                                   COURSE_LANG="en")
        settings.start()
        self.addCleanup(settings.stop)
        self.exercise = catalog.find(ROOT, "4.5")

    def course(self, *words, code="zh", encoding="utf-8"):
        settings = {**os.environ, "COURSE_LANG": code, "PYTHONIOENCODING": encoding}
        run = subprocess.run([sys.executable, str(ROOT / "course"), *words], env=settings,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        return run.returncode, run.stdout.decode(encoding)


class Commands(InAWorkspace):
    def test_every_message_is_translated(self):
        self.assertEqual(list(faults.of_catalogue(languages.load(ROOT, "zh"), "messages")), [])

    def test_they_speak_chinese_and_keep_their_status(self):
        for words, status, expected in (
                (["list"], 0, "已通过 0 个"), (["check", "4.5"], 1, "4.5 还没有开始"),
                (["hint", "W1"], 0, "提示 1（共"), (["try", "--help"], 0, "构建并运行"),
                (["grade", "no-such"], 1, "找不到提交的作业"), (["handout", "9"], 2, "这个阶段")):
            found, output = self.course(*words)
            self.assertIn(expected, output)
            self.assertEqual(found, status, words)

    def test_a_gbk_console_gets_chinese(self):
        self.assertIn("已通过 0 个", self.course("list", encoding="gbk")[1])

    def test_an_ascii_console_and_an_unknown_language_get_english(self):
        english = self.course("list", code="en")
        self.assertEqual(self.course("list", encoding="ascii"), english)
        self.assertEqual(self.course("list", code="xx"), english)

    def test_a_maintainers_command_is_english(self):
        self.assertIn("there is no exercise", self.course("prove", "9.99")[1])


class Pages(InAWorkspace):
    def test_the_list_has_translated_titles_and_its_columns_line_up(self):
        printed("reset", "4.4")
        printed("reset", "4.5")
        with chinese_pages({f"4.5 {self.exercise.title}": "4.5 编写函数"}):
            rows = [x for x in printed("list").splitlines() if x.endswith("进行中")]
        self.assertIn(catalog.find(ROOT, "4.4").title, rows[0])
        self.assertIn(" 分钟  编写函数 ", rows[1])
        self.assertEqual([widths.of(x.removesuffix("进行中")) for x in rows], [73, 73])

    def test_hints_and_guides_are_translated(self):
        milestone = milestones.find("W9")
        texts = (self.exercise.hints[0], guides.hints(milestone)[0], guides.problem(milestone))
        with chinese_pages({segments.texts(text)[0].text: "译文" for text in texts}):
            self.assertIn("译文", printed("hint", "4.5"))
            self.assertIn("译文", printed("hint", "W9"))
            self.assertIn("# 译文", guides.problem(milestone))

    def test_the_brief_is_translated_on_the_screen_but_not_in_the_project(self):
        english = workspace.Project(self.exercise).supplied_files({})
        with chinese_pages({f"4.5 {self.exercise.title}": "4.5 编写函数"}):
            self.assertIn("# 4.5 编写函数", links.brief_for(self.exercise, self.folder))
            self.assertEqual(workspace.Project(self.exercise).supplied_files({}), english)

    def test_a_link_leads_to_the_translated_page_if_there_is_one(self):
        chinese = languages.load(ROOT, "zh")
        (self.folder / "docs/zh").mkdir(parents=True)
        (self.folder / "docs/zh/a.md").touch()
        with language.speaking("zh"), mock.patch.object(language, "current", lambda: "zh"), \
                mock.patch.object(language, "ROOT", self.folder), \
                mock.patch.object(languages, "load", lambda *_: chinese):
            for name, expected in (("docs/a.md", "docs/zh/a.md"), ("docs/b.md", "docs/b.md")):
                self.assertEqual(language.page_for(self.folder / name), self.folder / expected)

    def test_the_json_list_is_the_same(self):
        english = printed("list", "--json")
        with chinese_pages({f"4.5 {self.exercise.title}": "4.5 编写函数"}):
            self.assertEqual(printed("list", "--json"), english)


class Failures(InAWorkspace):
    def test_a_finding_is_explained_and_keeps_the_sanitizers_name_for_it(self):
        with language.speaking("zh"):
            self.assertEqual(findings.what_happened("ERROR: AddressSanitizer: heap-use-after-free"),
                             "内存释放后又被使用（heap-use-after-free）")

    def test_the_debugger_is_given_the_broken_rule_in_any_language(self):
        story = runs.read(Run(-11, "m[test] W9 a rule\n", ""), "m")
        for code in ("en", "zh"):
            with language.speaking(code):
                mine = project.Project()
                mine.latest = runs.Runner(mine.builder, PLACES).failure(story)
                self.assertRegex(mine.debugger_command(), "build/tests'? 'a rule'$")


class Grading(InAWorkspace):
    def test_a_verdict_is_made_in_english(self):
        def judge(*_):
            late = Run(1, "", "did not finish within 5 s", 5)
            return Verdict("compile-error", failures.of_build(late, PLACES))

        bench = mock.Mock(judge=judge, folder=self.folder)
        theirs = workshop_grader.Grader(self.folder, ROOT, {}, [])
        theirs.bench.holding = lambda *_: argparse.Namespace(verdict=judge)
        with language.speaking("zh"):
            self.assertEqual(judge().detail, "构建在 5 秒内没有完成。")
            for result in (grader.Grader(self.exercise, bench, {}, []).judge({}),
                           theirs.judge({}, milestones.find("W1"))):
                self.assertEqual(result.detail, "The build did not finish within 5 s.")

    def test_the_reports_are_the_same_and_the_console_is_chinese(self):
        (self.folder / "张三").mkdir()
        outputs = {}
        for code in ("en", "zh"):
            options = [f"--{name}={self.folder / code}.{name}" for name in reports.FORMATS]
            outputs[code] = self.course("grade", str(self.folder / "张三"), "--only=4.5", *options,
                                        f"--build-dir={self.folder / 'build'}", code=code)[1]
        for name in reports.FORMATS:
            self.assertEqual(*((self.folder / f"{x}.{name}").read_bytes() for x in outputs))
        self.assertIn("其中没有找到任何练习的答案。", outputs["zh"])
        head, row = (next(x for x in outputs["zh"].splitlines() if word in x)
                     for word in ("通过数", "未提交"))
        self.assertEqual(widths.of(head.removesuffix("4.5")), widths.of(row.removesuffix("未提交")))


if __name__ == "__main__":
    unittest.main()
