//! What connects the state to workers, storage and the window.

mod arrival;
mod autosave;
mod clicker;
mod exhibit;
mod file_drop;
mod history;
mod job;
mod keyed;
mod limits;
mod listener;
mod motion;
mod remeasure;
mod size;
mod stored;
mod viewing;

pub use arrival::{example_state, first_state, is_hidden_by_exercise, leave_exercise};
pub use autosave::{Autosave, use_autosave};
pub use clicker::{Keys, PAGE_KEYS, next_stop, use_clicker};
pub use exhibit::{Exhibit, Exhibits, Pane, use_exhibit};
pub use file_drop::{import, use_file_drop};
pub use history::{share_address, use_history};
pub use job::{Outcome, Status, use_job, use_runs, use_view_job};
pub use keyed::use_keyed_state;
pub use limits::{Limits, use_limits};
pub use listener::{is_typing, use_escape, use_keys, use_wheel, use_window_event};
pub use motion::use_motion;
pub use remeasure::on_table;
pub use size::{Surface, use_surface};
pub use stored::{Stored, StoredState, use_stored};
pub use viewing::{TableParts, Viewing, use_viewing};
