#![doc = include_str!("../README.md")]
// The stages: `words` and `values` read the attributes, `parse` builds the `model` and checks what the tokens alone
// show, `lints` warns of likely slips, and `expand` writes the impls, with const assertions for what needs the
// fields' types.

mod errors;
mod expand;
mod lint_names;
mod lints;
mod model;
mod numbers;
mod order;
mod parse;
mod values;
mod vocabulary;
mod words;
mod written;

use proc_macro::TokenStream;

/// Derives `Asterix`, and `DataRecord` for a record or `CodeTable` for an enum of codes.
#[proc_macro_derive(Asterix, attributes(asterix))]
pub fn derive_asterix(input: TokenStream) -> TokenStream {
    let input = syn::parse_macro_input!(input as syn::DeriveInput);
    let errors = errors::Errors::default();
    let definition = parse::definition(&input, &errors);
    let is_sound = errors.count() == 0;
    let warnings = is_sound.then(|| lints::definition(&definition));
    let mut output = expand::definition(&definition, is_sound, warnings);
    output.extend(errors.into_tokens());
    output.into()
}
