//! Builds and checks the entries of `target(...)` and `site(...)`.

use super::form::Form;
use super::lookup::{descend, follow, same};
use super::message::fail;
use crate::layout::{Declaration, Element, ElementKind, Layout, Role, Test};

/// An entry.
#[inline]
pub const fn entry(
    role: Role,
    paths: &'static [&'static str],
    constant: Option<bool>,
    only_if: &'static [Test],
    unless: &'static [Test],
) -> Declaration {
    Declaration { role, paths, constant, only_if, unless }
}

/// A test of an entry.
#[inline]
pub const fn test(path: &'static str, codes: &'static [u32]) -> Test {
    Test { path, codes }
}

/// The entry at `index` names fields of the right type and unit.
#[track_caller]
#[inline]
pub const fn check(record: &Form, index: usize) {
    // A variant is invalid if its base has errors.
    if matches!(record.layout, Layout::Invalid) {
        return;
    }
    let Declaration { role, paths, only_if, unless, .. } = record.layout.declarations()[index];
    let mut index = 0;
    while index < paths.len() {
        if let Some(layout) = follow(record.name, &record.layout, paths[index])
            && let Some(wanted) = lack(role, index, layout)
        {
            let (is, unit) = describe(layout);
            fail!("\"", (paths[index]), "\" is ", is, unit, ", and `", (role.word()), "` needs ", wanted);
        }
        index += 1;
    }
    check_tests(record, only_if);
    check_tests(record, unless);
}

#[track_caller]
#[inline]
const fn check_tests(record: &Form, mut tests: &[Test]) {
    use ElementKind::{Flag, Hex, Integer, Octal, Quantity, Table};
    while let [Test { path, codes }, rest @ ..] = tests {
        match follow(record.name, &record.layout, path) {
            None => {}
            Some(Layout::Element(Element { kind: Flag, .. })) if codes.is_empty() => {}
            Some(Layout::Element(Element { kind: Flag | Integer | Table | Quantity | Hex | Octal, bits, .. })) => {
                check_codes(path, codes, *bits);
            }
            Some(layout) => {
                let (is, unit) = describe(layout);
                fail!("\"", path, "\" is ", is, unit, ", and a test needs one flag, code or number")
            }
        }
        tests = rest;
    }
}

#[track_caller]
#[inline]
const fn check_codes(path: &str, codes: &[u32], bits: u32) {
    if codes.is_empty() {
        fail!("\"", path, "\" is no flag; say which codes count, as in `\"", path, "\" == 1` or `== [1, 3]`");
    }
    if let Some(code) = first_too_wide(codes, bits) {
        fail!("\"", path, "\" has ", [bits], " bits, so it is never ", [code], "; correct the code");
    }
}

/// The first path of an entry that `check` would refuse in `record`.
#[inline]
pub(super) const fn misfit(record: &Layout, entry: &Declaration) -> Option<&'static str> {
    let mut index = 0;
    while index < entry.paths.len() {
        match descend(record, entry.paths[index]) {
            Ok(layout) if matches!(layout, Layout::Invalid) || lack(entry.role, index, layout).is_none() => index += 1,
            _ => return Some(entry.paths[index]),
        }
    }
    match misfit_test(record, entry.only_if) {
        None => misfit_test(record, entry.unless),
        found => found,
    }
}

#[inline]
const fn misfit_test(record: &Layout, mut tests: &[Test]) -> Option<&'static str> {
    while let [Test { path, codes }, rest @ ..] = tests {
        let fits = match descend(record, path) {
            Ok(Layout::Element(Element { kind: ElementKind::Icao | ElementKind::Ascii, .. })) => false,
            Ok(Layout::Element(Element { kind, .. })) if codes.is_empty() => matches!(kind, ElementKind::Flag),
            Ok(Layout::Element(Element { bits, .. })) => first_too_wide(codes, *bits).is_none(),
            other => matches!(other, Ok(Layout::Invalid)),
        };
        if !fits {
            return Some(path);
        }
        tests = rest;
    }
    None
}

