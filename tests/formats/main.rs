//! Files in and out.

#![cfg(feature = "read")]
#![allow(clippy::unwrap_used)]

#[path = "../layouts/mod.rs"]
mod layouts;
#[path = "../reading/mod.rs"]
mod reading;

mod damage;
mod descriptions;
mod distances;
mod exports;
mod graphs;
mod matrices;
mod meaning;
mod roles;
mod saved;
mod styles;
mod tables;
