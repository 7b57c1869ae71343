//! What surrounds every view.

mod dialogs;
mod exports;
mod header;
mod menu;
mod menus;
mod notice;
mod reading;
mod your_work;

pub use dialogs::Dialogs;
pub use header::Header;
pub use menu::Menu;
pub use notice::use_notice_bar;
