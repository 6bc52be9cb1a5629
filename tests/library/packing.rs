//! Packing records into datagrams.

use std::time::Duration;

use asterix_categories::{AnyRecord, Decoder, cat020, cat025};
use asterix_core::{Block, Blocks, PackError, Packer};
use asterix_tests::hex;
use proptest::prelude::*;

fn plot(sic: u8) -> cat020::v1_9::Record {
    cat020::v1_9::Record { source: format!("1/{sic}").parse().ok(), ..Default::default() }
}

fn status(sic: u8) -> cat025::v1_5::Record {
    cat025::v1_5::Record { source: format!("1/{sic}").parse().ok(), ..Default::default() }
}

fn datagrams(packer: &mut Packer) -> Vec<Vec<u8>> {
    std::iter::from_fn(|| packer.next_datagram().map(<[u8]>::to_vec)).collect()
}

#[test]
fn records_share_a_block_unless_their_category_forbids_it() {
    let mut packer = Packer::new();
    packer.push(&plot(1)).unwrap();
    packer.push(&plot(2)).unwrap();
    packer.push(&status(3)).unwrap();
    packer.push(&status(4)).unwrap();
    packer.push(&Block::parse(&hex("140006 800105")).unwrap().0).unwrap();
    packer.push(&plot(6)).unwrap();
    assert!(datagrams(&mut packer).is_empty());
    packer.flush();
    packer.flush();
    assert_eq!(
        datagrams(&mut packer),
        [hex("140009 800101 800102 190006 800103 190006 800104 140006 800105 140006 800106")]
    );
}

#[test]
fn a_datagram_has_at_most_1472_octets() {
    let mut packer = Packer::new();
    (0..1000).for_each(|_| packer.push(&plot(1)).unwrap());
    packer.flush();
    // 489 records of 3 octets and a header are 1,470.
    assert_eq!(datagrams(&mut packer).iter().map(Vec::len).collect::<Vec<_>>(), [1470, 1470, 69]);
}

#[test]
fn a_record_that_is_refused_costs_nothing_else() {
    let mut packer = Packer::new().with_max_len(12);
    packer.push(&plot(1)).unwrap();
    let large = cat020::v1_9::Record { special_purpose: Some(vec![0; 9].into()), ..plot(2) };
    assert_eq!(
        packer.push(&large).unwrap_err().to_string(),
        "its block takes 19 octets, and a datagram may have only 12"
    );
    let unfit = cat020::v1_9::Record { special_purpose: Some(vec![0; 300].into()), ..plot(2) };
    assert!(matches!(packer.push(&unfit), Err(PackError::Encode(_))));
    packer.push(&plot(3)).unwrap();
    packer.flush();
    assert_eq!(datagrams(&mut packer), [hex("140009 800101 800103")]);
}

#[test]
fn it_can_refuse_what_does_not_validate() {
    let (mut packer, valid) = (Packer::new().with_validation(), hex("22000A E0 0102 01 400000"));
    let error = packer.push(&plot(1)).unwrap_err().to_string();
    assert!(error.starts_with("the record is not valid: I020/020"), "{error}");
    let record: AnyRecord = Decoder::new().records(&valid).next().unwrap().unwrap();
    packer.push(&record).unwrap();
    packer.flush();
    assert_eq!(datagrams(&mut packer), [valid]);
}

#[test]
fn a_datagram_is_closed_when_its_first_record_is_old_enough() {
    let ms = Duration::from_millis;
    let mut packer = Packer::new().with_max_age(ms(100));
    packer.set_time(ms(1000));
    assert_eq!(packer.deadline(), None);
    packer.push(&plot(1)).unwrap();
    packer.set_time(ms(1099));
    packer.push(&plot(2)).unwrap();
    assert_eq!((packer.deadline(), datagrams(&mut packer).len()), (Some(ms(1100)), 0));
    packer.set_time(ms(1100));
    assert_eq!((packer.deadline(), datagrams(&mut packer)), (None, vec![hex("140009 800101 800102")]));

    packer.push(&plot(3)).unwrap();
    packer.set_time(ms(5));
    assert_eq!(packer.deadline(), Some(ms(105)));
}

proptest! {
    #[test]
    fn order_is_kept_and_no_datagram_has_room_for_the_next_record(
        kinds in prop::collection::vec(any::<bool>(), 1..200),
        max_len in 6..60u16,
    ) {
        let (mut packer, mut sent) = (Packer::new().with_max_len(max_len), Vec::new());
        for (sic, &is_plot) in (0..).zip(&kinds) {
            if is_plot { packer.push(&plot(sic)) } else { packer.push(&status(sic)) }.unwrap();
            if sic % 7 == 0 {
                sent.extend(packer.next_datagram().map(<[u8]>::to_vec));
            }
        }
        packer.flush();
        sent.extend(datagrams(&mut packer));
        let found = sent.iter().flat_map(|datagram| Blocks::new(datagram)).map(Result::unwrap);
        let found: Vec<_> = found.flat_map(|block| block.body().chunks(3).map(move |one| (one[2], block.category() == 20))).collect();
        prop_assert_eq!(found, (0..).zip(kinds).collect::<Vec<_>>());
        for (index, datagram) in sent.iter().enumerate() {
            let joins = |next: &Vec<u8>| next[0] == 20 && Blocks::new(datagram).last().unwrap().unwrap().category() == 20;
            let room = usize::from(max_len).checked_sub(datagram.len()).unwrap();
            let needed = sent.get(index + 1).map(|next| if joins(next) { 3 } else { 6 });
            prop_assert!(needed.is_none_or(|needed| room < needed));
        }
    }
}
