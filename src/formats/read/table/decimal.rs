//! Guessing how a table writes its numbers.

use super::Row;
use super::split::Separator;
use crate::formats::number::Decimal;
use crate::formats::wording::quoted;

/// The decimal mark, with a note if no number settles it and some could be read both ways.
pub fn guess(sample: &[Row], separator: Separator) -> (Decimal, Option<String>) {
    let cells = sample.iter().flat_map(|row| row.texts().take(200));
    let mut points = 0;
    let mut commas = 0;
    let mut short_wholes = 0;
    let mut long_wholes = 0;
    let mut doubtful = None;
    for cell in cells {
        match (Decimal::Point.parse_strictly(cell), Decimal::Comma.parse_strictly(cell)) {
            (Some(_), None) => points += 1,
            (None, Some(_)) => commas += 1,
            (Some(_), Some(_)) if cell.contains([',', '.']) => doubtful = doubtful.or(Some(cell)),
            (Some(value), _) if value.abs() >= 1000.0 => long_wholes += 1,
            (Some(value), _) if value.abs() >= 100.0 => short_wholes += 1,
            _ => {}
        }
    }
    let Some(cell) = doubtful.filter(|_| points + commas == 0) else {
        return (if commas > points { Decimal::Comma } else { Decimal::Point }, None);
    };
    // Beside 587 and 920, 1,212 is a thousand and more. Beside 1.337 alone, it is not.
    let groups = short_wholes > 0 && long_wholes == 0;
    let decimal = match (cell.contains(','), separator) {
        (false, Separator::Byte(b';' | b'\t')) if groups => Decimal::Comma,
        (true, Separator::Byte(b',')) | (false, Separator::Byte(b';')) => Decimal::Point,
        (false, _) => return (Decimal::Point, None),
        (true, _) if groups => Decimal::Point,
        (true, _) => Decimal::Comma,
    };
    let value = decimal.parse(cell).unwrap_or_default();
    let advice = "If that is wrong, save it with a decimal point and no thousands separator.";
    let note = format!("{} was read as {value}, and others like it the same way.", quoted(cell));
    (decimal, Some(format!("{note} {advice}")))
}
