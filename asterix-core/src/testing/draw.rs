//! Makes random octets for a layout.
//!
//! It shares no code with the encoders, so octets that come back unchanged show that two writers agree.

use alloc::vec;
use alloc::vec::Vec;

use fastrand::Rng;

use super::allowed;
use crate::by_layout::measure::fits_exactly;
use crate::by_layout::path::{FieldPath, Root, Step};
use crate::layout::bits::extract;
use crate::layout::selector::Selector;
use crate::layout::structure::Fixed;
use crate::layout::{
    Choice, Chunks, Compound, Element, ElementKind, Extended, Field, Foreign, Layout, List, Notation, Profiles,
    Sequence,
};

/// Why drawing can fail.
pub(super) const NO_OCTETS: &str = "no random octets were found that this field accepts";

/// The most octets behind the length octet of an explicit item.
const MAX_CONTENT: usize = 254;
/// How often a value that is refused is drawn again.
const ATTEMPTS: usize = 200;

/// The octets of one value.
pub(super) struct Sample {
    pub octets: Vec<u8>,
    /// Whether another codec reads some of them, which need not write its padding as it came.
    pub has_foreign: bool,
}

impl Sample {
    /// The value for `seed`, less the items in `left_out`, or else the field for which none can be found.
    pub(super) fn draw(root: Root, layout: &Layout, seed: u64, left_out: &[&str]) -> Result<Self, FieldPath> {
        let mut dice = Dice { may_be_long: seed % 8 == 7, left_out, ..Dice::new(seed) };
        match dice.value(layout) {
            Some(octets) => Ok(Self { octets, has_foreign: dice.has_foreign }),
            None => Err(FieldPath { root, steps: dice.path }),
        }
    }

    /// The octets of a value whose fields keep their own rules, and which has no unknown extents and no empty lists.
    pub(super) fn within_rules(layout: &Layout, seed: u64) -> Option<Vec<u8>> {
        Dice { keeps_rules: true, ..Dice::new(seed) }.value(layout)
    }
}

struct Dice<'a> {
    rng: Rng,
    may_be_long: bool,
    keeps_rules: bool,
    has_foreign: bool,
    /// The items and subfields around what is being drawn.
    path: Vec<Step>,
    left_out: &'a [&'a str],
}

