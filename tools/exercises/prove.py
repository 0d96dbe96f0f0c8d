"""./course prove: solutions pass, starters fail as stated, and wrong answers are rejected."""

import argparse
import dataclasses
import fnmatch
import itertools
import re
import textwrap
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Callable, Iterable, Iterator

from tools import outputs
from tools.building import job_count
from tools.exercises import catalog, failures, handout, layout, lint, mutation, regions, versions
from tools.exercises.bench import Bench
from tools.exercises.manifest import Directive, Exercise
from tools.exercises.verdict import Verdict
from tools.project import ROOT, STAGES, CourseError
from tools.workshop import catalog as milestones
from tools.workshop import prove as workshop


def described(result: Verdict) -> str:
    return f"{result.outcome}\n{textwrap.indent(result.detail, '    ')}"


def solution_faults(exercise: Exercise, result: Verdict) -> Iterator[str]:
    if not result.passed:
        yield f"the solution does not pass: {described(result)}"
        return
    for pattern in exercise.settings["filter"].partition("-")[0].split(":"):
        if not fnmatch.filter(result.tests, pattern or "*"):
            yield f"the filter '{pattern}' matches no test"


def starter_faults(exercise: Exercise, result: Verdict) -> Iterator[str]:
    if result.passed or exercise.settings["fails"] not in result.detail:
        yield f"the starter should fail with '{exercise.settings['fails']}': {described(result)}"


def wrong_answer_faults(wrong: Directive, result: Verdict) -> Iterator[str]:
    """A slip of the author's pen also fails to compile, and that would prove nothing."""
    title = f"the wrong answer '{' '.join(wrong.arguments[1:])}'"
    asserted = re.search(r"static[ _]assert", result.detail.partition("\n")[0])
    if result.passed:
        yield f"{title} passes"
    elif wrong.fails not in result.detail:
        yield f"{title} should fail with '{wrong.fails}': {described(result)}"
    elif result.outcome == "compile-error" and not (wrong.fails or asserted):
        yield f"{title} does not compile; if that is its fault, add @fails: {described(result)}"


def right_answer_faults(right: Directive, result: Verdict) -> Iterator[str]:
    if not result.passed:
        yield f"the right answer '{' '.join(right.arguments[1:])}' is rejected: {described(result)}"


def overlaps(exercises: list[Exercise]) -> Iterator[str]:
    """A handout cuts all regions at once, and grading puts back all but one exercise's."""
    spans = [(x.id, file, regions.span(versions.reference(x)[file], name) or (0, 0))
             for x in exercises for file, name in versions.cut_regions(x)
             if not file.startswith("program/")]
    for (first, file, a), (second, other, b) in itertools.combinations(spans, 2):
        if first != second and file == other and a[0] < b[1] and b[0] < a[1]:
            yield f"{first} and {second} cut the same lines of {file}"


def order_faults(exercise: Exercise, bench: Bench) -> Iterator[str]:
    """In a handout, the later exercises are still unsolved while a student does this one."""
    used = {name for name in layout.project_files(exercise) if not name.startswith("program/")}
    cuts = [cut for later in catalog.exercises(exercise.root, exercise.stage)
            if later.folder > exercise.folder and later.id not in exercise.needs
            for cut in later.having("cut", "stub", "replace")
            if cut.file.startswith("moc/") or cut.file in used]
    if not cuts:
        return
    both = dataclasses.replace(exercise, directives=exercise.directives + cuts)
    files = versions.starter_of(dataclasses.replace(exercise, directives=cuts),
                                versions.solution(both))
    result = bench.judge(both, files, quickly=True)
    if not result.passed and not result.detail.startswith(failures.LEAK):  # A handout allows that.
        yield f"its tests need a later exercise that 'needs' leaves out: {described(result)}"


def other_answers_faults(exercise: Exercise, bench: Bench, verbose: bool) -> Iterator[str]:
    for answer in exercise.having("wrong", "right"):
        result = bench.judge(exercise, versions.other_answer(exercise, answer), quickly=True)
        find_faults = wrong_answer_faults if answer.name == "wrong" else right_answer_faults
        yield from find_faults(answer, result)
        if verbose:
            print(exercise.id, *answer.arguments[1:], "-", described(result), flush=True)


