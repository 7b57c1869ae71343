//! The graph on which recursive max-cut fails.

use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::number;

const CLIQUE: Page = Page {
    example: "example=clique&n=40&k=8",
    methods: [Method::MaxCut, Method::Peel],
    stage: Stage::Duel(Objective::Rev),
    steps: [0, 1],
    write: halving,
};

pub const LESSON: Lesson = Lesson {
    name: "clique",
    title: "A clique in a crowd",
    summary: "Cut as much as possible, or peel off one vertex at a time?",
    pages: &[
        CLIQUE,
        Page { steps: [1, END], write: rev, ..CLIQUE },
        Page { stage: Stage::Duel(Objective::CostH), steps: [0, END], write: cost_h, ..CLIQUE },
    ],
};

fn halving([cut, _]: &[Work; 2]) -> Option<Script> {
    let n = cut.graph.n() as f64;
    let split = cut.trace.steps().first()?.split?;
    let size = f64::from(split.sides.iter().map(|side| side.span.size()).max()?);
    Some(Script {
        text: format!(
            "Of these {n} vertices, only the inner ring has edges: a clique, in which every pair \
             weighs 1. The number in a \
             region’s corner is its size, which multiplies any edge that its split cuts.\n\
             Max-cut will halve the clique and share the other vertices evenly. Peel-off will \
             remove one vertex."
        ),
        prompt: "After max-cut’s first split, what is the largest multiplier left for an edge \
            that it did not cut?"
            .into(),
        question: Question::Number(
            size,
            vec![
                (
                    n,
                    "An edge that is left inside a side can only be \
            cut within that side.",
                ),
                (
                    4.0,
                    "Vertices without edges count towards a cluster’s \
                size too.",
                ),
            ],
        ),
        hint: "How many vertices will each of the two regions hold?",
        moral: format!(
            "Max-cut took weight {} at the full multiplier, but the pale block of \
            uncut weight fell to half its height. Peeling lowered it by just one.",
            number(split.cut)
        ),
        focus: None,
    })
}

fn rev(runs: &[Work; 2]) -> Option<Script> {
    let [cut, peel] = runs.each_ref().map(|run| run.trace.tally(1));
    Some(Script {
        text: format!(
            "After one step max-cut has banked {}, and peel-off only {}. Those are the solid \
             blocks.\n\
             A pale block is the most that the uncut weight can still earn, and the white above \
             it is lost for good.",
            number(cut.banked.rev),
            number(peel.banked.rev)
        ),
        prompt: "Which ends with the higher Rev?".into(),
        question: Question::winner(runs, Objective::Rev),
        hint: "Compare the solid and pale areas together. How much height does one more peel cost?",
        moral: "Peeling keeps the crowd together, so its blocks stay tall. With a large clique in \
                a much larger graph, max-cut falls to 2/3 \
                of the optimum, no better than coin tosses. Try that in the clique lab."
            .into(),
        focus: None,
    })
}

fn cost_h(runs: &[Work; 2]) -> Option<Script> {
    Some(Script {
        text: "Keep the same two trees, but score them by $Cost_H$. Each depth gets a bar, for \
            the weight that is still uncut there. The bars add up to the cost, so lower is \
            better."
            .into(),
        prompt: "Which ends with the lower Cost_H?".into(),
        question: Question::winner(runs, Objective::CostH),
        hint: "Cluster sizes no longer count. How many levels does each method need to cut the \
            whole clique?",
        moral: "The winner flips. Max-cut’s bars shrink by more than half at each depth, while \
            peeling’s chain keeps the clique waiting. Which tree is “best” depends on the \
            objective."
            .into(),
        focus: None,
    })
}
