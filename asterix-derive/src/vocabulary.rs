//! Every attribute word, with what messages say about it.

pub struct Entry {
    pub word: &'static str,
    /// How it is written.
    pub example: &'static str,
    /// Where it belongs.
    pub home: &'static str,
}

const fn entry(word: &'static str, example: &'static str, home: &'static str) -> Entry {
    Entry { word, example, home }
}

const NUMBER: &str = "an integer or quantity field";
const PACKED: &str = "a field of a fixed or extended item";
const WITH_SPARE: &str = "a field of a fixed width, in an item or a record";
const RECORD: &str = "a record, beside `category`";
const UAP: &str = "a struct with `category` or `uap`";
const A_UAP: &str = "a struct with `category`, or each struct with `uap`";
const ITEM: &str = "a field of a record";
const CODE: &str = "a named variant of an enum of codes";

const ENTRIES: &[Entry] = &[
    entry("allow", "allow = [implicit_codes]", "a type, a field or a variant"),
    entry("at_least_one_of", "at_least_one_of = [\"040\", \"041\"]", ITEM),
    entry("base", "base", "one field of a struct with `edition` or `uap`"),
    entry("bits", "bits = 12", "a fixed item, an enum, or an integer or quantity field"),
    entry("builder", "builder", "a record, or a struct with `uap`"),
    entry("case", "case = 0", "a variant of an enum with `select`"),
    entry("category", "category = 20", "a record"),
    entry("check", "check = my_rules", UAP),
    entry("chunk", "chunk = 64", "a `Bytes` or `String` field with `rep`, or an `Extents` field"),
    entry("code_bits", "code_bits = 4", "an enum with `select` and no width"),
    entry("compound", "compound", "a struct of subfields"),
    entry("crate", "crate = my_asterix", "the type"),
    entry("edition", "edition = \"1.9\"", RECORD),
    entry("exactly_one_of", "exactly_one_of = [\"040\", \"041\"]", ITEM),
    entry("expected", "expected", ITEM),
    entry("explicit", "explicit", "an item of a record, a subfield of a compound, or a part of a sequence"),
    entry("extended", "extended", "a struct of parts chained by FX"),
    entry("first_octet", "first_octet = 0xE2", "an item or subfield, beside `register`"),
    entry("float", "float", "a field of `f64` or a unit type"),
    entry("forbidden", "forbidden", CODE),
    entry("forbidden_for", "forbidden_for = [2]", ITEM),
    entry("frn", "frn = 1", ITEM),
    entry("fx", "fx", "a field of an `extended` struct"),
    entry("inverted", "inverted", "a `bool` field"),
    entry("item", "item = \"010\"", ITEM),
    entry("little_endian", "little_endian", "each field that is a number, code or address of whole octets"),
    entry("lsb", "lsb = 180 / 2^25", "a quantity field"),
    entry("may_be_empty", "may_be_empty", "a field with `rep`, whose REP octet may be 0"),
    entry("name", "name = \"V\"", "a field of an item, or one with spare bits; a record's field has `item`"),
    entry("needs", "needs = \"600\"", ITEM),
    entry("no_fx", "no_fx", "the last extent of an `extended` struct, beside `fx`"),
    entry("octets", "octets = 2", "a fixed item or an enum; a field's width is given in `bits`"),
    entry("offset", "offset = 800", "a quantity field"),
    entry("one_per_block", "one_per_block", RECORD),
    entry("other", "other", "a variant of an enum"),
    entry("presence_octets", "presence_octets = 1", "a struct, beside `compound`"),
    entry("private", "private = 32..=255", "the `other` variant of an enum"),
    entry("range", "range = -90..=90", NUMBER),
    entry("stands_in_for", "stands_in_for = [\"1.5\", \"1.6\"]", RECORD),
    entry("reads", "reads = [\"1.7\", \"1.8\"]", RECORD),
    entry(
        "register",
        "register = 0x30",
        "an item or subfield of 7 octets; a register's own type implements `Register`",
    ),
    entry("removes", "removes = [\"260\"]", "a struct that has a field with `base`"),
    entry(
        "rep",
        "rep",
        "an item of a record, a subfield, a part of a sequence, or the field of a tuple struct with no width",
    ),
    entry("report_type", "report_type = \"000\"", UAP),
    entry("required", "required", ITEM),
    entry("required_for", "required_for = [1, 3]", ITEM),
    entry("reserved", "reserved", CODE),
    entry("rest", "rest", "the last part of a sequence, or the field of a tuple struct with no width"),
    entry("rfs", "rfs = 21", UAP),
    entry("select", "select = \"IM\"", "an enum whose variants have fields"),
    entry("sequence", "sequence", "a struct of parts that follow one another"),
    entry("sign_magnitude", "sign_magnitude", NUMBER),
    entry("signed", "signed", NUMBER),
    entry("site", "site(wgs84 = (\"600/LAT\", \"600/LON\"))", A_UAP),
    entry("spare", "spare = 1", WITH_SPARE),
    entry("spare_after", "spare_after = 1", WITH_SPARE),
    entry("status", "status", "a field of a fixed item, or of the first part of an extended one"),
    entry("subfield", "subfield = 1", "a field of a `compound` struct"),
    entry("target", "target(time_of_day = \"140\")", A_UAP),
    entry("uap", "uap", "a struct that is one of a record's several UAPs"),
    entry("unit", "unit = \"dB\"", "an `f64` field"),
    entry("unsigned", "unsigned", "a field of `i8` to `i64`"),
    entry("valid_if", "valid_if = \"WS\"", PACKED),
    entry("valid_unless", "valid_unless = \"V\"", PACKED),
    entry("wire", "wire = Sexagesimal", "a field whose type converts from another"),
    entry("without", "without = [serde, deku]", "the type"),
];

/// Words from other codecs and from the specifications, and ours for the same thing.
const SYNONYMS: &[(&str, &str)] = &[
    ("any_of", "at_least_one_of"),
    ("bytes", "octets"),
    ("cat", "category"),
    ("count", "rep"),
    ("extends", "base"),
    ("flatten", "base"),
    ("endian", "little_endian"),
    ("from", "wire"),
    ("le", "little_endian"),
    ("mandatory", "required"),
    ("one_of", "exactly_one_of"),
    ("pad", "spare"),
    ("read_all", "rest"),
    ("rename", "name"),
    ("repetitive", "rep"),
    ("replaces", "removes"),
    ("scale", "lsb"),
    ("try_from", "wire"),
    ("version", "edition"),
    ("width", "bits"),
];

pub fn find(word: &str) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| entry.word == word)
}

/// The word that was probably meant.
pub fn nearest(word: &str) -> Option<&'static Entry> {
    let word = word.to_lowercase();
    if let Some((_, ours)) = SYNONYMS.iter().find(|(theirs, _)| *theirs == word) {
        return find(ours);
    }
    let distance = |entry: &Entry| strsim::osa_distance(&word, entry.word);
    ENTRIES.iter().min_by_key(|entry| distance(entry)).filter(|entry| distance(entry) <= (word.len() / 3).max(1))
}
