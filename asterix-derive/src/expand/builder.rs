//! The builder of a record: a setter for each field, and a type parameter for each that is mandatory.
//!
//! A parameter is `Missing` until its setter is called. `build` bounds each by a trait of its own, which only `Given`
//! implements, and whose diagnostic names the item.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Data, GenericArgument, Ident, Member, PathArguments, Type};

use super::ALWAYS_INLINE;
use crate::model::{Body, Compound, Definition, Profiles, Rule, Slot};

/// The type of the builder, which stands beside the record, and its impls, which need `__p`.
pub struct Builder {
    pub declaration: TokenStream,
    pub impls: TokenStream,
}

struct Setter {
    name: TokenStream,
    doc: String,
    /// The type of the field, without its `Option`.
    ty: TokenStream,
    /// The value to store, made from `__value`.
    stored: TokenStream,
    /// What `build` says while the setter has not been called, if it must be.
    demand: Option<String>,
}

pub fn definition(definition: &Definition<'_>) -> Option<Builder> {
    match definition.body.as_ref()? {
        Body::Compound(uap) => Some(of_items(definition, &setters(definition, uap))),
        Body::Profiles(uaps) => Some(of_uaps(definition, uaps)),
        _ => None,
    }
}

fn setters(definition: &Definition<'_>, uap: &Compound<'_>) -> Vec<Setter> {
    let category = definition.record.as_ref().and_then(|record| record.category);
    let base = uap.base.iter().map(|base| {
        let name = base.member.to_token_stream();
        Setter {
            doc: "Sets the base, which its own builder gives. It is mandatory.".to_owned(),
            demand: Some(format!("the base is mandatory: call `.{name}(…)`")),
            ty: base.ty.to_token_stream(),
            stored: quote!(__value),
            name,
        }
    });
    let item = |Slot { field, rules, .. }: &Slot<'_>| {
        let (name, number) = (field.member.to_token_stream(), &field.name.value);
        let item = category.map_or_else(|| format!("item {number}"), |category| format!("I{category:03}/{number}"));
        let is_required = rules.iter().any(|rule| matches!(rule, Rule::Required));
        Setter {
            doc: format!("Sets {item}{}. {}", if is_required { ", which is mandatory" } else { "" }, field.doc),
            demand: is_required.then(|| format!("{item} is mandatory: call `.{name}(…)`")),
            ty: inside_option(definition, &field.member).to_token_stream(),
            stored: quote!(__p::Some(__value)),
            name,
        }
    };
    base.chain(uap.slots.iter().map(item)).collect()
}

/// `T`, of a field that has been found to be an `Option<T>`.
fn inside_option<'a>(definition: &Definition<'a>, member: &Member) -> Option<&'a Type> {
    let (Data::Struct(data), Member::Named(name)) = (&definition.input.data, member) else { return None };
    let mut ty = &data.fields.iter().find(|field| field.ident.as_ref() == Some(name))?.ty;
    loop {
        ty = match ty {
            Type::Group(group) => &group.elem,
            Type::Paren(parenthesised) => &parenthesised.elem,
            Type::Path(path) => {
                let PathArguments::AngleBracketed(inside) = &path.path.segments.last()?.arguments else { return None };
                let GenericArgument::Type(inner) = inside.args.first()? else { return None };
                return Some(inner);
            }
            _ => return None,
        };
    }
}

fn of_items(definition: &Definition<'_>, setters: &[Setter]) -> Builder {
    let Definition { input, core, .. } = definition;
    let (record, visibility, builder) = (&input.ident, &input.vis, name_of(definition));
    let mandatory: Vec<_> = setters.iter().filter(|setter| setter.demand.is_some()).collect();
    let states: Vec<_> = (0..mandatory.len()).map(|index| format_ident!("__Set{index}")).collect();
    let traits: Vec<_> = (0..mandatory.len()).map(|index| format_ident!("IsGiven{index}")).collect();
    let demands =
        mandatory.iter().zip(&traits).map(|(setter, name)| demand(name, setter.demand.as_deref().unwrap_or_default()));
    let methods = setters.iter().map(|setter @ Setter { name, doc, ty, stored, .. }| {
        let after = mandatory.iter().zip(&states).map(|(other, state)| match std::ptr::eq(*other, setter) {
            true => quote!(__p::Given),
            false => quote!(#state),
        });
        quote! {
            #[doc = #doc]
            #ALWAYS_INLINE
            pub fn #name<__Value>(mut self, value: __Value) -> #builder<#(#after),*> where #ty: __p::ItemFrom<__Value> {
                let __value = <#ty as __p::ItemFrom<__Value>>::item_from(value);
                self.record.#name = #stored;
                #builder { record: self.record, states: ::core::marker::PhantomData }
            }
        }
    });
    let declaration = quote! {
        #visibility struct #builder<#(#states = #core::__private::Missing),*> {
            record: #record,
            states: ::core::marker::PhantomData<(#(#states,)*)>,
        }
    };
    let impls = quote! {
        #(#demands)*

        // A setter has its field's name, whatever that suggests.
        #[allow(clippy::wrong_self_convention, clippy::should_implement_trait)]
        impl<#(#states),*> #builder<#(#states),*> {
            #(#methods)*

            /// The record, unless `validate` finds an error in it. Warnings pass.
            ///
            /// # Errors
            /// With all the errors that `validate` finds.
            #ALWAYS_INLINE
            pub fn build(self) -> ::core::result::Result<#record, __p::ValidationError> where #(#states: #traits),* {
                __p::validated(self.record)
            }
        }
    };
    let empty = quote!(#builder { record: <Self as __p::Codec>::empty(), states: ::core::marker::PhantomData });
    complete(definition, &states, empty, Builder { declaration, impls })
}

