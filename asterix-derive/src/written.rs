//! A word as it was written. The model keeps what a word means, but a slip often shows only in its spelling.

use proc_macro2::{Span, TokenTree};
use syn::{Attribute, Data, DeriveInput, Variant};

use crate::words::split_at_commas;

pub struct Written {
    /// Where the word itself stands.
    pub span: Span,
    /// The tokens after `=`.
    pub value: Vec<TokenTree>,
}

impl Written {
    pub fn find(attributes: &[Attribute], word: &str) -> Option<Self> {
        let ours = attributes.iter().filter(|attribute| attribute.path().is_ident("asterix"));
        let lists = ours.filter_map(|attribute| attribute.meta.require_list().ok());
        lists.flat_map(|list| split_at_commas(list.tokens.clone())).find_map(|tokens| match tokens.as_slice() {
            [TokenTree::Ident(name), rest @ ..] if name == word => {
                Some(Self { span: name.span(), value: rest.iter().skip(1).cloned().collect() })
            }
            _ => None,
        })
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
    let variants = if let Data::Enum(data) = &input.data { Some(&data.variants) } else { None };
    variants.into_iter().flatten()
}
