"""One stage's API reference and source browser.

Each stage is a Doxygen project of its own, or its classes would merge with the other stages'.
"""

import re
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

from tools import carried
from tools.project import STAGES
from tools.site import links
from tools.site.doxygen import Doxygen

INCLUDE_AS = re.compile(rb"^/// .*Include as:.*", re.MULTILINE)
WARNING = re.compile(r"(?P<file>[^\n]*?):(?P<line>\d+): (?P<text>.*)", re.DOTALL)
CLASS_PART = re.compile(rb'^#include "(.*\.inc)"\r?\n', re.MULTILINE)
# The links by which Doxygen's pages find their own parts. Some versions leave the part out.
SHORTCUT = re.compile(r'<a [^<>]*href="(?P<page>[^"#]*)#(?P<anchor>index_[^"]*|nested-classes)">')
# A second, plain run that only asks what is undocumented.
AUDIT = {"WARN_IF_UNDOCUMENTED": "YES", "HTML_OUTPUT": "audit", "HAVE_DOT": "NO",
         "SOURCE_BROWSER": "NO", "VERBATIM_HEADERS": "NO"}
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


def with_class_parts(text: bytes, stage: dict[str, Path]) -> bytes:
    """Doxygen follows no #include inside a class. These end their header, so no line moves."""
    def content_of(name: str) -> bytes:
        return (stage.get(f"src/{name}") or stage[name]).read_bytes()  # The latter: support/.

    return CLASS_PART.sub(lambda line: content_of(line[1].decode()), text)


def for_doxygen(path: Path) -> bytes:
    """Returns the text of `path` with two changes that move no line."""
    # Doxygen would take the <QObject> of an "Include as" line for an HTML tag.
    text = INCLUDE_AS.sub(lambda line: re.sub(rb"<\w+>", rb"`\g<0>`", line[0]), path.read_bytes())
    # It links to a source file's own page, but makes that page only on request.
    return text if path.suffix == ".h" or b"@file" in text else text + b"\n/// @file\n"


def mend_shortcuts(folder: Path) -> None:
    """A shortcut with no target leads to the top of its page instead."""
    site = links.Site(folder)

    def mended(name: str, link: "re.Match[str]") -> str:
        if link["anchor"] in site.anchors.get(link["page"] or name, ()):
            return link[0]
        return link[0].replace(f'#{link["anchor"]}"', '#"')

    for name, text in site.texts.items():
        if (new := SHORTCUT.sub(partial(mended, name), text)) != text:
            (folder / name).write_text(new, encoding="utf-8")


def read_warnings(log: str, folder: Path, origins: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Yields the file of each warning, if any, and its text with the path in the checkout."""
    for entry in filter(None, re.split(r"\n(?=[^\n]*?:\d+: |warning: |error: )", log.strip())):
        if warning := WARNING.match(entry.replace(f"{folder.as_posix()}/", "")):
            name = origins.get(warning["file"], warning["file"])
            yield name, f"{name}:{warning['line']}: {warning['text']}"
        else:
            yield "", entry


def source_pages(tag_file: Path, prefix: str) -> dict[str, str]:
    """Returns the source browser's pages, by the path of each file below the tag file's folder."""
    pages = {}
    for file in ElementTree.parse(tag_file).iterfind("compound[@kind='file']"):
        # The path is absolute in some versions, and relative in others.
        path = tag_file.parent / file.findtext("path", "") / file.findtext("name", "")
        page = file.findtext("filename", "").removesuffix(".html")
        pages[path.relative_to(tag_file.parent).as_posix()] = f"{prefix}/{page}_source.html"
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
    whole = carried.whole_stage(root, stage)
    for name, path in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(with_class_parts(for_doxygen(path), whole))
    (folder / "main.dox").write_text(MAIN_PAGE.format(stage=stage, folder=STAGES[stage]))
    log = doxygen.run(folder, stage, {
        "PROJECT_NAME": f'"Stage {stage}"', "GENERATE_TAGFILE": "tags.xml",
        "STRIP_FROM_INC_PATH": "src .",
    })
    mend_shortcuts(doxygen.html / f"stage{stage}")

    reference = Reference([text for _, text in read_warnings(log, folder, origins)])
    audit = read_warnings(doxygen.run(folder, stage, AUDIT), folder, origins)
    reference.problems += [text for name, text in audit if is_public(name)]
    # Without this command, Doxygen would pass over a header's functions and macros in silence.
    reference.problems += [f"{origins[name]}:1: the header has no '/// @file' comment"
                           for name, path in files.items()
                           if is_public(name) and b"@file" not in path.read_bytes()]
    for name, page in source_pages(folder / "tags.xml", f"stage{stage}").items():
        if origins.get(name, "").startswith(STAGES[stage]):
            reference.sources[origins[name]] = page
    reference.symbols = read_symbols(folder / "tags.xml", f"stage{stage}")
    return reference
