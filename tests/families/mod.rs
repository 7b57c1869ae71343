//! Seeded graphs of many kinds, for testing cuts and bounds.

#![allow(dead_code, reason = "each test file uses a part")]

use peelcut::unstable::methods::generator;
use peelcut::{Edge, Graph};
use rand::RngExt;

pub fn from_fn(n: u32, mut weight: impl FnMut(u32, u32) -> f64) -> Graph {
    let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let edges = pairs.map(|(i, j)| Edge { i, j, weight: weight(i, j) }).collect();
    Graph::new((0..n).map(|v| v.to_string()).collect(), edges).expect("a valid graph")
}

/// Ties, zeros, distances and extreme weights, in turn as the seed rises.
pub fn varied(n: u32, seed: u32) -> Graph {
    let mut random = generator(seed.into());
    let density = [0.15, 0.5, 0.8, 1.0][seed as usize / 8 % 4];
    let points: Vec<[f64; 2]> = (0..n).map(|_| [random.random(), random.random()]).collect();
    from_fn(n, |i, j| {
        let (a, b) = (points[i as usize], points[j as usize]);
        let present = random.random_bool(density);
        let draw = random.random::<f64>();
        match seed % 8 {
            0 => (a[0] - b[0]).hypot(a[1] - b[1]),
            _ if !present => 0.0,
            1 => 1.0,
            2 => (4.0 * draw).floor(),
            3 => draw,
            4 => draw * 1e100,
            5 => draw * 1e-300,
            6 => 10_f64.powf(400.0 * draw - 300.0),
            _ => f64::from_bits((9.0 * draw) as u64),
        }
    })
}
