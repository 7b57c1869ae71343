//! The numerical kernels against naive twins.

use fearless_simd::Level;
use rand::RngExt;

use super::elimination::{Definiteness, factorise};
use super::lanes::Block;
use super::local::{Sides, weight_between};
use super::rows::Rows;
use super::sweep::sweep;
use super::{Form, Relaxation, crossover};
use crate::model::seeded::generator;
use crate::model::{Edge, Graph};

/// Sizes, densities and shifts that between them take every kind of storage and factorisation.
const CASES: [(usize, f64, f64); 8] = [
    (1, 1.0, 0.0),
    (7, 1.0, 0.0),
    (8, 0.5, 0.3),
    (45, 0.9, 0.0),
    (70, 0.3, 0.1),
    (120, 0.02, 0.0),
    (130, 0.03, 0.02),
    (150, 0.05, 0.0),
];

/// Random weights of either sign; all 1 if n is a multiple of 3.
fn edges(n: usize, density: f64) -> Vec<Edge> {
    let mut random = generator(n as u64);
    let pairs = (0..n as u32).flat_map(|i| (i + 1..n as u32).map(move |j| (i, j)));
    let edges = pairs.filter_map(|(i, j)| {
        let weight = if n.is_multiple_of(3) { 1.0 } else { random.random_range(-1.0..1.0) };
        random.random_bool(density).then_some(Edge { i, j, weight })
    });
    edges.collect()
}

/// The form's full matrix, with `own` on the diagonal before the shift.
fn matrix(form: &Form, own: f64) -> Vec<Vec<f64>> {
    let mut matrix = vec![vec![-form.shift; form.n]; form.n];
    (0..form.n).for_each(|i| matrix[i][i] += own);
    for (i, j, weight) in form.terms() {
        matrix[i][j] += weight;
        matrix[j][i] += weight;
    }
    matrix
}

fn is_definite(mut matrix: Vec<Vec<f64>>) -> bool {
    while let Some(last) = matrix.pop() {
        let pivot = last[matrix.len()];
        if pivot <= 0.0 {
            return false;
        }
        for (row, factor) in matrix.iter_mut().zip(&last) {
            row.iter_mut().zip(&last).for_each(|(entry, x)| *entry -= factor * x / pivot);
        }
    }
    true
}

#[test]
fn factorisation_finds_the_edge_of_definiteness() {
    for (n, density, shift) in CASES {
        let form = Form { n, edges: &edges(n, density), unit: 1.0, shift };
        let mut low = -1.0;
        let mut high = 100.0;
        for _ in 0..40 {
            let middle = f64::midpoint(low, high);
            *(if is_definite(matrix(&form, middle)) { &mut high } else { &mut low }) = middle;
        }
        let verdict = |own| factorise(&form, &vec![own; n], &mut |_| Ok(()));
        assert_eq!(verdict(high + 1e-9), Definiteness::Definite, "n = {n}");
        for own in [low - 1e-9, -1.0, f64::NAN] {
            assert_eq!(verdict(own), Definiteness::Unproven, "n = {n}");
        }
    }
}

#[test]
fn a_relaxation_reports_the_value_of_its_unit_vectors() {
    for (n, density, shift) in CASES {
        let form = Form { n, edges: &edges(n, density), unit: 1.0, shift };
        let mut relaxed = Relaxation::for_bound(n);
        relaxed.solve(&form, 1e-6);
        let flat: Vec<f64> = relaxed.vectors().into_iter().map(f64::from).collect();
        let vectors: Vec<&[f64]> = flat.chunks(relaxed.rank()).collect();
        let dot =
            |i: usize, j: usize| vectors[i].iter().zip(vectors[j]).map(|(a, b)| a * b).sum::<f64>();
        let mut value = 0.0;
        let mut total = 0.0;
        let mut products = relaxed.products().into_iter();
        for (i, row) in matrix(&form, 0.0).iter().enumerate() {
            assert!((dot(i, i) - 1.0).abs() < 1e-5);
            for (j, weight) in row.iter().enumerate().skip(i + 1) {
                assert!((f64::from(products.next().unwrap()) - dot(i, j)).abs() < 1e-5);
                value += weight * dot(i, j);
                total += dot(i, j);
            }
        }
        assert!((relaxed.value() - value).abs() <= 1e-5 * value.abs(), "n = {n}");
        assert!((relaxed.total_product() - total).abs() < 1e-3, "n = {n}");
    }
}

#[test]
fn sweeps_give_the_same_bits_at_any_register_width() {
    for (n, density, shift) in CASES {
        let rows = Rows::new(&Form { n, edges: &edges(n, density), unit: 1.0, shift });
        let run = |level| {
            let start = Relaxation::for_bound(2 * n).vectors();
            let mut blocks: Vec<Block> = start.as_chunks().0.iter().map(|&b| Block(b)).collect();
            let vectors = &mut blocks.as_chunks_mut::<2>().0[..n];
            let mut tensions = vec![0.0; n];
            for _ in 0..5 {
                sweep(level, &rows, shift as f32, vectors, Some(0.5), &mut tensions);
            }
            tensions
        };
        assert_eq!(run(Level::new()), run(Level::baseline()));
    }
}

#[test]
fn crossover_takes_the_better_half_of_each_cut() {
    let path = (0..7).map(|i| Edge { i, j: i + 1, weight: 1.0 }).collect();
    let graph = Graph::new((0..8).map(|v| v.to_string()).collect(), path).unwrap();
    let sides =
        |bits: u8| Sides::new(&graph, &[0, 1, 2, 3, 4, 5, 6, 7].map(|v| bits >> v & 1 == 1));
    let combined = crossover::combine(sides(0b0101_0111), sides(0b1101_0101));
    let side: Vec<bool> = combined.signs.iter().map(|&sign| sign > 0.0).collect();
    assert!(weight_between(&graph, &side) > 6.5);
}
