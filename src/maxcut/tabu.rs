//! Tabu search: always take the best move, but do not undo a recent one.

use rand::RngExt;

use super::local::Sides;
use crate::model::Graph;
use crate::model::seeded::Generator;

/// Enough moves to solve most small graphs, at a cost like that of the relaxation.
pub(super) fn brief(graph: &Graph) -> u32 {
    let n = graph.n() as u32;
    (4 * n).min(100_000 / n.max(1))
}

/// Makes `moves` moves, each in O(n), and returns to the best cut seen.
pub(super) fn search(sides: &mut Sides, moves: u32, random: &mut Generator) {
    let movable: Vec<usize> = (0..sides.signs.len()).filter(|&v| !sides.is_weightless(v)).collect();
    let longest_ban = (movable.len() as u32 / 5).max(3);
    let noise = 1e-13 * sides.graph.total_weight();
    let mut banned_until = vec![0; sides.signs.len()];
    let mut best = sides.signs.clone();
    let mut shortfall = 0.0;
    for now in 0..moves {
        let mut choice = None;
        let mut most = f64::NEG_INFINITY;
        for &vertex in &movable {
            let gain = sides.gain(vertex);
            if gain > most && (banned_until[vertex] <= now || gain > shortfall + noise) {
                choice = Some(vertex);
                most = gain;
            }
        }
        let Some(vertex) = choice else { continue };
        sides.flip(vertex);
        banned_until[vertex] = now + 2 + random.random_range(0..=longest_ban);
        shortfall -= most;
        if shortfall < -noise {
            shortfall = 0.0;
            best.copy_from_slice(&sides.signs);
        }
    }
    sides.signs = best;
    sides.refresh();
}
