//! The one random generator, which gives the same numbers on every platform.

use rand::SeedableRng;

/// A portable generator. Draw `u32` or `u64` from it, never `usize`, whose width varies.
pub type Generator = rand::rngs::Xoshiro256PlusPlus;

/// The generator for a seed.
pub fn generator(seed: u64) -> Generator {
    Generator::seed_from_u64(seed)
}
