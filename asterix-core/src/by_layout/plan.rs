//! Reads chosen fields from many records, having worked out once where they lie.
//!
//! The functions that make a plan are `#[inline]`, so that only the programs that make one have to compile them.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::measure;
use super::view::{Value, View};
use crate::layout::bits::extract;
use crate::layout::chain::skip_extended;
use crate::layout::path::{field_meant, is_spelling_of, number};
use crate::layout::structure::UNKNOWN;
use crate::layout::{Choice, Compound, Extended, Field, Layout, Path, Profiles, Sequence};

/// Where some fields lie in a layout. It reads them all in one pass, where [`View::get`] searches anew for each.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{FieldPlan, View};
///
/// #[derive(Asterix)]
/// #[asterix(octets = 2)]
/// struct Source {
///     sac: u8,
///     sic: u8,
/// }
///
/// let plan = FieldPlan::new(Source::LAYOUT, ["SIC", "SAC"]);
/// let mut found = Vec::new();
/// plan.read(View::of::<Source>(&[25, 201])?, |index, field| found.push(format!("{index}: {field:?}")));
/// assert_eq!(found, ["1: 25", "0: 201"]);
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct FieldPlan {
    root: Step,
}

impl FieldPlan {
    /// A plan for some [paths](Path), such as `"041/LAT"`. One that `layout` lacks is never found.
    pub fn new(layout: &'static Layout, paths: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let texts: Vec<_> = paths.into_iter().collect();
        let paths = texts.iter().enumerate().map(|(index, text)| Wanted { index, rest: Path::new(text.as_ref()) });
        Self { root: Step::new(layout, &paths.collect::<Vec<_>>()) }
    }

    /// Calls `visit` with the index of a path and its value, for each that `view` has, in wire order. `view` must be
    /// of the plan's layout.
    ///
    /// Returns whether it passed over octets that have no field: unknown extents, or the content of an explicit item
    /// that does not fit its layout. It does not look past the last item that a path names.
    #[inline]
    pub fn read<'a>(&self, view: View<'a>, visit: impl FnMut(usize, View<'a>)) -> bool {
        let mut pass = Pass { visit, met_unnamed: false };
        match &self.root.frame {
            Frame::Fixed(_) => pass.fields(&self.root.reads, view.outer_octets(), view.start()),
            _ => drop(pass.step(&self.root, view.outer_octets(), view.offset(), false)),
        }
        pass.met_unnamed
    }
}

/// One of the plan's paths, and what is left of it.
#[derive(Clone, Copy)]
struct Wanted<'n> {
    index: usize,
    rest: Path<'n>,
}

impl Wanted<'_> {
    fn ends_here(&self) -> bool {
        self.rest.split_first().is_none()
    }
}

/// The paths that lead into `field`, which is one of `siblings`, without its name.
#[inline]
fn entering<'n>(field: &Field, siblings: &[Field], paths: &[Wanted<'n>]) -> Vec<Wanted<'n>> {
    let enter = |path: &Wanted<'n>| {
        let (name, rest) = path.rest.split_first()?;
        (is_spelling_of(name, field.name) && core::ptr::eq(field_meant(siblings, name)?, field))
            .then_some(Wanted { rest, ..*path })
    };
    paths.iter().filter_map(enter).collect()
}

/// How to get past one value that starts on an octet, and what to read in it.
#[derive(Clone, Debug)]
struct Step {
    frame: Frame,
    reads: Vec<Read>,
}

