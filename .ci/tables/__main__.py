"""Reads the program's Parquet and CSV with pyarrow and DuckDB, and compares every value with its JSON.

Files of several row groups are also read with an old and a new Polars.

Usage: python3 .ci/tables PROGRAM RECORDING...
"""

import csv
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

import duckdb
import pyarrow.parquet  # type: ignore[import-untyped]
import row_groups

Row = dict[str, Any]
RECORDS = "1000"


def run(*command: str | Path) -> str:
    done = subprocess.run([*command, "--count", RECORDS], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        sys.exit(done.stderr)
    return done.stdout


def leaves(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Each single value under its path. Nulls give none, and times are seconds since 1970."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, f"{path}/{key}" if path else str(key))
    elif isinstance(value, datetime):
        yield path, value.timestamp()
    elif value is not None and (path, value) != ("suspect", False):
        yield path, value


def as_row(line: Row) -> Row:
    """What a table holds of a JSON line: no unknown extents, and only the fields of known registers that come first."""
    registers = {key: fields for key, fields in line.pop("registers", {}).items() if isinstance(fields, dict)}
    doubts = " ".join(key for key in line.pop("doubtful_registers", {}) if "#" not in key)
    row = line.pop("items") | line | {"registers": registers, "doubtful_registers": doubts or None}
    return {path: value for path, value in leaves(row) if "#" not in path and not path.endswith("/unknown")}


def compare(name: str, found: list[Row], expected: list[Row]) -> None:
    if len(found) != len(expected):
        sys.exit(f"{name} has {len(found)} rows, not {len(expected)}")
    for number, (row, line) in enumerate(zip(found, expected, strict=True)):
        cells = {path: value for path, value in leaves(row) if not path.endswith("/unknown")}
        # A timestamp ends at the microsecond.
        if "time" in cells and abs(cells["time"] - line.get("time", 0)) < 1.5e-6:
            cells["time"] = line["time"]
        if differences := {path for path, _ in cells.items() ^ line.items()}:
            sys.exit(f"{name}, row {number}: {[(path, cells.get(path), line.get(path)) for path in differences]}")


def check_parquet(path: Path, expected: list[Row]) -> None:
    compare(f"{path.name} in pyarrow", pyarrow.parquet.read_table(path).to_pylist(), expected)
    compare(f"{path.name} in DuckDB", duckdb.read_parquet(str(path)).to_arrow_table().to_pylist(), expected)


def check_csv(path: Path, expected: list[Row]) -> None:
    """Compares the numbers, as text is made harmless in CSV."""
    with path.open(newline="", encoding="utf-8") as file:
        for row, line in zip(csv.DictReader(file), expected, strict=True):
            for column in row.keys() & line.keys():
                if isinstance(line[column], int | float) and abs(json.loads(row[column]) - line[column]) > 1e-6:
                    sys.exit(f"{path.name}: {column} is {row[column]}, not {line[column]}")


def check_records(program: str, recording: str, folder: Path) -> None:
    for form in ("parquet", "csv"):
        run(program, "decode", recording, "--registers", "--format", form, "-o", f"{folder}/")
    tables = defaultdict(list)
    for line in map(json.loads, run(program, "decode", recording, "--registers").splitlines()):
        if "items" in line:
            own = folder / f"cat{line['cat']:03}-{line['edition']}.parquet"
            tables[own if own.exists() else folder / f"cat{line['cat']:03}.parquet"].append(as_row(line))
    if set(tables) != set(folder.glob("*.parquet")) or not tables:
        sys.exit(f"{recording} gave other tables than {list(tables)}")
    for path, expected in tables.items():
        check_parquet(path, expected)
        check_csv(path.with_suffix(".csv"), expected)


def check_targets(program: str, recording: str, path: Path) -> None:
    command = (program, "targets", recording, "--date", "2024-05-01", "--site", "20/129=41.3007,2.10206,27")
    run(*command, "-o", path)
    lines = [json.loads(line) for line in run(*command).splitlines()]
    check_parquet(path, [dict(leaves(line | {"suspect": None})) for line in lines])


def main(program: str, *recordings: str) -> None:
    for recording in recordings:
        with tempfile.TemporaryDirectory() as folder:
            check_records(program, recording, Path(folder))
            check_targets(program, recording, Path(folder, "targets.parquet"))
        print(f"the tables agree with the JSON: {recording}")
    with tempfile.TemporaryDirectory() as folder:
        row_groups.check(program, Path(folder))


main(*sys.argv[1:])
