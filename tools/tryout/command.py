"""./course try: the command line, and the order in which things are built and run."""

import argparse
import contextlib
import re
import sys
import tempfile
from pathlib import Path
from typing import Any, Optional

from tools import outputs, style
from tools.exercises import failures
from tools.exercises.places import Places
from tools.language import tr
from tools.project import BUILD, STAGES, CourseError, positive, stage_number
from tools.tryout import comparison, lacking, program, running
from tools.tryout.builds import Build, BuildError
from tools.tryout.program import Program
from tools.view import document, recording
from tools.view import running as recorded
from tools.workshop import mine

FIRST_STAGE = 3
FIRST_WITH_TRACE = 4
MOST_WARNINGS = 5


def say(*lines: str) -> None:
    print(*lines, sep="\n", file=sys.stderr, flush=True)


def check_options(arguments: argparse.Namespace) -> None:
    if arguments.stage < FIRST_STAGE:
        raise CourseError(tr("stage {stage} has no generator. --stage takes 3, 4, 5 or 6.",
                             stage=arguments.stage))
    if arguments.trace and arguments.stage < FIRST_WITH_TRACE:
        raise CourseError(tr("stage {stage} has no trace. It begins with stage 4.",
                             stage=arguments.stage))
    if arguments.view and arguments.stage < FIRST_WITH_TRACE:
        raise CourseError(tr("stage {stage} cannot be recorded. That begins with stage 4.",
                             stage=arguments.stage))
    for other in (x for x in ("qt", "debug", "mine") if arguments.view and getattr(arguments, x)):
        raise CourseError(tr("--view records a run on MiniQt, so it does not go with --{other}",
                             other=other))
    if arguments.mine and (arguments.trace or arguments.stage != max(STAGES)):
        option = "--trace" if arguments.trace else "--stage"
        raise CourseError(tr("--mine builds on your own library, so it does not go with {option}",
                             option=option))
    if arguments.qt and (arguments.debug or arguments.trace):
        option = "--debug" if arguments.debug else "--trace"
        raise CourseError(tr("--qt compares what the program prints, so it does not go with "
                             "{option}", option=option))


def environment(arguments: argparse.Namespace) -> dict[str, str]:
    """The workshop's build always has the sanitizers, but a leak is reported only on request."""
    settings = running.environment(arguments.trace)
    if arguments.mine and not arguments.sanitize:
        settings["ASAN_OPTIONS"] += ":detect_leaks=0"
    return settings


def say_warnings(output: str, found: Program) -> None:
    lines = output.splitlines()
    matches = [(i, re.match(r"(.+?):\d+(:\d+)?: [Ww]arning\b", x)) for i, x in enumerate(lines)]
    own = [index for index, match in matches if match and Path(match[1]) in found.texts]
    texts = (failures.tidy(failures.with_excerpt(lines, x), Places(Path.cwd(), "")) for x in own)
    for text in list(dict.fromkeys(texts))[:MOST_WARNINGS]:
        say(text)


def built(build: Build, found: Program, scratch: Path, target: str = "program") -> Optional[Path]:
    """Returns the executable, or says why there is none."""
    try:
        executable, output = build.build(found, scratch / build.folder.name, target)
    except BuildError as error:
        if build.stage:
            say(lacking.one_line(str(error), found, build.stage) or lacking.first_error(str(error)))
        else:
            say(tr("On Qt it does not build:"), lacking.first_error(str(error)))
        return None
    if build.stage:
        say_warnings(output, found)
    return executable


def built_on_mine(found: Program, scratch: Path) -> Optional[Path]:
    try:
        executable, output = mine.build(found, scratch / "mine")
    except BuildError as error:
        say(tr("On your Qt it does not build:"), lacking.first_error(str(error)))
        return None
    say_warnings(output, found)
    return executable


def compare(ours: Optional[Path], theirs: Optional[Path], arguments: argparse.Namespace) -> int:
    """Shows the run on MiniQt, or the one on Qt if that is the only one."""
    source, settings = comparison.Input(), environment(arguments)
    if theirs and not ours:
        say(tr("On Qt it prints:"))
    records = [comparison.record(x, arguments.rest, settings, source, arguments.time_limit,
                                 is_shown=x == (ours or theirs)) for x in (ours, theirs) if x]
    if len(records) < 2:
        return 1
    lines = comparison.differences(*records)
    with contextlib.redirect_stdout(sys.stderr):
        if lines:
            say(style.paint(tr("Qt differs:"), "red"), *map(style.diff_line, lines))
        else:
            agrees = style.paint(tr("Qt agrees:"), "green")
            say(f"{agrees} {comparison.agreement(records[0].status)}")
    return 1 if lines else 0


