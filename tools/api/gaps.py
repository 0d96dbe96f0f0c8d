"""Finds what Qt has and stage 6 lacks. Each gap has the name by which absent.txt lists it:

    QFile  Qt::AlignLeft  Q_LIKELY    a class, member, enumerator, function or macro
    QString::arg/9                    a call with that many arguments
    <QFile>  <qfile.h>                a header
    qobject.h/QPair  qobject.h/list   a class or standard header that Qt's header brings with it
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from tools.api.declarations import ANY_COUNT, Entity
from tools.api.library import Library

# Qt's own workings, and the settings that it was built with, are no part of its API.
PRIVATE_SCOPE = re.compile(r"Private|^std$|^QtSharedPointer$")
INCLUDE_GUARD = re.compile(r"_H(PP)?_?$|^QT_QTCORE_MODULE")
SETTINGS = ("qconfig.h", "qtcore-config.h")


@dataclass(frozen=True)
class Gap:
    """`helper` is the class of support/ that it concerns, if there is one."""

    name: str
    detail: str = ""
    helper: str = ""


class Comparison:
    """`checked` counts the names of Qt's that gaps() has looked for."""

    def __init__(self, qt: Library, ours: Library) -> None:
        self.qt = qt
        self.ours = ours
        self.checked = 0

    def gaps(self) -> dict[str, Gap]:
        found = (*self.of_declarations(), *self.of_macros(), *self.of_headers(),
                 *self.of_inclusions())
        return {gap.name: gap for gap in found}

    def helper(self, name: str) -> str:
        entity = self.ours.names.find(name)
        is_helper = entity and name != "Qt" and "support" in Path(entity.file).parts[-3:-1]
        return name if is_helper else ""

    def of_declarations(self) -> Iterator[Gap]:
        for name, entity in self.qt.names.root.members.items():
            is_public = entity.kind == "function" or not PRIVATE_SCOPE.search(name)
            if self.qt.owns(entity.file) and is_public and name not in self.ours.macros:
                found = self.ours.names.find(name)
                yield from self.of_entity(name, entity, [found] if found else [], self.helper(name))

    def of_entity(self, name: str, wanted: Entity, found: list[Entity],
                  helper: str) -> Iterator[Gap]:
        """`found` holds what we have under that name: in a class, and in each of its bases."""
        self.checked += 1
        signatures = "; ".join(dict.fromkeys(wanted.signatures))
        if not found:
            yield Gap(name, signatures or f"{wanted.kind} in {Path(wanted.file).name}", helper)
        elif wanted.kind == "function" and found[0].kind == "function":
            offered = (ANY_COUNT if x.takes_from_base else x.counts for x in found)
            for count in sorted(wanted.counts.difference(*offered)):
                yield Gap(f"{name}/{count}", signatures, helper)
        elif wanted.members and not PRIVATE_SCOPE.search(name):
            yield from self.of_members(name, wanted, found[0], helper)

    def of_members(self, name: str, wanted: Entity, found: Entity, helper: str) -> Iterator[Gap]:
        own_name = name.rpartition("::")[2]
        our_bases = list(self.ours.ancestry(found))
        if found.kind == "alias" and not our_bases:
            return  # Such as an iterator that is a pointer.
        members = dict(wanted.members)
        # A base that we offer is checked under its own name; any other counts as part of the class.
        for base_name, base in self.qt.ancestry(wanted):
            if not self.ours.names.find(base_name):
                members = {**{k: v for k, v in base.members.items() if k != base_name}, **members}
        for member, entity in members.items():
            places = [(member, found)] + [
                (base_name.rpartition("::")[2] if member == own_name and found.kind == "alias"
                 else member, base) for base_name, base in our_bases]
            candidates = [scope.members[key] for key, scope in places if key in scope.members]
            yield from self.of_entity(f"{name}::{member}", entity, candidates, helper)

    def of_macros(self) -> Iterator[Gap]:
        for name, file in self.qt.macros.items():
            is_api = not file.endswith(SETTINGS) and not INCLUDE_GUARD.search(name)
            if self.qt.owns(file) and is_api:
                self.checked += 1
                if name not in self.ours.macros and not self.ours.names.find(name):
                    yield Gap(name, f"macro in {Path(file).name}")

    def of_headers(self) -> Iterator[Gap]:
        self.checked += len(self.qt.headers)
        for name in self.qt.headers:
            if not (self.ours.locate(name) and self.ours.locate(f"QtCore/{name}")):
                targets = self.qt.included_by(self.qt.folder / name) if name[0] == "Q" else ()
                yield Gap(f"<{name}>", f"header for {min(targets, default=name)}")

    def of_inclusions(self) -> Iterator[Gap]:
        """Of the classes that both libraries have, a header must bring those that Qt's does."""
        shared = [x for x in self.qt.headers if x in self.ours.headers and x != "QtCore"]
        classes = {name: (theirs.file, mine.file) for name in shared
                   if (theirs := self.qt.names.find(name)) and (mine := self.ours.names.find(name))
                   and self.qt.owns(theirs.file) and self.ours.owns(mine.file)}
        for header in shared:
            qt_file = header if header.endswith(".h") else min(
                self.qt.included_by(self.qt.folder / header), default=header)
            wanted, found = self.qt.brought_by(header), self.ours.brought_by(header)
            expected = {name: mine for name, (theirs, mine) in classes.items() if theirs in wanted}
            expected.update({name: name for name in wanted if re.fullmatch(r"[a-z_]+", name)})
            self.checked += len(expected)
            owner = next((x for x in shared if f"{x.lower()}.h" == qt_file), header)
            for name in (name for name, file in expected.items() if file not in found):
                yield Gap(f"{qt_file}/{name}", f"comes with <{header}>",
                          self.helper(name) or self.helper(owner))