def recorded_faults(exercise: Exercise, bench: Bench,
                    arguments: argparse.Namespace) -> Iterator[str]:
    result = bench.judge(exercise, versions.starter(exercise), quickly=True)
    yield from starter_faults(exercise, result)
    if arguments.verbose:
        print(f"{exercise.id} starter: {described(result)}", flush=True)
    if not arguments.no_wrong:
        yield from other_answers_faults(exercise, bench, arguments.verbose)


def faults(exercise: Exercise, trial: mutation.Trial,
           arguments: argparse.Namespace) -> Iterator[str]:
    bench = trial.bench
    yield from mutation.stale_records(exercise)
    solution = bench.judge(exercise, versions.solution(exercise), quickly=arguments.mutate)
    yield from solution_faults(exercise, solution)
    if not solution.passed:
        return
    if solution.warnings:
        yield f"the solution has warnings:\n{solution.warnings}"
    if arguments.tidy:
        yield from lint.complaints(exercise, bench.project(exercise))
    if arguments.mutate or arguments.sample:
        yield from trial.faults(exercise)
    if not arguments.mutate:
        yield from recorded_faults(exercise, bench, arguments)
        yield from order_faults(exercise, bench)


def handout_faults(exercises: list[Exercise], bench: Bench) -> list[str]:
    if clashes := list(overlaps(exercises)):
        return clashes
    handout.contents(ROOT, exercises[0].stage)  # Refuses to give a solution away.
    error = bench.library_error(exercises)
    return [f"with every starter in place, the library does not build:\n{error}"] if error else []


def reported(name: str, title: str, find_faults: Callable[[], Iterable[str]]) -> bool:
    started = time.monotonic()
    try:
        found = list(find_faults())
    except CourseError as error:
        found = [str(error)]
    line = f"{name:5}{'FAILED' if found else 'ok':7}{time.monotonic() - started:4.0f} s  {title}"
    print("\n".join([line, *(textwrap.indent(fault, "    ") for fault in found)]), flush=True)
    return not found


def proofs(stage: list[Exercise], trial: mutation.Trial,
           arguments: argparse.Namespace) -> Iterator[bool]:
    for exercise in stage:
        yield reported(exercise.id, exercise.title, partial(faults, exercise, trial, arguments))
    if stage and len(stage) == len(catalog.folders(ROOT, stage[0].stage)) and not arguments.mutate:
        yield reported(str(stage[0].stage), "The handout",
                       partial(handout_faults, stage, trial.bench))


def prove_exercises(exercises: list[Exercise], arguments: argparse.Namespace) -> bool:
    trial = mutation.Trial(Bench(arguments.build_dir), arguments.sample, arguments.seed,
                           arguments.again)
    # Stages run side by side, the largest first: one verdict seldom keeps two cores busy.
    stages = [[x for x in exercises if x.stage == stage] for stage in sorted(STAGES, reverse=True)]
    stopping = threading.Event()

    def prove_stage(stage: list[Exercise]) -> list[bool]:
        return list(itertools.takewhile(lambda _: not stopping.is_set(),
                                        proofs(stage, trial, arguments)))

    try:
        held = sum(ThreadPoolExecutor(int(job_count())).map(prove_stage, stages), list[bool]())
    finally:
        stopping.set()  # So that Ctrl+C need not wait for whole stages.
    if caveat := trial.bench.builder.caveat():
        print(caveat)
    if trial.fates:
        print(f"prove: {trial.summary()}")
    print(f"prove: {len(exercises)} exercises, {held.count(False)} failed")
    return bool(held) and all(held)


def run(arguments: argparse.Namespace) -> int:
    others = [name for name in arguments.ids if not milestones.is_id(name)]
    chosen = milestones.chosen([name for name in arguments.ids if name not in others])
    exercises = catalog.chosen(ROOT, others) if others or not chosen else []
    if chosen and arguments.mutate:
        raise CourseError("--mutate is for exercises; a milestone has recorded wrong answers")
    outputs.claim_folder(arguments.build_dir)
    held = [prove_exercises(exercises, arguments)] if exercises or not chosen else []
    if chosen:
        held.append(workshop.run(chosen, arguments.build_dir / "workshop", not arguments.no_wrong,
                                 arguments.tidy, arguments.verbose))
    return 0 if all(held) else 1
