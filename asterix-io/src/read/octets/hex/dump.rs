//! Dumps whose lines have an offset, octets, and perhaps a column of characters.

use std::borrow::Cow;

use crate::read::octets::stream::Remarks;
use crate::shared::phrases::counted;

/// The most octets that one `*` stands for, and that one dumped packet has.
const MAX_STRETCH: usize = 1 << 20;
const ETHERNET: i32 = 1;
const RAW_IP: i32 = 101;
const LINUX_COOKED: i32 = 113;
const LINUX_COOKED_2: i32 = 276;

/// How a tool writes offsets and octets.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Style {
    offset_radix: u32,
    radix: u32,
    /// Whether the octets stand in little-endian words of two, as `od` and `hexdump` write them by default.
    is_swapped: bool,
}

/// The offset at the start of a line, as it is written, and what follows it.
struct Row<'t> {
    offset: &'t str,
    has_colon: bool,
    rest: &'t str,
}

impl<'t> Row<'t> {
    fn of(line: &'t str) -> Option<Self> {
        let text = line.trim_start();
        let text = text.strip_prefix("0x").unwrap_or(text);
        let (offset, rest) = text.split_at(text.find(|digit: char| !digit.is_ascii_hexdigit()).unwrap_or(text.len()));
        let (has_colon, rest) = rest.strip_prefix(':').map_or((false, rest), |rest| (true, rest));
        let is_row = (4..=16).contains(&offset.len()) && rest.chars().next().is_none_or(char::is_whitespace);
        is_row.then_some(Self { offset, has_colon, rest })
    }

    fn group_width(&self) -> usize {
        self.rest.split_whitespace().next().map_or(0, str::len)
    }

    /// Whether the offset is set off from the octets, as it is not in plain hex.
    fn is_set_off(&self) -> bool {
        self.has_colon || self.offset.len() > self.group_width() || self.rest.starts_with("  ")
    }
}

impl Style {
    /// The style that the first row suggests, with each radix that its offset may have.
    fn candidates(first: &Row<'_>) -> [Self; 3] {
        let is_od = first.offset.len() >= 6 && first.offset.len() <= 7 && !first.has_colon;
        let width = first.group_width();
        let radix = if is_od && matches!(width, 3 | 6) { 8 } else { 16 };
        let offset_radices = if is_od && first.offset.len() == 7 && width != 4 { [8, 16, 10] } else { [16, 8, 10] };
        offset_radices.map(|offset_radix| Self { offset_radix, radix, is_swapped: is_od && matches!(width, 4 | 6) })
    }

    fn offset(self, row: &Row<'_>) -> Option<u64> {
        u64::from_str_radix(row.offset, self.offset_radix).ok()
    }

    fn push_group(self, group: &str, out: &mut Vec<u8>) -> Option<()> {
        let is_digits = group.chars().all(|digit| digit.is_digit(self.radix));
        if self.is_swapped {
            out.extend(u16::from_str_radix(group, self.radix).ok().filter(|_| is_digits)?.to_le_bytes());
            return Some(());
        }
        let width = if self.radix == 8 { 3 } else { 2 };
        let starts = (0..group.len()).step_by(width).filter(|_| is_digits);
        let octets: Option<Vec<_>> =
            starts.map(|at| u8::from_str_radix(group.get(at..at + width)?, self.radix).ok()).collect();
        out.extend(octets.filter(|_| is_digits)?);
        Some(())
    }

    /// The octets of a row, or those before a word that is neither hex nor the column of characters, and that word.
    fn octets(self, mut rest: &str) -> (Vec<u8>, Option<&str>) {
        let mut octets = Vec::new();
        while let Some(group) = rest.split_whitespace().next() {
            if !octets.is_empty() && octets.len() <= 64 && is_column(rest, &octets) {
                break;
            }
            if self.push_group(group, &mut octets).is_none() {
                // A column that is not as expected still stands apart, and has no more than a character for each octet.
                let is_apart = rest.starts_with("  ") || rest.starts_with('\t') || group.starts_with(['|', '>', ';']);
                let is_short = rest.chars().filter(|character| !character.is_whitespace()).count() <= octets.len() + 2;
                return (octets, Some(group).filter(|_| !(is_apart && is_short)));
            }
            rest = &rest.trim_start()[group.len()..];
        }
        (octets, None)
    }
}

