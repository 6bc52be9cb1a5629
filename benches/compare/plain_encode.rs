//! CAT020 1.9 encoded by hand, with shifts and masks, from the shipped types. Like ours, it refuses what does not fit.

use asterix_categories::cat020::v1_9::*;
use asterix_core::prelude::*;

/// The steps of a quantity as `bits` bits. Adding a half and casting is quicker than `f64::round`, which is a call.
#[inline(always)]
fn steps(value: f64, lsb: f64, bits: u32, signed: bool) -> Option<u64> {
    let scaled = value * (1.0 / lsb);
    let (least, limit) = if signed { (-(1i64 << (bits - 1)), 1i64 << (bits - 1)) } else { (0, 1 << bits) };
    let fits = scaled > least as f64 - 0.5 && scaled < limit as f64 - 0.5;
    fits.then(|| (scaled + 0.5f64.copysign(scaled)) as i64 as u64 & ((1 << bits) - 1))
}

#[inline(always)]
fn fit(value: impl Into<u64>, bits: u32) -> Option<u64> {
    Some(value.into()).filter(|value| value >> bits == 0)
}

/// The flags as bits, the first highest.
#[inline(always)]
fn flags<const N: usize>(flags: [bool; N]) -> u64 {
    flags.iter().fold(0, |word, &flag| word << 1 | u64::from(flag))
}

#[inline(always)]
fn put(out: &mut Vec<u8>, word: u64, octets: usize) {
    out.extend_from_slice(&word.to_be_bytes()[8 - octets..]);
}

fn put_explicit(out: &mut Vec<u8>, content: &[u8]) -> Option<()> {
    out.push((content.len() + 1).try_into().ok()?);
    out.extend_from_slice(content);
    Some(())
}

