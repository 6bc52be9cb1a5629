//! A value of a condition, read as one field holds it.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use asterix_core::layout::{Element, ElementKind, Layout, Notation, Outline};
use asterix_core::{Value, View};

use super::pattern::{Pattern, capital};

/// What a field is compared with.
#[derive(Clone, Debug)]
pub(super) enum Operand {
    /// An integer or a quantity, which is equal to what is less than `half_step` away.
    Number {
        value: f64,
        half_step: f64,
    },
    /// The value of octal or hex digits of a fixed width.
    Digits {
        value: u64,
        radix: u32,
    },
    /// A float of 32 bits.
    Single(f32),
    /// Text, in capitals.
    Text(String),
    Pattern(Pattern),
}

/// A value as a field would hold it.
#[derive(Default)]
pub(super) struct Reading {
    /// Several where a name stands for several codes, and none where the field cannot even be compared with it.
    pub operands: Vec<Operand>,
    /// Why the field can never be that value. It follows the field's name, and says what to write.
    pub misfit: Option<String>,
}

impl Reading {
    fn of(operand: Operand, misfit: Option<String>) -> Self {
        Self { operands: vec![operand], misfit }
    }

    pub fn refused(reason: String) -> Self {
        Self { operands: Vec::new(), misfit: Some(reason) }
    }
}

impl Operand {
    /// How the single value of `view` stands to this, if it is of the same form. Text that a pattern misses is less.
    #[inline(always)]
    pub fn compare(&self, view: View<'_>) -> Option<Ordering> {
        match *self {
            Self::Number { value, half_step } => {
                let found = match view.value() {
                    Value::Integer(found) => found as f64,
                    Value::Quantity(found) => found,
                    Value::Text(_) | Value::Fields(_) | Value::List(_) => return None,
                };
                if (found - value).abs() < half_step { Some(Ordering::Equal) } else { found.partial_cmp(&value) }
            }
            Self::Single(value) => match view.value() {
                Value::Quantity(found) => (found as f32).partial_cmp(&value),
                Value::Integer(_) | Value::Text(_) | Value::Fields(_) | Value::List(_) => None,
            },
            Self::Digits { value, radix } => {
                view.bits().or_else(|| value_of_digits(view, radix)).map(|found| found.cmp(&value))
            }
            Self::Text(_) | Self::Pattern(_) => self.compare_text(view),
        }
    }

    fn compare_text(&self, view: View<'_>) -> Option<Ordering> {
        let Value::Text(found) = view.value() else { return None };
        match self {
            Self::Text(text) => Some(found.chars().map(capital).cmp(text.chars())),
            Self::Pattern(pattern) => {
                Some(if pattern.matches(found.chars()) { Ordering::Equal } else { Ordering::Less })
            }
            Self::Number { .. } | Self::Single(_) | Self::Digits { .. } => None,
        }
    }
}

/// For digits that are the content of an explicit item, whose view has no bits of its own.
#[cold]
fn value_of_digits(view: View<'_>, radix: u32) -> Option<u64> {
    let Value::Text(digits) = view.value() else { return None };
    u64::from_str_radix(&digits.to_string(), radix).ok()
}

/// Reads `text` for a single value of `layout`. Patterns and rounding are only for `=` and `!=`.
pub(super) fn read(text: &str, layout: &Layout, is_equality: bool) -> Reading {
    match (layout.outline(), layout) {
        (Outline::Integer(element), _) => integer(text, element, is_equality),
        (Outline::Quantity(element), _) => quantity(text, element, is_equality),
        (_, Layout::Element(element)) => match element.kind {
            ElementKind::Icao => characters(text, Alphabet::Icao, Some(element.bits / 6), is_equality),
            ElementKind::Ascii => characters(text, Alphabet::Latin1, Some(element.bits / 8), is_equality),
            ElementKind::Octal => digits(text, Alphabet::Octal, element.bits, is_equality),
            _ => digits(text, Alphabet::Hex, element.bits, is_equality),
        },
        _ if has_characters(layout) => characters(text, Alphabet::Latin1, None, is_equality),
        _ => octets(text, is_equality),
    }
}

