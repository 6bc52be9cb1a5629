use asterix_categories::{cat001, cat020};

fn main() {
    let _ = cat020::v1_9::Record::builder().descriptor(Default::default()).build();
    let _ = cat001::v1_4::Record::builder().build();
}
