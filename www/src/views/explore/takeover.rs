//! The user's own decisions: choosing one, seeing its effect, and making it.

use peelcut::steps::Span;
use peelcut::{Method, Objective, Settings, Trace};
use peelcut_engine::jobs::{Continue, Task};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use crate::components::{
    Intent, Picker, Picks, Target, button, method_select, select, slot, styled_button, use_picker,
};
use crate::hooks::{Viewing, use_escape, use_keyed_state, use_view_job};
use crate::state::{Action, Store};
use crate::words::{group, listed_names, number, objective_name, vertices};

/// The most open clusters that are listed by name. Any can be clicked in the tree.
const MOST_LISTED: usize = 50;

/// What the user is about to do, while they have taken over.
#[derive(Clone, PartialEq)]
pub struct Takeover {
    picker: Picker,
    /// What a method has been asked to propose, in place of any picks.
    request: Option<Continue>,
    on_request: Callback<Option<Continue>>,
    on_stop: Callback<()>,
    /// The open clusters of two or more vertices, and the one to split.
    open: Vec<Span>,
    cluster: Span,
    /// The run as it would then be.
    outcome: Option<Shared<Trace>>,
    /// The same run scored on the similarities, if the edges are those.
    on_network: Option<Shared<Trace>>,
    is_running: bool,
}

/// The takeover if there is one, and the callback that starts one.
#[hook]
pub fn use_takeover(store: &Store, actual: &Viewing) -> (Option<Takeover>, Callback<()>) {
    let work = &store.work;

    // It lasts from split to split. Other work, a new run, a cut line or a whole tree ends it.
    let turn = (store.origin.opening, work.is_solved(), work.direction(), work.cut, work.is_over());
    let (is_on, set_on) = use_keyed_state(turn, || false);
    let picker = use_picker(actual, Target::Side, &[]);
    let (request, on_request) =
        use_keyed_state((work.trace.clone(), work.cursor(), is_on), || None::<Continue>);
    let on_start = {
        let on_picks = picker.on_picks.clone();
        set_on.reform(move |()| {
            on_picks.emit(Picks::default());
            true
        })
    };
    let on_stop = set_on.reform(|()| false);
    // A notice is the first thing that Escape dismisses.
    use_escape((is_on && store.overlay.notice.is_none()).then(|| on_stop.clone()));

    let asked = use_view_job(store, request.clone().map(|job| store.order(job)));
    let outcome = asked.output.clone().or_else(|| picker.outcome.clone());
    let on_network = use_memo(outcome.clone(), |outcome| {
        let plan = outcome.as_ref()?.plan();
        Trace::new(work.graph.similarities()?, plan.clone()).ok().map(Shared::new)
    });
    if !is_on {
        return (None, on_start);
    }

    // Until the user chooses, the heaviest cluster is the one to split.
    let open = actual.moment.open.iter().filter(|cluster| cluster.span.size() > 1);
    let heaviest = open.clone().rev().max_by(|a, b| a.inside.total_cmp(&b.inside));
    let cluster = picker.picks.cluster.or(heaviest.map(|cluster| cluster.span));
    let takeover = cluster.map(|cluster| Takeover {
        picker,
        request,
        on_request,
        on_stop,
        open: open.map(|cluster| cluster.span).collect(),
        cluster,
        outcome,
        on_network: (*on_network).clone(),
        is_running: asked.is_running(),
    });
    (takeover, on_start)
}

impl Takeover {
    /// Hears a click or a lasso, which takes the place of any method's proposal.
    pub fn pick(&self, intent: Intent) {
        self.on_request.emit(None);
        self.picker.on_intent.emit(intent);
    }

    /// Chooses the cluster to split, with what a method is to propose for it, if anything.
    pub fn choose(&self, cluster: Span, request: Option<Continue>) {
        self.on_request.emit(request);
        self.picker.on_picks.emit(Picks { cluster: Some(cluster), vertices: Vec::new() });
    }

    /// The pictures with the proposed split's sides marked.
    pub fn viewing(&self, actual: &Viewing) -> Viewing {
        let first_side = self.outcome.as_ref().and_then(|outcome| {
            let coming = &outcome.steps()[actual.work.cursor()..];
            let mut splits = coming.iter().filter_map(|step| step.split);
            Some((outcome, splits.find(|split| split.whole.span == self.cluster)?.sides[0].span))
        });
        actual.picking(actual.moment.members(self.cluster), &|_, vertex| match first_side {
            Some((outcome, side)) => side.holds(outcome.position(vertex)),
            None => self.picker.picks.vertices.contains(&vertex),
        })
    }

