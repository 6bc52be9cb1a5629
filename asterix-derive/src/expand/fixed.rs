//! Fixed items, and tuple structs around a list.

use proc_macro2::TokenStream;
use quote::quote;

use super::field::placed;
use super::{ALWAYS_INLINE, Expansion, Methods, packed_methods, read_slot};
use crate::model::{Field, Fixed};

pub fn item(Fixed { width, fields }: &Fixed<'_>) -> Expansion {
    let bits = width.as_ref().map_or(0, |width| width.bits);
    let layout = match fields.as_slice() {
        [value] if value.name.value.is_empty() => {
            let layout = value.layout();
            quote!(__p::sized(#bits, #layout))
        }
        _ => {
            let fields = placed(fields.iter().map(|field| field.part(false)));
            quote!(__p::group(#bits, #fields))
        }
    };
    let values = unpack_members(fields);
    Expansion {
        bits,
        layout,
        methods: packed_methods(quote!(Self { #values }), pack_members(fields)),
        ..Expansion::default()
    }
}

/// `member: value,` for each field, in wire order.
pub fn unpack_members(fields: &[Field<'_>]) -> TokenStream {
    let (members, values) = (fields.iter().map(|field| &field.member), fields.iter().map(Field::unpack));
    quote!(#(#members: #values,)*)
}

pub fn pack_members(fields: &[Field<'_>]) -> TokenStream {
    let packs = fields.iter().map(|field @ Field { member, .. }| field.pack(quote!(&self.#member)));
    quote!(#(#packs)*)
}

pub fn list(field: &Field<'_>) -> Expansion {
    let read = field.framed(quote!(read_field), quote!(&mut __list, true, __input));
    let methods = Methods {
        inline: quote!(#ALWAYS_INLINE),
        read: quote! {
            let mut __list = __p::None;
            #read?;
            __list.map(Self)
        },
        read_into: Some(quote! {
            let mut __list = __p::Some(::core::mem::take(&mut self.0));
            #read?;
            self.0 = __list?;
            __p::Some(())
        }),
        skip: field.framed(quote!(skip_field), quote!(true, __octets, __at)),
        write: field.framed(quote!(write_field), quote!(__p::Some(&self.0), __out)),
    };
    let reuse = read_slot(quote!(__p::read_over(__slot, __input, __spec)));
    Expansion { layout: field.layout(), methods: quote!(#methods #reuse), ..Expansion::default() }
}
