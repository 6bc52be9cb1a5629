use super::*;
use crate::read::testing::{Outline, STATUS, catalog, hex};
use crate::shared::origin::Origin;

/// Pushes payloads to their ports, where port 0 stands for a pause. Gives the outline, and how many were skipped.
fn judged(datagrams: &[(u16, &str)]) -> (String, u64) {
    let (mut flows, mut out) = (Flows::live(&catalog(), &Options::default()), Outline::default());
    for &(port, payload) in datagrams {
        let flow = Flow { source: ([192, 0, 2, 1], 40_000).into(), destination: ([192, 0, 2, 2], port).into() };
        match port {
            0 => flows.pause(&mut out),
            _ => flows.push(
                &Datagram::new(&hex(payload), Origin { flow: Some(flow), ..Origin::default() }),
                &[],
                &mut out,
            ),
        }
    }
    flows.finish(&mut out);
    (out.to_string(), flows.summary.traffic.other_datagrams)
}

#[test]
fn a_damaged_datagram_of_a_good_flow_is_junk_wherever_it_stands() {
    let bad = "19000D D6 0102 02 07 400000 00";
    assert_eq!(judged(&[(1, STATUS), (1, bad), (1, STATUS)]), ("25@0 !12 25@0".into(), 0));
    assert_eq!(judged(&[(1, bad), (2, STATUS), (1, "FF"), (1, STATUS)]), ("!12 25@0 !1 25@0".into(), 0));
}

#[test]
fn other_protocols_that_start_like_a_block_are_skipped() {
    // As a block, DHCP is CAT001 with a LEN of 262, and this DNS answer is CAT048 with one of 129.
    let dhcp = format!("01010600 3903F326 {}", "00".repeat(292));
    let dns = format!("3000 8180 0001 0001 {}", "00".repeat(121));
    assert_eq!(judged(&[(67, &dhcp), (8600, STATUS), (53, &dns), (9999, &dhcp)]), ("25@0".into(), 3));
}

#[test]
fn a_flow_of_unknown_categories_is_kept() {
    assert_eq!(judged(&[(8600, "C70004 80"), (8600, "C70005 8001")]), ("199@0 199@0".into(), 0));
}

#[test]
fn each_flow_has_its_own_margins() {
    let (front, back) = (format!("EE0001 {STATUS} {STATUS}"), format!("{STATUS} 4002200AE5186C86"));
    let outline = judged(&[(1, &front), (2, &back), (3, STATUS), (2, &back), (1, &front)]).0;
    assert_eq!(outline, "(3+0) 25@3 25@15 (0+8) 25@0 25@0 25@0 25@3 25@15");
}

#[test]
fn margins_may_stand_around_each_block_of_a_datagram() {
    let one = format!("AAAA {STATUS} BBBB");
    assert_eq!(judged(&[(1, &one.repeat(2)), (1, &one)]).0, "(2+2) 25@2 25@18 25@2");
}

#[test]
fn one_datagram_does_not_make_a_trailer() {
    assert_eq!(judged(&[(8600, &format!("{STATUS} 19000CD6"))]).0, "25@0 !4");
}

#[test]
fn a_pause_does_not_cost_the_first_datagram_of_a_flow_with_a_trailer() {
    let wrapped = format!("{STATUS} CAFE");
    assert_eq!(
        judged(&[(1, &wrapped), (0, ""), (2, STATUS), (0, ""), (1, &wrapped), (0, "")]),
        ("25@0 (0+2) 25@0 25@0".into(), 0)
    );
}

#[test]
fn a_flow_that_was_given_up_is_read_once_it_shows_asterix() {
    let mut datagrams = vec![(8600, "FFFF"); 40];
    datagrams.extend([(8600, STATUS); 2]);
    assert_eq!(judged(&datagrams).0.matches("25@0").count(), 2);
}

#[test]
fn what_is_remembered_is_bounded() {
    let (mut flows, mut out) = (Flows::live(&catalog(), &Options::default()), Outline::default());
    for index in 0..40_000u32 {
        let flow = Flow { source: (index.to_be_bytes(), 40_000).into(), destination: ([192, 0, 2, 2], 8600).into() };
        let payload = hex(if index % 2 == 0 { STATUS } else { "FFFF" });
        flows.push(&Datagram::new(&payload, Origin { flow: Some(flow), ..Origin::default() }), &[], &mut out);
        assert!(
            flows.verdicts.len() <= MAX_FLOWS && flows.routes.len() <= 2 * MAX_FLOWS && flows.held_size <= MAX_HELD
        );
        assert!(flows.undecided.len() <= flows.held.len());
    }
    flows.finish(&mut out);
    assert_eq!((flows.summary.traffic.asterix_datagrams, flows.summary.traffic.other_datagrams), (20_000, 20_000));
}
