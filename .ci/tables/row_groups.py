"""Reads files of several row groups with every reader, and holds their statistics to their values."""

import json
import math
import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pyarrow.compute  # type: ignore[import-untyped]
import pyarrow.parquet  # type: ignore[import-untyped]

HERE = Path(__file__).parent
# .ci/scripts installs the newest Polars, and into this folder one from before `IEEE_754_TOTAL_ORDER`.
OLD_POLARS = Path(sys.prefix) / "old-polars"
# Records of each of three stretches, which together fill more than two row groups of either table.
STRETCH = 120_000
# In the last stretch alone, so that a reader may skip row groups by their statistics.
LEVEL = 250


def recording(program: str) -> bytes:
    """CAT048 plots. Flight levels start at zero and rise from stretch to stretch, and 042/X ends at zero."""
    octets = b""
    for level in (0, 150, 300):
        items = [
            {
                "010": {"SAC": 1, "SIC": 2},
                "140": 3600 + level,
                "040": {"RHO": 10 + step, "THETA": 45 * step},
                "090": {"V": 0, "G": 0, "FL": level + step},
                "220": "4CA806",
                "042": {"X": -step, "Y": step - 2},
            }
            for step in range(4)
        ]
        lines = "".join(json.dumps({"cat": 48, "block": 0, "items": one}) + "\n" for one in items)
        block = subprocess.run([program, "encode"], input=lines.encode(), capture_output=True, check=True).stdout
        octets += block * (STRETCH // len(items))
    return octets


def check_statistics(path: Path) -> None:
    file, zeros = pyarrow.parquet.ParquetFile(path), 0
    if file.num_row_groups < 2:
        sys.exit(f"{path.name} has only {file.num_row_groups} row group")
    for number in range(file.num_row_groups):
        group, table = file.metadata.row_group(number), file.read_row_group(number)
        for column in map(group.column, range(group.num_columns)):
            name, found = column.path_in_schema, column.statistics
            if column.physical_type != "DOUBLE" or name not in table.column_names:
                continue
            least, greatest = pyarrow.compute.min_max(table[name]).as_py().values()
            if not found or (found.min, found.max, found.null_count) != (least, greatest, table[name].null_count):
                sys.exit(f"{path.name}, row group {number}: {name} is from {least} to {greatest}, but has {found}")
            if (least == 0 and math.copysign(1, found.min) > 0) or (greatest == 0 and math.copysign(1, found.max) < 0):
                sys.exit(f"{path.name}, row group {number}: the bounds of {name} leave out one of the zeros")
            zeros += 0 in (least, greatest)
    if not zeros:
        sys.exit(f"no column of {path.name} has a bound of zero, so those were not checked")


def check_readers(path: Path, column: str) -> None:
    """Each must find all rows, and those of the last stretch by a filter."""
    table = duckdb.read_parquet(str(path))
    found = {
        "pyarrow": [pyarrow.parquet.read_table(path, filters=one).num_rows for one in (None, [(column, ">", LEVEL)])],
        "DuckDB": [len(one) for one in (table, table.filter(f'"{column}" > {LEVEL}'))],
    }
    for search_path in ("", str(OLD_POLARS)):
        command = [sys.executable, str(HERE / "with_polars.py"), str(path), column, str(LEVEL)]
        version, *counts = subprocess.check_output(command, env={**os.environ, "PYTHONPATH": search_path}).split()
        found[f"Polars {version.decode()}"] = list(map(int, counts))
    if len(found) != 4 or any(counts != [3 * STRETCH, STRETCH] for counts in found.values()):
        sys.exit(f"{path.name}: four readers should find {3 * STRETCH} and {STRETCH} rows, not {found}")
    print(f"{', '.join(found)} read the row groups of {path.name}")


def check(program: str, folder: Path) -> None:
    (folder / "plots.ast").write_bytes(recording(program))
    for command, column in ((["decode"], "090/FL"), (["targets", "--site=1/2=50,8"], "flight_level")):
        path = folder / f"{command[0]}.parquet"
        subprocess.run([program, *command, folder / "plots.ast", "-o", path], capture_output=True, check=True)
        check_statistics(path)
        check_readers(path, column)
