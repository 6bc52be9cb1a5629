//! Prints the CAT020 targets that arrive over UDP.
//!
//! `cargo run --example monitor -- 127.0.0.1:8600 [DATAGRAMS]`

use std::error::Error;
use std::net::UdpSocket;

use asterix_categories::cat020::v1_9::Record;
use asterix_core::Blocks;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let socket = UdpSocket::bind(arguments.next().ok_or("usage: monitor ADDRESS:PORT [DATAGRAMS]")?)?;
    let count = arguments.next().map_or(Ok(u64::MAX), |count| count.parse())?;
    eprintln!("listening on {}", socket.local_addr()?);

    let mut datagram = vec![0; 1 << 16];
    for _ in 0..count {
        let len = socket.recv(&mut datagram)?;
        for record in Blocks::new(&datagram[..len]).records::<Record>() {
            match record {
                Ok(record) => println!("{}", describe(&record)),
                Err(error) => eprintln!("{error}"),
            }
        }
    }
    Ok(())
}

fn describe(record: &Record) -> String {
    let columns = [
        record.time_of_day.map(|time| time.to_string()),
        record.address.map(|address| address.to_string()),
        record.identification.map(|identification| identification.chr.to_string()),
        record.position.map(|position| format!("{:.4} {:.4}", position.lat, position.lon)),
        record.flight_level.map(|level| level.fl.to_string()),
    ];
    columns.map(|column| column.unwrap_or_else(|| "-".into())).join("  ")
}
