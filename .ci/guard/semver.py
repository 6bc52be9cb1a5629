"""cargo-semver-checks finds no break of a released library's API."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import rustdoc
from release import Broken, Release, run

# It must know the JSON of the installed rustdoc.
VERSION = "0.51.0"
# Its own profile optimises every dependency, which takes 16 minutes of CPU. Only those that run the lints need it.
PROFILE = [
    'profile.dev.package."*".opt-level=0',
    'profile.dev.package."*".debug-assertions=false',
    *(f"profile.dev.package.{name}.opt-level=1" for name in ("trustfall_core", "trustfall-rustdoc-adapter")),
]
# It takes minutes to compile, so it is kept outside the checkout.
HOME = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / f"asterix-ci/cargo-semver-checks-{VERSION}"


def tool() -> Path:
    """The program, which is installed on first use."""
    program = HOME / "bin/cargo-semver-checks"
    if not program.exists():
        print(f"compiling cargo-semver-checks into {HOME}", flush=True)
        settings = {
            "CARGO_TARGET_DIR": str(HOME / "build"),
            "CARGO_INCREMENTAL": "0",
            "CARGO_PROFILE_DEV_DEBUG": "false",
        }
        package = f"cargo-semver-checks@{VERSION}"
        options = ["--quiet", "--locked", "--debug", "--root", str(HOME), *(f"--config={one}" for one in PROFILE)]
        run("cargo", "install", *options, package, settings=settings)
        shutil.rmtree(HOME / "build")
    return program


def compare(released: Path, today: Path) -> int:
    """The number of lints that passed."""
    # Releases may share a version number, from which the tool would guess what may change. A minor one only adds.
    arguments = [
        "--release-type=minor",
        "--color=never",
        f"--baseline-rustdoc={released}",
        f"--current-rustdoc={today}",
    ]
    done = subprocess.run([tool(), "semver-checks", *arguments], capture_output=True, text=True, check=False)
    passed = re.search(r"(\d+) pass", done.stderr)
    if done.returncode != 0 or not passed or passed[1] == "0":
        raise Broken(done.stdout + done.stderr)
    return int(passed[1])


def check(release: Release) -> str:
    released, today = rustdoc.of_release(release), rustdoc.of_today()
    passed, faults = 0, []
    for name, description in released.items():
        try:
            if name not in today:
                raise Broken("the library is gone")
            passed += compare(description, today[name])
        except Broken as fault:
            faults.append(f"{name}: {fault}")
    if faults:
        raise Broken("\n".join(faults))
    return f"{passed} lints pass in {len(released)} libraries"
