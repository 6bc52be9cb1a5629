//! Any text is read as hex, and the input's own octets come back from each form of dump, whole and with no complaint.
#![no_main]

use asterix_core::Catalog;
use asterix_io::{Event, Framing, Input, Options, Reader};

/// The bodies of all blocks, and whether there was any problem. With an empty catalog, none is decoded.
fn read(text: &[u8]) -> (Vec<u8>, bool) {
    let mut reader = Reader::new(Input::new("text", text), Catalog::new(), Options::default().framing(Framing::Hex));
    let (mut octets, mut has_problem) = (Vec::new(), false);
    while let Some(event) = reader.next_event().transpose() {
        match event {
            Ok(Event::Undecoded(block)) => {
                has_problem |= block.fault.is_some();
                octets.extend_from_slice(block.octets);
            }
            Ok(Event::Notice(notice)) => has_problem |= notice.is_problem(),
            other => has_problem |= other.is_err(),
        }
    }
    (octets, has_problem)
}

fn dump(form: u8, octets: &[u8]) -> String {
    let line = |(index, row): (usize, &[u8])| {
        let digits = |group: usize, gap: &str| {
            let spell = |group: &[u8]| group.iter().map(|octet| format!("{octet:02x}")).collect::<String>();
            row.chunks(group).map(spell).collect::<Vec<_>>().join(gap)
        };
        let letter = |&octet: &u8| if (32..127).contains(&octet) { char::from(octet) } else { '.' };
        let (offset, letters) = (16 * index, row.iter().map(letter).collect::<String>());
        match form % 6 {
            0 => format!("{offset:08x}: {:39}  {letters}\n", digits(2, " ")),
            1 => format!("{offset:04x}   {:47}   {letters}\n", digits(1, " ")),
            2 => format!("{offset:06x} {:47}  >{letters}<\n", digits(1, " ")),
            3 => format!("0x{},\r\n", digits(1, ", 0x")),
            4 => format!("{}\n", digits(1, ":")),
            _ => format!("{}\n", digits(16, "")),
        }
    };
    octets.chunks(16).enumerate().map(line).collect()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    read(data);
    let Some((&form, body @ [_, ..])) = data[..data.len().min(250)].split_first() else { return };
    let text = dump(form, &[&[200, 0, body.len() as u8 + 3], body].concat());
    assert_eq!(read(text.as_bytes()), (body.to_vec(), false), "{text}");
});