/// Whether `text` shows `octets` as characters. A column can look like hex, so only this tells where the octets end.
fn is_column(text: &str, octets: &[u8]) -> bool {
    let shows = |shown: &str| {
        let mut shown = shown.chars().filter(|character| !character.is_whitespace());
        let mut octets = octets.iter().filter(|&&octet| octet != b' ');
        let fits = |&octet: &u8| {
            shown.next().is_some_and(|one| {
                if octet.is_ascii_graphic() { one == octet.into() } else { !one.is_ascii_alphanumeric() }
            })
        };
        octets.all(fits) && shown.next().is_none()
    };
    let between = |open, close| text.trim().strip_prefix(open)?.strip_suffix(close);
    (text.starts_with("  ") && shows(text)) || between('|', '|').or(between('>', '<')).is_some_and(shows)
}

/// `line` without a terminal's colour codes.
fn uncoloured(line: &str) -> Cow<'_, str> {
    let mut parts = line.split('\u{1B}');
    let first = parts.next().unwrap_or_default();
    if first.len() == line.len() {
        return line.into();
    }
    let rests = parts.map(|part| part.split_once(|end: char| end.is_ascii_alphabetic()).map_or("", |(_, rest)| rest));
    std::iter::once(first).chain(rests).collect::<String>().into()
}

/// The pcap link type of a packet that starts with `octets`, if it is one.
fn link_type(octets: &[u8]) -> Option<i32> {
    let is_ipv4 = |at: usize| {
        let header = octets.get(at..at + 20).filter(|header| header[0] == 0x45);
        // The checksum is 0 where the network card adds it.
        header.is_some_and(|header| {
            let sum: u32 = header.as_chunks().0.iter().map(|&word| u32::from(u16::from_be_bytes(word))).sum();
            sum.is_multiple_of(0xFFFF) || (header[10..12] == [0, 0] && header[9] == 17)
        })
    };
    let is_ipv6 = |at: usize| matches!(octets.get(at..), Some([0x60..=0x6F, _, _, _, 0..6, _, 6 | 17 | 44 | 58, ..]));
    let is_typed = |type_at: usize, at: usize| match octets.get(type_at..type_at + 2) {
        Some([0x08, 0x00]) => is_ipv4(at),
        Some([0x86, 0xDD]) => is_ipv6(at),
        Some([0x81, 0x00]) => is_ipv4(at + 4) || is_ipv6(at + 4),
        _ => false,
    };
    let kinds = [
        (RAW_IP, is_ipv4(0) || (is_ipv6(0) && octets.len() >= 48)),
        (ETHERNET, is_typed(12, 14)),
        (LINUX_COOKED, is_typed(14, 16)),
        (LINUX_COOKED_2, is_typed(0, 20)),
    ];
    kinds.into_iter().find_map(|(link_type, is_it)| is_it.then_some(link_type))
}

pub(super) struct Dump {
    style: Style,
    /// Set if each stretch from offset 0 on is a network packet.
    pub link_type: Option<i32>,
    remarks: Remarks,
    /// The offset and the octets of the row before.
    last: Option<(u64, Vec<u8>)>,
    /// Whether a `*` says that the row before repeats.
    repeats: bool,
    /// The octets since the last offset of 0 that have not been handed on.
    held: Vec<u8>,
    titles: u64,
}

impl Dump {
    /// The dump that `sample` starts, if its offsets count its octets.
    pub fn recognise(sample: &str) -> Option<Self> {
        let lines: Vec<_> = super::words::lines(sample).map(uncoloured).collect();
        let rows: Vec<_> = lines.iter().filter_map(|line| Row::of(line)).collect();
        let first = rows.first().filter(|first| first.is_set_off())?;
        let steps = |style: Style| {
            let adds_up = |pair: &&[Row<'_>]| {
                let step = style
                    .offset(&pair[1])
                    .zip(style.offset(&pair[0]))
                    .and_then(|(next, start)| next.checked_sub(start));
                let len = style.octets(pair[0].rest).0.len() as u64;
                // The last word of a dump may be half padding.
                len > 0 && step.is_some_and(|step| step == len || (style.is_swapped && step + 1 == len))
            };
            rows.windows(2).filter(adds_up).count()
        };
        let style = Style::candidates(first).into_iter().rev().max_by_key(|&style| steps(style))?;
        let starts = rows.iter().filter(|row| style.offset(row) == Some(0)).count();
        let is_lone_row = rows.len() == 1 && first.has_colon && first.offset.len() >= 7;
        let stars = lines.iter().filter(|line| line.trim() == "*").count();
        if 2 * (steps(style) + starts + stars) <= rows.len() && !is_lone_row || style.octets(first.rest).0.len() < 3 {
            return None;
        }
        let packets = rows.chunk_by(|_, next| style.offset(next) != Some(0));
        let mut packets = packets.map(|rows| rows.iter().flat_map(|row| style.octets(row.rest).0).collect::<Vec<_>>());
        let link_type = packets.find_map(|packet| link_type(&packet));
        Some(Self {
            style,
            link_type,
            remarks: Remarks::default(),
            last: None,
            repeats: false,
            held: Vec::new(),
            titles: 0,
        })
    }

