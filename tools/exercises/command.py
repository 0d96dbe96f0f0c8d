"""Adds the exercise commands to ./course."""

import argparse
from pathlib import Path
from typing import Any, Callable

from tools.exercises import grade, handout, learner, prove, watch
from tools.project import BUILD, positive


def register(commands: Any) -> None:
    def add(name: str, run: Callable[[argparse.Namespace], int], text: str) -> Any:
        parser = commands.add_parser(name, help=text, description=text)
        parser.set_defaults(run=run)
        return parser

    def add_id(parser: Any, optional: bool = False) -> Any:
        parser.add_argument("id", metavar="ID", nargs="?" if optional else None,
                            help="such as 4.5 or activate" + " (default: the current)" * optional)
        return parser

    parser = add("list", learner.list_all, "list the exercises and your progress")
    parser.add_argument("--json", action="store_true", help="print a JSON list")
    add_id(add("start", learner.start, "set an exercise up in workspace/ and show its brief"))
    add_id(add("check", learner.check, "build and test your answer"), optional=True)
    add_id(add("watch", watch.run, "check again whenever you save"), optional=True)
    add("next", learner.start_next, "start the next exercise that is not done")
    add_id(add("hint", learner.hint, "show one more hint"), optional=True)
    parser = add_id(add("solution", learner.solution, "show an exercise's solution"),
                    optional=True)
    parser.add_argument("--apply", action="store_true", help="put it in place; keeps a backup")
    add_id(add("reset", learner.reset, "back your files up and go back to the starter"),
           optional=True)

    handout.register(commands)
    grade.register(commands)

    parser = add("prove", prove.run, "for authors: test starters, solutions and wrong answers")
    parser.add_argument("ids", nargs="*", metavar="ID", help="exercises or stages (default: all)")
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
