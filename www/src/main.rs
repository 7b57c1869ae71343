//! The Peelcut page.

// First, as `views/mod.rs` uses its macro.
#[macro_use]
mod route;

mod address;
mod app;
mod browser;
mod chrome;
mod components;
mod export;
mod hooks;
mod parameters;
mod share;
mod state;
mod view;
mod views;
mod words;

fn main() {
    // The page stays "Starting…" until it knows whose work to show.
    yew::platform::spawn_local(async {
        let autosave = hooks::Autosave::default();
        let first = Some(hooks::first_state(&autosave).await).into();
        let props = app::AppProps { first, autosave };
        if let Some(root) = browser::element("#page") {
            yew::Renderer::<app::App>::with_root_and_props(root, props).render();
        }
    });
}
