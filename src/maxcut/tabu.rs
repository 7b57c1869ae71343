//! Tabu search: always take the best move, but do not undo a recent one.

use rand::RngExt;

use super::local::{NOISE, Sides};
use crate::model::Graph;
use crate::model::seeded::Generator;

/// In a brief search each vertex can move this often, which lets it leave a few local optima.
const MOVES_PER_VERTEX: u32 = 4;
/// The most gains that a brief search reads. Every move reads all of them.
const MOST_GAINS_READ: u32 = 100_000;
/// A ban lasts for a random number of moves, up to one for this many vertices. Short bans let the
/// search cycle, and long ones shut out the good moves.
const VERTICES_PER_BANNED_MOVE: u32 = 5;
/// Even the smallest graph needs bans of varied length to leave a cycle.
const LEAST_LONGEST_BAN: u32 = 3;

/// Enough moves to solve most small graphs, at a cost like that of the relaxation.
pub(super) fn brief_moves(graph: &Graph) -> u32 {
    let n = graph.n() as u32;
    (MOVES_PER_VERTEX * n).min(MOST_GAINS_READ / n.max(1))
}

/// Makes `moves` moves, each in O(n), and returns to the best cut seen.
pub(super) fn search(sides: &mut Sides, moves: u32, random: &mut Generator) {
    let movable: Vec<usize> = (0..sides.signs.len()).filter(|&v| !sides.is_weightless(v)).collect();
    let longest_ban = (movable.len() as u32 / VERTICES_PER_BANNED_MOVE).max(LEAST_LONGEST_BAN);
    let noise = NOISE * sides.graph.total_weight();
    let mut banned_until = vec![0; sides.signs.len()];
    let mut best = sides.signs.clone();
    // How much lighter the cut is than the best.
    let mut shortfall = 0.0;

    for now in 0..moves {
        // Find the best move, even if it loses. A banned one counts only if it sets a record.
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

        // The ban covers at least the next move, which could otherwise undo this one.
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
