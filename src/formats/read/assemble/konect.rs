//! KONECT's first line, such as `% bip positive`, which declares how to read the edges.

use crate::formats::read::table::headings::is_among;

#[derive(Default)]
pub struct Konect {
    /// Each end has vertices of its own, and both are numbered from 1.
    pub has_two_sides: bool,
    /// A pair may be given many times, and its weights add up.
    pub has_repeats: bool,
}

impl Konect {
    /// Any other text declares nothing.
    pub fn of(text: &str) -> Self {
        let first = text.trim_start().strip_prefix('%').and_then(|rest| rest.lines().next());
        let mut words = first.unwrap_or_default().split_whitespace();
        let Some(shape) = words.next().filter(|shape| is_among("sym asym bip", shape)) else {
            return Self::default();
        };
        let weights = words.next().unwrap_or_default();
        Self {
            has_two_sides: shape == "bip",
            has_repeats: weights == "positive" || weights.starts_with("multi"),
        }
    }
}
