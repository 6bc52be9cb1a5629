//! Slips in the numbers of editions, items, FRNs and subfields.

use syn::{Attribute, Data, DeriveInput, Member};

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::{Compound, Field, Record, Slot};
use crate::written::Written;

/// `reads` naming an edition that is not older.
pub fn editions(Record { edition, reads, .. }: &Record, attributes: &[Attribute], out: &mut Warnings<'_>) {
    // The major and the minor number, as one that orders them.
    let numbers = |name: &str| {
        let mut parts = name.split(['.', '-']).map(|number| number.parse::<u32>().unwrap_or(0));
        parts.next().unwrap_or(0) << 8 | parts.next().unwrap_or(0)
    };
    // A variant builds on the edition whose numbers it has.
    let is_older = |name: &str| {
        if edition.contains('-') {
            name != edition && numbers(name) <= numbers(edition)
        } else {
            numbers(name) < numbers(edition)
        }
    };
    let tokens = Written::find(attributes, "reads").map(|list| list.entries()).unwrap_or_default();
    for (name, token) in reads.iter().zip(tokens).filter(|(name, _)| !is_older(name)) {
        let fault = if name == edition {
            format!("{name} is this edition itself")
        } else {
            format!("{name} is newer than {edition}, so its records may hold what this edition misreads")
        };
        out.add(Lint::ReadsNewer, At(token.span(), attributes), format!("{fault}; list only older editions"));
    }
}

pub fn slots(input: &DeriveInput, item: &Compound<'_>, out: &mut Warnings<'_>) {
    if item.presence_octets == 0 && item.base.is_none() {
        counted_fx(item, out);
    }
    match item.uap {
        Some(_) => item.slots.iter().for_each(|slot| item_number(&slot.field, out)),
        None => bit_numbers(input, &item.slots, out),
    }
}

/// Numbers that run 1 to 7, 9 to 15 and so on, with no other gap.
fn counted_fx(Compound { slots, uap, .. }: &Compound<'_>, out: &mut Warnings<'_>) {
    let rfs = uap.as_ref().and_then(|uap| uap.rfs.as_ref()).map(|frn| frn.value);
    let is_taken = |wanted| rfs == Some(wanted) || slots.iter().any(|slot| slot.position() == wanted);
    let word = if uap.is_some() { "frn" } else { "subfield" };
    if (1..=slots.last().map_or(0, Slot::position)).all(|wanted| is_taken(wanted) == (wanted % 8 != 0))
        && let Some(Slot { field, .. }) = slots.iter().find(|slot| slot.position() == 9)
        && let Some(written) = Written::find(field.attributes, word)
    {
        let message = format!(
            "the numbers skip every eighth, as if FX bits had one, but they have none; the first bit of the second \
             octet is `{word} = 8`"
        );
        out.add(Lint::Numbering, At(written.last(), field.attributes), message);
    }
}

/// Subfields written as 8, 7, 6, the numbers of their bits in a figure.
fn bit_numbers(input: &DeriveInput, slots: &[Slot<'_>], out: &mut Warnings<'_>) {
    let Data::Struct(data) = &input.data else { return };
    let slot = |member: Member| slots.iter().find(|slot| slot.field.member == member);
    let mut in_source = data.fields.members().filter_map(slot);
    if let (Some(first), Some(second)) = (in_source.next(), in_source.next())
        && first.position().is_multiple_of(8)
        && second.position() + 1 == first.position()
        && let Some(written) = Written::find(first.field.attributes, "subfield")
    {
        let message = "the numbers fall, as those of bits do, but subfields count up from the top bit; that one is \
                       `subfield = 1`";
        out.add(Lint::Numbering, At(written.last(), first.field.attributes), message);
    }
}

/// An item whose name or doc line gives another number, as a copied line leaves it.
fn item_number(field: &Field<'_>, out: &mut Warnings<'_>) {
    let Some(item) = Written::find(field.attributes, "item") else { return };
    let by_name = match field.label.as_str() {
        "sp" | "spf" | "special_purpose" => Some("SP"),
        "re" | "ref" | "reserved_expansion" => Some("RE"),
        label => {
            label.strip_prefix("item_").or(label.strip_prefix("item")).or(label.strip_prefix('i')).and_then(spelled)
        }
    };
    let by_doc = field.doc.split([' ', ',', ':', '.']).next().and_then(|word| spelled(word.strip_prefix('I')?));
    for (source, named) in [("name", by_name), ("doc line", by_doc)] {
        if let Some(named) = named.filter(|named| !field.name.value.starts_with(named)) {
            let (label, given) = (&field.label, &field.name.value);
            let message = format!("`{label}` is item {given}, but its {source} says {named}; correct one of the two");
            return out.add(Lint::ItemNumber, At(item.last(), field.attributes), message);
        }
    }
}

/// The item of `041`, `020_041` or `020/041`.
fn spelled(text: &str) -> Option<&str> {
    let parts: Vec<_> = text.split(['_', '/']).collect();
    let is_number = |part: &&str| part.len() == 3 && part.bytes().all(|digit| digit.is_ascii_digit());
    parts.last().copied().filter(|_| parts.len() <= 2 && parts.iter().all(is_number))
}
