//! The three choices of each triple, as small trees with their losses.

use peelcut::Graph;
use peelcut::unstable::certificates::{Choice, Quartet};
use yew::prelude::*;

use crate::words::{brief, name};

/// Two leaves that join, and then a third, in a box as high as three lines.
const CHERRY: &str = "M24 5H14V15H24M14 10H5V25H24M5 17.5H0";

/// A row for each triple, in which the cheapest choice is marked.
pub fn choices(graph: &Graph, quartet: &Quartet, multiplier: f64) -> Html {
    let row = |choices: [Choice; 3]| {
        // Rounding must not part two prices that the multiplier has just made equal.
        let prices = choices.map(|choice| choice.price(multiplier));
        let least = prices.into_iter().fold(f64::INFINITY, f64::min);
        let noise = 1e-9 * quartet.least_loss();
        let card = |choice: Choice| {
            card(graph, choice, multiplier, choice.price(multiplier) <= least + noise)
        };
        html!(<div class="triple" role="listitem">{ for choices.map(card) }</div>)
    };
    html! {
        <div class="triples" role="list" aria-label="The choices of each three vertices">
            { for quartet.choices().map(row) }
        </div>
    }
}

fn card(graph: &Graph, choice: Choice, multiplier: f64, is_cheapest: bool) -> Html {
    let [first, second, third] = choice.vertices.map(|vertex| name(graph, vertex));
    let price = brief(choice.price(multiplier));
    let (role, sum) = match choice.shift {
        shift if shift > 0.0 => ("pays", format!("{} + μ", brief(choice.loss))),
        shift if shift < 0.0 => ("earns", format!("{} − μ", brief(choice.loss))),
        _ => ("", String::new()),
    };
    let rank = if is_cheapest { ", the least" } else { "" };
    let label = format!("{first} stays with {second}, and {third} leaves: loss {price}{rank}");
    html! {
        <div
            class={classes!("choice", role, is_cheapest.then_some("cheapest"))}
            role="img"
            aria-label={label}
        >
            <svg viewBox="0 0 24 30"><path d={CHERRY} /></svg>
            <p class="names"><span>{ first }</span><span>{ second }</span><span>{ third }</span></p>
            <p class="price"><span>{ "loses " }<b>{ price }</b></span><span>{ sum }</span></p>
        </div>
    }
}
