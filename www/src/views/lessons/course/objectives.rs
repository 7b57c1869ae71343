//! Rev and Cost_H.

use peelcut::steps::Cluster;
use peelcut::unstable::picture::{Focus, Moment};
use peelcut::{Edge, Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{name, number};

// Any tree but max-cut’s, whose first split is the last page’s answer.
const FIVE: Page = Page {
    example: "example=five",
    methods: [Method::Random; 2],
    stage: Stage::Run(Objective::Rev),
    steps: [END; 2],
    write: rev,
};

pub const LESSON: Lesson = Lesson {
    name: "objectives",
    title: "Two ways to score a tree",
    summary: "Work out Rev and Cost_H for one edge, then make a split yourself.",
    pages: &[
        FIVE,
        Page { stage: Stage::Run(Objective::CostH), write: cost_h, ..FIVE },
        Page { methods: [Method::MaxCut; 2], steps: [0, 1], write: split, ..FIVE },
    ],
};

/// The heaviest edge that is cut at depth 1, its name, and the cluster that cuts it.
fn survivor(work: &Work) -> Option<(Edge, String, Cluster)> {
    let moment = Moment::new(&work.trace, END);
    let later = work
        .graph
        .edges()
        .iter()
        .map(|&edge| (edge, moment.meeting(edge.i, edge.j)))
        .filter(|(_, cluster)| cluster.depth == 1);
    let (edge, cluster) = later.max_by(|a, b| a.0.weight.total_cmp(&b.0.weight))?;
    Some((edge, format!("{}–{}", name(&work.graph, edge.i), name(&work.graph, edge.j)), cluster))
}

fn rev([run, _]: &[Work; 2]) -> Option<Script> {
    let (edge, pair, cluster) = survivor(run)?;
    let weight = edge.weight;
    let size = f64::from(cluster.span.size());
    Some(Script {
        text: "A weight $w(i,j)$ says how different two vertices are. A tree cuts each edge once, \
               when it splits the smallest cluster \
               $C_{ij}$ that holds both ends. That cluster’s size multiplies the weight, and a \
               high total is good:\n\
               $Rev = ∑_{i<j} w(i,j) · |C_{ij}|$"
            .into(),
        prompt: format!(
            "The lit edge {pair} weighs {}. How much does it add to Rev in \
            this tree?",
            number(weight)
        ),
        question: Question::Number(
            weight * size,
            vec![
                (
                    weight * run.graph.n() as f64,
                    "The first split leaves these two \
                together.",
                ),
                (size, "The weight counts too."),
            ],
        ),
        hint: "Find the smallest region that holds both lit vertices, and count what is in it.",
        moral: format!(
            "Its ends part in a region of {size} vertices, so it adds ${weight} × \
            {size} = {}$, a slice of the block marked × {size}. The whole area is Rev. Point at \
            any other edge to see its term.",
            weight * size
        ),
        focus: Some(Focus::Pair(edge.i, edge.j)),
    })
}

fn cost_h([run, _]: &[Work; 2]) -> Option<Script> {
    let (edge, pair, cluster) = survivor(run)?;
    let weight = edge.weight;
    let depth = f64::from(cluster.depth);
    Some(Script {
        text: "The second objective makes an edge pay for every cluster that holds both its ends. \
               If $d_{ij}$ is the depth of the cluster \
               that cuts it, with the whole graph at depth 0, there are $d_{ij}+1$ of those.\n\
               $Cost_H = ∑_{i<j} w(i,j) · (d_{ij}+1)$\n\
               This one should be low. The tree’s axis now shows depth."
            .into(),
        prompt: format!(
            "How much does the same edge {pair}, of weight {}, add to Cost_H?",
            number(weight)
        ),
        question: Question::Number(
            weight * (depth + 1.0),
            vec![
                (weight * depth, "The whole graph holds both ends too."),
                (
                    weight * f64::from(cluster.span.size()),
                    "That is its term in Rev, which counts vertices and not levels.",
                ),
            ],
        ),
        hint: "Follow the lit branches to their fork, and read its depth off the axis.",
        moral: format!(
            "It is cut at depth {depth}, so it pays ${weight} × {} = {}$. Each bar is \
            the weight still uncut at one depth, and Cost_H is their sum.",
            depth + 1.0,
            weight * (depth + 1.0)
        ),
        focus: Some(Focus::Pair(edge.i, edge.j)),
    })
}

fn split([run, _]: &[Work; 2]) -> Option<Script> {
    let n = run.graph.n();
    let cut = run.trace.steps().first()?.split?.cut;
    Some(Script {
        text: "Now build from the top. Splitting a cluster $S$ into sides $S_1$ and $S_2$ cuts \
               the weight $w(S_1,S_2)$ between them, and banks\n\
               $|S| · w(S_1,S_2)$\n\
               of Rev at once: a block as wide as the cut and as tall as the cluster."
            .into(),
        prompt: "Pick one side of the first split, so that it banks as much Rev as \
            possible."
            .into(),
        question: Question::Side,
        hint: "Only edges between the two sides count. Which heavy edges are still inside a side?",
        moral: format!(
            "The most comes from a maximum cut, here ${n} × {cut} = {}$: the edges \
            across the gap. The pale block is the best that the rest can still do.",
            n as f64 * cut
        ),
        focus: None,
    })
}
