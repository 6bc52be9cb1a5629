//! Sequences, and enums whose variants are sequences behind a code.
//!
//! One `__bits` takes all the parts that have a fixed width, and lends its octets to each of the others. Only rustc
//! knows which a derived type is, so for one of those the code has both ways, behind a constant.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Ident;

use super::select::{code_table, described, put_code, ranges};
use super::{Expansion, Methods, read_slot};
use crate::model::{Case, Field, Framing, Tagged};

/// The code for some parts. It has `__bits`, and a local for each part.
#[derive(Default)]
struct Code {
    /// `member: local,` for each part, as a pattern or in a new value.
    members: TokenStream,
    /// Makes the locals.
    read: TokenStream,
    /// Reads over what the locals refer to.
    read_into: TokenStream,
    skip: TokenStream,
    write: TokenStream,
}

impl Code {
    fn of(parts: &[Field<'_>]) -> Self {
        let mut code = Self::default();
        for (index, part) in parts.iter().enumerate() {
            code.add(part, &format_ident!("__part{index}"));
        }
        code
    }

    fn add(&mut self, part: &Field<'_>, local: &Ident) {
        let (member, width, [before, after]) = (&part.member, part.width(), part.spare_bits());
        let either = |packed: TokenStream, framed: TokenStream| match part.framing {
            Framing::Bare if part.bits.is_some() || !part.lengths.is_empty() => packed,
            Framing::Bare => quote!(if #width != 0 { #packed } else { #framed }),
            _ => framed,
        };
        let read_field = part.framed(quote!(read_field), quote!(&mut __slot, true, __input));
        let read_over = |old| quote!({ let mut __slot = #old; __bits.framed(|__input| #read_field)?; __slot? });
        let (unpack, read) = (part.unpack_value(), read_over(quote!(__p::None)));
        let read_into = match part.framing {
            Framing::Bare if part.wire.is_none() => {
                let (codec, spec) = (part.codec(), part.spec());
                quote!(__bits.framed(|__input| #codec::read_into(#local, __input, #spec))?)
            }
            Framing::Packed | Framing::Bare | Framing::Prefixed => quote!(*#local = #read),
            Framing::Counted | Framing::Chained | Framing::Chunked(_) | Framing::Rest | Framing::Characters => {
                let read = read_over(quote!(__p::Some(::core::mem::take(#local))));
                quote!(*#local = #read)
            }
        };
        let skip = part.framed(quote!(skip_field), quote!(true, __input, 0));
        let write = part.framed(quote!(write_field), quote!(__p::Some(#local), __out));

        let read_into = either(quote!(*#local = #unpack), read_into);
        let read = either(unpack, read);
        let skip = either(quote!(__bits.spare(#width)), quote!(__bits.framed(|__input| __input.split_off(..#skip?))?;));
        let write = either(part.pack_value(quote!(#local)), quote!(__bits.framed(|__out| #write)));
        self.members.extend(quote!(#member: #local,));
        self.read.extend(quote!(#before let #local = #read; #after));
        self.read_into.extend(quote!(#before { #read_into; } #after));
        self.skip.extend(quote!(#before { #skip } #after));
        self.write.extend(quote!(#before { #write; } #after));
    }
}

/// The methods of a codec, from what each does with `__bits`. `read` gives the value.
fn methods(read: TokenStream, read_into: TokenStream, skip: TokenStream, write: TokenStream) -> TokenStream {
    let reading = |body: TokenStream| {
        quote! {
            let __bits = &mut __p::BitReader::new(*__input);
            let __value = { #body };
            *__input = __bits.rest()?;
            __p::Some(__value)
        }
    };
    let methods = Methods {
        inline: quote!(#[inline]),
        read: reading(read),
        read_into: Some(reading(read_into)),
        skip: quote! {
            let __bits = &mut __p::BitReader::new(__octets.get(__at..)?);
            #skip
            __p::Some(__octets.len() - __bits.rest()?.len())
        },
        write: quote! {
            let mut __writer = __p::BitWriter::new(__out);
            let __bits = &mut __writer;
            #write
            __writer.finish();
        },
    };
    let reuse = read_slot(quote!(__p::read_over(__slot, __input, __spec)));
    quote!(#methods #reuse)
}

/// The const `__PARTS`, which starts with the field for a `code` if there is one.
pub fn declared(code: Option<TokenStream>, parts: &[Field<'_>]) -> TokenStream {
    let (code, spares) = (code.into_iter(), parts.iter().map(|part| part.spare_after));
    let fields = parts.iter().map(|part| part.described(part.spare));
    quote!(const __PARTS: &[(__p::Field, __p::u32)] = &[#((#code, 0),)* #((#fields, #spares)),*];)
}

fn layout(code: Option<TokenStream>, parts: &[Field<'_>]) -> TokenStream {
    let declared = declared(code, parts);
    quote!({
        #declared
        const __FIELDS: &[__p::Field] = &__p::sequence::place::<{ __PARTS.len() }>(__PARTS);
        __p::sequence::layout(__PARTS, __FIELDS)
    })
}

pub fn item(parts: &[Field<'_>]) -> Expansion {
    let Code { members, read, read_into, skip, write } = Code::of(parts);
    let bind = quote!(let Self { #members } = self;);
    let methods = methods(quote!(#read Self { #members }), quote!(#bind #read_into), skip, quote!(#bind #write));
    Expansion { layout: layout(None, parts), methods, ..Expansion::default() }
}

pub fn choice(item @ Tagged { tag_bits, cases, .. }: &Tagged<'_>) -> Expansion {
    let (tag_bits, mut arms) = (tag_bits.unwrap_or(8), Code::default());
    for case @ Case { variant, keeper, content, .. } in cases {
        let (Code { members, read, read_into, skip, write }, ranges) = (Code::of(content), ranges(case));
        let (codes, keeper, put_code) = (quote!(#(#ranges)|*), keeper.as_slice(), put_code(case, tag_bits));
        let keep = keeper.iter().map(|_| quote!(*__code = __found as _;));
        let pattern = quote!(Self::#variant { #(#keeper: __code,)* #members });
        arms.read.extend(quote!(#codes => { #read Self::#variant { #(#keeper: __found as _,)* #members } }));
        arms.read_into.extend(quote!((#codes, #pattern) => { #(#keep)* #read_into }));
        arms.skip.extend(quote!(#codes => { #skip }));
        arms.write.extend(quote!(#pattern => { #put_code; #write }));
    }
    let Code { read, read_into, skip, write, .. } = arms;
    let find = quote!(let __found = __bits.take(#tag_bits););
    let methods = methods(
        quote!(#find match __found { #read _ => return __p::None }),
        quote!(#find match (__found, self) {
            #read_into
            (_, __old) => return <Self as __p::Codec>::read(__input, __p::Spec::NONE).map(|__new| *__old = __new),
        }),
        quote!(#find match __found { #skip _ => return __p::None }),
        quote!(match self { #write }),
    );
    let sequences = cases.iter().map(|case| layout(Some(quote!(__CODE)), &case.content));
    let entries =
        cases.iter().enumerate().map(|(index, case)| described(case, case.value.value, quote!(&__SEQUENCES[#index])));
    let (code, codes) = (code_table(item, tag_bits), cases.iter().map(ranges));
    let layout = quote!({
        #code
        const __SEQUENCES: &[__p::Layout] = &[#(#sequences),*];
        const __CASES: &[__p::Field] = &[#(#entries),*];
        __p::sequence::choice(&__CODE, __CASES, &[#(&[#(#codes),*]),*])
    });
    Expansion { layout, methods, ..Expansion::default() }
}
