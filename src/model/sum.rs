//! Compensated addition, so that millions of weights add up to the last digit.

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

/// A running Kahan-Neumaier sum.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sum {
    rounded: f64,
    lost: f64,
}

impl Sum {
    pub(crate) fn add(&mut self, term: f64) {
        let next = self.rounded + term;
        let absorbed = next - self.rounded;
        self.lost += (self.rounded - (next - absorbed)) + (term - absorbed);
        self.rounded = next;
    }

    pub(crate) fn value(self) -> f64 {
        self.rounded + self.lost
    }
}

pub(crate) fn sum(terms: impl IntoIterator<Item = f64>) -> f64 {
    let mut total = Sum::default();
    terms.into_iter().for_each(|term| total.add(term));
    total.value()
}

/// Eight running sums side by side, for terms that come in slices.
///
/// Each carries twice the digits of a float, so the total rounds as that of one [`Sum`] does.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WideSum {
    rounded: [f64; 8],
    lost: [f64; 8],
}

impl WideSum {
    pub(crate) fn add(&mut self, terms: &[f64]) {
        let (whole, rest) = terms.as_chunks::<8>();
        let mut last = [0.0; 8];
        last[..rest.len()].copy_from_slice(rest);
        dispatch!(Level::new(), simd => {
            let mut rounded = f64x8::load_array(simd, self.rounded);
            let mut lost = f64x8::load_array(simd, self.lost);
            for index in 0..=whole.len() {
                let term = f64x8::load_array_ref(simd, whole.get(index).unwrap_or(&last));
                let next = rounded + term;
                let absorbed = next - rounded;
                lost += (rounded - (next - absorbed)) + (term - absorbed);
                rounded = next;
            }
            self.rounded = rounded.to_array();
            self.lost = lost.to_array();
        });
    }

    pub(crate) fn value(self) -> f64 {
        sum(self.rounded.into_iter().chain(self.lost))
    }
}
