//! Fields of Comm-B registers by name: `registers/40/MCP`.

use std::fmt;

use asterix_core::layout::{Field, Layout};
use asterix_core::registers::{Reading, RegisterType, Registers};
use asterix_core::{Edition, FieldPlan, RawRecord, View};

use super::field::{FieldError, FieldName, names};

/// The first part of the name, as in JSON.
const PREFIX: &str = "registers";

/// A register, or a field of one.
#[derive(Clone, Debug)]
pub(crate) struct RegisterField {
    name: FieldName,
    pub register: RegisterType,
}

impl PartialEq for RegisterField {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl RegisterField {
    /// The field at `path` in `register`.
    pub fn new(register: RegisterType, path: &[String]) -> Self {
        let names = [&[PREFIX.to_owned(), format!("{:02X}", register.address())], path].concat();
        Self { name: FieldName::of_any_category(names), register }
    }

    /// `None` if `name` is not about registers. A typing error is refused with the choices.
    pub fn named(name: &FieldName, registers: &Registers) -> Result<Option<Self>, FieldError> {
        if !name.names.first().is_some_and(|first| first.eq_ignore_ascii_case(PREFIX)) {
            return Ok(None);
        }
        let address = name.names.get(1).and_then(|digits| u8::from_str_radix(&digits.replace(',', ""), 16).ok());
        let Some(register) = address.and_then(|address| registers.get(address)) else {
            let known: Vec<_> = registers.iter().map(|known| format!("{:02X}", known.address())).collect();
            let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
            return Err(FieldError(format!("{name} names no known register; those are {known}")));
        };
        let field = Self { name: name.clone(), register };
        field.layouts().map(|_| Some(field))
    }

    /// The names that lead to it from the register's content.
    pub fn path(&self) -> &[String] {
        &self.name.names[2..]
    }

    /// Its layout, or one for each case that has it.
    pub fn layouts(&self) -> Result<Vec<&'static Layout>, FieldError> {
        let mut layouts = vec![self.register.layout()];
        for name in self.path() {
            let choices: Vec<&Field> = layouts.iter().flat_map(|layout| layout.children()).collect();
            layouts =
                choices.iter().filter(|field| field.name.eq_ignore_ascii_case(name)).map(|it| it.layout).collect();
            if layouts.is_empty() {
                return Err(FieldError(match names(&choices).join(", ") {
                    none if none.is_empty() => format!("there is no field {self}: nothing lies under a single value"),
                    choices => format!("there is no field {self}; the choices there are {choices}"),
                }));
            }
        }
        Ok(layouts)
    }
}

impl fmt::Display for RegisterField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

/// Finds numbered fields in the registers of a record.
#[derive(Clone, Debug)]
pub(crate) struct RegisterFinder {
    registers: Registers,
    wanted: Vec<Wanted>,
    readings: Vec<Reading>,
}

/// The fields of one register.
#[derive(Clone, Debug)]
struct Wanted {
    address: u8,
    plan: FieldPlan,
    /// The number of each of the plan's paths.
    numbers: Vec<usize>,
}

impl RegisterFinder {
    pub fn new<'f>(
        edition: Edition,
        registers: &Registers,
        fields: impl Iterator<Item = (usize, &'f RegisterField)>,
    ) -> Self {
        let mut fields: Vec<_> = fields.filter(|(_, field)| field.name.applies_to(edition)).collect();
        fields.sort_by_key(|(_, field)| field.register.address());
        let wanted = fields.chunk_by(|(_, one), (_, next)| one.register.address() == next.register.address());
        let wanted = wanted.map(|fields| Wanted {
            address: fields[0].1.register.address(),
            plan: FieldPlan::new(fields[0].1.register.layout(), fields.iter().map(|(_, field)| field.path().join("/"))),
            numbers: fields.iter().map(|(number, _)| *number).collect(),
        });
        Self { registers: registers.clone(), wanted: wanted.collect(), readings: Vec::new() }
    }

    /// Takes the registers of the next record.
    pub fn load(&mut self, record: &RawRecord<'_>) {
        self.registers.read(record.view(), &mut self.readings);
    }

    /// The registers of that record, in wire order.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// Whether a field of this register is wanted.
    pub fn wants(&self, reading: &Reading) -> bool {
        self.wanted.iter().any(|wanted| wanted.address == reading.address())
    }

    /// Calls `visit` with the number and value of each field that `reading` has.
    pub fn read<'a>(&self, reading: &'a Reading, mut visit: impl FnMut(usize, View<'a>)) {
        let wanted = self.wanted.iter().find(|wanted| wanted.address == reading.address());
        if let Some((wanted, content)) = wanted.zip(reading.view()) {
            wanted.plan.read(content, |index, view| visit(wanted.numbers[index], view));
        }
    }
}
