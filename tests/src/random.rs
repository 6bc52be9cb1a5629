//! Makes random values of any layout, as octets in their shortest form with zero spare bits.
//!
//! It shares no code with the codec, so a value that survives a round trip shows that two writers agree.

use asterix_core::layout::{Compound, Extended, Field, Layout};

/// Draws from a fixed sequence of numbers, so that a failing case shrinks with it.
#[derive(Debug)]
pub struct Dice<'a> {
    rolls: std::iter::Cycle<std::slice::Iter<'a, u64>>,
    /// The most unknown extents that an item gets.
    pub longest_chain: usize,
}

impl<'a> Dice<'a> {
    /// Dice that repeat `rolls`.
    pub fn new(rolls: &'a [u64]) -> Self {
        Self { rolls: rolls.iter().cycle(), longest_chain: 9 }
    }

    fn roll(&mut self) -> u64 {
        self.rolls.next().copied().unwrap_or(0)
    }

    fn below(&mut self, limit: usize) -> usize {
        (self.roll() % limit as u64) as usize
    }

    /// The octets of one value of `layout`.
    pub fn value(&mut self, layout: &Layout) -> Vec<u8> {
        match layout {
            Layout::Extended(extended) => self.extended(extended),
            Layout::List(list) => {
                let count = self.below(4) + usize::from(list.chained);
                let mut octets = if list.chained { Vec::new() } else { vec![count as u8] };
                for number in 1..=count {
                    octets.extend(self.value(list.element));
                    *octets.last_mut().unwrap() |= u8::from(list.chained && number < count);
                }
                octets
            }
            Layout::Compound(compound) => self.compound(compound, None),
            Layout::Profiles(profiles) => {
                let case = &profiles.cases[self.below(profiles.cases.len())];
                let Layout::Compound(uap) = case.layout else { unreachable!() };
                self.compound(uap, Some((profiles.select, case.position)))
            }
            Layout::Explicit(content) => {
                let content =
                    (0..50).map(|_| self.value(content)).find(|content| content.len() < 255).unwrap_or_default();
                [vec![content.len() as u8 + 1], content].concat()
            }
            Layout::Octets(Some(known)) => self.value(known),
            Layout::Octets(None) => (0..self.below(6)).map(|_| self.roll() as u8).collect(),
            fixed => {
                let mut octets = vec![0; fixed.bits().unwrap().div_ceil(8) as usize];
                self.fill(fixed, 0, &mut octets);
                octets
            }
        }
    }

    fn fill(&mut self, layout: &Layout, at: u32, octets: &mut [u8]) {
        match layout {
            Layout::Element(element) => {
                // Half the values are extremes: all zeros, all ones, or only the sign bit set or clear.
                let (style, noise) = (self.below(8), self.roll());
                for bit in 0..element.bits {
                    let is_set =
                        [false, true, bit == 0, bit != 0].get(style).copied().unwrap_or(noise >> (bit % 64) & 1 == 1);
                    set(octets, at + bit, 1, is_set.into());
                }
            }
            Layout::Tagged(tagged) => {
                let case = &tagged.cases[self.below(tagged.cases.len())];
                self.fill(case.layout, at, octets);
                set(octets, at, tagged.cases.len().ilog2(), case.position);
            }
            group => group.fields().iter().for_each(|field| self.fill(field.layout, at + field.position, octets)),
        }
    }

    fn extended(&mut self, extended: &Extended) -> Vec<u8> {
        let parts = 1 + self.below(extended.ends.len());
        let len = extended.ends[parts - 1];
        let mut octets = vec![0; len as usize];
        for field in extended.fields.iter().filter(|field| field.position < len * 8) {
            self.fill(field.layout, field.position, &mut octets);
        }
        extended.ends[..parts - 1].iter().for_each(|end| octets[*end as usize - 1] |= 1);
        let unknown = if parts == extended.ends.len() && extended.open {
            [0, 0, 1, self.longest_chain][self.below(4)]
        } else {
            0
        };
        for _ in 0..unknown {
            *octets.last_mut().unwrap() |= 1;
            octets.push(self.roll() as u8 & !1);
        }
        octets
    }

    /// `forced` is the path and value of the field that selects this UAP.
    fn compound(&mut self, compound: &Compound, forced: Option<(&str, u32)>) -> Vec<u8> {
        let per_octet = if compound.presence_octets().is_some() { 8 } else { 7 };
        let (mut presence, mut values) = (vec![0; compound.presence_octets().unwrap_or(1) as usize], Vec::new());
        let density = 1 + self.below(4);
        for field in compound.fields {
            let selector =
                forced.and_then(|(path, code)| Some((path.strip_prefix(field.name)?.strip_prefix('/')?, code)));
            if selector.is_none() && self.below(4) >= density {
                continue;
            }
            let index = field.position as usize - 1;
            while presence.len() <= index / per_octet {
                *presence.last_mut().unwrap() |= 1;
                presence.push(0);
            }
            presence[index / per_octet] |= 0x80 >> (index % per_octet);
            let mut value = self.value(field.layout);
            if let Some((name, code)) = selector {
                let Field { position, layout, .. } =
                    field.layout.fields().iter().find(|inner| inner.name == name).unwrap();
                set(&mut value, *position, layout.bits().unwrap(), code);
            }
            values.extend(value);
        }
        [presence, values].concat()
    }
}

fn set(octets: &mut [u8], at: u32, width: u32, value: u32) {
    for (place, bit) in (at..at + width).rev().enumerate() {
        let (octet, mask) = (&mut octets[bit as usize / 8], 0x80 >> (bit % 8));
        *octet = if value >> place & 1 == 1 { *octet | mask } else { *octet & !mask };
    }
}
