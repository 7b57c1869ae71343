//! Rev and Cost_H.

use peelcut::steps::Cluster;
use peelcut::unstable::picture::{Focus, Moment};
use peelcut::{Edge, Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{name, number};

const FIVE: Page = Page {
    example: "example=five",
    methods: [Method::MaxCut; 2],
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
        Page { steps: [0, 1], write: split, ..FIVE },
    ],
};

/// The heaviest edge that survives the first split, its name, and the cluster that cuts it.
fn survivor(work: &Work) -> Option<(Edge, String, Cluster)> {
    let moment = Moment::new(&work.trace, END);
    let later = work
        .graph
        .edges()
        .iter()
        .map(|&edge| (edge, moment.meeting(edge.i, edge.j)))
        .filter(|(_, cluster)| cluster.depth > 0);
    let (edge, cluster) = later.max_by(|a, b| a.0.weight.total_cmp(&b.0.weight))?;
    Some((edge, format!("{}–{}", name(&work.graph, edge.i), name(&work.graph, edge.j)), cluster))
}

fn rev([run, _]: &[Work; 2]) -> Option<Script> {
    let (edge, pair, cluster) = survivor(run)?;
    let (weight, size) = (edge.weight, f64::from(cluster.span.size()));
    Some(Script {
        text: "The weight $w(i,j)$ says how different two vertices $i$ and $j$ are. A tree splits the vertices until each stands alone, \
               so every edge is cut exactly once. Call the cluster whose split cuts it $C_{ij}$, and its number of vertices $|C_{ij}|$.\n\
               $Rev = ∑_{i<j} w(i,j) · |C_{ij}|$\n\
               Rev should be high: very different vertices should part while their cluster is still large."
            .into(),
        prompt: format!("The lit edge {pair} weighs {}. How much does it add to Rev in this tree?", number(weight)),
        question: Question::Number(
            weight * size,
            vec![(weight * run.graph.n() as f64, "The first split leaves these two together, so their cluster is not the whole graph."), (size, "That is the cluster’s size; the weight multiplies it.")],
        ),
        moral: format!("Its ends part in a cluster of {size} vertices, so it adds ${weight} × {size} = {}$. Point at any other edge to see its term.", weight * size),
        focus: Some(Focus::Pair(edge.i, edge.j)),
    })
}

fn cost_h([run, _]: &[Work; 2]) -> Option<Script> {
    let (edge, pair, cluster) = survivor(run)?;
    let (weight, depth) = (edge.weight, f64::from(cluster.depth));
    Some(Script {
        text: "The second objective makes an edge pay for every cluster that holds both its ends. If $d_{ij}$ is the depth of the cluster \
               that cuts it, with the whole graph at depth 0, there are $d_{ij}+1$ of those.\n\
               $Cost_H = ∑_{i<j} w(i,j) · (d_{ij}+1)$\n\
               This one should be low. The tree’s axis now shows depth."
            .into(),
        prompt: format!("How much does the same edge {pair}, of weight {}, add to Cost_H?", number(weight)),
        question: Question::Number(
            weight * (depth + 1.0),
            vec![(weight * depth, "The whole graph holds both ends too, so add one to the depth."), (weight * f64::from(cluster.span.size()), "That is its term in Rev, which counts vertices and not levels.")],
        ),
        moral: format!("It is cut at depth {depth}, so it pays ${weight} × {} = {}$. Both objectives want heavy edges cut early, but they measure “early” differently.", depth + 1.0, weight * (depth + 1.0)),
        focus: Some(Focus::Pair(edge.i, edge.j)),
    })
}

fn split([run, _]: &[Work; 2]) -> Option<Script> {
    let (n, cut) = (run.graph.n(), run.trace.steps().first()?.split?.cut);
    Some(Script {
        text: "Now build from the top. Splitting a cluster $S$ into sides $S_1$ and $S_2$ cuts the weight $w(S_1,S_2)$ between them, and banks\n\
               $|S| · w(S_1,S_2)$\n\
               of Rev at once. No later step can change that."
            .into(),
        prompt: "Pick one side of the first split, so that it banks as much Rev as possible.".into(),
        question: Question::Side,
        moral: format!("The most comes from a maximum cut, here ${n} × {cut} = {}$. Banking the most now is greedy, though, and lesson 3 shows what it can cost later.", n as f64 * cut),
        focus: None,
    })
}
