//! Gathers every mistake in a type, so that one build reports them all.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, quote_spanned};

/// The first and last token of what is at fault. Stable Rust cannot join two spans into one.
#[derive(Clone, Copy)]
pub struct Blame {
    first: Span,
    last: Span,
}

impl Blame {
    pub fn of(tokens: &impl ToTokens) -> Self {
        Self::of_stream(tokens.to_token_stream())
    }

    fn of_stream(tokens: TokenStream) -> Self {
        let mut spans = tokens.into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { first, last: spans.last().unwrap_or(first) }
    }

    /// `callee(arguments)`, spanned so that an error about the call underlines the tokens at fault.
    pub fn call(self, callee: TokenStream, arguments: TokenStream) -> TokenStream {
        let mut arguments = Group::new(Delimiter::Parenthesis, arguments);
        arguments.set_span(self.last);
        let mut call = TokenStream::new();
        for mut token in callee {
            token.set_span(self.first);
            call.append(token);
        }
        call.append(arguments);
        call
    }
}

/// A value from an attribute, with the word that gave it.
#[derive(Clone)]
pub struct Given<T> {
    pub value: T,
    pub blame: Blame,
}

#[derive(Default)]
pub struct Errors(RefCell<Vec<TokenStream>>);

impl Errors {
    pub fn add(&self, blame: Blame, message: impl Display) {
        let (message, last) = (message.to_string(), blame.last);
        let call = blame.call(quote::quote!(::core::compile_error!), quote_spanned!(last=> #message));
        self.0.borrow_mut().push(quote_spanned!(last=> #call;));
    }

    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn into_tokens(self) -> TokenStream {
        let errors = self.0.into_inner();
        quote::quote!(#(#errors)*)
    }
}
