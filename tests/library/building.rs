//! Builders, and the short constructors of common items.

use std::time::{Duration, UNIX_EPOCH};

use asterix_categories::cat001::v1_4 as cat001;
use asterix_categories::cat020::v1_9::{
    self as cat020, Descriptor, Identification, Mode3A, ReportedLevel, TrackNumber,
};
use asterix_categories::cat025::v1_5::{self as cat025, Report, ReportType};
use asterix_categories::common::TimeOfDay;
use asterix_core::ValidationError;
use asterix_core::prelude::*;
use asterix_tests::{for_every_edition, hex};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn paths(error: ValidationError) -> Vec<String> {
    error.findings().iter().map(|finding| finding.path.to_string()).collect()
}

#[test]
fn setters_take_what_users_have() -> Outcome {
    let record = cat020::Record::builder()
        .position((Degrees(45.0), Degrees(-22.5)))
        .descriptor(Descriptor { ssr: true, ..Descriptor::default() })
        .source("1/2".parse()?)
        .time_of_day(UNIX_EPOCH + Duration::from_secs(19_000 * 86_400 + 32_768))
        .track_number(TrackNumber::new(7))
        .mode_3a(Mode3A::new("7700".parse()?))
        .flight_level(ReportedLevel::new(FlightLevel(350.0)))
        .address("4CA806".parse()?)
        .identification(Identification::new("KLM1".parse()?))
        .build()?;
    assert_eq!(record.to_vec()?, hex("F5AC 0102 80 400000 00800000FFC00000 0007 0FC0 0578 4CA806 802CC371820820"));
    Ok(())
}

#[test]
fn build_lists_the_errors_that_only_values_show() -> Outcome {
    let start = || cat020::Record::builder().source(Default::default());
    let error = start()
        .descriptor(Descriptor { ms: true, ..Descriptor::default() })
        .position((Degrees(91.0), Degrees(0.0)))
        .track_number(TrackNumber::new(4096))
        .build()
        .unwrap_err();
    assert!(error.to_string().starts_with("the record is not valid: I020/"), "{error}");
    let mut found = paths(error);
    found.sort();
    assert_eq!(found, ["I020/041/LAT", "I020/161/TRN", "I020/230"]);

    let status = cat025::Record::builder().source("1/2".parse()?).time_of_day(TimeOfDay::default());
    assert_eq!(paths(status.report(Report::periodic(ReportType::ServiceStatus)).build().unwrap_err()), ["I025/015"]);

    // It lacks a time and a position, which are only warnings.
    assert!(!start().descriptor(Descriptor { ssr: true, ..Descriptor::default() }).build()?.validate().is_empty());
    Ok(())
}

#[test]
fn a_record_with_several_uaps_takes_one_that_its_items_select() -> Outcome {
    let cat001::Record::Plot(plot) = cat001::Record::decode_exact(&hex("E0 0102 20 01020304"))? else { panic!() };
    let built = cat001::Plot::builder().source("1/2".parse()?).descriptor(plot.descriptor.clone().unwrap());
    let built = built.polar_position(plot.polar_position.unwrap()).build()?;
    assert_eq!(cat001::Record::builder().plot(built).build()?.to_vec()?, hex("E0 0102 20 01020304"));

    let track = cat001::Track { source: plot.source, descriptor: plot.descriptor, ..Default::default() };
    assert!(cat001::Record::builder().track(track).build().unwrap_err().to_string().contains("selects another UAP"));
    Ok(())
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Serial(u16);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(edition = "1.9-acme", builder)]
struct Acme {
    #[asterix(base)]
    standard: cat020::Record,
    #[asterix(frn = 28, item = "SP", explicit)]
    r#type: Option<Content<Serial>>,
    #[asterix(frn = 29, item = "900", required, range = 0..=100)]
    quality: Option<u8>,
}

#[test]
fn a_variant_takes_a_built_base() -> Outcome {
    let base =
        cat020::Record::builder().source("1/2".parse()?).descriptor(Descriptor { ssr: true, ..Default::default() });
    let base = base.build()?;
    let record = Acme::builder().standard(base.clone()).r#type(Serial(0xCAFE)).quality(90).build()?;
    assert_eq!(record.to_vec()?, hex("C101010380 0102 80 03CAFE 5A"));

    let replaced = cat020::Record { special_purpose: Some(vec![1].into()), ..base };
    let mut found = paths(Acme::builder().standard(replaced).quality(101).build().unwrap_err());
    found.sort();
    assert_eq!(found, ["I020/900", "I020/SP"]);
    Ok(())
}

#[test]
fn an_angle_is_brought_into_its_range() {
    for (angle, bearing, longitude) in
        [(-90.0, 270.0, -90.0), (360.0, 0.0, 0.0), (180.0, 180.0, -180.0), (-540.5, 179.5, 179.5)]
    {
        assert_eq!(
            (Degrees(angle).to_bearing(), Degrees(angle).to_longitude()),
            (Degrees(bearing), Degrees(longitude))
        );
    }
    assert_eq!((Degrees(-1e-20).to_bearing(), Degrees(-1e-20).to_longitude()), (Degrees(0.0), Degrees(-1e-20)));
}

#[test]
fn a_time_before_1970_has_its_time_of_day() {
    assert_eq!(TimeOfDay::from(UNIX_EPOCH - Duration::from_millis(86_401_500)), TimeOfDay(Seconds(86_398.5)));
}

macro_rules! tests {
    ($($name:ident: $category:ident::$edition:ident,)*) => {
        #[test]
        fn every_shipped_record_has_a_builder() {
            $(assert_eq!(format!("{:?}", asterix_categories::$category::$edition::Record::builder()), "RecordBuilder { .. }");)*
        }
    };
}

for_every_edition!(tests);
