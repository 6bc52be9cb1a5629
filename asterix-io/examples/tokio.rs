//! Decodes datagrams from a tokio socket: `cargo run -p asterix-io --example tokio -- 127.0.0.1:8600 [DATAGRAMS]`.

use std::error::Error;
use std::time::SystemTime;

use asterix_io::{Event, Feed, Flow, Options};
use tokio::net::UdpSocket;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let socket = UdpSocket::bind(arguments.next().ok_or("give the address to listen on")?).await?;
    let count = arguments.next().map_or(Ok(u64::MAX), |count| count.parse())?;
    let destination = socket.local_addr()?;
    eprintln!("listening on udp://{destination}");

    let (mut feed, mut buffer) = (Feed::new(asterix_categories::catalog(), Options::default()), vec![0; 1 << 16]);
    for _ in 0..count {
        let (len, source) = socket.recv_from(&mut buffer).await?;
        feed.push(&buffer[..len], Some(Flow { source, destination }), Some(SystemTime::now()));
        print_events(&mut feed)?;
    }
    feed.finish();
    print_events(&mut feed)
}

fn print_events(feed: &mut Feed) -> Result<(), Box<dyn Error>> {
    while let Some(event) = feed.next_event() {
        match event {
            Event::Record(record) if record.suspect => {
                eprintln!("a record of block {} is suspect", record.origin.block)
            }
            Event::Record(record) => println!("{}: {:?}", record.raw.edition(), record.raw.decode()?),
            Event::Undecoded(lost) => {
                eprintln!("{} octets of block {} gave no record", lost.octets.len(), lost.origin.block)
            }
            Event::Notice(notice) => eprintln!("{notice}"),
            _ => {}
        }
    }
    Ok(())
}
