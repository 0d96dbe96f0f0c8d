"""Runs the benchmark executables in turn and keeps the best result of each workload."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from tools.project import CourseError

NANOSECONDS = {"ns": 1.0, "us": 1e3, "ms": 1e6, "s": 1e9}


@dataclass(frozen=True)
class Result:
    """One workload's cost for each operation."""

    nanoseconds: float
    heap_bytes: Optional[float] = None


Results = dict[str, dict[str, Result]]  # by library, then by workload


def parse(report: str) -> list[tuple[str, Result]]:
    """Reads Google Benchmark's JSON. A workload's name keeps its size: `scale_timers/100000`."""
    results = []
    for row in json.loads(report)["benchmarks"]:
        if "aggregate_name" in row:
            continue
        first, *rest = row["name"].split("/")
        name = "/".join([first, *filter(str.isdecimal, rest)])
        if row.get("error_occurred"):
            raise CourseError(f"the workload {name} failed: {row['error_message']}")
        time = row["real_time"] * NANOSECONDS[row["time_unit"]] / row.get("operations", 1)
        results.append((name, Result(time, row.get("bytes"))))
    return results


def run_once(program: Path, pattern: str, repetitions: int) -> list[tuple[str, Result]]:
    # Many short runs are likelier than a few long ones to include one that nothing disturbed.
    command = [
        str(program),
        f"--benchmark_filter={pattern}",
        "--benchmark_min_time=0.005",
        f"--benchmark_repetitions={repetitions}",
        "--benchmark_format=json",
    ]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        raise CourseError(f"{program.name} exited with {done.returncode}:\n{done.stderr}")
    return parse(done.stdout)


def keep_best(best: dict[str, Result], results: list[tuple[str, Result]]) -> None:
    for name, result in results:
        if name not in best or result.nanoseconds < best[name].nanoseconds:
            best[name] = result


def measure(programs: dict[str, Path], rounds: int) -> Results:
    """Each round runs every library once, so that a slow spell of the machine hits them all."""
    best: Results = {library: {} for library in programs}
    for number in range(1, rounds + 1):
        print(f"Measuring, round {number} of {rounds} ...", flush=True)
        for library, program in programs.items():
            keep_best(best[library], run_once(program, "-^scale", repetitions=3))
    print("Measuring at 100,000 and 1,000,000 ...", flush=True)
    keep_best(best["stage6"], run_once(programs["stage6"], "^scale", repetitions=2))
    return best