#[inline]
const fn first_too_wide(mut codes: &[u32], bits: u32) -> Option<u32> {
    while let [code, rest @ ..] = codes {
        if code.unbounded_shr(bits) != 0 {
            return Some(*code);
        }
        codes = rest;
    }
    None
}

/// What `role` needs at `index`, unless `layout` is that.
#[inline]
const fn lack(role: Role, index: usize, layout: &Layout) -> Option<&'static str> {
    use ElementKind::{Ascii, Flag, Hex, Icao, Integer, Octal, Quantity};
    match (role, layout) {
        (Role::Source, Layout::Group(group)) if group.bits == 16 && group.fields.len() == 2 => None,
        (Role::Track, Layout::Element(Element { kind: Integer, signed: false, bits: ..=32, .. }))
        | (Role::Address, Layout::Element(Element { kind: Hex, bits: 24, .. }))
        | (Role::Squawk, Layout::Element(Element { kind: Octal, bits: 12, .. }))
        | (Role::Callsign, Layout::Element(Element { kind: Icao | Ascii, .. }))
        | (Role::OnGround | Role::EndsTrack, Layout::Element(Element { kind: Flag, .. })) => None,
        (Role::Callsign, Layout::Chunks(chunks)) if chunks.is_text => None,
        (_, Layout::Element(Element { kind: Quantity, unit, .. })) if is_among(unit, role.units(index)) => None,
        _ => Some(wanted(role)),
    }
}

#[inline]
const fn is_among(unit: &str, mut units: &[(&str, f64)]) -> bool {
    while let [(first, _), rest @ ..] = units {
        if same(unit, first) {
            return true;
        }
        units = rest;
    }
    false
}

#[inline]
const fn wanted(role: Role) -> &'static str {
    match role {
        Role::Source => "an item of two octets, SAC and SIC",
        Role::Track => "an unsigned integer of at most 32 bits",
        Role::Address => "an `Address`",
        Role::Squawk => "an `OctalCode`",
        Role::Callsign => "a `Callsign`, `Ascii` or `String`",
        Role::Report | Role::OnGround | Role::EndsTrack => "a `bool`, or else `true if` and a test",
        Role::TimeOfDay => "`Seconds` or `Milliseconds`",
        Role::Wgs84 | Role::Site | Role::Course => "`Degrees`",
        Role::Polar => "a range in `Metres`, `NauticalMiles` or `Feet`, then an azimuth in `Degrees`",
        Role::Cartesian | Role::SiteHeight | Role::Undulation => "`Metres`, `NauticalMiles` or `Feet`",
        Role::FlightLevel => "`FlightLevel`, `Feet` or `Metres`",
        Role::Height => "`Feet` or `Metres`",
        Role::Speed | Role::Velocity | Role::GridVelocity => "`Knots`, `NauticalMilesPerSecond` or `MetresPerSecond`",
        Role::VerticalRate => "`FeetPerMinute` or `MetresPerSecond`",
    }
}

/// What a layout is, in two pieces of a message.
#[inline]
const fn describe(layout: &Layout) -> (&'static str, &'static str) {
    match (layout, layout.fields()) {
        (Layout::Element(element), _) => match element.kind {
            ElementKind::Quantity if element.unit.is_empty() => ("a quantity with no unit", ""),
            ElementKind::Quantity => ("in ", element.unit),
            ElementKind::Flag => ("a flag", ""),
            ElementKind::Integer if element.signed => ("a signed integer", ""),
            ElementKind::Integer => ("an integer", ""),
            ElementKind::Table => ("a code", ""),
            ElementKind::Hex => ("bits shown in hex", ""),
            ElementKind::Octal => ("an octal code", ""),
            ElementKind::Icao | ElementKind::Ascii => ("text", ""),
        },
        (_, [.., last]) => ("a whole item with fields such as ", last.name),
        _ => ("no single value", ""),
    }
}
