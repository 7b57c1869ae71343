//! Max-cut for Cost_H, and the staircase.

use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::brief;

const STAIRS: Page = Page {
    example: "example=staircase&n=16",
    methods: [Method::MaxCut, Method::Average],
    stage: Stage::Duel(Objective::CostH),
    steps: [0, END],
    write: winner,
};

pub const LESSON: Lesson = Lesson {
    name: "cost",
    title: "The staircase",
    summary: "Max-cut against average linkage, on Cost_H.",
    pages: &[
        Page {
            example: "example=staircase&n=8&objective=cost-h",
            methods: [Method::MaxCut, Method::Exact],
            stage: Stage::Run(Objective::CostH),
            write: halves,
            ..STAIRS
        },
        STAIRS,
        Page { example: "example=staircase&n=32", write: growth, ..STAIRS },
    ],
};

fn in_weights(run: &Work) -> f64 {
    run.trace.score().cost_h / run.graph.total_weight()
}

fn halves([cut, best]: &[Work; 2]) -> Option<Script> {
    let ratio = in_weights(cut);
    let options = [("Less than W", ""), ("From W to 2W", ""), ("More than 2W", "")];
    Some(Script {
        text: "$Cost_H$ is a row of bars: the total weight $W$, then the weight still uncut after \
               one level, then after two, and so on.\n\
               Recursive max-cut always cuts at least half of a cluster’s weight. If it did not, \
               moving some vertex across would cut more."
            .into(),
        prompt: "Where will its Cost_H end on this graph?".into(),
        question: Question::among(&options, |index| {
            index == usize::from(ratio >= 1.0) + usize::from(ratio > 2.0)
        }),
        hint: "The first bar is already there. How tall can the second be, and the third? Add \
            them up.",
        moral: format!(
            "The bars at least halve, so they add up to under $2W$ on any graph. Here they make \
             ${} W$.\n\
             The paper’s guarantee, 1.3977, is a multiple of the optimum and not of $W$. The \
             optimum here is ${} W$, so this tree’s multiple is {}.",
            brief(ratio),
            brief(in_weights(best)),
            brief(ratio / in_weights(best))
        ),
        focus: None,
    })
}

fn winner(runs: &[Work; 2]) -> Option<Script> {
    Some(Script {
        text: "This graph is the staircase. Its vertices are numbered from 1, and\n\
               $w(i,j) = max(i,j) − 1$\n\
               Average linkage, the usual choice in practice, works from the bottom up. It keeps \
               merging the two clusters with the least mean weight between them."
            .into(),
        prompt: "Which ends with the lower Cost_H?".into(),
        question: Question::winner(runs, Objective::CostH),
        hint: "Linkage joins 1 and 2 first. Carry on from there: how deep does its tree become?",
        moral: format!(
            "Average linkage joins 1 and 2, then adds 3, then 4, and so on. That chain has a bar \
             for every level, and costs ${} W$ where max-cut costs ${} W$.",
            brief(in_weights(&runs[1])),
            brief(in_weights(&runs[0]))
        ),
        focus: None,
    })
}

fn growth([cut, average]: &[Work; 2]) -> Option<Script> {
    let n = average.graph.n();
    let ratio = in_weights(average);
    let guesses = [2.0_f64, 4.0, 8.0, 32.0];
    let nearest = guesses.iter().map(|guess| (guess - ratio).abs()).reduce(f64::min)?;
    let options = [
        ("About 2W", "That needs bars that halve."),
        ("About 4W", ""),
        ("About 8W", ""),
        ("About 32W", "That needs every bar to be as tall as the first."),
    ];
    Some(Script {
        text: format!(
            "With 16 vertices, average linkage paid a little over $4W$. Now double the staircase, \
             to $n = {n}$."
        ),
        prompt: "What will average linkage’s Cost_H be?".into(),
        question: Question::among(&options, |index| (guesses[index] - ratio).abs() <= nearest),
        hint: "The row of bars keeps its shape, and gets a bar for each vertex.",
        moral: format!(
            "It is ${} W$, about $n/4$ times $W$, against max-cut’s ${} W$. The gap grows in \
             proportion to $n$, so average linkage has no constant guarantee for $Cost_H$.",
            brief(ratio),
            brief(in_weights(cut))
        ),
        focus: None,
    })
}