def how_it_ended(ending: recorded.Ending, seconds: float) -> str:
    if ending.kind == "crashed":
        return tr("The program crashed ({detail}).", detail=ending.detail)
    if ending.kind != "stopped":
        return ""
    if ending.detail == recorded.ENDLESS_OUTPUT:
        return tr("The program was stopped, since it printed without end.")
    return tr("The program was stopped, since it still ran after {seconds:g} s.", seconds=seconds)


def view(found: Program, top: Path, scratch: Path, arguments: argparse.Namespace) -> int:
    executable = built(Build(top, arguments.stage, arguments.sanitize), found, scratch, "recorded")
    if not executable:
        return 1
    ending = recorded.record([str(executable), *arguments.rest], environment(arguments), scratch,
                             arguments.time_limit)
    made = recording.make(found, arguments.stage, executable, scratch, ending)
    outputs.write(arguments.view, document.html(made, document.link_from(arguments.view)))
    count = len(made["steps"])
    sentences = [tr("course: {view} has {count} steps.", view=arguments.view, count=count),
                 how_it_ended(ending, arguments.time_limit),
                 tr("The recording stopped at its limit.") if made["isCutShort"] else ""]
    say(" ".join(filter(None, sentences)))
    return ending.status


def run(arguments: argparse.Namespace) -> int:
    check_options(arguments)
    if arguments.view:
        outputs.check_file(arguments.view, tr("recorded run"), document.is_page)
    debugger = running.debugger() if arguments.debug else []
    places = program.places_of(arguments.sources)
    found = program.find(places)
    for modules in filter(None, map(program.other_modules, filter(Path.is_dir, places))):
        say(tr("course: the project asks for Qt's {modules}, which MiniQt lacks. It builds only if "
               "the code keeps to Qt's core.", modules=tr(" and ").join(modules)))
    top = outputs.real(arguments.build_dir)
    outputs.claim_folder(top)
    with tempfile.TemporaryDirectory(dir=top) as scratch:
        if arguments.view:
            return view(found, top, Path(scratch), arguments)
        ours = (built_on_mine(found, Path(scratch)) if arguments.mine else
                built(Build(top, arguments.stage, arguments.sanitize), found, Path(scratch)))
        if arguments.qt:
            return compare(ours, built(Build(top, None), found, Path(scratch)), arguments)
        settings = environment(arguments)
        if not ours:
            return 1
        if debugger:
            settings["ASAN_OPTIONS"] += ":abort_on_error=1:detect_leaks=0"
            return running.on_the_terminal([*debugger, str(ours), *arguments.rest], settings)
        return running.run(ours, arguments.rest, settings, arguments.sanitize or arguments.mine)


def register(commands: Any) -> None:
    text = tr("build and run a Qt program of your own")
    parser = commands.add_parser("try", help=text, description=text,
                                 epilog=tr("What follows -- goes to the program."))
    parser.set_defaults(run=run, rest=[])
    parser.add_argument("sources", nargs="+", type=Path, metavar="SOURCE",
                        help=tr("a .cpp file, several files, or a project's folder"))
    parser.add_argument("--stage", type=stage_number, default=6, metavar="N",
                        help=tr("build on stage 3, 4, 5 or 6 (default: 6)"))
    parser.add_argument("--mine", action="store_true",
                        help=tr("build on the library that you wrote in the workshop"))
    parser.add_argument("--trace", action="store_true",
                        help=tr("print each connect, emit and event"))
    parser.add_argument("--sanitize", action="store_true", help=tr("check with ASan and UBSan"))
    parser.add_argument("--debug", action="store_true", help=tr("open it in gdb or lldb"))
    parser.add_argument("--qt", action="store_true",
                        help=tr("also run it on real Qt; exit with 0 only if both print the same"))
    parser.add_argument("--view", type=Path, metavar="FILE",
                        help=tr("record the run, as a web page that steps through it"))
    parser.add_argument("--time-limit", type=positive, default=20, metavar="SECONDS",
                        help=tr("with --qt or --view: stop a run after this long (default: 20)"))
    parser.add_argument("--build-dir", type=Path, default=BUILD / "try", metavar="DIR",
                        help=tr("where to build (default: build/try)"))
