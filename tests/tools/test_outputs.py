"""The rule that no command destroys a file that it did not write."""

import os
import tempfile
import unittest
from pathlib import Path

from tools import outputs
from tools.project import CourseError

needs_links = unittest.skipIf(os.name == "nt", "makes symbolic links")


class Outputs(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.top = Path(scratch.name)

    def file(self, name, text):
        (self.top / name).parent.mkdir(parents=True, exist_ok=True)
        (self.top / name).write_text(text)
        return self.top / name

    def check(self, path):
        outputs.check_file(path, "list", lambda content: content == b"ours")

    def test_only_a_free_name_an_empty_file_or_an_earlier_output_is_allowed(self):
        for path in (self.top / "new/name", self.file("empty", ""), self.file("earlier", "ours")):
            self.check(path)
        for path, message in ((self.file("notes", "mine"), "notes exists and is not a list"),
                              (self.top, "is a folder"),
                              (self.top / "notes/list", "notes is not a folder")):
            with self.assertRaisesRegex(CourseError, message):
                self.check(path)

    @needs_links
    def test_a_link_is_judged_by_its_target_and_stays_a_link(self):
        link, target = self.top / "link", self.file("target", "mine")
        link.symlink_to(target)
        self.assertRaises(CourseError, self.check, link)
        target.write_text("ours")
        self.check(link)
        outputs.write(link, b"newer")
        self.assertEqual((link.is_symlink(), target.read_text()), (True, "newer"))

    @needs_links
    def test_a_pipe_and_a_loop_of_links_are_not_replaced(self):
        os.mkfifo(self.top / "pipe")
        (self.top / "loop").symlink_to("loop")
        for name in ("pipe", "loop"):
            self.assertRaisesRegex(CourseError, "not an ordinary file", self.check, self.top / name)

    @needs_links
    def test_two_spellings_of_one_place_are_refused(self):
        (self.top / "here").symlink_to(self.top)
        for other in ("marks", "MARKS", "here/marks", "sub/../marks"):
            with self.assertRaisesRegex(CourseError, "-a and -b would both write"):
                outputs.check_apart({"-a": self.top / "marks", "-b": self.top / other})
        outputs.check_apart({"-a": self.top / "marks", "-b": self.top / "marks2"})

    @needs_links
    def test_an_output_in_an_input_is_refused(self):
        source = self.file("ada/answer", "mine").parent
        (self.top / "link").symlink_to(source)
        for name in ("ada", "ada/new/marks", "link/marks"):
            with self.assertRaisesRegex(CourseError, "part of the input"):
                outputs.check_apart({"-a": self.top / name}, [source])
        outputs.check_apart({"-a": self.top / "ada.json"}, [source])

    def test_a_new_or_empty_folder_is_claimed_and_stays_ours(self):
        for folder in (self.top, self.top / "new/build"):
            outputs.claim_folder(folder)
            (folder / "object.o").write_text("built")
            outputs.claim_folder(folder)
            self.assertTrue((folder / outputs.FOLDER_MARK).is_file())

    def test_a_folder_with_other_files_is_refused_and_left_alone(self):
        notes = self.file("stage1/given/notes", "mine")
        self.assertRaisesRegex(CourseError, "such as stage1", outputs.claim_folder, self.top)
        self.assertRaisesRegex(CourseError, "not a folder", outputs.claim_folder, notes)
        self.assertEqual(os.listdir(self.top), ["stage1"])

    def test_a_build_folder_of_the_first_release_is_ours(self):
        self.file("shared/headers/CMakeLists.txt", "# Written by ./course, which replaces it\n")
        self.file("stage1/CMakeLists.txt", "project(Mine)\n")
        self.assertRaises(CourseError, outputs.claim_folder, self.top)
        self.file("stage1/CMakeLists.txt", "# Written by ./course, which replaces it\n")
        outputs.claim_folder(self.top)
