//! The checks that need to know a field's type. The macro calls each in a free `const _`, at the token to blame.
//!
//! A check passes over what another check reports: an invalid layout, or a width of 0.

use super::form::Form;
use super::lint::ends_with_fx;
use super::lookup::{find, follow, same};
use super::message::fail;
use super::parts::Part;
use crate::by_type::spec::Spec;
use crate::layout::bits::limits;
use crate::layout::selector::Selector;
use crate::layout::{Element, ElementKind, Layout, Notation};

/// The widest quantity whose every step survives the trip through `f64`.
const MAX_QUANTITY_BITS: u32 = 48;

/// The element of an integer or quantity type.
#[inline]
const fn adjustable(form: &Form) -> Option<&Element> {
    match &form.layout {
        Layout::Element(element) if form.adjustable => Some(element),
        _ => None,
    }
}

#[inline]
const fn is_quantity(form: &Form) -> bool {
    matches!(adjustable(form), Some(Element { kind: ElementKind::Quantity, .. }))
}

#[inline]
const fn is_invalid(form: &Form) -> bool {
    matches!(form.layout, Layout::Invalid)
}

/// `bits` suits the type.
#[track_caller]
#[inline]
pub const fn bits(form: Form, bits: u32) {
    let name = form.name;
    match (form.layout.bits(), form.adjustable) {
        (Some(0), true) if bits > MAX_QUANTITY_BITS => {
            fail!(
                "a quantity has at most ",
                [MAX_QUANTITY_BITS],
                " bits, as `f64` would lose steps of a wider one; use an integer"
            )
        }
        (Some(most @ 1..), true) if bits > most => {
            fail!(
                "`",
                name,
                "` holds ",
                [most],
                " bits, but the field is declared as ",
                [bits],
                "; use a wider integer"
            )
        }
        (Some(own), false) if own != bits => {
            fail!("`", name, "` has a width of ", [own], ", but the field is declared as ", [bits], "; remove `bits`")
        }
        (None, _) if !is_invalid(&form) => fail!("`", name, "` has no fixed width; remove `bits`"),
        _ => {}
    }
}

/// The field `label` has the `bits` that `what` has: a register, or its address.
#[track_caller]
#[inline]
pub const fn register(form: Form, spec: Spec, label: &str, what: &str, bits: u32) {
    match form.field(spec, None, "").bits() {
        Some(own) if own == bits || own == 0 => {}
        Some(own) => fail!(what, " has ", [bits], " bits, but `", label, "` has ", [own]),
        None if is_invalid(&form) => {}
        None => fail!(what, " has ", [bits], " bits, but `", label, "` has no fixed width"),
    }
}

/// `signed` suits the type.
#[track_caller]
#[inline]
pub const fn signed(form: Form) {
    let name = form.name;
    match adjustable(&form) {
        Some(Element { kind: ElementKind::Integer, signed: false, bits, .. }) => {
            fail!("`", name, "` cannot hold a negative value; use `i", [*bits], "`, or remove `signed`")
        }
        None if !is_invalid(&form) => {
            fail!("`signed` is for integers and quantities, and `", name, "` is neither; remove it")
        }
        _ => {}
    }
}

/// `unsigned` suits the type, which holds every value of the width.
#[track_caller]
#[inline]
pub const fn unsigned(form: Form, spec: Spec) {
    let name = form.name;
    match adjustable(&form) {
        Some(Element { kind: ElementKind::Integer, signed: true, bits, .. }) if spec.width(*bits) == *bits => {
            fail!(
                "`",
                name,
                "` cannot hold every value of ",
                [*bits],
                " unsigned bits; give fewer `bits`, or use `u",
                [*bits],
                "`"
            )
        }
        Some(Element { kind: ElementKind::Integer, signed: true, .. }) => {}
        _ if is_invalid(&form) => {}
        _ => fail!("`unsigned` is for `i8` to `i64`, and this field is `", name, "`; remove it"),
    }
}

#[inline]
const fn is_bool(form: &Form) -> bool {
    same(form.name, "bool") || is_invalid(form)
}

