//! Examples that come in any size.

use peelcut::unstable::methods::generator;
use peelcut::unstable::picture::{Point, circle};
use peelcut::{Error, Graph};
use rand::RngExt;

use super::{Drawn, Shape, from_weights, numbered};

/// Unit weights among the first `k` of `n` vertices, and up to `noise` on every other pair.
///
/// # Errors
/// `k` or `noise` is out of range.
pub fn clique(n: u32, k: u32, noise: f64) -> Result<Graph, Error> {
    if !(2..=n).contains(&k) {
        return Err(Error::Settings(format!(
            "k is {k}; the clique takes from 2 to n = {n} vertices"
        )));
    }
    if !(0.0..=1.0).contains(&noise) {
        return Err(Error::Settings(format!("noise is {noise}; it must be from 0 to 1")));
    }
    let mut random = generator(1);
    from_weights(numbered(n), |_, j| {
        if j < k { 1.0 } else { (1e4 * noise * random.random::<f64>()).round() / 1e4 }
    })
}

/// The optimal Rev without noise, which peeling the whole clique attains.
pub fn clique_optimum(n: u32, k: u32) -> f64 {
    (1..k).map(|peeled| f64::from(n - peeled + 1) * f64::from(k - peeled)).sum()
}

/// The clique in a ring, and the other vertices in a ring around it.
pub fn clique_positions(n: u32, k: u32) -> Vec<Point> {
    [circle(k as usize, if k == n { 0.5 } else { 0.31 }), circle((n - k) as usize, 0.5)].concat()
}

pub(super) fn lone_clique(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(40);
    let k = shape.k.unwrap_or((n / 5).max(2));
    Ok((clique(n, k, shape.noise.unwrap_or(0.0))?, clique_positions(n, k)))
}

/// w(i, j) = max(i, j) - 1, counting from 1.
pub(super) fn staircase(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(16);
    Ok((from_weights(numbered(n), |_, j| f64::from(j))?, circle(n as usize, 0.5)))
}

/// Each vertex has four heavy edges across, and there are a few light ones within each side.
pub(super) fn bipartite(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(18);
    let half = n.div_ceil(2);
    let mut random = generator(1);
    let graph = from_weights(numbered(n), |i, j| {
        if i < half && j >= half {
            let is_joined = [0, 1, 3, half - 1].contains(&((j - i) % half));
            if is_joined { f64::from(random.random_range(3..=4_u32)) } else { 0.0 }
        } else {
            f64::from(random.random_bool((1.5 / f64::from(half)).min(1.0)))
        }
    })?;
    // Two arcs, so that the edges within a side do not run through its vertices.
    let place = |vertex: u32| {
        let y = f64::from(vertex % half) / f64::from((half - 1).max(1));
        let x = 1.1 * (y - 0.5) * (y - 0.5);
        [if vertex < half { x } else { 1.0 - x }, y]
    };
    Ok((graph, (0..n).map(place).collect()))
}

/// Groups A and B are one family, and C and D the other. The vertices are dealt out in turn.
pub(super) fn planted(shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(16);
    let mut random = generator(1);
    let labels =
        (0..n).map(|v| format!("{}{}", ["A", "C", "B", "D"][v as usize % 4], v / 4 + 1)).collect();
    let graph = from_weights(labels, |i, j| {
        let base = if i % 4 == j % 4 {
            1
        } else if i % 2 == j % 2 {
            4
        } else {
            8
        };
        f64::from(base + random.random_range(0..=2_u32))
    })?;
    let ring = circle(n.div_ceil(4) as usize, 0.14);
    let place = |vertex: usize| {
        let [x, y] = ring[vertex / 4];
        let side = (vertex % 2) as f64;
        let level = (vertex / 2 % 2) as f64;
        [x - 0.36 + 0.72 * side, y - 0.28 + 0.56 * level]
    };
    Ok((graph, (0..n as usize).map(place).collect()))
}
