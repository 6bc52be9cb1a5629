//! CAT020 1.9 decoded by hand, with shifts and masks, into the shipped types.

use asterix_categories::cat020::v1_9::*;
use asterix_core::prelude::*;

struct Input<'a>(&'a [u8]);

impl Input<'_> {
    #[inline(always)]
    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (octets, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*octets)
    }

    #[inline(always)]
    fn u8(&mut self) -> Option<u8> {
        self.take().map(u8::from_be_bytes)
    }

    #[inline(always)]
    fn u16(&mut self) -> Option<u16> {
        self.take().map(u16::from_be_bytes)
    }

    #[inline(always)]
    fn u24(&mut self) -> Option<u32> {
        self.take().map(|[a, b, c]| u32::from_be_bytes([0, a, b, c]))
    }

    #[inline(always)]
    fn i16(&mut self, lsb: f64) -> Option<f64> {
        Some(f64::from(self.u16()? as i16) * lsb)
    }

    #[inline(always)]
    fn quarters(&mut self) -> Option<f64> {
        Some(f64::from(self.u16()?) * 0.25)
    }

    #[inline(always)]
    fn extents(&mut self, last: u8) -> Option<Extents> {
        if last & 1 == 0 {
            return Some(Extents::default());
        }
        let len = self.0.iter().position(|octet| octet & 1 == 0)? + 1;
        self.0.split_off(..len)?.try_into().ok()
    }

    fn explicit(&mut self) -> Option<Bytes> {
        let len = self.u8()?.checked_sub(1)?;
        self.0.split_off(..usize::from(len)).map(Bytes::copy_from_slice)
    }
}

#[inline(always)]
fn bit(value: impl Into<u32>, number: u32) -> bool {
    value.into() >> (number - 1) & 1 == 1
}

pub fn decode(octets: &[u8]) -> Option<(Record, &[u8])> {
    let mut record = Record::default();
    let rest = decode_into(&mut record, octets)?;
    Some((record, rest))
}

