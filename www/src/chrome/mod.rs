//! What surrounds every view.

mod dialogs;
mod examples;
mod exports;
mod header;
mod notice;
mod opener;
mod preview;
mod shortcuts;
mod solver;
mod your_work;

pub use dialogs::Dialogs;
pub use header::Header;
pub use notice::use_notice_bar;
pub use opener::use_opener;
pub use shortcuts::use_shortcuts;
pub use solver::use_solver;
