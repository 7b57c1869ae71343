//! The parts that several views are made of. Those without state of their own are plain functions.

mod axes;
mod buttons;
mod cloud;
mod counter;
mod duel;
mod editor;
mod fields;
mod graph;
mod icons;
mod menu;
mod methods;
mod phases;
mod picking;
mod picture;
mod plot;
mod progress;
mod slider;
mod transport;
mod tree;

pub use axes::{Axes, Scale};
pub use buttons::{button, icon_button, objective_switch, styled_button, switch, toggle};
pub use cloud::CloudFigure;
pub use counter::{Counter, cost_and_reward, normalised};
pub use duel::{Duel, eventful_steps, remark, use_shown_run};
pub use editor::{Editor, undo_and_redo};
pub use fields::{checkbox, grouped_select, number_field, select};
pub use graph::{GraphFigure, Intent, Tool, degree_bars, legend, pane_for, staging};
pub use icons::{Icon, icon};
pub use menu::{Menu, example_item, menu_item, open_example};
pub use methods::{
    aliased_method_select, method_select, peeling_parameters, set_method, work_objective_switch,
};
pub use picking::{Picker, Picks, Target, offer, use_picker};
pub use picture::Figure;
pub use plot::Plot;
pub use progress::{VIEW_TOASTS, progress_bar, toast};
pub use slider::Slider;
pub use transport::Transport;
pub use tree::TreeFigure;

/// Keeps a place for something optional. Yew matches children from the last, so a bare `Option`
/// that comes or goes rebuilds the siblings before it, which lose their focus and their state.
pub fn slot(content: Option<yew::Html>) -> yew::Html {
    content.unwrap_or_default()
}
