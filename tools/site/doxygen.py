"""Runs Doxygen with the site's settings, frame and theme."""

import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Mapping, Optional

from tools.project import CourseError
from tools.site import editions

THEME_FILE = "doxygen-awesome.css"
THEME_FOLDERS = ("/usr/share/doxygen-awesome-css", "/usr/local/share/doxygen-awesome-css")
SETTING = re.compile(r"^(\w+) *=(?:.*\\\n)*.*\n", re.MULTILINE)
# In Doxygen's own header: a script, or a mark of the section that holds it.
SCRIPT = re.compile(r"<script\b.*?</script>|<!--(?:BEGIN|END) [!\w]+-->", re.DOTALL)


def require_tools() -> None:
    missing = [package for program, package in (("doxygen", "doxygen"), ("dot", "graphviz"))
               if not shutil.which(program)]
    if missing:
        raise CourseError(f"the site needs {' and '.join(missing)}. On Debian or Ubuntu: "
                          f"sudo apt install {' '.join(missing)}")


def find_theme(chosen: Optional[Path]) -> Path:
    folders = [chosen] if chosen else [Path(folder) for folder in THEME_FOLDERS]
    for folder in folders:
        if (folder / THEME_FILE).is_file():
            return (folder / THEME_FILE).resolve()
    raise CourseError(
        f"there is no {THEME_FILE} in {', '.join(map(str, folders))}. Install it with "
        "'sudo apt install doxygen-awesome-css', or name its folder with --theme.")


def call(arguments: list[str], folder: Path, text: str = "") -> str:
    """Runs Doxygen in `folder`, with `text` as its input. Returns its warnings."""
    done = subprocess.run(["doxygen", *arguments], input=text, cwd=folder, capture_output=True,
                          encoding="utf-8", errors="replace")
    if done.returncode != 0:
        raise CourseError(f"Doxygen failed in {folder}:\n{done.stderr}")
    return done.stderr


@dataclass(frozen=True)
class Version:
    """What differs between versions of Doxygen, as the installed one reports it."""

    settings: frozenset[str]
    scripts: str  # Those that its pages must load.

    @staticmethod
    def installed() -> "Version":
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            call(["-w", "html", "header", "footer", "style"], folder)
            call(["-s", "-g", "settings"], folder)
            head = (folder / "header").read_text(encoding="utf-8").partition("</head>")[0]
            settings = SETTING.findall((folder / "settings").read_text(encoding="utf-8"))
        return Version(frozenset(settings), "".join(SCRIPT.findall(head)))

    def known(self, settings: str) -> str:
        return SETTING.sub(lambda each: each[0] if each[1] in self.settings else "", settings)


@dataclass(frozen=True)
class Doxygen:
    root: Path
    theme: Path
    html: Path
    version: Version = field(default_factory=Version.installed)

    @property
    def assets(self) -> Path:
        return self.root / "docs/site"

    def header(self, stage: Optional[int]) -> str:
        """A reference is English. The top of the site gets its bar later, page by page."""
        spoken = editions.all_in(self.root)
        bar = editions.bar(spoken[0], spoken, "contents", stage) if stage else ""
        text = (self.assets / "header.html").read_text(encoding="utf-8")
        text = text.replace("@SCRIPTS@", self.version.scripts)
        return text.replace("@BAR@", bar)

    def run(self, folder: Path, stage: Optional[int], settings: Mapping[str, str]) -> str:
        """Documents the files in `folder`, as the top of the site or a stage. Returns warnings."""
        (folder / "header.html").write_text(self.header(stage), encoding="utf-8")
        output = self.html / f"stage{stage}" if stage else self.html
        settings = {
            "HTML_OUTPUT": f'"{output}"',
            "HTML_HEADER": "header.html",
            "HTML_FOOTER": f'"{self.assets / "footer.html"}"',
            "HTML_EXTRA_STYLESHEET": f'"{self.theme}" "{self.assets / "site.css"}"',
            **settings,
        }
        text = (self.assets / "Doxyfile").read_text(encoding="utf-8")
        text += "".join(f"{name} = {value}\n" for name, value in settings.items())
        return call(["-"], folder, self.version.known(text))

    def frame(self, folder: Path) -> str:
        """Returns an empty page of the site, with @TITLE@ and @BODY@ to fill in."""
        folder.mkdir(parents=True)
        (folder / "frame.dox").write_text("/// @mainpage SITETITLE\n")
        self.run(folder, None, {"PROJECT_NAME": '"Inside QObject"', "DISABLE_INDEX": "YES"})
        page = (self.html / "index.html").read_text(encoding="utf-8")
        top, footer = page[:page.index('<div id="top">')], page[page.index("<footer"):]
        return top.replace("SITETITLE", "@TITLE@") + "@BODY@" + footer
