//! Fills a tree with a value as people write it, which the layout of its field tells how to read.

use core::iter::repeat_n;

use super::error::{JsonError, Outcome, Quoted};
use super::node::{Data, Entry, Span, Tree};
use crate::layout::{Element, ElementKind, Group, Layout};

impl Tree {
    /// Replaces the tree with `written` as a value of `layout`: a number with or without its unit, the name of a code,
    /// text with no quotes, or JSON for a value that has parts.
    pub(crate) fn parse_written(&mut self, written: &str, layout: &Layout) -> Outcome {
        self.nodes.clear();
        self.text.clear();
        let (mut layout, mut key) = (layout.content(), Span::default());
        // An item with one field takes the value of that.
        if let Layout::Group(Group { fields: [only], .. }) = layout
            && !written.starts_with('{')
        {
            self.nodes.push(Entry { key, data: Data::Object(1) });
            (layout, key) = (only.layout, self.store_padded(0, only.name));
        }
        let data = match layout {
            Layout::Element(element) => self.element(written, element)?,
            Layout::Chunks(_) | Layout::Characters => self.string(0, written),
            _ if written.starts_with(['{', '[', '"']) => return self.parse(written),
            _ => self.string(0, written),
        };
        self.nodes.push(Entry { key, data });
        Ok(())
    }

    fn element(&mut self, written: &str, element: &Element) -> Outcome<Data> {
        let digits = element.bits.div_ceil(element.kind.character_bits()) as usize;
        let bare =
            |prefixes: &[&str]| prefixes.iter().find_map(|prefix| written.strip_prefix(prefix)).unwrap_or(written);
        let mut with_zeros =
            |bare: &str| self.string(if bare.is_empty() { 0 } else { digits.saturating_sub(bare.len()) }, bare);
        Ok(match element.kind {
            ElementKind::Hex => with_zeros(bare(&["0x", "0X"])),
            ElementKind::Octal => with_zeros(bare(&["0o"])),
            ElementKind::Icao | ElementKind::Ascii => self.string(0, written),
            ElementKind::Quantity => {
                let bare = written.strip_suffix(element.unit).unwrap_or(written).trim();
                match bare.parse::<f64>() {
                    Ok(value) if value.is_finite() => Data::Float(value),
                    // A float takes NaN by its name. Any other field then says that it expects a number.
                    _ => self.string(0, bare),
                }
            }
            ElementKind::Flag | ElementKind::Integer | ElementKind::Table => {
                Data::Integer(whole_number(written.trim(), element).ok_or_else(|| no_number(written, element))?)
            }
        })
    }

    fn string(&mut self, zeros: usize, text: &str) -> Data {
        Data::Text(self.store_padded(zeros, text))
    }

    fn store_padded(&mut self, zeros: usize, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.extend(repeat_n('0', zeros));
        self.text.push_str(text);
        Span { start, end: self.text.len() as u32 }
    }
}

fn whole_number(written: &str, element: &Element) -> Option<i64> {
    let hex = || i64::from_str_radix(written.strip_prefix("0x")?, 16).ok();
    let named =
        || element.codes.iter().find(|code| code.name.eq_ignore_ascii_case(written)).map(|code| code.value.into());
    written.parse().ok().or_else(hex).or_else(named)
}

#[cold]
fn no_number(written: &str, element: &Element) -> JsonError {
    let names: alloc::vec::Vec<_> = element.codes.iter().map(|code| code.name).collect();
    let names = if names.is_empty() { "".into() } else { alloc::format!(" or one of {}", names.join(", ")) };
    JsonError::new(format_args!("expected a whole number{names}, found {}", Quoted(written)))
}
