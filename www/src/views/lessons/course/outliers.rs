//! Why a nearly optimal tree starts with outliers, and where its groups are.

use peelcut::flat::{Contingency, CutBy, FlatCut, cut};
use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::index;

const SPECIES: u32 = 3;

pub const LESSON: Lesson = Lesson {
    name: "outliers",
    title: "A good tree and its clusters",
    summary: "What Rev parts first, and how to cut the tree of a real table.",
    pages: &[
        Page {
            example: "example=outlier",
            methods: [Method::Best, Method::Average],
            stage: Stage::Run(Objective::Rev),
            steps: [0, 1],
            write: first_split,
        },
        Page {
            example: "example=penguins",
            methods: [Method::Best, Method::Average],
            stage: Stage::Cut(SPECIES),
            steps: [END; 2],
            write: smallest_cluster,
        },
    ],
};

fn first_split([best, _]: &[Work; 2]) -> Option<Script> {
    let n = best.graph.n();
    let split = best.trace.steps().first()?.split?;
    let smaller = split.sides.map(|side| side.span.size()).into_iter().min()?;
    let options = [
        ("The two groups", "Their distances are many, but do they lose much by waiting a step?"),
        ("The stray alone", "That cuts few pairs."),
    ];
    Some(Script {
        text:
            "Here are two groups of ten points, and point 21, far from both. The weights are their \
               distances. Rev multiplies each by the size of the cluster in which it is cut, so \
               whatever is not cut first gets a smaller multiplier."
                .into(),
        prompt: "What does the optimal tree separate first?".into(),
        question: Question::among(&options, |option| option == usize::from(smaller == 1)),
        hint: "For each first split, ask how far the multiplier of the uncut pairs falls.",
        moral: format!(
            "The stray is far from every point, so all its distances should get the largest \
             multiplier, which is the {n} points of the whole. Splitting it off does that, and the \
             other pairs hardly notice: their cluster still has {}. So a tree with a high Rev \
             sheds \
             its outliers first, one at a time.",
            n - 1
        ),
        focus: None,
    })
}

fn smallest_cluster([best, _]: &[Work; 2]) -> Option<Script> {
    let cut_by = |by| cut(&best.graph, &best.trace, FlatCut::new(SPECIES, by)).ok();
    let level = cut_by(CutBy::Distance)?;
    let by_gain = cut_by(CutBy::Gain)?;
    let agreement = |clusters| Some(index(Contingency::new(&best.graph, clusters)?.agreement));
    let smallest = level.sizes().into_iter().min()?;
    let options = [
        ("More than 50", "That would be a whole species."),
        ("From 5 to 50", "That would be a small group of its own."),
        ("Fewer than 5", ""),
    ];
    let right = [51, 5, 0].into_iter().position(|least| smallest >= least)?;
    Some(Script {
        text: "These are 342 penguins of three species, with 151, 123 and 68 birds, and a nearly \
               optimal tree of their measurements. The usual way to get three clusters is to undo \
               the two splits whose sides are furthest apart."
            .into(),
        prompt: "How many penguins will the smallest of those clusters have?".into(),
        question: Question::among(&options, |option| option == right),
        hint: "Real data has odd rows too. Where in the tree do they go?",
        moral: format!(
            "It has {smallest}. The tree is good, but a high split is spent on an odd bird, and \
             two species part further down. Press “By gain”: that cut takes out the branches \
             that make the clusters tightest, wherever they are. Agreement with the species rises \
             from {} to {}, where 1 is perfect.",
            agreement(&level)?,
            agreement(&by_gain)?
        ),
        focus: None,
    })
}
