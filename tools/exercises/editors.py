"""Makes the compile_commands.json from which an editor learns how to parse an exercise's files."""

import json
import re
from pathlib import Path

from tools import sync
from tools.exercises import backups, diagnostics, layout
from tools.exercises.places import BUILD
from tools.language import translatable

COMMANDS = "compile_commands.json"


def compile_commands(project: Path) -> bytes:
    """A command for each real file, where the build has one for each batch."""
    entries = []
    for source, command in diagnostics.compile_commands(project):
        batch = source.read_text("utf-8") if source.parent.name == "Unity" else ""
        entries += [{"directory": str(project / BUILD), "file": x, "arguments": [*command, "-c", x]}
                    for x in re.findall(r'#include "(.*)"', batch) or [str(source)]]
    return json.dumps(entries, indent=1).encode()


def write_compile_commands(project: Path) -> None:
    path, record = project / COMMANDS, project / ".course" / COMMANDS
    content, found = compile_commands(project), sync.content_of(path)
    if found not in (content, sync.content_of(record)):
        backups.keep(project, [COMMANDS], translatable("The earlier {name} is kept in {folder}"),
                     name=COMMANDS)
    layout.update(path, content)
    layout.update(record, content)
