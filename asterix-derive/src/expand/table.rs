//! Enums of codes.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{Expansion, optional, packed_methods};
use crate::model::{Code, Table};

pub fn item(table: &Table<'_>) -> Expansion {
    let bits = table.bits;
    let codes = table.codes.iter().map(|Code { variant, value, doc, reserved, forbidden }| {
        let severity = severity(*reserved, *forbidden);
        let name = variant.to_string();
        quote!(__p::code(#value, #name, #doc, #severity))
    });
    let private = optional(table.private.map(|(first, last)| quote!((#first, #last))));
    let mut arms: Vec<_> =
        table.codes.iter().map(|code| (Literal::u64_unsuffixed(code.value.into()), code.variant)).collect();
    let rest = match table.other {
        Some(other) => Some(quote!(__code => Self::#other(__code as _))),
        None => arms.pop().map(|(_, last)| quote!(_ => Self::#last)),
    };
    let arms = arms.iter().map(|(value, variant)| quote!(#value => Self::#variant));
    let code = quote!(__p::CodeTable::code(self) as __p::u64);
    let (take, pack) = if has_several_octets(table) {
        (quote!(__spec.reordered(__bits.take(#bits), #bits)), quote!(__spec.put_ordered(#code, #bits, __bits);))
    } else {
        (quote!(__bits.take(#bits)), quote!(__bits.put_checked(#code, #bits);))
    };
    let unpack = quote!(match #take { #(#arms,)* #rest });
    Expansion {
        bits,
        layout: quote!(__p::table(#bits, &[#(#codes),*], #private)),
        methods: packed_methods(unpack, pack),
        ..Expansion::default()
    }
}

/// Whether a field of this type can have `little_endian` to any effect.
pub fn has_several_octets(table: &Table<'_>) -> bool {
    table.bits > 8 && table.bits.is_multiple_of(8)
}

/// The finding that a named code gives.
pub fn severity(reserved: bool, forbidden: bool) -> TokenStream {
    optional(forbidden.then(|| quote!(__p::Severity::Error)).or(reserved.then(|| quote!(__p::Severity::Warning))))
}

/// The body of `CodeTable::code`.
pub fn code(table: &Table<'_>) -> TokenStream {
    let arms = table.codes.iter().map(|Code { variant, value, .. }| quote!(Self::#variant => #value));
    let other = table.other.iter();
    quote!(match *self { #(#arms,)* #(Self::#other(__code) => __code as __p::u32,)* })
}
