//! Compound items and UAPs.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::{Expansion, Methods, check_rules, optional, read_slot};
use crate::model::{Compound, Rule, Slot, Uap};

pub fn item(name: &Ident, item: &Compound<'_>) -> Expansion {
    let number = |slot: &Slot<'_>| slot.number.as_ref().map_or(1, |number| number.value);
    // As in `Presence::bit`: the octets as on the wire, at the top of a word.
    let bit = |index: u32| 1u64 << (63 - if item.presence_octets == 0 { index + index / 7 } else { index });
    let bits: Vec<_> = item.slots.iter().map(|slot| bit(number(slot) - 1)).collect();
    let (known, presence_octets) = (bits.iter().sum::<u64>(), item.presence_octets);
    let members: Vec<_> = item.slots.iter().map(|slot| &slot.field.member).collect();
    let each = |method: TokenStream, arguments: &dyn Fn(&syn::Member, &u64) -> TokenStream| -> Vec<_> {
        item.slots
            .iter()
            .zip(&bits)
            .map(|(Slot { field, .. }, bit)| field.framed(method.clone(), arguments(&field.member, bit)))
            .collect()
    };
    let reads = each(quote!(read_field), &|member, bit| quote!(&mut self.#member, __present & #bit != 0, &mut __rest));
    let skips = each(quote!(skip_field), &|_, bit| quote!(__present & #bit != 0, __octets, __at));
    let writes = each(quote!(write_field), &|member, _| quote!(self.#member.as_ref(), __out));
    let methods = Methods {
        inline: if item.uap.is_some() { TokenStream::new() } else { quote!(#[inline]) },
        read: quote! {
            let mut __value = __empty();
            __p::Codec::read_into(&mut __value, __input, __p::Spec::NONE)?;
            __p::Some(__value)
        },
        read_into: Some(quote! {
            let mut __rest = *__input;
            let __present = __PRESENCE.read(&mut __rest)?;
            #(#reads?;)*
            *__input = __rest;
            __p::Some(())
        }),
        skip: quote! {
            let (__present, __at) = __PRESENCE.scan(__octets, __at)?;
            #(let __at = #skips?;)*
            __p::Some(__at)
        },
        write: quote! {
            __PRESENCE.write(#(if self.#members.is_some() { #bits } else { 0 })|*, __out);
            #(#writes;)*
        },
    };
    let reuse = read_slot(quote!(__p::Codec::read_into(__slot.get_or_insert_with(__empty), __input, __spec)));
    let hook = item.uap.as_ref().and_then(|uap| uap.check.as_ref()).map(|path| {
        check_rules(quote! {
            let __hook: fn(&Self, &mut __p::Findings) = #path;
            __hook(self, __findings);
        })
    });
    let fields = item.slots.iter().map(|slot| slot.field.described(number(slot)));
    let rules = optional(item.uap.as_ref().map(|uap| rules(uap, &item.slots)));
    Expansion {
        support: quote! {
            const __PRESENCE: __p::Presence = __p::Presence::new(#known, #presence_octets);

            #[inline(always)]
            fn __empty() -> #name {
                #name { #(#members: __p::None,)* }
            }
        },
        layout: quote!(__p::compound(&[#(#fields),*], __PRESENCE, #rules)),
        methods: quote!(#methods #reuse #hook),
        ..Expansion::default()
    }
}

fn rules(uap: &Uap, slots: &[Slot<'_>]) -> TokenStream {
    let presence = slots.iter().flat_map(|slot| {
        let item = &slot.field.name.value;
        slot.rules.iter().map(move |rule| match rule {
            Rule::Required => quote!((#item, __p::Rule::Required)),
            Rule::Expected => quote!((#item, __p::Rule::Expected)),
            Rule::RequiredFor(types) => quote!((#item, __p::Rule::RequiredFor(&[#(#types),*]))),
            Rule::ForbiddenFor(types) => quote!((#item, __p::Rule::ForbiddenFor(&[#(#types),*]))),
            Rule::Needs(crate::errors::Given { value: other, .. }) => quote!((#item, __p::Rule::Needs(#other))),
        })
    });
    let report_type = uap.report_type.as_ref().map_or("", |path| &path.value);
    let rfs = uap.rfs.as_ref().map_or(0, |frn| frn.value);
    quote!(&__p::Rules { report_type: #report_type, rfs: #rfs, presence: &[#(#presence),*] })
}
