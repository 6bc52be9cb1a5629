//! The items of a UAP apart from its FSPEC, so that a variant can put its own between them.

use super::base_rules;
use super::codec::Codec;
use super::define::base::Base;
use super::writer::Writer;
use crate::by_layout::fault::Refusal;
use crate::by_layout::validate::Findings;
use crate::layout::Layout;

/// A struct of items: a record with one UAP, or one UAP of several.
///
/// `present` and `scope` are presence words. Only the items in `scope` are touched; it is a constant once all is inlined,
/// so a variant's code comes to that of a flat record. The methods that do nothing serve a definition that has errors.
///
/// Generated code names a base only as `<T as Items>`, so one that is no record raises one error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record with one UAP",
    label = "expected a struct that is derived with `edition` or `uap`",
    note = "`base` and `pick!` take a record such as `cat020::v1_9::Record`, with no `Option` or `Box` around it",
    note = "to change one of several UAPs, make that UAP the base of a struct marked `uap`, and list the UAPs in an enum of your own"
)]
pub trait Items: Codec {
    /// What a variant inherits.
    const AS_BASE: Base = Base::uap(Self::FORM);

    /// The presence word of the items that have a value.
    fn presence(&self) -> u64 {
        0
    }

    /// Reads the items that are `present`, and clears the others.
    fn read_items(&mut self, _present: u64, _scope: u64, _input: &mut &[u8]) -> Option<()> {
        None
    }

    /// Where the items that are `present` end. The caller checks that this is within `octets`.
    fn skip_items(_present: u64, _octets: &[u8], _at: usize) -> Option<usize> {
        None
    }

    /// As `skip_items`, but it reads the fields whose offset in the struct `is_picked`.
    fn pick_items(
        &mut self,
        _present: u64,
        _octets: &[u8],
        _at: usize,
        _is_picked: impl Fn(usize) -> bool + Copy,
    ) -> Option<usize> {
        None
    }

    /// Writes the items that have a value.
    fn write_items(&self, _scope: u64, _out: &mut Writer<'_>) {}

    /// Refuses the values in a variant's base that the variant does not send.
    #[inline(always)]
    fn refuse_unsent(&self, _: &mut Writer<'_>) {}

    /// A base with no item present.
    #[inline(always)]
    fn empty_base() -> Self {
        Self::empty()
    }

    /// Refuses the values of a base that are not among the items that its variant has `kept`.
    #[inline(always)]
    fn refuse_all_but(&self, kept: u64, out: &mut Writer<'_>) {
        self.refuse_unsent(out);
        let unsent = self.presence() & !kept;
        if unsent != 0 {
            refuse(&Self::FORM.layout, unsent, out);
        }
    }

    /// Runs the `check` of a base, for a `variant` whose own items are `present`.
    fn check_base(&self, variant: &Layout, present: u64, findings: &mut Findings) {
        base_rules::check(self, Self::read_items, variant, present, findings);
    }
}

#[cold]
fn refuse(base: &Layout, unsent: u64, out: &mut Writer<'_>) {
    if let Layout::Compound(uap) = base {
        uap.present(unsent).for_each(|item| out.refuse(Refusal::Unsent(item)));
    }
}
