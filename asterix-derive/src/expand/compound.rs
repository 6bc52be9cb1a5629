//! Compound items and UAPs.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::steps::{Steps, bit};
use super::{ALWAYS_INLINE, Expansion, Methods, check_rules, empty, optional, read_slot, variant};
use crate::errors::Given;
use crate::model::{Carries, Compound, Rule, Slot, Uap};

pub fn item(name: &Ident, item: &Compound<'_>) -> Expansion {
    let Compound { slots, presence_octets, uap, base } = item;
    let (items, Steps { presence, read, skip, write, .. }) = steps(item);
    let refusal = base.as_ref().map(|_| quote!(__p::Items::refuse_unsent(self, __out);));
    let methods = Methods {
        inline: if uap.is_some() { TokenStream::new() } else { quote!(#[inline]) },
        read: quote! {
            let mut __value = <Self as __p::Codec>::empty();
            __p::Codec::read_into(&mut __value, __input, __p::Spec::NONE)?;
            __p::Some(__value)
        },
        read_into: Some(quote! {
            let mut __rest = *__input;
            let __present = __PRESENCE.read(&mut __rest)?;
            #read
            *__input = __rest;
            __p::Some(())
        }),
        skip: quote! {
            let (__present, mut __at) = __PRESENCE.scan(__octets, __at)?;
            #skip
            __p::Some(__at)
        },
        write: quote! {
            #refusal
            let mut __word = 0;
            #presence
            __PRESENCE.write(__word, __out);
            #write
        },
    };
    let (members, empty_base) = (slots.iter().map(|slot| &slot.field.member), base.as_ref().map(variant::empty_base));
    let empty = empty(quote!(Self { #empty_base #(#members: __p::None,)* }));
    let reuse = read_slot(quote!(__p::Codec::read_into(
        __slot.get_or_insert_with(<Self as __p::Codec>::empty),
        __input,
        __spec
    )));
    let hook = hook(item);
    let known: u64 = slots.iter().map(|slot| bit(slot, *presence_octets)).sum();
    let fields = slots.iter().map(|slot| described(slot, slots));
    let (fields, rules) = (quote!(&[#(#fields),*]), uap.as_ref().map(|uap| rules(uap, slots)));
    let (support, layout) = match (base, rules) {
        (Some(base), Some(rules)) => {
            (variant::support(name, base, fields, rules, known), variant::layout(quote!(__MERGED)))
        }
        (_, rules) => {
            let (presence, rules) = (quote!(__p::Presence::new(#known, #presence_octets)), optional(rules));
            (quote!(const __PRESENCE: __p::Presence = #presence;), quote!(__p::compound(#fields, __PRESENCE, #rules)))
        }
    };
    Expansion {
        support,
        layout,
        methods: quote!(#methods #empty #reuse #hook),
        // Going through `read` would move a large value twice.
        overrides: quote! {
            #ALWAYS_INLINE
            fn decode(__octets: &[__p::u8]) -> ::core::result::Result<(Self, &[__p::u8]), __p::DecodeError> {
                __p::decode_over_empty(__octets)
            }
        },
        items,
        bits: 0,
    }
}

/// The methods of `Items`, which only a UAP has, and the steps through all fields.
fn steps(Compound { slots, presence_octets, uap, base }: &Compound<'_>) -> (TokenStream, Steps) {
    if let Some(base) = base {
        let (mut items, calls) = variant::steps(base, slots).into_items();
        items.extend(variant::refuse_unsent(base));
        return (items, calls);
    }
    let mut steps = Steps::default();
    steps.add(slots, *presence_octets, uap.is_some());
    if uap.is_some() { steps.into_items() } else { (TokenStream::new(), steps) }
}

/// `check_rules`, which runs the `check` of a base and then the record's own.
fn hook(Compound { uap, base, .. }: &Compound<'_>) -> Option<TokenStream> {
    let inherited = base.as_ref().map(variant::check_base);
    let own = uap.as_ref()?.check.as_ref().map(|path| {
        quote! {
            let __hook: fn(&Self, &mut __p::Findings) = #path;
            __hook(self, __findings);
        }
    });
    (inherited.is_some() || own.is_some()).then(|| check_rules(quote!(#inherited #own)))
}

/// The field in the layout, with the register that it carries.
fn described(slot: &Slot<'_>, slots: &[Slot<'_>]) -> TokenStream {
    let field = slot.field.described(slot.position());
    let carries = match (slot.carries.as_ref().map(|given| &given.value), slot.address_among(slots)) {
        (None, _) => return field,
        (Some(Carries::Always { address, first_octet }), _) => {
            let first_octet = optional(*first_octet);
            quote!(Always { address: #address, first_octet: #first_octet })
        }
        (Some(Carries::AddressedBy(_)), Some(address)) => {
            let position = address.position() as u8;
            quote!(AddressedBy(#position))
        }
        (Some(Carries::AddressedBy(item)), None) => quote!(AddressedBy(__BASE.frn_of(#item))),
    };
    quote!(__p::carrier(#field, __p::Carries::#carries))
}

fn rules(uap: &Uap, slots: &[Slot<'_>]) -> TokenStream {
    let presence = slots.iter().flat_map(|slot| {
        let (item, bit) = (&slot.field.name.value, bit(slot, 0));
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
