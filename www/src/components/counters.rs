//! One objective's running total.

use peelcut::unstable::picture::figure;
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use crate::words::{number, objective_name};

pub struct Counter<'a> {
    pub objective: Objective,
    pub trace: &'a Trace,
    /// At `END` the tree is at rest, and no step is singled out.
    pub step: usize,
    /// Runs whose bars share this one's scale.
    pub rivals: &'a [Work],
    /// Whether scripts should find this counter under the objective's name.
    pub is_main: bool,
    /// What is proven about the finished tree, in place of the limit.
    pub verdict: Option<Html>,
}

impl Counter<'_> {
    pub fn view(self) -> Html {
        let Self { objective, trace, step, .. } = self;
        let (cursor, is_resting) = (step.min(trace.steps().len()), step == END);
        let of = |score| objective.of(score);
        let (tally, is_rev) = (trace.tally(cursor), objective == Objective::Rev);
        let (banked, limit) = (of(tally.banked), of(tally.limit));
        let widest = |trace: &Trace| of(trace.tally(0).limit).max(of(trace.tally(END).limit));
        let scale =
            self.rivals.iter().map(|rival| widest(&rival.trace)).fold(widest(trace), f64::max);
        let width = |value: f64| {
            format!("width:{:.2}%", if scale > 0.0 { 100.0 * value / scale } else { 0.0 })
        };
        let split = cursor.checked_sub(1).and_then(|index| trace.steps()[index].split);
        let rule =
            if is_rev { "adds weight × cluster size" } else { "adds weight × (depth + 1)" };
        let gain = split.filter(|_| !is_resting).map_or_else(|| html!({rule}), |split| {
            let factor = if is_rev { split.whole.span.size() } else { split.whole.depth + 1 };
            html!(<><b>{"+"}{number(of(split.gain()))}</b>{format!(" = {} × {factor}", number(split.cut))}</>)
        });
        let change = (limit - of(trace.tally(cursor.saturating_sub(1)).limit)).abs();
        let change = (change > 0.0)
            .then(|| format!(" ({} {})", if is_rev { "down" } else { "up" }, figure(change, 6)));
        let (name, bound) = (
            objective_name(objective),
            if is_rev { "ceiling: at most " } else { "floor: at least " },
        );
        let verdict = self.verdict.or_else(|| is_resting.then(|| html!("final score")));
        html! {
            <div class={classes!("counter", objective.name())} role="group" aria-label={name}>
                <p class="name"><b>{name}</b>{if is_rev { " higher is better" } else { " lower is better" }}</p>
                <p class="total">
                    <strong data-testid={self.is_main.then(|| objective.name())} data-value={banked.to_string()}>{number(banked)}</strong>
                    <span class="gain" title="This step’s gain: the weight cut, times the multiplier">{gain}</span>
                </p>
                <div class="meter"><i class="possible" style={width(limit)} /><i style={width(banked)} /></div>
                <p class="limit" title="The best end that is still possible">
                    {verdict.unwrap_or_else(|| html!(<>{bound}<b>{number(limit)}</b><span class="change">{change}</span></>))}
                </p>
            </div>
        }
    }
}
