//! The model, the methods, the bounds and the pictures, against naive twins.

#![allow(clippy::unwrap_used)]

#[path = "../families/mod.rs"]
mod families;
#[path = "../naive/mod.rs"]
mod naive;

mod bounds;
mod cancelling;
mod flat;
mod flat_pictures;
mod heights;
mod leaf_order;
mod maxcut;
mod methods;
mod objectives;
mod optimum;
mod peeling;
mod pictures;
mod places;
mod tables;
