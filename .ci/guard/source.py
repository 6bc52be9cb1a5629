"""A release's tests, examples and doc examples compile against today's crates.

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
from release import ROOT, TARGET, Broken, Package, Release, is_published, packages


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


def make_user(package: Package, today: dict[str, Package]) -> tuple[int, int]:
    """Rewrites the package's manifest, and counts its targets and doc examples."""
    folder = folder_of(package)
    targets = {
        kind: [{"name": one["name"], "path": one["src_path"]} for one in package["targets"] if kind in one["kind"]]
        for kind in ("test", "example", "lib")
    }
    targets["example"] += [{"name": path.stem, "path": str(path)} for path in sorted(folder.glob("ui/pass/*.rs"))]
    count = len(targets["test"]) + len(targets["example"])

    examples = doc_examples.modules(folder / "src")
    (folder / "doc_examples.rs").write_text("".join(examples))
    targets["test"].append({"name": "doc_examples", "path": "doc_examples.rs"})

    not_found = dict.fromkeys(["autolib", "autobins", "autoexamples", "autotests", "autobenches"], False)
    manifest = {
        "package": {"name": f"released-{package['name']}", "edition": package["edition"], **not_found},
        "dependencies": dependencies(package, today),
        "lints": {"rust": {"warnings": "allow"}},
        "test": targets["test"],
        "example": targets["example"],
    }
    if targets["lib"] and not is_published(package):
        manifest["lib"] = targets["lib"][0]
    write_manifest(folder, manifest)
    return count, len(examples)


def check(release: Release) -> str:
    today, released = packages(ROOT), list(packages(release.tree).values())
    counts = [make_user(package, today) for package in released]
    members = [str(folder_of(package).relative_to(release.tree)) for package in released]
    write_manifest(release.tree, {"workspace": {"members": members, "resolver": "3"}})
    # With today's versions and profile, most dependencies are already built.
    shutil.copy(ROOT / "Cargo.lock", release.tree)
    environment = {"CARGO_PROFILE_DEV_DEBUG": "line-tables-only", **os.environ, "CARGO_BIN_EXE_asterix": "asterix"}
    command = ["cargo", "check", "--quiet", "--all-targets", "--keep-going", "--target-dir", str(TARGET)]
    if subprocess.run(command, cwd=release.tree, env=environment, check=False).returncode != 0:
        raise Broken(f"the code in {release.tree} no longer compiles; the errors are above")
    targets, examples = map(sum, zip(*counts, strict=True))
    return f"{targets} test and example targets and {examples} doc examples compile"
