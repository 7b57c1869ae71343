//! Numbers as people and spreadsheets write them.

use std::fmt;

/// Which mark is the decimal one where a number could be read both ways, like 1,234.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Decimal {
    #[default]
    Point,
    Comma,
}

/// Marks that only ever group thousands.
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
const CURRENCIES: [char; 5] = ['$', '€', '£', '¥', '₹'];

impl Decimal {
    /// The value of a cell. It may be NaN or infinite.
    pub fn parse(self, text: &str) -> Option<f64> {
        if self == Self::Point
            && let Ok(value) = text.parse()
        {
            return Some(value);
        }
        self.parse_strictly(text).or_else(|| self.other().parse_strictly(text))
    }

    /// The value of a cell if this is its decimal mark, and any other mark groups thousands.
    pub fn parse_strictly(self, text: &str) -> Option<f64> {
        let text = text.trim();
        if text.starts_with(|c| ('０'..='９').contains(&c)) {
            return self.parse_strictly(&text.chars().map(narrowed).collect::<String>());
        }
        let (text, divisor) = text.strip_suffix('%').map_or((text, 1.0), |rest| (rest, 100.0));
        let (text, sign) = text.strip_prefix(['-', '−', '–']).map_or((text, 1.0), |t| (t, -1.0));
        let text = text.trim_matches(CURRENCIES).trim();
        let (mark, other) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        if !text.starts_with(|c: char| c.is_ascii_digit() || c == mark) {
            return text.parse().ok().filter(|_| !text.contains(other)).map(|v: f64| sign * v);
        }
        let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
        let groups_thousands = |c| c == other || GROUPING.contains(&c);
        let mut plain = String::with_capacity(text.len());
        if whole.contains(groups_thousands) {
            let groups: Vec<_> = whole.split(groups_thousands).take(40).collect();
            let first = groups[0];
            let last = groups[groups.len() - 1];
            // Indian grouping has twos before the last three.
            let is_grouped = (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && groups.len() < 40
                && groups[1..].iter().all(|group| (2..=3).contains(&group.len()))
                && groups.iter().all(|group| group.bytes().all(|b| b.is_ascii_digit()));
            is_grouped.then(|| plain.extend(groups))?;
        } else {
            plain.push_str(whole);
        }
        if !fraction.is_empty() {
            plain.push('.');
            plain.push_str(fraction);
        }
        plain.parse().ok().map(|value: f64| sign * value / divisor)
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// Each full-width form stands 0xfee0 above its ASCII one.
fn narrowed(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xfee0) as u8) } else { c }
}

/// A count or an index: a whole number from 0, even if NumPy wrote it as `3.0e+00`.
pub fn whole(text: &str) -> Option<u64> {
    text.parse().ok().or_else(|| {
        let value: f64 = text.parse().ok()?;
        (value >= 0.0 && value.fract() == 0.0).then_some(value as u64)
    })
}

/// A yes or a no, as 1 or 0.
pub fn truth(text: &str) -> Option<f64> {
    let words = ["false", "true", "no", "yes"];
    words.iter().position(|word| text.eq_ignore_ascii_case(word)).map(|at| (at % 2) as f64)
}

/// A cell that is left empty on purpose.
pub fn is_blank(text: &str) -> bool {
    matches!(text.trim(), "" | "-" | "--" | "–" | "—" | ".")
}

/// A cell that says its value is not known.
pub fn is_unknown(text: &str) -> bool {
    let words = ["na", "n/a", "nan", "-nan", "#n/a", "<na>", "null", "none", "?", "missing"];
    let text = text.trim();
    words.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// A cell that has no value, for either reason.
pub fn is_gap(text: &str) -> bool {
    !text.starts_with(|c: char| c.is_ascii_digit()) && (is_blank(text) || is_unknown(text))
}

/// The shortest text that reads back as the same number.
pub struct Shortest(pub f64);

impl fmt::Display for Shortest {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self(value) = *self;
        if value == 0.0 || (1e-5..1e16).contains(&value.abs()) {
            write!(out, "{value}")
        } else {
            write!(out, "{value:e}")
        }
    }
}
