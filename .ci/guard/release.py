"""The list of releases, and their files from git history."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()

Package = dict[str, Any]
"""A package as `cargo metadata` describes it."""


class Broken(Exception):
    """A check failed, or could not be made."""


def run(
    *command: str | Path,
    cwd: Path = ROOT,
    given: bytes = b"",
    good: tuple[int, ...] = (0,),
    settings: dict[str, str] | None = None,
) -> bytes:
    """The output of a command that has to end with a `good` status. `settings` are added to its environment."""
    environment = {**os.environ, **(settings or {})}
    done = subprocess.run(command, cwd=cwd, env=environment, input=given, capture_output=True, check=False)
    if done.returncode not in good:
        said = "\n".join(done.stderr.decode(errors="replace").splitlines()[:60])
        raise Broken(f"`{' '.join(map(str, command))}` gave status {done.returncode}:\n{said}")
    return done.stdout


def packages(workspace: Path) -> dict[str, Package]:
    """The members of a workspace, by name."""
    metadata = json.loads(run("cargo", "metadata", "--no-deps", "--format-version=1", cwd=workspace))
    return {package["name"]: package for package in metadata["packages"]}


def is_published(package: Package) -> bool:
    return bool(package["publish"] != [])


@dataclass(frozen=True)
class Release:
    version: str
    commit: str

    @property
    def scratch(self) -> Path:
        """A folder of this release's own, which `unpack` empties."""
        return TARGET / "guard" / self.version

    @property
    def tree(self) -> Path:
        """The files of the release."""
        return self.scratch / "tree"

    @property
    def recorded(self) -> Path:
        """What the released program wrote and took."""
        return HERE / "recorded" / self.version

    def unpack(self) -> None:
        try:
            archive = run("git", "archive", self.commit)
        except Broken as fault:
            remedy = "Use a full clone, or run `git fetch --unshallow`."
            raise Broken(f"release {self.version} is not in the git history. {remedy}\n{fault}") from None
        shutil.rmtree(self.scratch, ignore_errors=True)
        self.tree.mkdir(parents=True)
        run("tar", "-x", cwd=self.tree, given=archive)


def releases() -> list[Release]:
    rows = [line.partition("#")[0].split() for line in (HERE / "releases.txt").read_text().splitlines()]
    if not any(rows) or any(len(row) not in (0, 2) for row in rows):
        raise Broken("releases.txt must give a version and a commit for each release")
    return [Release(*row) for row in rows if row]
