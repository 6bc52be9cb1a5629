//! Says where a condition may not do what was meant, from the editions that it has met.

use asterix_core::Edition;
use asterix_core::layout::Route;

use super::condition::{Operator, Term};
use super::meaning;
use super::test::{Misfit, misfit};
use crate::shared::notice::Notice;
use crate::shared::phrases::{label, listed};

/// For how many editions a note gives the reason.
const MAX_REASONS: usize = 3;

/// Where the field of one term is in the editions that have been met.
#[derive(Clone, Debug, Default)]
pub(super) struct Places {
    /// Each edition that has it.
    found: Vec<(Edition, Vec<Route>)>,
    /// The categories of those that do not.
    lacking: Vec<u8>,
    is_ambiguous: bool,
}

impl Places {
    /// Adds an edition, and gives a note the first time that the path means something else there than in another category.
    pub fn add(&mut self, term: &Term, edition: Edition, routes: &[Route]) -> Option<Notice> {
        let Some(route) = routes.first() else {
            self.lacking.push(edition.category());
            return None;
        };
        self.found.push((edition, routes.to_vec()));
        let differs = |(other, theirs): &&(Edition, Vec<Route>)| {
            other.category() != edition.category() && !meaning::is_alike(routes, theirs)
        };
        let (other, theirs) = self.found.iter().find(differs).filter(|_| !self.is_ambiguous)?;
        self.is_ambiguous = true;
        let (path, first, second) = (&term.field, other.category(), edition.category());
        let message = format!(
            "{path} means different things in CAT{first:03} ({}) and CAT{second:03} ({}); \
             write I{first:03}/{path} or I{second:03}/{path} for one of them",
            title(&theirs[0]),
            title(route)
        );
        Some(note(term, &message))
    }

    /// A note if the term could not be met in any of the editions, or if one of its values could not.
    pub fn last_note(&self, term: &Term) -> Option<Notice> {
        if self.found.is_empty() {
            let mut lacking: Vec<_> = self.lacking.iter().map(|category| format!("CAT{category:03}")).collect();
            lacking.sort();
            lacking.dedup();
            let message = format!("the records are of {}, where there is no {}", listed(&lacking), term.field);
            return (!lacking.is_empty()).then(|| note(term, &message));
        }
        let comparison = term.comparison.as_ref()?;
        comparison.values().find_map(|value| {
            let misfits = self.found.iter().map(|(_, routes)| misfit(&term.field, comparison, value, routes));
            let misfits: Vec<_> = misfits.collect::<Option<_>>()?;
            // `<` and `>` may well have a bound beyond what the field holds.
            let is_idle = comparison.operator == Operator::NotEqual
                || misfits.iter().all(|misfit| misfit.rules_out(comparison.operator));
            let reason = |((edition, _), misfit): (&(Edition, _), &Misfit)| {
                format!("in CAT{:03}, {}", edition.category(), misfit.reason)
            };
            let mut reasons: Vec<_> = self.found.iter().zip(&misfits).map(reason).take(MAX_REASONS).collect();
            reasons.dedup();
            is_idle.then(|| note(term, &format!("no record could have the value {value}: {}", reasons.join("; "))))
        })
    }
}

fn note(term: &Term, message: &str) -> Notice {
    Notice::remark(&format!("the condition {term}"), message)
}

/// What the definition calls the field at the end of `route`.
fn title(route: &Route) -> &'static str {
    let doc = route.fields().last().map_or("", |field| if field.doc.is_empty() { field.name } else { field.doc });
    label(doc).split([',', '.', ':']).next().unwrap_or_default()
}