pub fn decode_into<'a>(record: &mut Record, octets: &'a [u8]) -> Option<&'a [u8]> {
    let mut input = Input(octets);
    let mut fspec = [0; 4];
    for (index, octet) in fspec.iter_mut().enumerate() {
        *octet = input.u8()?;
        if *octet & 1 == 0 {
            break;
        } else if index == 3 {
            return None;
        }
    }
    macro_rules! item {
        ($frn:literal, $field:ident, $value:expr) => {
            record.$field = if fspec[($frn - 1) / 7] & 0x80 >> (($frn - 1) % 7) != 0 { Some($value) } else { None };
        };
    }
    item!(1, source, input.take().map(|[sac, sic]| DataSource { sac, sic })?);
    item!(2, descriptor, {
        let first = input.u8()?;
        let second = if bit(first, 1) { Some(input.u8()?) } else { None };
        Descriptor {
            ssr: bit(first, 8),
            ms: bit(first, 7),
            hf: bit(first, 6),
            vdl4: bit(first, 5),
            uat: bit(first, 4),
            dme: bit(first, 3),
            ot: bit(first, 2),
            detail: second.map(|octet| DescriptorDetail {
                rab: bit(octet, 8),
                spi: bit(octet, 7),
                chn: if bit(octet, 6) { Chain::Two } else { Chain::One },
                gbs: bit(octet, 5),
                crt: bit(octet, 4),
                sim: bit(octet, 3),
                tst: bit(octet, 2),
            }),
            unknown: input.extents(second.unwrap_or(0))?,
        }
    });
    item!(3, time_of_day, TimeOfDay(Seconds(f64::from(input.u24()?) / 128.0)));
    item!(4, position, {
        let word = u64::from_be_bytes(input.take()?);
        let degrees = |steps: u64| Degrees(f64::from(steps as i32) * (180.0 / 33_554_432.0));
        Position { lat: degrees(word >> 32), lon: degrees(word) }
    });
    item!(5, cartesian_position, {
        let [a, b, c, d, e, f] = input.take()?;
        let metres = |octets| Metres(f64::from(i32::from_be_bytes(octets) >> 8) * 0.5);
        CartesianPosition { x: metres([a, b, c, 0]), y: metres([d, e, f, 0]) }
    });
    item!(6, track_number, TrackNumber { trn: input.u16()? & 0xFFF });
    item!(7, track_status, {
        let first = input.u8()?;
        let second = if bit(first, 1) { Some(input.u8()?) } else { None };
        TrackStatus {
            tentative: bit(first, 8),
            tre: bit(first, 7),
            cst: bit(first, 6),
            cdm: [
                VerticalTrend::Maintaining,
                VerticalTrend::Climbing,
                VerticalTrend::Descending,
                VerticalTrend::Unknown,
            ][usize::from(first >> 3 & 3)],
            mah: bit(first, 3),
            sth: bit(first, 2),
            gho: second.map(|octet| bit(octet, 8)),
            unknown: input.extents(second.unwrap_or(0))?,
        }
    });
    item!(8, mode_3a, {
        let word = input.u16()?;
        Mode3A {
            unvalidated: bit(word, 16),
            garbled: bit(word, 15),
            smoothed: bit(word, 14),
            mode3a: OctalCode::new(word & 0xFFF)?,
        }
    });
    item!(
        9,
        velocity,
        CartesianVelocity { vx: MetresPerSecond(input.i16(0.25)?), vy: MetresPerSecond(input.i16(0.25)?) }
    );
    item!(10, flight_level, {
        let word = input.u16()?;
        ReportedLevel {
            unvalidated: bit(word, 16),
            garbled: bit(word, 15),
            fl: FlightLevel(f64::from((word << 2) as i16 >> 2) * 0.25),
        }
    });
    item!(11, mode_c, {
        let word = u32::from_be_bytes(input.take()?);
        let [qd4, qb4, qd2, qb2, qd1, qb1, qa4, qc4, qa2, qc2, qa1, qc1] =
            std::array::from_fn(|index| word >> index & 1 == 1);
        let (unvalidated, garbled, modec) = (bit(word, 32), bit(word, 31), (word >> 16) as u16 & 0xFFF);
        ModeC { unvalidated, garbled, modec, qc1, qa1, qc2, qa2, qc4, qa4, qb1, qd1, qb2, qd2, qb4, qd4 }
    });
    item!(12, address, Address::new(input.u24()?)?);
    item!(13, identification, {
        use IdentificationSource::{Callsign as Flight, NotDownlinked, Registration, Reserved};
        let [first, a, b, c, d, e, f] = input.take()?;
        let sti = [NotDownlinked, Registration, Flight, Reserved][usize::from(first >> 6)];
        Identification { sti, chr: Callsign::new(u64::from_be_bytes([0, 0, a, b, c, d, e, f]))? }
    });
    item!(14, measured_height, Feet(input.i16(6.25)?));
    item!(15, geometric_height, Feet(input.i16(6.25)?));
    item!(16, acceleration, {
        let [ax, ay] = input.take()?.map(|steps| MetresPerSecondSquared(f64::from(steps as i8) * 0.25));
        Acceleration { ax, ay }
    });
    item!(17, vehicle_fleet, VehicleFleet::from_code(input.u8()?.into())?);
    item!(18, vehicle_message, {
        let octet = input.u8()?;
        VehicleMessage { trb: bit(octet, 8), msg: VehicleActivity::from_code((octet & 0x7F).into())? }
    });
    item!(19, accuracy, {
        let present = input.u8().filter(|present| present & 0x1F == 0)?;
        PositionAccuracy {
            dop: if bit(present, 8) {
                Some(Dilution { x: input.quarters()?, y: input.quarters()?, xy: input.i16(0.25)? })
            } else {
                None
            },
            sdp: if bit(present, 7) {
                Some(PositionDeviation {
                    x: Metres(input.quarters()?),
                    y: Metres(input.quarters()?),
                    xy: input.i16(0.25)?,
                })
            } else {
                None
            },
            sdh: if bit(present, 6) { Some(Metres(f64::from(input.u16()?) * 0.5)) } else { None },
        }
    });
    item!(20, devices, {
        let (count, mut devices) = (input.u8()?, record.devices.take().unwrap_or_default());
        input.0.split_off(..usize::from(count))?.clone_into(&mut devices.0);
        devices
    });
    item!(21, registers, {
        let (count, mut registers) = (input.u8()?, record.registers.take().unwrap_or_default());
        let (all, _) = input.0.split_off(..usize::from(count) * 8)?.as_chunks::<8>();
        registers.clear();
        registers.extend(all.iter().map(|&[mbdata @ .., address]| BdsRegister {
            mbdata,
            bds1: address >> 4,
            bds2: address & 15,
        }));
        registers
    });
    item!(22, capability, {
        let word = input.u16()?;
        TransponderCapability {
            com: CommunicationLevel::from_code((word >> 13).into())?,
            stat: FlightStatus::from_code((word >> 10 & 7).into())?,
            mssc: bit(word, 8),
            arc: if bit(word, 7) { AltitudeResolution::Feet25 } else { AltitudeResolution::Feet100 },
            aic: bit(word, 6),
            b1a: bit(word, 5),
            b1b: word as u8 & 15,
        }
    });
    item!(23, resolution_advisory, input.take()?);
    item!(24, warnings, {
        let mut warnings = record.warnings.take().unwrap_or_default();
        warnings.clear();
        loop {
            let octet = input.u8()?;
            warnings.push(WarningCode::from_code((octet >> 1).into())?);
            if octet & 1 == 0 {
                break warnings;
            }
        }
    });
    item!(25, mode_1, {
        let octet = input.u8()?;
        Mode1 {
            unvalidated: bit(octet, 8),
            garbled: bit(octet, 7),
            smoothed: bit(octet, 6),
            mode1: Mode1Code(octet & 31),
        }
    });
    item!(26, mode_2, {
        let word = input.u16()?;
        Mode2 {
            unvalidated: bit(word, 16),
            garbled: bit(word, 15),
            smoothed: bit(word, 14),
            mode2: OctalCode::new(word & 0xFFF)?,
        }
    });
    item!(27, expansion, Content::Raw(input.explicit()?));
    item!(28, special_purpose, input.explicit()?);
    Some(input.0)
}
