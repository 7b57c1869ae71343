//! Sixteen floats at a time, with the same bits on every processor.

use fearless_simd::{Level, dispatch, f32x16, prelude::*};

/// The floats in a cache line, and in the widest register.
pub(super) const LANES: usize = 16;

/// One cache line of a vector.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Block(pub(super) [f32; LANES]);

/// A vector of `B` blocks, held in registers.
#[derive(Clone, Copy)]
pub(super) struct Vector<S: Simd, const B: usize>([f32x16<S>; B]);

// Only inlined code is compiled for the instruction set that was chosen at run time.
#[expect(clippy::inline_always, clippy::needless_range_loop)]
impl<S: Simd, const B: usize> Vector<S, B> {
    #[inline(always)]
    pub(super) fn zero(simd: S) -> Self {
        Self([f32x16::splat(simd, 0.0); B])
    }

    #[inline(always)]
    pub(super) fn load(simd: S, blocks: &[Block; B]) -> Self {
        let mut vector = Self::zero(simd);
        for b in 0..B {
            vector.0[b] = f32x16::load_array_ref(simd, &blocks[b].0);
        }
        vector
    }

    #[inline(always)]
    pub(super) fn store(self, blocks: &mut [Block; B]) {
        for b in 0..B {
            self.0[b].store_array(&mut blocks[b].0);
        }
    }

    #[inline(always)]
    pub(super) fn plus(mut self, other: Self) -> Self {
        for b in 0..B {
            self.0[b] += other.0[b];
        }
        self
    }

    #[inline(always)]
    pub(super) fn minus(mut self, other: Self) -> Self {
        for b in 0..B {
            self.0[b] -= other.0[b];
        }
        self
    }

    #[inline(always)]
    pub(super) fn times(mut self, factor: f32) -> Self {
        for b in 0..B {
            self.0[b] *= factor;
        }
        self
    }

    /// The order of the additions is spelled out, so that it does not depend on the register width.
    #[inline(always)]
    pub(super) fn dot(self, other: Self) -> f32 {
        let mut products = self.0[0] * other.0[0];
        for b in 1..B {
            products += self.0[b] * other.0[b];
        }
        let (low, high) = products.split();
        let (low, high) = (low + high).split();
        let four = (low + high).to_array();
        (four[0] + four[2]) + (four[1] + four[3])
    }
}

/// The product of each vector with every later one.
pub(super) fn products<const B: usize>(vectors: &[[Block; B]]) -> Vec<f32> {
    let mut products = vec![0.0; vectors.len() * vectors.len().saturating_sub(1) / 2];
    let mut slots = products.iter_mut();
    for (index, own) in vectors.iter().enumerate() {
        dispatch!(Level::new(), simd => {
            let own = Vector::load(simd, own);
            for (other, slot) in vectors[index + 1..].iter().zip(&mut slots) {
                *slot = own.dot(Vector::load(simd, other));
            }
        });
    }
    products
}
