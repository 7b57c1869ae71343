//! One pass of the Mixing method: each vector in turn moves away from its neighbours.

use fearless_simd::{Level, dispatch, prelude::*};

use super::lanes::{Block, Vector};
use super::rows::Rows;

/// A vertex whose pull has a smaller square stays where it is.
const NO_PULL: f32 = 1e-30;

/// What a pass saw.
pub(super) struct Pass {
    /// How much the form fell.
    pub(super) fall: f64,
    /// Half the total length of the pulls: at the optimum, minus the form's value.
    pub(super) size: f64,
}

/// Moves each vector to its best position and beyond, by `momentum` times the way it came.
///
/// With no momentum given it moves nothing. Either way `tensions` gets the product of each vector
/// with its pull, from before the move.
pub(super) fn sweep<const B: usize>(
    level: Level,
    rows: &Rows,
    shift: f32,
    vectors: &mut [[Block; B]],
    momentum: Option<f32>,
    tensions: &mut [f32],
) -> Pass {
    dispatch!(level, simd => sweep_on(simd, rows, shift, vectors, momentum, tensions))
}

#[expect(clippy::inline_always)]
#[inline(always)]
fn sweep_on<S: Simd, const B: usize>(
    simd: S,
    rows: &Rows,
    shift: f32,
    vectors: &mut [[Block; B]],
    momentum: Option<f32>,
    tensions: &mut [f32],
) -> Pass {
    // A shift touches every pair, so it acts through the total of all vectors.
    let shifted = shift != 0.0;
    let mut total = Vector::zero(simd);
    if shifted {
        for blocks in &*vectors {
            total = total.plus(Vector::load(simd, blocks));
        }
    }

    let mut pass = Pass { fall: 0.0, size: 0.0 };
    for (vertex, tension) in tensions.iter_mut().enumerate() {
        // The form is linear in one vector, so the best place for it is opposite to its pull.
        let mut pull = rows.pull(simd, vectors, vertex);
        let old = Vector::load(simd, &vectors[vertex]);
        if shifted {
            pull = pull.plus(old.minus(total).times(shift));
        }
        let square = pull.dot(pull);
        *tension = pull.dot(old);
        let Some(momentum) = momentum.filter(|_| square > NO_PULL) else { continue };

        // The law of cosines gives the new length, which saves a third product. Any error in the
        // length of the old vector shrinks by the square of the momentum.
        let length = square.sqrt();
        let ahead = 1.0 + momentum;
        let slack = length + *tension;
        let scale = 1.0 / (square + 2.0 * ahead * momentum * slack * length).sqrt();
        let of_pull = -ahead * scale;
        let of_old = -momentum * length * scale;
        let new = pull.times(of_pull).plus(old.times(of_old));
        new.store(&mut vectors[vertex]);
        if shifted {
            total = total.plus(new.minus(old));
        }

        // The form falls by the old vector's product with the pull, less the new one's.
        pass.fall += f64::from(*tension - (of_pull * square + of_old * *tension));
        pass.size += f64::from(length) / 2.0;
    }
    pass
}
