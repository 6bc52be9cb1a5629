//! The rules of 5.2.6, which edition 1.6 shares.

use asterix_core::prelude::*;

use super::status::{ComponentState, ErrorCode, State, Status, StatusDetail};

/// Holds SSTAT against the detailed states, the states of the components and the error codes.
pub(in crate::cat025) fn check_overall_state(
    status: &Status,
    mut components: impl Iterator<Item = ComponentState>,
    errors: &[ErrorCode],
    findings: &mut Findings,
) {
    if let Some(expected) = status.detail.and_then(StatusDetail::sstat)
        && status.sstat != expected
    {
        findings.error("100/SSTAT", alloc::format!("must be {}, the worse of SYSTAT and SESTAT", expected.code()));
    }
    if status.sstat != State::Running {
        return;
    }
    if components.any(|state| state == ComponentState::Failed) {
        findings.warning("100/SSTAT", "should not be running while a component in I025/120 has failed");
    }
    if errors.iter().any(is_fault) {
        findings.warning("105", "gives a reason for not running, though I025/100 SSTAT says running");
    }
}

/// A system can run while its clock coasts or after its track numbers restart, and a manufacturer's code may mean anything.
fn is_fault(code: &ErrorCode) -> bool {
    use ErrorCode::{None, Other, TimeSourceCoasting, TrackNumberingRestarted};
    !matches!(code, None | TimeSourceCoasting | TrackNumberingRestarted | Other(_))
}
