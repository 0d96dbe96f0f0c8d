"""Says in a few lines why a workshop project does not build."""

import re
from pathlib import Path
from typing import Optional

from tools.exercises import failures, findings
from tools.exercises.places import BUILD, Places
from tools.exercises.processes import Run
from tools.language import tr, translatable
from tools.workshop import catalog, layout
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone, Name

ERROR = re.compile(r"(?m)^(.+?)(?::\d+(?::\d+)?|\(\d+(?:,\d+)?\)): (?:fatal )?error\b:? *(.*)")
UNDEFINED = re.compile(r"undefined reference to [`'](.*)'|undefined symbol: (.*)"
                       r'|"(.*)", referenced from')
DEFINED_TWICE = re.compile(r"multiple definition of [`'](.*?)'|duplicate symbol:? '?([^'\n]*)")
GENERATED_MEMBER = re.compile(r"vtable for|staticMetaObject|metaObject\(|qt_static_metacall")
MOC_FAILURE = re.compile(r"(?m)\[moc\] (.*)\n\[input\] (.*)\n((?s:.*?))^\[end\]")
MOC_SENTENCES = {
    "absent": translatable("{input} needs generated code, but there is no byhand/moc_{stem}.cpp, "
                           "and no .cpp file in moc/."),
    "hung": translatable("Your moc did not finish within 10 s on {input}."),
    "crashed": translatable("Your moc crashed on {input}."),
    "refused": translatable("Your moc ended with an error status on {input}."),
    "wrote nothing": translatable("Your moc wrote no file for {input}. It is run as: moc INPUT -o "
                                  "OUTPUT"),
}


def of_moc(output: str, places: Places) -> str:
    """Reads what RunMoc.cmake says when it fails."""
    match = MOC_FAILURE.search(output)
    if not match or match[1] not in MOC_SENTENCES:
        return ""
    printed, report = findings.split(match[3])
    lines = [tr(MOC_SENTENCES[match[1]], input=match[2], stem=Path(match[2]).stem)]
    if report:
        lines += [findings.what_happened(report), *findings.where(report, places)]
    lines += [f"  {line}" for line in printed.strip().splitlines()[-4:]]
    if match[1] in ("hung", "crashed"):
        lines.append(tr("To run it yourself: {build}/moc {input} -o {build}/out.cpp",
                        build=(places.project / BUILD).as_posix(), input=match[2]))
    return failures.tidy(lines, places)


def of_linker(output: str) -> str:
    if match := DEFINED_TWICE.search(output):
        return tr("{name} is defined twice. Every .cpp file in src/ and moc/ is built, a spare "
                  "copy too, and a function in a header must be inline.", name=match[1] or match[2])
    names = list(dict.fromkeys("".join(groups) for groups in UNDEFINED.findall(output)))
    if not names:
        return ""
    if names[0] in ("main", "_main"):
        return tr("The .cpp files in moc/ make your moc, but none of them has a main().")
    lines = [tr("{name} is declared and used, but not defined.", name=x) for x in names[:3]]
    if GENERATED_MEMBER.search(" ".join(names[:3])):
        lines.append(tr("A class must define every virtual function that it declares. What "
                        "Q_OBJECT declares comes from byhand/moc_<header's name>.cpp, or else from "
                        "your moc."))
    return "\n".join(lines)


def probe_text(milestone: Milestone, name: Name, label: str, project: Path) -> str:
    """The compiler will say that an error in it is in the file `label`."""
    def with_path(match: "re.Match[str]") -> str:
        path = project / layout.folder_of(milestone) / match[1]
        return f'#include "{path.as_posix()}"' if path.is_file() else match[0]

    lines = name.probe.splitlines()
    includes = "\n".join(line for line in lines if line.startswith("#include"))
    code = "\n".join(line for line in lines if not line.startswith("#include"))
    if not re.search(r"(?m)^(class |struct |template)", code):
        code = f"void probe() {{\n{code}\n}}"
    return (f'#line 1 "{label}"\n{layout.INCLUDE.sub(with_path, includes)}\n'
            f"namespace {label} {{\n{code}\n}}\n")


def probes(last: Milestone) -> dict[str, tuple[Milestone, Name]]:
    """Two milestones' headers may use one class name, so only those of the last are included."""
    found = []
    for milestone in catalog.up_to(last):
        for name in milestone.names:
            if milestone.number < last.number and layout.INCLUDE.search(name.probe):
                break
            found.append((milestone, name))
    return {f"probe{index}": pair for index, pair in enumerate(found)}


def missing_name(last: Milestone, builder: Builder, places: Places) -> Optional[str]:
    """Returns None if all probes compile, or if the fault is not in one of them."""
    known = probes(last)
    run = builder.try_to_compile("".join(probe_text(milestone, name, label, places.project)
                                         for label, (milestone, name) in known.items()))
    error = ERROR.search(run.output)
    if not error or places.is_learners(places.resolve(error[1])):
        return None
    # An error in a header of the tests is on the account of the probe that includes it.
    labels = re.findall(r"\b(probe\d+)[:(]\d", run.output[:error.end(1) + 2])
    if not labels:
        return None
    milestone, name = known[labels[-1]]
    absent = re.match(r"'?([\w/.]+?)(?:: No such file|' file not found)", error[2])
    return failures.tidy([
        tr("{id} asks for {name}, which your library does not have yet, or not in that form.",
           id=milestone.id, name=name.words),
        tr("There is no file include/{name}.", name=absent[1]) if absent else
        tr("The compiler says: {message}", message=error[2])], places)


def of_build(run: Run, last: Milestone, builder: Builder, places: Places) -> str:
    """Prefers an error in the learner's own file to its effects in ours."""
    errors = [(places.resolve(x[1]), x) for x in ERROR.finditer(run.output)
              if not re.search(r"undefined reference|multiple definition", x[2])]
    path = errors[0][0] if errors else None
    if run.stopped_for or (path and places.is_learners(path)):
        return failures.of_build(run, places)
    about_moc = of_moc(run.output, places)
    if about_moc and "[moc] absent" not in run.output:
        return about_moc
    if (path or about_moc) and (missing := missing_name(last, builder, places)):
        return missing
    if path and not places.is_source(path) and re.fullmatch(r"moc_.*\.cpp|.*\.moc", path.name):
        return (tr("The code that your moc wrote does not compile.\n")
                + failures.of_build(run, places))
    if path and places.is_source(path):
        return (tr("This code of the tests is right for Qt, but does not compile with your "
                   "library.\n")
                + failures.of_build(run, places))
    return about_moc or of_linker(run.output) or failures.of_build(run, places)
