//! From one row to 211.

use peelcut::Method;
use peelcut::unstable::methods::chain;
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{brief, number};

const ROWS: Page = Page {
    example: "example=five",
    methods: [Method::Random; 2],
    stage: Stage::Rows([0.716, 0.716_04]),
    steps: [END; 2],
    write: many_rows,
};

pub const LESSON: Lesson = Lesson {
    name: "schedule",
    title: "A schedule of parameters",
    summary: "Run the algorithm many times, and keep the best tree. How much does that prove?",
    pages: &[
        Page { stage: Stage::Rows([0.7; 2]), steps: [0, END], write: first_row, ..ROWS },
        ROWS,
        Page { stage: Stage::Rows([0.716_04, 0.716_05]), write: stall, ..ROWS },
    ],
};

fn first_row(_: &[Work; 2]) -> Option<Script> {
    let row = *chain(0.7).rows.first()?;
    let share = brief(row.f);
    let start = brief(1.0 - row.f / 0.7);
    let options = [("All of the gap", ""), ("Its left part", ""), ("Its right part", "")];
    Some(Script {
        text: format!(
            "Write a graph’s optimum as $(1−ε)nW$. We want 0.7 of it. Coin tosses expect at least \
             ${{2}}÷{{3}} nW$, which is enough for large $ε$ but leaves a gap.\n\
             A schedule is a table of settings for peel-off. Each row of it is one pair $γ$, \
             $R^*$. The first row expects at least ${share} nW$ anywhere in the gap."
        ),
        prompt: "Where in the gap does that reach 0.7 of the optimum?".into(),
        question: Question::among(&options, |index| index == if row.f >= 0.7 { 0 } else { 2 }),
        hint: "Try both ends of the gap. What is $0.7(1−ε)$ there?",
        moral: format!(
            "It is enough from $ε = {start}$ up: the top band. A second row is tuned for what is \
             left. We do not know a graph’s $ε$, so we run every row and keep the best tree."
        ),
        focus: None,
    })
}

/// The width of a schedule's narrowest band of epsilon, in millionths.
fn neck(alpha: f64) -> f64 {
    let widths = chain(alpha).rows.into_iter().map(|row| row.epsilon - (1.0 - row.f / alpha));
    (1e6 * widths.fold(1.0, f64::min)).round()
}

fn many_rows(_: &[Work; 2]) -> Option<Script> {
    let [before, after] = [0.716, 0.716_04].map(|alpha| chain(alpha).rows.len());
    let options =
        [("About as many", ""), ("Half as many again", ""), ("More than twice as many", "")];
    Some(Script {
        text: format!(
            "Ask for a higher share $α$, and each row’s band narrows. At $α = 0.716$ it takes \
             {before} rows. Most are spent in the neck, where the curve drops and the bands are \
             thinnest.\n\
             The thinnest is {} millionths wide. At $α = 0.71604$ it is only {}.",
            number(neck(0.716)),
            number(neck(0.716_04))
        ),
        prompt: "How many rows does that tiny rise take?".into(),
        question: Question::among(&options, |index| {
            index == usize::from(4 * after > 5 * before) + usize::from(after > 2 * before)
        }),
        hint: "Each row starts where the last one stopped. How much shorter have the strides \
            through the neck become?",
        moral: format!(
            "It takes {after} rows. They are cheap to run, because all of them peel in the same \
             order and differ only in where they stop and whether they cut."
        ),
        focus: None,
    })
}

fn stall(_: &[Work; 2]) -> Option<Script> {
    let reaches = chain(0.716_05).reaches;
    let options = [
        ("Yes, with a few more rows", ""),
        ("Yes, with thousands", ""),
        ("No, with any number", ""),
    ];
    Some(Script {
        text: format!(
            "To reach $ε = 0$ the rows must get through the neck. Its thinnest band narrows \
             steadily as $α$ rises: it is {} millionths wide at 0.71602, {} at 0.71603 and {} at \
             0.71604.",
            number(neck(0.716_02)),
            number(neck(0.716_03)),
            number(neck(0.716_04))
        ),
        prompt: "Can the same recipe prove $α = 0.71605$?".into(),
        question: Question::among(&options, |index| index == if reaches { 1 } else { 2 }),
        hint: "Carry the three widths one step further. How far does a row of that width advance?",
        moral: "The neck closes and the rows stall, which is why the paper’s ratio is 0.71604. \
            That limits this analysis and not the problem: Naumov, Yaroslavtsev and Avdiukhin \
            prove 0.74 by other means."
            .into(),
        focus: None,
    })
}
