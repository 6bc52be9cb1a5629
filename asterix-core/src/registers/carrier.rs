//! Finds the fields that carry registers, in a layout and in a record.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::by_layout::view::{Fields, Value, View};
use crate::layout::bits::extract;
use crate::layout::structure::Carries;
use crate::layout::{Element, ElementKind, Field, Layout, Outline};

/// A place in a layout that carries registers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Carrier {
    /// The names that lead to it, such as `"380/ACS"`.
    pub path: String,
    /// The one register that it carries, or `None` if each record gives the address.
    pub address: Option<u8>,
}

/// The places in the layout of a record or item that carry registers, in wire order.
#[inline]
pub fn carriers(layout: &Layout) -> Vec<Carrier> {
    let mut found = Vec::new();
    gather(layout, "", &mut found);
    found
}

#[inline]
fn gather(layout: &Layout, path: &str, found: &mut Vec<Carrier>) {
    // Several UAPs or cases can have the same carrier.
    let add = |carrier, found: &mut Vec<_>| found.extend((!found.contains(&carrier)).then_some(carrier));
    match layout.outline() {
        _ if Addressed::of(layout).is_some() => add(Carrier { path: path.into(), address: None }, found),
        Outline::Integer(_) | Outline::Quantity(_) | Outline::Text => {}
        Outline::List(inner) | Outline::Content(inner) => gather(inner, path, found),
        Outline::Cases(cases) => cases.iter().for_each(|case| gather(case.layout, path, found)),
        Outline::Fields { fields, .. } => {
            for field in fields.iter().filter(|field| field.carries.is_some() || may_carry(field.layout)) {
                let path = if path.is_empty() { field.name.into() } else { format!("{path}/{}", field.name) };
                match field.carries {
                    Some(Carries::Always { address, .. }) => add(Carrier { path, address: Some(address) }, found),
                    Some(Carries::AddressedBy(_)) => add(Carrier { path, address: None }, found),
                    None => gather(field.layout, &path, found),
                }
            }
        }
    }
}

/// False for what is too small for a register with its address.
#[inline]
fn may_carry(layout: &Layout) -> bool {
    match layout {
        Layout::Extended(extended) => extended.declared_octets() > 8,
        Layout::List(list) => may_carry(list.element),
        _ => layout.bits().is_none_or(|bits| bits >= 64),
    }
}

/// The bit offsets in a group that holds a register with its address.
struct Addressed {
    content: usize,
    bds1: usize,
    bds2: usize,
}

impl Addressed {
    #[inline]
    fn of(layout: &Layout) -> Option<Self> {
        let Layout::Group(group) = layout else { return None };
        let fields = || group.fields.iter().filter(|field| field.status().is_none());
        let digit = |name| fields().find(|field| field.layout.bits() == Some(4) && field.name == name);
        let is_content =
            |field: &&Field| matches!(field.layout, Layout::Element(Element { kind: ElementKind::Hex, bits: 56, .. }));
        Some(Self {
            content: fields().find(is_content)?.position as usize,
            bds1: digit("BDS1")?.position as usize,
            bds2: digit("BDS2")?.position as usize,
        })
    }
}

/// A register as a record holds it.
pub(super) struct Carried {
    pub item: &'static str,
    pub address: u8,
    pub octets: [u8; 7],
    /// Whether it lacks the first octet that its carrier demands.
    pub is_misnamed: bool,
}

#[inline]
fn bits_of(view: View<'_>, offset: usize, width: u32) -> u64 {
    extract(view.octets(), view.start() % 8 + offset, width)
}

#[inline]
fn content_of(view: View<'_>, offset: usize) -> [u8; 7] {
    let [_, octets @ ..] = bits_of(view, offset, 56).to_be_bytes();
    octets
}

/// Visits the registers in `view`, which lies in `item`, or is the whole record if that is empty.
#[inline]
pub(super) fn find(view: View<'_>, item: &'static str, visit: &mut dyn FnMut(Carried)) {
    if let Some(inner) = view.inner() {
        return find(inner, item, visit);
    }
    let layout = match view.layout() {
        Layout::Tagged(tagged) => tagged.select(view.octets(), view.start() % 8),
        layout => layout,
    };
    if let Some(Addressed { content, bds1, bds2 }) = Addressed::of(layout) {
        let address = (bits_of(view, bds1, 4) << 4 | bits_of(view, bds2, 4)) as u8;
        return visit(Carried { item, address, octets: content_of(view, content), is_misnamed: false });
    }
    match view.value() {
        Value::Fields(fields) => {
            for (field, child) in fields.clone() {
                let item = if item.is_empty() { field.name } else { item };
                match field.carries {
                    Some(carries) => declared(carries, child, item, &fields).into_iter().for_each(&mut *visit),
                    None if may_carry(field.layout) => find(child, item, visit),
                    None => {}
                }
            }
        }
        Value::List(elements) => elements.for_each(|element| find(element, item, visit)),
        Value::Integer(_) | Value::Quantity(_) | Value::Text(_) => {}
    }
}

/// The register in a field with the word `register`, unless the field with its address is absent.
#[inline]
fn declared(carries: Carries, view: View<'_>, item: &'static str, siblings: &Fields<'_>) -> Option<Carried> {
    let mut octets = content_of(view, 0);
    let (address, first_octet) = match carries {
        Carries::Always { address, first_octet } => (address, first_octet),
        Carries::AddressedBy(position) => {
            let (_, address) = siblings.clone().find(|(field, _)| field.position == u32::from(position))?;
            (bits_of(address, 0, 8) as u8, None)
        }
    };
    let is_misnamed = first_octet.is_some_and(|first| first != octets[0]);
    if first_octet.is_some() && !is_misnamed {
        octets[0] = address;
    }
    Some(Carried { item, address, octets, is_misnamed })
}
