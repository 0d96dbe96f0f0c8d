"""./course on machines unlike ours: a console that is not UTF-8, and no GoogleTest."""

import os
import shutil
import subprocess
import sys
import unittest

from test_course import TWO, Checkout
from tools.project import ROOT


class Consoles(Checkout):
    def shown(self, encoding, *arguments, status=0):
        result = subprocess.run([sys.executable, self.root / "course", *arguments],
                                env={**os.environ, "PYTHONIOENCODING": encoding},
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(result.returncode, status, result.stdout)
        return result.stdout.decode(encoding)

    def test_a_console_shows_what_it_can_and_a_stand_in_for_the_rest(self):
        self.write(f"{TWO}/src/a.h", "信号 2× \ufffd end\n")
        for encoding, line in (("utf-8", "信号 2× \ufffd end"), ("gbk", "信号 2× ? end"),
                               ("cp1252", "?? 2× ? end"), ("ascii", "?? 2x ? end")):
            with self.subTest(encoding):
                self.assertIn(line, self.shown(encoding, "diff", "2"))

    @unittest.skipUnless(sys.platform == "linux", "needs file names that are any bytes")
    def test_a_file_name_in_another_encoding_is_shown(self):
        self.write(os.fsdecode(f"{TWO}/src/".encode() + b"\xff.h"), "text\n")
        self.assertIn("src/?.h", self.shown("utf-8", "diff", "2", "--stat"))

    def test_an_error_is_shown_in_the_same_way(self):
        self.assertIn("'4...'", self.shown("ascii", "diff", "4…", status=2))


class WithoutGoogleTest(Checkout):
    """The download is pointed at a local folder that is not there."""

    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/cmake", self.root / "tests/cmake")
        self.write("CMakeLists.txt", """cmake_minimum_required(VERSION 3.21)
            project(P CXX)
            set(CMAKE_DISABLE_FIND_PACKAGE_GTest ON)
            include(tests/cmake/GoogleTestSetup.cmake)""")

    def offline(self, *arguments, status=1):
        return self.course(*arguments, status=status, MINIQT_GOOGLETEST_URL=str(self.root / "no"))

    def test_each_command_says_in_one_line_what_to_install(self):
        for command in (["test"], ["run", "stage2_demo"],
                        ["test", "-D", "CMAKE_DISABLE_FIND_PACKAGE_Git=ON"]):
            with self.subTest(command):
                _progress, advice = self.offline(*command).splitlines()
                self.assertRegex(advice, "^course: GoogleTest is missing.* Install it with: ")

    def test_a_copy_of_its_source_needs_no_download(self):
        copy = self.write("copy/CMakeLists.txt", """
            foreach(name gmock gtest_main)
                add_library(GTest::${name} INTERFACE IMPORTED GLOBAL)
            endforeach()""").parent
        output = self.offline("test", "-D", f"FETCHCONTENT_SOURCE_DIR_GOOGLETEST={copy}")
        self.assertRegex(output, r"Building \.\.\..* done")
