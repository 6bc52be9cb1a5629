//! The notes to I062/390 (5.2.25).

use asterix_core::prelude::*;

use crate::cat062::v1_21::{FlightPlan, TrackMode3A};
use crate::common::text_rules::Form;

pub(super) fn check(plan: &FlightPlan, code: Option<TrackMode3A>, findings: &mut Findings) {
    Form::Designator.check("390/CS", plan.cs, findings);
    Form::Designator.check("390/TAC", plan.tac, findings);
    Form::Designator.check("390/AST", plan.ast, findings);
    Form::Designator.check("390/PEC", plan.pec, findings);
    Form::Procedure.check("390/STD", plan.std, findings);
    Form::Procedure.check("390/STA", plan.sta, findings);
    Form::Airport.check("390/DEP", plan.dep, findings);
    Form::Airport.check("390/DST", plan.dst, findings);
    if plan.wtc.is_some_and(|Ascii([letter])| !b"LMHJ".contains(&letter)) {
        findings.warning("390/WTC", "should be L, M, H or J");
    }

    let is_ordinary = code.is_some_and(|code| !matches!(code.mode3a.get(), 0o7500 | 0o7600 | 0o7700));
    for (path, is_present) in [("390/PEM", plan.pem.is_some_and(|earlier| earlier.va)), ("390/PEC", plan.pec.is_some())]
    {
        if is_ordinary && is_present {
            findings.warning(path, "is meant to be sent only while I062/060 is an emergency code");
        }
    }
}
