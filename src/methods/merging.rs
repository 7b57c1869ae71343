//! The linkage methods alone, for a program that links no other solver.

use super::{Method, Settings, average, complete, single};
use crate::model::progress::Silent;
use crate::model::{Graph, Trace};

/// Whether a method builds its tree from the leaves up.
pub fn merges(method: Method) -> bool {
    matches!(method, Method::Average | Method::Single | Method::Complete)
}

/// The run that `cluster` gives, with alike leaves side by side, if the method [`merges`].
pub fn merged(graph: &Graph, settings: &Settings) -> Option<Trace> {
    let plan = match settings.method {
        Method::Average => average::plan,
        Method::Single => single::plan,
        Method::Complete => complete::plan,
        _ => return None,
    };
    Trace::new(graph, plan(graph, settings, &mut Silent).ok()?)
        .ok()?
        .with_alike_neighbours(graph)
        .ok()
}
