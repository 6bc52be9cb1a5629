//! What stands around the data in a line: the counter, time and labels of a log, or the declaration of an array.

use std::borrow::Cow;

use super::words::is_separator;

/// Dates and times as logs write them, the longer first. `9` stands for a digit, and `-` for any of `-`, `/` and `.`.
const DATES: [&str; 5] = ["9999-99-99", "99-99-9999", "99-99-99", "99999999", "99-99"];
const CLOCK: &str = "99:99:99";
/// The times whose form no hex has, if a fraction follows.
const COMPACT: [&str; 4] = ["99999999:999999", "99999999T999999", "99999999-999999", "99999999 999999"];
const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/// The longest stretch of labels between a time and the data, and the longest declaration.
const MAX_LEAD: usize = 200;

/// `line` with spaces in place of its lead, so that the columns stay, and without the labels at the end of a log's line.
pub(super) fn blanked(line: &str) -> Cow<'_, str> {
    let (line, data) = match after_time(line).or_else(|| after_counter_and_time(line)) {
        Some(entry) => {
            let labels = last_labels(entry).len();
            (&line[..line.len() - labels], after_labels(&entry[..entry.len() - labels]))
        }
        None => (line, line),
    };
    let data = after_declaration(data).unwrap_or(data);
    let data = if is_length_declaration(data) { "" } else { hexlified(data).unwrap_or(data) };
    match line[..line.len() - data.len()].chars().count() {
        0 => line.into(),
        columns => (" ".repeat(columns) + data).into(),
    }
}

/// What follows the start of `text`, if that has the form of `pattern`.
fn after<'t>(pattern: &str, text: &'t str) -> Option<&'t str> {
    let fits = |(wanted, found): (u8, u8)| match wanted {
        b'9' => found.is_ascii_digit(),
        b'-' => b"-/.".contains(&found),
        _ => wanted == found,
    };
    text.get(pattern.len()..).filter(|_| pattern.bytes().zip(text.bytes()).all(fits))
}

fn after_digits(text: &str) -> Option<&str> {
    Some(text.trim_start_matches(|character: char| character.is_ascii_digit())).filter(|rest| rest.len() < text.len())
}

/// What follows the decimals of a second, which have a point, or a comma and three digits.
fn after_fraction(text: &str) -> Option<&str> {
    text.strip_prefix('.')
        .and_then(after_digits)
        .or(after(",999", text).filter(|rest| rest.starts_with([' ', '\t', ']'])))
}

fn after_date(text: &str) -> Option<&str> {
    let numeric = DATES.iter().filter_map(|date| after(date, text)?.strip_prefix([' ', 'T', '_', '-', ':', ',', '\t']));
    let named = MONTHS.iter().filter_map(|month| after_digits(text.strip_prefix(month)?.trim_start()));
    numeric.chain(named).map(str::trim_start).find(|rest| after(CLOCK, rest).is_some())
}

/// What follows the time at the start of a line.
fn after_time(line: &str) -> Option<&str> {
    let text =
        line.trim_start_matches(|character: char| character.is_whitespace() || "[(\"\u{FEFF}".contains(character));
    let compact = || COMPACT.iter().find_map(|pattern| after_fraction(after(pattern, text)?));
    let seconds = || after_digits(after_digits(text)?.strip_prefix('.')?);
    let rest = match after(CLOCK, after_date(text).unwrap_or(text)) {
        Some(rest) => match after_fraction(rest) {
            Some(rest) => rest,
            None if is_hex_after_all(text, rest) => return None,
            None => rest,
        },
        None => compact().or_else(seconds)?,
    };
    let zones = ["Z", " UTC", "+99:99", "+9999", " +9999", "-99:99", "-9999"];
    let rest = zones.iter().find_map(|zone| after(zone, rest)).unwrap_or(rest);
    rest.chars().next().is_none_or(is_separator).then_some(rest)
}

/// What follows a number and then a time. Octets can look like both, so the time needs a fraction, or blocks after it.
fn after_counter_and_time(line: &str) -> Option<&str> {
    let counted = after_digits(line.trim_start().trim_start_matches(['[', '(', '\u{FEFF}']))?;
    let text = counted.strip_prefix([' ', '\t', ':', ',', ';', ']', ')'])?;
    let entry = after_time(text)?;
    let has_fraction = text[..text.len() - entry.len()].contains('.');
    let has_blocks = || is_blocks(after_labels(&entry[..entry.len() - last_labels(entry).len()]));
    (has_fraction || (has_blocks() && !is_blocks(line))).then_some(entry)
}

/// Whether `text`, which starts like a time with no fraction that `rest` follows, is octets with colons between them.
fn is_hex_after_all(text: &str, rest: &str) -> bool {
    let has_year =
        DATES[..2].iter().any(|date| after(date, text).is_some()) || MONTHS.iter().any(|month| text.starts_with(month));
    let has_colons = rest.as_bytes().windows(2).any(|pair| pair[0] == b':' && pair[1].is_ascii_hexdigit());
    !has_year && (has_colons || rest.trim().is_empty() || is_blocks(text))
}

