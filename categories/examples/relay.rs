//! Passes a UDP feed on with a new SAC/SIC in every record, and every other octet as it came.
//!
//! `cargo run --example relay -- 127.0.0.1:8600 127.0.0.1:8601 25/201 [DATAGRAMS]`

use std::error::Error;
use std::net::UdpSocket;

use asterix_categories::common::DataSource;
use asterix_core::Asterix;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [from, to, source, count @ ..] = &arguments[..] else {
        return Err("usage: relay FROM TO SAC/SIC [DATAGRAMS]".into());
    };
    let source = source.parse::<DataSource>()?.to_vec()?;
    let count = count.first().map_or(Ok(u64::MAX), |count| count.parse())?;
    let (input, output) = (UdpSocket::bind(from)?, UdpSocket::bind("0.0.0.0:0")?);
    eprintln!("listening on {}", input.local_addr()?);

    // Only the records' boundaries are needed, so this serves every category. `Catalog::choose` picks other editions.
    let catalog = asterix_categories::catalog();
    let (mut datagram, mut rewritten) = (vec![0; 1 << 16], Vec::new());
    for _ in 0..count {
        let len = input.recv(&mut datagram)?;
        datagram[..len].clone_into(&mut rewritten);
        for record in catalog.raw_records(&datagram[..len]) {
            match record.map(|record| record.locate("010")) {
                Ok(Some(place)) => rewritten[place].copy_from_slice(&source),
                Ok(None) => {}
                Err(error) => eprintln!("passed on as it is: {error}"),
            }
        }
        output.send_to(&rewritten, to)?;
    }
    Ok(())
}
