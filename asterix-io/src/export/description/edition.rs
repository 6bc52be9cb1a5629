//! Describes a catalog, and the UAPs of an edition.

use std::fmt::{self, Write};

use asterix_core::layout::Layout;
use asterix_core::{Catalog, Edition};

use super::item::{column_width, spell_codes, write_slots};
use crate::shared::phrases::label;

pub fn write_categories(catalog: &Catalog, out: &mut String) -> fmt::Result {
    let categories: Vec<_> = catalog.editions().chunk_by(|a, b| a.category() == b.category()).collect();
    let names = |editions: &[Edition]| editions.iter().map(|edition| edition.name()).collect::<Vec<_>>().join(", ");
    let width = column_width(24, categories.iter().map(|editions| names(editions)));
    writeln!(out, "CAT  {:width$}Records", "Editions")?;
    categories.iter().try_for_each(|editions| {
        let newest = editions[editions.len() - 1];
        writeln!(out, "{:03}  {:width$}{}", newest.category(), names(editions), label(newest.title()))
    })
}

pub fn write_uaps(edition: Edition, out: &mut String) -> fmt::Result {
    writeln!(out, "{edition}  {}", label(edition.title()))?;
    if !edition.reads().is_empty() {
        writeln!(out, "Also reads {}", edition.reads().join(", "))?;
    }
    let Layout::Profiles(profiles) = edition.layout() else {
        return write_uap(edition.layout(), out);
    };
    profiles.cases_with_codes().try_for_each(|(case, codes)| {
        writeln!(out, "\n{}, where {} is {}", case.name, profiles.select, spell_codes(codes))?;
        write_uap(case.layout, out)
    })
}

/// The items, then the fields that `asterix targets` takes.
fn write_uap(uap: &'static Layout, out: &mut String) -> fmt::Result {
    write_slots("FRN  Item", uap.fields(), out)?;
    for entries in uap.declarations().chunk_by(|one, next| one.role.is_of_site() == next.role.is_of_site()) {
        writeln!(
            out,
            "\n{}",
            if entries[0].role.is_of_site() { "The site comes from" } else { "A target comes from" }
        )?;
        for entry in entries.iter().filter(|entry| !entry.to_string().is_empty()) {
            writeln!(out, "  {:15}{entry}", entry.role)?;
        }
    }
    Ok(())
}
