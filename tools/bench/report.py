"""Turns the measurements into ratios and one Markdown table."""

from statistics import geometric_mean
from typing import Optional

from tools.bench.measure import Result, Results

TITLES = {
    "stage6": "Stage 6",
    "qt5": "Qt 5",
    "qt6": "Qt 6",
    "stage5": "Stage 5",
    "sigc": "libsigc++",
    "signals2": "Signals2",
    "plain": "Plain call",
}
QT = ("qt5", "qt6")
LEFT_OUT_OF_MEAN = "delete_children_shuffled"  # Qt is quadratic there, which would flatter us


def is_timed(workload: str) -> bool:
    return not workload.startswith(("heap_", "scale_"))


def ratio_to_qt(results: Results, workload: str) -> Optional[float]:
    """Returns our time as a fraction of that of the faster Qt, or None without Qt."""
    theirs = [results[qt][workload].nanoseconds for qt in QT if workload in results.get(qt, {})]
    return results["stage6"][workload].nanoseconds / min(theirs) if theirs else None


def ratios(results: Results) -> dict[str, float]:
    found = {name: ratio_to_qt(results, name) for name in results["stage6"] if is_timed(name)}
    return {name: ratio for name, ratio in found.items() if ratio is not None}


def mean_ratio(results: Results) -> Optional[float]:
    counted = [ratio for name, ratio in ratios(results).items() if name != LEFT_OUT_OF_MEAN]
    return geometric_mean(counted) if counted else None


def nanoseconds(value: float) -> str:
    return f"{value:.1f} ns" if value < 100 else f"{value:,.0f} ns"


def cost(workload: str, result: Result) -> str:
    time, heap = nanoseconds(result.nanoseconds), f"{max(result.heap_bytes or 0, 0):.0f} B"
    if workload.startswith("heap_"):
        return heap
    return f"{time}, {heap}" if workload.startswith("scale_") else time


def cell(results: Results, library: str, workload: str) -> str:
    """A peer's cell also says what stage 6 takes, as a multiple of that peer's time."""
    result = results[library].get(workload)
    if result is None:
        return ""
    if library == "stage6" or not is_timed(workload):
        return cost(workload, result)
    ratio = results["stage6"][workload].nanoseconds / result.nanoseconds
    return f"{cost(workload, result)} ({ratio:.2f}×)"


def table(results: Results) -> str:
    libraries = [library for library in TITLES if library in results]
    rows = [["Workload", *(TITLES[library] for library in libraries)]]
    for workload in results["stage6"]:
        rows.append([f"`{workload}`", *(cell(results, name, workload) for name in libraries)])
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "| " + " | ".join(text.ljust(width) for text, width in zip(row, widths)) + " |"
        for row in rows
    )


def summary(results: Results) -> str:
    mean = mean_ratio(results)
    if mean is None:
        return "There is no Qt to compare with. On Debian: apt install qtbase5-dev qt6-base-dev"
    worst, worst_ratio = max(ratios(results).items(), key=lambda item: item[1])
    return (
        f"Against the faster Qt: geometric mean {mean:.2f}× (without `{LEFT_OUT_OF_MEAN}`); "
        f"worst {worst_ratio:.2f}× (`{worst}`)."
    )
