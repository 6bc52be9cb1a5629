//! The code for one field.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::errors::Given;
use crate::model::{Field, Framing, Validity};
use crate::numbers::Fraction;
use crate::parse::is_named;

/// The one way that generated code names a field's type.
pub fn codec(ty: &syn::Type) -> TokenStream {
    quote!(<#ty as __p::Codec>)
}

impl Field<'_> {
    /// The codec of one value on the wire, which the words describe.
    pub fn codec(&self) -> TokenStream {
        codec(self.sent_type())
    }

    /// The type that has the codec of the whole field, with its arrays and its conversion.
    fn whole_type(&self) -> TokenStream {
        let one = self.wire.as_ref().map_or_else(|| self.ty.to_token_stream(), |wire| quote!(__p::Wire<#wire>));
        self.lengths.iter().fold(one, |element, len| quote!([#element; #len]))
    }

    /// What has the methods that take or give the field's value.
    fn methods(&self) -> TokenStream {
        let (ty, own) = (self.whole_type(), self.ty.to_token_stream());
        if self.wire.is_none() {
            return quote!(<#ty as __p::Codec>);
        }
        let own = self.lengths.iter().fold(own, |element, len| quote!([#element; #len]));
        let is_list = matches!(self.framing, Framing::Counted | Framing::Chained | Framing::Rest);
        if is_list { quote!(__p::Converted::<#ty, __p::Vec<#own>>) } else { quote!(__p::Converted::<#ty, #own>) }
    }

    /// The words as those methods get them.
    fn whole_spec(&self) -> TokenStream {
        let (spec, lengths) = (self.spec(), &self.lengths);
        quote!(#spec #(.of_all(#lengths))*)
    }

    /// The form of the whole field, for a check that is not about one element of an array.
    pub fn whole_form(&self) -> TokenStream {
        let (codec, layout) = (self.codec(), self.value_layout());
        if self.lengths.is_empty() { quote!(#codec::FORM) } else { quote!(__p::Form::new("[T; N]", #layout)) }
    }

    /// The declared width of one value. A float has 64 bits unless it says otherwise.
    pub fn declared_bits(&self) -> Option<u32> {
        let is_double = self.float.is_some() && !is_named(self.sent_type(), "f32");
        self.bits.as_ref().map(|bits| bits.value).or(is_double.then_some(64))
    }

    pub fn spec(&self) -> TokenStream {
        let (bits, signed) = (self.declared_bits().unwrap_or(0), self.signed.is_some());
        let (numerator, denominator) = (self.scale().numerator as u64, self.scale().denominator as u64);
        let mut spec = if bits == 0 && !signed && self.lsb.is_none() {
            quote!(__p::Spec::NONE)
        } else {
            quote!(__p::Spec::new(#bits, #signed, #numerator, #denominator))
        };
        spec.extend(self.unsigned.map(|_| quote!(.unsigned())));
        spec.extend(self.little_endian.map(|_| quote!(.little_endian())));
        spec.extend(self.sign_magnitude.map(|_| quote!(.sign_magnitude())));
        spec.extend(self.float.map(|_| quote!(.float())));
        spec.extend(self.inverted.map(|_| quote!(.inverted())));
        if let Some(Given { value: Fraction { numerator, denominator }, .. }) = self.offset {
            let (numerator, denominator) = (numerator as i32, denominator as u32);
            spec.extend(quote!(.offset(#numerator, #denominator)));
        }
        if self.spans_360() {
            let (codec, unit) = (self.codec(), self.unit_word());
            spec.extend(quote!(.full_circle(const { #codec::FORM.is_angle(#unit) })));
        } else {
            spec.extend(self.period());
        }
        spec
    }

    fn unit_word(&self) -> &str {
        self.unit.as_ref().map_or("", |unit| &unit.value)
    }

    /// Whether the steps add up to 360, and the range allows the lowest and the highest, as that of a latitude does not.
    fn spans_360(&self) -> bool {
        let (Some((least, greatest)), lsb) = (self.reach(), self.scale()) else { return false };
        let (low, high) = self.allowed_steps();
        (greatest - least + 1) * lsb.numerator == 360 * lsb.denominator
            && low.is_none_or(|low| low <= least)
            && high.is_none_or(|high| high >= greatest)
    }

    /// The call that makes a quantity wrap at the end of its range, if that may be a whole circle or day.
    fn period(&self) -> Option<TokenStream> {
        let (Some(start), Some(last)) = self.lsb.as_ref().map(|_| self.range_steps())? else { return None };
        let (lsb, end) = (self.scale(), last.checked_add(1)?);
        let spans = |length: i128| {
            (i128::from(end) - i128::from(start)).checked_mul(lsb.numerator) == Some(length * lsb.denominator)
        };
        let has_unit = match (spans(360), spans(86_400)) {
            (true, _) => quote!(is_angle),
            (_, true) => quote!(is_seconds),
            _ => return None,
        };
        let (codec, unit) = (self.codec(), self.unit_word());
        Some(quote!(.period(const { #codec::FORM.#has_unit(#unit) }, #start, #end)))
    }

    /// The width without spare bits, as a const expression.
    pub fn width(&self) -> TokenStream {
        let (ty, lengths) = (self.whole_type(), &self.lengths);
        match self.declared_bits() {
            Some(bits) => quote!(#bits #(* (#lengths) as __p::u32)*),
            None => quote!(<#ty as __p::Codec>::BITS),
        }
    }

    /// The ends of the range, in steps.
    pub fn range_steps(&self) -> (Option<i64>, Option<i64>) {
        let (least, greatest) = self.allowed_steps();
        let narrow = |steps: i128| steps.clamp((i64::MIN + 1).into(), i64::MAX.into()) as i64;
        (least.map(narrow), greatest.map(narrow))
    }

    /// The layout of the value with its arrays, before any framing.
    fn value_layout(&self) -> TokenStream {
        let (codec, spec, unit) = (self.codec(), self.spec(), self.unit_word());
        let range = self.range.as_ref().map_or_else(
            || quote!(__p::None),
            |range| {
                let ((least, greatest), text) = (self.range_steps(), &range.value.text);
                let (least, greatest) = (least.unwrap_or(i64::MIN), greatest.unwrap_or(i64::MAX));
                quote!(__p::range(#least, #greatest, #text))
            },
        );
        let (one, bits) = (quote!(#codec::FORM.field(#spec, #range, #unit)), self.declared_bits().unwrap_or(0));
        let may_be_octets = self.range.is_none() && self.wire.is_none();
        self.lengths.iter().enumerate().fold(one, |element, (depth, len)| match depth {
            0 if may_be_octets => quote!(__p::plain_array(#codec::FORM, &#element, #len, #bits)),
            _ => quote!(__p::array(&#element, #len)),
        })
    }

    pub fn layout(&self) -> TokenStream {
        let (mut value, ty, may_be_empty) = (self.value_layout(), self.ty, self.may_be_empty);
        if let Some(name) = &self.inner_name {
            let Self { doc, spare, spare_after, .. } = self;
            let part = quote!(__p::Part::new(__p::field(#name, #doc, #spare, &#value), #spare_after));
            let (width, fields) = (self.width(), placed([part].into_iter()));
            value = quote!(__p::group(#spare + #width + #spare_after, #fields));
        }
        match self.framing {
            Framing::Packed | Framing::Bare => value,
            Framing::Counted => quote!(__p::list(&#value, false, #may_be_empty)),
            Framing::Chained => quote!(__p::list(&#value, true, false)),
            Framing::Chunked(chunk) => quote!(__p::chunks(#chunk, <#ty as __p::Chunked>::IS_TEXT, #may_be_empty)),
            Framing::Prefixed => quote!(__p::explicit(&#value)),
            Framing::Rest => quote!(__p::Layout::Rest(&#value)),
            Framing::Characters => quote!(__p::Layout::Characters),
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
        let mut part = quote!(__p::Part::new(#field, #spare_after));
        part.extend(extent.then(|| quote!(.extent())));
        part.extend(self.status.map(|_| quote!(.status())));
        if let Some(Validity { flag: Given { value: flag, .. }, when }) = &self.validity {
            part.extend(quote!(.valid_if(#flag, #when)));
        }
        part
    }

    pub fn spare_bits(&self) -> [Option<TokenStream>; 2] {
        [self.spare, self.spare_after].map(|bits| (bits > 0).then(|| quote!(__bits.spare(#bits);)))
    }

    /// An expression that takes the value from `__bits`.
    pub fn unpack_value(&self) -> TokenStream {
        let (methods, spec) = (self.methods(), self.whole_spec());
        let unpack = if self.status.is_some() { quote!(unpack_with_status) } else { quote!(unpack) };
        quote!(#methods::#unpack(__bits, #spec))
    }

    /// The same, with its spare bits.
    pub fn unpack(&self) -> TokenStream {
        let value = self.unpack_value();
        match self.spare_bits() {
            [None, None] => value,
            [before, None] => quote!({ #before #value }),
            [before, after] => quote!({ #before let __value = #value; #after __value }),
        }
    }

    /// An expression that adds the value behind `reference` to `__bits`.
    pub fn pack_value(&self, reference: TokenStream) -> TokenStream {
        let (methods, spec) = (self.methods(), self.whole_spec());
        let pack = if self.status.is_some() { quote!(pack_with_status) } else { quote!(pack) };
        quote!(#methods::#pack(#reference, __bits, #spec))
    }

    /// Statements that do the same, with its spare bits.
    pub fn pack(&self, reference: TokenStream) -> TokenStream {
        let (value, [before, after]) = (self.pack_value(reference), self.spare_bits());
        quote!(#before #value; #after)
    }

    /// A call of `read_field`, `skip_field`, `pick_field` or `write_field`.
    pub fn framed(&self, method: TokenStream, arguments: TokenStream) -> TokenStream {
        let framing = match self.framing {
            Framing::Packed | Framing::Bare => quote!(Bare),
            Framing::Counted => quote!(Counted),
            Framing::Chained => quote!(Chained),
            Framing::Prefixed => quote!(Prefixed),
            Framing::Rest => quote!(Rest),
            Framing::Characters => {
                return quote!(<__p::u8 as __p::Codec>::#method::<__p::Characters>(#arguments, __p::Spec::NONE));
            }
            Framing::Chunked(chunk) => {
                let ty = self.ty;
                return quote!(<#ty as __p::Chunked>::#method(#arguments, #chunk));
            }
        };
        let (codec, spec) = (self.methods(), self.whole_spec());
        let Self { spare, spare_after, .. } = self;
        let framing =
            if self.inner_name.is_some() { quote!(WithSpare<__p::#framing, #spare, #spare_after>) } else { framing };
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
