"""Makes sure that every word of a release's `#[asterix(...)]` is in the code that `source` compiles."""

import re
from collections.abc import Iterable
from pathlib import Path

from release import Broken, Release

# The files of the derive that list words, and how a word stands there. The first release has only the first file.
LISTS = {
    "vocabulary.rs": r'\bentry\(\s*"(\w+)"',
    "parse/target.rs": r'(?:\(|is_word\([^,]+, |split_at\([^,]+, )"([a-z]\w+)"(?:, "[A-Z]|\))',
    "lint_names.rs": r'^    [A-Z]\w+ "(\w+)",$',
}
ATTRIBUTE = re.compile(r"#\[asterix\((.*?)\)]", re.DOTALL)


def listed(release: Release, file: str) -> list[str]:
    path = release.tree / "asterix-derive/src" / file
    if not path.exists() and file != "vocabulary.rs":
        return []
    if not (found := re.findall(LISTS[file], path.read_text(), re.MULTILINE)):
        raise Broken(f"no word was found in {path}; mend LISTS in {__file__}")
    return found


def allowing_every_warning(release: Release) -> str:
    """A definition that names each warning, as no example needs to."""
    names = listed(release, "lint_names.rs")
    allow = f", allow = [{', '.join(names)}]" if names else ""
    return f"#[derive(asterix_core::Asterix)] #[asterix(octets = 1{allow})] struct Allowing(u8);\n"


def require_uses(release: Release, files: Iterable[Path]) -> int:
    """Counts the words, which must each be in an attribute in `files`."""
    code = (re.sub(r'//.*|"[^"\n]*"', "", path.read_text()) for path in files)
    used = {word for text in code for inner in ATTRIBUTE.findall(text) for word in re.findall(r"\w+", inner)}
    words = {word for file in LISTS for word in listed(release, file)}
    if unused := words - used:
        raise Broken(f"no code of the release uses {', '.join(sorted(unused))}, so nothing guards that")
    return len(words)
