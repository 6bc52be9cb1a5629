//! The order of doubles, in the form that every reader of Parquet knows.
//!
//! The `parquet` crate always marks doubles with `IEEE_754_TOTAL_ORDER`, a late addition to the format. Some readers refuse
//! such a file, and others drop its statistics. Here they get `TYPE_ORDER`, and statistics that keep to its rules.

use std::io;

use parquet::errors::Result;
use parquet::file::metadata::RowGroupMetaData;
use parquet::file::statistics::{Statistics, ValueStatistics};

/// A `ColumnOrder` in Thrift's compact protocol: field 1 or 2 of a union, each an empty struct.
const TYPE_ORDER: [u8; 3] = [0x1C, 0, 0];
const TOTAL_ORDER: [u8; 3] = [0x2C, 0, 0];

/// Gives `TYPE_ORDER` to all `columns` of an encoded footer, whose last field is the list of their orders.
pub(super) fn use_type_order(footer: &mut [u8], columns: usize) -> io::Result<()> {
    let unexpected = || io::Error::other("unexpected Parquet footer");
    // One more octet ends the footer.
    let start = footer.len().checked_sub(columns * TYPE_ORDER.len() + 1).ok_or_else(unexpected)?;
    for order in footer[start..].as_chunks_mut().0 {
        if ![TYPE_ORDER, TOTAL_ORDER].contains(order) {
            return Err(unexpected());
        }
        *order = TYPE_ORDER;
    }
    Ok(())
}

/// The same row group, with the statistics that `TYPE_ORDER` asks for.
pub(super) fn with_type_order(mut group: RowGroupMetaData) -> Result<RowGroupMetaData> {
    for column in group.columns_mut() {
        if let Some(Statistics::Double(statistics)) = column.statistics() {
            let statistics = for_type_order(statistics).into();
            *column = column.clone().into_builder().set_statistics(statistics).build()?;
        }
    }
    Ok(group)
}

/// The two zeros are equal in that order, so a bound must cover both. NaN has no place in it, and readers that take it
/// for the greatest value would skip it by the bounds of the others, so there are then none.
fn for_type_order(statistics: &ValueStatistics<f64>) -> ValueStatistics<f64> {
    let has_nan = statistics.nan_count_opt().is_some_and(|count| count > 0);
    let bound =
        |value: Option<&f64>, zero| value.filter(|_| !has_nan).map(|&value| if value == 0.0 { zero } else { value });
    let (min, max) = (bound(statistics.min_opt(), -0.0), bound(statistics.max_opt(), 0.0));
    ValueStatistics::new(min, max, statistics.distinct_count(), statistics.null_count_opt(), false)
}

#[cfg(test)]
mod tests {
    use asterix_core::bytes::Bytes;
    use parquet::basic::{ColumnOrder, SortOrder};
    use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};

    use super::*;
    use crate::export::table::cell::{Cell, Kind};
    use crate::export::table::parquet::rows::ParquetRows;

    /// The footer of a table with a column of these values between two of integers.
    fn footer(values: &[f64]) -> ParquetMetaData {
        let columns = [("a", Kind::Integer, ""), ("b", Kind::Double, ""), ("c", Kind::Integer, "")];
        let mut rows = ParquetRows::new(Vec::new(), &columns);
        for &value in values {
            rows.cell(0, Cell::Integer(1));
            rows.cell(1, Cell::Double(value));
            rows.cell(2, Cell::Integer(2));
            rows.end_row().unwrap();
        }
        ParquetMetaDataReader::new().parse_and_finish(&Bytes::from(rows.finish().unwrap())).unwrap()
    }

    #[test]
    fn doubles_have_the_order_of_their_type_with_or_without_rows() {
        for values in [&[][..], &[1.5]] {
            let signed = ColumnOrder::TYPE_DEFINED_ORDER(SortOrder::SIGNED);
            assert_eq!(footer(values).file_metadata().column_orders().unwrap(), &[signed; 3]);
        }
    }

    #[test]
    fn bounds_cover_both_zeros_and_are_left_out_beside_nan() {
        let cases: [(&[f64], _); 6] = [
            (&[2.5, -1.0], "Some(-1.0) Some(2.5)"),
            (&[0.0, 1.0], "Some(-0.0) Some(1.0)"),
            (&[-1.0, -0.0], "Some(-1.0) Some(0.0)"),
            (&[0.0], "Some(-0.0) Some(0.0)"),
            (&[1.0, f64::NAN], "None None"),
            (&[f64::NAN], "None None"),
        ];
        for (values, bounds) in cases {
            let footer = footer(values);
            let Some(Statistics::Double(found)) = footer.row_group(0).column(1).statistics() else { panic!() };
            assert_eq!(format!("{:?} {:?}", found.min_opt(), found.max_opt()), bounds);
            assert_eq!(found.null_count_opt(), Some(0));
        }
    }
}
