//! Merges a variant's own items, rules and declarations with those of its base, into one flat UAP.
//!
//! Nothing here panics on a bad definition: `variant_check` reports that, once.

use super::base::Base;
use super::form::compound;
use super::lookup::{find, same};
use super::target::{entry, misfit};
use crate::layout::presence::Presence;
use crate::layout::rules::{Rule, Rules};
use crate::layout::structure::Carries;
use crate::layout::{Declaration, Field, Layout, Role, Test};

/// What `removes` calls the FRN of random field sequencing.
pub(super) const RFS: &str = "RFS";
const MAX_FRN: u32 = 56;
const FSPEC: Presence = Presence::new(0, 0);

/// A variant as it was declared.
#[derive(Clone, Copy, Debug)]
pub struct Variant {
    /// The name of its type.
    pub name: &'static str,
    /// Its base.
    pub base: Base,
    /// Its own items.
    pub items: &'static [Field],
    /// The items that it takes away from the base.
    pub removes: &'static [&'static str],
    /// Its own rules and declarations.
    pub rules: &'static Rules,
}

/// A list that const code can add to.
#[derive(Debug)]
pub struct List<T, const N: usize> {
    entries: [T; N],
    len: usize,
}

impl<T: Copy, const N: usize> List<T, N> {
    #[inline]
    const fn new(filler: T) -> Self {
        Self { entries: [filler; N], len: 0 }
    }

    #[inline]
    const fn push(&mut self, entry: T) {
        self.entries[self.len] = entry;
        self.len += 1;
    }

    /// The entries.
    #[inline]
    pub const fn as_slice(&self) -> &[T] {
        self.entries.split_at(self.len).0
    }
}

impl Variant {
    /// Room enough for each of the merged lists.
    #[inline]
    pub const fn capacity(&self) -> usize {
        let (base, own) = (self.base.rules(), self.rules);
        let (items, rules) = (self.base.items().len() + self.items.len(), base.presence.len() + own.presence.len());
        let declarations = base.declarations.len() + own.declarations.len();
        let most = if items > rules { items } else { rules };
        if most > declarations { most } else { declarations }
    }

    /// The presence word of the base's items that are neither replaced nor taken away.
    #[inline]
    pub const fn kept(&self) -> u64 {
        let (mut items, mut word) = (self.base.items(), 0);
        while let [item, rest @ ..] = items {
            if !self.removes(item.name) && at_frn(self.items, item.position).is_none() {
                word |= FSPEC.bit(item.position);
            }
            items = rest;
        }
        word
    }

    /// All items, by rising FRN.
    #[inline]
    pub const fn merge_items<const N: usize>(&self) -> List<Field, N> {
        let (mut merged, mut frn) = (List::new(Field::new("", "", 0, &Layout::Invalid)), 1);
        while frn <= MAX_FRN {
            match (at_frn(self.items, frn), at_frn(self.base.items(), frn)) {
                (Some(own), Some(base)) if own.doc.is_empty() && same(own.name, base.name) => {
                    merged.push(Field { doc: base.doc, ..*own });
                }
                (Some(own), _) => merged.push(*own),
                (None, Some(base)) if !self.removes(base.name) => {
                    merged.push(Field { carries: self.inherited_register(base), ..*base });
                }
                (None, _) => {}
            }
            frn += 1;
        }
        merged
    }

    /// The register in an item of the base, whose address may have been moved or taken away.
    #[inline]
    const fn inherited_register(&self, item: &Field) -> Option<Carries> {
        let Some(Carries::AddressedBy(frn)) = item.carries else { return item.carries };
        let Some(address) = at_frn(self.base.items(), frn as u32) else { return None };
        match find(self.items, address.name) {
            Some(own) => Some(Carries::AddressedBy(own.position as u8)),
            None if self.removes(address.name) => None,
            None => item.carries,
        }
    }

    /// The base's presence rules that the merged `items` can keep, then the variant's own.
    #[inline]
    pub const fn merge_presence<const N: usize>(&self, items: &[Field]) -> List<(&'static str, u64, Rule), N> {
        let mut merged = List::new(("", 0, Rule::Required));
        let (mut inherited, mut own) = (self.base.rules().presence, self.rules.presence);
        while let [(item, bit, rule), rest @ ..] = inherited {
            let holds = match rule {
                Rule::OneOf(set) => has_any(items, set.items),
                Rule::Needs(other) if find(items, other).is_none() => false,
                _ => !self.removes(item) && !self.restates_need(item, rule),
            };
            if holds {
                merged.push((*item, *bit, *rule));
            }
            inherited = rest;
        }
        while let [rule, rest @ ..] = own {
            merged.push(*rule);
            own = rest;
        }
        merged
    }

    /// Whether `rule` says when `item` is needed, and the variant says so too. Only the variant's word then counts.
    #[inline]
    const fn restates_need(&self, item: &str, rule: &Rule) -> bool {
        #[inline]
        const fn is_need(rule: &Rule) -> bool {
            matches!(rule, Rule::Required | Rule::Expected | Rule::RequiredFor(_))
        }
        let mut own = self.rules.presence;
        while let [(name, _, own_rule), rest @ ..] = own {
            if is_need(rule) && is_need(own_rule) && same(name, item) {
                return true;
            }
            own = rest;
        }
        false
    }

