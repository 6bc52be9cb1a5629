//! Describes the Comm-B registers.

use std::io::{self, Write};

use asterix_core::Catalog;
use asterix_core::registers::{RegisterType, carriers};

use super::item::{write_item, write_values};
use crate::report::{Outcome, Stop};
use crate::spelling::label;

/// Writes the register or field that `path` names, such as `40` or `4,0/MCP`, or else the list of all.
pub fn write(path: Option<&str>, catalog: &Catalog, out: &mut Vec<u8>) -> Outcome {
    let Some(path) = path.filter(|path| !path.is_empty()) else { return Ok(write_list(catalog, out)?) };
    let mut names = path.split('/');
    let register = find(names.next().unwrap_or_default(), catalog)?;
    let heading = format!("registers/{:02X}", register.address());
    let (mut path, mut doc, mut layout) = (heading.clone(), register.title(), register.layout());
    for name in names {
        let choices = layout.children();
        let field = choices.iter().find(|field| field.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|field| field.name).collect();
            let hint = if names.is_empty() { "it is one value".into() } else { format!("it has {}", names.join(", ")) };
            Stop::Failed(format!("{path} has no {name}; {hint}"))
        })?;
        (path, doc, layout) = (format!("{path}/{}", field.name), field.doc, field.layout);
    }
    writeln!(out, "Comm-B register {register}")?;
    match register.wire_layout() {
        None => write_item(&path, doc, layout, out)?,
        Some(wire) => {
            if path == heading {
                write_item(&path, doc, wire, out)?;
                writeln!(out, "\nIt is shown with those of these fields that apply:\n")?;
            } else {
                writeln!(out, "\n{path}  {}\n", label(doc))?;
            }
            write_values(layout, out)?;
        }
    }
    Ok(())
}

fn find(name: &str, catalog: &Catalog) -> Outcome<RegisterType> {
    let address = u8::from_str_radix(&name.replacen(',', "", 1), 16).ok();
    address.and_then(|address| catalog.registers().get(address)).ok_or_else(|| {
        let known: Vec<_> = catalog.registers().iter().map(|known| format!("{:02X}", known.address())).collect();
        Stop::Failed(format!("{name:?} is not a known register; the known ones are {}", known.join(", ")))
    })
}

fn write_list(catalog: &Catalog, out: &mut Vec<u8>) -> io::Result<()> {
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
