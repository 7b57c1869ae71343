//! Compensated addition, so that millions of weights add up to the last digit.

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