impl Dice<'_> {
    fn new(seed: u64) -> Self {
        let rng = Rng::with_seed(seed);
        Self { rng, may_be_long: false, keeps_rules: false, has_foreign: false, path: Vec::new(), left_out: &[] }
    }

    /// As `usize`, but the same on every platform.
    fn below(&mut self, limit: usize) -> usize {
        self.rng.u64(..limit as u64) as usize
    }

    /// A count of up to 3, or now and then `long`.
    fn count(&mut self, long: usize) -> usize {
        if self.may_be_long && self.below(4) == 0 { long } else { self.below(4).max(self.keeps_rules.into()) }
    }

    /// Half are zeros, spaces or small numbers, as padding and lengths are.
    fn octet(&mut self) -> u8 {
        match self.below(6) {
            0 => 0,
            1 => b' ',
            2 => self.rng.u8(..8),
            _ => self.rng.u8(..),
        }
    }

    fn octets(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.octet()).collect()
    }

    fn value(&mut self, layout: &Layout) -> Option<Vec<u8>> {
        match layout {
            Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) | Layout::Invalid => {
                let mut octets = vec![0; layout.bits()?.div_ceil(8) as usize];
                self.fill(layout, 0, &mut octets);
                Some(octets)
            }
            Layout::Extended(extended) => Some(self.extended(extended)),
            Layout::List(list) => self.list(list),
            Layout::Chunks(chunks) => Some(self.chunks(chunks)),
            Layout::Compound(compound) => self.compound(compound, None),
            Layout::Profiles(profiles) => self.profile(profiles),
            Layout::Sequence(sequence) => self.sequence(sequence),
            Layout::Choice(choice) => self.choice(choice),
            Layout::Rest(element) => self.rest(element),
            Layout::Characters => self.content(None).map(|octets| self.text(octets)),
            Layout::Explicit(content) => self.explicit(content),
            Layout::Octets(known) => self.content(*known),
            Layout::Foreign(foreign) => (0..ATTEMPTS).find_map(|_| self.foreign(foreign)),
        }
    }

    /// Fills the bits of a fixed layout from `at`.
    fn fill(&mut self, layout: &Layout, at: u32, octets: &mut [u8]) {
        match layout.fixed() {
            Some(Fixed::Element(element)) => {
                if self.keeps_rules && self.fill_allowed(element, at, octets) {
                    return;
                }
                self.fill_element(element, at, octets);
                self.keep_to_notation(element, at, octets);
            }
            Some(Fixed::Array(array)) => {
                array.starts(at as usize).for_each(|start| self.fill(array.element, start as u32, octets));
            }
            Some(Fixed::Group(group)) => self.fill_fields(group.fields, at, octets),
            Some(Fixed::Tagged(tagged)) => {
                let tag = self.below(tagged.cases.len());
                self.fill(tagged.cases[tag].layout, at, octets);
                set(octets, at, tagged.cases.len().ilog2(), tag as u32);
            }
            None => {}
        }
    }

    /// Half the values are a named code or an extreme: all zeros, all ones, or only the sign bit set or clear.
    fn fill_element(&mut self, element: &Element, at: u32, octets: &mut [u8]) {
        let style = self.below(if self.keeps_rules { 32 } else { 8 });
        if style < 3 && !element.codes.is_empty() {
            return set(octets, at, element.bits, element.codes[self.below(element.codes.len())].value);
        }
        for bit in 0..element.bits {
            let is_set = [false, bit == 0, bit != 0, true].get(style).copied().unwrap_or_else(|| self.rng.bool());
            set(octets, at + bit, 1, is_set.into());
        }
    }

    /// Makes most decimal digits a number, and takes from a zero the sign that decoding would lose.
    fn keep_to_notation(&mut self, element: &Element, at: u32, octets: &mut [u8]) {
        match element.notation {
            Notation::Decimal if self.below(4) > 0 => {
                (at..at + element.bits).step_by(4).for_each(|digit| set(octets, digit, 4, self.rng.u32(..10)));
            }
            Notation::SignMagnitude if element.flaw(extract(octets, at as usize, element.bits)).is_some() => {
                set(octets, at, element.bits, 0);
            }
            Notation::Binary | Notation::Decimal | Notation::SignMagnitude | Notation::Float => {}
        }
    }

    /// Fills an element that has rules, and says whether it has.
    fn fill_allowed(&mut self, element: &Element, at: u32, octets: &mut [u8]) -> bool {
        if let ElementKind::Icao | ElementKind::Ascii = element.kind {
            let width = element.kind.character_bits();
            for start in (at..at + element.bits).step_by(width as usize) {
                set(octets, start, width, allowed::letter(&mut self.rng).into());
            }
            return true;
        }
        let Some(bits) = allowed::bits(element, &mut self.rng) else { return false };
        (0..element.bits).for_each(|bit| set(octets, at + element.bits - 1 - bit, 1, (bits >> bit) as u32));
        true
    }

    fn fill_fields(&mut self, fields: &[Field], at: u32, octets: &mut [u8]) {
        for alike in fields.chunk_by(|one, next| one.status() == next.status()) {
            match alike[0].status() {
                Some(_) if self.below(3) == 0 => continue,
                Some(status) => set(octets, at + status, 1, 1),
                None => {}
            }
            alike.iter().for_each(|field| self.fill(field.layout, at + field.position, octets));
        }
    }

    fn extended(&mut self, extended: &Extended) -> Vec<u8> {
        let parts = 1 + self.below(extended.ends.len());
        let len = extended.ends[parts - 1];
        let mut octets = vec![0; len as usize];
        let present = extended.fields.partition_point(|field| field.position < len * 8);
        self.fill_fields(&extended.fields[..present], 0, &mut octets);
        extended.ends[..parts - 1].iter().for_each(|&end| octets[end as usize - 1] |= 1);
        let has_unknown = parts == extended.ends.len() && extended.open && !self.keeps_rules && self.rng.bool();
        for _ in 0..if has_unknown { self.count(9) } else { 0 } {
            set_fx(&mut octets, true);
            octets.extend(self.octets(extended.unknown_octets as usize));
            set_fx(&mut octets, false);
        }
        octets
    }

    fn list(&mut self, list: &List) -> Option<Vec<u8>> {
        let count = self.count(255) + usize::from(list.chained);
        // Long lists of long lists would take gigabytes.
        let may_be_long = core::mem::take(&mut self.may_be_long);
        let mut octets = if list.chained { Vec::new() } else { vec![count as u8] };
        for number in 1..=count {
            octets.extend(self.value(list.element)?);
            if list.chained {
                set_fx(&mut octets, number < count);
            }
        }
        self.may_be_long = may_be_long;
        Some(octets)
    }

    fn rest(&mut self, element: &Layout) -> Option<Vec<u8>> {
        let count = self.count(MAX_CONTENT / 8);
        let may_be_long = core::mem::take(&mut self.may_be_long);
        let elements: Option<Vec<_>> = (0..count).map(|_| self.value(element)).collect();
        self.may_be_long = may_be_long;
        Some(elements?.concat())
    }

    fn sequence(&mut self, sequence: &Sequence) -> Option<Vec<u8>> {
        let mut octets = Vec::new();
        for run in sequence.runs() {
            let mut packed = vec![0; run.octets];
            self.fill_fields(run.packed, 0, &mut packed);
            octets.extend(packed);
            if let Some(part) = run.then {
                self.path.push(Step::Name(part.name));
                octets.extend(self.value(part.layout)?);
                self.path.pop();
            }
        }
        Some(octets)
    }

    fn choice(&mut self, choice: &Choice) -> Option<Vec<u8>> {
        let (case, codes) = choice.cases_with_codes().nth(self.below(choice.cases.len()))?;
        let (range, mut octets) = (codes[self.below(codes.len())].clone(), self.value(case.layout)?);
        set(&mut octets, 0, choice.code_bits(), self.rng.u32(range));
        Some(octets)
    }

    fn chunks(&mut self, chunks: &Chunks) -> Vec<u8> {
        let count = self.count(255);
        let content = self.octets(count * chunks.octets as usize);
        [vec![count as u8], if chunks.is_text { self.text(content) } else { content }].concat()
    }

    /// The same octets, or as many letters if rules are kept.
    fn text(&mut self, mut octets: Vec<u8>) -> Vec<u8> {
        if self.keeps_rules {
            octets.fill_with(|| allowed::letter(&mut self.rng));
        }
        octets
    }

    /// `selection` is the field that selects this UAP, and its code.
    fn compound(&mut self, compound: &Compound, selection: Option<(Selector, u32)>) -> Option<Vec<u8>> {
        let mut values = Vec::new();
        let quarters_present = 1 + self.below(4);
        for field in compound.fields {
            let selection = selection.filter(|(selector, _)| selector.frn == field.position);
            if selection.is_none() && self.below(4) >= quarters_present {
                continue;
            }
            self.path.push(Step::Name(field.name));
            let mut value = self.value(field.layout)?;
            self.path.pop();
            match selection {
                Some((selector, code)) => set(&mut value, selector.offset, selector.bits, code),
                // It has been drawn all the same, so that the later items stay as they were.
                None if self.path.is_empty() && self.left_out.contains(&field.name) => continue,
                None => {}
            }
            values.push((field.position, value));
        }
        Some(join(compound, values.iter().map(|(position, value)| (*position, &value[..]))))
    }

    fn profile(&mut self, profiles: &Profiles) -> Option<Vec<u8>> {
        let index = self.below(profiles.cases.len());
        let (case, codes) = (&profiles.cases[index], profiles.codes[index]);
        let code = match codes {
            [] => self.rng.u64(..1 << profiles.selector.bits) as u32,
            _ => {
                let range = codes[self.below(codes.len())].clone();
                self.rng.u32(range)
            }
        };
        let selects_it = profiles.case_for(code.into()).is_some_and(|selected| selected.position == case.position);
        let Layout::Compound(uap) = case.layout else { return None };
        self.compound(uap, Some((profiles.selector, if selects_it { code } else { case.position })))
    }

    fn explicit(&mut self, layout: &Layout) -> Option<Vec<u8>> {
        for _ in 0..ATTEMPTS {
            let content = self.value(layout)?;
            if content.len() <= MAX_CONTENT {
                return Some([vec![content.len() as u8 + 1], content].concat());
            }
        }
        None
    }

    /// Mostly a value of the `known` layout, if there is one, and otherwise octets that do not fit it.
    fn content(&mut self, known: Option<&Layout>) -> Option<Vec<u8>> {
        let len = self.count(MAX_CONTENT);
        let octets = self.octets(len);
        match known {
            Some(known) if self.keeps_rules || self.below(4) > 0 || fits_exactly(known, &octets) => self.value(known),
            _ => Some(octets),
        }
    }

    /// Adds one octet after another that the other codec does not refuse, which finds its magic numbers and tags.
    fn foreign(&mut self, foreign: &Foreign) -> Option<Vec<u8>> {
        self.has_foreign = true;
        let mut octets = Vec::new();
        while octets.len() < MAX_CONTENT {
            if (foreign.measure)(&octets) == Ok(octets.len()) {
                return Some(octets);
            }
            let (first, step, last) = (self.octet(), self.rng.u8(..) | 1, octets.len());
            octets.push(first);
            (0..=u8::MAX).find(|count| {
                octets[last] = first.wrapping_add(count.wrapping_mul(step));
                (foreign.measure)(&octets) != Err(None)
            })?;
        }
        None
    }
}

