"""The direction of the library's includes: down stage 6's floors, and out of support/."""

import re
import unittest

from tools import carried
from tools.project import ROOT, STAGES

GROUND, MIDDLE, TOP, ABOVE_ALL = range(4)
HELPERS = "support/helpers/"  # The tour and the exercises build the library without these.
FLOORS = {
    GROUND: ("support", "global", "ground"),
    MIDDLE: ("object", "meta", "types", "connect", "queued", "tree", "events", "inspect", "extras"),
    TOP: ("threads", "timers", "application", "statemachine"),
}
FLOOR_OF = {folder: floor for floor, folders in FLOORS.items() for folder in folders}
WHERE_FLOORS_MEET = ("object/qobject.h", "object/qobject_p.h")
# The files of support/ that must stand on the lesson. No other file there may include them.
ON_THE_LESSON = tuple(f"support/{name}" for name in (
    "qdebug",  # It prints objects, enums and variants.
    "qqueue", "qset", "qsharedpointer", "qstack",  # They have type ids.
    "qtenums", "qtypefunctions",  # They add to the meta-object and meta-type systems.
    "helpers/",  # They use the library as any program could.
))
GENERATED = re.compile(r'"(moc_\w+\.cpp|\w+\.moc)"')


def includes_of(stage):
    """Returns what each file of the library includes, by the names that includes use."""
    return {
        name.removeprefix("src/"): re.findall(
            r'^\s*#\s*include\s*("[^"]+"|<(?:Q|q|private/)[^>]+>)', path.read_text("utf-8"), re.M)
        for name, path in carried.whole_stage(ROOT, stage).items()
        if name.startswith(("src/", "support/"))
    }


def arrows_of(stage):
    return [(name, spelling.strip('"')) for name, spellings in includes_of(stage).items()
            for spelling in spellings if not GENERATED.fullmatch(spelling)]


def folder_of(name):
    return name.split("/")[0]


def floor_of(name):
    """A folder that has no floor is reported by a test of its own."""
    if name.startswith(HELPERS):
        return ABOVE_ALL
    return MIDDLE if name.startswith(ON_THE_LESSON) else FLOOR_OF.get(folder_of(name), MIDDLE)


class Floors(unittest.TestCase):
    def assert_none(self, arrows):
        self.assertEqual([f"{name} includes {other}" for name, other in arrows], [])

    def test_every_folder_has_a_floor(self):
        self.assertEqual({folder_of(name) for name in includes_of(6)}, set(FLOOR_OF))

    def test_the_library_names_its_own_headers_by_their_real_paths(self):
        """A forwarding header, such as <QThread>, would hide an arrow from the other tests."""
        for stage in range(carried.FIRST_STAGE, max(STAGES) + 1):
            files = includes_of(stage)
            with self.subTest(stage=stage):
                self.assert_none([arrow for arrow in arrows_of(stage) if arrow[1] not in files])

    def test_includes_point_down_except_to_the_headers_of_qobject(self):
        self.assert_none([(name, other) for name, other in arrows_of(6)
                          if floor_of(other) > floor_of(name) and other not in WHERE_FLOORS_MEET])

    def test_support_needs_the_lesson_only_where_a_class_must(self):
        for stage in range(carried.FIRST_STAGE, max(STAGES) + 1):
            with self.subTest(stage=stage):
                self.assert_none([
                    (name, other) for name, other in arrows_of(stage)
                    if folder_of(name) == "support" and not name.startswith(ON_THE_LESSON)
                    and (folder_of(other) not in ("support", "global")
                         or other.startswith(ON_THE_LESSON))
                ])
