"""The command line of ./course bench."""

import argparse
from pathlib import Path
from typing import Any

from tools import building, outputs
from tools.bench import chart, report
from tools.bench.measure import measure
from tools.prerequisites import require_build_tools
from tools.project import BUILD, ROOT, CourseError, positive

FOLDER = BUILD / "bench"
# No unity build: it would inline across files, which the library that users build does not.
SETTINGS = (
    "CMAKE_BUILD_TYPE=Release",
    "MINIQT_UNITY=OFF",
    "MINIQT_STAGES=5;6",
    "MINIQT_TEST_FOLDERS=benchmarks",
    "MINIQT_BENCH_PEERS=ON",
)


def build_programs(definitions: list[str]) -> dict[str, Path]:
    """Builds a benchmark for each library that is installed, and returns them by library."""
    building.configure(ROOT, FOLDER, [*SETTINGS, *definitions])
    listing = FOLDER / "tests" / "benchmarks" / "libraries.txt"
    if not listing.exists():
        raise CourseError("Google Benchmark is missing. On Debian: apt install libbenchmark-dev")
    libraries = listing.read_text(encoding="utf-8").split()
    building.build(FOLDER, [f"bench_{library}" for library in libraries], "Release")
    return {library: building.find_program(FOLDER, f"bench_{library}") for library in libraries}


def write_chart(path: Path, ratios: dict[str, float]) -> None:
    if not ratios:
        raise CourseError("the chart shows ratios to Qt, which is not installed")
    outputs.check_file(path, "chart", chart.is_chart)  # Again: measuring takes minutes.
    outputs.write(path, chart.draw(ratios).encode())


def run(arguments: argparse.Namespace) -> int:
    if arguments.chart:
        outputs.check_file(arguments.chart, "chart", chart.is_chart)
    require_build_tools()
    results = measure(build_programs(building.chosen_definitions(arguments)), arguments.rounds)
    print("\nCost of one operation. In brackets: the time of stage 6 as a multiple of it.\n")
    print(f"{report.table(results)}\n\n{report.summary(results)}")
    if arguments.chart:
        write_chart(arguments.chart, report.ratios(results))
    return 0


def register(commands: Any) -> None:
    parser = commands.add_parser("bench", help="time stage 6 against Qt and other libraries")
    parser.add_argument(
        "--rounds", type=positive, default=7, metavar="N", help="turns for each library (7)"
    )
    parser.add_argument("--chart", type=Path, metavar="FILE", help="also draw the ratios, as SVG")
    building.add_build_options(parser)
    parser.set_defaults(run=run)