/// `inverted` suits the type.
#[track_caller]
#[inline]
pub const fn inverted(form: Form) {
    if !is_bool(&form) {
        fail!("`inverted` is for a `bool`, and this field is `", (form.name), "`; remove it");
    }
}

/// The field that `valid_if` or `valid_unless` names is a flag.
#[track_caller]
#[inline]
pub const fn flag(form: Form, name: &str) {
    if !matches!(form.layout, Layout::Element(Element { kind: ElementKind::Flag, .. }) | Layout::Invalid) {
        fail!(name, " is `", (form.name), "`, which is no flag; name a `bool`");
    }
}

/// How many fields of a group have a status bit, and how many a flag that says whether they are valid.
#[inline]
const fn conditions(form: &Form) -> (usize, usize) {
    let (mut fields, mut counts) = (form.layout.fields(), (0, 0));
    while let [field, rest @ ..] = fields {
        counts = (counts.0 + field.status().is_some() as usize, counts.1 + field.valid_if().is_some() as usize);
        fields = rest;
    }
    counts
}

/// No field behind a status bit has one of its own.
#[track_caller]
#[inline]
pub const fn status(form: Form) {
    if conditions(&form).0 > 0 {
        fail!(
            "the fields of `",
            (form.name),
            "` join this item's, and a field cannot have two status bits; remove one `status`"
        );
    }
}

/// An extent shows in JSON whenever it is present.
#[track_caller]
#[inline]
pub const fn extent(form: Form) {
    let with_status = conditions(&form).0;
    if with_status > 0 && with_status == form.layout.fields().len() {
        fail!(
            "every field of `",
            (form.name),
            "` has `status`, so JSON could not show that the extent is present; use a `bool` and `valid_if` for one"
        );
    }
}

/// No field of an extent with `valid_if` or `valid_unless` has such a word of its own.
#[track_caller]
#[inline]
pub const fn extent_with_flag(form: Form) {
    if conditions(&form).1 > 0 {
        fail!("the fields of `", (form.name), "` join this item's, and a field cannot depend on two flags; remove one");
    }
}

/// `lsb` suits the type.
#[track_caller]
#[inline]
pub const fn lsb(form: Form) {
    if same(form.name, "f32") {
        fail!(
            "an `f32` is sent as an IEEE 754 float, which has no `lsb`; for steps, write `f64` or a unit type such as `Metres`"
        );
    }
    if !is_quantity(&form) && !is_invalid(&form) {
        fail!(
            "`",
            (form.name),
            "` cannot hold a scaled value; use `f64` or a unit type such as `Metres`, or remove `lsb`"
        );
    }
}

/// `unit` suits the type.
#[track_caller]
#[inline]
pub const fn unit(form: Form) {
    if !same(form.name, "f64") && !same(form.name, "f32") && !is_invalid(&form) {
        fail!("`unit` names the unit of a plain `f64`, and this field is `", (form.name), "`; remove it");
    }
}

/// A `range` with no `lsb` suits the type, and the width reaches it to within a step. The macro checks scaled ranges.
#[track_caller]
#[inline]
pub const fn range(form: Form, spec: Spec, least: Option<i64>, greatest: Option<i64>) {
    let Some(element) = adjustable(&form) else {
        let is_decimal = matches!(form.layout, Layout::Element(Element { notation: Notation::Decimal, .. }));
        if !(is_invalid(&form) || form.is_number && is_decimal) {
            fail!("`range` is for integers and quantities, and `", (form.name), "` is neither; remove it");
        }
        return;
    };
    let bits = spec.width(element.bits);
    if bits > element.bits || bits == 0 {
        return;
    }
    if bits > 32 && !element.signed {
        fail!("an unsigned field of more than 32 bits is raw data, which has no `range`; remove it");
    }
    let (low, high) = limits(bits, element.signed && !(spec.is_unsigned() && bits < 64));
    if matches!(least, Some(least) if least < low.saturating_sub(1))
        || matches!(greatest, Some(greatest) if greatest > high.saturating_add(1))
    {
        fail!(
            "this range does not fit: ",
            [bits],
            " bits of `",
            (form.name),
            "` hold ",
            [low],
            " to ",
            [high],
            "; check `bits` and the sign"
        );
    }
}

