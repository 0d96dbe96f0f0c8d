"""What the tests of ./course grade share: answers, ways to pack them, and a way to run it."""

import contextlib
import functools
import io
import json
import os
import tarfile
import tempfile
import unittest
import zipfile
from pathlib import Path
from unittest import mock

from tools import cli
from tools.exercises import catalog, cheating, grade, handout, regions, versions
from tools.exercises.bench import Bench
from tools.exercises.verdict import Verdict
from tools.project import ROOT, STAGES

PERSON = "src/dpointer/person.cpp"
IN_PROJECT = f"1.4-assign/{PERSON}"
IN_HANDOUT = f"stage1-handout/{STAGES[1]}/{PERSON}"
SWAP = "std::swap(d, other.d);"

needs_links = unittest.skipIf(os.name == "nt", "needs links, pipes or names that Windows lacks")
originals = functools.lru_cache(grade.Originals)


@functools.lru_cache(maxsize=None)
def exercise(identifier):
    return catalog.find(ROOT, identifier)


@functools.lru_cache(maxsize=None)
def handout_files(stage):
    return under(f"stage{stage}-handout", handout.contents(ROOT, stage))


def under(folder, files):
    return {f"{folder}/{name}": content for name, content in files.items()}


def answered(code, top="", source=None):
    """Returns the starter of 1.4 with `code` in its function, and `top` before all else."""
    source = source or versions.starter(exercise("1.4"))[PERSON]
    body = regions.content(source, "assign").replace("return *this;", f"{code}\n    return *this;")
    return top + regions.replaced(source, "assign", body)


RIGHT, WRONG = answered(SWAP), answered("other.setAge(0);")


def as_bytes(content):
    return regions.encoded(content) if isinstance(content, str) else content


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, as_bytes(content))
    return buffer.getvalue()


def tarred(files, compression="gz", **options):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=f"w:{compression}", **options) as archive:
        for name, content in files.items():
            entry = name if isinstance(name, tarfile.TarInfo) else tarfile.TarInfo(name)
            entry.size = len(as_bytes(content))
            archive.addfile(entry, io.BytesIO(as_bytes(content)))
    return buffer.getvalue()


def judge_by_text(exercise, files, extra_tests):
    """In place of a compiler: right is whatever has every line of code that the solution has."""
    def code(text):
        return {line.partition("//")[0].strip() for line in text.splitlines()}

    if all(code(text) <= code(files[name]) for name, text in versions.solution(exercise).items()):
        return Verdict("passed", "2 tests", ("Some.Test", cheating.WITNESS))
    return Verdict("failed", "Some.Test failed")


class Grading(unittest.TestCase):
    """Each test works in an empty folder. `self.judge` records what would have been compiled."""

    build_folder = Path("../build")
    compiles = False

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="grade test ")
        self.addCleanup(scratch.cleanup)
        self.addCleanup(os.chdir, Path.cwd())
        self.top = Path(scratch.name).resolve() / "teacher"
        self.top.mkdir()
        os.chdir(self.top)
        self.patch(grade, "Originals", originals)
        if not self.compiles:
            self.judge = self.patch(Bench, "judge", mock.Mock(side_effect=judge_by_text))

    def patch(self, owner, name, value):
        patcher = mock.patch.object(owner, name, value)
        self.addCleanup(patcher.stop)
        return patcher.start()

    def write(self, files):
        for name, content in files.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(as_bytes(content))

    def course(self, *arguments, status=0):
        """Returns the standard output of a success, and the errors of a failure."""
        out, errors = io.TextIOWrapper(io.BytesIO(), "utf-8", newline=""), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(errors):
            actual = cli.main(list(arguments))
        out.flush()
        self.assertEqual(actual, status, errors.getvalue())
        return errors.getvalue() if status else out.buffer.getvalue().decode()

    def grade(self, *arguments, status=0):
        return self.course("grade", "--build-dir", str(self.build_folder), *arguments,
                           status=status)

    def rows(self, *arguments):
        return json.loads(self.grade(*arguments, "--json"))["submissions"]

    def row_of(self, files, *options):
        """Grades `files`, whose paths all start with the name of one submission."""
        self.write(files)
        (name,) = {path.split("/")[0] for path in files}
        return self.rows(name, *options)[0]

    def marks(self, files, *options):
        return {x["id"]: x["outcome"] for x in self.row_of(files, *options)["exercises"]}
