//! Records from one edition to another.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use asterix_categories::{Converted, cat020, cat021, cat025};
use asterix_core::testing::random_octets;
use asterix_core::{Asterix, DataRecord};
use asterix_tests::hex;
use serde_json::Value;

/// Asserts that `new` goes to the octets `old` and loses just `lost`, and that those come back as `back`.
#[track_caller]
fn assert_converts<New: DataRecord + From<Old>, Old: DataRecord>(new: &str, old: &str, lost: &[&str], back: &str)
where
    Converted<Old>: From<New>,
{
    let converted = Converted::<Old>::from(New::decode_exact(&hex(new)).unwrap());
    assert_eq!((converted.record.to_vec().unwrap(), &converted.lost[..]), (hex(old), lost));
    assert_eq!(New::from(converted.record).to_vec().unwrap(), hex(back));
}

#[test]
fn cat020_loses_the_kind_of_address_and_the_acas_version() {
    use cat020::{v1_9, v1_10, v1_11};
    let (new, old) =
        ("41 01 03 80  41 01 40  01 C8480000000000 40  21F3", "41 01 03 80  41 00  01 C8480000000000 40  20F3");
    let between = "41 01 03 80  41 01 40  01 C8480000000000 40  20F3";
    assert_converts::<v1_11::Record, v1_10::Record>(new, between, &["I020/230/CASEVN"], between);
    assert_converts::<v1_11::Record, v1_9::Record>(new, old, &["I020/020/CF", "I020/230/CASEVN"], old);
    assert_converts::<v1_10::Record, v1_9::Record>(
        "40 410141 AA",
        "40 4100",
        &["I020/020/CF", "I020/020/unknown"],
        "40 4100",
    );
}

#[test]
fn an_extent_that_was_unknown_is_read_by_the_newer_edition() {
    let new = cat020::v1_11::Record::from(cat020::v1_9::Record::decode_exact(&hex("40 410141 AA")).unwrap());
    let descriptor = new.descriptor.unwrap();
    assert_eq!((descriptor.cf, descriptor.unknown.octets()), (Some(cat020::v1_11::AddressKind::NonIcao), &[0xAA][..]));

    let new = cat021::v2_7::Record::from(cat021::v2_1::Record::decode_exact(&hex("40 010101 86")).unwrap());
    let corrections = new.descriptor.unwrap().total_corrections.unwrap().tbc;
    assert_eq!((corrections.ep, corrections.val), (true, 3));
}

#[test]
fn cat021_moves_the_size_code() {
    let (new, old) = ("0101010101 40  01 50", "0101010101 40  01 05");
    assert_converts::<cat021::v2_7::Record, cat021::v2_1::Record>(new, old, &[], new);
}

#[test]
fn cat025_makes_an_alarm_an_undefined_error() {
    let (new, old) = ("01 40  02 0001 0D 0002 41", "01 40  02 0001 05 0002 41");
    assert_converts::<cat025::v1_6::Record, cat025::v1_5::Record>(new, old, &["I025/120/ERRC"], old);
}

/// Each single value of a record by its path, in which the elements of a list have no number.
fn values(record: &impl serde::Serialize) -> BTreeMap<String, Vec<Value>> {
    fn gather(value: Value, path: &str, all: &mut BTreeMap<String, Vec<Value>>) {
        match value {
            Value::Object(fields) => {
                fields.into_iter().for_each(|(key, inner)| gather(inner, &format!("{path}/{key}"), all))
            }
            Value::Array(elements) => elements.into_iter().for_each(|inner| gather(inner, path, all)),
            single => all.entry(path.to_owned()).or_default().push(single),
        }
    }
    let mut all = BTreeMap::new();
    gather(serde_json::to_value(record).unwrap()["items"].take(), "", &mut all);
    all
}

/// Asserts of random records that `lost` names just what the way there and back changes, and that `count` paths occur.
fn assert_losses_are_told<New, Old>(count: usize)
where
    New: DataRecord + From<Old> + Clone + Debug + PartialEq + serde::Serialize,
    Old: DataRecord,
    Converted<Old>: From<New>,
{
    let mut seen = BTreeSet::new();
    for seed in 0..500 {
        let new = New::decode_exact(&random_octets::<New>(seed)).unwrap();
        let Converted { record, lost } = Converted::<Old>::from(new.clone());
        let (before, after) = (values(&new), values(&New::from(Old::decode_exact(&record.to_vec().unwrap()).unwrap())));
        let changed: Vec<_> =
            before.keys().chain(after.keys()).filter(|path| before.get(*path) != after.get(*path)).collect();
        // VD and VQ are of the extent that VALSTATE stands for.
        let is_in = |path: &str, told: &str| {
            path.starts_with(&told["I000".len()..])
                || told.ends_with("VALSTATE") && matches!(path, "/090/VD" | "/090/VQ")
        };
        assert!(changed.iter().all(|path| lost.iter().any(|told| is_in(path, told))), "{seed}: {changed:?} {lost:?}");
        assert!(lost.iter().all(|told| changed.iter().any(|path| is_in(path, told))), "{seed}: {changed:?} {lost:?}");
        seen.extend(lost);
    }
    assert_eq!(seen.len(), count, "{seen:?}");
}

#[test]
fn every_loss_is_told_and_nothing_else() {
    assert_losses_are_told::<cat020::v1_10::Record, cat020::v1_9::Record>(2);
    assert_losses_are_told::<cat020::v1_11::Record, cat020::v1_9::Record>(3);
    assert_losses_are_told::<cat020::v1_11::Record, cat020::v1_10::Record>(1);
    assert_losses_are_told::<cat021::v2_7::Record, cat021::v2_1::Record>(13);
    assert_losses_are_told::<cat025::v1_6::Record, cat025::v1_5::Record>(1);
}

/// Asserts that `From` gives what the newer edition reads in the same octets.
fn assert_reads_alike<Old: DataRecord, New: DataRecord + From<Old> + Debug + PartialEq>(prepare: fn(&mut Old)) {
    for seed in 0..300 {
        let mut old = Old::decode_exact(&random_octets::<Old>(seed)).unwrap();
        prepare(&mut old);
        assert_eq!(New::decode_exact(&old.to_vec().unwrap()).unwrap(), New::from(old), "{seed}");
    }
}

#[test]
fn a_newer_edition_gets_what_it_would_decode() {
    assert_reads_alike::<cat020::v1_9::Record, cat020::v1_10::Record>(|_| {});
    assert_reads_alike::<cat020::v1_9::Record, cat020::v1_11::Record>(|_| {});
    assert_reads_alike::<cat020::v1_10::Record, cat020::v1_11::Record>(|_| {});
    assert_reads_alike::<cat025::v1_5::Record, cat025::v1_6::Record>(|_| {});
    assert_reads_alike::<cat021::v2_1::Record, cat021::v2_7::Record>(|old| old.surface_capabilities = None);
}
