//! Passes the records that meet some conditions.

use asterix_core::layout::Route;
use asterix_core::registers::Registers;
use asterix_core::{Catalog, Edition, RawRecord, View};

use super::condition::{Condition, Term};
use super::notes::Places;
use super::test::{Misfit, Test, misfit};
use crate::analysis::fields::field::{FieldError, editions_among};
use crate::analysis::fields::finder::Finder;
use crate::analysis::fields::register_field::{RegisterField, RegisterFinder};
use crate::shared::by_edition::ByEdition;
use crate::shared::notice::Notice;

/// Passes the records that meet all of some [conditions](Condition).
#[derive(Clone, Debug)]
pub struct Filter {
    /// The terms of all conditions.
    terms: Vec<KnownTerm>,
    registers: Registers,
    plans: ByEdition<Plan>,
    /// Which conditions the record at hand meets.
    met: Vec<bool>,
    notices: Vec<Notice>,
}

/// A term whose field exists.
#[derive(Clone, Debug)]
struct KnownTerm {
    term: Term,
    /// The index of its condition.
    condition: usize,
    /// Its field, if that is in a register.
    register_field: Option<RegisterField>,
    places: Places,
}

/// How the terms are tested in one edition.
#[derive(Clone, Debug)]
struct Plan {
    in_items: Finder,
    in_registers: Option<RegisterFinder>,
    /// For each term, the index of its condition, and its test unless the field need only be present.
    tests: Vec<(usize, Option<Test>)>,
}

impl Filter {
    /// With no conditions, every record passes.
    ///
    /// # Errors
    /// If no edition of `categories` has a field, or can hold a value that it should equal. No categories stand for the
    /// whole catalog.
    pub fn new(
        conditions: impl IntoIterator<Item = Condition>,
        catalog: &Catalog,
        categories: &[u8],
    ) -> Result<Self, FieldError> {
        let (editions, mut terms, mut met) = (editions_among(catalog, categories), Vec::new(), Vec::new());
        for condition in conditions {
            for term in condition.terms {
                let register_field = RegisterField::named(&term.field, catalog.registers())?;
                let term = KnownTerm { term, condition: met.len(), register_field, places: Places::default() };
                term.check(&editions)?;
                terms.push(term);
            }
            met.push(false);
        }
        Ok(Self {
            terms,
            registers: catalog.registers().clone(),
            plans: ByEdition::default(),
            met,
            notices: Vec::new(),
        })
    }

    /// Whether `record` meets every condition.
    pub fn passes(&mut self, record: &RawRecord<'_>) -> bool {
        let Self { terms, registers, plans, met, notices } = self;
        let Plan { in_items, in_registers, tests } =
            plans.get(record.edition(), || Plan::new(record.edition(), terms, registers, notices));
        met.fill(false);
        let mut unmet = met.len();
        let mut visit = |term: usize, view: View<'_>| {
            let (condition, test) = &tests[term];
            if !met[*condition] && test.as_ref().is_none_or(|test| test.holds(view)) {
                (met[*condition], unmet) = (true, unmet - 1);
            }
        };
        in_items.read(record, &mut visit);
        if let Some(finder) = in_registers {
            finder.load(record);
            finder.readings().iter().for_each(|reading| finder.read(reading, &mut visit));
        }
        unmet == 0
    }

    /// Takes the notices since the last call. One says if a path means different things in the categories that are met.
    pub fn notices(&mut self) -> Vec<Notice> {
        std::mem::take(&mut self.notices)
    }

    /// The same for the end of the input, with one for each field or value that none of its editions could have.
    pub fn last_notices(&mut self) -> Vec<Notice> {
        self.notices.extend(self.terms.iter().filter_map(|known| known.places.last_note(&known.term)));
        self.notices()
    }
}

impl Plan {
    #[cold]
    fn new(edition: Edition, terms: &mut [KnownTerm], registers: &Registers, notices: &mut Vec<Notice>) -> Self {
        let mut tests = Vec::new();
        for known in terms.iter_mut() {
            let routes = known.routes(edition);
            notices.extend(known.places.add(&known.term, edition, &routes));
            tests.push((known.condition, known.term.comparison.as_ref().map(|one| Test::new(one, &routes))));
        }
        let of_registers =
            || terms.iter().enumerate().filter_map(|(index, known)| Some((index, known.register_field.as_ref()?)));
        Self {
            in_items: Finder::new(edition, terms.iter().map(|known| &known.term.field).enumerate()),
            in_registers: of_registers().next().map(|_| RegisterFinder::new(edition, registers, of_registers())),
            tests,
        }
    }
}

impl KnownTerm {
    /// Where its field is in `edition`, if anywhere.
    fn routes(&self, edition: Edition) -> Vec<Route> {
        match &self.register_field {
            _ if !self.term.field.applies_to(edition) => Vec::new(),
            Some(field) => field.resolve().unwrap_or_default(),
            None => self.term.field.as_path().resolve([edition.layout()]).unwrap_or_default(),
        }
    }

    /// Refuses it if none of `editions` has its field, or if one of its values could meet it in none.
    fn check(&self, editions: &[Edition]) -> Result<(), FieldError> {
        let Term { field, comparison } = &self.term;
        if self.register_field.is_none() {
            field.resolve(editions)?;
        }
        let Some(comparison) = comparison else { return Ok(()) };
        let places = editions.iter().map(|&edition| (edition.category(), self.routes(edition)));
        let places: Vec<_> = places.filter(|(_, routes)| !routes.is_empty()).collect();
        for value in comparison.values() {
            let misfits = places.iter().map(|(category, routes)| {
                let misfit = misfit(field, comparison, value, routes)?;
                misfit.rules_out(comparison.operator).then_some((*category, misfit))
            });
            if let Some(reason) = misfits.collect::<Option<Vec<_>>>().and_then(|misfits| commonest_reason(&misfits)) {
                let remedy = match value.to_ascii_lowercase() {
                    text if text.contains(" and ") => "; for two conditions that must both hold, give each alone",
                    text if text.contains(" or ") => "; put commas between values, or a whole condition after `or`",
                    text if text.contains(',') => "; only = and != take a list",
                    _ => "",
                };
                return Err(FieldError(format!("{field} cannot be {value:?}: {reason}{remedy}")));
            }
        }
        Ok(())
    }
}

/// The reason that most of the editions give. If others have another, it names the category.
fn commonest_reason(misfits: &[(u8, Misfit)]) -> Option<String> {
    let count = |misfit: &Misfit| misfits.iter().filter(|(_, other)| other == misfit).count();
    let (category, misfit) = misfits.iter().max_by_key(|(_, misfit)| (misfit.is_comparable, count(misfit)))?;
    let place = if count(misfit) == misfits.len() { String::new() } else { format!("in CAT{category:03}, ") };
    Some(format!("{place}{}", misfit.reason))
}
