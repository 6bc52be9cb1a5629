"""A release's tests, examples, doc examples and categories compile against today's crates, as does a use of each
signature and of each attribute word.

Each released package becomes a user of them: it keeps its dependencies and those targets, and loses its own code.
Nothing is run, as a test may assert a result that has since been corrected.
"""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import doc_examples
import rustdoc
import signatures
import words
from release import ROOT, TARGET, Broken, Package, Release, is_published, packages

# The package whose types are written with the derive.
DEFINITIONS = "asterix-categories"


def toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{json.dumps(key)} = {toml(inner)}" for key, inner in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def write_manifest(folder: Path, tables: dict[str, Any]) -> None:
    (folder / "Cargo.toml").write_text("".join(f"{key} = {toml(table)}\n" for key, table in tables.items()))


def folder_of(package: Package) -> Path:
    return Path(package["manifest_path"]).parent


def dependencies(package: Package, today: dict[str, Package]) -> dict[str, Any]:
    """All that the package's tests may use, with today's crates in place of the released ones."""
    wanted = list(package["dependencies"])
    if is_published(package):
        wanted.append({"name": package["name"], "path": True, "features": [], "uses_default_features": True})
    table: dict[str, Any] = {}
    for one in wanted:
        entry = table.setdefault(one.get("rename") or one["name"], {"package": one["name"], "features": []})
        entry["features"] += one["features"]
        entry["default-features"] = entry.get("default-features", False) or one["uses_default_features"]
        if "path" not in one:
            entry["version"] = one["req"]
        elif one["name"] in today:
            entry["path"] = str(folder_of(today[one["name"]]))
        else:
            raise Broken(f"the package {one['name']} is gone")
    return table


def make_user(package: Package, today: dict[str, Package], uses: list[str]) -> list[Path]:
    """Rewrites the package's manifest, and gives the root file of each target. `uses` are lines of Rust to add."""
    folder = folder_of(package)
    targets = {
        kind: [{"name": one["name"], "path": one["src_path"]} for one in package["targets"] if kind in one["kind"]]
        for kind in ("test", "example", "lib")
    }
    targets["example"] += [{"name": path.stem, "path": str(path)} for path in sorted(folder.glob("ui/pass/*.rs"))]
    for name, lines in (("doc_examples", doc_examples.modules(folder / "src")), ("uses", uses)):
        (folder / f"{name}.rs").write_text("".join(lines))
        targets["test"].append({"name": name, "path": str(folder / f"{name}.rs")})

    not_found = dict.fromkeys(["autolib", "autobins", "autoexamples", "autotests", "autobenches"], False)
    manifest: dict[str, Any] = {
        "package": {"name": f"released-{package['name']}", "edition": package["edition"], **not_found},
        "dependencies": dependencies(package, today),
        "lints": {"rust": {"warnings": "allow"}},
        "test": targets["test"],
        "example": targets["example"],
    }
    if package["name"] == DEFINITIONS:
        # Its own code is a user of the derive, and is built with all its features.
        features: dict[str, list[str]] = {name: [] for name in package["features"] if name != "default"}
        manifest["features"] = {**features, "default": list(features)}
        manifest["lib"] = {**targets["lib"][0], "name": "released_definitions", "test": False}
    elif targets["lib"] and not is_published(package):
        manifest["lib"] = targets["lib"][0]
    write_manifest(folder, manifest)
    return [Path(target["path"]) for target in targets["test"] + targets["example"]]


def check(release: Release) -> str:
    today, released = packages(ROOT), list(packages(release.tree).values())
    uses = signatures.uses(rustdoc.of_release(release))
    signature_count = sum(map(len, uses.values()))
    uses["asterix-core"].append(words.allowing_every_warning(release))
    roots = [root for package in released for root in make_user(package, today, uses.get(package["name"], []))]
    word_count = words.require_uses(release, [*roots, *(release.tree / "categories/src").rglob("*.rs")])
    members = [str(folder_of(package).relative_to(release.tree)) for package in released]
    write_manifest(release.tree, {"workspace": {"members": members, "resolver": "3"}})
    # With today's versions and profile, most dependencies are already built.
    shutil.copy(ROOT / "Cargo.lock", release.tree)
    environment = {"CARGO_PROFILE_DEV_DEBUG": "line-tables-only", **os.environ, "CARGO_BIN_EXE_asterix": "asterix"}
    command = ["cargo", "check", "--quiet", "--all-targets", "--keep-going", "--target-dir", str(TARGET)]
    if subprocess.run(command, cwd=release.tree, env=environment, check=False).returncode != 0:
        raise Broken(f"the code in {release.tree} no longer compiles; the errors are above")
    return f"{len(roots)} targets compile, with uses of {signature_count} signatures and {word_count} attribute words"
