//! Works out once, from the declarations of a UAP, which fields to read and how to scale them.

use asterix_core::layout::{Declaration, Element, ElementKind, Layout, Notation, Outline, Path, Role, Route, Test};
use asterix_core::{FieldPlan, Value, View};

use crate::shared::conventions::is_time_of_day;

/// The declarations of one UAP, and the values that the last record had for them.
#[derive(Debug)]
pub(super) struct Plan {
    fields: FieldPlan,
    /// The tests of `when`, or `None` if no record is a target.
    when: Option<Vec<Check>>,
    validity_flags: Vec<ValidityFlag>,
    pub entries: Vec<Entry>,
    /// The bits of each field that is present.
    values: Vec<Option<u64>>,
    /// The characters of each field that has too many for `values`.
    texts: Vec<String>,
}

#[derive(Debug)]
pub(super) struct Entry {
    pub role: Role,
    /// The same field twice, unless the role takes a pair.
    pub operands: [Operand; 2],
    pub constant: Option<bool>,
    checks: Vec<Check>,
}

/// A field, and the way from its bits to the unit of its role.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Operand {
    slot: usize,
    pub element: Option<&'static Element>,
    /// How far the bits are shifted up and down again to extend their sign.
    sign_shift: u32,
    /// Whether the bits are those of an `f64`.
    is_float: bool,
    numerator: f64,
    denominator: f64,
    offset: f64,
}

#[derive(Debug)]
struct Check {
    slot: usize,
    codes: &'static [u32],
    must_hold: bool,
}

/// A field that counts only while a flag has this bit.
#[derive(Debug)]
struct ValidityFlag {
    slot: usize,
    flag: usize,
    bit: u64,
}

impl Operand {
    #[inline]
    pub fn quantity(&self, bits: u64) -> f64 {
        let steps = (bits << self.sign_shift).cast_signed() >> self.sign_shift;
        let steps = if self.is_float { f64::from_bits(bits) } else { steps as f64 };
        steps * self.numerator / self.denominator + self.offset
    }

    /// The quantity at which the bits start again from 0.
    pub fn period(&self) -> f64 {
        let bits = self.element.map_or(0, |element| element.bits.min(63));
        (1u64 << bits) as f64 * self.numerator / self.denominator
    }

    pub fn flag(&self, bits: u64) -> bool {
        (bits == 1) != self.element.is_some_and(|element| element.inverted)
    }
}

impl Plan {
    /// For the records of `record` that have this `uap`, which is the same layout unless there are several.
    pub fn new(record: &'static Layout, uap: &'static Layout) -> Self {
        let mut builder = PlanBuilder { uap, paths: Vec::new(), validity_flags: Vec::new() };
        let (reports, others): (Vec<&Declaration>, _) =
            uap.declarations().iter().partition(|declaration| declaration.role == Role::Report);
        let when = reports.first().map(|report| builder.checks(report));
        let mut entries: Vec<_> = others.into_iter().map(|declaration| builder.entry(declaration)).collect();
        // A service message dates the reports around it.
        if let Some(item) = uap.fields().iter().find(|item| when.is_none() && is_time_of_day(item.layout)) {
            let operands = [builder.operand(item.name, Role::TimeOfDay, 0); 2];
            entries.push(Entry { role: Role::TimeOfDay, operands, constant: None, checks: Vec::new() });
        }
        let PlanBuilder { paths, validity_flags, .. } = builder;
        let (values, texts) = (vec![None; paths.len()], vec![String::new(); paths.len()]);
        Self { fields: FieldPlan::new(record, paths), when, validity_flags, entries, values, texts }
    }

    #[inline]
    pub fn read(&mut self, record: View<'_>) {
        let Self { fields, values, texts, .. } = self;
        values.fill(None);
        let slots = &mut values[..];
        fields.read(
            record,
            #[inline(always)]
            move |slot, field| {
                slots[slot] = match field.bits() {
                    None => without_bits(field, &mut texts[slot]),
                    bits => bits,
                }
            },
        );
        for validity in &self.validity_flags {
            if values[validity.flag] != Some(validity.bit) {
                values[validity.slot] = None;
            }
        }
    }

    /// Whether the record is a target, or `None` if it lacks the field that says so.
    #[inline]
    pub fn is_target(&self) -> Option<bool> {
        let Some(when) = &self.when else { return Some(false) };
        let mut verdict = Some(true);
        for check in when {
            match self.values[check.slot] {
                None => verdict = None,
                Some(_) if self.passes(check) => {}
                Some(_) => return Some(false),
            }
        }
        verdict
    }

    /// The bits of an entry's fields, if the record has them and passes its tests.
    #[inline]
    pub fn bits(&self, entry: &Entry) -> Option<[u64; 2]> {
        let bits = match entry.constant {
            Some(_) => [0; 2],
            None => [self.values[entry.operands[0].slot]?, self.values[entry.operands[1].slot]?],
        };
        entry.checks.iter().all(|check| self.passes(check)).then_some(bits)
    }

