//! Enums whose variant is chosen by a field.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::field::{codec, placed};
use super::fixed::unpack_members;
use super::{Expansion, Methods, check_rules, empty, packed_methods};
use crate::model::{Case, Profiles, Tagged};

/// A match pattern for each case. The last takes the rest, which cannot occur.
fn patterns<T>(cases: &[Case<'_, T>]) -> Vec<TokenStream> {
    let pattern = |(number, case): (usize, &Case<'_, T>)| {
        let value = Literal::u32_unsuffixed(case.value.value);
        if number == cases.len() { quote!(_) } else { quote!(#value) }
    };
    (1..).zip(cases).map(pattern).collect()
}

/// A case in its enum's layout.
fn described<T>(Case { variant, value, doc, .. }: &Case<'_, T>, layout: TokenStream) -> TokenStream {
    let (name, value) = (variant.to_string(), value.value);
    quote!(__p::field(#name, #doc, #value, &#layout))
}

pub fn tagged(Tagged { width, tag, tag_bits, cases }: &Tagged<'_>) -> Expansion {
    let (bits, tag_bits) = (width.as_ref().map_or(0, |width| width.bits), tag_bits.unwrap_or(1));
    let codes = cases.iter().map(|Case { variant, value, doc, .. }| {
        let (name, value) = (variant.to_string(), value.value);
        quote!(__p::code(#value, #name, #doc, __p::None))
    });
    let support = quote! {
        const __TAG: __p::Part = __p::Part {
            field: __p::field(#tag, "What the fields after it mean.", 0, &__p::table(#tag_bits, &[#(#codes),*], __p::None)),
            spare_after: 0,
            extent: false,
        };
    };
    let groups = cases.iter().map(|case| {
        let fields = placed([quote!(__TAG)].into_iter().chain(case.content.iter().map(|field| field.part(false))));
        described(case, quote!(__p::group(#bits, #fields)))
    });
    let patterns = patterns(cases);
    let values = cases.iter().map(|Case { variant, content, .. }| {
        let members = unpack_members(content);
        quote!(Self::#variant { #members })
    });
    let packs = cases.iter().map(|Case { variant, value, content, .. }| {
        let locals: Vec<_> = (0..content.len()).map(|index| format_ident!("__field{index}")).collect();
        let members = content.iter().map(|field| &field.member);
        let packs = content.iter().zip(&locals).map(|(field, local)| field.pack(quote!(#local)));
        let value = u64::from(value.value);
        quote!(Self::#variant { #(#members: #locals),* } => { __bits.put(#value, #tag_bits); #(#packs)* })
    });
    let methods = packed_methods(
        quote!(match __bits.take(#tag_bits) { #(#patterns => #values,)* }),
        quote!(match self { #(#packs)* }),
    );
    Expansion { support, bits, layout: quote!(__p::tagged(#bits, &[#(#groups),*])), methods, ..Expansion::default() }
}

pub fn profiles(Profiles { select, cases }: &Profiles<'_>) -> Expansion {
    let select = select.as_ref().map_or("", |path| &path.value);
    let patterns = patterns(cases);
    let variants: Vec<_> = cases.iter().map(|case| case.variant).collect();
    let values: Vec<_> = cases.iter().map(|case| case.value.value).collect();
    let codecs: Vec<_> = cases.iter().map(|case| codec(case.content)).collect();
    let uaps = cases
        .iter()
        .zip(&codecs)
        .map(|(case, codec)| described(case, quote!(#codec::FORM.field(__p::Spec::NONE, __p::None, ""))));
    let methods = Methods {
        inline: TokenStream::new(),
        read: quote! {
            match __p::select(__PROFILES, __input, 0)? {
                #(#patterns => #codecs::read(__input, __p::Spec::NONE).map(Self::#variants),)*
            }
        },
        read_into: Some(quote! {
            match (__p::select(__PROFILES, __input, 0)?, self) {
                #((#values, Self::#variants(__uap)) => #codecs::read_into(__uap, __input, __p::Spec::NONE),)*
                (_, __record) => <Self as __p::Codec>::read(__input, __p::Spec::NONE).map(|__new| *__record = __new),
            }
        }),
        skip: quote! {
            match __p::select(__PROFILES, __octets, __at)? {
                #(#patterns => #codecs::skip(__octets, __at, __p::Spec::NONE),)*
            }
        },
        write: quote! {
            let __start = __out.position();
            let __case = match self {
                #(Self::#variants(__uap) => { #codecs::write(__uap, __out, __p::Spec::NONE); #values })*
            };
            __p::confirm(__PROFILES, __case, __start, __out);
        },
    };
    let (first, first_codec) = (variants.first(), codecs.first());
    let empty = empty(quote!(Self::#first(#first_codec::empty())));
    let hook =
        check_rules(quote!(match self { #(Self::#variants(__uap) => #codecs::check_rules(__uap, __findings),)* }));
    Expansion {
        support: quote!(const __PROFILES: &__p::Profiles = &__p::profiles(#select, &[#(#uaps),*]);),
        layout: quote!(__p::Layout::Profiles(*__PROFILES)),
        methods: quote!(#methods #empty #hook),
        ..Expansion::default()
    }
}
