//! The methods that the paper cites or that beat it, and graphs of similarities.

#![allow(clippy::unwrap_used)]
#![allow(clippy::float_cmp, reason = "the worked values are whole")]

#[path = "../families/mod.rs"]
mod families;
#[path = "../naive/mod.rs"]
mod naive;

mod cuts;
mod halves;
mod networks;
mod points;

use peelcut::steps::Split;
use peelcut::{Graph, Method, Trace};

/// Six vertices whose 945 trees have all been scored: the best Rev is 341.
fn worked_example() -> Graph {
    let rows: [&[u8]; 5] = [&[2, 7, 9, 2, 1], &[4, 2, 1, 9], &[3, 7, 4], &[5, 3], &[6]];
    families::from_fn(6, |i, j| rows[i as usize][(j - i - 1) as usize].into())
}

fn plainly(graph: &Graph, method: Method) -> Trace {
    naive::run(graph, method, |_| {})
}

/// Graphs with ties, zeros and extreme weights, though none so small that products round to 0.
fn assorted(count: u32, size: impl Fn(u32) -> u32) -> impl Iterator<Item = Graph> {
    let seeds = (0..).filter(|seed| seed % 8 != 7).take(count as usize);
    seeds.map(move |seed| families::varied(size(seed), seed))
}

fn sides<'a>(trace: &'a Trace, split: &Split) -> [&'a [u32]; 2] {
    split.sides.map(|side| trace.members(side.span))
}

/// Every way to part some vertices in two, in both orders.
fn partings(members: &[u32]) -> impl Iterator<Item = [Vec<u32>; 2]> {
    (1..(1_u32 << members.len()) - 1).map(move |set| {
        [0, 1]
            .map(|bit| (0..).zip(members).filter(|m| set >> m.0 & 1 == bit).map(|m| *m.1).collect())
    })
}
