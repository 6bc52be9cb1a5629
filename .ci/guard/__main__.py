"""python3 .ci/guard PROGRAM [CHECK...]: checks that what worked with each release works today.

The checks are features, calls, lines, columns, semver and source, and all run by default. Python needs pyarrow.
"""

import sys
from functools import partial
from pathlib import Path

import calls
import columns
import features
import lines
import recording
import semver
import source
from release import Broken, Release, releases


def guard(release: Release, program: Path, wanted: list[str]) -> list[bool]:
    """Runs the `wanted` checks of one release, or else all, and tells which passed."""
    release.unpack()
    recording.ensure(release)
    checks = {
        "features": partial(features.check, release),
        "calls": partial(calls.check, release, program),
        "lines": partial(lines.check, release, program),
        "columns": partial(columns.check, release, program),
        "semver": partial(semver.check, release),
        # The last, as it rewrites the release's manifests.
        "source": partial(source.check, release),
    }
    if unknown := set(wanted) - set(checks):
        raise Broken(f"there is no check {min(unknown)}; there are {', '.join(checks)}")
    results = []
    for name, check in checks.items():
        if wanted and name not in wanted:
            continue
        try:
            print(f"{release.version}, {name}: {check()}", flush=True)
            results.append(True)
        except Broken as fault:
            print(f"{release.version}, {name}: BROKEN\n{fault}", flush=True)
            results.append(False)
    return results


def main() -> int:
    if len(sys.argv) < 2 or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    program, wanted = Path(sys.argv[1]).resolve(), sys.argv[2:]
    try:
        results = [passed for release in releases() for passed in guard(release, program, wanted)]
    except Broken as fault:
        sys.exit(f"the guard cannot run: {fault}")
    print(f"guard: {results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
