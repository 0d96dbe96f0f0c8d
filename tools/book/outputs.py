"""Outputs, transcripts and compiler errors: what a command really prints.

    [NAME=value]... program [argument]... [| filter [argument]...]...
"""

import dataclasses
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from tools.book import capture
from tools.book.blocks import Block, fenced, read
from tools.book.programs import PROGRAM, Programs
from tools.project import CourseError

SETTING = re.compile(r"[A-Z_][A-Z0-9_]*=.*")
# Nine digits or more, so that a table's 32-bit flags are left alone.
ADDRESS = re.compile(r"0x[0-9a-f]{9,16}\b")
COMPILER_ERROR = re.compile(
    r"(?m)^(?P<file>.+?):(?P<line>\d+):\d+: (fatal )?error: (?P<message>.*)")
FILTER_ARGUMENTS = {"from": 1, "until": 1, "grep": 1, "drop": 1, "head": 1, "replace": 2,
                    "as": 1, "fails": 0, "varies": 0}


@dataclass
class Command:
    settings: dict[str, str]
    words: list[str]
    filters: list[list[str]]
    qt: str = ""  # The versions of real Qt that it runs on, if not on MiniQt.

    def shown(self) -> str:
        """Returns the line that a reader would type."""
        start = "./course run" + (f" --qt {qt_choice(self.qt)}" if self.qt else "")
        run = [start] if PROGRAM.fullmatch(self.words[0]) else []
        words = [f'"$({start} --path {word})"' if PROGRAM.fullmatch(word) and not run
                 else shlex.quote(word) for word in self.words]
        settings = [f"{name}={shlex.quote(value)}" for name, value in self.settings.items()]
        return " ".join(["$", *settings, *run, *words])


def qt_choice(versions: str) -> str:
    """Returns the argument of --qt. The system's Qt 6 is too old for what needs a later one."""
    return f"path/to/qt-{versions[:-1]}" if versions.endswith("+") else versions[0]


def parse_command(words: list[str]) -> Command:
    groups: list[list[str]] = [[]]
    for word in words:
        if word == "|":
            groups.append([])
        else:
            groups[-1].append(word)
    command = Command({}, groups[0], groups[1:])
    while command.words and SETTING.fullmatch(command.words[0]):
        name, _, value = command.words.pop(0).partition("=")
        command.settings[name] = value
    if not command.words:
        raise CourseError("the marker names no program")
    for each in command.filters:
        if not each or FILTER_ARGUMENTS.get(each[0]) != len(each) - 1:
            known = ", ".join(name + " X" * count for name, count in FILTER_ARGUMENTS.items())
            raise CourseError(f"'| {' '.join(each)}' is none of the filters: {known}")
    return command


def command_of(block: Block) -> Command:
    words = block.words()
    if block.kind == "qt":
        return dataclasses.replace(parse_command(words[1:]), qt=words[0])
    return parse_command(words)


def first_match(lines: list[str], pattern: str, start: int = 0) -> int:
    for index in range(start, len(lines)):
        if re.search(pattern, lines[index]):
            return index
    raise CourseError(f"no line of the output matches '{pattern}':\n" + "\n".join(lines))


def apply_filter(lines: list[str], name: str, arguments: list[str]) -> list[str]:
    if name == "from":
        return lines[first_match(lines, arguments[0]):]
    if name == "until":
        return lines[:first_match(lines, arguments[0], 1)]
    if name in ("grep", "drop"):
        return [x for x in lines if bool(re.search(arguments[0], x)) == (name == "grep")]
    if name == "head":
        return lines[:int(arguments[0])]
    if name == "replace":
        return [re.sub(arguments[0], arguments[1], line) for line in lines]
    return lines


def without_paths(text: str, programs: Programs) -> str:
    return text.replace(f"{programs.folder}/", "build/").replace(f"{programs.root}/", "")


def numbered_addresses(text: str, prefix: str = "0x#") -> str:
    """Numbers the addresses in order of appearance, so that equal ones stay equal."""
    numbers: dict[str, int] = {}
    return ADDRESS.sub(lambda m: f"{prefix}{numbers.setdefault(m[0], len(numbers) + 1)}", text)


def filtered(text: str, command: Command) -> list[str]:
    lines = text.splitlines()
    for name, *arguments in command.filters:
        try:
            lines = apply_filter(lines, name, arguments)
        except (re.error, ValueError) as error:
            raise CourseError(f"bad argument of '{name}': {error}") from error
    if not "".join(lines).strip():
        raise CourseError("the output is empty")
    return numbered_addresses("\n".join(lines).strip("\n")).splitlines()


def output(block: Block, programs: Programs) -> str:
    """Returns the body of an `output`, `transcript` or `qt` block."""
    command = command_of(block)
    words = programs.resolve(command.words)
    status, text = capture.on_terminal(words, programs.root,
                                       {**programs.settings(), **command.settings})
    if (status != 0) != (["fails"] in command.filters):
        raise CourseError(f"exit status {status}; '| fails' says that it must not be 0:\n{text}")
    lines = filtered(without_paths(text, programs), command)
    languages = [each[1] for each in command.filters if each[0] == "as"]
    if languages:
        return fenced(languages[0], lines)
    return fenced("console", [command.shown(), *lines])


def stage_of_error(block: Block) -> str:
    words = block.words()
    stage = re.search(r"\bstage([1-6])", words[0]) if len(words) == 2 else None
    if not stage:
        raise block.error('write: error: docs/book/examples/stageN/errors/NAME.cxx "some words"')
    return stage[1]


def faulty_line(root: Path, error: "re.Match[str]") -> str:
    number = int(error["line"])
    return "".join(read(root / error["file"]).split("\n")[number - 1:number])


def compiler_error(block: Block, programs: Programs) -> str:
    """Returns the body of an `error: FILE WORDS` block: the first error.

    Compilers agree on where an error is, but not on what to call it. So WORDS are code from the
    line that it points at, or the message of a static_assert.
    """
    stage = stage_of_error(block)
    source, expected = block.words()
    status, text = capture.through_pipe(programs.compile_command(stage, source), programs.root, {})
    if status == 0:
        raise CourseError(f"{source} compiles, but the book says that it does not")
    error = COMPILER_ERROR.search(text)
    if not error or expected not in error["message"] + "\n" + faulty_line(programs.root, error):
        raise CourseError(f"neither the first error nor its line has '{expected}':\n{text}")
    return fenced("text", [f"{Path(error['file']).name}: error: {error['message']}"])
