"""Builds a released program, once, to record what it writes and takes."""

import shutil
from pathlib import Path

import calls
import columns
import lines
from release import ROOT, Release, run


def ensure(release: Release) -> None:
    if release.recorded.exists():
        return
    print(f"{release.version}: building the release; commit {release.recorded.relative_to(ROOT)} to spare CI that")
    build = release.scratch / "build"
    run("cargo", "build", "--locked", "--target-dir", build, "--bins", "--example=random_records", cwd=release.tree)

    record(release, build / "debug/asterix", build / "debug/examples/random_records")


def record(release: Release, program: Path, random_records: Path) -> None:
    folder = release.scratch / "recorded"
    folder.mkdir()
    calls.record(release, program, folder)
    lines.record(release, program, random_records, folder)
    columns.record(release, program, folder)
    shutil.copytree(folder, release.recorded)
