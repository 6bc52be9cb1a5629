//! Writes the impls. It cannot fail: a definition with errors gets stubs, so that its users raise no errors of their own.
//!
//! `__p` is `asterix_core::__private`. Every local starts with `__`, and no name comes from the user's prelude.

mod checks;
mod compound;
mod extended;
mod field;
mod fixed;
mod select;
mod table;
mod target;

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Body, Definition};

/// The parts of a type's `Codec` impl.
#[derive(Default)]
struct Expansion {
    /// Private consts that the others refer to.
    support: TokenStream,
    /// The width, or 0 if it is not fixed.
    bits: u32,
    layout: TokenStream,
    methods: TokenStream,
    /// Methods of `Asterix` that this kind of type does better.
    overrides: TokenStream,
    /// The body of `read_picked`, which has `self`, `__octets` and `__is_picked`. Only a record uses it.
    pick: Option<TokenStream>,
}

pub fn definition(definition: &Definition<'_>, is_sound: bool, warnings: Option<TokenStream>) -> TokenStream {
    let Definition { input, core, .. } = definition;
    let name = &input.ident;
    let body = definition.body.as_ref();
    let checks = body.map(|body| checks::body(name, body, is_sound));
    let Expansion { support, bits, layout, methods, overrides, pick } = match body.filter(|_| is_sound) {
        Some(Body::Fixed(item)) => fixed::item(item),
        Some(Body::List(field)) => fixed::list(field),
        Some(Body::Table(item)) => table::item(item),
        Some(Body::Tagged(item)) => select::tagged(item),
        Some(Body::Extended(item)) => extended::item(item),
        Some(Body::Compound(item)) => compound::item(item),
        Some(Body::Profiles(item)) => select::profiles(item),
        None => Expansion { layout: quote!(__p::Layout::Invalid), ..Expansion::default() },
    };
    let (parameters, arguments, bounds) = input.generics.split_for_impl();
    let implement = |name_of_trait: TokenStream, items: TokenStream| {
        quote! {
            #[automatically_derived]
            impl #parameters __p::#name_of_trait for #name #arguments #bounds { #items }
        }
    };
    let label = name.to_string();
    let category = definition.record.as_ref().map(|record| record.category).into_iter();
    let codec = quote! {
        const BITS: __p::u32 = #bits;
        const FORM: __p::Form = __p::Form::new(#label, #layout) #(.of_category(#category))*;
        #methods
    };
    let impls = [
        Some(implement(quote!(Codec), codec)),
        Some(implement(quote!(Asterix), overrides)),
        record(definition).map(|items| implement(quote!(DataRecord), items)),
        pick.filter(|_| definition.record.is_some()).map(|body| implement(quote!(Pick), read_picked(body))),
        code_table(definition, is_sound).map(|items| implement(quote!(CodeTable), items)),
        input.generics.params.is_empty().then(|| interop(definition)),
    ];
    quote! {
        const _: () = {
            use #core::__private as __p;
            #support
            #(#impls)*
            #checks
            #warnings
        };
    }
}

fn record(definition: &Definition<'_>) -> Option<TokenStream> {
    let crate::model::Record { category, edition, title, reads, stands_in_for, one_per_block } =
        definition.record.as_ref()?;
    let stand_ins = stands_in_for.len();
    Some(quote! {
        const CATEGORY: __p::u8 = #category;
        const EDITION: &'static __p::str = #edition;
        const CATALOGUED: __p::Catalogued = __p::Catalogued {
            title: #title,
            reads: &[#(#stands_in_for,)* #(#reads),*],
            stand_ins: #stand_ins,
            one_per_block: #one_per_block,
        };
    })
}

/// `#[inline(always)]`, except in a debug build, where that only slows the compiler.
const ALWAYS_INLINE: AlwaysInline = AlwaysInline;

struct AlwaysInline;

impl quote::ToTokens for AlwaysInline {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(if cfg!(debug_assertions) { quote!(#[inline]) } else { quote!(#[inline(always)]) });
    }
}

fn read_picked(body: TokenStream) -> TokenStream {
    quote! {
        #ALWAYS_INLINE
        fn read_picked(
            &mut self,
            __octets: &[__p::u8],
            __is_picked: impl ::core::ops::Fn(__p::usize) -> __p::bool,
        ) -> __p::Option<__p::usize> { #body }
    }
}

fn code_table(definition: &Definition<'_>, is_sound: bool) -> Option<TokenStream> {
    let code = match (&definition.body, &definition.input.data) {
        (Some(Body::Table(item)), _) if is_sound => table::code(item),
        (Some(Body::Table(_)) | None, syn::Data::Enum(_)) => quote!(0),
        _ => return None,
    };
    Some(quote! {
        #ALWAYS_INLINE
        fn code(&self) -> __p::u32 { #code }
    })
}

fn interop(definition: &Definition<'_>) -> TokenStream {
    let name = &definition.input.ident;
    let serde = definition.serde.then(|| match definition.record {
        Some(_) => quote!(__p::impl_serde!(#name, serialize_record, deserialize_record);),
        None => quote!(__p::impl_serde!(#name, serialize_item, deserialize_item);),
    });
    let deku = definition.deku.then(|| quote!(__p::impl_deku!(#name);));
    quote!(#serde #deku)
}

/// `unpack` and `pack`, whose bodies have `__bits`.
fn packed_methods(unpack: TokenStream, pack: TokenStream) -> TokenStream {
    quote! {
        #ALWAYS_INLINE
        fn unpack(__bits: &mut __p::BitReader<'_>, _: __p::Spec) -> Self { #unpack }

        #ALWAYS_INLINE
        fn pack(&self, __bits: &mut __p::BitWriter<'_, '_>, _: __p::Spec) { #pack }
    }
}

/// The bodies of the methods of a type with no fixed width.
struct Methods {
    inline: TokenStream,
    /// Has `__input`.
    read: TokenStream,
    /// Has `self` and `__input`. Only a type that can own allocations needs one.
    read_into: Option<TokenStream>,
    /// Has `__octets` and `__at`.
    skip: TokenStream,
    /// Has `self` and `__out`.
    write: TokenStream,
}

impl quote::ToTokens for Methods {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { inline, read, read_into, skip, write } = self;
        let read_into = read_into.iter();
        tokens.extend(quote! {
            #ALWAYS_INLINE
            fn read(__input: &mut &[__p::u8], _: __p::Spec) -> __p::Option<Self> { #read }

            #(
                #inline
                fn read_into(&mut self, __input: &mut &[__p::u8], _: __p::Spec) -> __p::Option<()> { #read_into }
            )*

            #inline
            fn skip(__octets: &[__p::u8], __at: __p::usize, _: __p::Spec) -> __p::Option<__p::usize> { #skip }

            #inline
            fn write(&self, __out: &mut __p::Writer<'_>, _: __p::Spec) { #write }
        });
    }
}

fn empty(value: TokenStream) -> TokenStream {
    quote! {
        #ALWAYS_INLINE
        fn empty() -> Self { #value }
    }
}

/// `read_slot`, whose body has `__slot`, `__input` and `__spec`.
fn read_slot(body: TokenStream) -> TokenStream {
    quote! {
        #ALWAYS_INLINE
        fn read_slot(__slot: &mut __p::Option<Self>, __input: &mut &[__p::u8], __spec: __p::Spec) -> __p::Option<()> { #body }
    }
}

/// `check_rules`, whose body has `self` and `__findings`.
fn check_rules(body: TokenStream) -> TokenStream {
    quote!(fn check_rules(&self, __findings: &mut __p::Findings) { #body })
}

fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(__p::None), |value| quote!(__p::Some(#value)))
}
