use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(sequence)]
struct Open {
    version: u8,
    #[asterix(rest)]
    words: Vec<u16>,
}

#[derive(Asterix)]
#[asterix(select = "KIND")]
enum OneOpen {
    #[asterix(case = 0)]
    Closed,
    #[asterix(case = 1)]
    Nested { open: Open },
}

#[derive(Asterix)]
#[asterix(sequence)]
struct NotLast {
    open: Open,
    after: u8,
}

#[derive(Asterix)]
struct Elements(#[asterix(rest)] Vec<Open>);

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "010")]
    bare: Option<Open>,
    #[asterix(frn = 2, item = "020", rep)]
    listed: Option<Vec<OneOpen>>,
    #[asterix(frn = 3, item = "SP", explicit, rest)]
    direct: Option<Vec<u16>>,
}

fn main() {}
