//! The layers of a reference tree: a chain of strays, and then one split into L and Q.

use serde::{Deserialize, Serialize};

use crate::model::sum::Sum;
use crate::model::trace::Span;
use crate::model::{Graph, Trace};

/// Where a vertex lies in the reference tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layer {
    /// It left the tree's spine above the split into L and Q.
    Chain,
    /// The first child of the deepest cluster with more than (1 - δ)n leaves.
    L,
    /// The second child, which the paper calls R.
    Q,
}

/// The layers, and how the blue weight falls among them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layers {
    /// δ, which is below 1/2.
    pub delta: f64,
    /// The layer of each vertex.
    pub of: Vec<Layer>,
    /// The vertices of the chain, in the order in which they leave the spine.
    pub strays: Vec<u32>,
    /// c, the share of the vertices that are in the chain. It is below δ.
    pub c: f64,
    /// The blue weight that touches the chain.
    pub chain: f64,
    /// The blue weight between L and Q: the hidden cut.
    pub across: f64,
    /// The blue weight inside L or inside Q.
    pub within: f64,
}

impl Layers {
    pub(super) fn new(graph: &Graph, reference: &Trace, is_red: &[bool], delta: f64) -> Self {
        let n = graph.n();
        let is_large = |span: Span| f64::from(span.size()) > n as f64 * (1.0 - delta);

        // Large clusters are nested, and each is split after the one around it.
        let mut splits = reference.steps().iter().filter_map(|step| step.split);
        let deepest = splits.rfind(|split| is_large(split.whole.span));
        let mut of = vec![if deepest.is_some() { Layer::Chain } else { Layer::L }; n];
        for (side, layer) in deepest.iter().flat_map(|split| split.sides).zip([Layer::L, Layer::Q])
        {
            reference.members(side.span).iter().for_each(|&vertex| of[vertex as usize] = layer);
        }

        // Each blue edge touches the chain, crosses from L to Q, or stays within one of them.
        let [mut chain, mut across, mut within] = [Sum::default(); 3];
        for edge in graph.edges().iter().filter(|e| !is_red[e.i as usize] && !is_red[e.j as usize])
        {
            match (of[edge.i as usize], of[edge.j as usize]) {
                (Layer::Chain, _) | (_, Layer::Chain) => chain.add(edge.weight),
                (a, b) if a == b => within.add(edge.weight),
                _ => across.add(edge.weight),
            }
        }

        // The chain is the small sides of the large clusters, all but L and Q themselves.
        let spine = reference
            .steps()
            .iter()
            .filter_map(|step| step.split)
            .filter(|split| is_large(split.whole.span));
        let shed = spine.flat_map(|split| split.sides).filter(|side| !is_large(side.span));
        let mut strays: Vec<_> =
            shed.flat_map(|side| reference.members(side.span)).copied().collect();
        strays.retain(|&vertex| of[vertex as usize] == Layer::Chain);
        let c = strays.len() as f64 / n.max(1) as f64;

        Self {
            delta,
            of,
            strays,
            c,
            chain: chain.value(),
            across: across.value(),
            within: within.value(),
        }
    }
}
