//! What a variant inherits from its base.

use super::form::Form;
use super::lookup::find;
use crate::layout::path::field_meant;
use crate::layout::presence::Presence;
use crate::layout::rules::{Catalogued, Rules};
use crate::layout::{Compound, Field, Layout, Path};

/// A record or UAP, as the base of a variant.
#[derive(Clone, Copy, Debug)]
pub struct Base {
    pub(super) form: Form,
    /// The edition, unless it is one UAP of several.
    pub(super) edition: Option<(&'static str, Catalogued)>,
}

impl Base {
    /// One UAP of several.
    #[inline]
    pub const fn uap(form: Form) -> Self {
        Self { form, edition: None }
    }

    /// A record with one UAP.
    #[inline]
    pub const fn record(form: Form, edition: &'static str, catalogued: Catalogued) -> Self {
        Self { form, edition: Some((edition, catalogued)) }
    }

    /// The category, or 0 where a check reports that there is none.
    #[inline]
    pub const fn category(&self) -> u8 {
        if let Some(category) = self.form.category { category } else { 0 }
    }

    /// What a variant says of its category, completed by what the base says. It does not read what the base reads.
    #[inline]
    pub const fn complete(&self, own: Catalogued) -> Catalogued {
        let Some((_, base)) = self.edition else { return own };
        let title = if own.title.is_empty() { base.title } else { own.title };
        Catalogued { title, one_per_block: own.one_per_block || base.one_per_block, ..own }
    }

    /// The FRN of an item, or 0 if there is no such item.
    #[inline]
    pub const fn frn_of(&self, item: &str) -> u8 {
        if let Some(item) = find(self.items(), item) { item.position as u8 } else { 0 }
    }

    /// Whether its definition has errors, so that checks of a variant would only repeat them.
    #[inline]
    pub(super) const fn is_invalid(&self) -> bool {
        matches!(self.form.layout, Layout::Invalid)
    }

    /// The number of its item that a path starts with, however the path spells it. Empty if it has no such item.
    #[inline]
    pub(super) const fn item_of(&self, path: &str) -> &'static str {
        let Some((name, _)) = Path::new(path).split_first() else { return "" };
        if let Some(item) = field_meant(self.items(), name) { item.name } else { "" }
    }

    #[inline]
    pub(super) const fn items(&self) -> &'static [Field] {
        self.form.layout.fields()
    }

    #[inline]
    pub(super) const fn rules(&self) -> &'static Rules {
        match self.form.layout {
            Layout::Compound(Compound { rules: Some(rules), .. }) => rules,
            _ => &Rules { report_type: "", rfs: 0, presence: &[], declarations: &[] },
        }
    }

    #[inline]
    pub(crate) const fn presence(&self) -> Presence {
        if let Layout::Compound(uap) = self.form.layout { uap.presence } else { Presence::new(0, 0) }
    }
}