    /// The entries of `target(...)`, then those of `site(...)`. The variant's own come first in each, so they count first.
    #[inline]
    pub const fn merge_declarations<const N: usize>(&self, items: &'static [Field]) -> List<Declaration, N> {
        let mut merged = List::new(entry(Role::Report, &[], None, &[], &[]));
        if let Some(report) = self.report() {
            merged.push(report);
        }
        self.add_declarations(items, false, &mut merged);
        self.add_declarations(items, true, &mut merged);
        merged
    }

    /// The entry that says which records are targets. That of the base holds unless the variant has a `when`.
    #[inline]
    const fn report(&self) -> Option<Declaration> {
        match (self.rules.declarations, self.base.rules().declarations) {
            ([own @ Declaration { role: Role::Report, only_if: [_, ..], .. }, ..], _) => Some(*own),
            (_, [report @ Declaration { role: Role::Report, .. }, ..])
            | ([report @ Declaration { role: Role::Report, .. }, ..], _) => Some(*report),
            _ => None,
        }
    }

    #[inline]
    const fn add_declarations<const N: usize>(
        &self,
        items: &'static [Field],
        of_site: bool,
        merged: &mut List<Declaration, N>,
    ) {
        #[inline]
        const fn belongs(role: Role, of_site: bool) -> bool {
            role.is_of_site() == of_site && !matches!(role, Role::Report)
        }
        let (mut own, mut inherited) = (self.rules.declarations, self.base.rules().declarations);
        while let [declaration, rest @ ..] = own {
            if belongs(declaration.role, of_site) {
                merged.push(*declaration);
            }
            own = rest;
        }
        while let [declaration, rest @ ..] = inherited {
            if belongs(declaration.role, of_site) && self.inherits(declaration, items) {
                merged.push(*declaration);
            }
            inherited = rest;
        }
    }

    /// False for an entry that needs an item which is taken away, and for one that no longer fits and is declared anew.
    #[inline]
    const fn inherits(&self, declaration: &Declaration, items: &'static [Field]) -> bool {
        let (mut paths, mut tests) = (declaration.paths, declaration.only_if);
        while let [path, rest @ ..] = paths {
            if self.lacks(items, path) {
                return false;
            }
            paths = rest;
        }
        while let [Test { path, .. }, rest @ ..] = tests {
            if self.lacks(items, path) {
                return false;
            }
            tests = rest;
        }
        !self.declares(declaration.role) || misfit(&compound(items, FSPEC, None), declaration).is_none()
    }

    /// Whether a merged entry that does not fit is the variant's own. An inherited one would have given way to that.
    #[inline]
    pub(super) const fn declares_anew(&self, misfit: &Declaration) -> bool {
        match misfit.role {
            Role::Report => {
                matches!(self.rules.declarations, [Declaration { role: Role::Report, only_if: [_, ..], .. }, ..])
            }
            role => self.declares(role),
        }
    }

    #[inline]
    const fn declares(&self, role: Role) -> bool {
        let mut own = self.rules.declarations;
        while let [declaration, rest @ ..] = own {
            if declaration.role as u8 == role as u8 {
                return true;
            }
            own = rest;
        }
        false
    }

    /// The rules of the flat UAP, given its merged lists.
    #[inline]
    pub const fn merge_rules(
        &self,
        items: &[Field],
        presence: &'static [(&'static str, u64, Rule)],
        declarations: &'static [Declaration],
    ) -> Rules {
        let (base, own) = (self.base.rules(), self.rules);
        let inherits_report_type =
            own.report_type.is_empty() && find(items, self.base.item_of(base.report_type)).is_some();
        let report_type = if inherits_report_type { base.report_type } else { own.report_type };
        Rules { report_type, rfs: self.rfs(), presence, declarations }
    }

    /// The FRN of random field sequencing, or 0.
    #[inline]
    pub(super) const fn rfs(&self) -> u32 {
        if self.rules.rfs == 0 && !self.removes(RFS) { self.base.rules().rfs } else { self.rules.rfs }
    }

    /// The layout of the merged `items` with these `rules`.
    #[inline]
    pub const fn layout(&self, items: &'static [Field], presence: Presence, rules: &'static Rules) -> Layout {
        if self.base.is_invalid() { Layout::Invalid } else { compound(items, presence, Some(rules)) }
    }

    #[inline]
    pub(super) const fn removes(&self, item: &str) -> bool {
        let mut removed = self.removes;
        while let [name, rest @ ..] = removed {
            if same(name, item) {
                return true;
            }
            removed = rest;
        }
        false
    }

    /// Whether the base's item at the start of `path` is gone, even if another has its number.
    #[inline]
    const fn lacks(&self, items: &[Field], path: &str) -> bool {
        self.removes(self.base.item_of(path)) || find(items, self.base.item_of(path)).is_none()
    }
}

#[inline]
pub(super) const fn at_frn(mut items: &[Field], frn: u32) -> Option<&Field> {
    while let [item, rest @ ..] = items {
        if item.position == frn {
            return Some(item);
        }
        items = rest;
    }
    None
}

#[inline]
const fn has_any(items: &[Field], mut names: &[&str]) -> bool {
    while let [name, rest @ ..] = names {
        if find(items, name).is_some() {
            return true;
        }
        names = rest;
    }
    false
}
