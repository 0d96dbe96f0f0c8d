"""./course prove --mutate: lists the small changes to a solution that its tests do not notice."""

import json
import random
from collections import Counter
from typing import Iterator, Optional

from tools import sync
from tools.exercises import mutants
from tools.exercises.bench import Bench
from tools.exercises.manifest import Exercise
from tools.exercises.mutants import Mutant


def equivalents(exercise: Exercise) -> set[str]:
    return {" ".join(directive.arguments) for directive in exercise.having("equivalent")}


def stale_records(exercise: Exercise) -> Iterator[str]:
    for name in sorted(equivalents(exercise) - {mutant.name for mutant in mutants.of(exercise)}):
        yield f"no mutant has the name in: @equivalent {name}"


class Trial:
    """Chooses the mutants to try, tries them, and counts what becomes of them."""

    def __init__(self, bench: Bench, sample: Optional[int], seed: int, again: bool) -> None:
        self.bench, self.sample, self.seed, self.again = bench, sample, seed, again
        self.fates: list[str] = []

    def chosen(self, exercise: Exercise, killed: set[str]) -> list[Mutant]:
        settled = killed | equivalents(exercise) if self.again else set()
        found = [mutant for mutant in mutants.of(exercise) if mutant.name not in settled]
        if self.sample is not None and self.sample < len(found):
            return random.Random(f"{self.seed} {exercise.id}").sample(found, self.sample)
        return found

    def faults(self, exercise: Exercise) -> Iterator[str]:
        record = self.bench.folder / "killed" / f"{exercise.name}.json"
        killed = set(json.loads(sync.content_of(record) or "[]"))
        for mutant in self.chosen(exercise, killed):
            result = self.bench.judge(exercise, mutant.files, quickly=True)
            is_recorded = mutant.name in equivalents(exercise)
            if result.passed:
                killed.discard(mutant.name)
                self.fates.append("equivalent" if is_recorded else "survived")
            else:
                killed.add(mutant.name)
                self.fates.append("refused" if result.outcome == "compile-error" else "killed")
            sync.write(record, json.dumps(sorted(killed)).encode())
            if result.passed and not is_recorded:
                yield f"{mutant.file}:{mutant.line} survives: {mutant.name}"
            elif is_recorded and not result.passed:
                yield f"@equivalent, and yet rejected: {mutant.name}\n{result.detail}"

    def summary(self) -> str:
        count = Counter(self.fates)
        return (f"{len(self.fates)} mutants: {count['killed']} failed a test, {count['refused']} "
                f"did not build, {count['equivalent']} are recorded as equivalent, "
                f"{count['survived']} survived")
