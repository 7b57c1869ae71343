//! The lab's graph, and how far its race has come.

use peelcut::Objective;
use peelcut_engine::examples::Shape;
use serde::{Deserialize, Serialize};

use crate::address::SETTINGS;
use crate::parameters::Parameters;
use crate::view::{Subject, Tab, View, ViewInfo};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LabRoute {
    pub clique: Clique,
    /// The step on the shared timeline.
    pub time: usize,
}

/// A clique of `k` among `n` vertices, and what the race is judged by.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clique {
    pub n: u32,
    pub k: u32,
    pub noise: f64,
    pub objective: Objective,
}

impl Clique {
    pub const FEWEST: u32 = 4;
    pub const MOST: u32 = 128;
    pub const NOISIEST: f64 = 0.2;
    pub const USUAL: Self = Self { n: 40, k: 8, noise: 0.0, objective: Objective::Rev };

    /// Its graph, as a shape of the clique example.
    pub fn shape(self) -> Shape {
        Shape { n: Some(self.n), k: Some(self.k), noise: Some(self.noise) }
    }
}

impl Default for Clique {
    fn default() -> Self {
        Self::USUAL
    }
}

impl View for LabRoute {
    fn info(&self) -> ViewInfo {
        let style = include_str!("style.css");
        let info = ViewInfo::new("lab", Tab::Own("Clique lab"), Subject::Own, style);
        ViewInfo { claims: SETTINGS, ..info }
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        let usual = Clique::USUAL;
        let n = link.number("n", Clique::FEWEST..=Clique::MOST)?.unwrap_or(usual.n);
        self.clique = Clique {
            n,
            k: link.number("k", 2..=n)?.unwrap_or(usual.k.min(n)),
            noise: link.number("noise", 0.0..=Clique::NOISIEST)?.unwrap_or(usual.noise),
            objective: link.named("objective")?.unwrap_or(usual.objective),
        };
        self.time = link.step("time")?.unwrap_or(0);
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        link.add("n", self.clique.n);
        link.add("k", self.clique.k);
        link.add("noise", self.clique.noise);
        link.add("objective", self.clique.objective);
        link.add_step("time", self.time);
    }

    fn on_tab(&mut self, _: bool) {
        self.time = 0;
    }
}
