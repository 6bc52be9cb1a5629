"""Builds a released program, once, to record what it writes and takes."""

import shutil

import calls
import lines
from release import ROOT, Release, run


def ensure(release: Release) -> None:
    if release.recorded.exists():
        return
    print(f"{release.version}: building the release; commit {release.recorded.relative_to(ROOT)} to spare CI that")
    build, folder = release.scratch / "build", release.scratch / "recorded"
    run("cargo", "build", "--locked", "--target-dir", build, "--bins", "--example=random_records", cwd=release.tree)

    folder.mkdir()
    calls.record(release, build / "debug/asterix", folder)
    lines.record(release, build / "debug/asterix", build / "debug/examples/random_records", folder)
    shutil.copytree(folder, release.recorded)
