"""Joins the library's files for ThreadSanitizer, as long as that does not change what they mean.

Joined files compile several times faster. But their private names may clash, and a `static` mutex
in a header, of which each file has its own, would become one and hide a race. The build for
AddressSanitizer always keeps the files apart, so its objects show whether they share such a name.
"""

import re
import shutil
from collections import Counter
from typing import Iterator

from tools.exercises import processes, versions
from tools.exercises.processes import Run
from tools.exercises.versions import Files
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone

ERROR_IN_JOINED = re.compile(r"joined_library_\d\.cpp:\d")
SYMBOL = re.compile(r"(?m)^[0-9a-f]* +([A-Za-z]) (.*)")
PRIVATE_KINDS = "bdt"  # Variables that can change, and functions.
NOT_THE_LEARNERS = re.compile(r"^(std::|_|\.|asan\.)|\b__")
# An instance of a template, or a lambda, is private only through what it was made from.
DERIVED = re.compile(r"<|\)( const)?::")


def names_in(listing: str) -> dict[str, bool]:
    """Maps each name in nm's output for one object to whether it is private to that file."""
    names: dict[str, bool] = {}
    for kind, symbol in SYMBOL.findall(listing.replace("(anonymous namespace)::", "")):
        is_variable = kind in "bd"
        # A function's parameters are cut off, since in one file it would overload its namesakes.
        name = symbol if is_variable else symbol.partition("(")[0]
        if not NOT_THE_LEARNERS.search(name) and (is_variable or not DERIVED.search(symbol)):
            names[name] = names.get(name, False) or kind in PRIVATE_KINDS
    return names


def shares_a_private_name(builder: Builder, files: Files) -> bool:
    """Also says so if it cannot tell."""
    objects = [f"CMakeFiles/memory_library.dir/{name}.o" for name in files
               if name.startswith("src/") and versions.is_source(name)]
    nm = shutil.which(builder.cache().get("CMAKE_NM", "nm"))
    run = nm and processes.run([nm, "-C", *objects], builder.folder, 60)
    if not run or run.status != 0:
        return True
    each = [names_in(listing) for listing in run.output.split("\n\n")]
    counts = Counter(name for names in each for name in names)
    return any(is_private and counts[name] > 1 for names in each
               for name, is_private in names.items())


def make(builder: Builder, files: Files, milestones: list[Milestone]) -> Iterator[Run]:
    """Builds everything; the last run decides. Files that had to be kept apart once stay so."""
    yield (run := builder.make())
    if not (builder.cache().get("JOIN_FOR_THREADS") == "ON" and "thread" in builder.abilities()
            and any(x.has_threads for x in milestones)):
        return
    if run.status == 0:
        must_part = shares_a_private_name(builder, files)
    elif must_part := bool(ERROR_IN_JOINED.search(run.output)):
        yield (run := builder.make("memory_library"))
        must_part = run.status == 0  # Otherwise the fault is in the code, and not in the joining.
    if must_part:
        builder.set(JOIN_FOR_THREADS="OFF")
        yield builder.make()
