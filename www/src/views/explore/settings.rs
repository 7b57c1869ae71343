//! The method and its parameters.

use peelcut::unstable::methods::Group;
use peelcut::unstable::picture::Direction;
use peelcut::{Finish, Method, Settings};
use yew::prelude::*;

use crate::chrome::Menu;
use crate::components::{
    Slider, button, grouped_select, number_field, objective_switch, select, switch,
};
use crate::state::{Action, Store};

pub fn settings(store: &Store) -> Html {
    let settings = store.work.settings;
    let on_method = store.configure(|settings, method| {
        // The two peeling methods mean quite different things by gamma.
        settings
            .gamma
            .take_if(|_| method == Method::PeelStatic || settings.method == Method::PeelStatic);
        settings.method = method;
    });
    let folded = store.clone();
    let alias = store.work.is_cut_short().then_some("Search, stopped early");
    html! {
        <div class="settings" onfocusout={store.with(|_, _| Action::Settle)}>
            { aliased_select("Algorithm", settings.method, alias, &on_method) }
            { peeling_parameters(store, settings.method) }
            if matches!(settings.method, Method::Exact | Method::Best) {
                { objective_switch(settings.objective, &store.configure(|settings, objective| settings.objective = objective)) }
            }
            { switch("Direction", &[(Direction::Down, "Split"), (Direction::Up, "Merge")], store.work.direction(), &store.with(|_, play| Action::Play(play))) }
            <Menu
                label="More settings"
                contents={move |()| advanced(&folded)}
            />
        </div>
    }
}

pub fn method_select(label: &'static str, current: Method, on_pick: &Callback<Method>) -> Html {
    aliased_select(label, current, None, on_pick)
}

/// `alias` names the current method where its own title would not be true of the tree.
fn aliased_select(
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
        let members = Method::ALL.iter().filter(|m| m.group() == group);
        options.extend(members.map(|&method| (method, method.name().into(), title(method).into())));
        groups.push((heading, options.len() - before));
    }
    grouped_select(label, options.into_iter(), groups, current, on_pick)
}

/// The sliders of those among gamma and R* that a method has. Moving one runs that method.
pub fn peeling_parameters(store: &Store, method: Method) -> Html {
    let mut settings = store.work.settings;
    settings
        .gamma
        .take_if(|_| (settings.method == Method::PeelStatic) != (method == Method::PeelStatic));
    settings.method = method;
    let parameter = |symbol: &str,
                     name,
                     value: f64,
                     [low, high, least, most]: [f64; 4],
                     set: fn(&mut Settings, f64)| {
        let on_input = store.with(move |_, value| {
            let mut settings = settings;
            set(&mut settings, value);
            Action::Configure(settings)
        });
        let typed = number_field(
            name,
            value.to_string(),
            least..=most,
            on_input.reform(move |text: String| text.parse().unwrap_or(value)),
        );
        let slider = Slider {
            name: if name == "gamma" { "Peeling threshold" } else { "Branching share" },
            range: low..=high,
            step: 0.01,
            value,
            text: value.to_string(),
            on_input,
        };
        html! {
            <div class="field" title={slider.name}>
                <span>{ symbol }</span>
                { slider.track() }
                { typed }
            </div>
        }
    };
    let widest = if method == Method::Peel { 4.0 } else { 12.0 };
    html! {
        <>
            if matches!(method, Method::Peel | Method::PeelStatic) {
                { parameter("γ", "gamma", settings.gamma_or_default(), [0.1, widest, 0.001, 10_000.0], |settings, gamma| settings.gamma = Some(gamma)) }
            }
            if method == Method::Peel {
                { parameter("R*", "R*", settings.r_star_or_default(), [0.0, 1.0, 0.0, 1.0], |settings, r_star| settings.r_star = Some(r_star)) }
            }
        </>
    }
}

fn advanced(store: &Store) -> Html {
    let settings = store.work.settings;
    let finishes =
        Finish::ALL.iter().map(|&finish| (finish, finish.name().into(), finish.name().into()));
    let on_seed = store
        .configure(|settings, text: String| settings.seed = text.parse().unwrap_or(settings.seed));
    html! {
        <div class="fields">
            <div class="field">
                <span>{ "Seed" }</span>
                { number_field("Seed", settings.seed.to_string(), 0.0..=u64::MAX as f64, on_seed) }
                { button("Toss again", &store.configure(|settings, ()| settings.seed = settings.seed.wrapping_add(1))) }
            </div>
            { select("Finish", finishes, settings.finish, &store.configure(|settings, finish| settings.finish = finish)) }
            if !matches!(settings.method, Method::Exact | Method::Best) {
                { objective_switch(settings.objective, &store.configure(|settings, objective| settings.objective = objective)) }
            }
            { button("Restore the paper’s γ and R*", &store.configure(|settings, ()| (settings.gamma, settings.r_star) = (None, None))) }
            <p class="hint">
                { "The finish splits what the peeling methods leave. The objective is what \
                   searches aim for." }
            </p>
        </div>
    }
}
