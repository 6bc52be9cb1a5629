//! The entries of `target(...)` and `site(...)`, which become data and no code.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::optional;
use crate::errors::Given;
use crate::model::{Declaration, Test};

pub fn declarations(entries: &[Given<Declaration>]) -> TokenStream {
    let entries =
        entries.iter().map(|Given { value: Declaration { role, paths, constant, only_if, unless }, .. }| {
            let (role, constant) = (format_ident!("{role}"), optional(*constant));
            let (only_if, unless) = (tests(only_if), tests(unless));
            quote!(__p::target::entry(__p::Role::#role, &[#(#paths),*], #constant, #only_if, #unless))
        });
    quote!(&[#(#entries),*])
}

fn tests(tests: &[Test]) -> TokenStream {
    let tests = tests.iter().map(|Test { path, codes }| quote!(__p::target::test(#path, &[#(#codes),*])));
    quote!(&[#(#tests),*])
}

/// An assertion for each entry, which reads it back from the `form` of its record.
pub fn checks(form: &TokenStream, entries: &[Given<Declaration>]) -> TokenStream {
    let mut checks = TokenStream::new();
    for (index, entry) in entries.iter().enumerate() {
        let call = entry.blame.call(quote!(__p::target::check), quote!(&#form, #index));
        checks.extend(quote!(const _: () = #call;));
    }
    checks
}
