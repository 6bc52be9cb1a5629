//! The code that takes the subfields of a compound, or the items of a UAP, one after another.

use proc_macro2::TokenStream;
use quote::quote;

use super::ALWAYS_INLINE;
use crate::model::{Field, Slot};

/// Statements for each way through the fields. Those that read or skip have `__present`.
#[derive(Default)]
pub struct Steps {
    /// Sets the bit in `__word` of each field of `self` that has a value.
    pub presence: TokenStream,
    /// Has `self` and `__rest`.
    pub read: TokenStream,
    /// Has `__octets`, and moves `__at` on.
    pub skip: TokenStream,
    /// As `skip`, with `self` and `__is_picked`. Only a UAP has it.
    pub pick: TokenStream,
    /// Has `self` and `__out`.
    pub write: TokenStream,
}

/// As in `Presence::bit`: the octets as on the wire, at the top of a word.
pub fn bit(slot: &Slot<'_>, presence_octets: u32) -> u64 {
    let index = slot.position() - 1;
    1 << (63 - if presence_octets == 0 { index + index / 7 } else { index })
}

impl Steps {
    /// Adds the steps of `slots`. In a UAP, reading and writing touch only the fields in `__scope`.
    pub fn add(&mut self, slots: &[Slot<'_>], presence_octets: u32, is_uap: bool) {
        let bit = |slot: &Slot<'_>| bit(slot, presence_octets);
        // The fields of one presence octet are passed over together when it is empty, as the later ones mostly are.
        for octet in slots.chunk_by(|a, b| bit(a).leading_zeros() / 8 == bit(b).leading_zeros() / 8) {
            let (mut each, mut clear, mut mask) = (Self::default(), TokenStream::new(), 0u64);
            for slot in octet {
                let member = &slot.field.member;
                each.add_field(&slot.field, bit(slot), is_uap);
                clear.extend(scoped(quote!(self.#member = __p::None;), bit(slot), is_uap));
                mask |= bit(slot);
            }
            let Self { presence, read, skip, pick, write } = each;
            self.presence.extend(presence);
            self.read.extend(quote!(if __present & #mask == 0 { #clear } else { #read }));
            self.skip.extend(quote!(if __present & #mask != 0 { #skip }));
            self.pick.extend(quote!(if __present & #mask != 0 { #pick }));
            self.write.extend(write);
        }
    }

    fn add_field(&mut self, field @ Field { member, .. }: &Field<'_>, bit: u64, is_uap: bool) {
        let is_present = quote!(__present & #bit != 0);
        let read = field.framed(quote!(read_field), quote!(&mut self.#member, #is_present, &mut __rest));
        let skip = field.framed(quote!(skip_field), quote!(#is_present, __octets, __at));
        let write = field.framed(quote!(write_field), quote!(self.#member.as_ref(), __out));
        self.presence.extend(quote!(if self.#member.is_some() { __word |= #bit }));
        self.read.extend(scoped(quote!(#read?;), bit, is_uap));
        self.skip.extend(quote!(__at = #skip?;));
        self.write.extend(scoped(quote!(#write;), bit, is_uap));
        if is_uap {
            let is_picked = quote!(__is_picked(::core::mem::offset_of!(Self, #member)));
            let pick =
                field.framed(quote!(pick_field), quote!(&mut self.#member, #is_picked, #is_present, __octets, __at));
            self.pick.extend(quote!(__at = #pick?;));
        }
    }

    /// The methods of `Items`, and steps that call them for all items.
    pub fn into_items(self) -> (TokenStream, Self) {
        let Self { presence, read, skip, pick, write } = self;
        let methods = quote! {
            #ALWAYS_INLINE
            fn presence(&self) -> __p::u64 { let mut __word = 0; #presence __word }

            #ALWAYS_INLINE
            fn read_items(&mut self, __present: __p::u64, __scope: __p::u64, __input: &mut &[__p::u8]) -> __p::Option<()> {
                let mut __rest = *__input;
                #read
                *__input = __rest;
                __p::Some(())
            }

            #ALWAYS_INLINE
            fn skip_items(__present: __p::u64, __octets: &[__p::u8], mut __at: __p::usize) -> __p::Option<__p::usize> {
                #skip
                __p::Some(__at)
            }

            #ALWAYS_INLINE
            fn pick_items(
                &mut self,
                __present: __p::u64,
                __octets: &[__p::u8],
                mut __at: __p::usize,
                __is_picked: impl ::core::ops::Fn(__p::usize) -> __p::bool + ::core::marker::Copy,
            ) -> __p::Option<__p::usize> {
                #pick
                __p::Some(__at)
            }

            #ALWAYS_INLINE
            fn write_items(&self, __scope: __p::u64, __out: &mut __p::Writer<'_>) { #write }
        };
        let calls = Self {
            presence: quote!(__word |= __p::Items::presence(self);),
            read: quote!(__p::Items::read_items(self, __present, !0, &mut __rest)?;),
            skip: quote!(__at = <Self as __p::Items>::skip_items(__present, __octets, __at)?;),
            pick: TokenStream::new(),
            write: quote!(__p::Items::write_items(self, !0, __out);),
        };
        (methods, calls)
    }
}

fn scoped(step: TokenStream, bit: u64, is_uap: bool) -> TokenStream {
    if is_uap { quote!(if __scope & #bit != 0 { #step }) } else { step }
}
