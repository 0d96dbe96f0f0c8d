"""Finds the lines of source that addresses stand for, where the machine has a tool for that."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable

TOOLS = ("addr2line", "llvm-addr2line")


@dataclass(frozen=True)
class Place:
    function: str
    path: Path
    line: int


def without_parameters(function: str) -> str:
    """Of `void ns::f<int>(int) const`, returns `ns::f`."""
    text = function.replace("(anonymous namespace)::", "").replace("operator()", "operator")
    while (shorter := re.sub(r"<[^<>]*>|\([^()]*\)( const)?", "", text)) != text:
        text = shorter
    return re.sub(r"::(\{lambda#\d+\}|\$_\d+)::operator.*", ": a lambda", text.split(" ")[-1])


def places(executable: Path, addresses: Iterable[int]) -> dict[int, list[Place]]:
    """An address has several places if code was inlined there: the innermost is the first."""
    tool = next((name for name in TOOLS if shutil.which(name)), "")
    text = "".join(f"{address:#x}\n" for address in set(addresses) if address > 0)
    if not tool or not text:
        return {}
    output = subprocess.run([tool, "-afiCe", str(executable)], input=text.encode(),
                            capture_output=True).stdout
    _, *parts = re.split(r"(?m)^(0x[0-9a-f]+)\n", os.fsdecode(output))
    return {int(address, 16): [Place(without_parameters(function), Path(os.path.normpath(path)),
                                     int(line))
                               for function, path, line in re.findall(r"(.*)\n(.*):(\d+).*\n", text)
                               if line != "0"]
            for address, text in zip(parts[::2], parts[1::2])}