/// A record with several UAPs takes the one that its own builder has built.
fn of_uaps(definition: &Definition<'_>, uaps: &Profiles<'_>) -> Builder {
    let Definition { input, core, .. } = definition;
    let (record, visibility, builder) = (&input.ident, &input.vis, name_of(definition));
    let names: Vec<_> = uaps.cases.iter().map(|case| snake_case(case.variant)).collect();
    let methods = uaps.cases.iter().zip(&names).map(|(case, name)| {
        let (variant, ty, name) = (case.variant, case.content, Ident::new_raw(name, case.variant.span()));
        let doc = format!("Makes it a [`{record}::{variant}`].");
        quote! {
            #[doc = #doc]
            pub fn #name(self, items: #ty) -> #builder<#record> { #builder(#record::#variant(items)) }
        }
    });
    let calls: Vec<_> = names.iter().map(|name| format!("`.{name}(…)`")).collect();
    let message = format!("the record needs the items of one UAP: call {}", calls.join(" or "));
    let impls = quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "`build` needs it")]
        pub trait IsGiven { fn record(self) -> #record; }

        impl IsGiven for #record { fn record(self) -> #record { self } }

        impl<__Uap> #builder<__Uap> {
            #(#methods)*

            /// The record, unless `validate` finds an error in it, such as items that select another UAP.
            ///
            /// # Errors
            /// With all the errors that `validate` finds.
            pub fn build(self) -> ::core::result::Result<#record, __p::ValidationError> where __Uap: IsGiven {
                __p::validated(IsGiven::record(self.0))
            }
        }
    };
    let declaration = quote!(#visibility struct #builder<__Uap = #core::__private::Missing>(__Uap););
    complete(definition, &[format_ident!("__Uap")], quote!(#builder(__p::Missing)), Builder { declaration, impls })
}

/// Adds what all builders have, given their type parameters and the `empty` one.
fn complete(definition: &Definition<'_>, states: &[Ident], empty: TokenStream, parts: Builder) -> Builder {
    let (record, visibility, builder) = (&definition.input.ident, &definition.input.vis, name_of(definition));
    let (Builder { declaration, impls }, label) = (parts, builder.to_string());
    let doc = format!("Builds a [`{record}`] that is valid. It comes from [`{record}::builder`].");
    Builder {
        declaration: quote!(#[doc = #doc] #[must_use = "call `build` to get the record"] #declaration),
        impls: quote! {
            #impls

            impl #record {
                /// A builder with nothing set. Its `build` does not compile until all that is mandatory has been.
                #ALWAYS_INLINE
                #visibility fn builder() -> #builder { #empty }
            }

            impl<#(#states),*> ::core::fmt::Debug for #builder<#(#states),*> {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __f.debug_struct(#label).finish_non_exhaustive()
                }
            }
        },
    }
}

fn demand(name: &Ident, message: &str) -> TokenStream {
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "`build` needs it")]
        pub trait #name {}

        #[diagnostic::do_not_recommend]
        impl #name for __p::Given {}
    }
}

fn name_of(definition: &Definition<'_>) -> Ident {
    format_ident!("{}Builder", definition.input.ident)
}

/// The name of the setter for a UAP. Those that cannot be a method's name get an underscore after them.
fn snake_case(variant: &Ident) -> String {
    let mut name = String::new();
    for character in variant.to_string().trim_start_matches("r#").chars() {
        name.extend((character.is_uppercase() && !name.is_empty()).then_some('_'));
        name.extend(character.to_lowercase());
    }
    name.extend(["build", "crate", "self", "super"].contains(&name.as_str()).then_some('_'));
    name
}