    pub fn sentence(&self, work: &Work) -> String {
        let picked = &self.picker.picks.vertices;
        let size = vertices(self.cluster.size() as usize);
        let scored = self.on_network.as_ref().or(self.outcome.as_ref());
        let cut = scored.and_then(|run| run.steps().last()?.split).map(|split| number(split.cut));
        match (&self.request, cut) {
            (Some(_), _) if self.is_running => "Working it out…".into(),
            (Some(Continue { task: Task::Split(_), settings, .. }), Some(cut)) => format!(
                "{} would split these {size} as shown, cutting weight {cut}.",
                settings.method.title()
            ),
            (Some(Continue { task: Task::Finish(spans), settings, .. }), Some(_)) => {
                let what = match spans.len() {
                    1 => format!("these {size}"),
                    2 => "both open clusters".into(),
                    count => format!("all {count} open clusters"),
                };
                format!("{} would split {what} down to single vertices.", settings.method.title())
            }
            (_, Some(cut)) => format!(
                "Parting {} from the rest of the cluster would cut weight {cut}.",
                group(&work.graph, picked)
            ),
            _ if picked.is_empty() => {
                "Your turn. Pick one vertex to peel it off, or several to make one side of a split."
                    .into()
            }
            _ => Picker::WHOLE_CLUSTER.into(),
        }
    }

    /// The buttons beside the sentence.
    pub fn offers(&self, store: &Store) -> Vec<Html> {
        let label = if self.request.is_some() { "Accept" } else { self.picker.verb() };
        let commit = self.outcome.as_ref().map(|outcome| {
            let adopt = Action::Adopt(outcome.clone(), outcome.steps().len());
            styled_button("primary", label, &store.on(adopt))
        });
        commit.into_iter().chain([button("Stop choosing", &self.on_stop)]).collect()
    }

    /// What stands in place of the pseudocode.
    pub fn panel(&self, work: &Work) -> Html {
        let is_listed =
            |&(index, &span): &(usize, &Span)| index < MOST_LISTED || span == self.cluster;
        let clusters = self.open.iter().enumerate().filter(is_listed).map(|(_, &span)| {
            let mut members = work.trace.members(span).to_vec();
            members.sort_unstable();
            (span, span.start.to_string(), listed_names(&work.graph, &members))
        });
        let takeover = self.clone();
        let on_cluster = Callback::from(move |span| takeover.choose(span, None));
        let effect = match &self.on_network {
            Some(scored) => Some(added_cost(work, scored)),
            None => self.outcome.as_ref().map(|outcome| effect_table(work, outcome)),
        };
        html! {
            <div class="takeover">
                { select("Cluster", clusters, self.cluster, &on_cluster) }
                <AskMethod work={work.clone()} takeover={self.clone()} />
                { slot(effect) }
            </div>
        }
    }
}

fn added_cost(work: &Work, scored: &Trace) -> Html {
    let added = scored.score().rev - scored.tally(work.cursor()).banked.rev;
    html! {
        <p data-testid="effect">
            { "That adds " }
            <b>{ number(added) }</b>
            { " to Dasgupta’s cost." }
        </p>
    }
}

fn effect_table(work: &Work, outcome: &Trace) -> Html {
    let now = work.trace.tally(work.cursor());
    let then = outcome.tally(END);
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
struct AskMethodProps {
    work: Work,
    takeover: Takeover,
}

/// Hands the next decision, or all of them, to a method.
#[component]
fn AskMethod(AskMethodProps { work, takeover }: &AskMethodProps) -> Html {
    let method = use_state_eq(|| Method::MaxCut);
    let mut settings = Settings::new(*method);
    settings.objective = work.settings.objective;
    settings.seed = work.settings.seed;

    let cluster = takeover.cluster;
    let ask = |label, task: Task| {
        let work = work.clone();
        let takeover = takeover.clone();
        let on_press = Callback::from(move |()| {
            let job = Continue { plan: work.plan_so_far(), settings, task: task.clone() };
            takeover.choose(cluster, Some(job));
        });
        button(label, &on_press)
    };
    let setter = method.setter();
    let on_method = Callback::from(move |method| setter.set(method));
    html! {
        <>
            { method_select("Or ask", *method, &on_method) }
            <div class="offers">
                { ask("Split it", Task::Split(cluster)) }
                { ask("Finish it", Task::Finish(vec![cluster])) }
                { ask("Finish all", Task::Finish(takeover.open.clone())) }
            </div>
        </>
    }
}
