//! The paper's inequalities as properties of every graph, and the search for bad graphs.

#![allow(clippy::unwrap_used, clippy::float_cmp)]

mod claims;
#[cfg(feature = "cli")]
mod commands;
#[cfg(feature = "cli")]
#[path = "../desk/mod.rs"]
mod desk;
#[path = "../families/mod.rs"]
mod families;
#[path = "../naive/mod.rs"]
mod naive;
mod worst;
