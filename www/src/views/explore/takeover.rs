//! The user's own decisions: choosing one, seeing its effect, and making it.

use peelcut::steps::{Cluster, Reason, Span};
use peelcut::unstable::picture::Moment;
use peelcut::unstable::picture::sort_by;
use peelcut::{Method, Objective, Settings, Trace};
use peelcut_engine::protocol::Job;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::settings::method_select;
use crate::components::{button, select, slot, styled_button};
use crate::hooks::{Viewing, use_view_job};
use crate::state::{Action, Choice, State, Store};
use crate::words::{group, listed_names, number, objective_name, vertices};

/// The most open clusters that are listed by name. Any can be clicked in the tree.
const MOST_LISTED: usize = 50;

/// What the user is about to do.
#[derive(Clone)]
pub struct Proposal {
    choice: Choice,
    /// The open clusters of two or more vertices.
    open: Vec<Span>,
    cluster: Span,
    /// The run as it would then be.
    outcome: Option<Shared<Trace>>,
    /// The same run scored on the similarities, if the edges are those.
    on_network: Option<Shared<Trace>>,
    is_running: bool,
}

#[hook]
pub fn use_proposal(store: &Store) -> Option<Proposal> {
    let work = &store.work;
    let choice = store.choice.as_ref();
    let asked = use_view_job(
        store,
        choice.and_then(|choice| choice.job.clone()).map(|job| store.order(&work.graph, job)),
    );
    let answer = asked.answers.last().cloned();
    let proposal = use_memo(
        (work.trace.clone(), work.cursor(), choice.cloned(), answer, asked.is_running),
        |_| {
            let choice = choice?.clone();
            let open: Vec<_> = work
                .trace
                .clusters(work.cursor())
                .into_iter()
                .filter(|cluster| cluster.span.size() > 1)
                .collect();
            let heaviest = open.iter().rev().max_by(|a, b| a.inside.total_cmp(&b.inside));
            let cluster = choice.cluster.or(heaviest.map(|cluster: &Cluster| cluster.span))?;
            let outcome = asked.run().or_else(|| {
                let mut plan = work.plan_so_far();
                let members = plan.members(cluster).to_vec();
                plan.split(
                    cluster,
                    |index| choice.picked.contains(&members[index]),
                    Reason::Manual,
                )?;
                Trace::new(&work.graph, plan).ok().map(Shared::new)
            });
            let on_network =
                work.graph.similarities().zip(outcome.as_ref()).and_then(|(network, outcome)| {
                    Trace::new(network, outcome.plan().clone()).ok().map(Shared::new)
                });
            Some(Proposal {
                on_network,
                open: open.iter().map(|cluster| cluster.span).collect(),
                choice,
                cluster,
                outcome,
                is_running: asked.is_running,
            })
        },
    );
    (*proposal).clone()
}

impl Proposal {
    /// The pictures with the proposed split's sides marked.
    pub fn shown(&self, actual: &Viewing) -> Viewing {
        let Work { trace, .. } = &actual.work;
        let first = self.outcome.as_ref().and_then(|outcome| {
            let mut splits =
                outcome.steps()[actual.work.cursor()..].iter().filter_map(|step| step.split);
            Some((outcome, splits.find(|split| split.whole.span == self.cluster)?.sides[0].span))
        });
        actual.picking(trace.plan().members(self.cluster), &|_, vertex| match first {
            Some((outcome, side)) => side.holds(outcome.position(vertex)),
            None => self.choice.picked.contains(&vertex),
        })
    }

    pub fn sentence(&self, state: &State) -> String {
        let work = &state.work;
        let size = vertices(self.cluster.size() as usize);
        let cut = self
            .on_network
            .as_ref()
            .or(self.outcome.as_ref())
            .and_then(|outcome| outcome.steps().last()?.split)
            .map(|split| number(split.cut));
        match (&self.choice.job, cut) {
            (Some(_), _) if self.is_running => "Working it out…".into(),
            (Some(Job::Split(.., settings)), Some(cut)) => format!(
                "{} would split these {size} as shown, cutting weight {cut}.",
                settings.method.title()
            ),
            (Some(Job::Finish(_, spans, settings)), Some(_)) => {
                let what = match spans.len() {
                    1 => format!("these {size}"),
                    2 => "both open clusters".into(),
                    count => format!("all {count} open clusters"),
                };
                format!("{} would split {what} down to single vertices.", settings.method.title())
            }
            (_, Some(cut)) => format!(
                "Parting {} from the rest of the cluster would cut weight {cut}.",
                group(&work.graph, &self.choice.picked)
            ),
            _ if self.choice.picked.is_empty() => {
                "Your turn. Pick one vertex to peel it off, or several to make one side of a split."
                    .into()
            }
            _ => "That is the whole cluster. Leave at least one vertex for the other side.".into(),
        }
    }
}

pub fn offers(store: &Store, proposal: &Proposal) -> Vec<Html> {
    let commit = proposal.outcome.as_ref().map(|outcome| {
        let label = match (&proposal.choice.job, proposal.choice.picked.len()) {
            (Some(_), _) => "Accept",
            (None, 1) => "Peel it off",
            (None, _) => "Make this split",
        };
        styled_button(
            "primary",
            label,
            &store.on(Action::Adopt(outcome.clone(), outcome.steps().len())),
        )
    });
    commit.into_iter().chain([button("Stop choosing", &store.on(Action::Choose(None)))]).collect()
}

