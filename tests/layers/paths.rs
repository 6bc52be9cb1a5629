//! The paths that a source file names.

use std::iter::once;

fn is_for_tests(attribute: &str) -> bool {
    attribute == "#[cfg(test)]" || attribute.starts_with("#[cfg(all(test,")
}

/// The text without comments, visibilities, and the module of tests at its end.
fn code(text: &str) -> String {
    let lines: Vec<_> = text.lines().chain(once("")).collect();
    let starts_tests = |pair: &[&str]| is_for_tests(pair[0]) && pair[1].contains("mod ") && pair[1].ends_with('{');
    let code = lines.windows(2).take_while(|pair| !starts_tests(pair)).filter_map(|pair| pair[0].split("//").next());
    code.collect::<Vec<_>>().join("\n").replace("pub(in ", "pub(in_")
}

/// Each path from `crate` or `super`. Those in the braces of a `use` are written out.
pub fn named(text: &str) -> Vec<String> {
    let is_in_path = |letter: char| letter.is_alphanumeric() || "_:$".contains(letter);
    let (mut paths, mut prefixes) = (Vec::new(), Vec::<String>::new());
    for piece in code(text).split_inclusive(|letter| !is_in_path(letter)) {
        let word = piece.trim_end_matches(|letter| !is_in_path(letter));
        let path = prefixes.last().cloned().unwrap_or_default() + word;
        if piece.ends_with("::{") {
            prefixes.push(path);
            continue;
        }
        // An exported macro has no other path than from the root.
        if !word.is_empty() && (path.starts_with("super::") || path.starts_with("crate::")) && !path.contains("::__") {
            paths.push(path);
        }
        if piece.ends_with('}') {
            prefixes.pop();
        }
    }
    paths
}

/// Whether `text` declares the module `name` for tests alone.
pub fn is_test_module(text: &str, name: &str) -> bool {
    let declaration = format!("mod {name};");
    text.lines().zip(text.lines().skip(1)).any(|(first, next)| is_for_tests(first) && next.ends_with(&declaration))
}

/// Whether `text` defines an item of this name outside any other.
pub fn defines(text: &str, name: &str) -> bool {
    text.lines().filter(|line| line.starts_with("pub")).any(|line| {
        let words: Vec<_> = line.split(|letter: char| !letter.is_alphanumeric() && letter != '_').collect();
        let keywords = ["const", "enum", "fn", "static", "struct", "trait", "type"];
        words.windows(2).any(|pair| keywords.contains(&pair[0]) && pair[1] == name)
    })
}

#[test]
fn groups_are_written_out_and_tests_and_comments_are_left_out() {
    let text = "#[cfg(test)]\nmod tests;\nuse super::{a::{B, C}, d};\nuse std::{fmt, io};\n// crate::e\n\
                fn f() { crate::g::h($crate::i) }\n#[cfg(test)]\nmod inline {\n    use super::j;\n}";
    assert_eq!(named(text), ["super::a::B", "super::a::C", "super::d", "crate::g::h"]);
    assert!(is_test_module(text, "tests") && !is_test_module(text, "inline"));
}
