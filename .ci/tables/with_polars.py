"""with_polars.py FILE COLUMN LIMIT: prints the version of Polars, the rows of FILE, and those with COLUMN above LIMIT.

It is a process of its own, since two versions of Polars are tried.
"""

import sys

import polars

file, column, limit = sys.argv[1:]
above = polars.scan_parquet(file).filter(polars.col(column) > float(limit)).collect()
print(polars.__version__, polars.read_parquet(file).height, above.height)
