"""From a learner's files to "passed", or to the first rule that they break."""

import dataclasses
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator, Mapping

from tools.exercises import diagnostics, encodings, processes, regions
from tools.exercises.layout import write_project
from tools.exercises.places import Places
from tools.exercises.verdict import Verdict, test_count
from tools.exercises.versions import Files
from tools.language import tr
from tools.workshop import catalog, explanations, joining, layout, rejections
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone
from tools.workshop.runs import Runner


class Judge:
    """Judges the project that `builder` builds, whose code is `files`."""

    def __init__(self, builder: Builder, files: Files, shown_as: str = "") -> None:
        self.builder, self.files = builder, files
        self.places = Places(builder.project, shown_as)
        self.runner = Runner(builder, self.places)
        self.build_output = ""

    def build(self, milestones: list[Milestone]) -> Verdict:
        if problem := encodings.problem(self.files):
            return Verdict("compile-error", problem)
        self.builder.choose(milestones[0], milestones[-1])
        *earlier, run = joining.make(self.builder, self.files, milestones)
        self.build_output = "".join(x.output for x in (*earlier, run))
        if run.status == 0:
            return Verdict("passed", "")
        return Verdict("compile-error",
                       explanations.of_build(run, milestones[-1], self.builder, self.places))

    def warm_up(self, milestones: list[Milestone]) -> None:
        """Builds what does not depend on the learner's code, so that the first check is quick."""
        self.builder.choose(milestones[0], milestones[-1])
        self.builder.make("memory_given", "tests_harness")

    def rules(self, milestones: list[Milestone]) -> list[str]:
        """Returns the tests that must run: a header could redefine TEST, or hide one."""
        folders = {x.id: self.builder.project / layout.folder_of(x) for x in milestones}
        return [f"{id} {sentence}" for id, folder in folders.items()
                for source in sorted(folder.glob("*.cpp"))
                for sentence in catalog.sentences(regions.load(source))]

    def tests(self, program: str, milestones: list[Milestone]) -> Verdict:
        result = self.runner.tests(program, milestones[0].id if len(milestones) == 1 else "")
        absent = [rule for rule in self.rules(milestones) if rule not in result.tests]
        if result.passed and absent and not self.builder.is_on_qt:
            return Verdict("rejected", tr("This test did not run: {rule}", rule=absent[0]))
        return result

    def by_hand(self, last: Milestone) -> Verdict:
        left = [name for name in self.files
                if name.startswith("byhand/moc_") and name.endswith(".cpp")]
        if left and last.number >= catalog.FIRST_WITHOUT_HAND:
            return Verdict("failed", tr("The tests pass, but your moc must now do the work of "
                                        "these files. Delete them, and check again:\n")
                           + "\n".join(left))
        return Verdict("passed", "")

    def steps(self, milestones: list[Milestone]) -> Iterator[Verdict]:
        """Yields the verdict of each step after the build: the tests first, the program last."""
        last = milestones[-1]
        with ThreadPoolExecutor(1) as meanwhile:
            accepted = meanwhile.submit(rejections.first_accepted, milestones, self.files,
                                        self.builder)
            tested = self.tests("tests", milestones)
        yield tested
        if rule := accepted.result():
            yield Verdict("failed", self.places.shortened(rule))
        threaded = [x for x in milestones if x.has_threads and "thread" in self.builder.abilities()]
        if threaded:
            yield self.tests("threads_tests", threaded)
        if last in threaded:
            yield self.runner.program("threads_program", last, last.text("expected.txt"))
        yield self.by_hand(last)
        yield self.runner.program("program", last, last.text("expected.txt"))

    def run(self, milestones: list[Milestone]) -> Verdict:
        """After a pass, `printed` is the output of the last milestone's program."""
        results = []
        for result in self.steps(milestones):
            if not result.passed:
                return result
            results.append(result)
        count = len(results[0].tests)
        return dataclasses.replace(results[0], detail=test_count(count),
                                   printed=results[-1].printed)

    def verdict(self, milestones: list[Milestone]) -> Verdict:
        built = self.build(milestones)
        result = self.run(milestones) if built.passed else built
        if not self.builder.folder.is_dir():
            return result
        warnings = diagnostics.warnings(self.build_output, self.files, self.places)
        return dataclasses.replace(result, warnings=warnings)


class Bench:
    """A project that is ours alone, in which one version of the code after another is tried."""

    def __init__(self, folder: Path, root: Path, is_on_qt: bool = False) -> None:
        self.root = root
        self.builder = Builder(folder.resolve(), debug_information=False, is_on_qt=is_on_qt)

    def holding(self, files: Files, extra_tests: Mapping[str, str] = {}) -> Judge:
        """The caller holds the folder's lock."""
        code = {name: regions.encoded(text) for name, text in files.items()}
        write_project(self.builder.project, {**code,
                                             **layout.supplied_files(self.root, extra_tests)})
        return Judge(self.builder, files)

    def judge(self, files: Files, milestones: list[Milestone]) -> Verdict:
        with processes.locked(self.builder.project):
            return self.holding(files).verdict(milestones)
