//! Items and subfields that hold a Comm-B register.

use proc_macro2::TokenTree;

use super::field::Draft;
use crate::errors::{Errors, Given};
use crate::model::{Carries, Framing, Slot};
use crate::values;

/// Takes `register` and `first_octet`.
pub fn take(draft: &mut Draft<'_, '_>, errors: &Errors) -> Option<Given<Carries>> {
    let words = &mut draft.words;
    let first_octet = words.value("first_octet", values::bounded(0, 255, "an octet is at most 0xFF"));
    let register = words.value("register", |tokens| match values::string(tokens) {
        Ok(name) => Ok(Carries::AddressedBy(name)),
        Err(_) => address(tokens).map(|address| Carries::Always { address, first_octet: None }),
    });
    let Some(mut register) = register else {
        if let Some(given) = first_octet.filter(|_| words.lacks("register")) {
            errors.add(given.blame, "`first_octet` is about a register; add one like `register = 0x30`");
        }
        return None;
    };
    if draft.field.framing != Framing::Bare {
        errors.add(register.blame, "`register` is for a field of just 7 octets; remove it, or `rep` or `explicit`");
        return None;
    }
    match (&mut register.value, first_octet) {
        (Carries::Always { first_octet, .. }, given) => *first_octet = given.map(|given| given.value as u8),
        (Carries::AddressedBy(_), Some(given)) => {
            errors.add(given.blame, "`first_octet` needs a fixed address, as in `register = 0x30`");
        }
        (Carries::AddressedBy(_), None) => {}
    }
    Some(register)
}

/// An address in hex, since `30` would be register 1,E.
fn address(tokens: &[TokenTree]) -> values::Parsed<u8> {
    let is_hex = tokens.first().is_some_and(|token| token.to_string().starts_with("0x"));
    let address = u8::try_from(values::integer(tokens)?).ok().filter(|_| is_hex);
    address.ok_or_else(|| "an address is two hex digits; write register 3,0 as `0x30`".to_owned())
}

/// Reports each `register` that names a field which is not among `slots`. The items of a base are checked later.
pub fn report_unknown_addresses(slots: &[Slot<'_>], has_base: bool, errors: &Errors) {
    let is_unfit = |address: &Slot<'_>| address.field.framing != Framing::Bare || address.field.extra_bits() > 0;
    for slot in slots.iter().filter(|_| slots.iter().all(|slot| !slot.field.broken)) {
        if let Some(Given { value: Carries::AddressedBy(name), blame }) = &slot.carries
            && slot.address_among(slots).map_or(!has_base, is_unfit)
        {
            errors.add(
                *blame,
                format!("{name:?} is no other field of one octet here; name the one with the address, or write one like `0x30`"),
            );
        }
    }
}
