//! A small multilateration system: three aircraft circle an airport, and the system reports its status.
//!
//! `cargo run --example simulator -- 127.0.0.1:8600 [UPDATES]`

use std::error::Error;
use std::net::UdpSocket;
use std::time::{Duration, SystemTime};

use asterix_categories::cat020::v1_9::{
    self as cat020, Descriptor, Identification, Mode3A, ReportedLevel, TrackNumber,
};
use asterix_categories::cat025::v1_5::{self as cat025, DataSource, Report, ReportType, Status};
use asterix_core::Packer;
use asterix_core::units::{Degrees, FlightLevel};

const SOURCE: DataSource = DataSource { sac: 1, sic: 2 };
const AIRPORT: (Degrees, Degrees) = (Degrees(47.0), Degrees(8.0));
/// The address, callsign and squawk of each aircraft.
const FLEET: [[&str; 3]; 3] = [["F00001", "TEST1", "1001"], ["F00002", "TEST2", "1002"], ["F00003", "TEST3", "7700"]];

fn target(number: u16, second: u32) -> Result<cat020::Record, Box<dyn Error>> {
    let [address, callsign, squawk] = FLEET[usize::from(number)];
    let bearing = Degrees(f64::from(second) + 120.0 * f64::from(number)).to_radians();
    let (lat, lon) = (AIRPORT.0 + Degrees(0.05 * bearing.cos()), AIRPORT.1 + Degrees(0.07 * bearing.sin()));
    Ok(cat020::Record::builder()
        .source(SOURCE)
        .descriptor(Descriptor { ms: true, ..Descriptor::default() })
        .time_of_day(SystemTime::now())
        .position((lat, lon))
        .track_number(TrackNumber::new(number + 1))
        .mode_3a(Mode3A::new(squawk.parse()?))
        .flight_level(ReportedLevel::new(FlightLevel(50.0 + 10.0 * f64::from(number))))
        .address(address.parse()?)
        .identification(Identification::new(callsign.parse()?))
        .capability(Default::default())
        .build()?)
}

fn status(second: u32) -> Result<cat025::Record, Box<dyn Error>> {
    Ok(cat025::Record::builder()
        .source(SOURCE)
        .report(Report::periodic(ReportType::ServiceStatus))
        .message_number(second % (1 << 24))
        .service(1)
        .designator("WAM".parse()?)
        .time_of_day(SystemTime::now())
        .status(Status::default())
        .reference_point(AIRPORT)
        .build()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let destination = arguments.next().ok_or("usage: simulator ADDRESS:PORT [UPDATES]")?;
    let updates = arguments.next().map_or(Ok(u32::MAX), |count| count.parse())?;
    let (socket, mut packer) = (UdpSocket::bind("0.0.0.0:0")?, Packer::new());
    for second in 0..updates {
        if second > 0 {
            std::thread::sleep(Duration::from_secs(1));
        }
        for number in 0..FLEET.len() as u16 {
            packer.push(&target(number, second)?)?;
        }
        packer.push(&status(second)?)?;
        packer.flush();
        while let Some(datagram) = packer.next_datagram() {
            socket.send_to(datagram, &destination)?;
        }
    }
    Ok(())
}
