//! From no guarantee to 0.74, with the graph that defeats each simple method.

use peelcut::steps::Reason;
use peelcut::{Method, Objective};
use peelcut_engine::{END, Work};

use crate::views::lessons::lesson::{Lesson, Page, Question, Script, Stage};
use crate::words::{brief, number};

const TRAP: Page = Page {
    example: "example=bad-single",
    methods: [Method::Single, Method::Average],
    stage: Stage::Duel(Objective::Rev),
    steps: [0, END],
    write: single,
};
const CLIQUE: &str = "example=clique&n=40&k=8";

pub const LESSON: Lesson = Lesson {
    name: "ratios",
    title: "The race for a ratio",
    summary: "Every simple method has a graph that defeats it. How far has the guarantee been \
        pushed?",
    pages: &[
        TRAP,
        Page {
            example: "example=bad-complete",
            methods: [Method::Complete, Method::Average],
            write: complete,
            ..TRAP
        },
        Page {
            example: "example=bad-average",
            methods: [Method::Average, Method::Exact],
            write: average,
            ..TRAP
        },
        Page {
            example: CLIQUE,
            methods: [Method::PeelStatic, Method::Peel],
            write: peeling,
            ..TRAP
        },
        Page {
            example: CLIQUE,
            methods: [Method::Max2Sat; 2],
            stage: Stage::Run(Objective::Rev),
            steps: [0, 8],
            write: halves,
        },
    ],
};

/// The first run's Rev as a share of the second's.
fn share([first, second]: &[Work; 2]) -> f64 {
    first.trace.score().rev / second.trace.score().rev
}

fn single(runs: &[Work; 2]) -> Option<Script> {
    let options = [("Nearly all", ""), ("About two thirds", ""), ("About one third", "")];
    let share = share(runs);
    Some(Script {
        text: format!(
            "A method’s ratio is the share of the best Rev that it earns on every graph. One bad \
             graph is enough to cap it.\n\
             Here vertices 1 and 2 are {} apart, yet vertex 3 is at distance 0 from both. Every \
             other pair weighs 1.",
            number(runs[0].graph.weight(0, 1))
        ),
        prompt: "How much of average linkage’s Rev will single linkage earn?".into(),
        question: Question::among(&options, |index| {
            index == usize::from(share < 0.85) + usize::from(share < 0.5)
        }),
        hint: "Single linkage goes by the closest pair. How large is the cluster in which 1 and 2 \
            first meet?",
        moral: format!(
            "It earns {}. The heavy pair meets in a cluster of 3, however many vertices there \
             are. So the share falls like 3/n, and single linkage has no ratio at all.",
            brief(share)
        ),
        focus: None,
    })
}

fn complete(runs: &[Work; 2]) -> Option<Script> {
    let graph = &runs[0].graph;
    Some(Script {
        text: format!(
            "Vertices 1 to 3 are {} from vertices 4 to 6, and that is most of the weight. The \
             rest are a crowd, near to both groups.\n\
             But vertex 7 of the crowd is {} from one member of each group.",
            number(graph.weight(0, 3)),
            number(graph.weight(0, 6))
        ),
        prompt: "Which ends with the higher Rev?".into(),
        question: Question::winner(runs, Objective::Rev),
        hint: "One of the two goes by the farthest pair. Which clusters then look nearest?",
        moral: format!(
            "The decoy makes the two groups look nearest, so they join early and complete linkage \
             earns {} of the other’s Rev. That share too falls to 0 as the graph grows.",
            brief(share(runs))
        ),
        focus: None,
    })
}

fn average(runs: &[Work; 2]) -> Option<Script> {
    let options = [("Yes", ""), ("No", "")];
    Some(Script {
        text: "Average linkage always earns 2/3 of the best Rev, as coin tosses do on average. \
               Can it be made to earn no more?\n\
               Here odd and even vertices are 100 apart, except that each has one partner on the \
               other side, at distance 0."
            .into(),
        prompt: "Will average linkage find the best tree?".into(),
        question: Question::among(&options, |index| index == usize::from(share(runs) < 1.0)),
        hint: "Its first merges join the nearest pairs. Can the root still part odd from even \
            after that?",
        moral: format!(
            "It joins the partners, and earns {} of the optimum. With more vertices and a wider \
             divide that tends to 2/3, so a better ratio needs a new idea.",
            brief(share(runs))
        ),
        focus: None,
    })
}

fn peeling([cautious, _]: &[Work; 2]) -> Option<Script> {
    let threshold = cautious.trace.steps().iter().find_map(|step| match step.reason {
        Reason::Branch { threshold, .. } => Some(threshold),
        _ => None,
    })?;
    Some(Script {
        text: format!(
            "Max-cut would part those two sides, but a clique in a crowd holds it to 2/3 as well. \
             Charikar, Chatziafratis and Niazadeh first peel off \
             every vertex whose degree is far above the mean, here {} or more, and then cut. That \
             proves 0.667078.",
            brief(threshold)
        ),
        prompt: "How many vertices of this clique of 8 does their rule peel?".into(),
        question: Question::Number(
            cautious.trace.peeled().len() as f64,
            vec![(8.0, "Being in the clique is not enough.")],
        ),
        hint: "Each edge weighs 1. What is the degree of a vertex in the clique?",
        moral: "So high a threshold seldom acts, and the gain over 2/3 is slight. Rahgoshay and \
                Salavatipour peel by the degrees that are left, at a far lower threshold. \
                That proves 0.6929, and a schedule of thresholds proves 0.71604."
            .into(),
        focus: None,
    })
}

fn halves([run, _]: &[Work; 2]) -> Option<Script> {
    let options = [
        ("Split the half from the rest", ""),
        ("Peel the rest off", ""),
        ("Average linkage alone", ""),
    ];
    let winner = match run.trace.steps().first()?.reason {
        Reason::LightestHalf { .. } => 0,
        Reason::PeelHalf { .. } => 1,
        _ => 2,
    };
    Some(Script {
        text: "Naumov, Yaroslavtsev and Avdiukhin ask one question first: which half of the \
               vertices has the least weight inside? That is a balanced Max-2-SAT.\n\
               The method here, which follows theirs, then keeps the best of three trees."
            .into(),
        prompt: "Which tree wins on the clique?".into(),
        question: Question::among(&options, |index| index == winner),
        hint: "The lightest half has no edge at all. Which tree cuts the clique’s edges in the \
            largest clusters?",
        moral: "Splitting suits two sides, peeling suits a clique, and one of the three always \
                does well. They prove 0.74, with a solver too slow to run. \
                Up to 22 vertices this page tries every half, which gives 16/21."
            .into(),
        focus: None,
    })
}