/// Whether a single value of `layout` is text that may have commas.
pub(super) fn has_characters(layout: &Layout) -> bool {
    matches!(layout, Layout::Element(Element { kind: ElementKind::Icao | ElementKind::Ascii, .. }) | Layout::Characters)
        || matches!(layout, Layout::Chunks(chunks) if chunks.is_text)
}

/// The value of one step.
fn step(element: &Element) -> f64 {
    element.lsb.numerator as f64 / element.lsb.denominator as f64
}

/// The least and the greatest number that the bits hold. A stated range does not count, as a feed may break it.
fn capacity(element: &Element) -> [f64; 2] {
    let (least, greatest) = element.limits().unwrap_or((i64::MIN, i64::MAX));
    [least, greatest].map(|steps| steps as f64 * step(element) + element.offset())
}

/// The number that would be sent for `value`.
fn nearest_step(value: f64, element: &Element) -> f64 {
    ((value - element.offset()) / step(element)).round_ties_even() * step(element) + element.offset()
}

fn decimal(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

fn without_prefix<'t>(text: &'t str, prefix: &str) -> Option<&'t str> {
    text.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

fn integer(text: &str, element: &Element, is_equality: bool) -> Reading {
    let exactly = |value| Operand::Number { value, half_step: 0.0 };
    let hex = || Some(u64::from_str_radix(without_prefix(text, "0x")?, 16).ok()? as f64);
    if let Some(value) = decimal(text).or_else(hex) {
        let [least, greatest] = capacity(element);
        let fits = value.fract() == 0.0 && (least..=greatest).contains(&value);
        return Reading::of(exactly(value), (!fits).then(|| format!("is a whole number from {least} to {greatest}")));
    }
    let pattern = Pattern::new(text);
    let named = element.codes.iter().filter(|code| pattern.matches(code.name.chars()));
    let operands: Vec<_> = named.map(|code| exactly(code.value.into())).collect();
    let mut names: Vec<_> = element.codes.iter().map(|code| code.name).collect();
    names.dedup();
    match operands.len() {
        _ if names.is_empty() => Reading::refused("is a number, so compare it with one".into()),
        0 => Reading::refused(format!("is a number, or one of the names {}", names.join(", "))),
        2.. if !is_equality => Reading::refused(format!("has several codes for {text}, so compare it with a number")),
        _ => Reading { operands, misfit: None },
    }
}

fn quantity(text: &str, element: &Element, is_equality: bool) -> Reading {
    let unit = element.unit;
    let before_unit = || text.split_at_checked(text.len().checked_sub(unit.len())?);
    let value = decimal(without_prefix(text, unit).unwrap_or(text))
        .or_else(|| before_unit().filter(|(_, end)| end.eq_ignore_ascii_case(unit)).and_then(|(rest, _)| decimal(rest)))
        .or_else(|| (unit == "s").then(|| time_of_day(text))?);
    let unit = if unit.is_empty() { String::new() } else { format!(" in {unit}") };
    let Some(value) = value else { return Reading::refused(format!("is a number{unit}, so compare it with one")) };
    if element.notation == Notation::Float {
        return float(value, element);
    }

    let ([least, greatest], sent, half_step) = (capacity(element), nearest_step(value, element), step(element) / 2.0);
    let fits = least - half_step < sent && sent < greatest + half_step;
    let misfit = (!fits).then(|| format!("is a number{unit} from {least} to {greatest}"));
    // A value just between two steps is then equal to one of them.
    Reading::of(Operand::Number { value: if is_equality { sent } else { value }, half_step }, misfit)
}

/// A float is equal only to what would be sent as its very bits.
fn float(value: f64, element: &Element) -> Reading {
    if element.bits == 64 {
        return Reading::of(Operand::Number { value, half_step: 0.0 }, None);
    }
    let misfit = (value as f32).is_infinite().then(|| format!("is a float of 32 bits, which ends at {:e}", f32::MAX));
    Reading::of(Operand::Single(value as f32), misfit)
}

