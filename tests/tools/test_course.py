"""./course as a user runs it, on a miniature checkout: sync, diff, tour, test and oracle."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from tools import carried
from tools.project import ROOT, STAGES

TWO, THREE, FOUR, SIX = (STAGES[number] for number in (2, 3, 4, 6))


class Checkout(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="course test ")
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name).resolve()
        shutil.copy(ROOT / "course", self.root)
        shutil.copytree(ROOT / "tools", self.root / "tools")
        for folder in STAGES.values():
            (self.root / folder).mkdir()

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
        return path

    def course(self, *arguments, status=0, **environment):
        result = subprocess.run(
            [sys.executable, self.root / "course", *arguments],
            env={**os.environ, **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        self.assertEqual(result.returncode, status, result.stdout)
        self.assertNotIn("Traceback", result.stdout)
        return result.stdout


class Sync(Checkout):
    def setUp(self):
        super().setUp()
        self.write(f"{TWO}/src/a/kept.h", "kept\n")
        self.write(f"{TWO}/src/a/rewritten.h", "old\n")
        self.write(f"{FOUR}/src/a/rewritten.h", "new\n")
        self.course("sync")

    def copy(self, stage, name):
        return self.root / stage / "carried" / name

    def test_a_copy_opens_with_a_line_that_names_its_source(self):
        first, rest = self.copy(SIX, "src/a/kept.h").read_text().split("\n", 1)
        self.assertRegex(first, f"^// .*{TWO}/src/a/kept.h")
        self.assertEqual(rest, "kept\n")

    def test_the_newest_earlier_version_is_carried(self):
        self.assertIn("old", self.copy(THREE, "src/a/rewritten.h").read_text())
        self.assertFalse(self.copy(FOUR, "src/a/rewritten.h").exists())
        self.assertIn("new", self.copy(SIX, "src/a/rewritten.h").read_text())

    def test_only_library_generator_and_cmake_files_are_carried(self):
        for name in ("moc/m.cpp", "cmake/c.cmake", "demo/d.cpp", "src/e.h~", "src/.#f.h"):
            self.write(f"{THREE}/{name}", "text\n")
        self.write(f"{STAGES[1]}/src/first.h", "text\n")
        self.course("sync")
        names = {path.name for path in (self.root / FOUR).glob("carried/**/*.*")}
        self.assertEqual(names, {"kept.h", "m.cpp", "c.cmake"})
        self.assertRegex(self.copy(FOUR, "cmake/c.cmake").read_text(), "^# ")

    def test_a_byte_order_mark_does_not_end_up_inside_the_copy(self):
        self.write(f"{TWO}/src/a/kept.h", "\ufeffkept\n")
        self.course("sync")
        self.assertNotIn(carried.BYTE_ORDER_MARK, self.copy(SIX, "src/a/kept.h").read_bytes())

    def test_an_unchanged_copy_is_not_touched(self):
        os.utime(self.copy(SIX, "src/a/kept.h"), (1, 1))
        self.write(f"{FOUR}/src/a/rewritten.h", "newer\n")
        self.course("sync")
        self.assertEqual(self.copy(SIX, "src/a/kept.h").stat().st_mtime, 1)

    def test_a_copy_goes_with_its_source_and_so_does_an_empty_folder(self):
        (self.root / TWO / "src/a/kept.h").unlink()
        self.course("sync")
        self.assertFalse(self.copy(SIX, "src/a/kept.h").exists())
        self.assertFalse((self.root / FOUR / "carried").exists())

    def test_check_names_each_kind_of_drift_and_changes_nothing(self):
        self.course("sync", "--check")
        self.write(f"{SIX}/carried/src/a/kept.h", "edited\n")
        self.write(f"{SIX}/carried/src/stray.h", "stray\n")
        self.copy(THREE, "src/a/kept.h").unlink()
        output = self.course("sync", "--check", status=1)
        self.assertIn(f"{SIX}/carried/src/a/kept.h: out of date", output)
        self.assertIn(f"{SIX}/carried/src/stray.h: left over", output)
        self.assertIn(f"{THREE}/carried/src/a/kept.h: missing", output)
        self.assertEqual(self.copy(SIX, "src/a/kept.h").read_text(), "edited\n")

    def test_an_edit_to_a_copy_is_kept_in_the_backup_that_sync_names(self):
        self.write(f"{SIX}/carried/src/a/kept.h", "an hour of work\n")
        backup = self.root / re.search(r"build/\S+", self.course("sync"))[0]
        self.assertEqual((backup / SIX / "carried/src/a/kept.h").read_text(), "an hour of work\n")


class Diff(Checkout):
    def setUp(self):
        super().setUp()
        self.write(f"{TWO}/src/kept.h", "kept\n")
        self.write(f"{TWO}/src/changed.h", "same\nold\n")
        self.write(f"{FOUR}/src/changed.h", "same\nnew\n")
        self.write(f"{FOUR}/moc/added.cpp", "added\n")

    def test_a_rewritten_file_is_compared_with_its_last_version_however_far_back(self):
        output = self.course("diff", "4")
        self.assertIn(f"--- {TWO}/src/changed.h\n+++ {FOUR}/src/changed.h\n", output)
        self.assertIn(" same\n-old\n+new\n", output)
        self.assertIn("+added\n", output)
        self.assertNotIn("kept", output)

    def test_stat_gives_one_line_for_each_file(self):
        rows = [line.split() for line in self.course("diff", f"{FOUR}/", "--stat").splitlines()]
        self.assertEqual(
            rows, [["rewritten", "+1", "-1", "src/changed.h"], ["new", "+1", "-0", "moc/added.cpp"]]
        )

    def test_an_unknown_stage_is_refused(self):
        self.assertIn("the stages are 1 to 6", self.course("diff", "7", status=2))


class Building(Checkout):
    def write_project(self, folder, languages, body):
        opening = f"cmake_minimum_required(VERSION 3.21)\nproject(P {languages})\n"
        self.write(f"{folder}/CMakeLists.txt", opening + body)

    def test_tour_runs_the_demo_and_reports_whatever_goes_wrong(self):
        self.write_project(TWO, "CXX", "add_executable(stage2_demo main.cpp)")
        program = 'extern "C" int puts(const char *);\nint main() { puts("hello"); return %s; }'
        self.write(f"{TWO}/main.cpp", program % "0")
        self.assertRegex(self.course("tour", "2"), "(?s)Stage 2 of 6.*Building.*hello")
        self.write(f"{TWO}/main.cpp", program % "3")
        self.assertIn("ended with status 3", self.course("tour", "2", status=1))
        self.write(f"{TWO}/main.cpp", program % "misspelt")
        self.assertRegex(self.course("tour", "2", status=1), "(?s)misspelt.*Building failed")

    def test_test_picks_a_stage_by_label_and_fails_on_a_failure_or_on_no_tests(self):
        body = "enable_testing()\nadd_custom_target(stage4)\n"
        for stage, action in (("stage2", "touch ran"), ("stage3", "cat no_such_file")):
            body += f"""add_custom_target({stage})
                add_test(NAME of_{stage} COMMAND "${{CMAKE_COMMAND}}" -E {action})
                set_tests_properties(of_{stage} PROPERTIES LABELS {stage})\n"""
        self.write_project(".", "NONE", body)
        self.course("test", "2")
        self.assertTrue((self.root / "build/test/ran").exists())
        self.assertRegex(self.course("test", status=1), "(?s)of_stage3.*no_such_file")
        self.assertRegex(self.course("test", "4", status=1), r"Testing \.\.\. FAILED")

    def test_every_missing_tool_is_named_with_a_way_to_install_it(self):
        output = self.course("tour", status=1, PATH=str(self.root), CXX="")
        for tool in ("CMake", "compiler", "Ninja"):
            self.assertRegex(output, f"{tool} is missing.*install")

    def test_a_misspelt_compiler_is_named(self):
        self.assertIn("'clagn++'", self.course("test", status=1, CXX="clagn++"))

    def test_the_oracle_fails_without_qt_and_says_what_to_install(self):
        project = "tests/oracle/CMakeLists.txt"
        self.write(project, (ROOT / project).read_text())
        output = self.course("oracle", "-D", "CMAKE_DISABLE_FIND_PACKAGE_Qt5=ON", status=1)
        self.assertIn("apt install qtbase5-dev", " ".join(output.split()))

    def test_the_oracle_cannot_be_passed_with_no_seeds(self):
        self.assertIn("at least 1", self.course("oracle", "--seeds", "0", status=2))