/// Where a field stands.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    /// Among the bits of a fixed item or extent.
    Packed,
    /// As an item, a subfield or an element of a counted list.
    Octets,
    /// As an element of an FX-chained list.
    Chained,
    /// Behind a length octet.
    Prefixed,
    /// As a part of a sequence, but not its last.
    Part,
    /// As the last part of a sequence.
    LastPart,
}

/// The type has the words that it needs, and suits its place. The field has `count` values, which is 1 but in an array.
#[track_caller]
#[inline]
pub const fn field(form: Form, field: &str, place: Place, spec: Spec, has_lsb: bool, count: usize) {
    let name = form.name;
    if let Some(advice) = form.advice {
        fail!("`", field, "` ", advice);
    }
    if is_quantity(&form) && (spec.bits == 0 || !has_lsb) {
        let missing = match (spec.bits, has_lsb) {
            (0, false) => "`bits` and `lsb`, as in `bits = 16, lsb = 1 / 4`",
            (0, true) => "`bits`, as in `bits = 16`",
            _ => "`lsb`, as in `lsb = 1 / 4` or `lsb = 1`",
        };
        fail!("`", field, "` is a quantity, so it needs ", missing);
    }
    let width = match form.layout.bits() {
        Some(own) => Some((if form.adjustable { spec.width(own) } else { own }).saturating_mul(count as u32)),
        None if count != 1 => return,
        None => None,
    };
    match (place, width, &form.layout) {
        (_, _, Layout::Invalid) | (Place::Prefixed | Place::LastPart, None, _) => {}
        (Place::Part, None, layout) if layout.is_open_ended() => {
            fail!(
                "`",
                name,
                "` takes all the octets that are left; make `",
                field,
                "` the last part, or mark it `explicit`"
            )
        }
        (_, _, Layout::Octets(_)) => {
            fail!("`", name, "` takes its length from a length octet; make `", field, "` an `explicit` item")
        }
        (Place::Octets, None, layout) if layout.is_open_ended() => {
            fail!(
                "`",
                name,
                "` ends in `rest`, and no length bounds it in `",
                field,
                "`; use it only as the content of an `explicit` field, or as the last part of such content"
            )
        }
        (_, Some(0), _) => fail!("`", field, "` has a width of 0 bits; remove it"),
        (Place::Packed | Place::Chained, None, _) => {
            fail!(
                "`",
                name,
                "` has no fixed width, which `",
                field,
                "` needs here; give it a subfield or an item of its own"
            )
        }
        (Place::Chained, Some(bits), _) if bits % 8 == 0 && ends_with_fx(form) => {
            fail!("`", name, "` has a field for the FX bit, which `rep = fx` implies; remove that field")
        }
        (Place::Chained, Some(bits), _) if bits % 8 != 7 => {
            fail!(
                "each element of `",
                field,
                "` takes ",
                [bits],
                " bits, and with its FX bit that is not whole octets; give it 7, 15, 23, ... bits"
            )
        }
        (Place::Octets | Place::Prefixed, Some(bits), _) if bits % 8 != 0 => {
            fail!(
                "`",
                field,
                "` takes ",
                [bits],
                " bits, which is not whole octets; put it in a struct with `spare` bits, or correct its width"
            )
        }
        (Place::Prefixed, Some(bits), _) if bits > 254 * 8 => {
            fail!("`", field, "` takes ", [bits / 8], " octets, but a length octet covers at most 254")
        }
        _ => {}
    }
}

/// The sum of `widths` and `spare`, unless a width is unknown.
#[inline]
const fn total(mut widths: &[u32], spare: u32) -> Option<u32> {
    let mut sum = spare;
    while let [width, rest @ ..] = widths {
        if *width == 0 {
            return None;
        }
        sum += *width;
        widths = rest;
    }
    Some(sum)
}

