"""Reads what a program can name, from the syntax tree that `clang -Xclang -ast-dump` prints."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Iterable, Iterator, Optional

MOST_ARGUMENTS = 16  # What "any number" is cut down to.
ANY_COUNT = range(MOST_ARGUMENTS + 1)

NODE = re.compile(r"([| `]*)-(\w+Decl|public)\b ?(.*)")
# Clang names a location's file only if it differs from that of the location printed before.
FILE = re.compile(r"[< ]((?:[A-Z]:)?[/\\][^<>:]*):\d+:\d+")
PLACE = re.compile(r".*(?::\d+|sloc>)>? ?")
REMARKS = re.compile(r"(?:(?:used|referenced|constexpr|consteval|invalid|hidden) )*")
RECORD = re.compile(r"(class|struct|union) ?(\w*?) ?definition")
CLASSES = ("CXXRecordDecl", "ClassTemplateSpecializationDecl",
           "ClassTemplatePartialSpecializationDecl")
FUNCTIONS = ("FunctionDecl", "CXXMethodDecl", "CXXConstructorDecl", "CXXConversionDecl")
ALIASES = ("TypedefDecl", "TypeAliasDecl")
TEMPLATES = ("ClassTemplateDecl", "FunctionTemplateDecl", "VarTemplateDecl",
             "TypeAliasTemplateDecl")


@dataclass
class Node:
    """One line of the dump. `words` is what stands between its location and its type."""

    kind: str
    words: str = ""
    type: str = ""
    tail: str = ""
    file: str = ""
    out_of_line: bool = False
    children: list[Node] = field(default_factory=list)


@dataclass
class Entity:
    """A namespace, class, alias, enum, function, variable or enumerator."""

    kind: str
    file: str = ""
    members: dict[str, Entity] = field(default_factory=dict)
    bases: list[str] = field(default_factory=list)  # For an alias, what it stands for.
    counts: set[int] = field(default_factory=set)  # How many arguments a call may have.
    signatures: list[str] = field(default_factory=list)
    takes_from_base: bool = False  # Whether a using-declaration adds overloads.
    declared_classes: set[str] = field(default_factory=set)  # Nested, and defined elsewhere.

    def add(self, name: str, kind: str, file: str) -> Entity:
        return self.members.setdefault(name, Entity(kind, file))


def read_tree(lines: Iterable[str]) -> Node:
    """Keeps the declarations, and nothing that lies in a statement or a type."""
    root = Node("TranslationUnitDecl")
    open_nodes = {-1: root}
    file = ""
    for line in lines:
        if "/" in line or "\\" in line:
            file = (FILE.findall(line.partition("'")[0]) or [file])[-1]
        indent = line.find("-")
        match = NODE.match(line) if indent - 2 in open_nodes else None
        if not match:
            if indent > 0:
                open_nodes.pop(indent, None)
                open_nodes.pop(indent + 2, None)
            continue
        head, _, typed = match[3].partition("'")
        words = PLACE.sub("", head, count=1).strip() + " "
        node = Node(match[2], REMARKS.sub("", words, count=1).strip(), typed.partition("'")[0],
                    typed.rpartition("'")[2], file, " parent 0x" in head)
        open_nodes[indent - 2].children.append(node)
        open_nodes[indent] = node
    return root


def class_named_by(type_name: str) -> str:
    """`const QList<int> &` names QList."""
    match = re.match(r"(?:const |class |struct |typename )*([\w:]+)", type_name)
    return match[1] if match else ""


def argument_counts(function: Node) -> range:
    parameters = [child for child in function.children if child.kind == "ParmVarDecl"]
    packs = [x for x in parameters if x.type.endswith("...")]
    required = [x for x in parameters if "cinit" not in x.tail and x not in packs]
    unbounded = packs or re.search(r"[( ]\.\.\.\)", function.type)
    return range(len(required), (MOST_ARGUMENTS if unbounded else len(parameters)) + 1)


def accessible(scope: Node) -> Iterator[Node]:
    """Yields the public and protected declarations and the friends, without their templates."""
    is_private = scope.kind in CLASSES and scope.words.startswith("class")
    for node in scope.children:
        if node.kind == "AccessSpecDecl":
            is_private = node.words == "private"
        elif node.kind == "FriendDecl" or not (is_private or node.words.startswith("implicit")):
            yield untemplated(node)


def untemplated(node: Node) -> Node:
    if node.kind not in TEMPLATES:
        return node
    return next(x for x in node.children if "Parm" not in x.kind)


class Reader:
    """Collects the entities of one translation unit under `root`, its global namespace."""

    def __init__(self, tree: Node) -> None:
        self.root = Entity("namespace")
        self.operators: list[Node] = []
        self.read_scope(tree, self.root)
        for operator in self.operators:
            self.file_under_operand(operator)

    def read_scope(self, scope: Node, owner: Entity, own_name: str = "") -> None:
        for node in accessible(scope):
            name = node.words.partition(" ")[0]
            if node.kind == "LinkageSpecDecl" or (node.kind == "NamespaceDecl"
                                                  and node.words.endswith("inline")):
                self.read_scope(node, owner)
            elif node.kind == "NamespaceDecl":
                self.read_scope(node, owner.add(name, "namespace", node.file))
            elif node.kind in CLASSES:
                self.read_class(node, owner)
            elif node.kind == "EnumDecl":
                self.read_enum(node, owner)
            elif node.kind == "FriendDecl":
                for function in map(untemplated, node.children):
                    if function.kind == "FunctionDecl":
                        self.read_function(function, self.root)
            elif node.out_of_line:
                continue
            elif node.kind in FUNCTIONS:
                self.read_function(node, owner, own_name)
            elif node.kind in ALIASES:
                owner.add(name, "alias", node.file).bases.append(class_named_by(node.type))
            elif node.kind in ("VarDecl", "FieldDecl") and name:
                owner.add(name, "variable", node.file)
            elif node.kind in ("UsingDecl", "UnresolvedUsingValueDecl"):
                base, _, name = node.words.rpartition("::")
                inherits_constructors = name.partition("<")[0] in re.findall(r"\w+", base)
                name = own_name if inherits_constructors else name
                owner.add(name, "function", node.file).takes_from_base = True

    def read_class(self, node: Node, owner: Entity) -> None:
        match = RECORD.match(node.words)
        if not match or not match[2]:
            return
        if node.out_of_line:  # `class A::B { ... }`: the scope is that of its declaration.
            outer = [x for x in owner.members.values() if match[2] in x.declared_classes]
            if not outer:
                return
            owner = outer[0]
        entity = owner.add(match[2], "class", node.file)
        entity.bases += [class_named_by(x.type) for x in node.children if x.kind == "public"]
        entity.declared_classes.update(x.words.split()[-1] for x in accessible(node)
                                       if x.kind == "CXXRecordDecl" and not RECORD.match(x.words))
        self.read_scope(node, entity, match[2])
        # The constructors that the compiler writes.
        has_none = match[2] not in entity.members
        entity.add(match[2], "function", node.file).counts.update([0, 1] if has_none else [1])

    def read_enum(self, node: Node, owner: Entity) -> None:
        words = node.words.split()
        enum = owner.add(words[-1], "enum", node.file) if words else owner
        for key in node.children:
            if key.kind == "EnumConstantDecl":
                (enum if len(words) > 1 else owner).add(key.words, "enumerator", node.file)

    def read_function(self, node: Node, owner: Entity, own_name: str = "") -> None:
        if "delete" in node.tail or node.words == "operator=":
            return
        if node.kind == "FunctionDecl" and re.match(r"operator\W", node.words):
            self.operators.append(node)
            return
        name = {"CXXConstructorDecl": own_name, "CXXConversionDecl": "operator(type)"}.get(
            node.kind, node.words.replace(" ", "_"))
        function = owner.add(name, "function", node.file)
        function.signatures.append(node.type)
        function.counts.update(ANY_COUNT if name.startswith("operator") else argument_counts(node))

    def file_under_operand(self, operator: Node) -> None:
        """A program cannot tell a free operator from a member, so both count as members."""
        operands = (self.find(class_named_by(x.type)) for x in operator.children
                    if x.kind == "ParmVarDecl")
        owner = next((x for x in operands if x and x.kind == "class"), None)
        if owner:
            function = owner.add(operator.words, "function", operator.file)
            function.signatures.append(operator.type)
            function.counts.update(ANY_COUNT)

    def find(self, qualified_name: str) -> Optional[Entity]:
        found: Optional[Entity] = self.root
        for part in qualified_name.split("::"):
            found = found.members.get(part) if found else None
        return found
