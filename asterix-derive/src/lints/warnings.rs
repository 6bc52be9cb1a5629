//! Gathers the warnings of a type.
//!
//! Stable Rust lets no macro warn, so each is a call of a deprecated function, spanned at the guilty token.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, DeriveInput, Member};

use crate::lint_names::Lint;
use crate::model::Field;
use crate::written::{Written, variants};

pub struct Warnings<'a> {
    /// The type.
    pub owner: &'a DeriveInput,
    tokens: TokenStream,
}

/// The guilty token, and the attributes of the field or variant that it belongs to.
#[derive(Clone, Copy)]
pub struct At<'a>(pub Span, pub &'a [Attribute]);

impl<'a> Warnings<'a> {
    pub fn new(owner: &'a DeriveInput) -> Self {
        Self { owner, tokens: TokenStream::new() }
    }

    pub fn add(&mut self, lint: Lint, at: At<'_>, message: impl AsRef<str>) {
        if let Some((function, call)) = self.function(lint, at, message.as_ref()) {
            self.tokens.extend(quote!(const _: () = { #function #call() };));
        }
    }

    /// Adds a warning that shows only if `condition`, a call of a function of `__p::lint`, gives true.
    pub fn add_if(&mut self, condition: TokenStream, lint: Lint, at: At<'_>, message: String) {
        let Some((function, call)) = self.function(lint, at, &message) else { return };
        let name = Ident::new(lint.name(), Span::call_site());
        let condition = quote!({ __p::lint::#condition });
        // rustc keeps quiet about a path of which any end comes from a derive.
        let call = quote_spanned!(call.span()=> __If::<#condition>::#call());
        self.tokens.extend(quote! {
            const _: () = {
                struct __If<const CONDITION: __p::bool>;
                impl __If<true> { #function }
                impl __If<false> { const fn #name() {} }
                #call
            };
        });
    }

    /// The deprecated function and its name at the guilty token, unless the warning is allowed.
    fn function(&self, lint: Lint, At(span, own): At<'_>, message: &str) -> Option<(TokenStream, Ident)> {
        let allows = |attributes| {
            Written::find(attributes, "allow")
                .is_some_and(|list| list.entries().iter().any(|entry| entry.to_string() == lint.name()))
        };
        if allows(own) || allows(&self.owner.attrs) {
            return None;
        }
        let note = format!("{message}. If it is meant, add `#[asterix(allow = [{}])]`", lint.name());
        let name = Ident::new(lint.name(), Span::call_site());
        Some((quote!(#[deprecated(note = #note)] const fn #name() {}), Ident::new(lint.name(), span)))
    }

    pub fn into_tokens(self) -> TokenStream {
        self.tokens
    }
}

impl<'a> At<'a> {
    /// The name of a field.
    pub fn name(field: &Field<'a>) -> Self {
        match &field.member {
            Member::Named(name) => Self(name.span(), field.attributes),
            Member::Unnamed(_) => Self(field.ty.span(), field.attributes),
        }
    }

    /// A variant of the enum `input`, or a token of it.
    pub fn variant(input: &'a DeriveInput, name: &Ident, span: Span) -> Self {
        Self(span, variants(input).find(|variant| variant.ident == *name).map_or(&[], |variant| &variant.attrs))
    }
}
