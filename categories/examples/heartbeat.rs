//! Sends a CAT025 status report over UDP every second.
//!
//! `cargo run --example heartbeat -- 127.0.0.1:8600 [COUNT]`

use std::error::Error;
use std::net::UdpSocket;
use std::time::Duration;

use asterix_categories::cat025::v1_5::{DataSource, Record, Report, ReportType, Status, TimeOfDay, Trigger};
use asterix_core::BlockWriter;
use asterix_core::prelude::*;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let destination = arguments.next().ok_or("usage: heartbeat ADDRESS:PORT [COUNT]")?;
    let count = arguments.next().map_or(Ok(u32::MAX), |count| count.parse())?;

    let mut record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        report: Some(Report { rtyp: ReportType::ServiceStatus, rg: Trigger::Periodic }),
        service: Some(1),
        designator: Some("WAM".parse()?),
        time_of_day: Some(TimeOfDay::now()),
        status: Some(Status::default()),
        ..Record::default()
    };
    if let Some(finding) = record.validate().first() {
        return Err(finding.to_string().into());
    }

    let (socket, mut writer) = (UdpSocket::bind("0.0.0.0:0")?, BlockWriter::new());
    for number in 0..count {
        if number > 0 {
            std::thread::sleep(Duration::from_secs(1));
        }
        record.message_number = Some(number % (1 << 24));
        record.time_of_day = Some(TimeOfDay::now());
        writer.clear();
        writer.push(&record)?;
        socket.send_to(writer.octets(), &destination)?;
    }
    Ok(())
}
