//! What the solver worker does with each job.

mod compare;
mod growth;
mod takeover;
mod theory;
mod warm_up;

use peelcut::progress::Progress;
use peelcut::unstable::maxcut::anatomy;
use peelcut::unstable::methods::peel_profile;
use peelcut::unstable::plan::Plan;
use peelcut::unstable::theory::reference;
use peelcut::unstable::work::{handed, marking};
use peelcut::{
    Error, Graph, Method, Objective, Settings, Trace, bound_with, cluster_with, improve, similarity,
};

pub use self::growth::clique_optima;
use crate::protocol::{Answer, Chore, Job, Limit, Reply};
use crate::{Shared, link};

/// Up to this size the optimum itself comes as soon as a bound would.
const QUICKLY_EXACT: usize = 17;
/// Up to this size, a bound over every pair of a network of similarities is worth its wait.
const QUICKLY_LISTED: usize = 700;

/// Where a job's replies go.
pub struct Outbox<'a>(pub &'a mut dyn FnMut(Reply));

impl Outbox<'_> {
    /// Sends a result.
    pub fn answer(&mut self, answer: Answer) {
        (self.0)(Reply::Answer(Box::new(answer)));
    }
}

impl Progress for Outbox<'_> {
    fn report(&mut self, stage: &str, fraction: f64) {
        (self.0)(Reply::Progress(stage.into(), fraction));
    }

    fn improved(&mut self, plan: &dyn Fn() -> Plan) {
        self.answer(Answer::Plan(plan()));
    }
}

/// Passes on progress but not trees, for a search whose trees are not the job's answer.
struct ProgressOnly<'a, 'b>(&'a mut Outbox<'b>);

impl Progress for ProgressOnly<'_, '_> {
    fn report(&mut self, stage: &str, fraction: f64) {
        self.0.report(stage, fraction);
    }
}

/// Does a job.
///
/// # Errors
/// The settings or the plan do not suit the graph.
pub fn run(job: Job, graph: &Graph, outbox: &mut Outbox) -> Result<(), Error> {
    let run = |trace| Answer::Run(Shared::new(trace));
    if !keeps_sparse(&job) {
        graph.check_pairs("This view")?;
    }
    let answer = match job {
        Job::Cluster(settings) => {
            run(cluster_with(graph, &settings, outbox)?.with_alike_neighbours(graph)?)
        }
        Job::Split(plan, span, settings) => {
            run(takeover::split(graph, plan, span, &settings, &mut ProgressOnly(outbox))?)
        }
        Job::Finish(plan, spans, settings) => {
            run(takeover::finish(graph, plan, &spans, &settings, &mut ProgressOnly(outbox))?)
        }
        Job::Improve(plan, Settings { objective, seed, .. }) => {
            let start = Trace::new(graph, plan)?.tree()?;
            run(improve(graph, &start, objective, seed, outbox)?.with_alike_neighbours(graph)?)
        }
        Job::Certify { objective, insist } => {
            Answer::Limit(limit(graph, objective, insist, outbox)?)
        }
        Job::CertifyCost => Answer::Limit(cost_floor(graph, outbox)?),
        Job::Profile => Answer::Profile(peel_profile(graph)),
        Job::Dissect(members, seed) => Answer::Anatomy(anatomy(&graph.induced(&members), seed)),
        Job::Compare(settings) => return compare::run(graph, settings, outbox),
        Job::Grow(share, seed) => return growth::run(share, seed, outbox),
        Job::WarmUp => return warm_up::run(),
        Job::Mark { exercise, list } => {
            Answer::Marks(handed::open(exercise.as_bytes()).map(|exercise| {
                let marks = marking::mark(&exercise, &list);
                let csv = marking::csv_file(&marks);
                (marks, csv)
            }))
        }
        Job::Reference(objective, seed) => {
            run(reference(graph, objective, seed, &mut ProgressOnly(outbox))?)
        }
        Job::Prove(plan, settings) => {
            Answer::Proof(Shared::new(theory::prove(graph, plan, &settings)?))
        }
        Job::Judge(settings) => theory::judge(graph, settings)?,
        Job::Search(settings, n) => return theory::search(settings, n, outbox),
        Job::Store(task) => chore(&task),
        Job::Open(_) => return Err(Error::Settings("the solver does not open files".into())),
    };
    outbox.answer(answer);
    Ok(())
}

/// Whether a job can do without a weight for every pair, or leaves it to each method to say.
fn keeps_sparse(job: &Job) -> bool {
    use Job::{Certify, CertifyCost, Cluster, Compare, Finish, Improve, Split, Store};
    matches!(
        job,
        Cluster(_)
            | Split(..)
            | Finish(..)
            | Improve(..)
            | Certify { .. }
            | CertifyCost
            | Compare(_)
            | Store(_)
    )
}

/// Does a chore. The page does it itself if the work is small, or no worker will start.
pub fn chore(chore: &Chore) -> Answer {
    match chore {
        Chore::Pack(document) => Answer::Packed(link::squeeze(&document.to_json())),
        Chore::PackEdges(edges) => Answer::Packed(link::pack_edges(edges)),
        Chore::UnpackEdges(packed) => Answer::Unpacked(link::unpack_edges(packed)),
    }
}

fn limit(
    graph: &Graph,
    objective: Objective,
    insist: bool,
    outbox: &mut Outbox,
) -> Result<Limit, Error> {
    if graph.n() <= if insist { Method::Exact.max_vertices() } else { QUICKLY_EXACT } {
        let mut settings = Settings::new(Method::Exact);
        settings.objective = objective;
        let score = cluster_with(graph, &settings, &mut ProgressOnly(outbox))?.score();
        return Ok(Limit { value: objective.of(score), bound: None });
    }
    let bound = bound_with(graph, objective, outbox);
    Ok(Limit { value: bound.value, bound: Some(bound.proof.name().into()) })
}

fn cost_floor(graph: &Graph, outbox: &mut Outbox) -> Result<Limit, Error> {
    let network = graph.network();
    if graph.n() <= QUICKLY_EXACT {
        let run = cluster_with(graph, &Settings::new(Method::Exact), &mut ProgressOnly(outbox))?;
        return Ok(Limit { value: similarity::Scores::of(network, &run)?.dasgupta, bound: None });
    }
    let on_rev = (graph.n() <= QUICKLY_LISTED).then(|| bound_with(graph, Objective::Rev, outbox));
    let value = similarity::bound(network, on_rev.map(|bound| bound.value)).dasgupta;
    let proof = on_rev.map_or(peelcut::Proof::Triples, |bound| bound.proof);
    Ok(Limit { value, bound: Some(proof.name().into()) })
}
