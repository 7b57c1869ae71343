//! From one row to 211.

use peelcut::Method;
use peelcut::unstable::methods::chain;
use peelcut_engine::Work;

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};

const ROWS: Page = Page {
    example: "example=five",
    methods: [Method::Random; 2],
    stage: Stage::Rows([0.6929, 0.7]),
    steps: [0; 2],
    write: second_row,
};

pub const LESSON: Lesson = Lesson {
    name: "schedule",
    title: "From 2/3 to 0.71604",
    summary: "Run the algorithm with many parameters, and keep the best tree.",
    pages: &[
        ROWS,
        Page { stage: Stage::Rows([0.716, 0.716_04]), write: many_rows, ..ROWS },
        Page { stage: Stage::Rows([0.716_04, 0.716_05]), write: stall, ..ROWS },
    ],
};

fn second_row(_: &[Work; 2]) -> Option<Script> {
    let rows = peelcut::schedule(0.7).ok()?.len();
    Some(Script {
        text: "No tree beats $nW$, the number of vertices times the total weight. Write a graph’s optimum as $(1−ε)nW$, so that $ε$ is its shortfall. \
               We want a share $α$ of that optimum on every graph.\n\
               Coin tosses expect at least ${2}÷{3} nW$, which is enough when $ε$ is large. One row of parameters $γ$ and $R^*$ serves a band of smaller $ε$. \
               For $α = 0.6929$ a single band reaches all the way to 0."
            .into(),
        prompt: "Raising $α$ makes the gap wider and each band narrower. How many rows does $α = 0.7$ need?".into(),
        question: Question::Number(rows as f64, vec![(1.0, "The first band now stops short of 0.")]),
        moral: "The second row is tuned for the graphs that the first leaves over. We do not know a graph’s $ε$, so we run every row and keep the best tree.".into(),
        focus: None,
    })
}

fn many_rows(_: &[Work; 2]) -> Option<Script> {
    let (before, after) =
        (peelcut::schedule(0.716).ok()?.len(), peelcut::schedule(0.716_04).ok()?.len());
    let why_not = format!("It takes {after}: the crowded bands shrink almost to nothing.");
    let options = [
        ("About as many", &*why_not),
        ("Half as many again", &why_not),
        ("More than twice as many", &why_not),
    ];
    Some(Script {
        text: format!(
            "At $α = 0.716$ it takes {before} rows. Most of them crowd into one narrow range of $ε$, where a row barely covers more than the last."
        ),
        prompt: "How many rows does the tiny rise to $α = 0.71604$ take?".into(),
        question: Question::among(&options, |index| {
            index == usize::from(4 * after > 5 * before) + usize::from(after > 2 * before)
        }),
        moral: format!(
            "It takes {after} rows. They are cheap to run, because all of them peel in the same order and differ only in where they stop and whether they cut."
        ),
        focus: None,
    })
}

fn stall(_: &[Work; 2]) -> Option<Script> {
    let reaches = chain(0.716_05).reaches;
    let options = [
        (
            "Yes, with enough rows",
            "Where the curve drops, a row no longer covers anything new, so more rows do not help.",
        ),
        ("No", "The rows do get through."),
    ];
    Some(Script {
        text: "Each row starts where the last one stopped, so to reach $ε = 0$ the chain must get past the place where its rows crowd and the curve drops straight down.".into(),
        prompt: "Can the same recipe prove $α = 0.71605$?".into(),
        question: Question::among(&options, |index| (index == 0) == reaches),
        moral: "The chain stalls, which is why the paper’s ratio is 0.71604. That limits this analysis and not the problem: Naumov, Yaroslavtsev and Avdiukhin prove 0.74 by other means.".into(),
        focus: None,
    })
}
