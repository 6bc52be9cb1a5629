"""python3 .ci/guard PROGRAM: checks that what worked with each release works with today's crates and PROGRAM."""

import sys
from functools import partial
from pathlib import Path

import calls
import features
import lines
import recording
import source
from release import Broken, Release, releases


def guard(release: Release, program: Path) -> list[bool]:
    """Runs every check of one release, and tells which passed."""
    release.unpack()
    recording.ensure(release)
    checks = {
        "features": partial(features.check, release),
        "calls": partial(calls.check, release, program),
        "JSON lines": partial(lines.check, release, program),
        "source": partial(source.check, release),
    }
    results = []
    for name, check in checks.items():
        try:
            print(f"{release.version}, {name}: {check()}", flush=True)
            results.append(True)
        except Broken as fault:
            print(f"{release.version}, {name}: BROKEN\n{fault}", flush=True)
            results.append(False)
    return results


def main() -> int:
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    try:
        results = [passed for release in releases() for passed in guard(release, Path(sys.argv[1]).resolve())]
    except Broken as fault:
        sys.exit(f"the guard cannot run: {fault}")
    print(f"guard: {results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
