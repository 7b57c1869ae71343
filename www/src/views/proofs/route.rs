//! Which claim of the two proofs is on show.

use std::ops::Range;

use peelcut::Objective;

use crate::parameters::Parameters;
use crate::view::{Subject, Tab, View, ViewInfo};

/// The name of each claim in links: those for Rev, and then those for Cost_H.
pub const CLAIMS: [&str; 15] = [
    "cases",
    "few-peeled",
    "peel-revenue",
    "random-rest",
    "peel-then-random",
    "light-chain",
    "hidden-cut",
    "cut-revenue",
    "peel-then-cut",
    "rev-ratio",
    "halving",
    "geometric-tail",
    "optimum-floor",
    "first-cut",
    "ratio",
];
const REV_CLAIMS: usize = 10;

/// Where an objective's claims are among [`CLAIMS`].
pub fn claims_of(objective: Objective) -> Range<usize> {
    if objective == Objective::Rev { 0..REV_CLAIMS } else { REV_CLAIMS..CLAIMS.len() }
}

pub fn objective_of(claim: usize) -> Objective {
    if claim < REV_CLAIMS { Objective::Rev } else { Objective::CostH }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ProofsRoute {
    /// An index into [`CLAIMS`].
    pub claim: usize,
}

impl View for ProofsRoute {
    fn info(&self) -> ViewInfo {
        let style = include_str!("style.css");
        let info = ViewInfo::new("proofs", Tab::Own("Why it works"), Subject::AnyWork, style);
        ViewInfo { implied_by: Some("claim"), claims: &["objective"], ..info }
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        let claims: Vec<_> = CLAIMS.into_iter().enumerate().collect();
        self.claim = match link.among("claim", &claims)? {
            Some(claim) => claim,
            None => claims_of(link.named("objective")?.unwrap_or_default()).start,
        };
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        link.add("objective", objective_of(self.claim));
        link.add("claim", CLAIMS[self.claim]);
    }
}
