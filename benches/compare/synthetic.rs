//! Made-up records like those of an airport's multilateration system, a Mode S radar and a tracker.

use asterix_categories::common::*;
use asterix_categories::{cat020, cat048, cat062};
use asterix_core::prelude::*;

/// A fixed sequence of random numbers.
#[derive(Default)]
pub struct Noise(u64);

impl Noise {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 32) as u32 % limit
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * f64::from(self.below(1 << 30)) / f64::from(1 << 30)
    }

    /// Whether something with a chance of `percent` happens.
    fn chance(&mut self, percent: u32) -> bool {
        self.below(100) < percent
    }

    fn time(&mut self) -> Option<TimeOfDay> {
        Some(TimeOfDay(Seconds(self.between(0.0, 86_399.0))))
    }

    fn position(&mut self) -> Option<Position> {
        Some(Position { lat: Degrees(self.between(40.0, 43.0)), lon: Degrees(self.between(0.0, 4.0)) })
    }

    fn velocity(&mut self) -> Option<CartesianVelocity> {
        Some(CartesianVelocity {
            vx: MetresPerSecond(self.between(-200.0, 200.0)),
            vy: MetresPerSecond(self.between(-200.0, 200.0)),
        })
    }

    fn squawk(&mut self) -> Option<Mode3A> {
        let mode3a = OctalCode::new(self.below(4096) as u16)?;
        self.chance(90).then_some(Mode3A { mode3a, ..Mode3A::default() })
    }

    fn level(&mut self) -> Option<ReportedLevel> {
        Some(ReportedLevel { fl: FlightLevel(self.between(0.0, 410.0)), ..ReportedLevel::default() })
    }

    fn callsign(&mut self) -> Option<Callsign> {
        format!("TST{}", self.below(10_000)).parse().ok()
    }
}

const SOURCE: Option<DataSource> = Some(DataSource { sac: 1, sic: 2 });

pub fn cat020(noise: &mut Noise) -> Vec<u8> {
    use cat020::v1_9::*;
    let mut spread = || noise.between(0.25, 20.0);
    let accuracy = PositionAccuracy {
        dop: Some(Dilution { x: spread(), y: spread(), xy: spread() }),
        sdp: Some(PositionDeviation { x: Metres(spread()), y: Metres(spread()), xy: -0.5 }),
        sdh: Some(Metres(spread())),
    };
    let record = Record {
        source: SOURCE,
        descriptor: Some(Descriptor {
            ms: true,
            detail: Some(DescriptorDetail { gbs: noise.chance(50), ..Default::default() }),
            ..Default::default()
        }),
        time_of_day: noise.time(),
        position: noise.position(),
        cartesian_position: Some(CartesianPosition {
            x: Metres(noise.between(-9000.0, 9000.0)),
            y: Metres(noise.between(-9000.0, 9000.0)),
        }),
        track_number: Some(TrackNumber { trn: noise.below(4096) as u16 }),
        track_status: Some(TrackStatus { sth: true, ..TrackStatus::default() }),
        mode_3a: noise.squawk(),
        velocity: noise.velocity(),
        flight_level: noise.level(),
        address: Address::new(noise.below(1 << 24)),
        identification: noise
            .callsign()
            .filter(|_| noise.chance(80))
            .map(|chr| Identification { sti: IdentificationSource::Callsign, chr }),
        geometric_height: Some(Feet(noise.between(0.0, 41_000.0))),
        accuracy: Some(accuracy),
        devices: ContributingDevices::from_numbers((0..6).map(|_| noise.below(40) as u16 + 1).chain([64])),
        capability: Some(TransponderCapability { com: CommunicationLevel::CommAB, aic: true, ..Default::default() }),
        ..Record::default()
    };
    record.to_vec().unwrap()
}

pub fn cat048(noise: &mut Noise) -> Vec<u8> {
    use cat048::v1_32::*;
    let register = BdsRegister { mbdata: [0; 7].map(|_| noise.below(256) as u8), bds1: 4, bds2: 0 };
    let record = Record {
        source: SOURCE,
        time_of_day: noise.time(),
        descriptor: Descriptor::decode_exact(&[0xA0]).ok(),
        polar_position: Some(PolarPosition {
            rho: NauticalMiles(noise.between(1.0, 250.0)),
            theta: Degrees(noise.between(0.0, 359.0)),
        }),
        mode_3a: noise.squawk(),
        flight_level: noise.level(),
        address: Address::new(noise.below(1 << 24)),
        identification: noise.callsign(),
        registers: noise.chance(50).then(|| vec![register]),
        track_number: Some(TrackNumber { trn: noise.below(4096) as u16 }),
        polar_velocity: Some(PolarVelocity {
            gsp: NauticalMilesPerSecond(noise.between(0.0, 0.14)),
            hdg: Degrees(noise.between(0.0, 359.0)),
        }),
        track_status: Some(Default::default()),
        capability: Some(Default::default()),
        ..Record::default()
    };
    record.to_vec().unwrap()
}

pub fn cat062(noise: &mut Noise) -> Vec<u8> {
    use cat062::v1_21::*;
    let record = Record {
        source: SOURCE,
        service: Some(1),
        time_of_day: noise.time(),
        position: noise.position(),
        velocity: noise.velocity(),
        cartesian_position: Some(CartesianPosition {
            x: Metres(noise.between(-4e5, 4e5)),
            y: Metres(noise.between(-4e5, 4e5)),
        }),
        mode_3a: Some(Default::default()),
        aircraft: noise.chance(70).then(|| {
            AircraftData { adr: Address::new(noise.below(1 << 24)), id: noise.callsign(), ..Default::default() }.into()
        }),
        update_ages: Some(UpdateAges {
            ssr: Some(Seconds(noise.between(0.0, 8.0))),
            mds: Some(Seconds(noise.between(0.0, 8.0))),
            ..Default::default()
        }),
        movement: Some(Default::default()),
        flight_level: noise.level().map(|level| level.fl),
        vertical_rate: Some(FeetPerMinute(noise.between(-3000.0, 3000.0))),
        track_number: Some(noise.below(65_536) as u16),
        track_status: Asterix::decode_exact(&[0x19, 0x03, 0x01, 0x08]).ok(),
        ..Record::default()
    };
    record.to_vec().unwrap()
}
