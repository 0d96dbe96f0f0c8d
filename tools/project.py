"""Where things are in the checkout, and the error that any command may end with."""

import argparse
from argparse import ArgumentTypeError
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"

STAGES = {
    1: "stage1_pimpl",
    2: "stage2_macros",
    3: "stage3_moc_tables",
    4: "stage4_string_connect",
    5: "stage5_template_connect",
    6: "stage6_object_tree",
}


class CourseError(Exception):
    """A failure that the user can act on. It is printed without a traceback."""


def stage_number(text: str) -> int:
    """Reads a stage from the command line: 4, stage4, or its folder as the shell completes it."""
    from tools.language import tr  # Not at the top, since that module needs this one.

    for number, folder in STAGES.items():
        if text.rstrip("/\\") in (str(number), f"stage{number}", folder):
            return number
    raise ArgumentTypeError(tr("there is no stage '{text}'; the stages are 1 to {last}", text=text,
                               last=max(STAGES)))


def positive(text: str) -> int:
    """An argparse type: a whole number of at least 1."""
    from tools.language import tr

    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(tr("'{text}' is not a whole number of at least 1",
                                            text=text))
    return int(text)