/// The presence octets for the fields at these rising positions, and then their values.
pub(super) fn join<'v>(compound: &Compound, fields: impl Iterator<Item = (u32, &'v [u8])>) -> Vec<u8> {
    let per_octet = if compound.presence_octets().is_some() { 8 } else { 7 };
    let (mut presence, mut values) = (vec![0; compound.presence_octets().unwrap_or(1) as usize], Vec::new());
    for (position, value) in fields {
        let index = position as usize - 1;
        while presence.len() <= index / per_octet {
            set_fx(&mut presence, true);
            presence.push(0);
        }
        presence[index / per_octet] |= 0x80 >> (index % per_octet);
        values.extend(value);
    }
    [presence, values].concat()
}

fn set(octets: &mut [u8], at: u32, width: u32, value: u32) {
    for (place, bit) in (0..).zip((at..at + width).rev()) {
        let (octet, mask) = (&mut octets[bit as usize / 8], 0x80 >> (bit % 8));
        *octet = if value.unbounded_shr(place) & 1 == 1 { *octet | mask } else { *octet & !mask };
    }
}

/// Sets or clears the last bit.
fn set_fx(octets: &mut [u8], is_set: bool) {
    if let Some(last) = octets.last_mut() {
        *last = *last & !1 | u8::from(is_set);
    }
}
