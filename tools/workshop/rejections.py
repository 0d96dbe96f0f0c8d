"""Checks that the code which must not compile does not."""

import re

from tools import sync
from tools.exercises import versions
from tools.exercises.versions import Files
from tools.language import tr
from tools.workshop import layout
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone, Rejection

Case = tuple[Milestone, Rejection]


def trial(cases: list[Case], builder: Builder) -> str:
    files = dict.fromkeys(f"{builder.project.as_posix()}/{layout.folder_of(x)}/rejected.cpp"
                          for x, _ in cases)
    return "".join([*(f"#define {rejection.macro}\n" for _, rejection in cases),
                    *(f'#include "{file}"\n' for file in files)])


def is_blamed(case: Case, output: str) -> bool:
    pattern = rf"{re.escape(case[0].folder.name)}[/\\]rejected\.cpp[:(](\d+)"
    return any(int(line) in case[1].lines for line in re.findall(pattern, output))


def first_accepted(milestones: list[Milestone], files: Files, builder: Builder) -> str:
    """Returns the rule that is broken, if one is.

    One run of the compiler mostly finds fault with every case. It may report a fault that two cases
    share only once, so a case that it does not name is then tried alone.
    """
    cases = [(x, rejection) for x in milestones for rejection in x.rejections()]
    headers = {name: text for name, text in files.items() if not versions.is_source(name)}
    tried = {x.id: x.text("rejected.cpp") for x, _ in cases}
    record, digest = builder.folder / "rejected.txt", versions.digest(headers | tried).encode()
    if not cases or sync.content_of(record) == digest:
        return ""
    output = builder.try_to_compile(trial(cases, builder)).output
    for case in cases:
        if not (is_blamed(case, output) or builder.try_to_compile(trial([case], builder)).status):
            milestone, rejection = case
            folder = f"{builder.project.as_posix()}/{layout.folder_of(milestone)}"
            return tr("This rule is broken: {id} {rule}\n{file}:{line}: this code compiles, and "
                      "must not.", id=milestone.id, rule=rejection.sentence,
                      file=f"{folder}/rejected.cpp", line=rejection.lines.start + 1)
    sync.write(record, digest)
    return ""
