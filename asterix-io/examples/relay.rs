//! Passes a UDP feed on with a new SAC/SIC in every record, and every other octet as it came.
//!
//! `cargo run --example relay -- 127.0.0.1:8600 127.0.0.1:8601 25/201 [DATAGRAMS]`

use std::error::Error;
use std::net::UdpSocket;

use asterix_categories::common::DataSource;
use asterix_core::{EditErrorKind, Editor};
use asterix_io::{Event, Feed, Flow, Options};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [from, to, source, count @ ..] = &arguments[..] else {
        return Err("usage: relay FROM TO SAC/SIC [DATAGRAMS]".into());
    };
    let source = source.parse::<DataSource>()?;
    let count = count.first().map_or(Ok(u64::MAX), |count| count.parse())?;
    let (input, output) = (UdpSocket::bind(from)?, UdpSocket::bind("0.0.0.0:0")?);
    let destination = input.local_addr()?;
    eprintln!("listening on {destination}");

    // A feed finds each source's edition, without which the records' boundaries would be wrong. With a header given,
    // it holds no datagram back to guess one.
    let mut feed = Feed::new(asterix_categories::catalog(), Options::default().header(0));
    let mut buffer = vec![0; 1 << 16];
    for _ in 0..count {
        let (len, sender) = input.recv_from(&mut buffer)?;
        let datagram = &mut buffer[..len];
        feed.push(datagram, Some(Flow { source: sender, destination }), None);
        while let Some(event) = feed.next_event() {
            match event {
                Event::Record(record) if record.suspect => eprintln!("passed on as it is: a suspect record"),
                Event::Record(record) => {
                    let mut editor = Editor::new(&record.raw);
                    match editor.set("010/SAC", source.sac).and_then(|()| editor.set("010/SIC", source.sic)) {
                        // The record is as long as it was, so it goes back into its place.
                        Ok(()) => datagram[record.raw.offset() as usize..][..record.raw.octets().len()]
                            .copy_from_slice(editor.record().octets()),
                        Err(error) if error.kind() == EditErrorKind::Absent => {}
                        Err(error) => eprintln!("passed on as it is: {error}"),
                    }
                }
                Event::Undecoded(rest) => {
                    eprintln!("passed on as they are: {} octets with no record", rest.octets.len())
                }
                Event::Notice(notice) => eprintln!("{notice}"),
                _ => {}
            }
        }
        output.send_to(datagram, to)?;
    }
    Ok(())
}
