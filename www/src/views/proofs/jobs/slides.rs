//! A proof on one graph, as the solver hands it to the page.

use peelcut::unstable::theory::{CostProof, RevProof};
use serde::{Deserialize, Serialize};

/// A proof on one graph, ready to be shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorkedProof {
    /// What its pictures are drawn from.
    pub figures: Figures,
    /// Whether the reference tree is proven optimal.
    pub is_optimal: bool,
    /// Its claims in order.
    pub slides: Vec<Slide>,
    /// The symbols that the slides name.
    pub symbols: Vec<Symbol>,
}

/// The quantities of either proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figures {
    /// For 0.6929.
    Rev(Box<RevProof>),
    /// For 1.3977.
    Cost(CostProof),
}

/// One inequality. In its formulas `[name]` is a symbol, and `~` a product that needs a dot only
/// between numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    /// Its name in links.
    pub id: String,
    /// Where the paper has it.
    pub source: String,
    /// What it says, in a few words.
    pub title: String,
    /// Why it holds, with formulas between dollar signs.
    pub sentence: String,
    /// The formula of each side.
    pub formulas: [String; 2],
    /// What each side is, in words.
    pub names: [String; 2],
    /// The value of each side, or the hypotheses that fail.
    pub sides: Result<[f64; 2], String>,
}

/// A quantity that can be pointed at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symbol {
    /// Its formula, which is also its name.
    pub name: String,
    /// Its value, unless this run gives it none.
    pub value: Option<f64>,
    /// What it measures.
    pub meaning: String,
}
