//! From edition 2.1 to 2.7, and back.

mod to_newer;
mod to_older;

use alloc::vec::Vec;

use super::{v2_1, v2_7};
use crate::converted::{Converted, carry_over, those_lost};

/// A record with the items of `$from`. Those that differ between the editions are changed by the functions in `$way`.
macro_rules! record {
    ($from:ident => $edition:ident, $way:ident, $age:ident => $renamed:ident) => {
        carry_over!($from => $edition::Record {
            descriptor: $from.descriptor.map($way::descriptor),
            quality: $from.quality.map($way::quality),
            link: $from.link.map($way::link),
            status: $from.status.map($way::status),
            surface_capabilities: $from.surface_capabilities.map($way::surface_capabilities),
            ages: $from.ages.map(|ages| carry_over!(ages => $edition::DataAges {
                $renamed: ages.$age,
                ..[
                    aos, trd, m3a, qi, ti1, mam, gh, fl, fsa, airspeed, tas, mh, bvr, gvr, gv, tar, ti2, ts, met, roa,
                    ara, scc,
                ],
            })),
            ..[
                source, track_number, service, position_time, position, precise_position, velocity_time, airspeed,
                true_airspeed, address, position_reception, precise_position_reception, velocity_reception,
                precise_velocity_reception, geometric_height, mode_3a, roll_angle, flight_level, magnetic_heading,
                barometric_vertical_rate, geometric_vertical_rate, ground_velocity, track_angle_rate, transmission_time,
                identification, emitter_category, weather, selected_altitude, final_altitude, trajectory, report_period,
                operational_status, amplitude, registers, resolution_advisory, receiver, expansion, special_purpose,
            ],
        })
    };
}

/// The size code of I021/271 moves to its new place. Unknown extents of I021/040 and 090 become the fields of 2.7.
impl From<v2_1::Record> for v2_7::Record {
    fn from(old: v2_1::Record) -> Self {
        record!(old => v2_7, to_newer, isa => sal)
    }
}

/// It may lose the fields that 2.7 adds to I021/040, 090, 200 and 271. Version 3 in I021/210 stays, as a reserved code.
impl From<v2_7::Record> for Converted<v2_1::Record> {
    fn from(new: v2_7::Record) -> Self {
        let lost = without_place(&new);
        Self { record: record!(new => v2_1, to_older, sal => isa), lost }
    }
}

/// The fields of `new` that have a value, and no place in 2.1.
fn without_place(new: &v2_7::Record) -> Vec<&'static str> {
    let descriptor = |test: fn(&v2_7::Descriptor) -> bool| new.descriptor.as_ref().is_some_and(test);
    let quality = |test: fn(&v2_7::Quality) -> bool| new.quality.as_ref().is_some_and(test);
    those_lost([
        ("I021/040/LLC", descriptor(|new| new.faults.is_some_and(|faults| faults.llc))),
        ("I021/040/TBC", descriptor(|new| new.total_corrections.is_some())),
        ("I021/040/MBC", descriptor(|new| new.maximum_corrections.is_some())),
        ("I021/040/unknown", descriptor(|new| !new.unknown.is_empty())),
        ("I021/090/SRC", quality(|new| new.integrity.is_some_and(|it| it.src != v2_7::IntegritySource::Derived))),
        ("I021/090/VALSTATE", quality(|new| new.validation.is_some())),
        ("I021/090/VALDISTP1", quality(|new| new.distance_coarse.is_some())),
        ("I021/090/VALDISTP2", quality(|new| new.distance_fine.is_some())),
        ("I021/090/VALDISTQUALP1", quality(|new| new.radius_coarse.is_some())),
        ("I021/090/VALDISTQUALP2", quality(|new| new.radius_fine.is_some())),
        ("I021/090/unknown", quality(|new| !new.unknown.is_empty())),
        ("I021/200/ME", new.status.is_some_and(|status| status.me)),
        ("I021/271/unknown", new.surface_capabilities.as_ref().is_some_and(|new| !new.unknown.is_empty())),
    ])
}
