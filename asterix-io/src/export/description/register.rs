//! Describes the Comm-B registers.

use std::fmt::{self, Write};

use asterix_core::Catalog;
use asterix_core::layout::Route;
use asterix_core::registers::{RegisterType, carriers};

use super::item::{write_item, write_values};
use crate::analysis::fields::register_field::name_of;
use crate::shared::phrases::label;

/// Writes the part of `register` that `route` leads to, which may be all of it.
pub fn write(register: RegisterType, route: &Route, out: &mut String) -> fmt::Result {
    let (field, layout) = (route.fields().last(), route.layout());
    let (path, doc) = match field {
        Some(field) => (format!("{}/{route}", name_of(register)), field.doc),
        None => (name_of(register), register.title()),
    };
    writeln!(out, "Comm-B register {register}")?;
    let Some(wire) = register.wire_layout() else { return write_item(&path, doc, layout, out) };
    if field.is_none() {
        write_item(&path, doc, wire, out)?;
        writeln!(out, "\nIt is shown with those of these fields that apply:\n")?;
    } else {
        writeln!(out, "\n{path}  {}\n", label(doc))?;
    }
    write_values(layout, out)
}

pub fn write_list(catalog: &Catalog, out: &mut String) -> fmt::Result {
    writeln!(out, "Register  Content")?;
    for register in catalog.registers().iter() {
        let broadcast = if register.is_broadcast() { ", also as a broadcast" } else { "" };
        writeln!(out, "{:02X}        {}{broadcast}", register.address(), label(register.title()))?;
    }
    writeln!(out, "\n{:20}Carries", "Item")?;
    let in_use = catalog.editions().iter().filter(|edition| catalog.get(edition.category()) == Some(**edition));
    for edition in in_use {
        for carrier in carriers(edition.layout()) {
            let path = format!("I{:03}/{}", edition.category(), carrier.path);
            let address = carrier.address.map_or_else(|| "Any".into(), |address| format!("{address:02X}"));
            writeln!(out, "{path:19} {address}")?;
        }
    }
    Ok(())
}