/// The fields add up to the declared width.
#[track_caller]
#[inline]
pub const fn sum(name: &str, declared_text: &str, declared: u32, widths: &[u32], spare: u32) {
    if let Some(sum) = total(widths, spare)
        && sum != declared
    {
        let (verb, more) =
            if sum < declared { ("; add ", " more, as a field or as `spare`") } else { ("; take away ", "") };
        fail!(
            "`",
            name,
            "` is declared as ",
            declared_text,
            ", but its fields take ",
            [sum],
            " bits",
            verb,
            [sum.abs_diff(declared)],
            more
        );
    }
}

/// A part of an extended item is whole octets, with its FX bit if it has one.
#[track_caller]
#[inline]
pub const fn part(description: &str, widths: &[u32], spare: u32, has_fx: bool, names_fx: bool) {
    match total(widths, spare) {
        Some(sum) if has_fx && names_fx && sum % 8 == 0 => {
            fail!(description, " has a field for its FX bit, which `extended` implies; remove that field")
        }
        Some(sum) if has_fx && sum % 8 != 7 => {
            fail!(
                description,
                " takes ",
                [sum],
                " bits, and with its FX bit that is not whole octets; give it 7, 15, 23, ... bits"
            )
        }
        Some(sum) if !has_fx && sum % 8 != 0 => {
            fail!(
                description,
                " takes ",
                [sum],
                " bits and has no FX bit, so it is not whole octets; give it 8, 16, 24, ... bits"
            )
        }
        _ => {}
    }
}

/// The fields of the part at `index` repeat no mnemonic of the parts before it.
#[track_caller]
#[inline]
pub const fn mnemonics(parts: &[Part], index: usize) {
    let mut own = parts[index].fields();
    while let [field, more @ ..] = own {
        let mut before = parts.split_at(index).0;
        while let [part, rest @ ..] = before {
            if find(part.fields(), field.name).is_some() {
                fail!(
                    "the mnemonic `",
                    (field.name),
                    "` is also in an earlier part of this item; rename one with `name = \"...\"`"
                );
            }
            before = rest;
        }
        own = more;
    }
}

const NO_SUCH_CODE: &str =
    "; name an item or a field in its first part, as in \"000\" or \"020/TYP\", that is a code, flag or integer";

/// `report_type` names a code.
#[track_caller]
#[inline]
pub const fn report_type(record: Form, path: &str) {
    if follow(record.name, &record.layout, path).is_some() && Selector::find(&record.layout, path).is_none() {
        fail!("`", (record.name), "` has no field \"", path, "\" that can be a report type", NO_SUCH_CODE);
    }
}

/// A variant of a record is a UAP that can be told from the first one by the field at `path`.
#[track_caller]
#[inline]
pub const fn profile(first: Form, uap: Form, path: &str, case: u32) {
    let name = uap.name;
    if uap.advice.is_none() && is_invalid(&uap) {
        return;
    }
    if !matches!(uap.layout, Layout::Compound(compound) if compound.rules.is_some()) {
        fail!("`", name, "` is not a UAP; declare it with `#[asterix(uap)]`");
    }
    if follow(name, &uap.layout, path).is_none() {
        return;
    }
    let Some(selector) = Selector::find(&uap.layout, path) else {
        fail!("`", name, "` has no field \"", path, "\" that can select a UAP", NO_SUCH_CODE);
    };
    if case as u64 >> selector.bits != 0 {
        fail!("\"", path, "\" has ", [selector.bits], " bits, so it is never ", [case], "; correct the `case`");
    }
    let Some(expected) = Selector::find(&first.layout, path) else { return };
    let (mut ours, mut theirs) = (uap.layout.fields(), first.layout.fields());
    while let ([our, our_rest @ ..], [their, their_rest @ ..]) = (ours, theirs) {
        if our.position != their.position
            || !same(our.name, their.name)
            || selector.offset != expected.offset
            || selector.bits != expected.bits
        {
            fail!(
                "`",
                name,
                "` and `",
                (first.name),
                "` differ before \"",
                path,
                "\" is read; give them the same items at the same FRNs up to it"
            );
        }
        if our.position == selector.frn {
            return;
        }
        (ours, theirs) = (our_rest, their_rest);
    }
}
