//! Extended items.

use proc_macro2::TokenStream;
use quote::quote;

use super::field::placed;
use super::fixed::{pack_members, unpack_members};
use super::{Expansion, Methods};
use crate::model::{Extended, Field};

/// The bits of a part, with its FX bit if it has one.
fn part_bits(fields: &[Field<'_>], has_fx: bool) -> TokenStream {
    let widths = fields.iter().map(Field::width);
    let rest = fields.iter().fold(u32::from(has_fx), |sum, field| sum.saturating_add(field.spare + field.spare_after));
    quote!((#(#widths +)* #rest))
}

pub fn parts(item: &Extended<'_>) -> impl Iterator<Item = TokenStream> {
    item.first.iter().map(|field| field.part(false)).chain(item.extents.iter().map(|field| field.part(true)))
}

pub fn item(item: &Extended<'_>) -> Expansion {
    let open = !item.closed;
    let has_fx = |index: usize| open || index + 1 < item.extents.len();
    let first_bits = part_bits(&item.first, true);
    let extent_bits: Vec<_> = item
        .extents
        .iter()
        .enumerate()
        .map(|(index, extent)| part_bits(std::slice::from_ref(extent), has_fx(index)))
        .collect();
    let ends = (0..=extent_bits.len()).map(|count| {
        let before = &extent_bits[..count];
        quote!((#first_bits #(+ #before)*).div_ceil(8))
    });

    // Each field after the first part starts by taking the FX bit before it, so a struct literal reads in wire order.
    let read_extents = item.extents.iter().zip(&extent_bits).map(|(extent @ Field { member, .. }, bits)| {
        let value = extent.unpack();
        quote! {
            #member: if __more && __bits.flag() {
                *__bits = __p::BitReader::split(__input, #bits)?;
                __p::Some(#value)
            } else {
                __more = false;
                __p::None
            },
        }
    });
    let read_tail = item
        .tail
        .iter()
        .map(|(member, ty)| quote!(#member: <#ty as __p::Tail>::read(__input, __more && __bits.flag())?,));
    let read_first = unpack_members(&item.first);
    let read = quote! {
        let __bits = &mut __p::BitReader::split(__input, #first_bits)?;
        let mut __more = true;
        __p::Some(Self { #read_first #(#read_extents)* #(#read_tail)* })
    };

    let extent_present = item.extents.iter().map(|Field { member, .. }| quote!(self.#member.is_some()));
    let tail_present = item.tail.iter().map(|(member, ty)| quote!(<#ty as __p::Tail>::is_present(&self.#member)));
    let present: Vec<_> = extent_present.chain(tail_present).collect();
    let write_part = |index: usize, fields: TokenStream| {
        let fx = present.get(index).into_iter();
        quote! {
            let mut __part = __p::BitWriter::new(__out);
            let __bits = &mut __part;
            #fields
            #(__bits.flag(#fx);)*
            __part.finish();
        }
    };
    let write_first = write_part(0, pack_members(&item.first));
    let write_extents = (1..).zip(&item.extents).map(|(index, extent @ Field { member, .. })| {
        let part = write_part(index, extent.pack(quote!(__extent)));
        quote!(let __p::Some(__extent) = &self.#member else { return }; #part)
    });
    let write_tail = item.tail.iter().map(|(member, ty)| quote!(<#ty as __p::Tail>::write(&self.#member, __out);));
    let write = quote! {
        __p::require_no_gap([#(#present),*], __out);
        #write_first
        #(#write_extents)*
        #(#write_tail)*
    };

    let skip = quote!(__p::skip_extended(__octets, __at, __ENDS, #open));
    let methods = Methods { inline: quote!(#[inline(always)]), read, read_into: None, skip, write };
    let fields = placed(parts(item));
    Expansion {
        support: quote!(const __ENDS: &[__p::u32] = &[#(#ends),*];),
        layout: quote!(__p::extended(#fields, __ENDS, #open)),
        methods: quote!(#methods),
        ..Expansion::default()
    }
}
