//! Where a matrix lies in a table.

use super::names::Names;
use super::shape::Shape;
use crate::formats::read::table::{Outline, Row};

pub struct Layout<'t> {
    pub header: Option<Row<'t>>,
    /// The index of the first row of numbers.
    pub start: usize,
    pub rows: &'t [Outline],
    pub shape: Shape,
    pub names: Names,
    pub notes: Vec<String>,
}
