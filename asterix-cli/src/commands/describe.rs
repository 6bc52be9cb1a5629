//! `asterix describe`.

use std::io::Write;

use asterix_core::registers::carriers;
use asterix_core::{Catalog, Edition, json};
use asterix_io::export::Description;
use asterix_io::table::FieldName;

use crate::args::{Describe, DescriptionFormat};
use crate::output::Output;
use crate::report::{Outcome, Stop};

pub fn run(arguments: &Describe, mut catalog: Catalog) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    let text = match arguments.format {
        DescriptionFormat::Text => text(arguments, &catalog)?,
        DescriptionFormat::Schema => schema(arguments, &catalog)?,
    };
    let mut output = Output::open(None)?;
    output.buffer.write_all(text.as_bytes())?;
    output.finish()
}

fn text(arguments: &Describe, catalog: &Catalog) -> Outcome<String> {
    let Some(first) = &arguments.category else { return Ok(Description::of_catalog(catalog).to_string()) };
    let (category, path) = match first.split_once('/') {
        Some((category, path)) => (category, Some(path)),
        None => (first.as_str(), arguments.item.as_deref()),
    };
    if category.eq_ignore_ascii_case("registers") {
        return Ok(match path {
            None | Some("") => Description::of_registers(catalog).to_string(),
            Some(path) => Description::of_register(catalog, path).map_err(Stop::failed)?.to_string(),
        });
    }
    let edition = edition_in_use(category, catalog)?;
    let Some(name) = path.map(FieldName::new) else { return Ok(Description::of_edition(edition).to_string()) };
    let description = Description::of_field(edition, &name).map_err(Stop::failed)?;
    Ok(format!("{description}{}", register_hint(edition, &name).unwrap_or_default()))
}

fn schema(arguments: &Describe, catalog: &Catalog) -> Outcome<String> {
    match (&arguments.category, &arguments.item) {
        (Some(category), None) if !category.contains('/') => Ok(json::schema(edition_in_use(category, catalog)?)),
        _ => Err(Stop::Failed("a schema is that of whole lines; name just a category, as in `describe 48`".into())),
    }
}

fn edition_in_use(category: &str, catalog: &Catalog) -> Outcome<Edition> {
    let category = crate::select::category(category).map_err(Stop::Failed)?;
    catalog.get(category).map_or_else(|| catalog.find(category, ""), Ok).map_err(Stop::failed)
}

/// Points to the registers, if the item carries any.
fn register_hint(edition: Edition, name: &FieldName) -> Option<String> {
    let carrier = carriers(edition.layout()).into_iter().find(|it| it.path.eq_ignore_ascii_case(&name.path()))?;
    let address = carrier.address.map(|address| format!(" {address:02X}")).unwrap_or_default();
    Some(format!("\n`decode --registers` shows its content, and `describe registers{address}` explains that.\n"))
}
