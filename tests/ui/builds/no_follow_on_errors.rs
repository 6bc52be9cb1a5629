use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 2)]
enum State {
    Running,
}

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    state: State,
    #[asterix(fx)]
    detail: Option<State>,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "100/STATE")]
struct Record {
    #[asterix(frn = 1, item = "100")]
    status: Option<Status>,
    #[asterix(frn = 2, item = "105", rep = fx)]
    states: Option<Vec<State>>,
}

fn uses(record: &Record) -> (u32, usize, bool) {
    (State::Running.code(), record.validate().len(), Record::decode(&[]).is_ok())
}

fn main() {}
