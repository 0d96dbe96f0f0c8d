"""Run the same random programs on MiniQt and on Qt, and report the first difference.

Both drivers are builds of tests/oracle/random. Given `FIRST COUNT`, a driver prints `seed N` and
then that seed's trace, for each seed in the range.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Sequence

SEEDS_PER_PROCESS = 500
SECONDS_PER_PROCESS = 300
CONTEXT_LINES = 8
END = "(end of trace)"


@dataclass
class Run:
    """What one driver printed, and how it failed if it did."""

    lines: list[str]
    failure: str = ""


def run_driver(driver: Path, first: int, count: int) -> Run:
    # Qt's GLib event dispatcher schedules posted events by rules of its own.
    environment = {**os.environ, "QT_NO_GLIB": "1"}
    command = [str(driver.absolute()), str(first), str(count)]
    try:
        done = subprocess.run(command, capture_output=True, env=environment,
                              timeout=SECONDS_PER_PROCESS)
    except subprocess.TimeoutExpired as expired:
        return Run(decode(expired.stdout).splitlines(), f"hung for {SECONDS_PER_PROCESS} s")
    failure = f"exited with status {done.returncode}\n{decode(done.stderr)}".rstrip()
    return Run(decode(done.stdout).splitlines(), failure if done.returncode else "")


def decode(output: bytes | None) -> str:
    return (output or b"").decode(errors="replace")


def seed_starts(lines: Sequence[str]) -> list[int]:
    return [index for index, line in enumerate(lines) if line.startswith("seed ")]


def describe_difference(ours: Sequence[str], qts: Sequence[str]) -> str:
    """Name the seed and the first differing line of two unequal traces."""
    pairs = enumerate(zip_longest(ours, qts, fillvalue=END))
    index, (our_line, qt_line) = next(pair for pair in pairs if pair[1][0] != pair[1][1])
    start = (seed_starts(ours[:index]) or [0])[-1]
    seed = ours[start] if index else "the first seed"
    context = ours[max(start, index - CONTEXT_LINES):index]
    return "\n".join([f"{seed}: the traces differ at line {index - start + 1}",
                      *(f"          {line}" for line in context),
                      f"  MiniQt: {our_line}",
                      f"  Qt:     {qt_line}"])


def find_problems(ours: Run, qts: Run, count: int) -> list[str]:
    """Two drivers that fail alike, or print nothing, have not agreed on anything."""
    problems = [] if ours.lines == qts.lines else [describe_difference(ours.lines, qts.lines)]
    for name, run in ("MiniQt", ours), ("Qt", qts):
        starts = seed_starts(run.lines)
        if run.failure:
            where = f"at {run.lines[starts[-1]]}" if starts else "before any seed"
            problems.append(f"{where}, the {name} driver {run.failure}")
        elif len(starts) != count:
            problems.append(f"the {name} driver ran {len(starts)} seeds instead of {count}")
    return problems


def compare(our_driver: Path, qt_driver: Path, seeds: int, first: int = 1) -> bool:
    lines = 0
    for start in range(first, first + seeds, SEEDS_PER_PROCESS):
        count = min(SEEDS_PER_PROCESS, first + seeds - start)
        ours = run_driver(our_driver, start, count)
        problems = find_problems(ours, run_driver(qt_driver, start, count), count)
        if problems:
            print(*problems, f"To see one seed's trace: {our_driver} SEED 1", sep="\n")
            return False
        lines += len(ours.lines)
    print(f"{seeds:,} random programs print the same {lines:,} lines on MiniQt and on Qt")
    return True


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"must be 1 or more, not {text}")
    return int(text)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ours", type=Path, help="the driver built against stage 6")
    parser.add_argument("qt", type=Path, help="the driver built against Qt")
    parser.add_argument("--seeds", type=positive, default=2000, help="how many (default: 2000)")
    parser.add_argument("--first", type=positive, default=1, help="the first seed (default: 1)")
    options = parser.parse_args(argv)
    try:
        return 0 if compare(options.ours, options.qt, options.seeds, options.first) else 1
    except OSError as error:
        print(f"error: cannot run {error.filename}: {error.strerror}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
