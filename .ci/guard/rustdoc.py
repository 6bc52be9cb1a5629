"""What rustdoc says of the libraries of a release, and of today's, as JSON."""

import shutil
from functools import cache
from pathlib import Path

from release import ROOT, TARGET, Release, is_published, packages, run

FLAGS = "-Zunstable-options --output-format=json --document-private-items --document-hidden-items --cap-lints=allow"
# All trees share it, so that their dependencies are built once.
BUILD = TARGET / "guard" / "rustdoc"


def describe(tree: Path, folder: Path) -> dict[str, Path]:
    """Writes a file into `folder` for each published library of `tree`, and gives them by the package's name."""
    members = packages(tree)
    libraries = {
        name: target["name"]
        for name, package in members.items()
        for target in package["targets"]
        if is_published(package) and "lib" in target["kind"]
    }
    settings = {"RUSTC_BOOTSTRAP": "1", "RUSTDOCFLAGS": FLAGS, "CARGO_TARGET_DIR": str(BUILD)}
    # Cargo would take one tree's build of a package for that of the next.
    run("cargo", "clean", *(f"--package={name}" for name in members), cwd=tree, settings=settings)
    chosen = [f"--package={name}" for name in libraries]
    run("cargo", "doc", "--locked", "--no-deps", "--lib", "--all-features", *chosen, cwd=tree, settings=settings)
    folder.mkdir(parents=True, exist_ok=True)
    return {
        name: Path(shutil.move(BUILD / "doc" / f"{library}.json", folder / f"{library}.json"))
        for name, library in libraries.items()
    }


@cache
def of_today() -> dict[str, Path]:
    return describe(ROOT, TARGET / "guard" / "today")


@cache
def of_release(release: Release) -> dict[str, Path]:
    return describe(release.tree, release.scratch / "rustdoc")
