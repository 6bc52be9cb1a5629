"""Writes Rust that uses every public function, field and constant of a released library with its released types.

cargo-semver-checks sees what is gone, but not that a type has changed. The compiler sees that in this code, and still
accepts an item that has only moved, been renamed behind an alias, or become more general.
"""

import json
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from release import Broken

Node = dict[str, Any]
"""A part of rustdoc's JSON."""

# Public modules of the standard library that lie deeper than its first level.
DEEP_MODULES = ("std::sync::atomic", "std::sync::mpsc")
# The lifetime of a borrowed `self`, as generic parameters.
OWN: Node = {"params": [{"name": "'own", "kind": {"lifetime": {"outlives": []}}}], "where_predicates": []}


def kind_of(node: Node) -> tuple[str, Any]:
    """The variant of one of rustdoc's enums, and its content."""
    return (node, None) if isinstance(node, str) else next(iter(node.items()))


def is_public(item: Node) -> bool:
    return item["visibility"] in ("public", "default") and "doc(hidden)" not in json.dumps(item["attrs"])


class Library:
    """The items of one crate that a user can name."""

    def __init__(self, description: Path) -> None:
        self.crate: Node = json.loads(description.read_text())
        self.items = dict(self.walk())
        # The shortest public path of each item, by the path at which it is defined.
        self.public_paths = {self.defined_at(item["id"]): path for path, item in reversed(self.items.items())}

    def members(self, numbers: Iterable[int | None]) -> list[Node]:
        found = (self.crate["index"].get(str(number)) for number in numbers)
        return [item for item in found if item and is_public(item)]

    def defined_at(self, number: int) -> tuple[str, ...]:
        return tuple(self.crate["paths"].get(str(number), {}).get("path", ()))

    def walk(self) -> Iterator[tuple[str, Node]]:
        """Each item under each of its public paths, the shortest first."""
        root = self.crate["index"][str(self.crate["root"])]
        modules = deque([(root["name"], root)])
        while modules:
            parent, module = modules.popleft()
            for item in self.members(module["inner"]["module"]["items"]):
                use = item["inner"].get("use")
                target = self.crate["index"].get(str(use["id"])) if use else item
                if target is None:
                    continue
                path = parent if use and use["is_glob"] else f"{parent}::{(use or item)['name']}"
                if "module" in target["inner"]:
                    modules.append((path, target))
                elif path != parent:
                    yield path, target


class Unnameable(Exception):
    """A signature has a type for which a user has no name."""