    pub fn reporting_to(self, remarks: Remarks) -> Self {
        Self { remarks, ..self }
    }

    pub fn line(&mut self, number: u64, line: &str, out: &mut Vec<u8>) {
        let line = uncoloured(line);
        let Some((row, offset)) = Row::of(&line).and_then(|row| self.style.offset(&row).map(|offset| (row, offset)))
        else {
            return self.other_line(number, line.trim());
        };
        let (octets, stranger) = self.style.octets(row.rest);
        self.move_to(number, offset, out);
        if let Some(word) = stranger {
            let word: String = word.chars().take(16).collect();
            self.remarks
                .damage(format_args!("line {number}: {word:?} is not hex, so the rest of the line is left out"));
        }
        self.held.extend(&octets);
        self.last = Some((offset, octets)).filter(|_| stranger.is_none());
        if self.link_type.is_none() {
            // Only the next offset shows whether the last word is half padding.
            let len = self.held.len().saturating_sub(self.style.is_swapped.into());
            out.extend(self.held.drain(..len));
        } else if self.held.len() >= MAX_STRETCH {
            self.end_stretch(out);
        }
    }

    fn other_line(&mut self, number: u64, line: &str) {
        let digits = line.chars().filter(char::is_ascii_hexdigit).count();
        match line {
            "" => {}
            "*" => self.repeats = true,
            _ if digits >= 6 && digits * 10 >= line.chars().filter(|one| !one.is_whitespace()).count() * 9 => {
                self.remarks
                    .damage(format_args!("line {number}: the dump has no offset here, so the line is left out"));
            }
            _ => self.titles += 1,
        }
    }

    /// Accounts for the octets between the row before and one at `offset`.
    fn move_to(&mut self, number: u64, offset: u64, out: &mut Vec<u8>) {
        let repeats = std::mem::take(&mut self.repeats);
        let Some((start, last)) = self.last.take().filter(|_| offset != 0) else {
            return if offset == 0 {
                self.end_stretch(out)
            };
        };
        let end = start.saturating_add(last.len() as u64);
        match offset.checked_sub(end) {
            Some(0) => {}
            Some(gap) if repeats && gap <= MAX_STRETCH as u64 && !last.is_empty() => {
                self.held.extend(last.iter().cycle().take(gap as usize));
            }
            Some(gap) => self.remarks.damage(format_args!("line {number}: the dump skips {}", counted(gap, "octet"))),
            None if self.style.is_swapped && offset + 1 == end => drop(self.held.pop()),
            // Dumps of parts of packets follow each other, each with its own offsets.
            None if offset <= start => self.end_stretch(out),
            None => self
                .remarks
                .damage(format_args!("line {number}: the line before has more octets than the offsets allow")),
        }
    }

    fn end_stretch(&mut self, out: &mut Vec<u8>) {
        if self.link_type.is_some() && !self.held.is_empty() {
            out.extend((self.held.len() as u32).to_be_bytes());
        }
        out.append(&mut self.held);
    }

    pub fn finish(&mut self, out: &mut Vec<u8>) {
        self.end_stretch(out);
        if std::mem::take(&mut self.repeats) {
            self.remarks.damage("the dump ends in `*`, and does not say how often the line before repeats");
        }
        if let titles @ 1.. = std::mem::take(&mut self.titles) {
            self.remarks.remark(format_args!("passed over {} of text around the dump", counted(titles, "line")));
        }
    }
}
