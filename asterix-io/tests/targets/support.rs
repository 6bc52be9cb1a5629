//! Makes records, and takes their targets.

use asterix_categories::catalog;
use asterix_core::BlockWriter;
use asterix_core::json::LineReader;
use asterix_io::targets::{Format, Locator, Site, Target, Writer};
use asterix_io::{Input, Options, Reader, Source};

pub const SOURCE: Source = Source { sac: 1, sic: 2 };

/// A block with one record of 1/2, which has these further items.
pub fn block(category: u8, items: &str) -> Vec<u8> {
    block_of(2, category, items)
}

pub fn block_of(sic: u8, category: u8, items: &str) -> Vec<u8> {
    let source = if category == 18 { "036" } else { "010" };
    let line = format!(r#"{{"cat":{category},"items":{{"{source}":{{"SAC":1,"SIC":{sic}}},{items}}}}}"#);
    let mut writer = BlockWriter::new();
    writer.push_octets(category, LineReader::new().read(&line, &catalog()).unwrap().octets).unwrap();
    writer.into_vec()
}

/// With 1/2 at 45° north, 22.5° east.
pub fn with_site() -> Locator {
    Locator::new().site(SOURCE, Site::new(45.0, 22.5, 0.0).unwrap())
}

/// The targets and the notices.
pub fn read_from(input: Input<'_>, locator: Locator) -> (Vec<Target>, Vec<String>) {
    let mut targets = Reader::new(input, catalog(), Options::default()).targets(locator);
    let all = targets.by_ref().map(Result::unwrap).collect();
    (all, targets.notices().iter().map(ToString::to_string).collect())
}

pub fn read(blocks: &[Vec<u8>], locator: Locator) -> (Vec<Target>, Vec<String>) {
    read_from(Input::new("input", &blocks.concat()[..]), locator)
}

pub fn written(targets: &[Target], format: Format) -> (String, Vec<String>) {
    let mut writer = Writer::new(Vec::new(), format);
    targets.iter().for_each(|target| writer.write(target).unwrap());
    let (text, notices) = writer.finish().unwrap();
    (String::from_utf8(text).unwrap(), notices.iter().map(ToString::to_string).collect())
}

/// The values after `cat`, `sac` and `sic`, with numbers to four decimals: `track=7 lat=45`.
pub fn spelled(target: &Target) -> String {
    let (line, _) = written(std::slice::from_ref(target), Format::Json);
    let member = |member: &str| {
        let (key, value) = member.split_once(':').unwrap();
        let value = value.parse().map_or(value.to_owned(), |number: f64| ((number * 1e4).round() / 1e4).to_string());
        format!("{key}={value}").replace('"', "")
    };
    line.trim_end_matches(['}', '\n']).split(',').skip(3).map(member).collect::<Vec<_>>().join(" ")
}
