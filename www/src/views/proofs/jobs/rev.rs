//! The words of the proof for Rev.

use peelcut::unstable::theory::{CUT_RATIO, EPSILON_LIMIT, REV_RATIO, RevCase, RevProof};

use super::slides::{Slide, Symbol};
use super::{Words, symbols};

const CASES: Words = Words {
    title: "Three cases",
    sentence: "No tree earns more than $[n][W]$. The best tree loses the share $[ε]$ of that. \
               From $[ε_0]$ up, random splits are already good enough. Below it, the peeled share \
               $[R]$ decides which branch does the work.",
    sides: [("[Rev^*]", "best tree"), ("[n]~[W]", "ceiling")],
};

/// In the order of the claims.
const CLAIMS: [Words; 8] = [
    Words {
        title: "Few vertices are peeled",
        sentence: "Each red vertex took at least the threshold $[γ]·2[W]/[n]$ with it. Together \
                   they took only $[R][W]$, so there is room for few of them.",
        sides: [("[ℓ]", "share peeled"), ("[R]÷{2~[γ]}", "room for")],
    },
    Words {
        title: "Peeling earns nearly the full multiplier",
        sentence: "The multiplier falls by one with each peel, and the heaviest degrees go first. \
                   So the red weight earns more than the middle multiplier, $(1−[ℓ]/2)[n]$.",
        sides: [("(1−[ℓ]÷2)~[n]~[R]~[W]", "promised"), ("[P]", "banked")],
    },
    Words {
        title: "Random splits earn two thirds of the rest",
        sentence: "Of a blue pair and any third blue vertex, each is as likely to leave first. So \
                   two times in three the third is still there when the pair is parted.",
        sides: [("2÷3~(1−[ℓ])~[n]~[W_B]", "promised"), ("[W_B]~{2~(1−[ℓ])~[n]+2}÷3", "expected")],
    },
    Words {
        title: "Peeling, then random splits",
        sentence: "The three lemmas together promise the share \
                   $[F(R)]=(1−R/4γ)R+{2÷3}(1−R/2γ)(1−R)$. If $γ≥1$, that grows with $[R]$.",
        sides: [("[n]~[W]~[F(R)]", "promised"), ("[P]+[W_B]~{2~(1−[ℓ])~[n]+2}÷3", "expected")],
    },
    Words {
        title: "The chain is light",
        sentence: "Follow the best tree down while more than $(1−[δ])[n]$ vertices stay \
                   together. The $[c][n]$ that fall off are the chain. A blue one was not peeled, \
                   so its degree is below the threshold.",
        sides: [("[W_{chain}]", "chain’s weight"), ("2~[c]~[γ]~[W]", "room for")],
    },
    Words {
        title: "The best tree hides a large cut",
        sentence: "Weight inside $L$ or $Q$ loses at least $[δ]$ of its height, and the whole tree \
                   loses only $[ε]$. So little blue weight can be inside them, and the rest runs \
                   between them.",
        sides: [
            ("{[δ]~[W_B]−([ε]+2~[c]~[δ]~[γ])~[W]}÷{[δ]−[c]}", "promised"),
            ("[W_{LQ}]", "hidden cut"),
        ],
    },
    Words {
        title: "Max-cut finds nearly as much",
        sentence: "The algorithm cannot see $L$ and $Q$. But its cut weighs at least $[a]$ times \
                   any cut of the blue vertices, the hidden one too, and earns the multiplier \
                   $(1−[ℓ])[n]$.",
        sides: [("[a]~(1−[ℓ])~[n]~[W_{LQ}]", "promised"), ("[C]", "the cut earns")],
    },
    Words {
        title: "Peeling, then one cut",
        sentence: "The cut branch promises less the more was peeled, and the random branch more. \
                   The algorithm changes over where they meet, at $[R^*]$, so it is always sure \
                   of $[F(R^*)]$.",
        sides: [("[n]~[W]~[F(R^*)]", "promised"), ("[P]+[C]", "peels and cut")],
    },
];

fn conclusion(case: RevCase) -> Words {
    let (sentence, sure) = match case {
        RevCase::RandomSuffices => (
            "Here $[ε]≥[ε_0]$. The best tree is so far below $[n][W]$ that two thirds of \
             $nW$, which random splits earn on average, is at least $[α]$ of it.",
            "2÷3~[n]~[W]",
        ),
        RevCase::PeelThenRandom => (
            "Here $[ε]<[ε_0]$ and $[R]>[R^*]$. Peeling banked so much that Theorem 4 promises \
             $[α]$ of $[n][W]$ on average, and no tree earns more than $nW$.",
            "[n]~[W]~[F(R)]",
        ),
        RevCase::PeelThenCut => (
            "Here $[ε]<[ε_0]$ and $[R]≤[R^*]$. The best tree hides a large cut, so Theorem 5 \
             promises $[α]$ of $[n][W]$, and no tree earns more than $nW$.",
            "[n]~[W]~[F(R^*)]",
        ),
    };
    let sides = [("[α]~[Rev^*]", "needed"), (sure, "promised")];
    Words { title: "So the better of the two reaches 0.6929", sentence, sides }
}

pub(super) fn slides(proof: &RevProof) -> Vec<Slide> {
    let ceiling = proof.n as f64 * proof.total;
    let mut slides =
        vec![CASES.slide("cases", "Theorem 3", Ok([proof.reference.min(ceiling), ceiling]))];
    slides.extend(CLAIMS.iter().zip(proof.claims()).map(|(words, claim)| words.about(claim)));
    slides.push(conclusion(proof.case()).about(proof.conclusion()));
    slides
}

pub(super) fn glossary(proof: &RevProof) -> Vec<Symbol> {
    let parameters = proof.parameters;
    let layers = proof.layers.as_ref();
    let promise = |r| Some(parameters.after_random(r));
    symbols(&[
        ("n", Some(proof.n as f64), "the number of vertices, and the largest multiplier"),
        ("W", Some(proof.total), "the total weight"),
        ("Rev^*", Some(proof.reference), "the Rev of the best tree"),
        ("ε", Some(proof.epsilon), "the share of nW that the best tree loses"),
        ("ε_0", Some(EPSILON_LIMIT), "the loss from which two thirds of nW is enough"),
        ("α", Some(REV_RATIO), "the ratio to be proven"),
        ("γ", Some(parameters.gamma), "the threshold, as a multiple of the mean degree"),
        ("ℓ", Some(proof.l()), "the share of the vertices that were peeled: the red ones"),
        ("R", Some(proof.r), "the share of the weight that was peeled: the red edges"),
        ("R^*", Some(parameters.r_star), "the peeled share above which the cut is skipped"),
        ("P", Some(proof.banked), "the Rev that peeling banked"),
        ("W_B", Some(proof.blue), "the weight between blue vertices"),
        ("F(R)", promise(proof.r), "the share of nW that peeling and random splits promise"),
        ("F(R^*)", promise(parameters.r_star), "the share of nW that both branches promise"),
        ("δ", layers.map(|x| x.delta), "L and Q each lack at least this share of the vertices"),
        ("c", layers.map(|x| x.c), "the share of the vertices in the chain"),
        ("W_{chain}", layers.map(|x| x.chain), "the blue weight that touches the chain"),
        ("W_{LQ}", layers.map(|x| x.across), "the blue weight between L and Q: the hidden cut"),
        ("a", Some(CUT_RATIO), "the share of the heaviest cut that max-cut is sure of"),
        ("C", proof.cut.as_ref().map(|_| proof.cut_revenue()), "the Rev of the cut that was made"),
    ])
}
