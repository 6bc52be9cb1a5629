//! The entries of `target(...)` and `site(...)`.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::errors::{Blame, Errors, Given};
use crate::model::{Declaration, Test};
use crate::values::{self, Parsed};
use crate::words::{Words, split_at_commas};

/// What follows the `=` of an entry.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Path,
    /// Two paths, as in this example.
    Pair(&'static str),
    /// A path, `true` or `false`.
    Flag,
}

/// The word of an entry, its variant of `layout::Role`, and its shape.
type Role = (&'static str, &'static str, Shape);

const WGS84: Shape = Shape::Pair(r#"("041/LAT", "041/LON")"#);

const OF_TARGET: &[Role] = &[
    ("source", "Source", Shape::Path),
    ("time_of_day", "TimeOfDay", Shape::Path),
    ("track", "Track", Shape::Path),
    ("address", "Address", Shape::Path),
    ("callsign", "Callsign", Shape::Path),
    ("squawk", "Squawk", Shape::Path),
    ("wgs84", "Wgs84", WGS84),
    ("polar", "Polar", Shape::Pair(r#"("040/RHO", "040/THETA")"#)),
    ("cartesian", "Cartesian", Shape::Pair(r#"("042/X", "042/Y")"#)),
    ("flight_level", "FlightLevel", Shape::Path),
    ("height", "Height", Shape::Path),
    ("speed", "Speed", Shape::Path),
    ("course", "Course", Shape::Path),
    ("velocity", "Velocity", Shape::Pair(r#"("185/VX", "185/VY")"#)),
    ("grid_velocity", "GridVelocity", Shape::Pair(r#"("202/VX", "202/VY")"#)),
    ("vertical_rate", "VerticalRate", Shape::Path),
    ("on_ground", "OnGround", Shape::Flag),
    ("ends_track", "EndsTrack", Shape::Flag),
];

const OF_SITE: &[Role] =
    &[("wgs84", "Site", WGS84), ("height", "SiteHeight", Shape::Path), ("undulation", "Undulation", Shape::Path)];

const REPORT: &str = "Report";
const A_TEST: &str = r#"expected a test, such as `"070/V"`, `"000" == 1` or `"000" == [1, 3]`"#;

/// All entries of a UAP. Those of a target start with the one that says when a record is one.
pub fn declarations(words: &mut Words<'_>, errors: &Errors) -> Vec<Given<Declaration>> {
    let mut all = Vec::new();
    if let Some(Given { value: entries, blame }) = words.value("target", entries) {
        let (whens, others): (Vec<_>, Vec<_>) = entries.iter().partition(|tokens| is_word(&tokens[0], "when"));
        for extra in whens.iter().skip(1) {
            errors.add(blame_of(extra), "`when` is given twice; join the tests with `and`");
        }
        all.extend(match whens.first() {
            Some(tokens) => reported(tokens, when(&tokens[1..]), errors),
            None => Some(Given { value: Declaration { role: REPORT, ..Declaration::default() }, blame }),
        });
        all.extend(others.iter().filter_map(|tokens| reported(tokens, entry(tokens, OF_TARGET, "target"), errors)));
    }
    if let Some(Given { value: entries, blame }) = words.value("site", entries) {
        let errors_before = errors.count();
        all.extend(entries.iter().filter_map(|tokens| reported(tokens, entry(tokens, OF_SITE, "site"), errors)));
        if errors.count() == errors_before && all.iter().all(|given| given.value.role != "Site") {
            errors.add(blame, r#"a site needs a position; add `wgs84 = ("600/LAT", "600/LON")`"#);
        }
    }
    all
}

fn entries(tokens: &[TokenTree]) -> Parsed<Vec<Vec<TokenTree>>> {
    in_parentheses(tokens).filter(|entries| !entries.is_empty()).ok_or_else(String::new)
}

fn in_parentheses(tokens: &[TokenTree]) -> Option<Vec<Vec<TokenTree>>> {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            Some(split_at_commas(group.stream()))
        }
        _ => None,
    }
}

fn blame_of(tokens: &[TokenTree]) -> Blame {
    Blame::of(&tokens.iter().cloned().collect::<TokenStream>())
}

fn reported(tokens: &[TokenTree], parsed: Parsed<Declaration>, errors: &Errors) -> Option<Given<Declaration>> {
    let blame = blame_of(tokens);
    parsed.map(|value| Given { value, blame }).map_err(|message| errors.add(blame, message)).ok()
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(name) if name == word)
}

fn is_equals(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == '=')
}

/// The tokens before `word`, and those after it if it is there.
fn split_at<'t>(tokens: &'t [TokenTree], word: &str) -> (&'t [TokenTree], Option<&'t [TokenTree]>) {
    match tokens.iter().position(|token| is_word(token, word)) {
        Some(at) => (&tokens[..at], Some(&tokens[at + 1..])),
        None => (tokens, None),
    }
}

fn when(tokens: &[TokenTree]) -> Parsed<Declaration> {
    Ok(Declaration { role: REPORT, only_if: tests(Some(tokens), "when", "and")?, ..Declaration::default() })
}

/// `word = value`, then perhaps `if` and tests, then perhaps `unless` and tests.
fn entry(tokens: &[TokenTree], roles: &[Role], within: &str) -> Parsed<Declaration> {
    let (word, role, shape) = role(&tokens[0].to_string(), roles, within)?;
    let (front, unless) = split_at(&tokens[1..], "unless");
    let (front, only_if) = split_at(front, "if");
    let value = match front {
        [equals, value @ ..] if is_equals(equals) => value,
        _ => &[],
    };
    let constant = [true, false].into_iter().find(|flag| matches!(value, [only] if is_word(only, &flag.to_string())));
    let paths = match shape {
        Shape::Flag if constant.is_some() => Some(Vec::new()),
        Shape::Path | Shape::Flag => path(value).map(|path| vec![path]),
        Shape::Pair(_) => in_parentheses(value)
            .filter(|pair| pair.len() == 2)
            .and_then(|pair| pair.iter().map(|one| path(one)).collect()),
    };
    let paths = paths.ok_or_else(|| match shape {
        Shape::Path => format!(r#"`{word}` needs the path of a field, as in `{word} = "140"` or `{word} = "090/FL"`"#),
        Shape::Pair(example) => format!("`{word}` needs the paths of two fields, as in `{word} = {example}`"),
        Shape::Flag => {
            format!(r#"`{word}` needs a flag, as in `{word} = "020/GBS"`, or `{word} = true if` and a test"#)
        }
    })?;
    Ok(Declaration {
        role,
        paths,
        constant,
        only_if: tests(only_if, "if", "and")?,
        unless: tests(unless, "unless", "or")?,
    })
}

fn role(word: &str, roles: &[Role], within: &str) -> Parsed<Role> {
    let distance = |role: &&Role| strsim::osa_distance(word, role.0);
    match roles.iter().min_by_key(distance) {
        Some(role) if role.0 == word => Ok(*role),
        Some(role) if distance(&role) <= word.len() / 3 => {
            Err(format!("`{within}` has no entry `{word}`; did you mean `{}`?", role.0))
        }
        _ => {
            let words: Vec<_> = roles.iter().map(|role| role.0).collect();
            Err(format!("`{within}` has no entry `{word}`; it has {}", words.join(", ")))
        }
    }
}

/// The text of a path. `layout::Path` reads it, in the const check of the entry.
fn path(tokens: &[TokenTree]) -> Option<String> {
    values::string(tokens).ok().filter(|path| !path.is_empty())
}

/// The tests that stand after the word `after`, between which is `joint`.
fn tests(tokens: Option<&[TokenTree]>, after: &str, joint: &str) -> Parsed<Vec<Test>> {
    let Some(tokens) = tokens else { return Ok(Vec::new()) };
    if tokens.iter().any(|token| matches!(token, TokenTree::Ident(name) if name != joint)) {
        return Err(format!("join the tests after `{after}` with `{joint}`, and write any `if` before `unless`"));
    }
    tokens.split(|token| is_word(token, joint)).map(|tokens| test(tokens).ok_or_else(|| A_TEST.to_owned())).collect()
}

fn test(tokens: &[TokenTree]) -> Option<Test> {
    let (name, rest) = tokens.split_at_checked(1)?;
    let codes = match rest {
        [] => Vec::new(),
        [first, second, codes @ ..] if is_equals(first) && is_equals(second) => {
            values::code(codes).map(|code| vec![code]).or_else(|_| values::list(values::code)(codes)).ok()?
        }
        _ => return None,
    };
    Some(Test { path: path(name)?, codes })
}
