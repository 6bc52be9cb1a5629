//! Slips in `lsb` and `range`.

use std::ops::Range;

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::Field;
use crate::parse::is_named;
use crate::written::Written;

/// Round values that specifications divide by a power of two: circles, an hour, a nautical mile in metres, and spans of
/// distance, height or frequency.
const FULL_SCALES: &[u32] = &[360, 3600, 1852, 10, 100, 1000, 10_000, 100_000, 150, 1500];

pub fn field(field: &Field<'_>, out: &mut Warnings<'_>) {
    if let Some(lsb) = Written::find(field.attributes, "lsb") {
        let (text, at) = (lsb.text().replace(['(', ')'], ""), At(lsb.last(), field.attributes));
        if let Some(message) = lost_exponent(&text).or_else(|| lost_minus(field, &text)) {
            out.add(Lint::LostExponent, at, message);
        } else if let Some(exact) = rounded_from(field, &text) {
            let message =
                format!("{text} looks like {exact} rounded, and the error grows with each step; write `lsb = {exact}`");
            out.add(Lint::RoundedLsb, at, message);
        } else if let Some(message) = several_circles(field) {
            out.add(Lint::SeveralCircles, at, message);
        } else if let Some(message) = feet_as_level(field, &text) {
            out.add(Lint::FeetAsLevel, at, message);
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
    let digits = format!("{whole}{fraction}").trim_start_matches('0').len();
    if digits < 2 {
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
    let scale = |above: u32, exponent: i32| f64::from(above) / 2f64.powi(exponent);
    let find = |numerators: &[u32], errors: Range<f64>| {
        numerators.iter().find_map(|&above| {
            let exponent = (4..41).find(|&exponent| errors.contains(&(scale(above, exponent) - value)))?;
            Some((above, exponent))
        })
    };
    // Specifications round, or cut the digits off.
    let likely = find(&[whole_scale, 1], -last_digit / 2.0..last_digit);
    // So many numerators would match a short decimal by chance. One that ends in 5 may be a binary fraction itself.
    let is_telling = digits >= 3 && (value * 2f64.powi(fraction.len() as i32)).fract() != 0.0;
    let (above, exponent) =
        likely.or_else(|| find(FULL_SCALES, -last_digit / 2.0..last_digit / 2.0).filter(|_| is_telling))?;
    (scale(above, exponent) != value).then(|| format!("{above} / 2^{exponent}"))
}

/// An angle whose `lsb` divides the circle by a power of two that is smaller than its bits can count.
///
/// Specifications do give coordinates such room, and leave a bit to spare in an angle of an odd width.
fn several_circles(field: &Field<'_>) -> Option<String> {
    let (bits, lsb) = (field.bits.as_ref()?.value, field.scale());
    let is_coordinate =
        ["LAT", "LON"].iter().any(|part| field.label.to_uppercase().contains(part) || field.name.value.contains(part));
    if !is_named(field.ty, "Degrees") || is_coordinate || bits > 24 {
        return None;
    }
    let (span, circle) = (lsb.numerator << bits, 360 * lsb.denominator);
    let circles =
        u32::try_from(span / circle).ok().filter(|circles| span % circle == 0 && circles.is_power_of_two())?;
    (circles > 2 || (circles == 2 && bits % 8 == 0)).then(|| {
        format!("{bits} bits at this LSB span {circles} circles; check `bits`, or write `lsb = 360 / 2^{bits}` for one")
    })
}

/// The step of a height in feet, on a type that counts hundreds of feet.
fn feet_as_level(field: &Field<'_>, text: &str) -> Option<String> {
    let lsb = field.scale().approximate();
    (is_named(field.ty, "FlightLevel") && [6.25, 12.5, 25.0, 50.0, 100.0].contains(&lsb)).then(|| {
        format!(
            "a `FlightLevel` counts hundreds of feet, so a step of {text} is {} ft; write `lsb = {}`, or make `{}` `Feet`",
            lsb * 100.0,
            lsb / 100.0,
            field.label
        )
    })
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
