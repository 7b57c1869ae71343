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
    summary: "The paper’s algorithm: remove heavy vertices, then cut only if little came off.",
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
                "The edges at {} add up to {}, but another vertex has {}.",
                name(graph, vertex),
                number(degree),
                number(largest)
            )
        })
    };
    Some(Script {
        text: format!(
            "A vertex’s degree is the weight of its edges. With $n$ vertices and total weight $W$, the mean degree is $2W/n$. \
             The algorithm peels off the vertex of largest degree, as long as that reaches\n\
             $γ · {{2W}}÷{{n}} = {}$\n\
             where $γ$, here {}, is a parameter that says how far a vertex must stand out.",
            brief(threshold),
            brief(run.settings.gamma_or_default())
        ),
        prompt: "Which vertex is peeled first? Click it in the graph, or choose it here.".into(),
        question: Question::Vertex((0..graph.n() as u32).map(fault).collect()),
        moral: format!(
            "Its degree is {}. Peeling it cuts all that weight at the full multiplier, and shrinks the cluster by only one vertex.",
            number(largest)
        ),
        focus: None,
    })
}

fn branch([run, _]: &[Work; 2]) -> Option<Script> {
    let (peeled, total) = (run.trace.steps().first()?.split?.cut, run.graph.total_weight());
    let Reason::Branch { degree, threshold, r, r_star, taken } = run.trace.steps().get(1)?.reason
    else {
        return None;
    };
    let (r, r_star) = (brief(r), brief(r_star?));
    let too_light = format!(
        "The largest degree left is {}, under the threshold {}.",
        number(degree),
        brief(threshold)
    );
    let compared = format!("Compare $R = {r}$ with $R^* = {r_star}$.");
    let options = [
        ("Peel another vertex", &*too_light),
        ("One max-cut", &compared),
        ("Random splits", &compared),
    ];
    Some(Script {
        text: format!(
            "Degrees now leave out the peeled edges, but the threshold stays at {}. When no vertex reaches it, let $R$ be the share of $W$ that was peeled, \
             and compare it with a second parameter, $R^* = {r_star}$.\n\
             If $R > R^*$, peeling has gained enough, and coin tosses finish the tree. Otherwise one max-cut comes first.",
            brief(threshold)
        ),
        prompt: format!("Weight {peeled} of {total} is peeled. What comes next?"),
        question: Question::among(&options, |index| {
            index == if taken == Branch::MaxCut { 1 } else { 2 }
        }),
        moral: format!(
            "$R = {peeled}/{total} = {r}$. When little comes off, the weight is spread thinly, and then any tree near $nW$ must contain a large cut. Max-cut goes and finds one."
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
            "Back to the clique. Each of its vertices starts with degree {degree}, and the threshold is {}.",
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
        moral: format!(
            "The degrees fall by one with each peel, until they drop under the threshold. By then most of the weight is banked, so the max-cut is skipped and the run ends with Rev {}.",
            number(run.trace.tally(END).banked.rev)
        ),
        focus: None,
    })
}
