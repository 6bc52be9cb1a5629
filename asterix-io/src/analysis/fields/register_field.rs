//! Fields of Comm-B registers by name: `registers/40/MCP`.

use std::fmt;

use asterix_core::layout::{Path, Route};
use asterix_core::registers::{Reading, RegisterType, Registers};
use asterix_core::{Edition, FieldPlan, RawRecord, View};

use super::field::{FieldError, FieldName};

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
    pub fn new(register: RegisterType, path: &str) -> Self {
        let slash = if path.is_empty() { "" } else { "/" };
        Self { name: FieldName::of_any_category(format!("{}{slash}{path}", name_of(register))), register }
    }

    /// `None` if `name` is not about registers. A typing error is refused with the choices.
    pub fn named(name: &FieldName, registers: &Registers) -> Result<Option<Self>, FieldError> {
        let is_of_registers = name.as_path().names().next().is_some_and(|first| first.eq_ignore_ascii_case(PREFIX));
        is_of_registers.then(|| Self::checked(name.clone(), registers)).transpose()
    }

    /// The same for a name without its first part, such as `40/MCP`.
    pub fn at(path: &str, registers: &Registers) -> Result<Self, FieldError> {
        Self::checked(FieldName::new(&format!("{PREFIX}/{path}")), registers)
    }

    fn checked(name: FieldName, registers: &Registers) -> Result<Self, FieldError> {
        let digits = name.as_path().names().nth(1);
        let address = digits.and_then(|digits| u8::from_str_radix(&digits.replace(',', ""), 16).ok());
        let Some(register) = address.and_then(|address| registers.get(address)) else {
            let known: Vec<_> = registers.iter().map(|known| format!("{:02X}", known.address())).collect();
            let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
            return Err(FieldError(format!("{name} names no known register; those are {known}")));
        };
        let field = Self { name, register };
        field.resolve().map(|_| field)
    }

    /// The path from the register's content.
    pub fn path(&self) -> Path<'_> {
        let after_prefix = self.name.as_path().split_first().and_then(|(_, rest)| rest.split_first());
        after_prefix.map_or(Path::new(""), |(_address, rest)| rest)
    }

    /// Where it leads in the register, with at least one route.
    pub fn resolve(&self) -> Result<Vec<Route>, FieldError> {
        self.path().resolve([self.register.layout()]).map_err(|error| error.after(&name_of(self.register)).into())
    }
}

/// `registers/40`.
pub(crate) fn name_of(register: RegisterType) -> String {
    format!("{PREFIX}/{:02X}", register.address())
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
            plan: FieldPlan::new(fields[0].1.register.layout(), fields.iter().map(|(_, field)| field.path().as_str())),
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