/// Whether `text` is nothing but hex, and spells whole blocks.
fn is_blocks(text: &str) -> bool {
    let words = text.split(is_separator).flat_map(|word| word.strip_prefix("0x").unwrap_or(word).chars());
    let Some(digits) = words.map(|digit| digit.to_digit(16)).collect::<Option<Vec<_>>>() else { return false };
    let mut rest = &digits[..];
    while let &[_, _, a, b, c, d, ..] = rest {
        match rest.get(2 * (a << 12 | b << 8 | c << 4 | d) as usize..) {
            Some(after) if rest.len() - after.len() >= 6 => rest = after,
            _ => return false,
        }
    }
    rest.is_empty() && !digits.is_empty()
}

/// Whether a character cannot be part of hex.
fn is_stranger(character: char) -> bool {
    !character.is_ascii_hexdigit() && !is_separator(character) && character != 'x'
}

/// Whether `text` has too few digits to be a block with a typing error: at most three short numbers, and no more than
/// `longest_run` digits in a row.
fn is_labels(text: &str, longest_run: usize) -> bool {
    text.split(|character: char| !character.is_ascii_hexdigit()).all(|run| run.len() <= longest_run)
        && text.split_whitespace().filter(|word| word.len() <= 4 && !word.contains(is_stranger)).count() <= 3
}

/// The labels at the end of a log's `entry`, such as the name of a line. Whole blocks must stand before them.
fn last_labels(entry: &str) -> &str {
    let is_near_end = |&(at, _): &(usize, &str)| entry.len() - at <= MAX_LEAD;
    let starts = entry.rmatch_indices(is_separator).take_while(is_near_end).map(|(at, _)| entry.split_at(at));
    let starts_with_name =
        |labels: &str| labels.split(is_separator).nth(1).is_some_and(|word| word.contains(is_stranger));
    let mut splits = starts.filter(|(_, labels)| starts_with_name(labels) && !labels.contains("/*")).take(4);
    // The shortest block with a source has 6 octets. With one wrong letter, that is 6 words or a run of 6 digits.
    splits
        .find(|&(data, labels)| {
            is_labels(labels, 5)
                && labels.split(is_separator).filter(|word| !word.is_empty()).count() <= 5
                && is_blocks(after_labels(data))
        })
        .map_or("", |(_, labels)| labels)
}

/// What follows labels such as `INFO rx len=11:`. They are told from hex with a typing error by the whole blocks after
/// them, and by not being mostly digits themselves.
fn after_labels(text: &str) -> &str {
    let Some((at, last)) = text.char_indices().rfind(|&(_, character)| is_stranger(character)) else { return text };
    let starts = text
        .char_indices()
        .skip_while(|&(index, _)| index < at + last.len_utf8())
        .take_while(|&(index, _)| index < MAX_LEAD);
    let mut splits = starts.filter(|&(_, character)| is_separator(character)).map(|(index, _)| text.split_at(index));
    let after_equals = (last == '=').then(|| text.split_at(at + 1));
    let found = after_equals
        .into_iter()
        .chain(splits.by_ref().take(4))
        .find(|&(labels, data)| is_labels(labels, 11) && is_blocks(data));
    found.map_or(text, |(_, data)| data)
}

/// What follows `unsigned char data[] =`, `data = bytearray(` or `bytes.fromhex(`.
fn after_declaration(line: &str) -> Option<&str> {
    let opens = |rest: &str| rest.is_empty() || rest.starts_with(['{', '[', '(', '"', '\'']) || starts_literal(rest);
    fn after_call(text: &str) -> Option<&str> {
        ["bytearray(", "bytes(", "bytes.fromhex(", "bytearray.fromhex(", "vec![", "&["]
            .iter()
            .find_map(|call| text.strip_prefix(call))
    }
    let is_name = |character: char| character.is_ascii_alphanumeric() || " \t_[]*:;&<>".contains(character);
    let start = line.trim_start();
    after_call(start).or_else(|| {
        let (name, value) = start.split_at(start.find(|character| !is_name(character)).filter(|&len| len < MAX_LEAD)?);
        let value = value
            .strip_prefix('=')
            .filter(|_| name.starts_with(|first: char| first.is_ascii_alphabetic()))?
            .trim_start();
        after_call(value).or(opens(value).then_some(value))
    })
}

/// Whether a line is like `unsigned int data_len = 18;`, which `xxd -i` puts after an array.
fn is_length_declaration(line: &str) -> bool {
    let Some((name, value)) = line.trim_end().strip_suffix(';').and_then(|line| line.split_once('=')) else {
        return false;
    };
    let name = name.trim_end().to_ascii_lowercase();
    name.chars().all(|character| character.is_ascii_alphanumeric() || " \t_".contains(character))
        && ["len", "length", "size"].iter().any(|end| name.ends_with(end))
        && after_digits(value.trim()) == Some("")
}

fn starts_literal(text: &str) -> bool {
    text.starts_with("b'") || text.starts_with("b\"")
}

/// What follows the `b` of a literal that holds hex digits, as `hexlify` returns.
fn hexlified(text: &str) -> Option<&str> {
    let text = Some(text.trim_start()).filter(|text| starts_literal(text))?;
    let digits = text[2..].split(['\'', '"']).next()?;
    (digits.len() >= 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit())).then_some(&text[1..])
}
