"""./course try --mine: runs any program on the learner's own library."""

import argparse

from tools.project import CourseError
from tools.tryout.program import Program


def run(program: Program, arguments: argparse.Namespace) -> int:
    raise CourseError("The workshop has not been started. Run: ./course start W1")
