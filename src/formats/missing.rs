//! The weight that the user gives to the pairs that a file leaves out.

use super::number::Shortest;
use super::wording::counted;
use super::{ReadError, Result};
use crate::model::Edge;
use crate::model::graph::{MAX_COMPLETE, MAX_WEIGHT};

/// The sorted edges of n vertices, with `weight` for every pair that has none. A pair that is given
/// as 0 stays 0. Only a similarity may be negative.
pub fn filled(
    n: usize,
    given: &[Edge],
    weight: f64,
    is_similarity: bool,
    notes: &mut Vec<String>,
) -> Result<Vec<Edge>> {
    let least = if is_similarity { -MAX_WEIGHT } else { 0.0 };
    let written = Shortest(weight);
    if !(least..=MAX_WEIGHT).contains(&weight) {
        let least = Shortest(least);
        let rule = format!("it must be from {least} to 1e100");
        return Err(ReadError::new(format!("The weight of a missing pair is {written}; {rule}.")));
    } else if weight == 0.0 {
        return Ok(given.to_vec());
    } else if n > MAX_COMPLETE {
        return Err(ReadError::new(format!(
            "A weight for each missing pair serves up to 3,162 vertices, and the file has {n}. Use \
             a part of the data, or give the near pairs as similarities."
        )));
    }

    let mut rest = given.iter().peekable();
    let pairs = (0..n as u32).flat_map(|i| (i + 1..n as u32).map(move |j| (i, j)));
    let edge = |(i, j)| {
        let own = rest.next_if(|edge| (edge.i, edge.j) == (i, j));
        own.copied().unwrap_or(Edge { i, j, weight })
    };
    let edges: Vec<_> = pairs.map(edge).collect();

    let count = counted(edges.len() - given.len(), "pair");
    notes.push(format!("Gave the weight {written} to {count} that the file leaves out."));
    Ok(edges)
}
