//! Runs the `check` of a base for its variant.
//!
//! That function sees `None` where the variant has an item of its own, and may blame that item or another for it. So it
//! is run once more with a placeholder there, and only what it finds both times is true of the variant.

use alloc::vec;
use alloc::vec::Vec;

use super::codec::Codec;
use super::define::lookup::find;
use super::spec::Spec;
use super::writer::with_output;
use crate::by_layout::path::Step;
use crate::by_layout::validate::{Finding, Findings};
use crate::layout::{Field, Layout};

/// `Items::read_items`.
type ReadItems<B> = fn(&mut B, u64, u64, &mut &[u8]) -> Option<()>;

/// Adds the findings of `base` that hold for a `variant` whose own items are `present`.
pub(super) fn check<B: Codec>(base: &B, read: ReadItems<B>, variant: &Layout, present: u64, findings: &mut Findings) {
    let mut found = findings.gather(|apart| base.check_rules(apart));
    let (Layout::Compound(uap), false) = (variant, found.is_empty()) else { return };
    let base_items = B::FORM.layout.fields();
    let replaced: Vec<_> = uap.present(present).filter_map(|own| find(base_items, own.name)).collect();
    let taken_away = base_items.iter().filter(|item| find(uap.fields, item.name).is_none());
    for item in taken_away.chain(replaced.iter().copied()) {
        found.retain(|finding| !is_about(finding, item));
    }
    if !found.is_empty()
        && !replaced.is_empty()
        && let Some(filled) = with_placeholders(base, read, &replaced)
    {
        let found_again = findings.gather(|apart| filled.check_rules(apart));
        found.retain(|finding| found_again.contains(finding));
    }
    findings.append(found);
}

fn is_about(finding: &Finding, item: &Field) -> bool {
    finding.path.steps.first() == Some(&Step::Name(item.name))
}

/// A copy of `base` in which each of `items` is present, with all its values zero.
fn with_placeholders<B: Codec>(base: &B, read: ReadItems<B>, items: &[&Field]) -> Option<B> {
    let Layout::Compound(uap) = B::FORM.layout else { return None };
    let mut copy =
        with_output(|out| base.write(out, Spec::NONE), |octets, _| B::read(&mut &*octets.whole(), Spec::NONE))?;
    for item in items {
        let bit = uap.presence.bit(item.position);
        let mut zeros = vec![0; usize::from(u8::MAX) + item.layout.bits().unwrap_or(0) as usize / 8];
        // Only a length octet cannot be zero. It is raised until the content fits.
        (0..=u8::MAX).find_map(|first| {
            zeros[0] = first;
            read(&mut copy, bit, bit, &mut zeros.as_slice())
        })?;
    }
    Some(copy)
}
