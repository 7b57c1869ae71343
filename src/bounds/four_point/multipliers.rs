//! The certificate, in a form that anyone can check.

use std::io::{self, Write};

use super::slots::{Slot, triples};

/// Multipliers for the four-point inequalities. With none at all they prove the triple bound.
#[derive(Clone, Debug, Default)]
pub struct Multipliers {
    pub(super) n: usize,
    /// The weight that a multiplier of 1 stands for.
    pub(super) unit: f64,
    /// The slots ab|c and ad|c, which between them name all four vertices, and the multiplier.
    pub(super) terms: Vec<([Slot; 2], i64)>,
    /// What they prove: a ceiling over Rev, or a floor under Dasgupta's cost.
    pub bound: f64,
}

impl Multipliers {
    /// None at all, and the triple bound that this proves.
    pub(in crate::bounds) fn none(bound: f64) -> Self {
        Self { bound, ..Self::default() }
    }

    /// Writes a row `a,b,c,d,mu` for each y(ab|c) <= y(ab|d) + y(ad|c). No digit of mu is lost.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let vertices: Vec<[u16; 3]> =
            triples(self.n).map(|three| three.map(|v| v as u16)).collect();
        let pair_and_third = |slot: Slot| {
            let triple = vertices[slot.triple()];
            [1, 2, 0].map(|step| triple[(slot.rank() + step) % 3])
        };

        writeln!(out, "a,b,c,d,mu")?;
        for &([left, second], multiplier) in &self.terms {
            // The two pairs have only a in common.
            let [one, other, c] = pair_and_third(left);
            let with_d = &pair_and_third(second)[..2];
            let (a, b) = if with_d.contains(&one) { (one, other) } else { (other, one) };
            let d = with_d[0] + with_d[1] - a;
            writeln!(out, "{a},{b},{c},{d},{:?}", multiplier as f64 * self.unit)?;
        }
        Ok(())
    }
}
