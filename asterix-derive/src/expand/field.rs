//! The code for one field.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Field, Framing};
use crate::numbers::Fraction;

/// The one way that generated code names a field's type.
pub fn codec(ty: &syn::Type) -> TokenStream {
    quote!(<#ty as __p::Codec>)
}

impl Field<'_> {
    pub fn codec(&self) -> TokenStream {
        codec(self.ty)
    }

    fn scale(&self) -> Fraction {
        self.lsb.as_ref().map_or(Fraction::ONE, |lsb| lsb.value)
    }

    pub fn spec(&self) -> TokenStream {
        if self.bits.is_none() && self.signed.is_none() && self.lsb.is_none() {
            return quote!(__p::Spec::NONE);
        }
        let (bits, signed) = (self.bits.as_ref().map_or(0, |bits| bits.value), self.signed.is_some());
        let (numerator, denominator) = (self.scale().numerator as u64, self.scale().denominator as u64);
        quote!(__p::Spec::new(#bits, #signed, #numerator, #denominator))
    }

    /// The width without spare bits, as a const expression.
    pub fn width(&self) -> TokenStream {
        let codec = self.codec();
        self.bits.as_ref().map_or_else(|| quote!(#codec::BITS), |bits| quote::ToTokens::to_token_stream(&bits.value))
    }

    /// The ends of the range, in steps.
    pub fn range_steps(&self) -> (Option<i64>, Option<i64>) {
        let (least, greatest) = self.range.as_ref().map_or((None, None), |range| range.value.steps(self.scale()));
        let narrow = |steps: i128| steps.clamp((i64::MIN + 1).into(), i64::MAX.into()) as i64;
        (least.map(narrow), greatest.map(narrow))
    }

    pub fn layout(&self) -> TokenStream {
        let (codec, spec) = (self.codec(), self.spec());
        let unit = self.unit.as_ref().map_or("", |unit| &unit.value);
        let range = self.range.as_ref().map_or_else(
            || quote!(__p::None),
            |range| {
                let ((least, greatest), text) = (self.range_steps(), &range.value.text);
                let (least, greatest) = (least.unwrap_or(i64::MIN), greatest.unwrap_or(i64::MAX));
                quote!(__p::range(#least, #greatest, #text))
            },
        );
        let value = quote!(#codec::FORM.field(#spec, #range, #unit));
        match self.framing {
            Framing::Packed | Framing::Bare => value,
            Framing::Counted => quote!(__p::list(&#value, false)),
            Framing::Chained => quote!(__p::list(&#value, true)),
            Framing::Prefixed => quote!(__p::explicit(&#value)),
        }
    }

    /// The field in its parent's layout.
    pub fn described(&self, position: u32) -> TokenStream {
        let (name, doc, layout) = (&self.name.value, &self.doc, self.layout());
        quote!(__p::field(#name, #doc, #position, &#layout))
    }

    /// The field of a fixed or extended item, before it has its offset.
    pub fn part(&self, extent: bool) -> TokenStream {
        let (field, spare_after) = (self.described(self.spare), self.spare_after);
        quote!(__p::Part { field: #field, spare_after: #spare_after, extent: #extent })
    }

    fn spare_bits(&self) -> [Option<TokenStream>; 2] {
        [self.spare, self.spare_after].map(|bits| (bits > 0).then(|| quote!(__bits.spare(#bits);)))
    }

    /// An expression that takes the value from `__bits`.
    pub fn unpack(&self) -> TokenStream {
        let (codec, spec) = (self.codec(), self.spec());
        let value = quote!(#codec::unpack(__bits, #spec));
        match self.spare_bits() {
            [None, None] => value,
            [before, None] => quote!({ #before #value }),
            [before, after] => quote!({ #before let __value = #value; #after __value }),
        }
    }

    /// Statements that add the value behind `reference` to `__bits`.
    pub fn pack(&self, reference: TokenStream) -> TokenStream {
        let (codec, spec, [before, after]) = (self.codec(), self.spec(), self.spare_bits());
        quote!(#before #codec::pack(#reference, __bits, #spec); #after)
    }

    /// A call of `read_field`, `skip_field` or `write_field`.
    pub fn framed(&self, method: TokenStream, arguments: TokenStream) -> TokenStream {
        let framing = match self.framing {
            Framing::Packed | Framing::Bare => quote!(Bare),
            Framing::Counted => quote!(Counted),
            Framing::Chained => quote!(Chained),
            Framing::Prefixed => quote!(Prefixed),
        };
        let (codec, spec) = (self.codec(), self.spec());
        quote!(#codec::#method::<__p::#framing>(#arguments, #spec))
    }
}

/// A reference to the fields that `parts` come to, each with its offset.
pub fn placed(parts: impl Iterator<Item = TokenStream>) -> TokenStream {
    quote!({
        const __PARTS: &[__p::Part] = &[#(#parts),*];
        const __FIELDS: &[__p::Field] = &__p::place::<{ __p::count(__PARTS) }>(__PARTS);
        __FIELDS
    })
}
