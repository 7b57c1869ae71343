//! Algorithm 1.

use peelcut::steps::{Branch, Reason};
use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{beats, brief, name, number};

const HUB: Page = Page {
    example: "example=hub",
    methods: [Method::Peel; 2],
    stage: Stage::Run(Objective::Rev),
    steps: [0, 1],
    write: first,
};

pub const LESSON: Lesson = Lesson {
    name: "peel",
    title: "Peel, then decide",
    summary: "The paper’s algorithm: who is peeled, and what happens when peeling stops?",
    pages: &[
        HUB,
        Page { steps: [1, 3], write: branch, ..HUB },
        Page { example: "example=clique&n=40&k=8", steps: [0, 6], write: count, ..HUB },
    ],
};

fn first([run, _]: &[Work; 2]) -> Option<Script> {
    let graph = &run.graph;
    let Reason::Peel { degree: largest, threshold } = run.trace.steps().first()?.reason else {
        return None;
    };
    let fault = |vertex: u32| {
        let degree: f64 = graph.row(vertex).1.iter().sum();
        beats(Objective::Rev, largest, degree).then(|| {
            format!(
                "The edges at {} add up to {}, and another vertex has more.",
                name(graph, vertex),
                number(degree)
            )
        })
    };
    Some(Script {
        text: format!(
            "A vertex’s degree is the weight of its edges. With $n$ vertices and total weight \
             $W$, the mean degree is $2W/n$. \
             The algorithm peels off the vertex of largest degree, as long as that reaches\n\
             $γ · {{2W}}÷{{n}} = {}$\n\
             where the parameter $γ$ is {}.",
            brief(threshold),
            brief(run.settings.gamma_or_default())
        ),
        prompt: "Which vertex is peeled first? Click it in the graph, or choose it here.".into(),
        question: Question::Vertex((0..graph.n() as u32).map(fault).collect()),
        hint: "Many middling edges can outweigh a few heavy ones.",
        moral: format!(
            "{} has degree {}, the one bar above the threshold. Peeling it cuts all that weight \
             at full height, and the region loses only one vertex.",
            name(graph, *run.trace.peeled().first()?),
            number(largest)
        ),
        focus: None,
    })
}

fn branch([run, _]: &[Work; 2]) -> Option<Script> {
    let peeled = run.trace.steps().first()?.split?.cut;
    let total = run.graph.total_weight();
    let Reason::Branch { threshold, r, r_star, taken, .. } = run.trace.steps().get(1)?.reason
    else {
        return None;
    };
    let r = brief(r);
    let r_star = brief(r_star?);
    let options = [("Peel another vertex", ""), ("One max-cut", ""), ("Random splits", "")];
    Some(Script {
        text: format!(
            "The bars now leave out the peeled edges, but the threshold stays at {}. When no bar \
             reaches it, compare the peeled share of the weight, $R$, \
             with a second parameter, $R^* = {r_star}$.\n\
             If $R > R^*$, peeling has gained enough, and coin tosses finish the tree. Otherwise \
             one max-cut comes first.",
            brief(threshold)
        ),
        prompt: format!("Weight {peeled} of {total} is peeled. What comes next?"),
        question: Question::among(&options, |index| {
            index == if taken == Branch::MaxCut { 1 } else { 2 }
        }),
        hint: "See whether any grey bar reaches the threshold. If none does, work out $R$.",
        moral: format!(
            "$R = {peeled}/{total} = {r}$. When little comes off, the weight is spread thinly, \
             and then any tree near $nW$ must contain a large cut. Max-cut goes and finds one."
        ),
        focus: None,
    })
}

fn count([run, _]: &[Work; 2]) -> Option<Script> {
    let Reason::Peel { degree, threshold } = run.trace.steps().first()?.reason else {
        return None;
    };
    Some(Script {
        text: format!(
            "Back to the clique. Each of its vertices starts with degree {degree}, and the \
             threshold is {}.",
            brief(threshold)
        ),
        prompt: "How many vertices are peeled before peeling stops?".into(),
        question: Question::Number(
            run.trace.peeled().len() as f64,
            vec![
                (degree + 1.0, "Each peel lowers the others’ degrees by one."),
                (degree, "Peeling stops at the threshold, before the degrees reach 0."),
            ],
        ),
        hint: "Write down the largest degree after each peel, and compare it with the threshold.",
        moral: format!(
            "The degrees fall by one with each peel, until they drop under the threshold. By then \
             the solid blocks hold most of the weight, so the max-cut is skipped and the run ends \
             with Rev {}.",
            number(run.trace.tally(END).banked.rev)
        ),
        focus: None,
    })
}
