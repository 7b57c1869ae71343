//! One run in the race: its picture, how much of the clique it has left, and its counter.

use peelcut::Objective;
use peelcut::unstable::picture::Moment;
use peelcut_engine::jobs::Limit;
use peelcut_engine::{Author, Work};
use yew::prelude::*;

use super::route::Clique;
use crate::components::{Counter, GraphFigure, Intent, Tool};
use crate::hooks::{Pane, Viewing};
use crate::words::number;

/// What all contenders share.
#[derive(Clone, PartialEq)]
pub struct Contest {
    pub clique: Clique,
    pub runs: Vec<Work>,
    pub limit: Result<Limit, &'static str>,
}

pub struct Contender<'a> {
    pub contest: &'a Contest,
    pub viewing: &'a Viewing,
    pub remark: String,
    /// Hears the user's picks, while they may make any.
    pub on_intent: Option<Callback<Intent>>,
    pub buttons: Html,
}

impl Contender<'_> {
    pub fn view(self) -> Html {
        let Self { contest, viewing, .. } = self;
        let objective = contest.clique.objective;
        let method = viewing.work.settings.method;
        let (name, title) = match viewing.work.author {
            Author::User => ("yours", "Your splits"),
            _ => (method.name(), method.title()),
        };
        let limit = contest.limit.as_ref().map_err(|words| *words);
        let tool = if self.on_intent.is_some() { Tool::Pick } else { Tool::Point };
        let counter = Counter { objective, viewing, rivals: &contest.runs, is_main: false, limit };
        html! {
            <section class="track contender" data-method={name}>
                <div class="title">
                    <h3>{ title }</h3>
                    { still_inside(&viewing.moment, contest.clique) }
                </div>
                <GraphFigure
                    viewing={viewing.clone()}
                    pane={Some(Pane::Clusters)}
                    {objective}
                    {tool}
                    on_intent={self.on_intent.unwrap_or_default()}
                />
                <p class="remark" aria-live="polite">{ self.remark }</p>
                { self.buttons }
                { counter.view() }
            </section>
        }
    }
}

pub fn pairs(vertices: usize) -> usize {
    vertices * vertices.saturating_sub(1) / 2
}

/// How many of the clique's edges are uncut, and the multipliers of their clusters.
fn still_inside(moment: &Moment, Clique { k, objective, .. }: Clique) -> Html {
    let mut edges = 0;
    let mut multipliers = Vec::new();
    for cluster in &moment.open {
        let own = pairs(moment.members(cluster.span).iter().filter(|&&vertex| vertex < k).count());
        edges += own;
        multipliers.extend((own > 0).then_some(match objective {
            Objective::Rev => cluster.span.size(),
            Objective::CostH => cluster.depth + 1,
        }));
    }
    let Some((low, high)) = multipliers.iter().min().zip(multipliers.iter().max()) else {
        return html!(<p class="left">{ "every clique edge is cut" }</p>);
    };
    let worth =
        if low == high { format!("×\u{a0}{low}") } else { format!("×\u{a0}{low}–{high}") };
    let edges = number(edges as f64);
    let all = number(pairs(k as usize) as f64);
    html! {
        <p class="left">
            <b>{ edges }</b>
            { format!(" of {all} edges still inside, at ") }
            <b>{ worth }</b>
        </p>
    }
}
