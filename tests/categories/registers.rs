//! The Comm-B registers: known examples, each field at its bits, and the items that carry them.

use std::fmt::Debug;

use asterix_categories::common::BdsRegister;
use asterix_categories::registers::*;
use asterix_categories::{cat020, cat021, catalog};
use asterix_core::prelude::*;
use asterix_core::registers::carriers;
use asterix_core::{View, json};
use asterix_tests::hex;
use proptest::prelude::*;
use serde_json::{Value, json};

fn octets(text: &str) -> [u8; 7] {
    hex(text).try_into().unwrap()
}

/// A register with each value in the span of bits that ends at the given one, counted from 1.
fn bits(values: &[(u32, u64)]) -> [u8; 7] {
    let [_, octets @ ..] = values.iter().fold(0, |word, (last, value)| word | value << (56 - last)).to_be_bytes();
    octets
}

fn item(address: u8, mbdata: [u8; 7]) -> BdsRegister {
    BdsRegister { mbdata, bds1: address >> 4, bds2: address & 15 }
}

#[track_caller]
fn assert_register<T: Register + Copy + Debug + PartialEq>(
    address: u8,
    text: &str,
    content: T,
    variant: fn(T) -> CommB,
) {
    let register = item(address, octets(text));
    assert_eq!(register.content(), variant(content));
    assert_eq!(BdsRegister::of(&content).unwrap(), register);
}

