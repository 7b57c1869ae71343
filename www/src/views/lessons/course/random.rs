//! Why random splitting earns two thirds.

use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{brief, number};

const COINS: Page = Page {
    example: "example=five",
    methods: [Method::Random; 2],
    stage: Stage::Run(Objective::Rev),
    steps: [0, END],
    write: third_vertex,
};

pub const LESSON: Lesson = Lesson {
    name: "random",
    title: "What coin tosses earn",
    summary: "How well can a method do that never looks at the weights?",
    pages: &[
        COINS,
        // The seed is an unlucky one, since the page is about what an expectation does not promise.
        Page {
            example: "example=clique&n=8&k=3&seed=12",
            methods: [Method::Random, Method::Exact],
            write: expectation,
            ..COINS
        },
        Page {
            example: "example=clique&n=12&k=12",
            methods: [Method::Random, Method::Exact],
            stage: Stage::Duel(Objective::Rev),
            write: all_equal,
            ..COINS
        },
    ],
};

fn third_vertex([run, _]: &[Work; 2]) -> Option<Script> {
    let graph = &run.graph;
    let others = graph.n().checked_sub(2)? as f64;
    let chance = (expected_random_rev(graph) / graph.total_weight() - 2.0) / others;
    let options =
        [("1/3", ""), ("1/2", "Tosses that keep all three together decide nothing."), ("2/3", "")];
    Some(Script {
        text: "The simplest method tosses a coin for each vertex, splits heads from tails, and \
               repeats on each side.\n\
               Take an edge between $i$ and $j$, and any third vertex $k$. Sooner or later a \
               split parts one of the three from the other two, \
               and the coins favour none of them."
            .into(),
        prompt: "What is the chance that $k$ is still in the cluster whose split parts $i$ \
            from $j$?"
            .into(),
        question: Question::among(&options, |index| {
            ([1.0 / 3.0, 0.5, 2.0 / 3.0][index] - chance).abs() < 1e-9
        }),
        hint: "Any of the three may be the first to leave. In which of those cases is $k$ in the \
            cluster that is being split when $i$ and $j$ part?",
        moral: "If $i$ or $j$ leaves first, $k$ is there to be counted: two cases out of three. \
            It is missing only if it leaves first itself."
            .into(),
        focus: None,
    })
}

fn expectation([run, best]: &[Work; 2]) -> Option<Script> {
    let n = run.graph.n() as f64;
    let weight = run.graph.total_weight();
    let mean = expected_random_rev(&run.graph);
    let ceiling = n * weight;
    let [rev, optimum] = [run, best].map(|run| run.trace.score().rev);
    Some(Script {
        text: "So with $n$ vertices, an edge’s cluster holds its own two ends and, on average, \
               two thirds of the other $n−2$. \
               With $W$ for the total weight, the expected Rev is\n\
               $W · (2 + {2}÷{3} (n−2))$"
            .into(),
        prompt: format!("Here $n = {n}$ and $W = {weight}$. What Rev should the coins expect?"),
        hint: "Work out one edge’s expected multiplier first, and then multiply by $W$.",
        question: Question::Number(
            mean,
            vec![
                (
                    ceiling,
                    "That is $nW$, the whole dashed \
            frame.",
                ),
                (
                    2.0 * ceiling / 3.0,
                    "The edge’s own two ends always count, not two times \
                in three.",
                ),
            ],
        ),
        moral: format!(
            "No tree beats $nW = {ceiling}$, so the mean is over two thirds of the optimum. That \
             holds only in expectation. \
             Here is an unlucky run, which earns {}: just {}% of the optimum, {}.",
            number(rev),
            number((100.0 * rev / optimum).floor()),
            number(optimum)
        ),
        focus: None,
    })
}

fn all_equal(runs: &[Work; 2]) -> Option<Script> {
    let rev = runs[1].trace.score().rev;
    let ceiling = runs.first()?.trace.tally(0).limit.rev;
    Some(Script {
        text: "Could a clever method always fill the frame $nW$? In this graph every pair has \
               weight 1. \
               One tree comes from coin tosses, and the other is the proven optimum."
            .into(),
        prompt: "Which ends with the higher Rev?".into(),
        question: Question::winner(runs, Objective::Rev),
        hint: "Take any three vertices. Whichever leaves first, for how many of their three edges \
            is the third vertex still there?",
        moral: format!(
            "The blocks differ, but their area does not. Every tree here has the same Rev, \
             ${{n^3−n}}÷{{3}} = {rev}$, which is {} of $nW$. So a better guarantee must win on \
             the graphs whose optimum is near $nW$.",
            brief(rev / ceiling)
        ),
        focus: None,
    })
}