    #[inline]
    fn passes(&self, check: &Check) -> bool {
        let is_among = |bits| check.codes.iter().any(|&code| u64::from(code) == bits);
        self.values[check.slot].is_some_and(is_among) == check.must_hold
    }

    /// Puts the characters of a field in `text`, without padding. A field of only spaces and zeros gives none.
    pub fn spell(&self, field: &Operand, bits: u64, text: &mut String) {
        text.clear();
        let codes = |width: u32, size: u32| (0..width / size).rev().map(move |index| (bits >> (index * size)) as u8);
        let zero = match field.element {
            Some(&Element { kind: ElementKind::Icao, bits: width @ ..=64, .. }) => {
                text.extend(codes(width, 6).map(|code| char::from(((code & 63) ^ 32) + 32)));
                '@'
            }
            Some(&Element { bits: width @ ..=64, .. }) => {
                text.extend(codes(width, 8).map(char::from));
                '\0'
            }
            _ => {
                text.push_str(&self.texts[field.slot]);
                '\0'
            }
        };
        let is_blank = text.trim_start_matches([' ', zero]).is_empty();
        text.truncate(if is_blank { 0 } else { text.trim_end_matches([' ', '\0']).len() });
    }
}

/// What stands for a field that has no plain bits: those of a float as an `f64`, or 0 for long text, which is `kept`.
/// A float or decimal digits that are no number count as absent.
#[cold]
fn without_bits(field: View<'_>, kept: &mut String) -> Option<u64> {
    match (field.value(), field.layout().outline()) {
        (Value::Quantity(value), Outline::Quantity(_)) => value.is_finite().then_some(value.to_bits()),
        (Value::Text(text), Outline::Text | Outline::Content(_)) => {
            kept.clear();
            kept.extend(text.chars());
            Some(0)
        }
        _ => None,
    }
}

/// A plan in the making. The index of a path is its slot.
struct PlanBuilder {
    uap: &'static Layout,
    paths: Vec<String>,
    validity_flags: Vec<ValidityFlag>,
}

impl PlanBuilder {
    fn entry(&mut self, declaration: &Declaration) -> Entry {
        let Declaration { role, paths, constant, .. } = *declaration;
        let operands = match paths {
            [] => [Operand::default(); 2],
            [item] if role == Role::Source => {
                let fields = self.follow(item).0.fields();
                [0, 1].map(|index| self.operand(&format!("{item}/{}", fields[index].name), role, index))
            }
            [only] => [self.operand(only, role, 0); 2],
            [first, second, ..] => [self.operand(first, role, 0), self.operand(second, role, 1)],
        };
        Entry { role, operands, constant, checks: self.checks(declaration) }
    }

    fn checks(&mut self, declaration: &Declaration) -> Vec<Check> {
        let tests = declaration.only_if.iter().map(|test| (test, true));
        let tests = tests.chain(declaration.unless.iter().map(|test| (test, false)));
        tests.map(|(test, must_hold)| self.check(test, must_hold)).collect()
    }

    fn check(&mut self, test: &Test, must_hold: bool) -> Check {
        let field = self.operand(test.path, Role::Report, 0);
        let codes = match test.codes {
            [] if field.flag(1) => &[1],
            [] => &[0],
            codes => codes,
        };
        Check { slot: field.slot, codes, must_hold }
    }

    fn operand(&mut self, path: &str, role: Role, index: usize) -> Operand {
        let (layout, flags) = self.follow(path);
        let slot = self.slot(path);
        for (flag, bit) in flags {
            let flag = self.slot(&flag);
            self.validity_flags.push(ValidityFlag { slot, flag, bit: bit.into() });
        }
        let Layout::Element(element) = layout else { return Operand { slot, ..Operand::default() } };
        let factor =
            role.units(index).iter().find(|(unit, _)| *unit == element.unit).map_or(1.0, |&(_, factor)| factor);
        // Dividing by 100 gives the nearest number, where multiplying by 0.01 may not.
        let (above, below) = if (1.0 / factor).fract() == 0.0 { (1.0, 1.0 / factor) } else { (factor, 1.0) };
        Operand {
            slot,
            element: Some(element),
            sign_shift: if element.signed { 64u32.saturating_sub(element.bits) } else { 0 },
            is_float: element.notation == Notation::Float,
            numerator: element.lsb.numerator as f64 * above,
            denominator: element.lsb.denominator as f64 * below,
            offset: element.offset() * above / below,
        }
    }

    fn slot(&mut self, path: &str) -> usize {
        self.paths.iter().position(|known| known == path).unwrap_or_else(|| {
            self.paths.push(path.to_owned());
            self.paths.len() - 1
        })
    }

    /// The layout at a path, and each flag on the way that says whether it is valid. The derive has checked that the
    /// path has one route.
    fn follow(&self, path: &str) -> (&'static Layout, Vec<(String, bool)>) {
        let routes = Path::new(path).resolve([self.uap]).unwrap_or_default();
        let flags = routes.iter().flat_map(Route::validity_flags).map(|(flag, bit)| (flag.to_string(), bit));
        (routes.first().map_or(self.uap, |route| route.layout().content()), flags.collect())
    }
}
