//! Eight octets are a register with its address, which comes back whole from its typed content. The input is also a
//! record, whose edition its first octet picks: its registers read as their types do, and make valid JSON.
#![no_main]

use std::sync::LazyLock;

use asterix_categories::common::BdsRegister;
use asterix_categories::registers::CommB;
use asterix_core::registers::{Doubt, carriers};
use asterix_core::{Asterix, Block, BlockWriter, Catalog, Edition, View, json};

static CATALOG: LazyLock<Catalog> = LazyLock::new(asterix_categories::catalog);
static EDITIONS: LazyLock<Vec<Edition>> = LazyLock::new(|| {
    CATALOG.editions().iter().copied().filter(|edition| !carriers(edition.layout()).is_empty()).collect()
});

fn check(view: View<'_>) {
    let (mut readings, mut line) = (Vec::new(), br#"{"cat":0"#.to_vec());
    CATALOG.registers().read(view, &mut readings);
    for reading in &readings {
        let content = CommB::new(reading.address(), reading.octets());
        assert_eq!(content.to_parts().unwrap(), (reading.address(), reading.octets()));
        let doubt = if let CommB::Doubtful { doubt, .. } = content { Some(doubt) } else { None };
        // Only the carrier can tell that a squitter has the wrong type.
        assert!(reading.doubt() == doubt || reading.item() == "260" && reading.doubt() == Some(Doubt::WrongIdentifier));
        assert_eq!(reading.kind().is_none(), matches!(content, CommB::Raw { .. }));
        let has_fields = reading.kind().is_some() && reading.doubt().is_none_or(Doubt::leaves_fields);
        assert_eq!(reading.view().is_some(), has_fields);
    }
    json::write_registers(&readings, &mut line);
    line.push(b'}');
    let line: serde_json::Value = serde_json::from_slice(&line).unwrap();
    let keys = |name: &str| line[name].as_object().map_or(0, |object| object.len());
    assert_eq!(keys("registers"), readings.len());
    assert_eq!(keys("doubtful_registers"), readings.iter().filter(|reading| reading.doubt().is_some()).count());
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok((register, _)) = BdsRegister::decode(data) {
        assert_eq!(BdsRegister::try_from(register.content()).unwrap(), register);
        check(View::of::<BdsRegister>(data).unwrap());
    }
    let Some((&choice, body)) = data.split_first() else { return };
    let edition = EDITIONS[usize::from(choice) % EDITIONS.len()];
    let mut writer = BlockWriter::new();
    if writer.push_octets(edition.category(), body).is_ok() {
        let records = Block::parse(writer.octets()).unwrap().0.raw_records(edition);
        records.take(4).flatten().for_each(|record| check(record.view()));
    }
});
