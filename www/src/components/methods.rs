//! The controls that choose a method and set its parameters.

use std::ops::RangeInclusive;

use peelcut::unstable::methods::Group;
use peelcut::{Method, Settings};
use yew::prelude::*;

use super::{Slider, grouped_select, number_field, objective_switch};
use crate::state::{Action, Store};

pub fn method_select(label: &'static str, current: Method, on_pick: &Callback<Method>) -> Html {
    aliased_method_select(label, current, None, on_pick)
}

/// `alias` names the current method where its own title would not be true of the tree.
pub fn aliased_method_select(
    label: &'static str,
    current: Method,
    alias: Option<&'static str>,
    on_pick: &Callback<Method>,
) -> Html {
    let title = |method: Method| alias.filter(|_| method == current).unwrap_or(method.title());
    let mut options = Vec::new();
    let mut groups = Vec::new();
    for (group, heading) in Group::ALL {
        let before = options.len();
        let members = Method::ALL.iter().filter(|method| method.group() == group);
        options.extend(members.map(|&method| (method, method.name().into(), title(method).into())));
        groups.push((heading, options.len() - before));
    }
    grouped_select(label, options.into_iter(), groups, current, on_pick)
}

/// Chooses what the work's method aims for.
pub fn work_objective_switch(store: &Store) -> Html {
    let on_pick = store.configure(|settings, objective| settings.objective = objective);
    objective_switch(store.work.settings.objective, &on_pick)
}

/// Changes the method. The two peeling methods mean quite different things by γ.
pub fn set_method(settings: &mut Settings, method: Method) {
    if (settings.method == Method::PeelStatic) != (method == Method::PeelStatic) {
        settings.gamma = None;
    }
    settings.method = method;
}

/// The sliders of those among γ and R* that a method has. Moving one runs that method.
pub fn peeling_parameters(store: &Store, method: Method) -> Html {
    let mut settings = store.work.settings;
    set_method(&mut settings, method);
    let gamma = Parameter {
        symbol: "γ",
        name: "gamma",
        meaning: "Peeling threshold",
        value: settings.gamma_or_default(),
        usual: 0.1..=if method == Method::Peel { 4.0 } else { 12.0 },
        allowed: 0.001..=10_000.0,
        set: |settings, gamma| settings.gamma = Some(gamma),
    };
    let r_star = Parameter {
        symbol: "R*",
        name: "R*",
        meaning: "Branching share",
        value: settings.r_star_or_default(),
        usual: 0.0..=1.0,
        allowed: 0.0..=1.0,
        set: |settings, r_star| settings.r_star = Some(r_star),
    };
    html! {
        <>
            if matches!(method, Method::Peel | Method::PeelStatic) {
                { gamma.field(store, settings) }
            }
            if method == Method::Peel {
                { r_star.field(store, settings) }
            }
        </>
    }
}

struct Parameter {
    symbol: &'static str,
    name: &'static str,
    meaning: &'static str,
    value: f64,
    /// What the slider covers.
    usual: RangeInclusive<f64>,
    /// What may be typed.
    allowed: RangeInclusive<f64>,
    set: fn(&mut Settings, f64),
}

impl Parameter {
    fn field(self, store: &Store, settings: Settings) -> Html {
        let Self { symbol, name, meaning, value, usual, allowed, set } = self;
        let on_input = store.with(move |_, value| {
            let mut settings = settings;
            set(&mut settings, value);
            Action::Configure(settings)
        });
        let on_typed = on_input.reform(move |text: String| text.parse().unwrap_or(value));
        let text = value.to_string();
        let typed = number_field(name, text.clone(), allowed, on_typed);
        let slider = Slider { name: meaning, range: usual, step: 0.01, value, text, on_input };
        html! {
            <div class="field" title={meaning}>
                <span>{ symbol }</span>
                { slider.track() }
                { typed }
            </div>
        }
    }
}
