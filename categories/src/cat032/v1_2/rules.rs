//! The items of each message type, and the form of their text.

use asterix_core::prelude::*;

use super::{MessageType, PlanEvent, Record, SpecialCodeEvent};
use crate::common::text_rules::Form;

pub(super) fn check(record: &Record, findings: &mut Findings) {
    check_items(record, findings);
    Form::Designator.check("400", record.callsign, findings);
    // The definition asks for letters alone, which A320 is not.
    Form::Designator.check("430", record.aircraft_type, findings);
    Form::Airport.check("440", record.departure_airport, findings);
    Form::Airport.check("450", record.destination_airport, findings);
    if let Some(supplement) = &record.supplement {
        Form::Designator.check("500/AST", supplement.ast, findings);
        Form::Procedure.check("500/SID", supplement.sid, findings);
        Form::Procedure.check("500/STAR", supplement.star, findings);
    }
}

/// A message type is two codes, so the presence words cannot name it.
fn check_items(record: &Record, findings: &mut Findings) {
    match record.message_type {
        Some(MessageType::Plan { nature: PlanEvent::Correlation | PlanEvent::Update }) => {
            check_track_number(record, findings);
        }
        Some(MessageType::Plan {
            nature: PlanEvent::EndOfCorrelation | PlanEvent::Cancellation | PlanEvent::Retention,
        }) => {
            check_track_number(record, findings);
            forbid("060", record.mode_3a.is_some(), findings);
            forbid_plan(record, findings);
        }
        // The table says of I032/040 and I032/050 that they are both mandatory and never present in these types.
        Some(MessageType::SpecialCode { nature: SpecialCodeEvent::Correlation | SpecialCodeEvent::Change }) => {
            for (item, is_present) in [("060", record.mode_3a.is_some()), ("RE", record.expansion.is_some())] {
                if !is_present {
                    findings.error(item, "mandatory in this message type, but absent");
                }
            }
            forbid_plan(record, findings);
        }
        _ => {}
    }
}

/// A flight plan system sends I032/040 and a tracker I032/050. The record does not show which of them sent it.
fn check_track_number(record: &Record, findings: &mut Findings) {
    if record.track_number.is_some() == record.composed_track_number.is_some() {
        findings.error("040", "this message type needs exactly one of I032/040 and I032/050");
    }
}

fn forbid_plan(record: &Record, findings: &mut Findings) {
    forbid("400", record.callsign.is_some(), findings);
    forbid("410", record.plan_number.is_some(), findings);
    forbid("420", record.flight_category.is_some(), findings);
    forbid("430", record.aircraft_type.is_some(), findings);
    forbid("435", record.wake_category.is_some(), findings);
    forbid("440", record.departure_airport.is_some(), findings);
    forbid("450", record.destination_airport.is_some(), findings);
    forbid("460", record.allocated_codes.is_some(), findings);
    forbid("480", record.cleared_level.is_some(), findings);
    forbid("490", record.controller.is_some(), findings);
    forbid("500", record.supplement.is_some(), findings);
}

fn forbid(item: &'static str, is_present: bool, findings: &mut Findings) {
    if is_present {
        findings.error(item, "must not be sent in this message type");
    }
}
