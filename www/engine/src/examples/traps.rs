//! Graphs that each defeat a linkage method.

use peelcut::Graph;
use peelcut::unstable::picture::{Point, circle};

use super::{Drawn, Shape, from_weights, numbered};

/// Partners weigh 0, the rest of a side 1, and the other side 100. Average linkage joins partners.
pub(super) fn partners(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(10);
    let weight = |i: u32, j: u32| if i ^ j == 1 { 0.0 } else { [1.0, 100.0][(i + j) as usize % 2] };
    Ok((from_weights(numbered(n), weight)?, zigzag(n, 2)))
}

/// The first two vertices weigh n³, and the third is identical to both. The rest weigh 1.
pub(super) fn bridge(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(10);
    let weight = |_, j| [0, n * n * n, 0].get(j as usize).map_or(1.0, |&weight| weight.into());
    Ok((from_weights(numbered(n), weight)?, circle(n as usize, 0.5)))
}

/// Two small groups are n² apart. One vertex of the crowd is a little further still from each.
pub(super) fn decoy(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(12);
    let m = cube_root(2 * n);
    let weight = |i: u32, j: u32| match [i, j].map(|vertex| (vertex / m).min(2)) {
        [a, b] if a == b => 0,
        [0, 1] => n * n,
        _ if j == 2 * m && i.is_multiple_of(m) => n * n + 1,
        _ => 1,
    };
    Ok((from_weights(numbered(n), |i, j| weight(i, j).into())?, circle(n as usize, 0.5)))
}

/// Similarity 100 within each of a few long rows, and 101 within each short column.
pub(super) fn grid(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(10);
    let columns = n.div_ceil(cube_root(n));
    let alike = |i: u32, j: u32| {
        100.0 * f64::from(i / columns == j / columns)
            + 101.0 * f64::from(i % columns == j % columns)
    };
    Ok((Graph::from_similarities(from_weights(numbered(n), alike)?), zigzag(n, columns)))
}

/// A path whose similarities fall by one at each edge.
pub(super) fn path(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(16);
    let alike = |i: u32, j: u32| if j == i + 1 { f64::from(100 * n - i) } else { 0.0 };
    Ok((Graph::from_similarities(from_weights(numbered(n), alike)?), circle(n as usize, 0.5)))
}

/// To the nearest whole number.
fn cube_root(value: u32) -> u32 {
    (1..value).find(|root| (2 * root + 1).pow(3) > 8 * value).unwrap_or(1)
}

/// Rows and columns that are bent, so that no edge runs through a third vertex.
fn zigzag(n: u32, columns: u32) -> Vec<Point> {
    let share = |index: u32, count: u32| f64::from(index) / f64::from(count.max(2) - 1);
    let bent =
        |along: f64, across: f64| along + (1.0 - 2.0 * along) * (across - 0.5) * (across - 0.5);
    let place = |vertex: u32| {
        let x = share(vertex % columns, columns);
        let y = share(vertex / columns, n.div_ceil(columns));
        [bent(x, y), bent(y, x)]
    };
    (0..n).map(place).collect()
}
