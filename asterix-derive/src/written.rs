//! A word as it was written. The model keeps what a word means, but a slip often shows only in its spelling.

use proc_macro2::{Span, TokenTree};
use syn::{Attribute, Data, DeriveInput, Meta, Variant};

use crate::words::split_at_commas;

pub struct Written {
    /// Where the word itself stands.
    pub span: Span,
    /// The tokens after `=`.
    pub value: Vec<TokenTree>,
}

impl Written {
    pub fn find(attributes: &[Attribute], word: &str) -> Option<Self> {
        for attribute in attributes {
            let (true, Meta::List(list)) = (attribute.path().is_ident("asterix"), &attribute.meta) else { continue };
            for tokens in split_at_commas(list.tokens.clone()) {
                if let [TokenTree::Ident(name), rest @ ..] = tokens.as_slice()
                    && name == word
                {
                    return Some(Self { span: name.span(), value: rest.get(1..).unwrap_or_default().to_vec() });
                }
            }
        }
        None
    }

    /// Where the value ends, or else the word.
    pub fn last(&self) -> Span {
        self.value.last().map_or(self.span, TokenTree::span)
    }

    /// The value without spaces or `_`.
    pub fn text(&self) -> String {
        self.value.iter().map(TokenTree::to_string).collect::<String>().replace([' ', '_'], "")
    }

    /// The last token of each entry of a list: the entry itself, or the end of a range.
    pub fn entries(&self) -> Vec<TokenTree> {
        let [TokenTree::Group(list)] = self.value.as_slice() else { return Vec::new() };
        split_at_commas(list.stream()).into_iter().filter_map(|entry| entry.into_iter().next_back()).collect()
    }
}

/// The variants of an enum, in the order of the source.
pub fn variants(input: &DeriveInput) -> impl Iterator<Item = &Variant> {
    if let Data::Enum(data) = &input.data { data.variants.iter().collect::<Vec<_>>() } else { Vec::new() }.into_iter()
}
