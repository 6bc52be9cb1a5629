//! pcap and pcapng.

use crate::framings::oradis_frame;
use crate::support::*;

fn ipv6(next_header: u8, payload: &[u8]) -> Vec<u8> {
    let addresses = hex("20010DB8000000000000000000000001 20010DB8000000000000000000000002");
    [&hex("60000000")[..], &(payload.len() as u16).to_be_bytes(), &[next_header, 64], &addresses, payload].concat()
}

#[test]
fn every_link_type_is_read() {
    let macs = "020000000002 020000000001";
    let links = [
        (1, format!("{macs} 0800")),
        (1, format!("{macs} 88A8 0001 8100 0002 0800")),
        (113, "0000 0001 0006 0200000000010000 0800".into()),
        (276, "0800 0000 00000001 0001 00 06 0200000000010000".into()),
        (0, "02000000".into()),
        (RAW_IP, String::new()),
    ];
    for (link_type, header) in links {
        // The frame is padded past its datagram.
        let run = run(
            "decode",
            pcap(link_type, &[hex(&format!("{header} 00")), [hex(&header), packet(&feed()), vec![0; 7]].concat()]),
        )
        .ends(0, "skipped 1 packet that is not UDP");
        assert_eq!(run.outline(), "25 20");
        assert!(
            run.text()
                .ends_with(concat!(r#","time":1700000000.001,"src":"192.0.2.1:40000","dst":"192.0.2.2:8600"}"#, "\n"))
        );
    }
    run("decode", pcap(105, &[])).ends(2, "link type 105 is not supported");
}

#[test]
fn pcapng_keeps_each_interfaces_link_and_clock() {
    let block = |kind: u32, body: Vec<u8>| {
        let len = (body.len().next_multiple_of(4) as u32 + 12).to_be_bytes();
        [&kind.to_be_bytes()[..], &len, &body, &vec![0; body.len().wrapping_neg() % 4], &len].concat()
    };
    let captured = |interface: u32, ticks: u32, data: Vec<u8>| {
        block(
            6,
            [[interface, 0, ticks, data.len() as u32, data.len() as u32].map(u32::to_be_bytes).concat(), data].concat(),
        )
    };
    let file = [
        block(0x0A0D_0D0A, hex("1A2B3C4D 00010000 FFFFFFFFFFFFFFFF")),
        block(1, hex("0065 0000 00000000")),
        block(1, hex("0000 0000 00000000  0009 0001 82000000  00000000")),
        captured(0, 1_500_000, ipv6(17, &udp(8600, &hex(STATUS)))),
        captured(1, 9, [hex("00000002"), packet(&hex(TARGET))].concat()),
        captured(2, 0, packet(&feed())),
    ];
    let lines = run("decode", file.concat())
        .ends(1, "after packet 2, the capture is damaged: a packet names an interface")
        .lines();
    assert_eq!(
        (&lines[0]["time"], &lines[0]["dst"], &lines[1]["time"]),
        (&1.5.into(), &"[2001:db8::2]:8600".into(), &2.25.into())
    );
}

#[test]
fn fragments_are_put_together_in_any_order() {
    let whole = udp(8600, &feed());
    let v6 = |word: u16, octets: &[u8]| ipv6(44, &[&[17, 0][..], &word.to_be_bytes(), &[0, 0, 0, 9], octets].concat());
    let packets = [
        ipv4(7, 4, &whole[32..]),
        v6(1, &whole[..24]),
        ipv4(7, 0x2000, &whole[..16]),
        v6(24, &whole[24..]),
        ipv4(7, 0x2002, &whole[16..32]),
    ];
    assert_eq!(run("decode", pcap(RAW_IP, &packets)).quiet().outline(), "25 20 25 20");
    assert_eq!(
        run("decode", pcap(RAW_IP, &packets[..4])).ends(1, "lost 1 datagram for lack of an IP fragment").outline(),
        "25 20"
    );
}

#[test]
fn other_traffic_is_counted_and_ports_are_chosen() {
    let file = pcap(
        RAW_IP,
        &[
            ipv4(0, 0, &udp(514, b"hello")),
            packet(&hex(STATUS)),
            ipv4(0, 0, &udp(8601, &hex(TARGET))),
            packet(&hex("C70004 80")),
            packet(&[]),
        ],
    );
    assert_eq!(
        run("decode", file.clone()).ends(0, "skipped 2 UDP datagrams that are not ASTERIX").outline(),
        "25 20 199?"
    );
    assert_eq!(run("decode --port 8601", file).quiet().outline(), "20");
}

#[test]
fn wrappings_inside_datagrams() {
    let wrapped = pcap(RAW_IP, &[packet(&[&[0xEE; 3][..], &feed(), &[0, 0]].concat())]);
    assert_eq!(run("decode --header 3 --trailer 2", wrapped.clone()).quiet().outline(), "25 20");
    assert_eq!(
        run("decode --header 3", wrapped.clone())
            .ends(1, "packet 1: byte 44: the last 2 octets of the datagram make no block")
            .outline(),
        "25 20 !2"
    );
    run("decode", wrapped)
        .ends(0, "a header of 3 octets and a trailer of 2 octets; --port 8600 --header 3 --trailer 2 pins this");
    let lines = run("decode", pcap(RAW_IP, &[packet(&oradis_frame(&feed()).repeat(2))])).quiet().lines();
    assert_eq!((lines.len(), &lines[3]["time_of_day"], &lines[3]["time"]), (4, &4.66.into(), &1_700_000_000.0.into()));
}

#[test]
fn a_cut_or_damaged_capture_gives_all_before_the_damage() {
    let file = pcap(RAW_IP, &[packet(&hex(STATUS)), packet(&hex(TARGET))]);
    assert_eq!(
        run("decode", &file[..file.len() - 1])
            .ends(1, "at byte 80, after packet 1, the capture is cut short")
            .outline(),
        "25"
    );
    assert_eq!(run("decode", [&file[..], &[0; 64]].concat()).ends(1, "a packet has no length").outline(), "25 20");
    assert_eq!(
        run("decode", [&file[..], &vec![0xFF; 2 << 20]].concat()).ends(1, "claims to be over 1 MiB").outline(),
        "25 20"
    );
    let snapped = pcap(RAW_IP, &[packet(&feed())[..45].to_vec()]);
    assert_eq!(run("decode", snapped).ends(1, "larger snapshot length").outline(), "25 !5");
}

#[test]
fn a_capture_that_gives_nothing_says_what_it_holds() {
    let mut tcp = packet(b"GET /");
    tcp[9] = 6;
    let others = [ipv4(0, 0, &udp(53, b"query")), ipv4(0, 0, &udp(53, b"again")), tcp];
    for command in ["decode", "validate", "inspect"] {
        run(command, pcap(RAW_IP, &others))
            .ends(1, "has no ASTERIX; it holds 2 UDP datagrams on port 53 and 1 TCP packet");
    }
    run("decode --port 1", pcap(RAW_IP, &others))
        .ends(1, "has no ASTERIX on port 1; it holds 2 UDP datagrams on port 53");
    run("decode --port 1", pcap(RAW_IP, &[packet(&feed())]))
        .ends(0, "on port 1; it holds 1 ASTERIX datagram on port 8600");
    run("decode", pcap(RAW_IP, &[])).ends(1, "it holds no packets");
}

#[test]
fn a_damaged_datagram_fails_validation() {
    let file = pcap(RAW_IP, &[packet(&hex(STATUS)), packet(&hex(STATUS)[..9])]);
    run("validate", file)
        .ends(1, "packet 2: byte 0: a datagram of an ASTERIX flow is damaged")
        .ends(1, "1 record: 1 error");
}
