"""One stage's API reference and source browser.

Each stage is a Doxygen project of its own, or its classes would merge with the other stages'.
"""

import html
import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from tools import carried
from tools.project import STAGES
from tools.site.doxygen import Doxygen

INCLUDE_AS = re.compile(rb"^/// .*Include as:.*", re.MULTILINE)
UNDOCUMENTED = re.compile(r"is not documented|are not documented")
WARNING = re.compile(r"(?P<file>[^\n]*?):(?P<line>\d+): (?P<text>.*)", re.DOTALL)
MAIN_PAGE = """/** @mainpage Stage {stage}: API reference
Everything that stage {stage} is built from, with the files that it carries from earlier stages.
- <a href="annotated.html">Classes</a>
- <a href="files.html">Files and their source</a>
- <a href="../{folder}--README.html">What this stage adds, in reading order</a>
*/
"""


@dataclass
class Reference:
    problems: list[str] = field(default_factory=list)
    sources: dict[str, str] = field(default_factory=dict)  # By path in the checkout.
    symbols: dict[str, str] = field(default_factory=dict)  # By qualified name.


def is_public(name: str) -> bool:
    return name.endswith(".h") and not name.endswith("_p.h")


def stage_files(root: Path, stage: int) -> dict[str, Path]:
    """Stage 1's version2/ is left out: it defines the same classes a second time."""
    return {name: path for name, path in carried.whole_stage(root, stage).items()
            if path.suffix in (".h", ".cpp") and not name.startswith("src/version2/")}


def for_doxygen(path: Path) -> bytes:
    """Returns the text of `path` with two changes that move no line."""
    # Doxygen would take the <QObject> of an "Include as" line for an HTML tag.
    text = INCLUDE_AS.sub(lambda line: re.sub(rb"<\w+>", rb"`\g<0>`", line[0]), path.read_bytes())
    # It links to a source file's own page, but makes that page only on request.
    return text if path.suffix == ".h" or b"@file" in text else text + b"\n/// @file\n"


def mend_summaries(folder: Path) -> None:
    """Removes a link that Doxygen makes to a list it omits: that of private nested classes."""
    for page in [*folder.glob("class*.html"), *folder.glob("struct*.html")]:
        text = page.read_bytes()
        if b'name="nested-classes"' not in text:
            page.write_bytes(re.sub(rb'<a href="#nested-classes">\w+</a>( &#124;)?', b"", text))


def read_warnings(log: str, folder: Path, origins: dict[str, str]) -> list[str]:
    """Returns the warnings that count, each with its file's path in the checkout."""
    problems = []
    for entry in re.split(r"\n(?=[^\n]*?:\d+: |warning: |error: )", log.strip()):
        warning = WARNING.match(entry.replace(f"{folder.as_posix()}/", ""))
        if not warning:
            problems += [entry] if entry else []
        elif is_public(warning["file"]) or not UNDOCUMENTED.search(warning["text"]):
            name = origins.get(warning["file"], warning["file"])
            problems.append(f"{name}:{warning['line']}: {warning['text']}")
    return problems


def source_pages(folder: Path) -> dict[str, str]:
    """Returns the source browser's pages, by the path in each one's title."""
    pages = {}
    for page in folder.glob("*_source.html"):
        title = re.search(r"<title>(.*) Source File", page.read_text(encoding="utf-8"))
        if title:
            pages[html.unescape(title[1])] = f"{folder.name}/{page.name}"
    return pages


def read_symbols(tag_file: Path, prefix: str) -> dict[str, str]:
    def page(name: str) -> str:
        return f"{prefix}/{name.removesuffix('.html')}.html"

    symbols: dict[str, str] = {}
    tags = ElementTree.parse(tag_file)
    # A file lists its namespaces' members too, but without their scope.
    scoped = {each.text for each in tags.iterfind("compound[@kind='namespace']/member/anchor")}
    for compound in tags.iterfind("compound"):
        kind, name = compound.get("kind"), compound.findtext("name", "")
        if kind not in ("class", "struct", "namespace", "file"):
            continue
        symbols[name] = page(compound.findtext("filename", ""))
        for member in compound.iterfind("member"):
            if kind == "file" and member.findtext("anchor") in scoped:
                continue
            scope = "" if kind == "file" else f"{name}::"
            address = f"{page(member.findtext('anchorfile', ''))}#{member.findtext('anchor')}"
            symbols.setdefault(scope + member.findtext("name", ""), address)
    return symbols


def build(root: Path, stage: int, doxygen: Doxygen, folder: Path) -> Reference:
    """Documents `stage`, working in the new `folder`."""
    files = stage_files(root, stage)
    origins = {name: path.relative_to(root).as_posix() for name, path in files.items()}
    folder.mkdir(parents=True)
    for name, path in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(for_doxygen(path))
    (folder / "main.dox").write_text(MAIN_PAGE.format(stage=stage, folder=STAGES[stage]))
    log = doxygen.run(folder, stage, {
        "PROJECT_NAME": f'"Stage {stage}"', "GENERATE_TAGFILE": "tags.xml",
        "STRIP_FROM_INC_PATH": "src .",
    })
    mend_summaries(doxygen.html / f"stage{stage}")

    reference = Reference(read_warnings(log, folder, origins))
    # Without this command, Doxygen would pass over a header's functions and macros in silence.
    reference.problems += [f"{origins[name]}:1: the header has no '/// @file' comment"
                           for name, path in files.items()
                           if is_public(name) and b"@file" not in path.read_bytes()]
    for name, page in source_pages(doxygen.html / f"stage{stage}").items():
        if origins.get(name, "").startswith(STAGES[stage]):
            reference.sources[origins[name]] = page
    reference.symbols = read_symbols(folder / "tags.xml", f"stage{stage}")
    return reference