class Spelling:
    """Writes the types of a library as its user would. `own` is what `Self` stands for."""

    def __init__(self, library: Library, public_paths: dict[tuple[str, ...], str], own: str = "Self") -> None:
        self.library, self.public_paths, self.own = library, public_paths, own

    def path(self, path: Node) -> str:
        defined = self.library.defined_at(path["id"])
        if defined in self.public_paths:
            name = self.public_paths[defined]
        elif defined[:1] in (("core",), ("alloc",), ("std",)):
            deep = "::".join(("std", *defined[1:3]))
            name = f"{deep if deep in DEEP_MODULES else 'std::' + defined[1]}::{defined[-1]}"
        elif defined[:1] == ("bytes",):
            name = f"asterix_core::bytes::{defined[-1]}"
        else:
            raise Unnameable
        return name + self.arguments(path["args"])

    def arguments(self, arguments: Node | None) -> str:
        if not arguments:
            return ""
        kind, inner = kind_of(arguments)
        if kind == "parenthesized":
            return f"({', '.join(map(self.type, inner['inputs']))}){self.result(inner['output'])}"
        given = [
            self.type(value) if kind == "type" else value["expr"] if kind == "const" else value
            for kind, value in map(kind_of, inner["args"])
        ]
        for one in inner["constraints"]:
            kind, bound = kind_of(one["binding"])
            given.append(
                one["name"] + (f" = {self.type(bound['type'])}" if kind == "equality" else f": {self.bounds(bound)}")
            )
        return f"<{', '.join(given)}>" if given else ""

    def result(self, output: Node | None) -> str:
        return f" -> {self.type(output)}" if output else ""

    def trait(self, bound: Node) -> str:
        binder = f"for<{self.parameters(bound['generic_params'])}> " if bound["generic_params"] else ""
        return binder + ("?" if bound.get("modifier") == "maybe" else "") + self.path(bound["trait"])

    def bounds(self, bounds: list[Node]) -> str:
        spelled = (
            self.trait(inner)
            if kind == "trait_bound"
            else f"use<{', '.join(kind_of(one)[1] for one in inner)}>"
            if kind == "use"
            else inner
            for kind, inner in map(kind_of, bounds)
        )
        return " + ".join(spelled)

    def type(self, node: Node) -> str:
        match kind_of(node):
            case "resolved_path", path:
                return self.path(path)
            case "generic", name:
                return self.own if name == "Self" else str(name)
            case "primitive", name:
                return "!" if name == "never" else str(name)
            case "borrowed_ref", inner:
                return f"&{inner['lifetime'] or ''} {'mut ' * inner['is_mutable']}({self.type(inner['type'])})"
            case "tuple", parts:
                return f"({''.join(self.type(part) + ', ' for part in parts)})"
            case "slice", element:
                return f"[{self.type(element)}]"
            case "array", inner:
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "impl_trait", bounds:
                return f"impl {self.bounds(bounds)}"
            case "dyn_trait", inner:
                return "dyn " + " + ".join([*map(self.trait, inner["traits"]), *filter(None, [inner["lifetime"]])])
            case "function_pointer", inner:
                inputs = ", ".join(self.type(type) for _, type in inner["sig"]["inputs"])
                return (
                    f"for<{self.parameters(inner['generic_params'])}> fn({inputs}){self.result(inner['sig']['output'])}"
                )
            case "qualified_path", inner if inner["trait"]["path"]:
                return f"<{self.type(inner['self_type'])} as {self.path(inner['trait'])}>::{inner['name']}"
            case "qualified_path", inner:
                return f"{self.type(inner['self_type'])}::{inner['name']}"
        raise Broken(f"{__file__} cannot spell the type {node}")

    def parameters(self, parameters: list[Node]) -> str:
        spelled = []
        for one in sorted(parameters, key=lambda one: "lifetime" not in one["kind"]):
            match kind_of(one["kind"]):
                case "lifetime", inner:
                    spelled.append(": ".join(filter(None, [one["name"], " + ".join(inner["outlives"])])))
                case "type", inner if not inner["is_synthetic"]:
                    spelled.append(f"{one['name']}: {self.bounds(inner['bounds'])}")
                case "const", inner:
                    spelled.append(f"const {one['name']}: {self.type(inner['type'])}")
        return ", ".join(spelled)

    def function(self, generics: list[Node], inputs: list[str], output: Node | None, body: str) -> str:
        """A function with the parameters and conditions of all `generics`, whose arguments are `a0`, `a1` and so on."""
        parameters = self.parameters([one for part in generics for one in part["params"]])
        predicates = [one["bound_predicate"] for part in generics for one in part["where_predicates"]]
        conditions = ", ".join(f"{self.type(one['type'])}: {self.bounds(one['bounds'])}" for one in predicates)
        arguments = ", ".join(f"a{index}: {type}" for index, type in enumerate(inputs))
        return f"fn used<{parameters}>({arguments}){self.result(output)} where {conditions} {{ {body} }}"


def names(generics: Node, lifetimes: bool) -> str:
    """The parameters of an item, as arguments to it."""
    named = (one for one in generics["params"] if not one["kind"].get("type", {}).get("is_synthetic"))
    return ", ".join(one["name"] for one in named if lifetimes or "lifetime" not in one["kind"])