pub fn panel(store: &Store, proposal: &Proposal) -> Html {
    let work = &store.work;
    let cluster = proposal.cluster;
    let listed = proposal
        .open
        .iter()
        .enumerate()
        .filter(|&(index, &span)| index < MOST_LISTED || span == cluster);
    let clusters = listed.map(|(_, &span)| {
        let mut members = work.trace.plan().members(span).to_vec();
        sort_by(&mut members, Ord::cmp);
        (span, span.start.to_string(), listed_names(&work.graph, &members))
    });
    let on_cluster = store
        .with(|_, span| Action::Choose(Some(Choice { cluster: Some(span), ..Choice::default() })));
    html! {
        <div class="takeover">
            { select("Cluster", clusters, cluster, &on_cluster) }
            <Delegate {store} {cluster} open={proposal.open.clone()} />
            { slot(match &proposal.on_network {
                Some(scored) => Some(cost(work, scored)),
                None => proposal.outcome.as_ref().map(|outcome| effect(work, outcome)),
            }) }
        </div>
    }
}

fn cost(work: &Work, scored: &Trace) -> Html {
    let added = scored.score().rev - scored.tally(work.cursor()).banked.rev;
    html!(
        <p data-testid="effect">
            { "That adds " }
            <b>{ number(added) }</b>
            { " to Dasgupta’s cost." }
        </p>
    )
}

fn effect(work: &Work, outcome: &Trace) -> Html {
    let now = work.trace.tally(work.cursor());
    let then = outcome.tally(usize::MAX);
    let row = |&objective: &Objective| {
        let gain = objective.of(then.banked) - objective.of(now.banked);
        let limit = objective.of(then.limit);
        html! {
            <tr>
                <th scope="row">{ objective_name(objective) }</th>
                <td>{ "+" }{ number(gain) }</td>
                <td>{ number(limit) }</td>
            </tr>
        }
    };
    html! {
        <table class="standings" data-testid="effect">
            <thead>
                <tr>
                    <th scope="col">{ "Effect" }</th>
                    <th scope="col">{ "Banks" }</th>
                    <th scope="col">{ "Best end left" }</th>
                </tr>
            </thead>
            <tbody>{ for Objective::ALL.iter().map(row) }</tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
struct DelegateProps {
    store: Store,
    cluster: Span,
    open: Vec<Span>,
}

/// Hands the next decision, or all of them, to a method.
#[component]
fn Delegate(DelegateProps { store, cluster, open }: &DelegateProps) -> Html {
    let method = use_state_eq(|| Method::MaxCut);
    let mut settings = Settings::new(*method);
    let cluster = *cluster;
    (settings.objective, settings.seed) = (store.work.settings.objective, store.work.settings.seed);
    let ask = |label, spans: Option<Vec<Span>>| {
        let on_press = store.with(move |state, ()| {
            let plan = state.work.plan_so_far();
            let job = match spans.clone() {
                Some(spans) => Job::Finish(plan, spans, settings),
                None => Job::Split(plan, cluster, settings),
            };
            Action::Choose(Some(Choice {
                cluster: Some(cluster),
                picked: Vec::new(),
                job: Some(job),
            }))
        });
        button(label, &on_press)
    };
    let on_method = method.setter();
    html! {
        <>
            { method_select("Or ask", *method, &Callback::from(move |method| on_method.set(method))) }
            <div class="offers">
                { ask("Split it", None) }
                { ask("Finish it", Some(vec![cluster])) }
                { ask("Finish all", Some(open.clone())) }
            </div>
        </>
    }
}

pub fn choose_cluster(store: &Store, span: Span) {
    if store.choice.is_some() {
        store.act(Action::Choose(Some(Choice { cluster: Some(span), ..Choice::default() })));
    }
}

/// Moves a vertex to the other side. One from another open cluster starts afresh there.
pub fn toggle(store: &Store, moment: &Moment, vertex: u32) {
    let span = moment.open_cluster(vertex).span;
    if let Some(choice) = store.choice.as_ref().filter(|_| span.size() > 1) {
        let mut picked =
            if choice.cluster == Some(span) { choice.picked.clone() } else { Vec::new() };
        if picked.extract_if(.., |other| *other == vertex).count() == 0 {
            picked.push(vertex);
        }
        store.act(Action::Choose(Some(Choice { cluster: Some(span), picked, job: None })));
    }
}

/// Picks the vertices in a loop, from the chosen cluster or else the one that has most of them.
pub fn lasso(store: &Store, moment: &Moment, inside: &[u32]) {
    let within =
        |span: Span| inside.iter().copied().filter(move |&vertex| span.holds(moment.row(vertex)));
    let chosen = store
        .choice
        .as_ref()
        .and_then(|choice| choice.cluster)
        .filter(|&span| within(span).count() > 0);
    let fullest = moment
        .open
        .iter()
        .map(|cluster| cluster.span)
        .filter(|span| span.size() > 1)
        .max_by_key(|&span| within(span).count());
    if let Some(span) = chosen.or(fullest) {
        store.act(Action::Choose(Some(Choice {
            cluster: Some(span),
            picked: within(span).collect(),
            job: None,
        })));
    }
}
