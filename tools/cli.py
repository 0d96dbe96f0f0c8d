"""Parses the command line of ./course and runs the chosen command.

A command module has `register(commands)`, which adds its sub-commands. Each of those sets a default
`run`: a function from the parsed arguments to the exit status.
"""

import argparse
import codecs
import io
import os
import sys
from typing import Optional, Sequence

from tools import diff, language, oracle, sync, testing, tour
from tools.bench import command as bench
from tools.book import command as book
from tools.exercises import command as exercises
from tools.language import tr
from tools.project import CourseError
from tools.site import command as site
from tools.translation import command as translate
from tools.tryout import command as tryout

COMMAND_MODULES = (tour, tryout, exercises, testing, diff, sync, oracle, bench, book, site,
                   translate)
# These match on messages, or put what other commands print into the pages.
ENGLISH_COMMANDS = ("prove", "sync", "oracle", "bench", "book", "docs", "translate")

# For the punctuation that the course and the compilers print, on a console that lacks it.
STAND_INS = {"×": "x", "…": "...", "–": "-", "—": "--", "→": "->", "·": "-", "›": ">",
             "‘": "'", "’": "'", "“": '"', "”": '"'}


def stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return STAND_INS.get(error.object[error.start], "?"), error.start + 1


def tolerate_any_console() -> None:
    """A character that the console cannot show, or a key that it cannot name, ends no command."""
    codecs.register_error("stand-in", stand_in)
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace" if stream is sys.stdin else "stand-in")


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="./course",
        description=tr("Inside QObject: Qt's object model, rebuilt in six stages."),
        epilog=tr("New here? Start with: ./course tour"),
    )
    commands = parser.add_subparsers(title=tr("commands"), metavar="COMMAND")
    for module in COMMAND_MODULES:
        module.register(commands)
    return parser


def parse(parser: argparse.ArgumentParser, words: list[str]) -> argparse.Namespace:
    """`try` hands what follows -- to the program, where argparse would take it for more sources."""
    if words[:1] != ["try"] or "--" not in words:
        return parser.parse_args(words)
    arguments = parser.parse_args(words[:words.index("--")])
    arguments.rest = words[words.index("--") + 1:]
    return arguments


def language_for(words: list[str]) -> str:
    if words and words[0] in ENGLISH_COMMANDS:
        return language.ENGLISH
    try:
        return language.legible_on(getattr(sys.stdout, "encoding", None))
    except CourseError as error:  # A broken catalogue must not stop anyone's work.
        print(f"course: {error}", file=sys.stderr)
        return language.ENGLISH


def main(argv: Optional[Sequence[str]] = None) -> int:
    tolerate_any_console()
    words = list(sys.argv[1:] if argv is None else argv)
    with language.speaking(language_for(words)):
        return run(words)


def run(words: list[str]) -> int:
    parser = make_parser()
    arguments = parse(parser, words)
    if "run" not in arguments:
        parser.print_help()
        return 0
    try:
        status = int(arguments.run(arguments) or 0)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (CourseError, OSError) as error:
        print(f"course: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(tr("\ncourse: interrupted"), file=sys.stderr)
        return 130
