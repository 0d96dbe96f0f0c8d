"""./course try --view: records programs, and then has page.test.js drive the pages in Chromium.

    python3 -m tests.view.check
"""

import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools import language
from tools.book.shape import chapters
from tools.project import BUILD, ROOT
from tools.view import document

SCENES = "tests/view/programs/scenes.cpp"
EXAMPLES = "docs/book/examples/stage6"
MISTAKES = "stage6_object_tree/demo/mistakes"
RANDOM = ["tests/view/programs/graphs.cpp",
          *(f"tests/oracle/random/{x}_operations.cpp" for x in ("object", "signal"))]
SEEDS = (1, 2, 3, 4)


class View(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="页 面 ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        english = mock.patch.dict(os.environ, COURSE_LANG="en")
        english.start()
        self.addCleanup(english.stop)

    def command(self, page, *words):
        return [sys.executable, "course", "try", "--view", self.folder / f"{page}.html", *words]

    def record(self, page, *words, status=0, **settings):
        result = subprocess.run(self.command(page, *words), cwd=ROOT, capture_output=True,
                                env={**os.environ, **settings}, text=True, errors="replace")
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def recording(self, page):
        text = (self.folder / f"{page}.html").read_text("utf-8")
        return json.loads(re.search('id="recording">(.*?)</script>', text)[1])

    def steps(self, page):
        return self.recording(page)["steps"]

    def write_in_chinese(self, page):
        path = self.folder / f"{page}.zh.html"
        with language.speaking("zh"):
            path.write_bytes(document.html(self.recording(page), document.link_from(path)))

    def test_the_pages_in_a_browser(self):
        statuses = {"crash": 128 + signal.SIGSEGV, "wrong-thread": 128 + signal.SIGABRT}
        for scene in ("direct", "queued", "hostile", "crowd", "limit", *statuses):
            self.record(scene, SCENES, "--time-limit", "120", "--", scene,
                        status=statuses.get(scene, 0))
        for scene in ("hang", "circle"):
            self.record(scene, SCENES, "--time-limit", "2", "--", scene, status=124)
        mistakes = {"wiring": "context macro twice later", "thread": "timer slot type"}
        for source, scenes in mistakes.items():
            for scene in scenes.split():
                self.record(scene, f"{EXAMPLES}/{source}_mistakes.cpp", "--", scene)
        for name in ("stack_order", "deleted_sender"):
            subprocess.run(self.command(name, f"{MISTAKES}/{name}.cpp"), cwd=ROOT,
                           capture_output=True)  # Their behaviour, and so status, is undefined.
        self.record("stage4", "docs/book/examples/stage4/meddling.cpp", "--stage", "4")
        for page in [x.stem for x in self.folder.glob("*.html")]:
            if page not in ("direct", "crowd", "limit"):
                self.write_in_chinese(page)
        self.record("direct.zh", SCENES, "--", "direct", COURSE_LANG="", LC_ALL="zh_CN.UTF-8")
        for seed in SEEDS:
            name = f"random{seed}"
            self.record(name, *RANDOM, "--", str(seed), self.folder / f"{name}.dot")
        subprocess.run(["node", "--test", "tests/view/"], cwd=ROOT, check=True,
                       env={**os.environ, "PAGES": str(self.folder)})

    def test_recording_changes_no_output(self):
        plain = subprocess.run([sys.executable, "course", "try", SCENES, "--", "direct"], cwd=ROOT,
                               capture_output=True, text=True)
        recorded = self.record("direct", SCENES, "--", "direct")
        self.assertEqual(recorded.stdout, plain.stdout)
        self.assertIn(plain.stderr[plain.stderr.index("QObject::connect"):], recorded.stderr)

    def test_recording_is_clean_under_thread_sanitizer(self):
        result = self.record("threads", SCENES, "--build-dir", BUILD / "try-tsan", "--", "threads",
                             CXXFLAGS="-fsanitize=thread", TSAN_OPTIONS="verbosity=1")
        self.assertIn("Running under ThreadSanitizer", result.stderr)
        self.assertEqual({step["thread"] for step in self.steps("threads")}, {0, 1, 2})

    def test_an_interrupted_run_still_gives_its_page(self):
        with subprocess.Popen(self.command("hang", SCENES, "--", "hang"), cwd=ROOT,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            self.assertEqual(process.stdout.readline(), b"before\n")
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, 130)
        self.assertEqual(self.steps("hang")[-1]["how"], "interrupted")

    def test_it_replaces_no_other_file_and_names_what_it_cannot_do(self):
        (self.folder / "mine.html").write_text("mine")
        self.assertIn("stays as it is", self.record("mine", SCENES, status=1).stderr)
        self.assertEqual((self.folder / "mine.html").read_text(), "mine")
        self.assertIn("stage 4", self.record("a", SCENES, "--stage", "3", status=1).stderr)
        self.assertIn("--qt", self.record("a", SCENES, "--qt", status=1).stderr)

    def test_each_link_into_the_book_has_its_section(self):
        code = "".join(path.read_text() for path in (ROOT / "tools/view/page").glob("*.js"))
        texts = {path.name.partition("-")[0]: path.read_text() for path in chapters(ROOT)}
        links = re.findall(r'\["(\d\d)", "([^"]+)"\]', code)
        self.assertGreater(len(links), 30)
        self.assertEqual([x for x in links if f"\n## {x[1]}\n" not in texts[x[0]]], [])


if __name__ == "__main__":
    unittest.main(verbosity=2)