#[derive(Clone, Debug)]
enum Frame {
    /// So many octets.
    Fixed(usize),
    Extended(&'static Extended),
    Compound(Box<Subfields>),
    /// A step for each UAP.
    Profiles(&'static Profiles, Vec<Step>),
    /// A step for each run of packed parts, and one for each part between them.
    Sequence(Vec<Step>),
    /// A step for each variant.
    Choice(&'static Choice, Vec<Step>),
    Explicit(Box<Step>),
    /// The content of an explicit item, if it fits this layout.
    Known(&'static Layout, Box<Step>),
    /// Any value. Its reads start from the whole of it.
    Measured(&'static Layout),
}

#[derive(Clone, Debug)]
struct Subfields {
    compound: &'static Compound,
    steps: Vec<Step>,
    /// For each presence bit, from the top, the index of its step.
    step_of_bit: [u8; 64],
    /// The presence bits of the subfields that a path leads into.
    wanted: u64,
}

/// One value to hand over.
#[derive(Clone, Debug)]
struct Read {
    index: usize,
    layout: &'static Layout,
    /// Its first bit and the one after its last, from the start of the step.
    start: usize,
    end: usize,
    /// The bit that must be set for it to be present.
    status: Option<usize>,
    /// The names still to follow, where their place depends on the data.
    rest: Vec<String>,
    /// Whether it has neither `status` nor `rest`.
    is_plain: bool,
}

impl Read {
    #[inline]
    fn new(path: &Wanted<'_>, layout: &'static Layout, start: usize, status: Option<usize>) -> Self {
        let end = start + layout.bits().unwrap_or(0) as usize;
        let is_plain = status.is_none() && path.ends_here();
        let rest = path.rest.names().map(String::from).collect();
        Self { index: path.index, layout, start, end, status, rest, is_plain }
    }
}

impl Step {
    #[inline]
    fn new(layout: &'static Layout, paths: &[Wanted<'_>]) -> Self {
        let needs_all =
            |path: &Wanted<'_>| path.rest.names().next().is_none_or(|name| is_spelling_of(name, UNKNOWN.name));
        let inner = |layout| Box::new(Self::new(layout, paths));
        let mut reads = Vec::new();
        let frame = match layout {
            Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) => {
                add_fixed(layout, 0, None, paths, &mut reads);
                Frame::Fixed(layout.bits().unwrap_or(0).div_ceil(8) as usize)
            }
            _ if paths.iter().any(needs_all) => Frame::Measured(layout),
            Layout::Extended(extended) => {
                add_fields(extended.fields, 0, paths, &mut reads);
                Frame::Extended(extended)
            }
            Layout::Compound(compound) => Frame::Compound(Box::new(Subfields::new(compound, paths))),
            Layout::Profiles(profiles) => {
                Frame::Profiles(profiles, profiles.cases.iter().map(|uap| Self::new(uap.layout, paths)).collect())
            }
            Layout::Sequence(sequence) => Frame::Sequence(Self::of_parts(sequence, paths)),
            Layout::Choice(choice) => {
                Frame::Choice(choice, choice.cases.iter().map(|case| Self::new(case.layout, paths)).collect())
            }
            Layout::Explicit(content) => Frame::Explicit(inner(content)),
            Layout::Octets(Some(known)) if !paths.is_empty() => Frame::Known(known, inner(known)),
            Layout::Octets(_)
            | Layout::List(_)
            | Layout::Rest(_)
            | Layout::Characters
            | Layout::Chunks(_)
            | Layout::Foreign(_)
            | Layout::Invalid => Frame::Measured(layout),
        };
        if let Frame::Measured(_) = frame {
            reads.extend(paths.iter().map(|path| Read::new(path, layout, 0, None)));
        }
        Self { frame, reads }
    }

    #[inline]
    fn of_parts(sequence: &Sequence, paths: &[Wanted<'_>]) -> Vec<Self> {
        let (mut steps, entering) = (Vec::new(), |part| entering(part, sequence.fields, paths));
        for run in sequence.runs() {
            let mut reads = Vec::new();
            for part in run.packed {
                add_fixed(part.layout, part.position as usize, None, &entering(part), &mut reads);
            }
            steps.push(Self { frame: Frame::Fixed(run.octets), reads });
            steps.extend(run.then.map(|part| Self::new(part.layout, &entering(part))));
        }
        steps
    }
}

impl Subfields {
    #[inline]
    fn new(compound: &'static Compound, paths: &[Wanted<'_>]) -> Self {
        let mut subfields = Self { compound, steps: Vec::new(), step_of_bit: [0; 64], wanted: 0 };
        for (index, field) in (0..).zip(compound.fields) {
            let (bit, paths) = (compound.presence.bit(field.position), entering(field, compound.fields, paths));
            subfields.step_of_bit[bit.leading_zeros() as usize] = index;
            subfields.wanted |= if paths.is_empty() { 0 } else { bit };
            subfields.steps.push(Step::new(field.layout, &paths));
        }
        subfields
    }
}

/// Adds the reads of a value of fixed width that starts at bit `start`.
#[inline]
fn add_fixed(
    layout: &'static Layout,
    start: usize,
    status: Option<usize>,
    paths: &[Wanted<'_>],
    reads: &mut Vec<Read>,
) {
    let is_plain_group = matches!(layout, Layout::Group(_)) && status.is_none();
    let ending_here = paths.iter().filter(|path| path.ends_here() || !is_plain_group);
    reads.extend(ending_here.map(|path| Read::new(path, layout, start, status)));
    if is_plain_group {
        add_fields(layout.fields(), start, paths, reads);
    }
}

#[inline]
fn add_fields(fields: &'static [Field], start: usize, paths: &[Wanted<'_>], reads: &mut Vec<Read>) {
    for field in fields {
        let status = field.status().map(|status| start + status as usize);
        add_fixed(field.layout, start + field.position as usize, status, &entering(field, fields, paths), reads);
    }
}

/// One pass over a value.
struct Pass<F> {
    visit: F,
    met_unnamed: bool,
}

impl<'a, F: FnMut(usize, View<'a>)> Pass<F> {
    /// Reads the value at octet `at`, and gives its end. That is only right if `needs_end`, as otherwise it stops early.
    fn step(&mut self, step: &Step, octets: &'a [u8], at: usize, needs_end: bool) -> Option<usize> {
        match &step.frame {
            Frame::Fixed(len) => {
                self.fields(&step.reads, octets, at * 8);
                Some(at + len)
            }
            Frame::Extended(extended) => {
                let end = skip_extended(octets, at, extended.ends, extended.open.then_some(extended.unknown_octets))?;
                self.fields(&step.reads, octets.get(..end)?, at * 8);
                self.met_unnamed |= end - at > extended.declared_octets();
                Some(end)
            }
            Frame::Compound(subfields) => self.subfields(subfields, octets, at, needs_end),
            Frame::Profiles(profiles, steps) => {
                let chosen = profiles.choose(&mut { octets }, at).ok()?;
                let index = profiles.cases.iter().position(|uap| core::ptr::eq(uap, chosen))?;
                self.step(&steps[index], octets, at, needs_end)
            }
            Frame::Sequence(parts) => parts.iter().try_fold(at, |at, part| self.step(part, octets, at, true)),
            Frame::Choice(choice, steps) => {
                self.step(&steps[choice.index_for(choice.code_at(octets, at))?], octets, at, needs_end)
            }
            Frame::Explicit(content) => {
                let end = at + usize::from(*octets.get(at)?);
                self.step(content, octets.get(..end)?, at + 1, false);
                Some(end)
            }
            Frame::Known(layout, content) => {
                match octets.get(at..)? {
                    all if measure::fits_exactly(layout, all) => drop(self.step(content, octets, at, false)),
                    all => self.met_unnamed |= !all.is_empty(),
                }
                Some(octets.len())
            }
            Frame::Measured(layout) => {
                let end = measure::end(layout, &mut { octets }, at).ok()?;
                let view = View::at(layout, octets.get(..end)?, at * 8);
                step.reads.iter().for_each(|read| self.follow(read.index, view, &read.rest));
                Some(end)
            }
        }
    }

    fn subfields(&mut self, subfields: &Subfields, octets: &'a [u8], at: usize, needs_end: bool) -> Option<usize> {
        let (mut present, mut at) = subfields.compound.scan(octets, at)?;
        let wanted = if needs_end { u64::MAX } else { subfields.wanted };
        while present & wanted != 0 {
            let bit = present.leading_zeros();
            present ^= 1 << (63 - bit);
            let step = &subfields.steps[usize::from(subfields.step_of_bit[bit as usize])];
            at = match step.frame {
                // The commonest case takes no call.
                Frame::Fixed(len) => {
                    self.fields(&step.reads, octets, at * 8);
                    at + len
                }
                _ => self.step(step, octets, at, true)?,
            };
        }
        Some(at)
    }

    /// Hands over the `reads` of the value at bit `start`, as far as `octets` reach.
    #[inline(always)]
    fn fields(&mut self, reads: &[Read], octets: &'a [u8], start: usize) {
        for read in reads {
            let Some(through) = octets.get(..(start + read.end).div_ceil(8)) else { return };
            // A view of its own for each call lets the first stay in registers.
            let view = || View::at(read.layout, through, start + read.start);
            if read.is_plain {
                (self.visit)(read.index, view());
            } else if read.status.is_none_or(|status| extract(octets, start + status, 1) == 1) {
                self.follow(read.index, view(), &read.rest);
            }
        }
    }

    /// Hands over each value that `names` lead to from `view`.
    fn follow(&mut self, index: usize, view: View<'a>, names: &[String]) {
        let Some((name, rest)) = names.split_first() else { return (self.visit)(index, view) };
        match view.value() {
            Value::List(elements) if number(name).is_none() => {
                elements.for_each(|element| self.follow(index, element, names));
            }
            value => value.into_child(name).into_iter().for_each(|view| self.follow(index, view, rest)),
        }
    }
}