/// The seconds of `08:10` or `08:10:30.5`.
fn time_of_day(text: &str) -> Option<f64> {
    let (hours, rest) = text.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "0"));
    let (hours, minutes, seconds) = (hours.parse::<u8>().ok()?, minutes.parse::<u8>().ok()?, decimal(seconds)?);
    (hours <= 24 && minutes < 60 && (0.0..60.0).contains(&seconds))
        .then(|| f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds)
}

#[derive(Clone, Copy)]
enum Alphabet {
    Octal,
    Hex,
    Icao,
    Latin1,
}

impl Alphabet {
    /// Whether a field can have this capital, or its small letter. Six bits hold more than the letters that ICAO allows.
    fn has(self, letter: char) -> bool {
        match self {
            Self::Octal => letter.is_digit(8),
            Self::Hex => letter.is_ascii_hexdigit(),
            Self::Icao => matches!(letter, ' '..='_'),
            Self::Latin1 => (0..=u8::MAX).any(|code| capital(code.into()) == letter),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Octal => "octal digits",
            Self::Hex => "hex digits",
            Self::Icao => "characters of the ICAO alphabet",
            Self::Latin1 => "Latin-1 characters",
        }
    }
}

fn text_or_pattern(text: &str, is_equality: bool) -> Operand {
    match Pattern::new(text) {
        _ if !is_equality => Operand::Text(text.chars().map(capital).collect()),
        pattern if pattern.is_literal() => Operand::Text(pattern.letters().collect()),
        pattern => Operand::Pattern(pattern),
    }
}

/// The lengths of what `text` can match, unless it has characters that are not in `alphabet`.
fn lengths(text: &str, alphabet: Alphabet) -> Option<RangeInclusive<usize>> {
    let pattern = Pattern::new(text);
    pattern.letters().all(|letter| alphabet.has(letter)).then(|| pattern.lengths())
}

/// For text of at most `room` characters.
fn characters(text: &str, alphabet: Alphabet, room: Option<u32>, is_equality: bool) -> Reading {
    let fits = lengths(text, alphabet).is_some_and(|lengths| room.is_none_or(|room| *lengths.start() <= room as usize));
    let room = room.map(|room| format!("up to {room} ")).unwrap_or_default();
    Reading::of(text_or_pattern(text, is_equality), (!fits).then(|| format!("is {room}{}", alphabet.name())))
}

/// For the octal or hex digits of so many `bits`. Their leading zeros may be left out, unless it is a pattern.
fn digits(text: &str, alphabet: Alphabet, bits: u32, is_equality: bool) -> Reading {
    let (digit_bits, prefix) = if matches!(alphabet, Alphabet::Octal) { (3, "0o") } else { (4, "0x") };
    let (text, count) = (without_prefix(text, prefix).unwrap_or(text), bits.div_ceil(digit_bits) as usize);
    let is_number = !text.is_empty() && text.chars().all(|letter| alphabet.has(letter));
    let padded = if is_number { &format!("{:0>count$}", text.trim_start_matches('0')) } else { text };
    let (operand, fits) = match u64::from_str_radix(padded, 1 << digit_bits) {
        Ok(value) if is_number && bits <= 64 => {
            (Operand::Digits { value, radix: 1 << digit_bits }, value.unbounded_shr(bits) == 0)
        }
        _ => (text_or_pattern(padded, is_equality), lengths(padded, alphabet).is_some_and(|all| all.contains(&count))),
    };
    let width = if bits.is_multiple_of(digit_bits) { String::new() } else { format!(" of {bits} bits in all") };
    Reading::of(operand, (!fits).then(|| format!("is {count} {}{width}", alphabet.name())))
}

/// For any number of octets.
fn octets(text: &str, is_equality: bool) -> Reading {
    let text = without_prefix(text, "0x").unwrap_or(text);
    let fits = lengths(text, Alphabet::Hex).is_some_and(|mut all| all.any(|length| length.is_multiple_of(2)));
    Reading::of(text_or_pattern(text, is_equality), (!fits).then(|| "is octets, each of two hex digits".into()))
}
