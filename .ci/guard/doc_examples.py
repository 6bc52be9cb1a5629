"""Turns the Rust examples of a package's docs into one source file."""

import re
from collections.abc import Iterator
from pathlib import Path

FENCED = re.compile(r"^```(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
INCLUDED = re.compile(r'doc = include_str!\("([^"]+)"\)')


def pages(folder: Path) -> Iterator[tuple[Path, str]]:
    """The Markdown of each source file's doc comments, line for line, and of the pages that it includes."""
    for path in sorted(folder.rglob("*.rs")):
        text = path.read_text()
        comments = (re.match(r"\s*//[/!] ?(.*)", line) for line in text.splitlines())
        yield path, "\n".join(comment[1] if comment else "" for comment in comments)
        for name in INCLUDED.findall(text):
            yield path.parent / name, (path.parent / name).read_text()


def as_program(example: str) -> str:
    """The example with its hidden lines shown and a `main`, as rustdoc has it."""
    code = re.sub(r"^(\s*)#( |$)", r"\1", example, flags=re.MULTILINE)
    # A release's code may get new warnings.
    code = code.replace("#![deny(warnings)]", "")
    if "fn main(" in code:
        return code
    result = " -> Result<(), impl core::fmt::Debug>" if code.rstrip().endswith("(())") else ""
    return f"fn main(){result} {{\n{code}}}\n"


def modules(folder: Path) -> list[str]:
    """A module for each example that has to compile, named after its place."""
    found: list[str] = []
    for path, page in pages(folder):
        for fenced in FENCED.finditer(page):
            if set(fenced[1].split(",")) <= {"", "rust", "no_run", "should_panic"}:
                line = page.count("\n", 0, fenced.start()) + 1
                name = re.sub(r"\W", "_", f"example_{len(found)}_{path.name}_line_{line}")
                found.append(f"mod {name} {{\n{as_program(fenced[2])}}}\n")
    return found
