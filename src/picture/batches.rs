//! Shapes gathered by style, so that thousands of them make a handful of paths.

use super::{Ink, Point};

/// An ink, and whatever else sets a style apart. Lower styles are drawn first.
type Style = ([u8; 3], Ink);

#[derive(Default)]
pub(super) struct Batches(pub Vec<(Style, Vec<Vec<Point>>)>);

impl Batches {
    pub fn add(&mut self, traits: [u8; 3], ink: Ink, run: Vec<Point>) {
        let index =
            self.0.partition_point(|(style, _)| (style.0, style.1 as u8) < (traits, ink as u8));
        if self.0.get(index).is_none_or(|batch| batch.0 != (traits, ink)) {
            self.0.insert(index, ((traits, ink), Vec::new()));
        }
        self.0[index].1.push(run);
    }

    /// For shapes that differ only in their ink, and may be out of sight.
    pub fn add_inked(&mut self, ink: Ink, run: Option<Vec<Point>>) {
        if let Some(run) = run {
            self.add([0; 3], ink, run);
        }
    }
}
