//! Extended items.

use proc_macro2::TokenStream;
use quote::quote;

use super::field::placed;
use super::fixed::{pack_members, unpack_members};
use super::{ALWAYS_INLINE, Expansion, Methods, optional, read_slot};
use crate::model::{Extended, Field};

/// The bits of a part, with its FX bit if it has one.
fn part_bits(fields: &[Field<'_>], has_fx: bool) -> TokenStream {
    let widths = fields.iter().map(Field::width);
    let rest = fields.iter().fold(u32::from(has_fx), |sum, field| sum.saturating_add(field.extra_bits()));
    quote!((#(#widths +)* #rest))
}

pub fn parts(item: &Extended<'_>) -> impl Iterator<Item = TokenStream> {
    item.first.iter().map(|field| field.part(false)).chain(item.extents.iter().map(|field| field.part(true)))
}

pub fn item(item: &Extended<'_>) -> Expansion {
    let (open, chunk) = (!item.closed, item.unknown_octets);
    let unknown = optional(open.then_some(chunk));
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

    // The item is stored as soon as its first part is known, and each extent is then filled in where it stands.
    let read_first = unpack_members(&item.first);
    let extents: Vec<_> = item.extents.iter().map(|extent| &extent.member).collect();
    let values = item.extents.iter().map(Field::unpack);
    let (tail, tail_type): (Vec<_>, Vec<_>) = item.tail.iter().map(|(member, ty)| (member, *ty)).unzip();
    let in_place = read_slot(quote! {
        let __bits = &mut __p::BitReader::split(__input, #first_bits)?;
        let __item = __slot.insert(Self { #read_first #(#extents: __p::None,)* #(#tail: <#tail_type as __p::Tail>::none(),)* });
        #(
            if !__bits.flag() { return __p::Some(()) }
            *__bits = __p::BitReader::split(__input, #extent_bits)?;
            __item.#extents = __p::Some(#values);
        )*
        #(
            if __bits.flag() {
                let mut __rest = *__input;
                __item.#tail = <#tail_type as __p::Tail>::read(&mut __rest, #chunk)?;
                *__input = __rest;
            }
        )*
        __p::Some(())
    });
    let read = quote! {
        let mut __slot = __p::None;
        <Self as __p::Codec>::read_slot(&mut __slot, __input, __p::Spec::NONE)?;
        __slot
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
    let write_tail =
        item.tail.iter().map(|(member, ty)| quote!(<#ty as __p::Tail>::write(&self.#member, __out, #chunk);));
    let write = quote! {
        __p::require_no_gap([#(#present),*], __out);
        #write_first
        #(#write_extents)*
        #(#write_tail)*
    };

    let skip = quote!(__p::skip_extended(__octets, __at, __ENDS, #unknown));
    let methods = Methods { inline: quote!(#ALWAYS_INLINE), read, read_into: None, skip, write };
    let fields = placed(parts(item));
    Expansion {
        support: quote!(const __ENDS: &[__p::u32] = &[#(#ends),*];),
        layout: quote!(__p::extended(#fields, __ENDS, #unknown)),
        methods: quote!(#methods #in_place),
        ..Expansion::default()
    }
}
