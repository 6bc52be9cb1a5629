//! Slips in `lsb` and `range`.

use super::warnings::{At, Warnings};
use super::written::Written;
use crate::lint_names::Lint;
use crate::model::Field;
use crate::parse::is_named;

pub fn field(field: &Field<'_>, out: &mut Warnings<'_>) {
    if let Some(lsb) = Written::find(field.attributes, "lsb") {
        let (text, at) = (lsb.text().replace(['(', ')'], ""), At(lsb.last(), field.attributes));
        if let Some(message) = lost_exponent(&text).or_else(|| lost_minus(field, &text)) {
            out.add(Lint::LostExponent, at, message);
        } else if let Some(exact) = rounded_from(field, &text) {
            let message =
                format!("{text} looks like {exact} rounded, and the error grows with each step; write `lsb = {exact}`");
            out.add(Lint::RoundedLsb, at, message);
        }
    }
    if let Some(range) = Written::find(field.attributes, "range") {
        self::range(field, At(range.last(), field.attributes), out);
    }
}

/// Text copied from a PDF loses its superscripts: 180/2^25 becomes 180/225.
fn lost_exponent(text: &str) -> Option<String> {
    let (above, below) = text.rsplit_once('/')?;
    // 25 and less are divisors in their own right.
    let (base, exponent) = match below.parse::<u32>().ok()? {
        26..=29 | 210..=232 => below.split_at_checked(1)?,
        102..=109 => below.split_at_checked(2)?,
        _ => return None,
    };
    Some(format!("{below} looks like a power that lost its superscript; write `lsb = {above} / {base}^{exponent}`"))
}

/// `2^14` or `1 / 2^-14` for `2^-14`.
fn lost_minus(field: &Field<'_>, text: &str) -> Option<String> {
    if let Some((above, exponent)) = text.split_once("/2^-") {
        return Some(format!("dividing by a negative power multiplies; write `lsb = {above} / 2^{exponent}`"));
    }
    let exponent: u32 = text.strip_prefix("2^")?.parse().ok()?;
    let is_large_unit =
        ["Seconds", "Degrees", "NauticalMiles", "NauticalMilesPerSecond"].iter().any(|unit| is_named(field.ty, unit));
    (exponent >= if is_large_unit { 5 } else { 10 })
        .then(|| format!("a step of {text} is huge, so the power may have lost its sign; write `lsb = 2^-{exponent}`"))
}

/// The exact scale that a decimal of two digits or more is the rounding of, as in "360/2^16 = 0.0055°".
fn rounded_from(field: &Field<'_>, text: &str) -> Option<String> {
    let value: f64 = text.parse().ok()?;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.')?;
    let fraction = fraction.trim_end_matches('0');
    if format!("{whole}{fraction}").trim_start_matches('0').len() < 2 {
        return None;
    }
    let last_digit = 10f64.powi(exponent.parse::<i32>().ok()? - fraction.len() as i32);
    let whole_scale = match () {
        () if ["Degrees", "DegreesPerSecond"].iter().any(|unit| is_named(field.ty, unit)) => 360,
        () if field
            .unit
            .as_ref()
            .is_some_and(|unit| unit.value.starts_with(['°', 'd']) && !unit.value.starts_with("dB")) =>
        {
            360
        }
        () if is_named(field.ty, "Knots") => 3600,
        () => 1,
    };
    let mut scales = [whole_scale, 1].into_iter().flat_map(|above| (4..=40).map(move |exponent| (above, exponent)));
    let (above, exponent) = scales.find(|&(above, exponent)| {
        let error = f64::from(above) / 2f64.powi(exponent) - value;
        // Specifications round, or cut the digits off.
        (-last_digit / 2.0..last_digit).contains(&error)
    })?;
    (f64::from(above) / 2f64.powi(exponent) != value).then(|| format!("{above} / 2^{exponent}"))
}

fn range(field: &Field<'_>, at: At<'_>, out: &mut Warnings<'_>) {
    let (Some(range), Some((least, greatest))) = (&field.range, field.reach().or_else(|| integer_reach(field))) else {
        return;
    };
    let (range, lsb) = (&range.value, field.scale());
    if range.excluded_end(lsb) == Some(greatest) && greatest > 3 {
        let message = "this range leaves out the greatest value that the bits hold; write `..=` to include it";
        out.add(Lint::OpenRange, at, message);
    }
    // With a step below 1, such a range does not fit the bits, which is an error.
    let (low, high) = range.steps(crate::numbers::Fraction::ONE);
    if lsb.numerator > lsb.denominator
        && low.is_none_or(|low| (least..=least + 1).contains(&low))
        && high == Some(greatest)
    {
        let (low, high) = (least as f64 * lsb.approximate(), greatest as f64 * lsb.approximate());
        let message =
            format!("this range counts steps, but a range is in the field's unit; the bits hold {low} to {high}");
        out.add(Lint::RangeInSteps, at, message);
    }
}

/// The least and the greatest value of a field whose type is plainly an unsigned integer.
fn integer_reach(field: &Field<'_>) -> Option<(i128, i128)> {
    let own = [8, 16, 32].into_iter().find(|bits| is_named(field.ty, &format!("u{bits}")))?;
    Some((0, (1 << field.bits.as_ref().map_or(own, |bits| bits.value.min(own))) - 1))
}