pub fn encode(record: &Record, out: &mut Vec<u8>) -> Option<()> {
    macro_rules! present {
        ($($field:ident)*) => { (flags([$(record.$field.is_some()),*]) << 1) as u8 };
    }
    let fspec = [
        present!(source descriptor time_of_day position cartesian_position track_number track_status),
        present!(mode_3a velocity flight_level mode_c address identification measured_height),
        present!(geometric_height acceleration vehicle_fleet vehicle_message accuracy devices registers),
        present!(capability resolution_advisory warnings mode_1 mode_2 expansion special_purpose),
    ];
    let last = fspec.iter().rposition(|&octet| octet != 0).unwrap_or(0);
    (0..=last).for_each(|index| out.push(fspec[index] | u8::from(index < last)));

    if let Some(source) = record.source {
        out.extend_from_slice(&[source.sac, source.sic]);
    }
    if let Some(Descriptor { ssr, ms, hf, vdl4, uat, dme, ot, detail, unknown }) = &record.descriptor {
        put(out, flags([*ssr, *ms, *hf, *vdl4, *uat, *dme, *ot, detail.is_some()]), 1);
        if let Some(DescriptorDetail { rab, spi, chn, gbs, crt, sim, tst }) = *detail {
            put(out, flags([rab, spi, chn == Chain::Two, gbs, crt, sim, tst, !unknown.is_empty()]), 1);
        }
        if !unknown.is_empty() {
            out.extend_from_slice(detail.and(Some(unknown.octets()))?);
        }
    }
    if let Some(time) = record.time_of_day {
        put(out, steps(time.0.0, 1.0 / 128.0, 24, false)?, 3);
    }
    if let Some(Position { lat, lon }) = record.position {
        let lsb = 180.0 / 33_554_432.0;
        put(out, steps(lat.0, lsb, 32, true)? << 32 | steps(lon.0, lsb, 32, true)?, 8);
    }
    if let Some(CartesianPosition { x, y }) = record.cartesian_position {
        put(out, steps(x.0, 0.5, 24, true)? << 24 | steps(y.0, 0.5, 24, true)?, 6);
    }
    if let Some(number) = record.track_number {
        put(out, fit(number.trn, 12)?, 2);
    }
    if let Some(TrackStatus { tentative, tre, cst, cdm, mah, sth, gho, unknown }) = &record.track_status {
        put(out, flags([*tentative, *tre, *cst, false, false, *mah, *sth, gho.is_some()]) | (*cdm as u64) << 3, 1);
        if let Some(gho) = *gho {
            out.push(u8::from(gho) << 7 | u8::from(!unknown.is_empty()));
        }
        if !unknown.is_empty() {
            out.extend_from_slice(gho.and(Some(unknown.octets()))?);
        }
    }
    if let Some(Mode3A { unvalidated, garbled, smoothed, mode3a }) = record.mode_3a {
        put(out, flags([unvalidated, garbled, smoothed]) << 13 | u64::from(mode3a.get()), 2);
    }
    if let Some(CartesianVelocity { vx, vy }) = record.velocity {
        put(out, steps(vx.0, 0.25, 16, true)? << 16 | steps(vy.0, 0.25, 16, true)?, 4);
    }
    if let Some(ReportedLevel { unvalidated, garbled, fl }) = record.flight_level {
        put(out, flags([unvalidated, garbled]) << 14 | steps(fl.0, 0.25, 14, true)?, 2);
    }
    if let Some(ModeC { unvalidated, garbled, modec, qc1, qa1, qc2, qa2, qc4, qa4, qb1, qd1, qb2, qd2, qb4, qd4 }) =
        record.mode_c
    {
        let quality = flags([qc1, qa1, qc2, qa2, qc4, qa4, qb1, qd1, qb2, qd2, qb4, qd4]);
        put(out, flags([unvalidated, garbled]) << 30 | fit(modec, 12)? << 16 | quality, 4);
    }
    if let Some(address) = record.address {
        put(out, address.get().into(), 3);
    }
    if let Some(Identification { sti, chr }) = record.identification {
        put(out, (sti as u64) << 54 | chr.get(), 7);
    }
    if let Some(height) = record.measured_height {
        put(out, steps(height.0, 6.25, 16, true)?, 2);
    }
    if let Some(height) = record.geometric_height {
        put(out, steps(height.0, 6.25, 16, true)?, 2);
    }
    if let Some(Acceleration { ax, ay }) = record.acceleration {
        put(out, steps(ax.0, 0.25, 8, true)? << 8 | steps(ay.0, 0.25, 8, true)?, 2);
    }
    if let Some(fleet) = record.vehicle_fleet {
        out.push(fleet.code() as u8);
    }
    if let Some(VehicleMessage { trb, msg }) = record.vehicle_message {
        put(out, u64::from(trb) << 7 | fit(msg.code(), 7)?, 1);
    }
    if let Some(PositionAccuracy { dop, sdp, sdh }) = &record.accuracy {
        let triple = |x, y, xy| {
            Some(steps(x, 0.25, 16, false)? << 32 | steps(y, 0.25, 16, false)? << 16 | steps(xy, 0.25, 16, true)?)
        };
        put(out, flags([dop.is_some(), sdp.is_some(), sdh.is_some()]) << 5, 1);
        if let Some(dop) = dop {
            put(out, triple(dop.x, dop.y, dop.xy)?, 6);
        }
        if let Some(sdp) = sdp {
            put(out, triple(sdp.x.0, sdp.y.0, sdp.xy)?, 6);
        }
        if let Some(sdh) = sdh {
            put(out, steps(sdh.0, 0.5, 16, false)?, 2);
        }
    }
    if let Some(devices) = &record.devices {
        out.push(devices.0.len().try_into().ok()?);
        out.extend_from_slice(&devices.0);
    }
    if let Some(registers) = &record.registers {
        out.push(registers.len().try_into().ok()?);
        for &BdsRegister { mbdata: [a, b, c, d, e, f, g], bds1, bds2 } in registers {
            out.extend_from_slice(&[a, b, c, d, e, f, g, (fit(bds1, 4)? << 4 | fit(bds2, 4)?) as u8]);
        }
    }
    if let Some(TransponderCapability { com, stat, mssc, arc, aic, b1a, b1b }) = record.capability {
        let abilities = flags([mssc, arc == AltitudeResolution::Feet25, aic, b1a]);
        put(out, fit(com.code(), 3)? << 13 | (stat as u64) << 10 | abilities << 4 | fit(b1b, 4)?, 2);
    }
    if let Some(advisory) = &record.resolution_advisory {
        out.extend_from_slice(advisory);
    }
    if let Some(warnings) = &record.warnings {
        warnings.first()?;
        for (number, warning) in (1..).zip(warnings) {
            put(out, fit(warning.code(), 7)? << 1 | u64::from(number < warnings.len()), 1);
        }
    }
    if let Some(Mode1 { unvalidated, garbled, smoothed, mode1 }) = record.mode_1 {
        put(out, flags([unvalidated, garbled, smoothed]) << 5 | fit(mode1.0, 5)?, 1);
    }
    if let Some(Mode2 { unvalidated, garbled, smoothed, mode2 }) = record.mode_2 {
        put(out, flags([unvalidated, garbled, smoothed]) << 13 | u64::from(mode2.get()), 2);
    }
    match &record.expansion {
        Some(Content::Raw(octets)) => put_explicit(out, octets)?,
        Some(Content::Known(_)) => return None,
        None => {}
    }
    record.special_purpose.as_ref().map_or(Some(()), |octets| put_explicit(out, octets))
}
