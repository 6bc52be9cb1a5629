"""The CSV and Parquet tables of a release keep their columns: names, order, types and units."""

import csv
import gzip
import io
import json
import re
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import lines
import pyarrow  # type: ignore[import-untyped]
import pyarrow.parquet  # type: ignore[import-untyped]
from release import Broken, Release, run

FILE = "columns.json.gz"
# The forms of a CSV cell. A column has the first that fits all its cells.
FORMS = {
    "empty": r"",
    "integer": r"-?\d+",
    "number": r"-?[\d.]+(e-?\d+)?",
    "boolean": r"true|false",
    "JSON": r"[\[{].*",
}

Tables = dict[str, list[str]]
"""A line for each column of each table."""


def has_tables(release: Release) -> bool:
    """Tables became a promise with their page in the manual."""
    return (release.tree / "docs/tables.md").exists()


def commands(release: Release, recorded: Path) -> Iterator[tuple[str, list[str | Path]]]:
    """The name of each table, and the arguments that write it."""
    for path in sorted(recorded.glob("cat*.ast")):
        category, edition = path.stem.removeprefix("cat").split("-", 1)
        decode: list[str | Path] = ["decode", path, "--framing=raw", f"--edition={category}={edition}"]
        yield path.stem, decode
        yield f"{path.stem} with registers", [*decode, "--registers"]
    traffic = release.tree / "samples/traffic.ast"
    fields = (
        "cat,edition,block,time,src,dst,time_of_day,suspect,040,070/MODE3A,220,250/BDS1,250/0/BDS2,registers/40/MCP"
    )
    yield "chosen fields", ["decode", traffic, "--category=48", f"--fields={fields}"]
    yield "a capture", ["decode", release.scratch / "capture.pcap"]
    yield "targets", ["targets", traffic, "--date=2024-05-01"]


def csv_columns(written: bytes) -> list[str]:
    csv.field_size_limit(len(written))
    columns = []
    for name, *cells in zip(*csv.reader(io.StringIO(written.decode(), newline="")), strict=True):
        fitting = (form for form, pattern in FORMS.items() if all(re.fullmatch(f"({pattern})?", one) for one in cells))
        columns.append(f"{name}: {next(fitting, 'text')}")
    return columns


def parquet_columns(written: bytes) -> list[str]:
    schema = pyarrow.parquet.read_schema(pyarrow.BufferReader(written))
    units = json.loads(schema.metadata[b"units"])
    columns = [f"{field.name}: {field.type}{'' if field.nullable else ' not null'}" for field in schema]
    return columns + [f"{path} is in {unit}" for path, unit in sorted(units.items())]


def tables(release: Release, program: Path, recorded: Path) -> Tables:
    capture = lines.in_capture((release.tree / "samples/airport.ast").read_bytes())
    (release.scratch / "capture.pcap").write_bytes(capture)
    return {
        f"{name}, {form}": columns(run(program, *arguments, f"--format={form}", good=(0, 1)))
        for name, arguments in commands(release, recorded)
        for form, columns in (("csv", csv_columns), ("parquet", parquet_columns))
    }


def record(release: Release, program: Path, folder: Path) -> None:
    """Needs the random records that `lines` has put in `folder`."""
    if has_tables(release):
        text = json.dumps(tables(release, program, folder), indent=0, ensure_ascii=False)
        (folder / FILE).write_bytes(gzip.compress(text.encode(), mtime=0))


def is_same(released: str, today: str) -> bool:
    """A CSV column with no value shows no type, and a corrected result may fill or empty it."""
    (name, _, form), (name_today, _, form_today) = released.partition(": "), today.partition(": ")
    return name == name_today and (form == form_today or "empty" in (form, form_today))


def check(release: Release, program: Path) -> str:
    if not has_tables(release):
        return "the release promised none"
    released: Tables = json.loads(gzip.decompress((release.recorded / FILE).read_bytes()))
    today, faults = tables(release, program, release.recorded), []
    for name, columns in released.items():
        pairs = zip_longest(columns, today.get(name, []), fillvalue="nothing")
        faults += [f"{name}: `{then}` has become `{now}`" for then, now in pairs if not is_same(then, now)][:1]
    if faults:
        raise Broken("\n".join(faults))
    return f"{len(released)} tables have the same columns"
