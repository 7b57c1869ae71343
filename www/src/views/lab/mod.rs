//! The clique lab: a race between recursive max-cut, peeling and the user.

mod banner;
mod contender;
mod growth;
mod own;
mod progress;
mod race;
mod route;
mod sliders;
mod timeline;

use peelcut::Method;
use peelcut_engine::Work;
use peelcut_engine::examples::Example;
use yew::prelude::*;

use self::progress::Progress;
use self::race::Race;
use self::route::Clique;
pub use self::route::LabRoute;
use crate::hooks::{use_runs, use_stored};
use crate::state::ViewProps;

#[component]
pub fn Lab(ViewProps { store }: &ViewProps) -> Html {
    let asked = store.route::<LabRoute>().clique;
    let progress = use_stored::<Progress>(store, "lab");
    let base = use_memo(asked.shape(), |&shape| Example::named("clique")?.work(shape));
    let runs = use_runs(store, base.as_ref().as_ref().ok(), [Method::MaxCut, Method::Peel]);
    // The last pair stays on show while a slider is dragged.
    let shown = use_mut_ref(|| None::<(Clique, [Work; 2])>);
    if let Some(works) = runs {
        shown.replace(Some((asked, works)));
    }
    let Some((clique, works)) = shown.borrow().clone() else {
        return html!(<p class="hint">{ "Running max-cut and peel-off…" }</p>);
    };
    let clique = Clique { objective: asked.objective, ..clique };
    html!(<Race {store} {progress} {clique} {works} />)
}
