//! The words of the proof for Cost_H.

use peelcut::unstable::theory::{CUT_RATIO, CostProof};

use super::slides::{Slide, Symbol};
use super::{Words, symbols};

/// In the order of the claims.
const CLAIMS: [Words; 5] = [
    Words {
        title: "Each level cuts at least half",
        sentence: "$[Cost_H]$ adds up the weight $[U_d]$ that is still uncut at each depth. No \
                   vertex \
                   gains by changing sides, so every cut takes at least half, even where the bars \
                   fall least.",
        sides: [("[U_{d+1}]÷[U_d]", "largest step"), ("1÷2", "at most")],
    },
    Words {
        title: "The tail fits in one more bar",
        sentence: "A half, a quarter, an eighth and so on add up to less than a whole. So all the \
                   bars after $[U_1]$ fit into a second copy of it.",
        sides: [("[Cost_H]", "max-cut pays"), ("[W]+2~[U_1]", "at most")],
    },
    Words {
        title: "The best tree pays for two bars",
        sentence: "The best tree has bars too. It pays $[W]$ for the first, and $[U_1^*]$ for \
                   what its own first split leaves uncut. The proof ignores the rest.",
        sides: [("[W]+[U_1^*]", "first two bars"), ("[Cost_H^*]", "best tree")],
    },
    Words {
        title: "The first cut is nearly as heavy",
        sentence: "Max-cut’s first cut takes at least half of $[W]$, and at least $[a]$ times what \
                   the best tree’s first split takes. So it leaves little uncut.",
        sides: [("[U_1]", "left uncut"), ("min({[W]÷2}, (1−[a])~[W]+[a]~[U_1^*])", "at most")],
    },
    Words {
        title: "So max-cut is within 1.3977",
        sentence: "Divide $[W]+2[U_1]$ by $[W]+[U_1^*]$. One bound on $U_1$ gives a curve that \
                   falls as $U_1^*$ grows, and the other a curve that rises. The lower of the two \
                   peaks where they cross.",
        sides: [("[Cost_H]÷[Cost_H^*]", "this graph"), ("{4~[a]}÷{4~[a]−1}", "at most")],
    },
];

pub(super) fn slides(proof: &CostProof) -> Vec<Slide> {
    CLAIMS.iter().zip(proof.claims()).map(|(words, claim)| words.about(claim)).collect()
}

pub(super) fn glossary(proof: &CostProof) -> Vec<Symbol> {
    let [ours, theirs] = proof.first_uncut();
    let depth = proof.slowest_depth();
    let level = |depth: usize| Some(proof.uncut.get(depth).copied().unwrap_or(0.0));
    symbols(&[
        ("W", Some(proof.total), "the total weight, all uncut at depth 0"),
        ("Cost_H", Some(proof.cost), "what recursive max-cut pays: all its bars"),
        ("Cost_H^*", Some(proof.reference), "what the best tree pays: all its bars"),
        ("U_1", Some(ours), "the weight that max-cut’s first split leaves uncut"),
        ("U_1^*", Some(theirs), "the weight that the best tree’s first split leaves uncut"),
        ("U_d", level(depth), "the weight uncut at the depth after which the bars fall least"),
        ("U_{d+1}", level(depth + 1), "the weight uncut one level further down"),
        ("a", Some(CUT_RATIO), "the share of the heaviest cut that max-cut is sure of"),
    ])
}
