//! Writes the impls. It cannot fail: a definition with errors gets stubs, so that its users raise no errors of their own.
//!
//! `__p` is `asterix_core::__private`. Every local starts with `__`, and no name comes from the user's prelude.

mod builder;
mod checks;
mod compound;
mod extended;
mod field;
mod fixed;
mod select;
mod sequence;
mod steps;
mod table;
mod target;
mod variant;
mod wire_facts;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::model::{Body, Compound, Definition, Record};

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
    /// The methods of `Items`, for a UAP.
    items: TokenStream,
}

pub fn definition(definition: &Definition<'_>, is_sound: bool, warnings: Option<TokenStream>) -> TokenStream {
    let Definition { input, core, .. } = definition;
    let name = &input.ident;
    let body = definition.body.as_ref();
    let checks = body.map(|body| checks::body(name, definition.record.as_ref(), body, is_sound));
    let Expansion { support, bits, layout, methods, overrides, items: item_methods } = match body.filter(|_| is_sound) {
        Some(Body::Fixed(item)) => fixed::item(item),
        Some(Body::List(field)) => fixed::list(field),
        Some(Body::Table(item)) => table::item(item),
        Some(Body::Tagged(item)) => select::tagged(item),
        Some(Body::Choice(item)) => sequence::choice(item),
        Some(Body::Sequence(parts)) => sequence::item(parts),
        Some(Body::Extended(item)) => extended::item(item),
        Some(Body::Compound(item)) => compound::item(name, item),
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
    let is_uap = matches!(body, Some(Body::Compound(Compound { uap: Some(_), .. })));
    let is_variant = is_sound && matches!(body, Some(Body::Compound(Compound { base: Some(_), .. })));
    let category = definition.record.iter().map(|record| category(record, is_variant));
    let as_number =
        matches!(body, Some(Body::Table(item)) if table::has_several_octets(item)).then(|| quote!(.as_number()));
    let codec = quote! {
        const BITS: __p::u32 = #bits;
        const FORM: __p::Form = __p::Form::new(#label, #layout) #(.of_category(#category))* #as_number;
        #methods
    };
    let impls = [
        Some(implement(quote!(Codec), codec)),
        Some(implement(quote!(Asterix), overrides)),
        definition.record.as_ref().map(|given| implement(quote!(DataRecord), record(given, is_variant))),
        is_uap.then(|| implement(quote!(Items), items(definition, item_methods))),
        code_table(definition, is_sound).map(|items| implement(quote!(CodeTable), items)),
        input.generics.params.is_empty().then(|| interop(definition)),
    ];
    let builder = (is_sound && definition.builder).then(|| builder::definition(definition)).flatten();
    let (builder, builder_impls) = builder.map(|builder| (builder.declaration, builder.impls)).unzip();
    let wire_facts = is_sound.then(|| wire_facts::definition(definition));
    quote! {
        const _: () = {
            use #core::__private as __p;
            #support
            #(#impls)*
            #builder_impls
            #checks
            #warnings
        };
        #builder
        #wire_facts
    }
}

/// The category of a record. Only a variant that is sound has a `__BASE`.
fn category(record: &Record, is_variant: bool) -> TokenStream {
    match record.category {
        None if is_variant => quote!(__BASE.category()),
        given => given.unwrap_or(0).into_token_stream(),
    }
}

/// The items of `DataRecord`.
fn record(record: &Record, is_variant: bool) -> TokenStream {
    let Record { edition, title, reads, stands_in_for, one_per_block, .. } = record;
    let (category, stand_ins) = (category(record, is_variant), stands_in_for.len());
    let own = quote!(__p::Catalogued {
        title: #title,
        reads: &[#(#stands_in_for,)* #(#reads),*],
        stand_ins: #stand_ins,
        one_per_block: #one_per_block,
    });
    let catalogued = if is_variant { quote!(__BASE.complete(#own)) } else { own };
    quote! {
        const CATEGORY: __p::u8 = #category;
        const EDITION: &'static __p::str = #edition;
        const CATALOGUED: __p::Catalogued = #catalogued;
    }
}

/// The items of `Items`, given its `methods`.
fn items(definition: &Definition<'_>, methods: TokenStream) -> TokenStream {
    let as_base = definition.record.as_ref().map(|Record { edition, .. }| {
        quote! {
            const AS_BASE: __p::Base =
                __p::Base::record(<Self as __p::Codec>::FORM, #edition, <Self as __p::DataRecord>::CATALOGUED);
        }
    });
    quote!(#as_base #methods)
}

/// `#[inline(always)]`, except in a debug build, where that only slows the compiler.
const ALWAYS_INLINE: AlwaysInline = AlwaysInline;

struct AlwaysInline;

impl ToTokens for AlwaysInline {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(if cfg!(debug_assertions) { quote!(#[inline]) } else { quote!(#[inline(always)]) });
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

/// `unpack` and `pack`, whose bodies have `__bits` and `__spec`.
fn packed_methods(unpack: TokenStream, pack: TokenStream) -> TokenStream {
    quote! {
        #ALWAYS_INLINE
        fn unpack(__bits: &mut __p::BitReader<'_>, __spec: __p::Spec) -> Self { #unpack }

        #ALWAYS_INLINE
        fn pack(&self, __bits: &mut __p::BitWriter<'_, '_>, __spec: __p::Spec) { #pack }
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

impl ToTokens for Methods {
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

fn optional(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(__p::None), |value| quote!(__p::Some(#value)))
}
