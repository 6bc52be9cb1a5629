//! Compound items and UAPs.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ALWAYS_INLINE, Expansion, Methods, check_rules, empty, optional, read_slot};
use crate::errors::Given;
use crate::model::{Carries, Compound, Rule, Slot, Uap};

pub fn item(item: &Compound<'_>) -> Expansion {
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
    // The fields of one presence octet are passed over together when it is empty, as the later ones mostly are.
    let by_octet = |steps: &[TokenStream], if_empty: &dyn Fn(&syn::Member) -> TokenStream| -> TokenStream {
        let fields: Vec<_> =
            bits.iter().zip(&members).zip(steps).map(|((bit, member), step)| (*bit, *member, step)).collect();
        let octets = fields.chunk_by(|a, b| a.0.leading_zeros() / 8 == b.0.leading_zeros() / 8).map(|octet| {
            let mask: u64 = octet.iter().map(|(bit, ..)| bit).sum();
            let (steps, clears) =
                (octet.iter().map(|(.., step)| step), octet.iter().map(|(_, member, _)| if_empty(member)));
            quote!(if __present & #mask == 0 { #(#clears)* } else { #(#steps)* })
        });
        octets.collect()
    };
    let reads: Vec<_> = reads.iter().map(|read| quote!(#read?;)).collect();
    let reads = by_octet(&reads, &|member| quote!(self.#member = __p::None;));
    let skips: Vec<_> = skips.iter().map(|skip| quote!(__at = #skip?;)).collect();
    let skips = by_octet(&skips, &|_| TokenStream::new());
    let picks = each(
        quote!(pick_field),
        &|member, bit| quote!(&mut self.#member, __is_picked(::core::mem::offset_of!(Self, #member)), __present & #bit != 0, __octets, __at),
    );
    let picks: Vec<_> = picks.iter().map(|pick| quote!(__at = #pick?;)).collect();
    let picks = by_octet(&picks, &|_| TokenStream::new());
    let methods = Methods {
        inline: if item.uap.is_some() { TokenStream::new() } else { quote!(#[inline]) },
        read: quote! {
            let mut __value = <Self as __p::Codec>::empty();
            __p::Codec::read_into(&mut __value, __input, __p::Spec::NONE)?;
            __p::Some(__value)
        },
        read_into: Some(quote! {
            let mut __rest = *__input;
            let __present = __PRESENCE.read(&mut __rest)?;
            #reads
            *__input = __rest;
            __p::Some(())
        }),
        skip: quote! {
            let (__present, mut __at) = __PRESENCE.scan(__octets, __at)?;
            #skips
            __p::Some(__at)
        },
        write: quote! {
            __PRESENCE.write(#(if self.#members.is_some() { #bits } else { 0 })|*, __out);
            #(#writes;)*
        },
    };
    let empty = empty(quote!(Self { #(#members: __p::None,)* }));
    let reuse = read_slot(quote!(__p::Codec::read_into(
        __slot.get_or_insert_with(<Self as __p::Codec>::empty),
        __input,
        __spec
    )));
    let hook = item.uap.as_ref().and_then(|uap| uap.check.as_ref()).map(|path| {
        check_rules(quote! {
            let __hook: fn(&Self, &mut __p::Findings) = #path;
            __hook(self, __findings);
        })
    });
    let fields = item.slots.iter().map(|slot| described(slot, &item.slots));
    let rules = optional(item.uap.as_ref().map(|uap| rules(uap, &item.slots, &bits)));
    Expansion {
        support: quote!(const __PRESENCE: __p::Presence = __p::Presence::new(#known, #presence_octets);),
        layout: quote!(__p::compound(&[#(#fields),*], __PRESENCE, #rules)),
        methods: quote!(#methods #empty #reuse #hook),
        // Going through `read` would move a large value twice.
        overrides: quote! {
            #ALWAYS_INLINE
            fn decode(__octets: &[__p::u8]) -> ::core::result::Result<(Self, &[__p::u8]), __p::DecodeError> {
                __p::decode_over_empty(__octets)
            }
        },
        pick: Some(quote! {
            let (__present, mut __at) = __PRESENCE.scan(__octets, 0)?;
            #picks
            __p::Some(__at)
        }),
        bits: 0,
    }
}

fn number(slot: &Slot<'_>) -> u32 {
    slot.number.as_ref().map_or(1, |number| number.value)
}

/// The field in the layout, with the register that it carries.
fn described(slot: &Slot<'_>, slots: &[Slot<'_>]) -> TokenStream {
    let field = slot.field.described(number(slot));
    let carries = match slot.carries.as_ref().map(|given| &given.value) {
        None => return field,
        Some(Carries::Always { address, first_octet }) => {
            let first_octet = optional(*first_octet);
            quote!(Always { address: #address, first_octet: #first_octet })
        }
        Some(Carries::AddressedBy(_)) => {
            let position = slot.address_among(slots).map_or(0, number) as u8;
            quote!(AddressedBy(#position))
        }
    };
    quote!(__p::carrier(#field, __p::Carries::#carries))
}

fn rules(uap: &Uap, slots: &[Slot<'_>], bits: &[u64]) -> TokenStream {
    let presence = slots.iter().zip(bits).flat_map(|(slot, bit)| {
        let item = &slot.field.name.value;
        slot.rules.iter().map(rule).map(move |rule| quote!((#item, #bit, #rule)))
    });
    let report_type = uap.report_type.as_ref().map_or("", |path| &path.value);
    let rfs = uap.rfs.as_ref().map_or(0, |frn| frn.value);
    let declarations = super::target::declarations(&uap.declarations);
    quote!(&__p::Rules { report_type: #report_type, rfs: #rfs, presence: &[#(#presence),*], declarations: #declarations })
}

fn rule(given: &Rule) -> TokenStream {
    match given {
        Rule::Required => quote!(__p::Rule::Required),
        Rule::Expected => quote!(__p::Rule::Expected),
        Rule::RequiredFor(types) => quote!(__p::Rule::RequiredFor(&[#(#types),*])),
        Rule::ForbiddenFor(types) => quote!(__p::Rule::ForbiddenFor(&[#(#types),*])),
        Rule::Needs(Given { value: other, .. }) => quote!(__p::Rule::Needs(#other)),
        Rule::OneOf { items: Given { value: items, .. }, need, exactly } => {
            let need = rule(need);
            quote!(__p::Rule::OneOf(&__p::OneOf { items: &[#(#items),*], need: #need, exactly: #exactly }))
        }
    }
}
