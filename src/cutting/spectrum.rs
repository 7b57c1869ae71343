//! How far a sample spreads along each of its principal axes, from its weights alone.

use rand::RngExt;

use super::sample::{Gram, dot, orthonormalise};
use crate::model::seeded::generator;

/// Below this share of the scatter, what is left is rounding error or too thin to matter.
const NOTHING: f64 = 1e-9;
/// Each halves the interval that holds an eigenvalue.
const BISECTIONS: usize = 40;

/// The largest eigenvalues as shares of the scatter, in descending order, until they make it up.
///
/// Weights that no points have also give negative eigenvalues, which the smallest ones offset.
pub fn spread(gram: &Gram) -> Vec<f64> {
    let matrix = tridiagonal(gram);
    let bound = matrix.iter().map(|(diagonal, beside)| diagonal.abs() + 2.0 * beside);
    let bound = bound.fold(0.0, f64::max);
    let mut shares = Vec::new();
    let mut left = 1.0;
    for larger in 0..matrix.len() {
        let mut range = [0.0, bound];
        for _ in 0..BISECTIONS {
            let middle = f64::midpoint(range[0], range[1]);
            range[usize::from(count_above(&matrix, middle) <= larger)] = middle;
        }
        shares.push(range[1]);
        left -= range[1];
        if left < NOTHING {
            break;
        }
    }
    shares
}

/// Lanczos' method: a matrix with the same eigenvalues over the scatter, but for zeros. Each row
/// is its diagonal entry and the entry before that. Points in d dimensions take about d rounds.
fn tridiagonal(gram: &Gram) -> Vec<(f64, f64)> {
    let scatter = gram.scatter();
    let apply = |vector: &[f64]| -> Vec<f64> {
        gram.times(vector).into_iter().map(|value| value / scatter).collect()
    };
    let mut random = generator(1);
    let mut basis = Vec::new();
    let mut matrix = Vec::new();
    let mut next = vec![0.0; gram.size];

    while basis.len() < gram.size {
        let mut beside = orthonormalise(&mut next, &basis);
        // An eigenvalue that is repeated is found once from each start.
        if beside < NOTHING {
            beside = 0.0;
            next = apply(&(0..gram.size).map(|_| random.random()).collect::<Vec<_>>());
            if orthonormalise(&mut next, &basis) < NOTHING {
                break;
            }
        }
        // A short remainder is far from orthogonal after one pass.
        orthonormalise(&mut next, &basis);
        let image = apply(&next);
        matrix.push((dot(&image, &next), beside));
        basis.push(std::mem::replace(&mut next, image));
    }
    matrix
}

/// Sturm's count of the eigenvalues above a value.
fn count_above(matrix: &[(f64, f64)], value: f64) -> usize {
    let mut pivot = 1.0;
    let is_above = |&&(diagonal, beside): &&(f64, f64)| {
        pivot = diagonal - value - beside * beside / pivot;
        if pivot == 0.0 {
            pivot = -f64::EPSILON;
        }
        pivot > 0.0
    };
    matrix.iter().filter(is_above).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Edge, Graph};

    #[test]
    fn the_corners_of_a_box_spread_as_the_squares_of_its_sides() {
        let sides = [3.0, 2.0, 2.0, 1.0];
        let edge = |i: u32, j: u32| {
            let differing = (0..4).filter(|bit| (i ^ j) >> bit & 1 == 1);
            let squares: f64 = differing.map(|bit| sides[bit] * sides[bit]).sum();
            Edge { i, j, weight: squares.sqrt() }
        };
        let edges = (0..16).flat_map(|j| (0..j).map(move |i| edge(i, j))).collect();
        let graph = Graph::new((0..16).map(|v| v.to_string()).collect(), edges).expect("a graph");

        let shares = spread(&Gram::new(&graph, &(0..16).collect::<Vec<_>>()));
        assert_eq!(shares.len(), sides.len());
        for (share, side) in shares.iter().zip(sides) {
            assert!((share - side * side / 18.0).abs() < 1e-9, "{shares:?}");
        }
    }
}