/// The members that `--registers` adds for the record in `view`.
fn members(view: View<'_>) -> Value {
    let (mut readings, mut text) = (Vec::new(), br#"{"cat":0"#.to_vec());
    catalog().registers().read(view, &mut readings);
    json::write_registers(&readings, &mut text);
    text.push(b'}');
    let mut line: Value = serde_json::from_slice(&text).unwrap();
    line.as_object_mut().unwrap().remove("cat");
    line
}

fn members_of(address: u8, octets: [u8; 7]) -> Value {
    members(View::of_value(&item(address, octets), &mut Vec::new()).unwrap())
}

/// The JSON of a register that raises no doubt.
#[track_caller]
fn shown(address: u8, octets: [u8; 7]) -> Value {
    let members = members_of(address, octets);
    assert_eq!(members.get("doubtful_registers"), None);
    members["registers"][format!("{address:02X}")].clone()
}

#[test]
fn example_of_4_0() {
    let (altitude, baro) = (Some(Feet(37_008.0)), Some(Hectopascals(1013.2)));
    let content = VerticalIntention { mcp: altitude, fms: altitude, baro, modes: None, source: None };
    assert_register(0x40, "C84E4270A80000", content, CommB::VerticalIntention);
    assert_eq!(shown(0x40, octets("C84E4270A80000")), json!({"MCP": 37008.0, "FMS": 37008.0, "BARO": 1013.2}));
}

#[test]
fn example_of_5_0() {
    let content = TrackAndTurn {
        roll: Some(Degrees(0.0)),
        track: Some(Degrees(260.683_593_75)),
        gs: Some(Knots(408.0)),
        tar: Some(DegreesPerSecond(0.0)),
        tas: Some(Knots(428.0)),
    };
    assert_register(0x50, "801B97332004D6", content, CommB::TrackAndTurn);
}

#[test]
fn example_of_6_0() {
    let content = HeadingAndSpeed {
        hdg: Some(Degrees(267.890_625)),
        ias: Some(Knots(243.0)),
        mach: Some(Mach(0.752)),
        barov: Some(FeetPerMinute(64.0)),
        ivv: Some(FeetPerMinute(32.0)),
    };
    assert_register(0x60, "DF49E72F201401", content, CommB::HeadingAndSpeed);
}

#[test]
fn example_of_1_0() {
    let content = DataLinkCapability {
        acas: true,
        version: SubnetworkVersion::Amendment77,
        services: true,
        ident: true,
        squitter: true,
        si: true,
        hybrid: true,
        ra: true,
        acas_version: AcasStandard::Do185B,
        ..Default::default()
    };
    assert_register(0x10, "10010680ED0000", content, CommB::DataLinkCapability);
}

#[test]
fn register_1_0_may_use_the_bits_that_were_once_reserved() {
    let content = DataLinkCapability::from_octets(octets("109E0480E033CB")).unwrap();
    assert_eq!((content.continued, content.coordination, content.overlay, content.acas), (true, false, true, false));
    assert_eq!((content.acas_kind, content.dte), (AcasKind::Other(7), 0x33CB));
}

#[test]
fn example_of_1_7() {
    let CommB::RegistersInService(content) = CommB::new(0x17, octets("FA81C100000000")) else { panic!() };
    let addresses: Vec<_> = content.addresses().collect();
    assert_eq!(addresses, [0x05, 0x06, 0x07, 0x08, 0x09, 0x20, 0x40, 0x50, 0x51, 0x52, 0x60]);
}

#[test]
fn each_bit_of_1_7_names_its_register() {
    let addresses = hex("05060708090A2021 4041424344454850 5152535455565F60 E1E2F1");
    for (bit, address) in (1..=24).chain(27..=29).zip(addresses) {
        let content = RegistersInService::from_octets(bits(&[(bit, 1)])).unwrap();
        assert_eq!(content.addresses().collect::<Vec<_>>(), [address]);
    }
}

#[test]
fn example_of_2_0() {
    let content = Identification { bds: Identifier, callsign: "TSO721".parse().unwrap() };
    assert_register(0x20, "205133F7CB1820", content, CommB::Identification);
}

#[test]
fn examples_of_3_0() {
    let sense = Sense { corrective: true, positive: true, ..Default::default() };
    for (text, sense, rat, altitude, range, from) in [
        ("30C200088442DB", sense, false, 2000.0, 1.0, 156.0),
        ("30D20028F00220", Sense { increased: true, ..sense }, true, 6900.0, 0.7, 186.0),
    ] {
        let CommB::AcasAdvisory(content) = CommB::new(0x30, octets(text)) else { panic!() };
        assert_eq!((content.ara, content.rat, content.mte), (ActiveAdvisories::OneSense { sense }, rat, false));
        let Threat::Position { position } = content.threat else { panic!() };
        assert_eq!((position.altitude(), position.range()), (Some(Feet(altitude)), Some(NauticalMiles(range))));
        assert_eq!(position.bearing(), Some(Sector { from: Degrees(from), to: Degrees(from + 6.0) }));
        let shown = shown(0x30, octets(text));
        let keys = ["ALT", "RANGE", "BEARINGFROM", "BEARINGTO"];
        assert_eq!(keys.map(|key| shown[key].as_f64().unwrap()), [altitude, range, from, from + 6.0]);
        assert_eq!((&shown["CORRECTIVE"], &shown["DOWNWARD"], shown.get("CLIMB")), (&json!(1), &json!(0), None));
    }
}

#[test]
fn example_of_4_4() {
    let content = RoutineWeather {
        source: WeatherSource::Ins,
        wind: Some(Wind { speed: Knots(22.0), direction: Degrees(344.531_25) }),
        temperature: Celsius(-48.75),
        ..Default::default()
    };
    assert_register(0x44, "185BD5CF400000", content, CommB::RoutineWeather);
}

#[test]
fn example_of_4_5() {
    let content = WeatherHazards { temperature: Some(Celsius(-4.5)), ..Default::default() };
    assert_register(0x45, "0001FB80000000", content, CommB::WeatherHazards);
}

#[test]
fn values_that_the_examples_lack_stand_at_their_bits() {
    let check = |address, values: &[_], expected| assert_eq!(shown(address, bits(values)), expected);
    check(0x40, &[], json!({}));
    check(0x40, &[(27, 1), (39, 4095)], json!({"BARO": 1209.5}));
    check(0x40, &[(48, 1), (51, 0b110), (54, 1), (56, 2)], json!({"VNAV": 1, "ALTHOLD": 1, "APP": 0, "SOURCE": 2}));
    check(
        0x50,
        &[(1, 1), (11, 512), (35, 1), (45, 1023), (46, 1), (56, 1023)],
        json!({"ROLL": -90.0, "TAR": -0.03125, "TAS": 2046.0}),
    );
    check(0x60, &[(35, 1), (45, 1023), (46, 1), (56, 511)], json!({"BAROV": -32.0, "IVV": 16352.0}));
    check(
        0x44,
        &[(4, 2), (34, 61), (35, 1), (46, 1013), (47, 1), (49, 2), (50, 1), (56, 32)],
        json!({"SOURCE": 2, "TEMP": 15.25, "PRESSURE": 1013.0, "TURBULENCE": 2, "HUMIDITY": 50.0}),
    );
    check(
        0x45,
        &[(3, 0b101), (6, 0b110), (9, 0b111), (12, 0b100), (15, 0b101), (27, 1), (38, 250), (39, 1), (51, 100)],
        json!({"TURBULENCE": 1, "SHEAR": 2, "MICROBURST": 3, "ICING": 0, "WAKE": 1, "PRESSURE": 250.0, "HEIGHT": 1600.0}),
    );
    let registration = [(7, 16), (13, 8), (19, 45), (25, 2), (31, 24), (37, 1), (43, 32), (50, 11), (56, 12)];
    check(0x21, &[&registration[..], &[(1, 1), (44, 1)]].concat(), json!({"AIRCRAFT": "PH-BXA", "AIRLINE": "KL"}));

    let values = [(8, 0x10), (10, 1), (14, 1), (23, 6), (24, 1), (28, 6), (32, 4), (36, 1), (40, 0b10)];
    let expected = DataLinkCapability {
        coordination: true,
        acas_kind: AcasKind::AcasXa,
        version: SubnetworkVersion::Later(6),
        level5: true,
        uplink: UplinkRate::In30Ms,
        downlink: DownlinkRate::SixteenIn500Ms,
        toggle: 1,
        acas_version: AcasStandard::Do185A,
        ..Default::default()
    };
    assert_eq!(DataLinkCapability::from_octets(bits(&values)), Ok(expected));
}

#[test]
fn an_advisory_shows_only_the_meanings_that_apply() {
    let several = shown(0x30, bits(&[(8, 0x30), (11, 1), (12, 1), (24, 1), (28, 1), (30, 1), (54, 0x4C_A806)]));
    let expected = json!({
        "ADVISORY": 1, "CORRECTUP": 0, "CLIMB": 1, "CORRECTDOWN": 1, "DESCEND": 0, "CROSS": 0, "BIT15": 0,
        "RAC": {"NOTBELOW": 0, "NOTABOVE": 1, "NOTLEFT": 0, "NOTRIGHT": 0},
        "RAT": 0, "MTE": 1, "TTI": 1, "ADDRESS": "4CA806",
    });
    assert_eq!(several, expected);

    let none = shown(0x30, bits(&[(8, 0x30), (23, 1)]));
    assert_eq!((&none["ADVISORY"], &none["RAC"]["NOTBELOW"]), (&json!(0), &json!(1)));
    assert_eq!((none.get("CLIMB"), none.get("CORRECTIVE")), (None, None));
}

#[test]
fn codes_that_are_no_measure_give_none() {
    let position = |tida, tidr, tidb| {
        let position = ThreatPosition { tida, tidr, tidb };
        (position.altitude(), position.range(), position.bearing())
    };
    assert_eq!(position(0, 0, 0), (None, None, None));
    // 0x422 is 2,000 ft. The bits added are the one that must be zero, and D1.
    assert_eq!(position(0x422 | 0x40, 127, 61), (None, None, None));
    let last = Sector { from: Degrees(354.0), to: Degrees(360.0) };
    assert_eq!(position(0x422 | 0x10, 126, 60), (None, Some(NauticalMiles(12.5)), Some(last)));
    assert_eq!(shown(0x30, bits(&[(8, 0x30), (9, 1), (30, 2), (56, 60)]))["BEARINGTO"], 360.0);
}

#[test]
fn content_that_contradicts_its_register_is_doubtful() {
    let inconsistent = Doubt::Inconsistent;
    for (address, octets, doubt) in [
        (0x10, octets("20010680ED0000"), Doubt::WrongIdentifier),
        (0x20, [0; 7], Doubt::WrongIdentifier),
        (0x30, octets("31C208088442DB"), Doubt::WrongIdentifier),
        (0x30, bits(&[(8, 0x30), (9, 1), (17, 1), (22, 1)]), Doubt::OtherFormat),
        (0x30, bits(&[(8, 0x30), (9, 1), (17, 1)]), Doubt::ReservedBits),
        (0x30, bits(&[(8, 0x30), (30, 1), (56, 1)]), Doubt::ReservedBits),
        (0x30, bits(&[(8, 0x30), (10, 1)]), inconsistent("ARA bits are set, but no advisory is active")),
        (0x30, bits(&[(8, 0x30), (56, 1)]), inconsistent("TID is set, but TTI says that it is empty")),
        (0x30, bits(&[(8, 0x30), (30, 3)]), inconsistent("TTI has an unassigned code")),
        (0x40, octets("484E4270A80000"), Doubt::ValueWithoutStatus),
        (0x40, bits(&[(40, 1), (51, 1)]), Doubt::ValueWithoutStatus),
        (0x40, bits(&[(47, 1)]), Doubt::ReservedBits),
        (0x44, [0; 7], inconsistent("it has values, but its source is invalid")),
        (0x44, bits(&[(4, 1), (34, 513)]), inconsistent("its temperature is beyond 128 degrees")),
        (0x45, bits(&[(38, 250)]), Doubt::ValueWithoutStatus),
        (0x17, bits(&[(25, 1)]), Doubt::ReservedBits),
    ] {
        assert_eq!(CommB::new(address, octets), CommB::Doubtful { address, octets, doubt });
        let (members, key) = (members_of(address, octets), format!("{address:02X}"));
        assert_eq!(members["doubtful_registers"][&key], doubt.to_string());
        assert_eq!(members["registers"][&key].is_object(), doubt.leaves_fields(), "{members}");
    }
    let rest = json!({"FMS": 37008.0, "BARO": 1013.2});
    assert_eq!(members_of(0x40, octets("484E4270A80000"))["registers"]["40"], rest);
}

#[test]
fn a_broadcast_is_told_by_its_first_octet() {
    assert!(matches!(CommB::new(0, octets("10010680ED0000")), CommB::CapabilityBroadcast(content) if content.acas));
    assert!(matches!(CommB::new(0, octets("205133F7CB1820")), CommB::IdentificationBroadcast(_)));
    let identification = json!({"registers": {"20": {"BDS": "20", "CALLSIGN": "TSO721"}}});
    assert_eq!(members_of(0, octets("205133F7CB1820")), identification);
}

#[test]
fn an_unknown_address_stays_raw() {
    for (address, text) in [(0x00, "30C200088442DB"), (0x00, "40000000000000"), (0x31, "30C200088442DB")] {
        assert_eq!(CommB::new(address, octets(text)), CommB::Raw { address, octets: octets(text) });
        assert_eq!(shown(address, octets(text)), text);
    }
}

#[test]
fn a_value_that_does_not_fit_is_refused() {
    let content = VerticalIntention { baro: Some(Hectopascals(700.0)), ..Default::default() };
    assert!(BdsRegister::of(&content).unwrap_err().to_string().contains("BARO"));
    assert!("PH-BXAAA".parse::<asterix_core::IcaoText<7>>().is_err());
    assert_eq!(asterix_core::IcaoText::<2>::default(), "".parse().unwrap());
}

#[test]
fn each_edition_of_cat020_gives_the_content() {
    let content = TrackAndTurn { gs: Some(Knots(408.0)), ..Default::default() };
    let (older, newer) =
        (cat020::v1_10::BdsRegister::of(&content).unwrap(), cat020::v1_11::BdsRegister::of(&content).unwrap());
    assert_eq!([older.to_vec().unwrap(), newer.to_vec().unwrap()], ["00000133000000 50"; 2].map(hex));
    assert_eq!([older.content(), newer.content()], [CommB::TrackAndTurn(content); 2]);
}

#[test]
fn the_squitter_form_is_register_3_0() {
    use cat021::v2_7::{Record, ResolutionAdvisory};
    let content = AcasAdvisory::from_octets(octets("30C200088442DB")).unwrap();
    let squitter = ResolutionAdvisory::of(&content).unwrap();
    assert_eq!((squitter.to_vec().unwrap(), squitter.content()), (hex("E2C200088442DB"), Ok(content)));
    let in_record = |advisory| {
        let record = Record { resolution_advisory: Some(advisory), ..Default::default() };
        members(View::of_value(&record, &mut Vec::new()).unwrap())
    };
    assert_eq!(in_record(squitter)["registers"]["30"]["ALT"], 2000.0);
    for (typ, styp, text) in [(28, 1, "E1C200088442DB"), (6, 0, "30C200088442DB")] {
        let other = ResolutionAdvisory { typ, styp, ..squitter };
        assert_eq!(other.content(), Err(Doubt::WrongIdentifier));
        let doubt = Doubt::WrongIdentifier.to_string();
        assert_eq!(in_record(other), json!({"registers": {"30": text}, "doubtful_registers": {"30": doubt}}));
    }
}

#[test]
fn cat018_has_the_address_in_another_item() {
    use asterix_categories::cat018::v1_8::Record;
    let members = |register_address| {
        let record =
            Record { register_address, register_content: Some(octets("0001FB80000000")), ..Default::default() };
        members(View::of_value(&record, &mut Vec::new()).unwrap())
    };
    assert_eq!(members(Some(0x45)), json!({"registers": {"45": {"TEMP": -4.5}}}));
    assert_eq!(members(None), json!({}));
}

#[test]
fn the_layouts_name_every_carrier() {
    let mut found = Vec::new();
    for edition in catalog().editions() {
        found.extend(carriers(edition.layout()).iter().map(|carrier| {
            let address = carrier.address.map(|address| format!("={address:02X}")).unwrap_or_default();
            format!("{}:{}:{}{address}", edition.category(), edition.name(), carrier.path)
        }));
    }
    let expected = "7:1.12:250 7:1.12:260=30 10:1.1:250 11:1.3:380/MB 18:1.8:029 18:1.8:011=10 \
        20:1.9:250 20:1.9:260=30 20:1.10:250 20:1.10:260=30 20:1.11:250 20:1.11:260=30 \
        21:2.1:250 21:2.1:260=30 21:2.7:250 21:2.7:260=30 48:1.32:250 48:1.32:260=30 \
        62:1.21:380/ACS=30 62:1.21:380/BDSDATA";
    assert_eq!(found.join(" "), expected);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    /// Sparse words reach the contents that raise no doubt.
    #[test]
    fn the_octets_come_back_whole_and_both_readers_agree(words: [u64; 4], sparse in 1..=4usize, is_named: bool) {
        let word = words[..sparse].iter().fold(u64::MAX >> 8, |all, word| all & word);
        let table = table();
        for address in table.iter().map(|kind| kind.address()).chain([0x00, 0xE1]) {
            let mut register = item(address, bits(&[(56, word)]));
            if is_named {
                register.mbdata[0] = if address == 0 { 0x10 } else { address };
            }
            prop_assert_eq!(BdsRegister::try_from(register.content()).unwrap(), register);
            let mut readings = Vec::new();
            table.read(View::of_value(&register, &mut Vec::new()).unwrap(), &mut readings);
            let doubt = if let CommB::Doubtful { doubt, .. } = register.content() { Some(doubt) } else { None };
            prop_assert_eq!((readings[0].doubt(), readings[0].octets()), (doubt, register.mbdata));
            prop_assert_eq!(readings[0].kind().is_none(), matches!(register.content(), CommB::Raw { .. }));
        }
    }
}
