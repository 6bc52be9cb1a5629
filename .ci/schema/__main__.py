"""Checks `describe --format schema` with the jsonschema package.

The schema of an edition must take every line of the conformance cases. On copies of those lines with one slip each, it
must give the same verdict as `encode`.

Usage: python3 .ci/schema PROGRAM CASES
"""

import copy
import json
import random
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator

Line = dict[str, Any]
# A category, and the name of an edition.
Edition = tuple[int, str]
SLIPS_AN_EDITION = 150


def lines_by_edition(cases: Path) -> dict[Edition, list[Line]]:
    """A line that names no edition goes with each that its category has in the same case."""
    found: dict[Edition, list[Line]] = defaultdict(list)
    for expected in sorted(cases.glob("*/*/expected.jsonl")):
        lines = [json.loads(line) for line in expected.read_text().splitlines()]
        for category, name in {(line["cat"], line["edition"]) for line in lines if "edition" in line}:
            found[category, name] += [
                line for line in lines if line.get("cat", category) == category and line.get("edition", name) == name
            ]
    return found


def places(value: Any) -> Iterator[tuple[Any, Any]]:
    """Each object or array in `value`, with each of its keys."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def with_slip(line: Line, chance: random.Random) -> Line:
    """A copy in which one value is left out, renamed or changed. It may still be a good line."""
    line = copy.deepcopy(line)
    parent, key = chance.choice(list(places(line["items"])))
    value = parent[key]
    slip = chance.randrange(5)
    if slip == 0:
        del parent[key]
    elif slip == 1 and isinstance(parent, dict):
        parent[f"{key}X"] = parent.pop(key)
    elif isinstance(value, str):
        parent[key] = chance.choice([value + "0", value[1:], value + "€", value.lower(), 0])
    elif isinstance(value, int | float):
        parent[key] = chance.choice([value + 1, value - 1, value * 2 + 0.3, -value, 1e19, str(value)])
    else:
        parent[key] = chance.choice([None, [], {}, 0])
    return line


def encode(program: str, flags: list[str], lines: list[Line]) -> subprocess.CompletedProcess[bytes]:
    text = "".join(json.dumps(line) + "\n" for line in lines)
    return subprocess.run([program, "encode", *flags], input=text.encode(), capture_output=True, check=False)


def check(program: str, edition: Edition, lines: list[Line]) -> None:
    name, flags = f"CAT{edition[0]:03} {edition[1]}", [f"--edition={edition[0]}={edition[1]}"]
    schema = json.loads(subprocess.check_output([program, "describe", str(edition[0]), "--format=schema", *flags]))
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    for line in lines:
        validator.validate(line)

    chance = random.Random(name)
    records = [line for line in lines if line.get("items")]
    slipped = [with_slip(chance.choice(records), chance) for _ in range(SLIPS_AN_EDITION)]
    verdicts = [validator.is_valid(line) for line in slipped]
    taken = [line for line, verdict in zip(slipped, verdicts, strict=True) if verdict]
    refused = [line for line, verdict in zip(slipped, verdicts, strict=True) if not verdict]
    if (done := encode(program, flags, taken)).returncode != 0:
        sys.exit(f"{name}: the schema takes what encode refuses:\n{done.stderr.decode()}")
    if encode(program, flags, refused).stdout:
        wrong = next(line for line in refused if encode(program, flags, [line]).stdout)
        sys.exit(f"{name}: the schema refuses what encode takes:\n{json.dumps(wrong)}")
    print(f"{name}: takes {len(lines)} lines; with slips, takes {len(taken)} and refuses {len(refused)} as encode does")


def main(program: str, cases: str) -> None:
    editions = lines_by_edition(Path(cases))
    if not editions:
        sys.exit(f"{cases} has no cases")
    for edition, lines in sorted(editions.items()):
        check(program, edition, lines)


if __name__ == "__main__":
    main(*sys.argv[1:])