def call(spelling: Spelling, path: str, function: Node, outer: list[Node]) -> str:
    """A function of the same signature that passes its arguments on."""
    given, output = function["sig"]["inputs"], function["sig"]["output"]
    inputs = [spelling.type(type) for _, type in given]
    body = f"{path}::<{names(function['generics'], False)}>({', '.join(f'a{index}' for index in range(len(inputs)))})"
    generics = [*outer, function["generics"]]
    if not (given and given[0][0] == "self" and inputs[0].startswith("& ")):
        return spelling.function(generics, inputs, output, body)
    # What a method leaves unsaid in its result is the lifetime of `self`, which a free function has to name.
    inputs[0] = inputs[0].replace("& ", "&'own ", 1)
    return spelling.function([OWN, *generics], inputs, with_own_lifetime(output), body)


def with_own_lifetime(node: Any) -> Any:
    if isinstance(node, list):
        return [with_own_lifetime(inner) for inner in node]
    if not isinstance(node, dict) or "function_pointer" in node or "parenthesized" in node:
        return "'own" if node == "'_" else node
    return {
        key: "'own" if key == "lifetime" and inner is None and "is_mutable" in node else with_own_lifetime(inner)
        for key, inner in node.items()
    }


class Uses:
    """The uses of one library. Each is a Rust item in a scope of its own."""

    def __init__(self, library: Library, public_paths: dict[tuple[str, ...], str]) -> None:
        self.library, self.public_paths = library, public_paths
        self.written: list[str] = []
        for path in library.public_paths.values():
            self.add_item(path, library.items[path])

    def add(self, label: str, write: Any, *arguments: Any) -> None:
        try:
            self.written.append(f"const _: () = {{ {write(*arguments)} }}; // {label}\n")
        except Unnameable:
            print(f"{label} is left to the other checks, as a user has no name for one of its types")

    def add_item(self, path: str, item: Node) -> None:
        spelling = Spelling(self.library, self.public_paths)
        match kind_of(item["inner"]):
            case "function", function:
                self.add(path, call, spelling, path, function, [])
            case "constant", constant:
                self.add(path, spelling.function, [], [], constant["type"], path)
            case "struct", struct:
                self.add_fields(path, path, struct["generics"], struct["kind"])
                self.add_impls(path, struct["impls"])
            case "enum", enum:
                for variant in self.library.members(enum["variants"]):
                    shape = variant["inner"]["variant"]["kind"]
                    self.add_fields(path, f"{path}::{variant['name']}", enum["generics"], shape)
                self.add_impls(path, enum["impls"])

    def add_fields(self, owner: str, pattern: str, generics: Node, shape: Node) -> None:
        own = f"{owner}<{names(generics, True)}>"
        spelling, (kind, inner) = Spelling(self.library, self.public_paths, own), kind_of(shape)
        for field in self.library.members(inner if kind == "tuple" else inner["fields"] if inner else []):
            body = f"match a0 {{ {pattern} {{ {field['name']}: value, .. }} => value, _ => loop {{}} }}"
            type = {"borrowed_ref": {"lifetime": "'own", "is_mutable": False, "type": field["inner"]["struct_field"]}}
            self.add(f"{pattern}.{field['name']}", spelling.function, [OWN, generics], [f"&'own {own}"], type, body)

    def add_impls(self, path: str, numbers: list[int]) -> None:
        for block in (item["inner"]["impl"] for item in self.library.members(numbers)):
            if block["trait"]:
                continue
            own = Spelling(self.library, self.public_paths).type(block["for"])
            spelling, outer = Spelling(self.library, self.public_paths, own), [block["generics"]]
            for member in self.library.members(block["items"]):
                label, name = f"{path}::{member['name']}", f"<{own}>::{member['name']}"
                match kind_of(member["inner"]):
                    case "function", function:
                        self.add(label, call, spelling, name, function, outer)
                    case "assoc_const", constant:
                        self.add(label, spelling.function, outer, [], constant["type"], name)


def uses(descriptions: dict[str, Path]) -> dict[str, list[str]]:
    """The lines of Rust for each package."""
    libraries = {name: Library(description) for name, description in descriptions.items()}
    public_paths = {defined: path for one in libraries.values() for defined, path in one.public_paths.items()}
    return {name: Uses(library, public_paths).written for name, library in libraries.items()}
