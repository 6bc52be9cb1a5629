//! From one edition to another.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use asterix_core::Extents;

use super::{v1_9, v1_10, v1_11};
use crate::converted::{Converted, carry_over, read_extents, those_lost};

/// A record with these three items, which differ between the editions, and all others of `$from`.
macro_rules! record {
    ($from:ident => $edition:ident, $descriptor:expr, $capability:expr, $register:ident => $bits:ident) => {
        carry_over!($from => $edition::Record {
            descriptor: $descriptor,
            registers: $from.registers.map(|registers| {
                let renamed = registers.into_iter();
                renamed.map(|one| $edition::BdsRegister { $bits: one.$register, bds1: one.bds1, bds2: one.bds2 }).collect()
            }),
            capability: $capability,
            ..[
                source, time_of_day, position, cartesian_position, track_number, track_status, mode_3a, velocity,
                flight_level, mode_c, address, identification, measured_height, geometric_height, acceleration,
                vehicle_fleet, vehicle_message, accuracy, devices, resolution_advisory, warnings, mode_1, mode_2,
                expansion, special_purpose,
            ],
        })
    };
}

/// An unknown extent of I020/020 becomes its CF.
impl From<v1_9::Record> for v1_10::Record {
    #[inline]
    fn from(old: v1_9::Record) -> Self {
        let descriptor = old.descriptor.map(|old| {
            let extents = read_extents::<v1_10::Descriptor>(2, &old.unknown);
            let (cf, unknown) = extents.map_or((None, old.unknown), |new| (new.cf, new.unknown));
            carry_over!(old => v1_10::Descriptor { cf: cf, unknown: unknown, ..[ssr, ms, hf, vdl4, uat, dme, ot, detail] })
        });
        record!(old => v1_10, descriptor, old.capability, mbdata => bdsregister)
    }
}

impl From<v1_10::Record> for v1_11::Record {
    #[inline]
    fn from(old: v1_10::Record) -> Self {
        let capability = old.capability.map(|old| {
            carry_over!(old => v1_11::TransponderCapability {
                casevn: v1_11::ExtendedCasVersion::None,
                ..[com, stat, mssc, arc, aic, b1a, b1b],
            })
        });
        record!(old => v1_11, old.descriptor, capability, bdsregister => bdsdata)
    }
}

/// An unknown extent of I020/020 becomes its CF.
impl From<v1_9::Record> for v1_11::Record {
    #[inline]
    fn from(old: v1_9::Record) -> Self {
        v1_10::Record::from(old).into()
    }
}

/// It may lose CF of I020/020, and the extents after that.
impl From<v1_10::Record> for Converted<v1_9::Record> {
    #[inline]
    fn from(new: v1_10::Record) -> Self {
        let has = |test: fn(&v1_10::Descriptor) -> bool| new.descriptor.as_ref().is_some_and(test);
        let lost = those_lost([
            ("I020/020/CF", has(|new| new.cf.is_some())),
            ("I020/020/unknown", has(|new| !new.unknown.is_empty())),
        ]);
        let descriptor = new.descriptor.map(|new| {
            carry_over!(new => v1_9::Descriptor {
                unknown: Extents::default(),
                ..[ssr, ms, hf, vdl4, uat, dme, ot, detail],
            })
        });
        Self { record: record!(new => v1_9, descriptor, new.capability, bdsregister => mbdata), lost }
    }
}

/// It may lose CASEVN of I020/230.
impl From<v1_11::Record> for Converted<v1_10::Record> {
    #[inline]
    fn from(new: v1_11::Record) -> Self {
        let has_version = new.capability.is_some_and(|new| new.casevn != v1_11::ExtendedCasVersion::None);
        let capability = new
            .capability
            .map(|new| carry_over!(new => v1_10::TransponderCapability { ..[com, stat, mssc, arc, aic, b1a, b1b] }));
        let record = record!(new => v1_10, new.descriptor, capability, bdsdata => bdsregister);
        Self { record, lost: those_lost([("I020/230/CASEVN", has_version)]) }
    }
}

/// It may lose CF of I020/020, the extents after that, and CASEVN of I020/230.
impl From<v1_11::Record> for Converted<v1_9::Record> {
    #[inline]
    fn from(new: v1_11::Record) -> Self {
        let between = Converted::<v1_10::Record>::from(new);
        let mut old = Self::from(between.record);
        old.lost.extend(between.lost);
        old
    }
}
