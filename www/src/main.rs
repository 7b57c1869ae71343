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
mod state;
mod view;
mod views;
mod words;

fn main() {
    // The page stays "Starting…" until it knows whose work to show.
    yew::platform::spawn_local(async {
        let first = Some(hooks::first_state().await).into();
        if let Some(root) = browser::element("#page") {
            yew::Renderer::<app::App>::with_root_and_props(root, app::AppProps { first }).render();
        }
    });
}
