//! Variants: a base, with items of their own between the base's.
//!
//! The macro cannot see the base's items, so `__p::Variant` merges the layouts, and the base's code is called in parts.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::steps::{Steps, bit};
use super::{ALWAYS_INLINE, optional};
use crate::errors::{Blame, Given};
use crate::model::{Base, Record, Rule, Slot, Uap};

/// The one way that generated code names the type of a base.
fn items(Base { ty, .. }: &Base<'_>) -> TokenStream {
    quote!(<#ty as __p::Items>)
}

/// The consts of the merged UAP, given the layouts of the variant's own `fields` and its own `rules`.
pub fn support(name: &Ident, base: &Base<'_>, fields: TokenStream, rules: TokenStream, known: u64) -> TokenStream {
    let (name, items, removes) = (name.to_string(), items(base), base.removes.iter().map(|item| &item.value));
    quote! {
        const __BASE: __p::Base = #items::AS_BASE;
        const __VARIANT: &__p::Variant =
            &__p::Variant { name: #name, base: __BASE, items: #fields, removes: &[#(#removes),*], rules: #rules };
        const __KEPT: __p::u64 = __VARIANT.kept();
        const __PRESENCE: __p::Presence = __p::Presence::new(__KEPT | #known, 0);
        const __ROOM: __p::usize = __VARIANT.capacity();
        const __ITEMS: &__p::List<__p::Field, __ROOM> = &__VARIANT.merge_items();
        const __RULES: &__p::List<(&__p::str, __p::u64, __p::Rule), __ROOM> = &__VARIANT.merge_presence(__ITEMS.as_slice());
        const __DECLARATIONS: &__p::List<__p::Declaration, __ROOM> = &__VARIANT.merge_declarations(__ITEMS.as_slice());
        const __MERGED: &__p::Rules = &__VARIANT.merge_rules(__ITEMS.as_slice(), __RULES.as_slice(), __DECLARATIONS.as_slice());
    }
}

/// The layout of the merged items, with these `rules`.
pub fn layout(rules: TokenStream) -> TokenStream {
    quote!(__VARIANT.layout(__ITEMS.as_slice(), __PRESENCE, #rules))
}

/// For each of the variant's `slots`, the base's items before it and then the slot; last, the rest of the base.
pub fn steps(base: &Base<'_>, slots: &[Slot<'_>]) -> Steps {
    let (items, member) = (items(base), &base.member);
    let mut steps = Steps { presence: quote!(__word |= #items::presence(&self.#member) & __KEPT;), ..Steps::default() };
    let mut left = u64::MAX;
    for slot in slots.iter().map(Some).chain([None]) {
        let after = slot.map_or(0, |slot| bit(slot, 0) - 1);
        // The part takes in the slot's own FRN, so that reading clears what the base has there.
        let part = left & !after;
        let present = quote!(__present & (__KEPT & #part));
        steps.read.extend(quote!(#items::read_items(&mut self.#member, #present, __scope & #part, &mut __rest)?;));
        steps.skip.extend(quote!(__at = #items::skip_items(#present, __octets, __at)?;));
        steps.pick.extend(quote! {
            __at = #items::pick_items(&mut self.#member, #present, __octets, __at, __is_picked_in_base)?;
        });
        steps.write.extend(quote!(#items::write_items(&self.#member, __scope & (__KEPT & #part), __out);));
        steps.add(slot.map_or(&[], std::slice::from_ref), 0, true);
        left = after;
    }
    let pick = steps.pick;
    steps.pick = quote! {
        let __is_picked_in_base = move |__offset| __is_picked(::core::mem::offset_of!(Self, #member) + __offset);
        #pick
    };
    steps
}

/// The base in a variant that has nothing present.
pub fn empty_base(base: &Base<'_>) -> TokenStream {
    let (items, member) = (items(base), &base.member);
    quote!(#member: #items::empty_base(),)
}

/// The method `Items::refuse_unsent`.
pub fn refuse_unsent(base: &Base<'_>) -> TokenStream {
    let (items, member) = (items(base), &base.member);
    quote! {
        #ALWAYS_INLINE
        fn refuse_unsent(&self, __out: &mut __p::Writer<'_>) { #items::refuse_all_but(&self.#member, __KEPT, __out) }
    }
}

/// A statement that runs the base's `check`. It has `self` and `__findings`.
pub fn check_base(base: &Base<'_>) -> TokenStream {
    let (items, member) = (items(base), &base.member);
    let (layout, present) = (quote!(<Self as __p::Asterix>::LAYOUT), quote!(__p::Items::presence(self) & !__KEPT));
    quote!(#items::check_base(&self.#member, #layout, #present, __findings);)
}

/// The assertions that hold a variant against its base.
pub fn checks(name: &Ident, record: Option<&Record>, uap: &Uap, base: &Base<'_>, slots: &[Slot<'_>]) -> TokenStream {
    let form = quote!(&<#name as __p::Codec>::FORM);
    let mut checks = TokenStream::new();
    let mut assert = |blame: Blame, check: TokenStream, arguments: TokenStream| {
        let call = blame.call(quote!(__p::variant_check::#check), arguments);
        checks.extend(quote!(const _: () = #call;));
    };
    if let Some(Record { category, edition, .. }) = record {
        let category = optional(*category);
        assert(Blame::of(base.ty), quote!(edition), quote!(__VARIANT, #category, #edition));
    }
    if let Some(Given { value: frn, blame }) = &uap.rfs {
        assert(*blame, quote!(frn), quote!(__VARIANT, #frn, "RFS"));
    }
    for Given { value: item, blame } in &base.removes {
        assert(*blame, quote!(removal), quote!(__VARIANT, #item));
        if slots.iter().all(|slot| slot.field.name.value != *item) {
            assert(*blame, quote!(references), quote!(__VARIANT, #form, #item));
        }
    }
    for slot @ Slot { field, number, rules, .. } in slots {
        let (Given { value: item, blame }, frn) = (&field.name, slot.position());
        assert(number.as_ref().map_or(*blame, |frn| frn.blame), quote!(frn), quote!(__VARIANT, #frn, #item));
        assert(*blame, quote!(item), quote!(__VARIANT, #frn, #item));
        assert(Blame::of(field.ty), quote!(references), quote!(__VARIANT, #form, #item));
        for Given { value: other, blame } in rules.iter().flat_map(Rule::named_items) {
            assert(blame, quote!(named_item), quote!(#form, #other));
        }
        if rules.iter().any(Rule::depends_on_report_type) {
            assert(*blame, quote!(has_report_type), quote!(#form));
        }
    }
    checks
}
