//! Resolves a path against a layout.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use alloc::borrow::ToOwned;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::nearest::nearest;
use super::outline::Outline;
use super::path::{Path, field_meant, is_spelling_of, number};
use super::structure::{Field, Layout};

impl Path<'_> {
    /// Where it leads in `layouts`: a route for each of them, and for each variant or UAP, that has it. There is at
    /// least one.
    ///
    /// # Errors
    /// If there is none.
    pub fn resolve(self, layouts: impl IntoIterator<Item = &'static Layout>) -> Result<Vec<Route>, PathError> {
        let (layouts, mut search): (Vec<_>, _) = (layouts.into_iter().collect(), Search::default());
        layouts.iter().for_each(|layout| search.follow(self, layout));
        if !search.routes.is_empty() {
            return Ok(search.routes);
        }
        let Search { depth, choices, len, .. } = search;
        Err(PathError { prefix: String::new(), path: self.as_str().to_owned(), depth, choices, len, layouts })
    }
}

/// The way from a layout to the place that a [`Path`] names. Displays as that path, spelled as in JSON.
#[derive(Clone, Debug)]
pub struct Route {
    steps: Vec<Step>,
    layout: &'static Layout,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Field { field: &'static Field, siblings: &'static [Field] },
    Element(usize),
    EachElement,
}

impl Route {
    /// The layout at its end.
    #[inline]
    pub fn layout(&self) -> &'static Layout {
        self.layout
    }

    /// The fields on the way, outermost first. In a record, the first is the item.
    #[inline]
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + '_ {
        self.steps.iter().filter_map(|step| match step {
            Step::Field { field, .. } => Some(*field),
            Step::Element(_) | Step::EachElement => None,
        })
    }

    /// Whether it leads through a list to each element, and so to any number of values.
    #[inline]
    pub fn is_repeated(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::EachElement))
    }

    /// The route to each flag on the way that says whether a value is [valid](Field::valid_if), with the bit that says so.
    #[inline]
    pub fn validity_flags(&self) -> impl Iterator<Item = (Self, bool)> + '_ {
        self.steps.iter().enumerate().filter_map(|(depth, step)| {
            let &Step::Field { field, siblings } = step else { return None };
            let (position, bit) = field.valid_if()?;
            let flag = siblings.iter().find(|flag| flag.position == position)?;
            let steps = [&self.steps[..depth], &[Step::Field { field: flag, siblings }]].concat();
            Some((Self { steps, layout: flag.layout }, bit))
        })
    }
}

impl fmt::Display for Route {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.steps.iter().filter_map(|step| match step {
            Step::Field { field, .. } => Some(field.name.to_owned()),
            Step::Element(index) => Some(index.to_string()),
            Step::EachElement => None,
        });
        f.pad(&names.collect::<Vec<_>>().join("/"))
    }
}

#[derive(Default)]
struct Search {
    routes: Vec<Route>,
    /// The way to the layout at hand.
    steps: Vec<Step>,
    /// The most names that led somewhere before one failed, and the names that could have stood in its place.
    depth: usize,
    choices: Vec<&'static str>,
    /// The length of the array there, if that name was a number past its end.
    len: Option<usize>,
}

impl Search {
    #[inline]
    fn follow(&mut self, path: Path<'_>, layout: &'static Layout) {
        let Some((name, rest)) = path.split_first() else {
            return self.routes.push(Route { steps: self.steps.clone(), layout });
        };
        match layout.outline() {
            Outline::Fields { fields, unknown } => {
                match field_meant(fields, name).or(unknown.filter(|unknown| is_spelling_of(name, unknown.name))) {
                    Some(field) => self.descend(Step::Field { field, siblings: fields }, rest, field.layout),
                    None => self.fail_among(fields),
                }
            }
            Outline::List(element) => match number(name) {
                Some(index) if index >= layout.most_elements() => self.fail_past(layout.most_elements()),
                Some(index) => self.descend(Step::Element(index), rest, element),
                None => self.descend(Step::EachElement, path, element),
            },
            Outline::Cases(cases) => {
                for (index, case) in cases.iter().enumerate() {
                    if cases[..index].iter().all(|earlier| earlier.name != case.name) {
                        self.follow(path, case.layout);
                    }
                }
            }
            Outline::Content(content) => self.follow(path, content),
            Outline::Integer(_) | Outline::Quantity(_) | Outline::Text => self.fail_among(&[]),
        }
    }

    #[inline]
    fn descend(&mut self, step: Step, path: Path<'_>, layout: &'static Layout) {
        self.steps.push(step);
        self.follow(path, layout);
        self.steps.pop();
    }

    /// Notes that the next name is none of `fields`.
    #[inline]
    fn fail_among(&mut self, fields: &'static [Field]) {
        if self.fails_deepest() {
            for field in fields {
                self.choices.extend((!self.choices.contains(&field.name)).then_some(field.name));
            }
        }
    }

    /// Notes that it is a number past the end of an array of `len`.
    #[inline]
    fn fail_past(&mut self, len: usize) {
        if self.fails_deepest() {
            self.len = self.len.max(Some(len));
        }
    }

    /// Whether no other way got further. It forgets those that failed sooner.
    #[inline]
    fn fails_deepest(&mut self) -> bool {
        let depth = self.steps.iter().filter(|step| !matches!(step, Step::EachElement)).count();
        if depth > self.depth {
            (self.depth, self.choices, self.len) = (depth, Vec::new(), None);
        }
        depth == self.depth
    }
}

/// A [`Path`] that leads nowhere.
///
/// Displays as `there is no field 041/LATT; 041 has LAT, LON; did you mean 041/LAT?`.
#[derive(Clone)]
pub struct PathError {
    /// What stood before the path, with its slash.
    prefix: String,
    path: String,
    depth: usize,
    choices: Vec<&'static str>,
    len: Option<usize>,
    layouts: Vec<&'static Layout>,
}

impl PathError {
    /// The same error for a path that was written after `prefix`, such as `I048` or `registers/40`.
    #[must_use]
    #[inline]
    pub fn after(self, prefix: &str) -> Self {
        Self { prefix: format!("{prefix}/{}", self.prefix), ..self }
    }

    /// How many names of the path, from the first, are right.
    #[inline]
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The names that can follow those.
    #[inline]
    pub fn choices(&self) -> &[&'static str] {
        &self.choices
    }

    /// The right path that is nearest to it, unless none has anything in common with it.
    #[inline]
    pub fn nearest(&self) -> Option<String> {
        nearest(Path::new(&self.path), &self.layouts).map(|path| format!("{}{}", self.prefix, path.as_str()))
    }
}

impl fmt::Display for PathError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { prefix, path, depth, choices, .. } = self;
        write!(f, "there is no field {prefix}{path}")?;
        let right = Path::new(prefix).names().chain(Path::new(path).names().take(*depth));
        match (right.collect::<Vec<_>>().join("/").as_str(), choices.join(", ").as_str(), self.len) {
            (_, "", Some(len)) => write!(f, ": the array has {len} elements, which count from 0")?,
            ("", "", _) => f.write_str(": this is a single value")?,
            (parent, "", _) => write!(f, ": {parent} is a single value")?,
            ("", choices, _) => write!(f, "; the choices are {choices}")?,
            (parent, choices, _) => write!(f, "; {parent} has {choices}")?,
        }
        self.nearest().map_or(Ok(()), |nearest| write!(f, "; did you mean {nearest}?"))
    }
}

impl fmt::Debug for PathError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PathError").field(&self.to_string()).finish()
    }
}

impl core::error::Error for PathError {}
