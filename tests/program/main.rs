//! The `peelcut` program, run as a user runs it.

#![cfg(feature = "cli")]
#![allow(clippy::unwrap_used)]

#[path = "../desk/mod.rs"]
mod desk;

mod certificates;
mod cli;
mod cli_clusters;
mod cli_results;
mod exercises;
