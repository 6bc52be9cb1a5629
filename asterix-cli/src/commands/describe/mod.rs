//! `asterix describe`.

mod diagram;
mod item;
mod register;

use std::io::{self, Write};

use asterix_core::layout::Layout;
use asterix_core::registers::carriers;
use asterix_core::{Catalog, Edition};
use asterix_io::table::FieldName;

use crate::args::Describe;
use crate::output::target::Target;
use crate::report::{Outcome, Stop};
use crate::spelling::label;
use item::{spell_codes, write_item, write_slots};

pub fn run(arguments: &Describe, mut catalog: Catalog) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    let mut target = Target::open(None)?;
    let out = &mut target.buffer;
    let Some(first) = &arguments.category else {
        write_categories(&catalog, out)?;
        return target.finish();
    };
    let (category, path) =
        first.split_once('/').map_or((first.as_str(), None), |(category, path)| (category, Some(path)));
    if category.eq_ignore_ascii_case("registers") {
        register::write(path.or(arguments.item.as_deref()), &catalog, out)?;
        return target.finish();
    }
    let category = crate::select::category(category).map_err(Stop::Failed)?;
    let edition = catalog.get(category).map_or_else(|| catalog.find(category, ""), Ok).map_err(Stop::failed)?;
    match path.or(arguments.item.as_deref()).map(FieldName::new) {
        None => write_uaps(edition, out)?,
        Some(name) => {
            let found = name.find(edition).map_err(Stop::failed)?;
            writeln!(out, "{edition}")?;
            write_item(&format!("I{category:03}/{}", name.path().to_uppercase()), found.doc, found.layout, out)?;
            write_carried(edition, &name.path().to_uppercase(), out)?;
        }
    }
    target.finish()
}

/// Points to the registers, if the item at `path` carries any.
fn write_carried(edition: Edition, path: &str, out: &mut Vec<u8>) -> io::Result<()> {
    let Some(carrier) = carriers(edition.layout()).into_iter().find(|carrier| carrier.path == path) else {
        return Ok(());
    };
    let address = carrier.address.map(|address| format!(" {address:02X}")).unwrap_or_default();
    writeln!(out, "\n`decode --registers` shows its content, and `describe registers{address}` explains that.")
}

fn write_categories(catalog: &Catalog, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "CAT  {:24}Records", "Editions")?;
    for editions in catalog.editions().chunk_by(|a, b| a.category() == b.category()) {
        let (names, newest) =
            (editions.iter().map(|edition| edition.name()).collect::<Vec<_>>(), editions[editions.len() - 1]);
        writeln!(out, "{:03}  {:24}{}", newest.category(), names.join(", "), label(newest.title()))?;
    }
    Ok(())
}

fn write_uaps(edition: Edition, out: &mut Vec<u8>) -> io::Result<()> {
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
fn write_uap(uap: &'static Layout, out: &mut Vec<u8>) -> io::Result<()> {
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
