"""Adds the exercise commands to ./course."""

import argparse
from pathlib import Path
from typing import Any, Callable

from tools.exercises import grade, handout, learner, progress, prove, watch, workspace
from tools.language import tr
from tools.project import BUILD, positive
from tools.workshop import catalog as milestones
from tools.workshop import learner as workshop

Command = Callable[[argparse.Namespace], int]


def either(for_exercise: Command, for_milestone: Command) -> Command:
    """The id decides which is meant. Without one, that of the last thing worked on does."""
    def run(arguments: argparse.Namespace) -> int:
        name = arguments.id or progress.load(workspace.location()).current
        return (for_milestone if milestones.is_id(name) else for_exercise)(arguments)

    return run


def list_all(arguments: argparse.Namespace) -> int:
    return (workshop.list_all if arguments.workshop else learner.list_all)(arguments)


def register(commands: Any) -> None:
    def add(name: str, run: Command, text: str) -> Any:
        parser = commands.add_parser(name, help=text, description=text)
        parser.set_defaults(run=run)
        return parser

    def add_id(parser: Any, optional: bool = False) -> Any:
        text = (tr("such as 4.5 or activate, or W9 in the workshop (default: the current)")
                if optional else tr("such as 4.5 or activate, or W9 in the workshop"))
        parser.add_argument("id", metavar="ID", nargs="?" if optional else None, help=text)
        return parser

    parser = add("list", list_all, tr("list the exercises and your progress"))
    parser.add_argument("--workshop", action="store_true",
                        help=tr("list the workshop's milestones"))
    parser.add_argument("--json", action="store_true", help=tr("print a JSON list"))
    add_id(add("start", either(learner.start, workshop.start),
               tr("set an exercise or the workshop up in workspace/, and show its brief")))
    add_id(add("check", either(learner.check, workshop.check), tr("build and test your answer")),
           optional=True)
    add_id(add("watch", either(lambda x: watch.run(learner, x), lambda x: watch.run(workshop, x)),
               tr("check again whenever you save")), optional=True)
    add_id(add("next", either(learner.start_next, workshop.start_next),
               tr("start the next exercise or milestone that is not done")), optional=True)
    add_id(add("hint", either(learner.hint, workshop.hint), tr("show one more hint")),
           optional=True)
    parser = add_id(add("solution", either(learner.solution, workshop.solution),
                        tr("show a solution")), optional=True)
    parser.add_argument("--apply", action="store_true", help=tr("put it in place; keeps a backup"))
    add_id(add("reset", either(learner.reset, workshop.reset),
               tr("back your files up, and go back to the starter or your last milestone")),
           optional=True)

    handout.register(commands)
    grade.register(commands)

    parser = add("prove", prove.run, "for authors: test starters, solutions and wrong answers")
    parser.add_argument("ids", nargs="*", metavar="ID",
                        help="exercises, stages, milestones, or W (default: all exercises)")
    parser.add_argument("--no-wrong", action="store_true", help="leave out the recorded answers")
    parser.add_argument("--tidy", action="store_true", help="run clang-tidy on the exercises' C++")
    parser.add_argument("-v", "--verbose", action="store_true", help="show how each one fails")
    parser.add_argument("--mutate", action="store_true",
                        help="instead, change each solution in small ways and list the survivors")
    parser.add_argument("--again", action="store_true",
                        help="with --mutate: only the mutants that are not yet known to fail")
    parser.add_argument("--sample", type=positive, metavar="N",
                        help="try N mutants of each solution, with or without --mutate")
    parser.add_argument("--seed", type=int, default=1, help="chooses the sample (default: 1)")
    parser.add_argument("--build-dir", type=Path, default=BUILD / "exercises", metavar="DIR",
                        help="where to build (default: build/exercises)")
