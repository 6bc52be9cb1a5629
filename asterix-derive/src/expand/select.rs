//! Enums whose variant is chosen by a field.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::field::{codec, placed};
use super::fixed::unpack_members;
use super::table::severity;
use super::{Expansion, Methods, check_rules, empty, packed_methods};
use crate::model::{Case, Field, Profiles, Tagged};
use crate::order::sort_by_key;

/// A match pattern for each case. The last takes the rest, which cannot occur.
fn patterns<T>(cases: &[Case<'_, T>], pattern: impl Fn(&Case<'_, T>) -> TokenStream) -> Vec<TokenStream> {
    (1..).zip(cases).map(|(number, case)| if number == cases.len() { quote!(_) } else { pattern(case) }).collect()
}

/// `0..=4` for each run of a case's codes.
pub fn ranges<T>(case: &Case<'_, T>) -> Vec<TokenStream> {
    let mut ranges = Vec::new();
    for codes in &case.codes {
        let (first, last) = (Literal::u32_unsuffixed(*codes.start()), Literal::u32_unsuffixed(*codes.end()));
        ranges.push(quote!(#first..=#last));
    }
    ranges
}

/// A case in its enum's layout.
pub fn described<T>(Case { variant, doc, .. }: &Case<'_, T>, code: u32, layout: TokenStream) -> TokenStream {
    let name = variant.to_string();
    quote!(__p::field(#name, #doc, #code, #layout))
}

pub fn tagged(item @ Tagged { width, tag_bits, cases, .. }: &Tagged<'_>) -> Expansion {
    let (bits, tag_bits) = (width.as_ref().map_or(0, |width| width.bits), tag_bits.unwrap_or(1));
    let patterns = patterns(cases, |case| {
        let ranges = ranges(case);
        quote!(#(#ranges)|*)
    });
    let values = cases.iter().map(|Case { variant, keeper, content, .. }| {
        let (keeper, members) = (keeper.iter(), unpack_members(content));
        quote!(Self::#variant { #(#keeper: __code as __p::u8,)* #members })
    });
    let packs = cases.iter().map(|case| pack_case(case, tag_bits));
    let methods = packed_methods(
        quote! {
            let __code = __bits.take(#tag_bits);
            match __code { #(#patterns => #values,)* }
        },
        quote!(match self { #(#packs)* }),
    );
    Expansion { bits, layout: tagged_layout(item, bits, tag_bits), methods, ..Expansion::default() }
}

/// The match arm that adds a variant to `__bits`.
fn pack_case(case @ Case { variant, keeper, content, .. }: &Case<'_, Vec<Field<'_>>>, tag_bits: u32) -> TokenStream {
    let locals: Vec<_> = (0..content.len()).map(|index| format_ident!("__field{index}")).collect();
    let members = content.iter().map(|field| &field.member);
    let packs = content.iter().zip(&locals).map(|(field, local)| field.pack(quote!(#local)));
    let put_tag = put_code(case, tag_bits);
    let keeper = keeper.iter();
    quote!(Self::#variant { #(#keeper: __code,)* #(#members: #locals),* } => { #put_tag; #(#packs)* })
}

/// Adds the code of a variant to `__bits`. One that keeps its code has it in `__code`.
pub fn put_code<T>(case: &Case<'_, T>, tag_bits: u32) -> TokenStream {
    let (only, ranges) = (u64::from(case.value.value), ranges(case));
    match case.keeper {
        Some(_) => quote!(__bits.put_case(*__code as __p::u32, &[#(#ranges),*], #tag_bits)),
        None => quote!(__bits.put(#only, #tag_bits)),
    }
}

/// Each code, in order, with the place of its case among `cases`.
fn by_code<T>(cases: &[Case<'_, T>]) -> Vec<(u32, usize)> {
    let (mut runs, mut by_code) = (Vec::new(), Vec::new());
    for (index, case) in cases.iter().enumerate() {
        for codes in &case.codes {
            runs.push((*codes.start(), *codes.end(), index));
        }
    }
    sort_by_key(&mut runs, |run| run.0);
    for (first, last, index) in runs {
        for code in first..=last {
            by_code.push((code, index));
        }
    }
    by_code
}

/// The const `__CODE`: the field that selects, as a table of the variants.
pub fn code_table(Tagged { tag, cases, .. }: &Tagged<'_>, tag_bits: u32) -> TokenStream {
    let named = by_code(cases).into_iter().filter(|(_, index)| !cases[*index].is_other).map(|(code, index)| {
        let Case { variant, doc, reserved, forbidden, .. } = &cases[index];
        let (name, severity) = (variant.to_string(), severity(*reserved, *forbidden));
        quote!(__p::code(#code, #name, #doc, #severity))
    });
    quote! {
        const __TABLE: &__p::Layout = &__p::table(#tag_bits, &[#(#named),*], __p::None);
        const __CODE: __p::Field = __p::field(#tag, "What the fields after it mean.", 0, __TABLE);
    }
}

/// A group for each variant, and a case for each code.
fn tagged_layout(item @ Tagged { cases, .. }: &Tagged<'_>, bits: u32, tag_bits: u32) -> TokenStream {
    let groups = cases.iter().map(|case| {
        let parts = case.content.iter().map(|field| field.part(false));
        let fields = placed([quote!(__p::Part::new(__CODE, 0))].into_iter().chain(parts));
        quote!(__p::group(#bits, #fields))
    });
    let entries =
        by_code(cases).into_iter().map(|(code, index)| described(&cases[index], code, quote!(&__GROUPS[#index])));
    let code = code_table(item, tag_bits);
    quote!({
        #code
        const __GROUPS: &[__p::Layout] = &[#(#groups),*];
        const __CASES: &[__p::Field] = &[#(#entries),*];
        __p::tagged(#bits, __CASES)
    })
}

pub fn profiles(Profiles { select, cases }: &Profiles<'_>) -> Expansion {
    let select = select.as_ref().map_or("", |path| &path.value);
    // `select` gives the lowest code of a UAP, whichever of them the record has.
    let patterns = patterns(cases, |case| Literal::u32_unsuffixed(case.value.value).into_token_stream());
    let codes = cases.iter().map(|case| if case.is_other { Vec::new() } else { ranges(case) });
    let variants: Vec<_> = cases.iter().map(|case| case.variant).collect();
    let values: Vec<_> = cases.iter().map(|case| case.value.value).collect();
    let codecs: Vec<_> = cases.iter().map(|case| codec(case.content)).collect();
    let uaps = cases.iter().zip(&codecs).map(|(case, codec)| {
        described(case, case.value.value, quote!(&#codec::FORM.field(__p::Spec::NONE, __p::None, "")))
    });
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
        support: quote!(const __PROFILES: &__p::Profiles = &__p::profiles(#select, &[#(#uaps),*], &[#(&[#(#codes),*]),*]);),
        layout: quote!(__p::Layout::Profiles(*__PROFILES)),
        methods: quote!(#methods #empty #hook),
        ..Expansion::default()
    }
}
